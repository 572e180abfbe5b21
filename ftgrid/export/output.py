"""Where a command's text goes, and in which format."""

import os
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from ftgrid.errors import InputError

TABLE_FORMATS = {".csv": "csv", ".json": "json", ".m": "mathematica", ".wl": "mathematica"}
SERIES_FORMATS = {".txt": "text", ".json": "json", ".m": "mathematica", ".wl": "mathematica", ".tex": "latex"}


@dataclass(frozen=True)
class Output:
    """A file, or None for the standard output, with the format of its text."""

    path: Path | None
    form: str

    @classmethod
    def of(cls, output: str | None, form: str | None, as_json: bool, formats: Mapping[str, str]) -> "Output":
        """From `--output`, `--format` and `--json`. `formats` go by suffix, and the first is the default."""
        if as_json and form not in (None, "json"):
            raise InputError(f"--json contradicts --format {form}")
        form = "json" if as_json else form
        if output is None or output == "-":
            return cls(None, form or next(iter(formats.values())))
        path = Path(output)
        _protect_hdf5(path)
        if formats is SERIES_FORMATS and path.suffix.lower() in (".h5", ".hdf5"):
            raise InputError(
                f"--output takes text, so not {path}; --output-dir says where the HDF5 file goes"
            )
        if not form and path.suffix.lower() not in formats:
            raise InputError(f"the ending of {path} is none of {', '.join(formats)}; give --format")
        return cls(path, form or formats[path.suffix.lower()])


def _protect_hdf5(path: Path) -> None:
    """Grids and series are HDF5 files, so this keeps an input safe under any of its names."""
    from h5py import is_hdf5

    resolved = Path(os.path.realpath(path))
    if resolved.is_file() and is_hdf5(resolved):
        raise InputError(f"{path} is an HDF5 file, which text does not overwrite; choose another --output")
