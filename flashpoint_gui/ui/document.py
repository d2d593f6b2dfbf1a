"""The open scenarios, each with its file and its undo history. Edits go to the one that is shown."""

from collections import deque
from collections.abc import Callable
from pathlib import Path

from msgspec.structs import replace
from PySide6.QtCore import QObject, Signal

from flashpoint_gui.base.errors import FlashpointError
from flashpoint_gui.scenario.edits import changed, with_studies
from flashpoint_gui.scenario.scenario import RegionId, Scenario

_UNDO_STEPS = 500
_NAMED_COMPOUNDS = 3


class Page:
    """One open scenario."""

    def __init__(self, scenario: Scenario, path: Path | None = None, *, unsaved: bool = False) -> None:
        self.scenario = scenario
        self.path = path
        self.saved = None if unsaved else scenario
        self.undo: deque[Scenario] = deque(maxlen=_UNDO_STEPS)
        self.redo: list[Scenario] = []

    def set_region(self, region: RegionId) -> None:
        """The region is the reader's choice, so it is no edit: the saved state gets it too."""
        if self.scenario.region != region:
            self.scenario = replace(self.scenario, region=region)
            self.saved = self.saved and replace(self.saved, region=region)

    @property
    def modified(self) -> bool:
        return self.scenario != self.saved

    @property
    def name(self) -> str:
        if self.scenario.title:
            return self.scenario.title
        if self.path:
            return self.path.stem
        if 0 < len(self.scenario.components) <= _NAMED_COMPOUNDS:
            return self.scenario.blend_name
        return "Untitled"

    @property
    def is_blank(self) -> bool:
        return not (self.scenario.components or self.path or self.undo or self.redo or self.modified)


class Document(QObject):
    changed = Signal()
    replaced = Signal()  # another scenario is shown
    refused = Signal(str)

    def __init__(self, region: RegionId, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.region = region  # of every open scenario
        self.page = Page(Scenario(region=region))
        self.pages = [self.page]
        self._gesture: tuple[object, Scenario] | None = None

    @property
    def scenario(self) -> Scenario:
        return self.page.scenario

    @property
    def path(self) -> Path | None:
        return self.page.path

    @property
    def modified(self) -> bool:
        return self.page.modified

    @property
    def file_stem(self) -> str:
        """What to call a file that is made from the scenario."""
        return self.path.stem if self.path else self.page.name

    def edit(self, change: Callable[[Scenario], Scenario], gesture: object = None) -> bool:
        """Edits of one ``gesture``, such as a drag, all start from where it began and undo as one."""
        page = self.page
        goes_on = gesture is not None and self._gesture is not None and self._gesture[0] == gesture
        start = self._gesture[1] if goes_on and self._gesture else page.scenario
        try:
            result = change(start)
        except FlashpointError as error:
            self.changed.emit()  # the fields go back to what holds
            self.refused.emit(str(error))
            return False
        if result != page.scenario:
            if not goes_on:
                page.undo.append(start)
                self._gesture = None if gesture is None else (gesture, start)
            page.redo.clear()
            page.scenario = result
        self.changed.emit()
        return True

    def end_gesture(self) -> None:
        self._gesture = None

    def set(self, **fields: object) -> bool:
        return self.edit(lambda scenario: changed(scenario, **fields))

    def set_studies(self, **fields: object) -> bool:
        return self.edit(lambda scenario: with_studies(scenario, **fields))

    def set_region(self, region: RegionId) -> None:
        self.region, self._gesture = region, None
        for page in self.pages:
            page.set_region(region)
        self.changed.emit()

    def undo(self) -> None:
        self._step(self.page.undo.pop, self.page.redo.append)

    def redo(self) -> None:
        self._step(self.page.redo.pop, self.page.undo.append)

    def open(self, scenario: Scenario, path: Path | None = None, *, unsaved: bool = False) -> None:
        """Show a scenario beside the others, or in place of a blank one."""
        self.add([Page(scenario, path, unsaved=unsaved)])

    def add(self, pages: list[Page], shown: Page | None = None) -> None:
        place = self.pages.index(self.page)
        if self.page.is_blank:
            self.pages[place : place + 1] = pages
        else:
            self.pages += pages
        self.show(shown or pages[0])

    def duplicate(self) -> None:
        copy = Page(replace(self.scenario, title=self._name_for_a_copy(), saved_answer=None), unsaved=True)
        self.pages.insert(self.pages.index(self.page) + 1, copy)
        self.show(copy)

    def close(self, page: Page) -> None:
        place = self.pages.index(page)
        self.pages.remove(page)
        if not self.pages:
            self.pages.append(Page(Scenario(unit=page.scenario.unit)))
        self.show(self.pages[min(place, len(self.pages) - 1)] if page is self.page else self.page)

    def move(self, source: int, target: int) -> None:
        self.pages.insert(target, self.pages.pop(source))
        self.changed.emit()

    def show(self, page: Page) -> None:
        self.page = page
        self.set_region(self.region)  # of whatever has just been opened
        self.replaced.emit()

    def mark_saved(self, page: Page, path: Path | None) -> None:
        page.path, page.saved = path, page.scenario
        self.changed.emit()

    def _step(self, take: Callable[[], Scenario], keep: Callable[[Scenario], None]) -> None:
        try:
            scenario = take()
        except IndexError:  # there is nothing to undo, or to redo
            return
        keep(self.page.scenario)
        self.page.scenario, self._gesture = replace(scenario, region=self.region), None
        self.changed.emit()

    def _name_for_a_copy(self) -> str:
        """``Thinner (2)``, then ``Thinner (3)``."""
        stem, bracket, number = self.page.name.removesuffix(")").rpartition(" (")
        stem = stem if bracket and number.isdecimal() else self.page.name
        taken = {page.name for page in self.pages}
        names = (f"{stem} ({count})" for count in range(2, len(self.pages) + 3))
        return next(name for name in names if name not in taken)
