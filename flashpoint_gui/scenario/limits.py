"""The temperatures and pressures that a scenario accepts, and the correction of a reading for pressure."""

from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.units import format_temperature

PRESSURE_LIMITS = (10_000.0, 300_000.0)  # Pa
TEMPERATURE_LIMITS = (123.15, 673.15)  # K
CORRECTABLE_PRESSURES = (82_000.0, 104_700.0)  # Pa; where the correction of ISO 2719 is shown to hold
_ISO_2719_SLOPE = 0.25e-3  # K/Pa


def check_temperature(kelvin: float | None, what: str) -> None:
    if kelvin is not None and not TEMPERATURE_LIMITS[0] <= kelvin <= TEMPERATURE_LIMITS[1]:
        low, high = map(format_temperature, TEMPERATURE_LIMITS)
        raise InputError(f"{what} must be between {low} and {high}.")


def check_pressure(pascal: float | None) -> None:
    if pascal is not None and not PRESSURE_LIMITS[0] <= pascal <= PRESSURE_LIMITS[1]:
        low, high = (limit / 1000 for limit in PRESSURE_LIMITS)
        raise InputError(f"The pressure must be between {low:g} and {high:g} kPa, not {pascal / 1000:g} kPa.")


def is_correctable(pascal: float | None) -> bool:
    """Whether a reading at this pressure can be brought to 101.3 kPa. None needs no correction."""
    return pascal is None or CORRECTABLE_PRESSURES[0] <= pascal <= CORRECTABLE_PRESSURES[1]


def corrected_for_pressure(kelvin: float, pascal: float | None) -> float:
    """Bring a reading to 101.3 kPa, by ISO 2719."""
    return kelvin + (_ISO_2719_SLOPE * (101_300 - pascal) if pascal else 0.0)
