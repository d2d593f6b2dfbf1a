"""The report's number and the assessor's conclusion in the preview."""

import re

import pytest
from PySide6.QtPrintSupport import QPrintDialog
from report_pages import pages_of
from support import blend

from flashpoint_gui.drawing.report.conclusion import LONGEST_CONCLUSION
from flashpoint_gui.files.letterhead import STORE
from flashpoint_gui.studies.report_data import report_data
from flashpoint_gui.ui.dialogs.report_preview import ReportPreview


@pytest.fixture
def preview(app):
    data = report_data(blend({"toluene": 1}))
    return lambda: ReportPreview(app.workspace, data, app.window)


@pytest.fixture
def saved(paths, tmp_path):
    def saved(dialog):
        paths.append(tmp_path / "report.pdf")
        dialog.submit()
        return pages_of(tmp_path / "report.pdf")[0]

    return saved


def number_on(page):
    return re.search(r"Report (\S+)", page)[1]


def test_five_reports_have_five_numbers_even_from_two_open_previews(preview, saved):
    first, second = preview(), preview()
    first.company.setText("Example Coatings")
    assert "FP-001" in first.report.text and "FP-001" in second.report.text
    numbers = [number_on(saved(second)), number_on(saved(first))]
    numbers += [number_on(saved(preview())) for _ in range(3)]
    assert numbers == ["FP-001", "FP-002", "FP-003", "FP-004", "FP-005"]
    assert STORE.load().company == "Example Coatings"


def test_a_preview_and_a_cancelled_or_failed_save_use_up_no_number(preview, saved, paths, tmp_path):
    dialog = preview()
    paths += [None, tmp_path / "no folder" / "report.pdf"]
    dialog.submit()
    dialog.submit()
    assert "Cannot write" in dialog.problem.text()
    dialog.number.setText("Q-7")
    dialog.reject()
    assert number_on(saved(preview())) == "FP-001"


def test_a_typed_number_starts_a_series(preview, saved):
    dialog = preview()
    dialog.number.setText("Q-07")
    assert [number_on(saved(dialog)), number_on(saved(preview()))] == ["Q-07", "Q-08"]


def test_a_printed_report_keeps_its_number_until_it_is_changed(preview, saved, monkeypatch, tmp_path):
    def print_to_file(dialog):
        dialog.printer().setOutputFileName(str(tmp_path / "printed.pdf"))
        return True

    monkeypatch.setattr(QPrintDialog, "exec", print_to_file)
    for conclusion, expected in (("", ("FP-001", "FP-001")), ("Changed.", ("FP-002", "FP-003"))):
        dialog = preview()
        next(each for each in dialog.buttons.buttons() if each.text() == "Print…").click()
        dialog.conclusion.setPlainText(conclusion)
        assert (number_on(pages_of(tmp_path / "printed.pdf")[0]), number_on(saved(dialog))) == expected


def test_the_conclusion_belongs_to_one_report(preview, saved):
    dialog = preview()
    dialog.conclusion.setPlainText("x" * (LONGEST_CONCLUSION + 1))
    dialog.submit()
    assert "at most 2000 characters" in dialog.problem.text()
    dialog.conclusion.setPlainText("<i>Store</i> as\ncategory 2.")
    assert "conclusion <i>Store</i> as category 2. Assessed by" in saved(dialog)
    assert "conclusion Assessed by" in saved(preview())
