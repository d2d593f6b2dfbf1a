"""The facts that a verdict is decided from, each on both sides of its limit. docs/verdict.md gives them."""

from dataclasses import replace
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
from support import blend, catalogue, codes, find, reading, typed

from flashpoint_gui.assessment.assess import assess
from flashpoint_gui.assessment.exact_blends import assess_blends
from flashpoint_gui.assessment.verdict.chance import categories_by_law
from flashpoint_gui.assessment.verdict.doubts import doubts_of
from flashpoint_gui.assessment.verdict.gaps import Unknowns, gaps_of
from flashpoint_gui.base.units import to_kelvin
from flashpoint_gui.compounds.recognition import unknown_ingredient
from flashpoint_gui.files.lab_results import LabResult
from flashpoint_gui.files.scenario_file import read_scenario
from flashpoint_gui.notices import about_sheets
from flashpoint_gui.prediction.survey import Survey
from flashpoint_gui.rules.region import EU
from flashpoint_gui.scenario import answers, edits
from flashpoint_gui.scenario.composition import column
from flashpoint_gui.scenario.from_lines import product_scenario
from flashpoint_gui.scenario.product import Line, Product, Stated
from flashpoint_gui.studies.outcomes import outcomes
from flashpoint_gui.studies.resolver import Resolver

SALTED = '"sodium chloride=5" water=5'
ISO = '--test-method "ISO 2719"'


def line(name, low, high=None, hazard=""):
    return Line(name=name, low=low, high=low if high is None else high, hazard=hazard)


def product(*lines, rest=None, is_recipe=False, notices=(), **stated):
    made = Product(lines=lines, is_recipe=is_recipe, notices=notices, stated=Stated(**stated))
    return product_scenario(made, Resolver(catalogue()).recognise, rest)


def with_test(scenario, value="", **more):
    return answers.with_test(scenario, LabResult(reading=value, method="Abel", **more).as_test_of(scenario))


def regime(scenario, regime_id):
    return next(finding for finding in assess(scenario).regimes if finding.regime.id == regime_id)


@pytest.mark.parametrize(
    ("words", "doubts"),
    [
        # Salt is a doubt up to 20 K above a limit.
        (f"dodecane=90 {SALTED} --flash-point dodecane=78", "salt"),
        (f"dodecane=90 {SALTED} --flash-point dodecane=82", ""),
        (f"decane=90 {SALTED} --flash-point decane=41", "salt"),
        (f"decane=90 {SALTED} --flash-point decane=45", ""),
        (f"isopentane=90 {SALTED}", ""),
        (f"acetone=90 {SALTED}", ""),
        ('ethanol=0.5 "sodium chloride=20" water=79.5 --region us', "salt"),
        ('1-butanol=90 "acetic anhydride=10"', "reaction"),
        ('acetone=90 "acetic anhydride=5" water=5', ""),
        (
            "nonane=30 water=30 nitromethane=40 --flash-point nonane=45 --flash-point nitromethane=50",
            "layers",
        ),
        ("heptane=30 water=30 nitromethane=40", ""),
        ("decane=98 dichloromethane=2", "halogen"),
        ("toluene=20 dichloromethane=80", "halogen"),
        ("ethanol=1.5 water=98.5 --region us", "smothered"),
        ("ethanol=1.5 water=98.5", ""),
        ("ethanol=0.5 water=99.5 --region us", "may-flash"),
        ("ethanol=0.5 water=99.5", ""),
        ("water=50 MEG=50 --region us", ""),
        ("dodecane=99.9 formaldehyde=0.1", "gas"),
        ("dodecane=99.91 formaldehyde=0.09", ""),
        ("dodecane=90-99 formaldehyde=1-2", "gas"),
    ],
)
def test_a_doubt_counts_where_it_could_change_the_class(words, doubts):
    verdict = assess(typed(words)).verdict
    assert list(verdict.calculation.doubts) == doubts.split()
    assert not doubts or verdict.state == "test"


