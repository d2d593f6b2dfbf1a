"""Notices about a curve, a target or another study of a mixture."""

from flashpoint_gui.base.messages import Phrase
from flashpoint_gui.base.notices import info, warning

OF_WORST_CASE = info(
    "of-worst-case", "The mixture has ranges or open points, so this is calculated for its worst case."
)
CALCULATION_TOO_HIGH = warning(
    "calculation-too-high",
    "This rests on the calculation, which is too high: a flash point of {value} is on record. The "
    "real liquid is more flammable than is shown here.",
    "Add the ingredient or the impurity that the recipe lacks.",
)
CURVE_UNSOLVED = warning(
    "solver-failed/curve", "The model gives no solution on a part of the curve, which is left blank."
)
UNKNOWN_LEFT_OUT = info("unknown-left-out", "The curve leaves out what is not known: {names}.")
MODEL_NOT_DRAWN = info("overlay-missing/model", "{model} is not drawn. {reason}")
PIN_NOT_DRAWN = info("overlay-missing/pin", "A pinned curve is not drawn. {reason}")
CURVE_MINIMUM = info(
    "curve-minimum",
    "The curve has a minimum of {flash_point} at about {percent:g} {basis} % {name}, below both of its ends.",
)
CURVE_MAXIMUM = info(
    "curve-maximum",
    "The curve has a maximum of {flash_point} at about {percent:g} {basis} % {name}, above both of its ends.",
)
PARTLY_TWO_LAYERS = warning(
    "two-phases/curve",
    "On a part of the curve the liquid separates into two layers. The result is for both together, as in a "
    "stirred test cup.",
    "Check the top layer alone if it can be drawn off.",
)
PARTLY_BOILS_FIRST = warning(
    "boils-first/curve",
    "On a part of the curve the liquid boils before its vapour can flash. That does not make it safe: the "
    "residue can burn.",
    "Store and dispose of it as a liquid that can burn.",
)
PARTLY_SMOTHERED = warning(
    "smothering/curve",
    "On a part of the curve, steam or other non-flammable vapour may smother the test flame, while the "
    "residue still burns.",
    "Keep the calculated class.",
)
TARGET_LOST_AGAIN = warning(
    "target-lost-again",
    "Adding too much undoes it: from about {percent:.0f} % the flash point is below the target again.",
)
BOILS_BEFORE_TARGET = warning(
    "boils-first/target",
    "From about {percent:.3g} % added, it boils before it flashes. That does not make it safe.",
    "Store and dispose of it as a liquid that can burn.",
)
CLASS_TARGET = info(
    "class-target",
    "The target is a class limit, and classes go by 101.3 kPa. So this is calculated for that pressure.",
)
NOT_CALCULATED = warning("study-failed", "The report lacks {study}. {reason}")
BASIS_ASSUMED = info(
    "basis-assumed", "The table does not state its basis, so its amounts are taken by {basis}."
)
NAMES_READ = info("names-read", "The names were read as follows: {names}.")
ROW_FAILED = warning("row-failed", "{reason}")
ROWS_LEFT_OUT = warning("rows-left-out", "{count} of {total} rows are left out. {details}")
ROW_NOT_EXACT = Phrase("row/not-exact", "Row {row} gives no exact recipe, which a measurement needs.")
ROW_NOT_MEASURED = Phrase("row/not-measured", "Row {row} has no measured flash point.")
ROW_OPEN_CUP = Phrase("row/open-cup", "Row {row} is an open-cup reading.")
AND_MORE = Phrase("row/and-more", "And {count} more.")
ROWS_ADJUSTED = warning("rows-adjusted", "{details}")
ANSWER = info("answer", "{summary}")
OF_VARIANT = warning("of-variant", "{name}: {text}")
