"""The window's icons: line drawings on a grid of 24 by 24, in the colours of the present theme."""

from functools import cache

from PySide6.QtCore import QByteArray, Qt
from PySide6.QtGui import QIcon, QPainter, QPixmap
from PySide6.QtSvg import QSvgRenderer

from flashpoint_gui.drawing.theme import current_theme

_PIXELS = 72  # enough for an icon of 18 points at 400 %
_PAGE = "M6 3h8l5 5v13H6z M14 3v5h5"
_BODY_OF_LOCK = "M6 11h12v9H6z"
_RING = "M12 3a9 9 0 1 0 0.01 0z"
_DROP = "M12 3c3 4 6.5 7.5 6.5 11.5a6.5 6.5 0 0 1-13 0C5.5 10.5 9 7 12 3z"
_FLASK = "M8.5 3h7 M10 3v6L4 21h16L14 9V3"
_PATHS = {
    "new": f"{_PAGE} M12.5 11v7 M9 14.5h7",
    "open": "M3 19V5h6l2 2h8v3 M3 19l3-9h16l-3 9z",
    "save": "M4 4h13l3 3v13H4z M8 4v5h7V4 M8 20v-7h8v7",
    "data sheet": f"{_PAGE} M9 12h7 M9 15h7 M9 18h4",
    "undo": "M8 5L4 9l4 4 M4 9h10a5 5 0 0 1 0 10h-4",
    "redo": "M16 5l4 4-4 4 M20 9H10a5 5 0 0 0 0 10h4",
    "duplicate": "M9 9h11v11H9z M5 15H4V4h11v1",
    "compare": "M4 6h9 M8.5 4v4 M10 12h10 M15 10v4 M6 18h9 M10.5 16v4",
    "substitute": "M12 3l8 3v6c0 4.5-3.5 7.5-8 9c-4.5-1.5-8-4.5-8-9V6z M8.5 12l2.5 2.5l4.5-5",
    "target": "M12 4a8 8 0 1 0 0.01 0z M12 9a3 3 0 1 0 0.01 0z",
    "worst-case": "M3 7l6 7l4-4l8 8 M21 13v5h-5",
    "evaporation": "M4 15v5h16v-5 M8 13c-2-3 2-5 0-9 M12 13c-2-3 2-5 0-9 M16 13c-2-3 2-5 0-9",
    "batch": "M4 5h16v14H4z M4 10h16 M4 14.5h16 M10 5v14",
    "export": "M12 15V4 M8 8l4-4l4 4 M5 13v7h14v-7",
    "report": f"{_PAGE} M9 15l2.5 2.5l4.5-5",
    "add": "M12 5v14 M5 12h14",
    "remove": "M7 7l10 10 M17 7L7 17",
    "data": "M12 3.5a8.5 8.5 0 1 0 0.01 0z M12 11v5.5 M12 7.5v0.2",
    "locked": f"{_BODY_OF_LOCK} M6 14h12 M6 17h12 M8.5 11V8a3.5 3.5 0 0 1 7 0v3",
    "state/not-a-liquid": f"{_DROP} M4 4l16 17",
    "state/listed": "M12 4v16 M8 20h8 M5 7h14 M5 7l-3 7h6z M19 7l-3 7h6z",
    "state/tested": f"{_FLASK} M9.3 16l2 2l3.4-3.8",
    "state/unknown": f"{_RING} M9.3 9.6a2.7 2.7 0 1 1 4 2.4c-0.9 0.5-1.3 1-1.3 1.8 M12 16.8v0.2",
    "state/supplier": f"{_PAGE} M9 12h7 M9 15h7 M9 18h4",
    "state/settled": f"{_RING} M8 12.3l2.8 2.8l5.2-5.6",
    "state/test": f"{_FLASK} M7.5 15h9",
    "unlocked": f"{_BODY_OF_LOCK} M8.5 11V7a3.5 3.5 0 0 1 6.8-1.2",
}


def icon(name: str, colour: str = "ink") -> QIcon:
    """``colour`` is a theme's name. Ask again after the theme has changed."""
    return _drawn(name, current_theme().colour(colour).name())


@cache
def _drawn(name: str, colour: str) -> QIcon:
    svg = (
        f'<svg viewBox="0 0 24 24"><path d="{_PATHS[name]}" fill="none" stroke="{colour}" '
        'stroke-width="1.8" stroke-linecap="round" stroke-linejoin="round"/></svg>'
    )
    pixmap = QPixmap(_PIXELS, _PIXELS)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        QSvgRenderer(QByteArray(svg.encode())).render(painter)
    return QIcon(pixmap)
