"""Notices about how a liquid flashes, or why it does not."""

from flashpoint_gui.base.notices import info, warning

NOTHING_FLAMMABLE = info(
    "nothing-flammable",
    "No flash point: nothing in this liquid gives a vapour that flashes in the closed-cup test.",
)
NOTHING_KNOWN_FLAMMABLE = warning(
    "nothing-known-flammable",
    "None of the known ingredients gives a vapour that flashes. The calculation knows only those.",
    "Say what the unknown part is, or have the product tested.",
)
BOILS_FIRST = warning(
    "boils-first/blend",
    "No flash point: the liquid boils before its vapour can flash. That does not make it safe: it holds "
    "flammable liquid, and the residue can burn once the rest has evaporated.",
    "Store and dispose of it as a liquid that can burn.",
)
MAY_FLASH = warning("may-flash", "Within the error range it could flash just before it boils.", "Test it.")
SOLVER_FAILED = warning(
    "solver-failed/blend",
    "{model} gives no solution for this mixture.",
    "Check its parameters or choose another model.",
)
SMOTHERING = warning(
    "smothering/blend",
    "Much of the gas over the liquid is steam or other non-flammable vapour. It may smother the test flame, "
    "so that a test reads higher or finds nothing, while the residue still burns.",
    "Keep the calculated class.",
)
BELOW_ALL_INGREDIENTS = info(
    "minimum-flash-point", "This blend flashes lower than any of its ingredients alone."
)
ABOVE_ALL_INGREDIENTS = warning(
    "maximum-flash-point",
    "This blend is predicted to flash higher than any of its ingredients alone. That is rare.",
    "Test it.",
)
TWO_LAYERS = warning(
    "two-phases/blend",
    "The liquid separates into two layers. The result is for both together, as in a stirred test cup.",
    "Check the top layer alone if it can be drawn off.",
)
LAYERS_IGNORED = warning(
    "split-ignored",
    "This liquid probably separates into two layers, but it is calculated as one. The result may be far off.",
    "Let the model look for two layers.",
)
THIRD_LAYER = warning(
    "three-phases",
    "A third liquid layer may form. Only two are calculated, so the result is less sure than its range says.",
    "Measure the flash point.",
)
MODEL_OPTIMISTIC = warning(
    "model-optimistic",
    "{model} gives a higher flash point here than Automatic does. Too high is the dangerous error.",
    "Choose Automatic.",
)
NO_ANSWER = warning("no-answer", "{reason}")
