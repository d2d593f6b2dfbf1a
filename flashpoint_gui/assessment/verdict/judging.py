"""From the facts of blends to their verdicts, and to the notices that stand beside each verdict."""

from collections.abc import Sequence
from typing import NamedTuple

from flashpoint_gui.assessment.supplier_check import SupplierCheck, supplier_check, supplier_notices
from flashpoint_gui.assessment.verdict.decision import Verdict, decide
from flashpoint_gui.assessment.verdict.facts import Calculation
from flashpoint_gui.assessment.verdict.notices import (
    crossing_notice,
    limits_crossed,
    reading_notices,
    standing_concerns,
    with_levels,
)
from flashpoint_gui.assessment.verdict.readings import NO_EVIDENCE, Evidence, readings_of
from flashpoint_gui.assessment.verdict.superseded import still_applicable
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.notices.priorities import ranked
from flashpoint_gui.scenario.scenario import Scenario


class Judged(NamedTuple):
    verdict: Verdict
    notices: tuple[Notice, ...]
    supplier_check: SupplierCheck = ""


class Judge:
    """Judges blends of one scenario. Blends that end with the same notices share one tuple of them."""

    def __init__(self, scenario: Scenario) -> None:
        self._scenario = scenario
        self._shared: dict[object, tuple[Sequence[Notice], Judged]] = {}

    def judge(
        self, calculation: Calculation, notices: Sequence[Notice], evidence: Evidence = NO_EVIDENCE
    ) -> Judged:
        if evidence is NO_EVIDENCE and calculation.uncalibrated is None:
            return self._without_readings(calculation, notices)

        readings = list(readings_of(evidence, calculation))
        verdict, check = decide(calculation, readings), supplier_check(evidence.stated, calculation)
        of_evidence = [
            *reading_notices(verdict, readings, self._scenario),
            *supplier_notices(check, evidence.stated, verdict, self._scenario.unit),
        ]
        return Judged(verdict, self._standing(verdict, [*of_evidence, *notices]), check)

    def _without_readings(self, calculation: Calculation, notices: Sequence[Notice]) -> Judged:
        """Decide once for all blends that differ only in their temperatures, as most rows of a batch do."""
        key = (id(notices), calculation.limits_in_span, calculation.without_temperatures)
        if key not in self._shared:
            verdict = decide(calculation)
            # The notices are kept too, so that their id is not given to others.
            self._shared[key] = (notices, Judged(verdict, self._standing(verdict, notices)))
        verdict, standing, _ = self._shared[key][1]
        return Judged(verdict._replace(calculation=calculation), standing)

    def _standing(self, verdict: Verdict, notices: Sequence[Notice]) -> tuple[Notice, ...]:
        applicable = still_applicable(notices, verdict, self._scenario)
        found = list(with_levels(applicable, standing_concerns(verdict, self._scenario)))
        if limits := limits_crossed(verdict):
            found.append(crossing_notice(verdict, limits, self._scenario))
        return ranked(found)
