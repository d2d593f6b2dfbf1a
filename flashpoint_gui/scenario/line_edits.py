"""The changes that a user makes to a product's lines: amounts, ranges, the rest, and what a line is."""

from collections.abc import Sequence

from msgspec.structs import replace

from flashpoint_gui.base.errors import InputError
from flashpoint_gui.compounds.compound import WATER_CAS, Compound
from flashpoint_gui.compounds.names import cas_number
from flashpoint_gui.compounds.recognition import Recognition
from flashpoint_gui.scenario.edits import (
    changed,
    with_amounts,
    with_component,
    with_compound,
    without_compound,
)
from flashpoint_gui.scenario.evidence import as_same_product
from flashpoint_gui.scenario.from_lines import component_of, listed_lines, merged, within_ranges
from flashpoint_gui.scenario.product import Line
from flashpoint_gui.scenario.rest import NON_VOLATILE_REST, UNKNOWN_REST, RestKind, rest_compound
from flashpoint_gui.scenario.scenario import Component, Scenario, Source

_ROUNDING = 1e-6  # %


def with_typed_amount(scenario: Scenario, index: int, percent: float) -> Scenario:
    """Set one amount, and move no other but the rest's. The total may then differ from 100 %."""
    if not 0 <= percent <= 100:
        raise InputError(
            f"The amount of {scenario.components[index].original.name} must be between 0 and 100 %."
        )
    amounts = list(scenario.typed_amounts)
    amounts[index] = percent
    return _as_typed(scenario, scenario.components, amounts)


def scaled_to_100(scenario: Scenario) -> Scenario:
    return replace(scenario, total=100.0)


def with_line_added(scenario: Scenario, compound: Compound, typed_keys: Sequence[str] = ()) -> Scenario:
    """Add a compound. It takes what is missing to 100 %, or else a share of what was not typed."""
    if scenario.total == 100:
        return with_compound(scenario, compound, held=typed_keys)
    added = with_compound(scenario, compound, 0.0)
    return _as_typed(added, added.components, [*scenario.typed_amounts, max(0.0, 100 - scenario.total)])


def with_last_line_as_written(scenario: Scenario, written: str, found: Recognition) -> Scenario:
    """Keep what was typed for a new line, where more than its compound's name is to be said of it."""
    if not (found.grades or found.notices or found.tier == "unknown"):
        return scenario
    position = max((source.position + 1 for source, _ in listed_lines(scenario)), default=0)
    amount = round(scenario.typed_amounts[-1], 4)
    line = Line(name=written, cas=cas_number(written), low=amount, high=amount)
    source = Source(position, line, found.tier, found.notices)
    return with_component(scenario, -1, grades=found.grades, sources=(source,))


def with_line_removed(scenario: Scenario, index: int) -> Scenario:
    """The others grow to fill its place, unless the recipe is being typed or has a rest."""
    components, amounts = list(scenario.components), list(scenario.typed_amounts)
    del components[index], amounts[index]
    keeps_amounts = scenario.total != 100 or any(line.rest for line in scenario.components)
    if keeps_amounts and (any(amounts) or any(line.rest for line in components)):
        return _as_typed(scenario, components, amounts)
    return without_compound(scenario, index)


def with_range(scenario: Scenario, index: int, ends: tuple[float, float] | None) -> Scenario:
    """Give a line a range, and bring its amount inside it. None removes the range."""
    scenario = with_component(scenario, index, range=ends, rest=False)
    if ends is None:
        return scenario
    amount = scenario.typed_amounts[index]
    if not ends[0] <= amount <= ends[1]:
        scenario = with_typed_amount(scenario, index, sum(ends) / 2)
    lines = scenario.components
    nothing_gives_way = all((line.range or line.locked) and not line.rest for line in lines)
    if (
        nothing_gives_way
        and sum(line.range[1] if line.range else line.amount for line in lines) < 100 - _ROUNDING
    ):
        return with_rest(scenario, "unknown")
    return scenario


def rest_of(scenario: Scenario) -> RestKind | Compound | None:
    """The kind of the mixture's rest, or the compound if it is of none of the kinds."""
    compound = next((line.original for line in scenario.components if line.rest), None)
    kinds: dict[str, RestKind] = {
        WATER_CAS: "water",
        NON_VOLATILE_REST.key: "non-volatile",
        UNKNOWN_REST.key: "unknown",
    }
    return compound and kinds.get(compound.key, compound)


def with_rest(scenario: Scenario, kind: RestKind | None) -> Scenario:
    """Say what makes up the part that no line lists. None leaves the mixture without a rest."""
    was_a_guess = rest_of(scenario) == "unknown" or scenario.stated.lists_hazards
    edited = _with_rest(scenario, kind)
    return as_same_product(scenario, edited) if was_a_guess else edited


def _with_rest(scenario: Scenario, kind: RestKind | None) -> Scenario:
    components, amounts = _without_rest(scenario)
    if kind is not None:
        compound = rest_compound(kind)
        if compound.key in [line.original.key for line in components]:
            without_rest = _as_typed(scenario, components, amounts)
            return as_rest(without_rest, without_rest.keys.index(compound.key))
        components.append(Component(compound, 0.0, rest=True))
        amounts.append(0.0)
    return _as_typed(scenario, components, amounts)


