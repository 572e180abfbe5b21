"""The compilers on this machine, and the vector instructions that its CPU has."""

import functools
import hashlib
import os
import platform
import shlex
import shutil
from pathlib import Path
from typing import NamedTuple

from ftgrid.errors import ToolError

INSTALL_ADVICE = (
    "On Debian or Ubuntu run `sudo apt install build-essential`, "
    "on Fedora or Alma `sudo dnf install gcc-c++ make`, "
    "on macOS `xcode-select --install`; on a cluster, load its GCC module."
)
_CANDIDATES = {"CC": ("cc", "gcc", "clang"), "CXX": ("c++", "g++", "clang++")}


class Target(NamedTuple):
    """An instruction set. Code for it runs on every CPU that has its `features`."""

    name: str
    lanes: int  # doubles in a vector
    features: tuple[str, ...]

    @property
    def flags(self) -> list[str]:
        return [f"-m{feature}" for feature in self.features]


AVX512 = Target("avx512", 8, ("avx2", "fma", "avx512f", "avx512dq", "avx512vl"))
AVX2 = Target("avx2", 4, ("avx2", "fma"))
PORTABLE = Target(f"plain-{platform.machine().lower()}", 2, ())


def all_targets() -> list[Target]:
    """The instruction sets that this machine's compiler can build for, widest first."""
    return [AVX512, AVX2, PORTABLE] if platform.machine().lower() in ("x86_64", "amd64") else [PORTABLE]


def usable_targets() -> list[Target]:
    """Those that this CPU runs, widest first. `$FTGRID_SIMD` (avx512, avx2 or plain) caps the width."""
    targets = all_targets()
    if cap := os.environ.get("FTGRID_SIMD"):
        names = [target.name.split("-")[0] for target in targets]
        if cap not in names:
            raise ToolError(f"FTGRID_SIMD is {cap!r}; on this machine it can be {', '.join(names)}")
        targets = targets[names.index(cap) :]
    return [target for target in targets if _cpu_features().issuperset(target.features)]


@functools.cache
def _cpu_features() -> frozenset[str]:
    try:
        with Path("/proc/cpuinfo").open() as lines:
            return frozenset(next((line for line in lines if line.startswith("flags")), "").split())
    except OSError:
        return frozenset()


class Compiler(NamedTuple):
    """A compiler's command, and a digest that changes with the command and with its executable."""

    command: tuple[str, ...]
    identity: str


def find_compiler(variable: str = "CC") -> Compiler | None:
    """The compiler that `$CC` (or `$CXX`) names, else the usual one; None if it is not installed."""
    try:
        chosen = shlex.split(os.environ.get(variable, ""))
    except ValueError as error:
        raise ToolError(f"${variable} is not a command: {error}") from None
    for name, *arguments in [chosen] if chosen else [[name] for name in _CANDIDATES[variable]]:
        if path := shutil.which(name):
            executable = Path(path).resolve()
            status = executable.stat()
            identity = repr((str(executable), status.st_size, status.st_mtime_ns, arguments))
            command = (str(Path(path).absolute()), *arguments)
            return Compiler(command, hashlib.sha256(identity.encode()).hexdigest()[:12])
    return None


def require_compiler(variable: str = "CC") -> Compiler:
    """Like `find_compiler`, with a message that says what to install."""
    if compiler := find_compiler(variable):
        return compiler
    tried = (
        f"${variable} = {os.environ[variable]}"
        if os.environ.get(variable)
        else ", ".join(_CANDIDATES[variable])
    )
    language = "C" if variable == "CC" else "C++"
    raise ToolError(f"no {language} compiler found (looked for {tried}). {INSTALL_ADVICE}")
