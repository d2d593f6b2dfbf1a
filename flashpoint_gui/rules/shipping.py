"""What a transport document says of a product: UN number, proper shipping name, class and group."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from flashpoint_gui.compounds.compound import Compound
from flashpoint_gui.rules.fuels import (
    KEROSENE,
    PETROL,
    PETROL_WITH_ETHANOL,
    fuel_of,
    is_petroleum,
    petrol_number,
)
from flashpoint_gui.rules.liquid import (
    MAIN_INGREDIENT,
    Ingredient,
    Liquid,
    flashes_up_to,
    is_ethanol,
    is_water,
)
from flashpoint_gui.rules.listed import (
    Listing,
    Rules,
    TransportEntry,
    entry_numbered,
    transport_entry,
)
from flashpoint_gui.rules.solutions import group_within, looks_like_paint

COMBUSTIBLE = TransportEntry(
    "1993",
    "Combustible liquid, n.o.s.",
    "Combustible liquid",
    (),
    ("III",),
    needs_technical_names=True,
    prefix="NA",
)

_MOST_TECHNICAL_NAMES = 2  # ADR 3.1.2.8.1.2
_NEGLIGIBLE = 1.0  # mass %, and also % of the flash
_TOXIC, _CORROSIVE = "6.1", "8"
# The UN numbers of flammable liquids that are not otherwise specified, by their subsidiary hazards.
_NOT_SPECIFIED = {(): "1993", (_TOXIC,): "1992", (_CORROSIVE,): "2924", (_TOXIC, _CORROSIVE): "3286"}
_BY_FAMILY = {
    "hydrocarbon": "3295",
    "alcohol": "1987",
    "ketone": "1224",
    "aldehyde": "1989",
    "ether": "3271",
    "ester": "3272",
}


@dataclass(frozen=True)
class Shipping:
    un_number: str  # such as "1993"; "" for a forbidden substance that has none
    shipping_name: str  # with the technical names, where the entry needs them
    class_text: str  # such as "3 (6.1)"
    packing_group: str  # "" for a gas
    technical_names: tuple[str, ...] = ()
    is_forbidden: bool = False
    offered: tuple["Shipping", ...] = ()  # other entries that may fit better
    prefix: str = "UN"  # "NA" for the combustible liquids of the US

    @property
    def identifier(self) -> str:
        """Such as ``UN 1993``."""
        return f"{self.prefix} {self.un_number}" if self.un_number else ""


def listed_shipping(listing: Listing, liquid: Liquid, rules: Rules) -> Shipping:
    """Describe a product that an entry names."""
    entry, group = listing.entry, listing.packing_group
    return Shipping(
        entry.un_number,
        entry.solution_name if listing.is_solution else entry.shipping_name,
        entry.class_text,
        group,
        offered=_offers(_by_use(liquid), entry, liquid, group, rules),
    )


def unlisted_shipping(liquid: Liquid, group: str, rules: Rules) -> Shipping:
    """Describe a flammable liquid that no entry names. It takes the other hazards of its main ingredients."""
    entry = entry_numbered(_NOT_SPECIFIED[main_hazards(liquid)], rules)
    if group not in entry.packing_groups:
        group = entry.packing_groups[-1]
    numbers = [*_by_use(liquid), *_by_family(liquid), _NOT_SPECIFIED[_other_hazards(liquid, _NEGLIGIBLE)]]
    return _described(entry, liquid, group, _offers(numbers, entry, liquid, group, rules))


def forbidden_shipping(compound: Compound, rules: Rules) -> Shipping:
    entry = transport_entry(compound, rules)
    number, name = (entry.un_number, entry.shipping_name) if entry else ("", compound.name)
    return Shipping(number, name, "", "", is_forbidden=True)


def combustible_shipping(liquid: Liquid) -> Shipping:
    return _described(COMBUSTIBLE, liquid, "III")


def main_hazards(liquid: Liquid) -> tuple[str, ...]:
    """Return the toxic and corrosive labels that more than half of the liquid is listed with."""
    return _other_hazards(liquid, MAIN_INGREDIENT)


def _other_hazards(liquid: Liquid, above: float) -> tuple[str, ...]:
    def percent(label: str) -> float:
        return liquid.mass_percent(lambda compound: label in _labels(compound))

    return tuple(label for label in (_TOXIC, _CORROSIVE) if percent(label) > above)


def _labels(compound: Compound) -> tuple[str, ...]:
    entry = transport_entry(compound)
    labels = entry.labels if entry else ()
    is_caustic = not {"mineral-acid", "strong-base"}.isdisjoint(compound.families)
    return (*labels, _CORROSIVE) if is_caustic else labels


def _described(
    entry: TransportEntry, liquid: Liquid, group: str, offered: tuple[Shipping, ...] = ()
) -> Shipping:
    names = _technical_names(liquid, entry) if entry.needs_technical_names else ()
    name = f"{entry.shipping_name} ({', '.join(names)})" if names else entry.shipping_name
    return Shipping(
        entry.un_number, name, entry.class_text, group, names, offered=offered, prefix=entry.prefix
    )


def _offers(
    numbers: Iterable[str], chosen: TransportEntry, liquid: Liquid, group: str, rules: Rules
) -> tuple[Shipping, ...]:
    entries = (entry_numbered(each, rules) for each in dict.fromkeys(numbers) if each != chosen.un_number)
    # Petrol's entries have one packing group, whatever the flash point and the boiling point.
    fitting = (
        e for e in entries if group in e.packing_groups or e.un_number in (PETROL, PETROL_WITH_ETHANOL)
    )
    return tuple(_described(entry, liquid, group_within(entry, group)) for entry in fitting)


def _by_use(liquid: Liquid) -> Iterator[str]:
    """Yield the entries that depend on what the product is for, which a recipe can only suggest."""
    if looks_like_paint(liquid):
        has_pigment = liquid.holding(lambda compound: "pigment" in compound.families)
        yield from ("1263", "1210") if has_pigment else ("1263", "1866", "1133")
    main = liquid.main_ingredient
    fuel = fuel_of(main.compound) if main and main.mass > MAIN_INGREDIENT else ""
    if fuel == PETROL:
        yield petrol_number(liquid)
    if fuel == KEROSENE:
        yield "1863"
    if liquid.holding(is_water) and not liquid.holding(lambda each: not (is_water(each) or is_ethanol(each))):
        yield "3065"


def _by_family(liquid: Liquid) -> Iterator[str]:
    """Yield the entries for one chemical family, if all the flammable ingredients belong to it."""
    flammable = liquid.holding(lambda compound: flashes_up_to(compound, 60.0))
    if not flammable or liquid.partly_unknown or any(compound.stands_in_for for compound in flammable):
        return
    if all(map(is_petroleum, flammable)):
        yield "1268"
    for family, number in _BY_FAMILY.items():
        if all(family in compound.families for compound in flammable):
            yield number


def is_nameless(compound: Compound) -> bool:
    """Whether it is no known chemical: an unknown line, or something that is calculated in place of one."""
    return bool(compound.stands_in_for) or compound.role == "unknown" or compound.origin == "kind"


def _technical_names(liquid: Liquid, entry: TransportEntry) -> tuple[str, ...]:
    """Name the ingredients that add most to the flash, and the one that gives each subsidiary hazard."""
    known = [each for each in liquid.ingredients if not is_nameless(each.compound)]
    compelling = []
    for label in entry.subsidiary:
        labelled = [each for each in known if label in _labels(each.compound)]
        compelling += sorted(labelled, key=lambda each: -each.mass)[:1]
    flashing = [each for each in _by_share_of_flash(liquid, entry) if each in known]
    chosen = list(dict.fromkeys([*compelling, *flashing]))[:_MOST_TECHNICAL_NAMES]
    in_order = [each for each in dict.fromkeys([*flashing, *compelling]) if each in chosen]
    return tuple(dict.fromkeys(_chemical_name(each.compound) for each in in_order))


def _by_share_of_flash(liquid: Liquid, entry: TransportEntry) -> list[Ingredient]:
    """Rank the ingredients of the entry's class by their terms in Le Chatelier's sum, taken as ideal."""
    limit = 93.0 if entry is COMBUSTIBLE else 60.0
    burning = [each for each in liquid.ingredients if each.compound.flash_point]
    # A blend can flash lower than any of its ingredients.
    burning = [each for each in burning if flashes_up_to(each.compound, limit)] or burning
    shares = {each: _share_of_flash(each, liquid) for each in burning}
    least = sum(shares.values()) * _NEGLIGIBLE / 100
    counted = [each for each in burning if shares[each] >= least or each.mass >= _NEGLIGIBLE]
    return sorted(counted, key=lambda each: -shares[each])


def _share_of_flash(ingredient: Ingredient, liquid: Liquid) -> float:
    compound = ingredient.compound
    curve, own = compound.vapour_pressure, compound.flash_point
    assert curve is not None and own is not None
    moles = ingredient.mass / compound.molar_mass.value
    return moles * curve.pressure(liquid.flash_point or own.value) / curve.pressure(own.value)


def _chemical_name(compound: Compound) -> str:
    """Return a technical name. That of a grade is a trade name, which may not be used (ADR 3.1.2.8.1.1)."""
    if is_petroleum(compound) and not compound.cas:
        return "hydrocarbons"
    return compound.name.partition(" (")[0] if compound.is_cut else compound.name
