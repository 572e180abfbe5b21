"""The VEV of any operator: `calculation` takes its grids from `ftgrid.bare`, checks and renormalises them."""
