"""Reach a target: the least to add, or the most that is tolerated."""

from collections.abc import Sequence

import numpy as np
from msgspec.structs import replace

from flashpoint_gui.base.notices import Notice
from flashpoint_gui.base.units import from_kelvin, to_kelvin
from flashpoint_gui.drawing.plots.blends import flash_point_figure, line_readout
from flashpoint_gui.drawing.plots.figure import Dots, Figure, Text, level, padded
from flashpoint_gui.files.result_tables import Sheet, dilution_sheet
from flashpoint_gui.scenario.edits import changed, with_studies
from flashpoint_gui.scenario.scenario import Scenario
from flashpoint_gui.studies.dilution import Dilution, dilution, plainest_for_dilution
from flashpoint_gui.studies.progress import Progress
from flashpoint_gui.studies.targets import CLASS_TARGETS, class_target_at
from flashpoint_gui.ui.tabs.study_tab import StudyTab
from flashpoint_gui.ui.widgets.compound_picker import CompoundPicker
from flashpoint_gui.ui.widgets.fields import Choice, Label, NumberField, button, row
from flashpoint_gui.ui.workspace import Workspace


class TargetTab(StudyTab[Dilution]):
    name = "target"

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.goal = Choice(
            "Question",
            {"least": "Least needed of", "most": "Most tolerated of"},
            lambda goal: self._set(goal=goal),
        )
        self.additive = CompoundPicker(workspace, "Compound to add, such as water")
        self.additive.chosen.connect(lambda compound: self._set(additive=compound))
        self.temperature, self._unit = NumberField("The target"), Label()
        self.temperature.entered.connect(self._type_target)
        self.classes = Choice(
            "Class to reach",
            {None: "(own value)", **CLASS_TARGETS},
            lambda kelvin: kelvin and self._set(temperature=kelvin),
        )
        self.use = button("Use this blend", lambda: self._use(safe=False))
        self.use_safe = button("Use the safe-side blend", lambda: self._use(safe=True))
        question = row(
            self.goal, self.additive, "for a flash point above", self.temperature, self._unit, self.classes
        )
        question.setStretch(1, 1)
        self.column.insertLayout(0, question)
        self.page.insertLayout(2, row(None, self.use, self.use_safe))
        self.notice_box.set_lines(2)
        self.plots[0].hovered.connect(self._hover)
        self.setFocusProxy(self.additive)

    @staticmethod
    def compute(scenario: Scenario, progress: Progress) -> Dilution:
        return dilution(scenario, progress)

    @staticmethod
    def sheet(result: Dilution) -> Sheet:
        return dilution_sheet(result)

    def simplified(self, scenario: Scenario) -> Scenario:
        return plainest_for_dilution(scenario)

    def words(self, result: Dilution) -> tuple[str, Sequence[Notice]]:
        return result.summary, result.notices

    def figures(self, result: Dilution) -> list[Figure]:
        scenario, p = result.scenario, result.prediction
        target, label = (
            scenario.studies.target.temperature,
            f"Added {scenario.compounds[result.index].name}, {scenario.basis} % of the final mixture",
        )
        figure, shown = (
            flash_point_figure(scenario, result.added, p, label, "Flash point", [np.array([target])]),
            from_kelvin(target, scenario.unit),
        )
        figure.marks.append(level(shown, "ink", label=f"Target, {scenario.degrees(target)}"))
        for amount, name, is_hollow, anchor in (
            (result.answer, "Predicted", False, (1.1, 1.2)),
            (result.safe_answer, "Safe side", True, (-0.1, -0.2)),
        ):
            if amount and amount < 100:
                figure.marks += [
                    Dots([amount], [shown], hollow=is_hollow, label=name),
                    Text((amount, shown), f"{amount:g} %", anchor, "ink", True, True),
                ]
        if result.answer and result.answer < 10:  # a trace would vanish on a scale of 100 %
            end = 3 * max(result.answer, result.safe_answer or 0)
            near = from_kelvin(p.where_ok(np.array([p.low, p.high]))[:, result.added <= end], scenario.unit)
            figure.x_range, figure.y_range = (0, min(end, 100)), padded(near, [shown])
        return [figure]

    def show_choices(self, scenario: Scenario) -> None:
        target = scenario.studies.target
        self.goal.select(target.goal)
        self.additive.show_chosen(target.additive)
        self.temperature.show_kelvin(target.temperature, scenario.unit)
        self._unit.setText(scenario.unit)
        self.classes.select(class_target_at(target.temperature))

    def show_result(self, result: Dilution) -> None:
        super().show_result(result)
        self.use.setEnabled(bool(result.answer))
        self.use_safe.setEnabled(bool(result.safe_answer))

    def _set(self, **fields: object) -> bool:
        return self.document.edit(lambda s: with_studies(s, target=changed(s.studies.target, **fields)))

    def _type_target(self) -> None:
        self.document.edit(
            lambda s: with_studies(
                s, target=changed(s.studies.target, temperature=to_kelvin(self.temperature.number(), s.unit))
            )
        )

    def _use(self, *, safe: bool) -> None:
        if (
            (shown := self.result)
            and not self.pending
            and (amount := shown.safe_answer if safe else shown.answer)
        ):
            self.document.edit(lambda s: replace(s, components=shown.mixture_at(amount).components))

    def _hover(self, x: float, _: float) -> None:
        plot = self.plots[0]
        if self.result and plot.figure:
            plot.readout.place(
                *line_readout(
                    plot.figure, self.result.scenario, self.result.added, self.result.prediction, x, "% added"
                )
            )
