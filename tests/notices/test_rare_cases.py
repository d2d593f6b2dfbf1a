"""Notices of cases that ordinary blends do not reach."""

import json
from pathlib import Path

import numpy as np
import pytest
from support import blend, celsius, codes, find, reading, typed

from flashpoint_gui import api
from flashpoint_gui.assessment.assess import assess
from flashpoint_gui.assessment.exact_blends import assess_blends
from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.units import to_kelvin
from flashpoint_gui.compounds import custom
from flashpoint_gui.files.scenario_file import read_scenario, with_answer, write_scenario
from flashpoint_gui.prediction.predictor import Predictor, Status
from flashpoint_gui.scenario import edits
from flashpoint_gui.studies import report_data
from flashpoint_gui.studies.curve import curve, path_notices, with_pin
from flashpoint_gui.studies.fit import fit


def texts(notices):
    return " ".join(notice.text for notice in notices)


def test_a_changed_answer_is_said_until_the_mixture_is_edited(tmp_path):
    path, scenario = tmp_path / "s.flashpoint", blend({"ethanol": 70, "water": 30})
    write_scenario(path, scenario, assess(scenario).saved_answer)
    assert "answer-changed" not in codes(assess(read_scenario(path)))

    stored = json.loads(path.read_bytes())
    stored["scenario"]["saved_answer"] |= {"program": "0.9", "flash_point": to_kelvin(25), "ghs": 3}
    path.write_text(json.dumps(stored))
    opened = read_scenario(path)
    assert "Flashpoint 0.9 saved this scenario with the answer 25.0 °C (GHS 3" in texts(
        assess(opened).notices
    )
    assert "answer-changed" not in codes(assess(edits.with_amount(opened, 0, 60)))


@pytest.mark.parametrize(
    ("amounts", "then", "words"),
    [
        ({"toluene": 100}, {"flash_point": to_kelvin(4.08)}, "4.1 °C (GHS 2"),
        ({"toluene": 100}, {"flash_point": None}, "no flash point (GHS 2"),
        ({"toluene": 100}, {"packing_group": "III"}, "PG III)"),
        ({"toluene": 100}, {"test_required": True}, "a test not met). This release"),
        ({"water": 100}, {"flash_point": to_kelvin(99)}, "99.0 °C"),
        ({"water": 100}, {}, None),
    ],
)
def test_any_change_of_the_answer_is_said(amounts, then, words):
    scenario = blend(amounts)
    result = assess(with_answer(scenario, edits.changed(assess(scenario).saved_answer, **then)))
    assert ("answer-changed" in codes(result)) == bool(words)
    assert (words or "") in texts(result.notices)


def test_a_measurement_far_below_the_prediction():
    amounts = {"decane": 50, "dodecane": 50}
    result = assess(blend(amounts, measurements=(reading(amounts, 20),), calibrate=True))
    assert "K below the prediction" in texts(result.notices)


def test_a_propellant_that_does_not_burn_is_left_out_and_said():
    result = assess(blend({"ethanol": 90, "nitrogen": 10}))
    assert result.flash_point == pytest.approx(find("ethanol").flash_point.value, abs=0.01)
    assert "without its propellant (nitrogen)" in texts(result.notices)


@pytest.mark.parametrize(("salt", "is_said"), [(0.5, False), (20, True)])
def test_much_salt_is_warned_of(salt, is_said):
    result = api.calculate({"ethanol": 20, "water": 80 - salt, "sodium chloride": salt})
    assert any(notice["code"] == "salting-out" for notice in result.notices) == is_said


@pytest.mark.parametrize("basis", ["mass", "volume"])
def test_an_estimated_density_matters_only_by_volume(basis):
    solvent = custom.from_data_sheet("Qx 17", to_kelvin(40), to_kelvin(160), None, "aliphatic")
    result = assess(blend({solvent: 50, "toluene": 50}, basis=basis))
    assert ("estimated-density" in codes(result)) == (basis == "volume")


