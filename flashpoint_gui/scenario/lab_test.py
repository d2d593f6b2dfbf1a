"""The record of a laboratory's test of one recipe."""

import datetime

from msgspec import Struct

from flashpoint_gui.base.errors import InputError
from flashpoint_gui.scenario.limits import check_temperature, corrected_for_pressure, is_correctable
from flashpoint_gui.scenario.product import Bound, Cup
from flashpoint_gui.scenario.recipe import Recipe

LONGEST_ENTRY = 80  # characters


class LabTest(Struct, frozen=True, kw_only=True, omit_defaults=True, forbid_unknown_fields=True):
    """It holds a flash point, a result for sustained combustion, or both."""

    recipe: Recipe  # as it was tested
    flash_point: float | None = None  # K, as read
    bound: Bound = ""
    method: str = ""  # as written, such as "ISO 2719"
    cup: Cup = ""  # as the method names it, or as the user has confirmed
    pressure: float | None = None  # Pa; None if the reading is for 101.3 kPa or is already corrected
    date: datetime.date | None = None
    laboratory: str = ""
    report_number: str = ""
    sustains_combustion: bool | None = None  # by test L.2 of the UN's manual; None if that was not made
    accepted: bool = False  # the user has confirmed the value, even if it lies above the calculated range

    def __post_init__(self) -> None:
        if self.flash_point is None and self.sustains_combustion is None:
            raise InputError("A test needs a flash point, or a result for sustained combustion.")
        check_temperature(self.flash_point, "A tested flash point")
        if not is_correctable(self.pressure):
            raise InputError(
                "The pressure of a test must be between 82.0 and 104.7 kPa, where ISO 2719 can correct the "
                "reading. Enter the flash point as the laboratory corrected it, without a pressure."
            )
        for what, text in (
            ("method", self.method),
            ("laboratory", self.laboratory),
            ("report number", self.report_number),
        ):
            if len(text) > LONGEST_ENTRY:
                raise InputError(f"A test's {what} can have at most {LONGEST_ENTRY} characters.")

    @property
    def corrected(self) -> float | None:
        """The flash point at 101.3 kPa."""
        return None if self.flash_point is None else corrected_for_pressure(self.flash_point, self.pressure)
