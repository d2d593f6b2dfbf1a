"""Entering, correcting and removing a laboratory's result."""

import datetime

import pytest
from ui_cases import alkanes, typed, with_result

from flashpoint_gui.base.units import to_kelvin
from flashpoint_gui.files.tables.meaning.cups import cup_in
from flashpoint_gui.scenario.edits import changed
from flashpoint_gui.scenario.evidence import own_tests
from flashpoint_gui.ui.dialogs.lab_tests import CLOSED_CUPS, OPEN_CUPS


def open_dialog(app, row=0):
    app.menu("Enter a test")
    app.dialog.tests.selectRow(row)
    return app.dialog


def test_a_value_and_enter_are_enough_and_undo_as_one_step(app):
    app.open(alkanes())
    app.enter_test("21")
    assert (app.state, app.headline) == ("Tested", "21.0 °C")
    assert app.window.answer.category.text().endswith("category 2")
    app.menu("Undo")
    assert not app.scenario.tests


def test_every_field_is_kept_and_the_value_is_in_the_scenarios_unit(app):
    app.open(changed(alkanes(), unit="°F"))
    dialog = open_dialog(app)
    dialog.method.setEditText("ASTM D93")
    assert "closed cup" in dialog.cup.text()
    dialog.pressure.setText("98,5")
    dialog.date.setText("2026-03-31")
    dialog.laboratory.setText("<b>Lab</b>")
    dialog.report_number.setText("24-118")
    dialog.sustained.select(False)
    app.type(dialog.value, "> 140")
    (test,) = app.scenario.tests
    assert (test.flash_point, test.bound) == (pytest.approx(to_kelvin(60)), ">")
    assert (test.cup, test.pressure, test.date) == ("closed", 98_500, datetime.date(2026, 3, 31))
    assert (test.laboratory, test.report_number, test.sustains_combustion) == ("<b>Lab</b>", "24-118", False)
    assert "<b>Lab</b>" in app.tab("details").text.toPlainText()


def test_each_offered_method_is_read_as_its_cup():
    assert {cup_in(method, of_method=True) for method in CLOSED_CUPS} == {"closed"}
    assert {cup_in(method, of_method=True) for method in OPEN_CUPS} == {"open"}


@pytest.mark.parametrize(
    ("field", "text", "cause"),
    [
        ("value", "warm", "must be a number"),
        ("value", "", "needs a flash point"),
        ("pressure", "1013", "between 82.0 and 104.7 kPa"),
        ("date", "31.3.26", "2026-03-31"),
        ("laboratory", "x" * 81, "at most 80"),
    ],
)
def test_bad_input_names_its_cause_and_loses_nothing(app, field, text, cause):
    app.open(alkanes())
    dialog = open_dialog(app)
    dialog.value.setText("55")
    dialog.report_number.setText("24-118")
    app.type(getattr(dialog, field), text)
    assert dialog.isVisible() and cause in dialog.problem.text()
    assert (getattr(dialog, field).text(), dialog.report_number.text()) == (text, "24-118")
    assert not app.scenario.tests


def test_a_milder_test_without_a_cup_waits_for_the_users_word(app):
    app.open(typed("ethanol=5 water=95"))
    app.enter_test("66")
    assert app.window.answer.category.text().endswith("category 3")
    app.answer("Yes, confirm it")
    assert (app.state, app.window.answer.category.text()) == ("Tested", "Not a flammable liquid")

    app.type(open_dialog(app, 1).laboratory, "Example Lab")
    assert app.state == "Tested"


def test_a_confirmation_does_not_pass_to_another_value(app):
    app.open(with_result(alkanes(), "70"))
    app.answer("Yes, confirm it")
    app.type(open_dialog(app, 1).value, "130")
    assert app.state == "Open question"


def test_a_value_in_the_wrong_unit_is_corrected_from_its_question(app):
    app.open(alkanes())
    app.enter_test("131", "ISO 2719")
    app.answer("Correct the test…")
    assert app.dialog.value.text() == "131"
    app.type(app.dialog.value, "131 F")
    assert (app.state, app.headline, len(app.scenario.tests)) == ("Tested", "55.0 °C", 1)


def test_an_earlier_recipes_test_moves_only_when_the_user_says_so(app):
    app.open(changed(typed("decane=60 dodecane=40"), tests=with_result(alkanes(), "54").tests))
    dialog = open_dialog(app, 1)
    assert dialog.tests.item(1, 1).text() == "earlier"
    app.type(dialog.value, "53")
    assert app.scenario.tests[0].flash_point == to_kelvin(53) and not own_tests(app.scenario)

    dialog = open_dialog(app, 1)
    dialog.of_this_recipe.click()
    dialog.submit()
    assert (app.state, app.headline) == ("Tested", "53.0 °C")


def test_save_takes_every_change_and_cancel_none(app):
    app.open(with_result(with_result(alkanes(), "54"), "56"))
    for finish, values in (("reject", [54, 56]), ("submit", [55, 57])):
        dialog = open_dialog(app)
        dialog.value.setText("55")
        dialog.tests.selectRow(2)
        dialog.value.setText("57")
        dialog.tests.selectRow(1)
        dialog.remove.click()
        getattr(dialog, finish)()
        assert [test.flash_point for test in app.scenario.tests] == [to_kelvin(value) for value in values]
    assert len(app.workspace.document.page.undo) == 1


def test_a_test_goes_to_the_scenario_that_it_was_typed_for(app):
    app.open(alkanes())
    page, dialog = app.workspace.document.page, open_dialog(app)
    app.open(typed("acetone=100"))
    other = app.workspace.document.page
    app.type(dialog.value, "55")
    assert len(own_tests(page.scenario)) == 1 and not other.scenario.tests
