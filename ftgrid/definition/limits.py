"""How large a definition may be. docs/definitions.md lists the same figures."""

from ftgrid.inputs import source

FILE_BYTES = source.FILE_BYTES  # also the characters of a sum together with all that it uses
NAME_BYTES = 100

LOOPS = 6
FLOW_TIMES = 6
CONSTANTS = 100
LINES = 24
TERMS = 20_000
DEFINITIONS = 5_000
SUM_DEPTH = 20
SCANNED = 1_000  # combinations of the values of --set

TOKENS = 1_000_000
BRACKET_DEPTH = 40
POWER = 64
POWER_DENOMINATOR = 10**20  # of a and b in a + bε
DIGITS = 150
# A reduction to masters gives ratios of polynomials in d, with up to some four digits for each degree.
SUM_DIGITS = 600
DEGREE = 128  # also of a typed power of d or eps
MONOMIALS = 50_000
DIVISOR_MONOMIALS = 1_000
DIVISOR_DEGREE = 24  # like the monomials, without a factor in d or eps alone, which need not be factorised

# The algebra, in steps of about a microsecond.
STEPS = 500_000
STEPS_PER_INTEGRAL = 8_000
STEPS_PER_SYMBOL = 100


class LimitError(Exception):
    """A limit is passed. Whoever knows the place in the file turns this into an InputError."""


class Budget:
    """The work left for one definition and all that it uses. Being counted, it is alike on all machines.

    It grows with the text that is read, so the time is at most linear in that. An integrand cannot draw on
    what those before it have saved, so a short one that blows up is stopped soon, even in a long file.
    """

    def __init__(self) -> None:
        self.left = STEPS
        self.saved = 0
        self.digits = DIGITS  # the most that a number may have

    def refill(self) -> None:
        """Begin an integral."""
        total = self.left + self.saved + STEPS_PER_INTEGRAL
        self.left = min(STEPS, total)
        self.saved = total - self.left
        self.digits = DIGITS

    def release(self) -> None:
        """Begin a sum, whose work grows with that of its integrals."""
        self.left, self.saved = self.left + self.saved, 0
        self.digits = SUM_DIGITS

    def allow_for(self, symbols: int) -> None:
        self.left += STEPS_PER_SYMBOL * symbols

    def spend(self, steps: int) -> None:
        self.left -= steps
        if self.left < 0:
            raise LimitError(
                f"too large: multiplying out passes the limit of {STEPS:,} steps "
                f"and {STEPS_PER_SYMBOL} more for each symbol"
            )
