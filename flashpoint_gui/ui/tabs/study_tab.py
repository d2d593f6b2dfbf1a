"""What all tabs share: calculating in the background while visible, and exporting."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING, ClassVar, Generic, TypeVar

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import (
    QFrame,
    QHBoxLayout,
    QPlainTextEdit,
    QSizePolicy,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from flashpoint_gui.assessment.assess import Assessment
from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.notices import Notice, marked
from flashpoint_gui.drawing.plots.figure import Figure, Point
from flashpoint_gui.drawing.plots.view import PlotView
from flashpoint_gui.files.result_words import plot_caveat
from flashpoint_gui.scenario.scenario import Scenario
from flashpoint_gui.studies.progress import Progress
from flashpoint_gui.ui import file_prompts
from flashpoint_gui.ui.tabs.purposes import PURPOSES
from flashpoint_gui.ui.widgets.caveat import Caveat
from flashpoint_gui.ui.widgets.empty_state import EmptyState, Offer
from flashpoint_gui.ui.widgets.fields import Label, configured
from flashpoint_gui.ui.workspace import Workspace

if TYPE_CHECKING:
    from flashpoint_gui.files.result_tables import Sheet

Result = TypeVar("Result")

_SLOW = 250  # ms after which the outdated result gives way to a message


class NoticeBox(QPlainTextEdit):
    """A few lines of notices that scroll, and can be copied."""

    def __init__(self, lines: int | None = 3) -> None:
        super().__init__(readOnly=True, tabChangesFocus=True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setAccessibleName("Notices")
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setAcceptDrops(False)
        self.viewport().setAutoFillBackground(False)
        self.document().setDocumentMargin(0)
        if lines:
            self.set_lines(lines)

    def set_lines(self, lines: int) -> None:
        self.setFixedHeight(lines * self.cursorRect().height() + 1)

    def show_notices(self, notices: Sequence[Notice]) -> None:
        if (text := "\n".join(map(marked, notices))) != self.toPlainText():
            self.setPlainText(text)
        self.setVisible(bool(notices))


class Tab(QWidget):
    name: ClassVar[str]

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.workspace, self.document = workspace, workspace.document

    def save_template(self, template: "Sheet") -> None:
        from flashpoint_gui.files.write_table import write_table

        kinds = {".xlsx": "Excel workbook", ".csv": "CSV table"}
        workspace = self.workspace
        if path := file_prompts.ask_to_save(
            self, workspace.preferences, "Save a template", f"{self.name} template", kinds
        ):
            try:
                write_table(path, template.header, template.rows, decimal_comma=workspace.decimal_comma)
                workspace.noted.emit(f"Saved {path}. Fill it in, and drop it on this tab.")
            except InputError as error:
                workspace.tell(str(error))


class StudyTab(Tab, Generic[Result]):
    """``compute`` and ``sheet`` run off the GUI thread.

    The export commands call them, and ``figures``, too.
    """

    pictured_by: ClassVar[str] = ""  # another tab, whose plot is exported for this one
    settle_time: ClassVar[int] = 60  # ms that a change waits, so that a drag does not restart heavy work
    is_about_one_scenario: ClassVar[bool] = True
    plot_count: ClassVar[int] = 1

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.result: Result | None = None
        self._asked: object = None
        self._pending = False
        self.plots = [PlotView() for _ in range(self.plot_count)]
        self.caveat = Caveat(self.plots[0]) if self.plots and self.is_about_one_scenario else None
        self.summary, self.notice_box = Label(wrap=True, bold=True), NoticeBox()
        self.summary.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.summary.hide()
        self.notice_box.hide()
        self.empty = EmptyState(PURPOSES[self.name].sentence, self.offers())
        self.placeholder = self.empty.reason
        self._busy = Label(colour="muted", scale=1.1)
        self._busy.setAlignment(Qt.AlignmentFlag.AlignCenter)
        page = QWidget()
        self.page, self.plot_row = QVBoxLayout(page), configured(QHBoxLayout(), spacing=0)
        self.page.setContentsMargins(0, 0, 0, 0)
        for plot in self.plots:
            self.plot_row.addWidget(plot, 1)
        self.page.addWidget(self.summary)
        self.page.addLayout(self.plot_row, 1)
        self.page.addWidget(self.notice_box)
        self.stack = QStackedWidget()
        self.stack.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.stack.addWidget(self.empty)
        self.stack.addWidget(page)
        self.stack.setCurrentIndex(self.stack.addWidget(self._busy))
        self.column = QVBoxLayout(self)
        self.column.setContentsMargins(8, 8, 8, 6)
        self.column.addWidget(self.stack, 1)

        self._settle = QTimer(self, singleShot=True, interval=self.settle_time)
        self._slow = QTimer(self, singleShot=True, interval=_SLOW)
        self._settle.timeout.connect(self._start)
        self._slow.timeout.connect(self._say_busy)
        self.document.changed.connect(self.refresh)
        workspace.answered.connect(self._place_pin)

    @property
    def pending(self) -> bool:
        return self._pending

    # For each tab to define:

    @staticmethod
    def compute(scenario: Scenario, progress: Progress) -> Result:
        raise NotImplementedError

    @staticmethod
    def sheet(result: Result) -> "Sheet":
        raise NotImplementedError

    def figures(self, result: Result) -> list[Figure]:
        raise NotImplementedError

    def words(self, result: Result) -> tuple[str, Sequence[Notice]]:
        """The sentence above the plot and the notices below it."""
        return "", ()

    def pin(self, result: Result, figure: Figure, answer: Assessment) -> tuple[Point, str] | None:
        return None

    def simplified(self, scenario: Scenario) -> Scenario:
        """The plainest scenario that has the same result."""
        return scenario

    def inputs(self, scenario: Scenario) -> object:
        """What the result depends on: while this stays equal, nothing is calculated again."""
        return self.simplified(scenario) if scenario.components else scenario

    def job(self, scenario: Scenario) -> Callable[[Progress], Result]:
        return partial(self.compute, scenario)

    def offers(self) -> list[Offer]:
        """The buttons of the empty tab."""
        return [("Open an example", lambda: self.workspace.example_wanted.emit(PURPOSES[self.name].example))]

    def show_choices(self, scenario: Scenario) -> None:
        """Bring the tab's own controls up to date."""

    def show_result(self, result: Result) -> None:
        for plot, figure in zip(self.plots, self.figures(result) if self.plots else (), strict=True):
            plot.show_figure(figure)
        summary, notices = self.words(result)
        self.summary.setText(summary)
        self.summary.setVisible(bool(summary))
        self.notice_box.show_notices(notices)

    def submit(self, scenario: Scenario) -> None:
        self.workspace.jobs.submit(self.name, self.job(scenario), self.take, self.refuse)

    def take(self, result: Result, *, final: bool = True) -> None:
        self._finish(result)
        self._pending = not final
        self.show_result(result)
        self._place_pin()
        self.stack.setCurrentIndex(1)

    def refuse(self, why: str) -> None:
        self._finish(None)
        self.placeholder.setText(why)
        self.stack.setCurrentIndex(0)

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()
        self._place_pin()

    def hideEvent(self, event: QHideEvent) -> None:
        if self._pending:
            self.workspace.jobs.cancel(self.name)
            self._finish(None)
            self._asked = None

    def refresh(self) -> None:
        if not self.isVisible():
            return
        scenario = self.workspace.scenario
        self.show_choices(scenario)
        if (inputs := self.inputs(scenario)) != self._asked:
            self._asked, self._pending = inputs, True
            self.workspace.jobs.cancel(self.name)
            if not self._slow.isActive():
                self._slow.start()
            self._settle.start()

    def _start(self) -> None:
        scenario = self._asked if isinstance(self._asked, Scenario) else self.workspace.scenario
        if scenario.components or not self.is_about_one_scenario:
            self.submit(scenario)
        else:
            self.refuse("The mixture is empty. Add a compound on the left.")

    def _finish(self, result: Result | None) -> None:
        self.result, self._pending = result, False
        self._settle.stop()
        self._slow.stop()

    def _say_busy(self) -> None:
        if self.summary.isVisible():
            self.summary.setText("Calculating…")
        elif self.result is None:
            self._busy.setText("Calculating…")
            self.stack.setCurrentWidget(self._busy)

    def _place_pin(self) -> None:
        answer = self.workspace.result
        if self.caveat:
            self.caveat.say(plot_caveat(answer) if answer else "")
        if self.plots and self.isVisible() and self.result is not None and (figure := self.plots[0].figure):
            pin = self.pin(self.result, figure, answer) if answer else None
            self.plots[0].pin.place(*(pin or (None, "")))
