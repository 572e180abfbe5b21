"""Pictures of grids, predictions and mass fits, as matplotlib figures."""
