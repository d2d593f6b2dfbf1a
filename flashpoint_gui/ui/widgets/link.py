"""A button that looks like a line of text."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QPushButton

from flashpoint_gui.drawing.theme import current_theme


class Link(QPushButton):
    """It is underlined while it has the focus or the pointer. ``colour`` is a theme's name."""

    def __init__(self, purpose: str, colour: str = "main") -> None:
        super().__init__()
        self._colour = colour
        self.setAccessibleDescription(purpose)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)

    def sizeHint(self) -> QSize:
        return QSize(self.fontMetrics().horizontalAdvance(self.text()) + 2, self.fontMetrics().height() + 1)

    def minimumSizeHint(self) -> QSize:
        return QSize(0, self.sizeHint().height())

    def paintEvent(self, event: QPaintEvent) -> None:
        font = self.font()
        font.setUnderline(self.hasFocus() or self.underMouse())
        with QPainter(self) as painter:
            painter.setFont(font)
            painter.setPen(current_theme().colour(self._colour))
            painter.drawText(self.rect(), Qt.AlignmentFlag.AlignVCenter, self.text())
