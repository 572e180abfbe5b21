"""This module compiles the runtime of "Kernels" in docs/method.md, once for each compiler and kind of CPU."""

import ctypes
import re
import time
from collections.abc import Callable
from functools import cache
from pathlib import Path

from ftgrid.errors import ToolError
from ftgrid.system.cache import cached, loading_advice, mark_used
from ftgrid.system.files import hash_text
from ftgrid.system.toolchain import Target, all_targets, require_compiler, usable_targets

_HERE = Path(__file__).parent
_COMPILER_SECONDS = 120  # after which it is taken to be stuck: some fifty times what it needs
# The runtime is unrolled by hand. It needs only registers and fused multiply-adds, and -O2 takes longer.
_OPTIMISATION = ("-O1", "-fexpensive-optimizations", "-ffp-contract=fast", "-fno-strict-aliasing")
_FLAGS = (*_OPTIMISATION, "-std=gnu11", "-shared", "-fPIC", "-pipe")


def load_runtime(cache: Path) -> Callable[..., int]:
    """Give the function `integrate` of runtime.c, which is compiled if the cache lacks it."""
    try:
        integrate = ctypes.CDLL(str(compiled_runtime(cache, usable_targets()))).integrate
    except OSError as error:
        advice = loading_advice(cache / "sweep")
        raise ToolError(f"cannot load a compiled kernel: {error}; {advice}") from None
    integrate.restype = ctypes.c_int
    integrate.argtypes = (ctypes.c_void_p, ctypes.c_int64, ctypes.c_int64, ctypes.c_void_p)
    return integrate


def compile_for_all_cpus(cache: Path) -> None:
    """Put the runtime into the cache for each instruction set that a cluster's nodes may have."""
    targets = all_targets()
    for widest in range(len(targets)):
        compiled_runtime(cache, targets[widest:])


def compiled_runtime(cache: Path, targets: list[Target]) -> Path:
    """Give the library for the first target that can be built, or that the cache has a build of."""
    failures: list[ToolError] = []
    deadline = time.monotonic() + _COMPILER_SECONDS
    for target in targets:
        try:
            if not failures or time.monotonic() < deadline:  # a stuck compiler is waited for only once
                return _compile(cache, target)
        except ToolError as failure:
            failures.append(failure)
        for path in sorted(_folder(cache, target).glob("[!.]*/runtime.so")):
            mark_used(path.parent)
            return path
    raise failures[-1]


@cache
def _source() -> str:
    """Give runtime.c with its headers put in."""

    def read(name: str) -> str:
        """Give the text of one of the runtime's files."""
        return (_HERE / name).read_text(encoding="utf-8")

    return re.sub(r'#include "(.*)"', lambda include: read(include[1]), read("runtime.c"))


def _folder(cache: Path, target: Target) -> Path:
    """Give the cache's folder for a target, which holds one build for each compiler."""
    return cache / "sweep" / "runtime" / f"{hash_text(_source(), _FLAGS)}-{target.name}"


def _compile(cache: Path, target: Target) -> Path:
    """Give this compiler's build for a target, and make it if the cache lacks it."""
    compiler = require_compiler()
    folder = _folder(cache, target) / compiler.identity

    def fill(scratch: Path) -> None:
        """Compile the runtime into a folder."""
        from ftgrid.system.process import run_logged

        (scratch / "runtime.c").write_text(_source(), encoding="utf-8")
        options = [*_FLAGS, *target.flags, f"-DLANES={target.lanes}"]
        command = [*compiler.command, *options, "runtime.c", "-o", "runtime.so", "-lm"]
        log = folder.with_suffix(".log")
        run_logged(command, what="the C compiler", cwd=scratch, log=log, timeout=_COMPILER_SECONDS)

    return cached(folder, fill) / "runtime.so"
