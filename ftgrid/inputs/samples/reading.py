"""The samples of an ensemble, from the key `data` of a study to a `Dataset`.

`files` finds each entry's files, and `from_text` and `from_containers` turn each into `records`, by way of
`from_tables` or `from_arrays`. Those become arrays in `arrangement`, which orders and cuts the
`configurations` and finds common `flow_times`.
"""

from dataclasses import replace
from pathlib import Path

import numpy as np

from ftgrid.errors import InputError
from ftgrid.inputs.containers import Address, format_of, split_address
from ftgrid.inputs.covariance import Covariance, sampled_means
from ftgrid.inputs.dataset import AXES, Dataset, NamedArray, SampleRequest
from ftgrid.inputs.fields import Field
from ftgrid.inputs.patterns import find_files
from ftgrid.inputs.samples.arrangement import arrange
from ftgrid.inputs.samples.axes import as_array
from ftgrid.inputs.samples.configurations import sort_key
from ftgrid.inputs.samples.context import ReadingContext, written_out
from ftgrid.inputs.samples.files import located, read_entry
from ftgrid.inputs.samples.records import KEPT, Records
from ftgrid.inputs.titles import TimeUnit


def read_data(data: Field, folder: Path, request: SampleRequest) -> Dataset:
    """From files that name their columns or arrays, or from a mapping with files or a list for each."""
    context = ReadingContext(request, folder)
    if data.is_mapping:
        given = data.entries((*KEPT, "weight", *request.quantities))
        context.coordinates = {role: field for role, field in given.items() if role in KEPT}
        context.own_weight = "weight" in given
        names = [*request.needed(given, given, "array", data.error), *["weight"] * ("weight" in given)]
        parts = [part for name in names for part in read_entry(context, name, given[name])]
    else:
        parts = read_entry(context, None, data)
    files = [str(path) for path in context.files]
    source = ", ".join(files) if len(files) < 5 else f"{files[0]} and {len(files) - 1:,} more files"
    with located(data):
        kind = _kind(parts, context)
        notes = [
            *context.notes,
            *(note for name, each in context.evidence.items() for note in each.notes(name)),
        ]
        notes += [
            f"not used: `{role}` under `data`, since no array has that axis"
            for role in context.coordinates
            if role not in context.used
        ]
        if kind == "configurations" and not any("weight" in part.columns for part in parts):
            notes += [
                f"not used: the weight {address}; to reweight, give it as `weight` under `data`"
                for address in context.weights_beside[:1]
            ]
        _check_unnamed(parts, context)
        _number_alike(parts, context.unnumbered)
    pools = {name: np.array(listed, dtype=object) for name, listed in context.obs.items()}
    if request.covariance:
        pools = _sampled(parts, request.covariance, request.quantities)
    arrays, more = arrange(parts, context.unread, request, kind)
    for name, pool in pools.items():
        values = pool[..., np.asarray(arrays[name].values[0], dtype=int) - 1]
        arrays[name] = NamedArray(values, AXES[len(AXES) - values.ndim :])
    wanted = (*request.choose(arrays), *KEPT, "weight")
    arrays = {name: arrays[name] for name in wanted if name in arrays}
    return Dataset(
        source or data.path,
        list(context.files),
        kind,
        arrays,
        TimeUnit("a"),
        tuple(dict.fromkeys(notes + more)),
    )


def read_covariance_key(field: Field, folder: Path, request: SampleRequest) -> tuple[Covariance, list[Path]]:
    """The matrix that a study gives or names, and its file."""
    context = ReadingContext(request, folder)
    with located(field):
        if field.is_text:
            pattern, member = split_address(field.text())
            path, _ = find_files(pattern, folder)[0]
            if not format_of(path):
                return Covariance(path, field), [path]
            content = context.one_array(Address(path, member))
        else:
            content = written_out(field)
        if (matrix := as_array(content, "the covariance")).dtype.kind != "f" or np.ma.is_masked(matrix):
            raise InputError("the covariance must hold plain numbers")
    return Covariance(matrix.astype(float), field), list(context.files)


