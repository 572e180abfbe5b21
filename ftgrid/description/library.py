"""The released import path of `ftgrid.description.api`."""

from ftgrid.description.api import Description, describe, list_integrals

__all__ = ["Description", "describe", "list_integrals"]
