"""Whether a sheet calls the product itself aqueous."""

import re

from flashpoint_gui.files.data_sheets.classification import NEGATION, opening_rows
from flashpoint_gui.files.data_sheets.form import described_states
from flashpoint_gui.files.data_sheets.marks import CAS, EC
from flashpoint_gui.files.data_sheets.rows import GAP, Row, fold
from flashpoint_gui.files.data_sheets.sections import Section
from flashpoint_gui.files.data_sheets.words import pattern
from flashpoint_gui.scenario.product import Line

_IN_WATER = (
    rf"<solution>[^{GAP}.:;]{{0,60}}<in_water>"
    r"|<within> (?:[a-z]{1,5} )?(?:<aqueous> <solution>|<solution> <aqueous>)"
)
_WORDS = f"(?P<dissolved>{_IN_WATER})|<aqueous>"


def is_aqueous(sections: list[Section], composition: list[Row], lines: tuple[Line, ...]) -> bool:
    """Search section 1, the state in section 9, and the prose around the ``lines`` in ``composition``."""
    texts = [row.folded for row in opening_rows(sections)] + described_states(sections)
    return any(map(_says_aqueous, texts + _descriptions(composition, lines)))


def _descriptions(rows: list[Row], lines: tuple[Line, ...]) -> list[str]:
    """Return the rows that describe the mixture: those above the table, and any labelled description."""
    names = [fold(line.name) for line in lines if pattern(_WORDS).search(fold(line.name))]
    texts = []
    in_table = False
    for row in rows:
        is_a_line = bool(CAS.search(row.text) or EC.search(row.text))
        is_a_line = is_a_line or any(name in row.folded or row.folded in name for name in names)
        in_table = in_table or is_a_line
        if not is_a_line and (not in_table or pattern("<description>").search(row.folded)):
            texts.append(row.folded)
    return texts


def _says_aqueous(text: str) -> bool:
    match = pattern(_WORDS).search(text)
    if match is None or pattern("<not_aqueous>").search(text):
        return False
    before = re.split(rf"[{GAP}:;]|\. ", text[: match.start()])[-1]
    if pattern(NEGATION).search(before):
        return False
    # "Thinner for water-based paints" and "defoamer in aqueous systems" speak of another product.
    return bool(match["dissolved"]) or not pattern("<preposition>|<within>").search(before)
