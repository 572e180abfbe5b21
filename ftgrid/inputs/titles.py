"""The one vocabulary of all readers: what a column or an array of some title holds, and in what unit."""

import re
import unicodedata
from collections.abc import Collection, Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from ftgrid.arrays import Floats
from ftgrid.errors import InputError

HBAR_C = 0.1973269804  # GeV fm
TIME_EXAMPLES = "t/a^2, t/t0, t/w0^2, t[GeV^-2], t[fm^2], sqrt(8t)/a, sqrt(8t/t0), sqrt(8t)[fm]"
SAMPLE_NUMBERS = ("cfg", "jackknife", "bootstrap", "sample")
REDUCED = ("source", "slice", "mu")  # the axes that are averaged or summed
LABELS = (*SAMPLE_NUMBERS, "replica", *REDUCED)
BARE_TIME = "time"  # may be that of a clock, so it is the flow time only where nothing else is
VEV_COLUMNS = ("S", "R", "R_light", "S_light")

# Titles are compared in lower case, without blanks and punctuation. These names may have a unit behind them,
_NAMES = {
    "t": r"flow-?time[st]?|t-?flow|t-?f|t",
    "value": r"values?|val|mean|ratio",
    "error": r"errors|error|err|sigma|σ|uncertainty|stderr|staterr|staterror",
}
# and these are the whole title.
_TITLES = {
    "cfg": r"(?:cfg|cnfg|conf|config|configuration|traj|trajectory)(?:no|nr|number|id|index)?",
    "jackknife": r"jk|jack|jackknife",
    "bootstrap": r"boot|bootstrap",
    "sample": r"sample",
    "replica": r"rep|replicas?|replicum|stream",
    "source": r"(?:sources?|src|hit)(?:no|nr|number|id|index)?",
    "slice": r"(?:t|time)?slice|x[04]",
    "mu": r"mu|μ|dir|direction",
    "weight": r"(?:re)?weights?|reweighting(?:factors?)?|rwf?",
    "am": r"(?:am|m|mass)(?:q|val|valence)?",
    "S": r"(?:a3)?st?",
    "R": r"(?:a4)?rt?",
    "R_light": r"(?:a4)?r(?:light|l|0)t?",
    "S_light": r"(?:a3)?slightt?",
}
# Gluonic measurements and imaginary parts, which cannot change a mass.
_BYSTANDER = r"(?:t2|a4)?e(?:plaq|clov|clover|sym)?(?:\(t\))?|plaq(?:uette)?|q(?:top)?"
_BYSTANDER += r"|im(?:ag)?\(?[sr].*|[sr].*im(?:ag)?"
_REAL_PART = re.compile(r"re(?:al)?[ _.(]+([SR][\w ]*)\)?|([SR][\w ]*)[ _.(]re(?:al)?\)?", re.IGNORECASE)
RARE_ERROR_NAMES = ("stat", "sdev", "sem", "se", "std", "sd")  # count only if there is no other
_ERROR_WORD = "|".join(sorted((*_NAMES["error"].split("|"), *RARE_ERROR_NAMES, "unc"), key=len, reverse=True))
_ERROR_OF = re.compile(
    rf"(?:{_ERROR_WORD}|delta|d|δ)(?:of)?\(?(?P<before>.+?)\)?|(?P<after>.+?)(?:{_ERROR_WORD})"
)
_UNIT = re.compile(r"([^\[(/]+?)(?:\[(.*)\]|\((.*)\)|/(.+)|in(gev.*|1/gev.*|fm.*|a2|latticeunits))?")

_LATTICE = dict.fromkeys(("lattice", "latticeunits"), "a")
_SQUARES = {"a2": "a", "asq": "a", "t0": "t0", "w02": "w0", "fm2": "fm", "gev-2": "GeV", "1gev2": "GeV"}
_LENGTHS = {"a": "a", "t0": "t0", "sqrtt0": "t0", "w0": "w0", "fm": "fm", "gev-1": "GeV", "1gev": "GeV"}
# The length in which a value is given; None fits any.
VALUE_UNITS: dict[str, str | None] = {
    **dict.fromkeys(("", "1", "-", "dimensionless")),
    **_LATTICE,
    **{"a": "a", "gev-1": "GeV", "1/gev": "GeV"},
}


