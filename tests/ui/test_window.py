import csv
import sys
import threading
import time

import numpy as np
import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent, QImage, QPalette
from PySide6.QtWidgets import QApplication, QLabel
from support import blend, find

from flashpoint_gui.assessment.assess import assess
from flashpoint_gui.compounds import custom
from flashpoint_gui.files.scenario_file import example_files, write_scenario
from flashpoint_gui.scenario import edits
from flashpoint_gui.scenario.edits import changed
from flashpoint_gui.ui import workspace
from flashpoint_gui.ui.self_test import self_test
from flashpoint_gui.ui.tabs.tab_set import STANDING, TOOLS


def test_add_drag_switch_model_undo_export_and_reopen(start, paths, tmp_path):
    app = start()
    assert app.tabs.current().result is not None
    app.menu("New")
    app.add("ethanol", "water")
    app.type(app.mixture.rows[0].amount, "44,2")
    app.type(app.mixture.rows[1].amount, "55.8")
    first = app.headline
    assert app.scenario.amounts == pytest.approx((44.2, 55.8))
    assert 24 <= float(first.split()[0]) <= 28

    plot = app.tab("curve").plots[0]
    app.drag(plot, plot.pin.at, (30, 40), (16.3, 40))
    assert app.scenario.amounts[0] == pytest.approx(16.3, abs=0.2)
    assert plot.pin.at == pytest.approx((app.scenario.amounts[0], float(app.headline.split()[0])), abs=0.06)
    app.choose(app.mixture.model, "ideal")
    assert float(app.headline.split()[0]) == pytest.approx(62, abs=2)
    app.menu("Undo")
    app.menu("Undo")
    assert (app.headline, app.mixture.model.value, app.mixture.rows[0].amount.text()) == (
        first,
        "auto",
        "44.2",
    )
    app.menu("Redo")
    last = app.headline

    paths += [tmp_path / "curve.png", tmp_path / "curve.csv", tmp_path / "blend.flashpoint"]
    app.menu("Export plot")
    app.type(app.dialog.across, "10,16", enter=False)
    app.dialog.submit()
    app.menu("Export data")
    app.menu("Save")
    assert QImage(str(tmp_path / "curve.png")).width() == 1200
    with (tmp_path / "curve.csv").open(encoding="utf-8-sig") as file:
        assert float(list(csv.DictReader(file))[-1]["flash_point_C"]) == pytest.approx(
            find("ethanol").flash_point.value - 273.15
        )
    saved = app.scenario
    app.window.close()
    again = start()
    assert (changed(again.scenario, saved_answer=None), again.headline) == (saved, last)
    assert again.scenario.saved_answer.flash_point == pytest.approx(again.workspace.result.flash_point)


def test_a_burst_of_slider_moves_ends_on_the_last_value_and_undoes_as_one(app):
    app.open(before := blend({"ethanol": 20, "water": 60, "toluene": 20}, region="eu"))
    slider = app.mixture.rows[1].slider
    slider.setSliderDown(True)
    for value in [*np.random.default_rng(0).integers(0, 1001, 300), 1000, 123]:
        slider.setValue(int(value))
    slider.setSliderDown(False)
    assert app.headline == assess(blend({"ethanol": 43.85, "water": 12.3, "toluene": 43.85})).headline.number
    assert app.workspace.result.scenario == app.scenario
    app.menu("Undo")
    assert app.scenario == before


def test_solving_is_off_the_gui_thread(app, monkeypatch):
    threads = []
    monkeypatch.setattr(
        workspace, "assess", lambda scenario: threads.append(threading.current_thread()) or assess(scenario)
    )
    app.mixture.rows[0].slider.setValue(700)
    app.settle()
    assert threads and threading.main_thread() not in threads


def test_closing_during_a_job_is_clean(app):
    running, delivered = threading.Event(), []

    def endless(progress):
        running.set()
        while True:
            progress(0.5)
            time.sleep(0.001)

    app.workspace.jobs.submit("test", endless, delivered.append, delivered.append)
    assert running.wait(30)
    assert app.window.close()
    QApplication.processEvents()
    assert not delivered
    assert not [thread for thread in threading.enumerate() if thread.name.startswith("flashpoint")]


def test_typed_amounts_stay_and_locks_hold(app):
    app.menu("New")
    app.add("ethanol", "MEG", "water")
    app.type(app.mixture.rows[0].amount, "30")
    app.type(app.mixture.rows[1].amount, "5")
    assert app.scenario.typed_amounts == pytest.approx((30, 5, 100 / 3))
    assert "Total 68.3333 %" in app.mixture.total.text()
    app.choose(app.mixture.rest, "water")
    assert app.scenario.amounts == pytest.approx((30, 5, 65))
    app.click(app.mixture.rows[1].lock)
    app.mixture.rows[0].slider.setValue(1000)
    assert app.scenario.amounts == pytest.approx((95, 5, 0))


