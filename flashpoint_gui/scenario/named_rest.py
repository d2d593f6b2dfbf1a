"""Naming the unlisted rest of a mixture as any compound."""

from flashpoint_gui.compounds.recognition import Recognition
from flashpoint_gui.scenario.edits import with_component, with_compound
from flashpoint_gui.scenario.evidence import as_same_product
from flashpoint_gui.scenario.line_edits import as_rest
from flashpoint_gui.scenario.scenario import Scenario


def with_named_rest(scenario: Scenario, found: Recognition) -> Scenario:
    """Make a compound the rest, in place of an unknown one. Tests and the supplier's statement still hold."""
    edited = scenario
    if found.compound.key not in scenario.keys:
        edited = with_component(with_compound(scenario, found.compound, 0.0), -1, grades=found.grades)
    return as_same_product(scenario, as_rest(edited, edited.keys.index(found.compound.key)))
