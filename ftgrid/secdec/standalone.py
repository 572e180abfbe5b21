#!/usr/bin/env python3
"""Evaluate a flow-time integral with stock pySecDec, one point after another.

Written by `ftgrid generate`; it needs pySecDec, make and a C++ compiler, but not ftgrid. It prints the
Laurent coefficients in eps of (4 pi)^(L d/2) times the integral at t = 1, m = sqrt(z), d = 4 - 2 eps.
The error bars are disteval's own, and can be too small.
"""

import argparse
import asyncio
import contextlib
import importlib.util
import json
import math
import os
import shutil
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from unittest import mock

# Each chart is a unit cube of the Schwinger form, given as keywords of make_package.
INTEGRAL: dict[str, Any] = {}

# The value of z a at which exp(-z X) is comfortably wide.
WIDE_PEAK = 4
# disteval retries a NaN without end.
PREVIEW_SECONDS = 600


def parameters(z: float, a: float = 1.0, b: float = 1.0) -> dict[str, float]:
    """The kernels' run-time parameters.

    The massive and the massless Schwinger parameters are measured in units of a and b, on which the integral
    does not depend. `tiny` keeps a damped 1/y^n from overflowing, since infinity times zero is NaN.
    """
    return {"z": z, "a": a, "b": b, "tiny": 1e-100}


def main() -> int:
    options = parse_options()
    if not importlib.util.find_spec("pySecDec"):
        sys.exit("error: pySecDec not found; run `pip install pySecDec`")
    start = time.perf_counter()
    with stdout_to_stderr():
        folder = build(options.build_dir.absolute(), options.jobs)
    built = time.perf_counter()
    with one_event_loop():
        results = integrate(folder, options)
    orders = range(
        min(0, INTEGRAL["order"], *(k for terms, _ in results for k in terms)), INTEGRAL["order"] + 1
    )
    report = {
        "name": INTEGRAL["name"],
        "m2t": options.m2t,
        "eps_order": list(orders),
        "value": [[terms.get(k, (0.0, 0.0))[0] for terms, _ in results] for k in orders],
        "error": [[terms.get(k, (0.0, 0.0))[1] for terms, _ in results] for k in orders],
        "converged": [meets(terms, options.epsrel) for terms, _ in results],
        "point_seconds": [seconds for _, seconds in results],
        "build_seconds": built - start,
        "integration_seconds": time.perf_counter() - built,
    }
    show(report, options.json)
    return 0 if all(report["converged"]) else 3


@contextlib.contextmanager
def stdout_to_stderr() -> Iterator[None]:
    """For the messages of pySecDec and of its child processes."""
    saved = os.dup(1)
    os.dup2(2, 1)
    try:
        yield
    finally:
        sys.stdout.flush()
        os.dup2(saved, 1)


@contextlib.contextmanager
def one_event_loop() -> Iterator[None]:
    """Keep nest_asyncio out: after its patches, disteval's `asyncio.wait_for` fails on Python 3.14.

    DistevalLibrary also counts on them for one thing: that each `asyncio.run` uses the same loop, to which
    its workers are bound.
    """
    with contextlib.ExitStack() as patches:
        try:
            asyncio.get_running_loop()  # as in a notebook, which cannot do without nesting
        except RuntimeError:
            patches.enter_context(mock.patch("nest_asyncio.apply"))
            patches.enter_context(mock.patch("asyncio.run", asyncio.new_event_loop().run_until_complete))
        yield


def positive(text: str) -> float:
    """A number such as 1e-3, 1/32 or 2^-11."""
    try:
        top, _, bottom = text.partition("/")
        base, _, power = top.partition("^")
        value = math.pow(float(base), float(power or 1)) / float(bottom or 1)
    except (ValueError, ArithmeticError):
        value = math.nan
    if not 0 < value < math.inf:
        raise argparse.ArgumentTypeError(f"{text!r} is not a positive number")
    return value


def parse_options() -> argparse.Namespace:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("--points", type=int, default=200, help="size of the log-spaced grid in z (default: 200)")
    add("--min", type=positive, default=2.0**-11, help="its first point (default: 2^-11)")
    add("--max", type=positive, default=2.0**11, help="its last point (default: 2^11)")
    add("--m2t", type=lambda text: [positive(z) for z in text.split(",")], help="these points instead")
    add("--epsrel", type=positive, default=INTEGRAL["epsrel"], help="error goal (default: %(default)g)")
    add("--timeout", type=positive, help="seconds for each point (default: no limit)")
    add("--jobs", type=int, default=cores, help="workers (default: %(default)d)")
    add("--build-dir", type=Path, default=Path("pysecdec-build"), help="(default: %(default)s)")
    add("--json", action="store_true", help="print JSON instead of a table")
    options = parser.parse_args()
    if min(options.points, options.jobs) < 1:
        parser.error("--points and --jobs must be at least 1")
    steps = [i / max(1, options.points - 1) for i in range(options.points)]
    options.m2t = options.m2t or [options.min ** (1 - step) * options.max**step for step in steps]
    return options


