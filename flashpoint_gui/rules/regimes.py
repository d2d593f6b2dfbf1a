"""Every regime, in the order in which they are shown."""

from collections.abc import Iterable

from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.messages import listed
from flashpoint_gui.rules.for_labels import CLP, OSHA
from flashpoint_gui.rules.for_sites import CHINA, JAPAN, NFPA_DIAMOND, NFPA_STORAGE, RCRA
from flashpoint_gui.rules.for_transport import UN, US_DOT
from flashpoint_gui.rules.regime import Regime
from flashpoint_gui.rules.seveso import SEVESO

REGIMES = (CLP, OSHA, UN, US_DOT, NFPA_STORAGE, NFPA_DIAMOND, RCRA, SEVESO, CHINA, JAPAN)
REGIME_IDS = tuple(regime.id for regime in REGIMES)
USUAL_REGIMES = tuple(regime.id for regime in REGIMES if regime not in (CHINA, JAPAN))


def regimes_named(ids: Iterable[str]) -> tuple[Regime, ...]:
    """Each once, in the usual order. ``all`` names every one."""
    wanted = {each.strip().lower() for each in ids}
    if unknown := sorted(wanted - {"all", *REGIME_IDS}):
        raise InputError(f"There is no regime '{unknown[0]}'. Choose all, or from {listed(REGIME_IDS)}.")
    return tuple(regime for regime in REGIMES if regime.id in wanted or "all" in wanted)
