"""The compositions that a mixture's ranges allow."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from flashpoint_gui.base.arrays import Array
from flashpoint_gui.base.errors import InputError
from flashpoint_gui.scenario.scenario import Component

_ROUNDING = 1e-6  # %


@dataclass(frozen=True)
class Ranges:
    """Variables in %, each between a low and a high end, that add up to 100.

    A line with a range, or with a fixed amount, is a variable of its own. The lines that make up the
    balance share one variable, in a fixed ratio. Points are arrays of [variables, points].
    """

    lows: tuple[float, ...]
    highs: tuple[float, ...]
    shares: tuple[tuple[float, ...], ...]  # for each variable, the share of it that goes to each line
    has_balance: bool  # if so, the balance is the last variable

    @staticmethod
    def of_lines(components: Sequence[Component]) -> "Ranges":
        lines = np.eye(len(components))
        balance = np.array(balance_of(components))
        limits, shares = [], []
        for index in np.flatnonzero(~balance).tolist():
            component = components[index]
            limits.append(component.range or (component.amount, component.amount))
            shares.append(lines[index])
        if balance.any():
            ratio = np.array([component.amount for component in components]) * balance
            if not ratio.any():
                ratio = 1.0 * balance
            # Only a rest can be in the balance and have a range too, as water that is listed as well.
            limits.append(components[int(balance.argmax())].range or (0.0, 100.0))
            # Rounded, so that the ranges stay equal while a slider moves within them.
            shares.append(np.round(ratio / ratio.sum(), 9))
        lows, highs = zip(*limits, strict=True)
        _check_total(sum(lows), sum(highs))
        return Ranges(lows, highs, tuple(tuple(share.tolist()) for share in shares), bool(balance.any()))

    @cached_property
    def low(self) -> Array:
        return np.array(self.lows, float)

    @cached_property
    def high(self) -> Array:
        """No variable can be more than what the others' low ends leave."""
        return np.minimum(self.highs, self.low + self._room)

    @cached_property
    def least(self) -> Array:
        """The least that each variable can be, with all the others at their high ends."""
        return np.maximum(self.low, self.high - max(0.0, self.high.sum() - 100))

    def amounts(self, points: Array) -> Array:
        """The amounts of the lines at these points."""
        return self._recipe @ points

    def point_of(self, amounts: Array) -> Array:
        """The inverse of ``amounts``. The result may lie outside the ranges."""
        return (self._recipe.T > 0) @ amounts

    def nearest(self, points: Array) -> Array:
        """Points within the ranges that are like these, and add up to 100 %.

        The balance gives or takes first. What is still missing is then spread over the variables, each in
        proportion to the room that it has left.
        """
        low, high = self.low[:, None], self.high[:, None]
        points = np.clip(points, low, high)
        if self.has_balance:
            points[-1] = np.clip(100 - points[:-1].sum(axis=0), low[-1], high[-1])
        missing = 100 - points.sum(axis=0)
        room = np.where(missing > 0, high - points, points - low)
        return points + room * missing / np.maximum(room.sum(axis=0), _ROUNDING)

    def middle(self) -> Array:
        """The likeliest point, for want of better knowledge: each range near its middle."""
        return self.nearest((np.array(self.lows) + self.highs)[:, None] / 2)

    def draws(self, count: int) -> Array:
        """Products that these ranges could describe. They are seeded, so an answer can be repeated."""
        shares = np.random.default_rng(0).random((self.low.size, count))
        return self.nearest(self.low[:, None] + shares * (self.high - self.low)[:, None])

    def corners(self, preference: Array) -> Array:
        """For each column, the corner where the variables fill up in the order of rising ``preference``."""
        order = preference.argsort(axis=0)
        filled = np.minimum(np.cumsum((self.high - self.low)[order], axis=0), self._room)
        added = np.empty_like(filled)
        np.put_along_axis(added, order, np.diff(filled, axis=0, prepend=0.0), axis=0)
        return self.low[:, None] + added

    def most_of(self, share_of_lines: Array) -> float:
        """Return the highest % within the ranges of something that makes up this share of each line."""
        share_of_variables = np.array(self.shares) @ share_of_lines
        return float(share_of_variables @ self.corners(-share_of_variables[:, None])[:, 0])

    @property
    def is_one_point(self) -> bool:
        return bool((self.high - self.least < _ROUNDING).all())

    @cached_property
    def _recipe(self) -> Array:
        return np.array(self.shares).T

    @property
    def _room(self) -> float:
        return max(0.0, 100 - sum(self.lows))


def balance_of(components: Sequence[Component]) -> list[bool]:
    """Which lines make up what the ranges leave.

    That is the rest, if the mixture names one. Otherwise it is every line that has neither a range nor a
    lock. Without any range, all the amounts are fixed.
    """
    if not any(component.range for component in components):
        return [False] * len(components)
    if any(component.rest for component in components):
        return [component.rest for component in components]
    return [not (component.range or component.locked) for component in components]


def _check_total(lowest: float, highest: float) -> None:
    if lowest > 100 + _ROUNDING:
        raise InputError(f"The low ends of the ranges add up to {lowest:g} %, which is more than 100 %.")
    if highest < 100 - _ROUNDING:
        raise InputError(
            f"The high ends of the ranges add up to only {highest:g} %. Say what makes up the rest, such as "
            "water or resin."
        )
