"""All the open scenarios side by side."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHeaderView, QSplitter

from flashpoint_gui.base.notices import Notice
from flashpoint_gui.drawing.plots.figure import Figure
from flashpoint_gui.drawing.plots.variants import variants_figure
from flashpoint_gui.files.result_tables import Sheet, variants_sheet
from flashpoint_gui.notices import about_studies
from flashpoint_gui.scenario.scenario import Scenario
from flashpoint_gui.studies.progress import Progress
from flashpoint_gui.studies.variants import Variants, compare_variants
from flashpoint_gui.ui.tabs.study_tab import StudyTab
from flashpoint_gui.ui.widgets.empty_state import Offer
from flashpoint_gui.ui.widgets.fields import Listing, tooltip
from flashpoint_gui.ui.workspace import Workspace

_NARROWEST_COLUMN = 100
_CELL_MARGINS = 8  # px


class CompareTab(StudyTab[Variants]):
    name = "compare"
    is_about_one_scenario = False

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.table = Listing("The scenarios side by side", [""])
        self.table.setSelectionBehavior(Listing.SelectionBehavior.SelectColumns)
        self.table.setWordWrap(True)  # a class ends in its category, which must not be cut off
        self.table.horizontalHeader().sectionResized.connect(self._fit_rows)
        self.table.verticalHeader().show()
        self.table.verticalHeader().setMaximumWidth(175)
        self.table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 5)
        self.table.verticalHeader().setHighlightSections(False)
        self.table.verticalHeader().setTextElideMode(Qt.TextElideMode.ElideRight)
        self.table.horizontalHeader().setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.table.horizontalHeader().setMinimumSectionSize(_NARROWEST_COLUMN)
        self.table.cellActivated.connect(lambda _, column: self._show_page(column))
        self._splitter = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        self._splitter.addWidget(self.plots[0])
        self._splitter.addWidget(self.table)
        self.plot_row.addWidget(self._splitter)
        self._size_shown = 0, 0

    def offers(self) -> list[Offer]:
        return [("Duplicate this scenario", self.workspace.duplicate_wanted.emit), *super().offers()]

    def inputs(self, scenario: Scenario) -> object:
        return [(page.name, page.scenario) for page in self.document.pages], scenario.unit

    def job(self, scenario: Scenario) -> Callable[[Progress], Variants]:
        named = [(page.name, page.scenario) for page in self.document.pages]
        return lambda progress: compare_variants(named, scenario.unit, progress)

    @staticmethod
    def sheet(result: Variants) -> Sheet:
        return variants_sheet(result)

    def figures(self, result: Variants) -> list[Figure]:
        return [variants_figure(result)]

    def words(self, result: Variants) -> tuple[str, Sequence[Notice]]:
        notices = [
            about_studies.OF_VARIANT(name=variant.name, text=notice.as_value())
            for variant in result.variants
            for notice in (variant.result.notices if variant.result else ())
            if notice.level == "warning"
        ]
        return result.summary, notices

    def show_result(self, result: Variants) -> None:
        super().show_result(result)
        self.notice_box.hide()  # each scenario's warnings are on its own tab, and in the exports
        differences = [row for row in (*result.conditions, *result.ingredients) if row.differs]
        same = [row for row in result.ingredients if not row.differs]
        rows = [
            (row.label, [value or "–" for value in row.values])
            for row in (*result.figures(self.workspace.regimes), *differences)
        ]
        if same:
            shared = ", ".join(f"{row.values[0]} {row.label}" for row in same)
            rows.append(("Same in all", [shared] + [""] * (len(result.variants) - 1)))
        self._fill(
            [variant.name for variant in result.variants],
            [label for label, _ in rows],
            [cells for _, cells in rows],
        )
        if same:
            self.table.setSpan(len(rows) - 1, 0, 1, len(result.variants))
        self._fit_rows()

    def _fill(self, names: list[str], labels: list[str], rows: Sequence[Sequence[str]]) -> None:
        table = self.table
        table.clearSpans()
        table.setColumnCount(len(names))
        table.setHorizontalHeaderLabels(names)
        table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        table.show_rows(rows)
        table.setVerticalHeaderLabels(labels)
        for row, cells in enumerate(rows):
            for column, text in enumerate(cells):
                if item := table.item(row, column):
                    font = item.font()
                    font.setBold(row == 0)
                    item.setFont(font)
                    item.setToolTip(tooltip(f"{names[column]}\n{labels[row]}: {text}"))
        if (len(rows), len(names)) != self._size_shown:
            self._size_shown = len(rows), len(names)
            wanted = (len(rows) + 1) * table.verticalHeader().defaultSectionSize() + 10
            whole = self.height() - 50
            for_plot = max(whole - wanted, min(90 + 34 * len(names), 2 * whole // 3))
            self._splitter.setSizes([for_plot, whole - for_plot])

    def _fit_rows(self) -> None:
        """Give a second line to each row that has a text too long for its column."""
        table, metrics = self.table, self.fontMetrics()
        for row in range(table.rowCount()):
            is_long = table.columnSpan(row, 0) == 1 and any(
                metrics.horizontalAdvance(item.text()) + _CELL_MARGINS > table.columnWidth(column)
                for column in range(table.columnCount())
                if (item := table.item(row, column))
            )
            table.setRowHeight(row, table.verticalHeader().defaultSectionSize() + is_long * metrics.height())

    def _show_page(self, column: int) -> None:
        filled = [page for page in self.document.pages if page.scenario.components]
        if column < len(filled):
            self.document.show(filled[column])
