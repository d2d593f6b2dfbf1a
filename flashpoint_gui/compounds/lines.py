"""What a line of a recipe or a data sheet is, from its name and its numbers together."""

from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.messages import one_of
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.compounds.by_name import by_name, is_thin_silicone, without_strength
from flashpoint_gui.compounds.by_number import by_number, ec_number
from flashpoint_gui.compounds.contradictions import contradicts, tells_grade, with_both
from flashpoint_gui.compounds.names import cas_number, check_digit_holds, tidy
from flashpoint_gui.compounds.naming.foreign import in_english
from flashpoint_gui.compounds.naming.kinds import may_hold_solvent
from flashpoint_gui.compounds.naming.labels import parts_of_solution, read_label
from flashpoint_gui.compounds.recognition import Recognition, recognised, unrecognised
from flashpoint_gui.compounds.search import Catalogue, UnclearNameError
from flashpoint_gui.compounds.solutions import with_its_solvent
from flashpoint_gui.notices import about_names

_MOST_MEANINGS = 12


def resolve_line(catalogue: Catalogue, name: str, cas: str = "") -> Recognition:
    """For a typed recipe or a lab table. What may be a typo, or is ambiguous, raises ``InputError``."""
    name, cas = tidy(name), tidy(cas)
    if not cas:
        return _as_typed(catalogue, name, by_name(catalogue, name) or recognised(catalogue.resolve(name)))
    numbered = by_number(catalogue, cas)
    if numbered is None or (catalogue.knows(name) and not (numbered.grades or numbered.tier == "structure")):
        return _as_typed(catalogue, name, recognised(catalogue.resolve(name, cas)))
    substance = _by_name_or_none(catalogue, name)
    if substance and contradicts(substance, numbered):
        raise InputError(
            f"'{name}' is {substance.compound.name}, but CAS {cas} is {numbered.compound.name}. "
            "Correct one of them."
        )
    if substance and read_label(name).strength is not None:
        return _as_typed(catalogue, name, by_name(catalogue, name) or numbered)
    return _as_typed(catalogue, name, _narrowed(numbered, substance))


def _as_typed(catalogue: Catalogue, name: str, found: Recognition) -> Recognition:
    sold = _as_sold(catalogue, name, found)
    if sold.tier == "unknown":
        raise InputError(
            f"'{name}' may flash lower than plain {found.compound.name}. "
            "List its parts, or enter it from its data sheet."
        )
    return sold


def knows(catalogue: Catalogue, text: str) -> bool:
    """Whether ``text`` names a material, even if it does so ambiguously."""
    try:
        return by_name(catalogue, tidy(text)) is not None
    except UnclearNameError:
        return True


def recognise(catalogue: Catalogue, name: str, cas: str = "", ec: str = "") -> Recognition:
    """For a line of a data sheet. What is not known stays in the mixture as unknown."""
    name, cas = tidy(name), cas_number(cas)
    if chosen := catalogue.chosen(name, cas, ec):
        notice = about_names.REMEMBERED(written=name or cas or ec, name=chosen.name)
        return Recognition(chosen, "user", notices=(notice,))
    if own := catalogue.own(name):
        return recognised(own)
    if cas and not check_digit_holds(cas) and not catalogue.own(cas):
        found = recognise(catalogue, name, "", ec)
        return _noted(found, about_names.NUMBER_MISTYPED(cas=cas, written=name))

    by_cas, by_ec = by_number(catalogue, cas), by_number(catalogue, ec)
    numbered = by_cas or by_ec
    if numbered is None:
        return _by_name_alone(catalogue, name, cas or ec)

    named = _by_name_or_none(catalogue, name)
    if by_cas and by_ec and by_cas.tier != "user":
        name_confirms_cas = named is not None and named.compound.key == by_cas.compound.key
        if tells_grade(by_ec, by_cas, ec_number(ec)):
            numbered = by_ec
        elif contradicts(by_ec, by_cas) and not name_confirms_cas:
            numbered = with_both(by_cas, cas, by_ec, f"EC {ec_number(ec)}")
            named = named if named and contradicts(named, numbered) else None
    if named and contradicts(named, numbered):
        return with_both(numbered, cas or ec, named, name)
    return _as_sold(catalogue, name, _narrowed(numbered, named))


def _as_sold(catalogue: Catalogue, name: str, found: Recognition) -> Recognition:
    """A substance is found, but the name may say that it comes in a more flammable form."""
    if found.tier == "user" or found.compound.parts:
        return found
    if is_thin_silicone(name, found.compound):
        return unrecognised(name)
    return with_its_solvent(catalogue, name, found) or found


def _by_name_alone(catalogue: Catalogue, name: str, number: str) -> Recognition:
    unknown = unrecognised(name or number, cas_number(number))
    try:
        found = by_name(catalogue, name)
    except UnclearNameError as error:
        return _any_meaning(name, error) or _as_solution(catalogue, name) or unknown
    if found:
        return _as_sold(catalogue, name, found)
    if solution := _as_solution(catalogue, name):
        return solution
    if may_hold_solvent(in_english(name)):
        return _noted(unknown, about_names.HOLDS_SOLVENT(written=name))
    return unknown


def _as_solution(catalogue: Catalogue, name: str) -> Recognition | None:
    parts = parts_of_solution(name)
    if not parts:
        return None
    solute = _by_name_or_none(catalogue, parts[0]) or unrecognised(parts[0])
    return with_its_solvent(catalogue, name, solute)


def _any_meaning(name: str, error: UnclearNameError) -> Recognition | None:
    # In "acrylic resin (xylene)" the likely reading must not be the one that cannot burn.
    choices = tuple(sorted(error.choices, key=lambda choice: not choice.is_volatile))
    if not 0 < len(choices) <= _MOST_MEANINGS:
        return None
    if len(choices) == 1:
        return _noted(recognised(choices[0]), about_names.READ_AS(written=name, name=choices[0].name))
    notice = about_names.SEVERAL_MEANINGS(written=name, names=one_of(each.name for each in choices))
    return recognised(choices[0])._replace(grades=choices, notices=(notice,))


def _by_name_or_none(catalogue: Catalogue, name: str) -> Recognition | None:
    """Look the name up. Return None if it is ambiguous, which does no harm beside a number."""
    try:
        return without_strength(catalogue, name)
    except UnclearNameError:
        return None


def _narrowed(numbered: Recognition, named: Recognition | None) -> Recognition:
    """Where a number covers many grades, the name may say which."""
    if numbered.grades and named and not named.grades and named.compound.is_cut:
        is_generic = named.compound.cas in {grade.cas for grade in numbered.grades if grade.cas}
        if not is_generic:
            return named
    return numbered


def _noted(found: Recognition, notice: Notice) -> Recognition:
    return found._replace(notices=(*found.notices, notice))
