"""Each test injects a fault."""

import errno
import json
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from PySide6.QtWidgets import QMessageBox
from support import SOLVENTS

from flashpoint_gui.cli.main import main
from flashpoint_gui.files.scenario_file import read_scenario
from flashpoint_gui.scenario.edits import changed
from flashpoint_gui.scenario.scenario import MODEL_IDS
from flashpoint_gui.ui import workspace
from flashpoint_gui.ui.tabs.tab_set import STANDING, TOOLS

Button = QMessageBox.StandardButton
KILLED = """
import os, time
from flashpoint_gui.base.paths import user_folder
from flashpoint_gui.ui.app import open_window, start_application
application, window = start_application(), open_window()
window.mixture.rows[0].slider.setValue(777)
window.files.duplicate()
window.mixture.rows[0].slider.setValue(111)
window.files.duplicate()
window.mixture.rows[0].slider.setValue(222)
window.turn_page(-1)
while not list(user_folder().glob("recovery/*.flashpoint")):
    application.processEvents()
    time.sleep(0.01)
os._exit(9)
"""


def first_amounts(app):
    return [page.scenario.amounts[0] for page in app.workspace.document.pages]


def test_every_scenario_survives_a_kill(start):
    killed = subprocess.run(
        [sys.executable, "-c", KILLED], cwd=Path(__file__).parents[2], timeout=120, check=False
    )
    assert killed.returncode == 9
    app = start()
    assert first_amounts(app) == pytest.approx([77.7, 11.1, 22.2])
    assert app.scenario.amounts[0] == pytest.approx(11.1)
    assert all(page.modified for page in app.workspace.document.pages)


def test_every_scenario_comes_back_after_a_restart_and_only_once(start, tmp_path):
    app = start()
    app.window.files.save_to(tmp_path / "saved.flashpoint")
    app.menu("Duplicate")
    app.mixture.rows[0].slider.setValue(777)
    for _ in range(2):
        assert app.window.close()
        app = start()
        assert first_amounts(app) == pytest.approx([30, 77.7])
        assert [(page.path, page.modified) for page in app.workspace.document.pages] == [
            (tmp_path / "saved.flashpoint", False),
            (None, True),
        ]


def test_work_that_the_first_release_kept_after_a_crash_comes_back(start, user_folder):
    sample = Path(__file__).parents[1] / "samples" / "scenario-v1.flashpoint"
    (user_folder / "recovery").mkdir(parents=True)
    (user_folder / "recovery" / "unsaved-0123456789ab.flashpoint").write_bytes(sample.read_bytes())
    app = start()
    assert (app.scenario, app.workspace.document.modified) == (
        changed(read_scenario(sample), region="eu"),
        True,
    )


def test_the_work_of_a_running_window_is_not_taken(start, qtbot, user_folder):
    start().mixture.rows[0].slider.setValue(777)
    qtbot.waitUntil(lambda: bool(list(user_folder.glob("recovery/*.flashpoint"))), timeout=30_000)
    assert first_amounts(start()) == [30]


def test_closing_a_scenario_asks_and_a_failed_save_keeps_it(app, answers, paths, tmp_path):
    app.mixture.rows[0].slider.setValue(777)
    answers += [Button.Cancel, Button.Save, Button.Save]
    paths += [tmp_path / "missing" / "s.flashpoint", tmp_path / "s.flashpoint"]
    app.menu("Close")
    app.menu("Close")
    assert "Cannot write" in app.messages
    assert first_amounts(app) == [77.7]
    app.menu("Close")
    assert not app.scenario.components
    assert read_scenario(tmp_path / "s.flashpoint").amounts[0] == 77.7


def test_the_window_asks_before_it_closes_if_the_work_cannot_be_kept(start, answers, user_folder):
    user_folder.mkdir()
    (user_folder / "recovery").write_text("a file where the folder should be")
    app = start()
    app.mixture.rows[0].slider.setValue(777)
    answers += [Button.Cancel, Button.Discard]
    assert not app.window.close()
    assert app.window.close()


