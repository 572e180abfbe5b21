"""An analysis as tables of text, for the terminal and for the report."""

from collections.abc import Sequence
from math import floor, isnan, log10
from typing import NamedTuple

from ftgrid.lattice.result import Analysis
from ftgrid.mass.budget import SOURCES


class TextTable(NamedTuple):
    title: str
    headings: tuple[str, ...]
    rows: Sequence[tuple[str, ...]]
    text_columns: tuple[int, ...] = (0,)  # the others hold numbers


def bracketed(value: float, error: float) -> str:
    """A value with two digits of its error.

    >>> bracketed(1.27312, 0.0042), bracketed(0.06, 0), bracketed(431.2, 120)
    ('1.2731(42)', '0.06', '431(120)')
    """
    if not error > 0:
        return f"{value:.6g}"
    decimals = max(1 - floor(log10(float(f"{error:.2g}"))), 0)
    return f"{value:.{decimals}f}({error * 10**decimals:.0f})"


def ensemble_table(analysis: Analysis) -> TextTable:
    rows = []
    for found in analysis.record()["ensembles"]:
        rows.append(
            (
                found["name"],
                f"{found['count'] or ''} {found['samples']}".strip()
                + f", {found['replicas']} replicas" * (found["replicas"] > 1),
                bracketed(found["spacing_fm"], found["spacing_fm_error"]),
                "-" if found["tau_int"] is None else f"{found['tau_int']:.1f}",
                bracketed(found["mass"], found["statistics"]),
            )
        )
    headings = "ensemble", "samples", "a/fm", "τ_int", "mass"
    return TextTable("The mass at each spacing, in GeV, with its statistical error", headings, rows, (0, 1))


def fit_table(analysis: Analysis) -> TextTable:
    limit = analysis.projection.limit
    rows = [
        (
            limit.form(fit),
            bracketed(fit.value, fit.errors[0]),
            "-" if isnan(fit.p_value) else f"{fit.chi2:.2f}/{fit.dof}",
            f"{weight:.0%}",
        )
        for fit, weight in zip(limit.fits, limit.probabilities, strict=True)
    ]
    return TextTable("The continuum limit, in GeV", ("terms", "mass", "χ²/dof", "weight"), rows)


def improvement_table(analysis: Analysis) -> TextTable | None:
    """The masses with and without the improvement at tree level, if the study names its action."""
    if not (analysis.unimproved and (action := analysis.study.action)):
        return None
    rows = [
        (
            name,
            *(
                bracketed(value, each.error)
                for value, each in zip(found.values, found.statistics, strict=True)
            ),
            bracketed(found.limit.value, found.lattice_error),
        )
        for name, found in (("improved", analysis.projection), ("unimproved", analysis.unimproved.projection))
    ]
    headings = "", *(curve.ensemble.name for curve in analysis.curves), "continuum"
    quarks = f"{action.name} quarks" + (f" of height {action.height:g}" if action.height else "")
    title = f"The improvement at tree level for {quarks}, in GeV, with the limit's lattice error"
    return TextTable(title, headings, rows)


def window_table(analysis: Analysis) -> TextTable:
    rows = [
        (f"{part.low:.4g} to {part.high:.4g}", bracketed(part.mass - analysis.mass, part.shift_error))
        for part in analysis.windows
    ]
    return TextTable("The halves of the window, in powers of GeV", ("t", "shift of the mass"), rows)


def budget_table(analysis: Analysis) -> TextTable:
    rows = []
    for source, error in analysis.budget.items():
        missing = source in analysis.not_estimated
        if missing and not error:
            rows.append((SOURCES[source], "-", "-", "not estimated"))
        else:
            rows.append((SOURCES[source], *_sizes(error, analysis.mass), "incomplete" * missing))
    held = "with" if analysis.includes_power_corrections else "without"
    rows.append(("total", *_sizes(analysis.error, analysis.mass), f"{held} power corrections"))
    return TextTable("The error budget", ("source", "GeV", "relative", ""), rows, (0, 3))


def artefact_sentence(analysis: Analysis) -> str:
    c, d = bracketed(*analysis.artefacts[:2]), bracketed(*analysis.artefacts[2:])
    return f"Over the window, r(a)/r(0) is about 1 + {c} a²/t + {d} (am)².".replace("+ -", "− ")


def omissions(analysis: Analysis) -> list[str]:
    """A sentence for each error that could not be estimated."""
    return [f"{SOURCES[key]}: {why}" for key, why in analysis.not_estimated.items()]


def summary(analysis: Analysis) -> str:
    """What `ftgrid analyse` prints."""
    low, high = analysis.study.window
    subject = f"{analysis.model.observable} at t = {low:.4g} to {high:.4g} /GeV²"
    return "\n\n".join(
        [
            "\n".join(filter(None, [analysis.study.title, subject, *analysis.notes])),
            _aligned(ensemble_table(analysis)),
            f"{_aligned(fit_table(analysis))}\n{artefact_sentence(analysis)}",
            *map(_aligned, filter(None, [improvement_table(analysis), window_table(analysis)])),
            _aligned(budget_table(analysis)),
            "\n  ".join(["Not estimated", *omissions(analysis)]),
            "\n".join([*analysis.conversions(), analysis.headline()]),
        ]
    )


def _sizes(error: float, mass: float) -> tuple[str, str]:
    return f"{error:#.2g}" if error else "0", f"{100 * error / mass:.2f} %"


def _aligned(table: TextTable) -> str:
    columns = [
        [(cell.ljust if i in table.text_columns else cell.rjust)(max(map(len, cells))) for cell in cells]
        for i, cells in enumerate(zip(table.headings, *table.rows, strict=True))
    ]
    return "\n  ".join([table.title, *("  ".join(row).rstrip() for row in zip(*columns, strict=True))])
