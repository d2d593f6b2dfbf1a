"""Entering a laboratory's result, and correcting or removing the earlier ones."""

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QComboBox, QDialogButtonBox, QFormLayout, QLineEdit, QWidget

from flashpoint_gui.assessment.verdict.words import test_record
from flashpoint_gui.base.errors import InputError
from flashpoint_gui.scenario.answers import with_test, without_test
from flashpoint_gui.scenario.evidence import is_recipe_of
from flashpoint_gui.scenario.lab_test import LabTest
from flashpoint_gui.scenario.product import Cup
from flashpoint_gui.ui.dialogs.dialog import Dialog
from flashpoint_gui.ui.dialogs.lab_test_draft import Draft
from flashpoint_gui.ui.widgets.fields import Choice, Label, Listing, button, check_box, configured
from flashpoint_gui.ui.workspace import Workspace

CLOSED_CUPS = (
    "ISO 2719 (Pensky-Martens)",
    "ISO 13736 (Abel)",
    "ISO 3679 (rapid equilibrium)",
    "ISO 1523 (equilibrium)",
    "ASTM D93 (Pensky-Martens)",
    "ASTM D56 (Tag)",
    "ASTM D3828 (small scale)",
    "Closed cup",
)
OPEN_CUPS = ("ISO 2592 (Cleveland)", "ASTM D92 (Cleveland)", "ASTM D1310 (Tag open cup)", "Open cup")
_READ_AS: dict[Cup, str] = {
    "closed": "✓ Read as a closed cup.",
    "open": "⚠ Read as an open cup. It cannot make the class milder.",
    "": "No cup is named. A milder class will need your confirmation.",
}
_SUSTAINED = {None: "Not tested", True: "Sustains combustion", False: "Does not sustain combustion"}
_ROWS_SHOWN = 4


