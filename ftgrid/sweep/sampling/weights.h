/* From a block of points in a cube to their weights, for each power of z and of eps (the channels).
 *
 * Doubles serve nearly always. If the CPU reports that one has overflowed or underflowed on the way, the block is
 * done again with wide numbers, so that no sample is lost or wrong for its size. */

#include <fenv.h>

#define OUT_OF_RANGE (FE_OVERFLOW | FE_UNDERFLOW)

/* A block of points. Variable j is 2^(vertex[j] + octaves[j]) times the y of the axes in holders[j]. */
typedef struct {
    const double *vertex, *at_vertex; /* the latter is 2^vertex, or NaN if that is out of range */
    const uint64_t *holders;
    Block *y, *octaves; /* the latter is NULL for a cube without edges */
    Weight weights[BLOCK];
} Points;

/* A block of samples. The channels of z^k hold their weights times 2^(k scale_bits - exponent). */
typedef struct {
    Block rho; /* times 2^scale_bits; 0 for a sample beyond the last bin, whose weights are 0 too */
    Block root; /* the logarithm of the factors with fractional powers, whose rounding grows with it */
    Block *channels;
    int64_t exponent;
    double size; /* the sum of the channels' absolute values */
} Samples;

INLINE V absolute(V x) { return (V)((U)x << 1 >> 1); }

/* Gives the upper edge of the last bin, in the units of `Samples.rho`. */
static V last_edge(const Job *job) {
    const uint64_t bits = ONE_BITS + ((uint64_t)(job->bins - 1) << (52 - job->bin_bits));
    return job->bins ? (V)((U){0} + bits) : splat(1);
}

/* Fills powers[n] with the coefficient of eps^n in exp(eps log) times the term's series, times powers[0]. */
static void expand_in_eps(const Subtraction *term, int64_t orders, const V *log, Block *restrict powers) {
    for (int64_t n = 1; n < orders; n++) EACH(b) powers[n][b] = powers[n - 1][b] * log[b] * (1.0 / n);
    for (int64_t n = orders; n--;) {
        EACH(b) powers[n][b] *= term->series[0];
        for (int64_t j = 1; j <= n; j++) EACH(b) powers[n][b] += term->series[j] * powers[n - j][b];
    }
}

/* Weighs the points with doubles. It is not inlined, so that all of it is done when the CPU's flags are read. */
static __attribute__((noinline)) void weigh_with_doubles(Job *job, const Subtraction *term, const Kernel *kernel,
                                                         const Points *points, Block *slots, Samples *samples) {
    const int64_t orders = job->orders - term->offset;
    const int32_t *outputs = kernel->outputs, *roots = outputs + 2 + term->z_terms * term->eps_terms;
    for (int64_t j = 0; j < job->variables; j++) {
        Block value;
        EACH(b) value[b] = splat(points->at_vertex[j]);
        for (uint64_t rest = points->holders[j]; rest; rest &= rest - 1)
            EACH(b) value[b] *= points->y[__builtin_ctzll(rest)][b];
        EACH(b) slots[1 + j][b] = value[b];
        for (int b = 0; points->octaves && b < BLOCK; b++) slots[1 + j][b] *= power_of_two(points->octaves[j][b]);
    }
    job->machine_code = evaluate(kernel, slots);

    const double scale = ldexp(1, job->scale_bits);
    const V limit = last_edge(job);
    Block powers[orders], log;
    for (int b = 0; b < BLOCK; b++) {
        const V rho = slots[outputs[0]][b] * scale;
        const Weight weight = points->weights[b];
        V root = splat(0);
        log[b] = orders > 1 ? logarithm(slots[outputs[1]][b]) : splat(0);
        for (int64_t i = 0; i < term->fraction_count; i++) {
            const V own = logarithm(slots[roots[i]][b]);
            root += term->fractions[2 * i] * own, log[b] += term->fractions[2 * i + 1] * own;
        }
        powers[0][b] = keep(~(U)(rho >= limit), weight.volume * weight.above / weight.below);
        if (term->fraction_count) powers[0][b] *= power_of_two(root * LOG2_E);
        samples->rho[b] = keep((U)(rho < limit), rho), samples->root[b] = root;
    }
    expand_in_eps(term, orders, log, powers);

    Block *restrict channel = samples->channels;
    V size = splat(0);
    for (int64_t k = 0; k < term->z_terms; k++)
        for (int64_t order = 0; order < orders; order++, channel++) {
            const int32_t *coefficients = outputs + 2 + k * term->eps_terms;
            Block sum;
            if (k) EACH(b) powers[order][b] *= scale;
            EACH(b) sum[b] = slots[coefficients[0]][b] * powers[order][b];
            for (int64_t e = 1; e <= order && e < term->eps_terms; e++)
                EACH(b) sum[b] += slots[coefficients[e]][b] * powers[order - e][b];
            EACH(b) (*channel)[b] = sum[b];
            UNROLLED for (int b = 0; b < BLOCK; b += 4)
                size += absolute(sum[b]) + absolute(sum[b + 1]) + (absolute(sum[b + 2]) + absolute(sum[b + 3]));
        }
    samples->size = lane_sum(size), samples->exponent = 0;
}

