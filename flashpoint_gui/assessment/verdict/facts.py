"""What a verdict is decided from. Temperatures are in K at 101.3 kPa, and classes are the region's."""

import math
from collections.abc import Callable, Sequence
from typing import Literal, NamedTuple

from flashpoint_gui.rules.liquid import Liquid
from flashpoint_gui.rules.region import Region
from flashpoint_gui.scenario.assumptions import RestStandIn
from flashpoint_gui.scenario.lab_test import LabTest
from flashpoint_gui.scenario.product import Bound, Cup, Form

# K. An estimate of how far a closed cup can read below a value that leaves something out: salt, a layer that
# is not calculated, or the vapour that an open cup loses.
MAY_BE_LOWER_BY = 20.0

Category = int | None  # of GHS; None is "not a flammable liquid"

# What is not known of the product.
Gap = Literal[
    "aerosol",  # it holds a propellant, and nobody has said whether it is an aerosol
    "lost-line",  # the reader may have lost an ingredient
    "lines",  # some ingredients are not known
    "rest",  # a typed recipe has a rest that may be anything
]
# What the calculation leaves out, so that its error range does not cover it.
Doubt = Literal["gas", "reaction", "salt", "layers", "halogen", "smothered", "may-flash", "unsolved"]


class RestOption(NamedTuple):
    """The worst case if the unlisted rest is of one kind."""

    kind: RestStandIn
    flash_point: float | None
    category: Category


class Calculation(NamedTuple):
    """What the composition alone says of a product."""

    region: Region
    liquids: Callable[[], Sequence[Liquid]]  # the worst blends; made only on demand, as a batch has many
    flash_point: float | None  # of the worst case
    category: Category
    span: tuple[float, float] | None  # where a test should read
    chance: float  # that a test gives another category
    other_category: Category  # the likeliest of the other ones
    form: Form = "liquid"
    listed_category: Category = None  # where the region's law fixes it
    gaps: tuple[Gap, ...] = ()
    doubts: tuple[Doubt, ...] = ()
    rests: tuple[RestOption, ...] = ()  # empty without an unknown rest
    may_not_flash: bool = False  # some of the products that the ranges describe have no flash point
    is_of_stand_in: bool = False  # the number is mostly that of a stand-in for an unknown line
    holds_gas: bool = False  # a propellant or a dissolved gas, which the calculation leaves out
    is_mostly_known: bool = True  # enough is known to judge the supplier's value by it
    uncalibrated: float | None = None  # the flash point without measurements that lie far above it

    @property
    def without_temperatures(self) -> tuple[object, ...]:
        """All that decides the verdict within one region, where there is no reading to compare with."""
        return (
            self.category,
            self.chance,
            self.form,
            self.listed_category,
            self.gaps,
            self.doubts,
            self.rests,
        )

    @property
    def limits_in_span(self) -> tuple[float, ...]:
        """Those of the region's warning limits that lie within the range that a test should read."""
        low, high = self.span or (math.inf, math.inf)
        return tuple([limit for limit in self.region.warning_limits if low < limit < high])

    @property
    def highest(self) -> float:
        """The highest flash point that a test can be expected to read."""
        return math.inf if self.span is None or self.may_not_flash else self.span[1]


class Reading(NamedTuple):
    """A flash point from another source than the calculation."""

    source: Literal["test", "supplier", "uncalibrated"]
    flash_point: float | None  # None: the supplier states that there is none
    category: Category
    bound: Bound = ""
    cup: Cup = ""
    accepted: bool = False  # by the user
    test: LabTest | None = None

    @property
    def kelvin(self) -> float:
        return math.inf if self.flash_point is None else self.flash_point

    @property
    def may_be_lower(self) -> bool:
        """Whether it is only an upper limit, so that a closed cup could give a severer class."""
        return self.cup == "open" or (self.bound == "<" and not is_highly_flammable(self.category))


def severity(category: Category) -> int:
    """Return 4 for category 1, down to 0 for no category."""
    return 0 if category is None else 5 - category


def is_highly_flammable(category: Category) -> bool:
    """Whether it flashes below the lowest limit, so that no lower flash point could change the class."""
    return category in (1, 2)
