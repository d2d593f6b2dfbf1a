"""The temperature at which a weighted sum of partial pressures reaches 1.

    sum_i  w_i(T) a_i(x, T) Psat_i(T)  =  1

Flash point, fire point, bubble point and the explosion points differ only in their weights w, in 1/Pa. The
activities a are those of the liquid in equilibrium, in one layer or in two. The vapour is an ideal gas.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from flashpoint_gui.base.arrays import Array, Index, Mask
from flashpoint_gui.base.roots import COLDEST, HOTTEST, find_temperature
from flashpoint_gui.compounds.vapour_pressure import VapourPressure, VapourPressures
from flashpoint_gui.flammability.binary_curve import add_layers, is_binary_curve
from flashpoint_gui.flammability.saturation import Criterion, Saturation
from flashpoint_gui.flammability.ternary_map import between_tie_lines
from flashpoint_gui.liquid.activity import ActivityModel, Terms, dot, take_points
from flashpoint_gui.liquid.split import Phases, Splitter
from flashpoint_gui.liquid.stability import find_unstable

__all__ = ["LARGE_MAP", "Criterion", "Liquid", "Saturation"]

_TRACE = 1e-30  # stands in for an absent component, so that logarithms stay finite
_SPLIT_TOLERANCE = 3e-7  # 1/K; each further try is a whole split, for less than 0.002 K
_HOTTEST_LIQUID = 600.0  # K; the activity models' temperature terms run wild beyond it
LARGE_MAP = 1500  # blends of a ternary, from which it pays to solve a sample first
_SAMPLE = 450  # blends


@dataclass(frozen=True)
class Liquid:
    model: ActivityModel
    vapour_pressures: Sequence[VapourPressure]
    one_phase: bool = False
    start: float = 300.0  # K; any temperature will do, a near one saves a step

    def solve(self, x: Array, criterion: Criterion) -> Saturation:
        """Meet ``criterion`` for mole fractions ``x[components, points]``, between 100 and 1000 K."""
        with np.errstate(all="ignore"):
            x, points = np.maximum(x, _TRACE), np.arange(x.shape[1])
            if not self._may_split:
                return self._solve_one_phase(x, criterion, points)[0]
            if len(x) == 3 and points.size >= LARGE_MAP and self._is_uniform(criterion, points):
                state = self._solve_map(x, criterion)
            else:
                state = self._solve_each(x, criterion, points)
            self._merge_miscible_layers(state.phases, x)
            return state

    def at(self, x: Array, temperature: Array) -> Saturation:
        """The equilibrium at given temperatures in K."""
        with np.errstate(all="ignore"):
            x, terms = np.maximum(x, _TRACE), self._temperature_terms(temperature)
            phases = Phases.single(x, self._ln_activity(x, terms))
            if self._may_split:
                unstable, ln_k = find_unstable(self.model, x, phases.ln_activity, terms)
                if unstable.size:
                    splitter = Splitter(self.model, x[:, unstable], ln_k)
                    phases.write(unstable, splitter.at(take_points(terms, unstable)))
                    self._merge_miscible_layers(phases, x)
            return Saturation(
                np.where(phases.converged, temperature, np.nan), phases, self.ln_saturation(temperature)
            )

    def ln_activity_in_one_layer(self, x: Array, temperature: float) -> Array:
        """ln(x gamma) for all points at one temperature in K, with no test for layers and nothing solved."""
        x = np.maximum(x, _TRACE)
        return np.log(x) + self.model.ln_gamma(x, np.array([temperature]))

    def would_split(self, x: Array, temperature: Array) -> Mask:
        """Where the liquid would clearly split, whether or not one phase is assumed."""
        if not self.model.can_split:
            return np.zeros(x.shape[1], bool)
        with np.errstate(all="ignore"):
            x = np.maximum(x, _TRACE)
            return self._splits_clearly(x, temperature) & ~self.model.known_to_mix(x, x)

    @cached_property
    def ln_saturation(self) -> VapourPressures:
        """From temperatures in K to ln Psat[components, points], in Pa."""
        return VapourPressures(self.vapour_pressures)

    @property
    def _may_split(self) -> bool:
        return self.model.can_split and not self.one_phase and len(self.vapour_pressures) > 1

    def _temperature_terms(self, temperature: Array) -> Terms:
        return self.model.temperature_terms(np.minimum(temperature, _HOTTEST_LIQUID))

    def _ln_activity(self, x: Array, of_temperature: Terms) -> Array:
        return np.log(x) + self.model.combine(self.model.composition_terms(x), of_temperature)

    def _splits_clearly(self, x: Array, temperature: Array) -> Mask:
        splits = np.zeros(x.shape[1], bool)
        if splits.size:
            terms = self._temperature_terms(temperature)
            splits[find_unstable(self.model, x, self._ln_activity(x, terms), terms, clear_only=True)[0]] = (
                True
            )
        return splits

    def _is_uniform(self, criterion: Criterion, points: Index) -> bool:
        """Whether all points have the same weights, so that they can share tie lines."""
        weights = criterion(np.full(points.size, self.start), points)
        return weights.shape[1] == 1 or bool((weights == weights[:, :1]).all())

    def _merge_miscible_layers(self, phases: Phases, x: Array) -> None:
        """Make one layer where the model splits liquids that are known to mix.

        The activities of the split are kept. They follow the convex envelope of the Gibbs energy, and a real
        solution that is close to splitting has just such a plateau.
        """
        mixed = self.model.known_to_mix(phases.first, phases.second) & phases.split
        if mixed.any():
            phases.first[:, mixed] = phases.second[:, mixed] = x[:, mixed]
            phases.second_share[mixed] = 0.0

    def _solve_map(self, x: Array, criterion: Criterion) -> Saturation:
        """Solve a sample of a ternary's blends, and then only those that its tie lines do not cover."""
        count = x.shape[1]
        sample = np.linspace(0, count - 1, _SAMPLE).astype(np.intp)
        solved = self._solve_each(x.take(sample, axis=1), criterion, sample, clear_only=True)
        lines = solved.points((solved.phases.split & np.isfinite(solved.temperature)).nonzero()[0])
        # Where a third layer is likely, a tie line may be the wrong one for other blends that lie on it.
        lines = lines.points((~self._splits_clearly(lines.phases.first, lines.temperature)).nonzero()[0])
        covered, interpolated = between_tie_lines(lines, x)
        if not covered.size:
            return self._solve_each(x, criterion, np.arange(count))
        state = Saturation.empty(x)
        state.write(covered, interpolated)
        is_left = np.ones(count, bool)
        is_left[covered] = False
        left = is_left.nonzero()[0]
        if left.size:
            state.write(left, self._solve_each(x.take(left, axis=1), criterion, left))
        return state

    def _solve_each(
        self, x: Array, criterion: Criterion, points: Index, clear_only: bool = False
    ) -> Saturation:
        """``points`` are the numbers by which the criterion knows the columns of ``x``.

        With ``clear_only``, the stability test is a short one that may miss a shallow split.
        """
        state, terms = self._solve_one_phase(x, criterion, points)

        def equations(layers: Array, temperature: Array) -> tuple[Array, Array, Array]:
            ln_activity = self._ln_activity(layers, self._temperature_terms(temperature))
            ln_saturation = self.ln_saturation(temperature)
            weights = criterion(temperature, points[: temperature.size])
            return ln_activity, ln_saturation, _ln_sum(weights, ln_activity, ln_saturation)

        is_curve = is_binary_curve(x) and self._is_uniform(criterion, points)
        if is_curve and add_layers(self.model, equations, x, state, terms):
            return state
        unstable, ln_k = find_unstable(self.model, x, state.phases.ln_activity, terms, clear_only=clear_only)
        if unstable.size:
            splitter = Splitter(self.model, x[:, unstable], ln_k)
            start = np.clip(np.nan_to_num(state.temperature[unstable], nan=self.start), COLDEST, HOTTEST)
            state.write(unstable, self._solve_split(splitter, criterion, points[unstable], start))
        return state

    def _solve_one_phase(self, x: Array, criterion: Criterion, points: Index) -> tuple[Saturation, Terms]:
        """Also gives the model's terms at the answer."""
        of_composition, ln_x, may_split = self.model.composition_terms(x), np.log(x), self._may_split
        terms: Terms = ()
        ln_activity = ln_saturation = ln_x

        def excess(temperature: Array) -> Array:
            nonlocal terms, ln_activity, ln_saturation
            terms, ln_saturation = self._temperature_terms(temperature), self.ln_saturation(temperature)
            ln_activity = ln_x + self.model.combine(of_composition, terms)
            # No stable liquid has an activity above 1. Capping it starts a split near its answer.
            capped = np.minimum(ln_activity, 0.0) if may_split else ln_activity
            return _ln_sum(criterion(temperature, points), capped, ln_saturation)

        temperature = find_temperature(excess, np.full(points.size, self.start))
        return Saturation(temperature, Phases.single(x, ln_activity), ln_saturation), terms

    def _solve_split(
        self, splitter: Splitter, criterion: Criterion, points: Index, start: Array
    ) -> Saturation:
        temperatures: list[Array] = []
        answers: list[tuple[Phases, Array]] = []

        def excess(temperature: Array) -> Array:
            temperatures.append(temperature)
            if len(temperatures) == 3:
                # Most searches end with this third try, and K is nearly linear over so short a way.
                first, second, third = temperatures
                splitter.extrapolate(np.clip(np.nan_to_num((third - second) / (second - first)), -1.0, 0.5))
            phases = splitter.at(self._temperature_terms(temperature))
            ln_saturation = self.ln_saturation(temperature)
            answers.append((phases, ln_saturation))
            return _ln_sum(criterion(temperature, points), phases.ln_activity, ln_saturation)

        temperature = find_temperature(excess, start, _SPLIT_TOLERANCE)
        phases, ln_saturation = answers[-1]
        return Saturation(np.where(phases.converged, temperature, np.nan), phases, ln_saturation)


def _ln_sum(weights: Array, ln_activity: Array, ln_saturation: Array) -> Array:
    return np.log(dot(weights, np.exp(ln_activity + ln_saturation)))
