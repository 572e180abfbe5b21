/* What the runtime is asked to do. native.py mirrors these structures. */

/* A kernel times a series in eps, which starts `offset` orders after the job's first one. */
typedef struct {
    const Instruction *code;
    int64_t instructions;
    const int32_t *outputs; /* rho, the base B of B^eps, and the coefficients of z^k eps^e */
    int64_t z_terms, eps_terms, offset;
    const double *series;
    int64_t fraction_count;  /* of further outputs, which are factors */
    const double *fractions; /* a and b of their powers a + b eps */
} Subtraction;

typedef struct {
    int64_t subtraction, dimension;
    int64_t lattice; /* its size */
    uint64_t seed;
    double weight;
    int64_t closes; /* whether it is the last of the cubes that share a result */
} Cube;

typedef struct {
    const Subtraction *subtractions;
    int64_t subtraction_count, variables, z_terms, orders;
    /* See `Regions` in integrand.py. The usual sectors have one vertex, and neither rates nor corners. */
    const double *vertices, *rates;
    const int64_t *corners;
    int64_t cube_count, width;
    const Cube *cubes;
    const Axis *axes;          /* [cubes][width] */
    const int64_t *generators; /* [cubes][width] */
    int64_t slice, slices;     /* which part of each lattice to sample */
    int64_t absolute;          /* whether to add up the weights' absolute values instead */
    int64_t moments, bins, points; /* no bins: no damping */
    int64_t scale_bits;            /* bin 0 holds rho < 2^-scale_bits */
    int64_t bin_bits;              /* an octave has 2^bin_bits bins */
    const double *basis;           /* [points][value, slope][bins][moments] */
    const double *neglected;       /* [points][bins]: the first coefficient that the basis lacks */
    const double *importance;      /* [z_terms][bins or 1]: how much a sample counts in `centres` */
    double *centres;               /* [shifts][groups][width + 1]: the sums of u |weight| and of |weight|; or NULL */
    int64_t *units;                /* [shifts][groups]: results and centres are to be multiplied by 2^unit */
    const volatile int64_t *stop;
    int64_t lanes, machine_code; /* set by `integrate`, to say what has run */
} Job;
