"""The verdict above the tabs, its questions, and the tabs that repeat it."""

from pathlib import Path

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication
from support import blend, reading
from ui_cases import BY_STATE, aerosol, alkanes, cleaner, sheet, typed
from ui_driver import LEFT, Key

from flashpoint_gui.assessment.verdict.decision import STATES
from flashpoint_gui.drawing.plots.figure import Dots, Text
from flashpoint_gui.notices import about_sheets
from flashpoint_gui.rules.region import EU, US
from flashpoint_gui.scenario import line_edits
from flashpoint_gui.scenario.edits import changed
from flashpoint_gui.scenario.evidence import own_statement
from flashpoint_gui.ui.tabs.tab_set import STANDING, TOOLS
from flashpoint_gui.ui.widgets.fitted_text import FittedText

CASES = Path(__file__).parents[1] / "cases"
STAND_IN = "ingredient,percent,hazard\nBrisolv K7,30-50,H226\nwater,rest,\n"


def open_file(app, path):
    app.window.opening().open(path)
    app.settle()


def labels(app):
    return [[answer.label for answer in row.prompt.answers] for row in app.questions]


def in_doubt_of_a_lost_line(scenario):
    return changed(scenario, remarks=(about_sheets.NO_HEADING(),))


@pytest.mark.parametrize("region", [EU, US], ids=lambda region: region.id)
def test_every_state_shows_whole_and_moves_nothing(app, region):
    panel, places = app.window.answer, set()
    app.workspace.choose_region(region)
    for state in STATES:
        app.open(BY_STATE[state]())
        result = app.workspace.result
        assert result.verdict.state == state or (state, region) == ("listed", US)
        headline, card = result.headline, panel.card
        shown = (panel.headline, panel.origin, panel.interval, panel.category, card.state, card.statement)
        assert [label.text() for label in shown] == [
            headline.number,
            headline.origin,
            headline.calculated,
            headline.class_name,
            headline.state_name,
            headline.statement,
        ]
        assert headline.formal in card.quiet.text()
        assert [label.text() for label in panel.findChildren(FittedText) if not label.is_whole] == []
        fixed = (app.tabs, card, panel.headline, panel.origin, panel.category, panel.pictogram)
        places.add(tuple(widget.geometry().getRect() for widget in fixed))
    assert len(places) == 1
    assert panel.height() <= 11 * panel.fontMetrics().height()


def test_a_settled_class_shows_no_warning_and_says_that_it_is_no_waiver(app):
    app.open(BY_STATE["settled"]())
    assert (app.state, app.warnings, app.questions) == ("Settled", [], [])
    assert "formal conditions" in app.window.answer.card.quiet.text()
    assert not app.window.answer.more.isVisible()


def test_water_is_proposed_and_taken_only_by_a_click_that_can_be_undone(app):
    app.open(cleaner(celsius=45, aqueous=True))
    before, panel = app.scenario, app.window.answer
    assert labels(app) == [["Water", "Solid", "Other liquid…"], ["Yes, rely on it"]]
    assert "aqueous" in panel.card.quiet.text() and app.answer_button("Water").isDefault()
    assert app.answer_button("Water").text().endswith("category 3")
    assert app.answer_button("Solid").text().endswith("category 2")
    assert line_edits.rest_of(app.scenario) == "unknown" and panel.category.text().endswith("category 2")

    app.answer("Water")
    assert line_edits.rest_of(app.scenario) == "water" and panel.category.text().endswith("category 3")
    assert own_statement(app.scenario).flash_point is not None
    app.menu("Undo")
    assert app.scenario == before and not app.workspace.document.page.undo


