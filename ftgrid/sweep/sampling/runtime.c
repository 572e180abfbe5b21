/* Samples cubes on shifted rank-1 lattices, adds each weight to Chebyshev moments in a bin of rho = X/T,
 * and contracts the bins with exp(-z rho) for every z. This is step 4 of docs/method.md. */

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "vector.h"
#include "kernel.h"
#include "wide.h"
#include "x86.h"
#include "transform.h"
#include "job.h"
#include "weights.h"
#include "table.h"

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

/* Moves the points from a cube's own vertex along its edges, which are its first axes. On each,
 * exp(-rate tau) is linear in y, and falls from 1 to `ends` as tau goes from 0 to 1. */
static void along_edges(const Job *job, const int64_t *corners, const double *rates, const double *ends,
                        int64_t edges, Points *points) {
    for (int b = 0; b < BLOCK; b++) {
        Weight *weight = points->weights + b;
        V total = splat(1), alpha[edges + 1];
        for (int64_t i = 0; i < edges; i++) {
            const V rise = (1 - ends[i]) * points->y[i][b], decay = ends[i] + rise;
            total += alpha[i] = logarithm(decay) * (-1 / rates[i]);
            weight->above *= rise, weight->below *= rates[i] * decay;
        }
        const V share = 1 / total;
        weight->above *= share;
        for (int64_t i = 0; i < edges; i++) weight->above *= share, alpha[i] *= share;
        for (int64_t j = 0; j < job->variables; j++) {
            V octaves = splat(0);
            for (int64_t i = 0; i < edges; i++)
                octaves += alpha[i] * (job->vertices[corners[1 + i] * job->variables + j] - points->vertex[j]);
            points->octaves[j][b] = octaves;
        }
    }
}

/* Samples the points from `first` to `last` of one cube's shifted lattice. */
static void sample(Job *job, int64_t number, const Kernel *kernel, Block *slots, uint64_t seed, int64_t first,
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
    Block u[dimension + 1], y[dimension + 1], octaves[job->variables], channels[count], index;

    const int64_t *corners = job->corners ? job->corners + number * (1 + job->width) : NULL;
    const double *rates = corners ? job->rates + number * job->width : NULL;
    const double *vertex = job->vertices + (corners ? corners[0] * job->variables : 0);
    double norm = 1, at_vertex[job->variables], ends[dimension + 1];
    int64_t edges = 0;
    for (int64_t j = 0; j < job->variables; j++) at_vertex[j] = fabs(vertex[j]) < 1000 ? exp2(vertex[j]) : NAN;
    memset(holders, 0, sizeof holders);
    for (int64_t i = 0; i < dimension; i++) {
        const int64_t generator = job->generators[number * job->width + i];
        if (!axes[i].ray) ends[edges++] = exp(-rates[i]);
        norm *= prepare(axes + i, transforms + i);
        uint64_t step = fraction(1, generator, cube->lattice);
        position[i] = fraction(first, generator, cube->lattice) + mix(seed + i);
        for (int l = 0; l < LANES; l++) lanes[i][l] = l * step;
        stride[i] = fraction(LANES, generator, cube->lattice);
        for (int64_t j = 0; j < job->variables; j++) holders[j] |= (axes[i].ray >> j & 1) << i;
    }
    for (int p = 0; p < BLOCK * LANES; p++) index[p / LANES][p % LANES] = p;
    for (int64_t c = 0; c < count; c++) places[c] = (c / orders * job->orders + term->offset + c % orders) * width;
    Points points = {vertex, at_vertex, holders, y, edges ? octaves : NULL};
    Samples samples = {.channels = channels};

    for (int64_t left = last - first; left > 0; left -= BLOCK * LANES) {
        for (int b = 0; b < BLOCK; b++) {
            const V volume = keep((U)(index[b] < (double)left), splat(norm));
            Weight weight = {volume, splat(cube->weight), splat(cube->lattice), splat(1)};
            for (int64_t i = 0; i < dimension; i++) {
                const V place = (V)((lanes[i] + position[i]) >> 12 | ONE_BITS) - (1 - 0x1p-53);
                position[i] += stride[i];
                if (job->centres) u[i][b] = place;
                y[i][b] = coordinate(axes + i, transforms + i, place, &weight);
            }
            points.weights[b] = weight;
        }
        if (edges) along_edges(job, corners, rates, ends, edges, &points);
        weigh(job, term, kernel, &points, slots, &samples);
        align(job, table, &samples, count);
        for (int64_t c = 0; job->absolute && c < count; c++) EACH(b) channels[c][b] = absolute(channels[c][b]);
        if (term->fraction_count) note_roots(&samples, count, table);
        if (job->centres) locate(job, term, dimension, samples.rho, channels, u, table->centres);
        if (!job->bins)
            for (int64_t c = 0; c < count; c++) EACH(b) table->recent[places[c]] += channels[c][b];
        else if (job->moments == 8)
            deposit(8, job->bin_bits, samples.rho, channels, count, places, row_length, table->recent);
        else
            deposit(16, job->bin_bits, samples.rho, channels, count, places, row_length, table->recent);
    }
}

