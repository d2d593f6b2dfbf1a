"""The main window: it puts the parts together and routes between them."""

from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QByteArray, QEvent, QMargins, QSize, Qt, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QIcon
from PySide6.QtWidgets import QMainWindow, QSplitter, QVBoxLayout, QWidget

from flashpoint_gui.base.paths import resource
from flashpoint_gui.drawing.theme import apply_appearance
from flashpoint_gui.files.scenario_file import SUFFIX
from flashpoint_gui.scenario.lab_test import LabTest
from flashpoint_gui.ui.menus import Menus
from flashpoint_gui.ui.scenario_files import ScenarioFiles
from flashpoint_gui.ui.tabs.tab_set import TabSet
from flashpoint_gui.ui.widgets.answer import AnswerPanel
from flashpoint_gui.ui.widgets.fields import configured
from flashpoint_gui.ui.widgets.message_bar import MessageBar
from flashpoint_gui.ui.widgets.mixture_panel import MixturePanel
from flashpoint_gui.ui.widgets.scenario_bar import ScenarioBar
from flashpoint_gui.ui.workspace import Workspace

if TYPE_CHECKING:
    from flashpoint_gui.ui.exports import Exports
    from flashpoint_gui.ui.opening import Opening
    from flashpoint_gui.ui.table_import import TableImport

_NEWS_TIME = 10_000  # ms
_PRELOAD_AFTER = 400  # ms; the library is read once the first curve is on screen


