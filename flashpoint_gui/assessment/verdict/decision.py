"""The one place where a verdict is decided. docs/verdict.md gives the rules in words.

Evidence that a liquid is more flammable counts at once. Evidence for a milder class needs the user's word.
"""

import math
from collections.abc import Sequence
from typing import Literal, NamedTuple, get_args

from flashpoint_gui.assessment.verdict.facts import (
    MAY_BE_LOWER_BY,
    Calculation,
    Category,
    Gap,
    Reading,
    is_highly_flammable,
    severity,
)

State = Literal["not-a-liquid", "listed", "tested", "unknown", "supplier", "settled", "test"]
STATES: tuple[State, ...] = get_args(State)
# What the user is asked. "which-rest" is asked where the kinds of rest give different classes.
Question = Gap | Literal["which-rest", "test-cup", "test-value", "accept-supplier"]

SETTLED_BELOW = 0.05  # chance of another class


class Verdict(NamedTuple):
    """Temperatures are in K at 101.3 kPa."""

    state: State
    ghs: Category  # under the region's scheme
    calculation: Calculation
    basis: Reading | None = None  # what the number comes from; None is the calculation
    chance: float | None = None  # that a test gives another class; None where the calculation cannot tell
    questions: tuple[Question, ...] = ()  # the most important first
    waiting: tuple[Reading, ...] = ()  # readings that do not count yet, or that conflict
    is_trusted: bool = False  # the basis holds alone, even where the calculation is lower
    lower_reading: float | None = None  # the lowest reading below the calculation, whatever class it gives

    @property
    def is_known(self) -> bool:
        """False where the lack of a class is only a lack of knowledge."""
        return self.state != "unknown" or self.ghs is not None

    @property
    def flash_point(self) -> float | None:
        if self.state == "not-a-liquid" or not self.is_known:
            return None
        if self.basis:
            return self.basis.flash_point
        return None if self.calculation.is_of_stand_in else self.calculation.flash_point


def decide(calculation: Calculation, readings: Sequence[Reading] = ()) -> Verdict:
    """Return the verdict of the first state that applies."""
    if calculation.form != "liquid":
        return Verdict("not-a-liquid", None, calculation)
    readings = [reading for reading in readings if _says_something(reading, calculation)]
    calculated = calculation.flash_point or math.inf
    lower = [reading.kelvin for reading in readings if reading.bound != ">" and reading.kelvin < calculated]
    return _of_liquid(calculation, readings)._replace(lower_reading=min(lower, default=None))


def _of_liquid(calculation: Calculation, readings: Sequence[Reading]) -> Verdict:
    tests = [reading for reading in readings if reading.source == "test"]
    untested = max(
        [calculation.category, *(each.category for each in readings if each not in tests)], key=severity
    )
    test = min(
        (each for each in tests if _counts(each, calculation, untested)), key=_severest_first, default=None
    )
    listed = calculation.listed_category
    # A reading has the entry's class too, unless it shows that an impurity takes the liquid out of the entry.
    if listed is not None and all(reading.category == listed for reading in readings):
        return _by_entry(calculation, test)
    if test is not None:
        return _by_test(calculation, test, tests)
    return _without_test(calculation, readings)


def _by_entry(calculation: Calculation, test: Reading | None) -> Verdict:
    """The law gives the class. A test gives the number, unless it is too high to be believed."""
    if test is None or (lies_above_range(test, calculation) and not test.accepted):
        return Verdict("listed", calculation.listed_category, calculation)
    is_trusted = _is_trusted(test, calculation)
    return Verdict("listed", calculation.listed_category, calculation, test, is_trusted=is_trusted)


def _by_test(calculation: Calculation, test: Reading, tests: Sequence[Reading]) -> Verdict:
    """Go by the lowest test that counts, unless one that does not count shows a severer class."""
    severest = min(tests, key=_severest_first)
    if severity(severest.category) > severity(test.category):
        return Verdict("unknown", severest.category, calculation, severest, waiting=(test,))
    is_trusted = _is_trusted(test, calculation)
    # Below the lowest limit, no answer could change the class.
    is_moot = is_highly_flammable(test.category) and not lies_above_range(test, calculation)
    questions = () if is_trusted or is_moot else (_question_about(test, calculation),)
    return Verdict("tested", test.category, calculation, test, questions=questions, is_trusted=is_trusted)


