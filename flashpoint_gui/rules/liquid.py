"""All that the rules may ask about one exact blend."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from flashpoint_gui.base.units import rounded_degrees
from flashpoint_gui.compounds.compound import WATER_CAS, Compound
from flashpoint_gui.scenario.product import Form

TECHNICALLY_PURE = 99.0  # mass %; from here a blend may go by the entry of its main substance
MAIN_INGREDIENT = 50.0  # mass %; above this the hazards of a substance are likely to be the blend's too
_ETHANOL_CAS = "64-17-5"


class Ingredient(NamedTuple):
    compound: Compound
    mass: float  # % of the blend


Kind = Callable[[Compound], bool]


@dataclass(frozen=True, kw_only=True)
class Liquid:
    """Temperatures are in K at 101.3 kPa."""

    flash_point: float | None
    lowest_flash_point: float | None = None  # the low end of its error range
    boiling_point: float = float("inf")  # the low end of its error range, which gives the severer class
    process_temperature: float | None = None
    ingredients: tuple[Ingredient, ...] = ()  # the substances, with premixes opened
    is_one_of_many: bool = False  # it is the worst case of a mixture that may be other blends too
    partly_unknown: bool = False
    may_yet_flash: bool = False  # it has no calculated flash point, and one cannot be ruled out
    layered: bool = False
    form: Form = ""  # as its data sheet, or the user, gives it
    is_measured: bool = False  # the flash point is that of a test or of a data sheet, and is not calculated
    sustains_combustion: bool | None = None  # by a test; None if there is no such test

    @property
    def in_doubt(self) -> bool:
        """Whether "no class" would be a guess."""
        return self.partly_unknown or self.may_yet_flash

    @property
    def celsius(self) -> float:
        """The flash point as it is printed. NaN, which passes no comparison, if there is none."""
        return float("nan") if self.flash_point is None else rounded_degrees(self.flash_point)

    @property
    def is_pure(self) -> bool:
        return len(self.ingredients) == 1 and not self.is_one_of_many

    @cached_property
    def main_ingredient(self) -> Ingredient | None:
        return max(self.ingredients, key=lambda ingredient: ingredient.mass, default=None)

    @property
    def substance(self) -> Compound | None:
        """What the blend is, if it is one substance or all but one."""
        main = self.main_ingredient
        return main.compound if main and round(main.mass, 6) >= TECHNICALLY_PURE else None

    def holding(self, kind: Kind) -> list[Compound]:
        return [compound for compound, _ in self.ingredients if kind(compound)]

    def mass_percent(self, kind: Kind) -> float:
        return round(sum(mass for compound, mass in self.ingredients if kind(compound)), 6)

    def volume_percent(self, kind: Kind) -> float:
        """Of the liquids before they are mixed.

        A part without a density is given no volume, so that the share of the others is never too small.
        """
        volumes = [(c, mass / c.density.value) for c, mass in self.ingredients if c.density]
        whole = sum(volume for _, volume in volumes)
        return round(100 * sum(volume for c, volume in volumes if kind(c)) / whole, 6) if whole else 0.0


def is_water(compound: Compound) -> bool:
    return compound.cas == WATER_CAS


def is_ethanol(compound: Compound) -> bool:
    return compound.cas == _ETHANOL_CAS


def is_non_volatile(compound: Compound) -> bool:
    return compound.role == "non-volatile"


def flashes_up_to(compound: Compound, celsius: float) -> bool:
    return compound.flash_point is not None and rounded_degrees(compound.flash_point.value) <= celsius


def is_flammable_alcohol(compound: Compound) -> bool:
    return compound.families == ("alcohol",) and flashes_up_to(compound, 60.0)
