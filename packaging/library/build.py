"""Builds resources/compounds.json, offline: ``python packaging/library/build.py``."""

import hashlib
import sys
from collections import Counter
from pathlib import Path

import groups
import msgspec
from corrections import load_corrections
from liquids import Assembler, find_liquids
from msgspec.structs import asdict, replace
from names import name_all
from open_sources import with_open_sources

from flashpoint_gui.compounds.compound import Compound, Value
from flashpoint_gui.compounds.library import Entry

OUTPUT = Path(__file__).resolve().parents[2] / "resources" / "compounds.json"

_FIVE_DIGIT_FIELDS = ("molar_mass", "flash_point", "boiling_point", "melting_point", "autoignition")


def build_entries() -> list[Entry]:
    liquids = find_liquids()
    assembler = Assembler(liquids)
    for subject, fit in (("1 kPa temperature", assembler.curves), ("density", assembler.densities)):
        error, count = fit.regression.median_relative_error, fit.regression.count
        print(f"Estimate of {subject}: median error {error:.2%} on {count} liquids")
    names = name_all([liquid.molecule for liquid in liquids])
    entries = []
    for liquid in liquids:
        cas = liquid.molecule.cas
        if cas not in names:
            continue
        name, synonyms = names[cas][0], names[cas][1:]
        if compound := assembler.compound(liquid, name):
            compound = with_open_sources(compound, liquid.molecule)
            entries.append(Entry(_rounded(compound), synonyms, common=cas in load_corrections().common))
    groups.save_cache()
    return sorted(entries, key=lambda entry: entry.compound.name.casefold())


def _rounded(compound: Compound) -> Compound:
    """Without the digits that mean nothing, which also keeps the file small."""
    changes = {
        field: _to_digits(value, 5 if field in _FIVE_DIGIT_FIELDS else 4)
        for field, value in asdict(compound).items()
        if isinstance(value, Value)
    }
    if compound.flash_point and compound.flash_point.kind == "estimated":
        changes["flash_point"] = _to_whole_celsius(compound.flash_point)
    others = tuple(_to_digits(value, 5) for value in compound.other_flash_points)
    return replace(compound, other_flash_points=others, **changes)


def _to_digits(value: Value, digits: int) -> Value:
    return replace(value, value=float(f"{value.value:.{digits}g}"))


def _to_whole_celsius(temperature: Value) -> Value:
    celsius = round(temperature.value - 273.15)
    return replace(temperature, value=round(celsius + 273.15, 2))


def encode(entries: list[Entry]) -> bytes:
    """One entry a line, so that a change to the library reads as a diff."""
    body = b",\n".join(map(msgspec.json.encode, entries))
    version = hashlib.sha256(body).hexdigest()[:12].encode()
    return b'{"version":"' + version + b'","entries":[\n' + body + b"\n]}\n"


def main() -> None:
    entries = build_entries()
    corrections = load_corrections()
    missing = (corrections.common | corrections.named).keys() - {entry.compound.cas for entry in entries}
    if missing:
        sys.exit("Too few data for: " + "; ".join(sorted(corrections.names(cas)[0] for cas in missing)))
    OUTPUT.write_bytes(encode(entries))
    flash_points = (entry.compound.flash_point for entry in entries)
    kinds = Counter(flash_point.kind if flash_point else "none" for flash_point in flash_points)
    print(f"{len(entries)} liquids, {OUTPUT.stat().st_size / 1e6:.1f} MB; flash points: {dict(kinds)}")


if __name__ == "__main__":
    main()
