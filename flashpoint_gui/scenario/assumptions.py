"""What a mixture's open points may turn out to be: its grades, its unknown lines and its unlisted rest."""

from functools import cache
from typing import Literal, NamedTuple, get_args

from msgspec.structs import replace

from flashpoint_gui.base.units import to_kelvin
from flashpoint_gui.compounds.blends import blend_of
from flashpoint_gui.compounds.compound import Compound, Value, lowest_flash_point
from flashpoint_gui.scenario.edits import with_updated_compound
from flashpoint_gui.scenario.product import Hazard
from flashpoint_gui.scenario.rest import UNKNOWN_REST, library_compound, rest_compound
from flashpoint_gui.scenario.scenario import Component, Scenario

Grade = Literal["lowest", "typical", "highest"]
GRADES: tuple[Grade, ...] = ("lowest", "typical", "highest")

RestStandIn = Literal["non-volatile", "water", "heavy-liquid"]
REST_STAND_INS: tuple[RestStandIn, ...] = get_args(RestStandIn)  # in the order of ``with_each_rest``

_HEAVY_LIQUID = "84-66-2"  # diethyl phthalate, which is neither oily nor watery


class _StandIn(NamedTuple):
    cas: str
    flash_point: float | None = None  # °C, where the limit of the hazard class replaces the compound's own


# An unknown line is bounded by its hazard statement. Alkanes stand in for it, as they flash most readily
# out of water and other polar liquids. Each row runs from the lowest flash point to the highest.
_STAND_INS: dict[Hazard, tuple[_StandIn, _StandIn, _StandIn]] = {
    "H224": (_StandIn("78-78-4"), _StandIn("78-78-4"), _StandIn("78-78-4")),  # isopentane
    "H225": (_StandIn("110-54-3"), _StandIn("142-82-5"), _StandIn("111-65-9")),  # hexane to octane
    "H226": (_StandIn("111-84-2", 23.0), _StandIn("124-18-5"), _StandIn("1120-21-4", 60.0)),  # C9 to C11
    "H227": (_StandIn("1120-21-4", 60.1), _StandIn("112-40-3"), _StandIn("629-59-4", 93.0)),  # C11 to C14
}


def is_open(scenario: Scenario) -> bool:
    """Whether the mixture may be more than one blend."""
    return any(
        component.range or is_unknown_rest(component) or alternatives(component)
        for component in scenario.components
    )


def has_open_grades(scenario: Scenario) -> bool:
    return any(alternatives(component) for component in scenario.components)


def is_unknown_rest(component: Component) -> bool:
    return component.original.key == UNKNOWN_REST.key


def bounding_hazard(component: Component) -> Hazard:
    """The severest flammability statement that the data sheet gives for an unknown line, or ""."""
    if component.original.role != "unknown":
        return ""
    stated = [source.line.hazard for source in component.sources if source.line.hazard in _STAND_INS]
    return min(stated, default="")


def alternatives(component: Component) -> dict[Grade, Compound]:
    """What the line may be. Empty if it is settled, or if nothing bounds it."""
    if component.grade_is_open:
        ranked = sorted(component.grades, key=lowest_flash_point)
        return {"lowest": ranked[0], "typical": component.original, "highest": ranked[-1]}
    if hazard := bounding_hazard(component):
        name = component.original.name
        return {
            grade: _stand_in(name, alkane) for grade, alkane in zip(GRADES, _STAND_INS[hazard], strict=True)
        }
    return {}


def at_grade(scenario: Scenario, grade: Grade) -> Scenario:
    """The mixture with every line that has alternatives taken at this grade."""
    for component in scenario.components:
        if options := alternatives(component):
            scenario = _taken_as(scenario, component.original, options[grade])
    return scenario


def readings_left_out(scenario: Scenario) -> list[tuple[int, Compound]]:
    """The lines that may be a liquid or may be left out of the calculation, each with the second reading."""
    highest = [alternatives(component).get("highest") for component in scenario.components]
    return [
        (index, compound)
        for index, compound in enumerate(highest)
        if compound and not compound.is_volatile and not compound.parts
    ]


def with_reading(scenario: Scenario, index: int, compound: Compound) -> Scenario:
    return _taken_as(scenario, scenario.components[index].original, compound)


def with_each_rest(scenario: Scenario) -> list[Scenario]:
    """The mixture with its unknown rest as a non-volatile, as water and as a heavy liquid."""
    rest = next((component for component in scenario.components if is_unknown_rest(component)), None)
    if rest is None:
        return [scenario]
    return [_taken_as(scenario, rest.original, compound) for compound in _possible_rests()]


def _taken_as(scenario: Scenario, old: Compound, new: Compound) -> Scenario:
    if new.key != old.key and new.key in scenario.keys:
        # Another line is that compound already. As a blend of one part, this line keeps a name of its own.
        new = blend_of(f"{old.name}, taken as {new.name}", [(new, 1.0)], "kind")
    return with_updated_compound(scenario, old, new)


@cache
def _possible_rests() -> tuple[Compound, ...]:
    name = UNKNOWN_REST.name
    # The heavy liquid only dilutes. With a flash point of its own, it would lend that to the product.
    heavy_liquid = replace(
        _stand_in(f"{name} (as a heavy liquid)", _StandIn(_HEAVY_LIQUID)),
        role="non-flammable",
        flash_point=None,
        lfl=None,
        ufl=None,
        autoignition=None,
    )
    stand_ins = (
        replace(rest_compound("non-volatile"), name=f"{name} (as a non-volatile)"),
        blend_of(f"{name} (as water)", [(rest_compound("water"), 1.0)], "kind"),
        heavy_liquid,
    )
    return tuple(replace(compound, stands_in_for="rest") for compound in stand_ins)


def _stand_in(name: str, model: _StandIn) -> Compound:
    compound = library_compound(model.cas)
    assert compound.flash_point is not None
    kelvin = compound.flash_point.value if model.flash_point is None else to_kelvin(model.flash_point)
    return replace(
        compound,
        name=name,
        cas="",
        origin="kind",
        flash_point=Value(kelvin, f"A stand-in, modelled on {compound.name}", "estimated"),
        other_flash_points=(),
        melting_point=None,
        groups_approximate=True,
        cautions=(),
        stands_in_for="line",
    )
