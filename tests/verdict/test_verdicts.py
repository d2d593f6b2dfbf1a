"""The verdicts of real mixtures, through the commands. Expected classes follow from the limits of the law."""

import csv
import io
import shlex
from pathlib import Path

import pytest
from support import typed

from flashpoint_gui import api
from flashpoint_gui.files.scenario_file import example_files, read_members, write_scenario

CASES = Path(__file__).parents[1] / "cases"
ISO = '--test-method "ISO 2719"'
ALKANES = "decane=50 dodecane=50"  # about 55 °C


def sheet(*lines, section_9=""):
    """Write a data sheet with these lines in its section 3, and return its name."""
    Path("sheet.txt").write_text(
        "SAFETY DATA SHEET\nSECTION 1: Identification\nProduct name: Sample\n"
        "SECTION 2: Hazards identification\n"
        "SECTION 3: Composition/information on ingredients\n" + "\n".join(lines) + "\n"
        "SECTION 4: First aid measures\nRinse with water.\nSECTION 9: Physical and chemical properties\n"
        f"{section_9}\nSECTION 10: Stability and reactivity\n",
        encoding="utf-8",
    )
    return "sheet.txt"


def ghs_and_state(answer):
    return answer["verdict"]["state"], answer["verdict"]["ghs"]


def warnings(answer):
    return [notice["code"] for notice in answer["notices"] if notice["level"] == "warning"]


def notes(answer):
    return [notice["code"] for notice in answer["notices"] if notice["level"] == "info"]


def regime(answer, regime_id):
    return next(each for each in answer["regimes"] if each["id"] == regime_id)


ETHANOL = "Ethanol  CAS 64-17-5  10 - 20 %  H225"
XYLENE = "Xylene  CAS 1330-20-7  50 - 75 %  H226"
BUTANOL = "1-Butanol  CAS 71-36-3  90 - 95 %  H226"


