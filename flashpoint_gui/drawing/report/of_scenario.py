"""The content of the report of one scenario."""

from collections.abc import Collection
from typing import NamedTuple

from PySide6.QtCore import QSize
from PySide6.QtGui import QImage

from flashpoint_gui.assessment.result import Assessment
from flashpoint_gui.compounds.names import cas_number
from flashpoint_gui.compounds.recognition import TIER_NAMES, recognised
from flashpoint_gui.drawing.pictogram import flame_pictogram
from flashpoint_gui.drawing.plots.blends import blend_pin, curve_figure
from flashpoint_gui.drawing.plots.gas import vapour_figure
from flashpoint_gui.drawing.plots.picture import Picture, picture_image
from flashpoint_gui.drawing.report.content import Content
from flashpoint_gui.drawing.report.ingredient_data import data_table
from flashpoint_gui.files.compound_facts import facts
from flashpoint_gui.files.result_words import conditions_in_words, figures_in_words
from flashpoint_gui.files.scenario_file import scenario_bytes
from flashpoint_gui.prediction.model_choice import PAIR_ORIGINS
from flashpoint_gui.prediction.predictor import predictor_for
from flashpoint_gui.rules.regimes import USUAL_REGIMES
from flashpoint_gui.scenario.scenario import Scenario
from flashpoint_gui.studies.report_data import ReportData

_MOST_MEASUREMENTS = 40


class RecipeLine(NamedTuple):
    name: str
    cas: str
    amount: str  # as entered: an amount, a range or the rest
    taken_as: str  # in the blend that was calculated, where that is another name
    percent: float  # in that blend
    flash_point: str
    of_flash: float  # its part in the flash, from 0 to 1
    recognised: str


def scenario_report(data: ReportData, regimes: Collection[str] = USUAL_REGIMES) -> Content:
    """``regimes`` are the ids of those whose classes are shown."""
    result = data.result
    recipe = _recipe(result)
    volatiles = [
        compound for compound in predictor_for(result.blend).makeup.substances if compound.is_volatile
    ]
    studies = [
        ("Vapour", data.vapour.state.sentence if data.vapour else ""),
        ("Target", data.target.summary if data.target else ""),
        ("Conditions", conditions_in_words(result.scenario)),
    ]
    values = {
        "result": result,
        "recipe": recipe,
        # Where the first page has no room for all lines, it shows those that matter most.
        "by_importance": sorted(recipe, key=lambda line: (-round(line.of_flash, 2), -line.percent)),
        "verdicts": [verdict for verdict in result.regimes if verdict.regime.id in regimes],
        "figures": [(label, text) for label, text in (*figures_in_words(result), *studies) if text],
        "notices": data.notices,
        "warnings": [notice for notice in result.notices if notice.level == "warning"],
        "data": data_table(volatiles, result.scenario.unit),
        "pairs": _pairs(result),
        "measurements": _measurements(result.blend),
    }
    images = _plots(data)
    return Content(
        heading="Flash point assessment",
        title=result.scenario.title,
        template="assessment.html",
        values={**values, "plots": list(images)},
        images={**images, "flame": flame_pictogram(300)},
        front_rows=len(recipe),
        scenarios=scenario_bytes(result.scenario, result.saved_answer),
    )


def _recipe(result: Assessment) -> list[RecipeLine]:
    shares = {share.key: share.of_flash for share in result.vapour_shares}
    lines = []
    for entered, calculated in zip(result.scenario.components, result.blend.components, strict=True):
        compound = calculated.compound
        name = entered.written_name if entered.grade_is_open else entered.original.name
        flash_point = next(
            (f.marked_value for f in facts(compound, result.scenario.unit) if f.key == "flash_point"), ""
        )
        lines.append(
            RecipeLine(
                name=name,
                cas=next(
                    (source.line.cas for source in entered.sources if source.line.cas),
                    compound.cas or cas_number(name),
                ),
                amount=entered.range_text or f"{entered.amount:.4g}",
                taken_as="" if compound.name == name else compound.name,
                percent=calculated.amount,
                flash_point=flash_point or compound.role.replace("-gas", " gas"),
                of_flash=shares.get(compound.key, 0.0),
                recognised=TIER_NAMES[
                    entered.sources[0].tier if entered.sources else recognised(compound).tier
                ],
            )
        )
    return lines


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
