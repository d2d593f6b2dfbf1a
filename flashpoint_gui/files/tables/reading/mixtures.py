"""The mixtures of one table."""

from collections.abc import Sequence

from msgspec.structs import replace

from flashpoint_gui.base.messages import all_of
from flashpoint_gui.base.notices import Notice, with_advice
from flashpoint_gui.files.tables.grid import row_text, shortened
from flashpoint_gui.files.tables.meaning.cells import NOTHING
from flashpoint_gui.files.tables.reading.composition import Composer, Composition, CompositionError
from flashpoint_gui.files.tables.reading.entries import entries_of
from flashpoint_gui.files.tables.reading.leftovers import with_leftovers_checked
from flashpoint_gui.files.tables.reading.measurements import NO_READING, Measurements, Reading
from flashpoint_gui.files.tables.reading.page import Page, RowError
from flashpoint_gui.files.tables.reading.plain_rows import Components, PlainRows
from flashpoint_gui.files.tables.reading.shapes import Recipe, recipes_of
from flashpoint_gui.notices import about_tables
from flashpoint_gui.notices.terms import MORE
from flashpoint_gui.scenario.limits import corrected_for_pressure, is_correctable
from flashpoint_gui.scenario.product import Line, Product, Stated
from flashpoint_gui.studies.rows import MixtureRow, MixtureTable

_ROWS_QUOTED = 3


def read_page(page: Page, general: tuple[Notice, ...], as_products: bool) -> MixtureTable:
    """``general`` are the notices about the whole file. With ``as_products``, every row gets a product."""
    header, recipes = recipes_of(page)
    layout = page.layout
    general += page.grid.notices + tuple(note.notice for note in layout.notes if note.column is None)
    general += _of_skipped_rows(page, recipes)
    reader = _Reader(page, general, as_products)
    notes = [*general, *(note.notice for note in layout.notes)]
    texts = tuple(dict.fromkeys(map(with_advice, notes)))
    return with_leftovers_checked(page, recipes, MixtureTable(header, list(map(reader.read, recipes)), texts))


def exact_recipe(lines: Sequence[Line]) -> tuple[Components, tuple[float, ...]]:
    """The names and fractions of lines that make up a whole. Both are empty if anything is left open."""
    given = [line for line in lines if not line.rest]
    total = sum(line.high for line in given)
    if any(line.low != line.high or not (line.name or line.cas) for line in given):
        return (), ()
    rest = max(round(100 - total, 12), 0.0) if len(given) < len(lines) else 0.0
    shares: dict[tuple[str, str], float] = {}
    spellings: dict[tuple[str, str], tuple[str, str]] = {}
    for line in lines:
        name = spellings.setdefault((line.name.casefold(), line.cas), (line.name, line.cas))
        shares[name] = shares.get(name, 0.0) + (rest if line.rest else line.high) / (total + rest)
    return tuple(shares), tuple(shares.values())


