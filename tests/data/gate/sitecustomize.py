"""Holds ftgrid at a known place in its work, so that tests can interrupt it without racing against it.

While the file $GATE exists, a process stops when it is about to record its entry number $GATE_AFTER (from 0)
in a checkpoint whose path contains $GATE_PLACE, and writes its process number to $GATE.reached.
The keys of all recorded entries go to $GATE.keys.
"""

import os
import time
from itertools import count
from pathlib import Path

os.environ["OPENBLAS_NUM_THREADS"] = "1"

from ftgrid.runner import checkpoint

gate = Path(os.environ["GATE"])
checkpoint.FLUSH_INTERVAL = float(os.environ["GATE_FLUSH"])
record = checkpoint.Checkpoint.__setitem__
recorded = count()


def held(self, key, value):
    here = os.environ["GATE_PLACE"] in str(self.folder)
    if here and next(recorded) == int(os.environ["GATE_AFTER"]) and gate.exists():
        gate.with_suffix(".new").write_text(str(os.getpid()))
        gate.with_suffix(".new").rename(gate.with_suffix(".reached"))
        while gate.exists():
            time.sleep(0.05)
    record(self, key, value)
    with gate.with_suffix(".keys").open("a") as keys:
        print(self.folder, key, file=keys)


checkpoint.Checkpoint.__setitem__ = held
