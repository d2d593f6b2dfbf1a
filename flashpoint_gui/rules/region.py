"""The regions. A region chooses the scheme of the verdict, and the limits that raise a warning."""

from collections.abc import Sequence
from dataclasses import dataclass

from flashpoint_gui.rules.by_entry import by_criteria
from flashpoint_gui.rules.classification import CLP_THRESHOLDS, GHS, GHS_THRESHOLDS, NFPA_THRESHOLDS
from flashpoint_gui.rules.for_labels import CLP
from flashpoint_gui.rules.liquid import Liquid
from flashpoint_gui.rules.regime import finding_of
from flashpoint_gui.rules.regimes import USUAL_REGIMES
from flashpoint_gui.scenario.scenario import RegionId

# 100 °F. The other limits of NFPA 30 all but coincide with those of GHS.
NFPA_LIMIT = NFPA_THRESHOLDS[1]
EVERY_LIMIT = tuple(sorted([*GHS_THRESHOLDS, NFPA_LIMIT]))


@dataclass(frozen=True)
class Region:
    """Temperatures are in K."""

    id: RegionId
    name: str
    scheme_name: str
    follows_clp: bool  # Annex VI binds, CLP's exemptions apply, and there is no category 4
    warning_limits: tuple[float, ...]
    regimes: tuple[str, ...]  # the ids of those that its users need
    transport: str  # the id of its regime of transport

    @property
    def class_limits(self) -> tuple[float, ...]:
        return CLP_THRESHOLDS if self.follows_clp else GHS_THRESHOLDS

    def category_of(self, liquids: Sequence[Liquid]) -> int | None:
        """Return the severest category of these blends under the region's scheme."""
        if self.follows_clp:
            codes = [finding_of(CLP, [liquid]).code for liquid in liquids]
        else:
            codes = [by_criteria(GHS, liquid) for liquid in liquids]
        return min((code for code in codes if isinstance(code, int)), default=None)


EU = Region(
    "eu", "European Union", "EU CLP", True, CLP_THRESHOLDS, ("clp", "un-transport", "seveso"), "un-transport"
)
US = Region(
    "us",
    "United States",
    "US OSHA",
    False,
    EVERY_LIMIT,
    ("osha", "us-dot", "nfpa-30", "nfpa-704", "rcra"),
    "us-dot",
)
UN = Region("un", "UN GHS", "UN GHS", False, GHS_THRESHOLDS, ("un-transport",), "un-transport")
REGIONS = (EU, US, UN)
# Scripts that name no region were written for warnings at every limit.
_NOT_NAMED = Region("", EU.name, EU.scheme_name, True, EVERY_LIMIT, USUAL_REGIMES, EU.transport)
_BY_ID = {region.id: region for region in (*REGIONS, _NOT_NAMED)}


def region_named(region_id: RegionId) -> Region:
    return _BY_ID[region_id]