def with_named_rest(scenario: Scenario, found: Recognition) -> Scenario:
    """Make a compound the rest, in place of an unknown one. Tests and the supplier's statement still hold."""
    edited = scenario
    if found.compound.key not in scenario.keys:
        edited = with_component(with_compound(scenario, found.compound, 0.0), -1, grades=found.grades)
    return as_same_product(scenario, as_rest(edited, edited.keys.index(found.compound.key)))


def as_rest(scenario: Scenario, index: int) -> Scenario:
    """Let one of the lines make up whatever the others leave. It keeps the low end of its range."""
    key = scenario.keys[index]
    if scenario.components[index].rest:
        return scenario
    components, amounts = _without_rest(scenario)
    for position, line in enumerate(components):
        if line.original.key == key:
            at_least = (line.range[0], 100.0) if line.range and line.range[0] > 0 else None
            components[position] = replace(line, rest=True, locked=False, range=at_least)
    return _as_typed(scenario, components, amounts)


def with_grade(scenario: Scenario, index: int, grade: Compound | None) -> Scenario:
    """None says that the grade is not known."""
    if grade is None:
        return with_component(scenario, index, grade_chosen=False)
    components = list(scenario.components)
    components[index] = replace(components[index], original=grade, grade_chosen=True, replaced=(), formula="")
    return _with_line_named(scenario, index, components)


def identified(scenario: Scenario, index: int, compound: Compound) -> Scenario:
    """Say what a whole component is. Its amount and its range stay."""
    components = list(scenario.components)
    old = components[index]
    sources = tuple(replace(source, tier="user", notices=()) for source in old.sources)
    components[index] = Component(compound, old.amount, old.locked, old.range, rest=old.rest, sources=sources)
    return _with_line_named(scenario, index, components)


def _with_line_named(scenario: Scenario, index: int, components: Sequence[Component]) -> Scenario:
    """Naming a line of a data sheet, or one that was open, leaves the product the same. Otherwise it is a
    new recipe.
    """
    old, edited = scenario.components[index], changed(scenario, components=tuple(merged(components)))
    was_open = old.grade_is_open or old.original.role == "unknown"
    is_of_sheet = bool(old.sources) and scenario.stated.lists_hazards
    return as_same_product(scenario, edited) if was_open or is_of_sheet else edited


def with_written_line(
    scenario: Scenario, position: int, line: Line, compound: Compound | None = None
) -> Scenario:
    """Correct one line of the data sheet. With ``compound``, say also what it is."""
    source, old = next(each for each in listed_lines(scenario) if each[0].position == position)
    index = scenario.components.index(old)
    if (line.low, line.high, line.rest) == (source.line.low, source.line.high, source.line.rest):
        sources = tuple(replace(each, line=line) if each is source else each for each in old.sources)
        scenario = with_component(scenario, index, sources=sources)
        if compound is None:
            return scenario
        if len(sources) == 1 and not (old.rest and not line.rest):
            return identified(scenario, index, compound)

    # The component is made again from its lines, as it may hold other lines, or the rest, too.
    remade = []
    for each in old.sources:
        written = line if each is source else each.line
        if each is source and compound is not None:
            remade.append(component_of(position, written, Recognition(compound, "user")))
        else:
            made = component_of(
                each.position, written, Recognition(old.original, each.tier, old.grades, each.notices)
            )
            remade.append(
                replace(made, replaced=old.replaced, formula=old.formula, grade_chosen=old.grade_chosen)
            )
    if old.rest and not any(each.line.rest for each in old.sources):
        remade.append(Component(old.original, 0.0, rest=True))
    typed = [
        replace(c, amount=amount)
        for c, amount in zip(scenario.components, scenario.typed_amounts, strict=True)
    ]
    components = merged([*typed[:index], *remade, *typed[index + 1 :]])
    if not any(component.rest for component in components):
        components.append(Component(rest_compound("unknown"), 0.0, rest=True))
    corrected = within_ranges(replace(scenario, total=100.0), components)
    return as_same_product(scenario, corrected) if scenario.stated.lists_hazards else corrected


def _without_rest(scenario: Scenario) -> tuple[list[Component], list[float]]:
    """The lines and their typed amounts. A rest that the data sheet lists too goes back to that line."""
    components, amounts = [], []
    for line, amount in zip(scenario.components, scenario.typed_amounts, strict=True):
        written = [source.line for source in line.sources if not source.line.rest]
        if not line.rest:
            components.append(line)
            amounts.append(amount)
        elif written:
            low, high = sum(each.low for each in written), min(100.0, sum(each.high for each in written))
            components.append(replace(line, rest=False, range=(low, high) if low < high else None))
            amounts.append(min(max(amount, low), high))
        elif not isinstance(rest_of(scenario), str):  # a compound that the user made the rest
            components.append(replace(line, rest=False))
            amounts.append(amount)
    return components, amounts


def _as_typed(scenario: Scenario, components: Sequence[Component], amounts: Sequence[float]) -> Scenario:
    listed = sum(amount for line, amount in zip(components, amounts, strict=True) if not line.rest)
    amounts = [
        max(0.0, 100 - listed) if line.rest else amount
        for line, amount in zip(components, amounts, strict=True)
    ]
    total = round(sum(amounts), 9)
    if not components:
        return changed(scenario, components=(), total=100.0)
    return replace(with_amounts(scenario, amounts, components), total=total)
