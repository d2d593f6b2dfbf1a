"""A verdict in words. The window, the commands and the report all show these, so they cannot disagree."""

import math
from collections.abc import Iterator

from flashpoint_gui.assessment.verdict.decision import SETTLED_BELOW, Question, Verdict
from flashpoint_gui.assessment.verdict.facts import Category, Reading, RestOption
from flashpoint_gui.assessment.verdict.gaps import unknown_line_names, unlisted_percent
from flashpoint_gui.base.messages import Degrees, Message, Value, all_of, clauses, sentences
from flashpoint_gui.base.units import TemperatureUnit, from_kelvin, rounded_degrees
from flashpoint_gui.notices import verdict_phrases as say
from flashpoint_gui.rules.by_entry import binding_entry
from flashpoint_gui.scenario.lab_test import LabTest
from flashpoint_gui.scenario.product import Bound, Stated
from flashpoint_gui.scenario.scenario import Scenario

_MOST_NAMED = 3


def state_name(verdict: Verdict) -> Message:
    """Return a word or two for the state, such as "Settled"."""
    return say.STATE_NAMES[verdict.state]()


def class_name(verdict: Verdict) -> Message:
    """Return the class, such as "Flammable liquid, category 2"."""
    if verdict.state == "not-a-liquid":
        return say.NO_CLASS_OF_LIQUIDS()
    if not verdict.is_known:
        return say.CLASS_NOT_KNOWN()
    if verdict.ghs is None:
        return say.NONE_BY_CALCULATION() if verdict.state == "test" else say.NOT_FLAMMABLE()
    if verdict.ghs == 4:
        return say.COMBUSTIBLE_LIQUID()
    return say.FLAMMABLE_LIQUID(category=verdict.ghs)


def number(verdict: Verdict, unit: TemperatureUnit) -> Value:
    """Return the flash point that the class goes by, or the words that stand in its place."""
    calculation = verdict.calculation
    if verdict.state == "not-a-liquid":
        return say.FORM_NAMES[calculation.form]()
    if verdict.flash_point is not None:
        return _bounded(verdict.flash_point, verdict.basis.bound if verdict.basis else "", unit)
    return say.NO_FLASH_POINT_TITLE() if has_no_flash_point(verdict) else say.NOT_KNOWN()


def has_no_flash_point(verdict: Verdict) -> bool:
    """Whether the lack of a number means that there is none, and not that it is unknown."""
    calculation = verdict.calculation
    if verdict.flash_point is not None or verdict.ghs is not None or not verdict.is_known:
        return False
    return verdict.basis is not None or not (calculation.is_of_stand_in or "gas" in calculation.doubts)


def origin(verdict: Verdict, *, is_worst_case: bool) -> Value:
    """Say where the number comes from, such as "measured"."""
    basis = verdict.basis
    if verdict.state == "not-a-liquid" or not verdict.is_known:
        return ""
    if basis is not None and basis.source == "test":
        return say.MEASURED_IN[basis.cup]()
    if basis is not None:
        return say.STATED_BY_SUPPLIER() if basis.source == "supplier" else say.UNCALIBRATED()
    if verdict.calculation.is_of_stand_in:
        return say.BY_HAZARD_STATEMENTS()
    if verdict.flash_point is None and not has_no_flash_point(verdict):
        return ""
    return say.WORST_CASE() if is_worst_case and verdict.flash_point else say.CALCULATED()


def calculated(verdict: Verdict, unit: TemperatureUnit) -> Value:
    """Give the one range of the headline. Beside a number from elsewhere, give the calculated one too."""
    calculation = verdict.calculation
    if verdict.state == "not-a-liquid" or calculation.is_of_stand_in:
        return ""
    if calculation.flash_point is None or calculation.span is None:
        has_reading = verdict.basis is not None and verdict.basis.flash_point is not None
        return say.NONE_CALCULATED() if has_reading else ""
    value = Degrees(calculation.flash_point, unit)
    if not verdict.is_known or (verdict.basis and not calculation.is_mostly_known):
        return say.KNOWN_PART_ALONE(value=value)
    low, high = whole_degrees(calculation.span, unit)
    if verdict.basis:
        return say.CALCULATED_BESIDE(value=value, low=low, high=high, unit=unit)
    phrase = say.RANGE_OR_NONE if calculation.may_not_flash else say.RANGE
    return phrase(low=low, high=high, unit=unit)