/* Evaluates the kernel for vector b of the points, and gives their weight. It sets their rho, root and log. */
static Wide evaluate_vector(const Job *job, const Subtraction *term, const Kernel *kernel, const Points *points,
                            int b, Wide *slots, Samples *samples, V *log) {
    const int32_t *outputs = kernel->outputs, *roots = outputs + 2 + term->z_terms * term->eps_terms;
    slots[0] = wide(splat(1));
    for (int64_t j = 0; j < job->variables; j++) {
        Wide value = wide_power_of_two(splat(points->vertex[j]));
        for (uint64_t rest = points->holders[j]; rest; rest &= rest - 1)
            value = wide_product(value, wide(points->y[__builtin_ctzll(rest)][b]));
        slots[1 + j] = points->octaves ? wide_product(value, wide_power_of_two(points->octaves[j][b])) : value;
    }
    evaluate_wide(kernel, slots);

    V root = splat(0);
    *log = outputs[1] >= 0 ? wide_logarithm(slots[outputs[1]]) : splat(0);
    for (int64_t i = 0; i < term->fraction_count; i++) {
        const V own = wide_logarithm(slots[roots[i]]);
        root += term->fractions[2 * i] * own, *log += term->fractions[2 * i + 1] * own;
    }
    const V scaled = narrowed(slots[outputs[0]].mantissa, slots[outputs[0]].exponent + (double)job->scale_bits);
    const Weight weight = points->weights[b];
    const V limit = last_edge(job), volume = keep(~(U)(scaled >= limit), weight.volume);
    samples->rho[b] = keep((U)(scaled < limit), scaled), samples->root[b] = root;
    const Wide jacobian = wide_product(wide(weight.above), wide_inverse(wide(weight.below)));
    return wide_product(wide_product(wide(volume), jacobian), wide_power_of_two(root * LOG2_E));
}

/* Weighs the points with wide numbers. `room` holds the kernel's slots, and BLOCK more for each of its outputs. */
static void weigh_with_wide_numbers(const Job *job, const Subtraction *term, const Kernel *kernel,
                                    const Points *points, Wide *room, Samples *samples) {
    const int64_t orders = job->orders - term->offset, count = term->z_terms * term->eps_terms;
    Wide(*coefficients)[BLOCK] = (void *)(room + kernel->slots);
    Block powers[orders], log;
    V top = splat(NO_EXPONENT), size = splat(0);
    for (int b = 0; b < BLOCK; b++) {
        const Wide weight = evaluate_vector(job, term, kernel, points, b, room, samples, log + b);
        for (int64_t c = 0; c < count; c++)
            if (kernel->outputs[2 + c] >= 0) {
                coefficients[c][b] = wide_product(weight, room[kernel->outputs[2 + c]]);
                coefficients[c][b].exponent += (double)(c / term->eps_terms * job->scale_bits);
                top = larger(top, coefficients[c][b].exponent);
            }
        powers[0][b] = splat(1);
    }
    double exponent = NO_EXPONENT;
    for (int l = 0; l < LANES; l++) exponent = fmax(exponent, top[l]);
    expand_in_eps(term, orders, log, powers);

    for (int64_t c = 0; c < term->z_terms * orders; c++)
        for (int b = 0; b < BLOCK; b++) {
            V sum = splat(0);
            for (int64_t e = 0; e <= c % orders && e < term->eps_terms; e++) {
                const Wide own = coefficients[c / orders * term->eps_terms + e][b];
                sum += narrowed(own.mantissa, own.exponent - exponent) * powers[c % orders - e][b];
            }
            samples->channels[c][b] = sum, size += absolute(sum);
        }
    samples->size = lane_sum(size), samples->exponent = exponent;
}

/* Weighs a block of points. `slots` has room for either way. */
static void weigh(Job *job, const Subtraction *term, const Kernel *kernel, const Points *points, Block *slots,
                  Samples *samples) {
    if (fetestexcept(OUT_OF_RANGE)) feclearexcept(OUT_OF_RANGE);
    weigh_with_doubles(job, term, kernel, points, slots, samples);
    if (fetestexcept(OUT_OF_RANGE) || !isfinite(samples->size))
        weigh_with_wide_numbers(job, term, kernel, points, (Wide *)(slots + 1), samples);
}