class _Reader:
    def __init__(self, page: Page, general: tuple[Notice, ...], as_products: bool) -> None:
        self._page, self._general, self._as_products = page, general, as_products
        self._plain, self._measurements = PlainRows(page), Measurements(page)
        self._column_notes = [
            (note.notice, note.column) for note in page.layout.notes if note.column is not None
        ]
        self._shared: dict[Components, Components] = {}

    def read(self, recipe: Recipe) -> MixtureRow:
        number, notices = recipe.rows[0] + 1, self._general + recipe.notices
        for notice, column in self._column_notes:
            if any(self._page.cell(row, column) not in NOTHING for row in recipe.rows):
                notices += (notice,)
        reading = stated = self._measurements.of(recipe)
        if reading is not NO_READING:
            notices += reading.notices
            if reading.flash_point and (reading.cup or self._page.layout.cup) == "open":
                reading = NO_READING
                notices += (about_tables.OPEN_CUP(),)
        if not recipe.error and (plain := self._plain.read(recipe)):
            pattern, amounts = plain
            return MixtureRow(
                number,
                recipe.label,
                pattern.components,
                amounts,
                pattern.basis,
                reading.flash_point,
                reading.bound,
                reading.pressure,
                cells=recipe.cells,
                notices=notices,
                stated=self._stated(stated),
            )
        row = MixtureRow(number, recipe.label, error=recipe.error, cells=recipe.cells, notices=notices)
        try:
            return row if row.error else self._read_in_full(recipe, row, reading, stated)
        except RowError as error:
            return replace(row, error=str(error))

    def _read_in_full(self, recipe: Recipe, row: MixtureRow, reading: Reading, stated: Reading) -> MixtureRow:
        page = self._page
        own: list[Notice] = []
        entries = entries_of(page, recipe, own)
        try:
            composition = Composer(page.layout, page.names, row.number, own).compose(
                entries, self._as_products
            )
            components, amounts = self._exact(composition, row.number, own)
        except CompositionError as error:
            columns = [index for one in recipe.ingredients for index in one.amount_columns]
            raise page.error(recipe.rows[0], columns, str(error)) from None
        row = replace(row, basis=composition.basis, notices=tuple(dict.fromkeys((*row.notices, *own))))
        if composition.is_product:
            row = replace(row, product=self._product(row, composition, stated))
        elif not own:
            self._plain.learn(recipe, entries, components, composition.basis)
        if not components:
            return row
        return replace(
            row,
            components=components,
            amounts=amounts,
            measured=reading.flash_point,
            bound=reading.bound,
            pressure=reading.pressure,
            stated=self._stated(stated),
        )

    def _exact(
        self, composition: Composition, number: int, notices: list[Notice]
    ) -> tuple[Components, tuple[float, ...]]:
        lines = composition.lines
        if composition.is_product and not makes_a_whole(lines):
            return (), ()
        components, amounts = exact_recipe(lines)
        if 0 < len(components) < len(lines) and not composition.is_product:
            names = [(line.name.casefold(), line.cas) for line in lines]
            twice = next(
                line.name or line.cas for at, line in enumerate(lines) if names.index(names[at]) < at
            )
            if composition.is_weighed:  # with no sum to check by, two mixtures may have run together
                raise CompositionError(f"{shortened(twice)} is listed twice")
            notices.append(about_tables.AMOUNTS_ADDED(row=number, name=twice))
        return self._shared.setdefault(components, components), amounts

    def _product(self, row: MixtureRow, composition: Composition, reading: Reading) -> Product:
        return Product(
            name=row.label,
            lines=tuple(line for line in composition.lines if line.high),
            basis=composition.basis or "mass",
            is_recipe=any(column.role == "compound" for column in self._page.layout.columns),
            stated=self._stated(reading) or Stated(),
            notices=row.notices,
        )

    def _stated(self, reading: Reading) -> Stated | None:
        """Return the row's flash point as a statement, which counts in a verdict as a supplier's does."""
        if reading.flash_point is None:
            return None
        pressure = reading.pressure if is_correctable(reading.pressure) else None
        return Stated(
            flash_point=corrected_for_pressure(reading.flash_point, pressure),
            bound=reading.bound,
            cup=reading.cup or self._page.layout.cup,
            method=reading.method,
        )


def makes_a_whole(lines: Sequence[Line]) -> bool:
    total = sum(line.high for line in lines if not line.rest)
    return total <= 100.2 and (total >= 99.8 or any(line.rest for line in lines))


def _of_skipped_rows(page: Page, recipes: list[Recipe]) -> tuple[Notice, ...]:
    labels = {recipe.label for recipe in recipes[:2000]}
    skipped = {index: row_text(page.grid.rows[index]) for index in (*page.above_header, *page.notes)}
    skipped = {index: text for index, text in skipped.items() if text not in labels}
    if not skipped:
        return ()
    quoted = [
        about_tables.ROW_WITH_TEXT(row=index + 1, text=shortened(skipped[index]))
        for index in list(skipped)[:_ROWS_QUOTED]
    ]
    if len(skipped) > len(quoted):
        quoted.append(MORE(count=len(skipped) - len(quoted)))
    return (about_tables.ROWS_SKIPPED(rows=all_of(quoted)),)
