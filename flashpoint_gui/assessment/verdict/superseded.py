"""Which parts of the calculation's result no longer apply once the verdict is known."""

from collections.abc import Sequence

from flashpoint_gui.assessment.condition_notices import process_notice_by
from flashpoint_gui.assessment.verdict.decision import Verdict
from flashpoint_gui.base.notices import Declaration, Notice
from flashpoint_gui.base.units import ATMOSPHERE
from flashpoint_gui.notices import (
    about_classes,
    about_conditions,
    about_ingredients,
    about_law,
    about_prediction,
)
from flashpoint_gui.scenario.scenario import Scenario

_OF_THE_CHECKLIST = (about_law.TEST_REQUIRED, about_law.USE_ABEL, about_law.SEVERER_CLASS_WOULD_DO)
_OF_CATEGORY_3 = (about_classes.SUSTAINED_COMBUSTION, about_classes.AQUEOUS_ALCOHOL)
_OF_A_GAS_IN_A_LIQUID = (
    about_ingredients.PROPELLANT,
    about_ingredients.DISSOLVED_GAS,
    about_prediction.NOTHING_FLAMMABLE,
    about_prediction.NOTHING_KNOWN_FLAMMABLE,
)
_PROCESS_WARNINGS = (about_conditions.PROCESS_ABOVE, about_conditions.PROCESS_MARGIN_SMALL)


def needs_no_checklist(verdict: Verdict) -> bool:
    """Whether nobody has to ask if a calculation may replace the test.

    That is so where the class does not rest on one, and where nothing that is listed can flash.
    """
    if verdict.state in ("not-a-liquid", "listed", "tested"):
        return True
    if verdict.state not in ("settled", "supplier") or verdict.ghs is not None:
        return False
    return not verdict.calculation.liquids()[0].holding(lambda compound: compound.flash_point is not None)


def still_applicable(notices: Sequence[Notice], verdict: Verdict, scenario: Scenario) -> list[Notice]:
    """Drop the notices that the verdict has made untrue. A process is judged by the lower flash point."""
    dropped: list[Declaration] = []
    added = []
    if needs_no_checklist(verdict):
        dropped += _OF_THE_CHECKLIST
    if verdict.basis is not None and verdict.ghs != 3:
        dropped += _OF_CATEGORY_3
    if verdict.calculation.form == "gas":
        dropped += _OF_A_GAS_IN_A_LIQUID
    if verdict.lower_reading is not None and scenario.process_temperature is not None:
        notice = process_notice_by(
            verdict.lower_reading, scenario, is_pure=verdict.calculation.liquids()[0].is_pure
        )
        # Below 101.3 kPa the calculated flash point may be the lower one after all, so its warnings stay.
        if scenario.pressure >= ATMOSPHERE:
            dropped += _PROCESS_WARNINGS
        if scenario.pressure >= ATMOSPHERE or notice.level == "warning":
            dropped.append(about_conditions.PROCESS_MARGIN_MET)
            added.append(notice)
    codes = {declaration.code for declaration in dropped}
    return [*added, *(notice for notice in notices if notice.code not in codes)]
