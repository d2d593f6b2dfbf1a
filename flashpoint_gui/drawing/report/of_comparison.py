"""The content of the report that compares several scenarios."""

import dataclasses
from collections.abc import Collection

from msgspec.structs import replace
from PySide6.QtCore import QSize
from PySide6.QtGui import QImage

from flashpoint_gui.drawing.plots.picture import Picture, picture_image
from flashpoint_gui.drawing.plots.variants import variants_figure
from flashpoint_gui.drawing.report.chosen_classes import chosen_classes
from flashpoint_gui.drawing.report.content import Content
from flashpoint_gui.files.scenario_file import Member, members_bytes, with_answer
from flashpoint_gui.studies.report_data import calculation_describes_product
from flashpoint_gui.studies.variants import Variant, Variants

_COLUMNS_AT_ONCE = 5  # scenarios side by side in one table of the appendix


def comparison_report(study: Variants, regimes: Collection[str] | None = None) -> Content:
    """``regimes`` are the ids of those whose classes are shown. By default they are the region's."""
    count = len(study.variants)
    described = (
        each for each in study.variants if each.result and calculation_describes_product(each.result)
    )
    calculated = dataclasses.replace(study, variants=tuple(described))
    plot = _plot(calculated) if calculated.variants else None
    return Content(
        heading="Comparison of flash points",
        title="",
        template="comparison.html",
        values={
            "study": study,
            "calculated": calculated,
            "classes": [each.result and chosen_classes(each.result, regimes) for each in study.variants],
            "groups": [
                range(count)[start : start + _COLUMNS_AT_ONCE] for start in range(0, count, _COLUMNS_AT_ONCE)
            ],
            "plot_shape": plot.width() / plot.height() if plot else None,
        },
        images={"plot": plot} if plot else {},
        front_rows=max(count, len(study.ingredients)),
        scenarios=members_bytes([_member(variant) for variant in study.variants]),
    )


def _plot(study: Variants) -> QImage:
    height = max(200, min(110 + 34 * len(study.variants), 520))
    return picture_image(Picture([variants_figure(study)]), QSize(2070, 3 * height), drawn_area=690 * height)


def _member(variant: Variant) -> Member:
    answer = variant.result.saved_answer if variant.result else None
    return Member(with_answer(replace(variant.scenario, title=variant.name), answer))
