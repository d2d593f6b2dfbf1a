"""When a warning could change what the user does. At other times the verdict turns it into a note."""

from functools import cache
from typing import Literal

from flashpoint_gui.base.notices import Declaration
from flashpoint_gui.notices import (
    about_classes,
    about_ingredients,
    about_models,
    about_names,
    about_prediction,
    about_products,
)

Concern = Literal[
    "always",  # a hazard that is not the class, or a mistake in the input
    "calculation",  # a weakness of the calculation; it ends when a test or the law gives the class
    "number",  # it matters only while a test could change the class, or beside a process temperature
    "verdict-or-process",  # the verdict says it already; it matters only beside a process temperature
    "boiling-point",  # it matters unless the verdict says it, or the law gives the class
    "propellant",  # it matters once the user has said that the product is no aerosol
]

_DECLARATIONS: dict[Concern, tuple[Declaration, ...]] = {
    "calculation": (
        about_prediction.BOILS_FIRST,
        about_prediction.SMOTHERING,
        about_prediction.MODEL_OPTIMISTIC,
        about_prediction.LAYERS_IGNORED,
        about_prediction.ABOVE_ALL_INGREDIENTS,
        about_products.STATED_CLASS_MILDER,
    ),
    "number": (
        about_ingredients.TYPICAL_FIGURES_DECIDE,
        about_ingredients.ESTIMATED_FLASH_POINT_DECIDES,
        about_ingredients.VAPOUR_PRESSURE_EXTRAPOLATED,
        about_models.GROUPS_GUESSED,
        about_names.SOLVENT_SHARE_OPEN,
        about_prediction.TWO_LAYERS,
        about_prediction.THIRD_LAYER,
        about_products.GRADE_OPEN,
        about_products.BALANCE_MOVED,
        about_products.WORST_CLASS_ELSEWHERE,
    ),
    "verdict-or-process": (
        about_ingredients.UNKNOWN,
        about_ingredients.DISSOLVED_GAS,
        about_ingredients.SALTING_OUT,
        about_prediction.NOTHING_KNOWN_FLAMMABLE,
        about_prediction.MAY_FLASH,
        about_products.REST_UNKNOWN,
    ),
    "boiling-point": (about_classes.BOILS_NEAR_LIMIT,),
    "propellant": (about_ingredients.PROPELLANT,),
}
# A compound's own cautions share their code with this notice, and always stand.
_BY_KEY_ALONE = (about_ingredients.TYPICAL_FIGURES_DECIDE,)


@cache
def concern_of(key: str) -> Concern:
    """Return the concern of a message. One declaration above stands for all that share its code."""
    code = key.partition("/")[0]
    for concern, declarations in _DECLARATIONS.items():
        for declaration in declarations:
            if key == declaration.phrase.key or (
                code == declaration.code and declaration not in _BY_KEY_ALONE
            ):
                return concern
    return "always"
