"""The rate constant of the reaction round a droplet, k = k0 exp(-E/(R T)), and where to get one."""

from collections.abc import Sequence

from msgspec import Struct

from flashpoint_gui.base.combustion import OXYGEN_IN_AIR
from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.messages import Degrees, listed, one_of
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.compounds.compound import ETHANOL_CAS, Compound
from flashpoint_gui.compounds.vapour_pressure import Kind
from flashpoint_gui.flammability.droplet_heat import HeatBalance
from flashpoint_gui.flammability.droplet_surface import SurfaceState, vapour_of
from flashpoint_gui.notices import about_droplet as about

REFERENCE_DIAMETER = 1e-3  # m


class Kinetics(Struct, frozen=True, forbid_unknown_fields=True):
    pre_exponential: float  # m/s
    activation_energy: float  # J/mol
    source: str = "entered by the user"
    kind: Kind = "user"

    def __post_init__(self) -> None:
        if not 1e-3 <= self.pre_exponential <= 1e20:
            raise InputError("The pre-exponential factor must be between 0.001 and 1e20 m/s.")
        if not 1e4 <= self.activation_energy <= 1e6:
            raise InputError("The activation energy must be between 10 and 1000 kJ/mol.")


ETHANOL_KINETICS = Kinetics(4e7, 141e3, "Kalinchak et al. 2024", "published")


def own_kinetics(compound: Compound) -> Kinetics | None:
    """Ethanol's built-in kinetics, or ones inferred from the autoignition temperature, or None.

    One temperature fixes one parameter: k0 stays ethanol's, and E is that with which a boiling 1 mm
    droplet self-ignites in air at the autoignition temperature. An estimated temperature is not used.
    """
    if compound.cas == ETHANOL_CAS:
        return ETHANOL_KINETICS
    autoignition = compound.autoignition
    if autoignition is None or autoignition.kind == "estimated":
        return None
    # Pure vapour has the same heat at any surface temperature, so the boiling point is not needed.
    vapour = vapour_of([compound], SurfaceState(autoignition.value, (1.0,)), OXYGEN_IN_AIR)
    energy = HeatBalance(
        heat=vapour.heat,
        oxygen=OXYGEN_IN_AIR,
        diameter=REFERENCE_DIAMETER,
        pre_exponential=ETHANOL_KINETICS.pre_exponential,
        activation_energy=ETHANOL_KINETICS.activation_energy,
    ).activation_energy_for(autoignition.value)
    if energy is None:
        return None
    return Kinetics(ETHANOL_KINETICS.pre_exponential, energy, "the autoignition temperature", "estimated")


def choose_kinetics(fuels: Sequence[Compound]) -> tuple[Kinetics, list[Notice]]:
    """The kinetics of the most easily ignited of ``fuels``, however little there is of it.

    All share one k0, so that is the one with the lowest activation energy. Raises InputError if none
    of them has kinetics.
    """
    found = [(fuel, own_kinetics(fuel)) for fuel in fuels]
    known = [(fuel, kinetics) for fuel, kinetics in found if kinetics]
    unknown = [fuel.name for fuel, kinetics in found if kinetics is None]
    if not known:
        raise InputError(
            f"There is no usable published autoignition temperature for {listed(unknown, 'or')}. "
            "Enter one, or enter the kinetics: a pre-exponential factor and an activation energy."
        )
    fuel, kinetics = min(known, key=lambda pair: pair[1].activation_energy)
    notices = [_origin_notice(fuel, kinetics)]
    if len(fuels) > 1:
        notices.append(about.KINETICS_OF_ONE_FUEL(name=fuel.name))
    if unknown:
        notices.append(about.KINETICS_INCOMPLETE(names=one_of(unknown)))
    return kinetics, notices


def _origin_notice(fuel: Compound, kinetics: Kinetics) -> Notice:
    if kinetics == ETHANOL_KINETICS:
        return about.ETHANOL_KINETICS()
    assert fuel.autoignition is not None
    energy, temperature = kinetics.activation_energy / 1000, Degrees(fuel.autoignition.value)
    return about.KINETICS_INFERRED(energy=energy, name=fuel.name, temperature=temperature)
