import math

import numpy as np
import pytest

from ftgrid.errors import InputError
from ftgrid.runner.task import make_tasks


def request(**settings):
    return make_tasks(["S1"], **settings)[0].request


def test_the_default_grid():
    m2t = request().m2t
    assert (len(m2t), m2t[0], m2t[-1]) == (200, 2**-11, 2**11)
    np.testing.assert_allclose(m2t, np.geomspace(2**-11, 2**11, 200), rtol=1e-14)
    assert request(points=23).m2t == tuple(2.0**power for power in range(-11, 12))


def test_the_default_goals(tmp_path):
    path = tmp_path / "three.yaml"
    path.write_text("name: three\nmomenta: [p, k, l]\nintegrand: exp(-t*(p^2+k^2+l^2))/(p^2+m^2)\n")
    assert [task.request.epsrel for task in make_tasks(["I7", path])] == [1e-10, 1e-5]
    assert [task.request.epsrel for task in make_tasks(["I7", path], engine="pysecdec")] == [1e-8, 1e-5]


def test_listed_points_keep_their_order():
    assert request(m2t=np.array([4, 1, 2])).m2t == (4, 1, 2)
    assert request(m2t=0.5).m2t == request(min=0.5, max=0.5).m2t == (0.5,)


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"m2t": [1, 0]}, "m2t must be a positive number"),
        ({"m2t": [math.nan]}, "m2t must be"),
        ({"m2t": [1e31]}, "to 1e\\+30"),
        ({"m2t": []}, "from 1 to"),
        ({"m2t": [0.5, 1, 1 / 2]}, "0.5 more than once"),
        ({"m2t": [1], "points": 5}, "does not go with"),
        ({"min": -1}, "min must be a positive number"),
        ({"min": 4, "max": 2}, "above max"),
        ({"min": 2, "max": 2, "points": 3}, "no room"),
        ({"points": 1}, "one point"),
        ({"points": 10**9}, "points must be a whole number"),
        ({"points": 2.5}, "points must be a whole number"),
        ({"order": 9}, "order must be"),
        ({"epsrel": 0}, "epsrel must be"),
        ({"seed": -1}, "seed must be"),
        ({"engine": "vegas"}, "unknown engine"),
    ],
)
def test_bad_settings(settings, cause):
    with pytest.raises(InputError, match=cause):
        request(**settings)


def test_one_file_for_one_integral(tmp_path):
    assert [task.name for task in make_tasks(["I7", "S1", "i7"])] == ["I7", "S1"]
    path = tmp_path / "mine.yaml"
    path.write_text("name: s1\nmomenta: [p]\nintegrand: exp(-t*p^2)\n")
    with pytest.raises(InputError, match="two different integrals"):
        make_tasks(["S1", path])
