/* Shared by the runtime and the generated kernels. The compiler's command line defines LANES. */

typedef double V __attribute__((vector_size(8 * LANES)));

/* Vectors that are worked on side by side, to hide the latency of each operation. */
#define BLOCK 4

typedef void Kernel(const V (*restrict x)[BLOCK], V (*restrict out)[BLOCK]);
