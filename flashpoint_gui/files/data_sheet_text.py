"""The text for sections 2, 9 and 14 of a safety data sheet. It covers flammability only."""

import math

from flashpoint_gui import __version__
from flashpoint_gui.assessment.result import Assessment
from flashpoint_gui.rules.by_entry import listing_of
from flashpoint_gui.rules.checklist import has_literature_value
from flashpoint_gui.rules.classification import GHS, Classification
from flashpoint_gui.rules.for_labels import CLP, OSHA
from flashpoint_gui.rules.for_transport import UN, US_DOT
from flashpoint_gui.rules.regime import Finding, Regime


def data_sheet_text(result: Assessment) -> str:
    """Plain text to paste. The warnings come first, so that nobody pastes it without seeing them."""
    findings = {finding.regime.id: finding for finding in result.regimes}

    def of(regime: Regime) -> Finding:
        return findings[regime.id]

    blocks = [
        _preamble(result),
        ["SECTION 2: Hazards identification (flammability only, calculated)", *_label(of(CLP), of(OSHA))],
        ["SECTION 9: Physical and chemical properties", *_properties(result)],
        ["SECTION 14: Transport information (calculated)", *_transport(of(UN), of(US_DOT))],
    ]
    return "\n\n".join("\n".join(lines) for lines in blocks) + "\n"


def _preamble(result: Assessment) -> list[str]:
    warnings = [f"- {notice.text}" for notice in result.notices if notice.level == "warning"]
    lines = [f"Calculated by Flashpoint {__version__}, not measured."]
    return [*lines, "Settle these points before you use the text:", *warnings] if warnings else lines


def _label(*findings: Finding) -> list[str]:
    lines = []
    for finding in findings:
        name = finding.regime.name
        if isinstance(finding.code, int):
            elements = Classification(ghs=finding.code)
            lines += [
                f"Classification ({name}): Flammable liquid, category {finding.code}",
                f"  Pictogram: {'GHS02 (flame)' if elements.has_pictogram else 'none'}",
                f"  Signal word: {elements.signal_word}",
                f"  Hazard statement: {GHS.label(finding.code).partition(' (')[0]}",
            ]
        else:
            answer = "not classified as a flammable liquid" if finding.is_known else "not known"
            lines.append(f"Classification ({name}): {answer}")
    return lines


def _properties(result: Assessment) -> list[str]:
    """At 101.3 kPa, whatever the pressure of the scenario."""
    liquid = min(result.liquids, key=lambda each: each.flash_point or math.inf)
    degrees = result.scenario.degrees
    if liquid.flash_point is None:
        flash_point = "not known" if liquid.in_doubt else "none (calculated)"
    elif liquid.is_pure and has_literature_value(substance := liquid.ingredients[0].compound):
        assert substance.flash_point is not None
        origin = "the user's value" if substance.flash_point.kind == "user" else "a published value"
        flash_point = f"{degrees(liquid.flash_point)} (closed cup, calculated from {origin})"
    else:
        case = ", for the worst case of the composition" if result.is_worst_case else ""
        flash_point = f"{degrees(liquid.flash_point)} (closed cup, calculated{case})"
    lines = [f"Flash point: {flash_point}"]
    if result.boiling_point is not None:
        lines.append(f"Initial boiling point: {degrees(result.boiling_point)} (calculated)")
    return lines


def _transport(un: Finding, us: Finding) -> list[str]:
    if listing := listing_of(un.liquid):
        entry = listing.entry
        lines = [
            f"UN number: UN {entry.un_number}",
            f"Proper shipping name: {entry.shipping_name}",
            f"Transport hazard class: {entry.class_text}",
            f"Packing group: {listing.packing_group}",
        ]
    elif un.code:
        lines = [
            "UN number: UN 1993, unless a more specific entry fits",
            "Proper shipping name: FLAMMABLE LIQUID, N.O.S.",
            "Transport hazard class: 3, by flammability alone",
            f"Packing group: {un.code}",
        ]
    else:
        lines = [f"Transport hazard class: {_unclassed(un)}"]
    return [*lines, f"{us.regime.name}: {us.hazard_class or _unclassed(us)}"]


def _unclassed(finding: Finding) -> str:
    if not finding.is_known:
        return "not known"
    clauses = [exemption.clause for exemption in finding.exemptions if exemption.applied]
    return f"exempt ({clauses[0]})" if clauses else "not class 3, by flammability alone"
