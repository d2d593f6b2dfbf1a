"""What a report says of the state, the classes and CLP's checklist, read from its PDF.

The classes are those of CLP, Annex I, tables 2.6.1 and 2.6.2, and of ADR 2.2.3.1.3. The states are those of
docs/verdict.md. A calculated number is only compared with the assessment that the report was made from.
"""

import datetime
import re
import shlex
from functools import cache
from pathlib import Path

import pytest
from msgspec.structs import replace
from report_pages import (
    LETTERHEAD,
    appendix_html,
    between,
    comparison_of,
    data_of,
    plain,
    report_of,
    result_of,
    scenario_of,
)
from support import blend, catalogue, reading

from flashpoint_gui.assessment.verdict.decision import STATES
from flashpoint_gui.base.units import to_kelvin
from flashpoint_gui.compounds.library import load_library
from flashpoint_gui.notices import about_products
from flashpoint_gui.rules.regimes import REGIME_IDS
from flashpoint_gui.scenario.answers import with_form, with_test
from flashpoint_gui.scenario.edits import changed
from flashpoint_gui.scenario.evidence import recipe_of
from flashpoint_gui.scenario.from_lines import product_scenario
from flashpoint_gui.scenario.lab_test import LabTest
from flashpoint_gui.scenario.line_edits import with_range
from flashpoint_gui.scenario.product import Line, Product, Stated
from flashpoint_gui.studies.resolver import Resolver

pytestmark = pytest.mark.usefixtures("qapp")


def sheet(*lines, rest=None, **stated):
    source = {
        "supplier": "Example Solvents",
        "product": "Wash 3",
        "date": "2025-01-15",
        "lists_hazards": True,
    }
    product = Product(name="Wash", lines=lines, stated=Stated(**{**source, **stated}))
    return changed(product_scenario(product, Resolver(catalogue()).recognise, rest), region="eu")


def with_tests(scenario, *readings, **particulars):
    for celsius in readings:
        test = LabTest(recipe=recipe_of(scenario), flash_point=to_kelvin(celsius), **particulars)
        scenario = with_test(scenario, test)
    return scenario


ACETONE = Line(name="Propanone", cas="67-64-1", low=30, high=50)
DECANE = Line(name="n-Decane", cas="124-18-5", low=100, high=100)
SECRET = Line(name="Trade secret 7", low=100, high=100)
CLEANER = "ethanol=5 water=95"
RECORD = (
    "--test-method 'ISO 2719' --test-date 2025-02-11 --test-laboratory 'Example Lab' --test-report 24-118"
)
NO_LINES = shlex.quote(str(Path(__file__).parents[1] / "cases" / "no-hazardous.txt"))
AEROSOL = sheet(ACETONE, Line(name="Propane", cas="74-98-6", low=20, high=30), form="aerosol")
SUPPLIED = sheet(DECANE, flash_point=to_kelvin(21), cup="closed", method="ISO 3679")
STAND_IN = sheet(replace(SECRET, hazard="H226"))
OF_STATE = {
    "not-a-liquid": AEROSOL,
    "listed": "toluene=100 --region eu",
    "tested": f"{CLEANER} --region eu --tested 66 --test-pressure 98.1 {RECORD}",
    "unknown": sheet(SECRET),
    "supplier": SUPPLIED,
    "settled": "acetone=20 xylene=80 --region eu",
    "test": f"{CLEANER} --region eu",
}
CATEGORY_2 = "Flammable liquid, category 2 Danger · H225 · UN {} · PG II Highly flammable liquid and vapour"
CHANCE = "Chance that a test gives another class, by the calculation alone:"
NO_TEST = "Test No test of this recipe is recorded."
SOURCE = "Source sheet Supplier: Example Solvents · Product: Wash 3 · Date: 2025-01-15"
QUESTION = "May this calculation replace a test under CLP? (Annex I, 2.6.4)"


def verdict_in(report):
    return between(report.front, "Verdict:", "What the verdict rests on")


def basis_in(report):
    return between(report.front, "What the verdict rests on", "The lines as written")


def lines_in(report):
    return between(report.front, "The lines as written", "Classes by flammability")


def classes_in(report):
    return between(report.front, "Classes by flammability", "Warnings")


def rules_in(report):
    text = between(report.appendix, "Rules and exemptions", "This PDF holds")
    return re.split("The calculated flash point of other|Where the vapour can|The blend that was", text)[
        0
    ].strip()


def calculation_of(mixture, remark=""):
    result = result_of(mixture)
    return f"Calculation {result.calculated_text} at 101.3 kPa{remark} · Model: {result.model.name}"


def test_every_state_has_a_case():
    assert (
        [result_of(mixture).verdict.state for mixture in OF_STATE.values()] == list(OF_STATE) == list(STATES)
    )


