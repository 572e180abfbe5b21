"""The manual and the docstrings agree with the code, and with the bibliography."""

import inspect
import re
import tomllib
from itertools import pairwise
from pkgutil import resolve_name

import interface
import pytest
import yaml
from pages import PAGES, ROOT, arguments, blocks, commands, missing_paths

import ftgrid
from ftgrid.cli import SECTIONS

REFERENCE = (ROOT / "docs" / "api.md").read_text(encoding="utf-8")
FUNCTIONS = re.findall(r"autofunction:: (\S+)", REFERENCE)
CITATION = re.compile(r"\b(?:[A-Z][^\W\d]+ and )?[A-Z][^\W\d]+(?: et al\.)? \((?:19|20)\d\d\)")


def test_the_readme_and_the_sidebar_have_every_page_in_the_same_parts():
    manual = (ROOT / "README.md").read_text(encoding="utf-8").partition("\n## Manual\n")[2]
    parts = [part.split("\n", 1) for part in manual.split("\n### ")[1:]]
    readme = [(title, re.findall(r"(?m)^\| \[.*?\]\(docs/(.*?)\.md\)", text)) for title, text in parts]
    trees = (text for language, text in blocks(ROOT / "docs" / "index.md") if language == "{toctree}")
    sidebar = [(re.match(":caption: (.*)", text)[1], re.findall(r"(?m)^\w.*", text)) for text in trees]
    assert readme == sidebar
    listed = [page for _, pages in sidebar for page in pages]
    assert sorted([*listed, "README", "index"]) == sorted(page.stem for page in PAGES)


def test_the_readme_shows_the_shipped_integral_and_the_test_command_of_the_checks():
    readme = blocks(ROOT / "README.md")
    shown = yaml.safe_load(next(text for language, text in readme if language == "yaml"))
    shipped = yaml.safe_load((ROOT / "integral_defs" / f"{shown['name']}.yaml").read_bytes())
    assert shown | {"description": shipped["description"]} == shipped
    (test_command,) = (line for _, text in readme for line in text.splitlines() if "pytest" in line)
    assert f"\n{test_command} || exit\n" in (ROOT / ".ci" / "run").read_text(encoding="utf-8")


@pytest.mark.parametrize("page", [*PAGES, ROOT / "CONTRIBUTING.md"], ids=lambda page: page.name)
def test_the_paths_that_a_page_names_exist(page):
    assert missing_paths(page.read_text(encoding="utf-8"), page.parent) == []


@pytest.mark.parametrize(
    ("text", "missing"),
    [
        ("`pytest tests/vev` and `pytest tests/gone`", ["tests/gone"]),
        ("```sh\nscripts/gone --seeds 8\nscripts/make-* grids/mine.h5\n```", ["scripts/gone"]),
        ("See ftgrid/errors.py, or ftgrid/gone.py.", ["ftgrid/gone.py"]),
        ("`mass/fit.py`, `runtime.c`, `grid/fit.py` and `gone.c`", ["gone.c", "grid/fit.py"]),
        ("`grids/vev/` and `grids/vev/gone.h5`", ["grids/vev/gone.h5"]),
        ("[a](mass.md#units), [b](#units), [c](https://a.org/docs/b) and ![d](gone.png)", ["gone.png"]),
    ],
)
def test_which_paths_count_as_missing(text, missing):
    assert missing_paths(text, ROOT / "docs") == missing


def test_the_pages_that_the_source_names_exist():
    files = [*(ROOT / "ftgrid").rglob("*.py"), *(ROOT / "ftgrid").rglob("*.c"), *(ROOT / "scripts").glob("*")]
    texts = (path.read_text(encoding="utf-8") for path in files if path.is_file())
    named = {page for text in texts for page in re.findall(r"docs/([\w-]+\.md)", text)}
    assert named
    assert named <= {page.name for page in PAGES}


def test_the_architecture_has_the_layers_that_the_imports_are_held_to():
    page = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
    table = page.partition("\n## Layers\n")[2].partition("\n## ")[0]
    shown = []
    for number, packages in re.findall(r"(?m)^\| (\d*) ?\| (`.*?`) \|", table):
        if number:  # a row without one goes on with the layer above
            shown.append(set())
        shown[-1].update(re.findall(r"\w+", packages))
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    layers = project["tool"]["importlinter"]["contracts"][0]["layers"]
    assert shown == [set(re.findall(r"\w+", layer)) for layer in layers]


def test_the_help_lists_the_commands_in_their_sections(cli):
    sections = re.findall(r"(?m)^(For .*):\n((?:  .*\n)+)", cli("--help").stdout)
    shown = {title: re.findall(r"(?m)^  (\w+) +\S", rows) for title, rows in sections}
    assert shown == {title: [name for name in names if name != "job"] for title, names in SECTIONS.items()}


def test_the_citation_and_the_page_on_upgrading_know_this_version():
    assert yaml.safe_load((ROOT / "CITATION.cff").read_bytes())["version"] == ftgrid.__version__
    assert f" to {ftgrid.__version__}\n" in (ROOT / "docs" / "upgrading.md").read_text(encoding="utf-8")


def test_the_reference_has_every_public_name():
    listed = re.findall(r"auto\w+:: ftgrid\.(\w+)\b(?!\.)", REFERENCE)
    assert {*listed, "__version__"} == set(ftgrid.__all__)


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_public_function_has_an_example_and_explains_its_arguments(name):
    function = resolve_name(name)
    text = inspect.getdoc(function)
    assert ">>> " in text
    explained = re.findall(r"(?m)^    ([*\w, ]+):", text.partition("\nArgs:\n")[2])
    assert set(inspect.signature(function).parameters) <= set(re.findall(r"\w+", " ".join(explained)))


def test_the_commands_in_the_manual_have_the_options_that_they_are_given():
    known = interface.commands()
    lines = [line for page in PAGES for block in blocks(page) for line, _ in commands(*block)]
    assert len(lines) > 30
    for line in lines:
        words = ["ftgrid", *arguments(line)]
        names = (" ".join(words[:3]), " ".join([*words[:2], "grid"]), " ".join(words[:2]))
        options = known[next(name for name in names if name in known)]
        values = {after for before, after in pairwise(words) if before == "--option"}
        given = {word.partition("=")[0] for word in words if word.startswith("--") and word not in values}
        assert given <= {*options, "--help"}, line


def test_each_citation_is_in_the_bibliography():
    bibliography = (ROOT / "docs" / "bibliography.md").read_text(encoding="utf-8")
    labels = set(re.findall(r"(?m)^\| (.+?\(\d{4}\)) \|", bibliography))
    texts = (path.read_text(encoding="utf-8") for path in [*PAGES, *(ROOT / "ftgrid").rglob("*.py")])
    cited = {label for text in texts for label in CITATION.findall(re.sub(r"\s*\n[\s#]*", " ", text))}
    assert cited - labels == set()
