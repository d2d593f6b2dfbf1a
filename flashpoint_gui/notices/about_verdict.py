"""Notices about tests, and about facts that conflict with the calculation."""

from flashpoint_gui.base.notices import info, warning

BELOW_RANGE = warning(
    "test-conflict/below-range",
    "The test's {value} conflicts with the calculated range of {low} to {high}. The lower value counts.",
    "Look for an ingredient or an impurity that the recipe lacks.",
)
FLASHES_UNEXPECTEDLY = warning(
    "test-conflict/none-calculated",
    "The test's {value} conflicts with the calculation, which finds no flash point. The test counts.",
    "Look for an ingredient or an impurity that the recipe lacks.",
)
ABOVE_RANGE = info(
    "test-conflict/above-range", "The test's {value} lies above the calculated range of {low} to {high}."
)
SUPPLIER_BELOW_TEST = warning(
    "test-conflict/supplier",
    "The supplier states {value}, which gives a severer class than the test.",
    "Check that the tested sample is of this product.",
)
SEVERER_THAN_LISTED = warning(
    "test-conflict/listed",
    "A flash point of {value} would give category {category}, which is severer than the entry of Annex VI.",
    "Check the purity of the substance.",
)
OPEN_CUP = info(
    "test-open-cup",
    "The test's {value} is from an open cup. A closed cup reads lower, so it never makes the class milder.",
)
TEST_CALIBRATES = warning(
    "test-of-other-recipe/calibrates",
    "The test with {value} is of an earlier recipe, so it only calibrates the calculation.",
)
TEST_NOT_USED = warning(
    "test-of-other-recipe/not-used", "The test with {value} is of an earlier recipe, and is not used."
)
SHEET_NOT_USED = warning(
    "stated-of-other-recipe",
    "The mixture has left the ranges of its data sheet, so the sheet's {value} is not used.",
)
