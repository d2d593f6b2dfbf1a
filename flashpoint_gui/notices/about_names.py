"""Notices about what a written name was taken to be."""

from flashpoint_gui.base.messages import Phrase
from flashpoint_gui.base.notices import info, warning

READ_AS = info("name-read-as", "'{written}' was read as {name}.")
STRENGTH = info("name-strength", "'{written}' was read as {percent:g} % {name} in {carrier}, by mass.")
DENATURED = info(
    "name-denatured",
    "'{written}' was read as ethanol without its denaturant.",
    "Add the denaturant as a line if it is more than a few per cent.",
)
BY_KIND = info("recognised-by-kind", "'{written}' is known only by its kind, and was taken as {kind}.")
KINDS = {  # by MaterialKind
    "polymer": Phrase("kind/polymer", "polymer"),
    "pigment": Phrase("kind/pigment", "pigment"),
    "salt": Phrase("kind/salt", "salt"),
    "ionic surfactant": Phrase("kind/ionic-surfactant", "ionic surfactant"),
    "solid": Phrase("kind/solid", "solid"),
    "surfactant": Phrase("kind/surfactant", "surfactant"),
    "polyglycol": Phrase("kind/polyglycol", "polyglycol"),
    "vegetable oil": Phrase("kind/vegetable-oil", "vegetable oil"),
    "fatty ester": Phrase("kind/fatty-ester", "fatty ester"),
    "mineral oil": Phrase("kind/mineral-oil", "mineral oil"),
    "wax": Phrase("kind/wax", "wax"),
    "silicone oil": Phrase("kind/silicone-oil", "silicone oil"),
    "essential oil": Phrase("kind/essential-oil", "essential oil"),
    "fragrance": Phrase("kind/fragrance", "fragrance"),
    "hydrocarbon solvent": Phrase("kind/hydrocarbon-solvent", "hydrocarbon solvent"),
    "aromatic solvent": Phrase("kind/aromatic-solvent", "aromatic solvent"),
    "naphtha": Phrase("kind/naphtha", "naphtha"),
}
HOLDS_SOLVENT = info(
    "name-holds-solvent",
    "'{written}' may hold a solvent that is not named or not known, so it counts as unknown.",
)
SOLVENT_SHARE_OPEN = warning(
    "name-solvent-share",
    "'{written}' holds {solvents}, but does not say how much. The likely value takes half of it as solvent, "
    "and the worst case all or none of it.",
    "List both parts if you know them.",
)
SEVERAL_MEANINGS = info("name-ambiguous", "'{written}' can mean {names}. The worst case takes the worst.")
NAME_AGAINST_NUMBER = warning(
    "name-against-number",
    "'{written}' is {named}, but its number {number} is {numbered}. The worst case takes the worse one.",
    "Pick the right one.",
)
NUMBER_MISTYPED = warning(
    "number-mistyped", "The CAS number {cas} of '{written}' has a wrong check digit, and was not used."
)
REMEMBERED = info("remembered-choice", "'{written}' was taken as {name}, as you chose before.")
