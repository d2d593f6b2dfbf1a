"""From the lines of a data sheet, or of a typed recipe, to the components of a scenario."""

from collections.abc import Callable, Sequence

from msgspec.structs import replace

from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.messages import listed
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.compounds.recognition import Recognition
from flashpoint_gui.notices import about_products
from flashpoint_gui.scenario.edits import changed, with_amounts
from flashpoint_gui.scenario.evidence import stated_of_this_recipe
from flashpoint_gui.scenario.hazard_check import within_hazard
from flashpoint_gui.scenario.product import Line, Product
from flashpoint_gui.scenario.ranges import Ranges
from flashpoint_gui.scenario.rest import REST_KINDS, RestKind, rest_compound
from flashpoint_gui.scenario.scenario import Component, Scenario, Source, check_line_count

WELL_UNDER_100 = 98.0  # %; recipes that are merely rounded add up to more than this
_ROUNDING = 1e-6  # %

RecognisedLine = tuple[Line, Recognition]
Recogniser = Callable[[str, str, str], Recognition]  # takes a name, a CAS number and an EC number


def product_scenario(
    product: Product, recognise: Recogniser, rest: RestKind | None = None, settings: Scenario | None = None
) -> Scenario:
    """A data sheet as a scenario. What the sheet does not list is ``rest``, or else unknown.

    ``settings`` gives the model and the conditions.
    """
    check_line_count(sum(not line.rest for line in product.lines))
    recognised, stated = [], product.stated
    for line in product.lines:
        if line.rest and line.name in REST_KINDS:
            rest, stated = rest or line.name, replace(stated, rest=line.name)
        else:
            recognised.append((line, within_hazard(line, recognise(line.name, line.cas, line.ec))))
    if not recognised and not stated.lists_hazards:
        raise InputError("The product lists no ingredient.")
    start = changed(
        settings or Scenario(),
        title=product.name,
        basis=product.basis,
        stated=replace(stated, lists_hazards=stated.lists_hazards or not product.is_recipe),
        remarks=product.notices,
    )
    components = merged(_components(recognised))
    lowest, highest = (sum(_limits(component)[end] for component in components) for end in (0, 1))
    listed_amount = highest if product.is_recipe and rest is None else lowest
    if listed_amount < 100 - _ROUNDING and not any(component.rest for component in components):
        components = merged([*components, Component(rest_compound(rest or "unknown"), 0.0, rest=True)])
    return stated_of_this_recipe(within_ranges(start, components))


def typed_scenario(recognised: Sequence[RecognisedLine], settings: Scenario) -> Scenario:
    """A recipe as it was typed.

    Plain amounts alone are parts, and are scaled to 100 %. Beside a range or a rest they are per cent.
    """
    check_line_count(sum(not line.rest for line, _ in recognised))
    components = _components(recognised)
    if not any(component.range or component.rest for component in components):
        return _scaled(settings, components)
    lowest, highest = (sum(ends) for ends in zip(*map(_limits, components), strict=True))
    if lowest > 100 + _ROUNDING:
        raise InputError(f"The amounts add up to at least {lowest:g} %, which is more than 100 %.")
    if highest < 100 - _ROUNDING:
        components.append(Component(rest_compound("unknown"), 0.0, rest=True))
    return within_ranges(settings, components)


def listed_lines(scenario: Scenario) -> list[tuple[Source, Component]]:
    """The lines as they were written, in their order, each with the component that it became."""
    lines = [(source, component) for component in scenario.components for source in component.sources]
    return sorted(lines, key=lambda line: line[0].position)


def _components(recognised: Sequence[RecognisedLine]) -> list[Component]:
    rests = [line.name for line, _ in recognised if line.rest]
    if len(rests) > 1:
        raise InputError(f"Only one line can be the rest, but {listed(rests)} all are.")
    return [component_of(position, line, found) for position, (line, found) in enumerate(recognised)]


def component_of(position: int, line: Line, recognition: Recognition) -> Component:
    return Component(
        original=recognition.compound,
        amount=0.0 if line.rest else line.low,
        range=None if line.rest or line.low == line.high else (line.low, line.high),
        rest=line.rest,
        grades=recognition.grades,
        sources=(Source(position, line, recognition.tier, recognition.notices),),
    )


def _limits(component: Component) -> tuple[float, float]:
    if component.range:
        return component.range
    return (0.0, 100.0) if component.rest else (component.amount, component.amount)


def merged(components: Sequence[Component]) -> list[Component]:
    """One component for each compound: a sheet may list one twice, or water beside a rest of water."""
    by_key: dict[str, Component] = {}
    for component in components:
        key = component.original.key
        by_key[key] = _merge(by_key[key], component) if key in by_key else component
    return list(by_key.values())


def _merge(first: Component, second: Component) -> Component:
    """Two lines of one compound as one line."""
    low, high = (min(a + b, 100.0) for a, b in zip(_limits(first), _limits(second), strict=True))
    is_rest = first.rest or second.rest
    has_range = low > 0 if is_rest else low < high
    open_grades = [line.grades for line in (first, second) if line.grade_is_open]
    return replace(
        first,
        amount=first.amount + second.amount,
        range=(low, high) if has_range else None,
        rest=is_rest,
        grades=max(open_grades, key=len, default=first.grades),
        grade_chosen=first.grade_chosen and not open_grades,
        sources=first.sources + second.sources,
    )


def _scaled(settings: Scenario, components: Sequence[Component]) -> Scenario:
    amounts = [component.amount for component in components]
    scenario = with_amounts(settings, amounts, components)
    # Amounts that add up to more are parts, such as grams. Those that add up to less may lack a line.
    return replace(scenario, total=round(sum(amounts), 9)) if sum(amounts) < WELL_UNDER_100 else scenario


def within_ranges(settings: Scenario, components: Sequence[Component]) -> Scenario:
    """The scenario whose amounts are the likeliest within the ranges."""
    lowest = sum(_limits(component)[0] for component in components)
    if lowest > 100 + _ROUNDING:
        middles = sum(sum(_limits(component)) / 2 for component in components if not component.rest)
        components = [_shrunk(component, 100 / max(middles, lowest)) for component in components]
        if lowest > 200 - WELL_UNDER_100:
            settings = _remarked(settings, about_products.AMOUNTS_OVER_100(total=lowest))
    if not any(component.range for component in components):
        left = max(0.0, 100 - sum(component.amount for component in components if not component.rest))
        amounts = [left if component.rest else component.amount for component in components]
        return with_amounts(settings, amounts, components)
    if not any(component.rest for component in components):
        # Without a lock, a line that has no range would make up the balance.
        components = [replace(component, locked=component.range is None) for component in components]
    likeliest = Ranges.of_lines(components)
    return with_amounts(settings, likeliest.amounts(likeliest.middle())[:, 0], components)


def _shrunk(component: Component, factor: float) -> Component:
    low, high = _limits(component)
    if component.range is None:
        return replace(component, amount=factor * component.amount)
    return replace(component, range=(factor * low, high if component.rest else factor * high))


def _remarked(scenario: Scenario, notice: Notice) -> Scenario:
    return replace(scenario, remarks=(*scenario.remarks, notice))
