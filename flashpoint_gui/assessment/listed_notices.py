"""When a blend goes by an entry of a list, or is no liquid, and so not by its flash point."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from flashpoint_gui.assessment.liquids import Liquids
from flashpoint_gui.assessment.placed_notices import PlacedNotice
from flashpoint_gui.base.arrays import Mask
from flashpoint_gui.base.messages import all_of
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.compounds.compound import Compound
from flashpoint_gui.notices import about_law as about
from flashpoint_gui.rules.by_entry import (
    binding_entry,
    by_criteria,
    form_of,
    listing_of,
    may_be_hazardous_otherwise,
)
from flashpoint_gui.rules.classification import GHS, UN_TRANSPORT
from flashpoint_gui.rules.for_labels import is_heavy_diesel
from flashpoint_gui.rules.fuels import is_part_of_petrol, is_petrol
from flashpoint_gui.rules.liquid import MAIN_INGREDIENT, TECHNICALLY_PURE, Liquid
from flashpoint_gui.rules.listed import (
    forbidden_under,
    harmonised_entry,
    is_flammable_gas,
    is_gas,
    is_solid,
    transport_entry,
)


def one_substance(liquids: Liquids) -> dict[int, Liquid]:
    """Return, by their place, the blends whose class may not follow from their flash point.

    These are all but one listed or solid substance, or are petrol, or are no liquid. The others are many,
    and are classed as arrays.
    """
    substances, percent = liquids.blends.substances, liquids.mass_percent
    dominates = percent.round(6) >= TECHNICALLY_PURE
    special = np.any(dominates & liquids.blends.flags([_is_named(each) for each in substances]), axis=0)
    special |= (np.array([is_part_of_petrol(each) for each in substances]) @ percent).round(
        6
    ) >= TECHNICALLY_PURE
    special |= np.array([is_gas(each) for each in substances]) @ percent > MAIN_INGREDIENT
    if special.size and liquids[0].form not in ("", "liquid"):
        special = liquids.blends.everywhere
    return {place: liquids[place] for place in np.flatnonzero(special).tolist()}


def _is_named(compound: Compound) -> bool:
    return bool(transport_entry(compound) or harmonised_entry(compound) or is_solid(compound))


def listed_notices(liquids: Liquids, substances: dict[int, Liquid]) -> Iterator[PlacedNotice]:
    nowhere = ~liquids.blends.everywhere
    places: dict[Notice, Mask] = defaultdict(nowhere.copy)
    for place, liquid in substances.items():
        for notice in (*_of_form(liquid, liquids), *_of_entries(liquid)):
            places[notice][place] = True
    yield from _of_forbidden(liquids)
    yield from places.items()
    yield from _of_main_ingredients(liquids)


def _of_form(liquid: Liquid, liquids: Liquids) -> Iterator[Notice]:
    """Say so where the composition shows that the product is no liquid."""
    form, substance = form_of(liquid), liquid.substance
    if form == "gas" and (gases := liquid.holding(is_gas)):
        declaration = about.FLAMMABLE_GAS if any(map(is_flammable_gas, gases)) else about.GAS
        yield declaration(names=all_of(gas.name for gas in gases))
    if form == "solid" and substance and substance.melting_point and is_solid(substance):
        declaration = about.IGNITABLE_SOLID if may_be_hazardous_otherwise(liquid) else about.SOLID
        melting_point = liquids.blends.scenario.temperature(substance.melting_point.value)
        yield declaration(name=substance.name, melting_point=melting_point)


def _of_entries(liquid: Liquid) -> Iterator[Notice]:
    if substance := liquid.substance:
        listing, harmonised = listing_of(liquid), binding_entry(liquid)
        if listing and not forbidden_under(substance):
            yield about.LISTED_FOR_TRANSPORT(name=substance.name, entry=listing.message)
        if harmonised and harmonised.category != by_criteria(GHS, liquid):
            yield about.HARMONISED(name=substance.name, category=harmonised.category)
    if is_heavy_diesel(liquid):
        yield about.HEAVY_DIESEL()
    if is_petrol(liquid):
        yield about.PETROL()


def _of_forbidden(liquids: Liquids) -> Iterator[PlacedNotice]:
    for compound, present in zip(liquids.blends.substances, liquids.blends.present, strict=True):
        if (rules := forbidden_under(compound)) and present.any():
            yield about.CARRIAGE_PROHIBITED(name=compound.name, rules=rules), present


def _of_main_ingredients(liquids: Liquids) -> Iterator[PlacedNotice]:
    """Warn where a blend goes by its flammability, although most of it is listed as something worse."""
    is_main = liquids.mass_percent > MAIN_INGREDIENT
    for index in np.flatnonzero(is_main.any(axis=1)):
        compound = liquids.blends.substances[index]
        entry = transport_entry(compound)
        if entry is None or entry.form == "gas" or not entry.has_other_hazard:
            continue
        where = is_main[index].copy()
        if entry.hazard_class == "3":
            ranks = UN_TRANSPORT.ranks(liquids.blends.standard.flash_point, liquids.boiling_range[0])
            codes = [each.code for each in UN_TRANSPORT.classes]
            where &= ranks > codes.index(entry.packing_groups[-1])
        for place in np.flatnonzero(where).tolist():
            where[place] = listing_of(liquids[place]) is None
        if where.any():
            yield about.MAIN_INGREDIENT_LISTED(name=compound.name, entry=entry.message()), where
