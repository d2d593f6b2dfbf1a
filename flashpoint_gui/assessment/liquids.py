"""Solved blends as the rules see them."""

from functools import cached_property

import numpy as np

from flashpoint_gui.assessment.ingredient_notices import halogenated
from flashpoint_gui.assessment.placed_notices import Blends
from flashpoint_gui.assessment.verdict.readings import Evidence
from flashpoint_gui.base.arrays import Array, Mask
from flashpoint_gui.base.units import Basis
from flashpoint_gui.compounds.compound import Compound
from flashpoint_gui.prediction.predictor import Status
from flashpoint_gui.rules.liquid import Ingredient, Liquid

# kg/m³, for a solid that is given by volume and has no density. It is that of a heavy pigment, so that no
# exemption is granted on too large a share of water.
_HEAVY_SOLID = 5000.0


class Liquids:
    """Arrays for all the blends, and a ``Liquid`` for any one of them when it is asked for."""

    def __init__(self, blends: Blends, evidence: Evidence) -> None:
        """``evidence`` holds for all the blends."""
        self.blends = blends
        self.evidence = evidence

    def __getitem__(self, blend: int) -> Liquid:
        blends, standard = self.blends, self.blends.standard
        flashes = standard.status[blend] == Status.OK
        masses = zip(blends.substances, self.mass_percent[:, blend].tolist(), strict=True)
        boiling_point = float(self.boiling_range[0][blend])
        return Liquid(
            flash_point=float(standard.root[blend]) if flashes else None,
            lowest_flash_point=float(standard.low[blend]) if flashes else None,
            boiling_point=boiling_point if np.isfinite(boiling_point) else np.inf,
            process_temperature=blends.scenario.process_temperature,
            ingredients=tuple(Ingredient(compound, mass) for compound, mass in masses if mass > 0),
            is_one_of_many=blends.one_of_many,
            partly_unknown=bool(blends.partly_unknown[blend]),
            may_yet_flash=bool(self.may_yet_flash[blend]),
            layered=bool(standard.two_phase[blend] or standard.automatic_splits[blend]),
            form=self.evidence.stated.form,
            sustains_combustion=self.evidence.sustains_combustion,
        )

    @cached_property
    def mass_percent(self) -> Array:
        """[substances, blends]"""
        makeup, basis = self.blends.predictor.makeup, self.blends.scenario.basis
        if basis == "mass":
            return self.blends.percent
        weights = np.array([[_mass_of_a_unit(line, basis)] for line in makeup.lines])
        return makeup.substance_percent(self.blends.amounts * weights)

    @cached_property
    def boiling_range(self) -> tuple[Array, Array]:
        boiling_point, error = self.blends.standard.boiling_point, self.blends.standard.boiling_error
        assert boiling_point is not None and error is not None
        return boiling_point - error, boiling_point + error

    @cached_property
    def may_yet_flash(self) -> Mask:
        """Where no flash point is calculated, and one cannot be ruled out."""
        blends, standard = self.blends, self.blends.standard
        flame_hidden = standard.status == Status.BOILS_FIRST
        if flame_hidden.any():
            flame_hidden &= standard.may_flash | halogenated(blends).any(axis=0)
        return flame_hidden | (~standard.ok & blends.partly_unknown)

    @cached_property
    def is_pure(self) -> Mask:
        return (self.blends.present.sum(axis=0) == 1) & (not self.blends.one_of_many)


def _mass_of_a_unit(line: Compound, basis: Basis) -> float:
    if basis == "mole":
        return line.molar_mass.value
    return line.density.value if line.density else _HEAVY_SOLID
