"""The results of a batch as a table that can be sorted."""

import math
from typing import Any

from PySide6.QtCore import QAbstractTableModel, Qt

from flashpoint_gui.base.units import TemperatureUnit, rounded_degrees, to_kelvin
from flashpoint_gui.drawing.theme import current_theme
from flashpoint_gui.files.result_tables import Sheet
from flashpoint_gui.notices.verdict_phrases import STATE_NAMES
from flashpoint_gui.rules.for_labels import CLP
from flashpoint_gui.rules.regimes import REGIMES
from flashpoint_gui.rules.region import region_named
from flashpoint_gui.studies.batch import Batch
from flashpoint_gui.studies.outcomes import Outcome
from flashpoint_gui.ui.tabs.readings_model import ROOT, AnyIndex
from flashpoint_gui.ui.widgets.fields import tooltip

# The result columns that are shown, in this order, with their titles. The export has them all.
_TITLES = {
    "verdict": "Verdict",
    "verdict_ghs": "Category",
    "verdict_flash_point_C": "Flash point",
    "chance_of_other_class": "Chance of another class",
    "supplier_check": "Stated value is",
    "stated_C": "Stated",
    "predicted_C": "Calculated",
    "likely_C": "Likely",
    "interval_low_C": "Range from",
    "interval_high_C": "Range to",
    "test_required": "CLP requires a test",
    **{regime.id: regime.name for regime in REGIMES},
    "status": "Status",
    "fire_point_C": "Fire point",
}
_CALCULATED = ("predicted_C", "likely_C", "interval_low_C", "interval_high_C", "fire_point_C")
Role = Qt.ItemDataRole


class BatchModel(QAbstractTableModel):
    """The results come right after the first column, so that they are in view beside a wide table."""

    def __init__(self, batch: Batch, sheet: Sheet, unit: TemperatureUnit) -> None:
        super().__init__()
        self._batch, self._sheet, self._unit = batch, sheet, unit
        self.order = list(range(len(sheet.rows)))
        inputs = list(range(sheet.results_from))
        results = {name: column for column, name in enumerate(sheet.header) if column >= sheet.results_from}
        shown = [results[name] for name in _TITLES if name in results]
        if not region_named(batch.settings.region).follows_clp and CLP not in batch.regimes:
            shown.remove(results["test_required"])
        self._names = {column: name for name, column in results.items()}
        self._columns = [*inputs[:1], *shown, *inputs[1:], results["notices"]]
        self._temperatures = {column for name, column in results.items() if name.endswith("_C")}
        self._titles = list(sheet.header)
        for name, column in results.items():
            title = _TITLES.get(name, name.capitalize())
            self._titles[column] = f"{title}, {unit}" if column in self._temperatures else title

    def rowCount(self, parent: AnyIndex = ROOT) -> int:
        return 0 if parent.isValid() else len(self.order)

    def columnCount(self, parent: AnyIndex = ROOT) -> int:
        return 0 if parent.isValid() else len(self._columns)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if role == Role.DisplayRole and orientation == Qt.Orientation.Horizontal:
            return self._titles[self._columns[section]]
        return None

    def data(self, index: AnyIndex, role: int = Role.DisplayRole) -> Any:
        position, column = self.order[index.row()], self._columns[index.column()]
        cell, outcome = self._sheet.rows[position][column], self._batch.outcomes[position]
        if role == Role.DisplayRole:
            if (text := _in_words(self._names.get(column, ""), outcome)) is not None:
                return text
            if isinstance(cell, float) and column in self._temperatures:
                return f"{rounded_degrees(to_kelvin(cell), self._unit):.1f}"
            if isinstance(cell, float):
                return f"{cell:g}"
            return "" if cell is None else str(cell)
        if role == Role.TextAlignmentRole and not isinstance(cell, str):
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        if role == Role.ForegroundRole and outcome.is_suspicious:
            return current_theme().colour("warning")
        if role == Role.ToolTipRole:
            return tooltip("\n".join(notice.text for notice in outcome.notices if notice.level == "warning"))
        return None

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        """Numbers by value, then text; empty cells stay last either way."""
        self.beginResetModel()
        self.order = list(range(len(self._sheet.rows)))
        if column >= 0:
            cells = [row[self._columns[column]] for row in self._sheet.rows]
            keys = [
                (1, 0.0, cell.casefold()) if isinstance(cell, str) else (0, cell or 0.0, "") for cell in cells
            ]
            filled = [position for position in self.order if cells[position] not in (None, "")]
            empty = [position for position in self.order if cells[position] in (None, "")]
            filled.sort(key=keys.__getitem__, reverse=order == Qt.SortOrder.DescendingOrder)
            self.order = filled + empty
        self.endResetModel()


def _in_words(column: str, outcome: Outcome) -> str | None:
    """Return the text of a verdict's cell, or None for a cell that is shown as it is exported."""
    if column == "verdict":
        return str(STATE_NAMES[outcome.state]()) if outcome.state else "⚠ Failed"
    if column == "verdict_ghs" and outcome.state and outcome.verdict_ghs is None:
        return {"unknown": "not known", "not-a-liquid": "–"}.get(outcome.state, "none")
    # The calculated number may be a stand-in's, or that of a part of the product.
    has_no_number = math.isnan(outcome.verdict_flash_point) and outcome.state != "supplier"
    if column in _CALCULATED and (outcome.is_of_stand_in or has_no_number):
        return ""
    if column == "chance_of_other_class" and outcome.chance is not None:
        return f"{100 * outcome.chance:.0f} %"
    return None
