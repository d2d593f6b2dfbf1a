"""How far a dissolved resin raises the flash point of its solvents.

CLP leaves non-volatiles out of the calculation, so the worst case and the class never use this. Only the
likely value and the span of a product do.
"""

import numpy as np

from flashpoint_gui.base.arrays import Array
from flashpoint_gui.base.roots import HOTTEST
from flashpoint_gui.compounds.compound import WATER_CAS, Compound
from flashpoint_gui.prediction.makeup import Makeup
from flashpoint_gui.prediction.predictor import Prediction
from flashpoint_gui.scenario.rest import NON_VOLATILE_REST

# An estimate of chi. In the theory a long polymer dissolves only up to 0.5, which gives the least rise.
_INTERACTION = 0.5
_MOST_WATER = 0.1  # of the liquid; with more, a resin is dispersed and not dissolved


def solvent_activity(solvent_fraction: Array) -> Array:
    """Of a solvent in a long polymer, by Flory and Huggins: ln a = ln v + (1 - v) + chi (1 - v)^2.

    ``v`` is the solvent's volume fraction, above 0 and up to 1.

    >>> solvent_activity(np.array([1.0, 0.5, 0.1])).round(2).tolist()
    [1.0, 0.93, 0.37]
    """
    polymer = 1 - solvent_fraction
    return solvent_fraction * np.exp(polymer + _INTERACTION * polymer**2)


def rise_by_resin(makeup: Makeup, amounts: Array, prediction: Prediction, resin_in_rest: Array) -> Array:
    """In K, for each blend of ``amounts[lines, blends]``. Shares by mass are taken as shares by volume.

    A non-volatile rest may be resin or pigment. ``resin_in_rest`` is the share of it that is taken as resin.
    """
    substances, percent = makeup.substances, makeup.substance_percent(amounts)
    liquid = np.array([substance.is_volatile for substance in substances]) @ percent
    water = np.array([substance.cas == WATER_CAS for substance in substances]) @ percent
    resin = np.array([_is_resin(substance) for substance in substances]) @ percent
    resin = resin + resin_in_rest * (
        np.array([_is_solid_rest(substance) for substance in substances]) @ percent
    )

    dissolves = prediction.ok & (water < _MOST_WATER * liquid)
    with np.errstate(all="ignore"):
        ln_activity = np.log(solvent_activity(liquid / (liquid + resin)))
        # The logarithm of a vapour pressure is nearly straight in 1/T.
        inverse = 1 / prediction.root + ln_activity / (prediction.slope * prediction.root**2)
        rise = 1 / np.maximum(inverse, 1 / HOTTEST) - prediction.root
    return np.where(dissolves, rise, 0.0)


def _is_resin(substance: Compound) -> bool:
    return substance.role == "non-volatile" and "polymer" in substance.families


def _is_solid_rest(substance: Compound) -> bool:
    is_rest = substance.stands_in_for == "rest" or substance.key == NON_VOLATILE_REST.key
    return is_rest and substance.role == "non-volatile"
