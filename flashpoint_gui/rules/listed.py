"""The substances that the dangerous goods list or CLP's Annex VI names, and which are gases or solids."""

from dataclasses import dataclass, replace
from functools import cache
from typing import Literal, NamedTuple

from flashpoint_gui.base.messages import Message, one_of, series
from flashpoint_gui.base.units import rounded_degrees
from flashpoint_gui.compounds.compound import Compound
from flashpoint_gui.notices import about_law
from flashpoint_gui.rules.tables import Strengths, rows_of, strengths

Rules = Literal["ADR", "49 CFR"]

# °C. A liquid melts at 20 °C or below. What melts up to 40 °C is still classed as one here, as a warm
# store or an impurity makes it one.
SURELY_SOLID_ABOVE = 40.0
_GAS_UP_TO = 20.0  # °C of boiling point; CLP, Annex I, 1.0


@dataclass(frozen=True)
class TransportEntry:
    """One UN number of the dangerous goods list."""

    un_number: str
    shipping_name: str
    hazard_class: str
    subsidiary: tuple[str, ...] = ()
    packing_groups: tuple[str, ...] = ()  # the severest first; a gas has none
    form: str = ""  # "gas" or "solid" where the entry is for nothing else
    needs_technical_names: bool = False
    solution_name: str = ""  # the shipping name of a solution that goes by this entry
    is_forbidden: bool = False
    prefix: str = "UN"  # "NA" for an entry that holds in North America alone

    @property
    def labels(self) -> tuple[str, ...]:
        return (self.hazard_class, *self.subsidiary)

    @property
    def is_flammable_liquid(self) -> bool:
        return "3" in self.labels

    @property
    def has_other_hazard(self) -> bool:
        return self.labels != ("3",)

    @property
    def class_text(self) -> str:
        """Such as ``3 (6.1)``."""
        return f"{self.hazard_class} ({', '.join(self.subsidiary)})" if self.subsidiary else self.hazard_class

    def message(self, packing_group: str = "") -> Message:
        """Such as ``UN 1230, class 3 (6.1), packing group II``."""
        if self.is_forbidden:
            return about_law.FORBIDDEN_ENTRY(number=self.un_number)
        labels: Message | str = self.hazard_class
        if self.subsidiary:
            labels = about_law.WITH_SUBSIDIARY(main=self.hazard_class, subsidiary=series(self.subsidiary))
        if not self.packing_groups:
            return about_law.GAS_ENTRY(number=self.un_number, hazard_class=labels)
        group = packing_group or one_of(self.packing_groups)
        return about_law.ENTRY(number=self.un_number, hazard_class=labels, packing_group=group)


class Listing(NamedTuple):
    """The entry that one liquid goes by."""

    entry: TransportEntry
    packing_group: str  # "" for a gas
    is_solution: bool = False  # the entry is that of its one dangerous ingredient

    @property
    def message(self) -> Message:
        return self.entry.message(self.packing_group)

    @property
    def in_words(self) -> str:
        return str(self.message)


class HarmonisedEntry(NamedTuple):
    """What Annex VI of CLP lays down for a flammable liquid, gas or solid."""

    index_number: str
    category: int
    form: str = "liquid"


def entry_numbered(un_number: str, rules: Rules = "ADR") -> TransportEntry:
    return _transport_list(rules)[un_number]


def transport_entry(compound: Compound, rules: Rules = "ADR") -> TransportEntry | None:
    """Return the entry of the undiluted substance."""
    # A trade grade without a CAS number stands in the table under its name.
    key = compound.cas or (compound.name.casefold() if compound.origin == "typical" else "")
    number = _un_numbers().get(key)
    return entry_numbered(number, rules) if number else None


def aqueous_entries(compound: Compound, rules: Rules = "ADR") -> list[tuple[Strengths, TransportEntry]]:
    """Return the entries that name the substance's solutions in water, each with the strengths it covers."""
    found = []
    for row in _aqueous_rows().get(compound.cas, ()):
        entry = entry_numbered(row["un_number"], rules)
        if row["packing_group"]:
            entry = replace(entry, packing_groups=(row["packing_group"],))
        found.append((strengths(row["percent_in_water"]), entry))
    return found


