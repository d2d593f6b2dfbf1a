"""Scenarios that reach each state of the verdict."""

import shlex

from flashpoint_gui.base.units import to_kelvin
from flashpoint_gui.cli.inputs import scenario_from
from flashpoint_gui.cli.parser import parse
from flashpoint_gui.files.lab_results import LabResult
from flashpoint_gui.scenario.answers import with_test
from flashpoint_gui.scenario.edits import changed
from flashpoint_gui.scenario.evidence import stated_of_this_recipe
from flashpoint_gui.scenario.product import Stated


def typed(recipe):
    return scenario_from(parse(["calc", *shlex.split(recipe)]))[0]


def sheet(recipe, celsius=None, **stated):
    flash_point = None if celsius is None else to_kelvin(celsius)
    statement = Stated(flash_point=flash_point, lists_hazards=True, **stated)
    return stated_of_this_recipe(changed(typed(recipe), stated=statement))


def with_result(scenario, reading, method="ISO 2719"):
    return with_test(scenario, LabResult(reading=reading, method=method).as_test_of(scenario))


def alkanes():
    """It is calculated to flash near 55 °C, between decane and dodecane."""
    return typed("decane=50 dodecane=50")


def cleaner(**stated):
    """A little ethanol is in category 3 in water, and in category 2 beside a solid."""
    return sheet("ethanol=10-15", **stated)


def aerosol():
    return sheet("ethanol=40 acetone=20 butane=40", -60, form="aerosol")


BY_STATE = {
    "not-a-liquid": aerosol,
    "listed": lambda: typed("toluene=100"),
    "tested": lambda: with_result(alkanes(), "21"),
    "unknown": lambda: cleaner(celsius=45, aqueous=True),
    "supplier": lambda: sheet("acetone=20 xylene=80", -8),
    "settled": lambda: typed("acetone=20 xylene=80"),
    "test": lambda: typed("ethanol=5 water=95"),
}
