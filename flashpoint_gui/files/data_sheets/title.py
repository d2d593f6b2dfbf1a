"""The name of the product."""

import re

from flashpoint_gui.files.data_sheets.rows import GAP, Row, fold
from flashpoint_gui.files.data_sheets.sections import heading_of
from flashpoint_gui.files.data_sheets.words import pattern

_FIRST_ROWS = 50
_LONGEST_NAME = 120
_MOST_WORDS = 10  # of a name that has no label
_LABEL = rf"(?:^|(?<={GAP}))[ •·*]*(?:1\.\d[\d.]*\s)?<{{}}>(?: ?\([^)]*\))?(?: ?/[a-z ]+(?=[:{GAP}]))?"


def product_name(rows: list[Row]) -> str:
    rows = rows[:_FIRST_ROWS]
    for key in ("product_name", "product_identifier"):
        for index, row in enumerate(rows):
            label = pattern(_LABEL.format(key)).search(row.folded)
            if (
                label
                and not heading_of(row)
                and (name := _value(rows, index, label.end(), is_sure=key == "product_name"))
            ):
                return name[:_LONGEST_NAME]
    return _largest_print(rows)[:_LONGEST_NAME]


def _value(rows: list[Row], index: int, start: int, is_sure: bool) -> str:
    row = rows[index]
    rest = row.text[start:]
    if not is_sure and re.match(r"\.? [a-zA-Z]", rest) and (row.is_printed or start < 12):
        return ""  # "Product code", and not "Product"
    if rest.startswith(","):
        return ""  # "Name, address and telephone number"
    value = rest.lstrip(f"{GAP} :.-").split(GAP)[0]
    below = rows[index + 1] if index + 1 < len(rows) else None
    if not value:
        if below is None or heading_of(below) or ":" in below.text or len(below.cells) > 2:
            return ""
        if len(below.cells) == 2 and pattern("<name_label>|<product_identifier>").match(below.folded):
            return ""  # a label of its own
        return below.cells[0].text
    left = row.lefts[row.text.index(value, start)]
    is_wrapped = below and row.is_printed and len(below.cells) == 1 and abs(below.lefts[0] - left) < 2
    if below and is_wrapped and below.lines_below(row) < 1.4 and ":" not in below.text and len(value) > 30:
        return f"{value} {below.text}"
    return value


def _largest_print(rows: list[Row]) -> str:
    """Of the rows above the first heading, but for the title "Safety data sheet"."""
    above: list[Row] = []
    for row in rows:
        if heading_of(row) or (above and row.text[0].islower()):  # running text has begun
            break
        text = row.cells[0].text
        is_a_name = len(text.split()) <= _MOST_WORDS
        if row.is_printed and is_a_name and not pattern("<sheet_title>|<sentence_word>|:").search(fold(text)):
            above.append(row)
    return max(above, key=lambda row: round(row.height)).cells[0].text if above else ""
