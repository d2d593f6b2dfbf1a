"""What the reader of safety data sheets is not sure of."""

from flashpoint_gui.base.messages import Phrase
from flashpoint_gui.base.notices import info, warning

QUOTED = Phrase("sheet/quoted", "'{text}'")
LINE_WITH = Phrase("sheet/line-with", "the line with '{text}'")  # stands for a name that is missing

# One line of the composition

CHECK_DIGIT = warning(
    "sheet-check-digit",
    "The number {number} of {name} fails its check digit, so it holds a misprint.",
    "Check that the right compound was taken.",
)
NO_AMOUNT = warning(
    "sheet-no-amount/no-amount",
    "No amount was found for {name}, so it may be anything up to 100 %.",
    "Enter the amount if you know it.",
)
ONLY_A_LIMIT = warning(
    "sheet-no-amount/only-a-limit",
    "'{text}' beside {name} looks like a concentration limit and not its amount, so the amount may be "
    "anything up to 100 %.",
    "Enter the amount if you know it.",
)
SEVERAL_AMOUNTS = warning(
    "sheet-amount-unsure",
    "The amount of {name} was read as '{taken}', but it could also be '{other}'.",
    "Compare the line with the data sheet.",
)
# These two are notes, because a line that cannot be recognised by what it has raises its own warning.
NO_NUMBER = info("sheet-no-number", "No CAS or EC number was found for {name}.", "Check its name.")
NO_NAME = info("sheet-no-name", "No name was found for {name}.", "Check that it is an ingredient.")
SEVERAL_NUMBERS = warning(
    "sheet-several-numbers",
    "The line of {name} has several CAS numbers. {taken} was taken, and {others} left out.",
)
PURE_SUBSTANCE = info(
    "sheet-pure-substance", "The data sheet is for one substance and gives no amount, so {name} is 100 %."
)

# The composition as a whole

LOWER_BOUNDS_OVER_100 = warning(
    "sheet-over-100",
    "The lowest amounts add up to {total:.4g} %. A line may be listed twice, or may have been misread.",
)
LAYOUT_UNSURE = warning(
    "sheet-layout-unsure",
    "The layout does not show clearly which name, number and amount belong together.",
    "Compare each line with the data sheet.",
)
NOT_TAKEN = warning(
    "sheet-text-left-out",
    "The composition also mentions {texts}, which was not read as an ingredient.",
    "Check that no line is missing.",
)
CUT_SHORT = warning(
    "sheet-cut-short",
    "The composition may be cut short, as the data sheet ends or lacks a page before its next section.",
)
NO_HEADING = warning(
    "sheet-no-heading",
    "No section on the composition was found, so the ingredients were taken from the whole text.",
    "Compare each line with the data sheet.",
)
SEVERAL_PRODUCTS = warning(
    "sheet-several-products",
    "The file holds {count} different compositions, as the data sheet of a kit does. Only the first was "
    "read.",
    "Paste section 3 of each other part to assess it.",
)
DETERGENT_LABEL = info(
    "sheet-detergent-label",
    "The contents that the data sheet lists under the detergents regulation were not read as ingredients.",
)
BY_VOLUME = info("sheet-by-volume", "The data sheet gives its amounts by volume.")

# The stated flash point. The first four become notes where every candidate value is in the same class.

UNITS_DISAGREE = warning(
    "sheet-units-disagree",
    "The data sheet gives its flash point as {first} and as {second}, which are not the same. The lower was "
    "taken.",
)
SEVERAL_FLASH_POINTS = warning(
    "sheet-several-flash-points", "The data sheet gives several flash points: {values}. {taken} was taken."
)
NO_UNIT = warning("sheet-no-unit", "The stated flash point has no unit. It was read as {taken}.")
SIGN_UNSURE = warning(
    "sheet-sign-unsure", "The dash before the stated flash point may not be a minus. It was read as {taken}."
)
FLASH_POINT_UNREAD = warning(
    "sheet-flash-point-unread/flash-point-unread",
    "The stated flash point could not be read from '{text}'.",
    "Look it up in section 9 of the data sheet.",
)
FLASH_POINT_MISSING = info(
    "sheet-flash-point-unread/flash-point-missing", "No flash point was found in the data sheet."
)
FLASH_POINT_OF_PART = warning(
    "sheet-flash-point-of-part",
    "The stated flash point may be that of an ingredient and not of the product: '{text}'.",
)
