"""Notices about the activity model, its parameters and their fit."""

from flashpoint_gui.base.messages import Phrase
from flashpoint_gui.base.notices import info, warning

ANCHORED_IN_WATER = Phrase("model/anchored", "{model}, anchored in water")
NO_GROUPS = Phrase("model/no-groups", "{model} has no groups for {names}")
NO_INTERACTION = Phrase(
    "model/no-interaction", "{model} has no parameters between the groups {groups} (in {names})"
)
SOME_COMPOUNDS = Phrase("model/some-compounds", "{count} of the compounds")
SOME_PAIRS = Phrase("model/some-pairs", "{count} of the {total} pairs")
PARAMETER = Phrase("model/parameter", "{symbol} = {value:.5g}")
PARAMETER_IN_KELVIN = Phrase("model/parameter-in-kelvin", "{symbol} = {value:.5g} K")
KINDS_OF_VALUE = {
    "published": Phrase("value/published", "published"),
    "estimated": Phrase("value/estimated", "estimated"),
    "user": Phrase("value/user", "your own"),
}

MOST_ACCURATE = info(
    "model-choice/most-accurate",
    "Automatic chose {model}: it covers every compound here and is the most accurate on measured flash "
    "points.",
)
MOST_ACCURATE_WITH_GLYCOLS = info(
    "model-choice/glycols",
    "Automatic chose {model}: it covers every compound here and is the most accurate with glycols.",
)
ANCHORED = info(
    "model-choice/anchored",
    "Automatic chose {model}, and corrected it with published data on each compound in water, such as Henry "
    "constants.",
)
ANCHORED_IN_PART = info(
    "model-choice/anchored-in-part",
    "Automatic chose {model}, and corrected it with published data on compounds in water, such as Henry "
    "constants. For {names} the correction is estimated from similar molecules.",
)
FITTED_CHOSEN = info(
    "model-choice/fitted", "Automatic chose {model}: you have fitted it for every pair here."
)
NEXT_BEST = info("model-fallback/next-best", "Automatic chose {model}: {gap}.")
GROUPS_GUESSED = warning(
    "model-fallback/groups-guessed",
    "How {name} mixes with the other liquids is only guessed from its formula and family. Where that "
    "matters, the range is wide.",
    "Go by the low end of the range, or measure the flash point.",
)
LAYERS_DOUBTFUL = warning(
    "two-phases/doubtful",
    "The liquid may separate into two layers, but the model cannot tell for sure. The result is for both "
    "layers together, as in a stirred test cup.",
    "Look at a sample, and check the top layer alone if it can be drawn off.",
)

PAIRS_PUBLISHED = info("pairs-published", "The {model} parameters of {pairs} are published by ChemSep.")
PAIRS_TYPED = info("pairs-user", "The {model} parameters of {pairs} are typed in.")
PAIRS_FITTED = info("pairs-fitted", "The {model} parameters of {pairs} are fitted to your measurements.")
PAIRS_DERIVED = info("pairs-unifac", "The {model} parameters of {pairs} are derived from UNIFAC.")
PAIR_CAUTION = warning("pair-caution", "{caution}")
SIZES_DIFFER = warning(
    "pair-sizes-differ",
    "Your pairs go with different values of r and q for {name}, but a compound can have only one set. r = "
    "{r:g} and q = {q:g} are used for all its pairs.",
)

FIT_IMPLIES_SPLIT = warning(
    "fit-implies-split",
    "The {model} fit of {pair} implies two liquid layers, though it was made as one phase.",
)
FIT_RUNS_WILD = warning(
    "fit-runs-wild/outside-data",
    "The {model} fit of {pair} runs wild outside its data: {flash_point} at {percent:.5g} mole % {name}.",
    "Use it only within the measured range.",
)
FIT_UNPHYSICAL = warning(
    "fit-runs-wild/traces",
    "The {model} fit of {pair} is unphysical for traces of either.",
    "Use it only within the measured range.",
)
FIT_FEW_POINTS = warning(
    "fit-few-points", "Two parameters from {count} points prove little.", "Calibrate instead, which is safer."
)
FIT_OVERFITTED = warning(
    "fit-overfitted",
    "The fit is off by {unseen:.1f} K on points that it has not seen, against {seen:.1f} K on the others: "
    "it is overfitted.",
)
FIT_PURE_FROM_TABLE = info(
    "fit-pure-value/table", "The fit goes with {flash_point} from your table for pure {name}."
)
FIT_PURE_VALUE = info("fit-pure-value/compound", "The fit goes with {flash_point} ({kind}) for pure {name}.")
FIT_BOUNDS_LEFT_OUT = info("bounds-left-out", "Readings that are only bounds are left out: {count}.")
FIT_PARAMETERS = info("parameters", "{parameters}, with {name} as 1.")
FIT_NEEDS_DATA = info(
    "hint/fit-needs-data", "A fit needs measurements of at least two blends of the same two compounds."
)
FIT_RANKING = info(
    "hint/fit-ranking",
    "Fit ranks the models by their error on points that were left out of the fit, so that overfitting shows.",
)
