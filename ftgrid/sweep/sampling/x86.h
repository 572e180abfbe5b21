/* Turns a kernel's steps into AVX2 or AVX-512 machine code. That takes 0.1 microseconds a step, where a C compiler
 * takes 200, and the code runs three to four times as fast as the loop in kernel.h, which serves all other CPUs.
 * The encodings are those of the Intel 64 and IA-32 Architectures Software Developer's Manual, vol. 2, ch. 2. */

#if defined(__x86_64__) && defined(__FMA__) && LANES >= 4

#include <stddef.h>
#include <sys/mman.h>

#define REGISTERS (4 * LANES - 2) /* that hold values; the last two are scratch */
#define BYTES_PER_STEP 160        /* at most: four spills, three loads, and the arithmetic */
#define NEVER INT32_MAX

enum { PRODUCT = REGISTERS, CONSTANT };
/* The opcode map, times 256, and the opcode. */
enum { LOAD = 0x128, STORE = 0x129, ADD = 0x158, MULTIPLY = 0x159, SUBTRACT = 0x15c, DIVIDE = 0x15e };
enum { BROADCAST = 0x219, MULTIPLY_ADD = 0x2b8, MULTIPLY_SUBTRACT = 0x2ba };
/* A vector register, or memory behind one of the function's arguments: rdi, rsi and rdx. */
enum { IN_REGISTER = 0, IN_SLOTS = 7, IN_STEPS = 6, IN_SPILLED = 2 };
typedef struct {
    int base;
    int32_t place; /* the register's number, or the distance in bytes */
} Operand;

typedef struct {
    uint8_t *at;
    const Kernel *kernel;
    int32_t *register_of; /* by slot, or -1 */
    struct {
        int32_t slot, next_use, saved;
    } holds[REGISTERS];
} Writer;

/* `opcode target, source, last`. An instruction without a `source` takes 0. Steps hold single doubles. */
static void encode(Writer *w, int opcode, int target, int source, Operand last) {
    const int scalar = last.base == IN_STEPS && opcode != BROADCAST;
    if (scalar && LANES == 4) { /* AVX2 cannot broadcast on the way */
        encode(w, BROADCAST, CONSTANT, 0, last);
        last = (Operand){IN_REGISTER, CONSTANT};
    }
    const int rm = last.base ? last.base : last.place;
    const int extensions = (~target & 8) << 4 | (~rm & 16) << 2 | (~rm & 8) << 2 | opcode >> 8;
    if (LANES == 8) { /* EVEX.512.66.W1 */
        *w->at++ = 0x62, *w->at++ = extensions | (~target & 16);
        *w->at++ = 0x85 | (~source & 15) << 3, *w->at++ = 0x40 | scalar << 4 | (~source & 16) >> 1;
    } else { /* VEX.256.66 */
        *w->at++ = 0xc4, *w->at++ = extensions;
        *w->at++ = (opcode != BROADCAST) << 7 | (~source & 15) << 3 | 0x05;
    }
    *w->at++ = opcode & 255, *w->at++ = (last.base ? 0x80 : 0xc0) | (target & 7) << 3 | (rm & 7);
    if (last.base) memcpy(w->at, &last.place, 4), w->at += 4;
}

static Operand in_register(int number) { return (Operand){IN_REGISTER, number}; }

static Operand in_memory(const Writer *w, int32_t slot) {
    return slot < w->kernel->inputs ? (Operand){IN_SLOTS, slot * sizeof(Block)} : (Operand){IN_SPILLED, slot * sizeof(V)};
}

/* Gives `slot` the register whose value is next used last (Belady's rule). It is kept until its use is noted. */
static int claim(Writer *w, int32_t slot, int saved) {
    int best = 0;
    for (int r = 1; r < REGISTERS && w->holds[best].next_use != NEVER; r++)
        if (w->holds[r].next_use > w->holds[best].next_use) best = r;
    const int32_t old = w->holds[best].slot;
    if (old >= 0 && w->register_of[old] == best) {
        w->register_of[old] = -1;
        if (w->holds[best].next_use != NEVER && !w->holds[best].saved) encode(w, STORE, best, 0, in_memory(w, old));
    }
    w->holds[best].slot = slot, w->holds[best].next_use = -1, w->holds[best].saved = saved;
    return w->register_of[slot] = best;
}

static int fetch(Writer *w, int32_t slot) {
    if (w->register_of[slot] < 0) {
        const int claimed = claim(w, slot, 1);
        encode(w, LOAD, claimed, 0, in_memory(w, slot));
    }
    w->holds[w->register_of[slot]].next_use = -1;
    return w->register_of[slot];
}

