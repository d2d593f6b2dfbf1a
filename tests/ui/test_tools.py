import openpyxl
import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QApplication, QMessageBox
from support import HA_X, blend, celsius, find, ha_2010

from flashpoint_gui.compounds.user_compounds import load_user_compounds
from flashpoint_gui.scenario import edits, kept_pairs
from flashpoint_gui.studies.ternary import HEIGHT

LAB = "1-butanol (mol %)\ttoluene (mol %)\tFlash point (°C)\n" + "".join(
    f"{x}\t{100 - x}\t{t}\n"
    for x, t in [
        (10, "4,5"),
        (20, "4,8"),
        (35, "5,5"),
        (50, "7"),
        (65, "9,5"),
        (80, "15"),
        (90, "21,5"),
        (99, ">30"),
    ]
)


def test_the_map_refines_and_sets_the_sliders(app):
    app.open(blend({"water": 1, "ethanol": 1, "toluene": 1}))
    tab = app.tab("ternary")
    shown = tab.result
    assert shown.flash_point.size == 5151
    app.drag(tab.plots[0], (0.3, 0.1), (0.5, HEIGHT / 2))
    assert app.scenario.amounts == pytest.approx((25, 25, 50), abs=0.6)
    assert tab.result is shown
    app.qtbot.mouseMove(tab.plots[0].viewport(), app.pixel(tab.plots[0], 0.4, 0.3))
    assert "two layers" in tab.plots[0].readout.text


def test_reach_a_target(app):
    app.open(blend({"ethanol": 30, "ethylene glycol": 5, "water": 65}))
    app.menu("Reach a target")
    tab = app.tabs.current()
    app.type(tab.additive, "water")
    app.settle()
    assert "To pass 60.0 °C" in tab.summary.text()
    assert tab.additive.text() == "water"
    app.click(tab.use)
    assert app.headline == "60.1 °C"


def test_a_table_pasted_into_the_search_field_is_read_as_a_table(app):
    app.menu("New")
    QApplication.clipboard().setText(LAB)
    app.qtbot.keySequence(app.mixture.picker, QKeySequence(QKeySequence.StandardKey.Paste))
    app.settle()
    assert (len(app.scenario.measurements), app.mixture.picker.text()) == (8, "")


def test_worst_case_and_its_report(app, paths, tmp_path):
    app.menu("New")
    app.add("xylene", "butyl acetate", "white spirit")
    tab = app.tab("worst-case")
    for line, ends in zip(app.mixture.rows, ["25-50", "10-25", "25-50"], strict=True):
        app.type(line.range, ends)
    app.settle()
    assert app.window.answer.origin.text() == "calculated for the worst blend"
    paths.append(tmp_path / "report.pdf")
    app.menu("Report")
    text = app.dialog.report.text
    for part in (
        tab.result.headline.number,
        "calculated for the worst blend",
        "25 to 50",
        "category 3",
        "Annex I",
        "References",
    ):
        assert part in " ".join(text.split())
    assert all(notice.text in text for notice in tab.result.notices)
    app.dialog.submit()
    assert (tmp_path / "report.pdf").read_bytes().startswith(b"%PDF")


def test_paste_fit_use_and_keep(app):
    app.paste(LAB)
    tab = app.tabs.current()
    assert (tab.name, len(app.scenario.measurements), app.scenario.measurements[-1].bound) == (
        "measurements",
        8,
        ">",
    )
    assert [compound.name for compound in app.scenario.compounds] == ["1-butanol", "toluene"]
    assert tab.ranking.rowCount() == 9
    app.click(tab.fit.start)
    best = tab.fit.fits[0]
    assert (len(tab.fit.fits), best.points) == (5, 7)
    app.click(tab.fit.keep)
    assert kept_pairs.STORE.load() == (best.pair,)
    app.click(tab.fit.use)
    assert (app.tabs.current().name, len(app.tabs.current().result.measured)) == ("curve", 8)
    assert celsius(app.scenario) == pytest.approx(7, abs=0.5)


def test_a_fit_can_be_cancelled(app):
    app.open(ha_2010())
    panel = app.tab("measurements").fit
    panel.start.click()
    app.click(panel.bar.stop)
    assert panel.fits == []


def test_measurements_can_be_typed_edited_and_deleted(app):
    app.open(blend({"ethanol": 50, "water": 50}))
    tab = app.tab("measurements")
    for column, text in ((0, "40"), (2, "27,5"), (3, "99.3")):
        assert tab.model.setData(tab.model.index(0, column), text)
    (reading,) = app.scenario.measurements
    assert ([amount for _, amount in reading.amounts], reading.corrected) == ([40, 60], pytest.approx(301.15))
    assert not tab.model.setData(tab.model.index(0, 2), "warm")
    app.click(tab.calibrate)
    assert celsius(app.scenario, [[40], [60]])[0] == pytest.approx(28, abs=0.2)
    tab.model.remove({0})
    assert app.scenario.measurements == ()


