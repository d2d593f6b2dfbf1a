"""The content of the report that compares several scenarios."""

from collections.abc import Collection

from msgspec.structs import replace
from PySide6.QtCore import QSize

from flashpoint_gui.drawing.plots.picture import Picture, picture_image
from flashpoint_gui.drawing.plots.variants import variants_figure
from flashpoint_gui.drawing.report.content import Content
from flashpoint_gui.files.scenario_file import Member, members_bytes, with_answer
from flashpoint_gui.rules.regimes import USUAL_REGIMES
from flashpoint_gui.studies.variants import Variant, Variants

_COLUMNS_AT_ONCE = 5  # scenarios side by side in one table of the appendix


def comparison_report(study: Variants, regimes: Collection[str] = USUAL_REGIMES) -> Content:
    count = len(study.variants)
    plot_height = max(200, min(110 + 34 * count, 520))
    plot = picture_image(
        Picture([variants_figure(study)]), QSize(2070, 3 * plot_height), drawn_area=690 * plot_height
    )
    return Content(
        heading="Comparison of flash points",
        title="",
        template="comparison.html",
        values={
            "study": study,
            "regimes": regimes,
            "groups": [
                range(count)[start : start + _COLUMNS_AT_ONCE] for start in range(0, count, _COLUMNS_AT_ONCE)
            ],
            "plot_shape": plot.width() / plot.height(),
        },
        images={"plot": plot},
        front_rows=max(count, len(study.ingredients)),
        scenarios=members_bytes([_member(variant) for variant in study.variants]),
    )


def _member(variant: Variant) -> Member:
    answer = variant.result.saved_answer if variant.result else None
    return Member(with_answer(replace(variant.scenario, title=variant.name), answer))
