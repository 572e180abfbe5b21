import numpy as np
import pytest
from numpy.polynomial.chebyshev import chebvander

from ftgrid.sweep.sampling.bins import Bins


@pytest.mark.parametrize(("moments", "accuracy"), [(8, 1e-10), (16, 2e-15)])
def test_the_basis_is_the_exponential_and_its_slope(moments, accuracy):
    z = np.array([0.003, 1.0, 77.0])
    bins = Bins.for_points(z, moments)
    scaled = np.exp(np.random.default_rng(1).uniform(-3, 17, 500))
    octave = np.floor(np.log2(scaled))
    place = 4 * (scaled / 2**octave - 1)
    index = np.where(scaled < 1, 0, 1 + 4 * octave + np.floor(place)).astype(int)
    chebyshev = chebvander(2 * np.where(scaled < 1, scaled, place % 1) - 1, moments - 1)
    value, slope = np.einsum("pqsj,sj->qps", bins.basis[:, :, index], chebyshev)
    exponent = np.outer(z, scaled / 2.0**bins.scale_bits)
    assert (abs(value - np.exp(-exponent)) <= 2 * bins.neglected[:, index] + 2e-15).all()
    assert abs(value - np.exp(-exponent)).max() < accuracy
    assert abs(slope + exponent * np.exp(-exponent)).max() < moments * accuracy
