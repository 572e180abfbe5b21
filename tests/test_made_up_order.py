"""An order that is added to the table of VEVs shows in every command."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

from ftgrid import predict
from ftgrid.lattice.synthetic import Recipe, synthetic_study, write_study
from ftgrid.renormalisation.group import Group
from ftgrid.renormalisation.series import Powers
from ftgrid.theory.orders import PowerSeries

HERE = Path(__file__).parent
BOTTOM = "--observable r_b --quark bottom"
# Each command, and what its output must hold. A picture is an SVG file, whose text is searched.
SHOWN = {
    "vev S --m2t 0,1": "(αs/π)³ × Σ structure × part",
    "vev E --m2t 1": "TF*TF*TF*nh*nl*nl",
    "export S --m2t 1 --format csv": "CF*TF*TF*nh*nl_Lt3_error",
    "export E --m2t 1 --format json": "(alpha_s/pi)^3 sum_X X (X + X_Lt Lt + X_Lt2 Lt^2 + X_Lt3 Lt^3)",
    "export R --m2t 1 --format mathematica": "*Log[t*mu^2]^3",
    "predict --observable r_c --quark charm --t 0.1": "±N3LO",
    f"mass bottom.csv {BOTTOM}": "N3LO",
    "analyse study.yaml": "N3LO",
    "advise --quark bottom --spacings-fm 0.03,0.02 --quark-action wilson": "N3LO",
    "match S --fields ringed": "CA*CA*CF",
    "plot vev R --m2t 0.1,1 -o vev.svg": r"(\alpha_s/\pi)^3",
    f"plot predict {BOTTOM} -o predict.svg": "N3LO",
}
PREDICT = f"predict {BOTTOM} --t 0.05 --sea u,d,s=0,c=0,b=0 --json"
TOO_LATE = f"predict {BOTTOM} --t 1000"


def with_made_up_order(folder, lines):
    full = [f"{line} --pt-order n3lo" for line in lines]
    command = [sys.executable, HERE / "made_up_order.py", *full]
    printed = subprocess.run(command, cwd=folder, check=True, stdout=subprocess.PIPE, text=True).stdout
    return dict(zip(lines, json.loads(printed).values(), strict=True))


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    found = tmp_path_factory.mktemp("made-up")
    shutil.copy(HERE.parent / "docs/examples/synthetic-bottom-nnlo.csv", found / "bottom.csv")
    write_study(synthetic_study(Recipe(configurations=20, flow_times=8), 0), found, "made up")
    return found


def test_every_command_shows_the_order(folder):
    nnlo = predict("r_b", "bottom", 0.05, pt_order="nnlo", sea="u,d,s=0,c=0,b=0")
    point = nnlo.point
    parts = f"vev R --m2t 0,{point.m2t[0]} --Lt {point.Lt[0]} --json"
    found = with_made_up_order(folder, [*SHOWN, PREDICT, TOO_LATE, parts])
    for line, expected in SHOWN.items():
        status, text, errors = found[line]
        assert status == 0, (line, errors)
        assert expected in ((folder / line.split()[-1]).read_text("utf-8") if " -o " in line else text), line
    assert found[TOO_LATE][0] and "where R at N3LO ends" in found[TOO_LATE][2]

    # The lower orders stay, and the new one is the ratio of what `vev` prints, expanded in αs.
    record, vev = json.loads(found[PREDICT][1]), json.loads(found[parts][1])
    assert record["nnlo"] == pytest.approx(nnlo.nnlo, rel=1e-12)
    terms = np.zeros((4, 2))
    terms[0], terms[1] = vev["lo"], 4 / 3 * np.array(vev["nlo"])
    for structure, part in vev["parts"].items():
        weight = Group().weight(structure, nl=5, nh=0)
        terms[Powers.of(structure).order] += weight * np.array(part)
    ratio = PowerSeries(list(terms[:, 1])) / PowerSeries(list(terms[:, 0]))
    last = ratio.terms[3] * (point.alpha_s[0] / np.pi) ** 3
    assert record["n3lo"][0] - record["nnlo"][0] == pytest.approx(last, rel=1e-6)
