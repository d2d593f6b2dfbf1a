"""What a name alone stands for, through the tiers: the library, the structures, and the kinds."""

import re

from flashpoint_gui.base.messages import listed
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.compounds import cuts, structures
from flashpoint_gui.compounds.blends import blend_of
from flashpoint_gui.compounds.by_number import by_number
from flashpoint_gui.compounds.compound import ETHANOL_CAS, Compound
from flashpoint_gui.compounds.names import fold
from flashpoint_gui.compounds.naming.foreign import english_spellings, in_english
from flashpoint_gui.compounds.naming.kinds import SOLVENT_KINDS, kind_of
from flashpoint_gui.compounds.naming.labels import (
    Label,
    alternatives,
    parts_of_solution,
    read_label,
    viscosity,
)
from flashpoint_gui.compounds.naming.petroleum import carbon_range, isoalkane_number, stream_number
from flashpoint_gui.compounds.naming.vocabulary import ambiguous_names, everyday_names
from flashpoint_gui.compounds.recognition import Recognition, recognised, unknown_ingredient
from flashpoint_gui.compounds.search import Catalogue, UnclearNameError
from flashpoint_gui.notices import about_names

_LONGEST_NAME = 600
_PIECES = re.compile(r"[()/+;]|, | with | and | mit ")
_MADE_FROM = re.compile(
    r"(polymer|products?|esters?|ethers?|oligomer\w*) with|homopolymer|copolymer|oxylated"
)
SOLVENT_FLASH_POINT = 373.15  # K; a liquid that flashes above this hides no danger
_SILICONE_OIL = 10.0  # mm²/s; the data of silicone oil are for this viscosity or more
_PURITY = 95.0  # %; from here up, a percentage beside a solvent that is not sold in water is its purity
_ALL_BUT_PURE = 99.0  # %
_SOLD_IN_WATER = frozenset({"alcohol", "glycol", "acid", "amine"})  # families, of small molecules
_SMALL_MOLECULE = 0.11  # kg/mol


def by_name(catalogue: Catalogue, written: str) -> Recognition | None:
    """None if the name is not known. Raises ``UnclearNameError`` if it is known but has several meanings."""
    if not fold(written) or len(written) > _LONGEST_NAME:
        return None
    unclear = None
    try:
        if found := _one_name(catalogue, written):
            return found
    except UnclearNameError as error:
        unclear = error
    if found := _labelled(catalogue, written) or _of_a_kind(catalogue, written):
        return None if is_thin_silicone(written, found.compound) else found
    if unclear:
        raise unclear
    return None


def without_strength(catalogue: Catalogue, written: str) -> Recognition | None:
    """The substance of a label such as "ethanol 96 %", without its water."""
    label = read_label(written)
    # In "hydrocarbons, C9-C12, aromatics (2-25 %)" the percentage is a part of the name.
    has_strength = label.strength is not None and not carbon_range(in_english(written))
    return by_name(catalogue, label.name if has_strength else written)


def is_thin_silicone(written: str, compound: Compound) -> bool:
    """One name and one number cover silicones from a volatile solvent to a gum. Only the viscosity tells."""
    stated = viscosity(written)
    return (
        stated is not None and stated < _SILICONE_OIL and compound.is_cut and "silicon" in compound.families
    )


def _one_name(catalogue: Catalogue, name: str) -> Recognition | None:
    """A name without a grade or a second name, in any of the languages."""
    if own := catalogue.own(name):
        return recognised(own)
    if meanings := _meanings_if_ambiguous(name):
        known = (catalogue.find(meaning) or structures.by_name(meaning) for meaning in meanings)
        choices = [compound for compound in known if compound]
        raise UnclearNameError(
            f"'{name}' can mean more than one compound. Say which: {listed(meanings, 'or')}.", choices
        )
    english = in_english(name)
    # One inventory name covers many grades, although the catalogue files it under the commonest.
    if "petroleum" in english and not carbon_range(english) and (cas := stream_number(english)):
        return by_number(catalogue, cas)
    if found := by_number(catalogue, name):
        return found
    if fold(name) not in everyday_names() and (compound := catalogue.find(name)):
        return recognised(compound)
    if found := _translated(catalogue, name) or _petroleum(catalogue, english):
        return _read_as(name, found)
    return None


