"""The classes of one liquid, where an entry of a list, or not being a liquid, may overrule the criteria."""

from flashpoint_gui.base.units import rounded_degrees
from flashpoint_gui.compounds.compound import Compound
from flashpoint_gui.rules.classification import GHS, NFPA_30, UN_TRANSPORT, Classification
from flashpoint_gui.rules.exemptions import clp_exemptions, transport_exemptions
from flashpoint_gui.rules.fuels import DIESEL, is_petrol, petrol_number
from flashpoint_gui.rules.liquid import MAIN_INGREDIENT, TECHNICALLY_PURE, Liquid
from flashpoint_gui.rules.listed import (
    HarmonisedEntry,
    Listing,
    Rules,
    TransportEntry,
    entry_numbered,
    harmonised_entry,
    is_gas,
    is_solid,
    transport_entry,
)
from flashpoint_gui.rules.scheme import Code, Scheme
from flashpoint_gui.rules.solutions import group_within, own_packing_group, solution_listing
from flashpoint_gui.scenario.product import Form

_DIESEL_UP_TO = {"ADR": 100.0, "49 CFR": 60.0}  # °C; ADR, 2.2.3.1.1 and table A, UN 1202
# K. A gas has more than 300 kPa at 50 °C. By Trouton's rule, so has whatever boils below this.
_GAS_MIXTURE_BELOW = 290.0
_UNCHANGED = 0.5  # K; an impurity that lowers the flash point by less is not why the class is severer


def classification_of(liquid: Liquid) -> Classification:
    """Return the headline classes. As in the EU, Annex VI and a test of combustion count for ``ghs``."""
    listing = listing_of(liquid)
    packing_group = by_criteria(UN_TRANSPORT, liquid)
    if listing and (packing_group or listing.entry.is_flammable_liquid):
        packing_group = listing.packing_group
    if packing_group and listing is None and _is_exempt(liquid, "ADR"):
        packing_group = None
    category = harmonised_category(liquid)
    if category is None and not any(each.applied for each in clp_exemptions(liquid)):
        category = by_criteria(GHS, liquid)
    return Classification(
        ghs=category,
        nfpa30=nfpa_class(liquid),
        packing_group=packing_group,
    )


def form_of(liquid: Liquid) -> Form:
    """Return the physical state that decides which rules class the product. It is never ""."""
    if liquid.form in ("aerosol", "article", "gas"):
        return liquid.form
    gases = liquid.mass_percent(is_gas)
    if gases >= TECHNICALLY_PURE or (gases > MAIN_INGREDIENT and liquid.boiling_point < _GAS_MIXTURE_BELOW):
        return "gas"
    if liquid.form:
        return liquid.form
    return "solid" if liquid.is_pure and is_solid(liquid.ingredients[0].compound) else "liquid"


def by_criteria(scheme: Scheme[Code], liquid: Liquid) -> Code | None:
    """Return the class that the flash point and the boiling point give. Only a liquid has one."""
    return scheme.code_of(liquid.flash_point, liquid.boiling_point) if form_of(liquid) == "liquid" else None


def may_be_hazardous_otherwise(liquid: Liquid) -> bool:
    """Whether it is no liquid, and the rules for its form may give it a class.

    Only a burning test can tell of a solid or an article. It is suspected of what would have a GHS category
    as a liquid, is listed as a flammable solid, or holds something that is unknown or reactive.
    """
    form = form_of(liquid)
    if form in ("solid", "article"):
        return bool(GHS.code_of(liquid.flash_point) or liquid.in_doubt or liquid.holding(_may_burn_as_solid))
    return form != "liquid"


def _may_burn_as_solid(compound: Compound) -> bool:
    entry = transport_entry(compound)
    is_listed = harmonised_entry(compound, "solid") or (entry and entry.hazard_class == "4.1")
    return bool(is_listed or (compound.role == "non-volatile" and compound.cautions))


def nfpa_class(liquid: Liquid) -> str | None:
    """Return the class of NFPA 30. Petrol starts to boil below 100 °F, and is class IB all the same."""
    code = by_criteria(NFPA_30, liquid)
    return "IB" if code == "IA" and is_petrol(liquid) else code


def binding_entry(liquid: Liquid) -> HarmonisedEntry | None:
    """Return the entry of Annex VI that fixes the liquid's category under CLP (Article 4(3)).

    A substance includes its impurities (Article 2(7)), unless these make it severer than its entry.
    """
    entry, substance = _entry_of_substance(liquid), liquid.substance
    if entry is None or substance is None:
        return None
    calculated = by_criteria(GHS, liquid)
    if GHS.is_severer(calculated, entry.category):
        return None if liquid.is_one_of_many or _impurity_decides(liquid, substance) else entry
    # A little of something unknown can take a flash point below 23 °C, but hardly a boiling point to 35 °C.
    return None if entry.category == 3 and _has_unknown_impurity(liquid, substance) else entry


