"""A scenario's compounds, model and conditions, made ready to answer for any compositions."""

import math
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from flashpoint_gui.base.arrays import Array, Index, Mask
from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.roots import HOTTEST
from flashpoint_gui.base.units import ATMOSPHERE, Basis
from flashpoint_gui.compounds.compound import Compound
from flashpoint_gui.flammability import criteria
from flashpoint_gui.flammability.fire_point import (
    ON_PAPERS_LIQUID,
    FireMethod,
    anchored,
    paper_liquid,
    stoichiometric,
)
from flashpoint_gui.flammability.solver import Criterion, Liquid, Saturation
from flashpoint_gui.flammability.stoichiometry import OXYGEN_IN_AIR
from flashpoint_gui.liquid.activity import dot
from flashpoint_gui.liquid.pairs import PAIR_MODELS, Pair
from flashpoint_gui.prediction.boiling_error import boiling_error
from flashpoint_gui.prediction.makeup import Makeup
from flashpoint_gui.prediction.mixing_doubts import MixingDoubts
from flashpoint_gui.prediction.model_choice import choose_model, predictive_model
from flashpoint_gui.prediction.uncertainty import Calibration, ErrorModel, Errors
from flashpoint_gui.scenario.composition import measured_amounts
from flashpoint_gui.scenario.evidence import calibrating_tests
from flashpoint_gui.scenario.lab_test import LabTest
from flashpoint_gui.scenario.scenario import Measurement, ModelId, Scenario


class Status(IntEnum):
    OK = 0
    NOTHING_FLAMMABLE = 1
    BOILS_FIRST = 2
    FAILED = 3


@dataclass(frozen=True)
class System:
    """The part of a scenario that a predictor depends on."""

    compounds: tuple[Compound, ...]
    model: ModelId = "auto"
    pairs: tuple[Pair, ...] = ()
    published_pairs: bool = True
    pressure: float = ATMOSPHERE
    one_phase: bool = False
    gmehling_rasmussen: bool = False
    oxygen: float = OXYGEN_IN_AIR
    fire_method: FireMethod = "anchored"
    measurements: tuple[Measurement, ...] = ()  # to calibrate with
    # Tests of earlier recipes calibrate too, each only if it lies no more than so many times the reach of the
    # error range above the calculation.
    tests: tuple[tuple[Measurement, float], ...] = ()
    errors: ErrorModel = ErrorModel()  # noqa: RUF009
    whole_cuts: bool = False  # pair parameters are for a wide cut as a whole, not for its fractions

    @staticmethod
    def of(scenario: Scenario) -> "System":
        if not scenario.components:
            raise InputError("The mixture is empty. Add a compound.")
        readings = scenario.own_measurements if scenario.calibrate else ()
        cuts = {compound.key for compound in scenario.compounds if compound.is_cut}
        cut_has_pair = any(pair.keys & cuts for pair in scenario.pairs)
        return System(
            compounds=scenario.compounds,
            model=scenario.model,
            pairs=scenario.pairs,
            published_pairs=scenario.published_pairs,
            pressure=scenario.pressure,
            one_phase=scenario.one_phase,
            gmehling_rasmussen=scenario.gmehling_rasmussen,
            oxygen=scenario.oxygen,
            fire_method=scenario.fire_method,
            measurements=tuple(reading for reading in readings if not reading.bound),
            tests=tuple((reading, _may_lie_above(test)) for test, reading in calibrating_tests(scenario)),
            whole_cuts=scenario.model in PAIR_MODELS or (scenario.model == "auto" and cut_has_pair),
        )


def _may_lie_above(test: LabTest) -> float:
    """A test may always lower the result. To raise it, it needs a closed cup, and a plausible value."""
    if test.cup != "closed":
        return 0.0
    return math.inf if test.accepted else 1.0


