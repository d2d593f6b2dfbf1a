"""When a calculation may replace the test: CLP (Regulation 1272/2008), Annex I, 2.6.4.2 and 2.6.4.3."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np

from flashpoint_gui.base.arrays import Array, Mask
from flashpoint_gui.base.messages import Listed, Message, all_of, clauses
from flashpoint_gui.compounds.compound import Compound, Value
from flashpoint_gui.notices import about_law as about
from flashpoint_gui.prediction.predictor import Predictor
from flashpoint_gui.rules.classification import CLP_THRESHOLDS

CLP_MARGIN = 5.0  # K by which a calculated flash point must lie above a class limit
_HALF_A_DIGIT = 0.05  # K; a flash point is judged as it is printed, to 0.1 degree
_MOST_VOLATILES = 6
_MOST_NAMED = 3
_NOT_VALIDATED = {"halogen", "sulphur", "phosphorus", "acrylate"}
_VALIDATED = {"hydrocarbon", "ether", "alcohol", "glycol", "ester", "water"}


class Doubts(NamedTuple):
    """What stands against the calculation of one blend."""

    cannot_rule_out: bool = False  # it has no calculated flash point, and yet it may flash
    near_limit: bool = False
    range_spans_classes: bool = False
    boils_near_limit: bool = False
    partly_unknown: bool = False
    layered: bool = False
    reacts: bool = False


@dataclass(frozen=True)
class Condition:
    text: str
    met: bool | None  # None: for the user to confirm
    reason: Message | Listed | str = ""  # a notice repeats the reasons of CLP's checklist, so those are data
    closeness: Literal["", "flash point", "boiling point"] = ""  # what fails it by lying too near a limit

    @property
    def detail(self) -> str:
        return str(self.reason)

    @property
    def status(self) -> str:
        if self.met is None:
            return "to confirm"
        return "met" if self.met else "not met"


@dataclass(frozen=True)
class Checklist:
    """It has no conditions for a liquid that is known to hold nothing flammable."""

    conditions: tuple[Condition, ...] = ()

    @property
    def failures(self) -> list[Condition]:
        return [condition for condition in self.conditions if condition.met is False]

    @cached_property
    def test_required(self) -> bool:
        return bool(self.failures)

    @property
    def needs_flash_point(self) -> bool:
        """False where measuring the boiling point is enough."""
        return any(failure.closeness != "boiling point" for failure in self.failures)

    @property
    def fails_only_by_margin(self) -> bool:
        """Whether the method is sound here, and the result is only too close to a limit."""
        return [failure.closeness for failure in self.failures] == ["flash point"]

    @property
    def answer(self) -> str:
        """The answer to "May this calculation replace a test?". It is CLP's; other rules have their own."""
        if self.test_required:
            return "No: CLP requires a test."
        if all(condition.met for condition in self.conditions):
            return "CLP needs no test."
        return "Yes under CLP, once the open points are confirmed."


HARMONISED = Checklist((Condition("Annex VI fixes its category (CLP, Article 4(3))", True),))
NOTHING_FLAMMABLE = Checklist(
    (Condition("No ingredient is flammable, and the whole is unlikely to be (CLP, Article 14(2)(a))", True),)
)


def within_margin(flash_point: Array) -> Mask:
    """Whether each flash point, in K, lies less than 5 K above one of CLP's class limits."""
    height = flash_point - np.array(CLP_THRESHOLDS)[:, None] + _HALF_A_DIGIT
    return np.asarray(((height >= 0) & (height < CLP_MARGIN)).any(axis=0))


def spans_classes(low: Array, flash_point: Array, high: Array) -> Mask:
    """Whether each error range reaches a severer CLP class than its flash point, or spans all the limits."""
    limits = np.array(CLP_THRESHOLDS)[:, None]
    reaches_severer = ((low < limits) & (limits < flash_point)).any(axis=0)
    spans_all = ((low < limits) & (limits < high)).all(axis=0)
    return np.asarray(reaches_severer | spans_all)


def clp_checklist(predictor: Predictor, present: Sequence[Compound], doubts: Doubts) -> Checklist:
    """``present`` holds the volatile substances of the blend."""
    return Checklist(
        (
            _margin(doubts),
            _composition(present, doubts),
            _explosion_limits(present, predictor),
            _data(present, predictor),
            _one_phase(doubts),
            _few_volatiles(present),
            _validated_kinds(present, doubts),
        )
    )


def literature_checklist(compound: Compound, doubts: Doubts) -> Checklist:
    """For one flammable substance. No mixture is calculated, so the margin of 2.6.4.2 does not apply."""
    text = "Its flash point is published or measured (CLP 2.6.4.1)"
    value = Condition(text, True)
    if not has_literature_value(compound):
        reason = about.ONLY_TYPICAL if compound.is_cut else about.ONLY_ESTIMATED
        value = Condition(text, False, reason(name=compound.name))
    text = "Its boiling point leaves no doubt about the class"
    boiling = _boils_near_limit(text) if doubts.boils_near_limit else Condition(text, True)
    return Checklist((value, boiling))


