"""Guess which compounds a table is about, where its headings do not say it all."""

import re
from collections.abc import Sequence

from flashpoint_gui.base.messages import Message, listed
from flashpoint_gui.files.tables.checks import UNNAMED_AMOUNTS
from flashpoint_gui.files.tables.guess.draft import EXACT, ROUGH, ROUNDED, Draft, share_near
from flashpoint_gui.files.tables.layout import NAME_ROLES, ingredients, is_row_an_ingredient
from flashpoint_gui.files.tables.meaning import cells
from flashpoint_gui.files.tables.meaning.headings import names_in
from flashpoint_gui.files.tables.meaning.units import amount_unit
from flashpoint_gui.files.tables.meaning.words import plain, words
from flashpoint_gui.notices import about_tables


def settle_unknown_columns(draft: Draft) -> None:
    """A column of numbers under an unknown heading may be a misspelt compound: never just drop it."""
    layout = draft.layout
    if layout.header_row is None:
        return
    # Cells beyond the header of a comma-separated file give their rows an error of their own.
    headed = len(draft.grid.rows[layout.header_row]) if draft.grid.delimiter == "," else draft.grid.width
    unknown = [index for index in draft.unrecognised() if index < headed and draft.values(index)]
    if not is_row_an_ingredient(layout):
        for index in unknown:
            if _is_surely_an_ingredient(draft, index):
                _take_as_ingredient(draft, index)
    unknown = [
        index
        for index in draft.unrecognised()
        if index in unknown and any(map(cells.is_amount, draft.values(index)))
    ]
    doubted = [] if layout.having(*NAME_ROLES) else _settle_by_sums(draft, unknown)
    _check_trusted_headings(draft)
    for index in draft.layout.having("ignore"):
        if draft.headings[index].is_property and amount_unit(words(draft.titles[index])).scale:
            draft.note(about_tables.COLUMN_NOT_USED, index)  # such as "Purity (%)"
    for index in draft.unrecognised():
        if index in unknown and index not in doubted:
            is_harmless = is_row_an_ingredient(draft.layout) or not _may_be_amounts(draft, index)
            draft.note(
                about_tables.COLUMN_NOT_USED if is_harmless else about_tables.COLUMN_NOT_RECOGNISED, index
            )


def _is_surely_an_ingredient(draft: Draft, index: int) -> bool:
    """It has a unit of amount, in its heading or its cells, or its heading is a slip of the pen."""
    numbers = filter(None, map(cells.number_in, draft.values(index)))
    if draft.has_unit(index) or any(n.suffix and cells.read_amount_unit(n.suffix) for n in numbers):
        return bool(draft.titles[index]) and not draft.headings[index].unit.is_concentration
    return _may_be_amounts(draft, index) and draft.names.resembles(draft.headings[index].name)


def _take_as_ingredient(draft: Draft, index: int) -> None:
    draft.assign(index, "compound", name=draft.headings[index].name)
    draft.note(about_tables.COLUMN_IS_INGREDIENT, index)


def _settle_by_sums(draft: Draft, unknown: list[int]) -> list[int]:
    """An ingredient is a column without which its rows fall short. Returns the columns left in doubt."""
    known = draft.layout.having("compound", "amount")
    needed = [
        index
        for index in unknown
        if _may_be_amounts(draft, index)
        and (draft.has_unit(index) or share_near(draft.row_totals(known, using=index), within=EXACT) < 1)
    ]
    titled = [index for index in needed if draft.titles[index] and not draft.has_unit(index)]
    for trial in filter(None, (titled, *([index] for index in titled[:20]))):
        if len(known + trial) > 1 and all(_completes(draft, known + trial, index) for index in trial):
            for index in trial:
                _take_as_ingredient(draft, index)
            known += trial
            break
    doubted = [index for index in needed if index not in known and not _is_whole_without(draft, known, index)]
    for index in doubted:
        cause = "these numbers may be amounts, but the heading is no known compound."
        draft.problem([index], f"{cause} Correct the heading or remove the column.")
    return doubted


def _check_trusted_headings(draft: Draft) -> None:
    """Headings such as "Price" are trusted, unless the amounts add up only with them."""
    known = draft.layout.having("compound", "amount")
    for index in draft.layout.having("ignore") if draft.layout.having("compound") else ():
        if draft.headings[index].role and draft.is_numeric(index):
            fall_short = share_near(draft.row_totals(known, using=index), within=ROUNDED) == 0
            if fall_short and share_near(draft.row_totals([*known, index], using=index), within=EXACT) == 1:
                draft.problem(
                    [index], "the amounts add up only with this column, which names no known compound."
                )


def _may_be_amounts(draft: Draft, index: int) -> bool:
    numbers = draft.numbers(index)
    is_temperature = "°" in plain(draft.titles[index]) or 4 * sum(n < 0 for n in numbers) > len(numbers)
    return draft.is_numeric(index) and not is_temperature


def _completes(draft: Draft, columns: list[int], index: int) -> bool:
    others = [other for other in columns if other != index]
    for within in (EXACT, ROUNDED, ROUGH):
        share = share_near(draft.row_totals(columns, using=index), within=within)
        if share >= 0.5:
            return share > share_near(draft.row_totals(others, using=index), within=within)
    return False


