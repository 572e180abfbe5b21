"""The matching coefficients of quark currents in the short-flow-time expansion.

`computation` gets the bare grids that `bare` names, `zeta` renormalises them, `running` evolves the result,
and `coefficients` holds `match`.
"""
