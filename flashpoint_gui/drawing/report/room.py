"""How much the first page has room for. Whatever it leaves out is in the appendix, and it says so."""

from collections.abc import Iterator
from typing import NamedTuple

from flashpoint_gui.drawing.report.conclusion import LONGEST_CONCLUSION

_PLOT_HEIGHTS = (300, 250, 210, 175)
_MOST_ROWS, _FEW_ROWS = 40, 10


class Room(NamedTuple):
    """Lengths are in pixels of 1/96 inch. A count of None means all."""

    font_size: int = 11
    plot_height: int = 0  # at 0, the plot goes to the appendix
    rows: int | None = None
    tests: int | None = None
    warnings: int | None = None
    conclusion: int = LONGEST_CONCLUSION  # characters
    longest_text: int | None = None  # characters of a name or a warning


def rooms(rows: int) -> Iterator[Room]:
    """Yield the ways to set the first page, from the most generous down. Its table has ``rows`` rows."""
    for height in _PLOT_HEIGHTS:
        yield Room(plot_height=height)
    yield Room()
    yield Room(10)
    for fewer in range(min(rows - 1, _MOST_ROWS), _FEW_ROWS - 1, -2):
        yield Room(10, rows=fewer)
    yield Room(9, rows=_FEW_ROWS)
    yield Room(9, rows=6, tests=3, warnings=5)
    yield Room(9, rows=6, tests=3, warnings=5, conclusion=800)
    yield Room(9, rows=6, tests=2, warnings=3, conclusion=800, longest_text=200)
    yield Room(9, rows=4, tests=1, warnings=3, conclusion=400, longest_text=120)
    for font_size, longest in ((9, 60), (8, 40), (7, 30)):
        yield Room(font_size, rows=3, tests=1, warnings=1, conclusion=240, longest_text=longest)
