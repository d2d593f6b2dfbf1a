"""Figures of flash point along a line of blends: the curve, dilution and evaporation."""

import numpy as np

from flashpoint_gui.base.arrays import Array, Mask
from flashpoint_gui.base.units import degree_size, from_kelvin
from flashpoint_gui.drawing.plots.class_bands import class_bands
from flashpoint_gui.drawing.plots.figure import (
    FAR,
    Area,
    Dash,
    Dots,
    Figure,
    Mark,
    Point,
    Symbol,
    Text,
    Trace,
    between,
    box,
    level,
    padded,
)
from flashpoint_gui.prediction.predictor import Prediction, Status
from flashpoint_gui.scenario.scenario import Scenario
from flashpoint_gui.studies.curve import Curve

DASHES: tuple[Dash, ...] = ("solid", "dash", "dash-dot", "dot", "dash-dot-dot")
_BAND_OPACITY = (0.07, 0.04, 0.018)
READING_SYMBOLS: dict[str, tuple[Symbol, str]] = {
    "": ("circle", "Measured"),
    ">": ("up", "Measured: above"),
    "<": ("down", "Measured: below"),
}


def flash_point_figure(
    scenario: Scenario, x: Array, p: Prediction, x_label: str, name: str, also_shown: list[Array]
) -> Figure:
    """The line with its range, on the class bands.

    ``also_shown`` are temperatures in K that the view must hold.
    """
    unit = scenario.unit
    flash, low, high = (from_kelvin(p.where_ok(values), unit) for values in (p.root, p.low, p.high))
    # The range balloons where the line shoots up near a boiling point, and must not squash the rest.
    reach = 8 * degree_size(unit)
    along = (x - x[0]) / (x[-1] - x[0])
    in_view = (abs(along - 0.5) < 0.497) | (along == 0) | (along == 1)
    y_range = padded(
        np.maximum(low, flash - reach),
        np.minimum(high, flash + reach)[in_view],
        *(from_kelvin(v, unit) for v in also_shown),
        least=12,
    )
    x_range = float(x[0]), float(x[-1])
    marks = _class_bands(scenario, x_range, y_range, flash[[0, -1]])
    no_flash = (p.status == Status.BOILS_FIRST) | (p.status == Status.NOTHING_FLAMMABLE)
    marks += [Trace(x[:0], x[:0], width=2.4, label=name), Area(between(x, low, high), label="90 % range")]
    if spans := _spans(x, p.two_phase):
        marks.append(Area(spans, "muted", 0.3, "single", "Two liquid layers"))
    if spans := _spans(x, no_flash):
        marks.append(Area(spans, "muted", 0.45, "cross", "No flash point"))
    marks.append(Trace(x, flash, width=2.4))
    return Figure(x_label, f"Flash point, {unit}", x_range, y_range, marks)


