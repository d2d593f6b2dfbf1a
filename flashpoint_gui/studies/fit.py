"""Fit a pair model's two parameters to the flash points of a binary, as one phase like the papers."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from msgspec.structs import replace

from flashpoint_gui.base.arrays import Array
from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.messages import Value, all_of
from flashpoint_gui.base.notices import Notice, in_reading_order
from flashpoint_gui.base.regression import Loss
from flashpoint_gui.compounds.compound import Compound
from flashpoint_gui.flammability.solver import Liquid
from flashpoint_gui.liquid.pair_search import search_pair
from flashpoint_gui.liquid.pairs import (
    PAIR_MODELS,
    Pair,
    model_from_pairs,
    trial_model,
    with_pair,
)
from flashpoint_gui.notices import about_models as about
from flashpoint_gui.notices.about_conditions import READING_PRESSURE
from flashpoint_gui.notices.terms import NUMBER, PAIR
from flashpoint_gui.prediction.model_choice import MODEL_NAMES
from flashpoint_gui.prediction.predictor import Predictor, System, predictor_of
from flashpoint_gui.scenario import edits
from flashpoint_gui.scenario.composition import measured_amounts
from flashpoint_gui.scenario.scenario import Measurement, Scenario
from flashpoint_gui.studies.comparison import Score
from flashpoint_gui.studies.curve import DRAWN_STEPS
from flashpoint_gui.studies.progress import Progress, unwatched

MAX_POINTS = 1000
_FOLDS = 20  # up to this many points, cross-validation leaves one out at a time
_STARTS = 4
_WILD_LN_GAMMA = 12.0
_WILD_BY = 5.0  # K beyond all measurements, pure values and UNIFAC's range


@dataclass(frozen=True)
class Fit:
    pair: Pair
    names: tuple[str, str]
    pure: tuple[tuple[str, float], ...]  # (key, K) set by rows of a pure compound
    points: int
    score: Score
    left_out_aad: float | None
    splits: bool
    notices: tuple[Notice, ...]


def measured_binaries(scenario: Scenario) -> list[tuple[str, str]]:
    """The pairs of the scenario's compounds that have measurements of their own."""
    found = dict.fromkeys(m.keys for m in scenario.own_measurements if len(m.keys) == 2 and not m.bound)
    return [(a, b) for a, b in (sorted(keys, key=scenario.keys.index) for keys in found)]


def fit_inputs(scenario: Scenario, keys: tuple[str, str]) -> object:
    """Equal for two scenarios whose fits are equal."""
    readings = [m for m in scenario.measurements if m.keys <= set(keys)]
    measured_pure = {key for key in keys if any(m.keys == {key} and not m.bound for m in readings)}
    components = [scenario.components[scenario.keys.index(key)] for key in keys]
    data = [
        (c.original, [r for r in c.replaced if r[0] != "flash_point" or c.original.key not in measured_pure])
        for c in components
    ]
    return readings, data, scenario.gmehling_rasmussen


def fit_all(
    scenario: Scenario,
    keys: tuple[str, str],
    loss: Loss = "absolute",
    progress: Progress = unwatched,
    models: Sequence[str] = PAIR_MODELS,
) -> list[Fit]:
    """Best first, by the error on points left out.

    A model that cannot be applied is left out, unless all are.
    """
    fits: list[Fit] = []
    refusal = None
    for model in models:
        try:
            fits.append(fit(scenario, keys, model, loss, lambda _: progress(len(fits) / len(models))))
        except InputError as error:
            refusal = error
    if refusal and not fits:
        raise refusal
    return sorted(fits, key=lambda f: f.score.aad if f.left_out_aad is None else f.left_out_aad)


def fit(
    scenario: Scenario,
    keys: tuple[str, str],
    model: str,
    loss: Loss = "absolute",
    progress: Progress = unwatched,
) -> Fit:
    readings = [m for m in scenario.own_measurements if m.keys <= set(keys) and not m.bound]
    pure = tuple(
        (key, float(np.mean(values)))
        for key in keys
        if (values := [m.corrected for m in readings if m.keys == {key}])
    )
    scenario, blends = _with_pure(scenario, pure), [m for m in readings if len(m.keys) == 2]
    compounds = tuple(scenario.compounds[scenario.keys.index(key)] for key in keys)
    _check(compounds, blends)
    reference = predictor_of(
        System(compounds, gmehling_rasmussen=scenario.gmehling_rasmussen, whole_cuts=True)
    )
    x, measured = measured_amounts(compounds, blends, "mole") / 100, np.array([m.corrected for m in blends])
    count = measured.size
    template = Pair(model=model, first=keys[0], second=keys[1], a12=0.0, a21=0.0, origin="fitted")

    def residuals(energies: Array) -> Array:
        progress(0.5)
        trials = energies.shape[2] // count
        liquid = Liquid(
            trial_model(template, compounds, energies),
            reference.liquid.vapour_pressures,
            True,
            measured.mean(),
        )
        return liquid.solve(np.tile(x, trials), reference.flash_criterion).temperature - np.tile(
            measured, trials
        )

    fold = np.argsort(np.argsort(x[0], kind="stable")) % _FOLDS
    weights = np.ones((1, count))
    if count > 2:
        weights = np.vstack([weights, fold != np.arange(min(count, _FOLDS))[:, None]])
    parameters, errors = search_pair(template.theory, residuals, weights, loss, _STARTS)
    score = Score.of(errors[0], measured)
    left_out = float(abs(errors[1 + fold, np.arange(count)]).mean()) if count > 2 else None
    own = tuple(
        (c.key, c.flash_point.value) for c in compounds if c.flash_point and c.flash_point.kind == "user"
    )
    note = f"fitted to {count} points, mean error {score.aad:.2f} K"
    pair = Pair(
        model=model,
        first=keys[0],
        second=keys[1],
        a12=float(parameters[0, 0]),
        a21=float(parameters[1, 0]),
        origin="fitted",
        pure=own,
        note=note,
    )

    notices = list(_doubts(scenario, pair, reference, measured))
    pair = replace(pair, cautions=tuple(message for notice in notices for message in notice.messages))
    splits = any(map(about.FIT_IMPLIES_SPLIT.is_in, notices))
    if count < 4:
        notices.append(about.FIT_FEW_POINTS(count=count))
    elif left_out and left_out > 2 * score.aad + 0.5:
        notices.append(about.FIT_OVERFITTED(unseen=left_out, seen=score.aad))
    notices += _pure_values_used(scenario, compounds, dict(pure))
    notices += _readings_left_out(scenario, keys)
    return Fit(
        pair,
        (compounds[0].name, compounds[1].name),
        pure,
        count,
        score,
        left_out,
        splits,
        in_reading_order(notices),
    )


