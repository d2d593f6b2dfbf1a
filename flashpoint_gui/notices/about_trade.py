"""Cautions about a compound that is built from a data sheet's few figures, or from its structure.

Their messages are stored with the compound, in ``Compound.cautions``, and come back with each result.
"""

from flashpoint_gui.base.messages import Phrase
from flashpoint_gui.base.notices import warning

FLASH_POINT_TOO_HIGH = warning(
    "compound-caution/flash-point-too-high",
    "At its flash point {name} gives {percent:.2g} % vapour, far more than such a liquid needs to ignite. "
    "The flash point may be too high.",
    "Check it against the other figures.",
)
FLASH_POINT_TOO_LOW = warning(
    "compound-caution/flash-point-too-low",
    "At its flash point {name} gives {percent:.2g} % vapour, far less than such a liquid needs to ignite. "
    "The flash point may be too low.",
    "Check it against the other figures.",
)
FAMILY_BURNS = warning(
    "compound-caution/family-burns",
    "{name} was entered as non-flammable, but liquids of its family burn. If its data sheet merely gives no "
    "flash point, the result may be far too high.",
)
OUTSIDE_FAMILY = warning(
    "compound-caution/outside-family",
    "{name} boils outside the range known for its family ({family}: {low} to {high}), so its estimated "
    "properties are rough.",
)
UNUSUAL_MOLAR_MASS = warning(
    "compound-caution/unusual-molar-mass",
    "The molar mass of {name}, {given:.0f} g/mol, is far from the {usual:.0f} g/mol usual for its family "
    "({family}) at that boiling point.",
    "Check the molar mass and the boiling point.",
)
WIDE_RANGE_AS_ONE = warning(
    "compound-caution/wide-range-as-one",
    "{name} boils over a wide range but is treated as one compound, so the loss of its light end by "
    "evaporation is not followed.",
)
FAMILIES = {  # by the keys of FAMILY_TABLE
    "aliphatic": Phrase("family/aliphatic", "aliphatic hydrocarbon"),
    "cycloaliphatic": Phrase("family/cycloaliphatic", "cycloaliphatic (naphthenic) hydrocarbon"),
    "aromatic": Phrase("family/aromatic", "aromatic hydrocarbon"),
    "terpene": Phrase("family/terpene", "terpene hydrocarbon"),
    "alcohol": Phrase("family/alcohol", "alcohol"),
    "glycol": Phrase("family/glycol", "glycol"),
    "glycol-ether": Phrase("family/glycol-ether", "glycol ether"),
    "ether": Phrase("family/ether", "ether"),
    "ester": Phrase("family/ester", "ester"),
    "ketone": Phrase("family/ketone", "ketone"),
    "acid": Phrase("family/acid", "carboxylic acid"),
    "amine": Phrase("family/amine", "amine"),
    "chlorinated": Phrase("family/chlorinated", "chlorinated hydrocarbon"),
}

# From the structure

ALKOXIDE = warning(
    "compound-caution/alkoxide",
    "With water or moist air, {name} sets free a flammable alcohol or ketone, which is not counted.",
)
AMINE_SALT = warning(
    "compound-caution/amine-salt",
    "An alkali sets a flammable amine free from {name}, and that amine is not counted.",
)
HYDROLYSES = warning(
    "compound-caution/hydrolyses",
    "With water or moist air, {name} sets free an alcohol, which can lower the flash point.",
)
METAL_POWDER = warning(
    "compound-caution/metal-powder",
    "As a powder, {name} can burn, and can give off hydrogen with water, acids or alkalis.",
)
ORGANOMETALLIC = warning(
    "compound-caution/organometallic",
    "The structure of {name} has a bond from carbon to a metal. Such compounds may evaporate, or ignite "
    "in air.",
)
PEROXIDE = warning(
    "compound-caution/peroxide",
    "As an organic peroxide, {name} can decompose violently when it is heated. Other rules class it.",
)
SOLVATE = warning(
    "compound-caution/solvate",
    "The structure of {name} holds a flammable solvent, which is not counted.",
    "Enter that solvent on a line of its own.",
)
TOXIC_IN_FIRE = warning(
    "compound-caution/toxic-in-fire", "Although {name} does not burn, it gives off toxic gases in a fire."
)
UNSTABLE = warning(
    "compound-caution/unstable",
    "The structure of {name} has groups that can decompose violently when it is heated.",
)
WATER_REACTIVE = warning(
    "compound-caution/water-reactive", "With water or acids, {name} can give off a flammable gas."
)
WEAK_SALT = warning(
    "compound-caution/weak-salt",
    "As the salt of a weak acid, {name} gives off some flammable amine, which is not counted.",
)
