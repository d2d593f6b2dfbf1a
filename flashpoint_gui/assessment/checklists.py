"""CLP's checklist for each blend: whether the calculation may formally replace a test."""

from collections.abc import Sequence
from itertools import compress

import numpy as np

from flashpoint_gui.assessment.classes import boils_near_limit, where_so
from flashpoint_gui.assessment.lab_advice import cup_notices, severer_class_notices
from flashpoint_gui.assessment.liquids import Liquids
from flashpoint_gui.assessment.placed_notices import PlacedNotice, groups
from flashpoint_gui.base.arrays import Mask
from flashpoint_gui.base.notices import Declaration
from flashpoint_gui.notices import about_ingredients, about_prediction
from flashpoint_gui.notices import about_law as about
from flashpoint_gui.prediction.predictor import Status
from flashpoint_gui.rules.by_entry import is_a_solid, is_petrol, stricter_harmonised
from flashpoint_gui.rules.checklist import (
    Checklist,
    Doubts,
    clp_checklist,
    has_literature_value,
    literature_checklist,
    spans_classes,
    within_margin,
)
from flashpoint_gui.rules.classification import (
    GHS,
)
from flashpoint_gui.rules.liquid import Liquid
from flashpoint_gui.rules.listed import harmonised_entry


def checklists_of(
    liquids: Liquids, substances: dict[int, Liquid], found: Sequence[PlacedNotice]
) -> tuple[list[Checklist], list[PlacedNotice]]:
    """CLP's checklist for each blend, and the notices that a test is required.

    ``found`` holds the notices that the blends have so far.
    """
    blends, standard = liquids.blends, liquids.blends.standard

    def noticed(declaration: Declaration) -> Mask:
        return np.any(
            [~blends.everywhere, *(where for notice, where in found if notice.code == declaration.code)],
            axis=0,
        )

    doubts = {
        "cannot_rule_out": liquids.may_yet_flash,
        "near_limit": within_margin(standard.flash_point),
        "range_spans_classes": spans_classes(standard.low, standard.flash_point, standard.high),
        "boils_near_limit": boils_near_limit(liquids, GHS),
        "partly_unknown": blends.partly_unknown,
        "layered": standard.two_phase | noticed(about_prediction.LAYERS_IGNORED),
        "reacts": noticed(about_ingredients.REACTION),
    }
    may_burn = (standard.status != Status.NOTHING_FLAMMABLE) | blends.partly_unknown
    needs_checklist = may_burn & ~where_so(_needs_no_test, liquids, substances)
    examples, group_of = groups(np.vstack([needs_checklist, *doubts.values(), blends.present]))

    checklists, notices = [], []
    to_test, only_too_close = ~blends.everywhere, ~blends.everywhere
    for group, blend in enumerate(examples):
        checklist = Checklist()
        if needs_checklist[blend]:
            own_doubts = Doubts(**{name: bool(where[blend]) for name, where in doubts.items()})
            checklist = _checklist(liquids, blend, own_doubts)
        checklists.append(checklist)
        if checklist.test_required:
            where = group_of == group
            notices.append((about.TEST_REQUIRED(reasons="; ".join(checklist.failures)), where))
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


def _needs_no_test(liquid: Liquid) -> bool:
    """Whether no closed-cup test could change the class under CLP."""
    if not liquid.is_pure or liquid.partly_unknown:
        return False
    substance = liquid.ingredients[0].compound
    if is_a_solid(liquid) or stricter_harmonised(liquid):
        return True
    # A typical or estimated figure needs no test where the law, or the name of petrol, fixes the class.
    return not has_literature_value(substance) and (is_petrol(liquid) or bool(harmonised_entry(substance)))
