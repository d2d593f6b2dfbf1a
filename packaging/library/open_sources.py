"""Takes a value from an openly licensed table wherever that table agrees with the chosen one."""

import tables
from molecules import Molecule
from msgspec.structs import replace

from flashpoint_gui.compounds.compound import Compound, Value

_OPEN_TABLES = (tables.WIKIDATA, tables.MELTING)  # both CC0

# For each field: the tables' column, and the difference that counts as agreement. Values that a flash point
# is calculated from must be the same to the last stored digit. A melting point may differ by its rounding.
# Flash points are left alone: the library lists each source's value beside the chosen one.
_AGREEMENT = {
    "boiling_point": ("Tb", 0.004),
    "melting_point": ("Tm", 0.5),
    "autoignition": ("T_autoignition", 0.004),
    "lfl": ("LFL", 1e-7),
    "ufl": ("UFL", 1e-7),
}


def with_open_sources(compound: Compound, molecule: Molecule) -> Compound:
    """Replace each published value by an open table's that agrees with it."""
    changes = {}
    for field, (column, tolerance) in _AGREEMENT.items():
        chosen = getattr(compound, field)
        if (
            chosen is None
            or chosen.kind != "published"
            or chosen.source in {each.source for each in _OPEN_TABLES}
        ):
            continue
        for table in _OPEN_TABLES if column == "Tm" else (tables.WIKIDATA,):
            number = molecule.number(table, column)
            if number is not None and abs(number - chosen.value) <= tolerance:
                changes[field] = Value(number, table.source, "published")
                break
    return replace(compound, **changes)
