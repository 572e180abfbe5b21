"""From momentum space to Schwinger parameters, in exact arithmetic and without I/O."""
