"""The review of a data sheet or recipe: each line beside what it became, and the means to correct it."""

from msgspec.structs import replace
from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QHeaderView, QStackedWidget, QVBoxLayout, QWidget

from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.compounds import choices
from flashpoint_gui.compounds.compound import Compound
from flashpoint_gui.compounds.custom import non_volatile
from flashpoint_gui.compounds.recognition import TIER_NAMES
from flashpoint_gui.drawing.theme import current_theme
from flashpoint_gui.files.result_tables import Sheet, lines_sheet
from flashpoint_gui.scenario import line_edits
from flashpoint_gui.scenario.answers import with_form
from flashpoint_gui.scenario.edits import changed
from flashpoint_gui.scenario.evidence import own_statement, stated_of_this_recipe
from flashpoint_gui.scenario.from_lines import listed_lines
from flashpoint_gui.scenario.limits import check_temperature
from flashpoint_gui.scenario.product import Form, Stated
from flashpoint_gui.scenario.scenario import Component, Scenario, Source
from flashpoint_gui.ui.tabs.purposes import PURPOSES
from flashpoint_gui.ui.tabs.study_tab import NoticeBox, Tab
from flashpoint_gui.ui.widgets.component_row import RangeField
from flashpoint_gui.ui.widgets.compound_picker import CompoundPicker
from flashpoint_gui.ui.widgets.empty_state import EmptyState
from flashpoint_gui.ui.widgets.fields import Choice, Label, Line, Listing, NumberField, button, row
from flashpoint_gui.ui.workspace import Workspace

_HEADER = ("Page", "As written", "CAS number", "Amount", "Taken as", "Recognised")
_BOUNDS = {"": "=", ">": "above", "<": "below"}
_FORMS: dict[Form, str] = {
    "": "not stated",
    "liquid": "liquid",
    "solid": "solid",
    "gas": "gas",
    "aerosol": "aerosol",
    "article": "article",
}