/* Writes what a table holds as result number `number`, and empties it. */
static void finish(const Job *job, Table *table, int64_t number, double *results) {
    flush(table);
    contract(job, table, results + number * 4 * job->z_terms * job->orders * job->points);
    for (int64_t i = 0; job->centres && i <= job->width; i++)
        job->centres[number * (job->width + 1) + i] = lane_sum(table->centres[i]);
    job->units[number] = table->unit;
    memset(table->total, 0, (2 * table->vectors + 2 + job->width + 1) * sizeof(V));
    table->unit = 0, table->level = EMPTY;
}

/* Loads the kernels that the job's cubes use. Returns the blocks of memory that they need, or 0 if out of memory. */
static int64_t load_kernels(const Job *job, Kernel *kernels) {
    int64_t blocks = 1;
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
        /* Each slot has a block and a spare vector. Wide numbers need two blocks for each output besides. */
        const int64_t needed = 2 + kernel->slots + kernel->slots / BLOCK + 2 * outputs;
        if (needed > blocks) blocks = needed;
    }
    return blocks;
}

static void sample_all(Job *job, const Kernel *kernels, Block *slots, Table *table, int64_t shift,
                       int64_t shifts, double *result) {
    const int64_t batch = job->moments == 8 ? 65536 : 2048;
    for (int64_t end = shift + shifts, finished = 0; shift < end; shift++)
        for (int64_t number = 0, pending = 0; number < job->cube_count && !*job->stop; number++) {
            const Cube *cube = job->cubes + number;
            const int64_t stop = cube->lattice * (job->slice + 1) / job->slices;
            const uint64_t seed = mix(mix(cube->seed) + shift);
            for (int64_t first = cube->lattice * job->slice / job->slices; first < stop && !*job->stop; first += batch) {
                const int64_t last = first + batch < stop ? first + batch : stop;
                sample(job, number, kernels + cube->subtraction, slots, seed, first, last, table);
                if ((pending += last - first) >= batch) flush(table), pending = 0;
            }
            if (cube->closes) finish(job, table, finished++, result), pending = 0;
        }
}

/* The job's lattice rules for `shifts` random shifts, from number `shift` on, into result[shifts][groups][...].
 * Returns 0 if stopped or out of memory. */
int integrate(Job *job, int64_t shift, int64_t shifts, double *result) {
    const int64_t count = job->z_terms * job->orders;
    Table table = {.vectors = job->bins ? job->bins * count * job->moments / LANES : count, .level = EMPTY};
    Kernel *kernels = calloc(job->subtraction_count, sizeof(Kernel));
    const int64_t blocks = kernels ? load_kernels(job, kernels) : 0;
    const size_t bytes = (3 * table.vectors + 2 + job->width + 1) * sizeof(V);
    void *memory = NULL;
    table.filled = malloc((job->bins + 1) * count * sizeof(Filled));
    const int failed = !blocks || !table.filled || posix_memalign(&memory, 64, bytes + blocks * sizeof(Block));
    if (!failed) {
        table.recent = memset(memory, 0, bytes);
        table.total = table.recent + table.vectors, table.carry = table.total + table.vectors;
        table.roots = table.carry + table.vectors, table.centres = table.roots + 2;
        Block *values = (Block *)(table.centres + job->width + 1);
        EACH(b) values[0][b] = splat(1);
        const MachineCode code = translate(kernels, job->subtraction_count);
        sample_all(job, kernels, values, &table, shift, shifts, result);
        discard(code);
    }
    for (int64_t i = 0; kernels && i < job->subtraction_count; i++) free(kernels[i].steps), free(kernels[i].outputs);
    free(kernels), free(table.filled), free(memory);
    job->lanes = LANES;
    return !failed && !*job->stop;
}
