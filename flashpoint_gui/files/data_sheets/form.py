"""The physical state of the product.

A product that is no liquid loses its class as a flammable liquid. So a solid, gas, aerosol or article needs
plain evidence, and any sign of a liquid leaves the state open.
"""

import re

from flashpoint_gui.base.units import to_kelvin
from flashpoint_gui.files.data_sheets.classification import (
    NEGATION,
    affirms,
    classes_in,
    hazard_rows,
    opening_rows,
    product_classes,
    summary_rows,
    transport_rows,
)
from flashpoint_gui.files.data_sheets.properties import Property, properties_in
from flashpoint_gui.files.data_sheets.rows import GAP, Row, fold
from flashpoint_gui.files.data_sheets.sections import Section
from flashpoint_gui.files.data_sheets.words import pattern
from flashpoint_gui.scenario.product import Form, Stated

_FLAMMABLE_UP_TO = round(to_kelvin(60, "°C"), 6)  # the limit of GHS category 3
# In "solid colour" and "powder blue" the word describes something else.
_ENDS_A_PHRASE = rf"(?= ?(?:[{GAP},.;(/]|$|<after_a_state>|<solid>|<solid_shape>))"
_ANY_STATE = "<liquid>|<soft>|<soaked>|<solid>|<solid_shape>|<leading_solid>|<gas>|<aerosol>"
_FLAMMABLE_LIQUID = "<flammable_liquid>|<liquid_statement>"


def form_of(sections: list[Section], stated: Stated) -> Form:
    """Decide the state from sections 2 and 9. ``sections`` must not hold the composition."""
    states = described_states(sections)
    other = _other_than_liquid(sections, states, stated)
    if other:
        return other
    is_liquid = _any(states, "<liquid>") and not _any(states, "<solid>|<leading_solid>|<gas>|<soaked>")
    return "liquid" if is_liquid else ""


def described_states(sections: list[Section]) -> list[str]:
    """Return the folded values of "Physical state", "Form" and "Appearance" in section 9."""
    rows = [row for section in sections if section.heading.topic == "physical" for row in section.rows]
    values = [_value(each, rows) for each in properties_in(rows, "state_label")]
    # The label may offer the choices, as in "Physical state (solid, liquid, gas):".
    return [re.sub(rf"^ ?\([^)]*\)(?=[ {GAP}]*:)", "", value).strip(f"{GAP} :.") for value in values]


def has_low_flash_point(stated: Stated) -> bool:
    """Whether the stated flash point may be that of a flammable liquid of categories 1 to 3."""
    if stated.flash_point is None:
        return False
    return stated.flash_point < _FLAMMABLE_UP_TO or (
        stated.flash_point == _FLAMMABLE_UP_TO and stated.bound != ">"
    )


def _value(entry: Property, rows: list[Row]) -> str:
    """Return a label's value. It goes on in the next row if that names a state and has no label."""
    index = rows.index(entry.label.row)
    below = "".join(row.folded for row in rows[index + 1 : index + 2])
    is_open = re.fullmatch(r"\W*|.*,", entry.folded)
    if (
        is_open
        and pattern(_ANY_STATE).search(below)
        and not pattern(f"[:{GAP}]|<state_label>|<other_property>").search(below)
    ):
        return f"{entry.folded} {below}"
    return entry.folded


def _other_than_liquid(sections: list[Section], states: list[str], stated: Stated) -> Form:
    classes = product_classes(sections)
    summary = summary_rows(sections)
    if "flammable liquid" in classes_in(summary):
        return ""
    # An aerosol's class outweighs prose such as "flammable liquid and vapour", which describes the contents.
    if "aerosol" in classes:
        return "aerosol"
    if affirms(summary, _FLAMMABLE_LIQUID):
        return ""
    name = fold(stated.product)
    opening = opening_rows(sections)
    if _is_aerosol(states, name) or (
        "under pressure" in classes and affirms(opening + transport_rows(sections), "<aerosol>")
    ):
        return "aerosol"
    if {"flammable gas", "under pressure"} <= classes and not _any(states, "<soft>"):
        return "gas"  # a liquefied gas is often described as a liquid
    if _any(states, "<liquid>|<soft>|<soaked>"):
        return ""
    if classes & {"flammable gas", "under pressure"} or any(map(pattern("<gas>").fullmatch, states)):
        return "" if _any(states, "<solid>|<leading_solid>") else "gas"
    if pattern("<liquid>|<soft>|<soaked>").search(name) or affirms(opening, "<soaked>"):
        return ""
    if "flammable solid" in classes:
        return "solid"
    if has_low_flash_point(stated):
        return ""  # a flammable liquid is in it, and the supplier has not classed it as a solid
    if any(map(pattern("<article>").fullmatch, states)) or affirms(
        opening + hazard_rows(sections), "<is_an_article>"
    ):
        return "article"
    return "solid" if any(map(_is_solid, states)) and not _any(states, "<gas>") else ""


def _is_aerosol(states: list[str], name: str) -> bool:
    if _any([name, *states], rf"<not_pressurised>|{NEGATION}[a-z -]{{0,8}}<aerosol>"):
        return False
    # The word must start a phrase or be its second word, unlike in "liquid that may form aerosols".
    named = rf"(?:^|[{GAP},.;(/] ?)(?:(?!<preposition>)[a-z]+ )?<aerosol>(?!\W*(?:<nothing>|<no_entry>))"
    return _any(states, named)


def _is_solid(state: str) -> bool:
    if pattern(rf"{NEGATION}[a-z -]{{0,4}}(?:<solid>|<leading_solid>)|<below>|<above>|[<>]|\d ?%").search(
        state
    ):
        return False
    # Beside the odour, "powder" may be a scent.
    shape = "" if pattern("<odour>").search(state) else f"|<solid_shape>{_ENDS_A_PHRASE}"
    return pattern(rf"<solid>{_ENDS_A_PHRASE}|^<leading_solid>{shape}").search(state) is not None


def _any(texts: list[str], words: str) -> bool:
    return any(map(pattern(words).search, texts))
