"""The wording of a verdict. Statements give facts; only the questions address the user."""

from flashpoint_gui.base.messages import Phrase


def _phrase(name: str, sentence: str) -> Phrase:
    return Phrase(f"verdict/{name}", sentence)


def _phrases(group: str, sentences: dict[str, str]) -> dict[str, Phrase]:
    return {name: _phrase(f"{group}/{name}", sentence) for name, sentence in sentences.items()}


STATE_NAMES = _phrases(
    "state",
    {
        "not-a-liquid": "Not a liquid",
        "listed": "Listed by law",
        "tested": "Tested",
        "unknown": "Open question",
        "supplier": "Supplier's value",
        "settled": "Settled",
        "test": "A test would decide",
    },
)

# The class

FLAMMABLE_LIQUID = _phrase("flammable-liquid", "Flammable liquid, category {category}")
COMBUSTIBLE_LIQUID = _phrase("combustible-liquid", "Combustible liquid, category 4")
NOT_FLAMMABLE = _phrase("not-flammable", "Not a flammable liquid")
NONE_BY_CALCULATION = _phrase("none-by-calculation", "No category by calculation")
CLASS_NOT_KNOWN = _phrase("class-not-known", "The class is not known")
NO_CLASS_OF_LIQUIDS = _phrase("no-class-of-liquids", "Not classed as a liquid")
CATEGORY = _phrase("category", "category {category}")
NO_CLASS = _phrase("no-class", "no category")
CARRIAGE_PROHIBITED = _phrase("carriage-prohibited", "carriage prohibited")

# The number, and where it comes from

FORM_NAMES = _phrases(
    "form-name", {"solid": "Solid", "gas": "Gas", "aerosol": "Aerosol", "article": "Article"}
)
NOT_KNOWN = _phrase("not-known", "Not known")
NO_FLASH_POINT_TITLE = _phrase("no-flash-point-title", "No flash point")
NO_FLASH_POINT = _phrase("no-flash-point", "no flash point")
BOUNDED = _phrase("bounded", "{bound} {value}")
MEASURED_IN = _phrases(
    "measured-in",
    {"closed": "measured, closed cup", "open": "measured, open cup", "": "measured, cup not named"},
)
STATED_BY_SUPPLIER = _phrase("stated", "stated by the supplier")
CALCULATED = _phrase("calculated", "calculated, closed cup")
WORST_CASE = _phrase("worst-case", "calculated for the worst blend")
UNCALIBRATED = _phrase("uncalibrated", "calculated without calibration")
BY_HAZARD_STATEMENTS = _phrase("by-hazard-statements", "classed by the hazard statements of its lines")
RANGE = _phrase("range", "a test should read {low} to {high} {unit}")
RANGE_OR_NONE = _phrase("range-or-none", "a test should read {low} to {high} {unit}, or find none")
CALCULATED_BESIDE = _phrase("calculated-beside", "calculated {value}, range {low} to {high} {unit}")
KNOWN_PART_ALONE = _phrase("known-part-alone", "the known ingredients alone give {value}")
NONE_CALCULATED = _phrase("none-calculated", "the calculation finds no flash point")
AT_PRESSURE = _phrase("at-pressure", "at {kpa:g} kPa; {value} at 101.3 kPa")

# The record of a test

MEASURED = _phrase("measured", "Measured: {record}.")
CORRECTED = _phrase("corrected", "{value}, corrected from {read} at {kpa:g} kPa")
REPORT_NUMBER = _phrase("report-number", "report {number}")
SUSTAINS = _phrase("sustains", "it sustains combustion")
DOES_NOT_SUSTAIN = _phrase("does-not-sustain", "it does not sustain combustion")
EXEMPT = _phrase(
    "exempt", "The test of sustained combustion exempts it from category 3 (CLP, Annex I, 2.6.4.5)."
)

# Why