class LinesTab(Tab):
    name = "lines"

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._lines: list[tuple[Source, Component]] = []
        self.summary = Line(bold=True)
        self.source = Line(colour="muted")
        self.form = Choice(
            "Physical state", _FORMS, lambda form: self.document.edit(lambda s: with_form(s, form))
        )
        self.table = Listing("The lines of the data sheet", _HEADER, stretch=1)
        self.table.horizontalHeader().setSectionResizeMode(4, QHeaderView.ResizeMode.Stretch)
        self.table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 5)
        self.table.itemSelectionChanged.connect(self._show_chosen)
        # The table shrinks when the warnings above it arrive, which could hide the chosen line.
        self.table.verticalScrollBar().rangeChanged.connect(
            lambda: self.table.scrollTo(self.table.currentIndex())
        )
        self.doubts = NoticeBox(2)
        self.picker = CompoundPicker(workspace, "This line is: name or CAS number")
        self.picker.chosen.connect(self._identify)
        self.solid = button(
            "Non-volatile",
            self._mark_non_volatile,
            "It is a pigment, a resin or a salt, with no solvent in it.",
        )
        self.own = button(
            "From its data sheet…", self._enter_from_data_sheet, "Enter its flash point and boiling point."
        )
        self.amount = RangeField()
        self.amount.setAccessibleName("The amount of this line")
        self.amount.entered.connect(lambda: self.document.edit(self._with_typed_amount))
        self.confirm = button(
            "It is right", self._confirm, "The line was read correctly. This clears its doubts."
        )
        self.bound = Choice(
            "How the flash point is stated",
            _BOUNDS,
            lambda bound: self.document.edit(lambda s: _restated(s, bound=bound)),
        )
        self.stated, self._stated_how = (
            NumberField("The stated flash point", placeholder="none"),
            Label(colour="muted"),
        )
        self.stated.entered.connect(lambda: self.document.edit(self._with_typed_flash_point))
        self.keep = button(
            "Keep as a raw material",
            workspace.raw_material_wanted.emit,
            "Use this product as one ingredient of other mixtures.",
        )
        self.empty = EmptyState(
            PURPOSES[self.name].sentence,
            [
                ("Open a data sheet…", workspace.sheet_wanted.emit),
                ("Open an example", lambda: workspace.example_wanted.emit(PURPOSES[self.name].example)),
            ],
        )
        self._lay_out()
        self.document.changed.connect(self._refresh)
        self.document.replaced.connect(self.choose_next_open)

    @property
    def sheet(self) -> Sheet | None:
        return lines_sheet(self.workspace.scenario) if self._lines else None

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def choose_component(self, index: int) -> None:
        component = self.workspace.scenario.components[index]
        for place, (_, each) in enumerate(self._lines):
            if each == component:
                self.table.selectRow(place)
                self.picker.setFocus()
                return

    def choose_next_open(self) -> None:
        """Go to the first line that is unknown or in doubt."""
        if self._lines:
            self.table.selectRow(
                next((place for place, line in enumerate(self._lines) if _needs_a_look(*line)), 0)
            )

    def _lay_out(self) -> None:
        review = QWidget()
        layout = QVBoxLayout(review)
        layout.setContentsMargins(8, 6, 8, 6)
        layout.setSpacing(5)
        about = row(self.source, "Physical state", self.form)
        about.setStretch(0, 1)
        layout.addLayout(about)
        layout.addWidget(self.summary)
        layout.addWidget(self.table, 1)
        layout.addWidget(self.doubts)
        correction = row(self.amount, "%", self.picker, self.solid, self.own, self.confirm)
        correction.setStretch(2, 1)
        layout.addLayout(correction)
        layout.addLayout(
            row("Stated flash point", self.bound, self.stated, self._stated_how, None, self.keep)
        )
        self._stack = QStackedWidget()
        self._stack.addWidget(self.empty)
        self._stack.addWidget(review)
        whole = QVBoxLayout(self)
        whole.setContentsMargins(0, 0, 0, 0)
        whole.addWidget(self._stack)

    @property
    def _chosen(self) -> tuple[Source, Component]:
        return self._lines[max(0, min(self.table.currentRow(), len(self._lines) - 1))]

    def _refresh(self) -> None:
        if not self.isVisible():
            return
        scenario, was_empty = self.workspace.scenario, not self._lines
        self._lines = listed_lines(scenario)
        self._stack.setCurrentIndex(1 if self._lines or scenario.stated.lists_hazards else 0)
        for control in (self.amount, self.picker, self.solid, self.own, self.confirm):
            control.setEnabled(bool(self._lines))
        with QSignalBlocker(self.table):
            self.table.show_rows(
                [_cells(*line) for line in self._lines], [source.line.name for source, _ in self._lines]
            )
        for place, line in enumerate(self._lines):
            for column in range(len(_HEADER)) if _needs_a_look(*line) else ():
                if item := self.table.item(place, column):
                    item.setForeground(current_theme().colour("warning"))
        self.summary.setText(_summary(self._lines))
        self._show_stated(scenario)
        if was_empty:
            self.choose_next_open()
        self._show_chosen()

    def _show_stated(self, scenario: Scenario) -> None:
        stated = own_statement(scenario)
        source = _source(scenario.stated)
        if stated != scenario.stated:
            source = " · ".join(filter(None, ["The mixture has left the sheet's ranges", source]))
        self.source.setText(source)
        self.form.select(stated.form)
        self.bound.select(stated.bound)
        self.stated.show_kelvin(stated.flash_point, scenario.unit)
        about = [
            scenario.unit,
            stated.method or (stated.cup and f"{stated.cup} cup"),
            stated.page and f"page {stated.page}",
        ]
        self._stated_how.setText(", ".join(str(part)[:30] for part in about if part))

    def _show_chosen(self) -> None:
        if not self._lines:
            self.doubts.show_notices(self.workspace.scenario.remarks)
            self.amount.setText("")
            return
        source, _ = self._chosen
        of_line: list[Notice] = [*source.line.doubts, *source.notices]
        self.doubts.show_notices([*of_line, *self.workspace.scenario.remarks])
        self.confirm.setEnabled(bool(source.line.doubts))
        if not self.amount.isModified():
            self.amount.setText(source.line.amount_text.removesuffix(" %").replace(" to ", "–"))

    def _identify(self, compound: Compound) -> None:
        source, _ = self._chosen
        line = source.line
        if not self.document.edit(lambda s: line_edits.with_written_line(s, source.position, line, compound)):
            return
        try:
            choices.remember(line.name, line.cas, line.ec, compound)
            self.workspace.noted.emit(f"Your choice for “{line.name or line.cas}” is remembered.")
        except InputError as error:
            self.workspace.tell(f"Your choice holds here, but it will not be remembered. {error}")
        self.workspace.preload_catalogue()
        if any(_needs_a_look(*each) for each in self._lines):
            self.choose_next_open()

    def _mark_non_volatile(self) -> None:
        line = self._chosen[0].line
        self._identify(non_volatile(" ".join((line.name or line.cas).split())[:80]))

    def _enter_from_data_sheet(self) -> None:
        from flashpoint_gui.ui.dialogs.compound_editor import CompoundEditor

        line = self._chosen[0].line
        editor = CompoundEditor(None, self.workspace.scenario.unit, self)
        editor.name.setText(line.name or line.cas)
        editor.family.setFocus(Qt.FocusReason.OtherFocusReason)
        editor.saved.connect(lambda entry: self._identify(entry.compound))
        editor.open()

    def _confirm(self) -> None:
        source, _ = self._chosen
        self.document.edit(
            lambda s: line_edits.with_written_line(s, source.position, replace(source.line, doubts=()))
        )
        self.choose_next_open()

    def _with_typed_amount(self, scenario: Scenario) -> Scenario:
        source, _ = self._chosen
        is_rest = self.amount.says_rest
        low, high = (0.0, 100.0) if is_rest else self.amount.ends() or (0.0, 100.0)
        line = replace(source.line, low=low, high=high, rest=is_rest, doubts=())
        return line_edits.with_written_line(scenario, source.position, line)

    def _with_typed_flash_point(self, scenario: Scenario) -> Scenario:
        kelvin = self.stated.kelvin(scenario.unit)
        check_temperature(kelvin, "The stated flash point")
        if kelvin is None:
            return _restated(scenario, flash_point=None, no_flash_point=False, bound="", cup="", method="")
        return _restated(scenario, flash_point=kelvin, no_flash_point=False)


