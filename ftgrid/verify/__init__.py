"""Checks of finished grids against their files, fresh calculations and exact relations."""
