"""From Schwinger forms to kernels: the arithmetic of each integrand, as instructions for the runtime."""
