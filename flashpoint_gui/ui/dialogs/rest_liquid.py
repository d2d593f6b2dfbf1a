"""Naming the liquid that makes up the unlisted rest."""

from PySide6.QtWidgets import QWidget

from flashpoint_gui.base.errors import InputError
from flashpoint_gui.compounds.recognition import Recognition
from flashpoint_gui.scenario.edits import with_kept_pairs
from flashpoint_gui.scenario.line_edits import with_named_rest
from flashpoint_gui.ui.dialogs.dialog import Dialog
from flashpoint_gui.ui.widgets.compound_picker import CompoundPicker
from flashpoint_gui.ui.widgets.fields import Label
from flashpoint_gui.ui.workspace import Workspace


class RestLiquidDialog(Dialog):
    def __init__(self, workspace: Workspace, parent: QWidget) -> None:
        super().__init__("The rest", parent, accept=None)
        self._workspace, self._scenario = workspace, workspace.scenario
        self.picker = CompoundPicker(workspace, "Name or CAS number")
        self.picker.setMinimumWidth(self.fontMetrics().horizontalAdvance("0") * 55)
        self.picker.line_chosen.connect(self._choose)
        self.body.addWidget(Label("Which liquid makes up the part that is not listed?"))
        self.body.addWidget(self.picker)

    def _choose(self, _: str, found: Recognition) -> None:
        if self.attempt(lambda: self._name(found)):
            self.accept()

    def _name(self, found: Recognition) -> None:
        workspace = self._workspace
        if workspace.scenario != self._scenario:
            raise InputError("Another mixture is shown now. Close this dialog, and answer at its verdict.")
        named = with_kept_pairs(with_named_rest(self._scenario, found), workspace.kept_pairs())
        workspace.document.edit(lambda _: named)
