"""Guess the basis of a table's amounts, their scale (fractions, per cent or parts) and their decimal mark."""

import re
from collections import Counter
from collections.abc import Sequence

from flashpoint_gui.base.numbers import DecimalMark
from flashpoint_gui.files.tables.guess.draft import Draft, share_near
from flashpoint_gui.files.tables.layout import ingredients
from flashpoint_gui.files.tables.meaning import cells
from flashpoint_gui.files.tables.meaning.units import NO_UNIT, AmountUnit, amount_unit
from flashpoint_gui.files.tables.meaning.words import words
from flashpoint_gui.notices import about_tables
from flashpoint_gui.notices.terms import BASES

_UNIT_IN_REMARK = re.compile(
    r"\b(?:mass|weight|wt|mole?|molar|volume|vol) (?:%|frac\w*|basis)|% (?:in )?(?:mass|weight|mole|volume)"
    r"|\bby (?:mass|weight|volume|mole)|\b(?:w w|v v)\b|\bbasis (?:mass|weight|mole|volume)"
)


def settle_units(draft: Draft) -> None:
    """Take what the headings say, or else the titles and notes."""
    units = {index: draft.headings[index].unit for index in draft.amount_columns()}
    if mixed := [index for index, unit in units.items() if unit.is_concentration]:
        draft.problem(mixed, "a concentration such as g/L is not a share. Give mass, mole or volume shares.")
    if not draft.layout.having("product"):
        _check_units_agree(draft, units)
    bases = {unit.basis for unit in units.values()} - {None}
    scales = {unit.scale for unit in units.values()} - {None}
    if scales == {"percent", "fraction"}:
        scales = {"percent"}
    for index, unit in units.items():
        if unit.scale == "fraction":  # which is used so loosely that the sums must confirm it
            unit = (
                unit._replace(scale="percent", factor=100.0)
                if "percent" in scales
                else AmountUnit(unit.basis)
            )
        draft.assign(index, draft.layout.columns[index].role, unit=unit)
    draft.update(
        basis=bases.pop() if len(bases) == 1 else None, scale=scales.pop() if len(scales) == 1 else None
    )
    if not any(unit.basis for unit in units.values()) and not draft.layout.having("basis"):
        _take_unit_from_remarks(draft)


def _check_units_agree(draft: Draft, units: dict[int, AmountUnit]) -> None:
    scales = {unit.scale: index for index, unit in reversed(units.items()) if unit.scale}
    bases = {unit.basis: index for index, unit in reversed(units.items()) if unit.basis}
    if len(bases) > 1 and not all(unit.is_quantity for unit in units.values()):
        draft.problem(sorted(bases.values()), "the amounts are on different bases. Keep to one.")
    if "parts" in scales and len(scales) > 1:
        draft.problem(sorted(scales.values()), "weights or volumes are mixed with shares. Keep to one kind.")
    stated = {unit for unit in units.values() if unit.scale}
    bare = [index for index, unit in units.items() if not unit.scale and draft.numbers(index)]
    if bare and len({unit.factor for unit in stated}) > 1:
        draft.problem(bare, "the unit is missing, and the other columns' units differ.")
    elif len(stated) == 1 and (unit := stated.pop()).is_quantity:
        units.update(dict.fromkeys(bare, unit))


def _take_unit_from_remarks(draft: Draft) -> None:
    stated = _units_in(draft.remarks()) or _units_in(draft.grid.context)
    if len({unit.basis for unit in stated}) > 1:
        cause = "the notes mention more than one basis. Put the right one in the header."
        draft.problem(draft.amount_columns(), cause)
    elif stated:
        draft.update(basis=stated[0].basis, scale=draft.layout.scale or stated[0].scale)
        if basis := stated[0].basis:
            draft.note(about_tables.BASIS_FROM_TEXT, basis=BASES[basis]())


def _units_in(remarks: Sequence[str]) -> list[AmountUnit]:
    found = [text for remark in remarks for text in _UNIT_IN_REMARK.findall(" ".join(words(remark)))]
    return [unit for text in found if (unit := amount_unit(words(text))) != NO_UNIT]


