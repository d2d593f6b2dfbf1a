"""Where steam or halogenated vapour would smother the test flame. The number and the class ignore it."""

import math
from collections.abc import Iterator
from functools import lru_cache
from itertools import compress

import numpy as np

from flashpoint_gui.assessment.result import Assessment
from flashpoint_gui.base.arrays import Array, Mask
from flashpoint_gui.base.messages import listed
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.flammability.inerting import spare_oxygen
from flashpoint_gui.flammability.solver import Saturation
from flashpoint_gui.notices import about_prediction, about_vapour
from flashpoint_gui.prediction.predictor import Predictor, predictor_for
from flashpoint_gui.scenario.composition import column, per_mole

# Mass of inert liquid for each mass of flammable liquid. Water that holds a hydrocarbon needs the last ones.
_COARSE_RATIOS = np.geomspace(1e-4, 1e8, 37)
_FINE_POINTS = 40  # within one coarse step, which finds the ratio within 2 %


def is_smothered(predictor: Predictor, at_flash_point: Saturation) -> Mask:
    """For each blend, whether its gas lacks the oxygen for a flame by the time it holds enough fuel."""
    temperature = at_flash_point.temperature
    if predictor.flammable.all():
        return np.zeros(temperature.size, bool)
    with np.errstate(all="ignore"):
        gas = at_flash_point.partial_pressures / predictor.system.pressure
        return np.isposinf(temperature) | (spare_oxygen(predictor.volatiles, gas, temperature) < 0)


def smothering_notices(result: Assessment) -> Iterator[Notice]:
    """From what composition on the flame is smothered, added to the warning that the result has already.

    The search costs two solves, so it is made only for a result with such a warning.
    """
    codes = {notice.code for notice in result.notices}
    if about_prediction.SMOTHERING.code in codes:
        declaration = about_vapour.SMOTHERED_FROM
    elif about_prediction.BOILS_FIRST.code in codes:
        declaration = about_vapour.NO_FLASH_FROM
    else:
        return
    blend, predictor = result.blend, predictor_for(result.blend)
    x = predictor.mole_fractions(column(blend.amounts), blend.basis)
    masses = (x * per_mole(predictor.volatiles, "mass"))[:, 0]
    inert, flammable = masses[~predictor.flammable].sum(), masses[predictor.flammable].sum()
    if inert == 0 or flammable == 0:
        return
    # Rounded, so that the cache answers while a slider changes only the amount of inert liquid.
    proportions = masses / np.where(predictor.flammable, flammable, inert)
    ratio = _smothering_ratio(predictor, tuple(float(f"{share:.6g}") for share in proportions))
    if ratio is not None:
        names = listed(c.name for c in compress(predictor.volatiles, ~predictor.flammable & (masses > 0)))
        yield declaration(
            names=names, threshold=_inert_percent(ratio), present=_inert_percent(inert / flammable)
        )


@lru_cache(maxsize=32)
def _smothering_ratio(predictor: Predictor, proportions: tuple[float, ...]) -> float | None:
    """The mass ratio of inert to flammable liquid above which every blend is smothered, if there is one.

    ``proportions`` add up to 1 among the inert volatiles, and to 1 among the flammable ones.
    """
    moles = np.array(proportions)[:, None] / per_mole(predictor.volatiles, "mass")

    def last_burning(ratios: Array) -> int:
        x = moles * np.where(predictor.flammable[:, None], 1.0, ratios)
        state = predictor.liquid.solve(x / x.sum(axis=0), predictor.flash_criterion)
        return int(max(np.flatnonzero(~is_smothered(predictor, state)), default=-1))

    step = last_burning(_COARSE_RATIOS)
    if step in (-1, _COARSE_RATIOS.size - 1):
        return None
    fine_ratios = np.geomspace(_COARSE_RATIOS[step], _COARSE_RATIOS[step + 1], _FINE_POINTS)
    return float(fine_ratios[last_burning(fine_ratios[:-1]) + 1])


def _inert_percent(ratio: float) -> str:
    """With two significant digits of the smaller part: 4.5, 62, 98.3 or 99.9985."""
    percent = 100 * ratio / (1 + ratio)
    smaller_part = max(min(percent, 100 - percent), 1e-9)
    return f"{percent:.{1 - math.floor(math.log10(smaller_part))}f}"
