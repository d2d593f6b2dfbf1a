"""The gas at a droplet's surface: how much fuel it holds, and the heat that the fuel gives."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from flashpoint_gui.base.arrays import Array
from flashpoint_gui.base.errors import InputError, NothingBurnsError
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.base.units import GAS_CONSTANT
from flashpoint_gui.compounds.compound import Compound
from flashpoint_gui.flammability.droplet_heat import air_molar_mass
from flashpoint_gui.flammability.stoichiometry import is_combustible, net_heat_of_combustion, oxygen_demand
from flashpoint_gui.notices import about_droplet as about

_SUM_TOLERANCE = 1e-3  # a solver's bubble point does not make the fractions sum to exactly 1


@dataclass(frozen=True, eq=False)
class SurfaceState:
    """The liquid's temperature, and each compound's partial pressure over the total. The rest is air."""

    temperature: float  # K
    vapour_fractions: Sequence[float] | Array  # they sum to 1 at the bubble point


@dataclass(frozen=True)
class SurfaceVapour:
    temperature: float  # K
    fuel_mass_fraction: float
    stoichiometric_mass_fraction: float
    heat: float  # J for each kg of surface gas: burning its fuel, less evaporating all its vapours
    heat_per_oxygen: float  # J/mol O2

    @property
    def shell_radius(self) -> float:
        """In droplet radii. For a boiling pure liquid it is 1 + M_air nu/(M x_O2)."""
        return self.fuel_mass_fraction / self.stoichiometric_mass_fraction


def vapour_of(compounds: Sequence[Compound], state: SurfaceState, oxygen: float) -> SurfaceVapour:
    """Mass fractions by Kalinchak et al. 2024, equations 12 and 13, for any number of vapours.

    Y_fuel = m_fuel/(m_vapour + M_air (1 - sum p_i)),    Y_st = m_fuel/(m_vapour + M_air sum(nu_i p_i)/x_O2)

    p_i is the mole fraction of vapour i at the surface, and nu_i the moles of O2 that burn one mole of it.
    m_fuel and m_vapour are the sums of p_i M_i, in kg/mol, over the fuels and over all vapours. x_O2 is
    ``oxygen``, the mole fraction in the surroundings. It holds up to the boiling point, at 101.3 kPa.
    """
    fractions = [float(fraction) for fraction in state.vapour_fractions]
    if not (all(fraction >= 0 for fraction in fractions) and sum(fractions) < 1 + _SUM_TOLERANCE):
        raise ValueError("vapour_fractions must be mole fractions that sum to at most 1")
    if not 0 < state.temperature < math.inf:
        raise ValueError("the surface temperature must be in kelvin")
    vapour_mass = fuel_mass = demand = burning = evaporating = 0.0
    for compound, fraction in zip(compounds, fractions, strict=True):
        if fraction == 0:
            continue
        vapour_mass += fraction * compound.molar_mass.value
        evaporating += fraction * _heat_of_vaporisation(compound)
        if is_combustible(compound):
            needs, heat = oxygen_demand(compound), net_heat_of_combustion(compound)
            if needs is None:
                raise InputError(f"The droplet model needs a plain formula for {compound.name}, like C2H6O.")
            if needs == 0 or heat is None:
                raise InputError(f"{compound.name} burns without air, which the droplet model cannot cover.")
            fuel_mass += fraction * compound.molar_mass.value
            demand += fraction * needs
            burning += fraction * heat.value
    if fuel_mass == 0:
        raise NothingBurnsError("Nothing in this liquid's vapour burns, so its droplets do not ignite.")
    air = air_molar_mass(oxygen)
    gas_mass = vapour_mass + air * max(1 - sum(fractions), 0.0)
    return SurfaceVapour(
        temperature=state.temperature,
        fuel_mass_fraction=fuel_mass / gas_mass,
        stoichiometric_mass_fraction=fuel_mass / (vapour_mass + air * demand / oxygen),
        heat=(burning - evaporating) / gas_mass,
        heat_per_oxygen=burning / demand,
    )


def data_notices(vapours: Sequence[Compound]) -> Iterator[Notice]:
    """What ``vapour_of`` has to estimate for these compounds."""
    for compound in vapours:
        heat = net_heat_of_combustion(compound) if is_combustible(compound) else None
        if heat and heat.kind == "estimated":
            source = heat.source if compound.heat_of_combustion else about.THORNTONS_RULE()
            yield about.HEAT_OF_COMBUSTION_ESTIMATED(name=compound.name, source=source)
        if compound.heat_of_vaporisation is None:
            yield about.HEAT_OF_VAPORISATION_ESTIMATED(name=compound.name)


def _heat_of_vaporisation(compound: Compound) -> float:
    """J/mol at the boiling point: the compound's own, else by Clausius-Clapeyron."""
    if compound.heat_of_vaporisation:
        return compound.heat_of_vaporisation.value
    curve = compound.vapour_pressure
    if curve is None or math.isnan(boiling := curve.temperature_at()):
        raise InputError(f"The droplet model needs the heat of vaporisation of {compound.name}.")
    return GAS_CONSTANT * boiling**2 * math.log(curve.pressure(boiling + 0.5) / curve.pressure(boiling - 0.5))
