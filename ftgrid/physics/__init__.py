"""From the grids of S and R to observables and quark masses."""
