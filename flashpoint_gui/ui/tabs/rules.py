"""The class under each regime that the user chose, with its clause and its exemptions."""

from PySide6.QtCore import QEvent, Qt
from PySide6.QtWidgets import QApplication, QTextBrowser

from flashpoint_gui.assessment.assess import Assessment, assess
from flashpoint_gui.drawing import markup, regime_markup
from flashpoint_gui.drawing.theme import current_theme
from flashpoint_gui.files.data_sheet_text import data_sheet_text
from flashpoint_gui.files.regime_tables import regimes_sheet
from flashpoint_gui.files.result_tables import Sheet
from flashpoint_gui.notices import about_law as about
from flashpoint_gui.scenario.scenario import Scenario
from flashpoint_gui.studies.progress import Progress
from flashpoint_gui.ui.tabs.study_tab import StudyTab
from flashpoint_gui.ui.widgets.fields import button, configured, row
from flashpoint_gui.ui.widgets.regime_chooser import RegimeChooser
from flashpoint_gui.ui.workspace import Workspace

_ABOUT_THE_TEST = {about.TEST_REQUIRED.code, about.USE_ABEL.code, about.SEVERER_CLASS_WOULD_DO.code}


class RulesTab(StudyTab[Assessment]):
    name = "rules"
    plot_count = 0
    pictured_by = "curve"

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.chooser = RegimeChooser(
            "Regimes", "Regimes to show", workspace.regimes, workspace.choose_regimes
        )
        workspace.regimes_changed.connect(self._show_choice)
        self.copy = button("Copy for the data sheet", self._copy)
        self.export = button("Export…", workspace.data_export_wanted.emit)
        self.text = configured(QTextBrowser(), openLinks=False, tabChangesFocus=True)
        self.text.setAccessibleName("Classes under each regime")
        self.text.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.text.document().setDocumentMargin(10)
        self.page.insertLayout(0, row(self.chooser, None, self.copy, self.export))
        self.plot_row.addWidget(self.text)

    @staticmethod
    def compute(scenario: Scenario, progress: Progress) -> Assessment:
        return assess(scenario)

    def sheet(self, result: Assessment) -> Sheet:  # type: ignore[override]  # it needs the user's choice
        return regimes_sheet(result, self.workspace.regimes)

    def show_result(self, result: Assessment) -> None:
        theme, position = current_theme(), self.text.verticalScrollBar().value()
        findings = [finding for finding in result.regimes if finding.regime.id in self.workspace.regimes]
        unit = result.scenario.unit
        of_test = [notice for notice in result.notices if notice.code in _ABOUT_THE_TEST]
        sections = [
            ("Shipping description", markup.shipping(findings, theme)),
            ("The test under CLP", markup.notices(of_test, theme) if self.workspace.asks_clp else ""),
            *(
                (
                    f"{finding.regime.name}: {finding.class_text}",
                    regime_markup.particulars(finding, unit, theme),
                )
                for finding in findings
            ),
        ]
        top = markup.styled("No regime is chosen. Tick some under Regimes.", theme.muted)
        if findings:
            top = regime_markup.overview(findings, unit, theme)
        self.text.setHtml(top + "".join(markup.section(title, body) for title, body in sections))
        self.text.verticalScrollBar().setValue(position)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and self.result:
            self.show_result(self.result)

    def _show_choice(self) -> None:
        self.chooser.tick(self.workspace.regimes)
        if self.result:
            self.show_result(self.result)

    def _copy(self) -> None:
        """Calculated afresh, so that what is copied is never an outdated view."""

        def done(text: str) -> None:
            QApplication.clipboard().setText(text)
            self.workspace.noted.emit("The text for sections 2, 9 and 14 is on the clipboard.")

        self.workspace.commit_typing()
        scenario, regimes = self.workspace.scenario, self.workspace.regimes
        self.workspace.jobs.submit(
            "files", lambda _: data_sheet_text(assess(scenario), regimes), done, earlier="wait"
        )
