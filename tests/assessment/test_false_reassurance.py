"""Cases in which an answer could look milder than it is, or two outputs could disagree."""

import csv
import io
from pathlib import Path

import numpy as np
import pytest
from support import blend, codes, find

from flashpoint_gui import api
from flashpoint_gui.assessment.assess import assess
from flashpoint_gui.files.result_tables import dilution_sheet
from flashpoint_gui.files.scenario_file import write_scenario
from flashpoint_gui.scenario import edits
from flashpoint_gui.scenario.scenario import Target
from flashpoint_gui.studies.dilution import dilution
from flashpoint_gui.studies.report_data import report_data


def codes_in(answer):
    return {notice["code"] for notice in answer["notices"]}


def warnings_in(answer):
    return " ".join(notice["text"] for notice in answer["notices"] if notice["level"] == "warning")


def batch_row(run, header, row, options=""):
    Path("t.csv").write_text(f"{header}\n{row}\n", encoding="utf-8")
    return next(csv.DictReader(io.StringIO(run(f"batch t.csv {options}"))))


def test_the_worst_case_is_the_worst_class_and_not_only_the_lowest_flash_point(run):
    answer = run("calc pentane=95 ethanol=5 --range ethanol=0-10 --json")
    assert (answer["classification"]["ghs"], answer["classification"]["packing_group"]) == (1, "I")
    assert "worst-class" in codes_in(answer)
    classes = {regime["id"]: regime["class"] for regime in answer["regimes"]}
    assert (classes["clp"], classes["osha"], classes["seveso"]) == (
        "Category 1, H224",
        "Category 1, H224",
        "P5a",
    )
    assert answer["verdict"]["ghs"] == 1


def test_the_worst_case_is_found_in_a_second_valley():
    """The search that starts from the lowest sample ends 0.9 K too high. Brute force is the reference."""
    ranges = {"ethyl acetate": 100, "2-butanone": 50, "xylene": 50, "heptane": 100, "water": 30}
    blends = 100 * np.random.default_rng(0).dirichlet(np.full(len(ranges), 0.4), 3000)
    inside = blends[(blends <= list(ranges.values())).all(axis=1)]
    worst = api.calculate({name: (0, high) for name, high in ranges.items()}).flash_point_C
    assert worst <= np.nanmin(api.flash_points(list(ranges), inside)) + 0.1


def test_the_ranges_of_a_scenario_file_count(run):
    scenario = edits.with_component(blend({"ethanol": 20, "water": 80}), 0, range=(10.0, 70.0))
    write_scenario(Path("s.flashpoint"), scenario)
    answer = run("calc s.flashpoint --json")
    assert answer["flash_point_C"] == run("calc ethanol=70 water=30 --json")["flash_point_C"]
    assert answer["classification"]["ghs"] == 2
    assert "worst-case" in codes_in(answer)


@pytest.mark.parametrize("mixture", ['"diethyl ether=95" water=5', "pentane=90 isopentane=10"])
def test_a_boiling_point_near_its_limit_gets_the_severer_class(run, mixture):
    answer = run(f"calc {mixture} --json")
    assert (answer["classification"]["ghs"], answer["classification"]["test_required"]) == (1, True)
    assert "boiling-point-near-limit" in codes_in(answer)


@pytest.mark.parametrize("percent", [0.001, 0.002, 0.003, 0.005, 0.01, 0.02, 0.03])
def test_a_range_that_reaches_into_a_severer_class_calls_for_a_test(run, percent):
    answer = run(f"calc toluene={percent} water={100 - percent} --json")
    value = answer["flash_point_C"]
    if value is not None and not any(answer["interval_C"][0] < limit <= value for limit in (23, 60, 93)):
        assert answer["classification"]["ghs"] in (2, 3, 4)
    else:
        assert answer["classification"]["test_required"]


