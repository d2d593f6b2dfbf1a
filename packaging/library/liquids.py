"""Finds the liquids in the tables, and puts each one's screened values together."""

from dataclasses import dataclass

import flash_points
import groups
import pressures
import properties
import tables
from corrections import load_corrections
from molecules import Molecule, find_molecule
from msgspec.structs import replace

from flashpoint_gui.compounds.compound import Compound, Value
from flashpoint_gui.compounds.vapour_pressure import VapourPressure

BOILING_RANGE = (288.15, 700.0)  # K; what boils below 15 °C is handled as a gas
HIGHEST_MELTING_POINT = 358.15  # K; takes in naphthalene
CONFLICT = 40.0  # K; with a published flash point so far above the estimate, the boiling point is in doubt

_REJECTED = ", rejected"
_HOT_CAUTION = "{} does not burn, but gives off toxic gases in a fire."


@dataclass(frozen=True)
class Liquid:
    molecule: Molecule
    fits: list[VapourPressure]
    boiling: Value
    melting: Value | None


def _candidate_numbers() -> set[str]:
    corrections = load_corrections()
    chosen = corrections.common | corrections.named
    numbers = set(chosen)
    for table in (tables.CRC, tables.LANDOLT, tables.PERRY_PRESSURE, tables.VDI, tables.IEC, tables.NFPA):
        numbers.update(tables.index(table))
    numbers.update(
        cas for cas in tables.index(tables.WIKIDATA) if tables.number(tables.WIKIDATA, cas, "T_flash")
    )
    # A second number of a compound is among its synonyms, and must not become an entry of its own.
    for names in chosen.values():
        numbers.difference_update(names)
    for correction in corrections.corrections.values():
        numbers.difference_update(correction.same_liquid_as)
    return {cas for cas in numbers if not corrections.of(cas).leave_out}


def find_liquids() -> list[Liquid]:
    """The best known first."""
    corrections = load_corrections()
    chosen = corrections.common | corrections.named
    liquids = []
    for cas in sorted(_candidate_numbers()):
        molecule = find_molecule(cas)
        if molecule is None:
            continue
        fits = pressures.published_fits(molecule)
        checkable = cas in chosen or bool(flash_points.published_values(molecule))
        boiling = pressures.boiling_point(molecule, fits, checkable)
        if boiling is None or not BOILING_RANGE[0] <= boiling.value <= BOILING_RANGE[1]:
            continue
        liquid = Liquid(molecule, fits, boiling, properties.melting_point(molecule, boiling.value))
        if cas in chosen or _is_well_founded(liquid):
            liquids.append(liquid)
    return sorted(liquids, key=lambda liquid: (liquid.molecule.cas not in chosen, -len(liquid.fits)))


def _is_well_founded(liquid: Liquid) -> bool:
    molecule = liquid.molecule
    if liquid.melting and liquid.melting.value > HIGHEST_MELTING_POINT:
        return False
    if flash_points.published_values(molecule):
        return True
    # A boiling point far from Joback's was taken under vacuum, or belongs to another structure.
    joback = molecule.number(tables.JOBACK, "Tb")
    if joback and not molecule.atoms["F"]:
        # His sum runs too high for large molecules.
        lowest = min(joback, 550 + 0.4 * (joback - 550)) - 70
        if not lowest < liquid.boiling.value < joback + 70:
            return False
    if liquid.melting is None and liquid.boiling.value > 570:
        return False  # more likely a solid than not
    known_as_liquid = liquid.melting is not None and bool(molecule.number(tables.CRC, "rho"))
    return bool(liquid.fits) or known_as_liquid


def _estimate_cautions(molecule: Molecule, name: str, estimate: Value, rejected: list[Value]) -> list[str]:
    cautions = []
    if molecule.halogens:
        cautions.append(f"The flash point of {name} is estimated, and halogens make that estimate less sure.")
    lowest = min(rejected, key=lambda value: value.value, default=estimate)
    if lowest.value < estimate.value:
        cautions.append(
            f"The flash point of {name} is estimated. {lowest.source.removesuffix(_REJECTED)} gives "
            f"{lowest.value - 273.15:.0f} °C, too low for the pure liquid's volatility, "
            "as an impure grade may be."
        )
    return cautions


