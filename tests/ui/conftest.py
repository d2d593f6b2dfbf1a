import pytest
from PySide6.QtWidgets import QMessageBox
from ui_driver import Driver

from flashpoint_gui.rules.region import EU
from flashpoint_gui.ui import file_prompts, regions


@pytest.fixture(autouse=True)
def _european_locale(monkeypatch):
    monkeypatch.setattr(regions, "system_region", lambda: EU)


@pytest.fixture
def answers(monkeypatch):
    """The buttons that the user will press in the next questions. An unexpected question fails the test."""
    queued = []
    monkeypatch.setattr(QMessageBox, "exec", lambda box: queued.pop(0))
    return queued


@pytest.fixture
def paths(monkeypatch):
    """The files that the user will choose next."""
    queued = []
    for prompt in ("ask_to_open", "ask_to_save", "ask_for_folder"):
        monkeypatch.setattr(file_prompts, prompt, lambda *_: queued.pop(0))
    return queued


@pytest.fixture
def start(qtbot, answers, paths):
    """Opens real windows. An unexpected error in any of their jobs fails the test."""
    drivers = []

    def start(path=None):
        drivers.append(Driver(qtbot, path))
        return drivers[-1]

    yield start
    for driver in drivers:
        answers[:] = [QMessageBox.StandardButton.Discard for _ in driver.workspace.document.pages]
        driver.close()
    assert not [error for driver in drivers for error in driver.crashes]


@pytest.fixture
def app(start):
    return start()
