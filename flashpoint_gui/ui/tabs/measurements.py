"""The lab's measurements: compare, calibrate and fit."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QHeaderView, QSplitter, QTableView, QTabWidget

from flashpoint_gui.base.notices import with_advice
from flashpoint_gui.base.units import Basis
from flashpoint_gui.files.result_tables import Sheet, comparison_sheet
from flashpoint_gui.files.templates import MEASUREMENTS_TEMPLATE
from flashpoint_gui.scenario.edits import with_kept_pairs
from flashpoint_gui.scenario.scenario import Scenario
from flashpoint_gui.studies.comparison import Comparison, compare, plainest_for_comparison
from flashpoint_gui.studies.measurements import Readings, readings_of, with_readings
from flashpoint_gui.studies.progress import Progress
from flashpoint_gui.studies.resolver import Resolver
from flashpoint_gui.studies.rows import MixtureTable
from flashpoint_gui.ui.tabs.fit_panel import FitPanel
from flashpoint_gui.ui.tabs.readings_model import ReadingsModel
from flashpoint_gui.ui.tabs.study_tab import StudyTab
from flashpoint_gui.ui.widgets.empty_state import Offer
from flashpoint_gui.ui.widgets.fields import Line, Listing, button, check_box, row
from flashpoint_gui.ui.workspace import Workspace


class MeasurementsTab(StudyTab[Comparison]):
    name, plot_count, pictured_by = "measurements", 0, "curve"

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.model, self.table = ReadingsModel(workspace), QTableView()
        self.table.setModel(self.model)
        self.table.setAccessibleName("Measurements")
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.table.horizontalHeader().setResizeContentsPrecision(20)
        self.table.horizontalHeader().setHighlightSections(False)
        self.table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.table.setTabKeyNavigation(False)
        # With many ingredients, the column to type in would lie out of sight.
        self.table.horizontalScrollBar().rangeChanged.connect(self._show_measured_column)
        delete = QAction(
            "Delete rows",
            self.table,
            shortcut=QKeySequence(QKeySequence.StandardKey.Delete),
            shortcutContext=Qt.ShortcutContext.WidgetShortcut,
        )
        delete.triggered.connect(self._delete)
        self.table.addAction(delete)
        self.calibrate = check_box(
            "Calibrate to these",
            lambda on: self.document.set(calibrate=on),
            "Pull the prediction to the measurements, and narrow its range near them. One is enough.",
        )
        self.ranking = Listing("Ranking of the models", ["Model", "AAD\nK", "%AAD", "Bias\nK", "Largest\nK"])
        self.fit, self._hint = FitPanel(workspace), Line(colour="muted")
        self.side = QTabWidget()
        self.side.addTab(self.stack, "Ranking of models")
        self.side.addTab(self.fit, "Fit")
        self.plot_row.addWidget(self.ranking)
        splitter = QSplitter(childrenCollapsible=False)
        splitter.addWidget(self.table)
        splitter.addWidget(self.side)
        splitter.setSizes([460, 400])
        opening, pasting = (
            button("Open table…", lambda: workspace.table_wanted.emit("open")),
            button("Paste", lambda: workspace.table_wanted.emit("paste")),
        )
        self.column.addLayout(
            row(opening, pasting, button("Delete rows", self._delete), None, self.calibrate)
        )
        self.column.addWidget(splitter, 1)
        self.column.addWidget(self._hint)

    def offers(self) -> list[Offer]:
        return [*super().offers(), ("Save a template…", lambda: self.save_template(MEASUREMENTS_TEMPLATE))]

    def take(self, result: Comparison, *, final: bool = True) -> None:
        super().take(result, final=final)
        if not result.scenario.own_measurements:
            self.placeholder.setText("")
            self.stack.setCurrentWidget(self.empty)

    @staticmethod
    def compute(scenario: Scenario, progress: Progress) -> Comparison:
        return compare(scenario, progress)

    @staticmethod
    def sheet(result: Comparison) -> Sheet:
        return comparison_sheet(result)

    def simplified(self, scenario: Scenario) -> Scenario:
        return plainest_for_comparison(scenario)

    def show_choices(self, scenario: Scenario) -> None:
        self.model.show_scenario(scenario)
        self.fit.show_scenario(scenario)
        self.calibrate.setChecked(scenario.calibrate)
        others = len(scenario.measurements) - len(scenario.own_measurements)
        hint = (
            "Type a flash point in the last row, paste rows from a spreadsheet, or drop a CSV or xlsx "
            "file here."
        )
        self._hint.setText(
            f"{others} more are not used: they are for other compounds, or for a pressure far from 101.3 kPa."
            if others
            else hint
        )

    def show_result(self, result: Comparison) -> None:
        self.model.show_comparison(result)
        rows = [
            (
                standing.name,
                f"{s.aad:.2f}",
                "" if s.percent_aad is None else f"{s.percent_aad:.1f}",
                f"{s.bias:+.1f}",
                f"{s.largest:+.1f}",
            )
            if (s := standing.score)
            else (standing.name, "n/a", "", "", "")
            for standing in result.ranking
        ]
        self.ranking.show_rows(
            rows, [f"{standing.name}. {standing.remark}" for standing in result.ranking], numbers_from=1
        )

    def take_table(self, table: MixtureTable, resolver: Resolver, basis: Basis) -> None:
        self.workspace.jobs.submit("table", lambda _: readings_of(table, resolver, basis), self._add)

    def _add(self, readings: Readings) -> None:
        before, kept = self.workspace.scenario, self.workspace.kept_pairs()
        if not self.document.edit(lambda s: with_kept_pairs(with_readings(s, readings), kept)):
            return
        after = self.workspace.scenario
        added, notices = len(after.measurements) - len(before.measurements), readings.notices
        news = "Added 1 measurement." if added == 1 else f"Added {added} measurements."
        self.workspace.noted.emit(
            " ".join([news, *(with_advice(notice) for notice in notices if notice.level == "info")])
        )
        for notice in notices:
            if notice.level == "warning":
                self.workspace.tell(with_advice(notice))
        if before.keys and not set(before.keys) <= set(after.keys):
            self.workspace.tell(
                "The table is for other compounds, so the mixture was changed to match it. Undo "
                "brings yours back."
            )

    def _show_measured_column(self) -> None:
        if not self.table.hasFocus():
            first_row = max(0, self.table.rowAt(0))
            self.table.scrollTo(self.model.index(first_row, len(self.workspace.scenario.components)))

    def _delete(self) -> None:
        self.model.remove({index.row() for index in self.table.selectionModel().selectedIndexes()})
