"""When a calculation may replace the test: CLP (Regulation 1272/2008), Annex I, 2.6.4.2 and 2.6.4.3."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from flashpoint_gui.base.arrays import Array, Mask
from flashpoint_gui.base.messages import listed
from flashpoint_gui.compounds.compound import Compound, Value
from flashpoint_gui.prediction.predictor import Predictor
from flashpoint_gui.rules.classification import CLP_THRESHOLDS

CLP_MARGIN = 5.0  # K by which a calculated flash point must lie above a class limit
_HALF_A_DIGIT = 0.05  # K; a flash point is judged as it is printed, to 0.1 degree
_BOILS_NEAR_LIMIT = "its boiling point is too close to a class limit"
_NEAR_LIMIT = "it is less than 5 K above a class limit"
_SPANS_CLASSES = "its error range reaches another class"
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
    detail: str = ""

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
    def failures(self) -> list[str]:
        return [condition.detail for condition in self.conditions if condition.met is False]

    @cached_property
    def test_required(self) -> bool:
        return bool(self.failures)

    @property
    def needs_flash_point(self) -> bool:
        """False where measuring the boiling point is enough."""
        return any(failure != _BOILS_NEAR_LIMIT for failure in self.failures)

    @property
    def fails_only_by_margin(self) -> bool:
        """Whether the method is sound here, and the result is only too close to a limit."""
        return self.failures in ([_NEAR_LIMIT], [_SPANS_CLASSES])

    @property
    def answer(self) -> str:
        """The answer to "May this calculation replace a test?"."""
        if self.test_required:
            return "No: a test is required."
        if all(condition.met for condition in self.conditions):
            return "No test is needed."
        return "Yes, once the open points are confirmed."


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
        kind = "typical of its grade" if compound.is_cut else "estimated"
        value = Condition(text, False, f"the flash point of {compound.name} is only {kind}")
    text = "Its boiling point leaves no doubt about the class"
    boiling = Condition(text, False, _BOILS_NEAR_LIMIT) if doubts.boils_near_limit else Condition(text, True)
    return Checklist((value, boiling))


def has_literature_value(compound: Compound) -> bool:
    """The typical figure of a trade mixture is not the value of the product at hand."""
    if compound.flash_point is None:
        return False
    return compound.flash_point.kind == "user" or (_known(compound.flash_point) and not compound.is_cut)


def _margin(doubts: Doubts) -> Condition:
    text = "The result is at least 5 K above the class limit"
    if doubts.cannot_rule_out:
        return Condition(text, False, "no flash point could be calculated, and one cannot be ruled out")
    if doubts.near_limit:
        return Condition(text, False, _NEAR_LIMIT)
    if doubts.range_spans_classes:
        return Condition(text, False, _SPANS_CLASSES)
    if doubts.boils_near_limit:
        return Condition(text, False, _BOILS_NEAR_LIMIT)
    return Condition(text, True)


def _composition(present: Sequence[Compound], doubts: Doubts) -> Condition:
    text = "The composition is known"
    if doubts.partly_unknown:
        return Condition(text, False, "a part of it is unknown or cannot be calculated")
    if cuts := _names(present, lambda compound: compound.is_cut):
        return Condition(text, False, f"the make-up of {cuts} is not known in detail")
    return Condition(text, None, "where the recipe gives ranges, the worst case must be taken")


def _explosion_limits(present: Sequence[Compound], predictor: Predictor) -> Condition:
    text = "Each lower explosion limit is known, with its change with temperature"
    without_limit = [compound for compound in present if compound.flash_point and not _known(compound.lfl)]
    if unknown := _names(without_limit, lambda compound: not _known(compound.flash_point)):
        return Condition(text, False, f"the lower explosion limit of {unknown} is not known")
    open_points = []
    if without_limit:
        implied = listed(compound.name for compound in without_limit)
        open_points.append(f"that of {implied} follows only from the flash point")
    if not predictor.system.gmehling_rasmussen:
        open_points.append("CLP names the Gmehling-Rasmussen form, which is switched off")
    if open_points:
        return Condition(text, None, "; ".join(open_points))
    return Condition(text, True)


def _data(present: Sequence[Compound], predictor: Predictor) -> Condition:
    text = "Flash points, vapour pressures and activity coefficients are known"
    if estimated := _names(present, _has_estimated_data):
        return Condition(text, False, f"data of {estimated} are estimated")
    if len(present) < 2 or predictor.choice.is_users:
        return Condition(text, True)
    if predictor.choice.id == "ideal":
        return Condition(text, False, "an ideal solution is assumed")
    guessed = predictor.choice.guessed
    if stand_ins := _names(present, lambda compound: compound.groups_approximate or compound.key in guessed):
        return Condition(text, False, f"the activity of {stand_ins} is that of a stand-in")
    return Condition(text, True)


def _one_phase(doubts: Doubts) -> Condition:
    text = "The liquid is one phase"
    if doubts.layered:
        return Condition(text, False, "the liquid is calculated to separate into layers")
    return Condition(text, True)


def _few_volatiles(present: Sequence[Compound]) -> Condition:
    text = f"There are at most {_MOST_VOLATILES} volatile components"
    if len(present) > _MOST_VOLATILES:
        return Condition(text, False, f"there are {len(present)} volatile components")
    return Condition(text, True)


def _validated_kinds(present: Sequence[Compound], doubts: Doubts) -> Condition:
    text = "The method is validated for these kinds of compound"
    if doubts.reacts:
        return Condition(text, False, "its ingredients can react")
    if excluded := _names(present, lambda compound: not _NOT_VALIDATED.isdisjoint(compound.families)):
        return Condition(text, False, f"the method is not validated for {excluded}")
    if unlisted := _names(present, lambda compound: not _is_validated(compound)):
        detail = f"CLP names hydrocarbons, ethers, alcohols, esters and water, which leaves out {unlisted}"
        return Condition(text, None, detail)
    return Condition(text, True)


def _names(compounds: Sequence[Compound], applies: Callable[[Compound], bool]) -> str:
    names = [compound.name for compound in compounds if applies(compound)]
    if len(names) > _MOST_NAMED:  # the warning must stay readable for a perfume too
        names = [*names[: _MOST_NAMED - 1], f"{len(names) - _MOST_NAMED + 1} others"]
    return listed(names) if names else ""


def _known(value: Value | None) -> bool:
    return value is not None and value.kind != "estimated"


def _has_estimated_data(compound: Compound) -> bool:
    return any(data and data.kind == "estimated" for data in (compound.flash_point, compound.vapour_pressure))


def _is_validated(compound: Compound) -> bool:
    return bool(compound.families) and _VALIDATED.issuperset(compound.families)