def _kind(parts: list[Records], context: ReadingContext) -> str:
    request, names = context.request, {name for part in parts for name in part.measured}
    if context.obs and (request.covariance or names != context.obs.keys()):
        raise InputError(
            "pyerrors' Obs bring their own errors, and mix with neither numbers nor a covariance"
        )
    if context.obs:
        return "pyerrors"
    implied = {{"cfg": "configurations"}.get(title, title) for title in context.numbering - {"sample"}}
    if len(implied) > 1 and not request.kind:
        raise InputError(f"the files hold different samples: {' and '.join(sorted(implied))}")
    if not (kind := "means" if request.covariance else request.kind or "".join(implied)):
        raise InputError(
            "say what these arrays hold: `samples: configurations`, `jackknife` or `bootstrap`, "
            "or a `covariance` if they are means"
        )
    cut = request.cuts.skip if kind == "bootstrap" else request.cuts  # A bootstrap sample can be spared.
    if kind != "configurations" and (cut or "weight" in names):
        raise InputError(
            f"`skip`, `exclude` and `weight` act on configurations, but the samples are {kind}; apply them "
            "before averaging"
        )
    return kind


def _check_unnamed(parts: list[Records], context: ReadingContext) -> None:
    """An axis that only some quantities have may be `mu`, whose sum is not its mean."""
    shapes = {
        name: context.evidence[name].unnamed for part in parts for name in part.measured if name != "weight"
    }
    if len({frozenset(each) for each in shapes.values()}) > 1:
        name = max(shapes, key=lambda name: sum(map(sum, shapes[name])))
        raise InputError(
            f"{name} has further axes than the others; name them, as in `axes: {{{name}: [cfg, mu, t]}}`"
        )


def _number_alike(parts: list[Records], unnumbered: set[str]) -> None:
    """Arrays that only count their samples take the labels of the others, in the order of those."""
    counted = [part for part in parts if unnumbered & {*part.measured}]
    model = next((part for part in parts if part not in counted), None)
    if model is None:
        if len(sizes := {len(part.labels["cfg"]) for part in counted}) > 1:
            names = " and ".join(name for part in counted for name in part.measured)
            raise InputError(f"ragged samples: {names} have {min(sizes)} and {max(sizes)}")
        return
    roles = [role for role in ("replica", "cfg") if role in model.labels]
    for part in counted:
        pairs = np.unique(np.column_stack([model.columns[role] for role in roles]), axis=0).tolist()
        pairs.sort(
            key=lambda pair: [sort_key(model.labels[role][i]) for role, i in zip(roles, pair, strict=True)]
        )
        if len(part.labels["cfg"]) != len(pairs) or "replica" in part.labels:
            raise InputError(
                f"ragged samples: {part.measured[0]} has {len(part.labels['cfg'])} without numbers, "
                f"but {model.measured[0]} has {len(pairs)}; give their numbers as `cfg`"
            )
        columns = dict(zip(roles, np.array(pairs)[part.columns["cfg"]].T, strict=True))
        labels = {role: model.labels[role] for role in roles}
        parts[parts.index(part)] = replace(part, columns=part.columns | columns, labels=part.labels | labels)


def _sampled(parts: list[Records], covariance: Covariance, order: tuple[str, ...]) -> dict[str, np.ndarray]:
    """Samples [sample, row] with this covariance. The records then hold the numbers of their rows."""
    means = {name: part.columns[name] for part in parts for name in part.measured}
    t = parts[0].columns["t"]
    if any(
        len(part) != len(t) or any(len(each) > 1 for role, each in part.labels.items() if role != "file")
        for part in parts
    ):
        raise covariance.field.error(
            "means with a covariance need the same rows for all quantities, and the axes `am` and `t` only"
        )
    for i, part in enumerate(parts):
        rows = {
            name: np.where(
                np.isfinite(means[name]) & (means[name] != 0), np.arange(1.0, len(t) + 1), means[name]
            )
            for name in part.measured
        }
        parts[i] = replace(part, columns=part.columns | rows)
    return sampled_means(
        means if "line" in parts[0].columns else {name: means[name] for name in order if name in means},
        t,
        covariance,
    )
