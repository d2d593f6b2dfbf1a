"""The answer, the class and the first warnings."""

from PySide6.QtCore import QRectF, Qt, QTimer
from PySide6.QtGui import QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import (
    QApplication,
    QGridLayout,
    QHBoxLayout,
    QSizePolicy,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from flashpoint_gui.assessment.result import Assessment
from flashpoint_gui.base.notices import Notice, marked
from flashpoint_gui.drawing.pictogram import draw_flame_pictogram
from flashpoint_gui.notices import about_prediction
from flashpoint_gui.ui.widgets.fields import Label, Line, configured
from flashpoint_gui.ui.workspace import Workspace

_NOTICES_SHOWN = 3
_LEAST_LINES = 2
_SHRINK_AFTER = 1200  # ms without a new answer


class Pictogram(QWidget):
    def __init__(self, side: int) -> None:
        super().__init__()
        self.setFixedSize(side, side)
        self.setAccessibleName("GHS pictogram: flame")
        self.setToolTip("GHS02, flame")
        policy = self.sizePolicy()
        policy.setRetainSizeWhenHidden(True)
        self.setSizePolicy(policy)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            draw_flame_pictogram(painter, QRectF(self.rect()))


class AnswerPanel(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.headline = Label(scale=3.1, bold=True)
        self.headline.setAccessibleDescription("Flash point")
        self.headline.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.headline.setMinimumWidth(self.headline.fontMetrics().horizontalAdvance("88.8 °C") + 4)
        self.meaning, self.interval, self.others = Line(colour="muted"), Line(), Line(colour="muted")
        self.category, self.hazard, self.test = Line(bold=True), Line(), Line(colour="muted")
        self.pictogram = Pictogram(3 * self.category.height() + 6)
        self.notices = [Label(wrap=True) for _ in range(_NOTICES_SHOWN)]
        self.more = configured(QToolButton(), autoRaise=True, accessibleName="Show all notices and details")
        self.more.clicked.connect(lambda: workspace.tab_wanted.emit("details"))
        self._notice_area = QWidget()
        self._shrink = QTimer(self, singleShot=True, interval=_SHRINK_AFTER)
        self._shrink.timeout.connect(lambda: self._fit_notices(may_shrink=True))
        self._lay_out()
        self._just_opened = True
        workspace.answered.connect(self._refresh)
        workspace.document.replaced.connect(lambda: setattr(self, "_just_opened", True))

    def resizeEvent(self, event: QResizeEvent) -> None:
        if event.size().width() != event.oldSize().width():
            self._fit_notices(may_shrink=True)

    def _lay_out(self) -> None:
        grid = configured(QGridLayout(), horizontalSpacing=12, verticalSpacing=0)
        grid.addWidget(self.headline, 0, 0, 3, 1)
        grid.addWidget(self.pictogram, 0, 2, 3, 1)
        for column, lines in (
            (1, (self.meaning, self.interval, self.others)),
            (3, (self.category, self.hazard, self.test)),
        ):
            grid.setColumnStretch(column, 1)
            for place, line in enumerate(lines):
                grid.addWidget(line, place, column)
        listing = configured(QVBoxLayout(self._notice_area), spacing=2)
        listing.setContentsMargins(0, 0, 0, 0)
        for label in self.notices:
            label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
            label.setAlignment(Qt.AlignmentFlag.AlignTop)
            listing.addWidget(label)
        listing.addStretch(1)
        self.more.setFixedWidth(self.fontMetrics().horizontalAdvance("⚠ 88 more ›") + 16)
        below = QHBoxLayout()
        below.addWidget(self._notice_area, 1)
        below.addWidget(self.more, 0, Qt.AlignmentFlag.AlignTop)
        whole = configured(QVBoxLayout(self), spacing=3)
        whole.setContentsMargins(6, 2, 0, 0)
        whole.addLayout(grid)
        whole.addLayout(below)

    def _refresh(self) -> None:
        result = self._workspace.result
        if result:
            self._show_result(result)
            self._show_notices(result.notices)
        else:
            is_empty = not self._workspace.scenario.components
            self.headline.setText("–" if is_empty else "No answer")
            for line in (self.meaning, self.interval, self.others, self.category, self.hazard, self.test):
                line.setText("")
            self.pictogram.hide()
            self._show_notices(
                () if is_empty else (about_prediction.NO_ANSWER(reason=self._workspace.problem),)
            )
        self.more.setEnabled(result is not None)
        self._fit_notices(may_shrink=self._just_opened)
        self._just_opened = False
        self._shrink.start()

    def _show_result(self, result: Assessment) -> None:
        classes, degrees = result.label, result.scenario.degrees
        self.headline.setText(result.headline.number)
        if result.interval is None:
            meaning = interval = ""
        elif result.is_worst_case:
            meaning, interval = "flash point, worst case", result.likely_text
        else:
            meaning, interval = "flash point, closed cup", f"likely {result.range_text}"
        self.meaning.setText(meaning)
        self.interval.setText(interval)
        self.others.setText(f"boils at {degrees(result.boiling_point)}" if result.boiling_point else "")
        self.pictogram.setVisible(classes.has_pictogram)
        self.category.setText(result.headline.class_name)
        self.hazard.setText(result.codes_text())
        self.test.setText(result.headline.statement)
        self.test.set_colour("warning")

    def _show_notices(self, notices: tuple[Notice, ...]) -> None:
        """The first warnings, or the first note where there are none."""
        warnings = [notice for notice in notices if notice.level == "warning"]
        shown = warnings[:_NOTICES_SHOWN] or list(notices[:1])
        for place, label in enumerate(self.notices):
            label.setVisible(place < len(shown))
            if place < len(shown):
                label.setText(marked(shown[place]))
                label.set_colour("warning" if warnings else "muted")
            else:
                label.setText("")
        if len(warnings) > len(shown):
            self.more.setText(f"⚠ {len(notices) - len(shown)} more ›")
        elif len(notices) > len(shown):
            self.more.setText(f"{len(notices) - len(shown)} more ›")
        else:
            self.more.setText("Details ›")

    def _fit_notices(self, *, may_shrink: bool) -> None:
        """Every notice shows whole. The area only grows during a drag, so that the plot below stays still."""
        width = max(200, self.width() - self.more.width() - 18)
        needed = 0
        for label in self.notices:
            if label.text():
                height = (
                    label.fontMetrics()
                    .boundingRect(0, 0, width, 0, Qt.TextFlag.TextWordWrap, label.text())
                    .height()
                )
                label.setFixedHeight(height)
                needed += height + 2
        needed = max(needed, _LEAST_LINES * self.fontMetrics().height() + 4)
        is_dragging = bool(QApplication.mouseButtons())
        if needed > self._notice_area.minimumHeight() or (may_shrink and not is_dragging):
            self._notice_area.setFixedHeight(needed)
