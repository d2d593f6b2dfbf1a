"""A test as it stands in the fields of its dialog."""

from typing import NamedTuple

from flashpoint_gui.base.numbers import parse_number
from flashpoint_gui.base.units import TemperatureUnit, from_kelvin
from flashpoint_gui.files.lab_results import LabResult, parse_date
from flashpoint_gui.files.tables.meaning.cups import cup_in
from flashpoint_gui.scenario.edits import changed
from flashpoint_gui.scenario.lab_test import LabTest
from flashpoint_gui.scenario.product import Cup
from flashpoint_gui.scenario.scenario import Scenario

_HIGHEST_KPA = 300  # so that 101,325 is read with a decimal comma


class Draft(NamedTuple):
    value: str = ""
    method: str = ""
    pressure: str = ""  # kPa
    date: str = ""
    laboratory: str = ""
    report_number: str = ""
    sustains_combustion: bool | None = None
    moves_to_this_recipe: bool = False

    @staticmethod
    def of(test: LabTest | None, unit: TemperatureUnit) -> "Draft":
        if test is None:
            return Draft()
        degrees = "" if test.flash_point is None else f"{round(from_kelvin(test.flash_point, unit), 2):g}"
        return Draft(
            f"{test.bound} {degrees}".strip(),
            test.method,
            "" if test.pressure is None else f"{test.pressure / 1000:g}",
            test.date.isoformat() if test.date else "",
            test.laboratory,
            test.report_number,
            test.sustains_combustion,
        )

    def cup(self, old: LabTest | None) -> Cup:
        """Return the cup that the method names. One that the user has confirmed stays with its method."""
        return old.cup if old and old.method == self.method else cup_in(self.method, of_method=True)

    def as_test(self, scenario: Scenario, old: LabTest | None) -> LabTest:
        """Return a new test of the scenario's recipe, or ``old`` corrected, which keeps its own recipe."""
        kpa = parse_number(self.pressure, "The pressure in kPa", _HIGHEST_KPA) if self.pressure else None
        test = LabResult(
            reading=self.value,
            unit=scenario.unit,
            method=self.method,
            pressure=None if kpa is None else 1000 * kpa,
            date=parse_date(self.date) if self.date else None,
            laboratory=self.laboratory,
            report_number=self.report_number,
            sustains_combustion=self.sustains_combustion,
        ).as_test_of(scenario)
        if old is None:
            return test
        was = Draft.of(old, scenario.unit)
        if self.value == was.value:  # the field shows it rounded
            test = changed(test, flash_point=old.flash_point)
        # The user confirmed that reading, for that recipe.
        is_same = (self.value, self.method, self.pressure) == (was.value, was.method, was.pressure)
        if self.moves_to_this_recipe:
            return changed(test, cup=self.cup(old))
        return changed(test, cup=self.cup(old), recipe=old.recipe, accepted=old.accepted and is_same)
