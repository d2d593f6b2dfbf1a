"""The legal classes of blends, and the doubts about them."""

from collections.abc import Callable, Iterator

import numpy as np

from flashpoint_gui.assessment.liquids import Liquids
from flashpoint_gui.assessment.placed_notices import PlacedNotice, each_value, placed
from flashpoint_gui.base.arrays import Mask
from flashpoint_gui.base.units import as_reported
from flashpoint_gui.notices import about_classes as about
from flashpoint_gui.rules.by_entry import classification_of, is_petrol
from flashpoint_gui.rules.classification import (
    GHS,
    NFPA_30,
)
from flashpoint_gui.rules.exemptions import ALCOHOL_EXEMPT_UP_TO, SUSTAINED_COMBUSTION_ABOVE
from flashpoint_gui.rules.liquid import Liquid, flashes_up_to, is_flammable_alcohol, is_water
from flashpoint_gui.rules.scheme import Code, Scheme


def categories_of(liquids: Liquids, substances: dict[int, Liquid]) -> list[int | None]:
    """The GHS category of each blend. A boiling point within its error of a limit gives the severer one."""
    ranks = GHS.ranks(liquids.blends.standard.flash_point, liquids.boiling_range[0])
    categories = list(map(GHS.code_at, ranks.tolist()))
    for place, liquid in substances.items():
        categories[place] = classification_of(liquid).ghs
    return categories


def class_notices(liquids: Liquids, substances: dict[int, Liquid]) -> Iterator[PlacedNotice]:
    standard, degrees = liquids.blends.standard, liquids.blends.scenario.temperature
    petrol = where_so(is_petrol, liquids, substances)
    assert standard.boiling_point is not None
    for limit, near in (
        (GHS.boiling_point_limits[0], boils_near_limit(liquids, GHS)),
        (NFPA_30.boiling_point_limits[0], boils_near_limit(liquids, NFPA_30) & ~petrol),
    ):
        for boiling_point, where in each_value(standard.boiling_point, near):
            yield about.BOILS_NEAR_LIMIT(boiling_point=degrees(boiling_point), limit=degrees(limit)), where


def exemption_notices(liquids: Liquids, categories: list[int | None]) -> Iterator[PlacedNotice]:
    if 3 in categories:
        in_category_3 = np.array([category == 3 for category in categories])
        above_35 = as_reported(liquids.blends.standard.flash_point) > SUSTAINED_COMBUSTION_ABOVE
        if liquids.evidence.sustains_combustion is None:
            yield from placed(about.SUSTAINED_COMBUSTION, in_category_3 & above_35)
        yield from placed(about.AQUEOUS_ALCOHOL, in_category_3 & _is_weak_alcohol(liquids))


def where_so(is_so: Callable[[Liquid], bool], liquids: Liquids, substances: dict[int, Liquid]) -> Mask:
    where = ~liquids.blends.everywhere
    for place, liquid in substances.items():
        where[place] = is_so(liquid)
    return where


def boils_near_limit(liquids: Liquids, scheme: Scheme[Code]) -> Mask:
    flash_point, (low, high) = liquids.blends.standard.flash_point, liquids.boiling_range
    return scheme.ranks(flash_point, low) != scheme.ranks(flash_point, high)


def _is_weak_alcohol(liquids: Liquids) -> Mask:
    """Where the blend holds water and little flammable alcohol, and nothing else that is flammable."""
    blends, substances = liquids.blends, liquids.blends.substances
    water = np.array([is_water(compound) for compound in substances])
    alcohol = np.array([is_flammable_alcohol(compound) for compound in substances])
    if not (water.any() and alcohol.any()):
        return ~blends.everywhere
    others = np.array([flashes_up_to(compound, 60.0) for compound in substances]) & ~alcohol
    volumes = liquids.mass_percent * [[1 / c.density.value if c.density else 0.0] for c in substances]
    is_weak = 100 * (alcohol @ volumes) <= (ALCOHOL_EXEMPT_UP_TO + 1e-6) * volumes.sum(axis=0)
    has_water, has_alcohol, has_other = (
        blends.present[kind].any(axis=0) for kind in (water, alcohol, others)
    )
    return np.asarray(is_weak & has_water & has_alcohol & ~has_other)