def test_a_blend_that_could_not_be_solved_is_a_doubt(monkeypatch):
    scenario = typed("decane=71-79 dodecane=rest")
    assert assess(scenario).verdict.state == "settled"
    monkeypatch.setattr(Survey, "some_unsolved", property(lambda _: True), raising=False)
    verdict = assess(scenario).verdict
    assert (verdict.state, verdict.calculation.doubts) == ("test", ("unsolved",))


BUTANOL = line("1-butanol", 85)
UNKNOWN = unknown_ingredient("Qx 17")


@pytest.mark.parametrize(
    ("make", "questions"),
    [
        (lambda: blend({"1-butanol": 99.9, UNKNOWN: 0.1}), "lines"),
        (lambda: blend({"1-butanol": 49.9005, "decane": 50, UNKNOWN: 0.0995}), ""),
        (lambda: product(BUTANOL, line("Qx 17", 9, hazard="none")), ""),
        (lambda: product(BUTANOL, line("Qx 17", 2, hazard="none"), line("Qx 17", 2)), "lines"),
        (lambda: typed("dodecane=99.9 propane=0.1"), "aerosol"),
        (lambda: typed("dodecane=99.91 propane=0.09"), ""),
        (lambda: product(line("decane", 50), line("dodecane", 49.875), is_recipe=True), "rest"),
        (lambda: product(line("decane", 50), line("dodecane", 49.95), is_recipe=True), ""),
        (lambda: product(BUTANOL, line("decane", 15), notices=(about_sheets.CUT_SHORT(),)), "lost-line"),
    ],
)
def test_what_is_missing_is_asked_from_a_tenth_of_a_per_cent(make, questions):
    assert list(assess(make()).verdict.questions) == questions.split()


def test_the_unknown_lines_are_named_with_the_largest_first():
    result = assess(product(BUTANOL, line("Qx 17", 2), line("Zy 4", 5), line("Wk 9", 1, hazard="H226")))
    assert result.headline.statement.endswith("not known: Zy 4 and Qx 17.")


@pytest.mark.parametrize(
    ("other", "check"),
    [(line("Qx 17", 9.9), "too mild a class"), (line("Qx 17", 10), ""), (line("propane", 0.1), "")],
)
def test_the_supplier_is_checked_only_if_most_of_the_product_is_known(other, check):
    assert assess(product(BUTANOL, other, flash_point=to_kelvin(99))).supplier_check == check


def test_the_number_is_a_stand_ins_where_that_gives_most_of_the_flash():
    """An H226 line stands in with 23 °C, and nonane flashes at 31 °C: weight for weight it gives more."""
    mostly, partly = (
        assess(product(line("nonane", 100 - share), line("Qx 17", share, hazard="H226")))
        for share in (50, 25)
    )
    assert (mostly.verdict.flash_point, mostly.fire_point, partly.verdict.flash_point) == (
        None,
        None,
        partly.flash_point,
    )
    assert "°C" not in next(notice.text for notice in mostly.notices if notice.code == "worst-case")


def test_an_answer_about_the_rest_may_leave_no_flash_point():
    rests = assess(product(line("ethanol", 0.1, 0.2))).verdict.calculation.rests
    assert [(option.kind, option.category) for option in rests[:2]] == [("non-volatile", 2), ("water", None)]
    assert rests[1].flash_point is None


def test_a_blend_that_boils_first_has_no_range():
    assert assess(typed("water=99 glycerol=1")).verdict.calculation.span is None


def test_a_supplier_who_states_none_agrees_with_a_calculation_that_finds_none():
    result = assess(product(line("sodium carbonate", 5, 10), no_flash_point=True))
    assert (result.verdict.state, result.headline.number, result.test_required) == (
        "supplier",
        "No flash point",
        False,
    )
    assert [finding.class_text for finding in result.regimes[:3]] == ["none"] * 3


def test_a_measurement_is_no_test_of_a_product_with_ranges():
    scenario = typed("decane=40-60 dodecane=50")
    measured = reading(dict(zip(("decane", "dodecane"), scenario.amounts, strict=True)), 21)
    assert assess(edits.changed(scenario, measurements=(measured,))).verdict.state != "tested"


