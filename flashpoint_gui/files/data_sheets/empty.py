"""Whether a composition without lines has nothing to list, or was merely not read."""

import re
from itertools import pairwise

from flashpoint_gui.files.data_sheets.classification import (
    affirms,
    classes_in,
    hazard_rows,
    is_unclassified,
    summary_rows,
)
from flashpoint_gui.files.data_sheets.form import has_low_flash_point
from flashpoint_gui.files.data_sheets.marks import CAS, EC
from flashpoint_gui.files.data_sheets.rows import Row, fold
from flashpoint_gui.files.data_sheets.sections import Section
from flashpoint_gui.files.data_sheets.words import pattern
from flashpoint_gui.scenario.product import Stated

_NOTHING_HAZARDOUS = (
    r"<nothing>(?:\W+(?:<after_nothing>|<nothing>)){0,5}"
    r"\W+(?:<hazardous> <ingredient>|<ingredient>.{0,160}<hazardous>)"
    r"|<ingredient> <are_not>[ -]<hazardous>"
    r"|(?:<hazardous> <ingredient>|<ingredient> <hazardous>)\W+<none_entry>\W*$"
)
# A range, or a per cent that is no upper limit
_AMOUNT = re.compile(
    r"(?<![\d<.,])(?<!< )\d[\d.,]* ?%|(?<![\d/.-])\d{1,2}(?:[.,]\d+)? ?- ?<? ?\d{1,3}(?![\d/-])"
)
_FORM_ROW = r"(?:[\W\d]|<subheading>|<none_entry>)*|.*(?:<full_text>|<unclassified>).*"
_ROOM_FOR_A_PICTURE = 4.0  # heights of type between two rows


def lists_nothing(sections: list[Section], index: int) -> bool:
    """Whether the composition at ``index`` says that nothing is hazardous, or is plainly left blank."""
    rows = sections[index].rows
    if any(
        CAS.search(row.text) or EC.search(row.text) or re.search(r"\bh[2-4]\d\d", row.folded) for row in rows
    ):
        return False
    sentences = _sentences(rows)
    others = [sentence for sentence in sentences if not _says_nothing_is_hazardous(sentence)]
    if any(map(_AMOUNT.search, others)):
        return False
    if len(others) < len(sentences):
        return True
    hazards = hazard_rows(sections)
    is_harmless = is_unclassified(hazards + rows) or any(map(_says_nothing_is_hazardous, _sentences(hazards)))
    return is_harmless and _is_blank(sections, index)


def is_flammable(sections: list[Section], stated: Stated) -> bool:
    """Whether the sheet gives any sign that the product is flammable, so that an empty list would mislead."""
    rows = [row for section in sections for row in section.rows]
    return (
        has_low_flash_point(stated)
        or bool(classes_in(rows) - {"under pressure"})
        or affirms(summary_rows(sections), r"<flammable>|<flammable_liquid>|<liquid_statement>|\br ?1[012]\b")
    )


def _sentences(rows: list[Row]) -> list[str]:
    """Join the rows, and split them at full stops and before each row that starts with a capital."""
    text = "".join(("\n" if _starts_a_sentence(row) else " ") + row.text for row in rows)
    return [" ".join(fold(sentence).split()) for sentence in re.split(r"\n|(?<=[a-z)]{2})\.\s", text)]


def _starts_a_sentence(row: Row) -> bool:
    return not row.text[0].islower() and not pattern(r"\W*<none_entry>\W*").fullmatch(row.folded)


def _says_nothing_is_hazardous(sentence: str) -> bool:
    """Tell "no hazardous ingredients" from "no other hazardous ingredients" and "no carcinogens"."""
    is_limited = pattern("<further>|<one_hazard>").search(sentence)
    return not is_limited and pattern(_NOTHING_HAZARDOUS).search(sentence) is not None


def _is_blank(sections: list[Section], index: int) -> bool:
    """Whether the section holds only the form's own words, and no table can have stood in it as a picture."""
    section = sections[index]
    if not section.rows or not all(pattern(_FORM_ROW).fullmatch(row.folded) for row in section.rows):
        return False
    following = sections[index + 1].title if index + 1 < len(sections) else None
    if following is None:
        return False
    rows = [row for row in (section.title, *section.rows, following) if row]
    if following.is_printed and len({row.page for row in rows}) == 1:
        return all(lower.lines_below(upper) < _ROOM_FOR_A_PICTURE for upper, lower in pairwise(rows))
    # Copied text and a page break do not show where a picture stood, so the last field must be filled in.
    last = section.rows[-1].folded
    about_substances = pattern(r"<substance>\W*<none_entry>\W*$").search(
        " ".join(row.folded for row in section.rows)
    )
    return pattern(r"<none_entry>\W*$").search(last) is not None and not about_substances
