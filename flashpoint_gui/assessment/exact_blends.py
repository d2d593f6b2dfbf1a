"""Flash point, class, checklist and notices for any number of exact blends of one scenario's compounds.

The window's answer is the case of one blend, and a batch is the case of thousands.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from flashpoint_gui.assessment.checklists import checklists_of
from flashpoint_gui.assessment.classes import categories_of, class_notices, exemption_notices
from flashpoint_gui.assessment.condition_notices import condition_notices, process_notices
from flashpoint_gui.assessment.fire_points import fire_points
from flashpoint_gui.assessment.ingredient_notices import ingredient_notices
from flashpoint_gui.assessment.liquid_notices import liquid_notices
from flashpoint_gui.assessment.liquids import Liquids
from flashpoint_gui.assessment.listed_notices import listed_notices, one_substance
from flashpoint_gui.assessment.placed_notices import Blends, PlacedNotice, by_blend
from flashpoint_gui.assessment.verdict.calculations import calculations_of
from flashpoint_gui.assessment.verdict.facts import Calculation
from flashpoint_gui.assessment.verdict.readings import NO_EVIDENCE, Evidence
from flashpoint_gui.base.arrays import Array, Index, Mask
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.base.units import ATMOSPHERE
from flashpoint_gui.prediction.predictor import Status, predictor_for, predictor_of
from flashpoint_gui.rules.checklist import Checklist
from flashpoint_gui.rules.liquid import Liquid
from flashpoint_gui.scenario.scenario import Scenario


@dataclass(frozen=True)
class BlendResults:
    """One entry for each blend. Temperatures are in K, and NaN where there is none."""

    blends: Blends
    fire_point: Array
    liquids: Liquids
    substances: dict[int, Liquid]  # the blends that a list may name, by their place
    categories: list[int | None]  # of GHS
    checklists: list[Checklist]
    notices: list[tuple[Notice, ...]]  # before the verdict; blends that have the same ones share one tuple
    placed_notices: list[PlacedNotice]  # the same notices, each with the blends that have it

    @cached_property
    def calculations(self) -> list[Calculation]:
        """The facts for each blend's verdict."""
        return calculations_of(self.liquids, self.substances)

    @property
    def failed(self) -> Mask:
        return (self.blends.prediction.status == Status.FAILED) | (
            self.blends.standard.status == Status.FAILED
        )

    @property
    def boiling_point(self) -> Array:
        """At 101.3 kPa."""
        standard = self.blends.standard
        assert standard.boiling_point is not None
        exists = np.isfinite(standard.boiling_point) & standard.x.any(axis=0)
        return np.where(exists, standard.boiling_point, np.nan)

    @property
    def liquid_phases(self) -> Index:
        prediction = self.blends.prediction
        return np.where(prediction.state.phases.split & (prediction.status != Status.NOTHING_FLAMMABLE), 2, 1)


def assess_blends(
    scenario: Scenario,
    amounts: Array,
    *,
    open_to_doubt: bool = False,
    one_of_many: bool = False,
    remarks: Sequence[Notice] = (),
    volatiles: Array | None = None,
    evidence: Evidence = NO_EVIDENCE,
) -> BlendResults:
    """``amounts[lines, blends]`` are taken as they are, whatever ranges the scenario has.

    ``open_to_doubt`` says that the blends stand for a product with a part that is not known, and
    ``one_of_many`` that they stand for a mixture with ranges, so that none counts as a pure substance. The
    ``remarks`` are added to the notices of every blend. ``volatiles`` replaces the mole fractions that follow
    from the amounts, where evaporation has changed what a line is made of. ``evidence`` gives the physical
    state, and any test of sustained combustion.
    """
    predictor = predictor_for(scenario)
    at_standard_pressure = scenario.pressure == ATMOSPHERE
    x = predictor.mole_fractions(amounts, scenario.basis) if volatiles is None else volatiles
    prediction = standard = predictor.predict_volatiles(x, boiling=at_standard_pressure, fire=True)
    if not at_standard_pressure:
        at_sea_level = predictor_of(replace(predictor.system, pressure=ATMOSPHERE))
        standard = at_sea_level.predict_volatiles(x, boiling=True)
    blends = Blends(scenario, predictor, amounts, prediction, standard, open_to_doubt, one_of_many)
    liquids = Liquids(blends, evidence)
    substances = one_substance(liquids)
    categories = categories_of(liquids, substances)

    fire_point, fire_notices = fire_points(blends)
    found = [
        *process_notices(blends),
        *liquid_notices(blends),
        *class_notices(liquids, substances),
        *listed_notices(liquids, substances),
        *condition_notices(blends),
        *ingredient_notices(blends),
    ]
    checklists, test_notices = checklists_of(liquids, substances)
    found += [*test_notices, *fire_notices, *exemption_notices(liquids, categories)]
    found += [(notice, blends.everywhere) for notice in remarks]
    return BlendResults(
        blends,
        fire_point,
        liquids,
        substances,
        categories,
        checklists,
        by_blend(found, amounts.shape[1]),
        found,
    )
