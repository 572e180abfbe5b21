"""This package cuts a Schwinger form into sectors and extracts its poles, for both engines and the series.

These are steps 2 and 3 of docs/method.md. `decomposition` cuts along the normal fan that `polytopes` finds,
and `subtraction` turns each sector into finite `cubes`.
"""