@pytest.mark.parametrize(
    ("state", "name", "hazard_class", "figure", "has_flame"),
    [
        ("not-a-liquid", "Not a liquid", "Not classed as a liquid", "Physical state Aerosol", False),
        (
            "listed",
            "Listed by law",
            CATEGORY_2.format(1294),
            "Flash point {0.number} {0.origin} {0.calculated}",
            True,
        ),
        # ISO 2719: 66 + 0.25 * (101.3 - 98.1)
        (
            "tested",
            "Tested",
            "Not a flammable liquid",
            "Flash point 66.8 °C measured, closed cup {0.calculated}",
            False,
        ),
        ("unknown", "Open question", "The class is not known", "Flash point Not known", False),
        (
            "supplier",
            "Supplier's value",
            CATEGORY_2.format(1993),
            "Flash point 21.0 °C stated by the supplier {0.calculated}",
            True,
        ),
        (
            "settled",
            "Settled",
            CATEGORY_2.format(1993),
            "Flash point {0.number} calculated, closed cup {0.calculated} "
            "CLP's formal conditions for omitting a test are not met.",
            True,
        ),
        (
            "test",
            "A test would decide",
            "Flammable liquid, category 3 Warning · H226 Flammable liquid and vapour",
            "Flash point {0.number} calculated, closed cup {0.calculated}",
            True,
        ),
    ],
)
def test_page_one_gives_the_verdict(state, name, hazard_class, figure, has_flame):
    report, headline = report_of(OF_STATE[state]), result_of(OF_STATE[state]).headline
    found = re.sub(f" {CHANCE} [^.]*[.]", "", verdict_in(report))
    assert found == f"{name} {headline.statement} Class under EU CLP {hazard_class} {figure.format(headline)}"
    assert ("flame" in report.front_pictures) == has_flame
    assert len(re.findall(r"-?\d+ to -?[\d.]+ °C", report.front)) == (
        state not in ("not-a-liquid", "unknown")
    )
    assert ("Calculated, not measured" in report.front) == (state in ("settled", "test"))
    assert ("plot" in report.front_pictures) == (state in ("settled", "test"))
    assert report.front.endswith("Assessed by Safety office Date Signature Approved by Date Signature")
    assert "in full" not in report.front + report.appendix and "The appendix has all" not in report.front


@pytest.mark.parametrize(
    ("mixture", "words", "has_flame"),
    [
        ("pentane=95 ethanol=0-10 --region eu", "EU CLP Flammable liquid, category 1 Danger · H224", True),
        ("1-octanol=100 --region us", "US OSHA Combustible liquid, category 4 Warning · H227", False),
        (
            "1-octanol=100 --region un",
            "UN GHS Combustible liquid, category 4 Warning · H227 Combustible liquid",
            False,
        ),
        ("1-octanol=100 --region eu", "EU CLP Not a flammable liquid Flash point", False),
        (
            "decane=50 dodecane=50 --tested 21 --region eu",
            "EU CLP Flammable liquid, category 2 Danger · H225",
            True,
        ),
    ],
)
def test_the_class_is_that_of_the_regions_scheme(mixture, words, has_flame):
    report = report_of(mixture)
    assert f"Class under {words}" in verdict_in(report)
    assert ("flame" in report.front_pictures) == has_flame


def test_the_whole_label_follows_a_test_that_the_calculation_does_not_expect():
    report = report_of("tetradecane=50 hexadecane=50 --tested 21 --region eu")
    assert CATEGORY_2.format(1993) in verdict_in(report) and "flame" in report.front_pictures


def test_the_heading_names_the_report_and_the_product():
    today = datetime.date.today()
    start = "Flash point assessment · Report FP-7"
    assert report_of(SUPPLIED).front.startswith(f"{start} Wash Example Coatings · {today} Verdict:")
    assert report_of(OF_STATE["test"]).front.startswith(f"{start} ethanol + water Example Coatings")


def test_the_chance_of_another_class_is_given_where_there_is_one():
    assert f"{CHANCE} under 5 %." in report_of(OF_STATE["settled"]).front
    for mixture in (OF_STATE["test"], "ethanol=44.2 water=55.8"):
        percent = int(between(report_of(mixture).front, f"{CHANCE} about", "%."))
        assert percent % 10 == 0 and abs(percent - 100 * result_of(mixture).verdict.chance) <= 5
    # Only the far corner of these ranges has category 2.
    assert (
        f"{CHANCE} over 95 %."
        in report_of("toluene=0-6 heptane=0-3 octane=0-12 cyclohexane=0-1.2 dodecane=rest").front
    )
    for state in ("not-a-liquid", "listed", "tested", "unknown"):
        assert CHANCE not in report_of(OF_STATE[state]).front


