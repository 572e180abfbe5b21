/* Samples a kernel on shifted rank-1 lattices, adds each weight to Chebyshev moments in a bin of rho = X/T,
 * and contracts the bins with exp(-z rho) for every z. sampler.py mirrors the structures. */

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "vector.h"

typedef uint64_t U __attribute__((vector_size(8 * LANES)));

#define INLINE static inline __attribute__((always_inline))
#define UNROLLED _Pragma("GCC unroll 16")
#define EACH(b) UNROLLED for (int b = 0; b < BLOCK; b++)
#define MANTISSA 0x000fffffffffffffull
#define ONE_BITS 0x3ff0000000000000ull
#define BIN_BITS 2 /* four bins an octave */
#define MAX_MOMENTS 16
#define MAX_WEIGHT 8
#define SQUARINGS 4

/* The map of one lattice coordinate u to y. */
typedef struct {
    int64_t ray;     /* a bit for each variable that is proportional to y */
    int64_t massive; /* whether X/T is */
    int64_t low;     /* Korobov's map u -> phi has the Jacobian u^low (1 - u)^high */
    int64_t high;
    double stretch; /* c in y ~ (1 + c phi)^16 - 1, which is nearly uniform in log y; or 0 */
    double focus;   /* c in y = phi/(1 + c h (1 - phi)), with h the product of the earlier massive axes; or 0 */
} Axis;

typedef struct {
    Kernel *kernel;
    int64_t variables, z_terms, eps_terms, orders;
    const double *apex; /* the variables at y = 1 */
    int64_t cubes, dimension;
    const Axis *axes; /* [cubes][dimension] */
    const double *weights;
    int64_t lattice, first, last; /* its size, and the points to sample */
    const int64_t *generator;
    uint64_t seed;
    int64_t moments, bins, points; /* no bins: no damping */
    double scale;                  /* bin 0 holds scale * rho < 1 */
    const double *basis;           /* [points][value, slope][bins][moments] */
    const double *neglected;       /* [points][bins]: the first coefficient that the basis lacks */
    const volatile int64_t *stop;
} Job;

/* The moments of all channels (powers of z and eps) in all bins. `recent` is emptied into the compensated sum
 * `total` - `carry` often, so that it does not absorb small weights. */
typedef struct {
    V *recent, *total, *carry;
    int64_t vectors;
    V lost; /* the volume in which the kernel left the range of a double */
} Table;

static uint64_t mix(uint64_t x) { /* SplitMix64 (Steele, Lea, Flood 2014) */
    x += 0x9e3779b97f4a7c15ull;
    x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9ull;
    x = (x ^ (x >> 27)) * 0x94d049bb133111ebull;
    return x ^ (x >> 31);
}

/* The fractional part of index * generator / lattice, in units of 2^-64. */
static uint64_t fraction(uint64_t index, uint64_t generator, uint64_t lattice) {
    return (uint64_t)((((unsigned __int128)index * generator % lattice) << 64) / lattice);
}

INLINE V splat(double x) { return x - (V){0}; }
INLINE V keep(U mask, V x) { return (V)(mask & (U)x); }
INLINE V choose(U mask, V x, V y) { return (V)((mask & (U)x) | (~mask & (U)y)); }
INLINE double magnitude(double x) { return __builtin_fabs(x); }

INLINE double lane_sum(V x) {
    double sum = 0;
    UNROLLED for (int l = 0; l < LANES; l++) sum += x[l];
    return sum;
}

/* log x = e log 2 + 2 artanh((m - 1)/(m + 1)) for x = 2^e m with m within sqrt(2) of 1. */
INLINE V logarithm(V x) {
    U biased = ((U)x + (ONE_BITS - 0x3fe6a09e667f3bcdull)) >> 52;
    V e = (V)(biased | 0x4330000000000000ull) - (0x1p52 + 1023);
    V m = (V)((U)x - (biased << 52) + ONE_BITS);
    V s = (m - 1) / (m + 1), square = s * s, series = splat(2.0 / 19);
    UNROLLED for (int k = 17; k > 0; k -= 2) series = series * square + 2.0 / k;
    return e * 0x1.62e42fefa39efp-1 + s * series + (x - x);
}

