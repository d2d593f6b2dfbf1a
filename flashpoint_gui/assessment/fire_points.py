"""Which blends are given a fire point, and why the others are not."""

import numpy as np

from flashpoint_gui.assessment.placed_notices import Blends, PlacedNotice, each_value, naming, placed
from flashpoint_gui.base.arrays import Array
from flashpoint_gui.flammability.fire_point import ON_PAPERS_LIQUID
from flashpoint_gui.flammability.inerting import limiting_oxygen
from flashpoint_gui.notices import about_fire_point as about


def fire_points(blends: Blends) -> tuple[Array, list[PlacedNotice]]:
    """In K, and NaN where none is given."""
    scenario, prediction, volatiles = blends.scenario, blends.prediction, blends.predictor.volatiles
    if not prediction.ok.any():
        return prediction.flash_point, []
    with np.errstate(all="ignore"):
        needed = limiting_oxygen(volatiles, prediction.state.partial_pressures, prediction.state.temperature)
    starved = prediction.ok & (scenario.oxygen < needed)
    fire_point = np.where(starved, np.nan, prediction.fire_point)
    given = np.isfinite(fire_point)

    found = [
        (about.OXYGEN_TOO_LOW(oxygen=100 * scenario.oxygen, needed=percent), where)
        for percent, where in each_value(np.round(100 * needed), starved)
    ]
    found += placed(about.BELOW_FLASH_POINT, prediction.ok & ~starved & ~given)
    held = blends.present & given
    if scenario.fire_method == "real":
        found += placed(about.MOSTLY_TOO_HIGH, given)
    elif scenario.fire_method in ON_PAPERS_LIQUID:
        by_trouton = held & blends.flags(
            [
                compound.is_volatile
                and (scenario.fire_method == "trouton" or not compound.heat_of_vaporisation)
                for compound in blends.substances
            ]
        )
        found += naming(about.PAPER_FORM_WITH_TROUTON, blends.substances, by_trouton)
        found += placed(about.PAPER_FORM, given & ~by_trouton.any(axis=0))
    without_formula = blends.flags([c.role == "flammable" and not c.formula for c in blends.substances])
    found += naming(about.OXYGEN_DEMAND_ESTIMATED, blends.substances, held & without_formula)
    return fire_point, found
