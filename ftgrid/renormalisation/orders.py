"""The names of the orders in αs. Everywhere else an order is its index: the power of αs beyond LO."""

from ftgrid.errors import InputError

NLO, NNLO = 1, 2


def order_name(order: int) -> str:
    """The name of an order, as options and JSON keys spell it.

    >>> [order_name(order) for order in range(4)]
    ['lo', 'nlo', 'nnlo', 'n3lo']
    """
    return f"n{order}lo" if order > NNLO else "n" * order + "lo"


def order_names(highest: int, lowest: int = 0) -> tuple[str, ...]:
    """The names of the orders from `lowest` through `highest`."""
    return tuple(order_name(order) for order in range(lowest, highest + 1))


def order_number(pt_order: str, highest: int, lowest: int = 0) -> int:
    """The index of a user's order, which must be one of those from `lowest` through `highest`."""
    names = order_names(highest, lowest)
    if not isinstance(pt_order, str) or pt_order.lower() not in names:
        raise InputError(f"pt_order must be one of {', '.join(names)}, not {pt_order!r}")
    return lowest + names.index(pt_order.lower())
