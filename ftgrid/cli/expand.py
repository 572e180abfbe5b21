"""`ftgrid expand`"""

import time
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from ftgrid.cli.columns import aligned
from ftgrid.cli.options import NUMBER, POSITIVES, json_option
from ftgrid.cli.output import deliver, output_option

if TYPE_CHECKING:
    from ftgrid.expansion.series import IntegralSeries, Limit, VevSeries

QUIET_SECONDS = 2.0


@click.command("expand")
@click.argument("integral", metavar="NAME|FILE")
@click.option(
    "--limit", type=click.Choice(["small", "large"], case_sensitive=False), required=True, help="Of z = m²t."
)
@click.option(
    "--terms",
    type=click.IntRange(1, 40),
    default=6,
    show_default=True,
    metavar="N",
    help="Powers of z, from the leading one.",
)
@click.option("--order", default=0, show_default=True, metavar="N", help="Highest power of ε.")
@click.option("--m2t", type=POSITIVES, help="Print the sums at these points instead of the coefficients.")
@click.option("--optimal", is_flag=True, help="With --m2t: stop early where that gives a smaller error.")
@click.option("--Lt", "--lt", "Lt", type=NUMBER, help="With --m2t, for S and R: log(2μ²t) + γ.  [default: 0]")
@click.option(
    "--format",
    "form",
    type=click.Choice(["text", "json", "mathematica", "latex"], case_sensitive=False),
    help="[default: by the output's ending (.txt, .json, .m, .wl, .tex); text on standard output]",
)
@json_option
@output_option
@click.option(
    "--output-dir",
    default="grids/series",
    show_default=True,
    metavar="DIR",
    help="Stores the series as DIR/NAME-LIMIT.h5.",
)
@click.option(
    "--force", is_flag=True, help="Replace a stored series that is longer or of another definition."
)
def command(
    integral: str,
    limit: "Limit",
    terms: int,
    order: int,
    m2t: tuple[float, ...] | None,
    optimal: bool,
    Lt: float | None,
    form: str | None,
    as_json: bool,
    output: str | None,
    output_dir: str,
    force: bool,
) -> None:
    """Expand an integral, or the renormalised S or R, for small or large m²t."""
    from ftgrid.expansion.calculation import expand
    from ftgrid.expansion.series import VEVS
    from ftgrid.expansion.stored import file_name, store_series
    from ftgrid.export.output import SERIES_FORMATS, Output
    from ftgrid.export.series import export_series

    target = Output.of(output, form, as_json, SERIES_FORMATS)
    form = target.form
    if not m2t and (optimal or Lt is not None):
        raise click.UsageError("--optimal and --Lt need --m2t")
    if Lt is not None and integral.strip().upper() not in VEVS:
        raise click.UsageError("--Lt goes with S and R")
    if m2t and form not in ("text", "json"):
        raise click.UsageError("the sums at --m2t are printed as text or JSON")
    # The truncation error of a sum comes from the first term that it leaves out.
    series = expand(integral, limit, terms + bool(m2t), order, _reporter())
    if m2t:
        text = _sums(series, m2t, Lt or 0.0, None if optimal else terms, form)
    else:
        text = export_series(series, form)
    deliver(text, target.path)
    path = Path(output_dir) / file_name(series.name, series.limit)
    kept = store_series(series.first(terms), path, force)
    click.echo(f"not stored: {kept}; --force replaces it" if kept else f"stored in {path}", err=True)


def _reporter() -> Callable[[str], None]:
    start = last = time.monotonic()

    def report(step: str) -> None:
        nonlocal last
        if time.monotonic() - last > QUIET_SECONDS:
            last = time.monotonic()
            click.echo(f"{last - start:4.0f} s  {step}", err=True)

    return report


def _sums(
    series: "IntegralSeries | VevSeries", m2t: tuple[float, ...], Lt: float, terms: int | None, form: str
) -> str:
    import numpy as np

    from ftgrid.expansion.series import VevSeries
    from ftgrid.export.formats import json_text

    record: dict[str, Any]
    if isinstance(series, VevSeries):
        vev = series.at(m2t, Lt, terms=terms)
        record, labels = {"m2t": m2t, **vev._asdict()}, ["lo", "nlo"]
        value, error = np.array([vev.lo, vev.nlo]), np.array([vev.lo_error, vev.nlo_error])
    else:
        value, error, truncation, used = series.at(m2t, terms=terms)
        record = {"name": series.name, "m2t": m2t, "eps_order": series.order, "value": value, "error": error}
        record |= {"truncation_error": truncation, "terms": used}
        labels = [f"eps^{order}" for order in series.order]
    if series.value.any() and (poor := ~(error.max(axis=0) < abs(value).max(axis=0) / 10)).any():
        points = ", ".join(f"{z:g}" for z in np.array(m2t)[poor])
        click.echo(f"warning: the {series.limit}-z series is not good to 10 % at z = {points}", err=True)
    if form == "json":
        return json_text(record)
    columns = {"m2t": (m2t, ".10g"), "terms": (record["terms"], "d")}
    for label, values, errors in zip(labels, value, error, strict=True):
        columns |= {label: (values, ".14e"), f"{label}_error": (errors, ".1e")}
    return aligned(columns) + "\n"
