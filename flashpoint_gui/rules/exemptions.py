"""The exemptions that might apply to a liquid, each with its conditions checked as far as the recipe allows.

Each function yields its exemption, or nothing where the exemption is beside the point.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from flashpoint_gui.base.messages import listed
from flashpoint_gui.base.units import rounded_degrees
from flashpoint_gui.compounds.compound import Compound
from flashpoint_gui.rules.checklist import Condition
from flashpoint_gui.rules.liquid import (
    Liquid,
    flashes_up_to,
    is_ethanol,
    is_flammable_alcohol,
    is_non_volatile,
    is_water,
)
from flashpoint_gui.rules.listed import Rules, transport_entry

SUSTAINED_COMBUSTION_ABOVE = 35.0  # °C
ALCOHOL_EXEMPT_UP_TO = 24.0  # vol %
_HALF = 50.0  # % of water
_MOSTLY_WATER = 90.0  # mass %
_UN_CLAUSE = "UN Model Regulations, chapter 2.3"
_NOT_BY_ROAD = Condition("The rules of its mode of transport have this clause, as those at sea do", None)


@dataclass(frozen=True)
class Exemption:
    title: str
    clause: str
    effect: str  # what follows if it holds
    conditions: tuple[Condition, ...]

    @property
    def applied(self) -> bool:
        """Only what follows from the composition is applied: anything left to confirm holds it back."""
        return all(condition.met for condition in self.conditions)

    @property
    def is_refused(self) -> bool:
        return any(condition.met is False for condition in self.conditions)

    @property
    def status(self) -> str:
        if self.applied:
            return "applied"
        return "does not apply" if self.is_refused else "may apply"


def clp_exemptions(liquid: Liquid) -> tuple[Exemption, ...]:
    return tuple(no_sustained_combustion(liquid, "CLP, Annex I, 2.6.4.5"))


def transport_exemptions(liquid: Liquid, rules: Rules) -> tuple[Exemption, ...]:
    if rules == "ADR":
        return (
            *special_provision_144(liquid),
            *mostly_water(liquid, _UN_CLAUSE, _NOT_BY_ROAD),
            *viscous(liquid),
            *no_sustained_combustion(liquid, _UN_CLAUSE),
        )
    return (
        *us_aqueous_alcohol(liquid),
        *mostly_water(liquid, "49 CFR 173.120(a)(5)"),
        *no_sustained_combustion(liquid, "49 CFR 173.120(a)(3)"),
        *combustible_without_combustion(liquid),
    )


def no_sustained_combustion(liquid: Liquid, clause: str) -> Iterator[Exemption]:
    if SUSTAINED_COMBUSTION_ABOVE < liquid.celsius <= 60.0:
        conditions = (_above_35(liquid), _negative_test(liquid))
        yield Exemption("No sustained combustion", clause, "It need not be classed as flammable.", conditions)


def combustible_without_combustion(liquid: Liquid) -> Iterator[Exemption]:
    if 60.0 < liquid.celsius < 93.0:
        conditions = (_above_35(liquid), _negative_test(liquid))
        effect = "It is not subject to the rules as a combustible liquid."
        yield Exemption("No sustained combustion", "49 CFR 173.120(b)(3)", effect, conditions)


def mostly_water(liquid: Liquid, clause: str, *more: Condition) -> Iterator[Exemption]:
    water = liquid.mass_percent(is_water)
    if water > _MOSTLY_WATER and SUSTAINED_COMBUSTION_ABOVE < liquid.celsius <= 60.0:
        conditions = (
            _above_35(liquid),
            Condition("It holds more than 90 mass % of water", True, f"{water:.1f} mass %"),
            _is_a_solution(liquid),
            _is_exact(liquid),
            *more,
        )
        yield Exemption("More than 90 % water", clause, "It is not class 3.", conditions)


def special_provision_144(liquid: Liquid) -> Iterator[Exemption]:
    if _is_aqueous_alcohol(liquid):
        others = liquid.holding(lambda compound: not is_water(compound) and not is_ethanol(compound))
        conditions = (
            _little_alcohol(liquid),
            _unless("It is carried as UN 1170 or another entry that has this provision", others),
            _is_a_solution(liquid),
            _is_exact(liquid),
        )
        clause = "UN Model Regulations, special provision 144"
        yield Exemption("Aqueous alcohol", clause, "It is not subject to the transport rules.", conditions)


def us_aqueous_alcohol(liquid: Liquid) -> Iterator[Exemption]:
    """Only flammable alcohols count towards the 24 % (PHMSA's interpretation 21-0065)."""
    if not _is_aqueous_alcohol(liquid):
        return
    others = liquid.holding(lambda compound: not is_water(compound) and not _is_plain_alcohol(compound))
    text = "It holds no other hazardous material"
    hazardous = [c.name for c in others if not is_flammable_alcohol(c) and flashes_up_to(c, 60.0)]
    nothing_else = Condition(text, False, f"it holds {listed(hazardous)}") if hazardous else None
    # The rule does not say whether its 50 % is by mass or by volume.
    water = min(liquid.mass_percent(is_water), liquid.volume_percent(is_water))
    conditions = (
        _little_alcohol(liquid),
        Condition("It holds at least 50 % of water", water >= _HALF, f"{water:.1f} %"),
        nothing_else or _unless(text, others),
        _is_a_solution(liquid),
        _is_exact(liquid),
    )
    effect = "It is not subject to the rules. With less water it may be reclassed as a combustible liquid."
    yield Exemption("Aqueous alcohol", "49 CFR 173.150(e)", effect, conditions)


def waste_aqueous_alcohol(liquid: Liquid) -> Iterator[Exemption]:
    if not _is_aqueous_alcohol(liquid):
        return
    text = "It holds less than 24 vol % of alcohol"
    flammable = liquid.volume_percent(is_flammable_alcohol)
    every = liquid.volume_percent(lambda compound: "alcohol" in compound.families)
    if flammable < ALCOHOL_EXEMPT_UP_TO <= every:
        little = Condition(text, None, f"{flammable:.1f} vol %, or {every:.1f} vol % if every alcohol counts")
    else:
        little = Condition(text, every < ALCOHOL_EXEMPT_UP_TO, f"{every:.1f} vol %")
    water = liquid.mass_percent(is_water)
    conditions = (
        little,
        Condition("It holds at least 50 mass % of water", water >= _HALF, f"{water:.1f} mass %"),
        _unless("Nothing but the alcohol makes it ignitable", liquid.holding(_may_ignite_otherwise)),
        _is_a_solution(liquid),
        _is_exact(liquid),
    )
    yield Exemption("Aqueous alcohol", "40 CFR 261.21(a)(1)", "It is not D001.", conditions)


def viscous(liquid: Liquid) -> Iterator[Exemption]:
    """The recipe tells nothing of viscosity, so this is offered wherever there is a resin or a pigment."""
    if not liquid.holding(is_non_volatile):
        return
    shared = (
        Condition("Less than 3 % of solvent separates in the test", None),
        Condition("The receptacles hold at most 450 L", None),
        Condition("It holds at most 20 % of nitrocellulose, with at most 12.6 % of nitrogen", None),
    )
    if liquid.celsius < 23.0:
        conditions = (
            Condition("Its flow time reaches that of the clause's table for its flash point", None),
            Condition("It is neither class 6.1 nor class 8", None),
            *shared,
        )
        yield Exemption("Viscous liquid", "ADR 2.2.3.1.4", "It may go in packing group III.", conditions)
    elif liquid.celsius <= 60.0:
        class_3 = liquid.mass_percent(lambda compound: flashes_up_to(compound, 60.0))
        seconds = 40 if class_3 <= 60.0 and not (liquid.is_one_of_many or liquid.partly_unknown) else 60
        conditions = (
            Condition(
                f"Its flow time from a 6 mm jet is at least {seconds} s",
                None,
                f"it holds {class_3:.0f} mass % of class 3 substances",
            ),
            Condition("It is not toxic, corrosive or hazardous to the environment", None),
            *shared,
        )
        yield Exemption("Viscous liquid", "ADR 2.2.3.1.5", "It is not subject to ADR.", conditions)


def reclassed_as_combustible(liquid: Liquid) -> Iterator[Exemption]:
    if 38.0 <= liquid.celsius <= 60.0:
        conditions = (
            Condition("Its flash point is at least 38 °C", True),
            Condition("It has no other hazard class", None),
            Condition("It goes neither by vessel nor by aircraft", None),
        )
        effect = "It may be reclassed as a combustible liquid, for which the rules are much lighter."
        yield Exemption("Reclassed as combustible", "49 CFR 173.150(f)", effect, conditions)


def _is_aqueous_alcohol(liquid: Liquid) -> bool:
    return liquid.celsius <= 60.0 and bool(liquid.holding(is_water) and liquid.holding(is_flammable_alcohol))


def _is_plain_alcohol(compound: Compound) -> bool:
    """A flammable alcohol that is listed with no other hazard. Methanol is toxic too."""
    entry = transport_entry(compound)
    return is_flammable_alcohol(compound) and entry is not None and not entry.has_other_hazard


def _may_ignite_otherwise(compound: Compound) -> bool:
    is_gas = compound.role in ("propellant", "dissolved-gas")
    return is_gas or (flashes_up_to(compound, 93.0) and not is_flammable_alcohol(compound))


def _little_alcohol(liquid: Liquid) -> Condition:
    alcohol = liquid.volume_percent(is_flammable_alcohol)
    text = "It holds at most 24 vol % of flammable alcohol"
    return Condition(text, alcohol <= ALCOHOL_EXEMPT_UP_TO, f"{alcohol:.1f} vol %")


def _negative_test(liquid: Liquid) -> Condition:
    text = "A test of sustained combustion is negative"
    if liquid.sustains_combustion:
        return Condition(text, False, "it sustained combustion in a test")
    return Condition(text, None if liquid.sustains_combustion is None else True)


def _above_35(liquid: Liquid) -> Condition:
    text, lowest = "Its flash point is above 35 °C", liquid.lowest_flash_point
    if liquid.is_measured:
        return Condition(text, True)
    if lowest is not None and rounded_degrees(lowest) <= SUSTAINED_COMBUSTION_ABOVE:
        return Condition(text, None, "its error range reaches below that")
    if liquid.partly_unknown:
        return Condition(text, None, "a part of it is unknown")
    return Condition(text, True)


def _is_a_solution(liquid: Liquid) -> Condition:
    text = "It is one solution"
    return Condition(text, False, "it separates into layers") if liquid.layered else Condition(text, True)


def _is_exact(liquid: Liquid) -> Condition:
    text = "The composition is exact"
    if liquid.partly_unknown:
        return Condition(text, None, "a part of it is unknown")
    if liquid.is_one_of_many:
        return Condition(text, None, "only the blend with the lowest flash point was checked")
    if missing := liquid.holding(lambda compound: is_flammable_alcohol(compound) and not compound.density):
        return Condition(text, None, f"the density of {listed(c.name for c in missing)} is not known")
    return Condition(text, True)


def _unless(text: str, doubtful: list[Compound]) -> Condition:
    """Met if there is no doubtful ingredient, and otherwise for the user to confirm."""
    if doubtful:
        return Condition(text, None, f"it holds {listed(compound.name for compound in doubtful)}")
    return Condition(text, True)
