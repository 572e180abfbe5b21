"""The options that `predict`, `mass` and `plot` share, and their way into the library."""

import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any, cast

import click

from ftgrid.cli.options import NUMBER, POSITIVE, POSITIVES, Decorator, Number, Numbers
from ftgrid.errors import ValidityWarning
from ftgrid.renormalisation.orders import order_names
from ftgrid.renormalisation.vevs import highest_order

if TYPE_CHECKING:
    from ftgrid.theory.prediction import Prediction

FILE = click.Path(dir_okay=False, path_type=Path)
WHOLE_NUMBERS = Numbers(cast(Number, click.INT))


class Scale(click.ParamType):
    """`int`, `t` or a scale in GeV."""

    name = "scale"

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> str | float:
        word = str(value).lower().removeprefix("mu_")
        return word if word in ("int", "t") else POSITIVE.convert(value, param, ctx)


class ReferenceMass(click.ParamType):
    """`strange` or a mass in GeV."""

    name = "mass"

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> str | float:
        return "strange" if str(value).lower() in ("s", "strange") else NUMBER.convert(value, param, ctx)


def together(*options: Decorator) -> Decorator:
    def decorate(function: Callable[..., Any]) -> Callable[..., Any]:
        for option in reversed(options):
            function = option(function)
        return function

    return decorate


def optional(flag: str, kind: Any, text: str, default: str = "", *names: str, **more: Any) -> Decorator:
    """An option that is None unless given, so that the defaults stay with `Setup`."""
    return click.option(
        flag, *names, type=kind, help=text + f"  [default: {default}]" * bool(default), **more
    )


quark_option = click.option("--quark", required=True, metavar="strange|charm|bottom", help="The quark.")
mass_option = optional("--mass", POSITIVE, "m(m), or m(2 GeV) for strange, in GeV.", "0.0935, 1.2730, 4.183")
subject_options = together(
    click.option("--observable", required=True, metavar="r_a|r_b|r_c", help="S/R, R/R(m=0) or m d/dm (S/R)."),
    quark_option,
)


def pt_order_option(default: str = "nlo") -> Decorator:
    """`--pt-order`, with the default of a command."""
    orders = click.Choice(order_names(highest_order()), case_sensitive=False)
    return click.option(
        "--pt-order", type=orders, default=default, show_default=True, help="The order in αs."
    )


