"""Equally likely results of a test, spread as the error of the calculation is."""

from statistics import NormalDist

import numpy as np

from flashpoint_gui.base.arrays import Array
from flashpoint_gui.prediction.predictor import Prediction
from flashpoint_gui.prediction.uncertainty import NORMAL_90

# Evenly spaced quantiles of a normal error, as shares of the reach of its 90 % range.
_ERRORS = np.array([NormalDist().inv_cdf((step + 0.5) / 50) for step in range(50)]) / NORMAL_90


def drawn_flash_points(prediction: Prediction) -> Array:
    """Return [blends, readings] in K. A blend without a flash point has NaN."""
    centre = prediction.flash_point
    below, above = centre - prediction.low, prediction.high - centre
    return centre[:, None] + _ERRORS * np.where(_ERRORS < 0, below[:, None], above[:, None])


def drawn_boiling_points(prediction: Prediction) -> Array:
    """Return [blends, readings] in K. The prediction must have been made with boiling points."""
    assert prediction.boiling_point is not None and prediction.boiling_error is not None
    return prediction.boiling_point[:, None] + _ERRORS * prediction.boiling_error[:, None]
