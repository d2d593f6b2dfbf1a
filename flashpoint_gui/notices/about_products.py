"""Notices about a product's ranges, its unlisted rest, and what its supplier states."""

from flashpoint_gui.base.messages import Phrase
from flashpoint_gui.base.notices import info, warning

AMOUNTS_SCALED = warning(
    "amounts-scaled/up",
    "The amounts add up to only {total:.4g} % and were scaled to 100 %.",
    "If the product holds something else, such as water, add it as the rest.",
)
AMOUNTS_SCALED_DOWN = warning(
    "amounts-scaled/down",
    "The amounts add up to {total:.4g} % and were scaled to 100 %.",
    "Check each of them.",
)
AMOUNTS_OVER_100 = warning(
    "amounts-over-100",
    "The amounts add up to at least {total:.4g} %, so all were scaled down. A data sheet often lists a part "
    "of a solvent again on its own line.",
    "Check the amounts against the data sheet.",
)
LINES_MERGED = info("lines-merged/product", "Several lines are all {name}, so their amounts were added.")
REST_UNKNOWN = warning(
    "rest-unknown/surely",
    "At least {percent:.3g} % of the product is not listed. It was tried as water, as a heavy liquid and "
    "as a non-volatile.",
    "Say what the rest is to narrow the range.",
)
REST_POSSIBLE = info(
    "rest-unknown/possibly",
    "Up to {percent:.3g} % of the product may not be listed. It was tried as water, as a heavy liquid and "
    "as a non-volatile.",
)
NO_REST = info(
    "no-rest",
    "The ranges are taken to make up the whole mixture.",
    "If it holds anything else, add that as the rest.",
)
GRADE_OPEN = warning(
    "grade-unknown",
    "The flash point depends on a grade that is not stated: {names}. The worst case takes the worst.",
    "Pick the grade if you know it.",
)
HAZARD_OVERRULES = info(
    "hazard-overrules",
    "The data sheet marks {name} with {hazard}, which is more flammable than its name or structure "
    "suggests. The data sheet's statement is used.",
)
WORST_CASE = info("worst-case/corner", "The worst case is {flash_point}, at {composition}.")
WORST_CASE_INSIDE = info(
    "worst-case/inside",
    "The worst case is {flash_point}, at {composition}. That is inside the ranges, not at their limits.",
)
WORST_BLEND = info("worst-case/blend", "The worst case is at {composition}.")
NO_BLEND_FLASHES = info(
    "worst-case/no-blend-flashes", "No blend within the ranges has a calculated flash point."
)
WORST_CLASS_ELSEWHERE = warning(
    "worst-class",
    "The class is that of another blend within the ranges, which boils at {boiling_point}: {composition}.",
    "Narrow the ranges if you can.",
)
BALANCE_MOVED = warning(
    "balance-moved",
    "What has no range makes up the balance, so in the worst case {name} is {worst:.3g} % and not "
    "{entered:.3g} %.",
    "Give it a range or lock it if its amount is fixed.",
)
AMOUNT_OUTSIDE_RANGE = warning(
    "amount-outside-range",
    "The amount entered lies outside the range for {names}. The answer is for the ranges, and that blend "
    "may flash lower.",
    "Correct the amount or the range.",
)
SOME_BLENDS_UNSOLVED = warning(
    "solver-failed/some-blends-unsolved",
    "The model gives no solution for some blends within the ranges, so the worst case may have been missed.",
)
STATED_CLASS_MILDER = warning(
    "stated-class-milder",
    "The data sheet states {stated}, a milder class than its own composition allows ({low} to {high}).",
    "Ask the supplier for the test report.",
)
STATED_HIGHER = info(
    "stated-above-span",
    "The data sheet states {stated}, which is higher than its composition suggests ({low} to {high}).",
    "Ask the supplier how it was found.",
)
STATED_LOWER = warning(
    "stated-below-span",
    "The stated flash point, {stated}, conflicts with the composition: it is lower than the listed "
    "ingredients explain.",
    "Look for an ingredient or an impurity that is not listed.",
)
STATED_AGREES = info("stated-agrees", "The data sheet states {stated}, which agrees with its composition.")
STATED_NOT_CHECKED = info(
    "stated-not-checked",
    "The data sheet states {stated}. Too much of the composition is unknown to check that.",
)
STATED_OPEN_CUP = info(
    "stated-open-cup",
    "The data sheet's flash point is from an open cup. A closed cup reads lower, and the classes go by that.",
)

# This is kept with the raw material, as one of its cautions.
RAW_MATERIAL_DOUBTED = Phrase(
    "compound-caution/stated-above-span",
    "{name} is calculated with the flash point on its data sheet, {stated}, which is higher than its own "
    "composition suggests.",
)

# Parts of the sentences above

GRADE_RANGE = Phrase("grade-unknown/range", "{name} ({low} to {high})")
WRITTEN_AS = Phrase("names-read/written-as", "'{written}' as {name}")
SHARE = Phrase("worst-case/share", "{percent:.3g} % {name}")
SMALLER_LINES = Phrase("worst-case/smaller-lines", "{count} smaller lines")
COMPOSITION = Phrase("worst-case/composition", "{lines} by {basis}")
