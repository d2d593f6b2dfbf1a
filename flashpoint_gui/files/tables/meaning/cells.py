"""What one cell says: a number, an amount, a temperature or a pressure."""

import math
import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import filterfalse
from typing import NamedTuple

from flashpoint_gui.base import ranges
from flashpoint_gui.base.messages import Message
from flashpoint_gui.base.numbers import WrittenNumber, is_plain_number, leading_number, plain_number
from flashpoint_gui.base.units import TemperatureUnit, to_kelvin
from flashpoint_gui.files.tables.grid import Value, shortened
from flashpoint_gui.files.tables.meaning import units
from flashpoint_gui.files.tables.meaning.cups import without_cup
from flashpoint_gui.files.tables.meaning.identities import is_date
from flashpoint_gui.files.tables.meaning.units import NO_UNIT, AmountUnit, Scale
from flashpoint_gui.files.tables.meaning.words import plain, words
from flashpoint_gui.notices import about_tables
from flashpoint_gui.scenario.product import Bound
from flashpoint_gui.studies.rows import Cell

NOTHING = frozenset(("", "-", "--", "–", "—", "−"))

_LOSSLESS = re.compile(r"-?(?:0|[1-9]\d{0,14})([.,]\d+)?", re.ASCII)
_ONLY_DIGITS = re.compile(r"[0-9.]*+(?:e-[0-9.]*+)*+")  # programs write a trace as 1e-05
_ABOVE = r">=?|=>|≥|≧|⩾|above|over|greater than|more than|min\.?"
_BELOW = r"<=?|=<|≤|≦|⩽|below|under|less than|max\.?"
_BOUND = re.compile(rf"({_ABOVE})|{_BELOW}", re.IGNORECASE)
_TOLERANCE = re.compile(r"(?:±|\+/-) ?[\d.,]+")
_UP_TO_LAST_DIGIT = re.compile(r"(.*\d)(\D*)", re.DOTALL)
_RANGE_UNITS = {1.0: "%", 0.1: "‰", 1e-4: "ppm", 1e-7: "ppb"}  # by their factors
_FLASH_POINTS = (100.0, 800.0)  # K: anything beyond is a slip or a wrong unit
_PRESSURES = (10e3, 300e3)  # Pa


class CellError(Exception):
    """Why a cell cannot be read. The caller adds the row and the column."""

    def __init__(self, cause: str | Message) -> None:
        super().__init__(cause)
        self.cause = cause


class Amount(NamedTuple):
    """In the numbers of the cell. ``unit.factor`` is still to be applied."""

    low: float
    high: float
    unit: AmountUnit


def number_in(value: Value) -> WrittenNumber | None:
    if isinstance(value, str):
        return leading_number(value)
    return WrittenNumber(float(value)) if abs(value) < 1e300 else None


def has_number(value: Value) -> bool:
    """Whether the cell is a number, perhaps with a unit or a bound."""
    if isinstance(value, str) and is_plain_number(value):
        return True
    number = number_in(split_bound(value)[1])
    if number is None or not number.suffix:
        return number is not None
    said = words(number.suffix)
    return units.only_amount_words(said) or units.only_degrees(said)


@lru_cache(maxsize=4096)
def is_rest(value: Value) -> bool:
    if not isinstance(value, str) or len(value) > 40:
        return False
    return ranges.is_rest(value) or words(value) in (("rest",), ("rest", "%"))


@lru_cache(maxsize=4096)
def is_range(value: Value) -> bool:
    """Whether the cell is a range or a limit, in per cent or in ppm."""
    if not isinstance(value, str) or not (parts := _UP_TO_LAST_DIGIT.fullmatch(value[:100])):
        return False
    numbers = parts[1] if read_amount_unit(parts[2].strip()) else value
    found = ranges.parse_range(numbers) or ranges.parse_range(f"{numbers} ppm")
    return found is not None and (found[0] < found[1] or leading_number(value) is None)


def is_amount(value: Value) -> bool:
    """Whether the cell could stand in a column of amounts."""
    return value != "" and (has_number(value) or is_range(value) or is_rest(value))


def are_amounts(values: Sequence[Value]) -> list[bool]:
    """The same test for a whole column, which is far quicker than cell by cell."""
    if numbers := plain_column(values):
        return [number is not None for number in numbers]
    distinct = set(values)
    texts = {value for value in distinct if isinstance(value, str)}
    unusual = filterfalse(is_plain_number, texts)
    others = {text for text in unusual if not is_amount(text)}
    return [value not in others for value in values]


def plain_column(column: Sequence[Value]) -> list[float | None] | None:
    """The numbers of a column that holds only digits, decimal points and empty cells; None for any other.

    Most long columns are such, and are read far quicker in one go than cell by cell.
    """
    try:
        if _ONLY_DIGITS.fullmatch("".join(column)) and max(map(len, column)) < 30:  # type: ignore[arg-type]
            return [float(cell) if cell else None for cell in column]
    except (TypeError, ValueError):  # a workbook's number, or a text such as 1.2.3
        pass
    return None


def split_bound(value: Value) -> tuple[Bound, Value]:
    if isinstance(value, str):
        text = value if value.isascii() else plain(value)
        if match := _BOUND.match(text):
            return ">" if match[1] else "<", text[match.end() :].strip()
        if len(text) > 1 and text.endswith("+"):
            return ">", text[:-1].strip()
    return "", value


