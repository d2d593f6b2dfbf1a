"""Products as their data sheets give them."""

import products
import pytest
import verdicts
from support import blend, catalogue, celsius, codes

from flashpoint_gui import api
from flashpoint_gui.assessment.assess import assess, worst_blend
from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.units import to_kelvin
from flashpoint_gui.notices import about_tables
from flashpoint_gui.scenario.edits import changed
from flashpoint_gui.scenario.from_lines import product_scenario
from flashpoint_gui.scenario.product import Line, Product, Stated
from flashpoint_gui.studies.resolver import Resolver


def line(name, low, high=None, **more):
    return Line(name=name, low=low, high=low if high is None else high, **more)


def assessed(*lines, rest=None, **stated):
    product = Product(lines=lines, stated=Stated(**stated))
    return assess(product_scenario(product, Resolver(catalogue()).recognise, rest))


def in_water(ethanol):
    return to_kelvin(celsius(blend({"ethanol": ethanol, "water": 100 - ethanol})))


def test_the_worst_case_the_likely_value_and_the_span():
    result = assessed(line("ethanol", 10, 30), rest="water")
    assert result.flash_point == pytest.approx(in_water(30), abs=0.05)
    assert result.span[0] < in_water(28) < result.likely < in_water(12) < result.span[1]


def test_a_compound_on_two_lines_is_added_up():
    result = assessed(line("ethanol", 10), line("alcohol", 20, cas="64-17-5"), rest="water")
    assert result.flash_point == pytest.approx(in_water(30), abs=0.05)
    assert "lines-merged" in codes(result)


def test_amounts_over_100_are_scaled_down_and_said():
    result = assessed(line("ethanol", 60), line("water", 60))
    assert result.flash_point == pytest.approx(in_water(50), abs=0.05)
    assert "amounts-over-100" in codes(result)


@pytest.mark.parametrize(("percent", "matters"), [(0.05, False), (5, True)])
def test_an_unknown_line_matters_by_its_amount(percent, matters):
    result = assessed(line("1-butanol", 50), line("decane", 50 - percent), line("Qx 17", percent))
    (notice,) = [notice for notice in result.notices if notice.code == "unknown-ingredients"]
    assert "Qx 17" in notice.text
    assert (result.verdict.state == "unknown", "Qx 17" in result.headline.statement) == (matters, matters)


def test_an_unknown_line_is_bounded_by_its_hazard_statement():
    result = assessed(line("dodecane", 70), line("Qx 17", 30, hazard="H225"))
    assert result.classification.ghs == 2
    assert "unknown-bounded" in codes(result)


@pytest.mark.parametrize("name", ["acrylic resin Qx 17", "nitrocellulose", "mineral oil", "oleic acid"])
def test_a_hazard_statement_overrules_what_the_name_suggests(name):
    result = assessed(line("dodecane", 70), line(name, 30, hazard="H225"))
    assert result.classification.ghs == 2
    assert "hazard-overrules" in codes(result)


def test_ranges_in_which_nothing_flashes():
    result = assessed(line("glycerol", 1, 5), rest="water")
    assert result.flash_point is None
    assert any("No blend within the ranges" in notice.text for notice in result.notices)


@pytest.mark.parametrize(
    ("stated", "code"),
    [
        (10, "stated-below-span"),
        (29, "stated-agrees"),
        (50, "stated-above-span"),
        (70, "stated-class-milder"),
    ],
)
def test_the_supplier_is_checked(stated, code):
    result = assessed(line("ethanol", 25, 35), rest="water", flash_point=to_kelvin(stated))
    assert {each for each in codes(result) if each.startswith("stated")} == {code}


def test_an_open_cup_value_is_pointed_out():
    result = assessed(line("ethanol", 25, 35), rest="water", flash_point=to_kelvin(29), cup="open")
    assert "stated-open-cup" in codes(result)


def test_past_sixty_lines_a_product_is_refused():
    with pytest.raises(InputError, match="at most 60 lines"):
        assessed(*(line(f"Qx {number}", 1) for number in range(61)))


