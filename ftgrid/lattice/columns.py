"""Which columns an observable is formed from."""

from collections.abc import Collection

NEEDED = {"r_a": ("S", "R"), "r_b": ("R", "R_light"), "r_c": ("S", "R")}
MEASURED = ("S", "R", "R_light", "r_a", "r_b", "r_c", "value")


def choose_columns(observable: str, present: Collection[str]) -> tuple[str, ...] | None:
    """The numerator and the denominator, or else the one column that holds their ratio.

    >>> choose_columns("r_c", ["t", "r_a"]), choose_columns("r_b", ["t", "S", "R"])
    (('r_a',), None)
    """
    choices = [
        NEEDED[observable],
        (observable,),
        ("r_a",) if observable == "r_c" else (observable,),
        ("value",),
    ]
    return next((names for names in choices if all(name in present for name in names)), None)


def missing_column(observable: str, present: Collection[str]) -> str:
    """What to say if `choose_columns` finds none."""
    missing = next(f"`{name}`" for name in NEEDED[observable] if name not in present)
    return f"{missing} is missing: {observable} needs {' and '.join(NEEDED[observable])}"