@pytest.mark.parametrize(
    ("field", "text", "cause"),
    [
        ("amount", "lots", "must be a number"),
        ("amount", "-3", "between 0 and 100"),
        ("flash_point", "200", "boiling point"),
    ],
)
def test_bad_input_is_said_and_changes_nothing(app, field, text, cause):
    before, widget = app.scenario, getattr(app.mixture.rows[0], field)
    shown = widget.text()
    app.type(widget, text)
    assert cause in app.messages
    assert (app.scenario, widget.text()) == (before, shown)
    app.type(app.mixture.rows[0].amount, "40")
    assert not app.messages


def test_the_picker_refuses_a_repeat_and_does_not_guess(app):
    before = app.scenario
    app.add("ethanol")
    assert "twice" in app.messages
    app.add("C2H6O")
    assert app.scenario == before


def test_an_impossible_model_shows_no_number(app):
    app.open(blend({"DMSO": 1, "acetonitrile": 1}))
    app.choose(app.mixture.model, "unifac-dortmund")
    assert app.headline == "No answer"
    assert "no parameters" in app.warnings[0]
    assert app.tabs.current().result is None


def test_units_and_own_flash_point(app):
    app.open(blend({"ethanol": 1}))
    app.menu("°F")
    app.type(app.mixture.rows[0].flash_point, "59")
    assert (app.headline, app.mixture.rows[0].flash_point.accessibleDescription()) == ("59.0 °F", "your own")
    assert app.workspace.result.flash_point == pytest.approx(288.15)
    app.type(app.mixture.rows[0].flash_point, "")
    assert app.scenario.compounds == (find("ethanol"),)


def test_a_dropped_scenario_opens_and_a_damaged_one_does_not(app, tmp_path):
    def drop(path):
        data = QMimeData()
        data.setUrls([QUrl.fromLocalFile(str(path))])
        app.window.dropEvent(
            QDropEvent(
                QPointF(),
                Qt.DropAction.CopyAction,
                data,
                Qt.MouseButton.LeftButton,
                Qt.KeyboardModifier.NoModifier,
            )
        )
        app.settle()

    write_scenario(tmp_path / "good.flashpoint", good := blend({"acetone": 1, "water": 1}))
    (tmp_path / "bad.flashpoint").write_text("{")
    drop(tmp_path / "good.flashpoint")
    drop(tmp_path / "bad.flashpoint")
    assert app.scenario.components == good.components
    assert "bad.flashpoint is damaged" in app.messages


def test_copy_plot_and_data_with_a_decimal_comma(app):
    app.menu("Copy plot")
    assert not QApplication.clipboard().image().isNull()
    app.menu("Comma: 12,5")
    app.menu("Copy data")
    assert "\t3,5\t" in QApplication.clipboard().text()


@pytest.mark.parametrize("example", example_files(), ids=lambda path: path.stem[:2])
def test_every_tab_shows_and_exports_every_example(app, example, tmp_path):
    app.window.files.open_example(example)
    for name in (*STANDING, *TOOLS):
        tab = app.tab(name)
        app.window.grab()
        if getattr(tab, "result", None) is not None:
            app.window.exports().save_data(tmp_path / f"{name}.csv")
            app.window.exports().save_picture(tmp_path / f"{name}.svg")
            app.settle()
            assert "notices" in (tmp_path / f"{name}.csv").read_text(encoding="utf-8")
            assert (tmp_path / f"{name}.svg").exists() or len(app.scenario.keys) == 1
        elif hasattr(tab, "placeholder") and name != "batch":
            assert tab.placeholder.text()


def test_markup_in_a_name_stays_text(app):
    name = "<b>R&D</b> <img src=x>"
    app.open(blend({custom.from_data_sheet(name, 300.0, 420.0, None, "ester"): 1, "toluene": 1}, title=name))
    assert name in app.tab("details").text.toPlainText()
    assert all(
        label.textFormat() == Qt.TextFormat.PlainText
        for label in app.window.findChildren(QLabel)
        if "R&D" in label.text()
    )
    app.menu("Report")
    assert app.dialog.report.text.count(name) >= 3


def test_dark_appearance_reaches_labels_and_plots(app):
    app.menu("Dark")
    try:
        assert app.window.answer.headline.palette().color(QPalette.ColorRole.WindowText).lightness() > 200
        assert app.tabs.current().plots[0].backgroundBrush().color().lightness() < 60
    finally:
        app.menu("Light")


def test_the_self_test_passes_and_can_fail(qtbot, tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)  # put back afterwards
    assert self_test(tmp_path) == 0
    monkeypatch.setattr(workspace, "assess", lambda scenario: assess(edits.changed(scenario, model="ideal")))
    assert self_test(tmp_path) == 1
    assert "FAILED 44.2 % ethanol" in (tmp_path / "self-test.log").read_text(encoding="utf-8")


def test_typing_after_a_click_replaces_the_amount(app):
    field = app.mixture.rows[0].amount
    app.window.activateWindow()
    app.qtbot.waitUntil(app.window.isActiveWindow)
    field.setFocus(Qt.FocusReason.MouseFocusReason)
    app.qtbot.mouseClick(field, Qt.MouseButton.LeftButton)
    app.settle()
    app.qtbot.keyClicks(field, "45")
    app.qtbot.keyClick(field, Qt.Key.Key_Return)
    assert app.scenario.typed_amounts == pytest.approx((45, 70))
