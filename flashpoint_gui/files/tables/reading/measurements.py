"""The flash point that a table gives for a mixture."""

from functools import cache
from typing import NamedTuple

from flashpoint_gui.base.messages import Message
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.files.tables.body import column_cells
from flashpoint_gui.files.tables.grid import Value, row_text
from flashpoint_gui.files.tables.layout import AMOUNT_ROLES
from flashpoint_gui.files.tables.meaning import cells, units
from flashpoint_gui.files.tables.meaning.cells import NOTHING, CellError
from flashpoint_gui.files.tables.meaning.cups import cup_in, marks_of_open_cup, safest_cup, without_cup
from flashpoint_gui.files.tables.meaning.headings import property_in_row
from flashpoint_gui.files.tables.meaning.words import words
from flashpoint_gui.files.tables.reading.page import Page
from flashpoint_gui.files.tables.reading.shapes import Recipe
from flashpoint_gui.notices import about_tables
from flashpoint_gui.scenario.product import Bound, Cup


class Reading(NamedTuple):
    flash_point: float | None = None  # K
    bound: Bound = ""
    pressure: float | None = None  # Pa
    cup: Cup = ""
    method: str = ""
    notices: tuple[Notice, ...] = ()


NO_READING = Reading()
_Failure = tuple[int | None, str | Message]  # the column, and the cause


class _Written(NamedTuple):
    """The cells of one row that are about its reading."""

    value: Value
    unit: Value
    bound: Value
    pressure: Value
    method: str  # from all the columns of methods
    is_marked_open: bool  # in any other cell


class Measurements:
    """A reading that cannot be understood is left out, as the composition is still of use."""

    def __init__(self, page: Page) -> None:
        self._page, layout = page, page.layout
        self._column = layout.find("measured")
        self._heading = "" if self._column is None else page.titles[self._column]
        self._by_row: dict[int, Reading] = {}
        if layout.having("measured", "pressure", "method"):
            self._read_columns()

    def of(self, recipe: Recipe) -> Reading:
        if len(recipe.rows) == 1 and not recipe.properties:
            return self._by_row.get(recipe.rows[0], NO_READING)
        if not self._by_row and not recipe.properties:
            return NO_READING
        readings = [self._by_row.get(row, NO_READING) for row in recipe.rows]
        return _combined(readings + self._in_property_rows(recipe), recipe.rows[0] + 1)

    def _read_columns(self) -> None:
        page, layout, rows = self._page, self._page.layout, self._page.data
        empty: list[Value] = [""] * len(rows)
        columns = [layout.find(role) for role in ("measured", "unit", "bound", "pressure")]
        written = [empty if index is None else column_cells(page.grid, rows, index) for index in columns]
        methods = [column_cells(page.grid, rows, index) for index in layout.having("method")]
        texts = map(row_text, zip(*methods, strict=True)) if methods else empty
        marked = set() if self._column is None else self._rows_marked_open()
        read = cache(lambda *said: self._reading(_Written(*said), self._heading, self._column))
        found = map(read, *written, texts, map(marked.__contains__, rows))
        self._by_row = {
            row: _with_places(page, row, reading, failures) if failures else reading
            for row, (reading, failures) in zip(rows, found, strict=True)
        }

    def _rows_marked_open(self) -> set[int]:
        """An open cup may be mentioned anywhere: in a comment, or in the sample's name."""
        page = self._page
        marked: set[int] = set()
        for index, column in enumerate(page.layout.columns):
            if column.role not in (*AMOUNT_ROLES, "measured", "component", "cas", "ec"):
                written = column_cells(page.grid, page.data, index)
                if marks := marks_of_open_cup(set(map(str, written)), page.titles[index]):
                    marked.update(
                        row for row, cell in zip(page.data, written, strict=True) if str(cell) in marks
                    )
        return marked

    def _in_property_rows(self, recipe: Recipe) -> list[Reading]:
        page, one = self._page, recipe.ingredients[0]
        found = []
        for row in recipe.properties:
            name, cell = str(page.cell(row, one.name_columns[0])), page.cell(row, one.amount)
            role, is_marked = (
                property_in_row(name),
                cup_in(row_text(page.grid.rows[row][: one.amount])) == "open",
            )
            if role == "method":
                found.append(Reading(cup=cup_in(str(cell), of_method=True), method=str(cell)))
            elif role == "measured":
                unit = units.temperature_unit(words(without_cup(name))) or page.cell(row, one.unit)
                reading, failures = self._reading(
                    _Written(cell, unit, "", "", "", is_marked), name, one.amount
                )
                found.append(_with_places(page, row, reading, failures))
        return found

    def _reading(self, written: _Written, heading: str, column: int | None) -> tuple[Reading, list[_Failure]]:
        """The reading, and the column and the cause of whatever could not be read."""
        layout, failures = self._page.layout, []
        kelvin, pressure = None, None
        bound: Bound = ""
        try:
            if written.value not in NOTHING:
                unit = (
                    cells.read_temperature_unit(str(written.unit))
                    if written.unit
                    else layout.temperature_unit
                )
                if unit is None:
                    raise CellError(about_tables.UNIT_UNKNOWN())
                kelvin, bound = cells.read_temperature(written.value, unit)
        except CellError as error:
            failures.append((column, error.cause))
        try:
            if written.pressure not in NOTHING:
                pressure = cells.read_pressure(written.pressure, layout.pressure_unit)
        except CellError as error:
            failures.append((layout.find("pressure"), error.cause))
        said = [cup_in(text, of_method=True) for text in (heading, written.method, str(written.value))]
        cup = "open" if written.is_marked_open else safest_cup(said)
        bound = bound or cells.split_bound(written.bound)[0]
        return Reading(kelvin, bound, pressure, cup, written.method), failures


def _with_places(page: Page, row: int, reading: Reading, failures: list[_Failure]) -> Reading:
    notices = tuple(
        about_tables.READING_LEFT_OUT(where=page.place(row, [column or 0]), cause=cause)
        for column, cause in failures
    )
    return reading._replace(notices=notices)


def _combined(readings: list[Reading], row: int) -> Reading:
    """The one reading that the rows of a mixture give together."""
    notices = tuple(notice for reading in readings for notice in reading.notices)
    values = {(reading.flash_point, reading.bound) for reading in readings if reading.flash_point}
    pressures = {reading.pressure for reading in readings if reading.pressure}
    if len(values) > 1 or len(pressures) > 1:
        return Reading(notices=(*notices, about_tables.READINGS_DIFFER(row=row)))
    flash_point, bound = values.pop() if values else (NO_READING.flash_point, NO_READING.bound)
    cup = safest_cup([reading.cup for reading in readings])
    method = next((reading.method for reading in readings if reading.method), "")
    return Reading(flash_point, bound, pressures.pop() if pressures else None, cup, method, notices)
