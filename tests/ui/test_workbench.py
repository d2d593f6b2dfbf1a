"""Several scenarios, their comparison, and products with their unknown lines, in the real window."""

import csv
import shutil

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QImage
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSlider,
    QComboBox,
    QHeaderView,
    QLineEdit,
    QScrollBar,
    QTabBar,
    QWidget,
)
from support import SOLVENTS, blend, codes

from flashpoint_gui.base.paths import resource
from flashpoint_gui.ui.tabs.tab_set import STANDING, TOOLS

EXAMPLE_SHEET = resource("examples") / "Example data sheet.pdf"
PERFUME = [
    "ethanol", "linalool", "limonene", "citral", "geraniol", "citronellol", "eugenol", "coumarin", "vanillin",
    "benzyl acetate", "benzyl benzoate", "benzyl alcohol", "geranyl acetate", "2-phenylethanol",
    "lavender oil", "orange oil", "patchouli oil", "dipropylene glycol", "diethyl phthalate", "hexyl acetate",
    "alpha-pinene", "methyl salicylate", "Aqua", "Captive 4711", "Accord Zeta",
]  # fmt: skip


def names(app):
    return [page.name for page in app.workspace.document.pages]


def column(table, index):
    return [table.item(row, index).text() for row in range(table.rowCount())]


def test_each_scenario_has_its_own_undo(app):
    app.click(app.window.scenarios.duplicate)
    app.mixture.rows[0].slider.setValue(100)
    app.menu("Previous scenario")
    assert app.scenario.amounts[0] == 30
    assert not app.window.menus.actions["Undo"].isEnabled()
    app.mixture.rows[0].slider.setValue(900)
    app.menu("Next scenario")
    app.menu("Undo")
    assert [page.scenario.amounts[0] for page in app.workspace.document.pages] == [90, 30]


def test_all_scenarios_are_saved_as_one_file(app, answers, paths, tmp_path):
    app.open(blend({"acetone": 10, "water": 90}, title="Wash"))
    paths.append(tmp_path / "set.flashpoint")
    app.menu("Save all in one file")
    for _ in range(2):
        app.menu("Close")
    app.window.files.open(tmp_path / "set.flashpoint")
    assert names(app) == ["ethanol + octane", "Wash"]
    assert app.workspace.document.pages[1].scenario.amounts == (10, 90)


def test_three_variants_are_compared_and_exported(app, paths, tmp_path):
    app.menu("Close")
    app.open(blend({"xylene": 50, "butyl acetate": 30, "acetone": 20}, title="Thinner"))
    headlines = [app.headline]
    for acetone, ester in (("5", "45"), ("0", "50")):
        app.menu("Duplicate")
        app.type(app.mixture.rows[2].amount, acetone)
        app.type(app.mixture.rows[1].amount, ester)
        headlines.append(app.headline)
    app.menu("Compare scenarios")
    table = app.tabs.current().table
    rows = {
        table.verticalHeaderItem(row).text(): [table.item(row, each).text() for each in range(3)]
        for row in range(table.rowCount())
    }
    assert rows["Flash point"] == headlines
    assert rows["Class"] == [f"Flammable liquid, category {category}" for category in (2, 2, 3)]
    assert rows["acetone"] == ["20 %", "5 %", "0 %"]
    assert rows["Same in all"][0] == "50 % xylene (mixed isomers)"

    paths += [tmp_path / "c.csv", tmp_path / "c.xlsx", tmp_path / "c.png"]
    for command in ("Export data", "Export data", "Export plot"):
        app.menu(command)
    app.dialog.submit()
    app.settle()
    with (tmp_path / "c.csv").open(encoding="utf-8-sig") as file:
        exported = list(csv.DictReader(file))
    assert [f"{float(row['flash_point_C']):.1f} °C" for row in exported] == headlines
    assert all("typical figures" in row["notices"] for row in exported)
    assert (tmp_path / "c.xlsx").read_bytes().startswith(b"PK")
    assert not QImage(str(tmp_path / "c.png")).isNull()


def test_twelve_lines_fit_without_scrolling(app):
    app.open(blend(dict.fromkeys(SOLVENTS[:12], 1)))
    last = app.mixture.rows[-1]
    assert last.visibleRegion().boundingRect().size() == last.size()


def test_the_answer_shows_the_class_in_words_with_its_pictogram(app):
    answer = app.window.answer
    app.menu("UN GHS")
    for liquid, words, signal_word, has_pictogram in (
        ("acetone", "Flammable liquid, category 2", "Danger", True),
        ("1-butanol", "Flammable liquid, category 3", "Warning", True),
        ("1-octanol", "Combustible liquid, category 4", "Warning", False),
    ):
        app.open(blend({liquid: 1}))
        assert (answer.category.text(), answer.pictogram.isVisible()) == (words, has_pictogram)
        assert answer.hazard.text().startswith(signal_word)


