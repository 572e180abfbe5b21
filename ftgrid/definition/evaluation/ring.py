"""Polynomials in scalar products, flow times, ε, m and t, with arithmetic that keeps to the limits."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import cache, lru_cache
from math import lcm, log2

from flint import fmpq, fmpq_mpoly, fmpq_mpoly_ctx

from ftgrid.definition import limits
from ftgrid.definition.limits import Budget, LimitError
from ftgrid.definition.model import Line, scalar_products


class Ring:
    """The generators are the scalar products, the flow times, eps, m and t, in this order."""

    def __init__(self, loops: int, times: int) -> None:
        self.loops, self.pairs = loops, scalar_products(loops)
        names = [f"p{a}p{b}" for a, b in self.pairs] + [f"s{i}" for i in range(times)]
        self.context = fmpq_mpoly_ctx.get((*names, "eps", "m", "t"))
        *generators, self.eps, self.m, self.t = self.context.gens()
        self.products = dict(zip(self.pairs, generators, strict=False))
        self.times = generators[len(self.pairs) :]
        self.time_slice = slice(len(self.pairs), -3)
        self.denominator = lru_cache(maxsize=1000)(self._denominator)
        self.one = self.context.constant(1)

    def constant(self, number: Fraction) -> fmpq_mpoly:
        return self.context.constant(fmpq(number.numerator, number.denominator))

    def polynomial(self, monomials: dict[tuple[int, ...], Fraction]) -> fmpq_mpoly:
        return self.context.from_dict({key: fmpq(c.numerator, c.denominator) for key, c in monomials.items()})

    def _denominator(self, line: Line) -> fmpq_mpoly:
        """q² + mass·m², without the line's power."""
        q = line.momentum
        total = self.constant(line.mass) * self.m**2
        for (a, b), product in self.products.items():
            if q[a] and q[b]:
                total += self.constant(q[a] * q[b] * (1 if a == b else 2)) * product
        return total


ring_of = cache(Ring)


class Key(str):
    """A polynomial that can be hashed and sorted, by its text."""

    polynomial: fmpq_mpoly

    @classmethod
    def of(cls, polynomial: fmpq_mpoly) -> "Key":
        key = cls(polynomial.str() if polynomial else "")
        key.polynomial = polynomial
        return key


def monomials(polynomial: fmpq_mpoly) -> list[tuple[tuple[int, ...], Fraction]]:
    return [(tuple(map(int, powers)), Fraction(int(c.p), int(c.q))) for powers, c in polynomial.terms()]


def multiply(left: fmpq_mpoly, right: fmpq_mpoly, budget: Budget) -> fmpq_mpoly:
    if left.is_one() or right.is_one():
        return left * right
    budget.spend(len(left) * len(right) // 4)
    return _checked(left * right, budget)


def raised(base: fmpq_mpoly, power: int, budget: Budget) -> fmpq_mpoly:
    if power > 1 and len(base) <= 2:  # such as d = 4 - 2 eps; its powers are short, so one check will do
        return _checked(base**power, budget)
    result = base.context().constant(1)
    for _ in range(power):
        result = multiply(result, base, budget)
    return result


def add(polynomials: Sequence[fmpq_mpoly], budget: Budget) -> fmpq_mpoly:
    """The sum of one or more polynomials, taken by halves so that a long sum is not quadratic work."""
    if len(polynomials) == 1:
        return polynomials[0]
    half = len(polynomials) // 2
    return _checked(add(polynomials[:half], budget) + add(polynomials[half:], budget), budget)


def coefficients(polynomial: fmpq_mpoly, time: int, ring: Ring, budget: Budget) -> list[fmpq_mpoly]:
    """Of the powers of one flow time, from the zeroth on."""
    found: list[fmpq_mpoly] = []
    while polynomial or not found:
        budget.spend(5 + len(polynomial))
        polynomial, constant = divmod(polynomial, ring.times[time])
        found.append(constant)
    return found


def substituted(
    polynomial: fmpq_mpoly, images: Mapping[int, fmpq_mpoly], ring: Ring, budget: Budget
) -> fmpq_mpoly:
    """The polynomial with flow times replaced by their images, all at once. This is Horner's scheme."""
    if not images or polynomial.is_constant():
        return polynomial
    (time, image), *others = images.items()
    *lower, total = (
        substituted(part, dict(others), ring, budget) for part in coefficients(polynomial, time, ring, budget)
    )
    for part in reversed(lower):
        total = add([multiply(total, image, budget), part], budget)
    return total


def _checked(polynomial: fmpq_mpoly, budget: Budget) -> fmpq_mpoly:
    if len(polynomial) > limits.MONOMIALS:
        raise LimitError(f"multiplied out, this has more than the limit of {limits.MONOMIALS:,} monomials")
    if polynomial.total_degree() > limits.DEGREE:
        raise LimitError(f"multiplied out, this has a degree above the limit of {limits.DEGREE}")
    budget.spend(5 + len(polynomial))
    if has_more_digits(polynomial, budget.digits):
        raise LimitError(
            f"multiplied out, this has a number of more than the limit of {budget.digits} digits"
        )
    return polynomial


def has_more_digits(polynomial: fmpq_mpoly, digits: int) -> bool:
    """Return whether a coefficient's numerator, or the common denominator, is longer than `digits`."""
    numbers, most_bits = polynomial.coeffs(), digits * log2(10)
    bits = max(map(fmpq.height_bits, numbers), default=0)
    common = 1
    for denominator in set(map(fmpq.denom, numbers)) if bits * len(numbers) > most_bits else ():
        common = lcm(common, int(denominator))
        if common.bit_length() > most_bits:
            break
    return max(bits, common.bit_length()) > most_bits


def without_eps_factor(polynomial: fmpq_mpoly, ring: Ring) -> tuple[fmpq_mpoly, fmpq_mpoly]:
    """Write a polynomial as one without ε times a monic one in ε alone. If it is none such, that one is 1."""
    *leading, _, m, t = polynomial.monoms()[0]
    in_eps = 0 * ring.one
    for (*others, eps, own_m, own_t), coefficient in polynomial.terms():
        if (others, own_m, own_t) == (leading, m, t):
            in_eps += coefficient * ring.eps**eps
    in_eps /= in_eps.leading_coefficient()
    rest, remainder = divmod(polynomial, in_eps)
    return (polynomial, ring.one) if remainder else (rest, in_eps)