@pytest.mark.parametrize(
    ("words", "state", "ghs"),
    [
        ("acetone=20 xylene=80", "settled", 2),
        ("ethanol=5 water=95", "test", 3),
        ("water=100", "settled", None),
        ("glycerol=100", "settled", None),
        ("decane=80 dodecane=20", "settled", 3),
        ("isopentane=80 heptane=20", "settled", 1),
        ("isopentane=68.5 hexane=31.5", "test", 1),
        ("acetone=100", "listed", 2),
        ("acetone=99.5-100 water=rest", "listed", 2),
        ("acetone=50-100 toluene=rest", "settled", 2),
        ("acetone=100 --region us", "settled", 2),
        ("acetone=100 --region un", "settled", 2),
        ("xylene=99.9 ethylbenzene=0.1", "listed", 3),
        ("xylene=99.9 ethylbenzene=0.1 --tested 15", "tested", 2),
        ("110-46-3=100", "listed", 2),
        ("75-29-6=100", "listed", 2),
        ("naphthalene=100", "not-a-liquid", None),
        ("cyanogen=100", "not-a-liquid", None),
        ("propane=40-60 butane=40-60", "not-a-liquid", None),
        ("methylamine=0-100 water=rest", "not-a-liquid", None),  # the worst blend is a gas
        ("pentane=95 ethanol=5 --range ethanol=0-10", "test", 1),  # by a blend that flashes higher
        ("isopentane=60-80 hexane=rest", "test", 1),
        ("isopentane=80-90 hexane=rest", "settled", 1),
        ("acetone=99-100 water=rest", "listed", 2),
        ("naphthalene=50-100 xylene=rest", "test", 3),
        ("ethanol=50 water=50 --state aerosol", "not-a-liquid", None),
        ("diesel=98 butane=2", "unknown", 3),
        ("diesel=98 butane=2 --state aerosol", "not-a-liquid", None),
        ("dodecane=98 butane=2 --state liquid", "test", None),
        ("acetone=98 butane=2 --state liquid", "settled", 2),
        # The limit of 93 °C, and category 4, are not the EU's. Dodecane flashes at about 79 °C.
        ("dodecane=100 --flash-point dodecane=92", "settled", None),
        ("dodecane=100 --flash-point dodecane=92 --region eu", "settled", None),
        ("dodecane=100 --flash-point dodecane=92 --region us", "test", 4),
        ("dodecane=100 --flash-point dodecane=92 --region un", "test", 4),
        ("dodecane=100 --region us", "settled", 4),
        ("diesel=100 --flash-point diesel=65", "settled", 3),  # the note to CLP's table 2.6.1
        # The class goes by 101.3 kPa. At 30 kPa this blend flashes below 23 °C.
        ("nonane=50 decane=50 --pressure 30", "settled", 3),
        ("nonane=40-60 decane=rest --pressure 30", "settled", 3),
        # A typed rest may be anything, and a data sheet's is not hazardous.
        ("1-butanol=90-95", "unknown", 3),
        ("glycerol=5-10", "unknown", None),
        ("acetone=90-95", "settled", 2),
        # What the calculation leaves out
        ('ethanol=2 "sodium chloride=20" water=78', "test", None),
        ('ethanol=70 "sodium chloride=2" water=28', "test", 2),
        ('acetone=70 "sodium chloride=2" water=28', "settled", 2),
        ('glycerol=10 "sodium chloride=20" water=70', "settled", None),
        ("dichloromethane=50 toluene=50", "test", 2),
        ("dichloromethane=99.9 hexadecane=0.1", "test", None),
        ("dichloromethane=100", "settled", None),
        ("chlorobenzene=20 acetone=80", "settled", 2),
        ("1-butanol=50 water=50 --one-phase", "test", 3),
        ("dodecane=99 formaldehyde=1", "test", None),
        ("acetone=98 formaldehyde=2", "settled", 2),
        # Tests
        (f"{ALKANES} --tested 21", "tested", 2),
        (f"{ALKANES} --tested 22.9 {ISO}", "tested", 2),
        (f"{ALKANES} --tested 23 {ISO}", "tested", 3),
        (f"{ALKANES} --tested '<23' {ISO}", "tested", 2),
        (f"{ALKANES} --tested 66 {ISO} --accept test", "tested", None),
        (f"{ALKANES} --tested 66 {ISO} --accept test --region us", "tested", 4),
        (f"{ALKANES} --tested 131 {ISO}", "unknown", 3),
        (f"{ALKANES} --tested 131F {ISO}", "tested", 3),
        (f"ethanol=5 water=95 --tested 60 {ISO}", "tested", 3),
        (f"ethanol=5 water=95 --tested '>60' {ISO}", "tested", None),
        (f"ethanol=5 water=95 --tested '>=60' {ISO}", "tested", 3),
        (f"ethanol=5 water=95 --tested 66 {ISO}", "tested", None),
        ("ethanol=5 water=95 --tested 66", "test", 3),
        ("ethanol=5 water=95 --tested 66 --accept test", "tested", None),
        ('ethanol=5 water=95 --tested 66 --test-method "ASTM D92"', "test", 3),
        ('ethanol=5 water=95 --tested 66 --test-method "Cleveland open cup" --accept test', "test", 3),
        ('dodecane=100 --tested 55 --test-method "ISO 2592"', "unknown", 3),
        # ISO 2719 adds 0.25 K for each kPa below 101.3 kPa.
        (f"ethanol=5 water=95 --tested 59 --test-pressure 95 {ISO}", "tested", None),
        (f"ethanol=5 water=95 --tested 60.5 --test-pressure 104 {ISO}", "tested", 3),
        # CLP, Annex I, 2.6.4.5: only above 35 °C
        ("ethanol=5 water=95 --sustained-combustion no", "settled", None),
        ("ethanol=5 water=95 --sustained-combustion yes", "test", 3),
        ("ethanol=5 water=95 --sustained-combustion no --region us", "test", 3),
        (f"ethanol=20 water=80 --sustained-combustion no --tested 36 {ISO}", "tested", None),
        (f"ethanol=20 water=80 --sustained-combustion no --tested 35 {ISO}", "tested", 3),
        ("ethanol=20 water=80 --sustained-combustion no", "test", 3),
        ("ethanol=4-6 water=rest --sustained-combustion no", "settled", None),
    ],
)
def test_a_typed_mixture(run, words, state, ghs):
    assert ghs_and_state(run(f"calc {words} --json")) == (state, ghs)


