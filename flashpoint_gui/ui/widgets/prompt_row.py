"""One question of the verdict, with a button for each answer."""

from functools import partial

from PySide6.QtGui import QMouseEvent, QResizeEvent
from PySide6.QtWidgets import QPushButton, QSizePolicy, QWidget

from flashpoint_gui.ui.questions import Prompt
from flashpoint_gui.ui.widgets.fields import Label, configured, row, tooltip

_MOST_ANSWERS = 3
_PADDING = 16  # px, around a button's text


class _AnswerButton(QPushButton):
    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        """Ignore the second click, which could answer the question that has taken this one's place."""


class PromptRow(QWidget):
    """The buttons are kept from one verdict to the next, so that the keyboard's focus stays."""

    def __init__(self, parent: QWidget, height: int) -> None:
        super().__init__(parent)
        self.prompt = Prompt("", ())
        self.question = Label()
        self.question.setMinimumWidth(1)
        self.buttons = [configured(_AnswerButton(), fixedHeight=height) for _ in range(_MOST_ANSWERS)]
        for place, button in enumerate(self.buttons):
            button.clicked.connect(partial(self._answer, place))
        self.setLayout(configured(row(self.question, *self.buttons, None), spacing=6))
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.setFixedHeight(height)
        self.setMinimumWidth(1)

    def show_prompt(self, prompt: Prompt) -> None:
        if prompt.text != self.prompt.text:
            for button in self.buttons:
                button.setDown(False)  # a click that began on another question answers nothing
        self.prompt = prompt
        self.question.setText(prompt.text)
        self.question.setVisible(bool(prompt.text))
        for place, button in enumerate(self.buttons):
            button.setVisible(place < len(prompt.answers))
        for button, answer in zip(self.buttons, prompt.answers, strict=False):
            button.setAccessibleName(f"{prompt.text} {answer.text}".strip())
            button.setToolTip(tooltip(answer.outcome))
            button.setDefault(answer.is_proposed)
        self._label_buttons()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._label_buttons()

    def _label_buttons(self) -> None:
        """Write on each button what it would give. In a narrow window that is left to the tooltip."""
        width_of, answers = self.fontMetrics().horizontalAdvance, self.prompt.answers
        needed = width_of(self.prompt.text) + sum(width_of(answer.text) + _PADDING + 6 for answer in answers)
        for button, answer in zip(self.buttons, answers, strict=False):
            text = answer.text if needed <= self.width() else answer.label
            button.setText(text)
            button.setFixedWidth(width_of(text) + _PADDING)

    def _answer(self, place: int, *_: object) -> None:
        self.prompt.answers[place].act()