def _is_whole_without(draft: Draft, known: list[int], index: int) -> bool:
    if draft.has_unit(index) or len(known) < 2:
        return False
    return share_near(draft.row_totals(known, using=index), within=ROUNDED) > 0.5


def settle_names_and_rest(draft: Draft) -> None:
    """Name the columns headed like x1, and find the compound that makes up the rest."""
    if draft.layout.having(*NAME_ROLES):
        _take_component_without_amounts_as_rest(draft)
        return
    columns, unnamed = draft.layout.having("compound", "amount"), draft.layout.having("amount")
    filled = [index for index in columns if draft.values(index)]
    if not filled or draft.layout.having("rest", "low", "high"):
        return
    if unnamed:
        _name_columns(draft, unnamed)
        if draft.layout.having("amount"):
            return
    is_weighed = draft.layout.scale == "parts" or any(
        draft.headings[index].unit.is_quantity for index in filled
    )
    has_own_rest = any(cells.is_rest(value) for index in filled for value in draft.values(index))
    if not (len(filled) > 1 and (is_weighed or has_own_rest or share_near(draft.totals()) >= 0.5)):
        _find_balance(draft, columns, were_unnamed=bool(unnamed))


def _find_balance(draft: Draft, columns: list[int], were_unnamed: bool) -> None:
    key = draft.names.key
    empty = [index for index in columns if not draft.values(index)]
    given = {key(draft.layout.columns[index].name) for index in columns}
    solvents = {key(name): name for index in columns if (name := draft.headings[index].solvent)}
    if len(empty) == 1:
        balance, reason = draft.layout.columns[empty[0]].name, about_tables.COLUMN_IS_EMPTY()
        draft.assign(empty[0], "ignore")
    elif len(solvents) == 1 and not given & solvents.keys():
        balance, reason = (
            next(iter(solvents.values())),
            about_tables.SOURCE_SAYS(source=about_tables.HEADER()),
        )
    else:
        names, origin = _compounds_in_context(draft)
        others = [name for name in names if key(name) not in given]
        if len(others) != 1 or len(names) != len(columns) + 1:
            return
        balance, reason = others[0], about_tables.SOURCE_SAYS(source=origin)
        if len(columns) > 1 and not were_unnamed and draft.layout.header_row is not None:
            draft.problem(
                columns, f"the amounts do not add up. If {balance} is the rest, add a column for it."
            )
    draft.update(balance=balance)
    draft.note(about_tables.REST_NAMED, name=balance, reason=reason)


def _take_component_without_amounts_as_rest(draft: Draft) -> None:
    found = ingredients(draft.layout)
    empty = [
        one.amount
        for one in found
        if one.amount is not None
        and not draft.values(one.amount)
        and any(map(draft.values, one.name_columns))
    ]
    if (
        len(found) > 1
        and len(empty) == 1
        and (draft.layout.columns[empty[0]].slot or empty[0] == found[-1].amount)
    ):
        draft.assign(empty[0], "ignore")
    for one in ingredients(draft.layout):
        if one.name is not None and not one.amount_columns:
            draft.note(about_tables.COLUMN_IS_REST, one.name)


def _compounds_in_context(draft: Draft) -> tuple[Sequence[str], Message]:
    """The compounds that the table's own words name, or else those of the open mixture."""
    texts = [*draft.remarks(), draft.grid.sheet]
    for index in draft.layout.having("label"):
        texts += list(dict.fromkeys(str(row[index]) for row in draft.rows if row[index] != ""))[:200]
    systems = _systems(draft, texts) or _systems(draft, draft.grid.context)
    if len(systems) > 1:
        shown = listed([" + ".join(names) for names in systems[:3]])
        cause = f"the table mentions {shown}, so it is unclear what these amounts belong to."
        draft.problem(draft.amount_columns(), cause)
    if systems:
        return systems[0], about_tables.TEXT_OF_TABLE()
    return draft.open_mixture, about_tables.OPEN_MIXTURE()


def _systems(draft: Draft, texts: Sequence[str]) -> list[list[str]]:
    found = (names_in(text, draft.names.knows) for text in texts)
    return list({tuple(map(str.casefold, names)): names for names in found if len(names) > 1}.values())


def _name_columns(draft: Draft, unnamed: list[int]) -> None:
    names, source = _compounds_in_context(draft)
    if len(names) < 2:
        return
    for position, index in enumerate(unnamed, 1):
        slot = draft.layout.columns[index].slot
        if (slot or position) > len(names):
            continue
        name = names[(slot or position) - 1]
        draft.assign(index, "compound", name=name)
        draft.note(about_tables.COLUMN_NAMED, index, name=name, source=source)
        is_solute = any(re.search(f"{re.escape(name)} in ", remark) for remark in draft.remarks())
        if not slot and not is_solute and words(draft.titles[index]) not in (("x",), ("w",)):
            draft.problem([index], UNNAMED_AMOUNTS)
