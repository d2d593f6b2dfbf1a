"""The findings of the regimes as rich text. All text is escaped here."""

from collections.abc import Sequence
from html import escape

from flashpoint_gui.base.units import TemperatureUnit
from flashpoint_gui.drawing.markup import condition_row, styled, table
from flashpoint_gui.drawing.theme import Theme
from flashpoint_gui.rules.exemptions import Exemption
from flashpoint_gui.rules.regime import Finding


def overview(findings: Sequence[Finding], unit: TemperatureUnit, theme: Theme) -> str:
    header = [styled(title, theme.muted) for title in ("Regime", "For", "Class", "Next limit")]
    rows = [
        (
            escape(finding.regime.name),
            styled(finding.regime.purpose, theme.muted),
            styled(finding.class_text, bold=finding.hazard_class is not None),
            escape(finding.margins[0].in_words(unit) if finding.margins else ""),
        )
        for finding in findings
    ]
    return table([header, *rows], rule=theme.faint)


def particulars(finding: Finding, unit: TemperatureUnit, theme: Theme) -> str:
    """The clause, the remarks, and each exemption with its conditions."""
    margins = [f"The flash point is {finding.margins_text(unit)}."] if finding.margins else []
    lines = [styled(finding.regime.rule, theme.muted), *map(escape, [*margins, *finding.remarks])]
    # Once one exemption is applied, the others no longer matter.
    shown = [exemption for exemption in finding.exemptions if exemption.applied] or finding.exemptions
    exemptions = (_exemption(exemption, theme) for exemption in shown)
    return f'<p style="margin:0">{"<br>".join(lines)}</p>{"".join(exemptions)}'


def _exemption(exemption: Exemption, theme: Theme) -> str:
    title = styled(f"{exemption.title}: {exemption.status}.", bold=True)
    clause = styled(f"({exemption.clause})", theme.muted)
    effect = exemption.effect if exemption.applied else f"If every condition is met: {exemption.effect}"
    conditions = table(condition_row(condition, theme) for condition in exemption.conditions)
    return f'<p style="margin:6px 0 1px 0">{title} {escape(effect)} {clause}</p>{conditions}'