def whole_degrees(span: tuple[float, float], unit: TemperatureUnit) -> tuple[int, int]:
    """Round a range outwards, so that it is seen to cross a class limit whenever it does."""
    return math.floor(rounded_degrees(span[0], unit)), math.ceil(rounded_degrees(span[1], unit))


def statement(verdict: Verdict, scenario: Scenario) -> Value:
    """Say in a sentence or two what the verdict rests on. It states facts, and neither asks nor orders."""
    return sentences([*_reasons(verdict, scenario), *_other_readings(verdict, scenario.unit)])


def question_text(question: Question, verdict: Verdict, scenario: Scenario) -> Message:
    """Return the question that the window asks, with buttons, and that a command answers with a flag."""
    if question in ("rest", "which-rest"):
        return say.ASK_REST(percent=round(unlisted_percent(scenario)))
    if question in ("test-cup", "test-value"):
        return say.QUESTIONS[question](value=reading_value(unconfirmed_test(verdict), scenario.unit))
    if question == "accept-supplier":
        return say.QUESTIONS[question](value=stated_value(scenario.stated, scenario.unit))
    return say.QUESTIONS[question]()


def unconfirmed_test(verdict: Verdict) -> Reading:
    """Return the test that the questions "test-cup" and "test-value" are about."""
    candidates = [verdict.basis] if verdict.state == "tested" else verdict.waiting
    return next(each for each in candidates if each and each.source == "test" and not each.may_be_lower)


def rest_outcome(option: RestOption, unit: TemperatureUnit) -> Value:
    """Say what one answer about the rest would give, such as "about 41 °C, category 3"."""
    if option.flash_point is None:
        return say.NO_FLASH_POINT()
    degrees = round(from_kelvin(option.flash_point, unit))
    return say.REST_OUTCOME(degrees=degrees, unit=unit, category=_category(option.category))


def test_record(test: LabTest, unit: TemperatureUnit) -> Value:
    """Give a test in one line, such as "66.0 °C, ISO 2719, report 24-118"."""
    parts: list[Value] = []
    if test.flash_point is not None and test.corrected is not None:
        value = _bounded(test.corrected, test.bound, unit)
        if test.pressure is not None:
            as_read = _bounded(test.flash_point, test.bound, unit)
            value = say.CORRECTED(value=value, read=as_read, kpa=test.pressure / 1000)
        parts.append(value)
    if test.sustains_combustion is not None:
        parts.append(say.SUSTAINS() if test.sustains_combustion else say.DOES_NOT_SUSTAIN())
    report = say.REPORT_NUMBER(number=test.report_number) if test.report_number else ""
    parts += filter(None, [test.method, test.laboratory, report, test.date.isoformat() if test.date else ""])
    return clauses(parts)


def reading_value(reading: Reading, unit: TemperatureUnit) -> Value:
    return (
        say.NO_FLASH_POINT()
        if reading.flash_point is None
        else _bounded(reading.flash_point, reading.bound, unit)
    )


def stated_value(stated: Stated, unit: TemperatureUnit) -> Value:
    """Give what a data sheet states, such as "> 60.0 °C", or "" if it says nothing."""
    if stated.flash_point is not None:
        return _bounded(stated.flash_point, stated.bound, unit)
    return say.NO_FLASH_POINT() if stated.no_flash_point else ""


def _bounded(kelvin: float, bound: Bound, unit: TemperatureUnit) -> Value:
    return say.BOUNDED(bound=bound, value=Degrees(kelvin, unit)) if bound else Degrees(kelvin, unit)


def _category(category: Category) -> Message:
    return say.NO_CLASS() if category is None else say.CATEGORY(category=category)


