"""The one exact blend that a study of the vapour, of evaporation or of ignition describes."""

from msgspec.structs import replace

from flashpoint_gui.assessment.result import Assessment
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.notices import about_ingredients, about_studies

_LEFT_OUT = {
    about_ingredients.UNKNOWN.code,
    about_ingredients.DISSOLVED_GAS.code,
    about_ingredients.PROPELLANT.code,
}


def lower_reading_notices(result: Assessment) -> list[Notice]:
    """Warn that a study rests on a calculation which a test or the supplier has shown to be too high."""
    lower, span = result.verdict.lower_reading, result.verdict.calculation.span
    if lower is None or (span is not None and lower >= span[0]):
        return []
    return [about_studies.CALCULATION_TOO_HIGH(value=result.scenario.temperature(lower))]


def blend_notices(result: Assessment) -> list[Notice]:
    """What a study of ``result.blend`` must say: that it is a worst case, and which vapours it lacks."""
    # The verdict may have made these notes, because they do not change the class. They do change the vapour.
    left_out = [notice for notice in result.notices if notice.code in _LEFT_OUT]
    matters = bool(result.verdict.calculation.gaps or result.verdict.calculation.holds_gas)
    notices = [
        *lower_reading_notices(result),
        *(replace(each, level="warning") if matters else each for each in left_out),
    ]
    if result.is_worst_case:
        notices.append(about_studies.OF_WORST_CASE())
    return notices
