"""Notices about the ingredients of a mixture and their data."""

from flashpoint_gui.base.notices import info, warning

CAUTION = warning("compound-caution/stored", "{caution}")
TYPICAL_FIGURES = info(
    "typical-figures",
    "The figures for {names} are typical of the grade, and suppliers differ.",
    "If your supplier states a flash point, enter it.",
)
TYPICAL_FIGURES_DECIDE = warning(
    "compound-caution/typical-figures",
    "The result rests on typical figures for {names}, and suppliers differ.",
    "Enter the flash point from your own safety data sheet.",
)
NON_VOLATILE = info(
    "non-volatile", "As CLP prescribes, the calculation leaves out what does not evaporate: {names}."
)
PROPELLANT = warning(
    "propellant/inert",
    "The answer is for the liquid without its propellant ({names}). An aerosol is classed by other rules.",
    "Class the can as an aerosol.",
)
FLAMMABLE_PROPELLANT = warning(
    "propellant/flammable",
    "The answer is for the liquid without its flammable propellant ({names}). The full can is far more "
    "hazardous, and an aerosol is classed by other rules.",
    "Class the can as an aerosol.",
)
DISSOLVED_GAS = warning(
    "dissolved-gas",
    "The calculation leaves out a dissolved gas that can burn ({names}), so the true flash point may be "
    "lower.",
    "Have the product tested.",
)
UNKNOWN = warning(
    "unknown-ingredients/share",
    "Up to {percent:.3g} % of this mixture is not known: {names}. The true flash point may be lower.",
    "Say what each line is, or have the product tested.",
)
UNKNOWN_TRACE = info(
    "unknown-ingredients/trace",
    "A trace of up to {percent:.2g} % is not known and is left out: {names}. The true flash point may be "
    "slightly lower.",
)
UNKNOWN_BOUNDED = info(
    "unknown-bounded",
    "By its hazard statement {hazard}, {name} is taken as a solvent that flashes from {low} to {high}.",
)
SALTING_OUT = warning(
    "salting-out",
    "Much dissolved salt ({names}) drives solvents out of water. That is not calculated, and the true flash "
    "point may be several degrees lower.",
    "Measure the flash point.",
)
REACTION = warning(
    "reactive-mixture",
    "These ingredients can react: {first} with {second}. The result is for a blend that has not reacted, "
    "and a reaction can give off heat or lighter liquids.",
    "Check that they are compatible, and test the real blend.",
)
HALOGENATED = warning(
    "halogenated",
    "Halogenated vapour ({names}) can quench the test flame, and the method is not validated for it. The "
    "blend can become more flammable as it evaporates.",
    "Test both the fresh and the partly evaporated liquid.",
)
APPROXIMATE_GROUPS = info(
    "approximate-groups", "The mixing of {names} with other liquids is estimated from similar molecules."
)
ESTIMATED_DENSITY = info("estimated-density", "The density is estimated for {names}.")
MAY_FREEZE = info(
    "may-freeze", "Pure {name} freezes at {melting_point}. The result is for an all-liquid blend."
)
ESTIMATED_FLASH_POINT_DECIDES = warning(
    "estimated-flash-point/decides",
    "The result rests on an estimated flash point for {names}.",
    "Enter a measured one if you have it.",
)
ESTIMATED_FLASH_POINT = info(
    "estimated-flash-point/minor",
    "The flash point is estimated for {names}, which adds little to the vapour.",
)
OWN_FLASH_POINT = info("user-flash-point", "Your own flash point is used for {names}.")
SOURCES_DISAGREE = info(
    "sources-disagree", "Sources differ on {name}: {used} is used, and one gives {lowest}."
)
ESTIMATED_VAPOUR_PRESSURE = info("estimated-vapour-pressure", "The vapour pressure is estimated for {names}.")
VAPOUR_PRESSURE_EXTRAPOLATED = warning(
    "vapour-pressure-extrapolated",
    "The vapour pressure of {name} is used far outside its range of {low} to {high}.",
    "Enter constants for this range if you have them.",
)
