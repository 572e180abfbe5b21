import fcntl
import json
import shutil
from dataclasses import replace
from pathlib import Path

import h5py
import numpy as np
import pytest

from ftgrid.errors import InputError
from ftgrid.grid.hdf5 import checksum_matches, read_grid, write_grid

# Written by `ftgrid run --integral I7 --m2t 0.25,1,4` in version 0.1.0. Every later version must read it.
FORMAT_1 = Path(__file__).parents[1] / "data" / "format-1.h5"


@pytest.fixture
def path(tmp_path):
    return Path(shutil.copy(FORMAT_1, tmp_path / "a grid é.h5"))


def test_a_real_format_1_file_is_read():
    grid = read_grid(FORMAT_1)
    assert (grid.name, grid.m2t.tolist(), grid.provenance.loops) == ("I7", [0.25, 1, 4], 2)
    assert np.array_equal(grid.samples.value, grid.value)
    assert grid.slopes.replicas.shape == grid.samples.replicas.shape
    assert checksum_matches(FORMAT_1)


def test_h5py_alone_reads_what_is_written(path):
    grid = read_grid(path)
    write_grid(replace(grid, slopes=None), path)
    with h5py.File(path) as file:
        assert file["value"].shape == file["error"].shape == (len(file["eps_order"]), len(file["m2t"]))
        assert (file["converged"].dtype, file["eps_order"].dtype) == (bool, np.int64)
        assert np.array_equal(file["replicas"], grid.samples.replicas)
        assert (file.attrs["format_version"], file.attrs["name"]) == (1, "I7")
        assert json.loads(file.attrs["settings"])["epsrel"] == 1e-10
    assert (read_grid(path).provenance, read_grid(path).slopes) == (grid.provenance, None)
    assert checksum_matches(path)


def test_no_lock_is_needed(path):
    with path.open("rb") as other:
        fcntl.flock(other, fcntl.LOCK_EX)
        write_grid(read_grid(path), path)
    assert checksum_matches(path)


@pytest.mark.parametrize("name", ["value", "m2t", "slope_systematic"])
def test_the_checksum_sees_a_change_in_the_last_digit(path, name):
    with h5py.File(path, "r+") as file:
        file[name][..., -1] = np.nextafter(file[name][..., -1], np.inf)
    assert not checksum_matches(path)


def test_the_checksum_covers_the_attributes(path):
    with h5py.File(path, "r+") as file:
        file.attrs["loops"] = 3
    assert read_grid(path).provenance.loops == 3
    assert not checksum_matches(path)


@pytest.mark.parametrize("length", [0, 5, 20, 100, 3000, -1])
def test_a_truncated_file_is_called_so(path, length):
    path.write_bytes(path.read_bytes()[:length])
    with pytest.raises(InputError, match=r"\.h5 is.* \(?truncated"):
        read_grid(path)


def test_damage_on_which_hdf5_loops_gets_a_message(path):
    data = bytearray(path.read_bytes())
    heap = data.index(b"GCOL")  # the texts of the attributes; an object of size 0 there is never passed
    data[heap + 16 : heap + 80] = bytes(64)
    path.write_bytes(data)
    with pytest.raises(InputError, match="is damaged"):
        read_grid(path)


def test_other_files_are_told_apart(path):
    with h5py.File(path, "r+") as file:
        file.attrs["format_version"] = 2
    with pytest.raises(InputError, match="newer format 2"):
        read_grid(path)
    with h5py.File(path, "w") as file:
        file["data"] = [1]
    with pytest.raises(InputError, match="foreign HDF5 file"):
        read_grid(path)
    path.write_text("m2t,value\n")
    with pytest.raises(InputError, match="not an HDF5 file"):
        read_grid(path)
    with pytest.raises(InputError, match="No such file"):
        read_grid(path.with_name("absent.h5"))


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("error", None, "'error' is missing"),
        ("slope_systematic", None, "'slope_systematic' is missing"),
        ("converged", [True, True], "'converged' has the shape"),
        ("value", [1.0, 2.0, 3.0], "'value' has the shape"),
        ("m2t", ["a", "b", "c"], "'m2t' has the type"),
        ("m2t", [1.0, -1.0, 2.0], "not positive"),
    ],
)
def test_a_damaged_structure_is_named(path, name, content, cause):
    with h5py.File(path, "r+") as file:
        del file[name]
        if content:
            file[name] = content
    with pytest.raises(InputError, match=f"is damaged: .*{cause}"):
        read_grid(path)
