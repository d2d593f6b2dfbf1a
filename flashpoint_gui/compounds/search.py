"""Finding a compound: forgiving while the user types and picks, strict when nobody is there to pick."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import chain, islice

from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.messages import listed
from flashpoint_gui.compounds.ambiguity import (
    AMBIGUOUS_NAMES,
    EVERYDAY_NAMES,
    TRADE_MIXTURES,
    formula_is_enough,
    is_trade_mixture,
)
from flashpoint_gui.compounds.choices import Choice, chosen_for, remembered
from flashpoint_gui.compounds.compound import Compound
from flashpoint_gui.compounds.cuts import load_cuts
from flashpoint_gui.compounds.library import Entry, load_library
from flashpoint_gui.compounds.name_index import Match, NameIndex
from flashpoint_gui.compounds.names import (
    cas_number,
    check_digit_holds,
    fold,
    hill_formula,
    is_straight_chain,
    spellings,
    tidy,
    without_locants,
)
from flashpoint_gui.compounds.user_compounds import load_user_compounds

__all__ = ["Catalogue", "Match", "UnclearNameError", "load_catalogue"]

_LONGEST_NAME = 300
_CHOICES_SHOWN = 8
_SAME_FLASH_POINT = 3.0  # K
_LONGEST_ABBREVIATION = 5
_ADD_YOUR_OWN = "add it from its safety data sheet under Tools > My compounds"


class UnclearNameError(InputError):
    """The name is a real one, but not of a single substance."""

    def __init__(self, message: str, choices: Sequence[Compound] = ()) -> None:
        super().__init__(message)
        self.choices = tuple(dict.fromkeys(choices))
        self.formulas = {compound.formula for compound in choices}


class _TradeMixtureError(UnclearNameError):
    pass


class Catalogue:
    """The library, the typical cuts and the user's compounds, under all their names."""

    def __init__(
        self, library: Sequence[Entry], cuts: Sequence[Entry] = (), user: Sequence[Compound] = ()
    ) -> None:
        self.messages: tuple[str, ...] = ()  # why the user's compounds are missing, if they are
        self.own_compounds = tuple(user)
        self._user = NameIndex([Entry(compound) for compound in user])
        self._choices: Sequence[Choice] = ()
        self._cuts = NameIndex(cuts)
        barred = TRADE_MIXTURES | {fold(name) for cut in cuts for name in (cut.compound.name, *cut.synonyms)}
        # Short names first: they are the simple compounds, and the least is left to type.
        ranked = sorted(library, key=lambda entry: sum(map(str.isalpha, entry.compound.name)))
        self._common = NameIndex([entry for entry in ranked if entry.common], barred)
        self._rare = NameIndex([entry for entry in ranked if not entry.common], barred)

    def with_user_compounds(self, user: Sequence[Compound], choices: Sequence[Choice] = ()) -> "Catalogue":
        """A catalogue that shares this one's index of the library, and so costs next to nothing."""
        other = object.__new__(Catalogue)
        vars(other).update(vars(self), _user=NameIndex([Entry(compound) for compound in user]))
        other.own_compounds, other._choices = tuple(user), choices
        return other

    def search(self, query: str, limit: int = 12) -> list[Match]:
        """The best matches for what has been typed so far, each compound once."""
        if not fold(query) or len(query) > _LONGEST_NAME:
            return []
        return list(islice(_once_each(self._ranked(query, limit)), max(limit, 0)))

    def resolve(self, name: str, cas: str = "") -> Compound:
        """The one compound that is meant. Never a guess: any doubt raises InputError with the choices."""
        name, cas = tidy(name), tidy(cas)
        if cas:
            return self._resolve_both(name, cas)
        if not name:
            raise InputError("A compound's name or CAS number is missing.")
        compound = self.find(name)
        if compound is None:
            raise InputError(self._not_found(name))
        return compound

    def own(self, name: str) -> Compound | None:
        """The user's own compound of this name or CAS number."""
        matches = self._user.exact(fold(cas_number(name) or name))
        return _most_literal(name, matches)[0].compound if matches else None

    def chosen(self, name: str, cas: str, ec: str) -> Compound | None:
        """What the user has said that such a line of a data sheet is."""
        return chosen_for(self._choices, name, cas, ec)

    def is_common(self, compound: Compound) -> bool:
        return bool(self._common.exact(fold(compound.cas)))

    def sounding_like(self, name: str) -> Compound | None:
        """The compound whose name differs from ``name`` only as the languages' spellings do."""
        indexes = (self._cuts, self._common, self._rare)
        matches = [
            match for key in spellings(name) for index in indexes for match in index.sounding_like(key)
        ]
        if len(list(_once_each(matches))) != 1:
            return None
        return self.find(matches[0].matched)

    def knows(self, text: str) -> bool:
        """Whether ``text`` names a compound, a set of isomers or a trade mixture."""
        try:
            return self.find(tidy(text)) is not None
        except UnclearNameError:
            return True

    def hint(self, query: str) -> str:
        """A sentence to show beside the matches if ``query`` is ambiguous or a trade mixture, else ""."""
        try:
            self.find(tidy(query))
        except UnclearNameError as error:
            return str(error)
        return ""

    def _ranked(self, query: str, limit: int) -> Iterator[Match]:
        """Lazily, so that the slow kinds of match are tried only while there is room for them."""
        cas = cas_number(query)
        keys = [fold(cas)] if cas else spellings(query)
        key = keys[0]
        # Not even as a near miss may "hexanes" offer hexane.
        library = () if is_trade_mixture(query) else (self._common, self._rare)
        favoured, rare = (self._user, self._cuts, *library[:1]), library[1:]
        every = favoured + rare

        exact = [match for index in every for spelling in keys for match in index.exact(spelling)]
        yield from sorted(exact, key=lambda match: (match.compound.origin != "user", not _is_own_name(match)))
        formula = hill_formula(query)
        yield from (match for index in library for match in index.with_formula(formula))
        if not exact or key not in EVERYDAY_NAMES:
            yield from (match for index in favoured for match in index.isomers(key, branched=True))
        if key in AMBIGUOUS_NAMES:
            yield from (match for index in rare for match in index.isomers(key, branched=True))

        begun = [match for index in favoured for spelling in keys for match in index.starting(spelling)]
        inside = (
            [m for index in favoured for m in index.containing(key) if _is_own_name(m)]
            if len(key) > 2
            else []
        )
        begun += [match for match in inside if without_locants(match.matched).startswith(key)]
        yield from sorted(begun, key=_likelihood)
        yield from inside
        for index in rare:
            yield from index.isomers(key, branched=True)
            begun = list(islice(chain.from_iterable(map(index.starting, keys)), 40 * limit))
            yield from sorted(begun, key=_likelihood)
        if len(key) > 2:
            yield from (match for index in every for match in index.containing(key))

        # A CAS number or formula with one digit changed is another substance, not a near miss.
        if query.isupper() and len(key) <= _LONGEST_ABBREVIATION:
            return
        if len(key) < 4 or formula or not any(map(str.isalpha, key)):
            return
        edits = 1 if len(key) < 6 else 2 if len(key) < 13 else 3
        near = [(d, match) for index in favoured for d, match in index.near(key, edits, 4 * limit)]
        near += [(d + 1, match) for index in rare for d, match in index.near(key, edits, 4 * limit)]
        if len(key) > 4:
            near += [(2, match) for index in favoured for _, match in index.near(key, 1, 4 * limit, True)]
        yield from (match for _, match in sorted(near, key=lambda pair: (pair[0], _likelihood(pair[1]))))

    def find(self, name: str) -> Compound | None:
        """None if the name is not known. Raises ``UnclearNameError`` if it is not that of one substance."""
        if len(name) > _LONGEST_NAME:
            return None
        cas = cas_number(name)
        keys = [fold(name), fold(cas)] if cas else spellings(name)
        for index in (self._user, self._cuts):
            if matches := _first_found(keys, index):
                return _only(name, matches)
        if is_trade_mixture(name):
            offers = [match.compound.name for match in self.search(name, 3)]
            raise _TradeMixtureError(
                f"'{name}' is a mixture, not one compound. List its ingredients, or {_ADD_YOUR_OWN}."
                + (f" Entries with a similar name: {listed(offers)}." if offers else "")
            )
        return self._in_library(name, keys)

    def _in_library(self, name: str, keys: list[str]) -> Compound | None:
        key = keys[0]
        matches = _first_found(keys, self._common, self._rare)
        formula = hill_formula(name)
        # C2H5OH may be a synonym, as it shows the structure. C2H6O does not.
        if formula and (not matches or key == fold(formula)):
            return self._by_formula(name, formula)
        if not matches and key in EVERYDAY_NAMES:
            matches = list(_once_each(self._common.isomers(key)))
        if len(matches) > 1:
            matches = _most_literal(name, matches)
        usual = key in EVERYDAY_NAMES or is_straight_chain(name)
        settled = len(matches) == 1 and (usual or _is_own_name(matches[0]))
        if key in AMBIGUOUS_NAMES or not (settled or self._has_no_isomers(key, matches)):
            choices = self._common.isomers(key, branched=True) + self._rare.isomers(key, branched=True)
            if formulas := {match.compound.formula for match in matches}:
                choices = [match for match in choices if match.compound.formula in formulas]
            if choices or matches:
                raise _ambiguous(name, matches + choices)
        return _only(name, matches) if matches else None

    def _has_no_isomers(self, key: str, matches: list[Match]) -> bool:
        return len(matches) == 1 and not any(
            other.compound is not matches[0].compound
            and other.compound.formula == matches[0].compound.formula
            for other in self._common.isomers(key) + self._rare.isomers(key)
        )

    def _by_formula(self, name: str, formula: str) -> Compound | None:
        matches = self._common.with_formula(formula) + self._rare.with_formula(formula)
        if not matches:
            return None
        if len(matches) == 1 and formula_is_enough(matches[0].compound):
            return matches[0].compound
        raise UnclearNameError(
            f"The formula '{name}' fits more than one substance. "
            f"Give a name or CAS number: {_choices(matches)}.",
            [match.compound for match in matches],
        )

    def _resolve_both(self, name: str, cas: str) -> Compound:
        number = cas_number(cas)
        if not number:
            raise InputError(f"'{cas}' is not a CAS number, which looks like 64-17-5.")
        numbered = self.find(number)
        try:
            named = self.find(name)
        except _TradeMixtureError:
            if numbered and numbered.origin == "library":
                raise InputError(
                    f"'{name}' is a mixture, but CAS {number} is pure {numbered.name}. "
                    f"Name the pure compound, or {_ADD_YOUR_OWN}."
                ) from None
            named = None
        except UnclearNameError as error:
            if numbered and numbered.origin == "library" and numbered.formula not in error.formulas:
                raise InputError(
                    f"CAS {number} is {numbered.name}, which is no kind of '{name}'. Correct one of them."
                ) from None
            named = None
        if named and named.origin == "user" and not named.cas and self._may_stand_for(name, numbered):
            return named
        if numbered is None:
            known = f" '{name}' alone is {_labelled(named)}." if named else ""
            raise InputError(self._not_found(number, name) + known)
        # "Xylene" beside the number of p-xylene is loose, but not another substance.
        loose = named and named.origin == "typical" and named.formula and named.formula == numbered.formula
        if loose and named and named.flash_point and numbered.flash_point:
            loose = numbered.flash_point.value < named.flash_point.value + _SAME_FLASH_POINT
        if named and named.key != numbered.key and not loose:
            raise InputError(
                f"'{name}' is {_labelled(named)}, but CAS {number} is {numbered.name}. Correct one of them."
            )
        return numbered

    def _may_stand_for(self, name: str, numbered: Compound | None) -> bool:
        """Whether the user's compound ``name``, which has no CAS number, agrees with the one given."""
        matches = _first_found(spellings(name), self._cuts, self._common, self._rare)
        if numbered is None or (numbered.origin == "typical" and not matches):
            return True
        return any(match.compound is numbered for match in matches)

    def _not_found(self, text: str, beside: str = "") -> str:
        if number := cas_number(text):
            subject = f"CAS {number}" + (f" ('{beside}')" if beside else "")
            if not check_digit_holds(number):
                return f"{subject} is mistyped: its check digit does not fit."
            return f"{subject} is not in the library. You can {_ADD_YOUR_OWN}."
        shown = text if len(text) <= 80 else f"{text[:80]}…"
        # An abbreviation with one letter changed is another substance, and not a near miss.
        is_abbreviation = text.isupper() and len(text) <= _LONGEST_ABBREVIATION
        near = [] if is_abbreviation else [match.compound.name for match in self.search(text, 4)]
        advice = f"Did you mean {listed(near, 'or')}?" if near else f"Try its CAS number, or {_ADD_YOUR_OWN}."
        return " ".join((f"No compound is called '{shown}'.", advice, *self.messages))