FORMS = _phrases(
    "form",
    {
        "solid": "A solid is classed by a burning test, and not by a flash point.",
        "gas": "A gas is classed by its flammable range, and not by a flash point.",
        "aerosol": "An aerosol is classed by other tests, and not by a flash point.",
        "article": "The classes of flammable liquids do not apply to an article.",
    },
)
FLAMMABLE_AEROSOL = _phrase(
    "flammable-aerosol", "An aerosol with flammable contents. It is classed by other tests."
)
LISTED = _phrase("listed", "Classed by Annex VI of CLP, whose entry {index_number} fixes the category.")
SUPPLIER_FITS = _phrase(
    "supplier-fits", "The supplier's value, {value}, gives the same class as the composition."
)
SUPPLIER_SEVERER = _phrase("supplier-severer", "The class goes by the supplier's value, {value}.")
SUPPLIER_ACCEPTED = _phrase("supplier-accepted", "The assessor has accepted the supplier's value, {value}.")
SETTLED = _phrase("settled", "A test is unlikely to change the class.")
SETTLED_AS_LISTED = _phrase("settled-as-listed", "It is not flammable as far as the sheet lists.")
CHANCE = _phrase("chance", "About {tenths} in 10 that a test gives another class, most likely {category}.")
ALMOST_SURELY = _phrase(
    "almost-surely", "A test would almost surely give another class, most likely {category}."
)
BOILING_POINT_DECIDES = _phrase(
    "boiling-point-decides", "The boiling point decides between categories 1 and 2."
)
COULD_CHANGE = _phrase("could-change", "A test could give another class.")
DOUBTS = _phrases(
    "doubt",
    {
        "gas": "The calculation leaves out a gas that can burn.",
        "reaction": "The calculation leaves out a reaction.",
        "salt": "The calculation leaves out salt, which lowers the flash point.",
        "layers": "The calculation may have missed a liquid layer.",
        "halogen": "The calculation is not validated for halogens.",
        "smothered": "Steam may put out the test flame.",
        "may-flash": "It could flash just before it boils.",
        "unsolved": "Some blends within the ranges could not be calculated.",
    },
)
UNKNOWN_LINES = _phrase("unknown-lines", "The class depends on what is not known: {names}.")
OTHERS = _phrase("others", "{count} others")
UNKNOWN_REST = _phrase("unknown-rest", "The class depends on the part that is not listed, up to {percent} %.")
GAPS = _phrases(
    "gap",
    {
        "aerosol": "It holds a gas that the calculation leaves out, and may be an aerosol.",
        "lost-line": "An ingredient may have been lost when the source was read.",
    },
)
CALIBRATION_DOUBTED = _phrase(
    "calibration-doubted", "The measurements lie too far above the calculation to count."
)
ONLY_AN_UPPER_LIMIT = _phrase(
    "only-an-upper-limit", "The test gave {value}, and a closed cup may read lower still."
)
SUPPLIER_WAITS = _phrase("supplier-waits", "The supplier states {value}, which is not relied on.")
UPPER_LIMIT_WAITS = _phrase(
    "upper-limit-waits", "The test's {value} is only an upper limit for a closed cup."
)
ANOTHER_TEST = _phrase("another-test", "Another test gave {value}.")
HIGH_TEST_WAITS = _phrase(
    "high-test-waits", "The test's {value} lies above the calculated range, and is not confirmed."
)
UNNAMED_CUP_WAITS = _phrase(
    "unnamed-cup-waits", "The test's {value} names no closed cup, and is not confirmed."
)
FORMAL_CONDITIONS = _phrase("formal-conditions", "CLP's formal conditions for omitting a test are not met.")

# The questions

ASK_REST = _phrase("ask/rest", "What is the other {percent} %?")
REST_OUTCOME = _phrase("rest-outcome", "about {degrees} {unit}, {category}")
PROPOSE_WATER = _phrase(
    "propose-water", "The data sheet calls the product aqueous, so the rest is probably water."
)
QUESTIONS = _phrases(
    "ask",
    {
        "aerosol": "Is it an aerosol?",
        "lost-line": "Is every ingredient there?",
        "lines": "What are these ingredients?",
        "test-cup": "Was {value} measured in a closed cup?",
        "test-value": "Is {value} right, in that unit and from a closed cup?",
        "accept-supplier": "Do you rely on the supplier's value, {value}?",
    },
)
