"""Which tests and which statements of a supplier belong to the mixture as it now stands."""

from collections.abc import Iterator

import numpy as np
from msgspec.structs import replace

from flashpoint_gui.base.arrays import Array
from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.units import Basis
from flashpoint_gui.scenario.composition import column, convert, measured_amounts
from flashpoint_gui.scenario.lab_test import LabTest
from flashpoint_gui.scenario.product import Stated
from flashpoint_gui.scenario.recipe import SAME_AMOUNT, Recipe, RecipeLine
from flashpoint_gui.scenario.scenario import Measurement, Scenario


def recipe_of(scenario: Scenario, basis: Basis | None = None) -> Recipe:
    """Return the mixture's lines and amounts. They are converted to ``basis`` where that is possible."""
    components, amounts = scenario.components, scenario.amounts
    has_ranges = any(component.range for component in components)
    if basis is None or has_ranges or not components:
        basis = scenario.basis
    else:
        try:
            amounts = tuple(
                convert(scenario.compounds, column(amounts), scenario.basis, basis)[:, 0].tolist()
            )
        except InputError:  # a compound without a density was never part of a recipe by volume
            basis = scenario.basis
    lines = []
    for component, amount in zip(components, amounts, strict=True):
        low, high = component.range or ((0.0, 100.0) if component.rest and has_ranges else (amount, amount))
        if high > 0:
            lines.append(RecipeLine(component.original.key, round(low, 9), round(high, 9)))
    return Recipe(basis, tuple(sorted(lines, key=lambda line: line.key)))


def is_recipe_of(scenario: Scenario, recipe: Recipe | None) -> bool:
    return recipe is not None and recipe.is_same(recipe_of(scenario, recipe.basis))


def own_tests(scenario: Scenario) -> tuple[LabTest, ...]:
    """Return the tests of this very recipe."""
    return tuple(test for test in scenario.tests if is_recipe_of(scenario, test.recipe))


def own_statement(scenario: Scenario) -> Stated:
    """Return what the supplier states, or nothing if the mixture has left the data sheet's ranges."""
    stated = scenario.stated
    if stated.recipe is None or stated.recipe.covers(recipe_of(scenario, stated.recipe.basis)):
        return stated
    # What is not listed is still the same, whatever was done to the listed lines.
    return Stated(lists_hazards=stated.lists_hazards)


def stated_of_this_recipe(scenario: Scenario) -> Scenario:
    """Tie what the supplier states to the lines as they now stand, unless it is tied to others already."""
    if scenario.stated == Stated() or scenario.stated.recipe is not None:
        return scenario
    return replace(scenario, stated=replace(scenario.stated, recipe=recipe_of(scenario)))


def calibrating_tests(scenario: Scenario) -> Iterator[tuple[LabTest, Measurement]]:
    """Yield each test of another exact blend of these compounds, and the same test as a measurement."""
    for test in scenario.tests:
        if test.flash_point is None or test.bound or not test.recipe.is_exact:
            continue
        amounts = tuple((line.key, line.low) for line in test.recipe.lines)
        measurement = Measurement(amounts, test.recipe.basis, test.flash_point, pressure=test.pressure)
        if measurement.keys <= set(scenario.keys) and not is_recipe_of(scenario, test.recipe):
            yield test, measurement


def measured_at(scenario: Scenario, amounts: Array) -> list[tuple[LabTest, ...]]:
    """For each blend of ``amounts[lines, blends]``, return the measurements of that very blend as tests.

    A measurement names no cup. Calibrating to it is the user's word that it is from a closed one.
    """
    found: list[tuple[LabTest, ...]] = [()] * amounts.shape[1]
    readings = scenario.own_measurements
    if not readings:
        return found
    percent = 100 * amounts / amounts.sum(axis=0)
    for reading, measured in zip(
        readings, measured_amounts(scenario.compounds, readings, scenario.basis).T, strict=True
    ):
        is_same = np.isclose(percent, measured[:, None], rtol=SAME_AMOUNT, atol=0).all(axis=0)
        for blend in np.flatnonzero(is_same).tolist():
            found[blend] += (_as_test(reading, is_closed_cup=scenario.calibrate),)
    return found


def _as_test(reading: Measurement, *, is_closed_cup: bool) -> LabTest:
    lines = tuple(RecipeLine(key, amount, amount) for key, amount in sorted(reading.amounts) if amount > 0)
    return LabTest(
        recipe=Recipe(reading.basis, lines),
        flash_point=reading.flash_point,
        bound=reading.bound,
        cup="closed" if is_closed_cup else "",
        pressure=reading.pressure,
    )


def as_same_product(before: Scenario, after: Scenario) -> Scenario:
    """Carry the tests and the supplier's statement over an edit that only says more of the same product.

    Saying what the rest is, or which grade a line is, changes the lines and not the liquid.
    """
    now, stated = recipe_of(after), after.stated
    tests = tuple(
        replace(test, recipe=now) if is_recipe_of(before, test.recipe) else test for test in after.tests
    )
    if own_statement(before).recipe is not None:
        stated = replace(stated, recipe=now)
    if is_recipe_of(before, stated.accepted_for):
        stated = replace(stated, accepted_for=now)
    return replace(after, tests=tests, stated=stated)
