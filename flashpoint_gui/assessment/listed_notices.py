"""When a blend goes by an entry of a list, or is a solid, and so not by its flash point."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from flashpoint_gui.assessment.liquids import Liquids
from flashpoint_gui.assessment.placed_notices import PlacedNotice
from flashpoint_gui.base.arrays import Mask
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.notices import about_law as about
from flashpoint_gui.rules.by_entry import (
    is_a_solid,
    is_petrol,
    listing_of,
    may_be_flammable_solid,
    stricter_harmonised,
)
from flashpoint_gui.rules.classification import UN_TRANSPORT
from flashpoint_gui.rules.for_labels import is_heavy_diesel
from flashpoint_gui.rules.liquid import TECHNICALLY_PURE, Liquid
from flashpoint_gui.rules.listed import harmonised_entry, is_solid, transport_entry

_MAIN_INGREDIENT = 50.0  # mass %; above this the hazards of a substance are likely to be the blend's too


def one_substance(liquids: Liquids) -> dict[int, Liquid]:
    """The blends that are all but one listed or solid substance, by their place."""
    dominates = liquids.mass_percent.round(6) >= TECHNICALLY_PURE
    places = []
    for index in np.flatnonzero(dominates.any(axis=1)):
        compound = liquids.blends.substances[index]
        if transport_entry(compound) or harmonised_entry(compound) or is_solid(compound):
            places += np.flatnonzero(dominates[index]).tolist()
    return {place: liquids[place] for place in places}


def listed_notices(liquids: Liquids, substances: dict[int, Liquid]) -> Iterator[PlacedNotice]:
    nowhere = ~liquids.blends.everywhere
    places: dict[Notice, Mask] = defaultdict(nowhere.copy)
    goes_by_entry = nowhere.copy()
    for place, liquid in substances.items():
        goes_by_entry[place] = listing_of(liquid) is not None
        for notice in _of_substance(liquid, liquids):
            places[notice][place] = True
    yield from places.items()
    yield from _of_main_ingredients(liquids, ~goes_by_entry)


def _of_substance(liquid: Liquid, liquids: Liquids) -> Iterator[Notice]:
    substance = liquid.substance
    assert substance is not None
    name = substance.name
    if is_a_solid(liquid) and substance.melting_point:
        declaration = about.IGNITABLE_SOLID if may_be_flammable_solid(liquid) else about.SOLID
        melting_point = liquids.blends.scenario.degrees(substance.melting_point.value)
        yield declaration(name=name, melting_point=melting_point)
    if listing := listing_of(liquid):
        yield about.LISTED_FOR_TRANSPORT(name=name, entry=listing.in_words)
    if harmonised := stricter_harmonised(liquid):
        yield about.HARMONISED(name=name, category=harmonised.category)
    if is_heavy_diesel(liquid):
        yield about.HEAVY_DIESEL()
    if is_petrol(liquid):
        yield about.PETROL()


def _of_main_ingredients(liquids: Liquids, by_flammability: Mask) -> Iterator[PlacedNotice]:
    is_main = (liquids.mass_percent > _MAIN_INGREDIENT) & by_flammability
    for index in np.flatnonzero(is_main.any(axis=1)):
        compound = liquids.blends.substances[index]
        entry = transport_entry(compound)
        if entry is None:
            continue
        where = is_main[index]
        if entry.hazard_class == "3":
            if not entry.has_other_hazard:
                continue
            ranks = UN_TRANSPORT.ranks(liquids.blends.standard.flash_point, liquids.boiling_range[0])
            codes = [each.code for each in UN_TRANSPORT.classes]
            where = where & (ranks > codes.index(entry.packing_groups[-1]))
        if where.any():
            yield about.MAIN_INGREDIENT_LISTED(name=compound.name, entry=entry.in_words()), where
