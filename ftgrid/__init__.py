"""Gradient-flow loop integrals on a grid in m²t."""
