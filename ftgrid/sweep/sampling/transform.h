/* From a lattice coordinate u to a cube's coordinate y. transforms.py chooses the constants. */

#define MAX_WEIGHT 8
#define SQUARINGS 4

typedef struct {
    int64_t ray;     /* a bit for each variable that is proportional to y */
    int64_t massive; /* whether X/T is */
    int64_t low;     /* Korobov's transform u -> phi has the Jacobian u^low (1 - u)^high */
    int64_t high;
    double stretch; /* c in phi -> (1 + c phi)^16 - 1, normalised, which is nearly uniform in log y; or 0 */
    double tilt;    /* y = phi/(1 + c (1 - phi)), with 1 + c = tilt (1 + focus h), */
    double focus;   /* where h is the product of the earlier massive axes */
} Axis;

/* phi = u^(low + 1) sum_k binomial[k] (1 - u)^k has no cancellation. */
typedef struct {
    double binomial[MAX_WEIGHT + 1], shrink;
} Transform;

/* Fills `transform`; returns the constant factor of Korobov's Jacobian. */
static double prepare(const Axis *axis, Transform *transform) {
    double *binomial = transform->binomial;
    binomial[0] = 1;
    for (int k = 1; k <= axis->high; k++) binomial[k] = binomial[k - 1] * (axis->low + k) / k;
    long double end = axis->stretch;
    for (int k = 0; k < SQUARINGS; k++) end *= end + 2;
    transform->shrink = axis->stretch ? 1 / end : 1;
    return binomial[axis->high] * (axis->low + axis->high + 1);
}

/* The weight of each point is volume * above/below. `volume` is Korobov's Jacobian alone. */
typedef struct {
    Block volume, above, below, held;
} Weight;

/* One coordinate of a block of points: u, y, and its factors in the weight dy/y. */
INLINE void coordinate(const Axis *axis, const Transform *transform, const U *position, V *restrict place,
                       V *restrict y, Weight *restrict weight) {
    const Axis at = *axis;
    const int low = at.low, high = at.high;
    for (int b = 0; b < BLOCK; b++) {
        const V u = (V)(position[b] >> 12 | ONE_BITS) - (1 - 0x1p-53), v = 1 - u;
        V jacobian = splat(1), series = splat(transform->binomial[high]), above = weight->above[b];
        for (int k = 0; k < low; k++) jacobian *= u;
        V phi = jacobian * u;
        for (int k = high - 1; k >= 0; k--) series = series * v + transform->binomial[k], jacobian *= v;
        if (high) phi *= series;
        weight->volume[b] *= jacobian;
        if (at.stretch) {
            V grown = phi * at.stretch, slope = splat(at.stretch * (1 << SQUARINGS) * transform->shrink);
            UNROLLED for (int k = 0; k < SQUARINGS; k++) slope += slope * grown, grown *= grown + 2;
            above *= slope;
            phi = grown * transform->shrink;
        }
        weight->below[b] *= phi;
        const V steepness = at.tilt + at.tilt * at.focus * weight->held[b];
        const V shrink = 1 / (phi + steepness * keep((U)(phi < 1), 1 - phi));
        above *= steepness * shrink;
        phi *= shrink;
        if (at.massive) weight->held[b] *= phi;
        weight->above[b] = above, place[b] = u, y[b] = phi;
    }
}
