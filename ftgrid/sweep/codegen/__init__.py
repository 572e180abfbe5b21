"""From sectors to machine code: the kernels as C, the runtime that samples them, and their compilation."""
