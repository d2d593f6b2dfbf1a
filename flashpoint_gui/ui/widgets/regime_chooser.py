"""A button whose menu ticks the regimes that are wanted."""

from collections.abc import Callable, Collection

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QPushButton

from flashpoint_gui.rules.regimes import REGIMES


class RegimeChooser(QPushButton):
    def __init__(
        self, text: str, what: str, chosen: Collection[str], on_choose: Callable[[tuple[str, ...]], None]
    ) -> None:
        super().__init__(text)
        self.setAccessibleName(what)
        menu = QMenu(self)
        menu.setAccessibleName(what)
        self.ticks: dict[str, QAction] = {}
        for regime in REGIMES:
            tick = self.ticks[regime.id] = menu.addAction(f"{regime.name}: {regime.purpose}")
            tick.setCheckable(True)
        self.tick(chosen)
        menu.triggered.connect(lambda _: on_choose(self.chosen))
        self.setMenu(menu)

    def tick(self, chosen: Collection[str]) -> None:
        for regime_id, tick in self.ticks.items():
            tick.setChecked(regime_id in chosen)

    @property
    def chosen(self) -> tuple[str, ...]:
        return tuple(regime_id for regime_id, tick in self.ticks.items() if tick.isChecked())
