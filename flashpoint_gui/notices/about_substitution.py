"""Notices about the search for a safer recipe."""

from flashpoint_gui.base.messages import Phrase
from flashpoint_gui.base.notices import info, warning

FOR_THE_BENCH = warning(
    "for-the-bench",
    "These are candidates for the bench. They are no judgement of toxicity.",
    "Measure the flash point, and check that the product still works.",
)
FREEZING = warning(
    "freezing-not-kept",
    "The freezing point is not kept. With less solvent, or a heavier one, a product in water freezes sooner.",
)
REST_ASSUMED = warning(
    "rest-assumed",
    "A part of the original product is not listed. It stands here as “{name}”, and if it is something else, "
    "the flash point may be lower.",
    "Say what the rest is, and search again.",
)
HANSEN_MISSING = warning(
    "hansen-missing",
    "No Hansen parameters are known for {names}. Where that amount changes, no Hansen distance is given, "
    "and the recipe is ranked by its evaporation alone, after the others.",
)
HANSEN_BORROWED = info("hansen-estimated", "The Hansen parameters are those of a similar liquid for {names}.")
TAKEN_FROM = Phrase("hansen/taken-from", "{name} (from {similar})")
OF_CONCERN = warning("solvent-of-concern", "This recipe brings in {name}, which is marked: {concern}.")