def _without_test(calculation: Calculation, readings: Sequence[Reading]) -> Verdict:
    supplier = next((reading for reading in readings if reading.source == "supplier"), None)
    others = [reading for reading in readings if reading is not supplier]
    is_accepted = supplier is not None and supplier.accepted and not supplier.may_be_lower
    # The supplier's value is the basis if it is no milder than the worst case, or if the user relies on it.
    basis = supplier if supplier and (is_accepted or not _is_milder(supplier, calculation.category)) else None
    category = basis.category if basis else calculation.category

    severer = [
        reading
        for reading in others
        if severity(reading.category) > severity(category) or _undercuts(reading, calculation, basis)
    ]
    if severer:
        basis = min(severer, key=_severest_first)
        category = basis.category
    unconfirmed = [each for each in others if each.source == "test" and not each.may_be_lower]
    too_high = [each for each in unconfirmed if each.cup == "closed"]

    open_facts = () if is_accepted else _deciding_gaps(calculation, category, by_calculation=basis is None)
    questions = [*(_question_about(each, calculation) for each in unconfirmed), *open_facts]
    if supplier and not supplier.may_be_lower and (basis is None or open_facts):
        questions.append("accept-supplier")

    state: State
    if severer or too_high or open_facts:
        state = "unknown"
    elif basis:
        state = "supplier"
    elif calculation.chance < SETTLED_BELOW and not calculation.doubts:
        state = "settled"
    else:
        state = "test"
    # The draws know nothing of a missing ingredient, nor of a class that comes from elsewhere.
    has_chance = category == calculation.category and set(open_facts) <= {"which-rest"}
    return Verdict(
        state,
        category,
        calculation,
        basis,
        chance=calculation.chance if has_chance else None,
        questions=tuple(dict.fromkeys(questions)),
        waiting=tuple(reading for reading in readings if reading is not basis),
        is_trusted=is_accepted and not severer,
    )


def _undercuts(reading: Reading, calculation: Calculation, basis: Reading | None) -> bool:
    """Whether a reading lies below all that is known, so that a closed cup could give another class."""
    expected = calculation.span[0] if calculation.span else math.inf
    is_lowest = reading.kelvin < min(expected, basis.kelvin if basis else math.inf)
    is_near_limit = any(
        0 <= reading.kelvin - limit < MAY_BE_LOWER_BY for limit in calculation.region.class_limits
    )
    return reading.bound != ">" and is_lowest and is_near_limit


def _deciding_gaps(
    calculation: Calculation, category: Category, *, by_calculation: bool
) -> tuple[Question, ...]:
    """Return the missing facts that could change the class."""
    # An unknown ingredient can only lower a flash point that is below the lowest limit already.
    gaps: list[Question] = [
        gap for gap in calculation.gaps if gap == "aerosol" or not is_highly_flammable(category)
    ]
    rests_differ = len({rest.category for rest in calculation.rests}) > 1
    if by_calculation and rests_differ and calculation.chance >= SETTLED_BELOW and "rest" not in gaps:
        gaps.append("which-rest")
    return tuple(gaps)


def _says_something(reading: Reading, calculation: Calculation) -> bool:
    """False for a lower limit, such as "> 21 °C", that a complete calculation lies a class above."""
    is_severer = severity(reading.category) > severity(calculation.category)
    return not (reading.bound == ">" and is_severer and not calculation.gaps)


def _counts(test: Reading, calculation: Calculation, untested: Category) -> bool:
    """Whether the test can be the basis of the class. ``untested`` is the severest class without any test."""
    if test.may_be_lower:
        return False
    may_be_worse = bool(calculation.gaps) and not is_highly_flammable(test.category)
    return _is_trusted(test, calculation) or not (_is_milder(test, untested) or may_be_worse)


def _is_trusted(test: Reading, calculation: Calculation) -> bool:
    return test.cup == "closed" and (test.accepted or not lies_above_range(test, calculation))


def lies_above_range(test: Reading, calculation: Calculation) -> bool:
    """Whether the test reads higher than it can be expected to, as when °F were typed as °C."""
    return test.kelvin > calculation.highest or (
        calculation.uncalibrated is not None and test.kelvin > calculation.uncalibrated
    )


def _question_about(test: Reading, calculation: Calculation) -> Question:
    return "test-value" if lies_above_range(test, calculation) else "test-cup"


def _is_milder(reading: Reading, category: Category) -> bool:
    return severity(reading.category) < severity(category)


def _severest_first(reading: Reading) -> tuple[int, float]:
    return -severity(reading.category), reading.kelvin
