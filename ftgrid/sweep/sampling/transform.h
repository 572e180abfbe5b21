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
    V volume, above, below, held;
} Weight;

/* One coordinate y of a vector of points, with its factors in the weight dy/y. */
INLINE V coordinate(const Axis *axis, const Transform *transform, V u, Weight *restrict weight) {
    const V v = 1 - u;
    V jacobian = splat(1), series = splat(transform->binomial[axis->high]);
    for (int64_t k = axis->low; k--;) jacobian *= u;
    V phi = jacobian * u;
    for (int64_t k = axis->high; k--;) series = series * v + transform->binomial[k], jacobian *= v;
    phi *= series;
    weight->volume *= jacobian;
    if (axis->stretch) {
        V grown = phi * axis->stretch, slope = splat(axis->stretch * (1 << SQUARINGS) * transform->shrink);
        UNROLLED for (int k = 0; k < SQUARINGS; k++) slope += slope * grown, grown *= grown + 2;
        weight->above *= slope;
        phi = grown * transform->shrink;
    }
    weight->below *= phi;
    const V steepness = axis->focus ? axis->tilt + axis->tilt * axis->focus * weight->held : splat(axis->tilt);
    const V shrink = 1 / (phi + steepness * keep((U)(phi < 1), 1 - phi));
    weight->above *= steepness * shrink;
    phi *= shrink;
    if (axis->massive) weight->held *= phi;
    return phi;
}
