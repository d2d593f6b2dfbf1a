"""From what a user types of a laboratory's result to the record of a test."""

import datetime
from dataclasses import dataclass

from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.numbers import parse_temperature
from flashpoint_gui.base.units import TemperatureUnit
from flashpoint_gui.files.tables.meaning.cups import cup_in
from flashpoint_gui.scenario.evidence import recipe_of
from flashpoint_gui.scenario.lab_test import LabTest
from flashpoint_gui.scenario.product import Bound
from flashpoint_gui.scenario.scenario import Scenario

_BOUNDS: dict[str, Bound] = {">=": ">", "<=": "<", "≥": ">", "≤": "<", ">": ">", "<": "<"}


@dataclass(frozen=True, kw_only=True)
class LabResult:
    """A test as it is typed, before it belongs to a recipe."""

    reading: str = ""  # such as "66", "> 60" or "151 °F"
    unit: TemperatureUnit = "°C"  # of a reading that names none
    method: str = ""
    pressure: float | None = None  # Pa
    date: datetime.date | None = None
    laboratory: str = ""
    report_number: str = ""
    sustains_combustion: bool | None = None

    def as_test_of(self, scenario: Scenario) -> LabTest:
        """Return the record, tied to the scenario's recipe as it now stands. The method names the cup."""
        flash_point: float | None = None
        bound: Bound = ""
        if self.reading.strip():
            flash_point, bound = parse_reading(self.reading, self.unit)
        return LabTest(
            recipe=recipe_of(scenario),
            flash_point=flash_point,
            bound=bound,
            method=self.method.strip(),
            cup=cup_in(self.method, of_method=True),
            pressure=self.pressure,
            date=self.date,
            laboratory=self.laboratory.strip(),
            report_number=self.report_number.strip(),
            sustains_combustion=self.sustains_combustion,
        )


def parse_reading(text: str, unit: TemperatureUnit = "°C") -> tuple[float, Bound]:
    """Return a flash point in K, and its bound.

    "At least 60 °C" allows 60 °C itself, so it is taken as that value. "At most" is taken as "below".

    >>> parse_reading("> 140 °F")
    (333.15, '>')
    """
    text = text.strip()
    sign = next((each for each in _BOUNDS if text.startswith(each)), "")
    kelvin = parse_temperature(text.removeprefix(sign), "The tested flash point", unit)
    return kelvin, "" if sign in ("", ">=", "≥") else _BOUNDS[sign]


def parse_date(text: str) -> datetime.date:
    try:
        return datetime.date.fromisoformat(text.strip())
    except ValueError as error:
        raise InputError(f"The date of the test must be written as 2026-03-31, not as '{text}'.") from error
