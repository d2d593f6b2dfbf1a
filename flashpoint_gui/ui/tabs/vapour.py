"""When is the vapour in this tank flammable?"""

import math
from collections.abc import Sequence

import numpy as np

from flashpoint_gui.assessment.assess import Assessment
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.base.units import from_kelvin, to_kelvin
from flashpoint_gui.drawing.plots.figure import Figure, Point
from flashpoint_gui.drawing.plots.gas import vapour_figure
from flashpoint_gui.drawing.plots.inerting import inerting_figure
from flashpoint_gui.files.result_tables import Sheet, vapour_sheet
from flashpoint_gui.scenario.edits import changed
from flashpoint_gui.scenario.scenario import Scenario
from flashpoint_gui.studies.progress import Progress
from flashpoint_gui.studies.vapour import ROOM_TEMPERATURE, VapourStudy, vapour_study
from flashpoint_gui.ui.tabs.study_tab import StudyTab
from flashpoint_gui.ui.widgets.fields import Choice, Label, NumberField, row
from flashpoint_gui.ui.workspace import Workspace

_METHODS = {
    "conservative": "Conservative",
    "energy-balance": "Energy balance and flame temperature",
    "burgess-wheeler": "Modified Burgess-Wheeler",
}


class VapourTab(StudyTab[VapourStudy]):
    name, settle_time, plot_count = "vapour", 15, 2

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.temperature, self._unit = NumberField("The process temperature"), Label()
        self.temperature.entered.connect(
            lambda: self.document.edit(
                lambda s: changed(s, process_temperature=self.temperature.kelvin(s.unit))
            )
        )
        self.method = Choice(
            "Method for the limits", _METHODS, lambda method: self.document.set_studies(limit_method=method)
        )
        self.column.insertLayout(
            0, row("Process temperature", self.temperature, self._unit, None, "Limits by", self.method)
        )
        self.plot_row.setStretch(0, 3)
        self.plot_row.setStretch(1, 2)
        self.plots[0].hovered.connect(self._hover)

    @staticmethod
    def compute(scenario: Scenario, progress: Progress) -> VapourStudy:
        return vapour_study(scenario)

    @staticmethod
    def sheet(result: VapourStudy) -> Sheet:
        return vapour_sheet(result)

    def figures(self, result: VapourStudy) -> list[Figure]:
        return [vapour_figure(result), inerting_figure(result)]

    def words(self, result: VapourStudy) -> tuple[str, Sequence[Notice]]:
        return result.state.sentence, (result.figures_notice, *result.notices)

    def pin(self, result: VapourStudy, figure: Figure, answer: Assessment) -> tuple[Point, str] | None:
        state = result.state
        return (
            from_kelvin(state.temperature, result.scenario.unit),
            math.log10(max(100 * state.concentration, 1e-12)),
        ), ""

    def show_choices(self, scenario: Scenario) -> None:
        self.temperature.show_kelvin(scenario.process_temperature or ROOM_TEMPERATURE, scenario.unit)
        self._unit.setText(scenario.unit)
        self.method.select(scenario.studies.limit_method)

    def _hover(self, x: float, y: float) -> None:
        if shown := self.result:
            kelvin = to_kelvin(x, shown.scenario.unit)
            values = (
                100 * np.interp(kelvin, shown.temperature, line)
                for line in (shown.concentration, shown.lfl, shown.ufl)
            )
            lines = [
                f"{name} {value:.3g} vol %"
                for name, value in zip(("vapour", "lower limit", "upper limit"), values, strict=True)
                if np.isfinite(value)
            ]
            self.plots[0].readout.place((x, y), "\n".join([shown.scenario.degrees(kelvin), *lines]))
