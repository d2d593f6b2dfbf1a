"""Notices about the ignition of a droplet."""

from flashpoint_gui.base.messages import Phrase
from flashpoint_gui.base.notices import info, warning

NOT_CHECKED = info(
    "droplet-model",
    "The droplet model shows how ignition depends on size and oxygen. It has not been checked against "
    "measured droplets.",
    "Do not set a safe temperature from it.",
)
LOW_OXYGEN = warning(
    "droplet-low-oxygen",
    "The droplet model does not know when a flame goes out for lack of oxygen.",
    "Do not choose an inerting level from it.",
)
FRESH_BLEND = info(
    "droplet-fresh-blend",
    "The vapour is that of the fresh blend. A real droplet changes as its lighter ingredients evaporate, "
    "and what is left may ignite more easily.",
)
IGNITES_BELOW_BOILING = warning(
    "self-ignition-below-boiling",
    "The self-ignition temperature is below the boiling point, so air that hot cannot bring the droplet to "
    "the boil as the model assumes.",
    "Treat the curves as a sketch.",
)
AUTOIGNITION_IS_LOWER = warning(
    "autoignition-is-lower",
    "The autoignition temperature of {names}, {temperature}, is lower than this droplet's self-ignition "
    "temperature.",
    "Use the lower figure for safety decisions.",
)

# Why there is no ignition temperature

NO_FIRE_POINT = warning(
    "no-forced-ignition/no-fire-point",
    "With no fire point, the model has no forced-ignition temperature. This does not show that the liquid "
    "is safe.",
)
SELF_IGNITION_TOO_FAST = warning(
    "no-self-ignition/too-fast",
    "The model finds no self-ignition temperature: with these kinetics the droplet ignites with no further "
    "heating.",
    "Check the kinetics.",
)
SELF_IGNITION_LACKS_HEAT = warning(
    "no-self-ignition/lacks-heat",
    "The model finds no self-ignition temperature: evaporating the liquid takes more heat than burning its "
    "vapour gives. This does not show that the liquid is safe.",
)
SELF_IGNITION_TOO_SLOW = warning(
    "no-self-ignition/too-slow",
    "The model finds no self-ignition temperature: the reaction does not run away under these conditions. "
    "This does not show that the liquid is safe.",
)
FORCED_IGNITION_TOO_FAST = warning(
    "no-forced-ignition/too-fast",
    "The model finds no forced-ignition temperature: with these kinetics the droplet ignites with no "
    "further heating.",
    "Check the kinetics.",
)
FORCED_IGNITION_LACKS_HEAT = warning(
    "no-forced-ignition/lacks-heat",
    "The model finds no forced-ignition temperature: evaporating the liquid takes more heat than burning "
    "its vapour gives. This does not show that the liquid is safe.",
)
FORCED_IGNITION_TOO_SLOW = warning(
    "no-forced-ignition/too-slow",
    "The model finds no forced-ignition temperature: the reaction does not run away under these conditions. "
    "This does not show that the liquid is safe.",
)

# The kinetics and the data

ETHANOL_KINETICS = info(
    "kinetics-built-in",
    "Ethanol's kinetics are those of Kalinchak et al. 2024, who took them from oxidation on platinum and "
    "raised the activation energy by half. They were not measured on droplets.",
)
KINETICS_INFERRED = warning(
    "kinetics-inferred",
    "The activation energy, {energy:.0f} kJ/mol, is inferred from the autoignition temperature of {name}, "
    "{temperature}, with ethanol's pre-exponential factor. For a 1 mm droplet of that liquid in air, the "
    "self-ignition temperature only repeats that figure: it is not a prediction.",
)
KINETICS_OF_ONE_FUEL = info(
    "kinetics-of-one-fuel",
    "The whole vapour is given the kinetics of {name}, the most easily ignited of its fuels on record. If "
    "there is little of it, the real ignition temperatures are likely to be higher.",
)
KINETICS_INCOMPLETE = warning(
    "kinetics-incomplete",
    "There is no usable autoignition temperature for {names}, so the blend may ignite more easily than "
    "shown.",
)
HEAT_OF_COMBUSTION_ESTIMATED = info(
    "heat-of-combustion-estimated", "The heat of combustion of {name} is an estimate ({source})."
)
THORNTONS_RULE = Phrase("source/thornton", "419 kJ per mole of oxygen used")
HEAT_OF_VAPORISATION_ESTIMATED = info(
    "heat-of-vaporisation-estimated",
    "The heat of vaporisation of {name} is estimated from its vapour pressure.",
)

# The answer

IGNITES = Phrase("droplet/ignites", "A droplet of {mm:g} mm ignites by itself in air at {temperature}.")
DOES_NOT_IGNITE = Phrase(
    "droplet/does-not-ignite", "A droplet of {mm:g} mm does not ignite by itself in this model."
)
NEEDS_HOT_BODY = Phrase("droplet/hot-body", "In cold air it takes a hot body at {temperature}.")
