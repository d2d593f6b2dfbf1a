"""Text in a box whose size does not depend on the text, so that a new answer moves nothing."""

from PySide6.QtCore import QEvent, QSize, Qt
from PySide6.QtGui import QCursor, QFont, QFontMetrics, QPainter, QPaintEvent
from PySide6.QtWidgets import QToolTip

from flashpoint_gui.ui.widgets.fields import Label, tooltip

_STEP = 0.04  # of the font's size


class FittedText(Label):
    """The font shrinks to ``least`` of its size to fit. What is still too long ends in an ellipsis."""

    def __init__(
        self,
        colour: str = "ink",
        *,
        wrap: bool = True,
        least: float = 0.84,
        scale: float = 1,
        bold: bool = False,
    ) -> None:
        super().__init__(colour=colour, scale=scale, bold=bold)
        self._least, self._wraps = least, wrap

    @property
    def is_whole(self) -> bool:
        return self._fits(self._fitted_font(), self.text())

    def sizeHint(self) -> QSize:
        return QSize(0, 0)

    def minimumSizeHint(self) -> QSize:
        return QSize(0, 0)

    def height_needed(self, text: str, width: int) -> int:
        return self.fontMetrics().boundingRect(0, 0, width, 0, self._flags, text).height() if text else 0

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ToolTip and not self.is_whole:
            QToolTip.showText(QCursor.pos(), tooltip(self.text()), self)
            return True
        return super().event(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        font, text = self._fitted_font(), self.text()
        while len(text) > 1 and not self._fits(font, text):
            text = f"{text[: len(text) * 19 // 20 - 1]}…"
        with QPainter(self) as painter:
            painter.setFont(font)
            painter.drawText(self.rect(), self._flags, text)

    @property
    def _flags(self) -> int:
        return self.alignment().value | (Qt.TextFlag.TextWordWrap.value if self._wraps else 0)

    def _fits(self, font: QFont, text: str) -> bool:
        needed = QFontMetrics(font).boundingRect(self.rect(), self._flags, text)
        return not text or (needed.width() <= self.width() and needed.height() <= self.height())

    def _fitted_font(self) -> QFont:
        font, share = QFont(self.font()), 1.0
        while share > self._least and not self._fits(font, self.text()):
            share -= _STEP
            font.setPointSizeF(share * self.font().pointSizeF())
        return font
