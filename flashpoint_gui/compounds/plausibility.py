"""Whether the figures that a user entered for a liquid fit one another, and its chemical family."""

from flashpoint_gui.base.messages import Degrees, Message
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.base.units import ATMOSPHERE
from flashpoint_gui.compounds.compound import Compound
from flashpoint_gui.compounds.families import UNKNOWN, series_of
from flashpoint_gui.compounds.family_estimates import BoilingRange, mean_molar_mass
from flashpoint_gui.notices import about_trade

_WIDE_RANGE = 30.0  # K
_BEYOND_SERIES = 30.0  # K
_MOLAR_MASS_RATIO = 1.6  # to the family's usual one, either way
_VAPOUR_RATIO = 2.5  # of the vapour fraction at the flash point to the lower limit, either way
_VAPOUR_FRACTIONS = (0.002, 0.15)  # what is plausible at the flash point where no limit can be estimated
_MAY_NOT_BURN = (UNKNOWN, "chlorinated")


def cautions_for(compound: Compound, family: str, boiling: BoilingRange) -> tuple[Message, ...]:
    """A message for each figure that looks wrong, or that the calculation cannot do justice to."""
    doubts = [_about_flash_point(compound, family, boiling), _about_family(compound, family, boiling)]
    if boiling.last - boiling.first > _WIDE_RANGE:
        doubts.append(about_trade.WIDE_RANGE_AS_ONE(name=compound.name))
    return tuple(message for doubt in doubts if doubt for message in doubt.messages)


def _about_flash_point(compound: Compound, family: str, boiling: BoilingRange) -> Notice | None:
    """At its flash point a liquid's vapour is near the lower flammability limit."""
    if compound.flash_point is None or compound.vapour_pressure is None:
        if family in _MAY_NOT_BURN:
            return None
        return about_trade.FAMILY_BURNS(name=compound.name)

    least, most = _VAPOUR_FRACTIONS
    if compound.lfl:
        least, most = compound.lfl.value / _VAPOUR_RATIO, compound.lfl.value * _VAPOUR_RATIO
    flash_point = compound.flash_point.value
    fraction = compound.vapour_pressure.pressure(flash_point) / ATMOSPHERE
    if fraction < least:
        return about_trade.FLASH_POINT_TOO_LOW(name=compound.name, percent=100 * fraction)

    # A cut may hold only a trace of what boils first, so its vapour can be much thinner than its curve's.
    thinnest = fraction
    if family != UNKNOWN and boiling.last > boiling.first:
        heavier = series_of(family).vapour_pressure(boiling.top_of_light_end)
        thinnest = heavier.pressure(flash_point) / ATMOSPHERE
    if thinnest > most:
        return about_trade.FLASH_POINT_TOO_HIGH(name=compound.name, percent=100 * fraction)
    return None


def _about_family(compound: Compound, family: str, boiling: BoilingRange) -> Notice | None:
    if family == UNKNOWN:
        return None
    label = about_trade.FAMILIES[family]()
    known = series_of(family).boiling_points
    if not known[0] - _BEYOND_SERIES <= boiling.middle <= known[-1] + _BEYOND_SERIES:
        low, high = Degrees(float(known[0])), Degrees(float(known[-1]))
        return about_trade.OUTSIDE_FAMILY(name=compound.name, family=label, low=low, high=high)

    given, usual = compound.molar_mass.value, mean_molar_mass(family, boiling)
    if not usual / _MOLAR_MASS_RATIO <= given <= usual * _MOLAR_MASS_RATIO:
        return about_trade.UNUSUAL_MOLAR_MASS(
            name=compound.name, given=1000 * given, usual=1000 * usual, family=label
        )
    return None
