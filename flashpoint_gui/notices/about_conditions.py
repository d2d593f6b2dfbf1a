"""Notices about the conditions that the user chose: pressure, process temperature and measurements."""

from flashpoint_gui.base.notices import info, warning

PRESSURE = info("pressure", "The flash point is for {kpa:g} kPa. Classes always go by 101.3 kPa.")
VOLUME_BASIS = info("volume-basis", "Volumes are those of the pure liquids near 20 °C, before mixing.")
GMEHLING_RASMUSSEN = info(
    "gmehling-rasmussen",
    "The Gmehling-Rasmussen form is used, in which the lower explosion limits change with temperature.",
)
CALIBRATED_TO_ONE = info("calibrated/one", "The result is calibrated to 1 measurement.")
CALIBRATED = info("calibrated/several", "The result is calibrated to {count} measurements.")
CALIBRATION_SHIFT = info("calibration-shift", "Without the measurements it would be {flash_point}.")
MEASURED_FAR_ABOVE = warning(
    "calibration-conflict/above",
    "A measurement lies {kelvin:.0f} K above the prediction, far outside its range.",
    "Check its unit, basis and composition before you rely on the calibration.",
)
MEASURED_FAR_BELOW = warning(
    "calibration-conflict/below",
    "A measurement lies {kelvin:.0f} K below the prediction, far outside its range.",
    "Check its unit, basis and composition before you rely on the calibration.",
)
NOT_CALIBRATED = warning(
    "not-calibrated",
    "The result is not calibrated: no usable measurement is for these compounds alone.",
    "Add a measurement of this mixture.",
)
READING_PRESSURE = warning(
    "reading-pressure",
    "ISO 2719 corrects a reading only from 82.0 to 104.7 kPa, so the measurements at {kpa} kPa are not used.",
    "Enter the reading as corrected to 101.3 kPa.",
)
PROCESS_ABOVE = warning(
    "process-above-flash-point",
    "The process, at {process}, is {margin} above the flash point, so it gives off flammable vapour.",
    "Remove all sources of ignition, or cool the process.",
)
PROCESS_WITHIN_RANGE = warning(
    "process-margin-small/within-range",
    "The process, at {process}, is {margin} below the flash point, but within its error range.",
    "Lower the process temperature, or protect against explosion.",
)
PROCESS_MARGIN_SMALL = warning(
    "process-margin-small/below-advised",
    "The process, at {process}, is {margin} below the flash point. German practice (BG RCI) keeps {advised}.",
    "Lower the process temperature, or protect against explosion.",
)
PROCESS_MARGIN_MET = info(
    "process-margin",
    "The process, at {process}, is {margin} below the flash point, which meets the {advised} of German "
    "practice (BG RCI). That margin does not hold for sprays or halogenated liquids.",
)