def test_the_questions_are_reached_and_answered_by_keyboard(app, qtbot):
    app.open(cleaner())
    with qtbot.waitActive(app.window):
        app.window.activateWindow()
    app.mixture.picker.setFocus()
    solid, visited = app.answer_button("Solid"), []
    while not solid.hasFocus():
        assert len(visited) < 100
        visited.append(QApplication.focusWidget())
        qtbot.keyClick(visited[-1], Key.Key_Tab)
    assert app.window.answer.region in visited and app.window.answer.card.enter_test in visited
    qtbot.keyClick(solid, Key.Key_Space)
    assert line_edits.rest_of(app.scenario) == "non-volatile"


@pytest.mark.parametrize("liquid", ["glycerol", "ethanol"])
def test_the_rest_can_be_any_liquid(app, liquid):
    app.open(cleaner(celsius=45))
    app.answer("Other liquid…")
    app.type(app.dialog.picker, liquid)
    app.settle()
    assert line_edits.rest_of(app.scenario).name == liquid
    assert {compound.name for compound in app.scenario.compounds} == {"ethanol", liquid}
    assert own_statement(app.scenario).flash_point is not None
    assert len(app.workspace.document.page.undo) == 1


def test_a_button_of_an_outdated_verdict_changes_nothing(app):
    app.open(cleaner())
    water = app.answer_button("Water")
    app.workspace.document.open(sheet("acetone=10-15"))
    water.click()  # before the new verdict has come
    app.settle()
    pages = app.workspace.document.pages[-2:]
    assert [line_edits.rest_of(page.scenario) for page in pages] == ["unknown", "unknown"]


def test_the_second_click_of_a_double_click_answers_nothing(app, qtbot):
    app.open(cleaner(celsius=45))
    qtbot.mouseDClick(app.answer_button("Water"), LEFT)
    qtbot.mouseRelease(app.answer_button("Water"), LEFT)
    assert not app.workspace.document.page.undo


def test_the_suppliers_value_is_accepted_and_taken_back(app):
    app.open(cleaner(celsius=45))
    app.answer("Yes, rely on it")
    assert (app.state, app.headline) == ("Supplier's value", "45.0 °C")
    app.answer("Stop relying on the supplier's value")
    assert app.state == "Open question"


def test_a_corrected_statement_must_be_accepted_anew_and_stays_with_its_recipe(app):
    app.open(cleaner(celsius=45, supplier="Example Ltd", date="2024-03-01"))
    app.answer("Yes, rely on it")
    tab = app.tab("lines")
    app.type(tab.stated, "70")
    assert app.state == "Open question"
    assert "Example Ltd" in tab.source.text() and "2024-03-01" in tab.source.text()
    app.type(app.mixture.rows[0].range, "40-50")
    app.settle()
    assert own_statement(app.scenario).flash_point is None and not tab.stated.text()


def test_an_unknown_line_leads_to_naming_it(app):
    app.paste("water\t60\nVelmex cutter\t40")
    app.tab("curve")
    assert app.headline == "Not known" and app.tabs.current().caveat.isVisible()
    app.answer("Name them…")
    tab = app.tabs.current()
    assert "Velmex" in tab.table.item(tab.table.currentRow(), 1).text()
    app.type(tab.picker, "ethanol")
    assert app.state != "Open question"


def test_a_propellant_asks_whether_it_is_an_aerosol(app):
    app.open(typed("ethanol=60 butane=40"))
    app.answer("Aerosol")
    assert (app.state, app.headline) == ("Not a liquid", "Aerosol")
    assert not app.window.answer.pictogram.isVisible()
    app.answer("It is a liquid")
    assert app.window.answer.pictogram.isVisible() and app.scenario.stated.form == "liquid"


def test_a_gas_cannot_be_called_a_liquid(app):
    app.open(typed("propane=100"))
    assert (app.state, app.questions) == ("Not a liquid", [])


def test_a_line_that_may_be_lost_is_checked_and_confirmed(app):
    app.open(in_doubt_of_a_lost_line(sheet("decane=100")))
    app.answer("Show the lines")
    assert app.tabs.current().name == "lines" and app.state == "Open question"
    app.answer("Yes, I have checked")
    assert "lost-line" not in app.workspace.result.verdict.questions


