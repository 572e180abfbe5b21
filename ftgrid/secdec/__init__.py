"""The `pysecdec` engine, and scripts for stock pySecDec."""