def test_a_supplier_who_is_relied_on_has_not_been_calculated():
    assert "not measured" not in report_of(sheet(ACETONE, rest="water", flash_point=to_kelvin(-25))).front


def test_a_test_is_given_as_a_record():
    mixture = OF_STATE["tested"]
    assert basis_in(report_of(mixture)) == (
        "Test 66.8 °C, closed cup. Read as 66.0 °C at 98.1 kPa, and corrected to 101.3 kPa. "
        "The verdict uses it. "
        "Method: ISO 2719 · Date: 2025-02-11 · Laboratory: Example Lab · Report: 24-118 "
        f"Sustains combustion: not tested {calculation_of(mixture)}"
    )


@pytest.mark.parametrize(
    ("test", "start", "end", "is_only_calculated"),
    [
        (
            "--tested '>70' --accept test --sustained-combustion yes",
            "Test > 70.0 °C, closed cup. As read; no pressure is recorded. The verdict uses it. "
            "Method: not recorded",
            "Sustains combustion: yes · The assessor has confirmed the value.",
            False,
        ),
        (
            "--tested 70 --test-method 'ASTM D92'",
            "Test 70.0 °C, open cup. As read; no pressure is recorded. Method: ASTM D92 · Date: not recorded",
            "Sustains combustion: not tested",
            False,
        ),
        (
            "--tested 66",
            "Test 66.0 °C, cup not named. As read; no pressure is recorded. Method",
            "combustion: not tested",
            False,
        ),
        (
            "--sustained-combustion no",
            "Test Method:",
            "combustion: no",
            True,
        ),
    ],
)
def test_a_record_says_what_the_test_lacks(test, start, end, is_only_calculated):
    report = report_of(f"{CLEANER} {test}")
    record = basis_in(report).partition(" Calculation")[0]
    assert record.startswith(start) and record.endswith(end)
    assert ("Calculated, not measured" in report.front) == is_only_calculated


def test_the_test_that_counts_comes_first_and_those_of_another_recipe_do_not_count():
    earlier = with_tests(scenario_of("ethanol=4 water=96"), 70, cup="closed").tests
    report = report_of(with_tests(changed(scenario_of(CLEANER), tests=earlier), 66, 58, cup="closed"))
    assert re.findall(r"Test (\d) ([\d.]+) °C", basis_in(report)) == [("1", "58.0"), ("2", "66.0")]
    assert basis_in(report).count("The verdict uses it") == 1
    assert "Tests of an earlier recipe: 1. They are not tests of this one." in report.front


def test_the_suppliers_value_stands_beside_the_calculation_and_its_source():
    assert basis_in(report_of(SUPPLIED)) == (
        f"{NO_TEST} Supplier's value 21.0 °C, closed cup · Method: ISO 3679 "
        f"{calculation_of(SUPPLIED)} {SOURCE}"
    )
    assert basis_in(report_of(OF_STATE["settled"])) == f"{NO_TEST} {calculation_of(OF_STATE['settled'])}"


def test_a_suppliers_value_is_marked_once_the_mixture_has_left_the_sheet():
    edited = with_range(sheet(ACETONE, rest="water", no_flash_point=True), 0, (60, 70))
    report = report_of(edited)
    assert basis_in(report) == (
        f"{NO_TEST} Supplier's value no flash point "
        f"{calculation_of(edited, ', for the worst blend')} {SOURCE} "
        "Changed since The mixture is no longer the one that the source describes, "
        "so the supplier's statements do not count."
    )
    assert "Propanone 67-64-1 30 to 50 % acetone; assessed at 60 to 70 % -20 °C" in lines_in(report)
    assert "plot" not in report.front_pictures and report.appendix_pictures == ["plot", "plot"]


def test_the_calculation_says_what_it_is_of():
    partly_known = sheet(ACETONE, replace(SECRET, low=50, high=70))
    assert "kPa, for the known ingredients alone · Model" in basis_in(report_of(partly_known))
    measured = (reading({"ethanol": 20, "water": 80}, 36),)
    calibrated = blend({"ethanol": 5, "water": 95}, measurements=measured, calibrate=True, pressure=85e3)
    report = report_of(calibrated)
    assert "at 85 kPa ·" in basis_in(report) and basis_in(report).endswith("calibration is switched on")
    assert "Measurements 36.0 °C for 20 mass % ethanol, 80 mass % water" in report.appendix


