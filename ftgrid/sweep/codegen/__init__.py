"""This package turns Schwinger forms into kernels: each integrand's arithmetic, as instructions.

This is "Kernels" of docs/method.md. `sums` goes through a definition's diagrams, `analysis` through a form's
cubes, and `kernel` writes their arithmetic with `expressions`. The outcome is an `integrand`.
"""