@pytest.mark.parametrize(
    ("lines", "section_9", "flags", "state", "ghs"),
    [
        ([BUTANOL], "", "", "settled", 3),
        ([ETHANOL], "", "", "unknown", 2),
        ([ETHANOL], "", "--rest water", "settled", 3),
        ([ETHANOL], "", "--rest non-volatile", "test", 2),
        ([ETHANOL], "Flash point: 14 °C", "", "supplier", 2),
        ([ETHANOL], "Flash point: 40 °C", "", "unknown", 2),
        ([ETHANOL], "Flash point: 40 °C", "--accept supplier", "supplier", 3),
        ([ETHANOL], "Flash point: 40 °C", "--rest water", "supplier", 3),
        ([XYLENE], "Flash point: 27.5 °C", "", "supplier", 3),
        ([XYLENE], "Flash point: 10 °C", "", "supplier", 2),
        ([XYLENE], "Flash point: 10 °C", "--range xylene=10-20", "supplier", 2),
        ([XYLENE], "Flash point: 10 °C\nInitial boiling point: 34 °C", "", "supplier", 1),
        (["Acetone  CAS 67-64-1  90 - 95 %"], "Initial boiling point: 34 °C", "", "supplier", 1),
        (["Acetone  CAS 67-64-1  90 - 95 %"], "Initial boiling point: 56 °C", "", "settled", 2),
        ([BUTANOL], "Flash point: 70 °C", "", "settled", 3),
        ([BUTANOL], "Physical state: Aerosol", "", "not-a-liquid", None),
        ([BUTANOL], "Physical state: Solid", "", "not-a-liquid", None),
        ([BUTANOL], "Physical state: Solid", "--state liquid", "settled", 3),
        (["Sodium carbonate  CAS 497-19-8  100 %"], "Physical state: Solid", "", "not-a-liquid", None),
        # An unknown line is harmless only as a trace, or if the sheet shows that it is not flammable.
        ([BUTANOL, "Brisolv K7  CAS 999999-99-4  1 - 3 %"], "", "", "unknown", 3),
        ([BUTANOL, "Brisolv K7  CAS 999999-99-4  0.1 %"], "", "", "unknown", 3),
        ([BUTANOL, "Brisolv K7  CAS 999999-99-4  0.09 %"], "", "", "settled", 3),
        ([BUTANOL, "Brisolv K7  CAS 999999-99-4  1 - 3 %  H315"], "", "", "settled", 3),
        ([BUTANOL, "Brisolv K7  CAS 999999-99-4  1 - 10 %  H315"], "", "", "unknown", 3),
        (
            ["Glycerol  CAS 56-81-5  90 %", "Brisolv K7  CAS 999999-99-4  1 - 3 %  H315"],
            "",
            "",
            "unknown",
            None,
        ),
        ([BUTANOL, "Propane  CAS 74-98-6  1 - 5 %"], "", "", "unknown", 3),
    ],
)
def test_a_data_sheet(run, lines, section_9, flags, state, ghs):
    assert ghs_and_state(run(f"sheet {sheet(*lines, section_9=section_9)} {flags} --json")) == (state, ghs)


def test_settled_is_no_legal_waiver(run):
    answer = run("calc acetone=20 xylene=80 --json")
    assert answer["classification"]["test_required"]
    assert (answer["verdict"]["chance_of_other_class"], warnings(answer)) == (0, [])
    text = run("calc acetone=20 xylene=80")
    assert text.startswith("Verdict") and "formal conditions for omitting a test are not met" in text
    assert "formal conditions" not in run("calc acetone=20 xylene=80 --region us")
    assert "formal conditions" not in run("calc decane=80 dodecane=20")


def test_the_chance_is_the_share_of_the_range_beyond_the_limit(run):
    """A test reads above the calculated value half of the time, and above the 90 % range once in 20."""
    at_the_limit = run("calc dodecane=100 --flash-point dodecane=60 --json")
    assert at_the_limit["verdict"]["chance_of_other_class"] == pytest.approx(0.5, abs=0.021)
    reach = at_the_limit["interval_C"][1] - 60
    beyond = [
        run(f"calc dodecane=100 --flash-point dodecane={60 - reach + step} --json") for step in (-0.7, 0.7)
    ]
    assert [each["verdict"]["state"] for each in beyond] == ["settled", "test"]
    answer = run("calc ethanol=5 water=95 --json")
    assert not answer["classification"]["test_required"]
    assert "3 in 10" in answer["verdict"]["text"] and "no category" in answer["verdict"]["text"]
    assert "most likely category 2" in run("calc decane=100 --flash-point decane=23.5 --region un")


