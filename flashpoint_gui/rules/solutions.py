"""The transport entry of a solution or mixture that has one dangerous ingredient.

It goes by that ingredient's entry, unless the list names the solution itself, or its class, packing group
or physical state is another (ADR 2.1.3.3).
"""

from flashpoint_gui.compounds.compound import Compound
from flashpoint_gui.rules.classification import UN_TRANSPORT
from flashpoint_gui.rules.liquid import (
    MAIN_INGREDIENT,
    TECHNICALLY_PURE,
    Ingredient,
    Liquid,
    flashes_up_to,
    is_water,
)
from flashpoint_gui.rules.listed import (
    Listing,
    Rules,
    TransportEntry,
    aqueous_entries,
    entry_numbered,
    is_gas,
    transport_entry,
)

_TRACES = 100.0 - TECHNICALLY_PURE  # mass %
_PAINT_FROM = 5.0  # mass % of resin and pigment; less is a thickener or a dye
_FORMALDEHYDE_CAS, _METHANOL_CAS, _FLAMMABLE_FORMALIN = "50-00-0", "67-56-1", "1198"
_AGGRESSIVE = frozenset({"mineral-acid", "strong-base", "oxidiser"})  # families


def solution_listing(liquid: Liquid, group: str | None, rules: Rules) -> Listing | None:
    """Return the entry of the one dangerous ingredient. ``group`` is the packing group by flammability."""
    if group == "III" and _is_formalin(liquid):
        return Listing(entry_numbered(_FLAMMABLE_FORMALIN, rules), group, is_solution=True)
    solute = _only_dangerous(liquid)
    if solute is None or looks_like_paint(liquid):
        return None
    compound, percent = solute.compound, round(solute.mass, 6)
    named = aqueous_entries(compound, rules) if liquid.holding(is_water) else []
    if named:
        entry = next((entry for strengths, entry in named if strengths.admits(percent)), None)
        return _as_named_solution(entry, group, liquid) if entry else None
    entry = transport_entry(compound, rules)
    if entry is None or entry.form or UN_TRANSPORT.is_severer(group, entry.packing_groups[0]):
        return None
    if entry.hazard_class == "3" and group in entry.packing_groups:
        return Listing(entry, group, is_solution=True)
    # The entry's group rests on more than the flash point. No test says that dilution has made it milder.
    is_as_flammable = group == own_packing_group(compound) and (group is not None or entry.has_other_hazard)
    if percent > MAIN_INGREDIENT and is_as_flammable:
        return Listing(entry, group_within(entry, group), is_solution=True)
    return None


def group_within(entry: TransportEntry, group: str | None) -> str:
    """Return the entry's packing group that is nearest to the one by flammability."""
    groups = entry.packing_groups
    if group is not None and group in groups:
        return group
    return groups[0] if UN_TRANSPORT.is_severer(group, groups[0]) else groups[-1]


def own_packing_group(compound: Compound) -> str | None:
    """Return the packing group that the pure substance has by its flammability."""
    if compound.flash_point is None:
        return None
    boiling_point = compound.boiling_point.value if compound.boiling_point else float("inf")
    return UN_TRANSPORT.code_of(compound.flash_point.value, boiling_point)


def looks_like_paint(liquid: Liquid) -> bool:
    """Whether it may be a paint, ink, adhesive or resin solution, which the list names themselves."""
    return (
        liquid.mass_percent(lambda each: not {"polymer", "pigment"}.isdisjoint(each.families)) >= _PAINT_FROM
    )


def _as_named_solution(entry: TransportEntry, group: str | None, liquid: Liquid) -> Listing | None:
    """The list has fixed the group of such a solution, and only a measurement can make it severer."""
    if entry.hazard_class == "3" and group is None:
        return None
    if liquid.is_measured and UN_TRANSPORT.is_severer(group, entry.packing_groups[0]):
        return None
    return Listing(entry, group_within(entry, group), is_solution=True)


def _is_formalin(liquid: Liquid) -> bool:
    """Whether it is formaldehyde in water, with less methanol than that as its stabiliser."""
    formaldehyde = liquid.mass_percent(lambda compound: compound.cas == _FORMALDEHYDE_CAS)
    methanol = liquid.mass_percent(lambda compound: compound.cas == _METHANOL_CAS)
    water = liquid.mass_percent(is_water)
    return formaldehyde > methanol and water > 0 and formaldehyde + methanol + water >= TECHNICALLY_PURE


def _only_dangerous(liquid: Liquid) -> Ingredient | None:
    dangerous = sorted(
        (each for each in liquid.ingredients if _may_be_dangerous(each.compound)), key=lambda each: -each.mass
    )
    if not dangerous:
        return None
    others = round(sum(each.mass for each in dangerous[1:]), 6)
    # Beside a weak solution, 1 % of something else is no trace.
    return dangerous[0] if others <= min(_TRACES, dangerous[0].mass / 10) else None


def _may_be_dangerous(compound: Compound) -> bool:
    return (
        compound.role in ("unknown", "dissolved-gas")
        or is_gas(compound)
        or flashes_up_to(compound, 60.0)
        or transport_entry(compound) is not None
        or not _AGGRESSIVE.isdisjoint(compound.families)
    )
