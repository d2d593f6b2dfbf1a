"""The flash point that a data sheet states, against the one that its own composition gives."""

import math
from collections.abc import Iterator
from typing import Literal

from flashpoint_gui.assessment.verdict.decision import Verdict
from flashpoint_gui.assessment.verdict.facts import Calculation, severity
from flashpoint_gui.assessment.verdict.readings import past_the_bound
from flashpoint_gui.assessment.verdict.words import stated_value
from flashpoint_gui.base.messages import Degrees
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.base.units import TemperatureUnit
from flashpoint_gui.notices import about_products as about
from flashpoint_gui.rules.classification import ghs_band
from flashpoint_gui.scenario.product import Stated

# These are the values of a batch's column. "" means that nothing is stated, or that it cannot be judged.
SupplierCheck = Literal["too mild a class", "too high", "lower", "plausible", ""]
SUSPICIOUS_CHECKS: tuple[SupplierCheck, ...] = ("too mild a class", "too high", "lower")  # the worst first


def supplier_check(stated: Stated, calculation: Calculation) -> SupplierCheck:
    """Compare the stated flash point with the range that a test of the composition should read."""
    has_basis = calculation.form == "liquid" and calculation.is_mostly_known
    if not (stated.gives_flash_point and has_basis):
        return ""
    least, most = _claimed(stated)
    if most < (calculation.span[0] if calculation.span else math.inf):
        return "lower"
    if least <= calculation.highest:
        return "plausible"
    mildest_band = len(calculation.region.class_limits) if calculation.region.id else math.inf
    bands = [min(ghs_band(kelvin), mildest_band) for kelvin in (least, calculation.highest)]
    return "too mild a class" if bands[0] > bands[1] else "too high"


def supplier_notices(
    check: SupplierCheck, stated: Stated, verdict: Verdict, unit: TemperatureUnit
) -> Iterator[Notice]:
    """A difference is a warning only where it is one of the class, and no test has settled that."""
    if not stated.gives_flash_point:
        return
    calculation, value = verdict.calculation, stated_value(stated, unit)
    if check == "plausible":
        yield about.STATED_AGREES(stated=value)
    elif check == "lower":
        notice = about.STATED_LOWER(stated=value)
        is_surprise = severity(verdict.ghs) > severity(calculation.category) and not calculation.gaps
        yield notice if is_surprise and verdict.state == "supplier" else notice.as_note()
    elif check:
        assert calculation.span is not None
        low, high = (Degrees(end, unit) for end in calculation.span)
        declaration = about.STATED_CLASS_MILDER if check == "too mild a class" else about.STATED_HIGHER
        yield declaration(stated=value, low=low, high=high)
    elif calculation.form == "liquid":
        yield about.STATED_NOT_CHECKED(stated=value)
    if stated.cup == "open":
        yield about.STATED_OPEN_CUP()


def _claimed(stated: Stated) -> tuple[float, float]:
    """Return the lowest and the highest flash point, in K, that the statement allows."""
    value = past_the_bound(stated.flash_point, stated.bound)
    if value is None:
        return math.inf, math.inf
    return (0.0 if stated.bound == "<" else value), (math.inf if stated.bound == ">" else value)
