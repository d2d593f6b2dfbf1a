"""The report as it will print, beside the fields of its letterhead and the assessor's conclusion."""

from collections.abc import Callable

from msgspec.structs import replace
from PySide6.QtCore import QTimer
from PySide6.QtPrintSupport import QPrintDialog, QPrinter, QPrintPreviewWidget
from PySide6.QtWidgets import QDialogButtonBox, QFormLayout, QHBoxLayout, QLineEdit, QPlainTextEdit, QWidget

from flashpoint_gui.base.errors import InputError
from flashpoint_gui.drawing.report.conclusion import LONGEST_CONCLUSION, checked_conclusion
from flashpoint_gui.drawing.report.document import Report
from flashpoint_gui.drawing.report.logo import read_logo
from flashpoint_gui.drawing.report.of_comparison import comparison_report
from flashpoint_gui.drawing.report.of_scenario import scenario_report
from flashpoint_gui.files.letterhead import LONGEST_ENTRY, PAPERS, STORE, Letterhead
from flashpoint_gui.files.report_numbers import number_after, taken_number
from flashpoint_gui.studies.report_data import ReportData
from flashpoint_gui.studies.variants import Variants
from flashpoint_gui.ui import file_prompts
from flashpoint_gui.ui.dialogs.dialog import Dialog
from flashpoint_gui.ui.widgets.fields import Choice, button, configured, row
from flashpoint_gui.ui.workspace import Workspace

_TYPING_PAUSE = 350  # ms
_FORM_WIDTH = 240


