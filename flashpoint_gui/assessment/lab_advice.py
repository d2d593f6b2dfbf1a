"""Where a test is required: which closed cup suits the liquid, and which class would make a test needless."""

from collections.abc import Iterator

import numpy as np

from flashpoint_gui.assessment.placed_notices import Blends, PlacedNotice, placed
from flashpoint_gui.base.arrays import Mask
from flashpoint_gui.base.units import as_reported
from flashpoint_gui.notices import about_law as about
from flashpoint_gui.rules.checklist import CLP_MARGIN
from flashpoint_gui.rules.classification import GHS
from flashpoint_gui.rules.liquid import is_non_volatile, is_water

_PENSKY_MARTENS_FROM = 40.0  # °C; the scope of ISO 2719


def cup_notices(blends: Blends, to_test: Mask) -> Iterator[PlacedNotice]:
    """By the scopes of ISO 2719 and ISO 3679, and by 49 CFR 173.120(c)."""
    if not to_test.any():
        return
    standard = blends.standard
    has_solids, has_water = (
        (blends.flags([kind(compound) for compound in blends.substances]) & blends.present).any(axis=0)
        for kind in (is_non_volatile, is_water)
    )
    is_thin = ~(has_solids | standard.two_phase | blends.partly_unknown)
    # The low end of the range decides, so that the real value lies within the scope of the method.
    is_warm = standard.ok & (as_reported(standard.low) >= _PENSKY_MARTENS_FROM)
    stirred = is_warm & (is_thin | ~has_water)  # ISO 2719 is not for water-borne paints
    abel = standard.ok & ~is_warm & is_thin
    yield from placed(about.USE_PENSKY_MARTENS, to_test & stirred)
    yield from placed(about.THIN_IN_THE_US, to_test & stirred & is_thin)
    yield from placed(about.USE_ABEL, to_test & abel)
    yield from placed(about.USE_SMALL_SCALE, to_test & ~stirred & ~abel)


def severer_class_notices(blends: Blends, only_too_close: Mask) -> Iterator[PlacedNotice]:
    """The class at the far end of both CLP's margin and the error range."""
    standard = blends.standard
    only_too_close = only_too_close & standard.ok  # a blend that boils first has a range, but no flash point
    if not only_too_close.any():
        return
    assert standard.boiling_point is not None and standard.boiling_error is not None
    lowest = np.minimum(standard.low, standard.flash_point - CLP_MARGIN)
    ranks = GHS.ranks(lowest, standard.boiling_point - standard.boiling_error)
    for rank in np.unique(ranks[only_too_close]).tolist():
        yield about.SEVERER_CLASS_WOULD_DO(category=GHS.classes[rank].code), only_too_close & (ranks == rank)
