"""A test, and what a data sheet states, belong to one recipe."""

import pytest
from support import codes, find, reading, typed

from flashpoint_gui.assessment.assess import assess
from flashpoint_gui.assessment.verdict.words import unconfirmed_test
from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.units import to_kelvin
from flashpoint_gui.compounds.search import load_catalogue
from flashpoint_gui.files.lab_results import LabResult
from flashpoint_gui.files.scenario_file import read_scenario, write_scenario
from flashpoint_gui.notices import about_products, about_sheets
from flashpoint_gui.scenario import answers, edits, line_edits
from flashpoint_gui.scenario.evidence import own_statement, own_tests, stated_of_this_recipe
from flashpoint_gui.scenario.from_lines import product_scenario
from flashpoint_gui.scenario.product import Line, Product, Stated
from flashpoint_gui.studies.resolver import Resolver

ALKANES = "decane=50 dodecane=50"
ISO = '--test-method "ISO 2719"'


def state_and_class(scenario):
    verdict = assess(scenario).verdict
    return verdict.state, verdict.ghs


def warnings(scenario):
    return [notice.code for notice in assess(scenario).notices if notice.level == "warning"]


def product(*lines, **stated):
    listed = tuple(Line(name=name, low=low, high=high) for name, low, high in lines)
    return product_scenario(
        Product(lines=listed, stated=Stated(**stated)), Resolver(load_catalogue()).recognise
    )


def with_test(scenario, value):
    return answers.with_test(scenario, LabResult(reading=value, method="ISO 2719").as_test_of(scenario))


def test_a_test_only_calibrates_once_the_recipe_changes():
    untested, scenario = typed(ALKANES), typed(f"{ALKANES} --tested 58 {ISO}")
    assert assess(scenario).flash_point == assess(untested).flash_point

    moved = edits.with_amount(scenario, 0, 51)
    result = assess(moved)
    assert result.verdict.state != "tested" and "test-of-other-recipe" in codes(result)
    assert result.flash_point == pytest.approx(to_kelvin(58), abs=1)
    assert state_and_class(edits.with_amount(moved, 0, 50)) == ("tested", 3)


@pytest.mark.parametrize(
    ("flags", "moves"),
    [
        ('--tested 58 --test-method "ASTM D92"', 0),
        ('--tested 52 --test-method "ASTM D92"', -1),
        ("--tested 58", 0),
        (f"--tested 131 {ISO}", 0),
        (f"--tested 66 {ISO} --accept test", 1),
        (f"--tested '>50' {ISO}", 0),
    ],
)
def test_an_earlier_test_raises_the_calculation_only_if_it_is_sound(flags, moves):
    plain, tested = (
        assess(edits.with_amount(typed(words), 0, 51)) for words in (ALKANES, f"{ALKANES} {flags}")
    )
    shift = tested.flash_point - plain.flash_point
    assert shift == 0 if moves == 0 else moves * shift > 1


def test_a_severer_test_of_an_earlier_recipe_warns():
    for value, is_warning in (("21", True), ("54", False)):
        changed = edits.with_compound(typed(f"{ALKANES} --tested {value} {ISO}"), find("undecane"), 0.5)
        assert ("test-of-other-recipe" in warnings(changed)) == is_warning
    changed = line_edits.identified(typed(f"{ALKANES} --tested 21 {ISO}"), 0, find("undecane"))
    assert state_and_class(changed)[0] != "tested" and "test-of-other-recipe" in warnings(changed)


def test_another_basis_or_a_line_at_zero_is_the_same_recipe():
    scenario = typed(f"{ALKANES} --tested 21 {ISO}")
    for same in (edits.in_basis(scenario, "mole"), edits.with_compound(scenario, find("acetone"), 0.0)):
        assert state_and_class(same) == ("tested", 2)
    same_numbers = edits.changed(scenario, basis="mole")
    assert state_and_class(same_numbers)[0] != "tested"


def test_a_measurement_counts_only_for_its_own_blend():
    for amounts, state in (((50, 50), "tested"), ((1, 1), "tested"), ((50.5, 49.5), "test")):
        measurement = reading(dict(zip(("decane", "dodecane"), amounts, strict=True)), 21)
        assert state_and_class(edits.changed(typed(ALKANES), measurements=(measurement,)))[0] == state


