"""The default engine: one set of samples, binned in X/T, serves every point of the grid."""