@pytest.mark.parametrize(("name", "is_enough"), [("white spirit", False), ("decane", True)])
def test_a_cut_needs_the_process_margin_of_a_mixture(run, name, is_enough):
    answer = run(f'calc "{name}=100" --flash-point "{name}=45" --temperature 38 --json')
    assert ("process-margin-small" not in codes_in(answer)) == is_enough


def test_a_class_target_goes_by_sea_level(run):
    words = "dilute ethanol=30 water=70 --with water --target 60 --json"
    assert run(f"{words} --pressure 110")["added_percent"] == run(words)["added_percent"]


@pytest.mark.parametrize("pressure", [80, 101.3, 120])
def test_a_minimum_is_said_at_every_pressure(run, pressure):
    assert "minimum-flash-point" in codes_in(run(f"calc ethanol=30 octane=70 --pressure {pressure} --json"))


def test_an_ambiguous_number_is_refused(run):
    assert "can mean 1 or 1000" in run("calc ethanol=1,000 water=500", status=2)


def test_a_line_that_makes_up_the_balance_is_warned_of(run):
    ranges = '--range xylene=25-50 --range "white spirit=25-50"'
    answer = run(f'calc xylene=40 "butyl acetate=20" "white spirit=40" {ranges} --json')
    assert "butyl acetate is 50 % and not 20 %" in warnings_in(answer)


def test_amounts_well_under_100_are_never_scaled_silently(run):
    assert "amounts-scaled" in codes_in(run("calc ethanol=40 water=30 --json"))
    assert "amounts-scaled" not in codes_in(run("calc ethanol=40 water=59.9 --json"))


def test_a_warning_about_the_target_reaches_the_report_and_the_table():
    # This pair has a maximum, so the flash point passes the target and then falls below it again.
    scenario = edits.with_studies(blend({"formic acid": 100}), target=Target(find("pyridine"), 326.15))
    study = dilution(scenario)
    (notice,) = [notice for notice in study.notices if notice.code == "target-lost-again"]
    assert notice in report_data(scenario).notices
    sheet = dilution_sheet(study)
    assert notice.text in sheet.rows[0][list(sheet.header).index("notices")]


def test_a_batch_says_why_a_fire_point_is_missing(run):
    row = batch_row(run, "heptane (mass %),octane (mass %)", "100,0", "--oxygen 10")
    assert row["fire_point_C"] == ""
    assert "oxygen-too-low" in row["notice_codes"]


def test_a_batch_keeps_the_users_own_status_column(run):
    row = batch_row(run, "status,ghs,ethanol (mass %),water (mass %)", "approved,none,80,20")
    assert [row[name] for name in ("status_input", "ghs_input", "status", "ghs")] == [
        "approved",
        "none",
        "ok",
        "2",
    ]


def test_a_batch_classes_at_sea_level_and_warns_there(run):
    header = "ethanol (mass %),water (mass %)"
    usual, high_up = (batch_row(run, header, "50,50", options) for options in ("", "--pressure 70"))
    assert float(high_up["predicted_C"]) < 23 < float(usual["predicted_C"])
    assert high_up["ghs"] == "3"
    assert "straddles-threshold" in high_up["notice_codes"]


@pytest.mark.parametrize("names", [("formic acid", "pyridine"), ("acetic anhydride", "water")])
def test_a_reaction_calls_for_a_test(names):
    result = assess(blend(dict.fromkeys(names, 50)))
    assert result.test_required
    assert any("can react" in notice.text and notice.level == "warning" for notice in result.notices)


def test_an_estimated_flash_point_is_warned_of_and_calls_for_a_test():
    published = find("toluene")
    estimated = edits.changed(published, flash_point=edits.changed(published.flash_point, kind="estimated"))
    sound, doubtful = (assess(blend({compound: 50, "acetone": 50})) for compound in (published, estimated))
    assert (sound.test_required, doubtful.test_required) == (False, True)
    assert codes(doubtful) - codes(sound) >= {"estimated-flash-point"}
