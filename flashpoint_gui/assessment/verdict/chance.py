"""The chance that a test gives another class, from equally likely readings."""

from dataclasses import replace
from functools import cache

import numpy as np

from flashpoint_gui.assessment.verdict.facts import Category
from flashpoint_gui.base.arrays import Array, Index
from flashpoint_gui.rules.classification import GHS
from flashpoint_gui.rules.liquid import Liquid
from flashpoint_gui.rules.region import Region

NO_CATEGORY = 0  # stands for None in arrays
_CODES = np.arange(len(GHS.classes) + 1)


def categories_by_criteria(region: Region, flash_points: Array, boiling_points: Array) -> Index:
    """Return the category of each reading, by the limits alone. NaN is a liquid without a flash point."""
    categories = GHS.ranks(flash_points, boiling_points) + 1
    mildest = len(region.class_limits) + 1
    return np.where(categories <= mildest, categories, NO_CATEGORY)


def categories_by_law(region: Region, liquid: Liquid, flash_points: Array, boiling_points: Array) -> Index:
    """Return the same for one liquid, for which an exemption or a note of the law may move a limit."""
    categories = categories_by_criteria(region, flash_points, boiling_points)
    # The law moves no limit of the two severest categories.
    movable = np.isfinite(flash_points) & ~np.isin(categories, (1, 2))
    values, place_of = np.unique(flash_points[movable], return_inverse=True)

    @cache
    def category_at(place: int) -> int:
        kelvin = float(values[place])
        return (
            region.category_of([replace(liquid, flash_point=kelvin, lowest_flash_point=kelvin)])
            or NO_CATEGORY
        )

    # A higher flash point never has a severer category, so the rules are asked only where it changes.
    of_values = np.empty(values.size, np.intp)

    def fill(first: int, last: int) -> None:
        if category_at(first) == category_at(last):
            of_values[first : last + 1] = category_at(first)
        else:
            middle = (first + last) // 2
            fill(first, middle)
            fill(middle + 1, last)

    if values.size:
        fill(0, values.size - 1)
    categories[movable] = of_values[place_of]
    return categories


def chances(drawn: Index, own: Index) -> tuple[list[float], list[Category]]:
    """For each row of ``drawn[blends, readings]``, return the share that differs from the blend's ``own``
    category, and the commonest category among those.
    """
    shares = (drawn[:, :, None] == _CODES).mean(axis=1)
    shares[np.arange(own.size), own] = 0.0
    return shares.sum(axis=1).round(6).tolist(), [code or None for code in shares.argmax(axis=1).tolist()]
