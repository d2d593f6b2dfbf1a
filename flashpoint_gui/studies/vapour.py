"""When is the saturated vapour over the liquid flammable?"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

import numpy as np

from flashpoint_gui.assessment.assess import Assessment, assess
from flashpoint_gui.base.arrays import Array, Index, Mask
from flashpoint_gui.base.combustion import OXYGEN_IN_AIR
from flashpoint_gui.base.errors import NothingBurnsError, SolverError
from flashpoint_gui.base.messages import Message, series
from flashpoint_gui.base.notices import Notice, in_reading_order
from flashpoint_gui.flammability import criteria
from flashpoint_gui.flammability.inerting import Triangle, flammability_triangle, limiting_oxygen
from flashpoint_gui.flammability.limit_methods import NODES, LimitBands
from flashpoint_gui.flammability.limits import Limits, limit_curves, vapour_limits
from flashpoint_gui.flammability.solver import Criterion
from flashpoint_gui.flammability.stoichiometry import is_combustible
from flashpoint_gui.notices import about_vapour as about
from flashpoint_gui.prediction.predictor import Predictor, predictor_for
from flashpoint_gui.scenario.composition import column
from flashpoint_gui.scenario.scenario import Scenario
from flashpoint_gui.studies.studied_blend import blend_notices

ROOM_TEMPERATURE = 293.15
Verdict = Literal["too-lean", "flammable", "too-rich"]

_POINTS = 120
_HIGHEST_ATMOSPHERIC = 110e3  # Pa
_MARGIN = 20.0  # K drawn on either side of the temperatures that matter
# The beginnings of the codes of those notices of the liquid that bear on its vapour too.
_ABOUT_THE_LIQUID = (
    "model-",
    "pairs-",
    "estimated-vapour",
    "split-ignored",
    "halogenated",
    "compound-caution",
)


@dataclass(frozen=True)
class VapourState:
    """At one temperature. Concentrations are mole fractions of the gas."""

    temperature: float
    concentration: float
    lfl: float
    ufl: float | None
    lfl_range: tuple[float, float]  # where the true limit should lie
    ufl_range: tuple[float, float] | None
    limiting_oxygen: float  # below which no mixture of this vapour, air and nitrogen burns
    composition: tuple[tuple[str, float], ...]  # name, fraction of the gas
    verdict: Verdict
    sentence: str
    method: str

    @property
    def percent_of_lfl(self) -> float:
        return 100 * self.concentration / self.lfl

    @property
    def oxygen(self) -> float:
        """In the saturated gas, where the vapours have displaced some of the air."""
        return OXYGEN_IN_AIR * (1 - sum(part for _, part in self.composition))


@dataclass(frozen=True)
class VapourStudy:
    scenario: Scenario
    temperature: Array
    concentration: Array  # NaN above the boiling point
    lfl: Array
    ufl: Array
    bands: LimitBands
    limiting_oxygen: Array
    lower_point: float | None  # the explosion points, where the concentration crosses a limit
    upper_point: float | None
    flash_point: float | None
    state: VapourState
    notices: tuple[Notice, ...]

    @property
    def triangle(self) -> Triangle:
        """At the process temperature. With no upper limit, every mixture with enough oxygen may burn."""
        state = self.state
        richest = 1 - state.limiting_oxygen / OXYGEN_IN_AIR
        widest = state.lfl_range[0], state.ufl_range[1] if state.ufl_range else richest
        return flammability_triangle((state.lfl, state.ufl or richest), widest, state.limiting_oxygen)

    @property
    def figures(self) -> list[tuple[str, str]]:
        """Labels and texts, for any output that lists them."""
        return [
            ("Limits", str(self._limits)),
            ("Vapour", str(self._gas)),
            ("Limiting oxygen", str(self._oxygen)),
            ("Explosion points", self._explosion_points_text),
        ]

    @property
    def figures_notice(self) -> Notice:
        """The figures at the process temperature, for a plot that labels the explosion points itself."""
        return about.FIGURES(limits=self._limits, vapour=self._gas, oxygen=self._oxygen)

    @property
    def _limits(self) -> Message:
        state, temperature = self.state, self.scenario.temperature(self.state.temperature)
        limits = _range_of(state.lfl, state.ufl)
        widest = _range_of(state.lfl_range[0], state.ufl_range[1] if state.ufl_range else None)
        if widest == limits:
            return about.LIMITS_AT(limits=limits, temperature=temperature)
        return about.LIMITS_AND_WIDEST(limits=limits, temperature=temperature, widest=widest)

    @property
    def _gas(self) -> Message:
        largest_first = sorted(self.state.composition, key=lambda entry: -entry[1])
        shares = series(about.SHARE_OF_GAS(percent=100 * part, name=name) for name, part in largest_first)
        return about.GAS(shares=shares, percent=self.state.percent_of_lfl)

    @property
    def _oxygen(self) -> Message:
        return about.LIMITING_OXYGEN(percent=100 * self.state.limiting_oxygen)

    @property
    def _explosion_points_text(self) -> str:
        lower, upper = (
            self.scenario.degrees(point) if point else "none below boiling"
            for point in (self.lower_point, self.upper_point)
        )
        return f"lower {lower}, upper {upper}"


def vapour_study(scenario: Scenario) -> VapourStudy:
    """The gas of a closed vessel that holds the liquid and air, at the process temperature and around it."""
    result = assess(scenario)
    scenario = result.blend
    predictor, method = predictor_for(scenario), scenario.studies.limit_method
    compounds, x = predictor.volatiles, predictor.mole_fractions(column(scenario.amounts), scenario.basis)
    burns = np.array([is_combustible(compound) for compound in compounds]) & (x[:, 0] > 0)
    if not burns.any():
        raise NothingBurnsError(
            "Nothing in this liquid gives a flammable vapour, so it has no flammability limits."
        )

    lower_point, upper_point, boiling = _explosion_and_boiling_points(scenario, x, burns)
    process = ROOM_TEMPERATURE if scenario.process_temperature is None else scenario.process_temperature
    marks = [t for t in (lower_point, upper_point, result.flash_point) if t is not None and t < boiling]
    marks = [process, *(marks or [boiling])]
    grid = np.linspace(min(marks) - _MARGIN, max(marks) + _MARGIN, _POINTS)

    # Above its boiling point the liquid gives the vapour that it boils off, which is then merely heated.
    gases = _saturated_gas(predictor, x, np.minimum(np.append(grid, process), boiling))
    gas_on_grid, gas_in_process = gases[:, :-1], gases[:, -1:]
    if np.isnan(gas_in_process).any():
        raise SolverError(predictor.choice.name, "this temperature")
    on_grid = vapour_limits(compounds, gas_on_grid, grid, method)
    in_process = vapour_limits(compounds, gas_in_process, np.array([process]), method)
    # In words, a wide cut is one substance.
    substances, gas_of_substances = predictor.makeup.substances, predictor.makeup.by_substance(gas_in_process)
    of_limits = vapour_limits(substances, gas_of_substances, np.array([process]), method).notices

    concentration = float(gas_in_process[burns].sum())
    verdict, sentence = _verdict(result, process, concentration, in_process)
    bands, has_upper_limit = in_process.bands, not np.isnan(in_process.ufl[0])
    state = VapourState(
        temperature=process,
        concentration=concentration,
        lfl=float(in_process.lfl[0]),
        ufl=float(in_process.ufl[0]) if has_upper_limit else None,
        lfl_range=(float(bands.lfl_low[0]), float(bands.lfl_high[0])),
        ufl_range=(float(bands.ufl_low[0]), float(bands.ufl_high[0])) if has_upper_limit else None,
        limiting_oxygen=float(
            _limiting_oxygen(predictor, gas_in_process, np.array([process]), in_process)[0]
        ),
        composition=tuple(
            (compound.name, float(part))
            for compound, part in zip(substances, gas_of_substances[:, 0], strict=True)
            if part > 0
        ),
        verdict=verdict,
        sentence=sentence,
        method=in_process.method,
    )
    notices = [*of_limits, *blend_notices(result), *_state_notices(result, state, boiling)]
    if any(c.is_cut and held > 0 for c, held in zip(compounds, x[:, 0], strict=True)):
        notices.append(about.CUT_VAPOUR())
    return VapourStudy(
        scenario=scenario,
        temperature=grid,
        concentration=np.where(grid <= boiling, gas_on_grid[burns].sum(axis=0), np.nan),
        lfl=on_grid.lfl,
        ufl=on_grid.ufl,
        bands=on_grid.bands,
        limiting_oxygen=_limiting_oxygen(predictor, gas_on_grid, grid, on_grid),
        lower_point=lower_point,
        upper_point=upper_point,
        flash_point=result.flash_point,
        state=state,
        notices=in_reading_order(notices),
    )


def _explosion_and_boiling_points(
    scenario: Scenario, x: Array, burns: Mask
) -> tuple[float | None, float | None, float]:
    """In K. An explosion point is None where the liquid boils before its vapour reaches that limit."""
    predictor = predictor_for(scenario)
    curves = {
        row: limit_curves(predictor.volatiles[row], scenario.studies.limit_method)
        for row in np.flatnonzero(burns).tolist()
    }

    def reaches(limits: dict[int, Array]) -> Criterion:
        """Le Chatelier's rule as a criterion of the solver: sum_i p_i/(P FL_i(T)) = 1."""

        def weights(temperature: Array, points: Index) -> Array:
            rows = np.zeros((burns.size, temperature.size))
            for row, limit in limits.items():
                rows[row] = 1 / (scenario.pressure * np.interp(temperature, NODES, limit))
            return rows

        return weights

    wanted = [
        reaches({row: curve.lfl for row, curve in curves.items()}),
        reaches({row: curve.ufl for row, curve in curves.items()}),
        criteria.constant(predictor.bubble_weights),
    ]
    solved = predictor.liquid.solve(x.repeat(len(wanted), axis=1), criteria.side_by_side(wanted))
    lower, upper, boiling = solved.temperature.tolist()
    if not np.isfinite(boiling):
        raise SolverError(predictor.choice.name, "the boiling point of this mixture")
    return lower if lower < boiling else None, upper if upper < boiling else None, boiling


