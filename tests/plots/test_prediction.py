import numpy as np
import pytest

from ftgrid.physics.prediction import predict
from ftgrid.plots.prediction import prediction_figure


def test_curves_and_bands_are_the_prediction():
    found = predict("r_b", "charm", [0.1, 0.02, 0.3])
    left, right = prediction_figure(found).axes
    assert left.lines[1].get_ydata() == pytest.approx(found.nlo[[1, 0, 2]] - 1)
    edge = left.collections[1].get_paths()[0].vertices
    assert np.ptp(edge[edge[:, 0] == 0.1, 1]) == pytest.approx(2 * found.nlo_scale_error[0])
    assert right.lines[0].get_ydata() == pytest.approx(100 * found.mass_accuracy[[1, 0, 2]])
