"""Sector decomposition, and the subtraction of poles: what both engines and the series start from."""
