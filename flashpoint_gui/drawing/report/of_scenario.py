"""The content of the report of one scenario."""

from collections.abc import Collection

from PySide6.QtCore import QSize
from PySide6.QtGui import QImage

from flashpoint_gui.assessment.result import Assessment
from flashpoint_gui.assessment.verdict.decision import SETTLED_BELOW
from flashpoint_gui.drawing.pictogram import flame_pictogram
from flashpoint_gui.drawing.plots.blends import blend_pin, curve_figure
from flashpoint_gui.drawing.plots.gas import vapour_figure
from flashpoint_gui.drawing.plots.picture import Picture, picture_image
from flashpoint_gui.drawing.report.basis import basis_of
from flashpoint_gui.drawing.report.chosen_classes import Classes, chosen_classes
from flashpoint_gui.drawing.report.content import Content
from flashpoint_gui.drawing.report.ingredient_data import data_table
from flashpoint_gui.drawing.report.written_lines import blend_lines, rest_line, written_lines
from flashpoint_gui.files.result_words import conditions_in_words, figures_in_words
from flashpoint_gui.files.scenario_file import scenario_bytes
from flashpoint_gui.prediction.model_choice import PAIR_ORIGINS
from flashpoint_gui.prediction.predictor import predictor_for
from flashpoint_gui.rules.checklist import Checklist
from flashpoint_gui.rules.for_labels import CLP
from flashpoint_gui.scenario.scenario import Scenario
from flashpoint_gui.studies.report_data import ReportData, calculation_describes_product

_MOST_MEASUREMENTS = 40


def scenario_report(data: ReportData, regimes: Collection[str] | None = None) -> Content:
    """``regimes`` are the ids of those whose classes are shown. By default they are the region's."""
    result = data.result
    lines, classes, images = written_lines(result), chosen_classes(result, regimes), _plots(data)
    values = {
        "result": result,
        "chance": _chance(result.verdict.chance),
        "basis": basis_of(result),
        "lines": lines,
        "rest": rest_line(result.scenario),
        "classes": classes,
        "checklist": _checklist(result, classes),
        "notices": data.notices,
        "plots": list(images),
        "calculation": _calculation(data) if calculation_describes_product(result) else None,
    }
    return Content(
        heading="Flash point assessment",
        title=result.scenario.title,
        template="assessment.html",
        values=values,
        images={**images, "flame": flame_pictogram(300)},
        front_rows=len(lines),
        scenarios=scenario_bytes(result.scenario, result.saved_answer),
    )


def _chance(chance: float | None) -> str:
    """Word a chance in steps of 10 %, as the draws behind it deserve no more digits."""
    if chance is None:
        return ""
    if chance < SETTLED_BELOW:
        return f"under {100 * SETTLED_BELOW:g} %"
    return "over 95 %" if chance >= 0.95 else f"about {10 * max(1, round(10 * chance))} %"


def _checklist(result: Assessment, classes: Classes) -> Checklist:
    """Return CLP's conditions for omitting a test, or none where nobody asks about CLP."""
    is_under_clp = result.region.follows_clp or any(each.regime is CLP for each in classes.findings)
    return result.checklist if is_under_clp else Checklist()


def _calculation(data: ReportData) -> dict[str, object]:
    result = data.result
    figures = [
        *figures_in_words(result),
        ("Vapour", data.vapour.state.sentence if data.vapour else ""),
        ("Target", data.target.summary if data.target else ""),
        ("Conditions", conditions_in_words(result.scenario)),
    ]
    substances = predictor_for(result.blend).makeup.substances
    volatiles = [each for each in substances if each.is_volatile and not each.stands_in_for]
    return {
        "figures": [(label, text) for label, text in figures if text],
        "blend": blend_lines(result),
        "data": data_table(volatiles, result.scenario.unit),
        "pairs": _pairs(result),
        "measurements": _measurements(result.blend),
    }


def _plots(data: ReportData) -> dict[str, QImage]:
    result, pictures = data.result, {}
    if data.curve:
        figure = curve_figure(data.curve)
        pin = blend_pin(figure, result.blend, result.blend.amounts[data.curve.index], result.flash_point)
        pictures["curve"] = Picture([figure], pin=pin)
    if data.vapour:
        pictures["vapour"] = Picture([vapour_figure(data.vapour)])
    return {
        name: picture_image(picture, QSize(2000, 960), drawn_area=690 * 331)
        for name, picture in pictures.items()
    }


def _pairs(result: Assessment) -> list[str]:
    names = _names(result.blend)
    return [
        f"{names[pair.first]} (1) + {names[pair.second]} (2): {pair.summary}, {PAIR_ORIGINS[pair.origin]}"
        for pair in result.model.pairs
    ]


def _measurements(blend: Scenario) -> list[str]:
    names, readings = _names(blend), blend.own_measurements
    lines = []
    for reading in readings[:_MOST_MEASUREMENTS]:
        parts = [f"{amount:.4g} {reading.basis} % {names[key]}" for key, amount in reading.amounts if amount]
        lines.append(f"{reading.bound}{blend.degrees(reading.corrected)} for {', '.join(parts)}")
    if len(readings) > _MOST_MEASUREMENTS:
        lines.append(f"{len(readings) - _MOST_MEASUREMENTS} more are in the scenario that this file holds.")
    return lines


def _names(blend: Scenario) -> dict[str, str]:
    return {compound.key: compound.name for compound in (*blend.compounds, *predictor_for(blend).volatiles)}
