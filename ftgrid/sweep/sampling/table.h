/* The bins in rho = X/T: adding samples to their Chebyshev moments, and contracting these with exp(-z rho). */

#define MAX_MOMENTS 16
#define UNIT_STEP 512      /* between the units of a table, whose largest weights are so within 2^256 of 1 */
#define UNDERFLOW_BITS 990 /* what underflows in up to 2^31 samples stays this far below 1, or below the largest */
#define EMPTY INT32_MIN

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
    V *roots;       /* [2]: the sums of |weight root| and of |weight|; they follow `carry` in memory */
    V *centres;     /* [width + 1]: see `Job`; they follow `roots` */
    int64_t unit;   /* all these numbers are to be multiplied by 2^unit */
    int64_t level;  /* the exponent of the largest block of samples so far, or EMPTY */
} Table;

/* Brings a table and a block of samples to a common unit, which follows the largest weights. */
static void align(const Job *job, Table *table, Samples *samples, int64_t count) {
    if (!samples->size || !isfinite(samples->size)) return;
    const int64_t level = samples->exponent + ilogb(samples->size);
    if (level > table->level) {
        const int64_t unit = UNIT_STEP * llround((double)level / UNIT_STEP);
        if (unit != table->unit && table->level != EMPTY) {
            const double factor = ldexp(1, table->unit - unit);
            for (V *entry = table->recent; entry <= table->centres + job->width; entry++) *entry *= factor;
        }
        table->unit = unit, table->level = level;
    }
    if (samples->exponent == table->unit) return;
    /* The factor may be out of range itself, so it is applied in two halves. */
    const int64_t change = samples->exponent - table->unit;
    const double first = ldexp(1, change / 2), second = ldexp(1, change - change / 2);
    for (V *weight = samples->channels[0]; weight < samples->channels[count]; weight++)
        *weight = *weight * first * second;
}

/* Adds a block of samples to the sums that give the mean size of their `root`. */
static void note_roots(const Samples *samples, int64_t count, Table *table) {
    for (int64_t c = 0; c < count; c++)
        for (int b = 0; b < BLOCK; b++) {
            const V size = absolute(samples->channels[c][b]);
            table->roots[0] += size * absolute(samples->root[b]), table->roots[1] += size;
        }
}

INLINE U bin_of(V rho, int bits) { return ~(U)(rho < 1) & ((((U)rho - ONE_BITS) >> (52 - bits)) + 1); }

/* Adds a block of samples to their bins. Channel c goes to `places[c]` in a bin's row. */
INLINE void deposit(const int moments, int bits, const V *rho, Block *channels, const int64_t count,
                    const int64_t *places, int64_t row_length, V *restrict table) {
    const int width = moments / LANES;
    volatile union { U all[BLOCK]; uint64_t lane[BLOCK][LANES]; } rows;
    EACH(b) rows.all[b] = bin_of(rho[b], bits) * row_length;
    for (int b = 0; b < BLOCK; b++) {
        V chebyshev[MAX_MOMENTS];
        chebyshev[0] = splat(1);
        chebyshev[1] =
            choose((U)(rho[b] < 1), 2 * rho[b] - 1, 2 * (V)(((U)rho[b] << bits & MANTISSA) | ONE_BITS) - 3);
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
        const U bin = bin_of(rho[b], job->bin_bits);
        V weight = splat(0);
        for (int64_t k = 0; k < term->z_terms; k++) {
            V importance;
            UNROLLED for (int l = 0; l < LANES; l++) importance[l] = job->importance[k * bins + bin[l]];
            weight += importance * absolute(channels[(k + 1) * orders - 1][b]);
        }
        for (int64_t i = 0; i < dimension; i++) sums[i] += weight * places[i][b];
        sums[job->width] += weight;
    }
}

/* result[value, slope, what binning, underflow and roots may have cost, sum of magnitudes][channel][point] */
static void contract(const Job *job, const Table *table, double *result) {
    const int64_t excess = table->level > table->unit ? table->level - table->unit : 0;
    const double underflow = table->level == EMPTY ? 0 : ldexp(1, excess - UNDERFLOW_BITS);
    const double rooted = lane_sum(table->roots[1]);
    const double rounding = rooted ? 0x1p-52 * lane_sum(table->roots[0]) / rooted : 0;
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
            entry[2 * plane] = binning + underflow + rounding * size, entry[3 * plane] = size;
        }
    }
}