def test_calibrating_is_the_users_word_for_the_cup_of_a_measurement():
    measured = edits.changed(
        typed("decane=80 dodecane=20"), measurements=(reading({"decane": 80, "dodecane": 20}, 50),)
    )
    assert [assess(edits.changed(measured, calibrate=on)).verdict.questions for on in (False, True)] == [
        ("test-cup",),
        (),
    ]


def test_a_batch_row_does_not_go_by_measurements_that_lie_far_above():
    lifted = edits.changed(
        typed("decane=52 dodecane=48"),
        calibrate=True,
        measurements=(reading({"decane": 50, "dodecane": 50}, 131),),
    )
    (row,) = outcomes(lifted, column(lifted.amounts))
    assert (row.state, row.verdict_ghs, assess(lifted).headline.origin) == (
        "unknown",
        3,
        "calculated without calibration",
    )
    assert "too far above" in assess(lifted).headline.statement


def test_measurements_that_lower_the_calculation_count_even_beside_one_far_above():
    readings = (reading({"decane": 5, "dodecane": 95}, 130), *[reading({"decane": 95, "dodecane": 5}, 5)] * 3)
    result = assess(edits.changed(typed("decane=96 dodecane=4"), calibrate=True, measurements=readings))
    assert result.verdict.flash_point == result.flash_point < to_kelvin(40)


def test_no_regime_claims_no_class_while_a_question_is_open():
    assert regime(typed("dodecane=99 propane=1"), "clp").class_text == "not known"
    assert regime(typed("dodecane=99 formaldehyde=1"), "clp").class_text == "not known"


@pytest.mark.parametrize("source", ["test", "supplier"])
def test_every_regime_goes_by_a_value_for_a_product_that_is_not_known(source):
    def given(celsius):
        if source == "test":
            return with_test(product(line("Qx 17", 90, 100)), str(celsius))
        return answers.with_supplier_accepted(product(line("Qx 17", 90, 100), flash_point=to_kelvin(celsius)))

    assert regime(given(70), "clp").class_text == "none"
    assert regime(given(10), "nfpa-30").class_text == "IB"


def test_a_suppliers_value_counts_in_every_regime_where_nothing_is_calculated():
    assert regime(product(line("Qx 17", 90, 100), flash_point=to_kelvin(30)), "nfpa-30").class_text == "IC"


def test_a_known_class_does_not_make_the_composition_exact():
    """Special provision 144 is applied only to a composition that is exact."""
    for scenario, is_exempt in (
        (typed("ethanol=10 water=90"), True),
        (typed("ethanol=9-10 water=rest"), False),
        (blend({"ethanol": 10, "water": 89, UNKNOWN: 1}), False),
    ):
        finding = regime(with_test(scenario, "47"), "un-transport")
        (exact,) = [each for each in finding.exemptions[0].conditions if "exact" in each.text]
        assert (finding.is_exempt, bool(exact.met)) == (is_exempt, is_exempt)


def test_a_test_takes_a_substance_out_of_a_milder_transport_entry():
    assert [
        regime(typed(f"1-octanol=100 {flags}"), "un-transport").code for flags in ("", "--tested 10")
    ] == [None, "II"]
    assert regime(typed(f"chlorobenzene=100 --tested 10 {ISO}"), "un-transport").code == "II"


@pytest.mark.parametrize(
    ("make", "is_required"),
    [
        (lambda: typed("acetone=20 xylene=80"), True),
        (lambda: typed("acetone=20 xylene=80 --tested -8"), False),
        (lambda: typed("acetone=20 xylene=80 --state aerosol"), False),
        (lambda: typed("acetone=99.5-100 xylene=rest"), False),
        (lambda: product(line("sodium carbonate", 5, 10)), False),
        (lambda: product(line("sodium carbonate", 5, 10), flash_point=to_kelvin(10)), True),
        (lambda: product(line("glycerol", 5, 10)), True),
    ],
)
def test_the_checklist_is_dropped_only_where_no_calculation_stands_for_a_test(make, is_required):
    result = assess(make())
    assert (result.test_required, "test-required" in codes(result)) == (is_required, is_required)
    assert bool(result.checklist.conditions) == is_required


def test_the_exemptions_of_category_3_are_offered_while_it_may_be_the_class():
    for flags in ("", "--tested 50"):
        assert "exemption-sustained-combustion" in codes(assess(typed(f"decane=80 dodecane=20 {flags}")))