@pytest.mark.parametrize(
    "mixture", [AEROSOL, OF_STATE["unknown"], STAND_IN], ids=["aerosol", "unknown", "H226"]
)
def test_no_figure_is_given_of_a_stand_in_or_of_what_is_no_liquid(mixture):
    report = report_of(mixture)
    state = " Physical state Aerosol, as the source sheet states." if mixture is AEROSOL else ""
    assert basis_in(report) == f"{NO_TEST}{state} {SOURCE}"
    assert "plot" not in report.front_pictures + report.appendix_pictures
    assert not re.search("Fire point|boiling point|Calculated, ", report.front + report.appendix)
    assert "°C" not in verdict_in(report)
    assert mixture is AEROSOL or "°C" not in report.front


def test_known_ingredients_alone_give_no_figures_while_the_class_is_not_known():
    mixture = sheet(Line(name="Glycerol", low=50, high=50), replace(SECRET, low=50, high=50))
    assert "The class is not known" in verdict_in(report_of(mixture))
    assert "Fire point" not in report_of(mixture).appendix and report_of(mixture).appendix_pictures == []
    stated = sheet(SECRET, flash_point=to_kelvin(10))
    assert "category 2" in verdict_in(report_of(stated)) and "Calculation" not in basis_in(report_of(stated))


@pytest.mark.parametrize("known", ["supplier", "product", "date"])
def test_any_one_particular_of_a_source_is_given(known):
    scenario = changed(scenario_of("toluene=100"), stated=Stated(**{known: "Known"}))
    assert f"{known.capitalize()}: Known" in basis_in(report_of(scenario))


def test_a_sheet_that_names_nothing_is_seen_to():
    report = report_of(sheet(DECANE, supplier="", product="", date=""))
    assert "Supplier: not recorded · Product: not recorded · Date: not recorded" in basis_in(report)


def test_a_class_from_hazard_statements_says_so():
    assert verdict_in(report_of(STAND_IN)).endswith("Not known classed by the hazard statements of its lines")


@pytest.mark.parametrize(("low", "high"), [(30, 45), (35, 50)])
def test_a_range_that_was_changed_or_added_is_shown(low, high):
    edited = with_range(sheet(ACETONE, rest="water"), 0, (low, high))
    assert f"30 to 50 % acetone; assessed at {low} to {high} %" in lines_in(report_of(edited))
    typed_in_window = with_range(blend({"acetone": 40, "water": 60}), 0, (low, high))
    assert f"acetone 67-64-1 {low} to {high} % acetone -20 °C" in lines_in(report_of(typed_in_window))


def test_the_data_of_a_stand_in_are_not_listed():
    report = report_of(sheet(ACETONE, replace(SECRET, low=5, high=5, hazard="H226"), rest="water"))
    data = between(report.appendix, "Data of the ingredients", "References")
    assert "acetone -20 °C [1]" in data and "Trade secret" not in data


def test_a_sheet_without_lines_gives_a_report():
    report = report_of(NO_LINES)
    assert not _ORDER.search(report.front + report.appendix) and "⚠" not in report.appendix
    assert verdict_in(report).startswith("Settled It is not flammable as far as the sheet lists.")
    assert "Supplier: not recorded · Product: Example Rinse 12 · Date: not recorded" in basis_in(report)
    assert lines_in(report) == (
        "The source lists no ingredient. The rest is not listed, and nobody has said what it is."
    )


HEADER = "Name CAS or EC no. By mass Taken as Its flash point"


@pytest.mark.parametrize(
    ("mixture", "expected"),
    [
        (SUPPLIED, "n-Decane 124-18-5 100 % decane 46 °C"),
        (STAND_IN, "Trade secret 7 100 % not known; bounded by its statement H226"),
        (OF_STATE["unknown"], "Trade secret 7 100 % not known"),
        (
            AEROSOL,
            "Propanone 67-64-1 30 to 50 % acetone -20 °C Propane 74-98-6 20 to 30 % propane a gas "
            "The rest is not listed, and nobody has said what it is.",
        ),
        (
            sheet(Line(name="Toluol"), Line(name="Aqua", ec="231-791-2", rest=True)),
            "Toluol not given toluene (108-88-3) 4 °C Aqua 231-791-2 rest water (7732-18-5) not flammable "
            "The rest is water, as the source states.",
        ),
        (
            sheet(ACETONE, rest="non-volatile"),
            "Propanone 67-64-1 30 to 50 % acetone -20 °C The rest is non-volatile, as the assessor states.",
        ),
        (
            "toluene=40-60 acetone=rest --flash-point toluene=6",
            "toluene 108-88-3 40 to 60 % toluene; flash point entered by the assessor 6 °C "
            "acetone 67-64-1 rest acetone -20 °C The rest is acetone, as the assessor states.",
        ),
        (
            "toluene=1 acetone=3",
            "toluene 108-88-3 1 toluene; assessed at 25 % 4 °C "
            "acetone 67-64-1 3 acetone; assessed at 75 % -20 °C",
        ),
        (
            blend({"toluene": 1, "acetone": 2}),
            "toluene 108-88-3 33.33 % toluene 4 °C acetone 67-64-1 66.67 % acetone -20 °C",
        ),
    ],
    ids=range(9),
)
def test_the_lines_are_given_as_written_with_what_they_were_taken_as(mixture, expected):
    assert lines_in(report_of(mixture)) == f"{HEADER} {expected}"