def _meanings_if_ambiguous(name: str) -> list[str]:
    for spelling in (name, *english_spellings(name)):
        if meanings := ambiguous_names().get(fold(spelling)):
            return meanings
    return []


def _translated(catalogue: Catalogue, name: str) -> Recognition | None:
    spellings = list(dict.fromkeys([name, *english_spellings(name)]))
    for spelling in spellings:
        if compound := catalogue.find(everyday_names().get(fold(spelling), spelling)):
            return recognised(compound)
    for spelling in spellings:
        if substance := structures.by_name(spelling):
            return by_number(catalogue, substance.cas)
    compound = catalogue.sounding_like(in_english(name))
    return recognised(compound) if compound else None


def _petroleum(catalogue: Catalogue, english: str) -> Recognition | None:
    carbons = carbon_range(english)
    cas = isoalkane_number(carbons) if carbons else stream_number(english)
    if cas:
        return by_number(catalogue, cas)
    return recognised(cuts.hydrocarbon_by_carbon_range(*carbons)) if carbons else None


def _labelled(catalogue: Catalogue, written: str) -> Recognition | None:
    """A name with a grade, a strength or a second name."""
    label = read_label(written)
    if label.denatured:
        return _denatured(catalogue, written, label)
    found = _agreed(catalogue, written, label.name)
    if label.strength is None:
        return _read_as(written, found) if found else None
    found = found or _of_a_kind(catalogue, label.name)
    return _at_strength(catalogue, written, label, found) if found else None


def _denatured(catalogue: Catalogue, written: str, label: Label) -> Recognition | None:
    name = "ethanol" if fold(label.name) in ("alcohol", "alkohol", "alcool") else label.name
    found = _agreed(catalogue, written, name)
    if found is None or found.compound.cas != ETHANOL_CAS:
        return None
    if label.strength is not None:
        found = _at_strength(catalogue, written, label, found)
    return _with_notice(found, about_names.DENATURED(written=written))


def _agreed(catalogue: Catalogue, written: str, name: str) -> Recognition | None:
    """What the names on a label agree on. An ambiguous one may be settled by another."""
    if fold(name) != fold(written) and (whole := _one_name(catalogue, name)):
        return whole
    pieces = alternatives(name)
    if pieces == [name]:
        return None
    found, unclear = [], []
    for piece in pieces:
        try:
            found.append(_one_name(catalogue, piece))
        except UnclearNameError as error:
            unclear.append(error)
    known = [each for each in found if each]
    if not known:
        if unclear:
            raise unclear[0]
        return None
    # In "resin (xylene)" or "Primer X (water)" the bracket is a solvent, and not a second name.
    first_is_unknown = not unclear and found[0] is None and not _looks_systematic(pieces[0])
    if first_is_unknown and _is_common_solvent(catalogue, known[0].compound):
        return None
    first = known[0].compound
    for other in known[1:]:
        if differ(first, other.compound):
            raise UnclearNameError(
                f"'{written}' names both {first.name} and {other.compound.name}. Give each its own line.",
                [first, other.compound],
            )
    return known[0]


def _is_common_solvent(catalogue: Catalogue, compound: Compound) -> bool:
    return compound.is_cut or catalogue.is_common(compound)


def _looks_systematic(name: str) -> bool:
    return any(f"{digit}-" in name for digit in "123456789")


