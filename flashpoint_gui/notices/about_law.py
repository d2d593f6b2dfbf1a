"""Notices about the entries of legal lists, and about when CLP requires a test."""

from flashpoint_gui.base.notices import info, warning

TEST_REQUIRED = warning(
    "test-required",
    "CLP requires a test to classify this liquid: {reasons}.",
    "Have it tested in a closed cup.",
)
USE_ABEL = info(
    "test-method/use-abel", "The Abel cup (ISO 13736) or the Tag cup (ASTM D56) suits this liquid."
)
USE_PENSKY_MARTENS = info(
    "test-method/use-pensky-martens", "The stirred Pensky-Martens cup (ISO 2719, ASTM D93) suits this liquid."
)
USE_SMALL_SCALE = info(
    "test-method/use-small-scale", "The small-scale closed cup (ISO 3679, ASTM D3278) suits this liquid."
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
HARMONISED = info(
    "listed-substance/harmonised",
    "Annex VI of CLP puts {name} in category {category}. That is stricter than its flash point, and is used.",
)
HEAVY_DIESEL = info(
    "listed-substance/heavy-diesel", "Under CLP, diesel of 55 to 75 °C may be regarded as category 3."
)
PETROL = info("listed-substance/petrol", "Petrol is class IB of NFPA 30, whatever its initial boiling point.")
SOLID = info(
    "listed-substance/solid", "Pure {name} is a solid up to {melting_point}, so it has no class as a liquid."
)
IGNITABLE_SOLID = warning(
    "listed-substance/ignitable-solid",
    "Pure {name} is a solid up to {melting_point}, so it has no class as a liquid. It may be a flammable "
    "solid, which only the burning test UN N.1 can tell.",
)