def test_a_line_says_how_surely_it_was_recognised():
    naphtha = Line(name="Naphtha", cas="64742-48-9", low=50, high=50)
    lines = lines_in(report_of(sheet(naphtha, Line(name="Acrylic resin", low=50, high=50))))
    assert "; the grade is not known" in between(lines, "Naphtha", "Acrylic")
    assert lines.endswith("; by its kind non-volatile")


@pytest.mark.parametrize(
    ("state", "clp", "transport", "seveso"),
    [
        ("listed", "Category 2, H225", "packing group II UN 1294, Toluene", "P5c"),
        ("tested", "none", "none", "none"),
        ("unknown", "not known", "not known", "not known"),
        ("supplier", "Category 2, H225", "UN 1993, Flammable liquid, n.o.s. (decane)", "P5c"),
        ("settled", "Category 2, H225", "UN 1993, Flammable liquid, n.o.s. (acetone, xylene)", "P5c"),
        (
            "test",
            "Category 3, H226",
            "none (exempt) Aqueous alcohol (UN Model Regulations, special provision 144)",
            "P5c",
        ),
    ],
)
def test_page_one_and_the_appendix_give_the_class_under_each_regime(state, clp, transport, seveso):
    report, findings = (
        report_of(OF_STATE[state]),
        {each.regime.id: each for each in result_of(OF_STATE[state]).regimes},
    )
    classes, carriage = classes_in(report), findings["un-transport"].class_text
    assert classes.startswith(f"EU CLP {clp} UN and ADR {carriage}")
    assert classes.endswith(f"{transport} Seveso III {seveso}")
    for regime, text in (("clp", clp), ("un-transport", carriage), ("seveso", seveso)):
        finding = findings[regime]
        row = " ".join([finding.regime.name, text, finding.regime.rule, *finding.remarks])
        assert plain(row) in rules_in(report)


def test_what_is_no_liquid_gets_no_class_of_liquids_and_is_not_called_harmless():
    classes = classes_in(report_of(AEROSOL))
    assert (
        classes.count("Not classed as a liquid")
        == rules_in(report_of(AEROSOL)).count("Not classed as a")
        == 3
    )
    assert "UN 1950" in classes and not re.search("none|packing group|H22", classes)


def test_a_gas_keeps_the_class_of_its_entry():
    assert (
        "class 2.1"
        in between(classes_in(report_of("propane=100 --region eu")), "UN and ADR", "Seveso").lower()
    )


def test_only_the_chosen_regimes_are_shown():
    mixture = "toluene=100 --region us"
    assert re.fullmatch(
        "US OSHA Category 2, H225 US DOT .* II UN 1294, Toluene NFPA 30 IB NFPA 704 3 US RCRA D001",
        classes_in(report_of(mixture)),
    )
    assert "H225 · UN 1294 · PG II · NFPA IB Highly" in verdict_in(report_of(mixture))
    chosen = report_of(mixture, ("rcra",))
    assert classes_in(chosen) == "US RCRA D001" and rules_in(chosen).startswith("US RCRA D001")
    assert not re.search("NFPA (IB|30|704)|UN 1294|US DOT", chosen.front + rules_in(chosen))
    none = report_of(mixture, ())
    assert "category 2 Danger · H225 Highly flammable" in verdict_in(none)
    assert "Classes by" not in none.front and "Rules and exemptions" not in none.appendix


def test_an_exemption_is_applied_open_or_refused():
    # CLP, Annex I, 2.6.4.5, and special provision 144: at most 24 vol % of alcohol.
    clause = "(CLP, Annex I, 2.6.4.5)."
    effect, condition = "It need not be classed as flammable.", "A test of sustained combustion is negative."
    for test, expected in (
        ("", f"may apply {clause} If so: {effect} To confirm: {condition}"),
        ("--sustained-combustion yes", f"does not apply {clause} Not met: {condition}"),
        ("--sustained-combustion no", f"applied {clause} {effect}"),
    ):
        report = report_of(f"{CLEANER} --region eu {test}".strip(), ("clp",))
        assert rules_in(report).endswith(f"No sustained combustion: {expected}")
        exempt = "none (exempt) No sustained combustion (CLP, Annex I, 2.6.4.5)"
        assert classes_in(report) == f"EU CLP {exempt if test.endswith('no') else 'Category 3, H226'}"


