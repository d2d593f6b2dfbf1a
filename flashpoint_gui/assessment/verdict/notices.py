"""The notices that go with a verdict, and which of the calculation's warnings the verdict leaves standing."""

from collections.abc import Iterable, Iterator

from flashpoint_gui.assessment.verdict.decision import Verdict, lies_above_range
from flashpoint_gui.assessment.verdict.facts import Reading, severity
from flashpoint_gui.assessment.verdict.words import reading_value
from flashpoint_gui.base.messages import all_of
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.notices import about_classes, about_verdict
from flashpoint_gui.notices.relevance import Concern, concern_of
from flashpoint_gui.rules.classification import GHS, NFPA_30
from flashpoint_gui.rules.region import NFPA_LIMIT
from flashpoint_gui.scenario.evidence import calibrating_tests, own_statement, own_tests
from flashpoint_gui.scenario.scenario import Scenario


def standing_concerns(verdict: Verdict, scenario: Scenario) -> frozenset[Concern]:
    """Return the kinds of warning that could still change what this user does."""
    concerns: set[Concern] = {"always"}
    if verdict.state == "not-a-liquid":
        return frozenset(concerns)
    if verdict.state not in ("listed", "tested"):
        concerns.add("calculation")
    if "aerosol" not in verdict.questions:
        concerns.add("propellant")
    if verdict.state != "test":
        concerns.add("boiling-point")
    if verdict.state == "test" or scenario.process_temperature is not None:
        concerns.add("number")
    if scenario.process_temperature is not None:
        concerns.add("verdict-or-process")
    if verdict.state == "listed":
        concerns.discard("boiling-point")
    return frozenset(concerns)


def with_levels(notices: Iterable[Notice], concerns: frozenset[Concern]) -> Iterator[Notice]:
    """Turn each warning that is of none of these concerns into a note."""
    for notice in notices:
        if notice.level != "warning" or notice.stored_text:
            yield notice
            continue
        for message in notice.messages:
            yield Notice(
                notice.code, "warning" if concern_of(message.key) in concerns else "info", (message,)
            )


def limits_crossed(verdict: Verdict) -> tuple[float, ...]:
    """Return the limits whose side is still open."""
    return () if verdict.state in ("not-a-liquid", "tested") else verdict.calculation.limits_in_span


def crossing_notice(verdict: Verdict, limits: tuple[float, ...], scenario: Scenario) -> Notice:
    """It warns only of limits that the verdict does not speak of, where the class is calculated."""
    others = [limit for limit in limits if limit not in verdict.calculation.region.class_limits]
    is_warning = bool(others) and verdict.state in ("settled", "test")
    named = (
        about_classes.LIMIT_OF(
            limit=scenario.temperature(limit), scheme=NFPA_30.name if limit == NFPA_LIMIT else GHS.name
        )
        for limit in (others if is_warning else limits)
    )
    notice = about_classes.RANGE_CROSSES_LIMIT(limits=all_of(named))
    return notice if is_warning else notice.as_note()


def reading_notices(verdict: Verdict, readings: Iterable[Reading], scenario: Scenario) -> Iterator[Notice]:
    """Say where a test or the supplier's value conflicts with something else."""
    if verdict.state == "not-a-liquid":
        return
    for reading in readings:
        value = reading_value(reading, scenario.unit)
        is_severer = severity(reading.category) > severity(verdict.ghs) and reading.bound != ">"
        if verdict.state == "listed" and reading.source != "uncalibrated":
            by_criteria = GHS.code_of(reading.flash_point)
            if reading.bound != ">" and by_criteria and severity(by_criteria) > severity(verdict.ghs):
                yield about_verdict.SEVERER_THAN_LISTED(value=value, category=by_criteria)
        elif reading.source == "supplier" and is_severer:
            yield about_verdict.SUPPLIER_BELOW_TEST(value=value)
        elif reading.source == "test":
            yield from _of_test(verdict, reading, scenario)


def _of_test(verdict: Verdict, test: Reading, scenario: Scenario) -> Iterator[Notice]:
    calculation, value = verdict.calculation, reading_value(test, scenario.unit)
    if test.cup == "open":
        yield about_verdict.OPEN_CUP(value=value)
    if scenario.calibrate and test.test not in scenario.tests:
        return  # the calibration says itself where its measurements conflict with the calculation
    if calculation.span is None:
        if test.category and test.bound != ">" and not calculation.gaps:
            yield about_verdict.FLASHES_UNEXPECTEDLY(value=value)
        return
    low, high = map(scenario.temperature, calculation.span)
    if test.bound != ">" and test.kelvin < calculation.span[0]:
        notice = about_verdict.BELOW_RANGE(value=value, low=low, high=high)
        is_surprise = severity(test.category) > severity(calculation.category) and not calculation.gaps
        yield notice if is_surprise else notice.as_note()
    elif not test.may_be_lower and lies_above_range(test, calculation):
        yield about_verdict.ABOVE_RANGE(value=value, low=low, high=high)


def outdated_evidence_notices(verdict: Verdict, scenario: Scenario) -> Iterator[Notice]:
    """Say which tests, and which statement of a supplier, are of an earlier recipe."""

    def unused(notice: Notice, kelvin: float, bound: str) -> Notice:
        # The change of the recipe may be too small to explain a milder class.
        limits = verdict.calculation.region.class_limits
        is_severer = (
            bound != ">" and kelvin <= limits[-1] and GHS.is_severer(GHS.code_of(kelvin), verdict.ghs)
        )
        return notice if is_severer else notice.as_note()

    own, calibrating = own_tests(scenario), [test for test, _ in calibrating_tests(scenario)]
    for test in scenario.tests:
        if test not in own and (kelvin := test.corrected) is not None:
            declaration = (
                about_verdict.TEST_CALIBRATES if test in calibrating else about_verdict.TEST_NOT_USED
            )
            yield unused(declaration(value=scenario.temperature(kelvin)), kelvin, test.bound)
    stated = scenario.stated
    if stated.flash_point is not None and own_statement(scenario) is not stated:
        notice = about_verdict.SHEET_NOT_USED(value=scenario.temperature(stated.flash_point))
        yield unused(notice, stated.flash_point, stated.bound)
