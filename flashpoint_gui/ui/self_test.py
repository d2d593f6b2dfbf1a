"""``flashpoint-gui --self-test``: does this installation read, calculate and export?

An installer holds only a part of each library, and many libraries are loaded at their first use. So every one
of them is used here, where a missing file shows before a user meets it.
"""

import csv
import os
import sys
import tempfile
import time
import traceback
from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np
from PySide6.QtGui import QFontDatabase, QImage
from PySide6.QtWidgets import QApplication, QDialog

from flashpoint_gui import __version__
from flashpoint_gui.base.paths import resource
from flashpoint_gui.base.units import to_kelvin
from flashpoint_gui.compounds import structures
from flashpoint_gui.compounds.search import load_catalogue
from flashpoint_gui.drawing.report.document import Report
from flashpoint_gui.drawing.report.of_scenario import scenario_report
from flashpoint_gui.files.data_sheets import read_data_sheet
from flashpoint_gui.files.lab_tables import read_lab_table
from flashpoint_gui.files.letterhead import Letterhead
from flashpoint_gui.files.scenario_file import is_report
from flashpoint_gui.files.tables.sources.encodings import decode
from flashpoint_gui.files.write_table import write_table
from flashpoint_gui.scenario.edits import mixture
from flashpoint_gui.studies.report_data import report_data
from flashpoint_gui.studies.resolver import Resolver
from flashpoint_gui.ui.tabs.tab_set import STANDING, TOOLS
from flashpoint_gui.ui.window import MainWindow

Checks = Iterator[tuple[str, bool]]  # what is claimed, and whether it holds

_PATIENCE = 60  # s
_EXPECTED = (297.15, 301.15)  # K: 44.2 mass % ethanol in water flashes at 24 to 28 °C


def self_test(folder: Path | None) -> int:
    """Returns the exit status. The user's own data are not touched."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        os.environ["FLASHPOINT_HOME"] = str(Path(scratch) / "home")
        folder = folder or Path(scratch)
        results = [
            result
            for checks in (_window, _data_sheet, _tables, _structures, _scipy)
            for result in _results(checks, folder)
        ]
        passed = all(ok for _, ok in results)
        lines = [f"Flashpoint {__version__} self-test"]
        lines += [f"{'ok    ' if ok else 'FAILED'} {claim}" for claim, ok in results]
        log = "\n".join([*lines, "Self-test passed." if passed else "Self-test FAILED."]) + "\n"
        if sys.stdout:  # a windowed program on Windows has none
            sys.stdout.write(log.encode("ascii", "replace").decode())
        if folder.is_dir():
            (folder / "self-test.log").write_text(log, encoding="utf-8")
    return 0 if passed else 1


def _results(checks: Callable[[Path], Checks], folder: Path) -> Checks:
    """An error ends only its own group of checks, so that one run shows all that is missing."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        yield from checks(folder)
    except Exception:
        yield traceback.format_exc(), False


def _window(folder: Path) -> Checks:
    window, problems = MainWindow(), list[object]()
    workspace = window.workspace
    sys.excepthook = lambda kind, error, trace: problems.append(repr(error))
    workspace.told.connect(problems.append)
    workspace.jobs.crashed.connect(lambda error: problems.append(repr(error)))
    try:
        window.show()
        _settle(window)
        has_curve = window.tabs.tab("curve").result is not None
        yield "the window opens on a curve", window.isVisible() and has_curve
        yield "fonts are found", bool(QFontDatabase.families())

        find = workspace.catalogue().resolve
        workspace.document.open(mixture([(find("ethanol"), 44.2), (find("water"), 55.8)]))
        _settle(window)
        answer = (workspace.result and workspace.result.flash_point) or 0.0
        shown = window.answer.headline.text().replace("°", "")
        yield f"44.2 % ethanol in water flashes at {shown}", _EXPECTED[0] <= answer <= _EXPECTED[1]
        yield "the verdict is shown", bool(window.answer.card.state.text())
        window.show_tests()
        dialog = window.findChild(QDialog)
        yield "the dialog for a test opens", dialog is not None and dialog.close()
        yield from _exports(window, folder, answer)
        yield from _report(window, folder / "report.pdf")

        # The tools get a liquid of one layer, because the search for a safer recipe is slow with two.
        for third, tabs in (("water", STANDING), ("acetone", TOOLS)):
            workspace.document.open(mixture([(find(name), 1.0) for name in ("ethanol", "toluene", third)]))
            for name in tabs:
                window.tabs.open(name)
                _settle(window)
        yield "every tab opens, and the map is drawn", window.tabs.tab("ternary").result is not None
        yield f"nothing went wrong on the way {problems or ''}", not problems
    finally:
        window.close()