def test_a_third_question_is_in_a_menu(app):
    app.open(in_doubt_of_a_lost_line(sheet("decane=30-40 dodecane=30-40 butane=5-10", 70)))
    more = app.window.answer.card.more_questions
    assert len(app.workspace.result.verdict.questions) > len(app.questions) and more.isVisible()
    more.menu().actions()[-1].trigger()
    assert app.state == "Supplier's value"


def test_a_measurement_is_corrected_where_it_was_typed(app):
    app.open(changed(alkanes(), measurements=(reading({"decane": 50, "dodecane": 50}, 130),)))
    app.answer("Correct the test…")
    assert app.tabs.current().name == "measurements"


def test_the_verdict_of_another_scenario_does_not_stay(app, qtbot, monkeypatch):
    app.open(blend({"glycerol": 100}))
    monkeypatch.setattr(app.workspace.jobs, "submit", lambda *_, **__: None)
    app.workspace.document.open(blend({"acetone": 100}))
    qtbot.waitUntil(lambda: app.window.answer.caption.text() == "Calculating")
    assert "°C" not in app.window.answer.headline.text() and not app.window.answer.card.state.text()


def test_details_begin_with_the_verdict_and_give_the_advice(app):
    app.open(BY_STATE["tested"]())
    text, result = app.tab("details").text.toPlainText(), app.workspace.result
    assert text.split()[:2] == ["Verdict", "Tested."]
    advice = [notice.advice for notice in result.notices if notice.advice]
    assert advice and all(each in text for each in advice)


@pytest.mark.parametrize("product", ["no lines", "aerosol", "stand-in"])
def test_every_tab_opens_and_none_gives_a_number_as_the_products(app, product, tmp_path):
    if product == "aerosol":
        app.open(aerosol())
    elif product == "stand-in":
        (tmp_path / "sheet.csv").write_text(STAND_IN)
        open_file(app, tmp_path / "sheet.csv")
    else:
        open_file(app, CASES / "no-hazardous.txt")
        assert "lists no ingredient" in app.tabs.current().summary.text()
    for name in (*STANDING, *TOOLS):
        tab = app.tab(name)
        if product != "no lines" and getattr(tab, "caveat", None) and tab.plots[0].isVisible():
            assert tab.caveat.isVisible(), name
    assert app.workspace.result.verdict.flash_point is None
    assert "Calculated" not in app.tab("details").text.toPlainText() or product == "no lines"
    assert "°C" not in app.tab("worst-case").summary.text()
    assert not app.tab("compare").summary.text()
    marks = app.tab("compare").plots[0].figure.marks
    assert [len(mark.x) for mark in marks if isinstance(mark, Dots)] == [1]  # of the other scenario
    assert any(mark.text.endswith(app.headline) for mark in marks if isinstance(mark, Text))


def test_the_lines_can_be_corrected_after_a_sheet_that_has_none(app):
    open_file(app, CASES / "no-hazardous.txt")
    tab = app.tabs.current()
    assert not tab.amount.isEnabled()
    app.paste("ethanol\t10-15\nwater\t70-80")
    assert tab.amount.isEnabled() and tab.amount.text() == "10–15"
    app.choose(tab.form, "solid")
    assert app.state == "Not a liquid"


def test_a_batch_begins_with_the_verdict_in_words(app):
    tab = app.tab("batch")
    tab._try_example()
    app.settle()
    model = tab.model
    titles = [model.headerData(column, Qt.Orientation.Horizontal) for column in range(1, 5)]
    assert titles == ["Verdict", "Category", "Flash point, °C", "Chance of another class"]
    states = {model.data(model.index(row, 1)) for row in range(model.rowCount())}
    assert "Settled" in states and not states & set(STATES)
    assert model.data(model.index(0, 4)).endswith(" %")
