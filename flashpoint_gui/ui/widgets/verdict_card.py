"""The verdict's state and statement, its questions, and the warnings, within a fixed height."""

from collections.abc import Sequence

from PySide6.QtCore import QRect, QRectF, Qt, Signal
from PySide6.QtGui import QPainter, QPainterPath, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QMenu, QPushButton, QWidget

from flashpoint_gui.assessment.result import Assessment
from flashpoint_gui.assessment.verdict.decision import State
from flashpoint_gui.base.notices import Notice, marked
from flashpoint_gui.drawing.theme import STATE_COLOURS, current_theme
from flashpoint_gui.ui.questions import Prompt
from flashpoint_gui.ui.widgets.fields import Label
from flashpoint_gui.ui.widgets.fitted_text import FittedText
from flashpoint_gui.ui.widgets.icons import icon
from flashpoint_gui.ui.widgets.prompt_row import PromptRow

_ROWS = 2  # of questions; more go into a menu
_WARNINGS = 3
_MARGIN, _PADDING, _GAP, _RADIUS = 8, 5, 2, 4  # px


class VerdictCard(QWidget):
    """The parts are placed by hand, from the top down, because the room decides how many warnings show."""

    placed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._line = self.fontMetrics().lineSpacing()
        self._row_height, self._head = self._line + 7, 2 * self._line + 2
        self._bottom = 0  # of what the card holds
        self._state: State | None = None
        self._warnings: Sequence[Notice] = ()
        self.state, self.statement = Label(bold=True), FittedText()
        self.enter_test = QPushButton("Enter a test…", self)
        self.rows = [PromptRow(self, self._row_height) for _ in range(_ROWS)]
        self.more_questions = QPushButton("More questions", self)
        self.more_questions.setMenu(QMenu(self))
        self.quiet = FittedText("muted", wrap=False)
        self.warnings = [FittedText("warning") for _ in range(_WARNINGS)]
        for label in (self.state, self.statement, self.quiet, *self.warnings):
            label.setParent(self)
        self.setFixedHeight(self._head + _ROWS * (self._row_height + _GAP) + self._line + 2 * _GAP)

    @property
    def warnings_shown(self) -> int:
        """How many warnings stand whole in the card."""
        return sum(bool(label.text()) and label.is_whole for label in self.warnings)

    def show_verdict(self, result: Assessment, prompts: Sequence[Prompt]) -> None:
        headline = result.headline
        self._state = result.verdict.state
        self.state.setText(headline.state_name)
        self.state.set_colour(STATE_COLOURS[self._state])
        self.statement.setText(headline.statement)
        self.quiet.setText(headline.formal or "".join(prompt.hint for prompt in prompts))
        self._show(prompts, [notice for notice in result.notices if notice.level == "warning"])

    def show_no_verdict(self, warnings: Sequence[Notice] = ()) -> None:
        self._state = None
        for label in (self.state, self.statement, self.quiet):
            label.setText("")
        self._show((), warnings)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._place()

    def paintEvent(self, event: QPaintEvent) -> None:
        if not self._bottom:
            return
        theme, outline = current_theme(), QPainterPath()
        outline.addRoundedRect(QRectF(0.5, 0.5, self.width() - 1, self._bottom - 1), _RADIUS, _RADIUS)
        with QPainter(self) as painter:
            painter.setRenderHints(
                QPainter.RenderHint.Antialiasing | QPainter.RenderHint.SmoothPixmapTransform
            )
            painter.fillPath(outline, theme.colour("paper"))
            painter.strokePath(outline, theme.colour("muted", 0.35))
            if self._state:
                colour, side = STATE_COLOURS[self._state], self._line + 6
                painter.setClipPath(outline)
                painter.fillRect(0, 0, self.width(), self._head, theme.colour(colour, 0.11))
                sign = QRect(_MARGIN, (self._head - side) // 2, side, side)
                icon(f"state/{self._state}", colour).paint(painter, sign)

    def _show(self, prompts: Sequence[Prompt], warnings: Sequence[Notice]) -> None:
        self._warnings = warnings
        for place, prompt_row in enumerate(self.rows):
            prompt_row.show_prompt(prompts[place] if place < len(prompts) else Prompt("", ()))
            prompt_row.setVisible(place < len(prompts))
        menu = self.more_questions.menu()
        menu.clear()
        for prompt in prompts[_ROWS:]:
            if prompt.text:
                menu.addAction(prompt.text).setEnabled(False)
            for answer in prompt.answers:
                menu.addAction(f"    {answer.text}").triggered.connect(lambda _=False, act=answer.act: act())
        self.more_questions.setVisible(len(prompts) > _ROWS)
        self.enter_test.setVisible(self._state not in (None, "not-a-liquid"))
        self._place()

    def _place(self) -> None:
        rows = [prompt_row for prompt_row in self.rows if not prompt_row.isHidden()]
        parts: list[tuple[QWidget, int]] = [(prompt_row, self._row_height) for prompt_row in rows]
        if self.quiet.text():  # a hint stands below its question
            after = next((place + 1 for place, each in enumerate(rows) if each.prompt.hint), len(rows))
            parts.insert(after, (self.quiet, self._line))
        self.quiet.setVisible(bool(self.quiet.text()))
        needed = sum(height + _GAP for _, height in parts)
        self._place_head(needed)
        head, width = self._head if self._state else 0, self.width() - 2 * _MARGIN
        is_full = head + needed + self._line + 2 * _PADDING > self.height()
        top = head + (_GAP if is_full else _PADDING)
        for part, height in parts:
            part.setGeometry(_MARGIN, top, width, height)
            top += height + _GAP
        if not self.more_questions.isHidden():
            button = self.more_questions.sizeHint().width()
            self.more_questions.setGeometry(_MARGIN + width - button, rows[-1].y(), button, self._row_height)
            rows[-1].resize(width - button - _MARGIN, self._row_height)
        top = self._place_warnings(top, width)
        self._bottom = min(top + _PADDING, self.height()) if parts or self._warnings else head
        self.update()
        self.placed.emit()

    def _place_head(self, needed_below: int) -> None:
        """A long statement takes the room that the questions leave."""
        first = 2 * self._line + 2
        button = self.enter_test.sizeHint().width() + _MARGIN
        right = self.width() - _MARGIN - button
        self.enter_test.setGeometry(right, (first - self._row_height) // 2, button, self._row_height)
        left = 2 * _MARGIN + self._line + 4
        name = self.state.sizeHint().width() + _MARGIN + 2
        width = max(1, right - _MARGIN - left - name)
        needed = self.statement.height_needed(self.statement.text(), width) + 2
        self._head = max(first, min(needed, self.height() - needed_below - _GAP - 1))
        self.state.setGeometry(left, 0, name, self._head)
        self.statement.setGeometry(left + name, 1, width, self._head - 2)

    def _place_warnings(self, top: int, width: int) -> int:
        """Show the warnings that fit, with their advice if all of it fits. Return where they end.

        The first is cut short if need be, and so is never missing while there is a line for it.
        """
        height_of, bottom = self.warnings[0].height_needed, self.height() - 1
        end = top
        texts = [marked(notice) for notice in self._warnings[:_WARNINGS]]
        if sum(height_of(text, width) + _GAP for text in texts) > bottom - top:
            texts = [f"⚠ {notice.text}" for notice in self._warnings[:_WARNINGS]]
        for place, label in enumerate(self.warnings):
            text = texts[place] if place < len(texts) else ""
            needed, room = height_of(text, width), bottom - top
            is_shown = needed <= room or (place == 0 and room >= self._line)
            label.setText(text if is_shown else "")
            label.setAlignment(Qt.AlignmentFlag.AlignTop | Qt.AlignmentFlag.AlignLeft)
            label.setGeometry(_MARGIN, top, width, min(needed, room) if is_shown else 0)
            top += needed + _GAP
            end = top if label.text() else end
        return end
