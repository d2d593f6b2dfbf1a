"""All the tables of a file, read into one list of mixtures."""

from collections import Counter
from collections.abc import Sequence

from msgspec.structs import replace

from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.messages import Listed, all_of, series
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.files.tables.checks import check_layout
from flashpoint_gui.files.tables.grid import MAX_ROWS, lone_text, too_many_rows
from flashpoint_gui.files.tables.layout import Table
from flashpoint_gui.files.tables.meaning.vocabulary import LABEL_RANKS
from flashpoint_gui.files.tables.meaning.words import words
from flashpoint_gui.files.tables.names import Names
from flashpoint_gui.files.tables.reading.mixtures import read_page
from flashpoint_gui.files.tables.reading.page import Page
from flashpoint_gui.files.tables.reading.premixes import with_premixes_opened
from flashpoint_gui.notices import about_tables
from flashpoint_gui.scenario.product import Product
from flashpoint_gui.studies.rows import MixtureRow, MixtureTable


def mixtures_of(tables: Sequence[Table], names: Names) -> MixtureTable:
    """A table with problems costs only its own rows, unless no other can be read."""
    return _read(tables, names, as_products=False)


def products_of(tables: Sequence[Table], names: Names) -> list[Product]:
    """Amounts stay as typed, and need not add up. The first mixture that cannot be read is an error."""
    rows = _read(tables, names, as_products=True).rows
    if failed := next((row for row in rows if row.error), None):
        raise InputError(f"{tables[0].grid.name} cannot be read as it is. {failed.error}")
    return [row.product for row in rows if row.product]


def table_title(table: Table) -> Listed:
    """``sheet 'Thinner'`` or ``rows 5 to 9``, to tell the tables of a file apart."""
    grid = table.grid
    parts = [about_tables.SHEET(sheet=grid.sheet)] if grid.sheet else []
    if grid.part is not None:
        rows = list(grid.filled())
        parts.append(about_tables.ROWS(first=rows[0] + 1, last=rows[-1] + 1))
    return series(parts)


def _read(tables: Sequence[Table], names: Names, as_products: bool) -> MixtureTable:
    used = [table for table in tables if table.is_used]
    name = tables[0].grid.name
    if not used:
        raise InputError(f"Choose at least one table of {name} to read.")
    general: tuple[Notice, ...] = ()
    if unused := [table_title(table) for table in tables if not table.is_used]:
        general = (about_tables.TABLES_NOT_READ(tables=all_of(unused[:10])),)
    problems = [table.layout.problems or check_layout(table.grid, table.layout) for table in used]
    if all(problems):
        source = f"{name}, {table_title(used[0])}," if len(tables) > 1 else name
        raise InputError(f"{source} cannot be read as it is. {' '.join(problems[0][:3])}")
    has_sheets = len({table.grid.sheet for table in used}) > 1
    read, count = [], 0
    for table, found in zip(used, problems, strict=True):
        if found:
            error = f"The table in {table_title(table)} cannot be read as it is. {' '.join(found[:3])}"
            read.append(MixtureTable((), [MixtureRow(table.layout.first_row + 1, error=error)]))
            continue
        sheet = table.grid.sheet if has_sheets else ""
        page = Page(table.grid, table.layout, names, _product_name(table, len(used) > 1), sheet)
        count += len(page.data)
        if count > MAX_ROWS:
            raise too_many_rows(name)
        read.append(read_page(page, general, as_products) if page.data else MixtureTable((), []))
    if has_sheets:
        read = [_with_sheet(one, table.grid.sheet) for one, table in zip(read, used, strict=True)]
    joined = read[0] if len(read) == 1 else _joined(read)
    if not joined.rows:
        raise InputError(f"{name} has no rows of data under its header.")
    return replace(joined, rows=with_premixes_opened(joined.rows, names))


def _product_name(table: Table, is_one_of_several: bool) -> str:
    """For a table of one mixture: from a line such as "Product: Thinner", its title, or its sheet."""
    grid = table.grid
    above = [grid.rows[index] for index in grid.filled(stop=table.layout.header_row or 0)]
    for row in above:
        cells = [str(cell) for cell in row if cell != ""]
        label, *name = cells[0].split(":", 1) if len(cells) == 1 else cells
        said = words(label)
        if name and said and all(LABEL_RANKS.get(word, 0) > 1 for word in said) and name[0].strip():
            return name[0].strip()
    if not is_one_of_several:
        return ""
    titles = [text for text in map(lone_text, above) if text]
    return titles[-1] if titles and grid.part is not None else grid.sheet


def _with_sheet(table: MixtureTable, sheet: str) -> MixtureTable:
    rows = [replace(row, cells=(sheet, *row.cells)) for row in table.rows]
    return MixtureTable(("sheet", *table.header), rows, table.notes)


def _joined(tables: list[MixtureTable]) -> MixtureTable:
    """Columns of one title go under each other."""
    places: dict[tuple[str, int], int] = {}
    positions: list[dict[int, int]] = []
    for table in tables:
        seen: Counter[str] = Counter()
        positions.append(own := {})
        for index, title in enumerate(table.header):
            own[places.setdefault((title, seen[title]), len(places))] = index
            seen[title] += 1
    rows = [
        replace(row, cells=tuple(row.cells[own[at]] if at in own else None for at in range(len(places))))
        for table, own in zip(tables, positions, strict=True)
        for row in table.rows
    ]
    notes = dict.fromkeys(note for table in tables for note in table.notes)
    return MixtureTable(tuple(title for title, _ in places), rows, tuple(notes))
