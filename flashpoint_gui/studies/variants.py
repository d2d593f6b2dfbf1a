"""Several scenarios side by side."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from flashpoint_gui.assessment.assess import Assessment, assess
from flashpoint_gui.assessment.verdict.words import whole_degrees
from flashpoint_gui.base.errors import FlashpointError, InputError
from flashpoint_gui.base.units import TemperatureUnit, from_kelvin
from flashpoint_gui.prediction.model_choice import MODEL_NAMES
from flashpoint_gui.scenario.edits import changed
from flashpoint_gui.scenario.scenario import Component, Scenario
from flashpoint_gui.studies.progress import Progress, unwatched

_FIGURES = ("Verdict", "Flash point", "Reason", "Source", "Range", "Likely", "Class", "Codes")


@dataclass(frozen=True)
class Variant:
    name: str
    scenario: Scenario
    result: Assessment | None
    problem: str = ""  # why there is no result


@dataclass(frozen=True)
class Difference:
    """One ingredient or condition, with its value in each variant."""

    label: str
    values: tuple[str, ...]  # "" where a variant does not have it

    @property
    def differs(self) -> bool:
        return len(set(self.values)) > 1


@dataclass(frozen=True)
class Variants:
    variants: tuple[Variant, ...]
    unit: TemperatureUnit
    ingredients: tuple[Difference, ...]  # all of them, those that differ first
    conditions: tuple[Difference, ...]  # only those that differ

    def figures(self, regime_ids: Collection[str] | None = None) -> list[Difference]:
        """Give the results in words, a row for each thing that any variant has."""
        columns = [_in_words(variant, regime_ids) for variant in self.variants]
        rows = [Difference(label, tuple(each.get(label, "") for each in columns)) for label in _FIGURES]
        return [row for row in rows if any(row.values)]

    @property
    def summary(self) -> str:
        """Which variant's verdict has the highest flash point, and which the lowest."""
        flashing = [
            (each.result.verdict.flash_point, each)
            for each in self.variants
            if each.result and each.result.verdict.flash_point
        ]
        if len(flashing) < 2:
            return ""
        lowest, highest = (choose(flashing, key=lambda pair: pair[0]) for choose in (min, max))
        degrees = lowest[1].scenario.degrees
        if degrees(lowest[0]) == degrees(highest[0]):
            return f"All that flash do so at {degrees(lowest[0])}."
        return (
            f"{highest[1].name} flashes highest, at {degrees(highest[0])}, and {lowest[1].name} lowest, at "
            f"{degrees(lowest[0])}."
        )


def compare_variants(
    named: Sequence[tuple[str, Scenario]], unit: TemperatureUnit, progress: Progress = unwatched
) -> Variants:
    filled = [(name, changed(scenario, unit=unit)) for name, scenario in named if scenario.components]
    if len(filled) < 2:
        raise InputError("Only one scenario is open. Duplicate it and change the copy, or open another.")
    variants: list[Variant] = []
    for name, scenario in filled:
        progress(len(variants) / len(filled))
        try:
            variants.append(Variant(name, scenario, assess(scenario)))
        except FlashpointError as error:
            variants.append(Variant(name, scenario, None, str(error)))
    scenarios = [variant.scenario for variant in variants]
    return Variants(tuple(variants), unit, _ingredients(scenarios), _conditions(scenarios))


def _in_words(variant: Variant, regime_ids: Collection[str] | None) -> dict[str, str]:
    result = variant.result
    if result is None:
        return {"Flash point": "No answer", "Reason": variant.problem}
    headline, unit = result.headline, result.scenario.unit
    words = {
        "Verdict": headline.state_name,
        "Flash point": headline.number,
        "Source": headline.origin,
        "Class": headline.class_name,
        "Codes": result.codes_text(regime_ids),
    }
    if result.verdict.state == "not-a-liquid" or result.verdict.calculation.is_of_stand_in:
        return words
    if result.span:
        low, high = whole_degrees(result.span, unit)
        words["Range"] = f"{low} to {high} {unit}"
    if result.is_worst_case and result.likely:
        words["Likely"] = f"{round(from_kelvin(result.likely, unit))} {unit}"
    return words


def _ingredients(scenarios: Sequence[Scenario]) -> tuple[Difference, ...]:
    names = {line.original.key: line.original.name for scenario in scenarios for line in scenario.components}
    one_basis = len({scenario.basis for scenario in scenarios}) == 1
    recipes = [
        {
            line.original.key: _amount_in_words(line, scenario, "%" if one_basis else f"{scenario.basis} %")
            for line in scenario.components
        }
        for scenario in scenarios
    ]
    rows = [Difference(name, tuple(recipe.get(key, "") for recipe in recipes)) for key, name in names.items()]
    return tuple(sorted(rows, key=lambda row: not row.differs))


def _amount_in_words(line: Component, scenario: Scenario, unit: str) -> str:
    words = f"{line.range_text} {unit}" if line.range and not line.rest else f"{line.amount:.4g} {unit}"
    if own := dict(line.replaced).get("flash_point"):
        words += f", flashing at {scenario.degrees(own.value)}"
    if line.grade_is_open:
        words += ", grade not known"
    return words


def _conditions(scenarios: Sequence[Scenario]) -> tuple[Difference, ...]:
    rows = (
        Difference("Basis", tuple(f"{each.basis} %" for each in scenarios)),
        Difference("Model", tuple(MODEL_NAMES[each.model] for each in scenarios)),
        Difference("Pressure", tuple(f"{each.pressure / 1000:g} kPa" for each in scenarios)),
        Difference("Calibrated", tuple("yes" if each.calibrate else "no" for each in scenarios)),
        Difference("One phase assumed", tuple("yes" if each.one_phase else "no" for each in scenarios)),
        Difference(
            "Gmehling-Rasmussen form", tuple("yes" if each.gmehling_rasmussen else "no" for each in scenarios)
        ),
    )
    return tuple(row for row in rows if row.differs)