def curve_figure(curve: Curve) -> Figure:
    scenario, x, unit = curve.scenario, curve.percent, curve.scenario.unit
    others = [c.name for i, c in enumerate(scenario.compounds) if i != curve.index]
    if len(others) == 1:
        rest = f"the rest is {others[0]}"
    elif x[-1] < 99.999:
        rest = "the others in fixed ratio, or locked"
    else:
        rest = "the others in fixed ratio"
    fire = curve.prediction.fire_point if curve.prediction.fire_root is not None else x[:0]
    shown = [
        fire,
        np.array([m.corrected for _, m in curve.measured]),
        *(line.flash_point for line in curve.overlays + curve.pinned),
    ]
    x_label = f"{scenario.compounds[curve.index].name}, {scenario.basis} % ({rest})"
    figure = flash_point_figure(scenario, x, curve.prediction, x_label, curve.model_name, shown)
    marks = figure.marks
    for i, line in enumerate(curve.overlays + curve.pinned):
        marks.append(
            Trace(
                line.percent,
                from_kelvin(line.flash_point, unit),
                f"series{i}",
                1.7,
                DASHES[1 + i % 4],
                line.label,
            )
        )
    if fire.size:
        marks.append(Trace(x, from_kelvin(fire, unit), "danger", 1.3, label="Fire point"))
        figure.y_label = f"Flash point and fire point, {unit}"
    if scenario.process_temperature is not None:
        process = from_kelvin(scenario.process_temperature, unit)
        if figure.y_range[0] < process < figure.y_range[1]:
            marks.append(level(process, "ink", "dot", "Process temperature"))
    for bound, (symbol, label) in READING_SYMBOLS.items():
        if points := [
            (percent, from_kelvin(m.corrected, unit)) for percent, m in curve.measured if m.bound == bound
        ]:
            marks.append(
                Dots([p[0] for p in points], [p[1] for p in points], symbol, hollow=True, label=label)
            )
    for extreme in curve.extremes:
        at, lowest = (extreme.percent, from_kelvin(extreme.flash_point, unit)), extreme.kind == "minimum"
        marks.append(Dots(at[:1], at[1:], "down" if lowest else "up", "danger"))
        marks.append(
            Text(
                at,
                f"{extreme.kind} {scenario.degrees(extreme.flash_point)}",
                (0.5, -0.6 if lowest else 1.6),
                "ink",
                backed=True,
            )
        )
    return figure


def blend_pin(
    figure: Figure, scenario: Scenario, percent: float, flash_point: float | None
) -> tuple[Point, str]:
    if flash_point is None:
        return (percent, figure.y_range[0] + 0.9 * (figure.y_range[1] - figure.y_range[0])), "no flash point"
    return (
        percent,
        float(np.clip(from_kelvin(flash_point, scenario.unit), *figure.y_range)),
    ), scenario.degrees(flash_point)


def line_readout(
    figure: Figure, scenario: Scenario, xs: Array, p: Prediction, x: float, what: str
) -> tuple[Point, str]:
    k = int(abs(xs - x).argmin())
    at, text = blend_pin(figure, scenario, float(xs[k]), float(p.root[k]) if p.ok[k] else None)
    if p.ok[k]:
        text += f" ({from_kelvin(p.low[k], scenario.unit):.1f} to {scenario.degrees(p.high[k])})"
        if p.two_phase[k]:
            text += ", two layers"
    return at, f"{xs[k]:.4g} {what}\n{text}"


def _spans(x: Array, where: Mask) -> list[Array]:
    edges = np.concatenate([x[:1], (x[1:] + x[:-1]) / 2, x[-1:]])
    changes = np.flatnonzero(np.diff(where, prepend=False, append=False)).reshape(-1, 2)
    return [
        box(edges[a], edges[b], -FAR, FAR) for a, b in changes if edges[b] - edges[a] > 1e-3 * (x[-1] - x[0])
    ]


def _class_bands(scenario: Scenario, x_range: Point, y_range: Point, ends: Array) -> list[Mark]:
    thresholds, names = class_bands(scenario.region)
    limits = [from_kelvin(limit, scenario.unit) for limit in thresholds]
    edges, marks = [-FAR, *limits, FAR], list[Mark]()
    for band, name in enumerate(names):
        low, high = max(edges[band], y_range[0]), min(edges[band + 1], y_range[1])
        if band < len(limits):
            marks.append(Area([box(-FAR, FAR, edges[band], edges[band + 1])], "danger", _BAND_OPACITY[band]))
            marks.append(Trace(np.array([-FAR, FAR]), np.full(2, limits[band]), "muted", 0.7))
            name += f", {'up to' if band else 'below'} {round(limits[band], 1):g} {scenario.unit}"
        if high - low > 0.06 * (y_range[1] - y_range[0]):
            side = int(np.nan_to_num(abs(ends - high), nan=0.0).argmax())  # away from the curve
            marks.append(Text((x_range[side], high), name, (side, -0.1), optional=True))
    return marks