sea_m2t_option = click.option(
    "--sea-m2t", type=NUMBER, help="m²t of one more sea flavour: adds its part CF*TF*sea to S or R at NNLO."
)
# Each of these is a keyword of `Group.of`.
GROUP_KEYS = ("Nc", "CF", "TF", "CA")
group_options = together(
    optional(
        "--Nc",
        POSITIVE,
        "Colours of SU(Nc). With a different --CA, the dimension of the quarks.",
        "--CA, or 3",
        "--nc",
        "Nc",
    ),
    optional(
        "--CF", NUMBER, "The quarks' Casimir.", "that of the representation with this --TF", "--cf", "CF"
    ),
    optional("--TF", POSITIVE, "The index of the quarks' representation.", "1/2", "--tf", "TF"),
    optional("--CA", NUMBER, "The gluons' Casimir.", "--Nc", "--ca", "CA"),
)
# Each of these is a keyword of `Setup.of`.
theory_options = together(
    optional(
        "--sea",
        str,
        "The sea quarks, as 2+1+1 or with masses in GeV, as u,d,s=0,c=1.3.",
        "the --nf lightest, at their physical masses",
        metavar="FLAVOURS",
    ),
    optional(
        "--reference-mass",
        ReferenceMass(),
        "m(2 GeV) of the quark in the denominator of r_b, in GeV.",
        "0",
        metavar="GEV|strange",
    ),
    optional("--reference-ratio", NUMBER, "Or that mass over the mass in the numerator."),
    optional(
        "--scale",
        Scale(),
        "The central μ: μ_int, μ_t or fixed.",
        "int; t for strange",
        "--mu",
        metavar="int|t|GEV",
    ),
    optional("--scale-factor", POSITIVE, "Multiplies the central μ.", "1"),
    optional("--variation", POSITIVES, "Multiples of μ that span the band.", "0.5,2; 1,2 for strange"),
    optional(
        "--band",
        click.Choice(["interval", "paper"], case_sensitive=False),
        "The spread over all μ of --variation, or the narrower band of the paper's figures.",
        "interval",
    ),
    optional("--alpha-s", POSITIVE, "αs(M_Z) with five flavours.", "0.1180"),
    optional("--lambda-msbar", POSITIVE, "In its place, Λ for the flavours of the sea, in GeV."),
    optional("--mass-scale", POSITIVE, "The μ of the quoted mass, in GeV.", "the mass itself; 2 for strange"),
    optional(
        "--nf",
        int,
        "Flavours of the quoted mass, and of the default sea.",
        "3, 4, 5 for strange, charm, bottom",
    ),
    optional("--charm-threshold", POSITIVE, "m_c(m_c) for decoupling, in GeV.", "1.2730"),
    optional("--bottom-threshold", POSITIVE, "m_b(m_b) for decoupling, in GeV.", "4.183"),
    optional("--alpha-s-loops", int, "Loops in the running of αs.", "5"),
    optional("--mass-loops", int, "Loops in the running of the mass.", "4"),
    optional(
        "--band-loops", WHOLE_NUMBERS, "The same two, for the scale variation at NLO.", "1,2", metavar="N,N"
    ),
    optional(
        "--missing-orders",
        click.Choice(["larger", "scale"], case_sensitive=False),
        "Their error at NNLO: the larger of the scale variation and the bubble chain, or the first alone.",
        "larger",
    ),
    optional(
        "--power-corrections",
        click.Choice(["condensates", "corrected", "counting"], case_sensitive=False),
        "The condensates as an error, or added to the value; or power counting with coefficients of one.",
        "condensates",
    ),
    optional("--gluon-condensate", NUMBER, "⟨αs G²/π⟩, in GeV⁴.", "0.012"),
    optional("--gluon-condensate-error", NUMBER, "Its error.", "0.012"),
    optional("--chiral-condensate", NUMBER, "−⟨ψ̄ψ⟩ of a light quark at 2 GeV, in GeV³.", "0.023"),
    optional("--chiral-condensate-error", NUMBER, "Its error.", "0.005"),
    optional(
        "--lambda-qcd", POSITIVE, "Λ in GeV: for warnings, power counting, and which quark is light.", "0.3"
    ),
)
alpha_s_error_options = together(
    optional("--alpha-s-error", NUMBER, "The error of αs(M_Z).", "0.0009"),
    optional("--lambda-msbar-error", NUMBER, "The error of --lambda-msbar, in GeV.", "0"),
)
# For the commands that fit a mass.
coupling_error_options = together(
    alpha_s_error_options,
    optional("--quote-at", POSITIVES, "Give the mass at these scales too, in GeV.", metavar="GEV,…"),
)
spacing_options = together(
    optional("--spacing-fm", POSITIVE, "The lattice spacing a, in fm."),
    optional("--spacing-per-gev", POSITIVE, "The lattice spacing a, in 1/GeV."),
    optional("--inverse-spacing-gev", POSITIVE, "1/a, in GeV.", "4, for the warning only"),
)
prediction_options = together(
    subject_options,
    mass_option,
    pt_order_option(),
    theory_options,
    spacing_options,
)


def prediction_from(options: dict[str, Any]) -> "Prediction":
    """The prediction that `prediction_options` and `t` ask for."""
    from ftgrid.theory.prediction import predict

    with printed_warnings():
        return predict(**with_spacing(options))


def with_spacing(options: dict[str, Any]) -> dict[str, Any]:
    """Replace the three ways to give a lattice spacing by `spacing`, in 1/GeV."""
    from ftgrid.inputs.titles import HBAR_C

    rest = dict(options)
    fm, per_gev, inverse = (rest.pop(key) for key in ("spacing_fm", "spacing_per_gev", "inverse_spacing_gev"))
    given = [spacing for spacing in (fm and fm / HBAR_C, per_gev, inverse and 1 / inverse) if spacing]
    if len(given) > 1:
        raise click.UsageError("give only one of --spacing-fm, --spacing-per-gev and --inverse-spacing-gev")
    return rest | {"spacing": given[0] if given else None}


@contextmanager
def printed_warnings() -> Iterator[None]:
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", ValidityWarning)
        try:
            yield
        finally:  # a note on the input may explain a failure
            for warning in caught:
                click.echo(f"warning: {warning.message}", err=True)
