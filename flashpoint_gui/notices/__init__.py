"""Every notice that Flashpoint can give, declared once, in one module for each subject.

A declaration has a key, a level, a sentence with named fields that states a fact, and perhaps some advice.
Code that detects something raises the notice by name, as in ``about_conditions.PRESSURE(kpa=85.0)``.
"""

# All are loaded together, so that a notice from a stored file always finds its wording.
from flashpoint_gui.notices import (  # noqa: F401
    about_classes,
    about_conditions,
    about_droplet,
    about_evaporation,
    about_fire_point,
    about_ingredients,
    about_law,
    about_models,
    about_names,
    about_prediction,
    about_products,
    about_sheets,
    about_studies,
    about_substitution,
    about_tables,
    about_target,
    about_trade,
    about_vapour,
    about_verdict,
    terms,
)
