"""A product's lines as they were written, each with what it was taken as."""

from math import isclose
from typing import Literal, NamedTuple

from flashpoint_gui.assessment.result import Assessment
from flashpoint_gui.compounds.compound import Compound
from flashpoint_gui.compounds.recognition import Tier, recognised
from flashpoint_gui.files.compound_facts import facts
from flashpoint_gui.scenario.assumptions import bounding_hazard, is_unknown_rest
from flashpoint_gui.scenario.from_lines import listed_lines
from flashpoint_gui.scenario.line_edits import rest_of
from flashpoint_gui.scenario.product import Line
from flashpoint_gui.scenario.scenario import Component, Scenario, Source


class WrittenLine(NamedTuple):
    position: int
    name: str
    number: str  # CAS, or else EC
    amount: str  # "" where a data sheet gives none
    taken_as: Compound | None  # None where it is not known
    tier: Tier
    hazard: str  # the statement that bounds a line that is not known
    grade_is_open: bool
    assessed_amount: str  # "" where that is the written one
    flash_point: str  # of what it was taken as
    has_own_flash_point: bool  # the user replaced it
    importance: tuple[float, float]  # its share of the flash, then its amount


class Rest(NamedTuple):
    """What makes up the part that no line gives an amount for."""

    name: str  # "" where it is not known
    said_by: Literal["nobody", "source", "assessor"]


class BlendLine(NamedTuple):
    """One component of the blend that was calculated."""

    name: str
    percent: float
    of_flash: float  # its share of the flash, from 0 to 1


def written_lines(result: Assessment) -> list[WrittenLine]:
    """Return the lines of the source in their order, and then those that were added to them."""
    scenario = result.scenario
    added = [each for each in scenario.components if not each.sources and not each.rest]
    lines = [*listed_lines(scenario), *((_as_source(each), each) for each in added)]
    return [_written(place, source, component, result) for place, (source, component) in enumerate(lines)]


def rest_line(scenario: Scenario) -> Rest | None:
    rest = next((each for each in scenario.components if each.rest), None)
    if rest is None:
        return None
    if is_unknown_rest(rest):
        return Rest("", "nobody")
    kind = rest_of(scenario)
    is_written = kind == scenario.stated.rest or any(source.line.rest for source in rest.sources)
    is_on_sheet = scenario.stated.lists_hazards and is_written
    return Rest(
        kind if isinstance(kind, str) else rest.original.name, "source" if is_on_sheet else "assessor"
    )


def blend_lines(result: Assessment) -> list[BlendLine]:
    shares = {share.key: share.of_flash for share in result.vapour_shares}
    return [
        BlendLine(each.compound.name, each.amount, shares.get(each.compound.key, 0.0))
        for each in result.blend.components
    ]


def _as_source(component: Component) -> Source:
    compound = component.original
    low, high = component.range or (float(f"{component.amount:.4g}"),) * 2
    return Source(
        0, Line(name=compound.name, cas=compound.cas, low=low, high=high), recognised(compound).tier
    )


def _written(position: int, source: Source, component: Component, result: Assessment) -> WrittenLine:
    scenario, line = result.scenario, source.line
    index, is_of_sheet = scenario.components.index(component), scenario.stated.lists_hazards
    is_known = component.compound.role != "unknown"
    compound = result.blend.compounds[index] if is_known else None
    assessed, in_blend = _assessed_amount(component), blend_lines(result)[index]
    amount = line.amount_text
    if is_of_sheet and not line.rest and (line.low, line.high) == (0, 100):
        amount = ""
    elif assessed and not is_of_sheet and line.low == line.high:
        amount = f"{line.low:g}"  # a recipe may be in parts
    return WrittenLine(
        position=position,
        name=line.name,
        number=line.cas or line.ec or ("" if is_of_sheet else component.original.cas),
        amount=amount,
        taken_as=compound,
        tier=source.tier,
        hazard=bounding_hazard(component),
        grade_is_open=component.grade_is_open,
        assessed_amount=assessed,
        flash_point=_flash_point(compound, scenario) if compound else "",
        has_own_flash_point="flash_point" in dict(component.replaced),
        importance=(round(in_blend.of_flash, 2), in_blend.percent),
    )


def _assessed_amount(component: Component) -> str:
    """Return the component's amount, or "" if it is what its lines add up to."""
    if component.rest or not component.sources:
        return ""
    low = sum(source.line.low for source in component.sources)
    high = min(100.0, sum(source.line.high for source in component.sources))
    now = component.range or (component.amount, component.amount)
    if isclose(low, now[0], rel_tol=1e-3) and isclose(high, now[1], rel_tol=1e-3):
        return ""
    return component.range_text or f"{component.amount:.4g}"


def _flash_point(compound: Compound, scenario: Scenario) -> str:
    return next(
        (fact.marked_value for fact in facts(compound, scenario.unit) if fact.key == "flash_point"), ""
    )
