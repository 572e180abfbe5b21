"""Grids and the renormalised VEVs as text for other programs."""