def test_the_warnings_that_have_no_room_are_counted_and_one_click_away(app):
    app.paste("xylene\t25-50\nformic acid\t5-10\npyridine\t5-10\nsecret\t5-10\npropane\t5-10")
    notices, answer = app.workspace.result.notices, app.window.answer
    warnings = [notice for notice in notices if notice.level == "warning"]
    assert app.warnings and all(each.text in text for each, text in zip(warnings, app.warnings, strict=False))
    assert answer.more.text().startswith(f"⚠ {len(warnings) - answer.card.warnings_shown} ")
    app.click(answer.more)
    assert all(notice.text in app.tabs.current().text.toPlainText() for notice in notices)


def test_the_thinner_example_has_at_most_three_warnings(app):
    app.menu("Thinner with ranges")
    assert sum(notice.level == "warning" for notice in app.workspace.result.notices) <= 3


def test_a_pasted_perfume_is_finished_in_the_window_and_its_choices_are_remembered(app):
    amounts = [60, *[1] * 21, 13, 3, 3]
    recipe = "\n".join(f"{name}\t{amount}" for name, amount in zip(PERFUME, amounts, strict=True))
    app.paste(recipe)
    review = app.tabs.current()
    assert [name for name in column(review.table, 1) if "⚠" in name] == ["⚠ Captive 4711", "⚠ Accord Zeta"]
    assert "unknown-ingredients" in codes(app.workspace.result)
    assert (
        review.table.viewport()
        .rect()
        .contains(review.table.visualItemRect(review.table.item(23, 1)).center())
    )
    assert max(map(len, [app.window.answer.card.statement.text(), *app.warnings])) < 450

    app.type(review.picker, "triacetin")
    app.click(review.own)
    editor = app.dialog
    assert editor.name.text() == "Accord Zeta"
    app.choose(editor.family, "ester")
    app.type(editor.flash_point, "95", enter=False)
    app.type(editor.boiling_from, "230", enter=False)
    editor.submit()
    finished = app.headline
    assert "unknown-ingredients" not in codes(app.workspace.result)
    assert column(review.table, 4)[-2:] == ["triacetin", "Accord Zeta"]

    app.paste(recipe)
    assert app.headline == finished
    app.menu("My remembered lines")
    app.dialog.table.selectRow(0)
    app.click(app.dialog.forget)
    assert app.dialog.table.rowCount() == 1


def test_an_unknown_number_is_no_dead_end(app):
    app.add("9999999-99-5")
    assert app.scenario.compounds[-1].role == "unknown"
    app.click(app.tabs.current().solid)
    assert app.scenario.compounds[-1].role == "non-volatile"


def test_the_grade_of_a_shared_number_is_open_until_it_is_picked(app):
    app.menu("New")
    app.add("64742-48-9")
    worst = app.workspace.result.flash_point
    assert "grade-unknown" in codes(app.workspace.result)
    heaviest = max(app.scenario.components[0].grades, key=lambda grade: grade.flash_point.value)
    app.choose(app.mixture.rows[0].grade, heaviest)
    assert "grade-unknown" not in codes(app.workspace.result)
    assert app.workspace.result.flash_point == pytest.approx(heaviest.flash_point.value, abs=0.05)
    assert heaviest.flash_point.value > worst + 20


def test_a_premix_acts_as_its_parts_do(app):
    app.open(blend({"ethanol": 30, "water": 70}))
    whole = app.headline
    app.open(blend({"ethanol": 60, "water": 40}, title="Premix 60"))
    app.menu("Keep as a raw material")
    app.menu("New")
    app.add("Premix 60", "water")
    assert (app.scenario.amounts, app.headline) == ((50, 50), whole)


def test_from_a_data_sheet_to_a_saved_report(app, paths, tmp_path):
    paths += [EXAMPLE_SHEET, tmp_path / "report.pdf"]
    app.menu("Open a data sheet")
    review = app.tabs.current()
    assert column(review.table, 2) == ["1330-20-7", "123-86-4", "107-98-2", "13463-67-7"]
    assert (column(review.table, 0), review.stated.text()) == (["1"] * 4, "25")
    assert "rest-unknown" in codes(app.workspace.result)
    app.choose(app.mixture.rest, "non-volatile")
    assert "rest-unknown" not in codes(app.workspace.result)
    app.menu("Report")
    app.dialog.submit()
    assert (tmp_path / "report.pdf").read_bytes().startswith(b"%PDF")


