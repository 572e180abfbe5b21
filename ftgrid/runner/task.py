"""One grid to be made, and the checks of its settings."""

import math
import numbers
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from decimal import Context as Arithmetic
from decimal import Decimal, localcontext
from importlib import import_module
from pathlib import Path
from typing import Any, cast

from ftgrid.definition.model import Definition
from ftgrid.engine import MAX_ORDER, Engine, Request
from ftgrid.errors import InputError

ENGINES = {"sweep": "ftgrid.sweep.engine", "pysecdec": "ftgrid.secdec.engine"}
DEFAULT_SEED = 0
MAX_POINTS = 100_000
MIN_Z, MAX_Z = 1e-30, 1e30

Integral = str | Path | Definition


@dataclass(frozen=True)
class Task:
    """All that decides the numbers of one grid."""

    definition: Definition
    engine_name: str
    request: Request

    @property
    def name(self) -> str:
        return self.definition.name

    @property
    def engine(self) -> Engine:
        return cast(Engine, import_module(ENGINES[self.engine_name]))

    def grid_path(self, output_dir: Path) -> Path:
        return output_dir / f"{self.name}.h5"


def make_tasks(
    integrals: Iterable[Integral],
    *,
    m2t: Iterable[float] | float | None = None,
    points: int | None = None,
    min: float | None = None,
    max: float | None = None,
    order: int = 0,
    epsrel: float | None = None,
    epsabs: float | None = None,
    engine: str = "sweep",
    seed: int = DEFAULT_SEED,
    set: Mapping[str, object] | None = None,
) -> list[Task]:
    """Check the settings and read the definitions. An integral that is named twice is computed once."""
    if engine not in ENGINES:
        raise InputError(f"unknown engine {engine!r}: choose {' or '.join(ENGINES)}")
    if m2t is None:
        zs = log_spaced(points, min, max)
    elif (points, min, max) == (None, None, None):
        zs = _listed(m2t)
    else:
        raise InputError("m2t lists the points itself, so it does not go with points, min or max")
    order = whole_number("order", order, -MAX_ORDER, MAX_ORDER)
    seed = whole_number("seed", seed, 0, 2**63 - 1)
    goal = None if epsrel is None else real_number("epsrel", epsrel, 1e-30, 1)
    floor = 0.0 if epsabs is None else real_number("epsabs", epsabs, 0, 1e300)
    return [
        Task(definition, engine, Request(zs, order, goal or _default_goal(definition, engine), seed, floor))
        for definition in _definitions(integrals, set or {})
    ]


def log_spaced(points: int | None, low: float | None, high: float | None) -> tuple[float, ...]:
    """Points from `low` to `high`, rounded from decimal arithmetic so that every CPU gets the same bits.

    >>> log_spaced(5, 0.01, 100)
    (0.01, 0.1, 1.0, 10.0, 100.0)
    """
    low = 2.0**-11 if low is None else real_number("min", low, MIN_Z, MAX_Z)
    high = 2.0**11 if high is None else real_number("max", high, MIN_Z, MAX_Z)
    points = (1 if low == high else 200) if points is None else whole_number("points", points, 1, MAX_POINTS)
    if low > high:
        raise InputError(f"min ({low:g}) is above max ({high:g})")
    if points == 1:
        if low < high:
            raise InputError("one point cannot include both min and max: name it with m2t")
        return (low,)
    with localcontext(Arithmetic(prec=40)):
        first = Decimal(low)
        step = (Decimal(high) / first) ** (Decimal(1) / (points - 1))
        zs = tuple(float(first * step**index) for index in range(points))
    if len(set(zs)) < points:
        raise InputError(f"min ({low:g}) and max ({high:g}) leave no room for {points} distinct points")
    return zs


def whole_number(name: str, value: Any, low: int, high: int) -> int:
    if not isinstance(value, numbers.Integral) or not low <= int(value) <= high:
        raise InputError(f"{name} must be a whole number from {low} to {high}, not {value!r}")
    return int(value)


def real_number(name: str, value: Any, low: float, high: float) -> float:
    try:
        number = float(value)
    except (TypeError, ValueError, OverflowError):
        number = math.nan
    if not low <= number <= high:
        kind = "positive number" if low > 0 else "number"
        raise InputError(f"{name} must be a {kind} from {low:g} to {high:g}, not {value}")
    return number


def _listed(m2t: Iterable[float] | float) -> tuple[float, ...]:
    values = [*m2t] if isinstance(m2t, Iterable) and not isinstance(m2t, str) else [m2t]
    if not 0 < len(values) <= MAX_POINTS:
        raise InputError(f"m2t must list from 1 to {MAX_POINTS} points, not {len(values)}")
    zs = tuple(real_number("m2t", value, MIN_Z, MAX_Z) for value in values)
    # Dropping a repeated point would shift the columns that the caller expects.
    commonest, count = Counter(zs).most_common(1)[0]
    if count > 1:
        raise InputError(f"m2t lists {commonest:g} more than once")
    return zs


def _default_goal(definition: Definition, engine: str) -> float:
    if definition.loops >= 3:
        return 1e-5
    return 1e-10 if engine == "sweep" else 1e-8


def _read(integrals: Iterable[Integral], scan: Mapping[str, object]) -> Iterator[Definition]:
    # Batch jobs are handed their definitions, and never need the reader.
    from ftgrid.definition.recall import definitions_of

    if not isinstance(scan, Mapping):
        raise InputError(f"set must map the names of constants to their values, not be {scan!r}")
    if not scan:
        yield from definitions_of(integrals)
        return
    from ftgrid.definition.files.assignments import scanned
    from ftgrid.definition.reader import read_text

    for definition in definitions_of(integrals):
        for assigned in scanned(scan):
            yield read_text(definition.text, definition.name, assigned)


def _definitions(integrals: Iterable[Integral], scan: Mapping[str, object]) -> list[Definition]:
    by_file: dict[str, Definition] = {}
    for definition in _read(integrals, scan):
        # Some file systems ignore the letter case.
        earlier = by_file.setdefault(definition.name.casefold(), definition)
        if earlier.digest != definition.digest:
            raise InputError(f"two different integrals would be written to {earlier.name}.h5: rename one")
    if not by_file:
        raise InputError("no integral is named")
    return [*by_file.values()]