def test_the_documented_figures_hold(measured_data):
    """Where a figure misses its aim, the limit here is the documented one with a little room."""
    answered, lines, by_name, known, error, agrees, holds, width, milder = products.figures(
        list(products.cases(measured_data))
    ).values()
    assert answered == 100
    assert lines >= 95 and by_name >= 80 and known >= 85
    assert error <= 6.0 and agrees >= 79.5
    assert holds >= 71.5 and width <= 21
    assert milder <= 5


def test_the_documented_verdicts_hold(measured_data):
    settled, agree, milder, stand_ins, warnings, _ = verdicts.figures(
        list(verdicts.cases(measured_data / "more_products.csv"))
    ).values()
    assert settled >= 55 and agree >= 96 and milder <= 1
    assert stand_ins == 0 and warnings <= 1


def test_an_unknown_rest_of_a_sheet_is_not_hazardous_and_has_no_supplier():
    result = assessed(line("propylene glycol", 70, 90), line("glycerol", 10, 20))
    assert result.flash_point > to_kelvin(93)
    assert (result.verdict.state, result.verdict.ghs, result.codes_text()) == ("settled", None, "NFPA IIIB")
    assert "compound-caution" not in codes(result)


@pytest.mark.parametrize(("high", "gaps"), [(0.08, ()), (0.15, ("lines",))])
def test_an_unknown_line_with_a_range_counts_at_its_top(high, gaps):
    result = assessed(line("toluene", 50, 60), line("Qx 17", 0, high), rest="non-volatile")
    (notice,) = [notice for notice in result.notices if notice.code == "unknown-ingredients"]
    assert (result.verdict.calculation.gaps, f"{high:g} %" in notice.text) == (gaps, True)


def test_a_doubt_about_a_line_reaches_the_result():
    doubt = about_tables.OPEN_CUP()
    assert doubt in assessed(line("toluene", 100, doubts=(doubt,))).notices


def test_a_bound_just_at_a_limit_claims_the_milder_class():
    result = assessed(line("ethanol", 25, 35), rest="water", flash_point=to_kelvin(60), bound=">")
    assert "stated-class-milder" in codes(result)


def test_a_claim_of_no_flash_point_is_checked():
    result = assessed(line("ethanol", 25, 35), rest="water", no_flash_point=True)
    (notice,) = [notice for notice in result.notices if notice.code == "stated-class-milder"]
    assert "no flash point" in notice.text and result.scenario.degrees(result.span[1]) in notice.text


def test_the_supplier_is_checked_at_sea_level():
    usual = assessed(line("decane", 100), flash_point=to_kelvin(47))
    high_up = assess(changed(usual.scenario, pressure=50_000.0))
    assert high_up.span[1] < to_kelvin(47)
    assert "stated-agrees" in codes(high_up)


@pytest.mark.parametrize("names", [("ethanol", "glycerol"), ("toluene", "glycerol")])
def test_an_unknown_rest_is_taken_as_whatever_is_worst(names):
    lines = line(names[0], 2, 5), line(names[1], 10, 20)
    known = [assessed(*lines, rest=rest).flash_point for rest in ("water", "non-volatile")]
    assert assessed(*lines).flash_point <= min(known) + 0.05


def test_a_study_of_an_exact_blend_keeps_it_and_one_of_ranges_takes_the_worst():
    result = assessed(line("ethanol", 10, 30), rest="water")
    assert worst_blend(result.scenario).amounts == pytest.approx((30, 70))
    assert worst_blend(result.blend) == result.blend


@pytest.mark.parametrize("solvent", ["acetone", "ethyl acetate", "toluene", "xylene", "dodecane"])
def test_no_grade_flashes_lower_than_the_worst_case(solvent):
    names, amounts = ["64742-48-9", solvent], [80, 20]
    worst = to_kelvin(api.flash_points(names, [amounts])[0])
    of_grades = [assessed(line(grade, 80), line(solvent, 20)).flash_point for grade in ("D30", "D40", "D60")]
    assert worst == pytest.approx(min(of_grades), abs=0.1)
    assert assessed(line(names[0], 80), line(solvent, 20)).flash_point == pytest.approx(worst, abs=0.1)
