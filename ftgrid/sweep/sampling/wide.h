/* Numbers with an exponent of their own, for the samples whose arithmetic leaves the range of a double. */

#define EXPONENT 0x7ff0000000000000ull
#define LN_2 0x1.62e42fefa39efp-1
#define NO_EXPONENT -1e9 /* that of zero: below any other, also after many products */

/* The number mantissa * 2^exponent. The mantissa is 0, or from 1 to 2 in size. The exponent is whole. */
typedef struct {
    V mantissa, exponent;
} Wide;

INLINE V larger(V x, V y) { return choose((U)(x > y), x, y); }

/* Gives x * 2^exponent as a wide number. An x that is not finite gives NaN. */
static Wide widened(V x, V exponent) {
    const U biased = ((U)x & EXPONENT) >> 52, zero = (U)(biased == 0);
    const V own = (V)(biased | 0x4330000000000000ull) - (0x1p52 + 1023);
    const V mantissa = keep(~zero, (V)(((U)x & ~EXPONENT) | ONE_BITS)) + (x - x);
    return (Wide){mantissa, choose(zero, splat(NO_EXPONENT), exponent + own)};
}

INLINE Wide wide(V x) { return widened(x, splat(0)); }

/* Gives x * 2^exponent as a double: 0 if the exponent is below -1000, and capped if it is above 1000. */
INLINE V narrowed(V x, V exponent) {
    const V capped = -larger(-exponent, splat(-1000));
    return x * keep((U)(exponent >= -1000), (V)(((U)(capped + 0x1.8p52) << 52) + ONE_BITS));
}

INLINE Wide wide_product(Wide x, Wide y) { return widened(x.mantissa * y.mantissa, x.exponent + y.exponent); }

INLINE Wide wide_inverse(Wide x) { return widened(1 / x.mantissa, -x.exponent); }

INLINE Wide wide_sum(Wide x, Wide y) {
    const V top = larger(x.exponent, y.exponent);
    return widened(narrowed(x.mantissa, x.exponent - top) + narrowed(y.mantissa, y.exponent - top), top);
}

static V wide_logarithm(Wide x) { return logarithm(x.mantissa) + LN_2 * x.exponent; }

static Wide wide_power_of_two(V x) {
    const V whole = (x + 0x1.8p52) - 0x1.8p52;
    return widened(power_of_two(x - whole), whole);
}

/* Carries out a kernel's steps on one vector of wide numbers. `slots` holds the inputs. */
static void evaluate_wide(const Kernel *kernel, Wide *slots) {
    for (const Step *step = kernel->steps, *end = step + kernel->count; step < end; step++) {
        const Wide a = slots[step->a], b = slots[step->b], c = slots[step->c];
        const Wide product = widened(step->k * a.mantissa * b.mantissa, a.exponent + b.exponent);
        if (step->inverse)
            slots[step->result] = wide_inverse(product);
        else
            slots[step->result] = step->n ? wide_sum(product, widened(step->n * c.mantissa, c.exponent)) : product;
    }
}
