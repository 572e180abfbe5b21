"""Has FORM contract the indices and take the Dirac traces, in d dimensions with tr 1 = 4."""

import re
import shutil
import subprocess
import tempfile
from collections.abc import Sequence
from functools import cache
from pathlib import Path

from flint import fmpq, fmpq_mpoly

from ftgrid.diagrams.amplitudes import Amplitude
from ftgrid.diagrams.formulas import RING, momentum_text
from ftgrid.diagrams.graphs import Momentum
from ftgrid.errors import ToolError
from ftgrid.system.files import describe
from ftgrid.system.process import ending, spawned
from ftgrid.system.pysecdec import require_pysecdec

_HEADER = """\
#: SmallSize 20M
#: LargeSize 50M
#: ScratchSize 20M
#-
Off statistics;
Symbols d, m, M, y;
Dimension d;
AutoDeclare Symbols x;
AutoDeclare Vectors q;
AutoDeclare Indices u, v, w;
Vectors p, k, l, r;
Function factor;
CFunction structure;
Format nospaces;
"""


def numerators(
    diagrams: Sequence[tuple[Amplitude, Sequence[Momentum]]], gauge_power: int
) -> list[dict[str, fmpq_mpoly]]:
    """Each diagram's numerator, given its edges' momenta, for each colour structure in which it is not zero.

    Powers of 1 − ξ above `gauge_power` are dropped.
    """
    results = iter(_run(_HEADER + "".join(_program(*each, gauge_power) for each in diagrams) + ".end\n"))
    polynomials = [{name: _polynomial(next(results)) for name in a.weights} for a, _ in diagrams]
    return [{name: value for name, value in parts.items() if value} for parts in polynomials]


def _program(amplitude: Amplitude, momenta: Sequence[Momentum], gauge_power: int) -> str:
    terms = [
        f"+({weight})*structure({n})" + "".join(f"*factor({at},{i})" for at, i in enumerate(choice))
        for n, weights in enumerate(amplitude.weights.values())
        for choice, weight in weights.items()
    ]
    lines = ["Local F =", *terms, ";"]
    for at, options in enumerate(amplitude.factors):
        lines += [f"id factor({at},{i}) = {option};" for i, option in enumerate(options)]
        lines += [f"if (count(y,1) > {gauge_power}) discard;", ".sort"]
    spin_lines = sorted(set(re.findall(r"\bgi?_\((\d+)", str(amplitude.factors))))
    lines += [f"tracen,{n};\n.sort" for n in spin_lines]
    lines += [f"id q{i} = {momentum_text(q) or 0};" for i, q in enumerate(momenta)]
    lines += ["id y = 1;", "Bracket structure;", ".sort"]
    for n in range(len(amplitude.weights)):
        lines += [f"#$part = F[structure({n})];", '#write "<%$>", $part']
    return "\n".join([*lines, "Drop F;", ".sort", ""])


def _run(program: str) -> list[str]:
    """What the program writes between angle brackets."""
    command = [_executable(), "-q", "diagrams.frm"]
    try:
        with tempfile.TemporaryDirectory(prefix="ftgrid-") as folder:
            Path(folder, "diagrams.frm").write_text(program, encoding="ascii")
            pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
            with spawned(command, what="FORM", cwd=folder, text=True, errors="replace", **pipes) as process:
                output, _ = process.communicate()
    except OSError as error:
        raise ToolError(f"cannot write FORM's input: {describe(error)}") from None
    if process.returncode:
        raise ToolError(f"FORM {ending(process.returncode)}: {output.strip()[-500:]}")
    return re.findall(r"<(.*?)>", re.sub(r"[\s\\]", "", output))


def _executable() -> Path | str:
    """The FORM that comes with pySecDec, or else one on the PATH."""
    try:
        return require_pysecdec("pySecDecContrib") / "bin" / "form"
    except ToolError as error:
        if found := shutil.which("form"):
            return found
        raise ToolError(f"there is no FORM on the PATH, so {error}") from None


def _polynomial(text: str) -> fmpq_mpoly:
    terms = re.findall(r"([-+]?)(?=[^-+])([0-9/]*)\*?([^-+]*)", text)
    return RING.from_dict(
        {_powers(rest): fmpq(sign.strip("+") + (size or "1")) for sign, size, rest in terms}
    )


@cache
def _powers(monomial: str) -> tuple[int, ...]:
    powers = dict.fromkeys(RING.names(), 0)
    for factor in filter(None, monomial.split("*")):
        name, _, power = factor.partition("^")
        powers[name] += int(power or 1)
    return tuple(powers.values())
