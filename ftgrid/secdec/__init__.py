"""The only package that imports pySecDec."""
