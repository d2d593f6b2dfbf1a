"""Notices about a compound that is built from a data sheet's few figures.

Their sentences are stored with the compound, in ``Compound.cautions``, and come back with each result.
"""

from flashpoint_gui.base.notices import warning

FLASH_POINT_TOO_HIGH = warning(
    "compound-caution/flash-point-too-high",
    "At its flash point {name} gives {percent:.2g} % vapour, far more than such a liquid needs to ignite. "
    "The flash point may be too high: check it against the other figures.",
)
FLASH_POINT_TOO_LOW = warning(
    "compound-caution/flash-point-too-low",
    "At its flash point {name} gives {percent:.2g} % vapour, far less than such a liquid needs to ignite. "
    "The flash point may be too low: check it against the other figures.",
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
    "Check both.",
)
WIDE_RANGE_AS_ONE = warning(
    "compound-caution/wide-range-as-one",
    "{name} boils over a wide range but is treated as one compound, so the loss of its light end by "
    "evaporation is not followed.",
)
