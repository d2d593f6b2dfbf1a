"""The one function that decides everything about a scenario, for the window, the commands and the report."""

import math
from collections.abc import Sequence
from dataclasses import replace

from flashpoint_gui.assessment.exact_blends import BlendResults, assess_blends
from flashpoint_gui.assessment.product_notices import (
    composition_of,
    may_hold_unknown,
    open_point_notices,
    reading_notices,
    worst_case_notices,
)
from flashpoint_gui.assessment.result import Assessment, VapourShare
from flashpoint_gui.assessment.saved_answers import saved_answer_notices
from flashpoint_gui.assessment.verdict.calculations import calculation_of_product
from flashpoint_gui.assessment.verdict.decision import decide
from flashpoint_gui.assessment.verdict.judging import Judge
from flashpoint_gui.assessment.verdict.notices import outdated_evidence_notices
from flashpoint_gui.assessment.verdict.readings import Evidence, evidence_of, governing_liquids
from flashpoint_gui.assessment.verdict.superseded import needs_no_checklist
from flashpoint_gui.base.errors import InputError, SolverError
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.base.units import ATMOSPHERE
from flashpoint_gui.flammability.fire_point import error_range
from flashpoint_gui.notices import about_classes, about_ingredients, about_law, about_products
from flashpoint_gui.notices.priorities import ranked
from flashpoint_gui.prediction.predictor import predictor_for
from flashpoint_gui.prediction.spread import spread
from flashpoint_gui.rules.by_entry import classification_of
from flashpoint_gui.rules.checklist import Checklist
from flashpoint_gui.rules.classification import severest
from flashpoint_gui.rules.worst_case import worst_blends
from flashpoint_gui.scenario.assumptions import is_open
from flashpoint_gui.scenario.composition import column
from flashpoint_gui.scenario.edits import changed
from flashpoint_gui.scenario.scenario import Component, Scenario

__all__ = ["Assessment", "assess", "check_holds_liquid", "worst_blend"]


def assess(scenario: Scenario) -> Assessment:
    """Calculate the mixture, and decide its verdict.

    Where the mixture has ranges or other open points, the figures are those of its worst case.
    """
    evidence = evidence_of(scenario)
    if evidence.stated.form in ("", "liquid"):
        check_holds_liquid(scenario)
    result = _calculated(scenario, evidence)
    calculation = result.verdict.calculation
    if result.is_worst_case and scenario.pressure != ATMOSPHERE:
        calculation = _calculated(changed(scenario, pressure=ATMOSPHERE), evidence).verdict.calculation

    verdict, notices, check = Judge(scenario).judge(
        calculation, [*reading_notices(scenario), *result.notices], evidence
    )
    result = replace(
        result,
        verdict=verdict,
        supplier_check=check,
        liquids=governing_liquids(verdict, evidence.stated),
        checklist=Checklist() if needs_no_checklist(verdict) else result.checklist,
    )
    if result.status == "unknown":
        result = replace(result, boiling_point=None)
    of_history = [
        *saved_answer_notices(scenario, result.saved_answer),
        *outdated_evidence_notices(verdict, scenario),
    ]
    return replace(result, notices=ranked([*of_history, *notices]))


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


def _calculated(scenario: Scenario, evidence: Evidence) -> Assessment:
    """Return the result of the composition alone. Its notices are not yet weighed against the verdict."""
    if not is_open(scenario):
        return _as_assessment(_solved(scenario, evidence))

    worst, in_doubt = worst_blends(scenario), may_hold_unknown(scenario)
    is_mixture = len(scenario.components) > 1 or in_doubt
    solved = _solved(worst.lowest_flash, evidence, open_to_doubt=in_doubt, one_of_many=is_mixture)
    result, found = _as_assessment(solved), spread(scenario, solved.blends.prediction)
    for rival in worst.rivals:
        other = _as_assessment(_solved(rival, evidence, open_to_doubt=in_doubt, one_of_many=is_mixture))
        result = replace(_with_severer_class(result, other), liquids=(*result.liquids, *other.liquids))
    stand_ins = {line.original.key for line in worst.lowest_flash.components if _is_liquid_stand_in(line)}
    calculation = calculation_of_product(
        scenario,
        evidence.stated,
        worst_blend=result.verdict.calculation,
        worst=worst,
        liquids=result.liquids,
        spread=found,
        share_of_stand_ins=sum(share.of_flash for share in result.vapour_shares if share.key in stand_ins),
    )
    is_of_product = calculation.form == "liquid" and not calculation.is_of_stand_in
    if calculation.is_of_stand_in:
        result = replace(result, fire_point=None, fire_interval=None)
    as_entered = predictor_for(scenario).predict(column(scenario.amounts), scenario.basis)
    notices = (
        *open_point_notices(scenario),
        # The worst blend may hold none of an unknown line, so the product's own notice replaces the blend's.
        *(notice for notice in result.notices if notice.code != about_ingredients.UNKNOWN.code),
        *worst_case_notices(scenario, worst, result.flash_point, is_of_product=is_of_product),
    )
    return replace(
        result,
        scenario=scenario,
        is_worst_case=True,
        likely=found.likely,
        span=found.span,
        entered_flash_point=_or_none(as_entered.flash_point[0]),
        boiling_point=None if stand_ins else result.boiling_point,
        verdict=decide(calculation),
        notices=notices,
    )


def _is_liquid_stand_in(line: Component) -> bool:
    return line.amount > 0 and bool(line.original.stands_in_for) and line.original.role != "non-volatile"


def _solved(
    blend: Scenario, evidence: Evidence, *, open_to_doubt: bool = False, one_of_many: bool = False
) -> BlendResults:
    results = assess_blends(
        blend, column(blend.amounts), open_to_doubt=open_to_doubt, one_of_many=one_of_many, evidence=evidence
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
        verdict=decide(results.calculations[0]),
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
        boiling_point=result.blend.temperature(rival.boiling_point), composition=composition_of(rival.blend)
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


def _or_none(kelvin: float) -> float | None:
    return float(kelvin) if math.isfinite(kelvin) else None