def build(root: Path, jobs: int) -> Path | None:
    """Generate and compile the package unless that has been done. A zero needs none."""
    from pySecDec import MakePackage, sum_package
    from pySecDec.misc import sympify_expression

    charts = [chart for chart in INTEGRAL["charts"] if sympify_expression(chart["prefactor"]).cancel() != 0]
    if not charts:
        return None
    cpu = Path("/proc/cpuinfo")
    avx2 = cpu.exists() and {"avx2", "fma"} <= set(cpu.read_text().split())
    folder = root / f"{INTEGRAL['package']}_{'avx2' if avx2 else 'plain'}"
    if (folder / "disteval.done").exists():
        return folder
    for tool in ("make", (os.environ.get("CXX", "").split() or ["g++"])[0]):
        if not shutil.which(tool):
            sys.exit(f"error: {tool} not found; on Debian or Ubuntu run `sudo apt install build-essential`")
    shutil.rmtree(folder, ignore_errors=True)  # what an interrupted build left
    root.mkdir(parents=True, exist_ok=True)
    os.chdir(root)
    generators = [MakePackage(**chart, processes=1) for chart in charts]
    sum_package(folder.name, generators, ["eps"], [INTEGRAL["depth"]], list(parameters(1)), processes=jobs)
    make = ["make", f"-j{jobs}", "disteval", *(["CXXFLAGS=-mavx2 -mfma"] if avx2 else [])]
    log = folder / "make.log"
    with log.open("w") as stream:
        if subprocess.call(make, cwd=folder, stdout=stream, stderr=stream):
            sys.exit(f"error: make failed; see {log}")
    if b"too large for its type" in log.read_bytes():
        (folder / "disteval.done").unlink()
        sys.exit(f"error: pySecDec wrote integers that C++ cannot hold; use shorter fractions (see {log})")
    return folder


Terms = dict[int, tuple[float, float]]  # order: (value, error)


def integrate(folder: Path | None, options: argparse.Namespace) -> list[tuple[Terms, float]]:
    """The coefficients at each point, and the seconds that they took."""
    if folder is None:
        return [({}, 0.0) for _ in options.m2t]
    import pySecDecContrib
    from pySecDec.integral_interface import DistevalLibrary

    os.chdir(folder)
    workers = [[str(Path(pySecDecContrib.dirname, "bin", "pysecdec_cpuworker"))]] * options.jobs
    library, results = None, []
    for z in options.m2t:
        library = library or DistevalLibrary(f"disteval/{folder.name}.json", workers, verbose=False)
        start = time.perf_counter()
        point, size = preview(library, z)
        # disteval's epsrel holds for each coefficient, even one that vanishes. This epsabs makes the goal
        # relative to the largest, with room for the error of the preview.
        epsabs = max(options.epsrel * size / 2, 1e-150)
        terms = evaluate(library, point, epsrel=options.epsrel, epsabs=epsabs, timeout=options.timeout)
        results.append((terms, seconds := time.perf_counter() - start))
        print(f"z = {z:g}: {seconds:.2f} s", file=sys.stderr)
        if options.timeout and seconds >= options.timeout:
            abandon(library)
            library = None
    if library:
        library.close()
    return results


def preview(library: Any, z: float) -> tuple[dict[str, float], float]:
    """From a few samples: the better of two choices of units, and the size of the largest coefficient."""
    options = []
    for a in {1.0, min(1.0, WIDE_PEAK / z)}:
        point = parameters(z, a, math.sqrt(a))
        terms = evaluate(
            library, point, epsrel=1, epsabs=1e100, points=1000, shifts=4, timeout=PREVIEW_SECONDS
        )
        error, size = max((error for _, error in terms.values()), default=0.0), largest(terms)
        options.append((error / size if size else math.inf, a, point, size))
    return min(options)[2:]


def evaluate(library: Any, point: dict[str, float], **settings: Any) -> Terms:
    (terms,) = library(parameters=point, format="raw", **settings)["sums"].values()
    return {int(k): (value[0], error[0]) for (k,), value, error in terms if k <= INTEGRAL["order"]}


def abandon(library: Any) -> None:
    """After a time-out the workers still have their queues, which `close` alone would wait for."""
    scheduler = next(part for part in library.prepared if hasattr(part, "workers"))
    scheduler.npending = 0
    library.close()


def largest(terms: Terms) -> float:
    return max((abs(value) for value, _ in terms.values()), default=0.0)


def meets(terms: Terms, epsrel: float) -> bool:
    return all(error <= epsrel * largest(terms) for _, error in terms.values())


def show(report: dict[str, Any], as_json: bool) -> None:
    if as_json:
        for key in ("value", "error"):
            report[key] = [[x if math.isfinite(x) else None for x in row] for row in report[key]]
        print(json.dumps(report))
        return
    print(f"{'m2t':>14} {'order':>5} {'value':>23} {'error':>8} converged")
    for i, z in enumerate(report["m2t"]):
        for k, values, errors in zip(report["eps_order"], report["value"], report["error"], strict=True):
            print(f"{z:14.8g} {k:5d} {values[i]:23.15e} {errors[i]:8.1e} {report['converged'][i]}")
    print("build: {build_seconds:.1f} s, integration: {integration_seconds:.1f} s".format(**report))


if __name__ == "__main__":
    sys.exit(main())
