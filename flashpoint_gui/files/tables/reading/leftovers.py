"""What the reader leaves unused must not hide a flammable ingredient.

A note, a heading or a cell that gives an amount of a flammable compound stops each mixture that it may be
about, unless the mixture holds that compound already. A mere mention gives a warning.
"""

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import compress
from typing import NamedTuple

from msgspec.structs import replace

from flashpoint_gui.base.messages import Message, all_of, listed
from flashpoint_gui.files.tables.body import column_cells
from flashpoint_gui.files.tables.grid import row_text, shortened
from flashpoint_gui.files.tables.layout import is_row_an_ingredient
from flashpoint_gui.files.tables.meaning import cells
from flashpoint_gui.files.tables.meaning.headings import names_in
from flashpoint_gui.files.tables.meaning.units import amount_unit
from flashpoint_gui.files.tables.meaning.words import words
from flashpoint_gui.files.tables.reading.page import Page
from flashpoint_gui.files.tables.reading.shapes import Recipe
from flashpoint_gui.notices import about_tables
from flashpoint_gui.studies.rows import MixtureRow, MixtureTable

_AMOUNT = re.compile(r"\d ?(?:(?:wt|vol|mass|mol|gew)\W{0,3})?(?:%|ppm\b|[mk]?g\b|m?l\b)", re.IGNORECASE)
_WRITTEN_BY_BATCH = ("composition", "notices")
_MAY_BURN = ("flammable", "blend")
_MOST_NOTES = 500
_FEW_TEXTS = 200  # a column with more different texts is searched only where it gives amounts


class _Mention(NamedTuple):
    where: Message
    text: str
    compounds: dict[str, str]  # their names as written, by key
    is_ingredient: bool  # it has an amount, or stands in a list of ingredients


def with_leftovers_checked(page: Page, recipes: Sequence[Recipe], table: MixtureTable) -> MixtureTable:
    """``table`` has a row for each of the ``recipes``."""
    by_row: dict[int, list[_Mention]] = defaultdict(list)
    for row, mention in (*_in_columns(page), *_in_notes(page)):
        by_row[row].append(mention)
    if not by_row:
        return table
    rows = [
        _checked(page, mixture, [mention for row in recipe.rows for mention in by_row.get(row, ())])
        for recipe, mixture in zip(recipes, table.rows, strict=True)
    ]
    return replace(table, rows=rows)


def _checked(page: Page, row: MixtureRow, mentions: list[_Mention]) -> MixtureRow:
    if row.error or not mentions:
        return row
    if row.product:
        written = [(line.name, line.cas) for line in row.product.lines]
    else:
        written = list(compress(row.components, row.amounts))
    held = {key for name, cas in written for key in page.keys_in(name, cas)}
    notices = list(row.notices)
    for where, text, compounds, is_ingredient in mentions:
        if missing := [name for key, name in compounds.items() if key not in held]:
            if is_ingredient:
                error = (
                    f"{where:capital}: '{text}' may add {listed(missing)}, which the mixture does not list. "
                    "List it as an ingredient with its amount, or remove the text."
                )
                return MixtureRow(row.number, row.label, error=error, cells=row.cells, notices=row.notices)
            notices.append(about_tables.COMPOUND_MENTIONED(where=where, text=text, names=all_of(missing)))
    distinct = tuple(dict.fromkeys(notices))
    return replace(row, notices=distinct, product=row.product and replace(row.product, notices=distinct))


def _in_columns(page: Page) -> Iterator[tuple[int, _Mention]]:
    flammables_in = cache(lambda text: _flammables_in(page, text))
    for column in page.layout.having("ignore"):
        title = page.titles[column]
        if title in _WRITTEN_BY_BATCH:
            continue
        written = column_cells(page.grid, page.data, column)
        texts = {cell for cell in set(written) if isinstance(cell, str)}
        if len(texts) > _FEW_TEXTS:
            texts = set(filter(_AMOUNT.search, texts))
        # Beside a list of ingredients, a column often gives each one's other name or its composition.
        is_about_line = is_row_an_ingredient(page.layout)
        texts = {text for text in texts if flammables_in(text)}
        in_heading = flammables_in(title) if amount_unit(words(title)).scale else {}
        if not (texts or in_heading):
            continue
        for row, cell in zip(page.data, written, strict=True):
            if cell in texts:
                has_amount = bool(_AMOUNT.search(str(cell)))
                if has_amount or not is_about_line:
                    where = page.place(row, [column])
                    yield row, _Mention(where, shortened(cell), flammables_in(cell), has_amount)
            elif in_heading and (number := cells.number_in(cell)) and number.value:
                yield row, _Mention(page.place(row, [column]), shortened(cell), in_heading, True)


def _in_notes(page: Page) -> Iterator[tuple[int, _Mention]]:
    """A note in a list of ingredients is about the row above it. Any other is about all the rows."""
    is_list = is_row_an_ingredient(page.layout)
    everywhere = []
    for index in [*page.above_header, *page.notes][:_MOST_NOTES]:
        text = row_text(page.grid.rows[index])
        if not (compounds := _flammables_in(page, text)):
            continue
        above = bisect_left(page.data, index)
        is_in_list = is_list and above > 0 and page.data[above - 1] == index - 1
        mention = _Mention(
            page.place(index), shortened(text), compounds, is_in_list or bool(_AMOUNT.search(text))
        )
        if is_in_list:
            yield index - 1, mention
        else:
            everywhere.append(mention)
    # A title may well name the compounds of the whole table, though no one mixture holds them all.
    listed_keys = page.compound_keys() if everywhere else set()
    for mention in everywhere:
        if others := {key: name for key, name in mention.compounds.items() if key not in listed_keys}:
            of_others = mention._replace(compounds=others)
            yield from ((row, of_others) for row in page.data)


def _flammables_in(page: Page, text: str) -> dict[str, str]:
    found = ((page.names.find(name, ""), name) for name in names_in(text, page.names.knows))
    return {compound.key: name for compound, name in found if compound and compound.role in _MAY_BURN}
