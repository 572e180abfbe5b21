"""This package decides how many samples each cube gets, which is "How many samples" of docs/method.md.

A `pilot` leads to a `plan`, which `coverage` checks. `refine` then adds the rounds of `production` until
their `tally` meets the `goal`.
"""
