"""Light and dark colours. The series are Okabe and Ito's, which colour-blind readers can tell apart."""

from dataclasses import dataclass
from typing import Literal

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

from flashpoint_gui.assessment.verdict.decision import State

Appearance = Literal["system", "light", "dark"]


@dataclass(frozen=True)
class Theme:
    paper: str
    ink: str
    muted: str
    faint: str
    main: str
    warning: str
    danger: str
    series: tuple[str, ...]

    def colour(self, name: str, opacity: float = 1.0) -> QColor:
        """``name`` is a field, ``series3``, or ``#rrggbb``."""
        if name.startswith("series"):
            name = self.series[int(name.removeprefix("series")) % len(self.series)]
        colour = QColor(name if name.startswith("#") else getattr(self, name))
        colour.setAlphaF(opacity)
        return colour


LIGHT = Theme(
    "#ffffff",
    "#1b1f24",
    "#5b636d",
    "#dfe3e8",
    "#0072b2",
    "#8f5200",
    "#d55e00",
    ("#d08c00", "#009e73", "#cc79a7", "#3d9fd8", "#d55e00", "#6b6b6b"),
)
DARK = Theme(
    "#1e2126",
    "#e8eaed",
    "#a3abb5",
    "#3a4048",
    "#56b4e9",
    "#f2b552",
    "#f0803c",
    ("#e69f00", "#1fbf93", "#e08fbd", "#f0e442", "#f0803c", "#b0b0b0"),
)

# No state is green, because a settled class may well be a dangerous one.
STATE_COLOURS: dict[State, str] = {
    "not-a-liquid": "muted",
    "listed": "main",
    "tested": "main",
    "unknown": "warning",
    "supplier": "main",
    "settled": "main",
    "test": "warning",
}


def current_theme() -> Theme:
    return DARK if QApplication.palette().color(QPalette.ColorRole.Window).lightness() < 128 else LIGHT


def apply_appearance(appearance: Appearance) -> None:
    hints = QApplication.styleHints()
    QApplication.setPalette(QPalette())
    if appearance == "system":
        hints.unsetColorScheme()
        return
    dark = appearance == "dark"
    hints.setColorScheme(Qt.ColorScheme.Dark if dark else Qt.ColorScheme.Light)
    if (current_theme() is DARK) != dark:  # this desktop has no such scheme of its own
        QApplication.setStyle("Fusion")
        QApplication.setPalette(_palette(DARK, "#2a2e34") if dark else _palette(LIGHT, "#efefef"))


def _palette(theme: Theme, window: str) -> QPalette:
    palette, role = (
        QPalette(QColor(window).lighter(120 if theme is DARK else 100), QColor(window)),
        QPalette.ColorRole,
    )
    for roles, colour in (
        ((role.WindowText, role.Text, role.ButtonText, role.ToolTipText), theme.ink),
        ((role.Base, role.ToolTipBase), theme.paper),
        ((role.AlternateBase,), window),
        ((role.PlaceholderText,), theme.muted),
        ((role.Link,), theme.main),
        ((role.Highlight, role.Accent), "#2a82c4"),
        ((role.HighlightedText,), "#ffffff"),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor("#7d848c"))
    return palette
