"""The tabs. Each is built when it is first shown; those of the tools can be closed again."""

from typing import Any

from PySide6.QtWidgets import QTabBar, QTabWidget, QVBoxLayout, QWidget

from flashpoint_gui.ui.tabs.study_tab import Tab
from flashpoint_gui.ui.widgets.fields import configured
from flashpoint_gui.ui.widgets.icon_button import IconButton
from flashpoint_gui.ui.workspace import Workspace

STANDING = {
    "curve": "Curve",
    "details": "Details",
    "rules": "Rules",
    "ternary": "Ternary",
    "vapour": "Vapour",
    "measurements": "Measurements",
    "ignition": "Ignition",
}
TOOLS = {
    "lines": "Data sheet",
    "compare": "Compare",
    "substitute": "Make safer",
    "target": "Target",
    "worst-case": "Worst case",
    "evaporation": "Evaporation",
    "batch": "Batch",
}


def _tab_class(name: str) -> type[Tab]:
    """The start loads only the curve. All other tabs are loaded together, when the first is wanted."""
    from flashpoint_gui.ui.tabs.curve import CurveTab

    if name == CurveTab.name:
        return CurveTab
    from flashpoint_gui.ui.tabs.later_tabs import LATER_TABS

    return LATER_TABS[name]


class TabSet(QTabWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.tabBar().setAccessibleName("Views of the result")
        self._workspace = workspace
        self._frames: dict[str, QWidget] = {}
        self._built: dict[str, Tab] = {}
        for name in STANDING:
            self._add(name)
        self.tab("curve")
        self.currentChanged.connect(lambda _: self.current())
        workspace.tab_wanted.connect(self.open)
        workspace.document.replaced.connect(self._show_saved_studies)

    def current(self) -> Tab:
        tab: Tab = self.tab(self.currentWidget().objectName())
        return tab

    def open(self, name: str) -> Any:
        self.setCurrentWidget(self._add(name))
        return self.tab(name)

    def tab(self, name: str) -> Any:
        if name not in self._built:
            self._built[name] = _tab_class(name)(self._workspace)
            layout = QVBoxLayout(self._frames[name])
            layout.setContentsMargins(0, 0, 0, 0)
            layout.addWidget(self._built[name])
        return self._built[name]

    def _add(self, name: str) -> QWidget:
        if name not in self._frames:
            self._frames[name] = configured(QWidget(), objectName=name)
        frame = self._frames[name]
        if self.indexOf(frame) < 0:
            index = self.addTab(frame, (STANDING | TOOLS)[name])
            if name in TOOLS:
                close = IconButton("remove", f"Close {TOOLS[name]}")
                close.setFixedSize(16, 16)
                close.clicked.connect(lambda: self.removeTab(self.indexOf(frame)))
                self.tabBar().setTabButton(index, QTabBar.ButtonPosition.RightSide, close)
        return frame

    def _show_saved_studies(self) -> None:
        scenario = self._workspace.scenario
        if scenario.studies.target.additive:
            self._add("target")
        if scenario.stated.lists_hazards or any(component.sources for component in scenario.components):
            self._add("lines")
