"""When the notices about a product's ranges, grades, rest and unknown lines apply."""

from collections.abc import Iterator

import numpy as np

from flashpoint_gui.assessment.ingredient_notices import unknown_notice
from flashpoint_gui.assessment.placed_notices import UNKNOWN_MATTERS
from flashpoint_gui.base.arrays import Array
from flashpoint_gui.base.messages import Message, Value, all_of
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.compounds.compound import Compound, lowest_flash_point
from flashpoint_gui.notices import about_ingredients, terms, verdict_phrases
from flashpoint_gui.notices import about_products as about
from flashpoint_gui.prediction.predictor import predictor_for
from flashpoint_gui.rules.worst_case import WorstBlends
from flashpoint_gui.scenario.assumptions import (
    alternatives,
    bounding_hazard,
    is_unknown_rest,
)
from flashpoint_gui.scenario.from_lines import WELL_UNDER_100
from flashpoint_gui.scenario.ranges import Ranges, balance_of
from flashpoint_gui.scenario.scenario import Scenario

_SURELY_A_REST = 1.0  # %
_MOVED_FAR = 0.25  # of the entered amount
_ROUNDING = 1e-3  # %
_MOST_NAMED = 6


def reading_notices(scenario: Scenario) -> Iterator[Notice]:
    """What was dropped, guessed or doubted when the mixture was read."""
    yield from scenario.remarks
    if scenario.total < WELL_UNDER_100:
        yield about.AMOUNTS_SCALED(total=scenario.total)
    elif scenario.total > 200 - WELL_UNDER_100:
        yield about.AMOUNTS_SCALED_DOWN(total=scenario.total)
    for component in scenario.components:
        for source in component.sources:
            yield from source.line.doubts
            yield from source.notices
        if len(component.sources) > 1:
            yield about.LINES_MERGED(name=component.original.name)


def may_hold_unknown(scenario: Scenario) -> bool:
    """Whether some blend within the ranges has so much that cannot be calculated that it matters."""
    makeup = predictor_for(scenario).makeup
    missing = np.array([compound.role in ("unknown", "dissolved-gas") for compound in makeup.substances])
    share_of_lines = missing @ makeup.substance_percent(np.eye(len(makeup.lines))) / 100
    return _most_of(scenario, share_of_lines) >= UNKNOWN_MATTERS


def open_point_notices(scenario: Scenario) -> Iterator[Notice]:
    yield from _of_unknown_lines(scenario)
    yield from _of_rest(scenario)
    open_grades = []
    for component in scenario.components:
        if options := alternatives(component):
            low, high = (_flash_point(scenario, options[grade]) for grade in ("lowest", "highest"))
            if hazard := bounding_hazard(component):
                yield about_ingredients.UNKNOWN_BOUNDED(
                    name=component.original.name, hazard=hazard, low=low, high=high
                )
            else:
                open_grades.append(about.GRADE_RANGE(name=component.written_name, low=low, high=high))
    if open_grades:
        yield about.GRADE_OPEN(names=all_of(open_grades))


def _flash_point(scenario: Scenario, compound: Compound) -> Value:
    kelvin = lowest_flash_point(compound)
    return scenario.temperature(kelvin) if np.isfinite(kelvin) else verdict_phrases.NO_FLASH_POINT()


def worst_case_notices(
    scenario: Scenario, worst: WorstBlends, flash_point: float | None, *, is_of_product: bool
) -> Iterator[Notice]:
    """``is_of_product`` is False where the flash point is that of a stand-in, or of no liquid."""
    blend = worst.lowest_flash
    if flash_point is None:
        yield about.NO_BLEND_FLASHES()
    elif not is_of_product:
        yield about.WORST_BLEND(composition=composition_of(blend))
    else:
        declaration = about.WORST_CASE_INSIDE if worst.is_inside else about.WORST_CASE
        yield declaration(flash_point=blend.temperature(flash_point), composition=composition_of(blend))
    if worst.some_unsolved:
        yield about.SOME_BLENDS_UNSOLVED()

    outside = [
        component.original.name
        for component in scenario.components
        if component.range
        and not component.range[0] - _ROUNDING <= component.amount <= component.range[1] + _ROUNDING
    ]
    if outside:
        yield about.AMOUNT_OUTSIDE_RANGE(names=all_of(outside))
    # One line without a range is plainly the balance. The largest mover stands for several.
    balance = [
        (abs(in_worst - component.amount), component, in_worst)
        for component, in_worst, gives_way in zip(
            scenario.components, blend.amounts, balance_of(scenario.components), strict=True
        )
        if gives_way
        and not component.rest
        and abs(in_worst - component.amount) > _MOVED_FAR * component.amount
    ]
    if balance:
        _, component, in_worst = max(balance, key=lambda moved: moved[0])
        yield about.BALANCE_MOVED(name=component.original.name, worst=in_worst, entered=component.amount)


def composition_of(blend: Scenario) -> Message:
    """Give a blend's lines, as ``40 % xylene and 60 % toluene by mass``; of many, only the largest."""
    held = named = [component for component in blend.components if component.amount > 0]
    if len(held) > _MOST_NAMED:
        named = sorted(held, key=lambda component: -component.amount)[: _MOST_NAMED - 1]
    parts = [about.SHARE(percent=component.amount, name=component.original.name) for component in named]
    if len(named) < len(held):
        parts.append(about.SMALLER_LINES(count=len(held) - len(named)))
    return about.COMPOSITION(lines=all_of(parts), basis=terms.BASES[blend.basis]())


def _of_unknown_lines(scenario: Scenario) -> Iterator[Notice]:
    makeup = predictor_for(scenario).makeup
    unknown = np.array([compound.role == "unknown" for compound in makeup.substances])
    listed_lines = np.array([not is_unknown_rest(component) for component in scenario.components])
    in_lines = unknown[:, None] * makeup.substance_percent(np.eye(len(makeup.lines))) * listed_lines / 100
    if (most := _most_of(scenario, in_lines.sum(axis=0))) > 0:
        yield unknown_notice(most, [makeup.substances[i].name for i in np.flatnonzero(in_lines.any(axis=1))])


def _of_rest(scenario: Scenario) -> Iterator[Notice]:
    lines = scenario.components
    if any(line.range for line in lines) and not any(line.rest for line in lines):
        yield about.NO_REST()
    is_rest = np.array([float(is_unknown_rest(component)) for component in scenario.components])
    if not is_rest.any():
        return
    least, most = 100 - _most_of(scenario, 1 - is_rest), _most_of(scenario, is_rest)
    if least >= _SURELY_A_REST:
        yield about.REST_UNKNOWN(percent=least)
    elif most >= UNKNOWN_MATTERS:
        yield about.REST_POSSIBLE(percent=most)


def _most_of(scenario: Scenario, share_of_lines: Array) -> float:
    return Ranges.of_lines(scenario.components).most_of(share_of_lines)
