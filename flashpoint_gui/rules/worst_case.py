"""The blends by which CLP judges a mixture whose composition is not exact (Annex I, 2.6.4.2)."""

import math
from typing import NamedTuple

from msgspec.structs import replace

from flashpoint_gui.base.units import ATMOSPHERE
from flashpoint_gui.prediction.descent import Lowest
from flashpoint_gui.prediction.survey import NO_FLASH, survey_of
from flashpoint_gui.rules.classification import SCHEMES
from flashpoint_gui.scenario.assumptions import (
    at_grade,
    has_open_grades,
    readings_left_out,
    with_each_rest,
    with_reading,
)
from flashpoint_gui.scenario.edits import as_exact_blend, with_amounts
from flashpoint_gui.scenario.scenario import Scenario

_HIGHEST_BOILING_LIMIT = max(limit for scheme in SCHEMES for limit in scheme.boiling_point_limits)
_BOILING_MARGIN = 15.0  # K; for the error of a boiling point, and for what the samples of the ranges miss
_WORTH_A_SEARCH = 4.0  # K; a rest whose samples all lie this far above another's is not the worst
_TIE = 0.1  # K; other grades must flash this much lower to replace the lightest
_AT_A_LIMIT = 0.05  # %


class WorstBlends(NamedTuple):
    lowest_flash: Scenario  # one exact blend, with nothing left open
    rivals: list[Scenario]  # blends that flash higher, and may still have a severer class
    is_inside: bool  # the lowest flash point is not at a corner of the ranges
    some_unsolved: bool
    lowest_by_rest: tuple[float, ...]  # K, roughly, with each stand-in for an unknown rest; NaN for none


def worst_blends(scenario: Scenario) -> WorstBlends:
    """The open grades and an unknown rest are taken as whatever gives the worst result."""
    cases = with_each_rest(_at_worst_grades(scenario))
    case, lowest = _lowest_flash(cases)
    standard_cases = [replace(each, pressure=ATMOSPHERE) for each in cases]
    rivals = []
    if scenario.pressure != ATMOSPHERE:
        rivals.append(_blend(*_lowest_flash(standard_cases)))
    # The lightest grades boil lowest, even where others flash lowest.
    for each in with_each_rest(replace(at_grade(scenario, "lowest"), pressure=ATMOSPHERE)):
        survey = survey_of(each)
        if survey.may_boil_below(_HIGHEST_BOILING_LIMIT + _BOILING_MARGIN):
            rivals.append(_blend(each, survey.lowest_boiling))
    ranges = survey_of(case).ranges
    free = (lowest.point > ranges.low + _AT_A_LIMIT) & (lowest.point < ranges.high - _AT_A_LIMIT)
    return WorstBlends(
        lowest_flash=_blend(case, lowest),
        rivals=rivals,
        is_inside=bool(free.sum() > 1),
        some_unsolved=any(survey_of(each).some_unsolved for each in cases),
        lowest_by_rest=tuple(map(_roughly_lowest, cases)) if len(cases) > 1 else (),
    )


def _roughly_lowest(case: Scenario) -> float:
    lowest = survey_of(case).lowest_sample
    return lowest if lowest < NO_FLASH else math.nan


def _at_worst_grades(scenario: Scenario) -> Scenario:
    """Mostly these are the grades that flash lowest. But beside a lighter solvent a grade is only a diluent,
    and a heavy grade dilutes less, with its fewer moles. A reading that is left out does not dilute at all.
    """
    worst = at_grade(scenario, "lowest")
    if not has_open_grades(scenario):
        return worst
    for index, left_out in readings_left_out(scenario):
        worst = _worse(worst, with_reading(worst, index, left_out))
    return _worse(worst, at_grade(scenario, "highest"))


def _worse(first: Scenario, second: Scenario) -> Scenario:
    """By the samples of their ranges. A near tie goes to the first."""
    of_first, of_second = (
        min(survey_of(case).lowest_sample for case in with_each_rest(each)) for each in (first, second)
    )
    return second if of_second < of_first - _TIE else first


def _lowest_flash(cases: list[Scenario]) -> tuple[Scenario, Lowest]:
    surveys = [survey_of(case) for case in cases]
    lowest_sample = min(survey.lowest_sample for survey in surveys)
    found = [
        (case, survey.lowest_flash)
        for case, survey in zip(cases, surveys, strict=True)
        if survey.lowest_sample <= lowest_sample + _WORTH_A_SEARCH
    ]
    # Rounded, so that a tie goes to the first and plainest kind of rest.
    return min(found, key=lambda each: round(each[1].height, 2))


def _blend(case: Scenario, lowest: Lowest) -> Scenario:
    amounts = survey_of(case).ranges.amounts(lowest.point).clip(min=0.0)
    return with_amounts(as_exact_blend(case), amounts.round(9))
