"""Short ways to make what many tests need."""

import shlex
from functools import cache

import numpy as np

from flashpoint_gui.base.units import to_kelvin
from flashpoint_gui.cli.inputs import scenario_from
from flashpoint_gui.cli.parser import parse
from flashpoint_gui.compounds import custom
from flashpoint_gui.compounds.cuts import load_cuts
from flashpoint_gui.compounds.library import load_library
from flashpoint_gui.compounds.search import Catalogue
from flashpoint_gui.prediction.predictor import predictor_for
from flashpoint_gui.scenario import edits
from flashpoint_gui.scenario.scenario import Measurement

SOLVENTS = [
    "ethanol", "methanol", "1-butanol", "2-propanol", "acetone", "2-butanone", "ethyl acetate",
    "butyl acetate", "toluene", "p-xylene", "heptane", "octane", "decane",
]  # fmt: skip

# Ha, Choi and Lee 2010, decane (1) + 1-octanol (2)
HA_X = np.array([0.764, 0.696, 0.597, 0.503, 0.395, 0.307, 0.196, 0.103])
HA_MEASURED = [39, 40, 42, 46, 49, 53, 58, 64]


@cache
def catalogue():
    return Catalogue(load_library().entries, load_cuts())


def find(name):
    return catalogue().resolve(name)


def blend(amounts, pure=None, **settings):
    """``amounts`` maps names or compounds to amounts, and ``pure`` names to flash points in °C."""
    scenario = edits.mixture(
        [(find(c) if isinstance(c, str) else c, a) for c, a in amounts.items()], **settings
    )
    for name, value in (pure or {}).items():
        scenario = edits.with_value(
            scenario, scenario.keys.index(find(name).key), "flash_point", edits.typed(to_kelvin(value))
        )
    return scenario


def celsius(scenario, amounts=None):
    """The flash point of the scenario's blend, or of each of ``amounts[components, points]``."""
    points = np.array(scenario.amounts)[:, None] if amounts is None else np.asarray(amounts, float)
    values = predictor_for(scenario).predict(points, scenario.basis).flash_point - 273.15
    return float(values[0]) if amounts is None else values


def reading(amounts, value, basis="mass", **more):
    return Measurement(
        tuple((find(name).key, amount) for name, amount in amounts.items()), basis, to_kelvin(value), **more
    )


def codes(result):
    return {notice.code for notice in result.notices}


def ha_2010(**settings):
    """The paper's compounds, with its own Antoine constants and its measurements."""

    def compound(name, *constants):
        curve = custom.antoine(*constants, log="log10", pressure_unit="mmHg", temperature_unit="°C")
        return edits.changed(find(name), vapour_pressure=curve)

    parts = {
        compound("decane", 7.44, 1843.12, 230.22): 50,
        compound("1-octanol", 7.0845, 1457.76, 151.58): 50,
    }
    readings = tuple(
        reading({"decane": 100 * x, "1-octanol": 100 - 100 * x}, t, "mole")
        for x, t in zip(HA_X.tolist(), HA_MEASURED, strict=True)
    )
    return blend(parts, {"decane": 44, "1-octanol": 79}, basis="mole", measurements=readings, **settings)


def without_groups(name):
    return edits.changed(find(name), unifac_groups=(), dortmund_groups=())


def typed(words):
    """The scenario of what follows ``flashpoint calc``."""
    return scenario_from(parse(["calc", *shlex.split(words)]))[0]


def is_raised(declaration, notices):
    """Whether one of ``notices`` is of this declaration, as a warning or as a note."""
    return any(map(declaration.is_in, notices))
