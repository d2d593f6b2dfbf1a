"""Flash point of what is left as a blend evaporates in the open (Rayleigh distillation at one temperature).

Each volatile leaves in proportion to its partial pressure, dn_i = -(p_i/x_i) n_i ds. So a premix loses its
lightest solvent first, and a wide cut its light end.

A step holds p_i/x_i at the mean of its two ends and decays n_i exponentially. That is exact for constant
relative volatility, and never makes an amount negative. SciPy's solve_ivp does, and needs up to five times
as many solutions of the liquid, because the rates jump wherever a volatile runs out.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from flashpoint_gui.assessment.assess import assess
from flashpoint_gui.base.arrays import Array
from flashpoint_gui.base.errors import InputError, SolverError
from flashpoint_gui.base.messages import Message, Value, sentences, series
from flashpoint_gui.base.notices import Notice, in_reading_order
from flashpoint_gui.notices import about_evaporation as about
from flashpoint_gui.prediction.predictor import Prediction, Predictor, predictor_for
from flashpoint_gui.rules.classification import GHS_BANDS, ghs_band
from flashpoint_gui.scenario.composition import column, convert, per_mole
from flashpoint_gui.scenario.scenario import Scenario
from flashpoint_gui.studies.progress import Progress, unwatched
from flashpoint_gui.studies.studied_blend import blend_notices

_STEPS = np.linspace(0, 0.99, 100)  # share of the volatile mass that is gone
_NO_FLASH_POINT = len(GHS_BANDS)
_WORTH_TELLING = 0.1  # K below the first flash point


@dataclass(frozen=True)
class Evaporation:
    scenario: Scenario  # the exact blend that evaporates
    evaporated: Array  # % of the starting mass
    residue: Array  # [lines, points], kg left of 100 kg
    prediction: Prediction  # of the volatiles that are left, whose proportions within a line change
    in_words: Value  # the course of the flash point
    notices: tuple[Notice, ...]

    @property
    def summary(self) -> str:
        return str(self.in_words)


def evaporation(scenario: Scenario, progress: Progress = unwatched) -> Evaporation:
    result = assess(scenario)
    blend, predictor = result.blend, predictor_for(result.blend)
    temperature = scenario.studies.evaporation_temperature
    start = _starting_masses(blend)
    molar_masses = per_mole(predictor.volatiles, "mass")
    in_lines = predictor.makeup.moles_per_amount("mass") * molar_masses * start.T  # kg, [volatiles, lines]
    masses = in_lines.sum(axis=1)
    if not masses.any():
        raise InputError("Nothing in this mixture is known to evaporate.")

    left = _masses_left(predictor, masses, temperature, progress)
    share_gone = 1 - left / np.maximum(masses, 1e-300)[:, None]
    residue = np.maximum(start - in_lines.T @ share_gone, 0.0)
    moles = left / molar_masses
    prediction = predictor.predict_volatiles(moles / moles.sum(axis=0))
    evaporated = masses.sum() * _STEPS

    notices = [*_notices(blend, predictor, prediction), *blend_notices(result)]
    story = _story(blend, evaporated, prediction.flash_point)
    return Evaporation(blend, evaporated, residue, prediction, story, in_reading_order(notices))


def _starting_masses(blend: Scenario) -> Array:
    """The kg of each line in 100 kg, as a column.

    Where the amounts are volumes, a line that is left out may have no density. It then weighs as much as
    the same volume of the others.
    """
    amounts = column(blend.amounts)
    weighable = np.array([blend.basis != "volume" or bool(line.density) for line in blend.compounds])
    if amounts[weighable].any():
        lines = [line for line, known in zip(blend.compounds, weighable, strict=True) if known]
        share = amounts[weighable].sum() / 100
        amounts[weighable] = share * convert(lines, amounts[weighable], blend.basis, "mass")
    return amounts


def _masses_left(predictor: Predictor, masses: Array, temperature: float, progress: Progress) -> Array:
    """[volatiles, steps], from the ``masses`` of the volatiles at the start."""
    molar_masses = per_mole(predictor.volatiles, "mass")[:, 0]

    def volatilities(left: Array) -> Array:
        moles = left / molar_masses
        x = np.maximum(moles / moles.sum(), 1e-30)
        state = predictor.liquid.at(x[:, None], np.array([temperature]))
        if np.isnan(state.temperature[0]):
            raise SolverError(predictor.choice.name, "what is left of this mixture")
        return state.partial_pressures[:, 0] / x

    history = [masses]
    for step, goal in enumerate(masses.sum() * (1 - _STEPS[1:])):
        progress(step / _STEPS.size)
        at_start = volatilities(history[-1])
        at_end = volatilities(_decayed(history[-1], at_start, goal))
        history.append(_decayed(history[-1], np.sqrt(at_start * at_end), goal))
    return np.array(history).T


def _decayed(masses: Array, rates: Array, goal: float) -> Array:
    """``masses * exp(-rates * s)`` at the s where it adds up to ``goal``.

    The sum is convex, so Newton is safe.
    """
    left = masses
    for _ in range(200):
        if left.sum() <= goal * (1 + 1e-13):
            break
        left = left * np.exp(-rates * (left.sum() - goal) / (rates @ left))
    return left


def _notices(blend: Scenario, predictor: Predictor, prediction: Prediction) -> Iterator[Notice]:
    bands = _bands(prediction.flash_point)
    if bands.min() < bands[0]:
        yield about.CLASS_WORSENS()
    temperature = blend.studies.evaporation_temperature
    fresh = predictor.liquid.at(prediction.x[:, :1], np.array([temperature]))
    if predictor.bubble_weights @ fresh.partial_pressures[:, 0] > 1:
        yield about.BOILS()
    yield about.ASSUMPTIONS(temperature=blend.temperature(temperature))


def _bands(flash_points: Array) -> Array:
    return np.array([_NO_FLASH_POINT if np.isnan(kelvin) else ghs_band(kelvin) for kelvin in flash_points])


def _story(blend: Scenario, evaporated: Array, flash_points: Array) -> Value:
    bands = _bands(flash_points)
    if bands[0] == _NO_FLASH_POINT:
        start = about.STARTS_WITHOUT()
    else:
        start = about.STARTS_AT(flash_point=blend.temperature(flash_points[0]), band=about.BANDS[bands[0]]())
    changes: list[Message] = []
    for turn in np.flatnonzero(np.diff(bands)) + 1:
        change = about.NEXT_CHANGE if changes else about.FIRST_CHANGE
        changes.append(change(band=about.BANDS[bands[turn]](), percent=evaporated[turn]))
    story = [about.CHANGES(start=start, changes=series(changes)) if changes else about.STAYS(start=start)]
    if np.isfinite(flash_points).any():
        lowest = float(np.nanmin(flash_points))
        if np.isnan(flash_points[0]) or lowest <= flash_points[0] - _WORTH_TELLING:
            story.append(about.LOWEST(flash_point=blend.temperature(lowest)))
    return sentences(story)
