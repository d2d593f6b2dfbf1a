"""What the calculation leaves out, where that could change the class."""

from itertools import compress

import numpy as np

from flashpoint_gui.assessment.ingredient_notices import halogenated, reacts, salted
from flashpoint_gui.assessment.liquid_notices import layers_ignored, third_layer
from flashpoint_gui.assessment.placed_notices import Blends
from flashpoint_gui.assessment.smothering import may_smother
from flashpoint_gui.assessment.verdict.chance import NO_CATEGORY, categories_by_criteria
from flashpoint_gui.assessment.verdict.facts import MAY_BE_LOWER_BY, Doubt
from flashpoint_gui.base.arrays import Index, Mask
from flashpoint_gui.prediction.predictor import Status
from flashpoint_gui.rules.region import Region


def doubts_of(blends: Blends, region: Region, categories: Index) -> list[tuple[Doubt, ...]]:
    """Return the doubts of each blend. ``categories`` are the calculated ones."""
    standard = blends.standard
    boils_first = standard.status == Status.BOILS_FIRST
    holds_fuel = standard.ok | boils_first
    has_class, is_highly_flammable = categories != NO_CATEGORY, np.isin(categories, (1, 2))
    lowered = np.where(holds_fuel, standard.root - MAY_BE_LOWER_BY, np.nan)
    is_near_limit = categories_by_criteria(region, lowered, np.full_like(lowered, np.inf)) != categories
    is_near_limit &= ~is_highly_flammable
    # The error range covers a halogenated liquid that has a flash point. One without may quench the flame.
    has_no_flash_point = blends.flags([compound.flash_point is None for compound in blends.substances])
    is_halogenated = (halogenated(blends) & has_no_flash_point).any(axis=0)
    found: dict[Doubt, Mask] = {
        "reaction": reacts(blends) & is_near_limit,
        "salt": salted(blends) & is_near_limit,
        "layers": layers_ignored(blends) | (third_layer(blends) & is_near_limit),
        "halogen": is_halogenated & (has_class | boils_first),
        "smothered": has_class & ~is_halogenated & may_smother(blends),
        "may-flash": boils_first & standard.may_flash & (standard.low <= region.class_limits[-1]),
    }
    marks = np.array(list(found.values())).T
    if not marks.any():  # as in most batches
        return [()] * categories.size
    return [tuple(compress(found, row)) for row in marks.tolist()]