def test_a_measurement_needs_the_users_word_for_a_milder_class():
    scenario = edits.changed(
        typed("ethanol=5 water=95"), measurements=(reading({"ethanol": 5, "water": 95}, 64),)
    )
    verdict = assess(scenario).verdict
    assert (verdict.state, verdict.ghs, verdict.questions) == ("test", 3, ("test-cup",))
    assert state_and_class(edits.changed(scenario, calibrate=True)) == ("tested", None)
    accepted = assess(answers.with_test_accepted(scenario, unconfirmed_test(verdict).test)).verdict
    assert (accepted.state, accepted.ghs, accepted.questions) == ("tested", None, ())


def test_saying_more_of_a_product_keeps_its_test_and_its_sheet():
    lines = ("ethanol", 10, 20), ("Brisolv K7", 1, 3), ("64742-48-9", 0, 0.01)
    untested = product(*lines, flash_point=to_kelvin(5))
    for scenario, expected in ((untested, ("supplier", 2)), (with_test(untested, "30"), ("tested", 3))):
        for edited in (
            line_edits.with_rest(scenario, "water"),
            line_edits.with_rest(line_edits.with_rest(scenario, "water"), "non-volatile"),
            line_edits.identified(scenario, 1, find("glycerol")),
            line_edits.with_grade(scenario, 2, scenario.components[2].grades[-1]),
            line_edits.with_written_line(scenario, 0, Line(name="ethanol", low=10, high=25)),
        ):
            own = [test.recipe for test in edited.tests] or [edited.stated.recipe]
            assert own != [scenario.stated.recipe]
            assert (
                state_and_class(
                    answers.with_test_accepted(edited, edited.tests[0]) if edited.tests else edited
                )
                == expected
            )
            assert "test-of-other-recipe" not in codes(assess(edited))


def test_changing_the_known_rest_of_a_typed_recipe_is_a_new_recipe():
    scenario = with_test(typed("ethanol=10 water=rest"), "47")
    assert state_and_class(scenario) == ("tested", 3)
    assert state_and_class(line_edits.with_rest(scenario, "non-volatile")) == ("settled", 2)


def test_a_sheet_speaks_only_for_its_own_lines():
    scenario = product(("1-butanol", 50, 75), flash_point=to_kelvin(70))
    accepted = answers.with_supplier_accepted(scenario)
    assert state_and_class(accepted) == ("supplier", None)
    assert state_and_class(answers.with_supplier_accepted(accepted, False))[1] == 3
    assert state_and_class(line_edits.with_rest(accepted, "water")) == ("supplier", None)
    assert state_and_class(line_edits.with_range(accepted, 0, (70, 75)))[1] == 3
    with_acetone = edits.with_compound(accepted, find("acetone"), 20.0)
    assert state_and_class(with_acetone)[1] == 2 and "stated-of-other-recipe" in codes(assess(with_acetone))
    assert state_and_class(line_edits.with_rest(with_acetone, "non-volatile")) == ("settled", 2)


def test_a_severer_value_of_the_sheet_holds_within_its_ranges_and_warns_outside():
    scenario = product(("1-butanol", 50, 75), flash_point=to_kelvin(10))
    assert state_and_class(line_edits.with_range(scenario, 0, (60, 70))) == ("supplier", 2)
    for ends in ((40, 75), (50, 80)):
        outside = line_edits.with_range(scenario, 0, ends)
        assert state_and_class(outside)[1] == 3 and "stated-of-other-recipe" in warnings(outside)


def test_a_solid_that_is_dissolved_is_a_liquid():
    solid = product(("sodium carbonate", 50, 75), form="solid")
    assert state_and_class(solid)[0] == "not-a-liquid"
    assert state_and_class(edits.with_compound(solid, find("acetone"), 20.0))[1] == 2


def test_one_positive_test_of_combustion_outweighs_a_negative_one():
    scenario = typed("ethanol=5 water=95 --sustained-combustion no")
    both = answers.with_test(scenario, LabResult(sustains_combustion=True).as_test_of(scenario))
    assert (state_and_class(scenario)[1], state_and_class(both)[1]) == (None, 3)
    assert state_and_class(answers.without_test(both, both.tests[1]))[1] is None


def test_a_test_is_saved_with_its_scenario(tmp_path):
    scenario = typed(
        f"{ALKANES} --tested '>57' {ISO} --test-date 2026-03-31 --test-pressure 99 --sustained-combustion yes"
    )
    write_scenario(tmp_path / "s.flashpoint", scenario)
    opened = read_scenario(tmp_path / "s.flashpoint")
    assert opened.tests == scenario.tests and assess(opened).notices == assess(scenario).notices