def test_a_full_disk_is_said_and_the_work_stays_unsaved(app, tmp_path, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    path, before = tmp_path / "s.flashpoint", app.scenario
    app.window.files.save_to(path)
    app.mixture.rows[0].slider.setValue(777)
    monkeypatch.setattr(os, "fsync", full)
    app.menu("Save")
    assert "No space left" in app.messages
    assert app.workspace.document.modified
    assert changed(read_scenario(path), saved_answer=None) == changed(before, saved_answer=None)


@pytest.mark.parametrize("kind", ["settings", "compounds", "pairs", "ingredients"])
def test_a_damaged_file_of_the_users_is_set_aside(start, user_folder, kind):
    user_folder.mkdir()
    (user_folder / f"{kind}.json").write_text('{"half')
    app = start()
    app.add("acetone")
    assert f"{kind}.json is damaged" in app.messages
    assert (user_folder / f"{kind}.damaged-1.json").read_text() == '{"half'


def test_newer_settings_are_left_alone(start, user_folder):
    user_folder.mkdir()
    (user_folder / "settings.json").write_text(newer := '{"format": "flashpoint-settings", "version": 99}')
    app = start()
    app.menu("K")
    assert app.headline.endswith("K")
    assert (user_folder / "settings.json").read_text() == newer


def test_two_windows_keep_each_others_compounds(start):
    windows = {"first resin": start(), "second resin": start()}
    for app in windows.values():
        app.menu("My compounds")
        app.click(app.dialog.new)
    for name, app in windows.items():
        app.type(app.dialog.name, name, enter=False)
        app.choose(app.dialog.kind, "non-volatile")
        app.dialog.submit()
    for app in windows.values():
        assert all(app.workspace.catalogue(fresh=True).knows(name) for name in windows)


def test_an_unexpected_error_is_shown_and_logged_and_the_window_goes_on(app, monkeypatch, user_folder):
    with monkeypatch.context() as patch:
        patch.setattr(workspace, "assess", lambda _: 1 / 0)
        app.mixture.rows[0].slider.setValue(100)
        assert app.headline == "No answer"
    assert isinstance(app.crashes.pop(), ZeroDivisionError)
    assert "ZeroDivisionError" in app.dialog.detailedText()
    assert "Traceback" in (user_folder / "flashpoint.log").read_text(encoding="utf-8")
    app.mixture.rows[0].slider.setValue(200)
    assert app.headline.endswith("°C")


def test_an_error_in_a_slot_reaches_the_log(user_folder):
    script = (
        "from PySide6.QtCore import QTimer; from flashpoint_gui.ui.app import open_window, start_application;"
        "application, window = start_application(), open_window(); QTimer.singleShot(0, lambda: 1 / 0);"
        "QTimer.singleShot(200, window.close); QTimer.singleShot(300, application.quit); application.exec()"
    )
    assert (
        subprocess.run(
            [sys.executable, "-c", script], cwd=Path(__file__).parents[2], timeout=120, check=False
        ).returncode
        == 0
    )
    assert "ZeroDivisionError" in (user_folder / "flashpoint.log").read_text(encoding="utf-8")


@pytest.mark.parametrize("seed", range(int(os.environ.get("FLASHPOINT_WALKS", "3"))))
def test_a_random_walk_ends_on_the_command_lines_answer(app, answers, seed, tmp_path, capsys):
    random, mixture, conditions = np.random.default_rng(seed), app.mixture, app.mixture.conditions

    def pick(options):
        return options[random.integers(len(options))]

    def measure():
        model = app.tab("measurements").model
        model.setData(model.index(model.rowCount() - 1, len(mixture.rows)), pick(["5", "20,5", ">100", "x"]))

    def close():
        answers[:] = [Button.Discard]
        app.menu("Close")

    anywhere = [
        *[lambda: app.menu(pick(["Duplicate", "New", "Next scenario", "Previous scenario"]))] * 2,
        close,
        lambda: app.paste(
            pick(["xylene\t25-50\nsecret\t<5", "acetone 10 %\nwater rest", "64742-48-9;50-100"])
        ),
        *[lambda: app.add(pick([*SOLVENTS, "water", "water", "DCM", "resin", "diesel", "glycerol"]))] * 3,
        *[lambda: app.tabs.open(pick([*STANDING, *TOOLS]))] * 3,
        lambda: app.menu(pick(["Undo", "Undo", "Redo", "°F", "K", "Copy data", "Copy plot"])),
        lambda: app.choose(mixture.model, pick(MODEL_IDS)),
        lambda: app.choose(mixture.basis, pick(["mass", "mole", "volume"])),
        lambda: pick(
            [
                conditions.one_phase,
                conditions.clp_form,
                app.tabs.tab("curve").fire,
                app.tabs.tab("curve").pin_curve,
            ]
        ).click(),
        lambda: app.type(
            pick([conditions.process, conditions.pressure, conditions.oxygen]), pick(["", "10", "80", "300"])
        ),
        lambda: app.type(app.tab("target").additive, pick(["water", "decane"])),
        lambda: app.tab("measurements").calibrate.click(),
    ]
    with_compounds = [
        *[lambda: pick(mixture.rows).slider.setValue(pick([0, 1000, 1, 333, 650]))] * 3,
        lambda: app.type(pick(mixture.rows).amount, pick(["12,5", "0", "100", "abc", "1e-9"])),
        lambda: app.type(pick(mixture.rows).flash_point, pick(["", "-40", "30", "500"])),
        lambda: pick(mixture.rows).lock.click(),
        *[lambda: pick(mixture.rows).remove.click()] * 2,
        lambda: app.type(pick(mixture.rows).range, pick(["", "10-25", "<5", "60-100", "rest", "x"])),
        lambda: app.choose(mixture.rest, pick([None, "water", "non-volatile", "unknown"])),
        measure,
    ]
    for _ in range(120):
        pick(anywhere + with_compounds if mixture.rows else anywhere)()
        if random.random() < 0.5:
            app.settle()
            app.window.grab()
    app.settle()
    app.add("ethanol")
    app.choose(mixture.model, "auto")
    app.menu("°C")
    app.window.files.save_to(tmp_path / "s.flashpoint")
    assert main(["calc", str(tmp_path / "s.flashpoint"), "--json"]) == 0
    value = json.loads(capsys.readouterr().out)["flash_point_C"]
    if value is None:
        assert app.headline in ("No flash point", "Not known")
    else:
        assert float(app.headline.removesuffix(" °C")) == pytest.approx(value, abs=0.056)
