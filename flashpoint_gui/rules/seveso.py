"""The quantities from which Seveso III (Directive 2012/18/EU, Annex I) applies to a site."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from flashpoint_gui.base.messages import listed
from flashpoint_gui.rules.by_entry import by_criteria, form_of, harmonised_category
from flashpoint_gui.rules.classification import GHS
from flashpoint_gui.rules.exemptions import clp_exemptions
from flashpoint_gui.rules.for_labels import CLP, clp_category
from flashpoint_gui.rules.fuels import is_fuel, is_petroleum
from flashpoint_gui.rules.liquid import MAIN_INGREDIENT, Liquid
from flashpoint_gui.rules.regime import Regime, Ruling
from flashpoint_gui.rules.scheme import Scheme
from flashpoint_gui.rules.tables import Strengths, rows_of, strengths

_COUNTS_FROM = 0.1  # mass %; from here a named substance may give a mixture its hazards


class Tiers(NamedTuple):
    """The tonnes at which each tier begins. Where the annex gives no lower tier, the two are equal."""

    lower: float
    upper: float

    def undercuts(self, other: "Tiers") -> bool:
        return self.lower < other.lower or self.upper < other.upper

    @property
    def in_words(self) -> str:
        if self.lower == self.upper:
            return f"upper tier begins at {self.upper:,g} t, and there is no lower tier"
        return f"lower tier begins at {self.lower:,g} t and the upper tier at {self.upper:,g} t"


class Named(NamedTuple):
    """An entry of part 2."""

    number: int
    tiers: Tiers
    strengths: Strengths | None = None  # where the entry itself says which mixtures it covers
    yields_to_p5: bool = False  # note 21: the lower quantities of P5a and P5b go first


_CATEGORIES = {"P5a": Tiers(10, 50), "P5b": Tiers(50, 200), "P5c": Tiers(5_000, 50_000)}
_FUELS = Named(34, Tiers(2_500, 25_000))


def _seveso(liquid: Liquid) -> Ruling:
    code = _category(liquid)
    sure, possible = _named_entries(liquid, code)
    # Part 2 replaces part 1 for a named substance. A mixture has hazards of its own too (note 6).
    is_replaced = bool(sure) and (liquid.substance is not None or is_fuel(liquid))
    own = [_CATEGORIES[code]] if code and not is_replaced else []
    tiers = _lowest([*own, *(entry.tiers for entry in sure)])
    possible = {name: entry for name, entry in possible.items() if not tiers or entry.tiers.undercuts(tiers)}
    lowest = _lowest([*filter(None, [tiers]), *(entry.tiers for entry in possible.values())])

    remarks = []
    if sure:
        numbers = listed(str(entry.number) for entry in sure)
        remarks.append(f"Part 2 of Annex I names it, or a substance in it, under number {numbers}.")
    if possible and lowest:
        names = listed(f"{name} (number {entry.number})" for name, entry in possible.items())
        remarks.append(
            f"Part 2 of Annex I may cover it through {names}. If it does, the {lowest.in_words}. "
            "That depends on the concentration limits of CLP (note 2), or on the kind of petroleum product."
        )
    elif tiers:
        remarks.append(f"The {tiers.in_words}.")
    if not is_replaced or any(entry.yields_to_p5 for entry in sure):
        remarks += _conditions(liquid, code, lowest)
    if code and not is_replaced:
        remarks.append("Toxicity or harm to the environment may give lower quantities.")

    text = code
    if sure:
        text = f"{code}, but a named substance" if code else "Named substance"
    return Ruling(text, tuple(remarks), is_known=bool(text) or not possible)


def _category(liquid: Liquid) -> str | None:
    category = clp_category(liquid)
    if liquid.is_measured:
        category = GHS.severer(category, by_criteria(CLP.scheme, liquid))
    if category == 1 or (category and _is_kept_boiling(liquid)):
        return "P5a"
    return "P5c" if category and not _sustains_no_combustion(liquid) else None


def _is_kept_boiling(liquid: Liquid) -> bool:
    return liquid.process_temperature is not None and liquid.process_temperature > liquid.boiling_point


def _sustains_no_combustion(liquid: Liquid) -> bool:
    if harmonised_category(liquid) or form_of(liquid) != "liquid":
        return False
    return any(exemption.applied for exemption in clp_exemptions(liquid))


def _conditions(liquid: Liquid, code: str | None, lowest: Tiers | None) -> Iterator[str]:
    """Yield what the process changes. A negative test of combustion does not count there (note 12)."""
    if code == "P5a":
        if clp_category(liquid) != 1 and _is_kept_boiling(liquid):
            yield "The process keeps it above its boiling point."
    elif code or _sustains_no_combustion(liquid):
        is_undercut = lowest is not None and lowest.undercuts(_CATEGORIES["P5b"])
        quantities = "" if is_undercut else ", from 50 t and 200 t,"
        yield f"It is P5b{quantities} where high pressure or heat could cause an accident."


def _named_entries(liquid: Liquid, code: str | None) -> tuple[list[Named], dict[str, Named]]:
    """Return the entries that cover the liquid, and by an ingredient's name those that may (note 2)."""
    sure, possible = [], {}
    if is_fuel(liquid) and form_of(liquid) == "liquid":
        sure.append(_FUELS)
    elif code and liquid.mass_percent(is_petroleum) > MAIN_INGREDIENT:
        possible[liquid.holding(is_petroleum)[0].name] = _FUELS
    for compound, mass in liquid.ingredients:
        entry, percent = _named().get(compound.cas), round(mass, 6)
        if entry is None or (entry.yields_to_p5 and code == "P5a"):
            continue
        if entry.strengths:
            if entry.strengths.admits(percent):
                sure.append(entry)
        elif percent > MAIN_INGREDIENT:
            sure.append(entry)
        elif percent >= _COUNTS_FROM:
            possible[compound.name] = entry
    return sure, possible


def _lowest(tiers: Sequence[Tiers]) -> Tiers | None:
    return Tiers(min(each.lower for each in tiers), min(each.upper for each in tiers)) if tiers else None


@cache
def _named() -> dict[str, Named]:
    return {
        row["cas"]: Named(
            int(row["number"]),
            Tiers(float(row["lower_tier"] or row["upper_tier"]), float(row["upper_tier"])),
            strengths(row["percent"]) if row["percent"] else None,
            row["note"] == "21",
        )
        for row in rows_of("seveso.csv")
    }


SEVESO = Regime(
    id="seveso",
    name="Seveso III",
    purpose="major accidents",
    clause="Directive 2012/18/EU, Annex I",
    edition="text of 2012",
    scheme=Scheme(
        name="Seveso III",
        unit="°C",
        classes=(GHS.classes[0], GHS.classes[2]),  # the limits of P5a and P5c; category 2 makes no step
        source="Directive 2012/18/EU, Annex I, part 1",
    ),
    ruling=_seveso,
    other_rules={
        "gas": "Flammable gases are category P2, or number 18 of part 2 if they are liquefied.",
        "aerosol": "Flammable aerosols are category P3a or P3b.",
    },
)