def test_an_ambiguous_table_asks_what_its_columns_mean(app):
    app.open(blend({"ethanol": 50, "water": 50}))
    app.paste("20\t97\n40\t79\n60\t72\n")
    preview = app.dialog
    assert app.scenario.measurements == ()
    for choice, value in (
        (preview.columns[0], ("compound", "ethanol")),
        (preview.columns[1], ("measured", "")),
        (preview.unit, "°F"),
        (preview.basis, "volume"),
        (preview.scale, "percent"),
        (preview.balance, "water"),
    ):
        app.choose(choice, value)
    preview.submit()
    app.settle()
    first = app.scenario.measurements[0]
    assert (dict(first.amounts)[find("water").key], first.basis, first.flash_point) == (
        80,
        "volume",
        pytest.approx(309.26, abs=0.01),
    )


def test_batch_sorts_exports_and_opens_a_row(app, paths, tmp_path):
    app.tab("batch")
    app.paste(
        "mixture\tcomponent\tamount (mass "
        "%)\nB\tdecane\t100\nA\tethanol\t40\nA\twater\t60\nC\tunobtainium\t100\n"
    )
    tab = app.tabs.current()
    tab.table.sortByColumn(3, Qt.SortOrder.AscendingOrder)
    assert [tab.model.index(row, 0).data() for row in range(3)] == ["A", "B", "C"]
    paths.append(tmp_path / "out.xlsx")
    app.click(tab.export)
    assert "unobtainium" in str(list(openpyxl.load_workbook(tmp_path / "out.xlsx").active.values)[-1])
    shown = tab.model.index(0, 3).data()
    tab.table.activated.emit(tab.model.index(0, 0))
    assert (app.headline, app.scenario.title) == (f"{shown} °C", "A")


def test_pair_parameters_typed_in_calories(app):
    app.open(ha_2010(model="uniquac", one_phase=True))
    app.click(app.mixture.parameters)
    dialog = app.dialog
    assert "UNIFAC" in dialog.table.item(0, 2).text()
    dialog.unit.setCurrentText("cal/mol")
    app.type(dialog.a12, "1995,7221", enter=False)
    app.type(dialog.a21, "-592.5629", enter=False)
    app.click(dialog.use)
    assert celsius(app.scenario, [HA_X, 1 - HA_X])[3] == pytest.approx(44.45, abs=0.6)
    app.click(dialog.forget)
    assert app.scenario.pairs == ()
    dialog.reject()


def test_other_sources_and_replaced_values(app):
    app.open(blend({"1-butanol": 1}))
    app.click(app.mixture.rows[0].data)
    dialog, other = app.dialog, find("1-butanol").other_flash_points[0]
    app.choose(dialog.others, other)
    app.type(dialog.fields["lfl"], "90", enter=False)
    dialog.submit()
    assert "below the upper" in dialog.problem.text()
    app.type(dialog.fields["lfl"], "1,2", enter=False)
    dialog.submit()
    assert dict(app.scenario.components[0].replaced) == {"flash_point": other, "lfl": edits.typed(0.012)}


def test_my_compounds(app, answers):
    app.menu("My compounds")
    manager = app.dialog
    app.click(manager.new)
    editor = app.dialog
    assert editor.focusWidget() is editor.name
    app.type(editor.name, "Cutter", enter=False)
    app.choose(editor.kind, "antoine")
    for field, text in zip(
        [*(editor.constants[letter] for letter in "ABC"), editor.flash_point],
        ["7,44", "1843.12", "230.22", "44"],
        strict=True,
    ):
        app.type(field, text, enter=False)
    assert "174.0 °C" in editor.check.text()
    editor.submit()
    assert "family" in editor.problem.text()
    app.choose(editor.family, "aliphatic")
    editor.submit()
    app.click(manager.add)
    assert app.scenario.compounds[-1] == load_user_compounds()[0]

    app.menu("My compounds")
    manager = app.dialog
    app.click(manager.edit)
    app.type(app.dialog.flash_point, "46", enter=False)
    app.dialog.submit()
    assert app.scenario.compounds[-1].flash_point.value == pytest.approx(319.15)
    answers.append(QMessageBox.StandardButton.Yes)
    app.click(manager.delete)
    assert load_user_compounds() == ()


@pytest.mark.parametrize("label", ["Guide", "About Flashpoint", "My kept fits"])
def test_other_dialogs_open(app, label):
    app.menu(label)
    assert app.dialog.windowTitle()
    app.dialog.close()
