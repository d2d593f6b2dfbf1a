"""Notices about the fire point."""

from flashpoint_gui.base.notices import info

OXYGEN_TOO_LOW = info(
    "oxygen-too-low",
    "No fire point: {oxygen:g} % oxygen is below the roughly {needed:.0f} % that a flame of this vapour "
    "needs. The flash point and the class are for air.",
)
BELOW_FLASH_POINT = info(
    "fire-point-below-flash-point",
    "No fire point is given: the model puts it below the flash point, which is impossible.",
    "Assume that the liquid can keep burning from its flash point up.",
)
MOSTLY_TOO_HIGH = info(
    "fire-point-form/real-liquid",
    "The fire point is that of the stoichiometric model on the real liquid, which is mostly too high. The "
    "default method, from the flash points, is closer to measurements.",
)
PAPER_FORM = info(
    "fire-point-form/paper",
    "The fire point is in the paper's form: an ideal solution, with vapour pressures from the boiling "
    "points.",
)
PAPER_FORM_WITH_TROUTON = info(
    "fire-point-form/trouton",
    "The fire point is in the paper's form: an ideal solution, with vapour pressures from the boiling "
    "points and Trouton's rule for {names}.",
)
OXYGEN_DEMAND_ESTIMATED = info(
    "fire-point-estimated", "For the fire point, the oxygen demand is estimated for {names}."
)
