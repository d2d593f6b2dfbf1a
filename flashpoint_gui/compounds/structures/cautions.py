"""The cautions that follow from a structure. The index stores their keys."""

from typing import Literal

from flashpoint_gui.base.notices import Declaration
from flashpoint_gui.notices import about_trade

Caution = Literal[
    "",
    "alkoxide",
    "amine-salt",
    "hydrolyses",
    "metal-powder",
    "organometallic",
    "peroxide",
    "solvate",
    "toxic-in-fire",
    "unstable",
    "water-reactive",
    "weak-salt",
]

DECLARATIONS: dict[Caution, Declaration] = {
    "alkoxide": about_trade.ALKOXIDE,
    "amine-salt": about_trade.AMINE_SALT,
    "hydrolyses": about_trade.HYDROLYSES,
    "metal-powder": about_trade.METAL_POWDER,
    "organometallic": about_trade.ORGANOMETALLIC,
    "peroxide": about_trade.PEROXIDE,
    "solvate": about_trade.SOLVATE,
    "toxic-in-fire": about_trade.TOXIC_IN_FIRE,
    "unstable": about_trade.UNSTABLE,
    "water-reactive": about_trade.WATER_REACTIVE,
    "weak-salt": about_trade.WEAK_SALT,
}
