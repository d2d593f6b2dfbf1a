"""The flash points of several scenarios against the class limits."""

from itertools import pairwise

import numpy as np

from flashpoint_gui.base.units import degree_size, from_kelvin
from flashpoint_gui.drawing.markup import elided
from flashpoint_gui.drawing.plots.class_bands import class_bands
from flashpoint_gui.drawing.plots.figure import Area, Dots, Figure, Mark, Text, box, padded, upright
from flashpoint_gui.files.result_words import is_of_product
from flashpoint_gui.studies.variants import Variants

_LONGEST_NAME = 44
_LETTER = 0.009  # about the share of the plot's width that one letter takes
_NEAR_LIMIT = 12.0  # K; a class limit so near to any range is brought into view


def variants_figure(study: Variants) -> Figure:
    """One row for each variant, from the top down."""
    unit, count = study.unit, len(study.variants)
    known = [(row, each.result) for row, each in enumerate(study.variants) if each.result]
    calculated = [(row, each) for row, each in known if is_of_product(each) and each.verdict.is_known]
    flashing = [(each.verdict.flash_point, row) for row, each in known if each.verdict.flash_point]
    spans = {row: from_kelvin(np.array(each.span), unit) for row, each in calculated if each.span}
    thresholds, bands = class_bands(study.variants[0].scenario.region)
    limits = from_kelvin(np.array(thresholds), unit)
    values = {row: from_kelvin(kelvin, unit) for kelvin, row in flashing}
    ends = np.concatenate([*spans.values(), list(values.values())]) if spans or values else limits
    near = abs(limits[:, None] - ends).min(axis=1) < _NEAR_LIMIT * degree_size(unit)
    left, right = padded(ends, limits[near], least=20 * degree_size(unit))

    marks: list[Mark] = [upright(limit, "danger") for limit in limits]
    for band, (start, end) in zip(bands, pairwise([left, *limits.clip(left, right), right]), strict=True):
        if end - start > _LETTER * len(band) * (right - left):  # else the name would lie in the next band
            marks.append(Text(((start + end) / 2, 0.45), band, (0.5, 0), optional=True))
    marks.append(
        Area(
            [box(span[0], span[1], -row - 0.58, -row - 0.82) for row, span in spans.items()],
            opacity=0.35,
            label="Calculated range",
        )
    )
    points = {
        "flash": flashing,
        "likely": [(each.likely, row) for row, each in calculated if each.is_worst_case and each.likely],
    }
    for kind, label in (("likely", "Likely value"), ("flash", "Flash point of the verdict")):
        if points[kind]:
            x = [from_kelvin(kelvin, unit) for kelvin, _ in points[kind]]
            y = [-row - 0.7 for _, row in points[kind]]
            marks.append(
                Dots(x, y, "diamond" if kind == "flash" else "circle", hollow=kind == "likely", label=label)
            )
    for row, variant in enumerate(study.variants):
        name = elided(variant.name, _LONGEST_NAME)
        answer = variant.result.headline.number if variant.result else "No answer"
        middle = float(values.get(row, spans[row].mean() if row in spans else right))
        marks.append(Text((middle, -row - 0.56), f"{name}: {answer}", (0.5, 1), "ink", backed=True))
    return Figure(f"Flash point, {unit}", "", (left, right), (-count - 0.05, 0.5), marks, kind="bars")
