"""An assessment cut down to one row of a table."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from flashpoint_gui.assessment.exact_blends import assess_blends
from flashpoint_gui.assessment.result import Assessment
from flashpoint_gui.base.arrays import Array
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.notices import about_products, about_studies
from flashpoint_gui.notices.priorities import ranked
from flashpoint_gui.rules.liquid import Liquid
from flashpoint_gui.rules.regime import Regime, finding_of
from flashpoint_gui.scenario.scenario import Scenario

SUPPLIER_CHECKS = {  # from the most suspicious down
    about_products.STATED_CLASS_MILDER.code: "too mild a class",
    about_products.STATED_HIGHER.code: "too high",
    about_products.STATED_LOWER.code: "lower",
    about_products.STATED_AGREES.code: "plausible",
}


class Outcome(NamedTuple):
    """Temperatures in K, NaN where there is none."""

    status: str  # "ok", "no-flash-point" or "error"
    notices: tuple[Notice, ...]
    flash_point: float = math.nan
    low: float = math.nan
    high: float = math.nan
    fire_point: float = math.nan
    ghs: int | None = None
    liquid_phases: int | None = None
    test_required: bool | None = None
    likely: float = math.nan
    span_low: float = math.nan
    span_high: float = math.nan
    classes: tuple[str | None, ...] = ()  # under each of the regimes that were asked for

    @property
    def supplier_check(self) -> str:
        """How the flash point that the data sheet states compares with its composition."""
        return next(
            (SUPPLIER_CHECKS[notice.code] for notice in self.notices if notice.code in SUPPLIER_CHECKS), ""
        )

    @property
    def is_suspicious(self) -> bool:
        return self.status == "error" or self.supplier_check not in ("", "plausible")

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
        ghs=result.classification.ghs,
        liquid_phases=result.liquid_phases,
        test_required=result.test_required,
        likely=result.likely or math.nan,
        span_low=span_low,
        span_high=span_high,
        classes=_classes(result.liquids, regimes),
    )


def outcomes(
    scenario: Scenario,
    amounts: Array,
    remarks: Sequence[Notice] = (),
    volatiles: Array | None = None,
    regimes: Sequence[Regime] = (),
) -> list[Outcome]:
    """One outcome for each exact blend of ``amounts[lines, blends]``. The ``remarks`` hold for them all."""
    results = assess_blends(scenario, amounts, remarks=remarks, volatiles=volatiles)
    prediction = results.blends.prediction
    flash_point = prediction.flash_point.tolist()
    low = prediction.where_ok(prediction.low).tolist()
    high = prediction.where_ok(prediction.high).tolist()
    found = list(
        map(
            Outcome,
            map(_status, results.failed.tolist(), prediction.ok.tolist()),
            results.notices,
            flash_point,
            low,
            high,
            results.fire_point.tolist(),
            results.categories,
            results.liquid_phases.tolist(),
            [checklist.test_required for checklist in results.checklists],
            flash_point,
            low,
            high,
        )
    )
    if not regimes:
        return found
    return [
        outcome
        if outcome.status == "error"
        else outcome._replace(classes=_classes([results.liquids[blend]], regimes))
        for blend, outcome in enumerate(found)
    ]


def _classes(liquids: Sequence[Liquid], regimes: Sequence[Regime]) -> tuple[str | None, ...]:
    findings = (finding_of(regime, liquids) for regime in regimes)
    return tuple(finding.hazard_class if finding.is_known else finding.class_text for finding in findings)


def _status(failed: bool, flashes: bool) -> str:
    if failed:
        return "error"
    return "ok" if flashes else "no-flash-point"