def test_a_molar_mass_that_does_not_fit_the_family():
    solvent = custom.from_data_sheet("Qx 17", to_kelvin(46), to_kelvin(174), None, "aliphatic", 0.4)
    assert "400 g/mol, is far from" in texts(assess(blend({solvent: 100})).notices)


def test_a_fit_to_three_points_is_called_weak():
    readings = tuple(
        reading({"heptane": share, "decane": 100 - share}, value, "mole")
        for share, value in ((10, 25), (50, 3), (90, -4))
    )
    scenario = blend({"heptane": 1, "decane": 1}, basis="mole", measurements=readings)
    assert "fit-few-points" in codes(fit(scenario, scenario.keys, "margules"))


@pytest.mark.parametrize(
    ("names", "words"),
    [
        (("1-butanol", "water"), "On a part of the curve the liquid separates"),
        (("dichloromethane", "decane"), "On a part of the curve the liquid boils"),
        (("ethanol", "water"), "On a part of the curve, steam"),
    ],
)
def test_what_holds_on_a_part_of_a_curve_is_said_so(names, words):
    assert words in texts(path_notices(curve(blend(dict.fromkeys(names, 50)))))


def test_a_model_or_a_pin_that_cannot_be_drawn_is_said():
    scenario = blend({"DMSO": 50, "acetonitrile": 50})
    pinned = with_pin(edits.changed(scenario, model="unifac-dortmund")).studies.pinned
    drawn = curve(edits.with_studies(scenario, overlays=("unifac-dortmund", "ideal"), pinned=pinned))
    assert ([line.label for line in drawn.overlays], drawn.pinned) == (["Ideal (Raoult)"], ())
    assert "Dortmund is not drawn" in texts(drawn.notices)
    assert "A pinned curve is not drawn" in texts(drawn.notices)


def test_a_study_that_fails_costs_only_its_part_of_the_report(monkeypatch):
    def refuse(scenario):
        raise InputError("It has no limits.")

    monkeypatch.setattr(report_data, "vapour_study", refuse)
    data = report_data.report_data(blend({"ethanol": 50, "toluene": 50}))
    assert data.curve and data.vapour is None
    assert "The report lacks the vapour's diagram. It has no limits." in texts(data.notices)


class TestASolverThatFailsBelowAThirdOfHeptane:
    @pytest.fixture(autouse=True)
    def failing_solver(self, monkeypatch):
        predict = Predictor.predict_volatiles

        def failing(predictor, x, *arguments, **options):
            prediction = predict(predictor, x, *arguments, **options)
            prediction.status[x[0] < 1 / 3] = Status.FAILED
            return prediction

        monkeypatch.setattr(Predictor, "predict_volatiles", failing)

    def test_a_row_gets_no_number(self):
        results = assess_blends(blend({"heptane": 1, "decane": 1}), np.array([[10.0, 90.0], [90.0, 10.0]]))
        assert results.failed.tolist() == [True, False]
        assert "gives no solution for this mixture" in texts(results.notices[0])

    def test_the_curve_has_a_gap(self):
        assert "on a part of the curve" in texts(curve(blend({"heptane": 1, "decane": 1})).notices)

    def test_one_unsolved_kind_of_rest_is_enough_to_say_so(self):
        result = assess(typed("heptane=30-60 decane=10-20"))  # only water as the rest dilutes it so far
        assert "the worst case may have been missed" in texts(result.notices)

    def test_the_worst_case_may_have_been_missed(self):
        result = assess(edits.with_component(blend({"heptane": 50, "decane": 50}), 0, range=(10.0, 60.0)))
        assert result.flash_point == pytest.approx(to_kelvin(celsius(blend({"heptane": 60, "decane": 40}))))
        assert "the worst case may have been missed" in texts(result.notices)


def test_a_measured_row_that_was_scaled_is_said(run):
    rows = ["ethanol (mass %),water (mass %),flash point (°C)", "50,50,24", "30,69,29"]
    Path("m.csv").write_text("\n".join(rows), encoding="utf-8")
    notices = run("calc ethanol=50 water=50 --measured m.csv --json")["notices"]
    (text,) = [notice["text"] for notice in notices if notice["code"] == "rows-adjusted"]
    assert "Row 3" in text
