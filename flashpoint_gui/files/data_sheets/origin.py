"""Who issued a sheet, and when."""

import re
from collections.abc import Iterator

from flashpoint_gui.files.data_sheets.rows import GAP, Cell, Row, fold
from flashpoint_gui.files.data_sheets.sections import heading_of
from flashpoint_gui.files.data_sheets.words import pattern

_FIRST_ROWS = 80
_LONGEST_NAME = 80
_LABEL_WORDS = r"(?:[\W\d]|<supplier>|<in_a_supplier_label>)*+"
_MOST_WORDS = 9
_UP_TO_THE_LEGAL_FORM = r"[^:@]*?\w[,)]? <legal_form>\.?(?:[ ,&]+<legal_form>\.?)*"

_YEAR = r"(?:(?:19|20)\d\d|\d\d)(?!\d)"
_FULL_DATE = (
    rf"(?:19|20)\d\d[./-]\d\d?[./-]\d\d?(?!\d)|\d\d?(?P<mark>[./-]) ?\d\d?(?P=mark) ?{_YEAR}"
    rf"|\d\d?(?:st|nd|rd|th|er)?[ ./-]{{0,2}}(?:de )?<month>[ .,/-]{{0,2}}(?:de )?{_YEAR}"
    rf"|<month>[ .-]{{0,2}}\d\d?(?:st|nd|rd|th)?[ ,-]{{1,2}}{_YEAR}"
)
_MONTH_AND_YEAR = r"(?:\d\d?[./-]|<month>[ .,-]{0,2})(?:19|20)\d\d(?!\d)"
_OTHER_DATE = "<issued>|<first_issued>|<printed>|<earlier>"
_BEFORE_A_DATE = rf"[ {GAP}:.]*(?:le )?"


def supplier_of(rows: list[Row]) -> str:
    """Return the first company that section 1 names under a label, or else the first with a legal form."""
    rows = _above_section_2(rows[:_FIRST_ROWS])
    for index, row in enumerate(rows):
        for cell in row.cells:
            label, _, value = cell.text.partition(":")
            if _is_a_label(label) and not heading_of(row):
                places = [value, *_beside_and_below(cell, rows[index + 1 : index + 3])]
                text = next((each for each in places if each.strip(" :")), "")
                if name := _company(text):
                    return name
    names = (_company(cell.text) for row in rows if not heading_of(row) for cell in row.cells)
    return next((name for name in names if pattern(r"\w.* <legal_form>\.?$").match(fold(name))), "")


def date_of(rows: list[Row]) -> str:
    """Return the date of the last revision as written, or else that of issue, or else that of printing."""
    for keys in (("revised", "issued", "first_issued"), ("printed",)):
        for form in (_FULL_DATE, _MONTH_AND_YEAR):
            for key in keys:
                if date := next(_labelled_dates(rows, key, form), ""):
                    return date
    return ""


def _above_section_2(rows: list[Row]) -> list[Row]:
    for index, row in enumerate(rows):
        heading = heading_of(row)
        if heading and (heading.topic == "composition" or heading.number == "2"):
            return rows[:index]
    return rows


def _is_a_label(text: str) -> bool:
    folded = fold(text)
    return bool(pattern("<supplier>").search(folded) and pattern(_LABEL_WORDS).fullmatch(folded))


def _beside_and_below(label: Cell, below: list[Row]) -> list[str]:
    """Return the cells that may hold a label's value. Another label beside it heads a column of its own."""
    beside = [cell.text for cell in label.row.cells if cell.start > label.start and cell.text != ":"][:1]
    if beside and (_is_a_label(beside[0]) or pattern(r"\D*<contact>\D*").fullmatch(fold(beside[0]))):
        beside = []
    below = [row for row in below if not pattern(_LABEL_WORDS).fullmatch(row.folded) or _is_a_label(row.text)]
    # A row that has a label of its own holds another field.
    return beside + [
        row.cells[0].text for row in below[:1] if not heading_of(row) and f"{GAP}:" not in row.text
    ]


def _company(text: str) -> str:
    """Return the company's name without its address, or "" if the text is no name."""
    name = text.strip(" :·•,")
    folded = fold(name)
    if not re.match(r"\d?[a-z]", folded) or pattern(rf"{_LABEL_WORDS}(?::|$)|<contact>").match(folded):
        return ""
    if company := pattern(_UP_TO_THE_LEGAL_FORM).match(folded):
        # What follows the legal form is an address if it holds a figure, and else part of the name.
        is_whole = not re.search(r"[\d:@(]", folded[company.end() :])
        name = name if is_whole else name[: company.end()]
    elif pattern(r"[:@]| \d|<sentence_word>").search(folded):
        return ""
    return name if len(name) <= _LONGEST_NAME and len(name.split()) <= _MOST_WORDS else ""


def _labelled_dates(rows: list[Row], key: str, form: str) -> Iterator[str]:
    """Yield each date that stands after a label of ``key``, or below a label that has no value beside it."""
    dated = pattern(f"{_BEFORE_A_DATE}(?P<date>{form})")
    for index, row in enumerate(rows):
        for label in pattern(f"<{key}>").finditer(row.folded):
            if pattern(rf"<earlier>[^{GAP}\d]*$").search(row.folded[: label.start()]):
                continue
            if date := dated.match(row.folded, label.end()):
                yield row.text[date.start("date") : date.end("date")]
            elif re.match(rf":?(?:{GAP}[a-z]|$)", row.folded[label.end() :]):
                below = [
                    cell
                    for lower in rows[index + 1 : index + 2]
                    if not pattern(_OTHER_DATE).match(lower.folded)
                    for cell in lower.cells
                ]
                yield from (
                    cell.text
                    for cell in below
                    if cell.overlaps(Cell(row, *label.span())) and dated.fullmatch(cell.folded)
                )
