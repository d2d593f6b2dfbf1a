"""A body of rules as one record, and what it makes of a liquid."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from flashpoint_gui.base.units import (
    TemperatureUnit,
    degree_size,
    format_temperature,
    rounded_degrees,
    to_kelvin,
)
from flashpoint_gui.rules.by_entry import form_of, may_be_hazardous_otherwise
from flashpoint_gui.rules.exemptions import Exemption
from flashpoint_gui.rules.liquid import Liquid
from flashpoint_gui.rules.scheme import Scheme
from flashpoint_gui.rules.shipping import Shipping

_NOT_A_LIQUID = {
    "solid": "It is a solid, so the classes of liquids do not apply unless it is molten.",
    "gas": "It is a gas, so the classes of liquids do not apply.",
    "aerosol": "It is an aerosol, so the classes of liquids do not apply.",
    "article": "It is an article, so the classes of liquids do not apply.",
}


class Ruling(NamedTuple):
    """What one regime says of one liquid."""

    hazard_class: str | None
    remarks: tuple[str, ...] = ()  # whole sentences
    exemptions: tuple[Exemption, ...] = ()
    is_known: bool = True
    code: int | str | None = None  # the category or packing group alone, for a data sheet
    by_entry: bool = False  # a list gives the class, so that no limit of the flash point matters
    shipping: Shipping | None = None


class Margin(NamedTuple):
    """How far the flash point lies from a limit."""

    limit: float  # K
    distance: float  # K; below zero where the flash point is below the limit
    is_severer: bool  # the class beyond this limit is the severer one

    def in_words(self, unit: TemperatureUnit) -> str:
        limit = format_temperature(self.limit, unit)
        degrees = f"{abs(self.distance) * degree_size(unit):.1f}"
        if degrees == "0.0":
            return f"at {limit}"
        return (
            f"{degrees} {'°F' if unit == '°F' else 'K'} {'above' if self.distance > 0 else 'below'} {limit}"
        )


@dataclass(frozen=True)
class Regime:
    id: str  # scripts match on it, so an id is never renamed
    name: str
    purpose: str
    clause: str
    edition: str  # of the text that the record was checked against
    scheme: Scheme[Any]
    ruling: Callable[[Liquid], Ruling]
    # For each form that is no liquid, a sentence that says which of its rules class that form.
    other_rules: Mapping[str, str] = field(default_factory=dict, compare=False)

    @property
    def rule(self) -> str:
        return f"{self.clause} ({self.edition})"


@dataclass(frozen=True)
class Finding:
    """The class of a product under one regime, with its exemptions applied."""

    regime: Regime
    liquid: Liquid
    hazard_class: str | None
    remarks: tuple[str, ...]
    exemptions: tuple[Exemption, ...]
    is_known: bool  # False where the lack of a class may only be a lack of knowledge
    code: int | str | None
    by_entry: bool
    shipping: Shipping | None = None  # under the regimes of transport, where it is dangerous goods

    @property
    def is_exempt(self) -> bool:
        return any(exemption.applied for exemption in self.exemptions)

    @property
    def class_text(self) -> str:
        if self.hazard_class:
            return self.hazard_class
        if not self.is_known:
            return "not known"
        return "none (exempt)" if self.is_exempt else "none"

    @property
    def margins(self) -> list[Margin]:
        """The next limit on each side of the flash point at which the criteria change, the nearer first."""
        flash_point, scheme = self.liquid.flash_point, self.regime.scheme
        if flash_point is None or self.by_entry or form_of(self.liquid) != "liquid":
            return []
        own_rank = scheme.rank_of(flash_point, self.liquid.boiling_point)
        printed = to_kelvin(rounded_degrees(flash_point, scheme.unit), scheme.unit)
        one_digit = 0.1 / degree_size(scheme.unit)
        severer, milder = [], []
        for limit in scheme.flash_point_limits:
            distance = round(printed - limit, 2) + 0.0
            if scheme.rank_of(limit - one_digit, self.liquid.boiling_point) < own_rank:
                severer.append(Margin(limit, distance, is_severer=True))
            if scheme.rank_of(limit + one_digit, self.liquid.boiling_point) > own_rank:
                milder.append(Margin(limit, distance, is_severer=False))
        return sorted([*severer[-1:], *milder[:1]], key=lambda margin: abs(margin.distance))

    def margins_text(self, unit: TemperatureUnit) -> str:
        """Such as ``3.9 K above 23.0 °C, 33.1 K below 60.0 °C``."""
        return ", ".join(margin.in_words(unit) for margin in self.margins)


def finding_of(regime: Regime, liquids: Sequence[Liquid]) -> Finding:
    """For the worst of the blends that a product may be. The first wins where they tie."""
    liquid = min(liquids, key=lambda each: regime.scheme.rank_of(each.flash_point, each.boiling_point))
    hazard_class, remarks, exemptions, is_known, code, by_entry, shipping = regime.ruling(liquid)
    if any(exemption.applied for exemption in exemptions):
        hazard_class = code = shipping = None
    if hazard_class is None and (liquid.in_doubt or may_be_hazardous_otherwise(liquid)):
        is_known = False
    if (form := form_of(liquid)) != "liquid":
        remarks = (_NOT_A_LIQUID[form], *filter(None, [regime.other_rules.get(form)]), *remarks)
    return Finding(regime, liquid, hazard_class, remarks, exemptions, is_known, code, by_entry, shipping)
