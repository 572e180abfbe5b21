"""Analysing and compiling once, through the cache."""

import ctypes
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from ftgrid.definition.model import Definition
from ftgrid.errors import ToolError
from ftgrid.sweep.problem import Kernel, Problem
from ftgrid.system.cache import cached
from ftgrid.system.files import hash_text
from ftgrid.system.resources import code_digest
from ftgrid.system.toolchain import Target, all_targets, find_compiler, require_compiler, usable_targets

_HERE = Path(__file__).parent
# The compiler's time grows faster than a file does, and several files build in parallel.
_OPERATIONS_PER_FILE = 8000
# A compiler is taken to be stuck after this time, which is some fifty times what it needs.
_COMPILER_SECONDS, _SECONDS_PER_LINE = 90, 0.02
# Kernels have no common subexpressions left; they only need registers and fused multiply-adds.
_KERNEL_FLAGS = ("-O1", "-fexpensive-optimizations")
_RUNTIME_FLAGS = ("-O2",)


def problem_of(definition: Definition, cache: Path) -> Problem:
    def fill(folder: Path) -> None:
        from ftgrid.sweep.analysis import analyse

        (folder / "problem.json").write_text(analyse(definition).to_json(), encoding="utf-8")

    folder = cached(cache / "sweep" / "sectors" / hash_text(code_digest("sweep"), definition.digest), fill)
    return Problem.from_json((folder / "problem.json").read_text(encoding="utf-8"))


@dataclass(frozen=True)
class CompiledKernels:
    """The runtime's `integrate`, and the address of each kernel."""

    integrate: Callable[..., float]
    kernels: list[int]


@dataclass(frozen=True)
class _Source:
    text: str
    flags: tuple[str, ...]
    functions: int

    def folder(self, cache: Path, target: Target) -> Path:
        """Holds one build for each compiler."""
        return cache / "sweep" / "kernels" / f"{hash_text(self.text, self.flags)}-{target.name}"


def load_kernels(problem: Problem, cache: Path, jobs: int) -> CompiledKernels:
    """Compile what the cache lacks. Without a compiler, take any build in the cache that this CPU can run."""
    sources = _sources(problem.kernels)
    paths = None if find_compiler() else _prebuilt(sources, cache)
    paths = paths or _compile(sources, [usable_targets()[0]], cache, jobs)
    try:
        runtime, *others = (ctypes.CDLL(str(path)) for path in paths)
    except OSError as error:
        raise ToolError(
            f"cannot load a compiled kernel: {error}; delete {cache / 'sweep'} to rebuild it"
        ) from None
    runtime.integrate.restype = ctypes.c_double
    runtime.integrate.argtypes = (ctypes.c_void_p, ctypes.c_int64, ctypes.c_int64, ctypes.c_void_p)
    functions = [
        compiled[f"kernel{number}"]
        for compiled, source in zip(others, sources[1:], strict=True)
        for number in range(source.functions)
    ]
    return CompiledKernels(runtime.integrate, [ctypes.cast(f, ctypes.c_void_p).value or 0 for f in functions])


def compile_for_all_cpus(problem: Problem, cache: Path, jobs: int) -> None:
    _compile(_sources(problem.kernels), all_targets(), cache, jobs)


def _sources(kernels: Sequence[Kernel]) -> list[_Source]:
    header = (_HERE / "vector.h").read_text(encoding="utf-8")
    runtime = (_HERE / "runtime.c").read_text(encoding="utf-8").replace('#include "vector.h"', header)
    files: list[list[Kernel]] = []
    for kernel in kernels:
        if not files or sum(k.operations for k in files[-1]) + kernel.operations > _OPERATIONS_PER_FILE:
            files.append([])
        files[-1].append(kernel)
    sources = [_Source(runtime, _RUNTIME_FLAGS, 0)]
    for members in files:
        functions = [
            f"void kernel{number}(const V (*restrict x)[BLOCK], V (*restrict out)[BLOCK]) {{\n"
            f"for (int b = 0; b < BLOCK; b++) {{\n{kernel.body}\n}}\n}}\n"
            for number, kernel in enumerate(members)
        ]
        sources.append(_Source("\n".join([header, *functions]), _KERNEL_FLAGS, len(members)))
    return sources


def _prebuilt(sources: Sequence[_Source], cache: Path) -> list[Path] | None:
    for target in usable_targets():
        builds = [sorted(source.folder(cache, target).glob("[!.]*/kernels.so")) for source in sources]
        if all(builds):
            return [found[0] for found in builds]
    return None


def _compile(sources: Sequence[_Source], targets: Sequence[Target], cache: Path, jobs: int) -> list[Path]:
    compiler = require_compiler()

    def build(source: _Source, target: Target) -> Path:
        folder = source.folder(cache, target) / compiler.identity

        def fill(scratch: Path) -> None:
            from ftgrid.system.process import run_logged

            (scratch / "kernels.c").write_text(source.text, encoding="utf-8")
            options = [
                "-std=gnu11",
                "-ffp-contract=fast",
                "-shared",
                "-fPIC",
                "-pipe",
                f"-DLANES={target.lanes}",
            ]
            command = [
                *compiler.command,
                *source.flags,
                *target.flags,
                *options,
                "kernels.c",
                "-o",
                "kernels.so",
            ]
            log = folder.with_suffix(".log")
            patience = round(_COMPILER_SECONDS + _SECONDS_PER_LINE * source.text.count("\n"))
            run_logged(command, what="the C compiler", cwd=scratch, log=log, timeout=patience)

        return cached(folder, fill) / "kernels.so"

    pool = ThreadPoolExecutor(jobs)
    try:
        builds = [pool.submit(build, source, target) for target in targets for source in sources]
        return [future.result() for future in builds]
    finally:
        pool.shutdown(wait=False, cancel_futures=True)