def has_literature_value(compound: Compound) -> bool:
    """The typical figure of a trade mixture is not the value of the product at hand."""
    if compound.flash_point is None:
        return False
    return compound.flash_point.kind == "user" or (_known(compound.flash_point) and not compound.is_cut)


def _margin(doubts: Doubts) -> Condition:
    text = "The result is at least 5 K above the class limit"
    if doubts.cannot_rule_out:
        return Condition(text, False, about.CANNOT_RULE_OUT())
    if doubts.near_limit:
        return Condition(text, False, about.NEAR_LIMIT(), "flash point")
    if doubts.range_spans_classes:
        return Condition(text, False, about.SPANS_CLASSES(), "flash point")
    if doubts.boils_near_limit:
        return _boils_near_limit(text)
    return Condition(text, True)


def _boils_near_limit(text: str) -> Condition:
    return Condition(text, False, about.BOILS_NEAR_LIMIT(), "boiling point")


def _composition(present: Sequence[Compound], doubts: Doubts) -> Condition:
    text = "The composition is known"
    if doubts.partly_unknown:
        return Condition(text, False, about.PARTLY_UNKNOWN())
    if cuts := _names(present, lambda compound: compound.is_cut):
        return Condition(text, False, about.CUTS(names=cuts))
    return Condition(text, None, about.RANGES())


def _explosion_limits(present: Sequence[Compound], predictor: Predictor) -> Condition:
    text = "Each lower explosion limit is known, with its change with temperature"
    without_limit = [compound for compound in present if compound.flash_point and not _known(compound.lfl)]
    if unknown := _names(without_limit, lambda compound: not _known(compound.flash_point)):
        return Condition(text, False, about.LIMIT_UNKNOWN(names=unknown))
    open_points = []
    if without_limit:
        implied = all_of(compound.name for compound in without_limit)
        open_points.append(about.LIMIT_IMPLIED(names=implied))
    if not predictor.system.gmehling_rasmussen:
        open_points.append(about.OTHER_FORM())
    if open_points:
        return Condition(text, None, clauses(open_points))
    return Condition(text, True)


def _data(present: Sequence[Compound], predictor: Predictor) -> Condition:
    text = "Flash points, vapour pressures and activity coefficients are known"
    if estimated := _names(present, _has_estimated_data):
        return Condition(text, False, about.DATA_ESTIMATED(names=estimated))
    if len(present) < 2 or predictor.choice.is_users:
        return Condition(text, True)
    if predictor.choice.id == "ideal":
        return Condition(text, False, about.IDEAL())
    guessed = predictor.choice.guessed
    if stand_ins := _names(present, lambda compound: compound.groups_approximate or compound.key in guessed):
        return Condition(text, False, about.ACTIVITY_GUESSED(names=stand_ins))
    return Condition(text, True)


def _one_phase(doubts: Doubts) -> Condition:
    text = "The liquid is one phase"
    if doubts.layered:
        return Condition(text, False, about.LAYERS())
    return Condition(text, True)


def _few_volatiles(present: Sequence[Compound]) -> Condition:
    text = f"There are at most {_MOST_VOLATILES} volatile components"
    if len(present) > _MOST_VOLATILES:
        return Condition(text, False, about.MANY_VOLATILES(count=len(present)))
    return Condition(text, True)


def _validated_kinds(present: Sequence[Compound], doubts: Doubts) -> Condition:
    text = "The method is validated for these kinds of compound"
    if doubts.reacts:
        return Condition(text, False, about.REACTS())
    if excluded := _names(present, lambda compound: not _NOT_VALIDATED.isdisjoint(compound.families)):
        return Condition(text, False, about.NOT_VALIDATED(names=excluded))
    if unlisted := _names(present, lambda compound: not _is_validated(compound)):
        return Condition(text, None, about.KINDS_NOT_NAMED(names=unlisted))
    return Condition(text, True)


def _names(compounds: Sequence[Compound], applies: Callable[[Compound], bool]) -> Listed | None:
    names = [compound.name for compound in compounds if applies(compound)]
    if len(names) > _MOST_NAMED:  # the notice must stay readable for a perfume too
        return all_of([*names[: _MOST_NAMED - 1], about.OTHERS(count=len(names) - _MOST_NAMED + 1)])
    return all_of(names) if names else None


def _known(value: Value | None) -> bool:
    return value is not None and value.kind != "estimated"


def _has_estimated_data(compound: Compound) -> bool:
    return any(data and data.kind == "estimated" for data in (compound.flash_point, compound.vapour_pressure))


def _is_validated(compound: Compound) -> bool:
    return bool(compound.families) and _VALIDATED.issuperset(compound.families)
