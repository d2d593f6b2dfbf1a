"""When the notices about ingredients and their data apply."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import combinations

import numpy as np

from flashpoint_gui.assessment.placed_notices import (
    UNKNOWN_MATTERS,
    Blends,
    PlacedNotice,
    alike,
    each_value,
    naming,
    once_for_blends,
    placed,
)
from flashpoint_gui.base.arrays import Mask
from flashpoint_gui.base.messages import all_of
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.compounds.compound import WATER_CAS, Compound
from flashpoint_gui.compounds.reactions import can_react
from flashpoint_gui.notices import about_ingredients as about

_MATTERS = 0.02  # part in the flash from which a compound's data count
_FAR_OUTSIDE = 25.0  # K beyond a vapour pressure's range
_SOURCES_DISAGREE = 5.0  # K
_SUPERCOOLED = 5.0  # K below a melting point
_ENOUGH_TO_REACT = 0.5  # %
_MUCH_SALT = 0.03  # kg for each kg of water
_HALOGEN_IN_VAPOUR = 1e-3  # share of the vapour
_HALOGEN_IN_LIQUID = 1.0  # %


def ingredient_notices(blends: Blends) -> Iterator[PlacedNotice]:
    yield from _of_what_is_left_out(blends)
    yield from _of_chemistry(blends)
    yield from _of_flash_points(blends)
    yield from _of_other_data(blends)


def unknown_notice(percent: float, names: list[str]) -> Notice:
    declaration = about.UNKNOWN if percent >= UNKNOWN_MATTERS else about.UNKNOWN_TRACE
    return declaration(percent=percent, names=all_of(names))


def halogenated(blends: Blends) -> Mask:
    """[substances, blends]: the halogenated liquids of which there is more than a trace."""
    is_halogenated = blends.flags([c.is_volatile and "halogen" in c.families for c in blends.substances])
    if not is_halogenated.any():
        return is_halogenated & blends.present
    pressures = blends.predictor.makeup.by_substance(blends.standard.state.partial_pressures)
    in_vapour = pressures > _HALOGEN_IN_VAPOUR * pressures.sum(axis=0)
    return is_halogenated & blends.present & (in_vapour | (blends.percent >= _HALOGEN_IN_LIQUID))


@once_for_blends
def reacts(blends: Blends) -> Mask:
    """Mark the blends that hold enough of two substances which can react with each other."""
    return np.any([~blends.everywhere, *(where for _, _, where in _reactions(blends))], axis=0)


@once_for_blends
def salted(blends: Blends) -> Mask:
    """Mark the blends whose water holds enough salt to drive a flammable liquid out of solution."""
    salts = _salts(blends)[:, 0]
    if not salts.any():
        return ~blends.everywhere
    water = np.array([compound.cas == WATER_CAS for compound in blends.substances]) @ blends.percent
    holds_fuel = blends.predictor.flammable @ blends.prediction.x > 0
    return holds_fuel & (water > 0) & (salts @ blends.percent > _MUCH_SALT * water)


def _of_what_is_left_out(blends: Blends) -> Iterator[PlacedNotice]:
    substances = blends.substances
    if all(compound.is_volatile for compound in substances):
        return

    def having(role: str) -> Mask:
        return blends.flags([compound.role == role for compound in substances]) & blends.present

    burns = blends.flags(["flammable-gas" in compound.families for compound in substances])
    yield from naming(about.FLAMMABLE_PROPELLANT, substances, having("propellant") & burns)
    yield from naming(about.PROPELLANT, substances, having("propellant") & ~burns)
    yield from naming(about.DISSOLVED_GAS, substances, having("dissolved-gas"))
    yield from naming(about.NON_VOLATILE, substances, having("non-volatile"))
    unknown = having("unknown")
    for marks, where in alike(unknown):
        names = [substances[i].name for i in np.flatnonzero(marks)]
        share = marks @ blends.percent
        for percent, same in each_value(1000 * share, where & (share > 0)):
            yield unknown_notice(percent / 1000, names), same


def _of_chemistry(blends: Blends) -> Iterator[PlacedNotice]:
    substances = blends.substances
    for line, amounts in zip(blends.predictor.makeup.lines, blends.amounts, strict=True):
        for caution in line.cautions if line.parts else ():
            yield from placed(about.CAUTION, amounts > 0, caution=caution)
    for compound, present in zip(substances, blends.present, strict=True):
        for caution in compound.cautions:
            yield from placed(about.CAUTION, present, caution=caution)
    yield from naming(about.HALOGENATED, substances, halogenated(blends))

    unreported = reacts(blends)
    for first, second, where in _reactions(blends):
        yield from placed(about.REACTION, unreported & where, first=first.name, second=second.name)
        unreported = unreported & ~where  # one example is enough

    if salted(blends).any():
        yield from naming(about.SALTING_OUT, substances, _salts(blends) & blends.present & salted(blends))


def _salts(blends: Blends) -> Mask:
    return blends.flags([{"salt", "strong-base"} & set(compound.families) for compound in blends.substances])


def _reactions(blends: Blends) -> Iterator[tuple[Compound, Compound, Mask]]:
    """Yield each pair that can react, with the blends that hold enough of both."""
    substances, percent = blends.substances, blends.percent
    for first, second in _reacting_pairs(substances):
        enough = np.minimum(percent[first], percent[second]) >= _ENOUGH_TO_REACT
        yield substances[first], substances[second], enough


@lru_cache(maxsize=64)
def _reacting_pairs(substances: tuple[Compound, ...]) -> list[tuple[int, int]]:
    pairs = combinations(range(len(substances)), 2)
    return [(first, second) for first, second in pairs if can_react(substances[first], substances[second])]


def _of_flash_points(blends: Blends) -> Iterator[PlacedNotice]:
    substances, present, degrees = blends.substances, blends.present, blends.scenario.temperature
    matters = present & (blends.predictor.makeup.by_substance(blends.prediction.shares) > _MATTERS)
    sources = [source_of_flash_point(compound) for compound in substances]
    for source, if_it_matters, otherwise in (
        ("typical", about.TYPICAL_FIGURES_DECIDE, about.TYPICAL_FIGURES),
        ("estimated", about.ESTIMATED_FLASH_POINT_DECIDES, about.ESTIMATED_FLASH_POINT),
    ):
        if source in sources:
            marked = blends.flags([each == source for each in sources])
            yield from naming(if_it_matters, substances, marked & matters)
            yield from naming(otherwise, substances, marked & present & ~matters)
    if "user" in sources:
        own = blends.flags([each == "user" for each in sources])
        yield from naming(about.OWN_FLASH_POINT, substances, own & present)

    for compound, source, where in zip(substances, sources, matters, strict=True):
        others = [other.value for other in compound.other_flash_points if other.kind == "published"]
        if source == "published" and compound.flash_point and others:
            used = compound.flash_point.value
            if min(others) < used - _SOURCES_DISAGREE:
                lowest = degrees(min(others))
                yield from placed(
                    about.SOURCES_DISAGREE, where, name=compound.name, used=degrees(used), lowest=lowest
                )


def source_of_flash_point(compound: Compound) -> str:
    # What stands in for an unknown rest has no supplier to ask, and the rest has its own notice.
    if compound.flash_point is None or compound.stands_in_for == "rest":
        return ""
    if compound.origin in ("typical", "kind") and compound.flash_point.kind != "user":
        return "typical"
    return compound.flash_point.kind


def _of_other_data(blends: Blends) -> Iterator[PlacedNotice]:
    substances, present, prediction = blends.substances, blends.present, blends.prediction
    curves = [compound.vapour_pressure if compound.flash_point else None for compound in substances]
    estimated = blends.flags([curve and curve.kind == "estimated" for curve in curves])
    yield from naming(about.ESTIMATED_VAPOUR_PRESSURE, substances, estimated & present)
    if len(substances) > 1:
        approximate = blends.flags([c.is_volatile and c.groups_approximate for c in substances])
        yield from naming(about.APPROXIMATE_GROUPS, substances, approximate & present)
    if blends.scenario.basis == "volume":
        guessed = blends.flags([c.density and c.density.kind == "estimated" for c in substances])
        yield from naming(about.ESTIMATED_DENSITY, substances, guessed & present)

    degrees, root = blends.scenario.temperature, prediction.state.temperature
    x = blends.predictor.makeup.by_substance(prediction.x)
    is_main = prediction.ok & (x > 0.5)
    for index in np.flatnonzero(is_main.any(axis=1)):
        if melting := substances[index].melting_point:
            frozen = is_main[index] & (root < melting.value - _SUPERCOOLED)
            yield from placed(
                about.MAY_FREEZE, frozen, name=substances[index].name, melting_point=degrees(melting.value)
            )

    shares = blends.predictor.makeup.by_substance(prediction.shares)
    matters = prediction.ok & (shares > _MATTERS) & (x > 0) & (x < 1 - 1e-12)
    for index in np.flatnonzero(matters.any(axis=1)):
        curve, pure = curves[index], substances[index].flash_point
        if curve and pure:
            too_cold = np.minimum(root, pure.value) < curve.t_min - _FAR_OUTSIDE
            too_hot = np.maximum(root, pure.value) > curve.t_max + _FAR_OUTSIDE
            if (outside := matters[index] & (too_cold | too_hot)).any():
                name, low, high = substances[index].name, degrees(curve.t_min), degrees(curve.t_max)
                yield about.VAPOUR_PRESSURE_EXTRAPOLATED(name=name, low=low, high=high), outside