class Assembler:
    def __init__(self, liquids: list[Liquid]) -> None:
        known = []
        for liquid in liquids:
            for fit in pressures.sound_fits(liquid.fits, liquid.boiling.value):
                if pressures.covers(fit, fit.temperature_at(pressures.LOW_PRESSURE)):
                    known.append((liquid.molecule, liquid.boiling.value, fit))
                    break
        self.curves = pressures.CurveEstimator(known)
        self.densities = properties.DensityEstimator([liquid.molecule for liquid in liquids])

    def curve(self, liquid: Liquid, flash_point: float | None = None) -> VapourPressure:
        """The curve that holds at the flash point or, while that is not known, near 1 kPa."""
        low = self.curves.low_temperature(liquid.molecule, liquid.boiling.value)
        needed = flash_point or low + 5
        # Vapour pressures are tabulated from the melting point up, and benzene flashes below its own.
        if liquid.melting:
            needed = max(needed, liquid.melting.value)
        return pressures.choose_curve(liquid.molecule, liquid.fits, liquid.boiling.value, low, needed)

    def referees(self, liquid: Liquid) -> flash_points.Referees:
        lfl, _ = properties.limits(liquid.molecule)
        return flash_points.referees(liquid.molecule, liquid.boiling.value, self.curve(liquid), lfl)

    def compound(self, liquid: Liquid, name: str) -> Compound | None:
        """None if nothing sound can be said about whether, and when, it flashes."""
        molecule, boiling = liquid.molecule, liquid.boiling.value
        correction = load_corrections().of(molecule.cas)
        cautions = [correction.caution] if correction.caution else []
        flash_point = None
        others: list[Value] = []
        if flash_points.cannot_burn(molecule):
            cautions = cautions or [_HOT_CAUTION.format(name[0].upper() + name[1:])]
        elif not correction.non_flammable:
            flash_point, others = self._flash_point(liquid)
            if flash_point is None:
                return None
            if flash_point.kind == "estimated":
                cautions += _estimate_cautions(molecule, name, flash_point, others)

        curve = self.curve(liquid, flash_point.value if flash_point else None)
        lfl, ufl = properties.limits(molecule)
        heat_capacity, slope = properties.gas_heat_capacity(molecule)
        unifac, unifac_exact = groups.assign(molecule, "unifac")
        dortmund, dortmund_exact = groups.assign(molecule, "dortmund")
        return Compound(
            name=name,
            cas=molecule.cas,
            formula=molecule.formula,
            role="flammable" if flash_point else "non-flammable",
            families=molecule.families,
            molar_mass=Value(molecule.molar_mass, "formula", "published"),
            vapour_pressure=curve,
            flash_point=flash_point,
            other_flash_points=tuple(others),
            boiling_point=liquid.boiling,
            melting_point=liquid.melting,
            density=self.densities.density(molecule),
            lfl=lfl,
            ufl=ufl,
            autoignition=properties.autoignition(molecule, flash_point),
            heat_of_combustion=properties.heat_of_combustion(molecule) if flash_point or lfl else None,
            heat_of_vaporisation=properties.heat_of_vaporisation(molecule, boiling, curve),
            gas_heat_capacity=heat_capacity,
            gas_heat_capacity_slope=round(slope, 4),
            # One flag serves both models, so a stand-in must not hide beside exact Dortmund groups.
            unifac_groups=unifac if unifac_exact or not dortmund_exact else (),
            dortmund_groups=dortmund,
            groups_approximate=not dortmund_exact,
            cautions=tuple(cautions),
        )

    def _flash_point(self, liquid: Liquid) -> tuple[Value | None, list[Value]]:
        check = self.referees(liquid)
        published = flash_points.published_values(liquid.molecule)
        credible = flash_points.credible_values(liquid.molecule, published, check)
        if not credible:
            estimate = flash_points.estimate(liquid.molecule, check)
            if estimate is None or any(value.value > estimate.value + CONFLICT for value in published):
                return None, []
            return estimate, [replace(value, source=value.source + _REJECTED) for value in published]
        chosen = flash_points.choose(credible, check)
        return chosen, [value for value in credible if value is not chosen]
