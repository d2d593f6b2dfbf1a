"""The regimes of transport. A liquid that no entry names is classed by its flammability alone."""

from collections.abc import Iterator

from flashpoint_gui.base.messages import listed
from flashpoint_gui.base.units import rounded_degrees
from flashpoint_gui.rules import exemptions
from flashpoint_gui.rules.by_entry import by_criteria, form_of, listing_of, may_be_exempt
from flashpoint_gui.rules.classification import UN_TRANSPORT
from flashpoint_gui.rules.exemptions import Exemption
from flashpoint_gui.rules.fuels import DIESEL, is_petrol
from flashpoint_gui.rules.liquid import MAIN_INGREDIENT, Liquid, flashes_up_to
from flashpoint_gui.rules.listed import Listing, Rules, forbidden_under, transport_entry
from flashpoint_gui.rules.regime import Regime, Ruling
from flashpoint_gui.rules.scheme import HazardClass, Scheme, below
from flashpoint_gui.rules.shipping import (
    Shipping,
    combustible_shipping,
    forbidden_shipping,
    is_nameless,
    listed_shipping,
    main_hazards,
    unlisted_shipping,
)

_COMBUSTIBLE = "combustible"
_US_SCHEME = Scheme(
    name="US DOT",
    unit="°C",
    classes=(*UN_TRANSPORT.classes, HazardClass(_COMBUSTIBLE, "Combustible liquid", below(93.0))),
    source="49 CFR 173.120 and 173.121",
)
_OTHER_HAZARDS = "Toxicity, corrosion and harm to the environment are not judged, and may change the class."
_ONLY_TESTS = (
    "49 CFR 173.120(c) accepts only a tested flash point, and no calculation. A thin liquid of one phase is "
    "tested by ASTM D56, D3278 or D3828. Any other is tested by ASTM D93 or D3278, or by ISO 1516, 1523, "
    "2719, 3679, 3680 or 13736."
)
_OTHER_RULES = {
    "gas": "Gases belong to class 2.",
    "aerosol": "Aerosols belong to class 2, as UN 1950.",
    "solid": "Flammable solids belong to class 4.1.",
    "article": "Solids that hold a flammable liquid belong to class 4.1, as UN 3175.",
}


def _un(liquid: Liquid) -> Ruling:
    listing = listing_of(liquid, "ADR")
    offered = exemptions.transport_exemptions(liquid, "ADR") if may_be_exempt(listing) else ()
    ruling = _ruling(UN_TRANSPORT, liquid, listing, "ADR", offered)
    if listing and listing.entry.un_number == DIESEL and liquid.celsius > 60.0:
        return ruling._replace(remarks=(*ruling.remarks, "Above 60 °C this holds under ADR only."))
    return ruling


def _us(liquid: Liquid) -> Ruling:
    listing = listing_of(liquid, "49 CFR")
    offered = exemptions.transport_exemptions(liquid, "49 CFR") if may_be_exempt(listing) else ()
    if listing is None or not listing.entry.has_other_hazard:
        offered += tuple(exemptions.reclassed_as_combustible(liquid))
    ruling = _ruling(_US_SCHEME, liquid, listing, "49 CFR", offered)
    if form_of(liquid) == "liquid" and not (ruling.by_entry or liquid.is_measured):
        return ruling._replace(remarks=(*ruling.remarks, _ONLY_TESTS))
    return ruling


def _ruling(
    scheme: Scheme[str], liquid: Liquid, listing: Listing | None, rules: Rules, offered: tuple[Exemption, ...]
) -> Ruling:
    main = liquid.main_ingredient
    if main and main.mass > MAIN_INGREDIENT and forbidden_under(main.compound) == rules:
        remark = f"The carriage of {main.compound.name} is prohibited under {rules}."
        shipping = forbidden_shipping(main.compound, rules)
        return Ruling("Carriage prohibited", (remark,), by_entry=True, shipping=shipping)
    ruling = _by_entry(listing, liquid, rules) if listing else _by_flammability(scheme, liquid, rules)
    remarks = (*_forbidden_ingredients(liquid, rules), *ruling.remarks, *_offers(ruling.shipping))
    return ruling._replace(remarks=remarks, exemptions=offered if ruling.code else ())


