"""One recipe that the search offers, with all that is shown of it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from flashpoint_gui.assessment.assess import Assessment, assess
from flashpoint_gui.base.messages import all_of
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.compounds.compound import WATER_CAS, Compound
from flashpoint_gui.compounds.solvents import as_solvent, hansen_of
from flashpoint_gui.liquid.water_table import water_table
from flashpoint_gui.notices import about_substitution as about
from flashpoint_gui.prediction.makeup import Makeup
from flashpoint_gui.scenario.edits import changed
from flashpoint_gui.scenario.scenario import Scenario
from flashpoint_gui.studies.substitution.likeness import FOR_A_SECOND_SOLVENT, Likeness

WithWater = Literal["yes", "in part", "no"]

_SOME_SOLUBILITY = 5.0  # ln gamma in water; below it a liquid dissolves to some per cent


@dataclass(frozen=True)
class Candidate:
    amounts: str  # in words: those that are brought in, or shifted
    replaced: str  # the names of what they replace, or ""
    result: Assessment  # of the new recipe
    is_same_ingredients: bool
    hansen_distance: float | None  # MPa^0.5, from the original; None where parameters are missing
    relative_evaporation: float  # butyl acetate is 1
    unlikeness: float
    mixes_with_water: WithWater  # of what is added
    own_notices: tuple[Notice, ...]
    is_best_trade_off: bool = False  # no other is both more alike and higher in its flash point

    @property
    def change(self) -> str:
        return _change(self.amounts, self.replaced)

    @property
    def flash_point(self) -> float:
        assert self.result.flash_point is not None  # the search offers no other
        return self.result.flash_point

    @property
    def notices(self) -> tuple[Notice, ...]:
        return (*self.own_notices, *self.result.notices)


def candidate(
    original: Scenario, new: Scenario, in_words: str, replaced: str = "", *, is_pair: bool = False
) -> Candidate:
    before, after = (dict(zip(each.keys, each.amounts, strict=True)) for each in (original, new))
    lines = {line.original.key: line.compound for line in (*original.components, *new.components)}
    makeup = Makeup(list(lines.values()))
    amounts = np.array([[before.get(key, 0.0), after.get(key, 0.0)] for key in lines])
    moles = makeup.moles_per_amount(original.basis) @ amounts
    likeness = Likeness(makeup, moles[:, :1])
    distance, rate = likeness.distance(moles[:, 1:]), likeness.rate(moles[:, 1:])
    added = [lines[key] for key in after if after[key] > before.get(key, 0.0) + 1e-9]
    brought_in = [lines[key] for key in after if key not in before]
    return Candidate(
        amounts=in_words,
        replaced=replaced,
        result=assess(changed(new, title=_change(in_words, replaced))),
        is_same_ingredients=not brought_in,
        hansen_distance=None if np.isnan(distance[0]) else float(distance[0]),
        relative_evaporation=float(rate[0]),
        unlikeness=float(likeness.unlikeness(distance, rate)[0]) + FOR_A_SECOND_SOLVENT * is_pair,
        mixes_with_water=_with_water(added),
        own_notices=(*hansen_notices(brought_in), *_concerns(brought_in)),
    )


def with_trade_offs_marked(candidates: Sequence[Candidate]) -> tuple[Candidate, ...]:
    comparable = [each for each in candidates if each.hansen_distance is not None] or list(candidates)

    def is_best(one: Candidate) -> bool:
        more_alike = [other for other in comparable if other.unlikeness < one.unlikeness]
        return one in comparable and all(other.flash_point < one.flash_point for other in more_alike)

    return tuple(replace(each, is_best_trade_off=is_best(each)) for each in candidates)


def hansen_notices(liquids: Sequence[Compound]) -> list[Notice]:
    parameters = {liquid.name: hansen_of(liquid) for liquid in liquids}
    missing = [name for name, found in parameters.items() if found is None]
    borrowed = [
        about.TAKEN_FROM(name=name, similar=found.taken_from)
        for name, found in parameters.items()
        if found and found.taken_from
    ]
    notices = []
    if missing:
        notices.append(about.HANSEN_MISSING(names=all_of(missing)))
    if borrowed:
        notices.append(about.HANSEN_BORROWED(names=all_of(borrowed)))
    return notices


def _change(amounts: str, replaced: str) -> str:
    return f"{amounts} for {replaced}" if replaced else amounts


def _concerns(compounds: Sequence[Compound]) -> list[Notice]:
    return [
        about.OF_CONCERN(name=compound.name, concern=concern)
        for compound, concern in map(as_solvent, compounds)
        if concern
    ]


def _with_water(added: Sequence[Compound]) -> WithWater:
    table = water_table()
    mixes = [compound.cas == WATER_CAS or compound.cas in table.miscible for compound in added]
    if all(mixes):
        return "yes"
    limits = [table.published.get(compound.cas) for compound in added]
    return "in part" if any(mixes) or any(each and each.cool < _SOME_SOLUBILITY for each in limits) else "no"
