"""Make the pictures of the README and the guide from the real window, and the sample report.

python run.py python packaging/docs/pictures.py
"""

import os
import tempfile
import time
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication

from flashpoint_gui.base.paths import resource
from flashpoint_gui.cli.main import main as run_command
from flashpoint_gui.files.scenario_file import example_files
from flashpoint_gui.rules.region import EU
from flashpoint_gui.ui.app import open_window, start_application
from flashpoint_gui.ui.window import MainWindow

DOCS = Path(__file__).resolve().parents[2] / "docs"
_WINDOW = (1280, 720)  # px
_GUIDE_WIDTH = 860  # px; what the guide's window shows without scrolling sideways
_QUIET = 0.5  # s without work, after which the window has come to rest


def example(words: str) -> Path:
    return next(path for path in example_files() if words in path.name)


def settle(window: MainWindow) -> None:
    busy_at = time.monotonic()
    while time.monotonic() - busy_at < _QUIET:
        QApplication.processEvents()
        time.sleep(0.005)
        if window.workspace.jobs.busy:
            busy_at = time.monotonic()


def picture(window: MainWindow, tab: str) -> QImage:
    settle(window)
    window.tabs.open(tab)
    settle(window)
    return window.grab().toImage()


def save_for_guide(image: QImage, name: str) -> None:
    small = image.scaledToWidth(_GUIDE_WIDTH, Qt.TransformationMode.SmoothTransformation)
    small.save(str(resource("guide") / f"{name}.png"))


def main() -> None:
    start_application()
    window = open_window()
    window.resize(*_WINDOW)
    window.workspace.choose_region(EU)
    first_page = window.workspace.document.page
    window.files.open_example(example("Three thinners"))
    window.files.close(first_page)
    picture(window, "curve").save(str(DOCS / "window.png"))
    for tab, name in (("compare", "compare"), ("substitute", "make-safer")):
        save_for_guide(picture(window, tab), name)
        window.tabs.removeTab(window.tabs.currentIndex())

    window.opening().open(resource("examples") / "Example data sheet.pdf")
    settle(window)
    save_for_guide(picture(window, "lines"), "data-sheet")
    window.workspace.jobs.close()

    report = ["report", str(example("Thinner with ranges")), "--temperature", "20"]
    run_command([*report, "--company", "Example Coatings", "--out", str(DOCS / "sample-report.pdf")])


if __name__ == "__main__":
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as home:
        os.environ["FLASHPOINT_HOME"] = home
        main()