/* `next` tells when the step's a, b, c and result are used again. */
static void write_step(Writer *w, int64_t number, const int32_t *next) {
    const Step *step = w->kernel->steps + number;
    const Operand k = {IN_STEPS, number * sizeof(Step) + offsetof(Step, k)};
    const Operand n = {IN_STEPS, number * sizeof(Step) + offsetof(Step, n)};
    const int32_t slots[] = {step->a, step->b, step->c, step->result};
    const int a = fetch(w, step->a), b = step->b ? fetch(w, step->b) : 0, c = step->c ? fetch(w, step->c) : 0;
    int result;
    if (step->c && next[2] == NEVER && step->c != step->a && step->c != step->b) { /* add up in place */
        w->register_of[step->c] = -1, w->register_of[step->result] = result = c;
        w->holds[c].slot = step->result, w->holds[c].saved = 0;
    } else
        result = claim(w, step->result, 0);

    int left = a; /* the product is left * right */
    Operand right = step->b ? in_register(b) : k;
    if (step->b && step->k != 1) encode(w, MULTIPLY, left = PRODUCT, a, k);
    if (step->inverse) {
        encode(w, MULTIPLY, PRODUCT, a, k);
        encode(w, LOAD, result, 0, in_memory(w, 0));
        encode(w, DIVIDE, result, result, in_register(PRODUCT));
    } else if (!step->b && step->c && step->n == 1 && (step->k == 1 || step->k == -1))
        encode(w, step->k == 1 ? ADD : SUBTRACT, result, c, in_register(a)); /* adders are units of their own */
    else if (!step->n)
        encode(w, MULTIPLY, result, left, right);
    else {
        const int unit = step->c && (step->n == 1 || step->n == -1);
        if (!step->c)
            encode(w, BROADCAST, result, 0, n);
        else if (!unit)
            encode(w, MULTIPLY, result, c, n);
        else if (result != c)
            encode(w, LOAD, result, 0, in_register(c));
        encode(w, unit && step->n < 0 ? MULTIPLY_SUBTRACT : MULTIPLY_ADD, result, left, right);
    }
    for (int j = 0; j < 4; j++)
        if (w->register_of[slots[j]] >= 0 && (slots[j] || !j)) w->holds[w->register_of[slots[j]]].next_use = next[j];
}

/* Returns the end of the code, or NULL if out of memory. */
static uint8_t *write_kernel(const Kernel *kernel, uint8_t *start) {
    int32_t(*next)[4] = malloc((kernel->count + kernel->slots) * sizeof *next);
    if (!next) return NULL;
    int32_t *upcoming = next[kernel->count];
    Writer w = {start, kernel, upcoming + kernel->slots, {{0}}};
    for (int64_t slot = 0; slot < kernel->slots; slot++) upcoming[slot] = NEVER, w.register_of[slot] = -1;
    for (int r = 0; r < REGISTERS; r++) w.holds[r].slot = -1, w.holds[r].next_use = NEVER;
    for (int64_t i = 0; i < kernel->output_count; i++)
        if (kernel->outputs[i] >= 0) upcoming[kernel->outputs[i]] = kernel->count;
    for (int64_t i = kernel->count; i--;) {
        const Step *step = kernel->steps + i;
        const int32_t slots[] = {step->a, step->b, step->c, step->result};
        for (int j = 0; j < 4; j++) next[i][j] = upcoming[slots[j]];
        for (int j = 0; j < 4; j++) upcoming[slots[j]] = j < 3 ? i : NEVER;
    }
    memcpy(w.at, "\xf3\x0f\x1e\xfa", 4), w.at += 4; /* endbr64 */
    for (int64_t i = 0; i < kernel->count; i++) write_step(&w, i, next[i]);
    for (int64_t i = 0; i < kernel->output_count; i++) {
        const int32_t slot = kernel->outputs[i];
        if (slot < kernel->inputs) continue;
        const int held = w.register_of[slot];
        if (held < 0) encode(&w, LOAD, PRODUCT, 0, in_memory(&w, slot));
        encode(&w, STORE, held < 0 ? PRODUCT : held, 0, (Operand){IN_SLOTS, slot * sizeof(Block)});
    }
    *w.at++ = 0xc3; /* ret */
    free(next);
    return w.at;
}

typedef struct {
    void *start;
    size_t bytes;
} MachineCode;

/* Sets `native` of the kernels that are loaded. If the system allows no new code, they stay as they are. */
static MachineCode translate(Kernel *kernels, int64_t count) {
    MachineCode code = {NULL, 0};
    for (int64_t i = 0; i < count; i++) code.bytes += (kernels[i].count + kernels[i].output_count + 1) * BYTES_PER_STEP;
    uint8_t *at = mmap(NULL, code.bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (at == MAP_FAILED) return code;
    code.start = at;
    for (int64_t i = 0; i < count && at; i++)
        if (kernels[i].steps) kernels[i].native = (void *)at, at = write_kernel(kernels + i, at);
    if (!at || mprotect(code.start, code.bytes, PROT_READ | PROT_EXEC))
        for (int64_t i = 0; i < count; i++) kernels[i].native = NULL;
    return code;
}

static void discard(MachineCode code) {
    if (code.start) munmap(code.start, code.bytes);
}

#else

typedef int MachineCode;
static MachineCode translate(Kernel *kernels, int64_t count) { return 0; }
static void discard(MachineCode code) {}

#endif
