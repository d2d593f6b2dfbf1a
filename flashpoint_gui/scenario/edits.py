"""The changes that a user makes to a scenario. Each returns a new one whose amounts add up to 100 %."""

from collections.abc import Sequence
from typing import Any, TypeVar

import numpy as np
from msgspec import Struct
from msgspec.structs import replace

from flashpoint_gui.base.arrays import Array
from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.units import Basis
from flashpoint_gui.compounds.blends import blend_of
from flashpoint_gui.compounds.compound import Compound, Value
from flashpoint_gui.liquid.pairs import Pair
from flashpoint_gui.scenario.composition import column, convert
from flashpoint_gui.scenario.product import Stated
from flashpoint_gui.scenario.scenario import Component, Property, Scenario

Stored = TypeVar("Stored", bound=Struct)


def changed(value: Stored, **changes: Any) -> Stored:
    """A checked copy with some fields changed."""
    result = replace(value, **changes)
    getattr(result, "__post_init__", lambda: None)()  # older msgspec skips it in replace
    return result


def with_studies(scenario: Scenario, **changes: Any) -> Scenario:
    return replace(scenario, studies=changed(scenario.studies, **changes))


def with_component(scenario: Scenario, index: int, **changes: Any) -> Scenario:
    components = list(scenario.components)
    components[index] = changed(components[index], **changes)
    return changed(scenario, components=tuple(components))


def with_value(scenario: Scenario, index: int, name: Property, value: Value | None) -> Scenario:
    """Replace one of a compound's values; None goes back to the original."""
    component = scenario.components[index]
    others = tuple(entry for entry in component.replaced if entry[0] != name)
    unchanged = value is None or value == getattr(component.original, name)
    return with_component(scenario, index, replaced=others if unchanged else (*others, (name, value)))


def typed(value: float) -> Value:
    return Value(value, "entered by the user", "user")


def measured(value: float) -> Value:
    return Value(value, "measured by the user", "user")


def with_amounts(
    scenario: Scenario, amounts: Sequence[float] | Array, components: Sequence[Component] | None = None
) -> Scenario:
    """Scale ``amounts`` to 100 %."""
    components = scenario.components if components is None else components
    for component, amount in zip(components, amounts, strict=True):
        if amount < 0:
            raise InputError(f"The amount of {component.original.name} cannot be negative.")
    largest = max(amounts, default=1.0)
    if largest <= 0:
        raise InputError("All the amounts are zero. Give at least one compound an amount.")
    total = sum(amount / largest for amount in amounts)
    scaled = (round(float(100 * (amount / largest) / total), 12) for amount in amounts)
    return changed(
        scenario, components=tuple(replace(c, amount=a) for c, a in zip(components, scaled, strict=True))
    )


def mixture(parts: Sequence[tuple[Compound, float]], **settings: Any) -> Scenario:
    components = [Component(compound, 0.0) for compound, _ in parts]
    return with_amounts(Scenario(**settings), [amount for _, amount in parts], components)


def path_of(scenario: Scenario, index: int) -> tuple[Array, Array]:
    """The compositions with none and with the most of one compound.

    The others give way in fixed ratio, and locked ones stay, unless that would leave none to give way.
    Where the mixture names a rest, that alone gives way, so that every other line stays as it was entered.
    """
    amounts = np.array(scenario.amounts)
    others = np.arange(len(amounts)) != index
    free = others & ~np.array([component.locked for component in scenario.components])
    free = free if free.any() else others
    rest = others & np.array([component.rest for component in scenario.components])
    if rest.any():
        free = rest
    least = np.where(others & ~free, amounts, 0.0)
    most, room = least.copy(), max(0.0, 100 - least.sum())
    most[index] = room
    if not free.any():
        return most, most
    least[free] = room * (amounts[free] / amounts[free].sum() if amounts[free].sum() > 0 else 1 / free.sum())
    return least, most


def can_move(scenario: Scenario, index: int) -> bool:
    if any(line.rest for i, line in enumerate(scenario.components) if i != index):
        return not scenario.components[index].locked
    unlocked = [i for i, component in enumerate(scenario.components) if not component.locked]
    return index in unlocked and len(unlocked) > 1


def with_amount(scenario: Scenario, index: int, percent: float) -> Scenario:
    """Slide one amount, as far as the locks allow. The others give way."""
    least, most = path_of(scenario, index)
    if not can_move(scenario, index) or most[index] <= 0:
        return scenario
    along = min(max(percent / most[index], 0.0), 1.0)
    return with_amounts(replace(scenario, total=100.0), least + (most - least) * along)


def typed_in_a_row(amounts: Sequence[float], index: int, percent: float) -> tuple[float, ...]:
    """Set one of the amounts of a table's row, so that the row can be typed from left to right.

    The amounts to its right give way, and then as few as possible of those to its left, from the first on.
    """
    if not 0 <= percent <= 100:
        raise InputError("The amount must be between 0 and 100 %.")
    result = np.array(amounts, float)
    columns = np.arange(result.size)
    result[index] = percent
    for first_held in range(index + 1):
        free = (columns < first_held) | (columns > index)
        left_over = 100 - result[~free].sum()
        if free.any() and left_over > -1e-9:
            ratio = result[free] if result[free].any() else np.ones(free.sum())
            result[free] = max(left_over, 0.0) * ratio / ratio.sum()
            return tuple(result.round(10).tolist())
    return tuple(amounts)


