"""The second step from diagrams to a number: bare grids become finite MS-bar parts, at any order.

    diagrams → bare → renormalisation → vev, operators or matching

`orders` and `vevs` name the orders and their colour structures. `anomalous_dimensions` holds the one table,
from which `counterterms` makes a linear map. `bare_sums` applies that to grids, and `poles` checks that
nothing divergent is left.
"""
