"""Reading the tables of resources/rules/. docs/rules.md gives their sources."""

import csv
from typing import NamedTuple

from flashpoint_gui.base.paths import resource


class Strengths(NamedTuple):
    """The mass percentages for which an entry holds."""

    low: float
    high: float
    includes_low: bool
    includes_high: bool

    def admits(self, percent: float) -> bool:
        above = percent >= self.low if self.includes_low else percent > self.low
        return above and (percent <= self.high if self.includes_high else percent < self.high)


def strengths(text: str) -> Strengths:
    """Parse an interval, in which a square bracket includes its end and a round one does not.

    >>> [strengths("(80 100]").admits(percent) for percent in (80, 80.1, 100)]
    [False, True, True]
    """
    low, high = map(float, text[1:-1].split())
    return Strengths(low, high, text[0] == "[", text[-1] == "]")


def rows_of(name: str) -> list[dict[str, str]]:
    return list(csv.DictReader(resource(f"rules/{name}").read_text(encoding="utf-8").splitlines()))