def _exports(window: MainWindow, folder: Path, answer: float) -> Checks:
    png, svg, table = (folder / f"curve.{suffix}" for suffix in ("png", "svg", "csv"))
    for path in (png, svg, table):
        path.unlink(missing_ok=True)
    window.exports().save_picture(png)
    window.exports().save_picture(svg)
    window.exports().save_data(table)
    _settle(window)

    image = QImage(str(png))
    colours = {image.pixel(x, y) for x in range(0, image.width(), 20) for y in range(0, image.height(), 20)}
    yield "the PNG holds a plot", len(colours) > 20
    yield "the SVG holds a plot", "ethanol, mass %" in svg.read_text(encoding="utf-8")
    lines = table.read_text(encoding="utf-8-sig").splitlines()
    rows = csv.DictReader(lines, delimiter=";" if window.workspace.decimal_comma else ",")
    near = next(row for row in rows if row["ethanol_mass_percent"] == "44")
    exported = to_kelvin(float(near["flash_point_C"].replace(",", ".")))
    yield "the CSV holds the same answer", abs(exported - answer) < 0.3


def _report(window: MainWindow, path: Path) -> Checks:
    Report(scenario_report(report_data(window.workspace.scenario)), Letterhead()).save(path)
    pdf = path.read_bytes()
    yield "the report has text and plots", pdf.startswith(b"%PDF") and b"/Font" in pdf and b"/Image" in pdf
    yield "the report holds its scenario", is_report(path)


def _data_sheet(folder: Path) -> Checks:
    product = read_data_sheet(resource("examples") / "Example data sheet.pdf")
    xylene = ("1330-20-7", 20, 25)
    has_xylene = xylene in [(line.cas, line.low, line.high) for line in product.lines]
    yield "a data sheet is read from a PDF", has_xylene and product.stated.flash_point == to_kelvin(25.0)


def _tables(folder: Path) -> Checks:
    resolver, written = Resolver(load_catalogue()), folder / "table.xlsx"
    write_table(written, ["ethanol (mass %)", "water (mass %)"], [[40, 60]])
    for path in (written, resource("self_test") / "table.xls", resource("self_test") / "table.ods"):
        amounts = read_lab_table(path, resolver).rows[0].amounts
        yield f"a workbook is read from {path.suffix}", amounts == (0.4, 0.6)
    russian = "Состав смеси: этиловый спирт и вода, массовая доля в процентах"
    yield "the code page of a text is found", decode(russian.encode("cp1251"), "table.csv")[0] == russian


def _structures(folder: Path) -> Checks:
    yield "the index of structures answers", structures.cas_of_ec("200-578-6") == "64-17-5"  # ethanol


def _scipy(folder: Path) -> Checks:
    """Each function of SciPy that Flashpoint calls. A test keeps this list equal to the source's."""
    from scipy.optimize import brentq, minimize

    yield "SciPy finds a root", abs(brentq(np.cos, 0, 3) - np.pi / 2) < 1e-6
    on_a_line = {"type": "eq", "fun": lambda x: x.sum() - 1}
    lowest = minimize(lambda x: x @ x, [1.0, 0.0], method="SLSQP", constraints=on_a_line)
    yield "SciPy finds a minimum", bool(np.allclose(lowest.x, 0.5, atol=1e-3))


def _settle(window: MainWindow) -> None:
    """Wait until the window has nothing left to calculate."""
    deadline = time.monotonic() + _PATIENCE
    QApplication.processEvents()
    while window.workspace.jobs.busy or getattr(window.tabs.current(), "pending", False):
        if time.monotonic() > deadline:
            raise TimeoutError("the calculation did not finish")
        time.sleep(0.005)
        QApplication.processEvents()
