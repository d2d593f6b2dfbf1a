"""What stops a layout from being used, whether it was guessed or chosen by the user."""

from collections.abc import Iterator

from flashpoint_gui.files.tables.grid import Grid, place
from flashpoint_gui.files.tables.layout import AMOUNT_ROLES, Ingredient, Layout, Role, ingredients
from flashpoint_gui.files.tables.titles import column_titles

Problem = tuple[list[int], str]  # the columns, and the cause

UNNAMED_AMOUNTS = "nothing says which compound these amounts belong to. Name it in the header."
_SINGLE: dict[Role, str] = {
    "label": "the mixture's name",
    "rest": "the rest",
    "measured": "the measured flash point",
    "unit": "the temperature unit",
    "bound": "the bound",
    "pressure": "the pressure",
}


def check_layout(grid: Grid, layout: Layout) -> tuple[str, ...]:
    if len(layout.columns) != grid.width or layout.first_row > len(grid.rows):
        return ("The column assignment does not fit this table.",)
    titles = column_titles(grid, layout.header_row, layout.unit_row)
    return tuple(
        f"{place(layout.header_row, columns, titles):capital}: {cause}" for columns, cause in _all(layout)
    )


def _all(layout: Layout) -> Iterator[Problem]:
    if not layout.having(*AMOUNT_ROLES):
        advice = "Head a column with a compound's name, or use component_1, fraction_1, ... or mixture, "
        yield [], f"no column of amounts was found. {advice}component, amount."
        return
    for role, what in _SINGLE.items():
        if len(layout.having(role)) > 1:
            yield layout.having(role), f"only one column can give {what}. Rename or remove the others."
    found = ingredients(layout)
    if len(layout.having("basis")) not in (0, 1, sum(bool(one.amount_columns) for one in found)):
        yield layout.having("basis"), "only one column can give the basis. Rename or remove the others."
    others = layout.having("compound", "amount", "low", "high")
    if layout.having("product") and (others or layout.balance):
        yield others, "a table with a column for each product can have no other amounts, and no fixed rest."
    yield from _of_names(found)
    yield from _of_the_rest(layout, found)


def _of_names(found: list[Ingredient]) -> Iterator[Problem]:
    by_name: dict[str, list[Ingredient]] = {}
    for one in found:
        if one.fixed:
            by_name.setdefault(one.fixed.casefold(), []).append(one)
        elif one.amount_columns and not one.name_columns:
            yield one.amount_columns, UNNAMED_AMOUNTS
    for name, twins in by_name.items():
        if len(twins) > 1:
            yield [index for one in twins for index in one.amount_columns], f"{name} is given twice."


def _of_the_rest(layout: Layout, found: list[Ingredient]) -> Iterator[Problem]:
    rests = [one for one in found if not one.amount_columns]
    if len(rests) > 1:
        columns = [index for one in rests for index in one.name_columns]
        yield columns, "only one component can go without a column of amounts."
    if len(found) == 1 and found[0].fixed and not layout.having("rest"):
        advice = "Add a column for the other compound; its cells may stay empty."
        yield (
            found[0].amount_columns,
            f"only {found[0].fixed} is given, and nothing says what the rest is. {advice}",
        )
    if rests and layout.scale not in ("fraction", "percent"):
        yield (
            layout.having(*AMOUNT_ROLES),
            "the rest can be worked out only from fractions or percent. Say in the header which these are.",
        )
