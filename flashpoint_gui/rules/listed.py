"""The substances that a rule names, and that go by their entry instead of their flash point.

The tables are in resources/rules/, and docs/rules.md gives their sources.
"""

import csv
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from flashpoint_gui.base.messages import listed
from flashpoint_gui.base.paths import resource
from flashpoint_gui.base.units import rounded_degrees
from flashpoint_gui.compounds.compound import Compound

DIESEL, PETROL, KEROSENE = "1202", "1203", "1223"  # UN numbers

# °C. A liquid melts at 20 °C or below. What melts up to 40 °C is still classed as one here, as a warm
# store or an impurity makes it one.
SURELY_SOLID_ABOVE = 40.0


@dataclass(frozen=True)
class TransportEntry:
    """One UN number of the dangerous goods list."""

    un_number: str
    shipping_name: str
    hazard_class: str
    subsidiary: tuple[str, ...]
    packing_groups: tuple[str, ...]  # the severest first

    @property
    def is_flammable_liquid(self) -> bool:
        return "3" in (self.hazard_class, *self.subsidiary)

    @property
    def has_other_hazard(self) -> bool:
        return self.hazard_class != "3" or bool(self.subsidiary)

    @property
    def class_text(self) -> str:
        """Such as ``3 (6.1)``."""
        return f"{self.hazard_class} ({', '.join(self.subsidiary)})" if self.subsidiary else self.hazard_class

    def in_words(self, packing_group: str = "") -> str:
        group = packing_group or listed(self.packing_groups, "or")
        return f"UN {self.un_number}, class {self.class_text}, packing group {group}"


class HarmonisedEntry(NamedTuple):
    """What Annex VI of CLP lays down for a flammable liquid."""

    index_number: str  # "" where it is not known
    category: int


def transport_entry(compound: Compound) -> TransportEntry | None:
    return _transport_list().get(compound.cas)


def harmonised_entry(compound: Compound) -> HarmonisedEntry | None:
    return _harmonised_list().get(compound.cas)


def fuel_of(compound: Compound | None) -> str:
    """``DIESEL``, ``PETROL``, ``KEROSENE`` or ""."""
    entry = transport_entry(compound) if compound else None
    return entry.un_number if entry and entry.un_number in (DIESEL, PETROL, KEROSENE) else ""


def is_solid(compound: Compound) -> bool:
    """Whether it is solid for certain, and no list calls it a flammable liquid."""
    melting, entry = compound.melting_point, transport_entry(compound)
    if melting is None or melting.kind == "estimated":
        return False
    if harmonised_entry(compound) or (entry and entry.is_flammable_liquid):
        return False
    return rounded_degrees(melting.value) > SURELY_SOLID_ABOVE


@cache
def _transport_list() -> dict[str, TransportEntry]:
    return {
        row["cas"]: TransportEntry(
            row["un_number"],
            row["shipping_name"],
            row["class"],
            tuple(row["subsidiary"].split()),
            tuple(row["packing_groups"].split()),
        )
        for row in _rows("transport.csv")
    }


@cache
def _harmonised_list() -> dict[str, HarmonisedEntry]:
    rows = _rows("harmonised.csv")
    return {row["cas"]: HarmonisedEntry(row["index_number"], int(row["category"])) for row in rows}


def _rows(name: str) -> list[dict[str, str]]:
    return list(csv.DictReader(resource(f"rules/{name}").read_text(encoding="utf-8").splitlines()))
