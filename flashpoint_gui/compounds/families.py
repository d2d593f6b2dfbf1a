"""Chemical families, each a homologous series of library compounds that lends its properties to a stranger.

A property at a given boiling point is read off between the series' members. The shape of the vapour
pressure curve is a straight-line fit over the whole series, which evens out the members' own errors.
"""

import math
from collections.abc import Callable, Mapping
from functools import cache
from typing import NamedTuple

import numpy as np

from flashpoint_gui.base.arrays import Array
from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.messages import listed
from flashpoint_gui.base.units import ATMOSPHERE
from flashpoint_gui.compounds.compound import Compound, Value
from flashpoint_gui.compounds.library import load_library
from flashpoint_gui.compounds.vapour_pressure import VapourPressure

UNKNOWN = "unknown"


class Family(NamedTuple):
    label: str
    tags: tuple[str, ...]  # for Compound.families
    members: str  # CAS numbers; molar mass must not fall as the boiling point rises


FAMILY_TABLE: Mapping[str, Family] = {
    "aliphatic": Family(  # n-alkanes
        "Aliphatic hydrocarbon",
        ("hydrocarbon",),
        "109-66-0 110-54-3 142-82-5 111-65-9 111-84-2 124-18-5 1120-21-4 112-40-3 629-50-5 629-59-4 "
        "629-62-9 544-76-3 593-45-3 112-95-8",
    ),
    "cycloaliphatic": Family(  # cyclopentane and alkylcyclohexanes
        "Cycloaliphatic (naphthenic) hydrocarbon",
        ("hydrocarbon",),
        "287-92-3 110-82-7 108-87-2 1678-91-7 1678-92-8 1678-93-9 1795-16-0",
    ),
    "aromatic": Family(  # alkylbenzenes
        "Aromatic hydrocarbon",
        ("hydrocarbon",),
        "71-43-2 108-88-3 108-38-3 95-63-6 104-51-8 1077-16-3 2189-60-8 104-72-3",
    ),
    "terpene": Family("Terpene hydrocarbon", ("hydrocarbon",), "80-56-8 127-91-3 5989-27-5"),
    "alcohol": Family(  # 1-alkanols
        "Alcohol",
        ("alcohol",),
        "67-56-1 64-17-5 71-23-8 71-36-3 71-41-0 111-27-3 111-70-6 111-87-5 112-30-1 112-53-8",
    ),
    "glycol": Family("Glycol", ("alcohol", "glycol"), "107-21-1 111-46-6 112-27-6"),
    "glycol-ether": Family(  # alkyl ethers of mono- and diethylene glycol
        "Glycol ether", ("alcohol", "ether"), "109-86-4 110-80-5 2807-30-9 111-76-2 111-90-0 112-34-5"
    ),
    "ether": Family("Ether", ("ether",), "60-29-7 111-43-3 142-96-1 693-65-2 112-58-3"),
    "ester": Family(  # alkyl acetates, then fatty acid methyl esters
        "Ester",
        ("ester",),
        "79-20-9 141-78-6 109-60-4 123-86-4 628-63-7 142-92-7 112-14-1 111-82-0 124-10-7",
    ),
    "ketone": Family(  # 2-alkanones
        "Ketone", ("ketone",), "67-64-1 78-93-3 107-87-9 591-78-6 110-43-0 111-13-7 821-55-6 112-12-9"
    ),
    "acid": Family(  # alkanoic acids
        "Carboxylic acid", ("acid",), "64-19-7 79-09-4 107-92-6 109-52-4 142-62-1 124-07-2 334-48-5"
    ),
    "amine": Family(  # 1-alkylamines
        "Amine", ("amine",), "107-10-8 109-73-9 110-58-7 111-26-2 111-86-4 2016-57-1"
    ),
    "chlorinated": Family(  # alpha,omega-dichloroalkanes
        "Chlorinated hydrocarbon", ("halogen",), "75-09-2 107-06-2 142-28-9 110-56-5 628-76-2"
    ),
    UNKNOWN: Family("Other or unknown", ("other",), ""),
}
FAMILIES: Mapping[str, str] = {name: family.label for name, family in FAMILY_TABLE.items()}

# Fractions of the boiling point at which the curves are compared. Flash points lie near the first.
_ANCHORS = np.array([0.70, 0.85])
_CURVE_RANGE = (0.55, 1.15)  # fractions of the boiling point between which an estimated curve holds


def family_named(name: str) -> Family:
    if name not in FAMILY_TABLE:
        raise InputError(f"'{name}' is not a chemical family. Choose {listed(FAMILIES, 'or')}.")
    return FAMILY_TABLE[name]


Reader = Callable[[Compound], Value | float | None]  # takes one property from a member