def test_a_low_measurement_gives_the_class_and_a_warning(run):
    by_flag = run(f"calc {ALKANES} --tested 21 --json")
    by_table = run(["calc", *ALKANES.split(), "--measured", str(CASES / "same-blend-measured.csv"), "--json"])
    for answer, code in ((by_flag, "test-conflict"), (by_table, "calibration-conflict")):
        assert (*ghs_and_state(answer), answer["verdict"]["flash_point_C"]) == ("tested", 2, 21)
        assert warnings(answer) == [code]
        assert regime(answer, "clp")["class"] == "Category 2, H225"
        assert "packing group II" in regime(answer, "un-transport")["class"]
    assert "exemption-sustained-combustion" not in notes(by_flag)
    assert (by_flag["flash_point_C"], by_flag["classification"]["ghs"]) == (pytest.approx(55, abs=3), 3)


def test_a_low_value_in_a_batchs_column_counts_and_a_high_one_does_not(run):
    Path("t.csv").write_text(
        "decane (wt%),dodecane (wt%),flash point (°C),cup\n"
        "50,50,21,closed\n50,50,70,closed\n50,50,21,open\n50,50,,\n",
        encoding="utf-8",
    )
    rows = list(csv.DictReader(io.StringIO(run("batch t.csv"))))
    assert list(rows[0])[-2:] == ["verdict", "chance_of_other_class"]
    assert [(row["verdict"], row["verdict_ghs"], row["ghs"]) for row in rows] == [
        ("supplier", "2", "2"),
        ("test", "3", "3"),
        ("supplier", "2", "2"),
        ("test", "3", "3"),
    ]


def test_a_batch_takes_a_measurement_of_the_very_blend_as_its_test(run):
    Path("t.csv").write_text("decane (wt%),dodecane (wt%)\n50,50\n51,49\n", encoding="utf-8")
    printed = run(
        ["batch", "t.csv", "--measured", str(CASES / "same-blend-measured.csv"), "--regimes", "clp"]
    )
    first, second = csv.DictReader(io.StringIO(printed))
    assert (first["verdict"], first["verdict_flash_point_C"], first["clp"]) == (
        "tested",
        "21",
        "Category 2, H225",
    )
    assert first["test_required"] == "no" and second["verdict"] != "tested"


def test_a_calibrated_product_is_tested_and_needs_no_test(run):
    Path("m.csv").write_text("decane (wt%),dodecane (wt%),flash point (°C)\n27,73,66\n", encoding="utf-8")
    assert run("calc decane=27 dodecane=73 --json")["classification"]["test_required"]
    answer = run("calc decane=27 dodecane=73 --measured m.csv --json")
    assert (*ghs_and_state(answer), answer["verdict"]["flash_point_C"]) == ("tested", None, 66)
    assert not answer["classification"]["test_required"] and "test-required" not in notes(answer)


def test_measurements_far_above_the_calculation_never_make_the_class_milder(run):
    Path("m.csv").write_text("decane (wt%),dodecane (wt%),flash point (°C)\n50,50,131\n", encoding="utf-8")
    for words in (ALKANES, "decane=52 dodecane=48"):
        answer = run(f"calc {words} --measured m.csv --json")
        assert answer["flash_point_C"] > 60
        assert ghs_and_state(answer) == ("unknown", 3)
        assert answer["verdict"]["flash_point_C"] == run(f"calc {words} --json")["flash_point_C"]


def test_the_record_of_a_test_is_shown_whole(run):
    record = f"--tested 64.4 {ISO} --test-pressure 95 --test-date 2026-03-31"
    record += " --test-laboratory North --test-report 24-118"
    text = run(f"calc ethanol=5 water=95 {record} --json")["verdict"]["text"]
    assert (
        text
        == "Measured: 66.0 °C, corrected from 64.4 °C at 95 kPa; ISO 2719; North; report 24-118; 2026-03-31."
    )


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        ("--tested warm", "must be a number"),
        ("--tested 900", "must be between"),
        ("--tested 50 --test-pressure 70", "82.0 and 104.7 kPa"),
        ("--tested 50 --test-date 31.3.26", "2026-03-31"),
        (f"--tested 50 --test-report {'x' * 81}", "at most 80 characters"),
        (ISO, "Give its result with --tested"),
        ("--tested ''", "needs a flash point"),
        ("--accept test", "has no test"),
        ("--accept supplier", "No supplier has stated"),
        ("--region mars", "invalid choice"),
    ],
)
def test_a_bad_test_is_refused_with_its_cause(run, flags, cause):
    assert cause in run(f"calc {ALKANES} {flags}", status=2)