def test_every_exemption_is_given_with_every_condition_that_is_open():
    # 49 CFR 173.150(e) and 173.120(a)(5) both free 5 % of ethanol in water.
    assert classes_in(report_of(f"{CLEANER} --region us", ("us-dot",))) == (
        "US DOT none (exempt) Aqueous alcohol (49 CFR 173.150(e)) More than 90 % water (49 CFR 173.120(a)(5))"
    )
    mixture = "decane=60 resin=40 --region eu"
    rules, findings = (
        rules_in(report_of(mixture)),
        {each.regime.id: each for each in result_of(mixture).regimes},
    )
    assert rules.index("EU CLP") < rules.index("UN and ADR") < rules.index("Seveso III")
    viscous, combustion = findings["un-transport"].exemptions
    to_confirm = " ".join(f"To confirm: {each.text}." for each in viscous.conditions)
    assert len(viscous.conditions) == 5  # ADR 2.2.3.1.5
    assert (
        f"may apply (ADR 2.2.3.1.5). If so: {viscous.effect} {to_confirm} {combustion.title}: may apply"
        in rules
    )


def test_a_forbidden_substance_without_a_number_is_given_no_shipping_name():
    report = report_of("598-58-3=100 --region us", ("us-dot",))  # methyl nitrate, in 49 CFR 172.101
    assert classes_in(report) == "US DOT Carriage prohibited"


@pytest.mark.parametrize(
    ("mixture", "answer", "statuses"),
    [
        # 2.6.4.2 wants a margin of 5 K, and 44 % ethanol flashes near 23 °C.
        (
            "ethanol=44.2 water=55.8",
            "No: CLP requires a test.",
            ["Not met", "To confirm", "To confirm", "Met", "Met", "Met", "Met"],
        ),
        # 2.6.4.3 does not name ketones.
        (
            "acetone=50 toluene=50",
            "Yes under CLP, once the open points are confirmed.",
            ["Met", "To confirm", "To confirm", "Met", "Met", "Met", "To confirm"],
        ),
        # Article 14(2)(a)
        ("'ethylene glycol=50' glycerol=50", "CLP needs no test.", ["Met"]),
    ],
)
def test_the_checklist_gives_each_condition_its_status(mixture, answer, statuses):
    conditions = result_of(mixture).checklist.conditions
    entries = [
        f"{status} {each.text}{': ' * bool(each.detail)}{each.detail}"
        for status, each in zip(statuses, conditions, strict=True)
    ]
    report = report_of(mixture)
    found = re.split("All notices|Rules and exemptions", between(report.appendix, QUESTION, "This PDF"))[0]
    assert found.strip() == plain(" ".join([answer, *entries]))
    assert "replace a test" not in report.front
    stressed = re.findall('class="warning">([A-Z][^<]*)<', appendix_html(mixture))
    assert stressed == ([answer, "Not met"] if "Not met" in statuses else [])


@pytest.mark.parametrize(
    ("mixture", "regimes", "is_asked"),
    [
        (f"{CLEANER} --region us", None, False),
        (f"{CLEANER} --region un", None, False),
        (f"{CLEANER} --region us", ("osha", "clp"), True),
        (OF_STATE["test"], ("seveso",), True),
        (OF_STATE["tested"], None, False),
        (AEROSOL, None, False),
    ],
    ids=range(6),
)
def test_replacing_a_test_is_clps_question_alone(mixture, regimes, is_asked):
    assert (QUESTION in report_of(mixture, regimes).appendix) == is_asked


def test_page_one_has_the_warnings_and_the_appendix_every_notice():
    mixture = "acetone=20 xylene=80 --temperature 40"
    report, notices = report_of(mixture), data_of(scenario_of(mixture)).notices
    warnings = " ".join(f"⚠ {each.text}" for each in result_of(mixture).notices if each.level == "warning")
    assert warnings and between(report.front, "Warnings", "The assessor's") == plain(
        f"{warnings} The appendix has warnings about its own figures and diagrams."
    )
    every = " ".join(f"{'⚠' if each.level == 'warning' else '•'} {each.text}" for each in notices)
    assert between(report.appendix, "All notices", "Rules and exemptions") == plain(every)
    assert between(report_of(OF_STATE["test"]).front, "Warnings", "The assessor's") == "The verdict has none."


