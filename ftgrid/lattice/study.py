"""A study: the quark, the observable, the window, and the ensembles with their spacings. No data are read."""

from collections.abc import Mapping
from dataclasses import dataclass, fields
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np

from ftgrid.errors import InputError
from ftgrid.inputs.fields import Field, StatedValue
from ftgrid.inputs.patterns import NAMED_AXES
from ftgrid.inputs.samples.axes import PAIR
from ftgrid.inputs.samples.configurations import Cuts
from ftgrid.inputs.source import FILE_BYTES, printable, quoted
from ftgrid.inputs.titles import HBAR_C, TIME_EXAMPLES, VEV_COLUMNS, TimeUnit, physical_lengths, time_unit
from ftgrid.lattice.continuum import distinct_spacings
from ftgrid.lattice.conventions import Conventions
from ftgrid.lattice.tree_level import Action, quark_action
from ftgrid.system.text import read_text_file
from ftgrid.theory.observables import OBSERVABLES, observable_name
from ftgrid.theory.setup import QUARKS, Setup

KINDS = ("configurations", "jackknife", "bootstrap", "means")
PLAUSIBLE_FM = (0.001, 0.5)  # beyond these, a spacing was given in another unit

_SPACINGS = {"spacing_fm": (1 / HBAR_C, 1), "spacing_per_gev": (1.0, 1), "inverse_spacing_gev": (1.0, -1)}
# The key of an ensemble, the key of its physical value, and the power that makes it a length.
_REFERENCES = {"t0": ("sqrt_t0_fm", 0.5), "w0": ("w0_fm", 1.0)}
_INHERITED = (
    "samples",
    "flow_time",
    "axes",
    "columns",
    "conventions",
    "factors",
    "skip",
    "tau_exp",
    "replica_scatter",
)
_STUDY_KEYS = (
    *("title", "quark", "observable", "window", "window_unit", "ensembles", "theory"),
    *("sqrt_t0_fm", "w0_fm", "spacing_correlation", "quark_action", "leading_power", *_INHERITED),
)
_ENSEMBLE_KEYS = (
    *(
        "name",
        *_SPACINGS,
        *_REFERENCES,
        "data",
        "covariance",
        "valence",
        "physical_am",
        "reference_am",
        "exclude",
        *_INHERITED,
    ),
)
_THEORY_KEYS = tuple(field.name for field in fields(Setup) if field.name not in ("quark", "mass", "spacing"))


@dataclass(frozen=True)
class Spacing:
    """A lattice spacing in 1/GeV. Its relative error has a part of its own, and parts that others share."""

    value: float
    own_error: float
    shared_errors: dict[str, float]

    @property
    def fm(self) -> float:
        return self.value * HBAR_C

    @property
    def relative_error(self) -> float:
        return float(np.linalg.norm([self.own_error, *self.shared_errors.values()]))


@dataclass(frozen=True, eq=False)
class Ensemble:
    """One lattice, and how to read its data."""

    name: str
    field: Field
    spacing: Spacing
    lengths: dict[str, float]  # the units of flow times, over a
    data: list[tuple[float | None, Field]]  # each with its valence mass am, if the study states it
    covariance: Field | None
    physical_am: StatedValue | None
    reference_am: float | None
    kind: str | None  # one of KINDS, if the study states it
    time_unit: TimeUnit | None
    axes: dict[str, tuple[str | int, ...]]
    columns: tuple[str, ...]
    conventions: Conventions
    cuts: Cuts
    tau_exp: float
    replica_scatter: bool

    @property
    def factors(self) -> dict[str, float]:
        return self.conventions.factors

    def error(self, cause: str) -> InputError:
        return self.field.error(f"ensemble {quoted(self.name)}: {cause}")


@dataclass(frozen=True, eq=False)
class Study:
    """All that a study file says. The ensembles run from coarse to fine."""

    title: str
    file: str | None
    text: str | None
    folder: Path
    quark: str
    observable: str
    window: tuple[float, float]  # in 1/GeV²
    window_field: Field
    ensembles: list[Ensemble]
    action: Action | None  # for the improvement at tree level
    leading_power: int
    theory: Field | None

    def setup(self, inputs: dict[str, Any]) -> Setup:
        """The theory of the study, with `inputs` in its place unless they are None."""
        given = {key: value for key, value in inputs.items() if value is not None}
        if "spacing" in given:
            raise InputError("the spacings belong in the study's `ensembles`")
        defaults = {"pt_order": "nnlo", "spacing": self.ensembles[0].spacing.value}
        if self.theory is None:
            return Setup.of(self.quark, **defaults | given)
        stated = {key: value.plain() for key, value in self.theory.entries(_THEORY_KEYS).items()}
        try:
            return Setup.of(self.quark, **defaults | stated | given)
        except InputError as error:
            Setup.of(self.quark, **defaults | given)  # fails itself if the study is not to blame
            raise self.theory.error(str(error)) from None
        except TypeError:
            raise self.theory.error("`variation` and `band_loops` must be lists such as [0.5, 2]") from None


