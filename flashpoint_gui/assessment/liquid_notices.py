"""When the notices about how a liquid flashes, or why it does not, apply."""

from collections.abc import Iterator

import numpy as np

from flashpoint_gui.assessment.placed_notices import Blends, PlacedNotice, once_for_blends, placed
from flashpoint_gui.assessment.smothering import may_smother, smothering_notices
from flashpoint_gui.base.arrays import Mask
from flashpoint_gui.notices import about_models
from flashpoint_gui.notices import about_prediction as about
from flashpoint_gui.prediction.predictor import Status

EXTREME_BY = 0.2  # K beyond the pure compounds that counts as a minimum or maximum
_MODELS_DISAGREE = 2.0  # K
_ANY_TEMPERATURE = 300.0  # K, for blends that have no flash point


def liquid_notices(blends: Blends) -> Iterator[PlacedNotice]:
    yield from _of_status(blends)
    yield from smothering_notices(blends)
    yield from _of_extremes(blends)
    yield from _of_layers(blends)
    yield from _of_model(blends)


@once_for_blends
def layers_ignored(blends: Blends) -> Mask:
    """Mark the blends that are calculated as one layer although they probably separate."""
    predictor, prediction = blends.predictor, blends.prediction
    ignored = prediction.automatic_splits & ~prediction.two_phase
    if predictor.system.one_phase:
        temperature = np.where(prediction.ok, prediction.state.temperature, _ANY_TEMPERATURE)
        ignored = ignored | predictor.liquid.would_split(prediction.x, temperature)
    return prediction.ok & ignored


@once_for_blends
def third_layer(blends: Blends) -> Mask:
    """Mark the blends of two layers in which a third may form."""
    predictor, state = blends.predictor, blends.prediction.state
    third = blends.prediction.two_phase & (len(predictor.volatiles) > 2)
    if third.any():
        third[third] = predictor.liquid.would_split(state.phases.first[:, third], state.temperature[third])
    return third


def _of_status(blends: Blends) -> Iterator[PlacedNotice]:
    prediction = blends.prediction
    nothing_burns = prediction.status == Status.NOTHING_FLAMMABLE
    boils_first = prediction.status == Status.BOILS_FIRST
    yield from placed(about.NOTHING_FLAMMABLE, nothing_burns & ~blends.partly_unknown)
    yield from placed(about.NOTHING_KNOWN_FLAMMABLE, nothing_burns & blends.partly_unknown)
    yield from placed(about.BOILS_FIRST, boils_first)
    yield from placed(about.MAY_FLASH, boils_first & prediction.may_flash)
    yield from placed(
        about.SOLVER_FAILED, prediction.status == Status.FAILED, model=blends.predictor.choice.label
    )
    yield from placed(about.SMOTHERING, may_smother(blends))


def _of_extremes(blends: Blends) -> Iterator[PlacedNotice]:
    """Pure flash points hold at 101.3 kPa, so the blend is compared with them there, and uncalibrated."""
    pure = np.array([[c.flash_point.value if c.flash_point else np.inf] for c in blends.substances])
    held = blends.present & blends.flags([compound.is_volatile for compound in blends.substances])
    flashes, flash_point = blends.standard.ok, blends.standard.state.temperature
    lowest = np.where(held, pure, np.inf).min(axis=0)
    highest = np.where(held, pure, 0.0).max(axis=0)
    yield from placed(about.BELOW_ALL_INGREDIENTS, flashes & (flash_point < lowest - EXTREME_BY))
    yield from placed(about.ABOVE_ALL_INGREDIENTS, flashes & (flash_point > highest + EXTREME_BY))


def _of_layers(blends: Blends) -> Iterator[PlacedNotice]:
    predictor, prediction = blends.predictor, blends.prediction
    doubtful = predictor.doubts.of_layers(prediction.state.phases)
    yield from placed(about.TWO_LAYERS, prediction.two_phase & ~doubtful)
    yield from placed(about_models.LAYERS_DOUBTFUL, prediction.two_phase & doubtful)

    yield from placed(about.LAYERS_IGNORED, layers_ignored(blends))
    yield from placed(about.THIRD_LAYER, third_layer(blends))


def _of_model(blends: Blends) -> Iterator[PlacedNotice]:
    predictor, prediction = blends.predictor, blends.prediction
    if predictor.automatic_liquid:
        optimistic = prediction.ok & (prediction.errors.gap < -_MODELS_DISAGREE)
        yield from placed(about.MODEL_OPTIMISTIC, optimistic, model=predictor.choice.label)
    for notice in predictor.choice.notices:
        yield notice, blends.everywhere
