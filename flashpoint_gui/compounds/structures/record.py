"""One row of the index, and the compound that it stands for."""

import math
from typing import Any, NamedTuple

from flashpoint_gui.base.units import ATMOSPHERE, GAS_CONSTANT, ZERO_CELSIUS
from flashpoint_gui.compounds.compound import NOMINAL_MOLAR_MASS, Compound, Groups, Role, Value
from flashpoint_gui.compounds.structures.cautions import DECLARATIONS, Caution
from flashpoint_gui.compounds.vapour_pressure import VapourPressure

ESTIMATED = "Estimated from the structure"

_KILOPASCAL = 1000.0  # Pa
_COMPRESSIBILITY = 0.95  # of a vapour at its boiling point


class Record(NamedTuple):
    """Temperatures are in whole °C: no estimate is better, and small integers keep the file small."""

    cas: int  # without its dashes
    name: str
    formula: str  # empty where only the name is known
    role: Role
    families: str  # separated by spaces
    molar_mass: float | None  # g/mol
    caution: Caution = ""
    # The rest is for liquids only.
    boiling_point: int | None = None
    boiling_source: str = ""  # empty for an estimate
    at_one_kilopascal: int | None = None
    flash_point: int | None = None
    melting_point: int | None = None
    melting_source: str = ""
    density: int | None = None  # kg/m³
    heat_capacity: int | None = None  # J/(mol K) of the gas at 25 °C
    heat_capacity_rise: int | None = None  # from there to 225 °C
    unifac_groups: str = ""  # "1:2 2:4" is two of subgroup 1 and four of subgroup 2
    dortmund_groups: str = ""
    groups_approximate: bool = False


def cas_text(number: int) -> str:
    digits = str(number)
    return f"{digits[:-3]}-{digits[-3:-1]}-{digits[-1]}"


def curve_through(at_one_kilopascal: float, boiling_point: float) -> VapourPressure:
    """Antoine's equation through the temperatures, in K, at which a liquid gives 1 kPa and 1 atm.

        ln P = A - B/(T + C),  C = 18 - 0.19 Tb  (Thomson's rule)

    It serves from some way below the flash point to just above the boiling point.
    """
    c = 18 - 0.19 * boiling_point
    b = math.log(ATMOSPHERE / _KILOPASCAL) / (1 / (at_one_kilopascal + c) - 1 / (boiling_point + c))
    a = math.log(ATMOSPHERE) + b / (boiling_point + c)
    return VapourPressure(
        "antoine", (a, b, c), at_one_kilopascal - 40, boiling_point + 20, ESTIMATED, "estimated"
    )


def as_compound(record: Record) -> Compound:
    """The flammability limits are left to the engine, which estimates them from the formula."""
    if record.molar_mass:
        molar_mass = Value(record.molar_mass / 1000, "formula", "published")
    else:
        molar_mass = Value(NOMINAL_MOLAR_MASS, "nominal", "estimated")
    return Compound(
        name=record.name,
        cas=cas_text(record.cas),
        formula=record.formula,
        role=record.role,
        origin="structure",
        families=tuple(record.families.split()),
        molar_mass=molar_mass,
        cautions=DECLARATIONS[record.caution](name=record.name).messages if record.caution else (),
        **_as_liquid(record),
    )


def _as_liquid(record: Record) -> dict[str, Any]:
    if record.boiling_point is None or record.at_one_kilopascal is None:
        return {}
    boiling_point = record.boiling_point + ZERO_CELSIUS
    curve = curve_through(record.at_one_kilopascal + ZERO_CELSIUS, boiling_point)
    _, b, c = curve.coefficients
    heat = _COMPRESSIBILITY * GAS_CONSTANT * b * (boiling_point / (boiling_point + c)) ** 2  # Clapeyron
    return {
        "vapour_pressure": curve,
        "boiling_point": _temperature(record.boiling_point, record.boiling_source),
        "flash_point": _temperature(record.flash_point),
        "melting_point": _temperature(record.melting_point, record.melting_source),
        "density": _estimate(record.density),
        "heat_of_vaporisation": _estimate(heat),
        "gas_heat_capacity": _estimate(record.heat_capacity),
        "gas_heat_capacity_slope": (record.heat_capacity_rise or 0) / 200,
        "unifac_groups": _groups(record.unifac_groups),
        "dortmund_groups": _groups(record.dortmund_groups),
        "groups_approximate": bool(record.groups_approximate),
    }


def _temperature(celsius: int | None, source: str = "") -> Value | None:
    if celsius is None:
        return None
    return Value(celsius + ZERO_CELSIUS, source or ESTIMATED, "published" if source else "estimated")


def _estimate(value: float | None) -> Value | None:
    return Value(float(value), ESTIMATED, "estimated") if value else None


def _groups(text: str) -> Groups:
    pairs = (pair.split(":") for pair in text.split())
    return tuple((int(number), int(count)) for number, count in pairs)
