"""The README and the tutorials do what they say. Installing is left to scripts/check-install."""

import math
import re
import subprocess
import sys

import pytest
from pages import ROOT, arguments, blocks, commands

NUMBER = re.compile(r"[-+]?\d+\.?(\d*)(?:e([-+]?\d+))?")
TAKES_LONG = re.compile(r"#.*\b(minutes|hours?)\b")
LATTICE_TUTORIALS = ["docs/lattice-tutorial.md", "docs/matching.md"]


def agrees(shown, printed):
    """The same words, and numbers to their last digit or so. An estimate of round-off may differ more."""

    def close(old, new):
        last_digit = 10.0 ** (int(old[2] or 0) - len(old[1])) if old[1] else 0
        return math.isclose(float(old[0]), float(new[0]), rel_tol=1e-9, abs_tol=max(1.5 * last_digit, 1e-11))

    words = [NUMBER.sub("#", line).split() for line in (shown, printed)]
    return words[0] == words[1] and all(map(close, NUMBER.finditer(shown), NUMBER.finditer(printed)))


@pytest.mark.parametrize(
    ("printed", "same"),
    [("m = 4.186 ± 2.9e-15", True), ("m = 4.195 ± 1.0e-15", False), ("M = 4.185 ± 1.0e-15", False)],
)
def test_what_counts_as_the_same_output(printed, same):
    assert agrees("m =  4.185 ± 1.0e-15", printed) == same


@pytest.mark.parametrize("page", ["README.md", "docs/tutorial.md", "docs/operators.md", *LATTICE_TUTORIALS])
def test_the_examples_run_and_print_what_is_shown(cli, tmp_path, page):
    no_compiler = {"CC": "no-compiler", "CXX": "no-compiler", "FTGRID_CACHE": tmp_path / "empty"}
    env = no_compiler if page in LATTICE_TUTORIALS else {}
    (tmp_path / "docs").symlink_to(ROOT / "docs")
    done = 0
    for language, text in blocks(ROOT / page):
        if language == "yaml" and (name := re.match(r"name: (\w+)", text)):
            (tmp_path / f"{name[1]}.yaml").write_text(text, encoding="utf-8")
        if language == "python":
            subprocess.run([sys.executable, "-c", text], cwd=tmp_path, check=True)
        for line, shown in commands(language, text):
            if TAKES_LONG.search(line):
                continue
            quick = ["--epsrel", "1e-3"] if "--all" in arguments(line) else []
            no_scheduler = ["--dry-run"] if arguments(line)[0] == "submit" else []
            result = cli(*arguments(line), *quick, *no_scheduler, cwd=tmp_path, env=env)
            assert result.returncode == 0, f"{line}\n{result.stderr}"
            printed = (result.stdout + result.stderr).splitlines()
            for expected in set(shown) - {"", "..."}:
                assert any(agrees(expected, found) for found in printed), f"{line}\n{result.stdout}"
            done += 1
    assert done