#if LANES == 8
#define LOWER 0, 8, 1, 9, 2, 10, 3, 11
#define UPPER 4, 12, 5, 13, 6, 14, 7, 15
#elif LANES == 4
#define LOWER 0, 4, 1, 5
#define UPPER 2, 6, 3, 7
#else
#define LOWER 0, 2
#define UPPER 1, 3
#endif
#ifdef __clang__
#define INTERLEAVE(a, b, half) __builtin_shufflevector(a, b, half)
#else
#define INTERLEAVE(a, b, half) __builtin_shuffle(a, b, (U){half})
#endif

INLINE void transpose(V *rows) {
    UNROLLED for (int round = 1; round < LANES; round *= 2) {
        V next[LANES];
        UNROLLED for (int i = 0; i < LANES / 2; i++) {
            next[2 * i] = INTERLEAVE(rows[i], rows[i + LANES / 2], LOWER);
            next[2 * i + 1] = INTERLEAVE(rows[i], rows[i + LANES / 2], UPPER);
        }
        UNROLLED for (int i = 0; i < LANES; i++) rows[i] = next[i];
    }
}

/* The constants of an axis' map. phi = u^(low + 1) sum_k binomial[k] (1 - u)^k has no cancellation. */
typedef struct {
    double binomial[MAX_WEIGHT + 1], shrink;
} Map;

/* Fills `map`; returns the constant factor of Korobov's Jacobian. */
static double prepare(const Axis *axis, Map *map) {
    map->binomial[0] = 1;
    for (int k = 1; k <= axis->high; k++) map->binomial[k] = map->binomial[k - 1] * (axis->low + k) / k;
    long double end = axis->stretch;
    for (int k = 0; k < SQUARINGS; k++) end *= end + 2;
    map->shrink = axis->stretch ? 1 / end : 1;
    return map->binomial[axis->high] * (axis->low + axis->high + 1);
}

/* One coordinate of a block of points: y, and its factors in Korobov's Jacobian and in the rest of dy/y. */
INLINE void coordinate(const Axis *axis, const Map *map, const U *position, V *y, V *volume, V *above, V *below,
                       V *held) {
    V u[BLOCK], v[BLOCK], power[BLOCK], series[BLOCK];
    EACH(b) {
        u[b] = (V)(position[b] >> 12 | ONE_BITS) - (1 - 0x1p-53);
        v[b] = 1 - u[b];
        power[b] = u[b];
        series[b] = splat(map->binomial[axis->high]);
    }
    for (int64_t k = 0; k < axis->low; k++) EACH(b) power[b] *= u[b], volume[b] *= u[b];
    for (int64_t k = axis->high - 1; k >= 0; k--) {
        const double binomial = map->binomial[k];
        EACH(b) series[b] = series[b] * v[b] + binomial, volume[b] *= v[b];
    }
    EACH(b) power[b] *= series[b];
    if (axis->stretch) EACH(b) {
        V grown = power[b] * axis->stretch, slope = splat(axis->stretch * (1 << SQUARINGS) * map->shrink);
        UNROLLED for (int k = 0; k < SQUARINGS; k++) slope += slope * grown, grown *= grown + 2;
        above[b] *= slope;
        power[b] = grown * map->shrink;
    }
    EACH(b) below[b] *= power[b];
    if (axis->focus) EACH(b) {
        V grown = axis->focus * held[b], shrink = 1 / (1 + grown * keep((U)(power[b] < 1), 1 - power[b]));
        above[b] *= (1 + grown) * shrink;
        power[b] *= shrink;
    }
    if (axis->massive) EACH(b) held[b] *= power[b];
    EACH(b) y[b] = power[b];
}

/* Turns the kernel's coefficients of z^k eps^e B^eps into those of z^k eps^e, times `weight`.
 * Returns which lanes are finite. */
INLINE U expand(const Job *job, V (*out)[BLOCK], int b, V weight, V *channels) {
    V log = job->orders > 1 ? logarithm(out[1][b]) : splat(0), check = out[0][b];
    V powers[job->orders];
    powers[0] = weight;
    for (int64_t n = 1; n < job->orders; n++) powers[n] = powers[n - 1] * log * (1.0 / n);
    for (int64_t k = 0; k < job->z_terms; k++)
        for (int64_t order = 0; order < job->orders; order++) {
            V (*terms)[BLOCK] = out + 2 + k * job->eps_terms;
            V sum = terms[0][b] * powers[order];
            for (int64_t e = 1; e <= order && e < job->eps_terms; e++) sum += terms[e][b] * powers[order - e];
            channels[k * job->orders + order] = sum;
            check += sum;
        }
    return (U)(check - check == 0);
}

