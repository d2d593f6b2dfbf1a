"""Works the real window as a user does."""

import time

from PySide6.QtCore import QEvent, QPointF, Qt
from PySide6.QtWidgets import QApplication, QDialog

from flashpoint_gui.ui.window import MainWindow

Key, LEFT = Qt.Key, Qt.MouseButton.LeftButton


class Driver:
    def __init__(self, qtbot, path=None):
        self.qtbot, self.window, self.crashes = qtbot, MainWindow(path), []
        self.workspace, self.mixture, self.tabs = self.window.workspace, self.window.mixture, self.window.tabs
        self.workspace.jobs.crashed.connect(self.crashes.append)
        self.window.resize(1280, 700)
        self.window.show()
        self.settle()

    @property
    def scenario(self):
        return self.workspace.scenario

    @property
    def headline(self):
        self.settle()
        return self.window.answer.headline.text()

    @property
    def messages(self):
        self.settle()
        return " ".join(self.window.messages.messages)

    @property
    def dialog(self):
        self.settle()
        return [dialog for dialog in self.window.findChildren(QDialog) if dialog.isVisible()][-1]

    @property
    def state(self):
        self.settle()
        return self.window.answer.card.state.text()

    @property
    def questions(self):
        """The rows of buttons at the verdict."""
        self.settle()
        return [row for row in self.window.answer.card.rows if row.isVisible()]

    @property
    def warnings(self):
        self.settle()
        return [label.text() for label in self.window.answer.card.warnings if label.text()]

    def answer_button(self, label):
        (button,) = (
            button
            for row in self.questions
            for button, answer in zip(row.buttons, row.prompt.answers, strict=False)
            if answer.label == label
        )
        return button

    def answer(self, label):
        self.click(self.answer_button(label))

    def enter_test(self, value, method=""):
        self.click(self.window.answer.card.enter_test)
        dialog = self.dialog
        dialog.method.setEditText(method)
        self.type(dialog.value, value)
        self.settle()

    def settle(self):
        deadline = time.monotonic() + 120
        QApplication.processEvents()
        while self.workspace.jobs.busy or getattr(self.tabs.current(), "pending", False):
            assert time.monotonic() < deadline, "the window never came to rest"
            time.sleep(0.002)
            QApplication.processEvents()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)

    def close(self):
        if self.window.isVisible():
            self.window.close()
        self.window.deleteLater()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)

    def menu(self, label):
        self.window.menus.actions[label].trigger()
        self.settle()

    def tab(self, name):
        tab = self.tabs.open(name)
        self.settle()
        return tab

    def open(self, scenario):
        self.workspace.document.open(scenario)
        self.settle()

    def type(self, field, text, *, enter=True):
        field.selectAll()
        self.qtbot.keyClick(field, Key.Key_Delete)
        self.qtbot.keyClicks(field, text)
        if enter:
            self.qtbot.keyClick(field, Key.Key_Return)

    def add(self, *names):
        for name in names:
            self.type(self.mixture.picker, name)
        self.settle()

    def click(self, button):
        assert button.isEnabled()
        button.click()
        self.settle()

    def choose(self, choice, value):
        choice.select(value)
        assert choice.value == value
        choice.activated.emit(choice.currentIndex())
        self.settle()

    def pixel(self, plot, x, y):
        return plot.mapFromScene(plot.view.mapViewToScene(QPointF(x, y)))

    def drag(self, plot, *points):
        self.qtbot.mousePress(plot.viewport(), LEFT, pos=self.pixel(plot, *points[0]))
        for point in points[1:]:
            self.qtbot.mouseMove(plot.viewport(), self.pixel(plot, *point))
        self.qtbot.mouseRelease(plot.viewport(), LEFT, pos=self.pixel(plot, *points[-1]))
        self.settle()

    def paste(self, text):
        QApplication.clipboard().setText(text)
        self.menu("Paste a recipe or table")
