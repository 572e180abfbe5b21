"""`ftgrid derive`: Feynman diagrams as definitions."""

import json
from pathlib import Path
from typing import Any

import click
from click.core import ParameterSource

from ftgrid.cli.options import json_option


@click.command()
@click.argument("vev", metavar="S|R|E|FILE")
@click.option(
    "--loops", type=int, required=True, metavar="1|2|3|4", help="The number of loops. At 4 it only counts."
)
@click.option(
    "--output-dir",
    type=click.Path(file_okay=False, path_type=Path),
    default=Path(),
    metavar="DIR",
    help="For the definitions, such as S3_CFCF.yaml.  [default: .]",
)
@click.option("--structure", metavar="NAME", help="Only this colour structure, such as CFTFnh.")
@click.option("--sea-mass", metavar="X", help="The nh flavours' mass over m, as 0 or 1/3.  [default: 1]")
@click.option("--sea-mass-squared", metavar="X", help="Its square instead.")
@click.option("--massless-valence", is_flag=True, help="The operator's quark has no mass; only the sea has.")
@click.option(
    "--gauge", default="1", metavar="XI", help="The gluon's gauge parameter.  [default: 1, Feynman]"
)
@click.option("--gauge-order", type=int, metavar="N", help="The coefficient of (1 − XI)^N instead.")
@click.option(
    "--sheet",
    type=click.Path(dir_okay=False, path_type=Path),
    metavar="FILE",
    help="Also draw the diagrams, in a .pdf, .svg or .png file.",
)
@click.option("--force", is_flag=True, help="Replace a definition that holds something else.")
@json_option
def command(
    vev: str, loops: int, output_dir: Path, sheet: Path | None, force: bool, as_json: bool, **options: Any
) -> None:
    """Derive the diagrams of S, R, E or an operator file from the flow equations.

    Writes one definition for each colour structure: a sum with one integral for each diagram.
    `run`, `show` and `submit` take FILE.yaml for the sum, and FILE.yaml:DIAGRAM for one diagram.

    At four loops it counts the diagrams of each colour structure, and writes nothing.
    """
    if loops == 4:
        _count(vev, options["structure"], as_json)
        return
    from ftgrid.diagrams.derivation import derive

    derivation = derive(vev, loops, **options)
    if sheet:
        from ftgrid.plots.diagrams import draw_diagrams

        draw_diagrams(derivation, sheet)
    paths = derivation.write(output_dir, force=force)
    sums = [
        {
            "name": part.name,
            "structure": part.structure,
            "file": str(path),
            "diagrams": {diagram.name: str(diagram.weights[part.structure]) for diagram in part.diagrams},
        }
        for part, path in zip(derivation.values(), paths, strict=True)
    ]
    if as_json:
        result = {"vev": derivation.vev, "loops": loops, "sums": sums, "sheet": sheet and str(sheet)}
        click.echo(json.dumps(result, indent=2))
        return
    for part, path in zip(derivation.values(), paths, strict=True):
        count = len(part.diagrams)
        click.echo(f"{part.structure:11}  {count:3} diagram{'s' if count > 1 else ' '}  {path}")
    if not sums:
        click.echo("every diagram is zero, so no definition was written")
    if sheet:
        click.echo(f"drawn in {sheet}")


def _count(vev: str, structure: str | None, as_json: bool) -> None:
    context = click.get_current_context()
    for name in ("sheet", "sea_mass", "sea_mass_squared", "massless_valence", "gauge", "gauge_order"):
        if context.get_parameter_source(name) is not ParameterSource.DEFAULT:
            option = "--" + name.replace("_", "-")
            raise click.UsageError(f"at four loops the diagrams are only counted, so {option} does not apply")
    from ftgrid.diagrams.derivation import coloured_graphs
    from ftgrid.diagrams.operators import find_operator

    operator = find_operator(vev)
    graphs = coloured_graphs(operator, 4, structure)
    counts, total = {name: len(own) for name, own in graphs.items()}, len(set().union(*graphs.values()))
    if as_json:
        result = {"vev": operator.name, "loops": 4, "sums": [], "sheet": None}
        click.echo(json.dumps(result | {"counts": counts, "total": total}, indent=2))
        return
    rows = [*counts.items(), ("in all", total)]
    width = max(len(name) for name, _ in rows)
    for name, count in rows:
        click.echo(f"{name:{width}}  {count:5} diagram{'' if count == 1 else 's'}")
    click.echo("A diagram may be in several structures. Those whose Dirac trace is zero are counted too.")
    click.echo("At four loops the diagrams are only counted: no definition was written.")
