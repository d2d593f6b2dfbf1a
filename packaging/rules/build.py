"""Builds the tables of laws: ``python packaging/rules/build.py HAZARDOUS_MATERIALS.csv ANNEX_VI.csv``.

The first file is the table of 49 CFR 172.101, with a row for each entry and packing group. It gives
resources/rules/transport.csv. The second holds the flammable entries of Annex VI to CLP, and gives
resources/rules/harmonised.csv. The other tables of that folder are kept by hand.
"""

import csv
import re
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

FOLDER = Path(__file__).resolve().parents[2] / "resources" / "rules"
IN_FORCE_ON = "2026-12-25"

Row = dict[str, str]

# The entries for mixtures, which no row of un_numbers.csv leads to.
_COLLECTIVE = """
    1133 1198 1210 1224 1263 1268 1863 1866 1987 1989 1992 1993 2924 3065 3271 3272 3286 3295 3475
""".split()  # noqa: SIM905
# The table's own words hold a misprint, or a description that no rule can tell from the name.
_NAMES = {
    "1203": "Gasoline",
    "1210": "Printing ink",
    "1263": "Paint",
    "1297": "Trimethylamine, aqueous solution",
    "1334": "Naphthalene, refined",
    "1613": "Hydrocyanic acid, aqueous solution",
    "1866": "Resin solution",
    "2209": "Formaldehyde solution",
    "1198": "Formaldehyde solution, flammable",
    "2821": "Phenol solution",
    "2684": "3-Diethylaminopropylamine",
}
_DESCRIPTION = re.compile(r",? (or|see also|with|containing|not less than|relative density)\b.*")
# These two entries are amended from 2027 on. Their category as flammable liquids was the same before.
_IN_FORCE_BEFORE = ("601-027-00-6", "602-025-00-8")
_FORMS = {"Liq.": "liquid", "Gas": "gas", "Sol.": "solid"}


def main(hazardous_materials: str, annex_vi: str) -> None:
    numbers = {row["un_number"] for row in _read(FOLDER / "un_numbers.csv")} | set(_COLLECTIVE)
    table = _read(Path(hazardous_materials))
    _write("transport.csv", [transport_row(number, table) for number in sorted(numbers)])
    _write("harmonised.csv", list(harmonised_rows(_read(Path(annex_vi)))))


def transport_row(number: str, table: list[Row]) -> Row:
    """Merge the rows of one UN number. Those for domestic carriage alone, marked D, are left out."""
    rows = [row for row in table if row["id_number"] == f"UN{number}" and "D" not in row["symbols"]]
    first = rows[0]
    name = _DESCRIPTION.sub("", first["proper_shipping_name"])
    name = re.sub(r",? n\.o\.s\.?$", ", n.o.s.", name).replace("Flammable liquids", "Flammable liquid")
    name = _NAMES.get(number, name)
    return {
        "un_number": number,
        "shipping_name": name,
        "solution_name": _solution_name(name),
        "class": first["hazard_class"],
        "subsidiary": " ".join(sorted(set(first["labels"].split()) - {first["hazard_class"]})),
        "packing_groups": " ".join(sorted({row["packing_group"] for row in rows})),
        "form": _form(first),
        "technical_names": "yes" if "G" in first["symbols"] else "",
    }


def _solution_name(name: str) -> str:
    """Return the name of a solution, where that is not the shipping name with "solution" after it."""
    if "solution" in name:
        return name
    substance, _, qualifier = name.rpartition(", ")
    if qualifier in ("glacial", "anhydrous", "liquid"):
        return f"{substance} solution"
    return f"{substance} solution, stabilized" if qualifier == "stabilized" else ""


def _form(row: Row) -> str:
    if row["hazard_class"].startswith("2"):
        return "gas"
    return "solid" if row["hazard_class"] == "4.1" or ", solid" in row["proper_shipping_name"] else ""


def harmonised_rows(annex: Iterable[Row]) -> Iterator[Row]:
    """Yield a row for each CAS number.

    The first entry of a number wins. That is the pure substance's: the entry of the methylamines' solutions
    follows that of the gases, and holds for no stated strength.
    """
    seen = set()
    for row in annex:
        if row["applies_from"] > IN_FORCE_ON and row["index_number"] not in _IN_FORCE_BEFORE:
            continue
        found = re.search(r"Flam\. (Liq\.|Gas|Sol\.) (\d)", row["hazard_classes"])
        assert found, row
        for cas in re.findall(r"\d{2,7}-\d\d-\d", row["cas"]):
            if cas not in seen:
                seen.add(cas)
                yield {
                    "cas": cas,
                    "index_number": row["index_number"],
                    "form": _FORMS[found[1]],
                    "category": found[2],
                }


def _read(path: Path) -> list[Row]:
    return list(csv.DictReader(path.read_text(encoding="utf-8").splitlines()))


def _write(name: str, rows: list[Row]) -> None:
    with (FOLDER / name).open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]), lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)


if __name__ == "__main__":
    main(*sys.argv[1:])
