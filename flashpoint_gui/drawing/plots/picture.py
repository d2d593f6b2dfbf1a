"""Figures as PNG and SVG, always light, with their caption and notices."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from PySide6.QtCore import QBuffer, QIODevice, QRectF, QSize, QSizeF, Qt
from PySide6.QtGui import QFont, QFontMetricsF, QImage, QPainter
from PySide6.QtWidgets import QApplication

from flashpoint_gui import __version__
from flashpoint_gui.assessment.assess import Assessment
from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.notices import Notice, in_reading_order, marked
from flashpoint_gui.base.storage import write_atomically
from flashpoint_gui.drawing.plots.figure import Figure, Point
from flashpoint_gui.drawing.plots.view import PlotView
from flashpoint_gui.drawing.theme import LIGHT
from flashpoint_gui.files.result_words import plot_caveat

PIXEL_LIMITS = (400, 8000)
DEFAULT_SIZE = QSize(2400, 1650)
_DRAWN_AREA = (
    900 * 620
)  # a picture is laid out at about this size and then scaled, so text keeps its proportion
_MARGIN = 14
_WRAPPED = Qt.TextFlag.TextWordWrap.value


@dataclass(frozen=True)
class Picture:
    figures: Sequence[Figure]
    title: str = ""
    notices: Sequence[Notice] = ()
    pin: tuple[Point, str] | None = None  # on the first figure


def title_of(answer: Assessment) -> str:
    scenario = answer.scenario
    parts = ", ".join(f"{line.amount:.4g} % {line.original.name}" for line in scenario.components)
    mixture = f"{scenario.title}: {parts}" if scenario.title else parts
    title = f"{mixture} by {scenario.basis}: {answer.headline.figure}, with {answer.model.name}"
    return f"{title}\n{plot_caveat(answer)}".strip()


def check_size(pixels: QSize) -> None:
    if not all(PIXEL_LIMITS[0] <= side <= PIXEL_LIMITS[1] for side in (pixels.width(), pixels.height())):
        raise InputError(
            "A picture's width and height must be between {} and {} pixels.".format(*PIXEL_LIMITS)
        )


def picture_image(
    picture: Picture, pixels: QSize = DEFAULT_SIZE, dots_per_inch: int = 300, drawn_area: float = _DRAWN_AREA
) -> QImage:
    check_size(pixels)
    scale = min(
        (pixels.width() * pixels.height() / drawn_area) ** 0.5, pixels.width() / 330, pixels.height() / 230
    )
    image = QImage(pixels, QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    with QPainter(image) as painter:
        painter.scale(scale, scale)
        _paint(painter, picture, QSizeF(pixels) / scale)
    image.setDotsPerMeterX(round(dots_per_inch / 0.0254))
    image.setDotsPerMeterY(round(dots_per_inch / 0.0254))
    return image


def save_picture(
    picture: Picture, path: Path, pixels: QSize = DEFAULT_SIZE, dots_per_inch: int = 300
) -> None:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    if path.suffix.lower() == ".svg":
        from PySide6.QtSvg import QSvgGenerator

        size = QSizeF(pixels) * (_DRAWN_AREA / (pixels.width() * pixels.height())) ** 0.5
        svg = QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)  # the default, SVG Tiny, has no clipping
        svg.setOutputDevice(buffer)
        svg.setResolution(96)
        svg.setSize(size.toSize())
        svg.setViewBox(QRectF(0, 0, size.width(), size.height()))
        svg.setTitle("Flashpoint")
        svg.setDescription("")
        with QPainter(svg) as painter:
            painter.fillRect(svg.viewBoxF(), Qt.GlobalColor.white)
            _paint(painter, picture, size)
    else:
        picture_image(picture, pixels, dots_per_inch).save(buffer, "PNG")  # type: ignore[call-overload]
    write_atomically(path, bytes(buffer.data().data()))


def _paint(painter: QPainter, picture: Picture, size: QSizeF) -> None:
    painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.TextAntialiasing)
    room = QRectF(0, 0, size.width(), size.height())
    if picture.title:
        room.adjust(_MARGIN, _MARGIN, -_MARGIN, -_MARGIN / 2)
        room.setTop(_write(painter, picture.title, room, 14, at_top=True).bottom())
        lines = [marked(notice) for notice in in_reading_order(picture.notices)]
        room.setBottom(
            _write(
                painter,
                "\n".join([*lines, f"Calculated by Flashpoint {__version__}."]),
                room,
                11,
                at_top=False,
            ).top()
            - 4
        )
    width = room.width() / len(picture.figures)
    for k, figure in enumerate(picture.figures):
        view = PlotView(for_print=True)
        view.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
        view.resize(round(width), round(room.height()))
        view.show()
        view.show_figure(figure)
        view.centralWidget.layout.activate()
        if picture.pin and k == 0:
            view.pin.place(*picture.pin)
        view.scene().prepareForPaint()
        view.scene().render(
            painter,
            QRectF(room.left() + k * width, room.top(), view.width(), view.height()),
            QRectF(view.rect()),
        )
        view.hide()
        view.deleteLater()


def _write(painter: QPainter, text: str, room: QRectF, pixel_size: int, *, at_top: bool) -> QRectF:
    """Wrapped, and shrunk until it leaves the plot most of the room."""
    font = QFont(QApplication.font())
    font.setBold(at_top)
    for size in range(pixel_size, 3, -1):
        font.setPixelSize(size)
        height = QFontMetricsF(font).boundingRect(room, _WRAPPED, text).height()
        if height < (0.12 if at_top else 0.3) * room.height():
            break
    where = QRectF(room.left(), room.top() if at_top else room.bottom() - height, room.width(), height)
    painter.setFont(font)
    painter.setPen(LIGHT.colour("ink" if at_top else "muted"))
    painter.drawText(where, _WRAPPED | Qt.TextFlag.TextDontClip.value, text)
    return where
