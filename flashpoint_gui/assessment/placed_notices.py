"""Notices for many blends at once: each with a mask of the blends that it applies to."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property, wraps
from itertools import compress

import numpy as np

from flashpoint_gui.base.arrays import Array, Index, Mask
from flashpoint_gui.base.messages import Value, all_of
from flashpoint_gui.base.notices import Declaration, Notice
from flashpoint_gui.compounds.compound import Compound
from flashpoint_gui.notices.priorities import ranked
from flashpoint_gui.prediction.predictor import Prediction, Predictor
from flashpoint_gui.scenario.scenario import Scenario

PlacedNotice = tuple[Notice, Mask]

UNKNOWN_MATTERS = 0.1  # %; this much of a volatile solvent can make water, or an oil, flash


@dataclass(frozen=True)
class Blends:
    """What the notices are decided from. Every array has the blends on its last axis."""

    scenario: Scenario
    predictor: Predictor
    amounts: Array  # of the lines
    prediction: Prediction  # at the scenario's pressure
    standard: Prediction  # at 101.3 kPa and with boiling points, for the classes
    open_to_doubt: bool = False  # the blends stand for a product with a part that is not known
    one_of_many: bool = False  # the blends stand for a mixture that may be other blends too
    facts: dict[object, Mask] = field(default_factory=dict, init=False, repr=False, compare=False)  # a cache

    @property
    def substances(self) -> tuple[Compound, ...]:
        return self.predictor.makeup.substances

    @cached_property
    def percent(self) -> Array:
        """Of each substance."""
        return self.predictor.makeup.substance_percent(self.amounts)

    @cached_property
    def present(self) -> Mask:
        return self.percent > 0

    @cached_property
    def everywhere(self) -> Mask:
        return np.ones(self.amounts.shape[1], bool)

    @cached_property
    def partly_unknown(self) -> Mask:
        """Where so much cannot be calculated that it could change the answer."""
        missing = self.flags([compound.role in ("unknown", "dissolved-gas") for compound in self.substances])
        return ((missing * self.percent).sum(axis=0) >= UNKNOWN_MATTERS) | self.open_to_doubt

    @staticmethod
    def flags(values: Sequence[object]) -> Mask:
        """One truth value for each substance, as a column."""
        return np.array([bool(value) for value in values])[:, None]


def once_for_blends(fact: Callable[[Blends], Mask]) -> Callable[[Blends], Mask]:
    """Cache a fact in the blends that it is about. All callers share the mask, so it is read-only."""

    @wraps(fact)
    def cached(blends: Blends) -> Mask:
        if fact not in blends.facts:
            blends.facts[fact] = fact(blends)
            blends.facts[fact].setflags(write=False)
        return blends.facts[fact]

    return cached


def placed(declaration: Declaration, where: Mask, **values: Value) -> Iterator[PlacedNotice]:
    if where.any():
        yield declaration(**values), where


def naming(declaration: Declaration, compounds: Sequence[Compound], applies: Mask) -> Iterator[PlacedNotice]:
    """One notice that names all the compounds which ``applies[compounds, blends]`` marks in a blend."""
    if not applies.any():
        return
    for marks, where in alike(applies):
        if marks.any():
            yield declaration(names=all_of(compound.name for compound in compress(compounds, marks))), where


def each_value(values: Array, where: Mask) -> Iterator[tuple[float, Mask]]:
    """The distinct values among the marked blends, to 0.01, each with the blends that have it."""
    if where.any():
        rounded = values.round(2)
        for value in np.unique(rounded[where]):
            yield float(value), where & (rounded == value)


def alike(facts: Mask) -> Iterator[tuple[Mask, Mask]]:
    """The distinct columns of ``facts``, each with the blends that have it."""
    examples, group_of = groups(facts)
    for group, example in enumerate(examples):
        yield facts[:, example], group_of == group


def groups(facts: Mask) -> tuple[Index, Index]:
    """Group identical columns. Return one column of each group, and each column's group number."""
    if facts.shape[1] == 1:
        return np.zeros(1, np.intp), np.zeros(1, np.intp)
    packed = np.ascontiguousarray(np.packbits(facts, axis=0).T)
    columns = packed.view(f"V{packed.shape[1]}").ravel()
    _, examples, group_of = np.unique(columns, return_index=True, return_inverse=True)
    return examples, group_of


def by_blend(found: Sequence[PlacedNotice], count: int) -> list[tuple[Notice, ...]]:
    """Each blend's notices. Blends that have the same ones share one tuple."""
    if not found:
        return [()] * count
    notices = [notice for notice, _ in found]
    applies = np.array([where for _, where in found])
    examples, group_of = groups(applies)
    shared = [ranked(compress(notices, applies[:, blend])) for blend in examples]
    return [shared[group] for group in group_of.tolist()]
