"""The first step from diagrams to a number: the bare grids of an operator, with or without legs.

    diagrams → bare → renormalisation → vev, operators or matching

`integration` derives the sums of one number of loops and integrates them into a folder. `cache` keeps such
folders for operators whose grids do not ship.
"""