/* Adds a vector of samples to their bins. */
INLINE void deposit(const int moments, V rho, const V *channels, int64_t count, V *restrict table) {
    const int width = moments / LANES;
    U small = (U)(rho < 1);
    U bin = ~small & (((U)rho >> (52 - BIN_BITS)) - (ONE_BITS >> (52 - BIN_BITS)) + 1);
    V chebyshev[MAX_MOMENTS];
    chebyshev[0] = splat(1);
    chebyshev[1] = choose(small, 2 * rho - 1, 2 * (V)(((U)rho << BIN_BITS & MANTISSA) | ONE_BITS) - 3);
    UNROLLED for (int j = 2; j < moments; j++)
        chebyshev[j] = 2 * chebyshev[j / 2] * chebyshev[j - j / 2] - chebyshev[j % 2];
    UNROLLED for (int j = 0; j < width; j++) transpose(chebyshev + j * LANES);
    volatile union { U all; uint64_t lane[LANES]; } bins = {bin};
    UNROLLED for (int l = 0; l < LANES; l++) {
        V *row = table + bins.lane[l] * count * width;
        for (int64_t c = 0; c < count; c++, row += width)
            UNROLLED for (int j = 0; j < width; j++) row[j] += channels[c][l] * chebyshev[j * LANES + l];
    }
}

static void flush(Table *table) {
    for (int64_t i = 0; i < table->vectors; i++) {
        V added = table->recent[i] - table->carry[i], sum = table->total[i] + added;
        table->carry[i] = (sum - table->total[i]) - added;
        table->total[i] = sum;
        table->recent[i] = splat(0);
    }
}

/* Samples the points from `first` to `last` of one cube's shifted lattice. */
static void sample(const Job *job, int64_t cube, uint64_t seed, int64_t first, int64_t last, Table *table) {
    const int64_t dimension = job->dimension, count = job->z_terms * job->orders;
    const Axis *axes = job->axes + cube * dimension;
    Map maps[dimension + 1];
    U position[dimension + 1][BLOCK];
    uint64_t stride[dimension + 1], holders[job->variables];
    V y[dimension + 1][BLOCK], x[job->variables][BLOCK], out[2 + job->z_terms * job->eps_terms][BLOCK];
    V channels[BLOCK][count], index[BLOCK];

    double norm = 1;
    memset(holders, 0, sizeof holders);
    for (int64_t i = 0; i < dimension; i++) {
        norm *= prepare(axes + i, maps + i);
        uint64_t step = fraction(1, job->generator[i], job->lattice);
        uint64_t start = fraction(first, job->generator[i], job->lattice) + mix(seed + i);
        for (int p = 0; p < BLOCK * LANES; p++) position[i][p / LANES][p % LANES] = start + p * step;
        stride[i] = fraction(BLOCK * LANES, job->generator[i], job->lattice);
        for (int64_t j = 0; j < job->variables; j++) holders[j] |= (axes[i].ray >> j & 1) << i;
    }
    for (int p = 0; p < BLOCK * LANES; p++) index[p / LANES][p % LANES] = p;
    const int64_t top = job->bins - 1 + (ONE_BITS >> (52 - BIN_BITS));
    const V limit = job->bins ? (V)((U){0} + ((uint64_t)top << (52 - BIN_BITS))) : splat(1);

    for (int64_t left = last - first; left > 0; left -= BLOCK * LANES) {
        V volume[BLOCK], above[BLOCK], below[BLOCK], held[BLOCK], rho[BLOCK];
        EACH(b) {
            volume[b] = keep((U)(index[b] < (double)left), splat(norm));
            above[b] = splat(job->weights[cube]);
            below[b] = held[b] = splat(1);
        }
        for (int64_t i = 0; i < dimension; i++) {
            coordinate(axes + i, maps + i, position[i], y[i], volume, above, below, held);
            EACH(b) position[i][b] += stride[i];
        }
        for (int64_t j = 0; j < job->variables; j++) {
            V value[BLOCK];
            EACH(b) value[b] = splat(job->apex[j]);
            for (uint64_t rest = holders[j]; rest; rest &= rest - 1) EACH(b) value[b] *= y[__builtin_ctzll(rest)][b];
            EACH(b) x[j][b] = value[b];
        }
        job->kernel(x, out);
        EACH(b) {
            U finite = expand(job, out, b, volume[b] * above[b] / below[b], channels[b]);
            rho[b] = out[0][b] * job->scale;
            U damped = (U)(rho[b] >= limit), used = finite & ~damped;
            table->lost += keep(~(finite | damped), volume[b]);
            rho[b] = keep(used, rho[b]);
            for (int64_t c = 0; c < count; c++) channels[b][c] = keep(used, channels[b][c]);
        }
        for (int b = 0; b < BLOCK; b++) {
            if (!job->bins)
                for (int64_t c = 0; c < count; c++) table->recent[c] += channels[b][c];
            else if (job->moments == 8)
                deposit(8, rho[b], channels[b], count, table->recent);
            else
                deposit(16, rho[b], channels[b], count, table->recent);
        }
    }
}

