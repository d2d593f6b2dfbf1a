"""Ignition of a droplet of the blend."""

from dataclasses import dataclass

import numpy as np

from flashpoint_gui.assessment.assess import assess
from flashpoint_gui.base.errors import NothingBurnsError, SolverError
from flashpoint_gui.base.messages import Value, sentences
from flashpoint_gui.base.notices import Notice, in_reading_order
from flashpoint_gui.flammability import criteria
from flashpoint_gui.flammability.droplet import DropletIgnition, Kinetics, SurfaceState, blend_ignition
from flashpoint_gui.flammability.fire_point import stoichiometric
from flashpoint_gui.notices import about_droplet
from flashpoint_gui.prediction.predictor import predictor_for
from flashpoint_gui.scenario.composition import column
from flashpoint_gui.scenario.scenario import Scenario
from flashpoint_gui.studies.studied_blend import blend_notices


@dataclass(frozen=True)
class Ignition:
    scenario: Scenario
    droplet: DropletIgnition
    notices: tuple[Notice, ...]

    @property
    def in_words(self) -> Value:
        droplet, temperature = self.droplet, self.scenario.temperature
        diameter = 1000 * self.scenario.studies.droplet.diameter
        parts = [about_droplet.DOES_NOT_IGNITE(mm=diameter)]
        if droplet.self_ignition:
            parts = [about_droplet.IGNITES(mm=diameter, temperature=temperature(droplet.self_ignition))]
        if droplet.forced_ignition:
            parts.append(about_droplet.NEEDS_HOT_BODY(temperature=temperature(droplet.forced_ignition)))
        return sentences(parts)

    @property
    def summary(self) -> str:
        return str(self.in_words)


def ignition(scenario: Scenario) -> Ignition:
    assessment = assess(scenario)
    scenario = assessment.blend
    predictor, droplet = predictor_for(scenario), scenario.studies.droplet
    x = predictor.mole_fractions(column(scenario.amounts), scenario.basis)
    if not predictor.flammable @ x[:, 0] > 0:
        raise NothingBurnsError("Nothing in this liquid burns, so a droplet of it cannot ignite.")
    # The droplet model needs the paper's fire point, at which the flame shell lies on the surface.
    at_fire_point = stoichiometric(predictor.volatiles, scenario.oxygen, scenario.pressure)
    both = criteria.side_by_side([at_fire_point, criteria.constant(predictor.bubble_weights)])
    state = predictor.liquid.solve(x.repeat(2, axis=1), both)
    held = x[:, 0] > 0
    if not np.isfinite(state.temperature).all():
        raise SolverError(predictor.choice.name)
    gas = state.partial_pressures[held] / scenario.pressure
    gas /= gas.sum(axis=0).clip(min=1.0)
    fire, boiling = (SurfaceState(float(state.temperature[k]), gas[:, k]) for k in range(2))
    result = blend_ignition(
        [compound for compound, is_held in zip(predictor.volatiles, held, strict=True) if is_held],
        fire if fire.temperature < boiling.temperature else None,
        boiling,
        kinetics=Kinetics(*droplet.kinetics) if droplet.kinetics else None,
        diameter=droplet.diameter,
        oxygen=scenario.oxygen,
    )
    return Ignition(scenario, result, in_reading_order([*result.notices, *blend_notices(assessment)]))
