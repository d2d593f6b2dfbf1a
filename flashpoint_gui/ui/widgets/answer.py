"""The verdict above the tabs: the number, the class, and a card with the state, questions and warnings."""

from functools import partial

from PySide6.QtCore import QRectF, Qt, QTimer
from PySide6.QtGui import QActionGroup, QPainter, QPaintEvent
from PySide6.QtWidgets import QApplication, QGridLayout, QMenu, QSizePolicy, QVBoxLayout, QWidget

from flashpoint_gui.assessment.result import Assessment
from flashpoint_gui.base.notices import Notice, marked
from flashpoint_gui.drawing.pictogram import draw_flame_pictogram
from flashpoint_gui.notices import about_prediction
from flashpoint_gui.rules.region import REGIONS
from flashpoint_gui.ui.questions import Questions
from flashpoint_gui.ui.widgets.fields import configured, row, tooltip
from flashpoint_gui.ui.widgets.fitted_text import FittedText
from flashpoint_gui.ui.widgets.link import Link
from flashpoint_gui.ui.widgets.verdict_card import VerdictCard
from flashpoint_gui.ui.workspace import Workspace

_OUTDATED_AFTER = 150  # ms for which the verdict of another scenario may stay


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
    """Its height is fixed, so that the plot below stays still."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.headline = FittedText(wrap=False, least=0.4, scale=3.0, bold=True)
        self.headline.setAccessibleDescription("Flash point")
        self.headline.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.headline.addAction("Copy", lambda: QApplication.clipboard().setText(self.headline.text()))
        self.caption = FittedText("muted", wrap=False)
        self.origin, self.interval = FittedText("muted", wrap=False), FittedText(wrap=False)
        self.category, self.hazard = FittedText(wrap=False, bold=True), FittedText(wrap=False)
        self._line = self.fontMetrics().height() + 1
        self.pictogram = Pictogram(3 * self._line)
        self.region = self._region_button()
        self.more = Link("Show every warning", "warning")
        self.more.clicked.connect(lambda: workspace.tab_wanted.emit("details"))
        self.card = VerdictCard()
        self.card.enter_test.clicked.connect(lambda: workspace.test_wanted.emit(None))
        self.card.placed.connect(self._count_notices)
        self._notices: tuple[Notice, ...] = ()
        self._outdated = QTimer(self, singleShot=True, interval=_OUTDATED_AFTER)
        self._outdated.timeout.connect(self._withdraw_outdated)
        self._lay_out()
        self._refresh()
        workspace.answered.connect(self._refresh)
        workspace.regimes_changed.connect(self._refresh)
        workspace.document.replaced.connect(self._outdated.start)

    def _region_button(self) -> Link:
        menu = QMenu(self)
        group = QActionGroup(menu)
        for region in REGIONS:
            action = menu.addAction(region.name, partial(self._workspace.choose_region, region))
            group.addAction(action).setCheckable(True)
        menu.aboutToShow.connect(
            lambda: group.actions()[REGIONS.index(self._workspace.region)].setChecked(True)
        )
        return configured(
            Link("Choose the region"), menu=menu, toolTip="The region whose rules give the class"
        )

    def _lay_out(self) -> None:
        grid = configured(QGridLayout(), horizontalSpacing=8, verticalSpacing=0)
        grid.addWidget(self.headline, 0, 0, 3, 1)
        grid.addWidget(self.pictogram, 0, 2, 3, 1)
        for place, line in enumerate((self.caption, self.origin, self.interval)):
            grid.addWidget(line, place, 1)
        grid.addWidget(self.category, 0, 3)
        grid.addWidget(self.hazard, 1, 3)
        links = configured(QWidget(), layout=row(self.region, None, self.more))
        links.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        grid.addWidget(links, 2, 3)
        for each in (self.caption, self.origin, self.interval, self.category, self.hazard, links):
            each.setFixedHeight(self._line)
        for column, stretch in ((0, 23), (1, 38), (3, 39)):
            grid.setColumnStretch(column, stretch)
        whole = configured(QVBoxLayout(self), spacing=4)
        whole.setContentsMargins(0, 0, 0, 0)
        whole.addLayout(grid)
        whole.addWidget(self.card)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)

    def _refresh(self) -> None:
        workspace = self._workspace
        if workspace.result:
            self._show_result(workspace.result)
        elif workspace.problem and workspace.scenario.components:
            self._show_no_result("No answer", (about_prediction.NO_ANSWER(reason=workspace.problem),))
        else:
            self._show_no_result("–")

    def _withdraw_outdated(self) -> None:
        result = self._workspace.result
        if result and result.scenario != self._workspace.scenario:
            self._show_no_result("…")
            self.caption.setText("Calculating")

    def _show_result(self, result: Assessment) -> None:
        headline, self._notices = result.headline, result.notices
        self.headline.setText(headline.number)
        verdict = result.verdict
        speaks_for_itself = verdict.is_known and verdict.flash_point is None and verdict.ghs is None
        self.caption.setText("" if speaks_for_itself else "Flash point")
        self.origin.setText(headline.origin)
        self.interval.setText(headline.calculated)
        self.pictogram.setVisible(result.label.has_pictogram)
        self.category.setText(headline.class_name)
        self.hazard.setText(result.codes_text(self._workspace.regimes))
        self.region.setText(f"{result.region.scheme_name} ▾")
        self.card.show_verdict(result, Questions(result, self._workspace, self).prompts())

    def _show_no_result(self, text: str, warnings: tuple[Notice, ...] = ()) -> None:
        self._notices = ()
        self.headline.setText(text)
        for line in (self.caption, self.origin, self.interval, self.category, self.hazard):
            line.setText("")
        self.pictogram.hide()
        self.region.setText(f"{self._workspace.region.scheme_name} ▾")
        self.card.show_no_verdict(warnings)

    def _count_notices(self) -> None:
        """Say how many warnings the card has no room for."""
        shown = self.card.warnings_shown
        hidden = [notice for notice in self._notices if notice.level == "warning"][shown:]
        count = f"{len(hidden)}{' more' if shown else ''} warning{'s' if len(hidden) > 1 else ''}"
        self.more.setText(f"⚠ {count} ›" if hidden else "")
        self.more.setVisible(bool(hidden))
        self.more.setToolTip(tooltip("\n".join(map(marked, hidden))))