/* result[value, slope, binning error, sum of magnitudes][channel][point] */
static void contract(const Job *job, const V *table, double *result) {
    const int64_t count = job->z_terms * job->orders, width = job->moments / LANES, plane = count * job->points;
    int64_t used[job->bins + 1], filled = 0;
    for (int64_t bin = job->bins; bin--;) {
        double any = 0;
        for (int64_t c = 0; c < count; c++) any += magnitude(table[(bin * count + c) * width][0]);
        if (any != 0) used[filled++] = bin;
    }
    for (int64_t point = 0; point < job->points; point++)
        for (int64_t c = 0; c < count; c++) {
            V value = job->bins ? splat(0) : table[c], slope = splat(0);
            double binning = 0, size = magnitude(lane_sum(value));
            for (int64_t n = 0; n < filled; n++) {
                const int64_t bin = used[n];
                const V *row = table + (bin * count + c) * width;
                const V *basis = (const V *)job->basis + (2 * point * job->bins + bin) * width;
                V part = row[0] * basis[0], change = row[0] * basis[job->bins * width];
                size += magnitude(part[0]);
                for (int64_t j = 1; j < width; j++)
                    part += row[j] * basis[j], change += row[j] * basis[job->bins * width + j];
                value += part;
                slope += change;
                /* The last two moments stand in for the first one that was not kept. */
                V end = row[width - 1];
                binning += job->neglected[point * job->bins + bin] * (magnitude(end[LANES - 1]) + magnitude(end[LANES - 2]));
            }
            double *entry = result + c * job->points + point;
            entry[0] = lane_sum(value), entry[plane] = lane_sum(slope);
            entry[2 * plane] = binning, entry[3 * plane] = size;
        }
}

/* Sums over the job's points for `replicas` random shifts, from number `replica` on, into result[replicas][...].
 * Returns the sum of the lost volumes, or -1 if stopped or out of memory. */
double integrate(const Job *job, int64_t replica, int64_t replicas, double *result) {
    const int64_t count = job->z_terms * job->orders, batch = job->moments == 8 ? 16384 : 2048;
    Table table = {.vectors = job->bins ? job->bins * count * job->moments / LANES : count};
    const size_t bytes = 3 * table.vectors * sizeof(V);
    void *memory;
    if (posix_memalign(&memory, 64, bytes)) return -1;
    table.recent = memory, table.total = table.recent + table.vectors, table.carry = table.total + table.vectors;
    for (int64_t r = 0; r < replicas && !*job->stop; r++) {
        memset(memory, 0, bytes);
        int64_t pending = 0;
        for (int64_t cube = 0; cube < job->cubes; cube++) {
            const uint64_t seed = mix(mix(job->seed + replica + r) + cube);
            for (int64_t first = job->first; first < job->last && !*job->stop; first += batch) {
                const int64_t last = first + batch < job->last ? first + batch : job->last;
                sample(job, cube, seed, first, last, &table);
                if ((pending += last - first) >= batch) flush(&table), pending = 0;
            }
        }
        flush(&table);
        contract(job, table.total, result + r * 4 * count * job->points);
    }
    free(memory);
    return *job->stop ? -1 : lane_sum(table.lost);
}
