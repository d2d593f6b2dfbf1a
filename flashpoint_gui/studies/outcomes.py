"""An assessment cut down to one row of a table."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from flashpoint_gui.assessment.exact_blends import assess_blends
from flashpoint_gui.assessment.result import Assessment, status_of
from flashpoint_gui.assessment.supplier_check import SUSPICIOUS_CHECKS, SupplierCheck
from flashpoint_gui.assessment.verdict.decision import State, Verdict
from flashpoint_gui.assessment.verdict.judging import Judge
from flashpoint_gui.assessment.verdict.readings import NO_EVIDENCE, Evidence, governing_liquids
from flashpoint_gui.assessment.verdict.superseded import needs_no_checklist
from flashpoint_gui.base.arrays import Array
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.notices import about_studies
from flashpoint_gui.notices.priorities import ranked
from flashpoint_gui.rules.classification import GHS
from flashpoint_gui.rules.liquid import Liquid
from flashpoint_gui.rules.regime import Regime, finding_of
from flashpoint_gui.scenario.scenario import Scenario


class Outcome(NamedTuple):
    """Temperatures in K, NaN where there is none."""

    status: str  # "ok", "no-flash-point", "unknown" or "error"
    notices: tuple[Notice, ...]
    flash_point: float = math.nan
    low: float = math.nan
    high: float = math.nan
    fire_point: float = math.nan
    ghs: int | None = None  # of the calculation, unless the verdict is severer
    liquid_phases: int | None = None
    test_required: bool | None = None
    likely: float = math.nan
    span_low: float = math.nan
    span_high: float = math.nan
    classes: tuple[str | None, ...] = ()  # under each of the regimes that were asked for
    state: State | None = None  # this and the next three are the verdict's
    verdict_ghs: int | None = None
    verdict_flash_point: float = math.nan
    chance: float | None = None
    supplier_check: SupplierCheck = ""
    is_of_stand_in: bool = False  # the calculated figures are mostly a stand-in's

    @property
    def is_suspicious(self) -> bool:
        return self.status == "error" or self.supplier_check in SUSPICIOUS_CHECKS

    def with_notices(self, more: Sequence[Notice]) -> "Outcome":
        return self._replace(notices=ranked([*more, *self.notices]))


def failure(reason: str) -> Outcome:
    return Outcome("error", (about_studies.ROW_FAILED(reason=reason),))


def outcome_of(result: Assessment, regimes: Sequence[Regime] = ()) -> Outcome:
    low, high = result.interval or (math.nan, math.nan)
    span_low, span_high = result.span or (math.nan, math.nan)
    return Outcome(
        status=result.status,
        notices=result.notices,
        flash_point=result.flash_point or math.nan,
        low=low,
        high=high,
        fire_point=result.fire_point or math.nan,
        ghs=_never_milder(result.classification.ghs, result.verdict),
        liquid_phases=result.liquid_phases,
        test_required=result.test_required,
        likely=result.likely or math.nan,
        span_low=span_low,
        span_high=span_high,
        classes=_classes(result.liquids, regimes),
        state=result.verdict.state,
        verdict_ghs=result.verdict.ghs,
        verdict_flash_point=result.verdict.flash_point or math.nan,
        chance=result.verdict.chance,
        supplier_check=result.supplier_check,
        is_of_stand_in=result.verdict.calculation.is_of_stand_in,
    )


def outcomes(
    scenario: Scenario,
    amounts: Array,
    remarks: Sequence[Notice] = (),
    volatiles: Array | None = None,
    regimes: Sequence[Regime] = (),
    evidence: Sequence[Evidence] | None = None,
) -> list[Outcome]:
    """Return one outcome for each exact blend of ``amounts[lines, blends]``.

    The ``remarks`` hold for them all. ``evidence`` has what else is known of each.
    """
    results = assess_blends(scenario, amounts, remarks=remarks, volatiles=volatiles)
    prediction, judge = results.blends.prediction, Judge(scenario)
    flashes, failed, phases = (
        each.tolist() for each in (prediction.ok, results.failed, results.liquid_phases)
    )
    flash_point, fire_point = prediction.flash_point.tolist(), results.fire_point.tolist()
    low, high = (prediction.where_ok(end).tolist() for end in (prediction.low, prediction.high))
    found = []
    for blend, calculation in enumerate(results.calculations):
        if failed[blend]:
            found.append(Outcome("error", results.notices[blend]))
            continue
        known = NO_EVIDENCE if evidence is None else evidence[blend]
        verdict, notices, check = judge.judge(calculation, results.notices[blend], known)
        found.append(
            Outcome(
                status=status_of(verdict, flashes=flashes[blend]),
                notices=notices,
                flash_point=flash_point[blend],
                low=low[blend],
                high=high[blend],
                fire_point=fire_point[blend],
                ghs=_never_milder(results.categories[blend], verdict),
                liquid_phases=phases[blend],
                test_required=results.checklists[blend].test_required and not needs_no_checklist(verdict),
                likely=flash_point[blend],
                span_low=low[blend],
                span_high=high[blend],
                classes=_classes(governing_liquids(verdict, known.stated), regimes) if regimes else (),
                state=verdict.state,
                verdict_ghs=verdict.ghs,
                verdict_flash_point=verdict.flash_point or math.nan,
                chance=verdict.chance,
                supplier_check=check,
            )
        )
    return found


def _never_milder(calculated: int | None, verdict: Verdict) -> int | None:
    """Return the severer class. A table's reader may look at no other column than this one."""
    return GHS.severer(calculated, verdict.ghs) if verdict.basis else calculated


def _classes(liquids: Sequence[Liquid], regimes: Sequence[Regime]) -> tuple[str | None, ...]:
    findings = (finding_of(regime, liquids) for regime in regimes)
    return tuple(finding.hazard_class if finding.is_known else finding.class_text for finding in findings)
