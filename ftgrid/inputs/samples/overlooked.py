"""Weights and flow times that an HDF5 file holds beside the data, and that a study may have overlooked."""

import numpy as np

from ftgrid.errors import InputError
from ftgrid.inputs.containers import Address, load, neighbours
from ftgrid.inputs.patterns import Labels, number_in
from ftgrid.inputs.samples.context import ReadingContext
from ftgrid.inputs.samples.flow_times import SAME_NUMBER
from ftgrid.inputs.samples.named_times import times_by_name
from ftgrid.inputs.titles import BARE_TIME, TimeUnit, role_of


def look_around(context: ReadingContext, address: Address, labels: Labels) -> None:
    """Keep in `context` what lies around the data at `address`, in the first file of an entry."""
    ending = context.format_of(address.path) or ""
    from_names = "{t" in address.member and "t" not in (*labels, *context.coordinates, *context.used)
    for other in neighbours(address, ending):
        role = role_of(other.member.rpartition("/")[2], context.request.observables)
        if role == "weight":
            context.weights_beside.append(other)
        elif role in ("t", BARE_TIME) and from_names and _has_other_times(context, address, other, ending):
            advice = "to use those, give it as `t` under `data`"
            context.notes[f"the flow times are taken from the names, but {other} has others; {advice}"] = None


def _has_other_times(context: ReadingContext, address: Address, other: Address, ending: str) -> bool:
    """Whether `other` could serve as `t` for the data at `address`, and would change their flow times."""
    names = list(dict.fromkeys(inner["t"] for inner, _ in load(address, ending, lambda title: False)))
    try:
        stated = times_by_name(names, load(other, ending, lambda title: False))
    except InputError:
        return False
    named = np.array([number_in(name) for name in names])
    converted = context.request.lattice_times(named, TimeUnit(None), str(address.path))
    times = [stated[name] for name in names]
    return not any(np.allclose(times, each, rtol=SAME_NUMBER) for each in (named, converted))
