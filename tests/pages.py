"""The README and the manual, read for their examples."""

import re
import shlex
from pathlib import Path

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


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
