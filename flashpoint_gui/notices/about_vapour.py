"""Notices about the flammability limits, and about the vapour over a liquid."""

from flashpoint_gui.base.messages import Phrase
from flashpoint_gui.base.notices import info, warning

# The data of the compounds

LOWER_LIMIT_ESTIMATED = warning(
    "lfl-estimated",
    "The lower flammability limit is an estimate for {names}.",
    "Enter a measured value if you have one.",
)
UPPER_LIMIT_ESTIMATED = warning(
    "ufl-estimated",
    "The upper flammability limit is an estimate for {names}.",
    "Enter a measured value if you have one.",
)
UPPER_LIMIT_UNKNOWN = warning(
    "ufl-unknown",
    "The upper flammability limit is not known, and cannot be estimated, for {names}.",
    "Do not count on the vapour being too rich to burn.",
)
WITH_LIMIT = Phrase("limits/with-limit", "{name} ({percent:.2g} vol %)")
BURNS_WITHOUT_FLASH_POINT = info(
    "burns-without-flash-point",
    "The vapour of {names} has no flash point, but can burn if the ignition source is strong. It is counted "
    "as a fuel here.",
)
HEAT_FROM_FORMULA = info(
    "limits-slope-estimated/formula",
    "The change of the limits with temperature rests on a heat of combustion from the formula for {names}.",
)
HEAT_OF_TYPICAL_SOLVENT = info(
    "limits-slope-estimated/typical",
    "The change of the limits with temperature rests on a typical solvent's heat of combustion for {names}.",
)
HEAT_ESTIMATED = info(
    "limits-slope-estimated/estimate",
    "The change of the limits with temperature rests on an estimated heat of combustion for {names}.",
)

# The method

OTHER_ELEMENTS = info(
    "limits-simpler-method/other-elements",
    "The limits of {name} follow the simpler Burgess-Wheeler rule: the energy balance covers only compounds "
    "of carbon, hydrogen, oxygen and nitrogen.",
)
NEEDS_NO_AIR = info(
    "limits-simpler-method/needs-no-air",
    "The limits of {name} follow the simpler Burgess-Wheeler rule: the energy balance covers only compounds "
    "that need air to burn.",
)
FLAME_DATA_MISSING = info(
    "limits-simpler-method/no-data",
    "The limits of {name} follow the simpler Burgess-Wheeler rule: the energy balance needs a formula, a "
    "heat of combustion and a gas heat capacity.",
)
UPPER_LIMIT_BEYOND_FLAME_MODEL = warning(
    "ufl-simpler-method",
    "The upper limit of {name} follows the simpler Burgess-Wheeler rule: the flame model does not describe "
    "how it burns at that limit.",
    "Do not count on its hot vapour being too rich to burn.",
)
SLOPE_CAPPED = warning(
    "lfl-slope-capped",
    "The lower limit of {name} is unusually low for the heat it gives off. Its fall with temperature is "
    "held to {percent:.0f} % for each 100 °C; the true fall may be faster.",
)
METHOD_TOO_NARROW = warning(
    "limits-method-narrow",
    "In hot vapour this method gives a narrower flammable range than was measured.",
    "Use the conservative method for a decision about safety.",
)

# The temperature

OUT_OF_RANGE = warning(
    "limits-out-of-range",
    "Flammability limits are calculated from -100 to 400 °C only. Beyond that, the values shown are those "
    "at the nearer end.",
)
MAY_REACT = warning(
    "limits-extrapolated",
    "Above 200 °C a vapour can start to react with air by itself, and its flammable range may be much wider "
    "than calculated.",
)
UPPER_RISE_UNCERTAIN = info(
    "ufl-rise-uncertain",
    "In hot vapour the upper limit can rise faster than calculated.",
    "Leave a wide margin before calling a vapour too rich to burn.",
)
ABOVE_AUTOIGNITION = warning(
    "above-autoignition",
    "The temperature reaches the autoignition temperature of {names}: the vapour can ignite in air with no "
    "spark or flame.",
)

# The mixed vapour

NOTHING_BURNS = info(
    "no-combustible-vapour", "Nothing in this vapour burns, so it has no flammability limits."
)
LE_CHATELIER = info(
    "limits-le-chatelier",
    "The limits of the mixed vapour come from those of its ingredients by Le Chatelier's rule, which is "
    "less reliable for the upper limit than for the lower.",
)
INERT_LEFT_OUT = info(
    "limits-exclude-inert",
    "The limits are those of the combustible vapour in air. The vapour of {names} is left out, and no "
    "credit is taken for any smothering of the flame.",
)

# The vapour over the liquid

NEAR_FLASH_POINT = warning(
    "near-flash-point",
    "This temperature is within the flash point's error range, so the vapour may be flammable.",
)
NEAR_LIMIT = warning(
    "near-flammability-limit",
    "The vapour is within the uncertainty of a flammability limit, so it may be flammable.",
)
ABOVE_BOILING_POINT = warning(
    "above-boiling-point",
    "The liquid boils at {boiling_point}. Above that, the figures are for the vapour that it boils off.",
)
CUT_VAPOUR = warning(
    "cut-vapour",
    "A cut's vapour concentration is only a rough figure.",
    "Do not rely on its being outside the flammable range.",
)
NO_UPPER_LIMIT = info(
    "no-upper-limit", "The upper limit is not known, so the vapour is never called too rich."
)
HIGHER_PRESSURE = warning(
    "limits-pressure",
    "The limits and the limiting oxygen concentration are for 101.3 kPa. At a higher pressure the flammable "
    "range is wider, above all at its upper limit.",
)

# The figures of the vapour in words

FIGURES = info("figures", "Limits: {limits}. Vapour: {vapour}. Limiting oxygen: {oxygen}.")
LIMITS = Phrase("limits/range", "{lower:.3g} to {upper:.3g} vol %")
LOWER_LIMIT_ONLY = Phrase("limits/lower-only", "{lower:.3g} vol % to an unknown upper limit")
LIMITS_AT = Phrase("limits/at", "{limits} at {temperature}")
LIMITS_AND_WIDEST = Phrase("limits/widest", "{limits} at {temperature}, and at the widest {widest}")
SHARE_OF_GAS = Phrase("vapour/share", "{percent:.3g} % {name}")
GAS = Phrase("vapour/gas", "{shares} by volume: {percent:.0f} % of the lower limit")
LIMITING_OXYGEN = Phrase("vapour/limiting-oxygen", "about {percent:.1f} vol %, with nitrogen")

# Inerting

LIMITING_OXYGEN_ESTIMATED = info(
    "limiting-oxygen-estimated",
    "The limiting oxygen concentration is an estimate with no safety margin.",
    "Use a measured value to design an inerting system.",
)
# These share the codes of the warnings that they complete, and are shown as part of them.
SMOTHERED_FROM = warning(
    "smothering/threshold",
    "The flame should go out from about {threshold:.12g} mass % of {names} in the volatile part of the "
    "liquid, if not sooner.",
)
SMOTHERED_SHARE = warning("smothering/share", "This blend has {percent:.12g} %.")
NO_FLASH_FROM = warning(
    "boils-first/threshold",
    "The fresh liquid should smother a test flame from about {threshold:.12g} mass % of {names} in its "
    "volatile part, if not sooner.",
)
NO_FLASH_SHARE = warning("boils-first/share", "This blend has {percent:.12g} %.")
