"""One table as it is being read."""

from collections.abc import Sequence

from flashpoint_gui.base.messages import Message
from flashpoint_gui.files.tables.body import column_cells, split_body
from flashpoint_gui.files.tables.grid import Grid, Value, lone_text, place
from flashpoint_gui.files.tables.layout import AMOUNT_ROLES, Layout
from flashpoint_gui.files.tables.meaning.headings import names_in
from flashpoint_gui.files.tables.names import Names
from flashpoint_gui.files.tables.titles import column_titles

_MOST_NAMES = 2000


class RowError(Exception):
    """Why a mixture cannot be used, with its row and column."""


class Page:
    def __init__(self, grid: Grid, layout: Layout, names: Names, title: str = "", sheet: str = "") -> None:
        self.grid, self.layout, self.names = grid, layout, names
        self.title = title  # the name of its mixture, if it holds only one and does not name it
        self.sheet = sheet  # its name, if messages must tell it from other sheets
        self.titles = column_titles(grid, layout.header_row, layout.unit_row)
        self.data, self.notes = split_body(grid, layout, names.knows)
        # The row right above the header is a part of it if it has several cells.
        self.above_header = [
            index
            for index in grid.filled(stop=layout.header_row or 0)
            if index + 1 != layout.header_row or lone_text(grid.rows[index])
        ]
        headed = grid.width
        if grid.delimiter == "," and layout.header_row is not None:
            headed = len(grid.rows[layout.header_row])
        self.beyond_header = [index for index in layout.having("ignore") if index >= headed]
        self._columns: dict[int, dict[int, Value]] = {}

    def cell(self, row: int, column: int | None) -> Value:
        cells = self.grid.rows[row]
        return "" if column is None or column >= len(cells) else cells[column]

    def by_row(self, column: int) -> dict[int, Value]:
        """A column's cells in the rows of data."""
        if column not in self._columns:
            self._columns[column] = dict(
                zip(self.data, column_cells(self.grid, self.data, column), strict=True)
            )
        return self._columns[column]

    def compound_keys(self) -> set[str]:
        """Of the compounds that the table lists; in a long table, of the first of them."""
        layout = self.layout
        names = {layout.balance, *(layout.columns[index].name for index in layout.having(*AMOUNT_ROLES))}
        for index in layout.having("component", "cas", "rest"):
            names.update(map(str, list(dict.fromkeys(self.by_row(index).values()))[:_MOST_NAMES]))
        return {key for name in names if name for key in self.keys_in(name)}

    def keys_in(self, name: str, cas: str = "") -> set[str]:
        """The key of an ingredient, and for one such as "ethanol 96 %" that of ethanol too."""
        parts = names_in(name, self.names.knows) if "%" in name else []
        return {self.names.key(name, cas), *map(self.names.key, parts)}

    def decimal_for(self, cell: Value) -> str:
        """The decimal mark to read a cell with, or "" if it is not known."""
        if not self.layout.decimal_is_guess:
            return self.layout.decimal
        return "." if self.grid.delimiter == "," and "," not in str(cell) else ""

    def place(self, row: int, columns: Sequence[int] = ()) -> Message:
        return place(row, columns, self.titles, self.sheet)

    def error(self, row: int, columns: Sequence[int], cause: str) -> RowError:
        return RowError(f"{self.place(row, columns):capital}: {cause}.")
