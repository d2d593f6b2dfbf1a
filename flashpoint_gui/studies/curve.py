"""Flash point against the amount of one compound."""

from dataclasses import dataclass

import numpy as np
from msgspec.structs import replace

from flashpoint_gui.assessment.exact_blends import assess_blends
from flashpoint_gui.assessment.liquid_notices import EXTREME_BY
from flashpoint_gui.base.arrays import Array
from flashpoint_gui.base.errors import FlashpointError, InputError
from flashpoint_gui.base.messages import all_of
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.notices import about_studies, about_vapour
from flashpoint_gui.notices.terms import BASES
from flashpoint_gui.prediction.model_choice import MODEL_NAMES
from flashpoint_gui.prediction.predictor import Prediction, Status, predictor_for
from flashpoint_gui.scenario.composition import measured_amounts
from flashpoint_gui.scenario.edits import in_basis, path_of, with_amounts, with_studies, without_ranges
from flashpoint_gui.scenario.scenario import Measurement, Scenario, Studies
from flashpoint_gui.studies.progress import Progress, unwatched

MAX_POINTS = 100_001
# A trace of a volatile liquid moves the flash point by tens of degrees, so the ends get extra points.
_NEAR_END = np.geomspace(1e-5, 0.03, 22)
DRAWN_STEPS = np.unique(np.concatenate([np.linspace(0, 1, 101), _NEAR_END, 1 - _NEAR_END]))
_ON_PATH = 1.0  # % by which a measurement may miss the curve's path and still be drawn
_MOST_OF_THE_CURVE = 0.9
_ON_A_PART = {
    declaration.code: declaration
    for declaration in (
        about_studies.PARTLY_TWO_LAYERS,
        about_studies.PARTLY_BOILS_FIRST,
        about_studies.PARTLY_SMOTHERED,
    )
}
_SMOTHERING_FIGURES = (
    about_vapour.SMOTHERED_FROM,
    about_vapour.SMOTHERED_SHARE,
    about_vapour.NO_FLASH_FROM,
    about_vapour.NO_FLASH_SHARE,
)
# These differ from blend to blend, or the picture shows them already.
_OF_ONE_BLEND = (
    "straddles-threshold", "minimum-flash-point", "maximum-flash-point", "nothing-flammable",
    "nothing-known-flammable", "may-flash", "test-required", "boiling-point-near-limit", "calibration-shift",
    "unknown-ingredients", "oxygen-too-low", "fire-point-below-flash-point", "process-margin",
    "process-margin-small", "process-above-flash-point", "exemption-sustained-combustion",
    "exemption-aqueous-alcohol", "listed-substance", "test-method", "severer-class-instead",
)  # fmt: skip


@dataclass(frozen=True)
class Line:
    label: str
    percent: Array
    flash_point: Array


@dataclass(frozen=True)
class Extreme:
    kind: str  # "minimum" or "maximum"
    percent: float
    flash_point: float


@dataclass(frozen=True)
class Curve:
    scenario: Scenario
    index: int
    amounts: Array
    prediction: Prediction
    model_name: str
    overlays: tuple[Line, ...]
    pinned: tuple[Line, ...]
    measured: tuple[tuple[float, Measurement], ...]
    extremes: tuple[Extreme, ...]
    notices: tuple[Notice, ...]

    @property
    def percent(self) -> Array:
        return self.amounts[self.index]


def axis_of(scenario: Scenario) -> int:
    return scenario.keys.index(scenario.studies.axis) if scenario.studies.axis in scenario.keys else 0


def curve_path(scenario: Scenario) -> tuple[Array, Array]:
    index = axis_of(scenario)
    least, most = path_of(scenario, index)
    if most[index] < 1e-6:  # the locks leave no room, so show what the compound would do without them
        return path_of(
            replace(
                scenario, components=tuple(replace(c, locked=False, rest=False) for c in scenario.components)
            ),
            index,
        )
    return least, most


def plainest_for_curve(scenario: Scenario) -> Scenario:
    """A scenario with the same curve. It stays equal while the blend moves along that curve."""
    s = scenario.studies
    studies = Studies(
        axis=scenario.keys[axis_of(scenario)],
        overlays=s.overlays,
        show_fire_point=s.show_fire_point,
        pinned=s.pinned,
    )
    return with_amounts(replace(scenario, studies=studies), np.round(curve_path(scenario)[0], 6))


def even_steps(points: int) -> Array:
    if not 2 <= points <= MAX_POINTS:
        raise InputError(f"The number of points must be between 2 and {MAX_POINTS:,}.")
    return np.linspace(0, 1, points)


def along(scenario: Scenario, steps: Array) -> Array:
    least, most = curve_path(scenario)
    return np.outer(least, 1 - steps) + np.outer(most, steps)


