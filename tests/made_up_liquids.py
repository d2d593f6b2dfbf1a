"""Liquids with a chosen flash point, so that the rules are tested apart from the solver."""

from support import blend, catalogue, find

from flashpoint_gui.assessment.assess import assess
from flashpoint_gui.base.units import to_kelvin
from flashpoint_gui.compounds.compound import Value
from flashpoint_gui.compounds.lines import resolve_line
from flashpoint_gui.rules.liquid import Ingredient, Liquid
from flashpoint_gui.rules.regime import finding_of
from flashpoint_gui.rules.regimes import regimes_named
from flashpoint_gui.scenario.edits import changed

UNLISTED = {"toluene": 50, "decane": 50}  # two dangerous goods, so that neither entry holds


def liquid(flash, boils=150.0, recipe=UNLISTED, *, unit="°C", process=None, lowest=None, **facts):
    """``recipe`` maps names or compounds to mass %."""

    def kelvin(degrees):
        return None if degrees is None else to_kelvin(degrees, unit)

    return Liquid(
        flash_point=kelvin(flash),
        lowest_flash_point=kelvin(lowest),
        boiling_point=kelvin(boils),
        process_temperature=kelvin(process),
        ingredients=tuple(Ingredient(any_compound(c), mass) for c, mass in recipe.items()),
        **facts,
    )


def any_compound(name):
    """Look a name up as a typed line is, so that the index of structures counts too."""
    return resolve_line(catalogue(), name).compound if isinstance(name, str) else name


def assessed(recipe):
    return assess(blend({any_compound(name): mass for name, mass in recipe.items()}))


def with_ranges(ranges, **settings):
    scenario = blend({name: (low + high) / 2 for name, (low, high) in ranges.items()}, **settings)
    lines = (
        changed(line, range=ends) for line, ends in zip(scenario.components, ranges.values(), strict=True)
    )
    return changed(scenario, components=tuple(lines))


def own(name, flash):
    return changed(find(name), flash_point=Value(to_kelvin(flash), "test", "user"))


def by_volume(recipe):
    masses = {name: volume * find(name).density.value for name, volume in recipe.items()}
    return {name: 100 * mass / sum(masses.values()) for name, mass in masses.items()}


def verdict(regime, *liquids):
    return finding_of(regimes_named([regime])[0], liquids)


def remarks(regime, made):
    return " ".join(verdict(regime, made).remarks)


def exemption(regime, title, made):
    return next((each for each in verdict(regime, made).exemptions if each.title == title), None)


def status(regime, title, made):
    found = exemption(regime, title, made)
    return found and found.status
