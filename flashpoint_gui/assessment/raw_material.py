"""A whole mixture as one ingredient of other mixtures: a premix, or a product that is bought in."""

import numpy as np
from msgspec.structs import replace

from flashpoint_gui.assessment.assess import assess
from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.messages import Degrees
from flashpoint_gui.compounds.blends import blend_of
from flashpoint_gui.compounds.compound import FLASH_POINT_LIMITS, Compound, Value, lowest_flash_point
from flashpoint_gui.compounds.custom import LONGEST_NAME
from flashpoint_gui.compounds.names import tidy
from flashpoint_gui.compounds.recipes import DataSheetRecipe, PremixRecipe
from flashpoint_gui.compounds.user_compounds import UserCompound
from flashpoint_gui.notices import about_products
from flashpoint_gui.prediction.makeup import Makeup
from flashpoint_gui.prediction.predictor import Predictor, System
from flashpoint_gui.scenario.assumptions import at_grade, is_unknown_rest
from flashpoint_gui.scenario.composition import column, convert
from flashpoint_gui.scenario.evidence import own_statement
from flashpoint_gui.scenario.ranges import Ranges
from flashpoint_gui.scenario.scenario import Scenario

Parts = list[tuple[Compound, float]]

_MOST_SHIFTS = 12
_CLOSE_ENOUGH = 0.005  # K
_BELOW_BOILING = 5.0  # K; no pure flash point is moved nearer than this to its boiling point
_BOILING_OVER_FLASH = (
    1.38  # in K, roughly, of hydrocarbons; an estimate for a sheet that gives no boiling point
)


def raw_material(scenario: Scenario, name: str) -> UserCompound:
    """Where the mixture has ranges, it is kept as rich as they allow in what flashes lowest.

    Where its data sheet states a closed-cup flash point, the material alone gives exactly that.
    """
    name = tidy(name)[:LONGEST_NAME].strip()
    if not name:
        raise InputError("A raw material needs a name.")
    if not scenario.components:
        raise InputError("The mixture is empty. Add a compound.")
    parts, stated = _richest_parts(scenario, name), own_statement(scenario)
    # A lower bound is taken as the value, which is on the safe side. An upper bound gives no value.
    if stated.flash_point is None or stated.bound == "<" or stated.cup == "open":
        return _premix(blend_of(name, parts, "user"))

    anchored = _anchored(parts, stated.flash_point, name)
    if anchored is None:
        boiling_point = stated.boiling_point or _BOILING_OVER_FLASH * stated.flash_point
        boiling_point = max(boiling_point, stated.flash_point + _BELOW_BOILING)
        return UserCompound.of(DataSheetRecipe(name, stated.flash_point, boiling_point, None, "unknown"))
    material = blend_of(name, anchored, "user")
    if assess(scenario).supplier_check in ("too mild a class", "too high"):
        caution = about_products.RAW_MATERIAL_DOUBTED(name=name, stated=Degrees(stated.flash_point))
        material = replace(material, cautions=(caution,))
    return _premix(material)


def _premix(blend: Compound) -> UserCompound:
    return UserCompound(blend, PremixRecipe(blend.name, blend.parts))


def _richest_parts(scenario: Scenario, name: str) -> Parts:
    scenario = at_grade(scenario, "lowest")
    ranges = Ranges.of_lines(scenario.components)
    flash_points = np.minimum([lowest_flash_point(compound) for compound in scenario.compounds], 1e6)
    amounts = ranges.amounts(ranges.corners(np.array(ranges.shares) @ flash_points[:, None]))
    masses = convert(scenario.compounds, amounts, scenario.basis, "mass")[:, 0].tolist()
    compounds = [
        replace(line.compound, name=f"unlisted rest of {name}") if is_unknown_rest(line) else line.compound
        for line in scenario.components
    ]
    return [(compound, mass) for compound, mass in zip(compounds, masses, strict=True) if mass > 0]


def _anchored(parts: Parts, stated: float, name: str) -> Parts | None:
    """The parts with all their flash points moved by one amount, so that together they give ``stated``.

    None if no such amount is found, as when nothing in the product is known to flash.
    """
    makeup = Makeup([compound for compound, _ in parts])
    masses = makeup.substance_percent(column([mass for _, mass in parts]))
    shift = 0.0
    for _ in range(_MOST_SHIFTS):
        shifted = tuple(_shifted(substance, shift, name) for substance in makeup.substances)
        found = Predictor(System(shifted)).predict(masses, "mass").flash_point[0]
        if not np.isfinite(found):
            return None
        if abs(found - stated) < _CLOSE_ENOUGH:
            return list(zip(shifted, masses[:, 0].tolist(), strict=True))
        shift += stated - found
    return None


def _shifted(substance: Compound, shift: float, material: str) -> Compound:
    """Under a name of its own, so that the same substance elsewhere in a mixture keeps its flash point."""
    if substance.flash_point is None:
        return substance
    highest = FLASH_POINT_LIMITS[1]
    if substance.boiling_point:
        highest = min(
            highest, max(substance.boiling_point.value - _BELOW_BOILING, substance.flash_point.value)
        )
    kelvin = float(np.clip(substance.flash_point.value + shift, FLASH_POINT_LIMITS[0], highest))
    return replace(
        substance,
        name=f"{substance.name} in {material}",
        cas="",
        flash_point=Value(kelvin, f"Adjusted to the flash point that is stated for {material}", "user"),
        other_flash_points=(),
    )
