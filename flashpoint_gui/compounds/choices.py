"""What the user has said that a line of a data sheet is."""

from collections.abc import Sequence

from msgspec import Struct

from flashpoint_gui.base.user_store import UserStore
from flashpoint_gui.compounds.compound import Compound
from flashpoint_gui.compounds.cuts import grades_of
from flashpoint_gui.compounds.names import fold


class Choice(Struct, frozen=True, forbid_unknown_fields=True):
    name: str
    cas: str
    ec: str
    compound: Compound


# Version 2 adds what version 3 of the compounds does, and needs no migration step.
STORE: UserStore[tuple[Choice, ...]] = UserStore("ingredients", 2, tuple[Choice, ...], ())


def remembered() -> tuple[Choice, ...]:
    return STORE.load()


def chosen_for(choices: Sequence[Choice], name: str, cas: str, ec: str) -> Compound | None:
    """The latest choice for a line with this name and these numbers.

    The CAS number alone is enough, unless it is that of a trade material, which may be of another grade here.
    """
    for choice in reversed(choices):
        if (fold(choice.name), choice.cas, choice.ec) == (fold(name), cas, ec):
            return choice.compound
    for choice in reversed(choices):
        if cas and choice.cas == cas and not grades_of(cas):
            return choice.compound
    return None


def remember(name: str, cas: str, ec: str, compound: Compound) -> None:
    STORE.update(lambda choices: (*_without(choices, name, cas, ec), Choice(name, cas, ec, compound)))


def forget(name: str, cas: str = "", ec: str = "") -> None:
    STORE.update(lambda choices: _without(choices, name, cas, ec))


def _without(choices: tuple[Choice, ...], name: str, cas: str, ec: str) -> tuple[Choice, ...]:
    return tuple(each for each in choices if (fold(each.name), each.cas, each.ec) != (fold(name), cas, ec))
