"""This package takes an integral from momentum space to Schwinger parameters, exactly and without I/O.

This is step 1 of docs/method.md. `translate` makes the forms of `form`, with `gaussian` and `prefactor`.
`heavy_loops`, `reduce` and `families` then do in closed form what they can, and `symmetry` and `scales`
examine what is left.
"""
