"""The parts of a report as HTML."""

from datetime import date
from functools import cache
from typing import Literal, NamedTuple

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from flashpoint_gui.base.paths import resource
from flashpoint_gui.drawing.report.conclusion import opening
from flashpoint_gui.drawing.report.content import Content
from flashpoint_gui.drawing.report.room import Room
from flashpoint_gui.drawing.theme import LIGHT
from flashpoint_gui.files.letterhead import Letterhead

Part = Literal["front", "signature", "appendix"]


class Particulars(NamedTuple):
    """What one report adds to its content. Lengths are in pixels of 1/96 inch."""

    title: str
    letterhead: Letterhead
    conclusion: str
    width: float
    logo_size: tuple[int, int] | None = None


def html_of(part: Part, content: Content, particulars: Particulars, room: Room) -> str:
    return (
        _templates()
        .get_template(content.template)
        .render(
            {**content.values, **particulars._asdict()},
            part=part,
            room=room,
            heading=content.heading,
            opening=opening(particulars.conclusion, room.conclusion),
            today=date.today().isoformat(),
            colours=LIGHT,
        )
    )


def _clipped(text: str, longest: int | None) -> str:
    return text if longest is None or len(text) <= longest else f"{text[: longest - 1]}…"


@cache
def _templates() -> Environment:
    """Everything that a template inserts is escaped, so users' text stays text."""
    templates = Environment(
        loader=FileSystemLoader(resource("report")),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
    )
    templates.filters["clip"] = _clipped
    return templates
