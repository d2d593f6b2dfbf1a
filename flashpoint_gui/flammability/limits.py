"""Flammability limits in air at 101.3 kPa and any temperature, for one vapour or several.

The limits are best from 25 to 200 °C. They are calculated from -100 to 400 °C; beyond that the value at the
nearer end is returned, with a warning. ``limit_methods`` has the equations.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import compress

import numpy as np

from flashpoint_gui.base.arrays import Array
from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.messages import Message, all_of, one_of
from flashpoint_gui.base.notices import Declaration, Notice, in_reading_order
from flashpoint_gui.compounds.compound import Compound
from flashpoint_gui.flammability.limit_methods import (
    HOT,
    METHODS,
    NODES,
    TEMPERATURE_RANGE,
    LimitBands,
    LimitCurves,
    LimitMethod,
    MethodUsed,
    uncertainty,
)
from flashpoint_gui.flammability.stoichiometry import is_combustible, oxygen_demand, reference_limits
from flashpoint_gui.notices import about_vapour as about

_TRACE = 0.01  # share of the vapour below which a component does not decide what can be said
_ROUNDING = 1e-6  # K
_WARM = 323.15  # K, above which the change in the limits starts to matter


@dataclass(frozen=True, eq=False)
class Limits:
    """Mole fractions of combustible vapour in air, one for each temperature.

    Some notices depend on the temperatures asked for: to report on one temperature, ask for it alone.
    """

    lfl: Array
    ufl: Array  # NaN where unknown; at most 1
    bands: LimitBands
    method: MethodUsed  # "mixed" when some limits, but not all, fell back to Burgess-Wheeler
    notices: tuple[Notice, ...]


def limit_curves(compound: Compound, method: LimitMethod) -> LimitCurves:
    """The limits of one vapour at ``NODES``, for a solver that needs neither their bands nor all notices."""
    if method not in METHODS:
        raise InputError(f"The method for flammability limits must be {one_of(METHODS)}.")
    return METHODS[method](compound)


def compound_limits(compound: Compound, temperature: Array, method: LimitMethod = "conservative") -> Limits:
    """The limits of one vapour at each ``temperature`` (K). Raises NothingBurnsError if it does not burn."""
    curves = limit_curves(compound, method)
    notices = [
        *_data_notices([compound]),
        *curves.notices,
        *_temperature_notices([compound], temperature, method),
    ]
    return Limits(
        np.interp(temperature, NODES, curves.lfl),
        np.interp(temperature, NODES, curves.ufl),
        LimitBands(*(np.interp(temperature, NODES, edge) for edge in uncertainty(compound))),
        curves.method,
        in_reading_order(notices),
    )


def vapour_limits(
    compounds: Sequence[Compound],
    fuel_fractions: Array,
    temperature: Array,
    method: LimitMethod = "conservative",
) -> Limits:
    """The limits of a mixed vapour at each ``temperature`` (K), by Le Chatelier's rule.

        1/FL = sum_i y_i/FL_i

    ``fuel_fractions[components, points]`` may be on any scale, partial pressures included: the rows of
    vapours that do not burn are dropped and the rest scaled to y_i that sum to 1. Compare the result with
    the summed mole fraction of the combustible vapours. Both limits are NaN at a point that has none.
    """
    if fuel_fractions.shape != (len(compounds), temperature.size):
        raise ValueError("fuel_fractions needs a row for each compound and a column for each temperature")
    present = (fuel_fractions > 0).any(axis=1)
    burns = np.array([is_combustible(compound) for compound in compounds], dtype=bool)
    fuels = list(compress(compounds, present & burns))
    if not fuels:
        unknown = np.full(temperature.shape, np.nan)
        bands = LimitBands(unknown, unknown, unknown, unknown)
        return Limits(unknown, unknown, bands, method, (about.NOTHING_BURNS(),))

    each = [compound_limits(fuel, temperature, method) for fuel in fuels]
    amounts = fuel_fractions[present & burns]
    total = amounts.sum(axis=0)
    shares = amounts / np.where(total > 0, total, np.nan)
    same_edges = zip(*(limits.bands for limits in each), strict=True)

    notices = list(_data_notices(fuels))
    notices += [notice for fuel in fuels for notice in limit_curves(fuel, method).notices]
    notices += _temperature_notices(fuels, temperature, method)
    notices += _blend_notices(fuels, list(compress(compounds, present & ~burns)))
    methods = {limits.method for limits in each}
    return Limits(
        _le_chatelier(shares, [limits.lfl for limits in each]),
        _le_chatelier(shares, [limits.ufl for limits in each]),
        LimitBands(*(_le_chatelier(shares, edges) for edges in same_edges)),
        methods.pop() if len(methods) == 1 else "mixed",
        in_reading_order(notices),
    )


def _le_chatelier(shares: Array, limits: Sequence[Array]) -> Array:
    """A trace with no known limit counts as burning at any concentration, which errs on the safe side."""
    unknown_share = (shares * np.isnan(limits)).sum(axis=0)
    mixed = np.minimum(1 / (shares / np.nan_to_num(limits, nan=1.0)).sum(axis=0), 1.0)
    return np.where(unknown_share < _TRACE, mixed, np.nan)


def _data_notices(compounds: Sequence[Compound]) -> Iterator[Notice]:
    """One notice of each kind, which names all the compounds that it is about."""
    names: dict[Declaration, list[str | Message]] = {}
    for compound in compounds:
        for declaration, name in _gaps_in_data(compound):
            names.setdefault(declaration, []).append(name)
    return (declaration(names=all_of(each)) for declaration, each in names.items())


def _gaps_in_data(compound: Compound) -> Iterator[tuple[Declaration, str | Message]]:
    name, (lfl, ufl) = compound.name, reference_limits(compound)
    if lfl.kind == "estimated":
        yield about.LOWER_LIMIT_ESTIMATED, about.WITH_LIMIT(name=name, percent=100 * lfl.value)
    if ufl is None:
        yield about.UPPER_LIMIT_UNKNOWN, name
    elif ufl.kind == "estimated":
        yield about.UPPER_LIMIT_ESTIMATED, about.WITH_LIMIT(name=name, percent=100 * ufl.value)
    if compound.role == "non-flammable":
        yield about.BURNS_WITHOUT_FLASH_POINT, name
    if compound.heat_of_combustion is None and oxygen_demand(compound):
        yield about.HEAT_FROM_FORMULA, name
    elif compound.heat_of_combustion is None:
        yield about.HEAT_OF_TYPICAL_SOLVENT, name
    elif compound.heat_of_combustion.kind == "estimated":
        yield about.HEAT_ESTIMATED, name


def _temperature_notices(
    fuels: Sequence[Compound], temperature: Array, method: LimitMethod
) -> Iterator[Notice]:
    low, high = TEMPERATURE_RANGE
    if ((temperature < low - _ROUNDING) | (temperature > high + _ROUNDING)).any():
        yield about.OUT_OF_RANGE()
    if (temperature > HOT + _ROUNDING).any():
        yield about.MAY_REACT()
    if (temperature > _WARM).any():
        yield about.UPPER_RISE_UNCERTAIN()
        if method != "conservative":
            yield about.METHOD_TOO_NARROW()
    igniting = [f.name for f in fuels if f.autoignition and (temperature >= f.autoignition.value).any()]
    if igniting:
        yield about.ABOVE_AUTOIGNITION(names=all_of(igniting))


def _blend_notices(fuels: Sequence[Compound], others: Sequence[Compound]) -> Iterator[Notice]:
    if len(fuels) > 1:
        yield about.LE_CHATELIER()
    if inert := [compound.name for compound in others if compound.role == "non-flammable"]:
        yield about.INERT_LEFT_OUT(names=all_of(inert))
