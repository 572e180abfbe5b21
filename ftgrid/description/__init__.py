"""What `ftgrid list` and `ftgrid show` tell, as data and as text."""