class TimeUnit(NamedTuple):
    """t in units of a length squared or, for `radius`, √(8t) in units of it.

    `length` is a, t0 (for √t0), w0, fm or GeV (for 1/GeV); it is None in a title that names no unit.
    """

    length: str | None
    radius: bool = False

    def times(self, values: Floats, lengths: Mapping[Any, float]) -> Floats:
        """Flow times in the unit in which `lengths` are given."""
        if self.length not in lengths:
            raise InputError(f"flow times in units of {self.length} need the key `{self.length}`")
        return (values**2 / 8 if self.radius else values) * lengths[self.length] ** 2


class Column(NamedTuple):
    """A title as it is written, its name and unit as they are compared, and what it holds, if known."""

    position: int
    title: str
    name: str
    unit: str
    role: str | None

    def error_of(self) -> "Column | None":
        """The column whose error this one's title says it holds.

        >>> [as_column(0, title).error_of().name for title in ("r_b_err", "dr_b", "error(r_b)", "r_b/a err")]
        ['rb', 'rb', 'rb', 'rb']
        """
        if self.role == "error" and self.unit in VALUE_UNITS:
            return None
        if found := _ERROR_OF.fullmatch(plain(self.title)):
            return as_column(self.position, found["before"] or found["after"])
        if found := _ERROR_OF.fullmatch(self.name):
            return as_column(self.position, found["before"] or found["after"])._replace(unit=self.unit)
        return None


def as_column(position: int, title: str, observables: Collection[str] = ()) -> Column:
    """A title with its role: t, value, error, one of `observables`, a VEV, am, or a label of the samples.

    >>> [as_column(0, title, ["r_a"]).role for title in ("R light", "a^3 S", "t_f/t0", "ra/a", "plaquette")]
    ['R_light', 'S', 't', 'r_a', None]
    """
    name, unit = re.sub(r"(?:±|\+/?-)error$|\((?:error|err)\)$", "", plain(title)), ""
    if found := _UNIT.fullmatch(name):
        stem, rest = found[1].replace("-", ""), "".join(part or "" for part in found.groups()[1:])
        is_error = re.fullmatch(_NAMES["error"], stem)
        if "t" in found.group(2, 3) and not is_error:  # r_b(t)
            name = stem
        elif is_error or not re.search(rf"(?:{_ERROR_WORD})$", rest):  # unlike r_a/a_err
            name, unit = stem, re.sub(r"[()]", "", rest)
    names = {each: f"{re.escape(plain(each))}[at]?" for each in observables} | _NAMES
    role = "t" if time_unit(title) else _matching(names, name)
    if not role and not re.search(r"/(?!a$)", title.strip()):  # R/R0 is neither R nor R0
        real = _REAL_PART.fullmatch(title[:100].strip())
        role = _matching(_TITLES, re.sub(r"[()#/-]", "", plain(real[1] or real[2] if real else title)))
    return Column(position, title, name, unit, role)


@lru_cache(1024)
def role_of(title: str, observables: tuple[str, ...]) -> str | None:
    """The role of an array with this title, or `BARE_TIME` if it only might hold the flow times."""
    return BARE_TIME if plain(title) == BARE_TIME else as_column(0, title, observables).role


def is_bystander(title: str) -> bool:
    """Whether a column or an array can be left out without a word.

    >>> is_bystander("t^2 E"), is_bystander("Im(R)"), is_bystander("flavour")
    (True, True, False)
    """
    return not title or bool(re.fullmatch(_BYSTANDER, plain(title)))


def plain(title: str) -> str:
    """A title as it is compared."""
    text = unicodedata.normalize("NFKC", title[:100]).lower().replace("−", "-")
    return re.sub(r"[\s_^{}$*.:']", "", text)


def time_unit(title: str) -> TimeUnit | None:
    """The unit that a title or a key names, or None if it names no flow time in a known unit.

    >>> time_unit("t/t₀"), time_unit("√(8t) [fm]")
    (TimeUnit(length='t0', radius=False), TimeUnit(length='fm', radius=True))
    """
    text = re.sub(r"[()\[\]/\\]", "", plain(title).replace("√", "sqrt"))
    for name, units, radius in (
        ("sqrt8t", _LENGTHS | _LATTICE, True),
        (_NAMES["t"], _SQUARES | _LATTICE, False),
    ):
        if found := re.fullmatch(rf"(?:{name})(?:(?:in|over|by)?({'|'.join(units)}))?", text):
            return TimeUnit(units.get(found[1]), radius)
    return None


def physical_lengths() -> dict[str, float]:
    """The units that need no lattice, in 1/GeV."""
    return {"GeV": 1.0, "fm": 1 / HBAR_C}


def _matching(patterns: dict[str, str], text: str) -> str | None:
    return next((role for role, pattern in patterns.items() if re.fullmatch(pattern, text)), None)
