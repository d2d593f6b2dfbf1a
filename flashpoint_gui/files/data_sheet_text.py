"""The text for sections 2, 9 and 14 of a safety data sheet. It covers flammability only."""

from collections.abc import Collection

from flashpoint_gui import __version__
from flashpoint_gui.assessment.result import Assessment
from flashpoint_gui.assessment.verdict import words
from flashpoint_gui.rules import region
from flashpoint_gui.rules.checklist import has_literature_value
from flashpoint_gui.rules.classification import Classification
from flashpoint_gui.rules.for_labels import CLP, OSHA
from flashpoint_gui.rules.for_transport import UN, US_DOT
from flashpoint_gui.rules.regime import Finding


def data_sheet_text(result: Assessment, regime_ids: Collection[str] | None = None) -> str:
    """Return plain text to paste, for the chosen regimes or else for those of the region.

    The verdict and the warnings come first, so that nobody pastes the text without seeing them.
    """
    chosen = result.region.regimes if regime_ids is None else regime_ids
    findings = [finding for finding in result.regimes if finding.regime.id in chosen]
    labels = [line for each in findings if each.regime in (CLP, OSHA) for line in _label_under(each, result)]
    if result.region is region.UN:
        labels[:0] = _label(
            result.region.scheme_name, result.verdict.ghs, _without_class(result, result.verdict.is_known)
        )
    transport = [line for each in findings if each.regime in (UN, US_DOT) for line in _transport(each)]
    sections = {
        "SECTION 2: Hazards identification (flammability only)": labels,
        "SECTION 9: Physical and chemical properties": _properties(result),
        "SECTION 14: Transport information": transport,
    }
    blocks = [_preamble(result), *([title, *lines] for title, lines in sections.items() if lines)]
    return "\n\n".join("\n".join(lines) for lines in blocks) + "\n"


def _preamble(result: Assessment) -> list[str]:
    headline = result.headline
    verdict = f"{headline.state_name}. {headline.statement} {headline.formal}".strip()
    lines = [f"Assessed by Flashpoint {__version__}.", verdict]
    warnings = [f"- {notice.text}" for notice in result.notices if notice.level == "warning"]
    return [*lines, "Settle these points before you use the text:", *warnings] if warnings else lines


def _label_under(finding: Finding, result: Assessment) -> list[str]:
    category = finding.code if isinstance(finding.code, int) else None
    return _label(finding.regime.name, category, _without_class(result, finding.is_known))


def _without_class(result: Assessment, is_known: bool) -> str:
    if result.verdict.state == "not-a-liquid":
        return "not a liquid, so it is classed by other rules"
    return "not classified as a flammable liquid" if is_known else "not known"


def _label(scheme: str, category: int | None, without_class: str) -> list[str]:
    if category is None:
        return [f"Classification ({scheme}): {without_class}"]
    elements = Classification(ghs=category)
    return [
        f"Classification ({scheme}): Flammable liquid, category {category}",
        f"  Pictogram: {'GHS02 (flame)' if elements.has_pictogram else 'none'}",
        f"  Signal word: {elements.signal_word}",
        f"  Hazard statement: {elements.h_code} {elements.statement_text}",
    ]


def _properties(result: Assessment) -> list[str]:
    """At 101.3 kPa, whatever the pressure of the scenario."""
    verdict, unit = result.verdict, result.scenario.unit
    if verdict.state == "not-a-liquid":
        return [f"Physical state: {verdict.calculation.form}", "Flash point: not applicable"]
    if verdict.flash_point is not None:
        flash_point = f"{words.number(verdict, unit)} ({_method(result)})"
    elif words.has_no_flash_point(verdict):
        flash_point = f"none ({'stated by the supplier' if verdict.basis else 'calculated'})"
    else:
        flash_point = "not known"
    lines = [f"Flash point: {flash_point}"]
    if result.boiling_point is not None:
        lines.append(f"Initial boiling point: {result.scenario.degrees(result.boiling_point)} (calculated)")
    return lines


def _method(result: Assessment) -> str:
    basis, liquid = result.verdict.basis, result.liquids[0]
    if basis is not None:
        method = (
            basis.test.method
            if basis.test
            else result.scenario.stated.method
            if basis.source == "supplier"
            else ""
        )
        return ", ".join(filter(None, [result.headline.origin, method]))
    if liquid.is_pure and has_literature_value(substance := liquid.ingredients[0].compound):
        assert substance.flash_point is not None
        origin = "the user's value" if substance.flash_point.kind == "user" else "a published value"
        return f"closed cup, calculated from {origin}"
    return (
        f"closed cup, calculated{', for the worst case of the composition' if result.is_worst_case else ''}"
    )


def _transport(finding: Finding) -> list[str]:
    shipping, title = finding.shipping, f"{finding.regime.name}:"
    if shipping is None:
        return [f"{title} {finding.hazard_class or _unclassed(finding)}"]
    if shipping.is_forbidden:
        return [f"{title} carriage is prohibited"]
    basis = "" if finding.by_entry else ", by flammability alone"
    lines = [
        title,
        f"  UN number: {shipping.identifier}",
        f"  Proper shipping name: {shipping.shipping_name}",
        f"  Transport hazard class: {shipping.class_text}{basis}",
    ]
    if shipping.packing_group:
        lines.append(f"  Packing group: {shipping.packing_group}")
    return lines + [
        f"  This entry may fit instead: {each.identifier}, {each.shipping_name}" for each in shipping.offered
    ]


def _unclassed(finding: Finding) -> str:
    if not finding.is_known:
        return "not known"
    clauses = [exemption.clause for exemption in finding.exemptions if exemption.applied]
    return f"exempt ({clauses[0]})" if clauses else "not class 3, by flammability alone"
