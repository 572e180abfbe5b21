"""What users' programs can rely on, read off whichever ftgrid is imported.

To add a release to `data/released/interface.yaml`, run this file with a checkout of that release on the
PYTHONPATH. It keeps what is there, and adds the members of results only if that release's manual names them.
"""

import contextlib
import inspect
import json
import re
import tempfile
import warnings
from pathlib import Path
from pkgutil import resolve_name

import click
import yaml
from click.testing import CliRunner

import ftgrid
from ftgrid.cli import group
from ftgrid.lattice.synthetic import Recipe, synthetic_study, write_study

RECORD = Path(__file__).parent / "data" / "released" / "interface.yaml"

TABLE = "t,value,error\n0.02,0.6827,0.0020\n0.04,0.5287,0.0016\n"

# Beside those of `import ftgrid`, the names that the manual gives.
DOCUMENTED = [
    "ftgrid.expansion.stored:shipped_series",
    "ftgrid.grid.interpolation:InterpolatedGrid",
    "ftgrid.lattice.synthetic:Recipe",
    "ftgrid.lattice.synthetic:synthetic_study",
    "ftgrid.lattice.synthetic:write_study",
    "ftgrid.physics.mass:NoUniqueMassError",
    "ftgrid.physics.parts:parts",
    "ftgrid.physics.validity:ValidityWarning",
    "ftgrid.physics.vev:coefficients",
    "ftgrid.physics.vev:evaluate",
    "ftgrid.physics.vev:leftover_pole",
    "ftgrid.physics.vev:renormalise",
    "ftgrid.plots.grid:grid_figure",
    "ftgrid.plots.mass:mass_figure",
    "ftgrid.plots.prediction:prediction_figure",
    "ftgrid.plots.report:write_report",
    "ftgrid.plots.study:continuum_figure",
    "ftgrid.plots.study:curves_figure",
    "ftgrid.plots.study:stability_figure",
    "ftgrid.plots.vev:vev_figure",
    "ftgrid.tables.measurements:read_measurements",
]
# In this order, since the later ones read what the earlier ones write.
JSON_COMMANDS = [
    "list",
    "show I1",
    "run --integral S1 --points 20 --jobs 1",
    "show grids/S1.h5",
    "eval grids/S1.h5 --m2t 1 --covariance",
    "export grids/S1.h5",
    "export S --m2t 1",
    "verify grids/S1.h5 --spots 0",
    "run --integral S1 --m2t 1 --jobs 1 --shard 1/1 --output-dir shards",
    "status shards",
    "merge shards --jobs 1",
    "submit --integral S1 --scheduler local --dry-run --output-dir queue",
    "expand S1 --limit small --terms 2",
    "expand S1 --limit large --terms 2 --m2t 100",
    "expand S --limit large --terms 1",
    "expand S --limit large --terms 1 --m2t 100",
    "vev S --m2t 1",
    "vev R --m2t 1 --alpha-s 0.2",
    "predict --observable r_b --quark bottom --t 0.02",
    "mass table.csv --observable r_b --quark bottom",
    "derive S --loops 1 --output-dir derived",
    "vev R --m2t 1 --pt-order nnlo --sea-m2t 0.1 --alpha-s 0.2",
    "vev E --m2t 1",
    "export E --m2t 1",
    "predict --observable r_b --quark bottom --t 0.02 --pt-order nnlo",
    "analyse study.yaml --pt-order nlo",
    "match S",
    "match S/V --pt-order n3lo --nf 4 --alpha-s 0.3",
    "match S/V --t 0.05 --nf 4",
    "advise --quark charm --spacings-fm 0.08,0.06 --quark-action twisted-mass --pt-order nlo",
    "mass table.csv --observable r_b --quark bottom --pt-order nnlo",
]


def commands(command=group, name="ftgrid"):
    """Each spelling of each option and each argument, with what it takes."""
    found = {name: {}}
    arguments = [parameter for parameter in command.params if isinstance(parameter, click.Argument)]
    for parameter in command.params:
        info = parameter.to_info_dict()
        traits = [trait for trait in ("is_flag", "multiple", "required") if info.get(trait)]
        traits += [] if info.get("is_flag") else ["values" if info["nargs"] < 0 else "value"]
        traits += [f"choice {choice}" for choice in info["type"].get("choices", ())]
        traits += [] if info["default"] is None or info.get("is_flag") else [f"default {info['default']}"]
        if parameter in arguments:
            found[name][f"argument {arguments.index(parameter) + 1}"] = traits
        else:
            found[name] |= dict.fromkeys(parameter.opts + parameter.secondary_opts, traits)
    if isinstance(command, click.Group):
        context = click.Context(command)
        for child in command.list_commands(context):
            found |= commands(command.get_command(context, child), f"{name} {child}")
    return found


def parameters(function):
    """Name, kind and default of each parameter. One without a default has none listed."""
    return [
        [p.name, p.kind.name, *([] if p.default is p.empty else [repr(p.default)])]
        for p in inspect.signature(function).parameters.values()
    ]


def members(thing):
    """The public attributes, with the parameters of those that are methods."""
    names = [name for name in dir(thing) if not name.startswith("_")]
    static = {name: inspect.getattr_static(thing, name) for name in names}
    return {name: parameters(found) if inspect.isfunction(found) else None for name, found in static.items()}


def names(places):
    """The parameters of functions, and the bases of exceptions."""
    found = {}
    for place in places:
        thing = resolve_name(place)
        if inspect.isclass(thing):
            found[place] = (
                {"bases": [base.__name__ for base in thing.__mro__]} if issubclass(thing, Exception) else {}
            )
        else:
            found[place] = {"parameters": parameters(thing)} if callable(thing) else {}
    return found


