"""The menu bar, and the toolbar that repeats its most used commands."""

from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMenu, QToolButton

from flashpoint_gui.base.paths import resource
from flashpoint_gui.base.units import TEMPERATURE_UNITS
from flashpoint_gui.drawing.theme import Appearance, apply_appearance
from flashpoint_gui.files.scenario_file import example_files
from flashpoint_gui.rules.region import REGIONS
from flashpoint_gui.ui.tabs.tab_set import STANDING
from flashpoint_gui.ui.widgets.icons import icon

if TYPE_CHECKING:
    from flashpoint_gui.ui.window import MainWindow

Key = QKeySequence.StandardKey

_TOOLS = (  # the tab, its command and its key
    ("compare", "&Compare scenarios", "Ctrl+K"),
    ("substitute", "Make s&afer", "Ctrl+J"),
    ("target", "Reach a &target", "Ctrl+T"),
    ("worst-case", "&Worst case over ranges", "Ctrl+R"),
    ("evaporation", "As it &evaporates", "Ctrl+U"),
    ("batch", "&Batch of mixtures", "Ctrl+B"),
    ("lines", "Review the data &sheet", "Ctrl+L"),
)
# Groups of commands, each with its icon and the word beside that.
_TOOLBAR = (
    (("Open", "open", ""), ("Save", "save", ""), ("Open a data sheet", "data sheet", "Data sheet")),
    (("Undo", "undo", ""), ("Redo", "redo", "")),
    (
        ("Compare scenarios", "compare", "Compare"),
        ("Make safer", "substitute", "Make safer"),
        ("Reach a target", "target", "Target"),
        ("Worst case over ranges", "worst-case", "Worst case"),
        ("As it evaporates", "evaporation", "Evaporation"),
        ("Batch of mixtures", "batch", "Batch"),
    ),
    (("Export", "export", "Export"), ("Report", "report", "Report")),
)


