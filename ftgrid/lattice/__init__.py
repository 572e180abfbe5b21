"""From measurements on several lattices to a quark mass in the continuum."""
