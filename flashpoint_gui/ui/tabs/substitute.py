"""Make safer: the changes of recipe that lift the mixture past a flash point."""

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np
from msgspec.structs import replace
from PySide6.QtCore import Qt
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import QSplitter

from flashpoint_gui.base.notices import Notice
from flashpoint_gui.base.units import to_kelvin
from flashpoint_gui.compounds.compound import Compound
from flashpoint_gui.compounds.solvents import all_solvents
from flashpoint_gui.drawing.plots.candidates import candidate_points, candidates_figure
from flashpoint_gui.drawing.plots.figure import Figure
from flashpoint_gui.files.result_tables import Sheet
from flashpoint_gui.files.substitution_results import substitution_sheet
from flashpoint_gui.scenario.edits import changed, with_studies
from flashpoint_gui.scenario.scenario import Scenario, Studies
from flashpoint_gui.studies.progress import Progress
from flashpoint_gui.studies.substitution.candidates import Candidate
from flashpoint_gui.studies.substitution.search import Substitution, substitution
from flashpoint_gui.studies.targets import CLASS_TARGETS, class_target_at
from flashpoint_gui.ui.dialogs.solvent_choice import SolventChoiceDialog
from flashpoint_gui.ui.tabs.study_tab import StudyTab
from flashpoint_gui.ui.widgets.fields import Choice, Label, Listing, NumberField, button, row
from flashpoint_gui.ui.widgets.job_bar import JobBar
from flashpoint_gui.ui.workspace import Workspace

_NEAR = 0.05  # of the plot's width and height; a click so near to a point picks it
_COLUMNS = ["", "Change", "Flash point", "Hansen", "Evaporation", "Miscible"]
_COLUMN_TIPS = {
    0: "A star marks a best trade-off: no other recipe is both more alike and higher in its flash point.",
    3: "The Hansen distance from the original, in MPa^0.5. Below about 2, it dissolves much the same.",
    4: "The relative evaporation rate. Butyl acetate is 1, and the original is in brackets.",
    5: "Whether what is added mixes with water.",
}


