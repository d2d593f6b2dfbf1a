"""Notices about the legal class."""

from flashpoint_gui.base.messages import Phrase
from flashpoint_gui.base.notices import info, warning

RANGE_CROSSES_LIMIT = warning(
    "straddles-threshold",
    "The range crosses a class limit, so the class could differ: {limits}.",
    "If that class matters to you, take the severer one or measure the flash point.",
)
LIMIT_OF = Phrase("straddles-threshold/limit", "{limit} ({scheme})")
BOILS_NEAR_LIMIT = warning(
    "boiling-point-near-limit",
    "The boiling point, about {boiling_point}, could lie on either side of the class limit of {limit}. The "
    "severer class is given until the boiling point is measured.",
)
SUSTAINED_COMBUSTION = info(
    "exemption-sustained-combustion",
    "Above 35 °C a liquid may be exempt from its class if a sustained-combustion test is negative. That is "
    "not applied here.",
)
AQUEOUS_ALCOHOL = info(
    "exemption-aqueous-alcohol",
    "Aqueous alcohol of up to 24 vol % may be exempt from the rules of transport and of waste. Each regime "
    "shows its conditions, and whether the exemption is applied.",
)
ANSWER_CHANGED = warning(
    "answer-changed",
    "Flashpoint {program} saved this scenario with the answer {then}. This release calculates {now}.",
    "Check whether your decision still holds, and save again.",
)
CALCULATED_ANEW = warning(
    "calculated-anew",
    "Flashpoint {program} saved this scenario without its answer. It was calculated anew, and the answer may "
    "differ from the one of that release.",
    "Compare it with your records, and save again.",
)
SAVED_ANSWER = Phrase("answer-changed/answer", "{number} ({classes})")
SAVED_GHS = Phrase("answer-changed/ghs", "GHS {category}")
SAVED_NFPA = Phrase("answer-changed/nfpa", "NFPA {code}")
SAVED_PACKING_GROUP = Phrase("answer-changed/packing-group", "PG {code}")
SAVED_TEST_REQUIRED = Phrase("answer-changed/test-required", "CLP's conditions for omitting a test not met")
