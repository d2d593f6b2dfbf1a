"""The limits and names of the classes that a plot shows."""

from flashpoint_gui.rules.classification import GHS_BANDS, GHS_THRESHOLDS
from flashpoint_gui.rules.region import region_named
from flashpoint_gui.scenario.scenario import RegionId


def class_bands(region_id: RegionId) -> tuple[tuple[float, ...], tuple[str, ...]]:
    """Return the limits in K, and the names of the bands below, between and above them.

    Without a region, every category of GHS is shown.
    """
    region = region_named(region_id)
    if region_id and region.follows_clp:
        return region.class_limits, (*GHS_BANDS[: len(region.class_limits)], "no CLP category")
    return GHS_THRESHOLDS, GHS_BANDS
