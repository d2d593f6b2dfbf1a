"""The one function that decides everything about a scenario, for the window, the commands and the report."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from flashpoint_gui.assessment.exact_blends import BlendResults, assess_blends
from flashpoint_gui.assessment.product_notices import (
    in_words,
    may_hold_unknown,
    open_point_notices,
    reading_notices,
    worst_case_notices,
)
from flashpoint_gui.assessment.result import Assessment, VapourShare
from flashpoint_gui.assessment.supplier_check import stated_in_words, supplier_notices
from flashpoint_gui.base.errors import InputError, SolverError
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.base.units import ATMOSPHERE
from flashpoint_gui.flammability.fire_point import error_range
from flashpoint_gui.notices import about_classes, about_ingredients, about_law, about_products
from flashpoint_gui.notices.priorities import ranked
from flashpoint_gui.prediction.predictor import predictor_for
from flashpoint_gui.prediction.spread import Spread, spread
from flashpoint_gui.rules.by_entry import classification_of
from flashpoint_gui.rules.classification import Classification, severest
from flashpoint_gui.rules.worst_case import worst_blends
from flashpoint_gui.scenario.assumptions import is_open
from flashpoint_gui.scenario.composition import column
from flashpoint_gui.scenario.edits import changed
from flashpoint_gui.scenario.scenario import SavedAnswer, Scenario

__all__ = ["Assessment", "assess", "check_holds_liquid", "worst_blend"]

_SAME_ANSWER = 0.05  # K


def assess(scenario: Scenario) -> Assessment:
    """Where the mixture has ranges or other open points, the figures are those of its worst case."""
    check_holds_liquid(scenario)
    result, found = _assess_mixture(scenario)
    if stated_in_words(scenario) and scenario.pressure != ATMOSPHERE:
        found = _assess_mixture(changed(scenario, pressure=ATMOSPHERE))[1]
    notices = [
        *_changed_answer(result),
        *supplier_notices(scenario, found),
        *reading_notices(scenario),
        *result.notices,
    ]
    return replace(result, notices=ranked(notices))


def worst_blend(scenario: Scenario) -> Scenario:
    """The exact blend that the assessment describes, for a study that needs one."""
    return worst_blends(scenario).lowest_flash if is_open(scenario) else scenario


def check_holds_liquid(scenario: Scenario) -> None:
    """A typed recipe of nothing but solids has lost a line. A data sheet's product need list no liquid."""
    lines = scenario.components
    if lines and all(
        line.compound.role == "non-volatile" and not (line.rest or line.range) for line in lines
    ):
        raise InputError("The mixture holds only non-volatiles. Add the liquid that they are in.")


def _assess_mixture(scenario: Scenario) -> tuple[Assessment, Spread]:
    if not is_open(scenario):
        result = _as_assessment(_solved(scenario))
        return result, Spread(result.likely, result.span)

    worst, in_doubt = worst_blends(scenario), may_hold_unknown(scenario)
    is_mixture = len(scenario.components) > 1
    solved = _solved(worst.lowest_flash, open_to_doubt=in_doubt, one_of_many=is_mixture)
    result, found = _as_assessment(solved), spread(scenario, solved.blends.prediction)
    for rival in worst.rivals:
        other = _as_assessment(_solved(rival, open_to_doubt=in_doubt, one_of_many=is_mixture))
        result = replace(_with_severer_class(result, other), liquids=(*result.liquids, *other.liquids))
    as_entered = predictor_for(scenario).predict(column(scenario.amounts), scenario.basis)
    notices = (
        *open_point_notices(scenario),
        # The worst blend may hold none of an unknown line, so the product's own notice replaces the blend's.
        *(notice for notice in result.notices if notice.code != about_ingredients.UNKNOWN.code),
        *worst_case_notices(scenario, worst, result.flash_point),
    )
    result = replace(
        result,
        scenario=scenario,
        is_worst_case=True,
        likely=found.likely,
        span=found.span,
        entered_flash_point=_or_none(as_entered.flash_point[0]),
        notices=notices,
    )
    return result, found


def _solved(blend: Scenario, *, open_to_doubt: bool = False, one_of_many: bool = False) -> BlendResults:
    results = assess_blends(
        blend, column(blend.amounts), open_to_doubt=open_to_doubt, one_of_many=one_of_many
    )
    if results.failed[0]:
        raise SolverError(results.blends.predictor.choice.name)
    return results