def _restated(scenario: Scenario, **fields: object) -> Scenario:
    """Correct the stated flash point of this recipe. The user has yet to accept the new value."""
    stated = changed(own_statement(scenario), accepted_for=None, **fields)
    return stated_of_this_recipe(changed(scenario, stated=stated))


def _source(stated: Stated) -> str:
    parts = (("Supplier", stated.supplier), ("Date", stated.date), ("Product", stated.product))
    return " · ".join(f"{label}: {text}" for label, text in parts if text)


def _needs_a_look(source: Source, component: Component) -> bool:
    doubted = any(notice.level == "warning" for notice in (*source.line.doubts, *source.notices))
    return doubted or component.original.role == "unknown"


def _cells(source: Source, component: Component) -> tuple[str, ...]:
    line = source.line
    taken_as = component.original.name
    if component.original.role == "unknown":
        taken_as = "?"
    elif component.grade_is_open:
        taken_as = f"one of {len(component.grades)} grades"
    name = line.name or line.cas
    written = f"⚠ {name}" if _needs_a_look(source, component) else name
    return (
        str(line.page or ""),
        written,
        line.cas or line.ec,
        line.amount_text,
        taken_as,
        TIER_NAMES[source.tier],
    )


def _summary(lines: list[tuple[Source, Component]]) -> str:
    if not lines:
        return "The data sheet lists no ingredient. Check that against its section 3."
    open_lines = sum(_needs_a_look(*line) for line in lines)
    if open_lines == 1:
        return "One line is unknown or in doubt. Choose it, and correct it below."
    if open_lines:
        return (
            f"{open_lines} of {len(lines)} lines are unknown or in doubt. Choose each, and correct it below."
        )
    return "Every line is recognised. Check that none is missing."
