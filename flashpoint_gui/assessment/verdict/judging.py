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
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.notices import about_ingredients, about_law, about_prediction
from flashpoint_gui.notices.priorities import ranked
from flashpoint_gui.scenario.product import Stated
from flashpoint_gui.scenario.scenario import Scenario

_OF_THE_CHECKLIST = {
    about_law.TEST_REQUIRED.code,
    about_law.USE_ABEL.code,
    about_law.SEVERER_CLASS_WOULD_DO.code,
}
_OF_A_GAS_IN_A_LIQUID = {
    about_ingredients.PROPELLANT.code,
    about_ingredients.DISSOLVED_GAS.code,
    about_prediction.NOTHING_FLAMMABLE.code,
    about_prediction.NOTHING_KNOWN_FLAMMABLE.code,
}


class Judged(NamedTuple):
    verdict: Verdict
    notices: tuple[Notice, ...]
    supplier_check: SupplierCheck = ""


def needs_no_checklist(verdict: Verdict, stated: Stated) -> bool:
    """Whether nobody has to ask if a calculation may replace the test.

    That is so where the class does not rest on one, and where a data sheet lists nothing that can flash.
    """
    if verdict.state in ("not-a-liquid", "listed", "tested"):
        return True
    if not stated.lists_hazards or verdict.state not in ("settled", "supplier") or verdict.ghs is not None:
        return False
    return not verdict.calculation.liquids()[0].holding(lambda compound: compound.flash_point is not None)


class Judge:
    """Judges blends of one scenario. Blends that end with the same notices share one tuple of them."""

    def __init__(self, scenario: Scenario) -> None:
        self._scenario = scenario
        self._shared: dict[object, tuple[Sequence[Notice], tuple[Notice, ...]]] = {}

    def judge(
        self, calculation: Calculation, notices: Sequence[Notice], evidence: Evidence = NO_EVIDENCE
    ) -> Judged:
        if evidence is NO_EVIDENCE and calculation.uncalibrated is None:
            verdict = decide(calculation)
            key = (id(notices), verdict.state, calculation.form, verdict.questions, limits_crossed(verdict))
            if key not in self._shared:
                # The notices are kept too, so that their id is not given to others.
                self._shared[key] = (notices, self._standing(verdict, notices, evidence.stated))
            return Judged(verdict, self._shared[key][1])

        readings = list(readings_of(evidence, calculation))
        verdict, check = decide(calculation, readings), supplier_check(evidence.stated, calculation)
        of_evidence = [
            *reading_notices(verdict, readings, self._scenario),
            *supplier_notices(check, evidence.stated, verdict, self._scenario.unit),
        ]
        return Judged(verdict, self._standing(verdict, [*of_evidence, *notices], evidence.stated), check)

    def _standing(self, verdict: Verdict, notices: Sequence[Notice], stated: Stated) -> tuple[Notice, ...]:
        if needs_no_checklist(verdict, stated):
            notices = [notice for notice in notices if notice.code not in _OF_THE_CHECKLIST]
        if verdict.calculation.form == "gas":
            notices = [notice for notice in notices if notice.code not in _OF_A_GAS_IN_A_LIQUID]
        found = list(with_levels(notices, standing_concerns(verdict, self._scenario)))
        if limits := limits_crossed(verdict):
            found.append(crossing_notice(verdict, limits, self._scenario))
        return ranked(found)
