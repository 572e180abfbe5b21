"""The layout of series files, and the series of S̄ and R̄ that ship with ftgrid."""

import io
from functools import cache
from pathlib import Path

import h5py
import numpy as np

from ftgrid.errors import InputError
from ftgrid.expansion.series import DIRECTION, VEVS, IntegralSeries, Series, VevSeries
from ftgrid.system.files import write_atomically
from ftgrid.system.resources import shipped
from ftgrid.version import __version__

FORMAT_VERSION = 1
_TEXTS = ("name", "definition", "digest", "limit")
_ARRAYS = ("order", "power", "value", "error")
_FORMULAS = {
    IntegralSeries: "(4 pi)^(L d/2) integral at t = 1 = sum value[k, p, j] eps^order[k] z^power[p] log(z)^j",
    VevSeries: "t Sbar/mbar or t^2 Rbar = -Nc/(8 pi^2) sum value[n, p, i, j] (CF alpha_s/pi)^n z^power[p] "
    "Lt^i Lm^j, with z = mbar^2 t, Lt = log(2 mu^2 t) + EulerGamma, Lm = log(mu^2/mbar^2)",
}


def file_name(name: str, limit: str) -> str:
    return f"{name}-{limit}.h5"


@cache
def shipped_series(name: str, limit: str) -> VevSeries:
    """The renormalised series of "S" or "R" for "small" or "large" z.

    They continue those of Takaura et al. (2025), eqs. D.1–D.12.

    >>> print(shipped_series("S", "large").at(32).nlo.round(8))
    [0.06628054]

    Args:
        name: "S" or "R".
        limit: "small" or "large".
    """
    if name not in VEVS or limit not in DIRECTION:
        raise InputError(f"series ship for S and R at small and large z, not for {name!r} at {limit!r} z")
    return VevSeries(**vars(read_series(shipped("grids/vev/series") / file_name(name, limit))))


def write_series(series: Series, path: str | Path) -> None:
    """Write `series`, whole or not at all."""
    image = io.BytesIO()
    with h5py.File(image, "w") as file:
        for name in _ARRAYS:
            file[name] = getattr(series, name)
        file.attrs.update({name: getattr(series, name) for name in _TEXTS}, exact=series.exact)
        file.attrs.update(series_format_version=FORMAT_VERSION, ftgrid_version=__version__)
        file.attrs["formula"] = _FORMULAS[type(series)]
    write_atomically(path, image.getvalue())


def store_series(series: Series, path: Path, force: bool = False) -> str | None:
    """Write `series`, unless the file there is worth more and there is no `force`; then say why it stays."""
    if path.exists() and not force and (reason := _worth_keeping(path, series)):
        return reason
    write_series(series, path)
    return None


def _worth_keeping(path: Path, series: Series) -> str | None:
    try:
        old = read_series(path)
    except InputError as error:
        return str(error)
    if (old.digest, old.limit) != (series.digest, series.limit):
        return f"{path} holds the series of another definition"
    if len(old.power) > len(series.power):
        return f"{path} already holds {len(old.power)} terms"
    if old.order[-1] > series.order[-1]:
        return f"{path} already reaches order ε^{old.order[-1]}"
    return None


def read_series(path: str | Path) -> IntegralSeries | VevSeries:
    """Read a file that `ftgrid expand` wrote.

    >>> write_series(shipped_series("R", "small"), "R-small.h5")
    >>> read_series("R-small.h5").power[:3]
    array([0., 1., 2.])

    Args:
        path: The HDF5 file.
    """
    try:
        image = io.BytesIO(Path(path).read_bytes())
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None
    try:
        with h5py.File(image, "r") as file:
            if (version := file.attrs.get("series_format_version")) is None:
                raise InputError(f"{path} is an HDF5 file, but holds no series of ftgrid")
            if version > FORMAT_VERSION:
                raise InputError(f"{path} has the newer series format {version}: upgrade ftgrid")
            fields = {name: file[name][()] for name in _ARRAYS} | {name: file.attrs[name] for name in _TEXTS}
            kind = VevSeries if fields["value"].ndim == 4 else IntegralSeries
            return _checked(kind(**fields, exact=bool(file.attrs["exact"])))
    except (OSError, KeyError, ValueError, TypeError, AttributeError, RuntimeError) as error:
        raise InputError(f"{path} is truncated, damaged or no HDF5 file: {error}") from None


def _checked(series: IntegralSeries | VevSeries) -> IntegralSeries | VevSeries:
    shape = series.value.shape
    fits = len(shape) in (3, 4) and series.error.shape == shape
    if not (fits and shape[:2] == series.order.shape + series.power.shape and series.limit in DIRECTION):
        raise ValueError("its datasets do not fit each other")
    if not np.isfinite(series.value + series.error).all():
        raise ValueError("it holds numbers that are not finite")
    return series
