"""Which region the window starts in, and how the region and the ticked regimes follow each other."""

from collections.abc import Collection

from PySide6.QtCore import QLocale

from flashpoint_gui.rules.for_labels import CLP, OSHA
from flashpoint_gui.rules.regimes import REGIME_IDS, USUAL_REGIMES
from flashpoint_gui.rules.region import EU, REGIONS, UN, US, Region, region_named
from flashpoint_gui.ui.settings import Settings

# Codes of ISO 3166. 150 is Europe as a whole.
_TERRITORIES = {
    EU: (
        "AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IT LT LU LV MT NL PL PT RO SE SI SK "
        "AX EA GF GP IC MF MQ RE YT "  # parts of the EU that have a code of their own
        "IS LI NO CH GB 150"
    ),
    US: "US AS GU MP PR UM VI",
}


def region_of(locale: QLocale) -> Region:
    """Return the region of the locale's territory, or the EU if it names none."""
    if locale.language() == QLocale.Language.C or locale.territory() == QLocale.Country.AnyTerritory:
        return EU
    code = QLocale.territoryToCode(locale.territory())
    return next((region for region, codes in _TERRITORIES.items() if code in codes.split()), UN)


def system_region() -> Region:
    return region_of(QLocale.system())


def at_start(settings: Settings) -> tuple[Region, tuple[str, ...]]:
    """Return the region and the regimes that are stored, or else those that suit the system."""
    if settings.region:
        return region_named(settings.region), settings.regimes
    region = system_region()
    if settings.regimes == USUAL_REGIMES:  # every release stored these for a user who had chosen none
        return region, region.regimes
    if CLP.id in settings.regimes and OSHA.id not in settings.regimes:
        return EU, settings.regimes
    return following(region, settings.regimes), settings.regimes


def following(region: Region, ticked: Collection[str]) -> Region:
    """Return the region for these regimes, so that a scheme that was unticked never heads the answer."""
    if region is US and OSHA.id not in ticked:
        return EU if CLP.id in ticked or not set(US.regimes) & set(ticked) else US
    if region is EU and CLP.id not in ticked and OSHA.id in ticked:
        return US
    return region


def regimes_for(region: Region, ticked: Collection[str]) -> tuple[str, ...]:
    """Return the region's regimes. Those that belong to no region, such as Japan's, stay ticked."""
    of_no_region = set(ticked).difference(*(each.regimes for each in REGIONS))
    return tuple(each for each in REGIME_IDS if each in region.regimes or each in of_no_region)
