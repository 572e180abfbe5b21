/* Samples cubes on shifted rank-1 lattices, adds each weight to Chebyshev moments in a bin of rho = X/T,
 * and contracts the bins with exp(-z rho) for every z. native.py mirrors the structures. */

#include <stdlib.h>
#include <string.h>

#include "vector.h"
#include "kernel.h"
#include "x86.h"
#include "transform.h"

#define BIN_BITS 2 /* four bins an octave */
#define MAX_MOMENTS 16
#define LOST_WEIGHT 10 /* the integrand where it left the range of a double, over its mean size */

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
    int64_t closes; /* if it is the last of the cubes that share a result, their number; else 0 */
} Cube;

typedef struct {
    const Subtraction *subtractions;
    int64_t subtraction_count, variables, z_terms, orders;
    const double *apex; /* the variables at y = 1 */
    /* With separated scales, in place of the apex: see `Regions` in integrand.py. Otherwise NULL. */
    const double *vertices, *rates;
    const int64_t *corners;
    int64_t cube_count, width;
    const Cube *cubes;
    const Axis *axes;          /* [cubes][width] */
    const int64_t *generators; /* [cubes][width] */
    int64_t slice, slices;     /* which part of each lattice to sample */
    int64_t moments, bins, points; /* no bins: no damping */
    double scale;                  /* bin 0 holds scale * rho < 1 */
    const double *basis;           /* [points][value, slope][bins][moments] */
    const double *neglected;       /* [points][bins]: the first coefficient that the basis lacks */
    const double *importance;      /* [z_terms][bins or 1]: how much a sample counts in `centres` */
    double *centres;               /* [cubes][width + 1]: the sums of u |weight|, and of |weight|; or NULL */
    const volatile int64_t *stop;
    int64_t lanes, machine_code; /* set by `integrate`, to say what has run */
} Job;

/* One channel of a bin that is not empty. */
typedef struct {
    const V *moments;
    int64_t number;
    double size, tail;
} Filled;

/* The moments of all channels (powers of z and eps) in all bins. `recent` is emptied into the compensated sum
 * `total` - `carry` often, so that it does not absorb small weights. */