def read_study(study: str | PathLike[str] | Mapping[str, Any], **replaced: Any) -> Study:
    """From a YAML file, or a mapping with the same keys. `replaced` overrides keys, unless it holds None."""
    if isinstance(study, Mapping):
        file, text, folder, top = None, None, Path(), Field(study)
    else:
        file, folder = str(study), Path(study).parent
        text = read_text_file(file, FILE_BYTES)
        top = Field.of_yaml(file, text)
    given = {key: Field(value, f"`{key}`", key) for key, value in replaced.items() if value is not None}
    required = [key for key in ("quark", "observable", "window", "ensembles") if key not in given]
    keys = top.entries(_STUDY_KEYS, required) | given
    quark = keys["quark"].choice(QUARKS)
    action = _action(keys["quark_action"]) if "quark_action" in keys else None
    power = action.power if action else 2
    return Study(
        title=printable(" ".join(keys["title"].text().split())) if "title" in keys else "",
        file=file,
        text=text,
        folder=folder,
        quark=quark,
        observable=_observable(keys["observable"]),
        window=_window(keys, in_gev="window" in given),
        window_field=keys["window"],
        ensembles=_ensembles(keys),
        action=action,
        leading_power=int(keys["leading_power"].choice(("1", "2", "4")))
        if "leading_power" in keys
        else power,
        theory=keys.get("theory"),
    )


def _observable(field: Field) -> str:
    name = field.text()
    try:
        return observable_name(name)
    except InputError as error:
        raise field.error(str(error)) from None


def _action(field: Field) -> Action | None:
    keys = (
        field.entries(("name", "flow", "derivative", "c_fl", "height"), ("name",))
        if field.is_mapping
        else {"name": field}
    )
    stated: dict[str, Any] = {
        key: each.number(positive=False) if key in ("c_fl", "height") else each.text()
        for key, each in keys.items()
    }
    try:
        return None if stated["name"].casefold() == "none" else quark_action(**stated)
    except InputError as error:
        raise field.error(str(error)) from None


def _axes(field: Field) -> dict[str, tuple[str | int, ...]]:
    names = (*VEV_COLUMNS, *OBSERVABLES, "value")
    lists = field.entries((*names, "weight")) if field.is_mapping else dict.fromkeys(names, field)
    return {
        name: tuple(
            item.count() if item.text().isdecimal() else item.choice((*NAMED_AXES, PAIR))
            for item in axes.items()
        )
        for name, axes in lists.items()
    }


def _time_unit(field: Field) -> TimeUnit:
    unit = time_unit(field.text()) or time_unit(f"t {field.text()}")
    if unit is None or unit.length is None:
        raise field.error(f"{field.name} must be one of {TIME_EXAMPLES}")
    return unit


def _window(keys: dict[str, Field], in_gev: bool) -> tuple[float, float]:
    field = keys["window"]
    ends = np.array([item.number() for item in field.items()] if field.is_list else [])
    if len(ends) != 2 or ends[0] >= ends[1]:
        raise field.error("`window` must be a shorter and a longer flow time, such as [0.2, 0.4]")
    if "window_unit" in keys and not in_gev:
        unit, lengths = _time_unit(keys["window_unit"]), physical_lengths()
        if unit.length in _REFERENCES:
            key = _REFERENCES[unit.length][0]
            if key not in keys:
                raise keys["window_unit"].error(f"a window in units of {unit.length} needs the key `{key}`")
            lengths[unit.length] = keys[key].measured().value / HBAR_C
        elif unit.length == "a":
            raise keys["window_unit"].error("all lattices share the window, so it cannot be in units of a")
        ends = unit.times(ends, lengths)
    return float(ends[0]), float(ends[1])


def _ensembles(study: dict[str, Field]) -> list[Ensemble]:
    ensembles: list[Ensemble] = []
    for number, field in enumerate(study["ensembles"].items(), start=1):
        ensemble = _ensemble(field, number, study)
        if any(other.name == ensemble.name for other in ensembles):
            raise ensemble.error("another ensemble has this name")
        for other in ensembles:
            if _files(other) & _files(ensemble):
                raise ensemble.error(f"it has the same data as ensemble {quoted(other.name)}")
        ensembles.append(ensemble)
    if not ensembles:
        raise study["ensembles"].error("`ensembles` is empty")
    if len(distinct_spacings(np.array([ensemble.spacing.value for ensemble in ensembles]))) < 2:
        raise study["ensembles"].error(
            f"there is one lattice spacing only, {ensembles[0].spacing.fm:.4g} fm, but a continuum limit "
            "needs at least two; `ftgrid mass` gives the mass on a single lattice"
        )
    return sorted(ensembles, key=lambda ensemble: -ensemble.spacing.value)


