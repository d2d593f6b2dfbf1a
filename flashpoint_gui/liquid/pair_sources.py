"""Where a mixture's pairs come from: the user, else ChemSep, else a match to UNIFAC."""

from collections.abc import Iterator, Sequence
from itertools import combinations

from flashpoint_gui.base.messages import all_of
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.compounds.compound import Compound
from flashpoint_gui.liquid.derived_pairs import derived_pair
from flashpoint_gui.liquid.pairs import Pair, published_pairs
from flashpoint_gui.liquid.theory import PairTheory
from flashpoint_gui.liquid.unifac import size_from_groups
from flashpoint_gui.notices import about_models as about
from flashpoint_gui.notices.terms import PAIR

_MOST_NAMED = 3  # pairs in one notice
_ORIGIN_NOTICES = {
    "published": about.PAIRS_PUBLISHED,
    "user": about.PAIRS_TYPED,
    "fitted": about.PAIRS_FITTED,
    "unifac": about.PAIRS_DERIVED,
}


def pairs_for(
    theory: PairTheory, compounds: Sequence[Compound], own: Sequence[Pair], use_published: bool
) -> tuple[Pair, ...]:
    """One pair for every two compounds, in their order."""
    couples = {frozenset((a.key, b.key)): (a, b) for a, b in combinations(compounds, 2)}
    chosen = {pair.keys: pair for pair in own if pair.model == theory.id and pair.keys in couples}
    if use_published:
        # ChemSep's pairs come with other r and q than the user's, and a compound can have only one set.
        reserved = frozenset().union(*chosen) if "sizes" in theory.constants else frozenset()
        for keys in couples:
            published = published_pairs().get((theory.id, keys))
            if published and keys not in chosen and not keys & reserved:
                chosen[keys] = published

    sizes: dict[str, tuple[float, float]] = {}
    for keys in couples:
        if keys in chosen:
            sizes |= chosen[keys].stated_sizes
    pairs = []
    for keys, (a, b) in couples.items():
        pair = chosen.get(keys) or derived_pair(theory.id, a, b, sizes.get(a.key), sizes.get(b.key))
        pairs.append(pair.starting_with(a.key))
    return tuple(pairs)


def pair_notices(
    theory: PairTheory, compounds: Sequence[Compound], pairs: Sequence[Pair]
) -> Iterator[Notice]:
    names = {compound.key: compound.name for compound in compounds}
    for origin, notice in _ORIGIN_NOTICES.items():
        labels = [
            PAIR(first=names[pair.first], second=names[pair.second])
            for pair in pairs
            if pair.origin == origin
        ]
        if len(labels) > _MOST_NAMED:
            yield notice(model=theory.name, pairs=about.SOME_PAIRS(count=len(labels), total=len(pairs)))
        elif labels:
            yield notice(model=theory.name, pairs=all_of(labels))
    for pair in pairs:
        for caution in pair.cautions:
            yield about.PAIR_CAUTION(caution=caution)
    if "sizes" in theory.constants:
        yield from _conflicting_sizes(compounds, pairs)


def _conflicting_sizes(compounds: Sequence[Compound], pairs: Sequence[Pair]) -> Iterator[Notice]:
    for compound in compounds:
        holding = [pair for pair in pairs if compound.key in pair.keys]
        stated = [pair.stated_sizes[compound.key] for pair in holding if pair.sizes]
        expected = set(stated)
        if len(stated) < len(holding) and compound.unifac_groups:
            expected.add(size_from_groups(compound))
        if len({(round(r, 3), round(q, 3)) for r, q in expected}) > 1:
            r, q = stated[-1]
            yield about.SIZES_DIFFER(name=compound.name, r=r, q=q)
