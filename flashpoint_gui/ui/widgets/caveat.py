"""A sentence across a plot that limits what the plot means."""

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from flashpoint_gui.drawing.theme import current_theme
from flashpoint_gui.ui.widgets.fields import Label

_WIDEST = 52  # characters
_PADDING = 8  # px


class Caveat(Label):
    """It floats over the plot, so that the plot keeps its size, and it lets the mouse through."""

    def __init__(self, plot: QWidget) -> None:
        super().__init__(colour="warning", wrap=True)
        self._plot = plot
        self.setParent(plot)
        self.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.setMargin(_PADDING)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.hide()
        plot.installEventFilter(self)

    def say(self, text: str) -> None:
        self.setText(text)
        self.setVisible(bool(text))
        self._place()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self._place()
        return False

    def paintEvent(self, event: QPaintEvent) -> None:
        theme = current_theme()
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setBrush(theme.colour("paper", 0.92))
            painter.setPen(theme.colour("warning", 0.6))
            painter.drawRoundedRect(self.rect().toRectF().adjusted(0.5, 0.5, -0.5, -0.5), 4, 4)
        super().paintEvent(event)

    def _place(self) -> None:
        if self.text():
            width = min(
                self._plot.width() - 2 * _PADDING, _WIDEST * self.fontMetrics().horizontalAdvance("0")
            )
            self.setGeometry(
                (self._plot.width() - width) // 2, self._plot.height() // 8, width, self.heightForWidth(width)
            )
