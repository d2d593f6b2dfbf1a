"""The user's own compounds, kept between runs and passed between colleagues."""

from collections.abc import Iterable
from itertools import count
from pathlib import Path

import numpy as np
from msgspec import Struct
from msgspec.structs import asdict, replace

from flashpoint_gui.base.documents import decode_document, encode_document
from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.messages import Message, listed
from flashpoint_gui.base.storage import read_limited, write_atomically
from flashpoint_gui.base.user_store import UserStore
from flashpoint_gui.compounds.compound import Compound, Value
from flashpoint_gui.compounds.custom import LONGEST_NAME
from flashpoint_gui.compounds.cuts import load_cuts
from flashpoint_gui.compounds.library import load_library
from flashpoint_gui.compounds.name_index import NameIndex
from flashpoint_gui.compounds.names import fold, tidy
from flashpoint_gui.compounds.recipes import Recipe
from flashpoint_gui.compounds.vapour_pressure import VapourPressure

_KIND = "compounds"
_VERSION = 3  # 2 adds premixes, and 3 adds cautions as messages and stand-ins; neither needs a migration step
_IMPORT_LIMIT_MB = 20


class UserCompound(Struct, frozen=True, forbid_unknown_fields=True):
    """The compound is stored too, so that a new release's estimates do not change old results."""

    compound: Compound
    recipe: Recipe

    def __post_init__(self) -> None:
        flash_point = self.compound.flash_point and self.compound.flash_point.value
        if self.compound.name != tidy(self.recipe.name):
            raise InputError(f"{self.compound.name!r} is called {self.recipe.name!r} in its recipe.")
        if self.compound.origin != "user" or flash_point != getattr(self.recipe, "flash_point", None):
            raise _disagreement(self.compound)
        if self.compound.parts != getattr(self.recipe, "parts", ()):
            raise _disagreement(self.compound)

    @classmethod
    def of(cls, recipe: Recipe) -> "UserCompound":
        return cls(recipe.build(), recipe)


class ImportReport(Struct, frozen=True):
    added: tuple[str, ...] = ()
    renamed: tuple[tuple[str, str], ...] = ()  # (name in the file, name given), for those not in ``added``
    already_present: tuple[str, ...] = ()
    overriding: tuple[str, ...] = ()  # those of ``added`` that are named like a built-in compound

    @property
    def text(self) -> str:
        """What happened, in sentences."""
        total = len(self.added) + len(self.renamed)
        sentences = [f"Imported {total} compound{'' if total == 1 else 's'}."]
        sentences += [
            f"You already have a different '{old}', so the imported one is called '{new}'."
            for old, new in self.renamed
        ]
        if self.already_present:
            sentences.append(f"Already present: {listed(self.already_present)}.")
        if self.overriding:
            sentences.append(
                f"Now used in place of a built-in compound of that name: {listed(self.overriding)}."
            )
        return " ".join(sentences)


Entries = tuple[UserCompound, ...]
STORE: UserStore[Entries] = UserStore(_KIND, _VERSION, tuple[UserCompound, ...], ())


def load_user_entries() -> Entries:
    return STORE.load()


def load_user_compounds() -> tuple[Compound, ...]:
    return tuple(entry.compound for entry in load_user_entries())


def save_user_compound(entry: UserCompound, replacing: str | None = None) -> None:
    """Add ``entry``, or put it in place of the one called ``replacing``."""

    def change(entries: Entries) -> Entries:
        others = [other for other in entries if replacing is None or _key(other) != fold(replacing)]
        for other in others:
            if _key(other) == _key(entry):
                raise InputError(
                    f"You already have a compound called '{other.compound.name}'. Choose another name."
                )
        return _by_name([*others, entry])

    STORE.update(change)


def delete_user_compound(name: str) -> None:
    """One that is gone already, perhaps by another window's doing, is no error."""
    STORE.update(lambda entries: tuple(entry for entry in entries if _key(entry) != fold(name)))