class SubstituteTab(StudyTab[Substitution]):
    name = "substitute"
    settle_time = 200

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.classes = Choice(
            "Class to reach",
            {None: "the next class", 0.0: "(own value)", **CLASS_TARGETS},
            self._choose_class,
        )
        self.temperature, self._unit = NumberField("The target", digits=4), Label()
        self.temperature.entered.connect(self._type_target)
        self.replaced = Choice("Ingredient to replace", on_choose=lambda keys: self._set(replaced=keys))
        self.replaced.setToolTip("Lock a line of the mixture to make it stay.")
        self.solvents = button("Solvents…", self._choose_solvents, "Exclude some, or search only your stock.")
        question = row(
            "Reach",
            self.classes,
            self.temperature,
            self._unit,
            "  Replace",
            self.replaced.keep_narrow(8),
            self.solvents,
        )
        question.setStretch(5, 1)
        self.column.insertLayout(0, question)

        self.table = Listing("Candidates", _COLUMNS, stretch=1)
        self.table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 5)
        for column, tip in _COLUMN_TIPS.items():
            if heading := self.table.horizontalHeaderItem(column):
                heading.setToolTip(tip)
        self.table.cellClicked.connect(self._open)
        self.table.cellActivated.connect(self._open)
        splitter = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        splitter.addWidget(self.plots[0])
        splitter.addWidget(self.table)
        splitter.setSizes([200, 200])
        self.plot_row.addWidget(splitter)
        self.plots[0].setAccessibleName("Flash point against unlikeness")
        self.plots[0].picked.connect(self._pick)
        self.plots[0].hovered.connect(self._hover)
        self.notice_box.set_lines(2)
        self.job_bar = JobBar(workspace, self.name)
        self.job_bar.stop.clicked.connect(self._stop)
        self.column.addWidget(self.job_bar)
        self.setFocusProxy(self.classes)

    @staticmethod
    def sheet(result: Substitution) -> Sheet:
        return substitution_sheet(result)

    def inputs(self, scenario: Scenario) -> object:
        return replace(scenario, title="", studies=Studies(safer=scenario.studies.safer)), self._offered()

    def job(self, scenario: Scenario) -> Callable[[Progress], Substitution]:
        return partial(substitution, scenario, self._offered())

    def submit(self, scenario: Scenario) -> None:
        """Single solvents show at once, while the pairs are searched."""

        def go_on(first: Substitution) -> None:
            self.take(first, final=False)
            self.summary.setText("These are single solvents. The pairs are being searched…")
            self.job_bar.run(self.job(scenario), self.take, self.refuse)

        self.job_bar.hide()
        quick = partial(substitution, scenario, self._offered(), quick=True)
        self.workspace.jobs.submit(self.name, quick, go_on, self.refuse)

    def figures(self, result: Substitution) -> list[Figure]:
        return [candidates_figure(result)]

    def words(self, result: Substitution) -> tuple[str, Sequence[Notice]]:
        return result.summary, result.notices

    def show_choices(self, scenario: Scenario) -> None:
        wanted = scenario.studies.safer
        self.classes.select(wanted.temperature and (class_target_at(wanted.temperature) or 0.0))
        if wanted.temperature:
            self.temperature.show_kelvin(wanted.temperature, scenario.unit)
        self._unit.setText(scenario.unit)
        liquids = {(line.key,): line.name for line in scenario.compounds if line.is_volatile or line.parts}
        self.replaced.set_options({(): "what flashes", **liquids})
        self.replaced.select(wanted.replaced if wanted.replaced in liquids else ())

    def show_result(self, result: Substitution) -> None:
        super().show_result(result)
        self.temperature.show_kelvin(result.target, result.original.scenario.unit)
        if heading := self.table.horizontalHeaderItem(4):
            heading.setText(f"Evap. ({result.original_evaporation:.2g})")
        # What all of them replace stands once, in the heading, to leave room for the solvents.
        replaced = {each.replaced for each in result.candidates} - {""}
        shared = replaced.pop() if len(replaced) == 1 else ""
        if heading := self.table.horizontalHeaderItem(1):
            heading.setText(f"Change for {shared}" if shared else "Change")
        rows = [_cells(place, each, shared) for place, each in enumerate(result.candidates, start=1)]
        self.table.show_rows(rows, [_tip(each) for each in result.candidates], numbers_from=2)

    def hideEvent(self, event: QHideEvent) -> None:
        super().hideEvent(event)
        self.job_bar.hide()

    def _offered(self) -> list[Compound]:
        settings, own = self.workspace.preferences.now, self.workspace.catalogue().own_compounds
        return [
            compound
            for compound, concern in all_solvents(own)
            if settings.offers(compound.key, bool(concern))
        ]

    def _set(self, **fields: object) -> None:
        self.document.edit(lambda s: with_studies(s, safer=changed(s.studies.safer, **fields)))

    def _choose_class(self, kelvin: float | None) -> None:
        if kelvin == 0.0:
            self.temperature.setFocus()
        else:
            self._set(temperature=kelvin)

    def _type_target(self) -> None:
        def with_target(scenario: Scenario) -> Scenario:
            kelvin = to_kelvin(self.temperature.number(), scenario.unit)
            return with_studies(scenario, safer=changed(scenario.studies.safer, temperature=kelvin))

        self.document.edit(with_target)

    def _choose_solvents(self) -> None:
        dialog = SolventChoiceDialog(self.workspace, self)
        dialog.accepted.connect(self.refresh)
        dialog.open()

    def _stop(self) -> None:
        if self.result:
            self.take(self.result)
            self.summary.setText("The search was cancelled. These are single solvents only.")

    def _open(self, place: int) -> None:
        """The comparison then shows the new scenario beside the original."""
        if self.isVisible() and self.result and place < len(self.result.candidates):
            scenario = self.result.candidates[place].result.scenario
            self.workspace.tab_wanted.emit("compare")
            self.document.open(scenario, unsaved=True)

    def _nearest(self, x: float, y: float) -> int | None:
        figure = self.plots[0].figure
        if not (self.result and self.result.candidates and figure):
            return None
        size = np.ptp([figure.x_range, figure.y_range], axis=1)
        distances = np.hypot(*((np.array(candidate_points(self.result)) - (x, y)) / size).T)
        return int(distances.argmin()) if distances.min() < _NEAR else None

    def _pick(self, x: float, y: float) -> None:
        if (place := self._nearest(x, y)) is not None:
            self._open(place)

    def _hover(self, x: float, y: float) -> None:
        if (place := self._nearest(x, y)) is not None:
            self.table.selectRow(place)


def _cells(place: int, candidate: Candidate, in_heading: str) -> list[str]:
    return [
        f"{place} ★" if candidate.is_best_trade_off else str(place),
        candidate.amounts if in_heading else candidate.change,
        candidate.result.calculated_text,
        "not known" if candidate.hansen_distance is None else f"{candidate.hansen_distance:.1f}",
        f"{candidate.relative_evaporation:.2g}",
        candidate.mixes_with_water,
    ]


def _tip(candidate: Candidate) -> str:
    result = candidate.result
    lines = [candidate.change, f"{result.range_text}; {result.headline.summary}"]
    return "\n".join([*lines, *(notice.text for notice in candidate.own_notices), "Click to open it."])