def test_an_open_cup_of_the_supplier_cannot_be_accepted(run):
    name = sheet(BUTANOL, section_9="Flash point: 70 °C (open cup)")
    assert "open cup" in run(f"sheet {name} --accept supplier", status=2)


def test_a_negative_test_of_sustained_combustion_applies_its_exemptions(run):
    untested = run(f"calc {ALKANES} --json")
    answer = run(f"calc {ALKANES} --tested 55 {ISO} --sustained-combustion no --json")
    assert regime(untested, "clp")["class"] and "exemption-sustained-combustion" in notes(untested)
    assert regime(answer, "clp")["class"] is None and "exemption-sustained-combustion" not in notes(answer)
    assert regime(answer, "osha")["class"] == "Category 3, H226"
    assert "2.6.4.5" in answer["verdict"]["text"]


def test_a_value_that_is_not_confirmed_never_makes_another_regime_milder(run):
    """1-butanol flashes at about 35 °C, and NFPA 30's class IC ends at 37.8 °C."""
    name = sheet(BUTANOL, section_9="Flash point: 50 °C")
    classes = [
        regime(run(f"sheet {name} {flags} --json"), "nfpa-30")["class"] for flags in ("", "--accept supplier")
    ]
    assert classes == ["IC", "II"]


def test_a_severer_test_of_a_listed_substance_warns(run):
    answer = run(f"calc 1-butanol=100 --tested 20 {ISO} --json")
    assert (*ghs_and_state(answer), warnings(answer)) == ("listed", 3, ["test-conflict"])
    assert warnings(run(f"calc 1-butanol=100 --tested 34 {ISO} --json")) == []


def test_a_severer_value_of_the_supplier_warns_beside_a_test(run):
    answer = run(f"sheet {sheet(BUTANOL, section_9='Flash point: 10 °C')} --tested 36 {ISO} --json")
    assert (*ghs_and_state(answer), warnings(answer)) == ("tested", 3, ["test-conflict"])


def test_a_test_that_flashes_where_none_was_calculated_warns(run):
    answer = run(f"calc water=99 glycerol=1 --tested 50 {ISO} --json")
    assert (*ghs_and_state(answer), warnings(answer)) == ("tested", 3, ["test-conflict"])


@pytest.mark.parametrize(
    ("name", "state", "status"),
    [
        ("all-unknown.csv", "unknown", "unknown"),
        ("salt-cleaner.csv", "settled", "no-flash-point"),
        ("no-hazardous.txt", "settled", "no-flash-point"),
    ],
)
def test_a_stand_in_gives_no_number(run, name, state, status):
    answer = run(["sheet", str(CASES / name), "--json"])
    assert (answer["verdict"]["state"], answer["status"]) == (state, status)
    numbers = ("flash_point_C", "likely_flash_point_C", "span_C", "boiling_point_C", "fire_point_C")
    assert [answer[key] for key in numbers] == [None] * len(numbers)
    assert answer["classification"]["nfpa30"] is None and warnings(answer) == []
    assert regime(answer, "clp")["known"] == (state == "settled")
    assert answer["classification"]["test_required"] == (state == "unknown")
    assert ("as far as the sheet lists" in answer["verdict"]["text"]) == (state == "settled")


def test_the_rest_never_caps_the_flash_point_of_a_heavy_liquid(run):
    answer = run(f"sheet {sheet('Glycerol  CAS 56-81-5  5 - 10 %')} --json")
    assert answer["flash_point_C"] == api.calculate({"glycerol": 100}).flash_point_C > 150


def test_water_that_only_stands_in_gives_no_boiling_point(run):
    """Water drives a hydrocarbon out of its alcohol, so it is the worst rest here."""
    answer = run(f"sheet {sheet(ETHANOL, 'Heptane  CAS 142-82-5  0.1 - 0.5 %')} --json")
    assert "as water" in answer["composition"][-1]["name"] and answer["boiling_point_C"] is None