def export_user_compounds(path: Path) -> None:
    entries = load_user_entries()
    if not entries:
        raise InputError("You have no compounds of your own to export.")
    write_atomically(path, encode_document(_KIND, _VERSION, entries))


def import_user_compounds(path: Path) -> ImportReport:
    """Add a file's compounds, all or none. No compound that is there already is changed."""
    data = read_limited(path, _IMPORT_LIMIT_MB)
    incoming = decode_document(data, path.name, _KIND, _VERSION, tuple[UserCompound, ...])
    for entry in incoming:
        try:
            _verify(entry)
        except InputError as error:
            raise InputError(
                f"Nothing was imported from {path.name}. {entry.compound.name}: {error}"
            ) from error
    added: list[str] = []
    renamed: list[tuple[str, str]] = []
    present: list[str] = []

    def change(entries: Entries) -> Entries:
        held = {_key(entry): entry for entry in entries}
        new = []
        for entry in incoming:
            name = entry.compound.name
            placed = _placed(entry, held)
            if placed is None:
                present.append(name)
                continue
            if placed is entry:
                added.append(name)
            else:
                renamed.append((name, placed.compound.name))
            held[_key(placed)] = placed
            new.append(placed)
        return _by_name([*entries, *new])

    STORE.update(change)
    built_in = NameIndex(load_cuts() + load_library().entries)
    overriding = [name for name in added if built_in.exact(fold(name))]
    return ImportReport(tuple(added), tuple(renamed), tuple(present), tuple(overriding))


def _placed(entry: UserCompound, held: dict[str, UserCompound]) -> UserCompound | None:
    """``entry`` under the first name that is free, or None if it is there from an earlier import."""
    name, numbers = entry.compound.name, count(1)
    while other := held.get(fold(name)):
        if replace(other.recipe, name="") == replace(entry.recipe, name=""):
            return None
        suffix = " (imported)" if (number := next(numbers)) == 1 else f" (imported {number})"
        name = entry.compound.name[: LONGEST_NAME - len(suffix)].rstrip() + suffix
    if name == entry.compound.name:
        return entry
    cautions = tuple(_renamed(caution, entry.compound.name, name) for caution in entry.compound.cautions)
    return UserCompound(
        replace(entry.compound, name=name, cautions=cautions), replace(entry.recipe, name=name)
    )


def _renamed(caution: str | Message, old: str, new: str) -> str | Message:
    if isinstance(caution, str):  # of an older file
        return caution.replace(old, new, 1)
    values = tuple((field, new if field == "name" else value) for field, value in caution.values)
    return replace(caution, values=values)


def _verify(entry: UserCompound) -> None:
    """A file that was edited in one place only must not show one figure and calculate with another."""
    stored, rebuilt = asdict(entry.compound), asdict(entry.recipe.build())
    for field, ours in rebuilt.items():
        theirs = stored[field]
        if field in ("role", "cas", "families"):
            same = ours == theirs
        elif not any(getattr(value, "kind", None) == "user" for value in (ours, theirs)):
            continue
        elif isinstance(ours, Value) and isinstance(theirs, Value):
            same = ours.value == theirs.value
        else:
            same = isinstance(ours, VapourPressure) and theirs is not None and _same_curve(ours, theirs)
        if not same:
            raise _disagreement(entry.compound)
    if entry.compound.vapour_pressure and not entry.compound.vapour_pressure.rises():
        raise InputError("Its vapour pressure does not rise with temperature.")


def _same_curve(one: VapourPressure, other: VapourPressure) -> bool:
    return one.form == other.form and np.allclose(one.coefficients, other.coefficients, rtol=1e-9)


def _disagreement(compound: Compound) -> InputError:
    return InputError(f"The figures stored for {compound.name} differ from those that were entered.")


def _key(entry: UserCompound) -> str:
    return fold(entry.compound.name)


def _by_name(entries: Iterable[UserCompound]) -> Entries:
    return tuple(sorted(entries, key=lambda entry: entry.compound.name.casefold()))
