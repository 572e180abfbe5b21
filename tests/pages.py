"""The README and the manual, read for their examples and for the paths that they name."""

import re
import shlex
from pathlib import Path

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
# The rest of grids/ holds what users compute, so the examples name files there that do not ship.
FROM_THE_TOP = re.compile(
    r"(?<![\w/.-])(?:(?:ftgrid|tests|scripts|docs|integral_defs|grids/vev|grids/matching|\.ci)/[\w./*-]*"
    r"|[A-Z]+\.(?:md|cff)\b|pyproject\.toml)"
)
SOURCE_FILE = re.compile(r"`([a-z_/]+\.(?:py|c))`")  # may leave out the folders above it
LINK = re.compile(r"\]\((?!https?:)([\w./-]+)")


def blocks(page):
    """The language and the text of each fenced block."""
    return re.findall(r"(?ms)^```(\S*)\n(.*?)^```$", page.read_text(encoding="utf-8"))


def commands(language, text):
    """Each line that calls ftgrid, with the lines of output that are shown after it."""
    text = text.replace("\\\n", " ")
    if language == "console":
        entries = (entry.splitlines() for entry in re.split(r"(?m)^\$ ", text)[1:])
    else:
        entries = ([line] for line in text.splitlines() if language in ("sh", "bash"))
    return [(line, shown) for line, *shown in entries if line.startswith("ftgrid ")]


def arguments(line):
    return shlex.split(line, comments=True)[1:]


def missing_paths(text, folder):
    """The paths of the repository that a text names, and that do not exist. Links start from its folder."""
    from_the_top = [path.rstrip(".") for path in FROM_THE_TOP.findall(text)]
    missing = {path for path in from_the_top if not any(ROOT.glob(path))}
    for path in set(SOURCE_FILE.findall(text)) - set(from_the_top):
        if not any((ROOT / "ftgrid").rglob(path)):
            missing.add(path)
    missing.update(link for link in LINK.findall(text) if not (folder / link).exists())
    return sorted(missing)
