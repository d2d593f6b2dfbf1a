"""Tests and a supplier's statement as readings, each with the class that it gives."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from flashpoint_gui.assessment.verdict.decision import Verdict
from flashpoint_gui.assessment.verdict.facts import Calculation, Category, Reading, severity
from flashpoint_gui.rules.liquid import Liquid
from flashpoint_gui.scenario.composition import column
from flashpoint_gui.scenario.evidence import is_recipe_of, measured_at, own_statement, own_tests
from flashpoint_gui.scenario.lab_test import LabTest
from flashpoint_gui.scenario.product import Bound, Stated
from flashpoint_gui.scenario.scenario import Scenario

# K. "Above 60 °C" claims 60.1 °C at the least, and "below 23 °C" 22.9 °C at the most.
_PAST_THE_BOUND: dict[Bound, float] = {"": 0.0, ">": 0.1, "<": -0.1}


class Evidence(NamedTuple):
    """What is known of one recipe apart from its composition."""

    tests: tuple[LabTest, ...] = ()
    stated: Stated = Stated()
    stated_is_accepted: bool = False

    @property
    def sustains_combustion(self) -> bool | None:
        """One positive test outweighs any number of negative ones."""
        results = [test.sustains_combustion for test in self.tests if test.sustains_combustion is not None]
        return any(results) if results else None


NO_EVIDENCE = Evidence()


def evidence_of(scenario: Scenario) -> Evidence:
    """Return what is known of the scenario's recipe as it now stands."""
    has_ranges = any(component.range for component in scenario.components)
    measured = () if has_ranges else measured_at(scenario, column(scenario.amounts))[0]
    tests = own_tests(scenario)
    # A measurement that the user has confirmed is among the tests as well.
    confirmed = {(test.flash_point, test.bound, test.pressure) for test in tests}
    measured = tuple(
        each for each in measured if (each.flash_point, each.bound, each.pressure) not in confirmed
    )
    stated = own_statement(scenario)
    return Evidence((*tests, *measured), stated, is_recipe_of(scenario, stated.accepted_for))


def readings_of(evidence: Evidence, calculation: Calculation) -> Iterator[Reading]:
    stated = evidence.stated

    def category(flash_point: float | None, bound: Bound = "") -> Category:
        liquids = _measured(calculation.liquids(), past_the_bound(flash_point, bound), stated.boiling_point)
        return calculation.region.category_of(liquids)

    for test in evidence.tests:
        if (kelvin := test.corrected) is not None:
            yield Reading(
                "test", kelvin, category(kelvin, test.bound), test.bound, test.cup, test.accepted, test
            )
    if stated.gives_flash_point:
        found = category(stated.flash_point, stated.bound)
        yield Reading(
            "supplier", stated.flash_point, found, stated.bound, stated.cup, evidence.stated_is_accepted
        )
    elif stated.boiling_point is not None:
        # A low boiling point alone can turn category 2 into category 1.
        found = category(calculation.flash_point)
        if severity(found) > severity(calculation.category):
            yield Reading("supplier", calculation.flash_point, found)
    if calculation.uncalibrated is not None:
        yield Reading("uncalibrated", calculation.uncalibrated, category(calculation.uncalibrated))


def past_the_bound(flash_point: float | None, bound: Bound) -> float | None:
    """Return the value nearest to the bound that the reading allows."""
    return None if flash_point is None else flash_point + _PAST_THE_BOUND[bound]


def governing_liquids(verdict: Verdict, stated: Stated) -> tuple[Liquid, ...]:
    """Return the blends as every regime must see them, so that no regime contradicts the verdict.

    Other regimes have other limits. So a reading that the user has not confirmed only ever lowers the value.
    """
    calculation, basis = verdict.calculation, verdict.basis
    liquids = tuple(calculation.liquids())
    if basis is not None:
        flash_point = past_the_bound(basis.flash_point, basis.bound)
        calculated = calculation.flash_point
        if verdict.is_trusted or calculated is None or basis.kelvin <= calculated:
            liquids = _measured(liquids, flash_point, stated.boiling_point)
        else:
            liquids = _boiling_at_most(liquids, stated.boiling_point)
    if verdict.state == "unknown":
        return tuple(replace(liquid, may_yet_flash=True) for liquid in liquids)
    if verdict.state in ("tested", "supplier", "settled"):
        # The class is known, though the composition may not be: that still holds back an exemption.
        return tuple(
            replace(
                liquid,
                partly_unknown=False,
                may_yet_flash=False,
                is_one_of_many=liquid.is_one_of_many or liquid.partly_unknown,
            )
            for liquid in liquids
        )
    return liquids


def _measured(
    liquids: Sequence[Liquid], flash_point: float | None, boiling_point: float | None
) -> tuple[Liquid, ...]:
    return tuple(
        replace(liquid, flash_point=flash_point, lowest_flash_point=flash_point, is_measured=True)
        for liquid in _boiling_at_most(liquids, boiling_point)
    )


def _boiling_at_most(liquids: Sequence[Liquid], boiling_point: float | None) -> tuple[Liquid, ...]:
    if boiling_point is None:
        return tuple(liquids)
    return tuple(
        replace(liquid, boiling_point=min(liquid.boiling_point, boiling_point)) for liquid in liquids
    )
