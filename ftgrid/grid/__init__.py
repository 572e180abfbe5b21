"""Grids: their contents, their files and their interpolation."""