class MainWindow(QMainWindow):
    """Dialogs, readers and exports are imported when they are first used, to keep the start quick."""

    def __init__(self, path: Path | None = None) -> None:
        super().__init__()
        self.workspace = workspace = Workspace(self)
        if workspace.preferences.now.appearance != "system":
            apply_appearance(workspace.preferences.now.appearance)
        self.messages = MessageBar()
        self.scenarios = ScenarioBar(workspace.document)
        self.mixture = MixturePanel(workspace)
        self.answer = AnswerPanel(workspace)
        self.tabs = TabSet(workspace)
        self.files = ScenarioFiles(workspace, self)
        self.menus = Menus(self)
        self._refusal = ""
        self._guide: QWidget | None = None
        self._lay_out()
        self._connect()

        for message in workspace.take_early_messages():
            self.messages.add(message)
        self._start(path)
        self.mixture.picker.setFocus()
        QTimer.singleShot(_PRELOAD_AFTER, self, workspace.preload_catalogue)

    def exports(self) -> "Exports":
        from flashpoint_gui.ui.exports import Exports

        return Exports(self.workspace, self.tabs)

    def tables(self) -> "TableImport":
        from flashpoint_gui.ui.table_import import TableImport

        return TableImport(self.workspace, self.tabs)

    def opening(self) -> "Opening":
        from flashpoint_gui.ui.opening import Opening

        return Opening(self.workspace, self.tabs, self.files)

    def start_new(self) -> None:
        self.files.new()
        self.focus_search()

    def focus_search(self) -> None:
        self.mixture.picker.setFocus(Qt.FocusReason.ShortcutFocusReason)

    def open_tool(self, name: str) -> None:
        self.tabs.open(name).setFocus()

    def turn_page(self, step: int) -> None:
        self.workspace.commit_typing()
        document = self.workspace.document
        document.show(document.pages[(document.pages.index(document.page) + step) % len(document.pages)])

    def show_guide(self) -> None:
        from flashpoint_gui.ui.dialogs.help import Guide

        self._guide = self._guide or Guide(self)
        self._guide.show()
        self._guide.raise_()

    def show_about(self) -> None:
        from flashpoint_gui.ui.dialogs.help import AboutDialog

        AboutDialog(self.workspace, self).open()

    def show_tests(self, test: LabTest | None = None) -> None:
        from flashpoint_gui.ui.dialogs.lab_tests import LabTestsDialog

        self.workspace.commit_typing()
        if self.workspace.scenario.components:
            LabTestsDialog(self.workspace, self, test).open()
        else:
            self.workspace.tell("A test belongs to a recipe. Add the ingredients first.")

    def show_my_compounds(self) -> None:
        from flashpoint_gui.ui.dialogs.my_compounds import MyCompoundsDialog

        MyCompoundsDialog(self.workspace, self).open()

    def show_remembered_lines(self) -> None:
        from flashpoint_gui.ui.dialogs.remembered_lines import RememberedLinesDialog

        RememberedLinesDialog(self.workspace, self).open()

    def show_kept_fits(self) -> None:
        from flashpoint_gui.ui.dialogs.kept_fits import KeptFitsDialog

        KeptFitsDialog(self.workspace, self).open()

    def keep_raw_material(self) -> None:
        from flashpoint_gui.ui.raw_materials import keep_raw_material

        keep_raw_material(self.workspace, self)

    def report_crash(self, error: BaseException) -> None:
        from flashpoint_gui.ui.crashes import report_crash

        report_crash(error, self)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        paths = [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]
        # Later, because a question now would freeze the file manager.
        QTimer.singleShot(0, self, lambda: self.opening().open_all(paths))

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and hasattr(self, "menus"):
            self.menus.draw_icons()

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.workspace.jobs.is_closed and not self.files.end():
            event.ignore()
            return
        self.workspace.preferences.set(geometry=bytes(self.saveGeometry().toBase64().data()).decode())

    def _start(self, path: Path | None) -> None:
        self.files.start(with_example=path is None)
        if path is None:
            return
        if path.suffix.lower() != SUFFIX:
            QTimer.singleShot(0, self, lambda: self.opening().open(path))
        elif not self.files.open(path):
            self.files.start(with_example=True)

    def _connect(self) -> None:
        workspace = self.workspace
        workspace.told.connect(self._tell)
        workspace.noted.connect(lambda news: self.statusBar().showMessage(news, _NEWS_TIME))
        workspace.report_wanted.connect(lambda: self.exports().preview_report())
        workspace.data_export_wanted.connect(lambda: self.exports().ask_data())
        workspace.table_wanted.connect(self._take_table)
        workspace.sheet_wanted.connect(lambda: self.opening().ask_for_data_sheet())
        workspace.folder_wanted.connect(lambda: self.opening().ask_for_folder())
        workspace.example_wanted.connect(lambda name: self.opening().open_example(name))
        workspace.line_wanted.connect(lambda index: self.tabs.open("lines").choose_component(index))
        workspace.test_wanted.connect(self.show_tests)
        workspace.duplicate_wanted.connect(self.files.duplicate)
        workspace.raw_material_wanted.connect(self.keep_raw_material)
        workspace.jobs.crashed.connect(self.report_crash)
        workspace.document.changed.connect(self._refresh)
        workspace.document.refused.connect(self._refuse)
        self.scenarios.new.clicked.connect(self.start_new)
        self.scenarios.duplicate.clicked.connect(self.files.duplicate)
        self.scenarios.close_wanted.connect(self.files.close)
        self.scenarios.tabs.tabBarClicked.connect(workspace.commit_typing)

    def _take_table(self, how: str) -> None:
        if how == "paste":
            self.opening().paste()
        else:
            self.tables().ask_and_open()

    def _lay_out(self) -> None:
        right, centre, splitter = QWidget(), QWidget(), QSplitter(childrenCollapsible=False)
        column = configured(QVBoxLayout(right), spacing=2)
        column.setContentsMargins(0, 4, 8, 0)
        column.addWidget(self.answer)
        column.addWidget(self.tabs, 1)
        splitter.addWidget(self.mixture)
        splitter.addWidget(right)
        splitter.setStretchFactor(1, 1)
        splitter.setSizes([500, 780])
        whole = configured(QVBoxLayout(centre), spacing=0)
        whole.setContentsMargins(0, 0, 0, 0)
        whole.addWidget(self.scenarios)
        whole.addWidget(splitter, 1)
        whole.addWidget(self.messages)
        self.setCentralWidget(centre)
        self.statusBar().setSizeGripEnabled(False)
        self.setWindowIcon(QIcon(str(resource("icon.png"))))
        self.setAcceptDrops(True)
        self.setMinimumSize(960, 560)
        if not self.restoreGeometry(QByteArray.fromBase64(self.workspace.preferences.now.geometry.encode())):
            available = self.screen().availableSize().shrunkBy(QMargins(0, 32, 0, 0))
            self.resize(available.boundedTo(QSize(1400, 860)))

    def _refresh(self) -> None:
        page = self.workspace.document.page
        self.setWindowTitle(f"{page.name.replace('[*]', '')}[*] – Flashpoint")
        if self.isWindowModified() != page.modified:  # Qt would send the title anew at every move
            self.setWindowModified(page.modified)
        self.menus.actions["Undo"].setEnabled(bool(page.undo))
        self.menus.actions["Redo"].setEnabled(bool(page.redo))
        if self._refusal:  # the user has moved on
            self.messages.drop(self._refusal)
            self._refusal = ""

    def _tell(self, message: str) -> None:
        self.statusBar().clearMessage()
        self.messages.add(message)

    def _refuse(self, message: str) -> None:
        self._refusal = message