def _saturated_gas(predictor: Predictor, x: Array, temperature: Array) -> Array:
    """The mole fraction of each volatile in the gas, as [volatiles, temperatures]. The rest is air."""
    state = predictor.liquid.at(x.repeat(temperature.size, axis=1), temperature)
    gas = state.partial_pressures * (x > 0) / predictor.system.pressure
    return gas / np.maximum(1.0, gas.sum(axis=0))


def _limiting_oxygen(predictor: Predictor, gas: Array, temperature: Array, limits: Limits) -> Array:
    """Heat can raise the upper limit until the mixture there holds less oxygen than the estimate."""
    estimate = limiting_oxygen(predictor.volatiles, gas, temperature)
    return np.fmin(estimate, OXYGEN_IN_AIR * (1 - limits.ufl))


def _verdict(
    result: Assessment, temperature: float, concentration: float, limits: Limits
) -> tuple[Verdict, str]:
    """An unknown upper limit is NaN, and no concentration is above that."""
    lfl, ufl = limits.lfl[0], limits.ufl[0]
    opening = f"At {result.scenario.degrees(temperature)} the saturated vapour is"
    is_lean, is_rich = concentration < lfl, concentration > ufl
    beyond_doubt = concentration < limits.bands.lfl_low[0] or concentration > limits.bands.ufl_high[0]

    if not is_lean and not is_rich:
        return "flammable", (
            f"{opening} flammable: {100 * concentration:.3g} vol %, above its lower limit of "
            f"{100 * lfl:.3g} vol %."
        )
    if is_lean and result.flash_point is not None and temperature >= result.flash_point:
        return "flammable", (
            f"{opening} counted as flammable: it is just short of the lower limit, but the liquid is "
            "above its flash point."
        )
    if limits.method == "conservative" and not beyond_doubt:
        side = "lower" if is_lean else "upper"
        return "flammable", (
            f"{opening} counted as flammable: at {100 * concentration:.3g} vol % it is within the "
            f"uncertainty of its {side} limit."
        )
    if is_lean:
        return "too-lean", (
            f"{opening} too lean to burn: {100 * concentration / lfl:.0f} % of its lower limit. A mist or "
            "spray can still ignite."
        )
    return "too-rich", (
        f"{opening} too rich to burn, but it turns flammable wherever air gets in: at vents, and on emptying."
    )


