"""Run commands of ftgrid with one more order than ships. Each argument is a command; the output is JSON.

The order is added to `VEVS` and nowhere else. Its grids are copies of one of NNLO, and the lower ones are
continued in ε by zeros, so its numbers mean nothing.
"""

import json
import sys
from dataclasses import replace

import numpy as np
from click.testing import CliRunner

from ftgrid.grid.hdf5 import read_grid
from ftgrid.grid.model import Samples
from ftgrid.renormalisation.vevs import VEVS

OF_QUARKS = ("CF*CF*CF", "CA*CF*CF", "CA*CA*CF", "CF*CF*TF*nl", "CA*CF*TF*nl", "CF*TF*TF*nl*nl")
MADE_UP = {"S": (*OF_QUARKS, "CF*TF*TF*nh*nl"), "R": OF_QUARKS, "E": ("CA*CA*CA", "TF*TF*TF*nh*nl*nl")}
ORDER = 3


def made_up_grid(path):
    name, loops = path.stem[0], int(path.stem[1])
    if loops > ORDER:
        of_gluons = "E3_TFTFnhnl" if "nh" in path.stem else "E3_CACA"
        path = path.with_stem(of_gluons if name == "E" else f"{name}3_CACF")
    grid = read_grid(path)

    def padded(array):
        return np.concatenate([array, 0 * array[..., :1, :]], axis=-2)

    samples, slopes = (
        each and Samples(padded(each.replicas), padded(each.systematic))
        for each in (grid.samples, grid.slopes)
    )
    eps_order = np.append(grid.eps_order, grid.eps_order[-1] + 1)
    return replace(
        grid, eps_order=eps_order, value=samples.value, error=samples.error, samples=samples, slopes=slopes
    )


if __name__ == "__main__":
    for name, structures in MADE_UP.items():
        VEVS[name] = replace(VEVS[name], structures=(*VEVS[name].structures[:ORDER], structures))

    from ftgrid.cli import group
    from ftgrid.vev import core

    core.read_grid = made_up_grid
    results = {line: CliRunner().invoke(group, line.split(), catch_exceptions=False) for line in sys.argv[1:]}
    print(json.dumps({line: [each.exit_code, each.stdout, each.stderr] for line, each in results.items()}))
