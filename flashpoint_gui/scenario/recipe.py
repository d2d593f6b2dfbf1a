"""A mixture's lines and amounts at one moment, so that a test or a data sheet can belong to them."""

import math

from msgspec import Struct

from flashpoint_gui.base.units import Basis

# Amounts that differ by less than this share are the same, as tables and sliders round them.
SAME_AMOUNT = 1e-3


class RecipeLine(Struct, frozen=True, forbid_unknown_fields=True):
    key: str  # of the compound
    low: float  # %
    high: float  # equal to ``low`` for an exact amount


class Recipe(Struct, frozen=True, forbid_unknown_fields=True):
    """The lines are sorted by their keys, and none is empty."""

    basis: Basis
    lines: tuple[RecipeLine, ...]

    @property
    def is_exact(self) -> bool:
        return all(line.low == line.high for line in self.lines)

    def covers(self, other: "Recipe") -> bool:
        """Whether the other recipe has the same lines, each within the range that it has here."""
        if self.basis != other.basis or [line.key for line in self.lines] != [
            line.key for line in other.lines
        ]:
            return False
        return all(
            _at_most(outer.low, inner.low) and _at_most(inner.high, outer.high)
            for outer, inner in zip(self.lines, other.lines, strict=True)
        )

    def is_same(self, other: "Recipe") -> bool:
        return self.covers(other) and other.covers(self)


def _at_most(first: float, second: float) -> bool:
    return first <= second or math.isclose(first, second, rel_tol=SAME_AMOUNT)
