"""Series for small and large z = m²t, from the poles of the Laplace transform."""
