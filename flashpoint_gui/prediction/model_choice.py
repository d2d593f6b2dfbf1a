"""Which activity model is used, and why."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import combinations

from flashpoint_gui.base.messages import Value, all_of
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.compounds.compound import Compound
from flashpoint_gui.liquid.activity import ActivityModel
from flashpoint_gui.liquid.guessed_groups import with_guessed_groups
from flashpoint_gui.liquid.models.ideal import Ideal
from flashpoint_gui.liquid.pair_sources import pair_notices, pairs_for
from flashpoint_gui.liquid.pairs import Pair, model_from_pairs
from flashpoint_gui.liquid.registry import AUTOMATIC, MODEL_NAMES, THEORIES
from flashpoint_gui.liquid.theory import PairTheory
from flashpoint_gui.liquid.unifac import Unifac, group_table
from flashpoint_gui.liquid.water_anchor import AnchoredInWater, is_water
from flashpoint_gui.liquid.water_table import ANCHORED_MODEL, water_table
from flashpoint_gui.notices import about_models as about

PAIR_ORIGINS = {
    "published": "published by ChemSep",
    "user": "typed in",
    "fitted": "fitted to your measurements",
    "unifac": "derived from UNIFAC",
}
_MOST_NAMED = 3  # compounds in one notice


@dataclass(frozen=True)
class ModelChoice:
    id: str
    model: ActivityModel
    notices: tuple[Notice, ...] = ()
    pairs: tuple[Pair, ...] = ()
    guessed: frozenset[str] = frozenset()  # keys of the compounds whose groups had to be guessed

    @property
    def is_anchored(self) -> bool:
        return isinstance(self.model, AnchoredInWater)

    @property
    def label(self) -> Value:
        """The model's name as a value of a message."""
        name = MODEL_NAMES[self.id]
        return about.ANCHORED_IN_WATER(model=name) if self.is_anchored else name

    @property
    def name(self) -> str:
        return str(self.label)

    @property
    def is_users(self) -> bool:
        """Whether it rests on the user's own pairs alone."""
        return bool(self.pairs) and all(pair.origin in ("user", "fitted") for pair in self.pairs)


def choose_model(
    compounds: Sequence[Compound], model: str, own: Sequence[Pair] = (), use_published: bool = True
) -> ModelChoice:
    """The model with the id ``model`` for these volatile compounds; ``own`` are the user's pairs."""
    if len(compounds) < 2:
        return ModelChoice("ideal" if model == AUTOMATIC else model, Ideal())
    if model == AUTOMATIC:
        return _fitted_model(compounds, own) or predictive_model(compounds)
    theory = THEORIES[model]
    if isinstance(theory, PairTheory):
        return _pair_model(theory, compounds, own, use_published)
    return ModelChoice(model, theory.build(compounds))


def predictive_model(compounds: Sequence[Compound]) -> ModelChoice:
    """The best model that needs no measurement of this mixture. There always is one.

    Dortmund 2.0 has parameters for all pairs of its groups. So a compound without groups is given guessed
    ones, and the other compounds are described as well as they would be without it.
    """
    if not any("water" in compound.families or is_water(compound) for compound in compounds):
        choice = _first_that_covers(compounds)
        if choice:
            return choice

    table = group_table(ANCHORED_MODEL)
    lacking = [compound for compound in compounds if not table.groups_of(compound)]
    described = [with_guessed_groups(c) if c in lacking else c for c in compounds]
    notices = [about.GROUPS_GUESSED(name=compound.name) for compound in lacking]
    model: ActivityModel
    if any(map(is_water, described)):
        model = AnchoredInWater(described)
        notices.append(_anchor_notice(described))
    else:
        model = Unifac(table, described)
    return ModelChoice(ANCHORED_MODEL, model, tuple(notices), guessed=frozenset(c.key for c in lacking))


def _first_that_covers(compounds: Sequence[Compound]) -> ModelChoice | None:
    """Of the three UNIFAC models, for a mixture without water."""
    if any("glycol" in compound.families for compound in compounds):
        ranking, merit = ("unifac-dortmund", "unifac-dortmund-2", "unifac"), about.MOST_ACCURATE_WITH_GLYCOLS
    else:
        ranking, merit = ("unifac-dortmund-2", "unifac-dortmund", "unifac"), about.MOST_ACCURATE
    gap_of_best = group_table(ranking[0]).gap(compounds)
    for model in ranking:
        table, name = group_table(model), MODEL_NAMES[model]
        if not table.gap(compounds):
            notice = about.NEXT_BEST(model=name, gap=gap_of_best) if gap_of_best else merit(model=name)
            return ModelChoice(model, Unifac(table, compounds), (notice,))
    return None


def _anchor_notice(compounds: Sequence[Compound]) -> Notice:
    name, published = MODEL_NAMES[ANCHORED_MODEL], water_table().published
    estimated = [c.name for c in compounds if not is_water(c) and c.cas not in published]
    if not estimated:
        return about.ANCHORED(model=name)
    names = all_of(estimated) if len(estimated) <= _MOST_NAMED else about.SOME_COMPOUNDS(count=len(estimated))
    return about.ANCHORED_IN_PART(model=name, names=names)


def _fitted_model(compounds: Sequence[Compound], own: Sequence[Pair]) -> ModelChoice | None:
    """The most recently fitted model that has a sound fit for every pair."""
    needed = {frozenset((a.key, b.key)) for a, b in combinations(compounds, 2)}
    sound = [pair for pair in own if pair.origin == "fitted" and not pair.cautions and pair.keys in needed]
    for latest in reversed(sound):
        if needed == {pair.keys for pair in sound if pair.model == latest.model}:
            choice = _pair_model(latest.theory, compounds, sound, use_published=False)
            return replace(choice, notices=(about.FITTED_CHOSEN(model=choice.label), *choice.notices))
    return None


def _pair_model(
    theory: PairTheory, compounds: Sequence[Compound], own: Sequence[Pair], use_published: bool
) -> ModelChoice:
    pairs = pairs_for(theory, compounds, own, use_published)
    model = model_from_pairs(theory.id, compounds, pairs)
    return ModelChoice(theory.id, model, tuple(pair_notices(theory, compounds, pairs)), pairs)