@dataclass(frozen=True)
class Prediction:
    """One entry for each composition; temperatures in K. Components are the volatile ones."""

    status: Index
    root: Array  # of Liaw's equation, even where the liquid boils first
    low: Array
    high: Array
    shift: Array  # what calibration added
    x: Array
    state: Saturation  # at the root before calibration
    shares: Array  # each component's term of Liaw's sum
    slope: Array  # d ln(Liaw's sum)/dT, in 1/K
    inert_vapour: Array  # fraction of the gas
    may_flash: Mask  # the low end of the range is below the boiling point
    errors: Errors
    automatic_splits: Mask  # Automatic finds two layers, whichever model was chosen
    boiling_point: Array | None
    boiling_error: Array | None  # half its 90 % range
    fire_root: Array | None

    @property
    def ok(self) -> Mask:
        return self.status == Status.OK

    @property
    def flash_point(self) -> Array:
        return self.where_ok(self.root)

    @property
    def two_phase(self) -> Mask:
        return self.state.phases.split & self.ok

    @property
    def fire_point(self) -> Array:
        """NaN where the model falls below the flash point, which is impossible."""
        assert self.fire_root is not None
        return np.where(self.fire_root >= self.flash_point, self.fire_root, np.nan)

    def where_ok(self, values: Array) -> Array:
        return np.where(self.ok, values, np.nan)


class _Sensitivities(NamedTuple):
    shares: Array  # each component's term of Liaw's sum
    slope: Array  # d ln(sum)/dT, in 1/K
    errors: Errors
    automatic_splits: Mask


