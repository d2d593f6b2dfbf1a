"""A report laid out on its pages, for the preview, the printer and a PDF."""

from datetime import date
from pathlib import Path

from PySide6.QtCore import QBuffer, QIODevice, QMarginsF, QRectF, QSize, QSizeF, Qt, QUrl
from PySide6.QtGui import (
    QAbstractTextDocumentLayout,
    QFont,
    QImage,
    QPagedPaintDevice,
    QPageSize,
    QPainter,
    QPalette,
    QPdfWriter,
    QTextDocument,
)
from PySide6.QtWidgets import QApplication

from flashpoint_gui import __version__
from flashpoint_gui.base.storage import write_atomically
from flashpoint_gui.compounds.library import load_library
from flashpoint_gui.drawing.report.conclusion import checked_conclusion
from flashpoint_gui.drawing.report.content import Content
from flashpoint_gui.drawing.report.pagination import page_tops
from flashpoint_gui.drawing.report.rendering import Part, Particulars, html_of
from flashpoint_gui.drawing.report.room import Room, rooms
from flashpoint_gui.drawing.theme import LIGHT
from flashpoint_gui.files.letterhead import Letterhead
from flashpoint_gui.files.report_attachment import with_attachment

_PAGE_SIZES = {"A4": QPageSize.PageSizeId.A4, "Letter": QPageSize.PageSizeId.Letter}
# Lengths are in pixels of 1/96 inch.
_MARGIN, _FOOTER, _ROW_PADDING = 52, 22, 4
_LOGO = QSize(170, 52)


class Report:
    def __init__(
        self, content: Content, letterhead: Letterhead, title: str = "", conclusion: str = ""
    ) -> None:
        self.conclusion = checked_conclusion(conclusion)
        self.content, self.letterhead, self.title = content, letterhead, title or content.title
        self.page_size = QPageSize(_PAGE_SIZES[letterhead.paper])
        self._page = QSizeF(self.page_size.sizePixels(96))
        self._body = self._page.shrunkBy(QMarginsF(_MARGIN, _MARGIN, _MARGIN, _MARGIN + _FOOTER))
        self._logo = QImage.fromData(letterhead.logo)
        self._stamp = f"{date.today():%Y-%m-%d} · Flashpoint {__version__} · library {load_library().version}"
        for room in rooms(content.front_rows):
            self._front = self._typeset("front", room, room.font_size)
            self._signature = self._typeset("signature", room, room.font_size)
            if self.front_room >= 0:
                break
        self._appendix = self._typeset("appendix", room, Room().font_size)
        self._cuts = [*page_tops(self._appendix, self._body.height()), self._appendix.size().height()]

    @property
    def pages(self) -> int:
        return len(self._cuts)

    @property
    def text(self) -> str:
        return "\n".join(part.toPlainText() for part in (self._front, self._signature, self._appendix))

    @property
    def front_room(self) -> float:
        """What the first page leaves free below the signatures."""
        return self._body.height() - self._front.size().height() - self._signature.size().height()

    def save(self, path: Path) -> None:
        buffer = QBuffer()
        buffer.open(QIODevice.OpenModeFlag.WriteOnly)
        writer = QPdfWriter(buffer)
        writer.setPageSize(self.page_size)
        writer.setPageMargins(QMarginsF())
        writer.setTitle(self.title or self.content.heading)
        writer.setCreator(f"Flashpoint {__version__}")
        self.paint(writer)
        write_atomically(path, with_attachment(bytes(buffer.data().data()), self.content.scenarios))

    def paint(self, device: QPagedPaintDevice) -> None:
        """A printer gets only the pages that its dialog chose."""
        chosen = device.pageRanges()
        numbers = [
            number for number in range(1, self.pages + 1) if chosen.isEmpty() or chosen.contains(number)
        ]
        scale = min(device.width() / self._page.width(), device.height() / self._page.height())
        with QPainter(device) as painter:
            painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
            painter.scale(scale, scale)
            painter.translate(_MARGIN, _MARGIN)
            for number in numbers:
                if number != numbers[0]:
                    device.newPage()
                self._paint_page(painter, number)

    def _paint_page(self, painter: QPainter, number: int) -> None:
        height = self._body.height()
        if number == 1:
            self._draw(painter, self._front, 0, height)
            self._draw(painter, self._signature, -self._front.size().height(), height)
        else:
            top, bottom_of_page = self._cuts[number - 2 : number]
            self._draw(painter, self._appendix, top, bottom_of_page - top)
        font = QFont(self._appendix.defaultFont())
        font.setPixelSize(9)
        painter.setFont(font)
        painter.setPen(LIGHT.colour("muted"))
        line = QRectF(0, height, self._body.width(), _FOOTER)
        stamp = " · ".join(filter(None, [self.letterhead.number, self._stamp]))
        stamp = painter.fontMetrics().elidedText(stamp, Qt.TextElideMode.ElideLeft, int(line.width()) - 80)
        bottom = Qt.AlignmentFlag.AlignBottom
        painter.drawText(line, bottom, stamp)
        painter.drawText(line, bottom | Qt.AlignmentFlag.AlignRight, f"Page {number} of {self.pages}")

    def _draw(self, painter: QPainter, document: QTextDocument, top: float, height: float) -> None:
        """Draw the part of ``document`` that begins at ``top``."""
        context, palette = QAbstractTextDocumentLayout.PaintContext(), QPalette()
        palette.setColor(QPalette.ColorRole.Text, LIGHT.colour("ink"))
        context.palette = palette
        visible = QRectF(0, top, self._body.width(), height)
        # A row that only touches the page would be drawn unseen, and a search of the PDF would find it twice.
        context.clip = visible.adjusted(0, _ROW_PADDING, 0, -_ROW_PADDING)
        painter.save()
        painter.translate(0, -top)
        painter.setClipRect(visible)
        document.documentLayout().draw(painter, context)
        painter.restore()

    def _typeset(self, part: Part, room: Room, font_size: int) -> QTextDocument:
        logo = self._logo.size().scaled(_LOGO, Qt.AspectRatioMode.KeepAspectRatio)
        logo_size = None if self._logo.isNull() else (logo.width(), logo.height())
        particulars = Particulars(self.title, self.letterhead, self.conclusion, self._body.width(), logo_size)
        html = html_of(part, self.content, particulars, room._replace(font_size=font_size))
        font = QFont(QApplication.font())
        font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
        font.setPixelSize(font_size)
        document = QTextDocument(documentMargin=0)
        document.setUseDesignMetrics(True)
        document.setDefaultFont(font)
        document.setHtml(html)
        images = {**self.content.images, "logo": self._logo}
        for name, image in images.items():
            document.addResource(QTextDocument.ResourceType.ImageResource, QUrl(name), image)
        document.setTextWidth(self._body.width())
        return document