def load_catalogue() -> Catalogue:
    """The shipped entries, indexed once, and the user's compounds as they are on disk now."""
    try:
        return _shipped().with_user_compounds(load_user_compounds(), remembered())
    except InputError as error:  # an unreadable file of the user's must not lock them out of the library
        catalogue = _shipped().with_user_compounds(())
        catalogue.messages = (f"Your own compounds are not available. {error}",)
        return catalogue


@cache
def _shipped() -> Catalogue:
    return Catalogue(load_library().entries, load_cuts())


def _once_each(matches: Iterable[Match]) -> Iterator[Match]:
    seen: set[int] = set()
    for match in matches:
        if id(match.compound) not in seen:
            seen.add(id(match.compound))
            yield match


def _is_own_name(match: Match) -> bool:
    return match.matched in (match.compound.name, match.compound.cas)


def _likelihood(match: Match) -> tuple[bool, bool, int]:
    return match.compound.origin != "user", not _is_own_name(match), len(match.matched)


def _first_found(keys: list[str], *indexes: NameIndex) -> list[Match]:
    for key in keys:
        if matches := [match for index in indexes for match in index.exact(key)]:
            return list(_once_each(matches))
    return []


def _most_literal(name: str, matches: list[Match]) -> list[Match]:
    """Where keys collide, spacing tells names apart, and a compound's own name beats another's synonym."""
    matches = [match for match in matches if match.matched.casefold() == name.casefold()] or matches
    return [match for match in matches if _is_own_name(match)] or matches


def _only(name: str, matches: list[Match]) -> Compound:
    matches = _most_literal(name, matches)
    if len(matches) > 1:
        raise _ambiguous(name, matches)
    return matches[0].compound


def _ambiguous(name: str, matches: list[Match]) -> UnclearNameError:
    return UnclearNameError(
        f"'{name}' can mean more than one compound. Say which: {_choices(matches)}.",
        [match.compound for match in matches],
    )


def _choices(matches: list[Match]) -> str:
    labels = [_labelled(match.compound) for match in _once_each(matches)]
    if len(labels) == 1:
        return f"the library has {labels[0]}"
    if len(labels) > _CHOICES_SHOWN + 1:
        labels[_CHOICES_SHOWN:] = [f"one of {len(labels) - _CHOICES_SHOWN} more"]
    return listed(labels, "or")


def _labelled(compound: Compound) -> str:
    return f"{compound.name} ({compound.cas})" if compound.cas else compound.name