def test_a_line_that_only_its_hazard_statement_bounds_gives_a_class_and_no_number(run):
    """H226 stands for flash points from 23 °C up."""
    answer = run(f"sheet {sheet('Brisolv K7  CAS 999999-99-4  90 - 100 %  H226')} --json")
    assert (answer["verdict"]["ghs"], answer["verdict"]["flash_point_C"]) == (3, None)
    assert answer["flash_point_C"] == 23 and answer["boiling_point_C"] is None
    assert "23.0" not in run("sheet sheet.txt").partition("\n\n")[0]


def test_the_rest_is_asked_with_what_each_answer_gives(run):
    name = sheet(ETHANOL, section_9="Appearance: clear aqueous solution")
    answer, text = run(f"sheet {name} --json"), run(f"sheet {name}")
    assert answer["verdict"]["questions"] == ["which-rest"] and "rest-unknown" in notes(answer)
    assert "What is the other 90 %?" in text and "probably water" in text
    for rest in ("water", "non-volatile"):
        verdict = run(f"sheet {name} --rest {rest} --json")["verdict"]
        assert f"--rest {rest}: about {verdict['flash_point_C']:.0f} °C, category {verdict['ghs']}" in text
    assert "probably water" not in run(f"sheet {sheet(ETHANOL)}")


def test_a_sheet_that_may_have_lost_a_line_is_not_settled_until_the_user_has_checked(run):
    whole = Path(sheet(BUTANOL)).read_text(encoding="utf-8")
    Path("cut.txt").write_text(whole.partition("SECTION 4")[0], encoding="utf-8")
    answer = run("sheet cut.txt --json")
    assert (*ghs_and_state(answer), answer["verdict"]["questions"]) == ("unknown", 3, ["lost-line"])
    answer = run("sheet cut.txt --accept lines --json")
    assert ghs_and_state(answer) == ("settled", 3) and "sheet-cut-short" in notes(answer)


@pytest.mark.parametrize(
    ("lines", "state", "check"),
    [
        ([BUTANOL], "liquid", "stated-class-milder"),
        ([BUTANOL], "aerosol", None),
        ([BUTANOL], "solid", None),
        (
            ["1-Butanol  CAS 71-36-3  1 - 3 %", "Brisolv K7  CAS 999999-99-4  80 - 95 %"],
            "liquid",
            "stated-not-checked",
        ),
        ([BUTANOL, "Brisolv K7  CAS 999999-99-4  1 - 3 %"], "liquid", "stated-class-milder"),
    ],
)
def test_a_supplier_is_accused_only_with_a_basis(run, lines, state, check):
    answer = run(f"sheet {sheet(*lines, section_9='Flash point: 80 °C')} --state {state} --json")
    assert [code for code in notes(answer) + warnings(answer) if code.startswith("stated-")] == [check][
        : bool(check)
    ]
    assert (answer["classification"]["ghs"] is None) == (state != "liquid")


def test_the_region_chooses_the_limits_that_warn(run):
    """The range of the first crosses NFPA's 100 °F, and that of the second 93 °C."""
    for words, warned_in in (
        ("decane=50 nonane=50", {"", "us"}),
        ("dodecane=100 --flash-point dodecane=92", {""}),  # in the other two it is the verdict that says so
    ):
        for region in ("", "eu", "us", "un"):
            answer = run(f"calc {words} {region and '--region'} {region} --json")
            assert (warnings(answer) == ["straddles-threshold"]) == (region in warned_in), (words, region)


def test_a_doubt_about_the_number_warns_only_while_it_could_change_something(run):
    mixture = "toluene=50 water=50"  # two layers, and far below 23 °C
    assert "two-phases" in notes(run(f"calc {mixture} --json"))
    assert "two-phases" in warnings(run(f"calc {mixture} --temperature -20 --json"))
    assert "two-phases" in warnings(run("calc undecane=50 water=50 --flash-point undecane=59 --json"))


def test_the_headline_has_one_range_and_the_notices_agree_with_it(run):
    name = sheet("Naphtha (petroleum), hydrotreated heavy  CAS 64742-48-9  50 - 75 %")
    answer, text = run(f"sheet {name} --region eu --json"), run(f"sheet {name} --region eu")
    low, high = answer["span_C"]
    assert " ".join(text.partition("\n\n")[0].split()).count("should read") == 1
    crossing = next(notice for notice in answer["notices"] if notice["code"] == "straddles-threshold")
    named = [each["values"]["limit"] for each in crossing["messages"][0]["values"]["limits"]]
    assert named == [limit for limit in (23, 60) if low < limit < high]


