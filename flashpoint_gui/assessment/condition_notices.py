"""When the notices about pressure, measurements and the process temperature apply."""

from collections.abc import Iterator

from flashpoint_gui.assessment.placed_notices import Blends, PlacedNotice, each_value
from flashpoint_gui.base.messages import DegreesApart, all_of
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.base.units import ATMOSPHERE
from flashpoint_gui.notices import about_conditions as about
from flashpoint_gui.notices.terms import NUMBER
from flashpoint_gui.scenario.scenario import Scenario

# K below the flash point, as BG RCI advises
_MARGIN_OF_PURE_LIQUID = 5.0
_MARGIN_OF_MIXTURE = 15.0


def condition_notices(blends: Blends) -> Iterator[PlacedNotice]:
    for notice in (*_of_settings(blends.scenario), *_of_calibration(blends)):
        yield notice, blends.everywhere
    if blends.predictor.calibration:
        for uncalibrated, where in each_value(blends.prediction.state.temperature, blends.prediction.ok):
            yield about.CALIBRATION_SHIFT(flash_point=blends.scenario.temperature(uncalibrated)), where


def process_notices(blends: Blends) -> Iterator[PlacedNotice]:
    scenario, prediction = blends.scenario, blends.prediction
    process = scenario.process_temperature
    if process is None:
        return
    liquids = blends.present & blends.flags([compound.is_volatile for compound in blends.substances])
    cuts = liquids & blends.flags([compound.is_cut for compound in blends.substances])
    is_mixture = (liquids.sum(axis=0) > 1) | cuts.any(axis=0) | blends.partly_unknown
    within_range = process >= prediction.low

    for advised, group in ((_MARGIN_OF_MIXTURE, is_mixture), (_MARGIN_OF_PURE_LIQUID, ~is_mixture)):
        for in_doubt, part in ((True, within_range), (False, ~within_range)):
            for margin, where in each_value(prediction.root - process, prediction.ok & group & part):
                yield _process_notice(scenario, margin, advised, within_range=in_doubt), where


def process_notice_by(flash_point: float, scenario: Scenario, *, is_pure: bool) -> Notice:
    """Give the margin of the process to a flash point that was not calculated."""
    assert scenario.process_temperature is not None
    advised = _MARGIN_OF_PURE_LIQUID if is_pure else _MARGIN_OF_MIXTURE
    return _process_notice(scenario, flash_point - scenario.process_temperature, advised, within_range=False)


def _process_notice(scenario: Scenario, margin: float, advised: float, *, within_range: bool) -> Notice:
    if margin <= 0:
        declaration = about.PROCESS_ABOVE
    elif within_range:
        declaration = about.PROCESS_WITHIN_RANGE
    elif margin < advised:
        declaration = about.PROCESS_MARGIN_SMALL
    else:
        declaration = about.PROCESS_MARGIN_MET

    assert scenario.process_temperature is not None
    process = scenario.temperature(scenario.process_temperature)
    apart, kept = DegreesApart(abs(margin), scenario.unit), DegreesApart(advised, scenario.unit)
    return declaration(process=process, margin=apart, advised=kept)


def _of_settings(scenario: Scenario) -> Iterator[Notice]:
    if scenario.pressure != ATMOSPHERE:
        yield about.PRESSURE(kpa=scenario.pressure / 1000)
    if scenario.basis == "volume":
        yield about.VOLUME_BASIS()
    if scenario.gmehling_rasmussen:
        yield about.GMEHLING_RASMUSSEN()


def _of_calibration(blends: Blends) -> Iterator[Notice]:
    scenario, calibration = blends.scenario, blends.predictor.calibration
    unusable = {m.pressure for m in scenario.measurements if m.pressure and not m.is_correctable}
    if unusable:
        yield about.READING_PRESSURE(kpa=all_of(NUMBER(number=each / 1000) for each in sorted(unusable)))
    if calibration is None:
        if scenario.calibrate:
            yield about.NOT_CALIBRATED()
        return
    if calibration.count == 1:
        yield about.CALIBRATED_TO_ONE()
    else:
        yield about.CALIBRATED(count=calibration.count)
    if calibration.conflicts:
        conflict = about.MEASURED_FAR_ABOVE if calibration.surprise > 0 else about.MEASURED_FAR_BELOW
        yield conflict(kelvin=abs(calibration.surprise))