def test_a_line_is_corrected_in_the_review_and_a_false_claim_is_flagged(app):
    app.window.opening().open(EXAMPLE_SHEET)
    review = app.tab("lines")
    review.table.selectRow(1)
    app.type(review.amount, "30-40")
    app.type(review.stated, "70")
    app.settle()
    assert app.scenario.components[1].range == (30, 40)
    assert "stated-class-milder" in codes(app.workspace.result)


def test_a_data_sheet_is_kept_with_its_stated_flash_point(app):
    app.window.opening().open(EXAMPLE_SHEET)
    app.click(app.tab("lines").keep)
    name = app.scenario.title
    app.menu("New")
    app.add(name)
    assert app.headline == "25.0 °C"


def test_a_folder_runs_as_a_batch_and_a_row_opens_as_a_scenario(app, paths, tmp_path):
    (folder := tmp_path / "sheets").mkdir()
    shutil.copy(EXAMPLE_SHEET, folder / "lacquer.pdf")
    (folder / "broken.pdf").write_bytes(b"%PDF-1.4 and no more")
    paths.append(folder)
    app.menu("Open a folder of data sheets")
    tab = app.tabs.current()
    assert "2 mixtures" in tab.summary.text() and "1 failed" in tab.summary.text()
    good = next(row for row, outcome in enumerate(tab.batch.outcomes) if outcome.flash_point > 0)
    tab.table.activated.emit(tab.model.index(good, 0))
    app.settle()
    assert app.workspace.result.flash_point == pytest.approx(tab.batch.outcomes[good].flash_point)


@pytest.mark.parametrize("name", [*STANDING, *TOOLS])
def test_an_empty_tab_says_what_it_is_for_and_its_example_fills_it(app, name):
    app.menu("Close")
    tab = app.tab(name)
    assert tab.empty.isVisible()
    example = next(each for each in tab.empty.findChildren(QAbstractButton) if "example" in each.text())
    app.click(example)
    assert not tab.empty.isVisible()


@pytest.mark.parametrize("name", ["batch", "measurements"])
def test_the_template_of_an_empty_tab_can_be_read_back(app, paths, tmp_path, name):
    tab = app.tab(name)
    paths.append(tmp_path / "template.xlsx")
    app.click(next(each for each in tab.findChildren(QAbstractButton) if "template" in each.text().lower()))
    assert (tmp_path / "template.xlsx").read_bytes().startswith(b"PK")


def unnamed_or_unreachable(root):
    kinds = (QAbstractButton, QLineEdit, QComboBox, QAbstractSlider, QAbstractItemView)
    for widget in root.findChildren(QWidget):
        is_part_of_another = isinstance(widget, QScrollBar | QHeaderView) or widget.objectName().startswith(
            "qt_"
        )
        if not isinstance(widget, kinds) or is_part_of_another or not widget.isVisible():
            continue
        if type(widget) is QAbstractButton or isinstance(widget.parent(), QTabBar | QAbstractItemView):
            continue  # a table's corner, and a tab's cross, for which the menu has a command
        has_name = widget.accessibleName() or (isinstance(widget, QAbstractButton) and widget.text())
        if not has_name or not widget.focusPolicy().value & Qt.FocusPolicy.TabFocus.value:
            yield f"{type(widget).__name__} {has_name!r} in {type(widget.parent()).__name__}"


def test_every_control_has_a_name_and_takes_the_keyboard(app):
    app.window.opening().open(EXAMPLE_SHEET)
    faults = set()
    for name in (*STANDING, *TOOLS):
        app.tab(name)
        faults.update(unnamed_or_unreachable(app.window))
    for command in ("My compounds", "My remembered lines", "My kept fits", "Report", "About Flashpoint"):
        app.menu(command)
        faults.update(unnamed_or_unreachable(app.dialog))
        app.dialog.reject()
    assert not faults


def test_the_letterhead_is_remembered_and_the_report_opens_as_its_scenario(app, paths, tmp_path):
    app.mixture.rows[0].slider.setValue(123)
    app.menu("Report")
    app.type(app.dialog.company, "Example Coatings", enter=False)
    paths += [resource("icon.png"), tmp_path / "report.pdf"]
    app.click(app.dialog.choose_logo)
    app.dialog.submit()
    amounts = app.scenario.amounts
    app.window.opening().open(tmp_path / "report.pdf")
    assert (len(names(app)), app.scenario.amounts, app.workspace.document.path) == (2, amounts, None)

    app.menu("Compare scenarios")
    app.menu("Report")
    assert app.dialog.report.letterhead.logo
    assert all(
        words in app.dialog.report.text for words in ("Example Coatings", "Comparison of flash points")
    )
