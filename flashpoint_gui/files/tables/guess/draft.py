"""A layout in the making, with the data to try guesses on."""

from collections.abc import Callable, Sequence
from itertools import filterfalse
from operator import itemgetter
from typing import TypeVar

from msgspec.structs import replace

from flashpoint_gui.base import messages
from flashpoint_gui.base.notices import Declaration
from flashpoint_gui.files.tables.body import split_body
from flashpoint_gui.files.tables.grid import Grid, Row, Value, column_name, place, row_text
from flashpoint_gui.files.tables.guess.header_row import find_header, find_unit_row
from flashpoint_gui.files.tables.layout import AMOUNT_ROLES, Column, Layout, Note, Role, is_row_an_ingredient
from flashpoint_gui.files.tables.meaning import cells
from flashpoint_gui.files.tables.meaning.headings import Heading, read_heading
from flashpoint_gui.files.tables.meaning.units import NO_UNIT
from flashpoint_gui.files.tables.meaning.words import plain
from flashpoint_gui.files.tables.names import Names
from flashpoint_gui.files.tables.titles import column_titles, group_titles

EXACT, ROUNDED, ROUGH = 1e-6, 0.002, 0.02  # how close to a whole a sum may be
_SAMPLE = 500

Item = TypeVar("Item")


class Draft:
    def __init__(self, grid: Grid, names: Names, open_mixture: Sequence[str]) -> None:
        self.grid, self.names, self.open_mixture = grid, names, open_mixture
        header_row = None if grid.is_recipe else find_header(grid, names.knows)
        unit_row = find_unit_row(grid, header_row)
        self.titles = column_titles(grid, header_row, unit_row)
        self.groups = group_titles(grid, header_row)
        self.headings = list(map(self._heading, self.titles, self.groups))
        self._read_limits_under_groups(header_row)
        columns = tuple(Column(h.role or "ignore", h.name if h.role else "", h.slot) for h in self.headings)
        self.layout = Layout(columns=columns, header_row=header_row, unit_row=unit_row)
        data, self._notes = split_body(grid, self.layout, names.knows)
        if not self.layout.having(*AMOUNT_ROLES):  # nothing yet to tell data from notes by
            rows = sorted(data + self._notes)
            data = [index for index in rows if any(map(cells.is_amount, grid.rows[index]))]
            self._notes = sorted(set(rows) - set(data))
        self.indices, self.rows = data, grid.all_padded(data)
        self._values: dict[int, list[Value]] = {}

    def _heading(self, title: str, group: str) -> Heading:
        """A unit that stands over several columns holds for those that may be compounds."""
        heading = read_heading(title, self.names.knows)
        above = read_heading(group, self.names.knows)
        if above.role == "amount" and title and heading.role in (None, "compound", "low", "high"):
            return replace(heading, unit=heading.unit.over(above.unit))
        return heading

    def _read_limits_under_groups(self, header_row: int | None) -> None:
        """Beside a column of ingredients, "Min %" is a limit whatever stands above it."""
        if header_row is None or not any(heading.role == "component" for heading in self.headings):
            return
        for index, cell in enumerate(self.grid.padded(header_row)):
            own = read_heading(str(cell), self.names.knows)
            if self.headings[index].role is None and own.role in ("low", "high"):
                self.headings[index] = own

    def update(self, **changes: object) -> None:
        self.layout = replace(self.layout, **changes)

    def assign(self, index: int, role: Role, **changes: object) -> None:
        columns = list(self.layout.columns)
        columns[index] = replace(columns[index], role=role, **changes)
        self.update(columns=tuple(columns))

    def note(self, declaration: Declaration, index: int | None = None, **values: messages.Value) -> None:
        """A note about a column touches the rows that fill it."""
        if index is not None:
            values["column"] = column_name(index, self.titles)
        self.update(notes=(*self.layout.notes, Note(declaration(**values), index)))

    def problem(self, indices: list[int], cause: str, row: int | None = None) -> None:
        where = place(self.layout.header_row if row is None else row, indices, self.titles)
        self.update(problems=(*self.layout.problems, f"{where:capital}: {cause}"))

    def amount_columns(self) -> list[int]:
        return self.layout.having(*AMOUNT_ROLES)

    def unrecognised(self) -> list[int]:
        return [index for index in self.layout.having("ignore") if self.headings[index].role is None]

    def has_unit(self, index: int) -> bool:
        """Whether the heading has a unit of amount."""
        return self.headings[index].unit != NO_UNIT

    def values(self, index: int) -> list[Value]:
        """Filled cells from all over a column, however sparse it is."""
        if index not in self._values:
            filled = list(filterfalse(cells.NOTHING.__contains__, map(itemgetter(index), self.rows)))
            self._values[index] = _sample(filled)
        return self._values[index]

    def numbers(self, index: int) -> list[float]:
        """The column's numbers that carry no unit of their own."""
        return [n.value for n in map(cells.number_in, self.values(index)) if n and not n.suffix]

    def mostly(self, index: int, test: Callable[[Value], object]) -> bool:
        values = self.values(index)
        return bool(values) and 2 * sum(bool(test(value)) for value in values) >= len(values)

    def is_numeric(self, index: int) -> bool:
        return self.mostly(index, cells.is_amount)

    def share_known(self, index: int) -> float:
        """How many of the column's texts are names of compounds."""
        texts = list(dict.fromkeys(self.values(index)))[:30]
        return sum(isinstance(text, str) and self.names.knows(text) for text in texts) / max(len(texts), 1)

    def holds_compounds(self, index: int) -> bool:
        return self.share_known(index) >= 0.5

    def remarks(self) -> list[str]:
        """The titles above the header and the notes among and below the data."""
        indices = [*self.grid.filled(stop=self.layout.header_row or 0), *self._notes]
        return [plain(row_text(self.grid.rows[index])[:300]) for index in indices[:50]]

    def row_totals(self, indices: Sequence[int], using: int | None = None) -> list[float]:
        """Sums over ``indices`` for a sample of the rows, or of those that fill the column ``using``."""
        rows = self.rows
        if using is not None:
            rows = [row for row in rows if row[using] not in ("", "0", 0)]
        sample = [row for row in _sample(rows) if using is None or number(row[using])]
        return [total for row in sample if (total := sum(self._amount(row, index) for index in indices))]

    def column_totals(self, index: int) -> list[float]:
        """Sums down a column, for the first mixtures that the label column sets apart."""
        column = self.layout.find("label")
        sums: dict[Value, float] = {}
        label: Value = ""
        for row in self.rows:
            if column is not None and row[column] != "":
                label = row[column]
            if label in sums or len(sums) < _SAMPLE:
                sums[label] = sums.get(label, 0.0) + self._amount(row, index)
        return [total for total in sums.values() if total]

    def totals(self) -> list[float]:
        """The sums of a sample of the mixtures, as the layout stands."""
        columns = self.layout.having("compound", "amount", "product")
        if is_row_an_ingredient(self.layout):
            return [total for index in columns for total in self.column_totals(index)]
        return self.row_totals(columns)

    def _amount(self, row: Row, index: int) -> float:
        unit = self.headings[index].unit
        return number(row[index]) * (unit.factor if unit.scale == "percent" else 1)


def share_near(totals: Sequence[float], wholes: Sequence[float] = (1, 100), within: float = ROUGH) -> float:
    """The share of the sums that make up a whole."""
    near = sum(any(abs(total / whole - 1) <= within for whole in wholes) for total in totals)
    return near / len(totals) if totals else 0.0


def number(value: Value) -> float:
    """A cell's number, and zero if it has none."""
    found = cells.number_in(value) if value != "" else None
    if found is None or (found.suffix and not cells.has_number(value)):
        return 0.0
    unit = cells.read_amount_unit(found.suffix)
    return found.value * (unit.factor if unit and unit.scale == "percent" else 1)


def _sample(items: list[Item]) -> list[Item]:
    return items[:: len(items) // _SAMPLE + 1]