class Series:
    """The members of one family, in order of boiling point. Temperatures are in K, masses in kg/mol."""

    def __init__(self, members: list[Compound]) -> None:
        curves = {member: member.vapour_pressure for member in members if member.vapour_pressure}
        boils_at = {member: curve.temperature_at() for member, curve in curves.items()}
        self.members = sorted(curves, key=lambda member: boils_at[member])
        self.boiling_points = np.array([boils_at[member] for member in self.members])
        self._molar_masses = np.array([member.molar_mass.value for member in self.members])
        # The depth of a curve is ln(1 atm / P). At each anchor it is fitted as a line in the boiling point.
        depths = [
            math.log(ATMOSPHERE) - curves[member].ln_pressure(_ANCHORS * boils_at[member])
            for member in self.members
        ]
        self._depth_slopes, self._depth_intercepts = np.polyfit(self.boiling_points, depths, 1)

    def molar_mass(self, boiling_point: float) -> float:
        """Interpolated in ln M against ln Tb.

        Above the series it follows the power law of the last three members. Below, it is the first's.
        """
        ln_points, ln_masses = np.log(self.boiling_points), np.log(self._molar_masses)
        ln_point = math.log(boiling_point)
        if ln_point <= ln_points[-1]:
            return math.exp(np.interp(ln_point, ln_points, ln_masses))
        power = (ln_masses[-1] - ln_masses[-3]) / (ln_points[-1] - ln_points[-3])
        return math.exp(ln_masses[-1] + power * (ln_point - ln_points[-1]))

    def flash_point(self, boiling_point: float) -> float:
        """Interpolated in the boiling point. Beyond the series, Tfp / Tb stays that of the last member."""
        points, ratios = [], []
        for point, member in zip(self.boiling_points, self.members, strict=True):
            if member.flash_point:
                points.append(point)
                ratios.append(member.flash_point.value / point)
        return boiling_point * float(np.interp(boiling_point, points, ratios))

    def stand_in(self, molar_mass: float) -> Compound:
        """The member nearest in size, of those that have groups."""
        grouped = [member for member in self.members if member.unifac_groups and member.dortmund_groups]
        return min(grouped, key=lambda member: abs(member.molar_mass.value - molar_mass))

    def at(self, molar_mass: float, read: Reader) -> float | None:
        """A property that does not grow with the size of the molecule, such as density."""
        masses, values = self._known(read)
        if not values.size:
            return None
        return float(np.interp(molar_mass, masses, values))

    def per_mole(self, molar_mass: float, read: Reader) -> float | None:
        """A property that grows with the molecule, such as a molar heat. It is interpolated per kilogram."""
        masses, values = self._known(read)
        if not values.size:
            return None
        return molar_mass * float(np.interp(molar_mass, masses, values / masses))

    def atoms(self, molar_mass: float) -> dict[str, float]:
        """The atoms of a mean molecule of this mass. The counts need not be whole."""
        counts = {}
        for element in self.members[-1].atoms:
            in_members = np.array([member.atoms.get(element, 0.0) for member in self.members])
            per_kilogram = np.interp(molar_mass, self._molar_masses, in_members / self._molar_masses)
            counts[element] = molar_mass * float(per_kilogram)
        return counts

    def vapour_pressure(self, boiling_point: float, source: str = "") -> VapourPressure:
        """The curve ln P = A - B/(T + C), in Pa, through the boiling point and the series' two anchors.

        By that equation, (Tb - T) / ln(1 atm / P) = (T + C)(Tb + C) / B. This is a straight line in T, so
        the two anchors give B and C. The curve is taken to hold from 0.55 Tb to 1.15 Tb.
        """
        within_series = float(np.clip(boiling_point, self.boiling_points[0], self.boiling_points[-1]))
        depths = self._depth_slopes * within_series + self._depth_intercepts
        temperatures = _ANCHORS * boiling_point
        line = (boiling_point - temperatures) / depths
        slope = float((line[1] - line[0]) / (temperatures[1] - temperatures[0]))
        c = float(line[0] / slope - temperatures[0])
        b = (boiling_point + c) / slope
        a = math.log(ATMOSPHERE) + 1 / slope
        coldest, hottest = (share * boiling_point for share in _CURVE_RANGE)
        return VapourPressure("antoine", (a, b, c), coldest, hottest, source, "estimated")

    def _known(self, read: Reader) -> tuple[Array, Array]:
        """The molar masses of the members that have a property, and their values of it."""
        masses, values = [], []
        for member in self.members:
            value = read(member)
            if value is not None:
                masses.append(member.molar_mass.value)
                values.append(value.value if isinstance(value, Value) else value)
        return np.array(masses), np.array(values)


@cache
def series_of(family: str) -> Series:
    """The series of any family but the unknown one, which has no members."""
    wanted = set(family_named(family).members.split())
    return Series([entry.compound for entry in load_library().entries if entry.compound.cas in wanted])
