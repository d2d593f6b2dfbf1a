"""A result's figures as labels and texts, for the Details tab and the report."""

from flashpoint_gui.assessment.result import Assessment
from flashpoint_gui.assessment.verdict.words import stated_value
from flashpoint_gui.scenario.evidence import own_statement
from flashpoint_gui.scenario.scenario import Scenario


def is_of_product(result: Assessment) -> bool:
    """Whether the calculated figures are the product's, and not a stand-in's or those of a part of it."""
    return result.verdict.state != "not-a-liquid" and not result.verdict.calculation.is_of_stand_in


def plot_caveat(result: Assessment) -> str:
    """Say why a plot or study of the calculation does not describe the product, or return ""."""
    if result.verdict.state == "not-a-liquid":
        return "The product is not a liquid. These figures and classes are for its liquid ingredients alone."
    if result.verdict.calculation.is_of_stand_in or result.status == "unknown" or not result.verdict.is_known:
        return "These figures are not the product's, because what may burn in it is not known."
    return ""


def figures_in_words(result: Assessment) -> list[tuple[str, str]]:
    """A text is empty where the figure does not apply."""
    degrees = result.scenario.degrees
    stated = (
        "The data sheet states",
        str(stated_value(own_statement(result.scenario), result.scenario.unit)),
    )
    if not is_of_product(result):
        return [stated]
    flash_point = (
        f"{result.calculated_text}, 90 % range {result.range_text}"
        if result.interval
        else result.calculated_text
    )
    layers = "two liquid phases" if result.liquid_phases == 2 else "one liquid phase"
    return [
        ("Calculated, worst blend" if result.is_worst_case else "Calculated, closed cup", flash_point),
        ("The real product", result.likely_text if result.is_worst_case else ""),
        stated,
        ("Fire point", result.fire_point_text or "none given"),
        ("Initial boiling point", degrees(result.boiling_point) if result.boiling_point else ""),
        ("Model", f"Liaw's equation with {result.model.name}, {layers}"),
    ]


def conditions_in_words(scenario: Scenario) -> str:
    parts = [f"{scenario.pressure / 1000:g} kPa", f"{100 * scenario.oxygen:g} % oxygen"]
    if scenario.one_phase:
        parts.append("one liquid phase assumed")
    if scenario.process_temperature is not None:
        parts.append(f"process at {scenario.degrees(scenario.process_temperature)}")
    return ", ".join(parts)
