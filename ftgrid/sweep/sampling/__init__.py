"""Sampling on randomly shifted lattices, for many values of z at once."""