def curve(scenario: Scenario, steps: Array = DRAWN_STEPS, progress: Progress = unwatched) -> Curve:
    if len(scenario.components) < 2:
        raise InputError("Add a second compound to see how the flash point changes with the blend.")
    index, amounts, predictor = axis_of(scenario), along(scenario, steps), predictor_for(scenario)
    prediction = predictor.predict(amounts, scenario.basis, fire=scenario.studies.show_fire_point)
    extremes = _extremes(scenario, steps, prediction)
    notices = [_extreme_notice(scenario, extreme) for extreme in extremes]
    if (prediction.status == Status.FAILED).any():
        notices.append(about_studies.CURVE_UNSOLVED())
    if left_out := [compound.name for compound in predictor.makeup.substances if compound.role == "unknown"]:
        notices.append(about_studies.UNKNOWN_LEFT_OUT(names=all_of(left_out)))

    overlays, pinned = [], []
    for model in scenario.studies.overlays:
        progress(0.5)
        try:
            other = predictor_for(replace(scenario, model=model, calibrate=False)).predict(
                amounts, scenario.basis
            )
            overlays.append(Line(MODEL_NAMES[model], amounts[index], other.flash_point))
        except FlashpointError as error:
            notices.append(about_studies.MODEL_NOT_DRAWN(model=MODEL_NAMES[model], reason=str(error)))
    for earlier in scenario.studies.pinned:
        progress(0.8)
        try:
            pinned.append(_pinned_line(earlier, scenario))
        except FlashpointError as error:
            notices.append(about_studies.PIN_NOT_DRAWN(reason=str(error)))
    name = f"{predictor.choice.name}, calibrated" if predictor.calibration else predictor.choice.name
    return Curve(
        scenario,
        index,
        amounts,
        prediction,
        name,
        tuple(overlays),
        tuple(pinned),
        _on_path(scenario),
        extremes,
        tuple(notices),
    )


def path_notices(curve: Curve) -> tuple[Notice, ...]:
    """What holds for the curve as a whole, for a picture of it that shows no blend."""
    notices = list(curve.notices)
    for notice, where in assess_blends(curve.scenario, curve.amounts).placed_notices:
        if any(declaration.is_in(notice) for declaration in _SMOTHERING_FIGURES):
            continue
        if notice.code in _ON_A_PART and where.mean() < _MOST_OF_THE_CURVE:
            notices.append(_ON_A_PART[notice.code]())
        elif notice.code not in _OF_ONE_BLEND:
            notices.append(notice)
    return tuple(dict.fromkeys(notices))


def with_pin(scenario: Scenario) -> Scenario:
    """Keep the present curve on the plot, whatever is changed next."""
    if len(scenario.components) < 2:
        raise InputError("There is no curve to pin. Add a second compound.")
    pin = replace(scenario, studies=Studies(axis=scenario.keys[axis_of(scenario)]))
    return with_studies(scenario, pinned=(*scenario.studies.pinned, pin))


def _pinned_line(earlier: Scenario, now: Scenario) -> Line:
    earlier, axis = in_basis(without_ranges(earlier), now.basis), now.keys[axis_of(now)]
    if axis in earlier.keys:
        earlier = with_studies(earlier, axis=axis)
    predictor = predictor_for(earlier)
    index, amounts = axis_of(earlier), along(earlier, DRAWN_STEPS)
    against = "" if axis in earlier.keys else f", against {earlier.compounds[index].name}"
    label = f"Pinned: {earlier.blend_name} ({predictor.choice.name}{against})"
    return Line(label, amounts[index], predictor.predict(amounts, earlier.basis).flash_point)


def _on_path(scenario: Scenario) -> tuple[tuple[float, Measurement], ...]:
    readings = scenario.own_measurements
    if not readings:
        return ()
    index, amounts = axis_of(scenario), measured_amounts(scenario.compounds, readings, scenario.basis)
    expected = along(scenario, amounts[index] / curve_path(scenario)[1][index])
    near = abs(amounts - expected).max(axis=0) <= _ON_PATH
    return tuple((float(amounts[index, k]), readings[k]) for k in np.flatnonzero(near))


def _extremes(scenario: Scenario, steps: Array, prediction: Prediction) -> tuple[Extreme, ...]:
    """A minimum below both ends of the curve, or a maximum above both. No flash point counts as high."""
    values, found = np.where(prediction.ok, prediction.root, np.inf), []
    for kind, sign in (("minimum", 1), ("maximum", -1)):
        signed = sign * values
        best = int(signed.argmin())
        if np.isfinite(signed[best]) and signed[best] < min(signed[0], signed[-1]) - EXTREME_BY:
            flat = np.flatnonzero(signed < signed[best] + 2e-3)  # two layers give a plateau: take its middle
            amounts = along(scenario, np.linspace(steps[best - 1], steps[best + 1], 21))
            if flat.size > 8 and prediction.two_phase[best]:
                amounts = along(scenario, np.array([(steps[flat[0]] + steps[flat[-1]]) / 2]))
            near = predictor_for(scenario).predict(amounts, scenario.basis).flash_point
            k = int(np.nan_to_num(sign * near, nan=np.inf).argmin())
            if np.isfinite(near[k]):
                found.append(Extreme(kind, float(amounts[axis_of(scenario), k]), float(near[k])))
    return tuple(found)


def _extreme_notice(scenario: Scenario, extreme: Extreme) -> Notice:
    declaration = about_studies.CURVE_MINIMUM if extreme.kind == "minimum" else about_studies.CURVE_MAXIMUM
    return declaration(
        flash_point=scenario.temperature(extreme.flash_point),
        percent=round(extreme.percent, 0 if 1 < extreme.percent < 99 else 3),
        basis=BASES[scenario.basis](),
        name=scenario.compounds[axis_of(scenario)].name,
    )
