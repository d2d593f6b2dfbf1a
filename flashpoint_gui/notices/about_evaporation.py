"""Notices about a blend that is left to evaporate."""

from flashpoint_gui.base.messages import Phrase
from flashpoint_gui.base.notices import info, warning

CLASS_WORSENS = warning("class-worsens-in-use", "This blend becomes more hazardous as it evaporates.")
BOILS = warning(
    "evaporation-boils", "The blend boils at this temperature, so it would cool to its boiling point."
)
ASSUMPTIONS = info(
    "evaporation-assumptions",
    "Evaporation at {temperature} into dry air, from a stirred liquid that does not cool.",
)

# The course of the flash point in words

BANDS = (  # those of GHS_BANDS, and then that of a liquid without a flash point
    Phrase("band/ghs-1-or-2", "GHS 1 or 2"),
    Phrase("band/ghs-3", "GHS 3"),
    Phrase("band/ghs-4", "GHS 4"),
    Phrase("band/no-category", "no GHS category"),
    Phrase("band/no-flash-point", "no flash point"),
)
STARTS_AT = Phrase("evaporation/starts-at", "It starts at {flash_point} ({band})")
STARTS_WITHOUT = Phrase("evaporation/starts-without", "It starts with no flash point")
STAYS = Phrase("evaporation/stays", "{start}, and stays so as it evaporates.")
CHANGES = Phrase("evaporation/changes", "{start}. As it evaporates: {changes}.")
FIRST_CHANGE = Phrase("evaporation/first-change", "{band} from {percent:.0f} %")
NEXT_CHANGE = Phrase("evaporation/next-change", "then {band} from {percent:.0f} %")
LOWEST = Phrase("evaporation/lowest", "The lowest flash point on the way is {flash_point}.")