def class_members(places):
    """The public attributes and fields of each class, with the parameters of its methods."""
    found = {}
    for place in places:
        thing = resolve_name(place)
        found[place] = dict.fromkeys(getattr(thing, "__dataclass_fields__", ())) | members(thing)
    return found


def results():
    """The members of what the documented functions return."""
    from ftgrid.physics import vev
    from ftgrid.physics.parts import parts
    from ftgrid.tables.measurements import read_measurements

    from ftgrid.expansion.stored import shipped_series

    grid = ftgrid.compute("S1", points=20, jobs=1)
    series, shipped = ftgrid.expand("S1", "large", terms=2), shipped_series("S", "small")
    prediction = ftgrid.predict("r_b", "bottom", [0.02], alpha_s=0.1185)
    table = read_measurements(Path("table.csv"))
    fit = ftgrid.fit_mass("r_b", "bottom", t=table.t, value=table.value, error=table.error)
    sums = ftgrid.derive("S", 1)
    found = {
        "Recipe": Recipe(),
        "analyse": ftgrid.analyse("study.yaml", pt_order="nlo"),
        "derive": sums,
        "derive.diagram": next(iter(sums.diagrams.values())),
        "derive.sum": next(iter(sums.values())),
        "fit_mass.solution": fit.solutions[0][0],
        "parts": parts("S", 1, pt_order="nlo"),
        "compute": grid,
        "compute.at": grid.at([1.0]),
        "compute.provenance": grid.provenance,
        "describe": ftgrid.describe("S1"),
        "expand": series,
        "expand.at": series.at([100]),
        "fit_mass": fit,
        "list_integrals": ftgrid.list_integrals(),
        "predict": prediction,
        "predict.point": prediction.point,
        "read_measurements": table,
        "run": ftgrid.run(["S1"], points=20, jobs=1)[0],
        "shipped_series": shipped,
        "shipped_series.at": shipped.at(0.01, Lt=0.5),
        "vev.coefficients": vev.coefficients("S", [1], Lt=0.5),
    }
    return {name: members(thing) for name, thing in found.items()}


def key_paths(data, prefix=""):
    if isinstance(data, list):
        return {path for item in data for path in key_paths(item, f"{prefix}[]")}
    if isinstance(data, dict):
        below = (key_paths(item, f"{prefix}.{key}") for key, item in data.items())
        return {f"{prefix}.{key}" for key in data}.union(*below)
    return set()


def json_keys(line):
    result = CliRunner().invoke(group, [*line.split(), "--json"], catch_exceptions=False)
    assert result.exit_code == 0, f"{line}: {result.output}"
    return sorted(key_paths(json.loads(result.stdout)))


@contextlib.contextmanager
def workplace():
    """An empty folder but for a table and a study, as `json_keys` and `results` need it."""
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder), warnings.catch_warnings():
        warnings.simplefilter("ignore", UserWarning)
        Path("table.csv").write_text(TABLE)
        write_study(
            synthetic_study(Recipe(pt_order="nlo", configurations=20, flow_times=8), 0), Path(), "made up"
        )
        yield


def listed_in_the_manual():
    """The places that the imported release's manual lists in its reference, or imports in its examples."""
    docs = Path(ftgrid.__file__).parents[1] / "docs"
    listed = re.findall(r"(?m)^\.\. auto\w+:: ([\w.]+)\.(\w+)", (docs / "api.md").read_text("utf-8"))
    for page in sorted(docs.glob("*.md")):
        for module, imported in re.findall(r"(?m)^from (ftgrid[\w.]*) import (.+)", page.read_text("utf-8")):
            listed += [(module, name) for name in imported.split(", ")]
    return [f"{module}:{name}" for module, name in listed]


def named_in_the_manual():
    """The words that the manual of the imported release sets as code."""
    text = "".join(
        page.read_text("utf-8") for page in (Path(ftgrid.__file__).parents[1] / "docs").glob("*.md")
    )
    code = re.findall(r"(?s)```(?:python|\{eval-rst\}).*?```", text) + re.findall(r"`[^`\n]+`", text)
    return set(re.findall(r"\w+", " ".join(code).replace("-", "_") + " ".join(code)))


if __name__ == "__main__":
    record, words = yaml.safe_load(RECORD.read_text("utf-8")), named_in_the_manual()
    with workplace():
        record["commands"] = commands()
        for line in JSON_COMMANDS:
            record["json"][line] = sorted({*record["json"].get(line, ()), *json_keys(line)})
        listed = listed_in_the_manual()
        record["names"] |= names([f"ftgrid:{name}" for name in ftgrid.__all__] + DOCUMENTED + listed)
        classes = [place for place in listed if inspect.isclass(resolve_name(place))]
        for place, present in class_members(classes).items():
            thing = resolve_name(place)
            fields = {*getattr(thing, "__dataclass_fields__", ()), *getattr(thing, "_fields", ())}
            shown = (fields | words) - {"count", "index", "args"}  # the latter come with Python's own types
            if documented := {name: each for name, each in present.items() if name in shown}:
                record.setdefault("classes", {}).setdefault(place, {}).update(documented)
        for result, present in results().items():
            pinned = record["results"].setdefault(result, {})
            pinned |= {name: each for name, each in present.items() if name in words or name in pinned}
    plain = json.loads(json.dumps(record))  # without shared lists, which YAML would write as references
    RECORD.write_text(yaml.safe_dump(plain, default_flow_style=None, sort_keys=False, width=110), "utf-8")
