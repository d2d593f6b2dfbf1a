"""The data of a blend's ingredients as a table, with numbered references."""

from collections.abc import Sequence
from typing import NamedTuple

from flashpoint_gui.base.units import TemperatureUnit
from flashpoint_gui.compounds.compound import Compound
from flashpoint_gui.drawing.report.citations import citation
from flashpoint_gui.files.compound_facts import Fact, facts

_COLUMNS = {
    "flash_point": "Flash point",
    "boiling_point": "Boiling point",
    "molar_mass": "Molar mass",
    "density": "Density",
    "lfl": "Lower limit",
    "ufl": "Upper limit",
    "vapour_pressure": "Vapour pressure",
}


class Datum(NamedTuple):
    text: str = ""
    reference: int = 0  # from 1


class DataTable(NamedTuple):
    header: list[str]
    rows: list[tuple[str, list[Datum]]]
    references: list[str]


def data_table(compounds: Sequence[Compound], unit: TemperatureUnit) -> DataTable:
    references: dict[str, int] = {}

    def datum(fact: Fact | None) -> Datum:
        if fact is None:
            return Datum()
        return Datum(fact.marked_value, references.setdefault(citation(fact), len(references) + 1))

    rows = []
    for compound in compounds:
        known = {fact.key: fact for fact in facts(compound, unit)}
        rows.append((compound.name, [datum(known.get(key)) for key in _COLUMNS]))
    return DataTable(list(_COLUMNS.values()), rows, list(references))