def differ(first: Compound, second: Compound) -> bool:
    """Whether two readings of one line are other substances, and so may give another answer."""
    if first.key == second.key or first.role == second.role == "non-volatile":
        return False
    if first.is_cut or second.is_cut:
        return first.role != second.role or first.families[:1] != second.families[:1]
    return not (first.formula and first.formula == second.formula and first.families == second.families)


def _at_strength(catalogue: Catalogue, written: str, label: Label, found: Recognition) -> Recognition:
    solute, percent = found.compound, label.strength
    assert percent is not None
    carrier_name = label.carrier or ("water" if _is_sold_in_water(solute) else "")
    if percent >= (_ALL_BUT_PURE if carrier_name else _PURITY) or solute.parts:
        return _read_as(written, found)
    carrier = _one_name(catalogue, carrier_name) if carrier_name else None
    if carrier is None:
        blend = blend_of(
            written,
            [(solute, percent), (unknown_ingredient(f"the rest of {written}"), 100 - percent)],
            "kind",
        )
        raise UnclearNameError(
            f"'{written}' does not say what the other {100 - percent:g} % are. List both parts.", [blend]
        )
    return dissolved(written, found, percent, carrier.compound)


def dissolved(written: str, solute: Recognition, percent: float, solvent: Compound) -> Recognition:
    """The line as ``percent`` by mass of ``solute`` in ``solvent``."""
    blend = blend_of(written, [(solute.compound, percent), (solvent, 100 - percent)], "typical")
    notice = about_names.STRENGTH(
        written=written, percent=percent, name=solute.compound.name, carrier=solvent.name
    )
    return Recognition(blend, solute.tier, notices=(notice,))


def _is_sold_in_water(compound: Compound) -> bool:
    families = set(compound.families)
    if families & {"mineral-acid", "strong-base", "oxidiser"} or compound.role == "dissolved-gas":
        return True
    if "salt" in families:
        return compound.origin != "kind" and "C" not in compound.atoms
    return bool(families & _SOLD_IN_WATER) and compound.molar_mass.value < _SMALL_MOLECULE


def _of_a_kind(catalogue: Catalogue, written: str) -> Recognition | None:
    label = read_label(written)
    kind = kind_of(in_english(written)) or kind_of(in_english(label.name))
    if kind is None or (kind not in SOLVENT_KINDS and _names_a_solvent(catalogue, written)):
        return None
    # A surfactant is sold in water. Of anything else at a strength, the other part may be any solvent.
    if label.strength is not None and kind not in ("surfactant", "ionic surfactant"):
        return None
    compound = cuts.stand_in(kind, written)
    grades = cuts.grades_of_kind(kind)
    notice = about_names.BY_KIND(written=written, kind=about_names.KINDS[kind]())
    if grades:
        return Recognition(compound, "kind", (compound, *grades[1:]), (notice,))
    return Recognition(compound, "kind", notices=(notice,))


def _names_a_solvent(catalogue: Catalogue, written: str) -> bool:
    """As "acrylic resin (xylene)" does. In "styrene, polymer with ..." the liquid is a monomer."""
    pieces = parts_of_solution(written)[1:]
    if not _MADE_FROM.search(in_english(written)):
        pieces += _PIECES.split(written)
    for piece in pieces:
        try:
            found = _one_name(catalogue, piece.strip())
        except UnclearNameError:
            continue
        if found and found.compound.flash_point and found.compound.flash_point.value < SOLVENT_FLASH_POINT:
            return _is_common_solvent(catalogue, found.compound)
    return False


def _read_as(written: str, found: Recognition) -> Recognition:
    if fold(written) == fold(found.compound.name):
        return found
    notice = about_names.READ_AS(written=written, name=found.compound.name)
    others = tuple(each for each in found.notices if each.code != notice.code)
    return found._replace(notices=(notice, *others))


def _with_notice(found: Recognition, notice: Notice) -> Recognition:
    others = tuple(each for each in found.notices if each.code != about_names.READ_AS.code)
    return found._replace(notices=(*others, notice))
