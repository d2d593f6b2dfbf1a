"""Lines whose name says that they hold more than their substance, as "epoxy resin in xylene" does.

Such a line carries the number of the resin, so the number alone would hide the solvent.
"""

from flashpoint_gui.base.messages import one_of
from flashpoint_gui.compounds.blends import blend_of
from flashpoint_gui.compounds.by_name import SOLVENT_FLASH_POINT, by_name, dissolved
from flashpoint_gui.compounds.compound import WATER_CAS, Compound, lowest_flash_point
from flashpoint_gui.compounds.naming.foreign import in_english
from flashpoint_gui.compounds.naming.kinds import is_in_solvent
from flashpoint_gui.compounds.naming.labels import bracketed_names, parts_of_solution, strength_of_solute
from flashpoint_gui.compounds.recognition import Recognition, unrecognised
from flashpoint_gui.compounds.search import Catalogue, UnclearNameError
from flashpoint_gui.notices import about_names

_SOLD_IN_SOLVENT = frozenset({"polymer", "pigment"})  # families


def with_its_solvent(catalogue: Catalogue, written: str, solute: Recognition) -> Recognition | None:
    """The line as a solution of ``solute``. None if its name tells of no solvent that flashes lower."""
    solvents = _lighter_solvents(catalogue, written, solute.compound)
    if solvents:
        percent = strength_of_solute(written)
        if percent is not None and len(solvents) == 1 and not solute.grades:
            return dissolved(written, solute, percent, solvents[0])
        return _at_any_strength(written, solute, solvents)
    if _is_in_unknown_solvent(catalogue, written, solute.compound):
        return unrecognised(written, notices=(about_names.HOLDS_SOLVENT(written=written),))
    return None


def _is_in_unknown_solvent(catalogue: Catalogue, written: str, solute: Compound) -> bool:
    """As "resin solution" and "resin in Qx 17" are. "Titanium dioxide in powder form" is not."""
    is_dry = solute.role == "non-volatile" and _SOLD_IN_SOLVENT & set(solute.families)
    if is_dry and is_in_solvent(in_english(written)):
        return True
    is_dissolved = "polymer" in solute.families or strength_of_solute(written) is not None
    return is_dissolved and not all(_meanings(catalogue, part) for part in parts_of_solution(written)[1:])


def _lighter_solvents(catalogue: Catalogue, written: str, solute: Compound) -> list[Compound]:
    parts = parts_of_solution(written)
    if not parts and solute.cas == WATER_CAS and "/" in written:
        parts = written.split("/")  # as in "water/isopropanol"
    named = [compound for part in parts for compound in _meanings(catalogue, part)]
    # Beside a solvent, a bracket holds a second name or a trace, as in "naphtha (< 0.1 % benzene)".
    if lowest_flash_point(solute) > SOLVENT_FLASH_POINT:
        named += _solvents_in_brackets(catalogue, written)
    limit = min(lowest_flash_point(solute), SOLVENT_FLASH_POINT)
    return list({each.key: each for each in named if lowest_flash_point(each) < limit}.values())


def _solvents_in_brackets(catalogue: Catalogue, written: str) -> list[Compound]:
    """Only the sure ones: the TEA of "triethanolamine (TEA)" could also mean triethylamine."""
    meanings = [_meanings(catalogue, name) for name in bracketed_names(written)]
    sure = [each[0] for each in meanings if len(each) == 1]
    return [
        compound for compound in sure if compound.is_cut or compound.parts or catalogue.is_common(compound)
    ]


def _meanings(catalogue: Catalogue, name: str) -> tuple[Compound, ...]:
    try:
        found = by_name(catalogue, name)
    except UnclearNameError as error:
        return tuple(error.choices)
    return found.readings if found else ()


def _at_any_strength(written: str, solute: Recognition, solvents: list[Compound]) -> Recognition:
    half = blend_of(written, [(solute.compound, 1.0), (solvents[0], 1.0)], "kind")
    notice = about_names.SOLVENT_SHARE_OPEN(
        written=written, solvents=one_of(solvent.name for solvent in solvents)
    )
    # A blend ranks as low as its lightest part, and of equal grades the worst case takes the first.
    return Recognition(half, "kind", (*solvents, half, *solute.readings), (*solute.notices, notice))
