"""The verdict, every notice, the tests, CLP's checklist, and what drives the flash point."""

from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QTextBrowser, QVBoxLayout

from flashpoint_gui.assessment.assess import Assessment, assess
from flashpoint_gui.drawing import markup
from flashpoint_gui.drawing.plots.figure import Figure
from flashpoint_gui.drawing.plots.gas import shares_figure
from flashpoint_gui.drawing.theme import current_theme
from flashpoint_gui.files.result_tables import Sheet, shares_sheet
from flashpoint_gui.scenario.scenario import Scenario
from flashpoint_gui.studies.progress import Progress
from flashpoint_gui.ui.tabs.study_tab import StudyTab
from flashpoint_gui.ui.widgets.fields import Label, configured
from flashpoint_gui.ui.workspace import Workspace


class DetailsTab(StudyTab[Assessment]):
    name = "details"

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.text = configured(QTextBrowser(), openLinks=False, tabChangesFocus=True)
        self.text.setAccessibleName("Details of the result")
        self.text.document().setDocumentMargin(10)
        side = configured(QVBoxLayout(), spacing=6)
        side.addWidget(Label("What drives it", bold=True))
        side.addWidget(self.plots[0], 1)
        side.addWidget(
            Label(
                "A compound's part in the flash is its vapour measured against its own flammability limit.",
                "muted",
                wrap=True,
            )
        )
        self.plot_row.setSpacing(10)
        self.plot_row.addWidget(self.text, 3)
        self.plot_row.addLayout(side, 2)
        workspace.regimes_changed.connect(self._show_again)

    @staticmethod
    def compute(scenario: Scenario, progress: Progress) -> Assessment:
        return assess(scenario)

    @staticmethod
    def sheet(result: Assessment) -> Sheet:
        return shares_sheet(result)

    def figures(self, result: Assessment) -> list[Figure]:
        return [shares_figure(result)]

    def show_result(self, result: Assessment) -> None:
        super().show_result(result)
        theme, position = current_theme(), self.text.verticalScrollBar().value()
        sections = (
            ("Verdict", markup.verdict(result, self.workspace.regimes, theme)),
            ("Warnings", markup.notices((each for each in result.notices if each.level == "warning"), theme)),
            ("Tests", markup.tests(result.scenario, theme)),
            ("Figures", markup.figures(result, theme)),
            ("Notes", markup.notices((each for each in result.notices if each.level == "info"), theme)),
            (markup.CHECKLIST_TITLE, markup.checklist(result, theme) if self.workspace.asks_clp else ""),
        )
        self.text.setHtml("".join(markup.section(title, body) for title, body in sections))
        self.text.verticalScrollBar().setValue(position)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange:
            self._show_again()

    def _show_again(self) -> None:
        if self.result:
            self.show_result(self.result)