def test_the_appendix_gives_the_calculation():
    report, result = report_of(OF_STATE["test"]), result_of(OF_STATE["test"])
    assert f"The calculation Calculated, closed cup {result.calculated_text}" in report.appendix
    assert f"Fire point {result.fire_point_text}" in report.appendix
    assert "Ingredient Mass % Share of the flash ethanol 5 100 % water 95 0 %" in report.appendix
    assert "Vapour At 20.0 °C the saturated vapour is too lean" in report.appendix
    assert (
        "Flash point Boiling point Molar mass Density Lower limit Upper limit Vapour pressure ethanol"
        in report.appendix
    )
    assert "ethanol 12 °C [1] 78.4 °C [2]" in report.appendix and "water 100 °C [2]" in report.appendix
    assert "[2] Published: " in report.appendix and "[1] Published: IEC 60079-20-1:2010" in report.appendix
    assert report.appendix_pictures == ["plot"]


_ORDER = re.compile(
    r"(?:^|[.:;•⚠] )(Add|Ask|Avoid|Check|Choose|Confirm|Consider|Do not|Enter|Give|Have|Keep|Measure|Name the"
    r"|Open it|Please|Say|See|Take|Test (?:it|the)|Treat|Use)\b|\b[Yy]our?\b"
)


@pytest.mark.parametrize("state", STATES)
def test_no_sentence_gives_an_order(state):
    report = report_of(OF_STATE[state])
    text = f"{report.front} {report.appendix}"
    assert _ORDER.search(text) is None
    assert [
        each.advice for each in result_of(OF_STATE[state]).notices if each.advice and each.advice in text
    ] == []