def with_fit(scenario: Scenario, result: Fit) -> Scenario:
    """Use a fit: its model, its pair and its pure values.

    A binary is then calculated just as it was fitted.
    """
    one_phase = scenario.one_phase or (result.splits and len(scenario.components) == 2)
    pairs = with_pair(scenario.pairs, result.pair)
    return replace(
        _with_pure(scenario, result.pure),
        model=result.pair.model,
        pairs=pairs,
        one_phase=one_phase,
        calibrate=False,
    )


def _with_pure(scenario: Scenario, pure: Sequence[tuple[str, float]]) -> Scenario:
    for key, kelvin in pure:
        scenario = edits.with_value(scenario, scenario.keys.index(key), "flash_point", edits.measured(kelvin))
    return scenario


def _check(compounds: Sequence[Compound], blends: Sequence[Measurement]) -> None:
    which = " + ".join(compound.name for compound in compounds)
    if any(c.role == "non-volatile" for c in compounds) or not any(c.flash_point for c in compounds):
        raise InputError(f"{which} cannot be fitted: both must be volatile, and one flammable.")
    if (
        len({tuple(np.round(x, 6)) for x in measured_amounts(compounds, blends, "mole").T} if blends else ())
        < 2
    ):
        raise InputError(
            f"A fit needs measurements of at least two different blends of {which}. With one, "
            "calibrate instead."
        )
    if len(blends) > MAX_POINTS:
        raise InputError(f"A fit takes at most {MAX_POINTS:,} points, and there are {len(blends):,}.")


def _doubts(scenario: Scenario, pair: Pair, reference: Predictor, measured: Array) -> Iterator[Notice]:
    compounds, x = reference.volatiles, np.array([DRAWN_STEPS, 1 - DRAWN_STEPS])[:, 1:-1]
    liquid = Liquid(model_from_pairs(pair.model, compounds, [pair]), reference.liquid.vapour_pressures, True)
    fitted, expected = liquid.solve(x, reference.flash_criterion).temperature, reference.predict(x, "mole")
    both = PAIR(first=compounds[0].name, second=compounds[1].name)
    which: dict[str, Value] = {"model": MODEL_NAMES[pair.model], "pair": both}
    if liquid.would_split(x, np.clip(np.nan_to_num(fitted), measured.min(), measured.max())).any():
        yield about.FIT_IMPLIES_SPLIT(**which)
    known = [*measured, *(c.flash_point.value for c in compounds if c.flash_point)]
    low, high = np.minimum(min(known), expected.low), np.maximum(max(known), expected.high)
    # Where the liquid boils first, the root means nothing.
    beyond = np.nan_to_num(expected.where_ok(np.maximum(low - fitted, fitted - high)), nan=0.0, posinf=0.0)
    with np.errstate(all="ignore"):
        dilute = abs(liquid.model.ln_gamma(np.eye(2), np.array([measured.mean()]))).max()
    if beyond.max() > _WILD_BY:
        k = beyond.argmax()
        yield about.FIT_RUNS_WILD(
            **which,
            flash_point=scenario.temperature(fitted[k]),
            percent=100 * x[0, k],
            name=compounds[0].name,
        )
    elif not dilute < _WILD_LN_GAMMA:
        yield about.FIT_UNPHYSICAL(**which)


def _pure_values_used(
    scenario: Scenario, compounds: Sequence[Compound], measured: dict[str, float]
) -> Iterator[Notice]:
    for compound in compounds:
        if value := compound.flash_point:
            degrees = scenario.temperature(value.value)
            if compound.key in measured:
                yield about.FIT_PURE_FROM_TABLE(flash_point=degrees, name=compound.name)
            else:
                kind = about.KINDS_OF_VALUE[value.kind]()
                yield about.FIT_PURE_VALUE(flash_point=degrees, kind=kind, name=compound.name)


def _readings_left_out(scenario: Scenario, keys: tuple[str, str]) -> Iterator[Notice]:
    readings = [m for m in scenario.measurements if m.keys <= set(keys)]
    if bounds := sum(bool(m.bound) for m in readings):
        yield about.FIT_BOUNDS_LEFT_OUT(count=bounds)
    if pressures := sorted({m.pressure for m in readings if m.pressure and not m.is_correctable}):
        yield READING_PRESSURE(kpa=all_of(NUMBER(number=pressure / 1000) for pressure in pressures))
