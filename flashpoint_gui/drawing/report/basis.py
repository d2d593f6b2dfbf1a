"""What a verdict rests on: the recipe's tests, the supplier's statement and the calculation."""

from typing import NamedTuple

from flashpoint_gui.assessment.result import Assessment
from flashpoint_gui.assessment.verdict.readings import evidence_of
from flashpoint_gui.assessment.verdict.words import stated_value
from flashpoint_gui.scenario.evidence import own_statement, own_tests
from flashpoint_gui.scenario.lab_test import LabTest
from flashpoint_gui.scenario.product import Stated
from flashpoint_gui.scenario.scenario import Scenario


class RecordedTest(NamedTuple):
    test: LabTest
    as_read: str  # "" for a test of sustained combustion alone
    corrected: str  # to 101.3 kPa
    is_basis: bool  # the verdict's flash point is this test's


class Basis(NamedTuple):
    tests: list[RecordedTest]  # of this very recipe, the verdict's own first
    earlier_tests: int  # of what the recipe was before
    stated: Stated
    stated_value: str
    statement_applies: bool  # the mixture is still within the ranges of the data sheet
    is_only_calculated: bool  # nobody has measured or stated the flash point that the verdict gives


def basis_of(result: Assessment) -> Basis:
    scenario, verdict = result.scenario, result.verdict
    used = verdict.basis.test if verdict.basis else None
    tests = [
        RecordedTest(
            test,
            _reading(test.flash_point, test, scenario),
            _reading(test.corrected, test, scenario),
            test == used,
        )
        for test in evidence_of(scenario).tests
    ]
    is_of_calculation = verdict.basis is None and verdict.flash_point is not None
    # One substance alone has a flash point that is published, or that the user has entered.
    is_mixture = not result.liquids[0].is_pure
    return Basis(
        tests=sorted(tests, key=lambda each: not each.is_basis),
        earlier_tests=len(scenario.tests) - len(own_tests(scenario)),
        stated=scenario.stated,
        stated_value=str(stated_value(scenario.stated, scenario.unit)),
        statement_applies=own_statement(scenario) == scenario.stated,
        is_only_calculated=is_of_calculation and is_mixture and not any(each.as_read for each in tests),
    )


def _reading(kelvin: float | None, test: LabTest, scenario: Scenario) -> str:
    return "" if kelvin is None else f"{test.bound} {scenario.degrees(kelvin)}".strip()
