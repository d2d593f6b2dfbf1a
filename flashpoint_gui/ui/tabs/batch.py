"""A whole product list, or a folder of data sheets."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QStackedWidget, QTableView, QVBoxLayout, QWidget

from flashpoint_gui.base.errors import FlashpointError
from flashpoint_gui.base.units import Basis
from flashpoint_gui.files.lab_tables import lab_table_in_text
from flashpoint_gui.files.product_files import assess_folder
from flashpoint_gui.files.result_tables import Sheet, batch_sheet
from flashpoint_gui.files.templates import BATCH_TEMPLATE
from flashpoint_gui.files.write_table import clipboard_text
from flashpoint_gui.prediction.model_choice import MODEL_NAMES
from flashpoint_gui.rules.regime import Regime
from flashpoint_gui.rules.regimes import regimes_named
from flashpoint_gui.rules.region import region_named
from flashpoint_gui.scenario.edits import changed
from flashpoint_gui.scenario.scenario import Scenario
from flashpoint_gui.studies.batch import Batch, batch_settings, run_batch
from flashpoint_gui.studies.progress import Progress
from flashpoint_gui.studies.resolver import Resolver
from flashpoint_gui.studies.rows import MixtureTable
from flashpoint_gui.ui.tabs.batch_model import BatchModel
from flashpoint_gui.ui.tabs.purposes import PURPOSES
from flashpoint_gui.ui.tabs.readings_model import AnyIndex
from flashpoint_gui.ui.tabs.study_tab import NoticeBox, Tab
from flashpoint_gui.ui.widgets.empty_state import EmptyState
from flashpoint_gui.ui.widgets.fields import Label, button, row, show_as_rows
from flashpoint_gui.ui.widgets.job_bar import JobBar
from flashpoint_gui.ui.widgets.regime_chooser import RegimeChooser
from flashpoint_gui.ui.workspace import Workspace

Calculation = Callable[[Scenario, Progress, tuple[Regime, ...]], Batch]

_WIDEST_COLUMN = 220


class BatchTab(Tab):
    name = "batch"

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.batch: Batch | None = None
        self.sheet: Sheet | None = None
        self.model: BatchModel | None = None
        self.bar = JobBar(workspace, "batch")
        self.table = _results_view()
        self.table.activated.connect(self._open)
        self._about = NoticeBox()
        self._about.hide()
        self._calculate: Calculation | None = None
        self._settings = Scenario()
        workspace.regimes_changed.connect(self._follow_region)
        self.chooser = RegimeChooser(
            "Classes", "Regimes that get a column", workspace.preferences.now.batch_regimes, self._choose
        )
        self.export = button("Export…", workspace.data_export_wanted.emit)
        self.export.setEnabled(False)
        self.summary = Label(colour="muted", wrap=True)
        self.empty = EmptyState(
            PURPOSES[self.name].sentence,
            [
                ("Try an example", self._try_example),
                ("Save a template…", lambda: self.save_template(BATCH_TEMPLATE)),
            ],
        )
        self.empty.reason.setText(
            "A table may have one mixture a row, or one ingredient a row. It is calculated with the model "
            "and the conditions on the left."
        )
        self._lay_out()

    def take_table(self, table: MixtureTable, resolver: Resolver, basis: Basis) -> None:
        self._settings, kept = batch_settings(self.workspace.scenario, basis), self.workspace.kept_pairs()
        self._run(
            lambda settings, progress, regimes: run_batch(
                table, settings, resolver, kept, progress, regimes=regimes
            )
        )

    def take_folder(self, folder: Path) -> None:
        self._settings, kept = batch_settings(self.workspace.scenario, "mass"), self.workspace.kept_pairs()
        resolver = Resolver(self.workspace.catalogue(fresh=True))
        self._run(
            lambda settings, progress, regimes: assess_folder(
                folder, settings, resolver, kept, progress, regimes=regimes
            )
        )

    def _lay_out(self) -> None:
        workspace, results = self.workspace, QWidget()
        listing = QVBoxLayout(results)
        listing.setContentsMargins(0, 0, 0, 0)
        for widget in (self.summary, self.table, self._about):
            listing.addWidget(widget)
        self._stack = QStackedWidget()
        self._stack.addWidget(self.empty)
        self._stack.addWidget(results)
        sources = (
            button("Open a table…", lambda: workspace.table_wanted.emit("open")),
            button("Open a folder of data sheets…", workspace.folder_wanted.emit),
            button("Paste", lambda: workspace.table_wanted.emit("paste")),
        )
        layout = QVBoxLayout(self)
        layout.addLayout(row(*sources, None, self.chooser, self.export))
        layout.addWidget(self.bar)
        layout.addWidget(self._stack, 1)

    def _try_example(self) -> None:
        resolver = Resolver(self.workspace.catalogue())
        text = clipboard_text(BATCH_TEMPLATE.header, BATCH_TEMPLATE.rows)
        self.take_table(lab_table_in_text(text, resolver), resolver, "mass")

    def _choose(self, ids: tuple[str, ...]) -> None:
        self.workspace.preferences.set(batch_regimes=ids)
        if self._calculate:
            self._run(self._calculate)

    def _follow_region(self) -> None:
        if self._calculate and self._settings.region != self.document.region:
            self._settings = changed(self._settings, region=self.document.region)
            self._run(self._calculate)

    def _run(self, calculate: Calculation) -> None:
        self._calculate, regimes = calculate, regimes_named(self.chooser.chosen)
        settings = self._settings

        def work(progress: Progress) -> tuple[Batch, Sheet]:
            batch = calculate(settings, progress, regimes)
            return batch, batch_sheet(batch)

        self.bar.run(work, self._show)

    def _show(self, result: tuple[Batch, Sheet]) -> None:
        self.batch, self.sheet = batch, sheet = result
        model = BatchModel(batch, sheet, batch.settings.unit)
        self.table.setModel(model)
        self.model = model  # only now may the earlier one be freed
        self.table.selectionModel().currentRowChanged.connect(self._show_notices)
        self.table.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self.table.setSortingEnabled(True)
        self.table.resizeColumnsToContents()
        for column in range(model.columnCount()):
            self.table.setColumnWidth(column, min(self.table.columnWidth(column), _WIDEST_COLUMN))
        counted = f"{len(sheet.rows):,} mixtures by {MODEL_NAMES[batch.settings.model]}"
        counted += f", classed under {region_named(batch.settings.region).scheme_name}"
        if batch.failures:
            counted += f"; {batch.failures:,} failed, each with its reason"
        self.summary.setText(
            " ".join([f"{counted}. Double-click one to open it as a scenario.", *batch.table.notes])
        )
        self.export.setEnabled(True)
        self._about.hide()
        self._stack.setCurrentIndex(1)

    def _show_notices(self, index: AnyIndex) -> None:
        if self.batch and self.model and index.isValid():
            self._about.show_notices(self.batch.outcomes[self.model.order[index.row()]].notices)

    def _open(self, index: AnyIndex) -> None:
        assert self.batch is not None and self.model is not None
        if not self.isVisible():  # a double click arrives twice on some desktops
            return
        chosen = self.batch.table.rows[self.model.order[index.row()]]
        try:
            self.document.open(self.batch.scenario_of(chosen), unsaved=True)
        except FlashpointError as error:
            self.workspace.tell(str(error))
            return
        self.workspace.tab_wanted.emit("lines" if chosen.product else "curve")


def _results_view() -> QTableView:
    view = QTableView()
    view.setAccessibleName("Results of the batch")
    view.horizontalHeader().setResizeContentsPrecision(30)
    show_as_rows(view)
    return view
