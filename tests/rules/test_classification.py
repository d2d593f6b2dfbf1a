"""The headline classes in words, and the worst of a mixture's blends."""

import pytest
from made_up_liquids import with_ranges
from support import blend, celsius

from flashpoint_gui.assessment.assess import assess
from flashpoint_gui.base.units import to_kelvin
from flashpoint_gui.rules.classification import CLP_THRESHOLDS, Classification, ghs_band, severest
from flashpoint_gui.rules.worst_case import worst_blends
from flashpoint_gui.scenario.assumptions import with_each_rest
from flashpoint_gui.scenario.rest import UNKNOWN_REST


@pytest.mark.parametrize(
    ("category", "statement", "word", "flame"),
    [(1, "H224", "Danger", True), (2, "H225", "Danger", True), (3, "H226", "Warning", True),
     (4, "H227", "Warning", False), (None, "", "", False)],
)  # fmt: skip
def test_label_elements(category, statement, word, flame):
    label = Classification(ghs=category)
    assert (label.h_code, label.signal_word, label.has_pictogram) == (statement, word, flame)


def test_the_severest_of_two_is_taken_in_each_scheme():
    assert severest(Classification(2, "IA", None), Classification(1, "IB", "I")) == Classification(
        1, "IA", "I"
    )


def test_bands():
    assert [ghs_band(to_kelvin(flash)) for flash in (22.9, 23.0, 60.0, 60.1, 93.0, 93.1)] == [
        0,
        1,
        1,
        2,
        2,
        3,
    ]
    assert (to_kelvin(23.0), to_kelvin(60.0)) == CLP_THRESHOLDS


def test_the_worst_blend_of_alkanes_is_a_corner_and_has_no_rival():
    worst = worst_blends(with_ranges({"octane": (10, 40), "decane": (60, 90)}))
    assert worst.lowest_flash.amounts == pytest.approx((40, 60))
    assert (worst.is_inside, worst.rivals, worst.some_unsolved) == (False, [], False)


def test_a_minimum_lies_inside_the_ranges():
    assert worst_blends(with_ranges({"ethanol": (0, 100), "octane": (0, 100)})).is_inside


@pytest.mark.parametrize("solvent", ["ethanol", "toluene"])
def test_an_unknown_rest_is_taken_as_whatever_flashes_lowest(solvent):
    scenario = blend({solvent: 5, UNKNOWN_REST: 95})
    each = [celsius(case) for case in with_each_rest(scenario)]
    assert max(each) > min(each) + 5
    assert celsius(worst_blends(scenario).lowest_flash) == pytest.approx(min(each), abs=0.01)


def test_another_pressure_adds_the_worst_blend_at_sea_level():
    (rival,) = worst_blends(with_ranges({"octane": (10, 40), "decane": (60, 90)}, pressure=80_000.0)).rivals
    assert rival.pressure == 101_325.0


def test_a_blend_that_flashes_higher_but_boils_lower_sets_the_category():
    # Pentane flashes lower than acetaldehyde, and only acetaldehyde boils below 35 °C.
    result = assess(with_ranges({"pentane": (0, 100), "acetaldehyde": (0, 100)}))
    assert result.classification.ghs == 1
    assert result.regimes[0].hazard_class == "Category 1, H224"
