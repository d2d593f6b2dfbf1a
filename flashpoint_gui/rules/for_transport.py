"""The regimes of transport. A liquid that no entry names is classed by its flammability alone."""

from collections.abc import Iterator

from flashpoint_gui.base.messages import listed
from flashpoint_gui.base.units import rounded_degrees
from flashpoint_gui.rules import exemptions
from flashpoint_gui.rules.by_entry import Listing, by_criteria, listing_of, may_be_flammable_solid
from flashpoint_gui.rules.checklist import Condition
from flashpoint_gui.rules.classification import UN_TRANSPORT
from flashpoint_gui.rules.liquid import Liquid
from flashpoint_gui.rules.listed import transport_entry
from flashpoint_gui.rules.regime import Regime, Ruling
from flashpoint_gui.rules.scheme import HazardClass, Scheme, below

_US_SCHEME = Scheme(
    name="US DOT",
    unit="°C",
    classes=(*UN_TRANSPORT.classes, HazardClass("combustible", "Combustible liquid", below(93.0))),
    source="49 CFR 173.120 and 173.121",
)
_OTHER_HAZARDS = "Toxicity, corrosion and harm to the environment are not judged, and may change the class."
_UN_CLAUSE = "UN Model Regulations, chapter 2.3"
_NOT_BY_ROAD = Condition("The rules of its mode of transport have this clause, as those at sea do", None)


def _un(liquid: Liquid) -> Ruling:
    if listing := listing_of(liquid):
        only_adr = ("Above 60 °C this holds under ADR only.",) if _is_heavy_cut(liquid) else ()
        return Ruling(
            listing.in_words, (_named(listing), *only_adr), code=listing.packing_group, by_entry=True
        )
    offered = (
        *exemptions.special_provision_144(liquid),
        *exemptions.mostly_water(liquid, _UN_CLAUSE, _NOT_BY_ROAD),
        *exemptions.viscous(liquid),
        *exemptions.no_sustained_combustion(liquid, _UN_CLAUSE),
    )
    return _by_flammability(UN_TRANSPORT, liquid, offered)


def _us(liquid: Liquid) -> Ruling:
    listing = listing_of(liquid, diesel_up_to=60.0)
    if listing:
        remarks = (_named(listing), "This is the UN's entry. Check it against the table of 49 CFR 172.101.")
        reclassed = () if listing.entry.has_other_hazard else exemptions.reclassed_as_combustible(liquid)
        return Ruling(listing.in_words, remarks, tuple(reclassed), code=listing.packing_group, by_entry=True)
    offered = (
        *exemptions.us_aqueous_alcohol(liquid),
        *exemptions.mostly_water(liquid, "49 CFR 173.120(a)(5)"),
        *exemptions.reclassed_as_combustible(liquid),
        *exemptions.no_sustained_combustion(liquid, "49 CFR 173.120(a)(3)"),
    )
    return _by_flammability(_US_SCHEME, liquid, offered)


def _by_flammability(
    scheme: Scheme[str], liquid: Liquid, offered: tuple[exemptions.Exemption, ...]
) -> Ruling:
    code = by_criteria(scheme, liquid)
    is_known = not may_be_flammable_solid(liquid)
    text = f"{scheme.label(code)}, by flammability alone" if code else None
    return Ruling(text, tuple(_unlisted(liquid)), offered if code else (), is_known, code)


def _named(listing: Listing) -> str:
    return f"It goes by its entry, {listing.entry.shipping_name}."


def _is_heavy_cut(liquid: Liquid) -> bool:
    return liquid.substance is not None and liquid.substance.is_cut and liquid.celsius > 60.0


def _unlisted(liquid: Liquid) -> Iterator[str]:
    process = liquid.process_temperature
    if process is not None and 60.0 < liquid.celsius <= rounded_degrees(process):
        yield "If it is carried at the process temperature, it is class 3: UN 3256, a heated liquid."
    yield _OTHER_HAZARDS
    entries = [(compound.name, transport_entry(compound)) for compound, _ in liquid.ingredients]
    named = [f"{name} as class {each.class_text}" for name, each in entries if each and each.has_other_hazard]
    if named:
        yield f"The list has {listed(named)}."


UN = Regime(
    id="un-transport",
    name="UN and ADR",
    purpose="transport",
    clause="Class 3 by flammability alone, unless it is listed: ADR, 2.2.3.1 and table A",
    edition="2019",
    scheme=UN_TRANSPORT,
    ruling=_un,
)
US_DOT = Regime(
    id="us-dot",
    name="US DOT",
    purpose="transport",
    clause="Class 3 by flammability alone, unless it is listed: 49 CFR 173.120, 173.121 and 173.150",
    edition="texts of 2002 to 2007, with the later limit of 60 °C",
    scheme=_US_SCHEME,
    ruling=_us,
)
