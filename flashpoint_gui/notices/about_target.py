"""The answer to how much of a compound takes a blend past a flash point, or how much of it is tolerated."""

from flashpoint_gui.base.messages import Phrase

# The most that may be added
BELOW_ALREADY = Phrase(
    "target/below-already", "The blend flashes below {goal} already, before any {name} is added."
)
ANY_AMOUNT = Phrase("target/any-amount", "No amount of {name} takes the flash point below {goal}.")
TOLERATES = Phrase(
    "target/tolerates", "It tolerates {percent:g} {basis} % of added {name} before it flashes below {goal}."
)
RANGE_BELOW = Phrase("target/range-below", "The low end of the error range is below that from the start.")

# The least that must be added
OUT_OF_REACH = Phrase(
    "target/out-of-reach",
    "Adding {name} does not take the flash point to {goal}, even at {percent:g} {basis} %.",
)
NONE_NEEDED = Phrase("target/none-needed", "The blend has no flash point as it is, so no {name} is needed.")
ABOVE_ALREADY = Phrase("target/above-already", "The blend is above {goal} already.")
NEEDS = Phrase(
    "target/needs",
    "To pass {goal}, added {name} must be {percent:g} {basis} % of the final mixture: {parts:.4g} parts to "
    "100 of the blend.",
)
RANGE_NEVER = Phrase("target/range-never", "The low end of the error range never gets there.")

SAFE_SIDE = Phrase("target/safe-side", "To be on the safe side of the error range: {percent:g} %.")