class Menus:
    """``actions`` holds each command by its label, without the ampersand."""

    def __init__(self, window: "MainWindow") -> None:
        self._window, self._workspace = window, window.workspace
        self.actions: dict[str, QAction] = {}
        bar = window.menuBar()
        self._file(bar.addMenu("&File"))
        self._edit(bar.addMenu("&Edit"))
        self._view(bar.addMenu("&View"))
        self._tools(bar.addMenu("&Tools"))
        self._help(bar.addMenu("&Help"))
        self._toolbar()

    def draw_icons(self) -> None:
        """Again after a change of theme."""
        for group in _TOOLBAR:
            for command, shape, _ in group:
                self.actions[command].setIcon(icon(shape))

    def _toolbar(self) -> None:
        export = QMenu("Export", self._window)
        export.addActions(
            [self.actions[name] for name in ("Export plot", "Export data", "Copy plot", "Copy data")]
        )
        self.actions["Export"] = export.menuAction()
        toolbar = self._window.addToolBar("Commands")
        toolbar.setMovable(False)
        toolbar.setIconSize(QSize(20, 20))
        toolbar.toggleViewAction().setVisible(False)
        for place, group in enumerate(_TOOLBAR):
            if place:
                toolbar.addSeparator()
            for command, _, word in group:
                action = self.actions[command]
                action.setIconText(word or command)
                action.setToolTip(
                    f"{command}  {action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)}".strip()
                )
                toolbar.addAction(action)
                tool = toolbar.widgetForAction(action)
                assert isinstance(tool, QToolButton)
                tool.setAccessibleName(command)
                tool.setFocusPolicy(Qt.FocusPolicy.TabFocus)
                tool.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
                if word:
                    tool.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.draw_icons()

    def _add(self, menu: QMenu, label: str, run: Callable[[], object], *keys: str | Key) -> QAction:
        action = menu.addAction(label)
        self.actions[label.replace("&", "").rstrip("…")] = action
        shortcuts: dict[str, QKeySequence] = {}
        for key in keys:
            for sequence in QKeySequence.keyBindings(key) if isinstance(key, Key) else [QKeySequence(key)]:
                shortcuts[sequence.toString()] = sequence  # once each, or Qt would call it ambiguous
        action.setShortcuts(list(shortcuts.values()))
        action.triggered.connect(lambda: run())
        return action

    def _choices(
        self,
        menu: QMenu,
        title: str,
        options: Mapping[Any, str],
        current: Callable[[], object],
        choose: Callable[[Any], object],
    ) -> None:
        submenu = menu.addMenu(title)
        group = QActionGroup(submenu)
        for value, label in options.items():
            group.addAction(self._add(submenu, label, partial(choose, value))).setCheckable(True)
        submenu.aboutToShow.connect(lambda: group.actions()[list(options).index(current())].setChecked(True))

    def _file(self, menu: QMenu) -> None:
        window, files, workspace = self._window, self._window.files, self._workspace
        self._add(menu, "&New", window.start_new, Key.New)
        self._add(menu, "Dup&licate", files.duplicate, "Ctrl+D")
        self._add(menu, "&Open…", lambda: window.opening().ask_for_any_file(), Key.Open)
        recent = menu.addMenu("Open &recent")
        recent.aboutToShow.connect(lambda: self._fill_recent(recent))
        self._add(menu, "Open a data s&heet…", workspace.sheet_wanted.emit, "Ctrl+Shift+O")
        self._add(menu, "Open a &folder of data sheets…", workspace.folder_wanted.emit)
        self._add(menu, "Open a &table…", lambda: window.tables().ask_and_open())
        menu.addSeparator()
        self._add(menu, "&Save", files.save, Key.Save)
        self._add(menu, "Save &as…", files.save_as, "Ctrl+Shift+S")
        self._add(menu, "Save all &in one file…", files.save_all)
        self._add(menu, "&Keep as a raw material", workspace.raw_material_wanted.emit)
        self._add(menu, "Rena&me…", window.scenarios.rename, "F2")
        self._add(menu, "&Close", lambda: files.close(workspace.document.page), "Ctrl+W")
        menu.addSeparator()
        self._add(menu, "Export &plot…", lambda: window.exports().ask_picture(), "Ctrl+E")
        self._add(menu, "Export &data…", lambda: window.exports().ask_data(), "Ctrl+Shift+E")
        self._add(menu, "R&eport…", workspace.report_wanted.emit, "Ctrl+P")
        menu.addSeparator()
        self._add(menu, "&Quit", window.close, "Ctrl+Q")

    def _fill_recent(self, menu: QMenu) -> None:
        menu.clear()
        for name in self._workspace.preferences.now.recent:
            action = menu.addAction(name.replace("&", "&&"))
            action.triggered.connect(lambda _=False, name=name: self._window.files.open(Path(name)))
        if menu.isEmpty():
            menu.addAction("None yet").setEnabled(False)

    def _edit(self, menu: QMenu) -> None:
        window, document = self._window, self._workspace.document
        self._add(menu, "&Undo", document.undo, Key.Undo)
        self._add(menu, "&Redo", document.redo, Key.Redo, "Ctrl+Y")
        menu.addSeparator()
        self._add(menu, "&Add a compound", window.focus_search, Key.Find)
        self._add(menu, "Enter a &test…", window.show_tests, "Ctrl+Shift+T")
        self._add(menu, "&Paste a recipe or table", lambda: window.opening().paste(), Key.Paste)
        menu.addSeparator()
        self._add(menu, "&Copy plot", lambda: window.exports().copy_picture(), "Ctrl+Shift+C")
        self._add(menu, "Copy &data", lambda: window.exports().copy_data(), "Ctrl+Shift+D")

    def _view(self, menu: QMenu) -> None:
        workspace, preferences = self._workspace, self._workspace.preferences
        for number, (name, label) in enumerate(STANDING.items(), start=1):
            self._add(menu, label, partial(workspace.tab_wanted.emit, name), f"Ctrl+{number}")
        menu.addSeparator()
        self._add(menu, "&Next scenario", partial(self._window.turn_page, 1), "Ctrl+PgDown")
        self._add(menu, "&Previous scenario", partial(self._window.turn_page, -1), "Ctrl+PgUp")
        menu.addSeparator()

        def set_unit(unit: str) -> None:
            preferences.set(unit=unit)
            workspace.document.set(unit=unit)

        def set_appearance(appearance: Appearance) -> None:
            preferences.set(appearance=appearance)
            apply_appearance(appearance)

        def set_decimal_mark(comma: bool | None) -> None:
            preferences.set(decimal_comma=comma)

        units = {unit: unit for unit in TEMPERATURE_UNITS}
        looks = {"system": "As the desktop", "light": "Light", "dark": "Dark"}
        marks = {None: "As the system", False: "Point: 12.5", True: "Comma: 12,5"}
        regions = {region: region.name for region in REGIONS}
        self._choices(menu, "&Region", regions, lambda: workspace.region, workspace.choose_region)
        self._choices(menu, "Temperature &unit", units, lambda: workspace.scenario.unit, set_unit)
        self._choices(menu, "&Appearance", looks, lambda: preferences.now.appearance, set_appearance)
        self._choices(
            menu, "&Decimal mark in exports", marks, lambda: preferences.now.decimal_comma, set_decimal_mark
        )

    def _tools(self, menu: QMenu) -> None:
        for name, label, key in _TOOLS:
            self._add(menu, label, partial(self._window.open_tool, name), key)
        menu.addSeparator()
        self._add(menu, "&My compounds…", self._window.show_my_compounds, "Ctrl+M")
        self._add(menu, "My &remembered lines…", self._window.show_remembered_lines)
        self._add(menu, "My kept &fits…", self._window.show_kept_fits)

    def _help(self, menu: QMenu) -> None:
        self._add(menu, "&Guide", self._window.show_guide, "F1")
        examples = menu.addMenu("&Examples")
        for path in example_files():
            self._add(examples, path.stem.partition(" ")[2], partial(self._window.files.open_example, path))
        for path in resource("examples").glob("*.pdf"):
            self._add(
                examples, "A safety data sheet", partial(self._workspace.example_wanted.emit, path.name)
            )
        self._add(menu, "&About Flashpoint", self._window.show_about)