def forbidden_under(compound: Compound) -> str:
    """Return the rules that prohibit its carriage, or ""."""
    return _forbidden().get(compound.cas, "")


def harmonised_entry(compound: Compound, form: str = "liquid") -> HarmonisedEntry | None:
    entry = _harmonised_list().get(compound.cas)
    return entry if entry and entry.form == form else None


def is_listed_as_flammable_liquid(compound: Compound) -> bool:
    entry = transport_entry(compound)
    return bool(harmonised_entry(compound) or (entry and entry.is_flammable_liquid))


def is_gas(compound: Compound) -> bool:
    """Whether the pure substance is a gas: by a list, else by its boiling point, else by its role."""
    entry = transport_entry(compound)
    if harmonised_entry(compound, "gas") or (entry and entry.form == "gas"):
        return True
    if is_listed_as_flammable_liquid(compound):
        return False
    if compound.boiling_point and compound.boiling_point.kind != "estimated" and not compound.is_cut:
        return rounded_degrees(compound.boiling_point.value) <= _GAS_UP_TO
    # An ammonium salt has the role of the gas that it sets free.
    is_ammonium_salt = "N" in compound.atoms and "C" not in compound.atoms
    return compound.role == "propellant" or (compound.role == "dissolved-gas" and not is_ammonium_salt)


def is_flammable_gas(compound: Compound) -> bool:
    """Whether a list, its flash point or its kind shows that this gas can burn."""
    entry = transport_entry(compound)
    if harmonised_entry(compound, "gas") or (entry and "2.1" in entry.labels):
        return True
    burns = "flammable-gas" in compound.families or compound.role in ("flammable", "dissolved-gas")
    return burns and is_gas(compound)


def is_solid(compound: Compound) -> bool:
    """Whether it is solid for certain, and no list calls it a flammable liquid."""
    if is_listed_as_flammable_liquid(compound):
        return False
    melting, entry = compound.melting_point, transport_entry(compound)
    if melting is None or melting.kind == "estimated":
        return bool(harmonised_entry(compound, "solid") or (entry and entry.form == "solid"))
    return rounded_degrees(melting.value) > SURELY_SOLID_ABOVE


@cache
def _transport_list(rules: Rules) -> dict[str, TransportEntry]:
    entries = {
        row["un_number"]: TransportEntry(
            row["un_number"],
            row["shipping_name"],
            row["class"],
            tuple(row["subsidiary"].split()),
            tuple(row["packing_groups"].split()),
            row["form"],
            bool(row["technical_names"]),
            row["solution_name"] or f"{row['shipping_name']} solution",
        )
        for row in rows_of("transport.csv")
    }
    if rules == "ADR":  # the table is that of 49 CFR 172.101, from which ADR 2025 differs in these entries
        entries["1300"] = replace(entries["1300"], packing_groups=("II", "III"))
        entries["2249"] = replace(entries["2249"], is_forbidden=True)
        entries["2743"] = replace(entries["2743"], packing_groups=("II",))
        entries["2826"] = replace(entries["2826"], subsidiary=("3",))
    return entries


@cache
def _un_numbers() -> dict[str, str]:
    rows = rows_of("un_numbers.csv")
    return {row["substance"]: row["un_number"] for row in rows if not row["percent_in_water"]}


@cache
def _aqueous_rows() -> dict[str, list[dict[str, str]]]:
    found: dict[str, list[dict[str, str]]] = {}
    for row in rows_of("un_numbers.csv"):
        if row["percent_in_water"]:
            found.setdefault(row["substance"], []).append(row)
    return found


@cache
def _forbidden() -> dict[str, str]:
    return {row["cas"]: row["under"] for row in rows_of("forbidden.csv")}


@cache
def _harmonised_list() -> dict[str, HarmonisedEntry]:
    return {
        row["cas"]: HarmonisedEntry(row["index_number"], int(row["category"]), row["form"])
        for row in rows_of("harmonised.csv")
    }
