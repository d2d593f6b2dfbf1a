"""Each study as a table for CSV, xlsx or the clipboard.

The column names are a contract with users' scripts.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

import numpy as np
from msgspec.structs import replace

from flashpoint_gui.assessment.assess import Assessment
from flashpoint_gui.assessment.product_notices import reading_notices
from flashpoint_gui.base.arrays import Array
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.base.units import TemperatureUnit, as_reported
from flashpoint_gui.notices import about_studies
from flashpoint_gui.prediction.predictor import predictor_for
from flashpoint_gui.rules.classification import Classification
from flashpoint_gui.rules.regimes import REGIME_IDS
from flashpoint_gui.scenario.from_lines import listed_lines
from flashpoint_gui.scenario.product import Stated
from flashpoint_gui.scenario.scenario import Scenario
from flashpoint_gui.studies.batch import Batch
from flashpoint_gui.studies.comparison import Comparison
from flashpoint_gui.studies.curve import Curve
from flashpoint_gui.studies.dilution import Dilution
from flashpoint_gui.studies.evaporation import Evaporation
from flashpoint_gui.studies.ignition import Ignition
from flashpoint_gui.studies.outcomes import Outcome, failure, outcome_of, outcomes
from flashpoint_gui.studies.rows import Cell
from flashpoint_gui.studies.ternary import TernaryMap
from flashpoint_gui.studies.vapour import VapourStudy
from flashpoint_gui.studies.variants import Variants

_FIRST_BATCH_COLUMNS = ("predicted_C", "interval_low_C", "interval_high_C", "ghs", "status", "notices")
_YES_OR_NO = {True: "yes", False: "no", None: None}
Columns = list[tuple[str, Sequence[Cell]]]


@dataclass(frozen=True)
class Sheet:
    header: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    results_from: int = 0  # the columns before this one repeat the user's input

    @staticmethod
    def of(columns: Columns, results_from: int = 0) -> "Sheet":
        rows = list(zip(*(cells for _, cells in columns), strict=True))
        return Sheet([name for name, _ in columns], rows, results_from)


def curve_sheet(curve: Curve) -> Sheet:
    unit = curve.scenario.unit
    extra = [_temperatures(f"flash_point_{line.label}", line.flash_point, unit) for line in curve.overlays]
    if curve.prediction.fire_root is not None:
        extra.insert(0, _temperatures("fire_point", curve.prediction.fire_point, unit))
    return Sheet.of(_blends(curve.scenario, curve.amounts, extra, curve.notices))


def map_sheet(ternary: TernaryMap) -> Sheet:
    return Sheet.of(_blends(ternary.scenario, ternary.amounts))


def dilution_sheet(study: Dilution) -> Sheet:
    columns = _blends(
        study.scenario,
        study.amounts,
        notices=[about_studies.ANSWER(summary=study.in_words), *study.own_notices],
    )
    return Sheet.of([_numbers("added_percent", study.added), *columns])


def worst_case_sheet(result: Assessment) -> Sheet:
    unit, outcome = result.scenario.unit, outcome_of(result)
    more: Columns = [
        (f"{component.original.name}_{end}_percent", [limit])
        for component in result.scenario.components
        if component.range
        for end, limit in zip(("from", "to"), component.range, strict=True)
    ]
    columns = _columns(result.blend, np.array(result.blend.amounts)[:, None], [outcome], more)
    for name, kelvin in (
        ("likely", outcome.likely),
        ("span_low", outcome.span_low),
        ("span_high", outcome.span_high),
    ):
        columns.append(_temperatures(name, [kelvin], unit))
    return Sheet.of([*columns, *_verdict_columns([outcome], unit)])


def evaporation_sheet(study: Evaporation) -> Sheet:
    from_mass = replace(study.scenario, basis="mass")
    amounts = 100 * study.residue / study.residue.sum(axis=0)
    found = outcomes(from_mass, amounts, [*reading_notices(from_mass), *study.notices], study.prediction.x)
    columns = _columns(from_mass, amounts, found, [])
    return Sheet.of([_numbers("evaporated_mass_percent", study.evaporated), *columns])


def vapour_sheet(study: VapourStudy) -> Sheet:
    count = study.temperature.size
    return Sheet.of(
        [
            _temperatures("temperature", study.temperature, study.scenario.unit),
            _numbers("vapour_volume_percent", 100 * study.concentration),
            _numbers("lfl_percent", 100 * study.lfl),
            _numbers("ufl_percent", 100 * study.ufl),
            ("method", [study.state.method] * count),
            ("model", [predictor_for(study.scenario).choice.name] * count),
            _remarks(study.notices, count),
            _numbers("lfl_low_percent", 100 * study.bands.lfl_low),
            _numbers("lfl_high_percent", 100 * study.bands.lfl_high),
            _numbers("ufl_low_percent", 100 * study.bands.ufl_low),
            _numbers("ufl_high_percent", 100 * study.bands.ufl_high),
            _numbers("limiting_oxygen_percent", 100 * study.limiting_oxygen),
        ]
    )


def ignition_sheet(study: Ignition) -> Sheet:
    droplet = study.droplet
    heat = [_temperatures("gas_temperature", droplet.gas_temperature, study.scenario.unit)]
    profile = [_numbers("distance_droplet_radii", droplet.radius)]
    for name, surface in (("fire_point", droplet.fire_point), ("boiling", droplet.boiling)):
        if surface:
            heat.append(_numbers(f"heat_release_{name}_W_m2", surface.heat_release))
            profile.append(_numbers(f"vapour_mass_fraction_{name}", surface.mass_fraction))
    for name, loss in (("cold", droplet.cold_loss), ("critical", droplet.critical_loss)):
        if loss is not None:
            heat.append(_numbers(f"heat_loss_{name}_air_W_m2", loss))
    count = max(droplet.gas_temperature.size, droplet.radius.size)
    padded: Columns = [(name, [*cells, *[None] * (count - len(cells))]) for name, cells in heat + profile]
    return Sheet.of(
        [*padded, _remarks([about_studies.ANSWER(summary=study.in_words), *study.notices], count)]
    )


def shares_sheet(result: Assessment) -> Sheet:
    names, count = {c.key: c.name for c in result.blend.compounds}, len(result.vapour_shares)
    return Sheet.of(
        [
            ("compound", [names[key] for key, _, _ in result.vapour_shares]),
            _numbers(
                "flammable_vapour_volume_percent", (100 * share for _, share, _ in result.vapour_shares)
            ),
            _numbers("part_in_the_flash_percent", (100 * share for _, _, share in result.vapour_shares)),
            _temperatures("flash_point", [result.flash_point or math.nan] * count, result.scenario.unit),
            ("model", [result.model.name] * count),
            _remarks(result.notices, count),
        ]
    )


def comparison_sheet(study: Comparison) -> Sheet:
    scenario, readings = study.scenario, study.scenario.own_measurements
    choice, measured = predictor_for(scenario).choice, np.array([reading.corrected for reading in readings])
    return Sheet.of(
        [
            *(
                _numbers(f"{c.name} (%)", (dict(r.amounts).get(c.key, 0.0) for r in readings))
                for c in scenario.compounds
            ),
            ("basis", [reading.basis for reading in readings]),
            ("bound", [reading.bound for reading in readings]),
            _temperatures("measured", measured, scenario.unit),
            _temperatures("predicted", study.predicted, scenario.unit),
            (
                "residual_K",
                [
                    None if r.bound else round(float(e), 2)
                    for r, e in zip(readings, study.predicted - measured, strict=True)
                ],
            ),
            ("model", [choice.name] * len(readings)),
            _remarks(choice.notices, len(readings)),
        ]
    )


def variants_sheet(study: Variants) -> Sheet:
    """A row for each variant, and a column for each ingredient and for each condition that differs."""
    classes = [each.result.classification if each.result else Classification() for each in study.variants]
    found = [outcome_of(each.result) if each.result else failure(each.problem) for each in study.variants]
    return Sheet.of(
        [
            ("scenario", [variant.name for variant in study.variants]),
            _temperatures("flash_point", (outcome.flash_point for outcome in found), study.unit),
            _temperatures("interval_low", (outcome.low for outcome in found), study.unit),
            _temperatures("interval_high", (outcome.high for outcome in found), study.unit),
            _temperatures("likely", (outcome.likely for outcome in found), study.unit),
            _temperatures("span_low", (outcome.span_low for outcome in found), study.unit),
            _temperatures("span_high", (outcome.span_high for outcome in found), study.unit),
            ("ghs", [outcome.ghs for outcome in found]),
            ("nfpa30", [each.nfpa30 for each in classes]),
            ("packing_group", [each.packing_group for each in classes]),
            ("test_required", [_YES_OR_NO[outcome.test_required] for outcome in found]),
            *((row.label, row.values) for row in (*study.ingredients, *study.conditions)),
            ("status", [outcome.status for outcome in found]),
            ("notices", _joined(found, " | ", lambda notice: notice.text)),
            *_verdict_columns(found, study.unit),
        ]
    )


def lines_sheet(scenario: Scenario) -> Sheet:
    """The lines of a data sheet, each with what it became. It can be read again as a table."""
    header = (
        "ingredient",
        "cas",
        "ec",
        "low_percent",
        "high_percent",
        "page",
        "taken_as",
        "recognised_by",
        "notices",
    )
    rows = []
    for source, component in listed_lines(scenario):
        line = source.line
        notices = " | ".join(notice.text for notice in (*line.doubts, *source.notices, *scenario.remarks))
        rows.append(
            (
                line.name,
                line.cas,
                line.ec,
                line.low,
                line.high,
                line.page,
                component.original.name,
                source.tier,
                notices,
            )
        )
    return Sheet(header, rows)


def batch_sheet(batch: Batch) -> Sheet:
    """Always in °C.

    The result columns of an earlier run give way to the new ones. A column of the user's own that has the
    name of a result column is kept, with ``_input`` added to its name.
    """
    header, rows, found = batch.table.header, batch.table.rows, batch.outcomes
    results: Columns = [
        ("predicted_C", _degrees(outcome.flash_point for outcome in found)),
        ("interval_low_C", _degrees(outcome.low for outcome in found)),
        ("interval_high_C", _degrees(outcome.high for outcome in found)),
        ("ghs", [outcome.ghs for outcome in found]),
        ("status", [outcome.status for outcome in found]),
        ("notices", _joined(found, " | ", lambda notice: notice.text)),
        ("fire_point_C", _degrees(outcome.fire_point for outcome in found)),
        ("test_required", [_YES_OR_NO[outcome.test_required] for outcome in found]),
        ("notice_codes", _joined(found, " ", lambda notice: notice.code)),
    ]
    if batch.holds_products:
        stated = [row.product.stated if row.product else Stated() for row in rows]
        results += [
            ("likely_C", _degrees(outcome.likely for outcome in found)),
            ("span_low_C", _degrees(outcome.span_low for outcome in found)),
            ("span_high_C", _degrees(outcome.span_high for outcome in found)),
            ("supplier_check", [outcome.supplier_check for outcome in found]),
            ("stated_bound", [each.bound for each in stated]),
            ("stated_C", _degrees(each.flash_point or math.nan for each in stated)),
        ]
    results += [
        (regime.id, [outcome.classes[place] if outcome.classes else None for outcome in found])
        for place, regime in enumerate(batch.regimes)
    ]
    results += _verdict_columns(found, "°C")
    result_names = {name for name, _ in results}
    is_earlier_result = set(_FIRST_BATCH_COLUMNS) <= set(header)
    if is_earlier_result:
        result_names |= set(REGIME_IDS)  # an old class must not stand beside a new flash point
    inputs: Columns = [
        (f"{title}_input" if title in result_names else title, [row.cells[column] for row in rows])
        for column, title in enumerate(header)
        if not (is_earlier_result and title in result_names)
    ]
    return Sheet.of(inputs + results, results_from=len(inputs))


def _verdict_columns(found: Sequence[Outcome], unit: TemperatureUnit) -> Columns:
    return [
        ("verdict_ghs", [outcome.verdict_ghs for outcome in found]),
        _temperatures("verdict_flash_point", (outcome.verdict_flash_point for outcome in found), unit),
        ("verdict", [outcome.state for outcome in found]),
        ("chance_of_other_class", [outcome.chance for outcome in found]),
    ]


def _blends(
    scenario: Scenario, amounts: Array, extra: Columns | None = None, notices: Sequence[Notice] = ()
) -> Columns:
    remarks = [*reading_notices(scenario), *notices]
    return _columns(scenario, amounts, outcomes(scenario, amounts, remarks), extra or [])


def _columns(scenario: Scenario, amounts: Array, found: Sequence[Outcome], extra: Columns) -> Columns:
    unit = scenario.unit
    return [
        *(
            _numbers(f"{compound.name}_{scenario.basis}_percent", row)
            for compound, row in zip(scenario.compounds, amounts, strict=True)
        ),
        _temperatures("flash_point", (outcome.flash_point for outcome in found), unit),
        _temperatures("interval_low", (outcome.low for outcome in found), unit),
        _temperatures("interval_high", (outcome.high for outcome in found), unit),
        *extra,
        ("liquid_phases", [outcome.liquid_phases for outcome in found]),
        ("ghs", [outcome.ghs for outcome in found]),
        ("model", [predictor_for(scenario).choice.name] * len(found)),
        ("status", [outcome.status for outcome in found]),
        ("notices", _joined(found, " | ", lambda notice: notice.text)),
    ]


def _joined(found: Sequence[Outcome], separator: str, part: Callable[[Notice], str]) -> list[str]:
    """Each row's notices in one cell. Rows that share their notices share the text too."""
    distinct = {id(outcome.notices): outcome.notices for outcome in found}
    texts = {key: separator.join(dict.fromkeys(map(part, notices))) for key, notices in distinct.items()}
    return [texts[id(outcome.notices)] for outcome in found]


def _degrees(kelvin: Iterable[float], unit: TemperatureUnit = "°C") -> list[float | None]:
    reported = as_reported(np.fromiter(kelvin, float), unit).tolist()
    return [degrees if math.isfinite(degrees) else None for degrees in reported]


def _temperatures(name: str, kelvin: Iterable[float], unit: TemperatureUnit) -> tuple[str, Sequence[Cell]]:
    return f"{name}_{unit[-1]}", _degrees(kelvin, unit)


def _numbers(name: str, values: Iterable[float]) -> tuple[str, Sequence[Cell]]:
    return name, [float(f"{value:.7g}") for value in values]


def _remarks(notices: Iterable[Notice], count: int) -> tuple[str, Sequence[Cell]]:
    """Notices about the whole table stand once, in its first row."""
    return "notices", [" | ".join(notice.text for notice in notices), *[""] * count][:count]
