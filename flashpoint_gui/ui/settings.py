"""What the window remembers between runs."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from msgspec import Struct
from msgspec.structs import replace

from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.units import TemperatureUnit
from flashpoint_gui.base.user_store import UserStore
from flashpoint_gui.drawing.theme import Appearance
from flashpoint_gui.rules.regimes import USUAL_REGIMES
from flashpoint_gui.scenario.scenario import RegionId

_RECENT = 10


class Settings(Struct, frozen=True):
    recent: tuple[str, ...] = ()
    folder: str = ""
    unit: TemperatureUnit = "°C"
    appearance: Appearance = "system"
    decimal_comma: bool | None = None  # None follows the system's locale
    geometry: str = ""
    region: RegionId = ""  # "" follows the system's locale
    regimes: tuple[str, ...] = USUAL_REGIMES  # shown at the class and on the Rules tab
    batch_regimes: tuple[str, ...] = ()  # given a column in a batch
    unwanted_solvents: tuple[str, ...] = ()  # keys of those that Make safer must not offer
    allowed_solvents: tuple[str, ...] = ()  # and of those that it may, although they are of concern

    def offers(self, solvent: str, is_of_concern: bool) -> bool:
        return solvent in self.allowed_solvents if is_of_concern else solvent not in self.unwanted_solvents


class Preferences:
    """The settings in force.

    If they cannot be stored they still hold for this run, and ``tell`` hears why once.
    """

    def __init__(self, tell: Callable[[str], None]) -> None:
        self._store, self._tell, self._writable = UserStore("settings", 1, Settings, Settings()), tell, True
        self.now = Settings()
        self._guarded(self._store.load)

    def set(self, **fields: Any) -> None:
        self._update(lambda settings: replace(settings, **fields))

    def remember(self, path: Path) -> None:
        name = str(path.resolve())
        self._update(
            lambda s: replace(
                s, recent=tuple(dict.fromkeys([name, *s.recent]))[:_RECENT], folder=str(Path(name).parent)
            )
        )

    def _update(self, change: Callable[[Settings], Settings]) -> None:
        self.now = change(self.now)
        if self._writable:
            self._guarded(lambda: self._store.update(change))

    def _guarded(self, action: Callable[[], Settings]) -> None:
        try:
            self.now = action()
        except InputError as error:
            self._writable = False
            self._tell(f"Settings will not be remembered. {error}")
        for message in self._store.take_messages():
            self._tell(message)