def harmonised_category(liquid: Liquid) -> int | None:
    """Return the category of a substance of Annex VI: its entry's, or the severer one of an impure grade."""
    entry = _entry_of_substance(liquid)
    if entry is None:
        return None
    return entry.category if binding_entry(liquid) else GHS.severer(entry.category, by_criteria(GHS, liquid))


def _entry_of_substance(liquid: Liquid) -> HarmonisedEntry | None:
    return harmonised_entry(liquid.substance) if liquid.substance and form_of(liquid) == "liquid" else None


def _impurity_decides(liquid: Liquid, substance: Compound) -> bool:
    impurities = liquid.holding(lambda compound: compound != substance)
    if not impurities:
        return False
    if substance.flash_point is None or _has_unknown_impurity(liquid, substance):
        return True
    assert liquid.flash_point is not None
    flashes_lower = liquid.flash_point < substance.flash_point.value - _UNCHANGED
    return flashes_lower or any(is_gas(each) or own_packing_group(each) == "I" for each in impurities)


def _has_unknown_impurity(liquid: Liquid, substance: Compound) -> bool:
    if substance.is_volatile:
        return liquid.partly_unknown
    # The substance has no data, and so is itself the part that the calculation does not know.
    return any(each.role == "unknown" for each, _ in liquid.ingredients if each != substance)


def may_be_exempt(listing: Listing | None) -> bool:
    """Whether the exemptions of class 3 are open to it. They are not to a substance that the list names."""
    return listing is None or (listing.is_solution and not listing.entry.has_other_hazard)


def listing_of(liquid: Liquid, rules: Rules = "ADR") -> Listing | None:
    """Return the entry of the dangerous goods list for the product, or its one dangerous ingredient."""
    form, substance, group = form_of(liquid), liquid.substance, by_criteria(UN_TRANSPORT, liquid)
    entry = transport_entry(substance, rules) if substance else None
    if form == "gas":
        return Listing(entry, "") if entry and entry.form == "gas" else None
    if form != "liquid":
        is_for_it = form == "solid" and entry is not None and not entry.is_flammable_liquid
        return Listing(entry, entry.packing_groups[-1]) if entry and is_for_it else None
    if is_petrol(liquid):  # whatever its volatility: special provision 177 of 49 CFR 172.102
        return Listing(entry_numbered(petrol_number(liquid), rules), "II")
    if substance is None or entry is None:
        listing = solution_listing(liquid, group, rules)
        return None if listing and may_be_exempt(listing) and _is_exempt(liquid, rules) else listing
    if _is_worse_than_listed(liquid, substance, entry):
        return None
    if substance.is_cut and group is None and not _may_be_listed_grade(liquid, substance, entry, rules):
        return None
    return Listing(entry, group_within(entry, group))


def _is_exempt(liquid: Liquid, rules: Rules) -> bool:
    return any(each.applied for each in transport_exemptions(liquid, rules))


def _is_worse_than_listed(liquid: Liquid, substance: Compound, entry: TransportEntry) -> bool:
    """Whether an impurity, or a flash point that was measured, shows a hazard that the entry lacks."""
    is_impure = not liquid.is_pure
    if is_impure:
        shown = by_criteria(UN_TRANSPORT, liquid)
    elif _is_own_value(liquid, substance):
        shown = UN_TRANSPORT.code_of(liquid.flash_point)
    else:
        return False
    is_newly_flammable = not entry.is_flammable_liquid and (liquid.is_measured or is_impure)
    if shown and is_newly_flammable and own_packing_group(substance) is None:
        return True
    return UN_TRANSPORT.is_severer(shown, entry.packing_groups[0])


def _may_be_listed_grade(liquid: Liquid, substance: Compound, entry: TransportEntry, rules: Rules) -> bool:
    """For a trade mixture that flashes above 60 °C. Its name covers grades that are no dangerous goods."""
    if entry.un_number == DIESEL:
        return liquid.celsius <= _DIESEL_UP_TO[rules]
    lowest = liquid.lowest_flash_point
    return lowest is not None and rounded_degrees(lowest) <= 60.0 and not _is_own_value(liquid, substance)


def _is_own_value(liquid: Liquid, substance: Compound) -> bool:
    return liquid.is_measured or (substance.flash_point is not None and substance.flash_point.kind == "user")
