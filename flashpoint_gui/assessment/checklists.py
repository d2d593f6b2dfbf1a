"""CLP's checklist for each blend: whether the calculation may formally replace a test."""

from collections.abc import Callable
from itertools import compress

import numpy as np

from flashpoint_gui.assessment.classes import boils_near_limit, where_so
from flashpoint_gui.assessment.ingredient_notices import reacts
from flashpoint_gui.assessment.lab_advice import cup_notices, severer_class_notices
from flashpoint_gui.assessment.liquid_notices import layers_ignored
from flashpoint_gui.assessment.liquids import Liquids
from flashpoint_gui.assessment.placed_notices import PlacedNotice, groups
from flashpoint_gui.base.arrays import Mask
from flashpoint_gui.base.messages import clauses
from flashpoint_gui.base.units import as_reported
from flashpoint_gui.compounds.compound import Compound
from flashpoint_gui.notices import about_law as about
from flashpoint_gui.prediction.predictor import Status
from flashpoint_gui.rules.by_entry import binding_entry, form_of
from flashpoint_gui.rules.checklist import (
    HARMONISED,
    NOTHING_FLAMMABLE,
    Checklist,
    Doubts,
    clp_checklist,
    has_literature_value,
    literature_checklist,
    spans_classes,
    within_margin,
)
from flashpoint_gui.rules.classification import GHS
from flashpoint_gui.rules.fuels import is_petrol
from flashpoint_gui.rules.liquid import Liquid, flashes_up_to
from flashpoint_gui.rules.listed import is_flammable_gas, is_listed_as_flammable_liquid

_FLAMMABLE_UP_TO = 60.0  # °C
_DOUBT = 20.0  # K; about the error of a flash point that is estimated, or is only typical


def checklists_of(
    liquids: Liquids, substances: dict[int, Liquid]
) -> tuple[list[Checklist], list[PlacedNotice]]:
    """Return CLP's checklist for each blend, and the notices that a test is required."""
    blends, standard = liquids.blends, liquids.blends.standard
    doubts = {
        "cannot_rule_out": liquids.may_yet_flash,
        "near_limit": within_margin(standard.flash_point),
        "range_spans_classes": spans_classes(standard.low, standard.flash_point, standard.high),
        "boils_near_limit": boils_near_limit(liquids, GHS),
        "partly_unknown": blends.partly_unknown,
        "layered": standard.two_phase | layers_ignored(blends),
        "reacts": reacts(blends),
    }
    may_burn = (standard.status != Status.NOTHING_FLAMMABLE) | blends.partly_unknown
    needs_checklist = may_burn & ~where_so(_has_no_checklist, liquids, substances)
    harmonised = where_so(lambda liquid: binding_entry(liquid) is not None, liquids, substances)
    harmless = _not_flammable(liquids) & ~doubts["reacts"]
    facts = [needs_checklist, harmonised, harmless, *doubts.values(), blends.present]
    examples, group_of = groups(np.vstack(facts))

    checklists, notices = [], []
    to_test, only_too_close = ~blends.everywhere, ~blends.everywhere
    for group, blend in enumerate(examples):
        checklist = HARMONISED if harmonised[blend] else Checklist()
        if needs_checklist[blend] and not harmonised[blend]:
            own_doubts = Doubts(**{name: bool(where[blend]) for name, where in doubts.items()})
            checklist = NOTHING_FLAMMABLE if harmless[blend] else _checklist(liquids, blend, own_doubts)
        checklists.append(checklist)
        if checklist.test_required:
            where = group_of == group
            reasons = clauses(failure.reason for failure in checklist.failures)
            notices.append((about.TEST_REQUIRED(reasons=reasons), where))
            to_test |= where & checklist.needs_flash_point
            only_too_close |= where & checklist.fails_only_by_margin
    notices += [*cup_notices(blends, to_test), *severer_class_notices(blends, only_too_close)]
    return [checklists[group] for group in group_of.tolist()], notices


def _checklist(liquids: Liquids, blend: int, doubts: Doubts) -> Checklist:
    held = list(compress(liquids.blends.substances, liquids.blends.present[:, blend]))
    if liquids.is_pure[blend] and liquids.blends.standard.ok[blend] and not doubts.partly_unknown:
        return literature_checklist(held[0], doubts)
    volatile = [compound for compound in held if compound.is_volatile]
    return clp_checklist(liquids.blends.predictor, volatile, doubts)


def _has_no_checklist(liquid: Liquid) -> bool:
    """Whether no closed-cup test could change the class: it is no liquid, or it is petrol."""
    return form_of(liquid) != "liquid" or (is_petrol(liquid) and liquid.is_pure and not liquid.partly_unknown)


def _not_flammable(liquids: Liquids) -> Mask:
    """Mark the blends that hold nothing flammable, and are unlikely to be so themselves (Article 14(2)(a)).

    A blend can flash lower than any of its ingredients, so its whole error range must lie above the limit.
    One that boils before it flashes has no such range. It must boil above the limit, and no ingredient's
    flash point may be in doubt.
    """
    blends, standard = liquids.blends, liquids.blends.standard

    def holds(kind: Callable[[Compound], bool]) -> Mask:
        return np.asarray((blends.flags(list(map(kind, blends.substances))) & blends.present).any(axis=0))

    boils_clear = (as_reported(liquids.boiling_range[0]) > _FLAMMABLE_UP_TO) & ~holds(_may_be_flammable)
    is_clear = np.where(standard.ok, as_reported(standard.low) > _FLAMMABLE_UP_TO, boils_clear)
    return np.asarray(is_clear & ~holds(_is_flammable) & ~blends.partly_unknown)


def _is_flammable(compound: Compound) -> bool:
    is_listed = is_listed_as_flammable_liquid(compound) or is_flammable_gas(compound)
    return is_listed or flashes_up_to(compound, _FLAMMABLE_UP_TO)


def _may_be_flammable(compound: Compound) -> bool:
    return not has_literature_value(compound) and flashes_up_to(compound, _FLAMMABLE_UP_TO + _DOUBT)
