"""The 90 % range of a flash point, and its narrowing by measurements.

The error is taken as a sum of independent causes, each carried to the result through Liaw's equation to
first order. Two compositions that share a cause have correlated errors, which is what lets one measurement
correct a whole curve (a Gaussian process). docs/accuracy.md says how the constants were found.
"""

from dataclasses import dataclass

import numpy as np

from flashpoint_gui.base.arrays import Array
from flashpoint_gui.base.units import ZERO_CELSIUS
from flashpoint_gui.compounds.compound import Compound

NORMAL_90 = 1.645
_MOST_READINGS = 400  # more are averaged with their neighbours


@dataclass(frozen=True)
class ErrorModel:
    """Standard deviations, in K unless said otherwise."""

    laboratory: float = 2.0  # common to all readings of one tester and method
    published: float = 1.3  # a pure flash point
    estimated: float = 6.5
    halogenated: float = 12.0  # an estimate for a compound with halogens
    unmeasured_boiling: float = 10.0  # added to an estimate from a structure alone
    typical: float = 6.0  # a cut that stands for many products
    user: float = 1.0
    per_kelvin: float = 0.04  # growth of a pure value's error above 50 °C
    non_ideality: float = 0.12  # a fraction of ln gamma
    approximate_groups: float = 0.25  # added to ln gamma where the groups are a stand-in's
    guessed_groups: float = 1.5  # likewise where they are guessed from the formula
    trace: float = 0.15  # in ln gamma of a trace; more in a liquid of heavier molecules
    in_water_per_kelvin: float = 0.005  # growth of the error of ln gamma in water, away from 25 °C
    steam: float = 15.0  # with the gas all steam or other inert vapour
    local: float = 0.8  # what varies along the curve
    local_length: float = 0.5
    reading: float = 0.5
    # How many of the laboratory's standard deviations the range reaches. Testers mostly read above the
    # handbooks, so it is lopsided; every other cause reaches NORMAL_90 both ways.
    below: float = 0.8
    above: float = 2.4

    def variance(self, causes: Array) -> Array:
        """Of these causes, the local error and one reading: all but the laboratory's."""
        return (causes**2).sum(axis=0) + self.local**2 + self.reading**2

    def reach(self, causes: Array) -> tuple[Array, Array]:
        """How far these causes, with the laboratory's and the local error, take the range down and up."""
        rest = NORMAL_90**2 * self.variance(causes)
        down = np.sqrt(rest + (self.below * self.laboratory) ** 2)
        up = np.sqrt(rest + (self.above * self.laboratory) ** 2)
        return down, up

    def of_pure(self, compound: Compound) -> float:
        """The standard deviation of the compound's own flash point, in K."""
        value = compound.flash_point
        if value is None:
            return 0.0
        if compound.origin == "typical" and value.kind != "user":
            return self.typical
        own = (
            self.halogenated
            if value.kind == "estimated" and "halogen" in compound.families
            else getattr(self, value.kind)
        )
        boiling = compound.boiling_point
        if (
            compound.origin == "structure"
            and value.kind == "estimated"
            and boiling
            and boiling.kind == "estimated"
        ):
            own = float(np.hypot(own, self.unmeasured_boiling))
        growth = self.per_kelvin * max(0.0, value.value - ZERO_CELSIUS - 50)
        others = [
            other.value - value.value for other in compound.other_flash_points if other.kind == "published"
        ]
        disagreement = float(np.median(np.abs(others))) / 2 if others and value.kind == "published" else 0.0
        return float(np.hypot(own + growth, disagreement))


