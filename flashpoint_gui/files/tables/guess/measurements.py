"""Guess which column holds measured flash points, in which unit, and from which cup."""

import re
from collections.abc import Sequence
from statistics import median

from flashpoint_gui.base.units import TemperatureUnit
from flashpoint_gui.files.tables.grid import Value
from flashpoint_gui.files.tables.guess.draft import Draft
from flashpoint_gui.files.tables.layout import is_row_an_ingredient
from flashpoint_gui.files.tables.meaning import cells, headings, units
from flashpoint_gui.files.tables.meaning.cups import cup_in, safest_cup, without_cup
from flashpoint_gui.files.tables.meaning.words import words
from flashpoint_gui.notices import about_tables

_UNIT_IN_REMARK = re.compile(
    r"(?<![\d.,] )(?<!\d)° ?([CF])\b|\b(celsius|fahrenheit|kelvin)\b|\b(?:in |\()(K)\b", re.IGNORECASE
)
_USUAL_PRESSURES = {"kPa": (50, 120), "hPa": (850, 1100), "Pa": (50e3, 120e3)}
_LIKE_KELVIN = 230  # few liquids flash above 230 °C, and few below 230 K


def settle_flash_point(draft: Draft) -> None:
    found = draft.layout.having("measured")
    filled = [index for index in found if any(map(cells.number_in, _unbounded(draft, index)))] or found[:1]
    best = _surest(draft, filled)
    for index in found:
        if index not in best:
            draft.assign(index, "ignore")
            if index in filled:
                draft.note(about_tables.COLUMN_NOT_USED, index)
    if best:
        if 0 < draft.headings[best[0]].rank < headings.SAYS_FLASH_POINT:
            draft.note(about_tables.TAKEN_AS_MEASURED, best[0])
        draft.update(temperature_unit=_stated_unit(draft, best[0]) or _guessed_unit(draft, best[0]))


def settle_cup(draft: Draft) -> None:
    """What the titles and notes say of the cup. The column's heading and each row may say otherwise."""
    above_column = [draft.groups[index] for index in draft.layout.having("measured")[:1]]
    for texts in (above_column, [*draft.remarks(), draft.grid.sheet], draft.grid.context):
        if cup := safest_cup(set(map(cup_in, texts))):
            draft.update(cup=cup)
            return


def settle_pressure(draft: Draft) -> None:
    for index in draft.layout.having("pressure")[:1]:
        unit = units.pressure_unit(words(draft.titles[index]))
        if not unit and (numbers := draft.numbers(index)):
            middle = median(numbers)
            unit = next((unit for unit, (low, high) in _USUAL_PRESSURES.items() if low <= middle <= high), "")
            if unit:
                draft.note(about_tables.UNIT_TAKEN, index, unit=unit, source=about_tables.SIZE_OF_NUMBERS())
            else:
                draft.problem(
                    [index], "the pressure has no unit. Add one, such as kPa or mmHg, to the header."
                )
        draft.update(pressure_unit=unit)


def drop_flash_points_of_ingredients(draft: Draft) -> None:
    """Beside a list of ingredients, "Flash point" often means each one's own."""
    index, label_column = draft.layout.find("measured"), draft.layout.find("label")
    if index is None or not is_row_an_ingredient(draft.layout):
        return
    in_products = bool(draft.layout.having("product"))
    if draft.headings[index].rank == headings.SAYS_MEASURED and not in_products:
        return
    readings: dict[Value, set[Value]] = {}
    label: Value = ""
    for row in draft.rows:
        if label_column is not None and row[label_column] != "":
            label = row[label_column]
        if label_column is None or cells.has_number(row[index]):
            readings.setdefault(label, set()).add(row[index])
    if in_products or any(len(values) > 1 for values in readings.values()):
        draft.assign(index, "ignore")
        draft.note(about_tables.FLASH_POINTS_OF_INGREDIENTS, index)
    elif any(row[index] in cells.NOTHING for row in draft.rows):
        draft.note(about_tables.FLASH_POINT_OF_MIXTURE, index)


def _unbounded(draft: Draft, index: int) -> list[Value]:
    return [cells.split_bound(value)[1] for value in draft.values(index)]


def _surest(draft: Draft, columns: list[int]) -> list[int]:
    """The column to use. More than one is a problem, which the check of the layout reports."""

    def sureness(index: int) -> tuple[bool, int]:
        cup = cup_in(draft.titles[index], of_method=True) or cup_in(draft.groups[index])
        return cup != "open", draft.headings[index].rank

    highest = max(map(sureness, columns), default=(True, 0))
    best = [index for index in columns if sureness(index) == highest]
    if len(best) > 1 and highest[1] == headings.TEMPERATURE_ONLY:
        return []
    stated = [_stated_unit(draft, index) for index in best]
    is_one_reading_in_several_units = None not in stated and len(set(stated)) == len(stated)
    return best[:1] if is_one_reading_in_several_units else best


def _stated_unit(draft: Draft, index: int) -> TemperatureUnit | None:
    title = draft.titles[index]
    return units.temperature_unit(words(without_cup(title))) or units.temperature_unit(words(title))


def _guessed_unit(draft: Draft, index: int) -> TemperatureUnit:
    numbers = draft.numbers(index)
    if not numbers or draft.layout.having("unit"):
        return "°C"
    suffixes = [number.suffix for number in map(cells.number_in, draft.values(index)) if number]
    stated = _units_in(draft.remarks()) | set(filter(None, map(cells.read_temperature_unit, suffixes)))
    stated = stated or _units_in(draft.grid.context)
    if len(stated) > 1:
        draft.problem([index], "the table mentions several temperature units. Put this one's in the header.")
    elif stated:
        unit = stated.pop()
        draft.note(about_tables.UNIT_TAKEN, index, unit=unit, source=about_tables.ELSEWHERE())
        return unit
    elif median(numbers) > _LIKE_KELVIN:
        draft.problem([index], "there is no unit, and the values look like kelvin. Add K, °C or °F.")
        return "K"
    else:
        draft.note(about_tables.CELSIUS_TAKEN, index)
    return "°C"


def _units_in(remarks: Sequence[str]) -> set[TemperatureUnit]:
    texts = ["".join(match) for remark in remarks for match in _UNIT_IN_REMARK.findall(remark)]
    return set(filter(None, map(cells.read_temperature_unit, texts)))
