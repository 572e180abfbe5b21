"""This package is the default engine. One set of samples, binned in X/T, serves every point of the grid.

docs/method.md follows an integral through it. `codegen` turns a definition into a `problem` of cubes and
kernels, `sampling` evaluates those on lattices, and `allocation` decides how many samples each gets.
"""
