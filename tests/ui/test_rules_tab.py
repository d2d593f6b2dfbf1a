import csv

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication
from support import blend

from flashpoint_gui.rules.region import EU


def test_the_tab_follows_the_mixture(app):
    app.open(blend({"toluene": 100}))
    tab = app.tab("rules")
    assert "UN 1294" in tab.text.toPlainText()
    app.menu("United States")
    app.open(blend({"ethanol": 20, "water": 80}, basis="volume"))
    assert "US RCRA: none (exempt)" in tab.text.toPlainText()
    assert "20.0 vol %" in tab.text.toPlainText()


def test_a_mixture_gets_its_un_number_and_shipping_name(app):
    app.open(blend({"acetone": 60, "heptane": 40}))
    assert "UN 1993, Flammable liquid, n.o.s. (acetone, heptane)" in app.tab("rules").text.toPlainText()


def test_the_choice_is_remembered_and_exported(start, paths, tmp_path):
    app = start()
    app.open(blend({"toluene": 100}))
    tab = app.tab("rules")
    assert tab.chooser.chosen == EU.regimes
    for regime in ("seveso", "rcra", "japan"):
        tab.chooser.ticks[regime].trigger()
    assert "Japan" in tab.text.toPlainText()
    assert "Seveso" not in tab.text.toPlainText()

    paths.append(path := tmp_path / "rules.csv")
    app.click(tab.export)
    rows = {row["id"]: row for row in csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines())}
    assert tuple(rows) == tab.chooser.chosen
    assert rows["rcra"]["class"] == "D001"
    assert start().tab("rules").chooser.chosen == tab.chooser.chosen


def test_copy_for_the_data_sheet(app):
    app.open(blend({"toluene": 100}))
    app.click(app.tab("rules").copy)
    assert "Proper shipping name: Toluene" in QApplication.clipboard().text()


def test_a_batch_gets_the_columns_that_are_ticked(app):
    tab = app.tab("batch")
    tab._try_example()
    app.settle()
    assert "rcra" not in tab.sheet.header
    tab.chooser.ticks["rcra"].trigger()
    app.settle()
    assert "D001" in [row[tab.sheet.header.index("rcra")] for row in tab.sheet.rows]
    columns = range(tab.model.columnCount())
    assert "US RCRA" in [tab.model.headerData(column, Qt.Orientation.Horizontal) for column in columns]
