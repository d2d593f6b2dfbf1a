"""Where the flash point of a real product should lie, given its ranges, its grades and its rest."""

import math
from statistics import median
from typing import NamedTuple

import numpy as np

from flashpoint_gui.base.arrays import Array
from flashpoint_gui.prediction.predictor import Prediction, predictor_for
from flashpoint_gui.prediction.resin import rise_by_resin
from flashpoint_gui.prediction.survey import survey_of
from flashpoint_gui.scenario.assumptions import GRADES, at_grade, has_open_grades, with_each_rest
from flashpoint_gui.scenario.composition import column
from flashpoint_gui.scenario.ranges import Ranges
from flashpoint_gui.scenario.scenario import Scenario

_QUANTILES = (0.05, 0.95)
_HALF_IS_RESIN = np.array([0.5])  # of a non-volatile rest; the other half is pigment


class Spread(NamedTuple):
    """Temperatures in K."""

    likely: float | None  # None: the product most likely has no flash point
    span: tuple[float, float] | None  # None: no blend has one
    drawn: Array  # [products, readings]: equally likely results of a test; NaN where it finds none
    may_not_flash: bool = False  # some of the blends have none


def spread(scenario: Scenario, worst: Prediction) -> Spread:
    """``worst`` is the prediction for the worst case, which the span always holds.

    The likely value is that of the entered amounts with the typical grades; of the three kinds of unknown
    rest it takes the middle result. The span runs from 5 % to 95 % of the flash points of products that are
    drawn from the ranges, grades and rests, each with the error of the model. Both count a resin as a
    diluent.
    """
    if not worst.ok[0]:
        return Spread(None, None, np.full((1, 1), np.nan), may_not_flash=True)
    worst_case, likeliest = float(worst.root[0]), _likeliest(scenario)
    likely = max(likeliest, worst_case) if math.isfinite(likeliest) else None

    drawn = np.concatenate([survey_of(case).drawn_flash_points for case in _cases(scenario)])
    flashing = drawn[np.isfinite(drawn)]
    if flashing.size:
        low, high = np.quantile(flashing, _QUANTILES, method="hazen").tolist()
    else:
        low, high = float(worst.low[0]), float(worst.high[0])
    return Spread(
        likely=likely,
        span=(min(low, worst_case), max(high, likely or worst_case)),
        drawn=drawn,
        may_not_flash=flashing.size < _QUANTILES[1] * drawn.size,
    )


def drawn_boiling_points(scenario: Scenario) -> Array:
    """Return the boiling points that go with ``Spread.drawn``."""
    return np.concatenate([survey_of(case).drawn_boiling_points for case in _cases(scenario)])


def _cases(scenario: Scenario) -> list[Scenario]:
    graded = [at_grade(scenario, grade) for grade in GRADES] if has_open_grades(scenario) else [scenario]
    return [case for each in graded for case in with_each_rest(each)]


def _likeliest(scenario: Scenario) -> float:
    """Infinite where the likeliest product has no flash point."""
    ranges = Ranges.of_lines(scenario.components)
    amounts = ranges.amounts(ranges.nearest(ranges.point_of(column(scenario.amounts))))
    flash_points = []
    for case in with_each_rest(at_grade(scenario, "typical")):
        predictor = predictor_for(case)
        prediction = predictor.predict(amounts, case.basis)
        flash_point = np.where(prediction.ok, prediction.root, math.inf)
        if case.basis != "mole":
            flash_point += rise_by_resin(predictor.makeup, amounts, prediction, _HALF_IS_RESIN)
        flash_points.append(float(flash_point[0]))
    return median(flash_points)
