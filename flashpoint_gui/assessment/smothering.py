"""Where steam or halogenated vapour would smother the test flame. The number and the class ignore it."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import compress

import numpy as np

from flashpoint_gui.assessment.placed_notices import Blends, PlacedNotice, alike, once_for_blends
from flashpoint_gui.base.arrays import Array, Index, Mask
from flashpoint_gui.base.messages import all_of
from flashpoint_gui.flammability.inerting import spare_oxygen
from flashpoint_gui.flammability.solver import LARGE_MAP, Saturation
from flashpoint_gui.notices import about_vapour as about
from flashpoint_gui.prediction.predictor import Predictor, Status
from flashpoint_gui.scenario.composition import per_mole

_MUCH_INERT_VAPOUR = 0.3  # fraction of the gas
# log10 of the mass of inert liquid for each mass of flammable liquid. Water that holds a hydrocarbon needs
# the last ones.
_DECADES = np.arange(-4.0, 9.0)
_REFINEMENTS = 2
_PARTS = 11  # of a step, in each refinement; 121 parts of a decade find the ratio within 2 %


def is_smothered(predictor: Predictor, at_flash_point: Saturation) -> Mask:
    """For each blend, whether its gas lacks the oxygen for a flame by the time it holds enough fuel."""
    temperature = at_flash_point.temperature
    if predictor.flammable.all():
        return np.zeros(temperature.size, bool)
    with np.errstate(all="ignore"):
        gas = at_flash_point.partial_pressures / predictor.system.pressure
        return np.isposinf(temperature) | (spare_oxygen(predictor.volatiles, gas, temperature) < 0)


@once_for_blends
def may_smother(blends: Blends) -> Mask:
    """Mark the blends that have a flash point, but whose inert vapour may put out the test flame."""
    prediction = blends.prediction
    much_inert = prediction.inert_vapour > _MUCH_INERT_VAPOUR
    return prediction.ok & (much_inert | is_smothered(blends.predictor, prediction.state))


def smothering_notices(blends: Blends) -> Iterator[PlacedNotice]:
    """Say from what share of inert liquid the flame is smothered, for blends that smother or boil."""
    predictor, burns = blends.predictor, blends.predictor.flammable
    boils_first = blends.prediction.status == Status.BOILS_FIRST
    wanted = may_smother(blends) | boils_first
    if not wanted.any():
        return
    masses = blends.prediction.x * per_mole(predictor.volatiles, "mass")
    inert, flammable = ~burns @ masses, burns @ masses
    wanted &= (inert > 0) & (flammable > 0)
    if not wanted.any():
        return
    proportions = masses[:, wanted] / np.where(burns[:, None], flammable[wanted], inert[wanted])
    threshold, present = np.full((2, wanted.size), np.nan)
    threshold[wanted] = _inert_percent(_smothering_ratios(predictor, proportions))
    present[wanted] = _inert_percent(inert[wanted] / flammable[wanted])

    found = np.isfinite(threshold)
    for smothered_from, share, group in (
        (about.SMOTHERED_FROM, about.SMOTHERED_SHARE, found & ~boils_first),
        (about.NO_FLASH_FROM, about.NO_FLASH_SHARE, found & boils_first),
    ):
        for held, where in alike(~burns[:, None] & (masses > 0) & group):
            if held.any():
                names = all_of(compound.name for compound in compress(predictor.volatiles, held))
                for percent in np.unique(threshold[where]):
                    yield smothered_from(names=names, threshold=percent), where & (threshold == percent)
        for percent in np.unique(present[group]):
            yield share(percent=percent), group & (present == percent)


def _smothering_ratios(predictor: Predictor, proportions: Array) -> Array:
    """Return the mass ratio of inert to flammable liquid above which all blends are smothered, or NaN.

    Each column of ``proportions`` adds up to 1 among the inert volatiles, and to 1 among the flammable ones.
    Columns that agree to three significant digits share one search.
    """
    scale = 10 ** np.floor(np.log10(np.maximum(proportions, 1e-30)))
    distinct, which = np.unique((proportions / scale).round(2) * scale, axis=1, return_inverse=True)
    return _search(predictor, tuple(map(tuple, distinct.tolist())))[which.ravel()]


@lru_cache(maxsize=32)  # it answers while a slider changes only the amount of inert liquid
def _search(predictor: Predictor, proportions: tuple[tuple[float, ...], ...]) -> Array:
    """Find the last decade of the ratio in which a blend burns, and narrow it down, for all columns at once.

    Bisection would not do: added water can drive a trace of solvent out, so that the blend burns again.
    """
    moles = np.array(proportions) / per_mole(predictor.volatiles, "mass")
    ratios = np.full(moles.shape[1], np.nan)
    count = _steps_to_last_burning(predictor, moles, np.tile(_DECADES, (ratios.size, 1)))
    found = (count > 0) & (count < _DECADES.size)
    if not found.any():
        return ratios
    burning, step = _DECADES[count[found] - 1], 1.0
    for _ in range(_REFINEMENTS):
        step /= _PARTS
        tried = burning[:, None] + step * np.arange(1, _PARTS)
        burning = burning + step * _steps_to_last_burning(predictor, moles[:, found], tried)
    ratios[found] = 10 ** (burning + step)
    return ratios


def _steps_to_last_burning(predictor: Predictor, moles: Array, log_ratios: Array) -> Index:
    """Count the steps of ``log_ratios[searches, steps]`` up to the last that burns. It is 0 if none does."""
    x = moles[:, :, None] * np.where(predictor.flammable[:, None, None], 1.0, 10**log_ratios)
    x = (x / x.sum(axis=0)).reshape(len(x), -1)
    # The solver would interpolate in a larger array, and a batch must get the values of a single blend.
    parts = np.array_split(x, x.shape[1] // (LARGE_MAP - 1) + 1, axis=1)
    states = (predictor.liquid.solve(part, predictor.flash_criterion) for part in parts)
    burns = ~np.concatenate([is_smothered(predictor, state) for state in states]).reshape(log_ratios.shape)
    return (burns * np.arange(1, log_ratios.shape[1] + 1)).max(axis=1)


def _inert_percent(ratio: Array) -> Array:
    """Turn ratios into %, with two significant digits of the smaller part: 4.5, 62, 98.3 or 99.9985."""
    percent = 100 * ratio / (1 + ratio)
    smaller_part = np.maximum(np.minimum(percent, 100 - percent), 1e-9)
    scale = 10 ** (1 - np.floor(np.log10(smaller_part)))
    return np.round(percent * scale) / scale