typedef struct {
    V *recent, *total, *carry;
    int64_t vectors;
    Filled *filled; /* room for all channels of all bins, and a mark after each channel */
    V lost; /* the volume in which the kernel left the range of a double */
    int machine_code; /* whether that has evaluated the kernels */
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

/* Turns the kernel's coefficients of z^k eps^e B^eps into those of z^k eps^e, times the series and `weight`. */
INLINE void expand(const Subtraction *term, const int32_t *outputs, const int64_t orders, Block *slots,
                   const V *weight, Block *restrict channels) {
    Block powers[orders];
    EACH(b) powers[0][b] = weight[b];
    if (orders > 1 || term->fraction_count)
        for (int b = 0; b < BLOCK; b++) {
            V log = orders > 1 ? logarithm(slots[outputs[1]][b]) : splat(0), root = splat(0);
            for (int64_t i = 0; i < term->fraction_count; i++) {
                const V own = logarithm(slots[outputs[2 + term->z_terms * term->eps_terms + i]][b]);
                root += term->fractions[2 * i] * own, log += term->fractions[2 * i + 1] * own;
            }
            if (term->fraction_count) powers[0][b] *= power_of_two(root * LOG2_E);
            for (int64_t n = 1; n < orders; n++) powers[n][b] = powers[n - 1][b] * log * (1.0 / n);
        }
    for (int64_t n = orders; n--;) {
        EACH(b) powers[n][b] *= term->series[0];
        for (int64_t j = 1; j <= n; j++) EACH(b) powers[n][b] += term->series[j] * powers[n - j][b];
    }
    for (int64_t k = 0; k < term->z_terms; k++)
        for (int64_t order = 0; order < orders; order++, channels++) {
            const int32_t *coefficients = outputs + 2 + k * term->eps_terms;
            EACH(b) (*channels)[b] = slots[coefficients[0]][b] * powers[order][b];
            for (int64_t e = 1; e <= order && e < term->eps_terms; e++)
                EACH(b) (*channels)[b] += slots[coefficients[e]][b] * powers[order - e][b];
        }
}

INLINE U bin_of(V rho) { return ~(U)(rho < 1) & (((U)rho >> (52 - BIN_BITS)) - (ONE_BITS >> (52 - BIN_BITS)) + 1); }

/* Adds a block of samples to their bins. Channel c goes to `places[c]` in a bin's row. */
INLINE void deposit(const int moments, const V *rho, Block *channels, const int64_t count, const int64_t *places,
                    int64_t row_length, V *restrict table) {
    const int width = moments / LANES;
    volatile union { U all[BLOCK]; uint64_t lane[BLOCK][LANES]; } rows;
    EACH(b) rows.all[b] = bin_of(rho[b]) * row_length;
    for (int b = 0; b < BLOCK; b++) {
        V chebyshev[MAX_MOMENTS];
        chebyshev[0] = splat(1);
        chebyshev[1] =
            choose((U)(rho[b] < 1), 2 * rho[b] - 1, 2 * (V)(((U)rho[b] << BIN_BITS & MANTISSA) | ONE_BITS) - 3);
        UNROLLED for (int j = 2; j < moments; j++)
            chebyshev[j] = 2 * chebyshev[j / 2] * chebyshev[j - j / 2] - chebyshev[j % 2];
        UNROLLED for (int j = 0; j < width; j++) transpose(chebyshev + j * LANES);
        V *row[LANES];
        UNROLLED for (int l = 0; l < LANES; l++) row[l] = table + rows.lane[b][l];
        for (int64_t c = 0; c < count; c++) {
            const volatile double *weights = (const double *)(channels[c] + b);
            const int64_t place = places[c];
            UNROLLED for (int l = 0; l < LANES; l++) {
                const double weight = weights[l];
                UNROLLED for (int j = 0; j < width; j++) row[l][place + j] += weight * chebyshev[j * LANES + l];
            }
        }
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

/* Adds to the sums that say where on each axis the weight of the highest order in eps sits. */
static void locate(const Job *job, const Subtraction *term, int64_t dimension, const V *rho, Block *channels,
                   Block *places, V *sums) {
    const int64_t orders = job->orders - term->offset, bins = job->bins ? job->bins : 1;
    for (int b = 0; b < BLOCK; b++) {
        const U bin = bin_of(rho[b]);
        V weight = splat(0);
        for (int64_t k = 0; k < term->z_terms; k++) {
            V importance;
            UNROLLED for (int l = 0; l < LANES; l++) importance[l] = job->importance[k * bins + bin[l]];
            weight += importance * (V)((U)channels[(k + 1) * orders - 1][b] << 1 >> 1);
        }
        for (int64_t i = 0; i < dimension; i++) sums[i] += weight * places[i][b];
        sums[job->width] += weight;
    }
}

/* Moves the variables from a cube's own vertex along its edges, which are its first axes. On each,
 * exp(-rate tau) is linear in y, and falls from 1 to `ends` as tau goes from 0 to 1. */
static void along_edges(const Job *job, const int64_t *corners, const double *rates, const double *ends,
                        int64_t edges, Block *y, Block *variables, Weight *weights) {
    const double *own = job->vertices + corners[0] * job->variables;
    for (int b = 0; b < BLOCK; b++) {
        V total = splat(1), alpha[edges + 1];
        for (int64_t i = 0; i < edges; i++) {
            const V rise = (1 - ends[i]) * y[i][b], decay = ends[i] + rise;
            total += alpha[i] = logarithm(decay) * (-1 / rates[i]);
            weights[b].above *= rise, weights[b].below *= rates[i] * decay;
        }
        const V share = 1 / total;
        weights[b].above *= share;
        for (int64_t i = 0; i < edges; i++) weights[b].above *= share, alpha[i] *= share;
        for (int64_t j = 0; j < job->variables; j++) {
            V octaves = splat(0);
            for (int64_t i = 0; i < edges; i++)
                octaves += alpha[i] * (job->vertices[corners[1 + i] * job->variables + j] - own[j]);
            variables[j][b] *= power_of_two(octaves);
        }
    }
}

/* Samples the points from `first` to `last` of one cube's shifted lattice. */
static void sample(const Job *job, int64_t number, const Kernel *kernel, Block *slots, uint64_t seed, int64_t first,
                   int64_t last, Table *table) {
    const Cube *cube = job->cubes + number;
    const Subtraction *term = job->subtractions + cube->subtraction;
    const Axis *axes = job->axes + number * job->width;
    const int64_t dimension = cube->dimension, orders = job->orders - term->offset, count = term->z_terms * orders;
    const int64_t width = job->bins ? job->moments / LANES : 1, row_length = job->z_terms * job->orders * width;
    Transform transforms[dimension + 1];
    U lanes[dimension + 1];
    uint64_t position[dimension + 1], stride[dimension + 1], holders[job->variables];
    int64_t places[count];
    Block u[dimension + 1], y[dimension + 1], channels[count], index;
    V centres[job->width + 1];

    const int64_t *corners = job->corners ? job->corners + number * (1 + job->width) : NULL;
    const double *rates = corners ? job->rates + number * job->width : NULL;
    double norm = 1, apex[job->variables], ends[dimension + 1];
    int64_t edges = 0;
    for (int64_t j = 0; j < job->variables; j++)
        apex[j] = corners ? power_of_two(splat(job->vertices[corners[0] * job->variables + j]))[0] : job->apex[j];
    memset(holders, 0, sizeof holders), memset(centres, 0, sizeof centres);
    for (int64_t i = 0; i < dimension; i++) {
        const int64_t generator = job->generators[number * job->width + i];
        if (!axes[i].ray) ends[edges++] = power_of_two(splat(-rates[i] * LOG2_E))[0];
        norm *= prepare(axes + i, transforms + i);
        uint64_t step = fraction(1, generator, cube->lattice);
        position[i] = fraction(first, generator, cube->lattice) + mix(seed + i);
        for (int l = 0; l < LANES; l++) lanes[i][l] = l * step;
        stride[i] = fraction(LANES, generator, cube->lattice);
        for (int64_t j = 0; j < job->variables; j++) holders[j] |= (axes[i].ray >> j & 1) << i;
    }
    for (int p = 0; p < BLOCK * LANES; p++) index[p / LANES][p % LANES] = p;
    for (int64_t c = 0; c < count; c++) places[c] = (c / orders * job->orders + term->offset + c % orders) * width;
    const int64_t top = job->bins - 1 + (ONE_BITS >> (52 - BIN_BITS));
    const V limit = job->bins ? (V)((U){0} + ((uint64_t)top << (52 - BIN_BITS))) : splat(1);
    V lost = splat(0);

    for (int64_t left = last - first; left > 0; left -= BLOCK * LANES) {
        Weight weights[BLOCK];
        Block rho, factor;
        for (int b = 0; b < BLOCK; b++) {
            const V volume = keep((U)(index[b] < (double)left), splat(norm));
            Weight weight = {volume, splat(cube->weight), splat(cube->lattice), splat(1)};
            for (int64_t i = 0; i < dimension; i++) {
                const V place = (V)((lanes[i] + position[i]) >> 12 | ONE_BITS) - (1 - 0x1p-53);
                position[i] += stride[i];
                if (job->centres) u[i][b] = place;
                y[i][b] = coordinate(axes + i, transforms + i, place, &weight);
            }
            weights[b] = weight;
        }
        for (int64_t j = 0; j < job->variables; j++) {
            Block value;
            EACH(b) value[b] = splat(apex[j]);
            for (uint64_t rest = holders[j]; rest; rest &= rest - 1) EACH(b) value[b] *= y[__builtin_ctzll(rest)][b];
            EACH(b) slots[1 + j][b] = value[b];
        }
        if (edges) along_edges(job, corners, rates, ends, edges, y, slots + 1, weights);
        table->machine_code = evaluate(kernel, slots);
        EACH(b) factor[b] = weights[b].volume * weights[b].above / weights[b].below;
        expand(term, kernel->outputs, orders, slots, factor, channels);
        for (int b = 0; b < BLOCK; b++) {
            V check = slots[kernel->outputs[0]][b];
            rho[b] = check * job->scale;
            for (int64_t c = 0; c < count; c++) check += channels[c][b];
            const U finite = (U)(check - check == 0), damped = (U)(rho[b] >= limit), used = finite & ~damped;
            lost += keep(~(finite | damped), weights[b].volume);
            rho[b] = keep(used, rho[b]);
            for (int64_t c = 0; c < count; c++) channels[c][b] = keep(used, channels[c][b]);
        }
        if (job->centres) locate(job, term, dimension, rho, channels, u, centres);
        if (!job->bins)
            for (int64_t c = 0; c < count; c++) EACH(b) table->recent[places[c]] += channels[c][b];
        else if (job->moments == 8)
            deposit(8, rho, channels, count, places, row_length, table->recent);
        else
            deposit(16, rho, channels, count, places, row_length, table->recent);
    }
    table->lost += lost / (double)cube->lattice;
    for (int64_t i = 0; job->centres && i <= job->width; i++)
        job->centres[number * (job->width + 1) + i] += lane_sum(centres[i]);
}

/* result[value, slope, what binning and lost samples may have cost, sum of magnitudes][channel][point] */
static void contract(const Job *job, const Table *table, int64_t cubes, double *result) {
    const double lost = LOST_WEIGHT * lane_sum(table->lost) * job->slices / cubes;
    const int64_t count = job->z_terms * job->orders, width = job->moments / LANES, plane = count * job->points;
    Filled *end = table->filled;
    for (int64_t c = 0; c < count; c++) {
        for (int64_t bin = job->bins; bin--;) {
            const double *row = (const double *)(table->total + (bin * count + c) * width);
            /* The last two moments stand in for the first one that was not kept. */
            const double tail = magnitude(row[job->moments - 1]) + magnitude(row[job->moments - 2]);
            if (row[0] != 0) *end++ = (Filled){(const V *)row, bin, magnitude(row[0]), tail};
        }
        *end++ = (Filled){NULL};
    }
    for (int64_t point = 0; point < job->points; point++) {
        const V *values = (const V *)job->basis + 2 * point * job->bins * width, *slopes = values + job->bins * width;
        const Filled *bin = table->filled;
        for (int64_t c = 0; c < count; c++, bin++) {
            V value = job->bins ? splat(0) : table->total[c], slope = splat(0);
            double binning = 0, size = magnitude(lane_sum(value));
            for (; bin->moments; bin++) {
                const int64_t at = bin->number * width;
                V part = bin->moments[0] * values[at], change = bin->moments[0] * slopes[at];
                for (int64_t j = 1; j < width; j++)
                    part += bin->moments[j] * values[at + j], change += bin->moments[j] * slopes[at + j];
                value += part, slope += change;
                size += bin->size * *(const double *)(values + at);
                binning += bin->tail * job->neglected[point * job->bins + bin->number];
            }
            double *entry = result + c * job->points + point;
            entry[0] = lane_sum(value), entry[plane] = lane_sum(slope);
            entry[2 * plane] = lost ? binning + lost * size : binning, entry[3 * plane] = size;
        }
    }
}

/* Loads the kernels that the job's cubes use. Returns the slots that they need, or 0 if out of memory. */
static int64_t load_kernels(const Job *job, Kernel *kernels) {
    int64_t slots = 1;
    for (int64_t cube = 0; cube < job->cube_count; cube++) {
        const Subtraction *term = job->subtractions + job->cubes[cube].subtraction;
        Kernel *kernel = kernels + job->cubes[cube].subtraction;
        const int64_t plain = 2 + term->z_terms * term->eps_terms, outputs = plain + term->fraction_count;
        const int64_t orders = job->orders - term->offset;
        if (kernel->outputs) continue;
        if (!(kernel->outputs = malloc(outputs * sizeof(int32_t)))) return 0;
        for (int64_t i = 0; i < outputs; i++) {
            const int wanted = i == 0 || i >= plain || (i == 1 ? orders > 1 : (i - 2) % term->eps_terms < orders);
            kernel->outputs[i] = wanted ? term->outputs[i] : -1;
        }
        kernel->inputs = 1 + job->variables, kernel->output_count = outputs;
        if (!load(term->code, term->instructions, kernel)) return 0;
        if (kernel->slots > slots) slots = kernel->slots;
    }
    return slots;
}

static void sample_all(const Job *job, const Kernel *kernels, Block *slots, Table *table, int64_t shift,
                       int64_t shifts, double *result) {
    const int64_t batch = job->moments == 8 ? 65536 : 2048, size = 4 * job->z_terms * job->orders * job->points;
    for (int64_t end = shift + shifts; shift < end; shift++)
        for (int64_t number = 0, pending = 0; number < job->cube_count && !*job->stop; number++) {
            const Cube *cube = job->cubes + number;
            const int64_t stop = cube->lattice * (job->slice + 1) / job->slices;
            const uint64_t seed = mix(mix(cube->seed) + shift);
            for (int64_t first = cube->lattice * job->slice / job->slices; first < stop && !*job->stop; first += batch) {
                const int64_t last = first + batch < stop ? first + batch : stop;
                sample(job, number, kernels + cube->subtraction, slots, seed, first, last, table);
                if ((pending += last - first) >= batch) flush(table), pending = 0;
            }
            if (cube->closes) {
                flush(table), pending = 0;
                contract(job, table, cube->closes, result);
                memset(table->total, 0, 2 * table->vectors * sizeof(V));
                table->lost = splat(0), result += size;
            }
        }
}

/* The job's lattice rules for `shifts` random shifts, from number `shift` on, into result[shifts][groups][...].
 * Returns 0 if stopped or out of memory. */
int integrate(Job *job, int64_t shift, int64_t shifts, double *result) {
    const int64_t count = job->z_terms * job->orders;
    Table table = {.vectors = job->bins ? job->bins * count * job->moments / LANES : count};
    Kernel *kernels = calloc(job->subtraction_count, sizeof(Kernel));
    const int64_t slots = kernels ? load_kernels(job, kernels) : 0;
    const size_t bytes = 3 * table.vectors * sizeof(V);
    void *memory = NULL;
    table.filled = malloc((job->bins + 1) * count * sizeof(Filled));
    const int failed = !slots || !table.filled || posix_memalign(&memory, 64, bytes + slots * (sizeof(Block) + sizeof(V)));
    if (!failed) {
        table.recent = memset(memory, 0, bytes);
        table.total = table.recent + table.vectors, table.carry = table.total + table.vectors;
        Block *values = (Block *)(table.carry + table.vectors);
        EACH(b) values[0][b] = splat(1);
        const MachineCode code = translate(kernels, job->subtraction_count);
        sample_all(job, kernels, values, &table, shift, shifts, result);
        discard(code);
    }
    for (int64_t i = 0; kernels && i < job->subtraction_count; i++) free(kernels[i].steps), free(kernels[i].outputs);
    free(kernels), free(table.filled), free(memory);
    job->lanes = LANES, job->machine_code = table.machine_code;
    return !failed && !*job->stop;
}