def test_only_a_flash_point_of_an_exact_blend_of_these_compounds_calibrates():
    def after_a_change(scenario):
        result = assess(edits.with_amount(edits.without_ranges(scenario), 0, 30))
        return "calibrated" in codes(result)

    exact = typed("decane=50 dodecane=50")
    assert after_a_change(with_test(exact, "50"))
    assert not after_a_change(with_test(exact, sustains_combustion=False))
    assert not after_a_change(with_test(typed("decane=50 dodecane=50 --range decane=40-60"), "50"))
    three = with_test(edits.with_compound(exact, find("undecane"), 10.0), "50")
    assert not after_a_change(edits.without_compound(three, 2))


def test_a_typed_rest_of_a_tenth_of_a_per_cent_is_asked():
    assert gaps_of(Unknowns(0, 0, 0.1, 0, 0), 3, Stated(), may_lack_a_line=False) == ("rest",)


def test_a_supplier_who_states_none_fits_a_calculation_above_every_limit():
    assert assess(product(line("glycerol", 50, 60), no_flash_point=True)).verdict.state == "supplier"


def test_every_draw_gets_the_class_that_the_law_gives_it():
    """Without sustained combustion, category 3 ends at 35 °C (CLP, Annex I, 2.6.4.5)."""
    liquid = replace(assess(typed("ethanol=20 water=80")).liquids[0], sustains_combustion=False)
    for count in range(5, 40):
        celsius = np.linspace(15, 70, count).round(1)
        found = categories_by_law(EU, liquid, to_kelvin(celsius), np.full(count, np.inf))
        assert found.tolist() == np.select([celsius < 23, celsius <= 35], [2, 3], 0).tolist()


def test_annex_vi_must_hold_for_every_worst_blend():
    """Pentane is listed in category 2, but with a little ethanol it boils below 35 °C."""
    verdict = assess(typed("pentane=99-100 ethanol=0-1")).verdict
    assert (verdict.state != "listed", verdict.ghs) == (True, 1)


def test_a_stored_test_of_a_product_with_a_rest_still_belongs_to_it():
    sample = read_scenario(Path(__file__).parents[1] / "samples" / "scenario-v3.flashpoint")
    assert assess(sample).verdict.state == "tested"


def test_a_solution_is_not_listed_because_its_worst_case_is_the_solvent_alone():
    solution = Line(name="Polyisocyanate in butyl acetate", cas="28182-81-2", low=100, high=100)
    assert assess(product(solution)).verdict.state != "listed"


def test_a_blend_that_may_flash_at_the_limit_itself_is_in_doubt():
    scenario = typed("ethanol=0.5 water=99.5")
    blends = assess_blends(scenario, column(scenario.amounts)).blends
    low = float(blends.standard.low[0])
    found = [
        doubts_of(blends, SimpleNamespace(class_limits=(to_kelvin(23), limit)), np.zeros(1, int))
        for limit in (low, low - 0.1)
    ]
    assert found == [[("may-flash",)], [()]]


@pytest.mark.parametrize(
    "words", ["ethanol=50 water=50 --region us", "pentane=50 dodecane=50", "naphthalene=50 methylamine=50"]
)
def test_many_blends_at_once_get_the_verdict_of_each_alone(words):
    scenario = typed(words)
    first = np.concatenate([[0, 0.2, 0.5, 99.5, 100], np.geomspace(1, 98, 25)])
    rows = outcomes(scenario, np.array([first, 100 - first]))
    assert len({row.state for row in rows}) > 1
    for amount, row in zip(first.tolist(), rows, strict=True):
        alone = assess(edits.with_amounts(scenario, [amount, 100 - amount]))
        verdict = alone.verdict
        assert (row.state, row.verdict_ghs, row.chance) == (verdict.state, verdict.ghs, verdict.chance)
        assert row.verdict_flash_point == pytest.approx(verdict.flash_point or np.nan, abs=0.01, nan_ok=True)
        assert [(each.code, each.level) for each in row.notices] == [
            (each.code, each.level) for each in alone.notices if each.code != "name-read-as"
        ]