def test_a_file_without_an_answer_says_that_it_was_calculated_anew(run):
    assert "calculated-anew" in warnings(
        run(["calc", str(CASES / "v1-petrol-in-diesel.flashpoint"), "--json"])
    )


def test_no_example_was_saved_by_another_release():
    """They are written anew for each release, so that none opens with that warning."""
    members = [member for path in example_files() for member in read_members(path)]
    assert len(members) > 10
    assert [member.scenario.title for member in members if member.scenario.saved_answer] == []


@pytest.mark.parametrize(
    ("flags", "codes"),
    [
        ("--temperature 30", ["process-margin"]),
        ("--temperature 30 --tested 21", ["process-above-flash-point"]),
        ("--temperature 53 --tested 21", ["process-above-flash-point"]),
        ("--temperature 30 --tested 40", ["process-margin-small"]),
        ("--temperature 32 --tested 30 --test-method Cleveland", ["process-above-flash-point"]),
        ("--temperature 0 --tested 21", ["process-margin"]),
        ("--temperature 45 --tested '>30'", ["process-margin-small"]),
        (f"--temperature 56 --tested 59 {ISO}", ["process-above-flash-point"]),
        ("--temperature 30 --tested 21 --pressure 95", ["process-above-flash-point"]),
        ("--temperature 30 --tested 53 --pressure 30", ["process-margin-small"]),
    ],
)
def test_a_process_is_judged_by_the_lower_of_the_test_and_the_calculation(run, flags, codes):
    notices = run(f"calc {ALKANES} {flags} --json")["notices"]
    of_process = [notice for notice in notices if notice["code"].startswith("process-")]
    assert [notice["code"] for notice in of_process] == codes and len(of_process[0]["messages"]) == 1


@pytest.mark.parametrize(
    "study", ["limits", "dilute --with dodecane --target 40", "substitute --stock dodecane"]
)
def test_a_study_warns_where_a_test_has_shown_the_calculation_to_be_too_high(run, study):
    for tested, warns in ((21, True), (53, False)):
        write_scenario(Path("s.flashpoint"), typed(f"{ALKANES} --tested {tested} {ISO}"))
        assert ("calculation-too-high" in warnings(run(f"{study} s.flashpoint --json"))) == warns


def test_a_study_of_the_vapour_still_warns_of_the_gas_that_it_leaves_out(run):
    assert "dissolved-gas" in warnings(run("limits acetone=98 formaldehyde=2 --json"))
    assert "propellant" in warnings(run("limits diesel=98 butane=2 --json"))


def test_a_process_is_judged_by_a_low_reading_that_the_class_does_not_go_by(run):
    answer = run("calc 1-butanol=100 --tested 20 --test-method Cleveland --temperature 25 --json")
    assert answer["verdict"]["state"] == "listed" and "process-above-flash-point" in warnings(answer)


def test_a_gas_gets_no_notes_about_a_liquid(run):
    assert {"nothing-flammable", "propellant"}.isdisjoint(notes(run("calc propane=100 --json")))


def test_the_transport_entry_is_in_the_json(run):
    entry = regime(run("calc acetone=60 heptane=40 --json"), "un-transport")
    assert (entry["un_number"], entry["shipping_name"]) == (
        "1993",
        "Flammable liquid, n.o.s. (acetone, heptane)",
    )
    assert regime(run("calc water=100 --json"), "us-dot")["un_number"] is None


def test_the_api_takes_a_test_and_a_region(run):
    result = api.calculate({"ethanol": 5, "water": 95}, tested_C=66, test_method="ISO 2719", region="us")
    assert result.verdict == ("tested", 4, 66, None)
    assert result.to_dict() == run(
        ["calc", *shlex.split(f"ethanol=5 water=95 --tested 66 {ISO} --region us --json")]
    )
    name = sheet(ETHANOL, section_9="Flash point: 40 °C")
    assert api.read_sheet(name, accept=["supplier"]).verdict[:3] == ("supplier", 3, 40)
    for arguments in ({"region": "EU "}, {"accept": "all"}, {"test_method": "ISO 2719"}):
        with pytest.raises(api.InputError):
            api.calculate({"ethanol": 100}, **arguments)