class Predictor:
    def __init__(self, system: System) -> None:
        self.system = system
        self.makeup = Makeup(system.compounds, system.whole_cuts)
        self.volatiles = self.makeup.volatiles
        self.choice = choose_model(self.volatiles, system.model, system.pairs, system.published_pairs)
        self.flammable = np.array([compound.role == "flammable" for compound in self.volatiles])
        pure = np.array([c.flash_point.value if c.flash_point else 300.0 for c in self.volatiles])
        curves = [compound.vapour_pressure for compound in self.volatiles if compound.vapour_pressure]
        self.liquid = Liquid(self.choice.model, curves, system.one_phase, float(pure.min()) + 5)
        self.flash_criterion = self._flash_criterion(system.pressure)
        self.bubble_weights = criteria.bubble_weights(self.volatiles, system.pressure)
        pure_slopes = np.diag(self.liquid.ln_saturation(pure + 0.5) - self.liquid.ln_saturation(pure - 0.5))
        self._pure_errors = (pure_slopes * [system.errors.of_pure(c) for c in self.volatiles])[:, None]
        self.doubts = MixingDoubts(self.choice, self.volatiles, system.errors)

    def mole_fractions(self, amounts: Array, basis: Basis) -> Array:
        """Of the volatile components, as CLP leaves the others out. All zero where there are none."""
        return self.makeup.mole_fractions(amounts, basis)

    def predict(
        self, amounts: Array, basis: Basis, *, boiling: bool = False, fire: bool = False
    ) -> Prediction:
        """``amounts[components, points]`` need not add up to anything."""
        return self.predict_volatiles(self.mole_fractions(amounts, basis), boiling=boiling, fire=fire)

    def predict_volatiles(self, x: Array, *, boiling: bool = False, fire: bool = False) -> Prediction:
        """From the mole fractions ``x[volatiles, points]``.

        The flash point is the root of Liaw's equation, plus the shift of any calibration. It counts only if
        the partial pressures there add up to less than the ambient pressure. Otherwise it boils first.
        """
        burns = self.flammable @ x > 0
        solvable = x if burns.all() else np.where(burns, x, self._stand_in)
        state, at_boiling, fire_root = self._solve(solvable, x if boiling else None, fire)
        boiling_point = boiling_reach = None
        if at_boiling:
            boiling_point = at_boiling.temperature
            boiling_reach = boiling_error(self.volatiles, x, at_boiling, self.system.errors.non_ideality)

        with np.errstate(all="ignore"):
            shares, slope, errors, automatic_splits = self._sensitivities(
                solvable, state, self._main_criterion
            )
            if self.calibration:
                shift, below, above = self.calibration.apply(errors)
            else:
                shift = np.zeros_like(slope)
                below, above = errors.reach(self.system.errors)
            root = state.temperature + shift
            gas = state.partial_pressures * self.bubble_weights[:, None]  # as shares of the ambient pressure
            ln_gas = np.log(gas.sum(axis=0)) + slope * shift
        if fire_root is not None and self.system.fire_method == "anchored":
            # It rests on the flash point, so it moves with its calibration and is never below it.
            fire_root = np.maximum(fire_root + shift, root)
        status = np.where(np.isposinf(state.temperature) | (ln_gas > 0), Status.BOILS_FIRST, Status.OK)
        status[np.isnan(state.temperature)] = Status.FAILED
        status[~burns] = Status.NOTHING_FLAMMABLE
        return Prediction(
            status=status,
            root=root,
            low=root - below,
            high=root + above,
            shift=shift,
            x=x,
            state=state,
            shares=shares,
            slope=slope,
            inert_vapour=~self.flammable @ gas,
            may_flash=burns & (ln_gas < slope * below),
            errors=errors,
            automatic_splits=automatic_splits,
            boiling_point=boiling_point,
            boiling_error=boiling_reach,
            fire_root=fire_root,
        )

    def errors_of_data(self, shares: Array, slope: Array) -> Array:
        """[substances, points]: the shift in K that one standard deviation of each flash point makes."""
        # The fractions of a wide cut all rest on its one flash point, so their errors are one cause.
        return self.makeup.by_substance(shares * self._pure_errors / slope)

    @cached_property
    def fire_criterion(self) -> Criterion:
        criterion = anchored if self.system.fire_method == "anchored" else stoichiometric
        return criterion(self.volatiles, self.system.oxygen, self.system.pressure)

    @cached_property
    def calibration(self) -> Calibration | None:
        candidates = [*((reading, math.inf) for reading in self.system.measurements), *self.system.tests]
        if not candidates or not self.flammable.any():
            return None
        readings, may_lie_above = (
            [reading for reading, _ in candidates],
            np.array([most for _, most in candidates]),
        )
        x = self.mole_fractions(measured_amounts(self.system.compounds, readings, "mole"), "mole")
        measured = np.array([reading.corrected for reading in readings])
        criterion = self._flash_criterion(ATMOSPHERE)

        def residuals_and_errors(chosen: Mask) -> tuple[Array, Errors]:
            state = self.liquid.solve(x[:, chosen], criterion)
            with np.errstate(all="ignore"):
                return measured[chosen] - state.temperature, self._sensitivities(
                    x[:, chosen], state, criterion
                ).errors

        usable = np.isfinite(self.liquid.solve(x, criterion).temperature) & (self.flammable @ x > 0)
        if usable.any() and self.system.tests:
            residuals, errors = residuals_and_errors(usable)
            usable[usable] = residuals <= may_lie_above[usable] * errors.reach(self.system.errors)[1]
        if not usable.any():
            return None
        residuals, errors = residuals_and_errors(usable)
        return Calibration(errors, residuals, self.system.errors)

    @cached_property
    def automatic_liquid(self) -> Liquid | None:
        """The liquid that Automatic would use, where the user chose another."""
        if self.system.model == "auto" or self.choice.is_users or len(self.volatiles) < 2:
            return None
        best = predictive_model(self.volatiles)
        if best.label == self.choice.label:
            return None
        return Liquid(best.model, self.liquid.vapour_pressures, False, self.liquid.start)

    @cached_property
    def _stand_in(self) -> Array:
        """A composition that solves at once, for points that have nothing to solve."""
        return np.eye(len(self.volatiles))[:, [int(self.flammable.argmax())]]

    @cached_property
    def _paper_liquid(self) -> Liquid:
        return paper_liquid(self.volatiles, trouton=self.system.fire_method == "trouton")

    def _flash_criterion(self, pressure: float) -> Criterion:
        return criteria.flash_point(self.volatiles, pressure, limits_vary=self.system.gmehling_rasmussen)

    @cached_property
    def _main_criterion(self) -> Criterion:
        """The flash point's. Where nothing can burn, the solver finds the boiling point instead."""
        return self.flash_criterion if self.flammable.any() else criteria.constant(self.bubble_weights)

    def _solve(
        self, x: Array, to_boil: Array | None, fire: bool
    ) -> tuple[Saturation, Saturation | None, Array | None]:
        """``x`` at its flash point, ``to_boil`` at its boiling point, and the fire point of ``x``."""
        count, on_papers_liquid = x.shape[1], self.system.fire_method in ON_PAPERS_LIQUID
        blends, wanted = [x], [self._main_criterion]
        if to_boil is not None:
            blends.append(np.where(to_boil.any(axis=0), to_boil, self._stand_in))
            wanted.append(criteria.constant(self.bubble_weights))
        if fire and not on_papers_liquid:
            blends.append(x)
            wanted.append(self.fire_criterion)
        # One solve for all: on few points the cost is in the number of NumPy calls, not in their size.
        solved = self.liquid.solve(np.concatenate(blends, axis=1), criteria.side_by_side(wanted, count))

        at_boiling = None if to_boil is None else solved.points(slice(count, 2 * count))
        fire_root = None
        if fire and on_papers_liquid:
            fire_root = self._paper_liquid.solve(x, self.fire_criterion).temperature
        elif fire:
            fire_root = solved.temperature[-count:]
        return solved.points(slice(count)), at_boiling, fire_root

    def _sensitivities(self, x: Array, state: Saturation, criterion: Criterion) -> _Sensitivities:
        """An error e_i in ln of each term of Liaw's sum moves the root by sum_i share_i e_i / slope."""
        model, phases = self.system.errors, state.phases
        temperature = np.where(state.temperature < HOTTEST, state.temperature, HOTTEST)
        activity = np.exp(phases.ln_activity)
        alone = criterion(temperature, np.arange(x.shape[1])) * np.exp(state.ln_saturation)
        shares = activity * alone / dot(activity, alone)
        slope = dot(
            shares, self.liquid.ln_saturation(temperature + 1) - self.liquid.ln_saturation(temperature)
        )

        inert = np.minimum(1.0, (self.bubble_weights * ~self.flammable) @ state.partial_pressures)
        of_data = self.errors_of_data(shares, slope)
        of_mixing = [
            dot(shares, cause) / slope for cause in self.doubts.of_ln_activity(x, phases, temperature)
        ]
        causes = np.vstack([of_data, *of_mixing, model.steam * inert])

        gap, splits = np.zeros_like(slope), phases.split
        if self.automatic_liquid:
            other = self.automatic_liquid.solve(x, criterion)
            gap = np.nan_to_num(other.temperature - temperature, posinf=0.0)
            splits = other.phases.split
        # No liquid flashes lower than if each compound in it had an activity of 1. The step down to there
        # is taken in 1/T.
        ln_most = np.maximum(0.0, np.log(dot(1.0 * (x > 0), alone)))
        lowest = -ln_most / (slope + ln_most / temperature) - model.reach(of_data)[0]
        position = np.vstack([shares, np.minimum(activity, 1.0)])
        errors = Errors(causes, position, gap, np.minimum(lowest, lowest + gap))
        return _Sensitivities(shares, slope, errors, splits)


@lru_cache(maxsize=64)
def predictor_of(system: System) -> Predictor:
    return Predictor(system)


def predictor_for(scenario: Scenario) -> Predictor:
    return predictor_of(System.of(scenario))
