"""The flash points and boiling points that one set of compounds can have within its ranges."""

from functools import cached_property, lru_cache

import numpy as np

from flashpoint_gui.base.arrays import Array
from flashpoint_gui.base.roots import HOTTEST
from flashpoint_gui.base.units import Basis
from flashpoint_gui.compounds.compound import lowest_flash_point
from flashpoint_gui.prediction import draws
from flashpoint_gui.prediction.descent import Lowest, descend
from flashpoint_gui.prediction.predictor import Prediction, Predictor, Status, System, predictor_of
from flashpoint_gui.prediction.resin import rise_by_resin
from flashpoint_gui.scenario.ranges import Ranges
from flashpoint_gui.scenario.scenario import Scenario

NO_FLASH = 2000.0  # K; a height from here up marks a blend that has no flash point
_DRAWS = 24
_RESIN_IN_REST = (0.5, 0.0, 1.0)  # the draws take these shares in turn
_RANDOM_CORNERS = 16
_ELSEWHERE = 0.3  # share of a range's width by which a second start must differ from the first result
_WORTH_A_START = 1.0  # K above the first result


class Survey:
    """Each part is calculated when it is first asked for, and then kept."""

    def __init__(self, predictor: Predictor, basis: Basis, ranges: Ranges) -> None:
        self.ranges = ranges
        self.some_unsolved = False
        self._predictor = predictor
        self._basis = basis

    @cached_property
    def drawn_flash_points(self) -> Array:
        """[products, readings] in K, of products that the ranges could describe. NaN where one has none.

        The readings of a product are equally likely, and spread as the error of the model does.
        """
        prediction, amounts = self._sample_prediction, self.ranges.amounts(self._samples)
        drawn = draws.drawn_flash_points(prediction)
        if self._basis != "mole":
            resin_in_rest = np.resize(_RESIN_IN_REST, len(drawn))
            drawn += rise_by_resin(self._predictor.makeup, amounts, prediction, resin_in_rest)[:, None]
        return drawn[:_DRAWS]

    @cached_property
    def drawn_boiling_points(self) -> Array:
        """[products, readings] in K, of the same products."""
        return draws.drawn_boiling_points(self._predict(self._samples[:, :_DRAWS], boiling=True))

    @property
    def lowest_sample(self) -> float:
        return float(self._sample_heights.min())

    @cached_property
    def lowest_flash(self) -> Lowest:
        """The blend that flashes lowest, or else the one that comes nearest to flashing."""
        heights = self._sample_heights
        first = self._from_sample(int(heights.argmin()))
        # A second valley may be deeper, so start again from a sample that is nearly as low but far away.
        width = np.maximum(self.ranges.high - self.ranges.low, 1e-9)[:, None]
        far = (abs(self._samples - first.point[:, None]) / width).max(axis=0) > _ELSEWHERE
        rivals = np.where(far & (heights > first.height + 1e-3), heights, np.inf)
        if rivals.min() > first.height + _WORTH_A_START:
            return first
        return min(first, self._from_sample(int(rivals.argmin())), key=lambda found: found.height)

    @cached_property
    def lowest_boiling(self) -> Lowest:
        """Of the blends that flash, the one that may boil lowest."""
        heights = self._boiling_heights(self._samples)
        start = Lowest(self._samples[:, heights.argmin()], float(heights.min()))
        if self.ranges.is_one_point or start.height >= NO_FLASH:
            return start
        return descend(self._boiling_heights, self.ranges, start)

    def may_boil_below(self, temperature: float) -> bool:
        """Whether the vapour of any sample reaches the air's pressure there. Nothing is solved for this.

        The samples include the corner that is richest in each line. An activity above 1 means two layers,
        in which it is 1 at the most.
        """
        predictor, liquid = self._predictor, self._predictor.liquid
        x = predictor.mole_fractions(self.ranges.amounts(self._samples), self._basis)
        ln_activity = np.minimum(liquid.ln_activity_in_one_layer(x, temperature), 0.0)
        pressures = np.exp(ln_activity + liquid.ln_saturation(np.array([temperature])))
        return bool((predictor.bubble_weights @ pressures > 1).any())

    def _from_sample(self, index: int) -> Lowest:
        start = Lowest(self._samples[:, index], float(self._sample_heights[index]))
        if self.ranges.is_one_point or start.height >= NO_FLASH + HOTTEST:
            return start
        return descend(self._flash_heights, self.ranges, start)

    @cached_property
    def _samples(self) -> Array:
        """The draws, and then corners of the ranges."""
        ranges = self.ranges
        if ranges.is_one_point:
            return ranges.middle()
        # Lines that are left out of the calculation fill a corner without diluting what flashes.
        makeup = self._predictor.makeup
        of_lines = np.array([min(lowest_flash_point(line), NO_FLASH) for line in makeup.lines])
        is_left_out = ~makeup.moles_per_amount(self._basis).any(axis=0)
        by_flash_point = np.array(ranges.shares) @ np.where(is_left_out, HOTTEST, of_lines)
        left_out_first = np.array(ranges.shares) @ np.where(is_left_out, 1.0, of_lines)
        each_first = left_out_first[:, None] * (1 - np.eye(ranges.low.size))
        at_random = np.random.default_rng(0).random((ranges.low.size, _RANDOM_CORNERS))
        corners = ranges.corners(np.column_stack([by_flash_point, each_first, at_random]))
        return np.column_stack([ranges.draws(_DRAWS), ranges.middle(), np.unique(corners.round(9), axis=1)])

    @cached_property
    def _sample_prediction(self) -> Prediction:
        return self._predict(self._samples)

    @cached_property
    def _sample_heights(self) -> Array:
        return _heights(self._sample_prediction)

    def _predict(self, points: Array, *, boiling: bool = False) -> Prediction:
        amounts = self.ranges.amounts(np.maximum(points, 0.0))
        prediction = self._predictor.predict(amounts, self._basis, boiling=boiling)
        if (prediction.status == Status.FAILED).any():
            self.some_unsolved = True
        return prediction

    def _flash_heights(self, points: Array) -> Array:
        return _heights(self._predict(points))

    def _boiling_heights(self, points: Array) -> Array:
        prediction = self._predict(points, boiling=True)
        assert prediction.boiling_point is not None and prediction.boiling_error is not None
        return np.where(
            prediction.ok, np.fmin(prediction.boiling_point - prediction.boiling_error, HOTTEST), NO_FLASH
        )


def _heights(prediction: Prediction) -> Array:
    """A blend that boils first ranks after all that flash, and by how near it comes to flashing."""
    boils_first = prediction.status == Status.BOILS_FIRST
    hidden = np.where(boils_first, np.fmin(prediction.root, HOTTEST), 2 * HOTTEST)
    return np.where(prediction.ok, prediction.root, NO_FLASH + hidden)


def survey_of(scenario: Scenario) -> Survey:
    """It stays the same, and costs nothing more, while the amounts move within the ranges."""
    return _survey(System.of(scenario), scenario.basis, Ranges.of_lines(scenario.components))


@lru_cache(maxsize=32)
def _survey(system: System, basis: Basis, ranges: Ranges) -> Survey:
    return Survey(predictor_of(system), basis, ranges)
