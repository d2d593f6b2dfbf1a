"""What stands on one line of a mixture. It is stored as it is in scenarios and the user's compounds."""

import math
import re
from typing import Literal

from msgspec import Struct

from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.messages import Message
from flashpoint_gui.base.units import format_temperature
from flashpoint_gui.compounds.vapour_pressure import Kind, VapourPressure

Role = Literal[
    "flammable",  # a liquid, or a dissolved substance, whose vapour counts towards the flash
    "non-flammable",  # evaporates and dilutes, as water does
    "non-volatile",  # pigment, polymer or salt: left out, as CLP prescribes
    "propellant",  # a gas that leaves an opened can: the answer is for the liquid without it
    "dissolved-gas",  # a combustible gas in solution that has no data: left out, and a test is required
    "blend",  # made of ``parts``: a premix, or a solution such as formalin
    "unknown",  # nothing is known of how it acts: left out, and the answer says so
]
Origin = Literal[
    "library",  # a pure substance with data of its own
    "typical",  # a trade material, with figures that are typical of its grade
    "structure",  # estimated from the structure of its molecule
    "kind",  # a stand-in for its kind, such as "vegetable oil", or an unknown ingredient
    "user",
]
Groups = tuple[tuple[int, int], ...]  # (subgroup number as published by DDBST, count)

NOMINAL_MOLAR_MASS = 10.0  # kg/mol, for what has no part in the liquid
WATER_CAS = "7732-18-5"
ETHANOL_CAS = "64-17-5"
FLASH_POINT_LIMITS = (123.15, 673.15)  # K

_POSITIVE_FIELDS = (
    "molar_mass",
    "boiling_point",
    "melting_point",
    "density",
    "lfl",
    "ufl",
    "autoignition",
    "heat_of_combustion",
    "heat_of_vaporisation",
    "gas_heat_capacity",
)


class Value(Struct, frozen=True, forbid_unknown_fields=True):
    """A number in SI units, and where it comes from."""

    value: float
    source: str
    kind: Kind


class Part(Struct, frozen=True, forbid_unknown_fields=True):
    """One ingredient of a blend."""

    compound: "Compound"
    mass_fraction: float


class Compound(
    Struct, frozen=True, kw_only=True, omit_defaults=True, cache_hash=True, forbid_unknown_fields=True
):
    name: str
    cas: str = ""
    formula: str = ""
    role: Role = "flammable"
    origin: Origin = "library"
    # Every one that applies of: hydrocarbon, alcohol, glycol, ether, ester, water, ketone, aldehyde, acid,
    # phenol, amine, amide, nitrile, nitro, acrylate, halogen, sulphur, phosphorus, silicon, other.
    # These say how an ingredient acts: salt, mineral-acid, strong-base, oxidiser, surfactant, polymer,
    # pigment, flammable-gas.
    families: tuple[str, ...] = ()
    molar_mass: Value  # kg/mol
    vapour_pressure: VapourPressure | None = None
    flash_point: Value | None = None  # K, closed cup, at 101.3 kPa
    other_flash_points: tuple[Value, ...] = ()
    boiling_point: Value | None = None  # K at 101.3 kPa; a cut's initial boiling point
    melting_point: Value | None = None  # K
    density: Value | None = None  # kg/m³ of the liquid near 20 °C
    lfl: Value | None = None  # mole fraction in air, taken to hold at 25 °C
    ufl: Value | None = None
    autoignition: Value | None = None  # K
    heat_of_combustion: Value | None = None  # J/mol, net, of the gas, positive
    heat_of_vaporisation: Value | None = None  # J/mol at the boiling point
    gas_heat_capacity: Value | None = None  # J/(mol K) at 25 °C
    gas_heat_capacity_slope: float = 0.0  # J/(mol K²), the mean from 25 to 225 °C
    unifac_groups: Groups = ()
    dortmund_groups: Groups = ()
    groups_approximate: bool = False  # the groups are a stand-in's, not exactly this molecule's
    # They become notices on every result with this compound. Shipped tables and older files hold texts.
    cautions: tuple[str | Message, ...] = ()
    parts: tuple[Part, ...] = ()  # of a blend; their fractions add up to 1
    boiling_fraction: int = 0  # from 1 up, if this is only one fraction of the wide cut whose name it has
    stands_in_for: Literal["", "rest", "line"] = (
        ""  # it is tried in place of an unlisted rest or unknown line
    )

    def __post_init__(self) -> None:
        if not self.name.strip():
            raise InputError("A compound needs a name.")
        for field in _POSITIVE_FIELDS:
            entry = getattr(self, field)
            if entry is not None and not 0 < entry.value < 1e12:
                raise InputError(f"The {field.replace('_', ' ')} of {self.name} must be above zero.")
        if any(limit and limit.value > 1 for limit in (self.lfl, self.ufl)):
            raise InputError(f"A flammability limit of {self.name} is above 100 %.")
        if self.lfl and self.ufl and self.lfl.value >= self.ufl.value:
            raise InputError(f"The lower flammability limit of {self.name} must be below the upper one.")
        if (self.role == "blend") != bool(self.parts):
            raise InputError(f"{self.name} must have parts if, and only if, it is a blend.")
        fractions = [part.mass_fraction for part in self.parts]
        if fractions and (min(fractions) <= 0 or abs(sum(fractions) - 1) > 1e-6):
            raise InputError(f"The parts of {self.name} must be above zero and add up to 100 %.")
        if self.is_volatile and self.vapour_pressure is None:
            raise InputError(f"{self.name} needs a vapour pressure.")
        if (self.role == "flammable") != (self.flash_point is not None):
            raise InputError(f"{self.name} must have a flash point if, and only if, it is flammable.")
        if self.flash_point and not FLASH_POINT_LIMITS[0] <= self.flash_point.value <= FLASH_POINT_LIMITS[1]:
            low, high = map(format_temperature, FLASH_POINT_LIMITS)
            raise InputError(f"The flash point of {self.name} must be between {low} and {high}.")
        if any(count < 1 for _, count in self.unifac_groups + self.dortmund_groups):
            raise InputError(f"The UNIFAC group counts of {self.name} must be at least 1.")

    @property
    def is_volatile(self) -> bool:
        """Whether it takes part in the equilibrium of liquid and vapour."""
        return self.role in ("flammable", "non-flammable")

    @property
    def is_cut(self) -> bool:
        """Whether it is a mixture that is sold, and calculated, as one liquid, as white spirit is."""
        if not self.is_volatile:
            return False
        return self.origin in ("typical", "kind") or (self.origin == "user" and self.groups_approximate)

    @property
    def key(self) -> str:
        """What makes two entries the same substance."""
        key = self.cas or self.name.casefold()
        return f"{key}, fraction {self.boiling_fraction}" if self.boiling_fraction else key

    @property
    def atoms(self) -> dict[str, float]:
        """Atoms in a molecule, from a plain formula such as ``C2H6O`` (``C9.5H20`` for a cut)."""
        counts: dict[str, float] = {}
        for element, count in re.findall(r"([A-Z][a-z]?)(\d+\.?\d*)?", self.formula):
            counts[element] = counts.get(element, 0.0) + float(count or 1)
        return counts


def lowest_flash_point(compound: Compound) -> float:
    """In K, of the compound or of any of its parts. Infinite if none of them has one."""
    if compound.flash_point:
        return compound.flash_point.value
    return min((lowest_flash_point(part.compound) for part in compound.parts), default=math.inf)