def _reasons(verdict: Verdict, scenario: Scenario) -> Iterator[Message]:
    calculation, basis, unit = verdict.calculation, verdict.basis, scenario.unit
    if verdict.state == "not-a-liquid":
        burns = calculation.form == "aerosol" and _has_flammable_contents(verdict)
        yield say.FLAMMABLE_AEROSOL() if burns else say.FORMS[calculation.form]()
    elif verdict.state == "listed":
        entry = binding_entry(calculation.liquids()[0])
        assert entry is not None
        yield say.LISTED(index_number=entry.index_number)
    elif verdict.state == "unknown":
        yield from _why_unknown(verdict, scenario)
    elif verdict.state == "supplier":
        assert basis is not None
        yield _of_supplier(verdict, basis, unit)
    elif verdict.state == "settled":
        lists_no_fuel = calculation.flash_point is None and scenario.stated.lists_hazards
        yield say.SETTLED_AS_LISTED() if lists_no_fuel else say.SETTLED()
    elif verdict.state == "test":
        yield from _why_test(verdict)
    if basis is not None and basis.test is not None and verdict.state in ("listed", "tested"):
        yield say.MEASURED(record=test_record(basis.test, unit))
    if verdict.ghs is None and verdict.is_known and verdict.state != "not-a-liquid" and _is_exempt(verdict):
        yield say.EXEMPT()


def _has_flammable_contents(verdict: Verdict) -> bool:
    liquid = verdict.calculation.liquids()[0]
    has_gas = bool(liquid.holding(lambda compound: "flammable-gas" in compound.families))
    return has_gas or "gas" in verdict.calculation.doubts or liquid.celsius <= 93.0


def _is_exempt(verdict: Verdict) -> bool:
    """Whether only a negative test of sustained combustion keeps the liquid out of category 3."""
    kelvin, limit = verdict.flash_point, verdict.calculation.region.class_limits[1]
    is_negative = verdict.calculation.liquids()[0].sustains_combustion is False
    return is_negative and kelvin is not None and kelvin <= limit


def _of_supplier(verdict: Verdict, supplier: Reading, unit: TemperatureUnit) -> Message:
    value = reading_value(supplier, unit)
    if verdict.is_trusted:
        return say.SUPPLIER_ACCEPTED(value=value)
    if supplier.category == verdict.calculation.category:
        return say.SUPPLIER_FITS(value=value)
    return say.SUPPLIER_SEVERER(value=value)


def _why_test(verdict: Verdict) -> Iterator[Message]:
    calculation = verdict.calculation
    if calculation.chance >= SETTLED_BELOW:
        other, tenths = _category(calculation.other_category), round(10 * calculation.chance)
        if {verdict.ghs, calculation.other_category} == {1, 2}:
            yield say.BOILING_POINT_DECIDES()
        elif tenths == 10:
            yield say.ALMOST_SURELY(category=other)
        else:
            yield say.CHANCE(tenths=max(tenths, 1), category=other)
    else:
        yield say.COULD_CHANGE()
    for doubt in calculation.doubts:
        yield say.DOUBTS[doubt]()


def _why_unknown(verdict: Verdict, scenario: Scenario) -> Iterator[Message]:
    basis, unit = verdict.basis, scenario.unit
    if basis is not None and basis.source == "uncalibrated":
        yield say.CALIBRATION_DOUBTED()
    elif basis is not None and basis.source == "test":
        yield say.ONLY_AN_UPPER_LIMIT(value=reading_value(basis, unit))
    for question in verdict.questions:
        if question == "lines":
            names: list[Value] = list(unknown_line_names(scenario))
            if len(names) > _MOST_NAMED:
                names[_MOST_NAMED - 1 :] = [say.OTHERS(count=len(names) - _MOST_NAMED + 1)]
            yield say.UNKNOWN_LINES(names=all_of(names))
        elif question in ("rest", "which-rest"):
            yield say.UNKNOWN_REST(percent=round(unlisted_percent(scenario)))
        elif question in ("aerosol", "lost-line"):
            yield say.GAPS[question]()


def _other_readings(verdict: Verdict, unit: TemperatureUnit) -> Iterator[Message]:
    """Show each value that the class does not go by, until the user has given their word."""
    for reading in verdict.waiting:
        value = reading_value(reading, unit)
        if reading.source == "supplier" and reading.category != verdict.ghs:
            yield say.SUPPLIER_WAITS(value=value)
        elif reading.source == "test" and reading.may_be_lower:
            yield say.UPPER_LIMIT_WAITS(value=value)
        elif reading.source == "test" and verdict.basis and verdict.basis.source == "test":
            yield say.ANOTHER_TEST(value=value)
        elif reading.source == "test":
            yield (say.HIGH_TEST_WAITS if reading.cup == "closed" else say.UNNAMED_CUP_WAITS)(value=value)