@dataclass(frozen=True)
class Errors:
    """What may be wrong at each point."""

    causes: Array  # [causes, points]: the shift in K that one standard deviation of each makes
    position: Array  # [coordinates, points]: where the local error is taken to be alike
    gap: Array  # K from this model's answer to Automatic's; 0 where Automatic is used
    lowest: Array  # K from the answer to the lowest that any liquid of these compounds could give

    def covariance(self, other: "Errors", model: ErrorModel) -> Array:
        """In K², as [these points, the other's]. The local error is shared by exp(-distance² / 2 length²)."""
        squares = (self.position**2).sum(axis=0)[:, None] + (other.position**2).sum(axis=0)
        squared_distance = squares - 2 * self.position.T @ other.position
        local = model.local**2 * np.exp(-squared_distance / (2 * model.local_length**2))
        return (
            self.causes.T @ other.causes
            + np.outer(self.gap, other.gap) / NORMAL_90**2
            + local
            + model.laboratory**2
        )

    def deviation(self, model: ErrorModel) -> Array:
        """The standard deviation of one laboratory's reading about the answer, in K."""
        return np.sqrt(model.variance(self.causes) + model.laboratory**2)

    def reach(self, model: ErrorModel) -> tuple[Array, Array]:
        """How far the range goes below and above the answer, before any measurement."""
        below, above = model.reach(self.causes)
        return np.minimum(below - np.minimum(self.gap, 0), -self.lowest), above + np.maximum(self.gap, 0)


class Calibration:
    """The Gaussian update from measured minus predicted ``residuals`` at the points of ``errors``."""

    def __init__(self, errors: Errors, residuals: Array, model: ErrorModel) -> None:
        below, above = errors.reach(model)
        self.count = residuals.size
        self.surprise = float(residuals[np.argmax(np.maximum(residuals / above, -residuals / below))])
        self.lies_far_above = bool((residuals > 2 * above).any())
        self.conflicts = self.lies_far_above or bool((residuals < -2 * below).any())
        self._model = model
        self._errors, residuals = _merged(errors, residuals)
        prior = self._errors.covariance(self._errors, model)
        inverse = np.linalg.inv(prior + model.reading**2 * np.eye(residuals.size))
        # Readings that scatter more than a good tester's are trusted less, and the range stays wider.
        scatter = np.sqrt(np.mean((model.reading**2 * inverse @ residuals) ** 2))
        self._noise = max(model.reading, 1.25 * float(scatter))
        self._inverse = np.linalg.inv(prior + self._noise**2 * np.eye(residuals.size))
        self._pull = self._inverse @ residuals

    def apply(self, errors: Errors) -> tuple[Array, Array, Array]:
        """The shift of the answer, and the range's reach below and above the shifted answer, in K.

            shift = k C^-1 r,    variance after = variance before - k C^-1 k

        r holds the residuals, C their covariance, and k the covariance of a point with them. Far from any
        measurement the range keeps its lopsided shape, and near one it is symmetric. With the standard
        deviation shrunk by the factor s:

            reach = s^2 (s reach before) + (1 - s^2) 1.645 deviation after
        """
        model = self._model
        link = errors.covariance(self._errors, model)
        before = errors.deviation(model) ** 2 + (errors.gap / NORMAL_90) ** 2
        explained = np.einsum("pm,pm->p", link @ self._inverse, link)
        after = np.sqrt(np.maximum(before - explained - model.reading**2, 0) + self._noise**2)
        shrinkage = np.minimum(1.0, after / np.sqrt(before))
        lopsided = shrinkage * np.array(errors.reach(model))
        symmetric = NORMAL_90 * after
        below, above = shrinkage**2 * lopsided + (1 - shrinkage**2) * symmetric
        return link @ self._pull, below, above


def _merged(errors: Errors, residuals: Array) -> tuple[Errors, Array]:
    """Average the readings in ever larger cells, until few enough are left to invert their covariance."""
    cell, group = 1e-3, np.arange(residuals.size)
    while group.max() >= _MOST_READINGS:
        group = np.unique(np.round(errors.position / cell), axis=1, return_inverse=True)[1].ravel()
        cell *= 1.5

    def mean(values: Array) -> Array:
        return np.bincount(group, values) / np.bincount(group)

    return Errors(*(np.apply_along_axis(mean, -1, part) for part in vars(errors).values())), mean(residuals)