def _state_notices(result: Assessment, state: VapourState, boiling: float) -> Iterator[Notice]:
    yield from (notice for notice in result.notices if notice.code.startswith(_ABOUT_THE_LIQUID))
    if state.verdict == "too-lean" and result.interval and state.temperature >= result.interval[0]:
        yield about.NEAR_FLASH_POINT()
    highest = state.ufl_range[1] if state.ufl_range else 1.0
    if state.verdict != "flammable" and state.lfl_range[0] <= state.concentration <= highest:
        yield about.NEAR_LIMIT()
    if state.temperature > boiling:
        yield about.ABOVE_BOILING_POINT(boiling_point=result.scenario.temperature(boiling))
    if state.ufl is None:
        yield about.NO_UPPER_LIMIT()
    if result.scenario.pressure > _HIGHEST_ATMOSPHERIC:
        yield about.HIGHER_PRESSURE()
    yield about.LIMITING_OXYGEN_ESTIMATED()


def _range_of(lfl: float, ufl: float | None) -> Message:
    """Word the limits, rounded as they are shown, so that two ranges which look alike are equal."""

    def percent(fraction: float) -> float:
        return float(f"{100 * fraction:.3g}")

    if ufl is None:
        return about.LOWER_LIMIT_ONLY(lower=percent(lfl))
    return about.LIMITS(lower=percent(lfl), upper=percent(ufl))
