"""Ignition of a droplet in still air at 101.3 kPa (Kalinchak et al. 2024, equations 9 to 13).

The fuel's mass fraction falls off as Y = Y_surface r_droplet/r, and a flame would sit on the shell where
Y is stoichiometric. Forced ignition is of a droplet at its fire point in air as cold as itself;
self-ignition is of a boiling droplet in hot air. ``droplet_heat`` has the heat balance that decides both.

This is an illustration of thermal ignition, not a substitute for a measured autoignition temperature.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from flashpoint_gui.base.arrays import Array
from flashpoint_gui.base.combustion import OXYGEN_IN_AIR
from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.messages import Degrees, all_of
from flashpoint_gui.base.notices import Declaration, Notice, in_reading_order
from flashpoint_gui.compounds.compound import Compound
from flashpoint_gui.flammability.droplet_heat import HOTTEST, HeatBalance
from flashpoint_gui.flammability.droplet_kinetics import (
    ETHANOL_KINETICS,
    REFERENCE_DIAMETER,
    Kinetics,
    choose_kinetics,
)
from flashpoint_gui.flammability.droplet_surface import SurfaceState, SurfaceVapour, data_notices, vapour_of
from flashpoint_gui.flammability.stoichiometry import is_combustible
from flashpoint_gui.notices import about_droplet as about

__all__ = [
    "DIAMETER_RANGE",
    "ETHANOL_KINETICS",
    "DropletIgnition",
    "Kinetics",
    "Surface",
    "SurfaceState",
    "blend_ignition",
]

DIAMETER_RANGE = (1e-6, 1e-2)  # m

_POINTS = 300
_LEAST_OXYGEN = 1e-3  # mole fraction


class _Reasons(NamedTuple):
    """The notices that say why one kind of ignition has no temperature."""

    too_fast: Declaration
    lacks_heat: Declaration
    too_slow: Declaration


_NO_SELF_IGNITION = _Reasons(
    about.SELF_IGNITION_TOO_FAST, about.SELF_IGNITION_LACKS_HEAT, about.SELF_IGNITION_TOO_SLOW
)
_NO_FORCED_IGNITION = _Reasons(
    about.FORCED_IGNITION_TOO_FAST, about.FORCED_IGNITION_LACKS_HEAT, about.FORCED_IGNITION_TOO_SLOW
)


@dataclass(frozen=True, eq=False)
class Surface:
    """The droplet at one surface temperature."""

    temperature: float  # K
    mass_fraction: Array  # of fuel vapour, at each DropletIgnition.radius
    stoichiometric_mass_fraction: float
    shell_radius: float  # where the two are equal, in droplet radii
    heat_release: Array  # W/m², at each DropletIgnition.gas_temperature; it needs a logarithmic axis


@dataclass(frozen=True, eq=False)
class DropletIgnition:
    radius: Array  # r/r_droplet, from 1
    gas_temperature: Array  # K
    fire_point: Surface | None
    boiling: Surface
    cold_loss: Array | None  # W/m², to air at the fire point; NaN where the gas is no hotter than the air
    critical_loss: Array | None  # W/m², to air at self_ignition; NaN likewise
    forced_ignition: float | None  # K of the gas, where fire_point.heat_release crosses cold_loss
    self_ignition: float | None  # K of the air
    touching_temperature: float | None  # K of the gas, where boiling.heat_release touches critical_loss
    kinetics: Kinetics
    notices: tuple[Notice, ...]


def blend_ignition(
    compounds: Sequence[Compound],
    fire_point: SurfaceState | None,
    boiling: SurfaceState,
    *,
    kinetics: Kinetics | None = None,
    diameter: float = REFERENCE_DIAMETER,
    oxygen: float = OXYGEN_IN_AIR,
) -> DropletIgnition:
    """Vapour profiles, heat curves and ignition temperatures of a droplet of ``diameter`` (m).

    ``oxygen`` is the mole fraction in the surroundings, and ``fire_point`` is None for a liquid that has
    none there. Without ``kinetics``, ``choose_kinetics`` supplies them. Raises NothingBurnsError if nothing
    in the vapour burns, and InputError if a fuel has no formula or there are no kinetics to be had.
    """
    _check_oxygen(oxygen)
    if not DIAMETER_RANGE[0] <= diameter <= DIAMETER_RANGE[1]:
        raise InputError("The droplet's diameter must be between 0.001 and 10 mm.")
    hot = vapour_of(compounds, boiling, oxygen)
    cold = vapour_of(compounds, fire_point, oxygen) if fire_point else None
    vapours = [c for c, share in zip(compounds, boiling.vapour_fractions, strict=True) if share > 0]
    fuels = [compound for compound in vapours if is_combustible(compound)]
    notices = list(data_notices(vapours))
    if kinetics is None:
        kinetics, origin = choose_kinetics(fuels)
        notices += origin

    def balance(vapour: SurfaceVapour) -> HeatBalance:
        return HeatBalance(
            heat=max(vapour.heat, 0.0),
            oxygen=oxygen,
            diameter=diameter,
            pre_exponential=kinetics.pre_exponential,
            activation_energy=kinetics.activation_energy,
        )

    air = touching = None
    critical = balance(hot).self_ignition()
    if critical and balance(hot).accelerates(critical.air, hot.heat_per_oxygen):
        air, touching = critical
    forced = balance(cold).forced_ignition(cold.temperature) if cold else None
    if cold and forced and not balance(cold).accelerates(forced, cold.heat_per_oxygen):
        forced = None

    # The grids reach a little beyond everything that the plots mark.
    radius = np.geomspace(1.0, 1.5 * max(hot.shell_radius, 2.0), _POINTS)
    coldest = min((cold or hot).temperature, air or HOTTEST)
    gas = np.linspace(coldest, 1.1 * max(forced or 0.0, touching or 0.0, 2 * coldest), _POINTS)

    def surface(vapour: SurfaceVapour) -> Surface:
        return Surface(
            vapour.temperature,
            vapour.fuel_mass_fraction / radius,
            vapour.stoichiometric_mass_fraction,
            vapour.shell_radius,
            balance(vapour).release(gas),
        )

    def loss(surroundings: float) -> Array:
        return np.where(gas > surroundings, balance(hot).loss(gas, surroundings), np.nan)

    if air is None:
        notices.append(_no_threshold(_NO_SELF_IGNITION, balance(hot), hot.temperature))
    if cold is None:
        notices.append(about.NO_FIRE_POINT())
    elif forced is None:
        notices.append(_no_threshold(_NO_FORCED_IGNITION, balance(cold), cold.temperature))
    notices += _validity_notices(vapours, fuels, hot, air, oxygen)
    return DropletIgnition(
        radius=radius,
        gas_temperature=gas,
        fire_point=surface(cold) if cold else None,
        boiling=surface(hot),
        cold_loss=loss(cold.temperature) if cold else None,
        critical_loss=loss(air) if air else None,
        forced_ignition=forced,
        self_ignition=air,
        touching_temperature=touching,
        kinetics=kinetics,
        notices=in_reading_order(notices),
    )


def _check_oxygen(oxygen: float) -> None:
    if not _LEAST_OXYGEN <= oxygen <= 1:
        raise InputError("The oxygen content round the droplet must be between 0.1 and 100 vol %.")


def _no_threshold(reasons: _Reasons, balance: HeatBalance, air: float) -> Notice:
    # A reaction too fast to be balanced must not be reported as one too slow to ignite.
    gas = air + np.linspace(1.0, 100.0, 20)
    if (balance.release(gas) > balance.loss(gas, air)).all():
        return reasons.too_fast()
    if balance.heat == 0:
        return reasons.lacks_heat()
    return reasons.too_slow()


def _validity_notices(
    vapours: Sequence[Compound],
    fuels: Sequence[Compound],
    hot: SurfaceVapour,
    self_ignition: float | None,
    oxygen: float,
) -> Iterator[Notice]:
    yield about.NOT_CHECKED()
    if oxygen < OXYGEN_IN_AIR - 0.005:
        yield about.LOW_OXYGEN()
    if len(vapours) > 1:
        yield about.FRESH_BLEND()
    if self_ignition is None:
        return
    if self_ignition < hot.temperature:
        yield about.IGNITES_BELOW_BOILING()
    autoignition = {fuel.name: fuel.autoignition.value for fuel in fuels if fuel.autoignition}
    lowest = min(autoignition.values(), default=HOTTEST)
    if lowest < self_ignition - 1:
        names = all_of(name for name, kelvin in autoignition.items() if kelvin == lowest)
        yield about.AUTOIGNITION_IS_LOWER(names=names, temperature=Degrees(lowest))
