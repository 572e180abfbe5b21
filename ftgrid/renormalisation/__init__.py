"""The VEVs, their colour structures and their counterterms, for grids and series alike."""