@cache
def crowded(length):
    """Sixty lines, six tests and many warnings, with names of about this length."""
    solvents = [entry.compound for entry in load_library().entries if entry.common][:3]
    long = "Wide name " * (length // 10)
    lines = [Line(name=f"{long}no. {number}.", low=1, high=1, hazard="none") for number in range(57)]
    lines += [Line(name=each.name, cas=each.cas, low=43 / 3, high=43 / 3) for each in solvents]
    scenario = sheet(*lines, supplier=f"{long}Ltd.", product=long, flash_point=to_kelvin(5), method=long)
    remarks = tuple(
        replace(
            about_products.AMOUNTS_OVER_100(total=110.0),
            code=f"old-{n}",
            level="warning",
            stored_text=f"{long}{n}.",
        )
        for n in range(8)
    )
    entry = long[:80]
    return with_tests(
        changed(scenario, remarks=remarks, title=long[:200]),
        *range(-40, -34),
        cup="closed",
        method=entry,
        laboratory=entry,
        report_number=entry,
    )


@pytest.mark.parametrize("paper", ["A4", "Letter"])
@pytest.mark.parametrize(
    ("length", "conclusion"),
    [(10, "A line.\n" * 240 + "The end."), (600, "W" * 1991 + " The end.")],
    ids=["short", "long"],
)
def test_what_page_one_has_no_room_for_continues_in_the_appendix(paper, length, conclusion):
    scenario = crowded(length)
    report, result = (
        report_of(scenario, None, conclusion, replace(LETTERHEAD, paper=paper)),
        result_of(scenario),
    )
    warnings = sum(each.level == "warning" for each in result.notices)
    for words in ("all 60 lines", "all 6 tests", f"all {warnings} warnings", "The conclusion continues"):
        assert words in report.front
    assert (
        verdict_in(report).startswith("Tested Measured: -40.0 °C")
        and "category 2" in verdict_in(report).lower()
    )
    assert basis_in(report).startswith("Test 1 -40.0 °C") and "Test 6" not in report.front
    assert "no. 56." not in report.front and scenario.components[-1].compound.cas in report.front
    assert report.front.endswith("Approved by Date Signature")
    in_full = between(report.appendix, "as written, in full", "All notices").replace(" ", "")
    assert all(f"no.{number}.1%notknown" in in_full for number in range(57))
    assert all(words in report.appendix for words in ("The end.", "Test 6 -35.0 °C", "Ltd."))
    if length > 100:
        assert "cut short" in report.front
        assert f"in full {result.headline.statement} EU CLP Category 2, H225" in report.appendix


def test_only_the_part_that_is_too_long_is_continued():
    many_lines = report_of(sheet(ACETONE, *(Line(name=f"Additive {n}", low=1, high=1) for n in range(50))))
    assert "all 51 lines" in many_lines.front and " tests." not in many_lines.front
    assert "as written, in full" in many_lines.appendix and "rests on, in full" not in many_lines.appendix
    many_tests = report_of(with_tests(scenario_of(CLEANER), *range(40, 60), cup="closed"))
    assert "all 20 tests" in many_tests.front and " lines." not in many_tests.front
    assert "Test 20 59.0 °C" in many_tests.appendix and "as written, in full" not in many_tests.appendix
    long_name = report_of(
        sheet(replace(ACETONE, name="Wide name " * 400 + "Z."), supplier="S" * 300 + "Ltd.")
    )
    assert "cut short" in long_name.front and "name Z." not in long_name.front
    assert "Z." in long_name.appendix.replace(" ", "") and "Ltd." in long_name.appendix.replace(" ", "")


def test_page_one_holds_the_widest_letters_under_every_regime():
    wide = "W" * 80
    lines = (Line(name=f"{4 * wide}{number}", cas=wide, low=1, high=1) for number in range(4))
    scenario = sheet(ACETONE, *lines, supplier=wide, product=wide, date=wide, flash_point=300.0, method=wide)
    scenario = with_tests(
        changed(scenario, title=2 * wide), -9, -8, method=wide, laboratory=wide, report_number=wide
    )
    letterhead = replace(LETTERHEAD, company=wide, author=wide, paper="Letter")
    report = report_of(scenario, REGIME_IDS, 25 * wide, letterhead)
    assert "Japan" in report.front and report.front.endswith("Approved by Date Signature")


def test_a_conclusion_is_printed_as_it_was_written():
    report = report_of(OF_STATE["listed"], None, "Stored as\ncategory 2.")
    assert between(report.front, "The assessor's conclusion", "Assessed by") == "Stored as category 2."


COMPARED = (
    *(each for each in OF_STATE.values() if isinstance(each, str)),
    "acetone=100 --state aerosol --region eu",
)


def test_a_comparison_gives_each_variants_verdict():
    report = comparison_of(COMPARED)
    expected = [
        (
            "Listed by law",
            "Flammable liquid, category 2",
            " · Danger · H225 · UN 1294 · PG II",
            "Category 2, H225",
        ),
        ("Tested", "Not a flammable liquid", "", "none"),
        ("Settled", "Flammable liquid, category 2", " · Danger · H225 · UN 1993 · PG II", "Category 2, H225"),
        ("A test would decide", "Flammable liquid, category 3", " · Warning · H226", "Category 3, H226"),
        ("Not a liquid", "Not classed as a liquid", "", "Not classed as a liquid"),
    ]
    for number, (mixture, (state, name, codes, clp)) in enumerate(zip(COMPARED, expected, strict=True), 1):
        result = result_of(mixture)
        headline, warnings = result.headline, sum(each.level == "warning" for each in result.notices)
        assert f"No. {number} {state} {name} (EU CLP) {headline.figure} {warnings} " in report.front
        words = f"No. {number} {state}. {headline.statement} {headline.formal} {name}{codes}"
        assert plain(f"{words} {headline.figure} EU CLP {clp}") in report.appendix
        assert all(plain(each.text) in report.appendix for each in result.notices)
    assert re.findall(r"No\. (\d)", between(report.front, "Verdicts", "What differs")) == list("12345")
    assert "and No. 3 lowest" in report.front and "plot" in report.front_pictures
    assert "Recipes No. 1 No. 2 No. 3 No. 4 No. 5 toluene 100 %" in report.appendix
    assert "No. 5 lowest" not in report.front + report.appendix and "not measured" not in report.front
    assert "It has all" not in report.front


def test_a_comparison_obeys_the_chosen_regimes_and_draws_no_aerosol():
    aerosols = comparison_of((COMPARED[-1], "ethanol=100 --state aerosol"), ("seveso",))
    assert aerosols.front_pictures == aerosols.appendix_pictures == []
    assert "Seveso III" in aerosols.appendix and "UN and ADR" not in aerosols.appendix
    assert "What differs No. 1 No. 2 acetone 100 % – ethanol – 100 %" in aerosols.front


def test_a_variant_without_an_answer_is_given_no_verdict():
    report = comparison_of(("toluene=100", "resin=100"))
    assert "No. 2 No answer The appendix" in report.front
    assert "No. 2 There is no answer." in report.appendix and "only non-volatiles" in report.appendix


def test_a_long_comparison_says_that_it_continues():
    report = comparison_of(tuple(f"ethanol={share} water={100 - share}" for share in range(5, 95, 2)))
    assert "It has all 45 scenarios." in report.front and "No. 45 " not in report.front
    assert "No. 45 Settled." in report.appendix and "plot" in report.appendix_pictures


def test_the_entry_of_the_law_and_the_assessors_word_on_the_state_are_named():
    assert "entry 601-021-00-3" in verdict_in(report_of(OF_STATE["listed"]))
    assert "Physical state Liquid, as the assessor states." in basis_in(
        report_of(with_form(AEROSOL, "liquid"))
    )
    assert "Physical state" not in basis_in(report_of(sheet(DECANE, form="liquid")))
    solid = sheet(replace(DECANE, low=50, high=60), form="solid")
    assert "Physical state" not in basis_in(report_of(with_range(solid, 0, (50, 90))))


def test_a_rest_that_the_source_names_is_credited_to_it():
    written = sheet(ACETONE, Line(name="water", rest=True))
    assert "The rest is water, as the source states." in lines_in(report_of(written))
