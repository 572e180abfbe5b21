"""Feynman diagrams with flow lines: from the flow equations to definitions."""
