"""A sheet's cells before any meaning is given to them, and the limits on its size."""

from collections.abc import Iterable, Iterator, Sequence

from msgspec import Struct

from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.messages import Listed, Message, all_of, series
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.notices import about_tables
from flashpoint_gui.notices.terms import MORE

MAX_ROWS = 200_000
MAX_MB = 50
MAX_COLUMNS = 1_000
MAX_CELLS = 20_000_000
MAX_LINES = 1_048_576  # with the empty ones; a worksheet has no more
HEAD_ROWS = 200  # titles and the header must come within this many filled rows
NO_RESULT = "=…"  # stands for a formula that was never calculated

Value = str | int | float  # text is trimmed and an empty cell is ""; only workbooks hold numbers
Row = Sequence[Value]
Place = tuple[int, int]  # the indices of a cell's row and column


class Grid(Struct, frozen=True):
    """A sheet, or one of several tables that stand under each other on a sheet."""

    name: str  # of the file
    rows: list[Row]  # of the whole sheet, from its row 1; rows differ in length, and an empty one is ()
    width: int  # up to the last column that holds anything
    delimiter: str = ""  # "" for a workbook
    sheet: str = ""
    part: range | None = None  # the rows of this table, where the sheet has several
    context: tuple[str, ...] = ()  # the titles and notes on the sheet outside ``part``
    merged: dict[Place, Place] = {}  # each cell of a merged amount, and the cell that holds the value
    stale: frozenset[Place] = frozenset()  # formulas whose stored result may be out of date
    is_recipe: bool = False  # lines of text, already split into name, CAS number and amount
    notices: tuple[Notice, ...] = ()

    @property
    def span(self) -> range:
        return range(len(self.rows)) if self.part is None else self.part

    def filled(self, start: int = 0, stop: int = MAX_LINES) -> Iterator[int]:
        """The indices of this table's rows that hold anything."""
        span = self.span
        return filter(self.rows.__getitem__, range(max(start, span.start), min(stop, span.stop)))

    def padded(self, index: int) -> Row:
        """A row with exactly ``width`` cells."""
        row = self.rows[index]
        return row if len(row) == self.width else (*row[: self.width], *[""] * (self.width - len(row)))

    def all_padded(self, indices: Sequence[int]) -> list[Row]:
        rows = list(map(self.rows.__getitem__, indices))
        return rows if set(map(len, rows)) == {self.width} else list(map(self.padded, indices))


def gather(name: str, source: Iterable[Row]) -> tuple[list[Row], int]:
    """The rows and their width. Stops as soon as a limit is passed."""
    rows: list[Row] = []
    filled = width = cells = 0
    for row in source:
        length = len(row)
        cells += length
        if row.count("") == length:
            row = ()
        else:
            filled += 1
            if length > width:
                width = max(width, filled_width(row))
                check_size(name, filled, width)
        rows.append(row)
        if not len(rows) % 1000:
            check_size(name, filled, width, cells)
            if len(rows) > MAX_LINES:
                raise too_many_rows(name)
    check_size(name, filled, width, cells)
    while rows and not rows[-1]:
        rows.pop()
    return rows, width


def filled_width(row: Row) -> int:
    return next((length for length in range(len(row), 0, -1) if row[length - 1] != ""), 0)


def check_size(name: str, filled_rows: int, width: int, cells: int = 0) -> None:
    if filled_rows > MAX_ROWS + HEAD_ROWS:
        raise too_many_rows(name)
    if width > MAX_COLUMNS:
        raise InputError(f"{name} has more than the limit of {MAX_COLUMNS:,} columns.")
    if max(cells, filled_rows * width) > MAX_CELLS:
        raise InputError(f"{name} has more than the limit of {MAX_CELLS:,} cells.")


def too_many_rows(name: str) -> InputError:
    return InputError(f"{name} has more than the limit of {MAX_ROWS:,} rows. Split it into smaller tables.")


def column_letter(index: int) -> str:
    """``A`` for 0 and ``AA`` for 26."""
    high, low = divmod(index, 26)
    return (column_letter(high - 1) if high else "") + chr(ord("A") + low)


def column_name(index: int, titles: Sequence[str]) -> Message:
    """``column B (ethanol)``, for use in a message."""
    if titles[index]:
        return about_tables.COLUMN_WITH_TITLE(letter=column_letter(index), title=shortened(titles[index]))
    return about_tables.COLUMN(letter=column_letter(index))


def place(row: int | None, columns: Sequence[int], titles: Sequence[str], sheet: str = "") -> Message:
    """``row 1, column B (ethanol)``, for use in a message."""
    parts: list[Message | Listed] = [about_tables.SHEET(sheet=sheet)] if sheet else []
    if row is not None:
        parts.append(about_tables.ROW(row=row + 1))
    if columns:
        names = [column_name(index, titles) for index in columns[:4]]
        if len(columns) > len(names):
            names.append(MORE(count=len(columns) - len(names)))
        parts.append(all_of(names))
    return about_tables.PLACE(parts=series(parts)) if parts else about_tables.WHOLE_TABLE()


def row_text(row: Row) -> str:
    return ", ".join(str(cell) for cell in row if cell != "")


def lone_text(row: Row) -> str:
    """The text of a row with one filled cell, as titles and notes are. Otherwise ""."""
    return row_text(row) if len(row) - row.count("") == 1 else ""


def shortened(value: Value) -> str:
    text = " ".join(str(value).split())
    return text if len(text) <= 60 else text[:59] + "…"