class ReportPreview(Dialog):
    def __init__(self, workspace: Workspace, study: ReportData | Variants, parent: QWidget) -> None:
        super().__init__("Report", parent, "Save as PDF…")
        self._workspace, self._is_of_scenario = workspace, isinstance(study, ReportData)
        regimes = workspace.regimes
        if isinstance(study, ReportData):
            path = workspace.document.path
            content, title = (
                scenario_report(study, regimes),
                study.result.scenario.title or (path.stem if path else ""),
            )
        else:
            content, title = comparison_report(study, regimes), ""
        self._remembered = letterhead = self._load_letterhead()
        self._next_number = number_after(letterhead.number)  # only shown: another window may take it first
        self.report = Report(content, replace(letterhead, number=self._next_number), title)
        self._issued: Report | None = None
        self._logo = letterhead.logo
        self._pause = QTimer(self, singleShot=True, interval=_TYPING_PAUSE)
        self._pause.timeout.connect(self._refresh)
        self.product = self._field("Product" if self._is_of_scenario else "Title", title, 200)
        self.company = self._field("Company", letterhead.company)
        self.author = self._field("Author", letterhead.author)
        self.number = self._field("Report number", "")
        self.number.setPlaceholderText(f"{self._next_number} (the next one)")
        self.conclusion = configured(
            QPlainTextEdit(),
            accessibleName="Conclusion",
            tabChangesFocus=True,
            placeholderText=f"Your own words, in at most {LONGEST_CONCLUSION} characters. "
            "If you leave this empty, the report has lines to write on.",
        )
        self.conclusion.textChanged.connect(lambda: self._pause.start())
        self.choose_logo = button("Choose…", lambda: self.attempt(self._choose_logo))
        self.remove_logo = button("Remove", lambda: self._set_logo(b""))
        self.remove_logo.setEnabled(bool(self._logo))
        self.paper = Choice("Paper", {paper: paper for paper in PAPERS}, lambda _: self._refresh())
        self.paper.select(letterhead.paper)

        self._page = self._printer()
        self._page.setOutputFormat(QPrinter.OutputFormat.PdfFormat)  # the same with or without a printer
        self._page.setPageSize(self.report.page_size)
        self._preview = QPrintPreviewWidget(self._page, self)
        self._preview.paintRequested.connect(lambda device: self.report.paint(device))
        self._preview.fitToWidth()
        for pages in self._preview.findChildren(QWidget):
            pages.setAccessibleName("Preview of the report")
        self.buttons.addButton("Print…", QDialogButtonBox.ButtonRole.ActionRole).clicked.connect(self._print)
        self._lay_out()
        self.resize(1040, max(480, parent.window().height() - 40))

    def submit(self) -> None:
        if not self._refresh():
            return
        stem = self.report.title or (
            self._workspace.document.file_stem if self._is_of_scenario else "Comparison"
        )
        path = file_prompts.ask_to_save(
            self, self._workspace.preferences, "Save the report", f"{stem} - report", {".pdf": "PDF"}
        )
        if path and self.attempt(lambda: self._issue(lambda report: report.save(path))):
            if self._is_of_scenario and self.product.isModified():
                self._workspace.document.set(title=self.report.title)
            self._workspace.noted.emit(f"Saved {path}")
            self.accept()

    def done(self, result: int) -> None:
        """The letterhead is remembered however the dialog ends, so that nothing typed is lost.

        The number and the conclusion belong to one report, and are not.
        """
        self._pause.stop()
        letterhead = replace(self._letterhead(), number=self._remembered.number)
        if letterhead != self._remembered:
            try:
                STORE.update(lambda stored: replace(letterhead, number=stored.number))
            except InputError as error:
                self._workspace.tell(f"The letterhead will not be remembered. {error}")
        super().done(result)

    def _load_letterhead(self) -> Letterhead:
        try:
            return STORE.load()
        except InputError as error:
            self.say(str(error))
            return Letterhead()
        finally:
            for message in STORE.take_messages():
                self.say(message)

    def _field(self, label: str, text: str, longest: int = LONGEST_ENTRY) -> QLineEdit:
        field = configured(QLineEdit(text), accessibleName=label, maxLength=longest, cursorPosition=0)
        field.textEdited.connect(lambda: self._pause.start())
        return field

    def _lay_out(self) -> None:
        side = QWidget()
        side.setFixedWidth(_FORM_WIDTH)
        form = configured(QFormLayout(side), rowWrapPolicy=QFormLayout.RowWrapPolicy.WrapAllRows)
        form.setContentsMargins(0, 0, 4, 0)
        for field in (self.product, self.company, self.author, self.number):
            form.addRow(field.accessibleName(), field)
        form.addRow("Conclusion", self.conclusion)
        form.addRow("Logo", row(self.choose_logo, self.remove_logo))
        form.addRow("Paper", self.paper)
        both = QHBoxLayout()
        both.addWidget(side)
        both.addWidget(self._preview, 1)
        self.body.addLayout(both, 1)

    def _letterhead(self) -> Letterhead:
        company, author, number = (field.text().strip() for field in (self.company, self.author, self.number))
        return Letterhead(company, author, number or self._next_number, self._logo, self.paper.value)

    def _refresh(self) -> bool:
        """Typeset the report, or say why that cannot be done and return False."""
        self._pause.stop()
        return self.attempt(self._typeset)

    def _typeset(self) -> None:
        shown, title, letterhead = self.report, self.product.text().strip(), self._letterhead()
        conclusion = checked_conclusion(self.conclusion.toPlainText())
        if (title or shown.content.title, letterhead, conclusion) != (
            shown.title,
            shown.letterhead,
            shown.conclusion,
        ):
            self.report = Report(shown.content, letterhead, title, conclusion)
            self._page.setPageSize(self.report.page_size)
            self._preview.updatePreview()

    def _issue(self, put_out: Callable[[Report], None]) -> None:
        """Save or print the report under a number of its own. An unchanged report keeps the one it has."""
        if self.report is self._issued:
            put_out(self.report)
            return
        given = self.number.text().strip() or None
        with taken_number(given, self._workspace.tell, starts_series=True) as number:
            self._next_number = number
            self._typeset()
            put_out(self.report)
        self._issued = self.report

    def _choose_logo(self) -> None:
        kinds = "Pictures (*.png *.jpg *.jpeg *.bmp)"
        if path := file_prompts.ask_to_open(self, self._workspace.preferences, "Choose the logo", kinds):
            self._set_logo(read_logo(path))

    def _set_logo(self, logo: bytes) -> None:
        self._logo = logo
        self.remove_logo.setEnabled(bool(logo))
        self._refresh()

    def _print(self) -> None:
        if not self._refresh():
            return
        printer = self._printer()
        printer.setPageSize(self.report.page_size)
        dialog = QPrintDialog(printer, self)
        dialog.setMinMax(1, self.report.pages)
        if dialog.exec():
            self._issue(lambda report: report.paint(printer))

    @staticmethod
    def _printer() -> QPrinter:
        printer = QPrinter(QPrinter.PrinterMode.HighResolution)
        printer.setFullPage(True)
        return printer