def _files(ensemble: Ensemble) -> set[Path]:
    given = [
        each
        for _, field in ensemble.data
        for name, each in (field.named() if field.is_mapping else {"R": field}).items()
        if name in VEV_COLUMNS
    ]
    return {Path(field.text()) for field in given if field.is_text}


def _ensemble(field: Field, number: int, study: dict[str, Field]) -> Ensemble:
    keys = {key: study[key] for key in _INHERITED if key in study} | field.entries(_ENSEMBLE_KEYS)
    spacing = _spacing(field, keys, study)
    lengths = {"a": 1.0} | {unit: length / spacing.value for unit, length in physical_lengths().items()}
    for key, (physical, power) in _REFERENCES.items():
        if key in keys:
            lengths[key] = keys[key].measured().value ** power
        elif physical in study:
            lengths[key] = study[physical].measured().value / spacing.fm
    reference = keys["reference_am"].number(positive=False) if "reference_am" in keys else None
    if reference and reference < 0:
        raise keys["reference_am"].error("`reference_am` must not be negative")
    return Ensemble(
        name=printable(keys["name"].text()) if "name" in keys else str(number),
        field=field,
        spacing=spacing,
        lengths=lengths,
        data=_data(field, keys),
        covariance=keys.get("covariance"),
        physical_am=keys["physical_am"].measured() if "physical_am" in keys else None,
        kind=keys["samples"].choice(KINDS) if "samples" in keys else None,
        time_unit=_time_unit(keys["flow_time"]) if "flow_time" in keys else None,
        reference_am=reference,
        axes=_axes(keys["axes"]) if "axes" in keys else {},
        columns=tuple(item.text() for item in keys["columns"].items()) if "columns" in keys else (),
        conventions=Conventions.of(keys.get("conventions"), keys.get("factors")),
        cuts=Cuts.of(keys.get("skip"), keys.get("exclude")),
        replica_scatter="replica_scatter" not in keys or keys["replica_scatter"].flag(),
        tau_exp=keys["tau_exp"].number() if "tau_exp" in keys else 0.0,
    )


def _data(field: Field, keys: dict[str, Field]) -> list[tuple[float | None, Field]]:
    if "valence" not in keys:
        if "data" not in keys:
            raise field.error("the key `data` is missing")
        return [(None, keys["data"])]
    for key in "data", "covariance":
        if key in keys:
            raise keys[key].error(f"`{key}` excludes `valence`; put all masses in one file, as a column `am`")
    entries = [item.entries(("am", "data"), required=("am", "data")) for item in keys["valence"].items()]
    if not entries:
        raise keys["valence"].error("`valence` is empty")
    return [(entry["am"].number(), entry["data"]) for entry in entries]


def _spacing(field: Field, keys: dict[str, Field], study: dict[str, Field]) -> Spacing:
    """A stated spacing goes before t0 and w0, which then serve as units of flow time only."""
    stated = [key for key in _SPACINGS if key in keys]
    references = [key for key in _REFERENCES if key in keys]
    candidates = stated or [key for key in references if _REFERENCES[key][0] in study]
    if len(candidates) > 1:
        raise keys[candidates[1]].error(f"both `{candidates[0]}` and `{candidates[1]}` set the spacing")
    if not candidates and references:
        key = references[0]
        raise keys[key].error(f"`{key}` sets the spacing only if the study has `{_REFERENCES[key][0]}`")
    if not candidates:
        raise field.error(f"the spacing is missing; give one of {', '.join([*_SPACINGS, *_REFERENCES])}")
    (key,) = candidates
    given = keys[key].measured()
    if stated:
        (factor, sign), shared, error = _SPACINGS[key], _correlation(study), given.relative_error
        spacing = Spacing(factor * given.value**sign, error * (1 - shared) ** 0.5, {"": error * shared**0.5})
    else:
        name, power = _REFERENCES[key]
        physical = study[name].measured()
        value = physical.value / HBAR_C / given.value**power
        spacing = Spacing(value, power * given.relative_error, {name: physical.relative_error})
    if not PLAUSIBLE_FM[0] <= spacing.fm <= PLAUSIBLE_FM[1]:
        raise keys[key].error(f"this makes the spacing {spacing.fm:.4g} fm; check its unit")
    return spacing


def _correlation(study: dict[str, Field]) -> float:
    if "spacing_correlation" not in study:
        return 0.0
    correlation = study["spacing_correlation"].number(positive=False)
    if not 0 <= correlation <= 1:
        raise study["spacing_correlation"].error("`spacing_correlation` must be from 0 to 1")
    return correlation