def with_compound(
    scenario: Scenario, compound: Compound, percent: float | None = None, held: Sequence[str] = ()
) -> Scenario:
    """Add a compound: ``percent`` of it, or else an equal share of what is not locked or ``held``."""
    if scenario.basis == "volume":
        convert([compound], column([1.0]), "volume", "mass")  # refuses one without a density
    if not scenario.components:
        return changed(scenario, components=(Component(compound, 100.0),))
    added = changed(scenario, components=(*scenario.components, Component(compound, 0.0)))
    index = len(scenario.components)
    holding = _holding(added, held)
    if percent == 0 or not can_move(holding, index):
        return added
    free = [component.amount for component in holding.components if not component.locked]
    if rests := [component.amount for component in scenario.components if component.rest]:
        free = [*rests, 0.0]  # the new line takes half of the rest
    return with_amounts(
        added, with_amount(holding, index, sum(free) / len(free) if percent is None else percent).amounts
    )


def with_addition(scenario: Scenario, additive: Compound, percent: float) -> Scenario:
    """The mixture with so much added that it is ``percent`` of the whole. All ranges shrink to match."""
    left = 1 - percent / 100
    components = [
        replace(
            line, amount=left * line.amount, range=line.range and (left * line.range[0], left * line.range[1])
        )
        for line in scenario.components
    ]
    if additive.key in scenario.keys:  # a line of its own keeps the addition exact
        additive = blend_of(f"added {additive.name}", [(additive, 1.0)], "kind")
    components.append(Component(additive, percent, locked=True))
    # The supplier's statement is not about this mixture.
    return with_amounts(
        replace(scenario, stated=Stated(lists_hazards=scenario.stated.lists_hazards)),
        [line.amount for line in components],
        components,
    )


def _holding(scenario: Scenario, keys: Sequence[str]) -> Scenario:
    return replace(
        scenario,
        components=tuple(replace(c, locked=c.locked or c.original.key in keys) for c in scenario.components),
    )


def without_compound(scenario: Scenario, index: int) -> Scenario:
    amounts = np.delete(path_of(scenario, index)[0], index)
    return with_amounts(scenario, amounts, scenario.components[:index] + scenario.components[index + 1 :])


def with_updated_compound(scenario: Scenario, old: Compound, new: Compound) -> Scenario:
    """After the user has edited one of their compounds. Its measurements and pairs follow a new name."""
    if old not in (originals := [component.original for component in scenario.components]):
        return scenario

    def key(name: str) -> str:
        return new.key if name == old.key else name

    measurements = tuple(
        replace(m, amounts=tuple((key(k), a) for k, a in m.amounts)) for m in scenario.measurements
    )
    pairs = tuple(
        replace(p, first=key(p.first), second=key(p.second), pure=tuple((key(k), t) for k, t in p.pure))
        for p in scenario.pairs
    )
    return with_component(
        replace(scenario, measurements=measurements, pairs=pairs), originals.index(old), original=new
    )


def without_ranges(scenario: Scenario) -> Scenario:
    return replace(
        scenario, components=tuple(replace(component, range=None) for component in scenario.components)
    )


def as_exact_blend(scenario: Scenario) -> Scenario:
    """The same compounds and amounts as one exact blend: no ranges, rest, open grades or data sheet."""
    components = tuple(
        Component(line.original, line.amount, replaced=line.replaced, formula=line.formula)
        for line in scenario.components
    )
    return replace(
        scenario, components=components, total=100.0, stated=Stated(), remarks=(), saved_answer=None
    )


def in_basis(scenario: Scenario, basis: Basis) -> Scenario:
    """The same blend, expressed in another basis."""
    if basis == scenario.basis or not scenario.components:
        return replace(scenario, basis=basis)
    if any(component.range for component in scenario.components):
        raise InputError(f"The ranges are in {scenario.basis} % and cannot be converted. Clear them first.")
    amounts = convert(scenario.compounds, column(scenario.amounts), scenario.basis, basis)
    return with_amounts(replace(scenario, basis=basis), amounts[:, 0])


def with_kept_pairs(scenario: Scenario, kept: Sequence[Pair]) -> Scenario:
    """Copy in those of the user's kept pairs that suit the mixture. The scenario's own come first in rank."""
    keys, own = set(scenario.keys), {(pair.model, pair.keys) for pair in scenario.pairs}
    new = tuple(pair for pair in kept if pair.keys <= keys and (pair.model, pair.keys) not in own)
    for key, kelvin in (entry for pair in new[::-1] for entry in pair.pure):
        if "flash_point" not in dict(scenario.components[scenario.keys.index(key)].replaced):
            scenario = with_value(scenario, scenario.keys.index(key), "flash_point", measured(kelvin))
    return replace(scenario, pairs=new + scenario.pairs) if new else scenario
