"""The worst case over a data sheet's ranges."""

from collections.abc import Sequence

from flashpoint_gui.assessment.assess import Assessment, assess
from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.drawing.plots.figure import Area, Dots, Figure, Mark, Text, box
from flashpoint_gui.files.result_tables import Sheet, worst_case_sheet
from flashpoint_gui.files.result_words import is_of_product
from flashpoint_gui.scenario import edits
from flashpoint_gui.scenario.assumptions import is_open
from flashpoint_gui.scenario.scenario import Scenario
from flashpoint_gui.studies.progress import Progress
from flashpoint_gui.ui.tabs.study_tab import StudyTab
from flashpoint_gui.ui.widgets.fields import button, row
from flashpoint_gui.ui.workspace import Workspace

_MOST_BARS = 10


class WorstCaseTab(StudyTab[Assessment]):
    name = "worst-case"

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.use = button("Open this blend as a scenario", self._use)
        self.clear = button("Clear the ranges", lambda: self.document.edit(edits.without_ranges))
        self.page.insertLayout(2, row(None, self.clear, self.use))

    @staticmethod
    def compute(scenario: Scenario, progress: Progress) -> Assessment:
        if not is_open(scenario):
            raise InputError("Type a range, such as 10-25, beside the amount of at least one ingredient.")
        return assess(scenario)

    @staticmethod
    def sheet(result: Assessment) -> Sheet:
        return worst_case_sheet(result)

    def words(self, result: Assessment) -> tuple[str, Sequence[Notice]]:
        if not is_of_product(result):
            return "The worst blend that the ranges allow.", ()
        return f"The worst case is {result.calculated_text}.", ()

    def figures(self, result: Assessment) -> list[Figure]:
        """Of a long recipe, the lines that take most part in the flash, and then the largest."""
        part = {share.key: share.of_flash for share in result.vapour_shares}
        lines = list(zip(result.blend.components, result.scenario.components, strict=True))
        if len(lines) > _MOST_BARS:
            lines.sort(key=lambda pair: (-round(part.get(pair[0].original.key, 0.0), 2), -pair[0].amount))
            del lines[_MOST_BARS:]
        ranges = [
            box(*entered.range, -k - 0.58, -k - 0.86) for k, (_, entered) in enumerate(lines) if entered.range
        ]
        marks: list[Mark] = [
            Area(ranges, opacity=0.35, label="Range"),
            Dots(
                [worst.amount for worst, _ in lines],
                [-k - 0.72 for k in range(len(lines))],
                "diamond",
                label="Worst case",
            ),
        ]
        for k, (worst, _) in enumerate(lines):
            marks.append(
                Text(
                    (worst.amount, -k - 0.55), f"{worst.original.name}, {worst.amount:.1f} %", (0.5, 1), "ink"
                )
            )
        return [
            Figure(
                f"Amount, {result.scenario.basis} %", "", (-1, 101), (-len(lines), 0.1), marks, kind="bars"
            )
        ]

    def show_choices(self, scenario: Scenario) -> None:
        self.clear.setEnabled(any(component.range for component in scenario.components))

    def _use(self) -> None:
        if self.result and not self.pending:
            blend = edits.changed(self.result.blend, title=f"{self.document.page.name}, worst case")
            self.document.open(blend, unsaved=True)
            self.workspace.tab_wanted.emit("curve")
