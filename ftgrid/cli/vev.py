"""`ftgrid vev`"""

from dataclasses import asdict

import click

from ftgrid.cli.columns import aligned
from ftgrid.cli.options import NUMBER, POSITIVE, POSITIVES, json_option

FORMATS = {"m2t": ".10g", "lo": ".12e", "nlo": ".12e", "value": ".12e"}


@click.command("vev")
@click.argument("name", metavar="S|R")
@click.option("--m2t", type=POSITIVES, required=True, help="z = m²t, with the MS-bar mass at the scale μ.")
@click.option("--Lt", "--lt", "Lt", type=NUMBER, default=0.0, help="L_t = log(2μ²t) + γ.  [default: 0]")
@click.option("--alpha-s", type=NUMBER, help="αs(μ): also print the sum, as `value`.")
@click.option("--Nc", "--nc", "Nc", type=POSITIVE, help="Colours, for the sum.  [default: 3]")
@click.option("--CF", "--cf", "CF", type=NUMBER, help="The Casimir, for the sum.  [default: (Nc² − 1)/(2Nc)]")
@json_option
def command(
    name: str,
    m2t: tuple[float, ...],
    Lt: float,
    alpha_s: float | None,
    Nc: float | None,
    CF: float | None,
    as_json: bool,
) -> None:
    """Print a renormalised VEV at NLO.

    t S/m or t² R is −Nc/(8π²) × (lo + CF αs/π × nlo).
    """
    from ftgrid.export.formats import json_text
    from ftgrid.physics.vev import coefficients

    if alpha_s is None and (Nc, CF) != (None, None):
        raise click.UsageError("lo and nlo do not depend on --Nc and --CF; add --alpha-s to print their sum")
    found = coefficients(name, m2t, Lt)
    record = asdict(found)
    if alpha_s is not None:
        record["value"], record["error"] = found.summed(alpha_s, Nc or 3, CF)
    if as_json:
        click.echo(json_text(record), nl=False)
        return
    click.echo(
        f"# {'t S/m' if name.upper() == 'S' else 't² R'} = −Nc/(8π²) × (lo + CF αs/π × nlo), L_t = {Lt:g}"
    )
    click.echo(aligned({key: (values, FORMATS.get(key, ".1e")) for key, values in record.items()}))