def read_amount(value: Value, unit: AmountUnit, scale: Scale | None, decimal: str) -> Amount:
    """A number or a range.

    ``unit`` is that of the row or column. ``scale`` and ``decimal`` are the table's, where they are known.
    """
    number = number_in(value)
    own = read_amount_unit(number.suffix) if number else None
    if number is None or own is None:
        return _read_range(str(value), unit, scale)
    if number.value < 0:
        raise CellError(f"the amount {shortened(value)} is negative")
    unit = own.over(unit)
    may_be_thousands = (unit.scale or scale) not in ("fraction", "percent") or unit.factor < 1
    if not (number.unclear and may_be_thousands):
        return Amount(number.value, number.value, unit)
    if not decimal:
        raise CellError(two_readings(value))
    return Amount(number.read_with(decimal), number.read_with(decimal), unit)


def two_readings(value: Value) -> str:
    return f"in '{value}' the mark may be for decimals or thousands. Remove thousands marks"


def _read_range(text: str, unit: AmountUnit, scale: Scale | None) -> Amount:
    if text.startswith("="):
        raise CellError("the formula has no stored result; open the file in a spreadsheet and save it")
    if is_date(text):
        raise CellError(
            f"the amount is the date {text}. A spreadsheet makes a date of a range such as 1-5: format the "
            "column as text and type it again"
        )
    numbers = text
    if (parts := _UP_TO_LAST_DIGIT.fullmatch(text[:100])) and (own := read_amount_unit(parts[2].strip())):
        numbers, unit = parts[1], own.over(unit)
    elif "%" in text:
        unit = AmountUnit(unit.basis, "percent")
    if (unit.scale or scale) == "parts" and is_range(text):
        raise CellError(f"a weight or volume must be one exact number, not '{shortened(text)}'")
    found = ranges.parse_range(f"{numbers} {_RANGE_UNITS.get(unit.factor, '%')}") or ranges.parse_range(text)
    if found and unit.factor > 1 and unit.scale == "percent":  # a column of fractions beside per cent
        return Amount(found[0], min(found[1], 1.0), unit)
    if found is None:
        raise CellError(f"the amount must be a number or a range, not '{shortened(text)}'")
    if unit.scale is None and scale != "percent":
        return Amount(found[0], min(found[1], 1.0) if scale else found[1], unit)
    return Amount(*found, AmountUnit(unit.basis, "percent"))


@lru_cache(maxsize=256)
def read_amount_unit(text: str) -> AmountUnit | None:
    """The unit in ``wt%``, ``kg`` or ``mole``; None for anything else."""
    if text in NOTHING:
        return None if text else NO_UNIT
    said = words(text)
    unit = units.amount_unit(said)
    if not units.only_amount_words(said) or unit.is_concentration:
        return None
    # "Fraction" is used so loosely that the numbers must decide.
    return unit._replace(scale=None) if unit.scale == "fraction" else unit


@lru_cache(maxsize=256)
def read_temperature_unit(text: str) -> TemperatureUnit | None:
    said = words(text)
    return units.temperature_unit(said) if units.only_degrees(said) else None


def read_temperature(value: Value, unit: TemperatureUnit) -> tuple[float, Bound]:
    """Kelvin. A unit in the cell replaces ``unit``."""
    bound, rest = split_bound(value)
    number = number_in(rest)
    suffix = _TOLERANCE.sub("", without_cup(number.suffix)).strip(" °") if number and number.suffix else ""
    stated = read_temperature_unit(suffix) if suffix else unit
    if number is None or stated is None:
        raise CellError(about_tables.NOT_A_TEMPERATURE(text=shortened(value)))
    kelvin = to_kelvin(number.value, stated)
    if not _FLASH_POINTS[0] <= kelvin <= _FLASH_POINTS[1]:
        raise CellError(about_tables.NOT_A_FLASH_POINT(number=number.value, unit=stated))
    return kelvin, bound


def read_pressure(value: Value, unit: str) -> float:
    """Pascal. Only one reading of ``1,013`` can be a barometric pressure, so each is tried."""
    number = number_in(value)
    stated = units.pressure_unit(words(number.suffix)) if number and number.suffix else unit
    if number and stated:
        for decimal in ".,":
            pascals = number.read_with(decimal) * units.PASCALS[stated]
            if _PRESSURES[0] <= pascals <= _PRESSURES[1]:
                return pascals
    shown = f"{shortened(value)} {unit}".strip() if has_number(value) else shortened(value)
    raise CellError(about_tables.NOT_A_PRESSURE(text=shown))


def echo_number(value: Value, decimal: str = "") -> Cell:
    """A cell of a column known to hold numbers, for writing out again.

    ``decimal`` is given where the other mark may separate thousands.
    """
    if not isinstance(value, str):
        return value
    found = plain_number(value, decimal or ".,")
    if math.isnan(found):
        number = leading_number(value)
        if number is None or number.suffix:
            return value or None
        found = number.read_with(decimal) if decimal else number.value
    return int(found) if found.is_integer() and abs(found) < 1e15 else found


def echo_other(value: Value, decimal: str) -> Cell:
    """Any other cell: it becomes a number only if nothing is lost, so ``007`` and ``1E5`` stay text."""
    if not isinstance(value, str) or value[:1].isalpha():
        return value
    match = _LOSSLESS.fullmatch(value.replace("−", "-"))
    if not match or (match[1] and match[1][0] != decimal):
        return value or None
    return float(match[0].replace(",", ".")) if match[1] else int(match[0])
