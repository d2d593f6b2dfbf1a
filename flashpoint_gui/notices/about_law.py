"""Notices about the entries of legal lists, and about when CLP requires a test."""

from flashpoint_gui.base.messages import Phrase
from flashpoint_gui.base.notices import info, warning

TEST_REQUIRED = info("test-required", "CLP requires a test to classify this liquid: {reasons}.")
USE_ABEL = info(
    "test-method/use-abel", "The Abel cup (ISO 13736) or the Tag cup (ASTM D56) suits this liquid."
)
USE_PENSKY_MARTENS = info(
    "test-method/use-pensky-martens", "The stirred Pensky-Martens cup (ISO 2719, ASTM D93) suits this liquid."
)
USE_SMALL_SCALE = info(
    "test-method/use-small-scale", "The small-scale closed cup (ISO 3679, ASTM D3278) suits this liquid."
)
THIN_IN_THE_US = info(
    "test-method/thin-in-the-us",
    "For a thin liquid, the US transport rules accept only the Tag cup (ASTM D56) and the small-scale cups "
    "(ASTM D3278, D3828).",
)
SEVERER_CLASS_WOULD_DO = info(
    "severer-class-instead",
    "The test only has to settle the side of a class limit. Labelling the liquid as category {category} "
    "would do instead.",
)
LISTED_FOR_TRANSPORT = info(
    "listed-substance/listed-for-transport", "For transport, {name} goes by its entry: {entry}."
)
MAIN_INGREDIENT_LISTED = warning(
    "listed-substance/main-ingredient-listed",
    "The transport class is by flammability alone, and may be too mild: the main ingredient, {name}, is "
    "listed as {entry}.",
)
CARRIAGE_PROHIBITED = warning(
    "listed-substance/carriage-prohibited",
    "The carriage of {name} is prohibited under {rules}.",
    "Ask a dangerous goods adviser before you ship a product that holds it.",
)
HARMONISED = info(
    "listed-substance/harmonised",
    "Annex VI of CLP puts {name} in category {category}. "
    "In the EU that holds, whatever its flash point and boiling point.",
)
HEAVY_DIESEL = info(
    "listed-substance/heavy-diesel", "Under CLP, diesel of 55 to 75 °C may be regarded as category 3."
)
PETROL = info("listed-substance/petrol", "Petrol is class IB of NFPA 30, whatever its initial boiling point.")
GAS = warning(
    "listed-substance/gas",
    "The product ({names}) is a gas, so it has no class as a liquid.",
    "Class it by the rules for gases.",
)
FLAMMABLE_GAS = warning(
    "listed-substance/flammable-gas",
    "The product ({names}) is a flammable gas, so it has no class as a liquid.",
    "Class it by the rules for gases.",
)
SOLID = info(
    "listed-substance/solid", "Pure {name} is a solid up to {melting_point}, so it has no class as a liquid."
)
IGNITABLE_SOLID = warning(
    "listed-substance/ignitable-solid",
    "Pure {name} is a solid up to {melting_point}, so it has no class as a liquid. It may be a flammable "
    "solid, which only the burning test UN N.1 can tell.",
)

ENTRY = Phrase("law/entry", "UN {number}, class {hazard_class}, packing group {packing_group}")
FORBIDDEN_ENTRY = Phrase("law/forbidden-entry", "UN {number}, carriage prohibited")
WITH_SUBSIDIARY = Phrase("law/with-subsidiary", "{main} ({subsidiary})")
GAS_ENTRY = Phrase("law/gas-entry", "UN {number}, class {hazard_class}")

# Why a condition of CLP's checklist is not met, or is left to confirm.
CANNOT_RULE_OUT = Phrase(
    "law/cannot-rule-out", "no flash point could be calculated, and one cannot be ruled out"
)
NEAR_LIMIT = Phrase("law/near-limit", "it is less than 5 K above a class limit")
SPANS_CLASSES = Phrase("law/spans-classes", "its error range reaches another class")
BOILS_NEAR_LIMIT = Phrase("law/boils-near-limit", "its boiling point is too close to a class limit")
ONLY_TYPICAL = Phrase("law/only-typical", "the flash point of {name} is only typical of its grade")
ONLY_ESTIMATED = Phrase("law/only-estimated", "the flash point of {name} is only estimated")
PARTLY_UNKNOWN = Phrase("law/partly-unknown", "a part of it is unknown or cannot be calculated")
CUTS = Phrase("law/cuts", "the make-up of {names} is not known in detail")
RANGES = Phrase("law/ranges", "where the recipe gives ranges, the worst case must be taken")
LIMIT_UNKNOWN = Phrase("law/limit-unknown", "the lower explosion limit of {names} is not known")
LIMIT_IMPLIED = Phrase("law/limit-implied", "that of {names} follows only from the flash point")
OTHER_FORM = Phrase("law/other-form", "CLP names the Gmehling-Rasmussen form, which is switched off")
DATA_ESTIMATED = Phrase("law/data-estimated", "data of {names} are estimated")
IDEAL = Phrase("law/ideal", "an ideal solution is assumed")
ACTIVITY_GUESSED = Phrase("law/activity-guessed", "the activity of {names} is that of a stand-in")
LAYERS = Phrase("law/layers", "the liquid is calculated to separate into layers")
MANY_VOLATILES = Phrase("law/many-volatiles", "there are {count} volatile components")
REACTS = Phrase("law/reacts", "its ingredients can react")
NOT_VALIDATED = Phrase("law/not-validated", "the method is not validated for {names}")
KINDS_NOT_NAMED = Phrase(
    "law/kinds-not-named",
    "CLP names hydrocarbons, ethers, alcohols, esters and water, which leaves out {names}",
)
OTHERS = Phrase("law/others", "{count} others")