class LabTestsDialog(Dialog):
    """It opens on a new test, or on ``test`` to correct it. Nothing changes until Save."""

    def __init__(self, workspace: Workspace, parent: QWidget, test: LabTest | None = None) -> None:
        super().__init__("Test result", parent, accept="Save")
        self._document, self._page = workspace.document, workspace.document.page
        self._scenario = workspace.scenario
        # By the test that each is made from, in the order of the list. None is the new test.
        self._drafts = {each: Draft.of(each, self._scenario.unit) for each in (None, *self._scenario.tests)}
        self._shown: LabTest | None = None
        self.value = _field("Flash point", "such as 66 or > 60")
        self.method = configured(
            QComboBox(), editable=True, insertPolicy=QComboBox.InsertPolicy.NoInsert, completer=None
        )
        self.method.setAccessibleName("Method")
        self.method.addItems([*CLOSED_CUPS, *OPEN_CUPS])
        self.method.insertSeparator(len(CLOSED_CUPS))
        self.method.setMaxVisibleItems(self.method.count())
        self.method.setCurrentIndex(-1)
        self.method.editTextChanged.connect(self._show_cup)
        self.cup = Label(colour="muted")
        self.pressure = _field("Pressure", "empty if already corrected")
        self.date = _field("Date", "YYYY-MM-DD")
        self.laboratory, self.report_number = _field("Laboratory"), _field("Report number")
        self.sustained = Choice("Sustained combustion", _SUSTAINED)
        self.of_this_recipe = check_box(
            "It is a test of the present recipe",
            lambda _: None,
            "A test of an earlier recipe only calibrates. Tick this if the liquid is the same.",
        )
        self.tests = Listing("The tests of this scenario", ("Test", "Recipe"))
        self.tests.itemSelectionChanged.connect(self._choose)
        self.remove = button("Remove this test", self._remove)
        self._lay_out()
        self._list_tests(test)

    def apply(self) -> None:
        self._drafts[self._shown] = self._typed()
        scenario = self._scenario
        for test in set(scenario.tests) - set(self._drafts):
            scenario = without_test(scenario, test)
        for old, draft in self._drafts.items():
            # An empty new test is refused, unless the user came for the other ones.
            if draft != Draft.of(old, scenario.unit) or not self._scenario.tests:
                scenario = with_test(scenario, self._checked(draft, old), instead_of=old)
        if self._page not in self._document.pages:
            raise InputError("The scenario of this test has been closed.")
        if self._document.page is not self._page:  # a file that was being read has come to the front
            self._document.show(self._page)
        self._document.set(tests=scenario.tests)

    def _checked(self, draft: Draft, old: LabTest | None) -> LabTest:
        """Return the draft as a test. If it is refused, show it, so that the user sees what is meant."""
        try:
            return draft.as_test(self._scenario, old)
        except InputError:
            self._list_tests(old)
            raise

    def _lay_out(self) -> None:
        form = QFormLayout()
        form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        form.addRow(f"&Flash point, {self._scenario.unit}", self.value)
        form.addRow("&Method", self.method)
        form.addRow("", self.cup)
        form.addRow("&Pressure, kPa", self.pressure)
        form.addRow("&Date", self.date)
        form.addRow("&Laboratory", self.laboratory)
        form.addRow("&Report number", self.report_number)
        form.addRow("&Sustained combustion", self.sustained)
        self.cup.setMinimumWidth(max(map(self.cup.fontMetrics().horizontalAdvance, _READ_AS.values())) + 4)
        self.body.addLayout(form)
        form.addRow("", self.of_this_recipe)
        self.tests.setFixedHeight((_ROWS_SHOWN + 1) * self.tests.verticalHeader().defaultSectionSize())
        self.body.addSpacing(6)
        self.body.addWidget(self.tests)
        self.buttons.addButton(self.remove, QDialogButtonBox.ButtonRole.ResetRole)
        self.tests.setVisible(bool(self._scenario.tests))
        self.remove.setVisible(bool(self._scenario.tests))
        self.of_this_recipe.setVisible(any(map(self._is_earlier, self._scenario.tests)))

    def _is_earlier(self, test: LabTest | None) -> bool:
        return test is not None and not is_recipe_of(self._scenario, test.recipe)

    def _list_tests(self, chosen: LabTest | None) -> None:
        rows = [
            (
                str(test_record(test, self._scenario.unit)) if test else "A new test",
                "earlier" if self._is_earlier(test) else "present",
            )
            for test in self._drafts
        ]
        with QSignalBlocker(self.tests):
            self.tests.show_rows(rows, [text for text, _ in rows])
            self.tests.selectRow(list(self._drafts).index(chosen))
        self._show_draft(chosen)

    def _choose(self) -> None:
        self._drafts[self._shown] = self._typed()
        self._show_draft(list(self._drafts)[max(0, self.tests.currentRow())])

    def _typed(self) -> Draft:
        return Draft(
            self.value.text().strip(),
            self.method.currentText().strip(),
            self.pressure.text().strip(),
            self.date.text().strip(),
            self.laboratory.text().strip(),
            self.report_number.text().strip(),
            self.sustained.value,
            self._is_earlier(self._shown) and self.of_this_recipe.isChecked(),
        )

    def _show_draft(self, test: LabTest | None) -> None:
        self._shown, draft = test, self._drafts[test]
        self.value.setText(draft.value)
        self.method.setEditText(draft.method)
        self.pressure.setText(draft.pressure)
        self.date.setText(draft.date)
        self.laboratory.setText(draft.laboratory)
        self.report_number.setText(draft.report_number)
        self.sustained.select(draft.sustains_combustion)
        self.of_this_recipe.setChecked(draft.moves_to_this_recipe or not self._is_earlier(test))
        self.of_this_recipe.setEnabled(self._is_earlier(test))
        self.remove.setEnabled(test is not None)
        self._show_cup()

    def _show_cup(self) -> None:
        cup = self._typed().cup(self._shown)
        self.cup.setText(_READ_AS[cup])
        self.cup.set_colour("warning" if cup == "open" else "muted")

    def _remove(self) -> None:
        del self._drafts[self._shown]
        self._list_tests(None)


def _field(what: str, placeholder: str = "") -> QLineEdit:
    return configured(QLineEdit(), accessibleName=what, placeholderText=placeholder)
