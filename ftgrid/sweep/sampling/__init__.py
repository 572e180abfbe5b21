"""This package samples cubes on randomly shifted lattices, for many values of z at once.

These are step 4 and "Where the samples go" of docs/method.md. A `sampler` cuts a problem into `blocks`, gives
each its `lattices` and `transforms`, and has runtime.c fill the `bins`.
"""
