"""The fuels that the rules name, alone and blended."""

from flashpoint_gui.compounds.compound import Compound
from flashpoint_gui.rules.liquid import TECHNICALLY_PURE, Liquid, is_ethanol
from flashpoint_gui.rules.listed import harmonised_entry, transport_entry

DIESEL, PETROL, KEROSENE, PETROL_WITH_ETHANOL = "1202", "1203", "1223", "3475"  # UN numbers

_MOST_ETHANOL_IN_PETROL = 10.0  # vol %; UN 1203
_BIODIESEL_CAS = "67762-38-3"


def fuel_of(compound: Compound | None) -> str:
    """Return ``DIESEL``, ``PETROL``, ``KEROSENE`` or ""."""
    entry = transport_entry(compound) if compound else None
    return entry.un_number if entry and entry.un_number in (DIESEL, PETROL, KEROSENE) else ""


def is_petroleum(compound: Compound) -> bool:
    """Whether it is a cut of hydrocarbons that may count as a naphtha, kerosene or gas oil.

    Xylene is a substance of its own, and the terpenes, (C5H8)n, come from plants.
    """
    if not compound.is_cut or compound.families != ("hydrocarbon",) or harmonised_entry(compound):
        return bool(fuel_of(compound))
    atoms = compound.atoms
    return not atoms or 5 * atoms.get("H", 0.0) != 8 * atoms.get("C", 0.0)


def is_part_of_petrol(compound: Compound) -> bool:
    return fuel_of(compound) == PETROL or is_ethanol(compound)


def is_petrol(liquid: Liquid) -> bool:
    """Whether it is petrol, alone or with ethanol. Ethanol that holds only a trace of petrol is not."""
    return (
        liquid.mass_percent(is_part_of_petrol) >= TECHNICALLY_PURE
        and liquid.mass_percent(is_ethanol) < TECHNICALLY_PURE
        and any(fuel_of(compound) == PETROL for compound, _ in liquid.ingredients)
    )


def petrol_number(liquid: Liquid) -> str:
    """Return the UN number of a petrol, which follows from its share of ethanol."""
    return PETROL if liquid.volume_percent(is_ethanol) <= _MOST_ETHANOL_IN_PETROL else PETROL_WITH_ETHANOL


def is_fuel(liquid: Liquid) -> bool:
    """Whether it is a petroleum fuel, or a blend of those with each other, with ethanol or with biodiesel."""
    petroleum = liquid.mass_percent(lambda compound: bool(fuel_of(compound)))
    renewable = liquid.mass_percent(lambda compound: is_ethanol(compound) or compound.cas == _BIODIESEL_CAS)
    return petroleum > 0 and renewable < TECHNICALLY_PURE <= round(petroleum + renewable, 6)
