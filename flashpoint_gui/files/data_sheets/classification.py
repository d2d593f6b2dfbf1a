"""How a sheet classifies the product itself, in its section on the hazards."""

import re
from typing import Literal

from flashpoint_gui.files.data_sheets.marks import CAS, CATEGORY
from flashpoint_gui.files.data_sheets.rows import GAP, Row
from flashpoint_gui.files.data_sheets.sections import Section
from flashpoint_gui.files.data_sheets.words import pattern

PhysicalClass = Literal["aerosol", "flammable gas", "under pressure", "flammable solid", "flammable liquid"]

NEGATION = "(?:<nothing>|(?<![a-z])non(?![a-z]))"
# A class's name counts only at the start of a phrase, and not in "emits flammable gases, category 1".
_STARTS = rf"(?:^|[{GAP}:;,.•·*(-]|\d) ?"
# A statement counts only as a whole sentence that no "not applicable" follows.
_ENDS = r"(?= ?(?:[.!;]|$))"
_DENIAL = rf"[ {GAP}:-]*(?:<not_classified>|<no_entry>)\W*$"
_EVIDENCE: dict[PhysicalClass, str] = {
    "aerosol": (
        rf"\bh ?22[239]\b|{_STARTS}(?:<aerosol_class>{CATEGORY}(?! ?[a-z])|<aerosol_statement>{_ENDS})"
    ),
    "flammable gas": rf"\bh ?22[01]\b|{_STARTS}(?:<flammable_gas>{CATEGORY}|<gas_statement>{_ENDS})",
    "under pressure": (rf"\bh ?28[01]\b|{_STARTS}(?:<pressure_statement>|<pressure_class>\W+<kind_of_gas>)"),
    "flammable solid": rf"\bh ?228\b|{_STARTS}(?:<flammable_solid>{CATEGORY}|<solid_statement>{_ENDS})",
    "flammable liquid": rf"\bh ?22[4-7]\b|<flammable_liquid>{CATEGORY}",
}


def _hazard_sections(sections: list[Section]) -> list[Section]:
    """Return each section 2 that has a text. A list of revised sections holds the bare heading too."""
    return [section for section in sections if section.rows and _is_titled(section, "<hazards_heading>")]


def hazard_rows(sections: list[Section]) -> list[Row]:
    return [row for section in _hazard_sections(sections) for row in section.rows]


def transport_rows(sections: list[Section]) -> list[Row]:
    return [row for section in sections if _is_titled(section, "<transport_heading>") for row in section.rows]


def opening_rows(sections: list[Section]) -> list[Row]:
    """Return the rows of section 1, and those before it."""
    opening = [section for section in sections if section.heading.topic in ("", "identification")]
    return [row for each in opening if not _is_titled(each, "<hazards_heading>") for row in each.rows]


def classes_in(rows: list[Row]) -> set[PhysicalClass]:
    """Find the classes that the rows give by a code, a category or the law's own sentence."""
    texts = [row.folded for row in rows if not CAS.search(row.text)]
    return {
        name
        for name, form in _EVIDENCE.items()
        if any(map(pattern(f"(?:{form})(?!{_DENIAL})").search, texts))
    }


def product_classes(sections: list[Section]) -> set[PhysicalClass]:
    """Return the classes of section 2. Of a kit's sheets, return those that all its parts share."""
    found = [classes_in(section.rows) for section in _hazard_sections(sections)]
    return set.intersection(*found) if found else set()


def summary_rows(sections: list[Section]) -> list[Row]:
    """Return the rows in which a sheet may name the product's class: sections 1, 2 and 14."""
    return opening_rows(sections) + hazard_rows(sections) + transport_rows(sections)


def affirms(rows: list[Row], words: str) -> bool:
    """Whether a row holds ``words``, with no negation just before them and no "not classified" after them."""
    for row in rows:
        for match in pattern(f"(?:{words})(?!{_DENIAL})").finditer(row.folded):
            if not pattern(rf"{NEGATION}(?:[ -]+[a-z]+){{0,4}}[ -]+$").search(row.folded[: match.start()]):
                return True
    return False


def is_unclassified(rows: list[Row]) -> bool:
    """Whether the rows say that the product is not classified, and give it no hazard class."""
    text = " ".join(row.folded for row in rows)
    has_a_class = re.search(r"\bh ?[2-4]\d\d", text) or pattern(r"<category>\W*\d").search(text)
    return bool(pattern("<unclassified>").search(text)) and not has_a_class


def _is_titled(section: Section, words: str) -> bool:
    return section.title is not None and pattern(words).search(section.title.folded) is not None