def settle_scale(draft: Draft) -> None:
    """Per cent and parts are taken as stated. Otherwise the numbers decide: "fraction" may head per cent."""
    layout, columns = draft.layout, draft.amount_columns()
    values = [value for index in columns for value in draft.values(index)]
    numbers = [number for index in columns for number in draft.numbers(index) if number > 0]
    has_implied_rest = any(not one.amount_columns for one in ingredients(layout))
    if layout.scale == "percent" and has_implied_rest and len(numbers) > 2 and 0.9 <= max(numbers) <= 1:
        draft.problem(columns, "the amounts are headed as percent but run from 0 to 1, like fractions.")
    if layout.scale in ("percent", "parts"):
        return
    ranges = [value for value in values if cells.is_range(value)]
    if not numbers and not ranges:  # every cell carries its own unit
        draft.update(scale=layout.scale or "percent", scale_is_guess=True)
        return
    totals = draft.totals()
    fractions, percents = share_near(totals, [1]), share_near(totals, [100])
    is_open = bool(ranges or layout.having("low", "high", "rest")) or any(map(cells.is_rest, values))
    if has_implied_rest:
        _scale_of_a_series(draft, numbers)
    elif fractions + percents >= 0.5 and not (is_open and fractions > percents and layout.scale is None):
        draft.update(scale="fraction" if fractions >= percents else "percent", scale_is_guess=True)
    elif is_open:
        _scale_without_sums(draft, numbers, ranges)


def _scale_of_a_series(draft: Draft, numbers: list[float]) -> None:
    """One compound makes up the rest of every row, so no sum would show a wrong scale."""
    above_one = sum(number > 1 for number in numbers) / max(len(numbers), 1)
    is_in_water = draft.names.key(draft.layout.balance) == draft.names.key("water")
    if above_one >= 0.5:
        draft.update(scale="percent")
        draft.note(about_tables.READ_AS_PERCENT)
    elif not above_one and draft.layout.scale is None and (draft.layout.having("measured") or is_in_water):
        # Papers give fractions. And in water, fractions are the severer reading.
        draft.update(scale="fraction")
        draft.note(about_tables.READ_AS_FRACTIONS)


def _scale_without_sums(draft: Draft, numbers: list[float], ranges: Sequence[object]) -> None:
    """Beside ranges and a rest, amounts up to 1 may be either. Rows that need a scale get an error."""
    limits = [float(digits.replace(",", ".")) for digits in re.findall(r"\d+(?:[.,]\d+)?", str(ranges))]
    is_above_one = max(numbers + limits, default=0) > 1
    if is_above_one or draft.grid.is_recipe or any("%" in str(text) for text in ranges):
        draft.update(scale="percent", scale_is_guess=True)
        if numbers and not draft.layout.having("basis"):
            draft.note(about_tables.READ_AS_PERCENT)


def settle_decimal_mark(draft: Draft) -> None:
    layout = draft.layout
    used = _decimal_marks(draft, [*draft.amount_columns(), *layout.having("measured", "pressure")])
    seen = used or _decimal_marks(draft, layout.having("ignore"))
    is_comma = seen[","] > seen["."] or (seen[","] == seen["."] and draft.grid.delimiter == ";")
    decimal: DecimalMark = "," if is_comma else "."
    draft.update(decimal=decimal, decimal_is_guess=len(used) != 1)
    if len(used) == 1 or layout.scale in ("fraction", "percent") or layout.having("basis"):
        return
    for index, row in zip(draft.indices, draft.rows, strict=True):
        for column in draft.amount_columns():
            text = row[column]
            number = cells.number_in(text) if isinstance(text, str) and re.search("[.,]", text) else None
            if number and number.unclear and "%" not in number.suffix and _may_group(draft, number.unclear):
                draft.problem([column], f"{cells.two_readings(text)}.", index)
                return


def _may_group(draft: Draft, mark: str) -> bool:
    """Where commas separate the cells, a point is a decimal point."""
    return mark == "," or draft.grid.delimiter != ","


def _decimal_marks(draft: Draft, columns: list[int]) -> Counter[str]:
    """How many cells prove each mark."""
    values = [value for index in columns for value in draft.values(index) if cells.has_number(value)]
    return Counter(number.decimal for number in map(cells.number_in, values) if number and number.decimal)