def test_rounding_is_no_change_of_the_recipe():
    scenario = typed(f"{ALKANES} --tested 21 {ISO}")
    states = [state_and_class(edits.with_amount(scenario, 0, amount))[0] for amount in (50.04, 49.96, 50.06)]
    assert states[:2] == ["tested"] * 2 and states[2] != "tested"


def test_a_slider_within_the_ranges_leaves_the_recipe_as_it_is_and_a_new_range_does_not():
    scenario = with_test(typed("1-butanol=10-20 decane=5 water=rest"), "30")
    assert state_and_class(edits.with_amount(scenario, 0, 11))[0] == "tested"
    for changed in (
        edits.with_amount(scenario, 1, 6),
        line_edits.with_range(scenario, 0, (12, 18)),
        line_edits.with_range(scenario, 0, (5, 20)),
    ):
        assert state_and_class(changed)[0] != "tested"


def test_the_same_numbers_in_another_basis_are_another_recipe():
    scenario = with_test(typed("1-butanol=10-20 water=rest"), "30")
    assert state_and_class(edits.changed(scenario, basis="mole"))[0] != "tested"
    exact = with_test(typed("1-butanol=15 water=rest --basis mole"), "36")
    assert state_and_class(edits.in_basis(exact, "mass"))[0] == "tested"


def test_a_test_of_an_exact_recipe_with_a_rest_calibrates():
    scenario = with_test(typed("1-butanol=15 water=rest"), "30")
    assert "calibrated" in codes(assess(edits.with_amount(scenario, 0, 16)))


def test_saying_what_the_rest_is_revives_no_outdated_evidence():
    scenario = answers.with_supplier_accepted(product(("1-butanol", 50, 75), flash_point=to_kelvin(70)))
    narrowed = line_edits.with_rest(line_edits.with_range(scenario, 0, (70, 75)), "water")
    assert state_and_class(narrowed) == ("settled", 3)

    scenario = with_test(product(("1-butanol", 50, 75), flash_point=to_kelvin(10)), "20")
    widened = line_edits.with_rest(line_edits.with_range(scenario, 0, (50, 90)), "water")
    assert state_and_class(widened) == ("settled", 3)


def test_a_saved_statement_stays_with_the_lines_that_it_was_made_of(tmp_path):
    scenario = line_edits.with_range(product(("1-butanol", 50, 75), flash_point=to_kelvin(10)), 0, (50, 90))
    assert stated_of_this_recipe(scenario) == scenario
    assert stated_of_this_recipe(typed(ALKANES)).stated == Stated()
    write_scenario(tmp_path / "s.flashpoint", scenario)
    assert state_and_class(read_scenario(tmp_path / "s.flashpoint"))[1] == 3


def test_a_test_can_be_replaced_and_is_never_entered_twice():
    scenario = typed(f"{ALKANES} --tested 21 {ISO}")
    (low,) = scenario.tests
    corrected = edits.changed(low, flash_point=to_kelvin(56))
    assert answers.with_test(scenario, low).tests == (low,)
    assert state_and_class(answers.with_test(scenario, corrected, instead_of=low)) == ("tested", 3)


def test_an_upper_limit_of_the_supplier_cannot_be_accepted():
    scenario = product(("1-butanol", 50, 75), flash_point=to_kelvin(70), bound="<")
    with pytest.raises(InputError, match="upper limit"):
        answers.with_supplier_accepted(scenario)
    assert answers.with_supplier_accepted(scenario, False) == scenario


def test_a_physical_state_holds_for_the_recipe_that_it_was_said_of():
    aerosol = answers.with_form(typed(ALKANES), "aerosol")
    assert state_and_class(aerosol)[0] == "not-a-liquid"
    assert state_and_class(edits.with_amount(aerosol, 0, 80)) == ("settled", 3)


def test_checking_the_lines_leaves_the_other_warnings():
    remarks = (about_sheets.CUT_SHORT(), about_products.AMOUNTS_OVER_100(total=120.0))
    scenario = edits.changed(typed("decane=80 dodecane=20"), remarks=remarks)
    assert state_and_class(edits.changed(scenario, remarks=remarks[1:]))[0] == "settled"
    assert warnings(answers.with_lines_checked(scenario)) == ["amounts-over-100"]


def test_an_emptied_mixture_has_no_evidence():
    emptied = edits.changed(with_test(product(("1-butanol", 100, 100)), "35"), components=(), basis="mole")
    assert (own_tests(emptied), own_statement(emptied).recipe) == ((), None)
