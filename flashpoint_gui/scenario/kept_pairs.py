"""Pairs that the user keeps for later mixtures."""

from flashpoint_gui.base.user_store import UserStore
from flashpoint_gui.liquid.pairs import Pair, with_pair

# Version 2 adds cautions as messages, and needs no migration step.
STORE: UserStore[tuple[Pair, ...]] = UserStore("pairs", 2, tuple[Pair, ...], ())


def keep_pair(pair: Pair) -> None:
    STORE.update(lambda pairs: with_pair(pairs, pair))


def forget_pair(pair: Pair) -> None:
    STORE.update(
        lambda pairs: tuple(kept for kept in pairs if (kept.model, kept.keys) != (pair.model, pair.keys))
    )