def _as_assessment(results: BlendResults) -> Assessment:
    blend, prediction = results.blends.scenario, results.blends.prediction
    flash_point = _or_none(prediction.flash_point[0])
    interval = None if flash_point is None else (float(prediction.low[0]), float(prediction.high[0]))
    liquid = results.liquids[0]
    fire_point, fire_interval = _or_none(results.fire_point[0]), None
    if fire_point and flash_point and interval:
        fire_interval = error_range(fire_point, flash_point, interval, blend.fire_method)
    return Assessment(
        scenario=blend,
        blend=blend,
        is_worst_case=False,
        flash_point=flash_point,
        interval=interval,
        likely=flash_point,
        span=interval,
        entered_flash_point=flash_point,
        fire_point=fire_point,
        fire_interval=fire_interval,
        boiling_point=_or_none(results.boiling_point[0]),
        liquid_phases=int(results.liquid_phases[0]),
        model=results.blends.predictor.choice,
        classification=classification_of(liquid),
        liquids=(liquid,),
        checklist=results.checklists[0],
        partly_unknown=bool(results.blends.partly_unknown[0]),
        vapour_shares=() if flash_point is None else _vapour_shares(results),
        notices=results.notices[0],
    )


def _vapour_shares(results: BlendResults) -> tuple[VapourShare, ...]:
    blends = results.blends
    makeup, amounts, basis = blends.predictor.makeup, blends.amounts[:, 0], blends.scenario.basis
    fuel = blends.prediction.state.partial_pressures[:, 0] * blends.predictor.flammable
    of_vapour = makeup.by_line(fuel / fuel.sum(), amounts, basis)
    of_flash = makeup.by_line(blends.prediction.shares[:, 0], amounts, basis)
    shares = map(VapourShare, blends.scenario.keys, of_vapour.tolist(), of_flash.tolist())
    return tuple(share for share in shares if share.of_vapour > 0)


def _with_severer_class(result: Assessment, rival: Assessment) -> Assessment:
    """The lowest flash point is not always the severest class: another blend may boil lower."""
    classification = severest(result.classification, rival.classification)
    if classification == result.classification:
        return result
    assert rival.boiling_point is not None
    elsewhere = about_products.WORST_CLASS_ELSEWHERE(
        boiling_point=result.blend.degrees(rival.boiling_point), composition=in_words(rival.blend)
    )
    checklist = result.checklist if result.test_required else rival.checklist
    borrowed = [about_classes.BOILS_NEAR_LIMIT.code]
    if not result.test_required:
        borrowed += [about_law.TEST_REQUIRED.code, about_law.USE_ABEL.code]
    return replace(
        result,
        classification=classification,
        boiling_point=rival.boiling_point,
        checklist=checklist,
        notices=(elsewhere, *_having(rival.notices, borrowed), *result.notices),
    )


def _having(notices: Sequence[Notice], codes: Sequence[str]) -> list[Notice]:
    return [notice for notice in notices if notice.code in codes]


def _changed_answer(result: Assessment) -> Iterator[Notice]:
    """Whether the scenario, still as it was opened, was saved with another answer."""
    scenario = result.scenario
    then, now = scenario.saved_answer, result.saved_answer
    if then is None or then.fingerprint != scenario.fingerprint:
        return
    if then.flash_point is None or now.flash_point is None:
        same_number = then.flash_point == now.flash_point
    else:
        same_number = abs(then.flash_point - now.flash_point) < _SAME_ANSWER
    if not same_number or _class_in_words(then) != _class_in_words(now):
        yield about_classes.ANSWER_CHANGED(
            program=then.program, then=_answer_in_words(scenario, then), now=_answer_in_words(scenario, now)
        )


def _answer_in_words(scenario: Scenario, answer: SavedAnswer) -> str:
    number = "no flash point" if answer.flash_point is None else scenario.degrees(answer.flash_point)
    return f"{number} ({_class_in_words(answer)})"


def _class_in_words(answer: SavedAnswer) -> str:
    summary = Classification(answer.ghs, answer.nfpa30, answer.packing_group).summary
    return f"{summary} · test required" if answer.test_required else summary


def _or_none(kelvin: float) -> float | None:
    return float(kelvin) if math.isfinite(kelvin) else None