def _by_entry(listing: Listing, liquid: Liquid, rules: Rules) -> Ruling:
    remarks = [f"It goes by its entry, {listing.entry.shipping_name}."]
    if listing.is_solution:
        remarks = [f"It has one dangerous ingredient, and goes by the entry {listing.entry.solution_name}."]
    if is_petrol(liquid):
        remarks.append("Petrol for engines is in packing group II, whatever its volatility.")
    if liquid.is_one_of_many:
        remarks.append("The entry is that of the worst case. Other blends in the ranges may need another.")
    return Ruling(
        listing.in_words,
        tuple(remarks),
        code=listing.packing_group or None,
        by_entry=not (listing.is_solution and listing.entry.hazard_class == "3"),
        shipping=listed_shipping(listing, liquid, rules),
    )


def _by_flammability(scheme: Scheme[str], liquid: Liquid, rules: Rules) -> Ruling:
    code = by_criteria(scheme, liquid)
    if code is None:
        return Ruling(None, tuple(_unlisted(liquid, rules)))
    remarks = list(_unlisted(liquid, rules))
    if code == _COMBUSTIBLE:
        shipping = combustible_shipping(liquid)
    else:
        shipping = unlisted_shipping(liquid, code, rules)
        if main_hazards(liquid):
            remarks.append(f"{shipping.identifier} is given, because most of the liquid has these hazards.")
    if liquid.holding(
        lambda each: is_nameless(each) and (each.role == "unknown" or flashes_up_to(each, 60.0))
    ):
        remarks.append("The technical names leave out an ingredient whose chemical name is not known.")
    return Ruling(
        f"{scheme.label(code)}, by flammability alone", tuple(remarks), code=code, shipping=shipping
    )


def _forbidden_ingredients(liquid: Liquid, rules: Rules) -> Iterator[str]:
    for compound in liquid.holding(lambda each: forbidden_under(each) == rules):
        yield f"It holds {compound.name}, whose carriage is prohibited under {rules}."


def _offers(shipping: Shipping | None) -> Iterator[str]:
    if shipping and shipping.offered:
        entries = listed((f"{each.identifier} ({each.shipping_name})" for each in shipping.offered), "or")
        yield f"A more specific entry may fit: {entries}."


def _unlisted(liquid: Liquid, rules: Rules) -> Iterator[str]:
    process = liquid.process_temperature
    if process is not None and 60.0 < liquid.celsius <= rounded_degrees(process):
        yield "If it is carried at the process temperature, it is class 3: UN 3256, a heated liquid."
    yield _OTHER_HAZARDS
    entries = [(compound.name, transport_entry(compound, rules)) for compound, _ in liquid.ingredients]
    named = [f"{name} as class {each.class_text}" for name, each in entries if each and each.has_other_hazard]
    if named:
        yield f"The list has {listed(named)}."


UN = Regime(
    id="un-transport",
    name="UN and ADR",
    purpose="transport",
    clause="Class 3 by flammability alone, unless it is listed: ADR, 2.1.3.3, 2.2.3.1 and table A",
    edition="clauses of 2019, with the entries as 49 CFR 172.101 gives them in 2026",
    scheme=UN_TRANSPORT,
    ruling=_un,
    other_rules=_OTHER_RULES,
)
US_DOT = Regime(
    id="us-dot",
    name="US DOT",
    purpose="transport",
    clause="Class 3 by flammability alone, unless it is listed: 49 CFR 172.101, 173.120, 173.121 and 173.150",
    edition="the table of June 2026, and 173.120 as amended in 2011",
    scheme=_US_SCHEME,
    ruling=_us,
    other_rules=_OTHER_RULES,
)
