"""Parts of an assessment as rich text, for the Details tab. All text is escaped here."""

from collections.abc import Collection, Iterable, Sequence
from html import escape
from itertools import starmap

from flashpoint_gui.assessment.result import Assessment
from flashpoint_gui.assessment.verdict.words import test_record
from flashpoint_gui.base.notices import Notice, with_advice
from flashpoint_gui.drawing.theme import STATE_COLOURS, Theme
from flashpoint_gui.files.result_words import figures_in_words
from flashpoint_gui.rules.checklist import Condition
from flashpoint_gui.rules.regime import Finding
from flashpoint_gui.scenario.evidence import is_recipe_of
from flashpoint_gui.scenario.scenario import Scenario

CHECKLIST_TITLE = "Does CLP accept this calculation in place of a test? (Annex I, 2.6.4)"


def styled(text: str, colour: str = "", *, bold: bool = False) -> str:
    style = f"color:{colour};" if colour else ""
    if bold:
        style += "font-weight:600;"
    return f'<span style="{style}">{escape(text)}</span>'


def table(rows: Iterable[Sequence[str]], *, rule: str = "") -> str:
    """``rows`` hold markup already. ``rule`` is the colour of lines between them.

    A table without lines is a list of labels, which do not wrap, and their texts.
    """

    def cell(column: int, content: str) -> str:
        style, width = "", ""
        if rule:
            style = f"border-bottom:1px solid {rule}"
        elif column == 0:
            style = "white-space:pre"
        else:
            width = ' width="100%"'
        return f'<td style="padding:1px 8px 1px 0;{style}"{width}>{content}</td>'

    body = "".join(f"<tr>{''.join(starmap(cell, enumerate(row)))}</tr>" for row in rows)
    if not body:
        return ""
    return f'<table width="100%" cellspacing="0" style="border-collapse:collapse">{body}</table>'


def section(title: str, body: str) -> str:
    """Nothing, if the body is empty."""
    if not body:
        return ""
    style = "margin:9px 0 3px 0;font-weight:600;font-size:large"
    return f'<p style="{style}">{escape(title)}</p>{body}'


def verdict(result: Assessment, regime_ids: Collection[str], theme: Theme) -> str:
    """Give the headline in full, with the codes of the chosen regimes."""
    headline = result.headline
    state = styled(headline.state_name, theme.colour(STATE_COLOURS[result.verdict.state]).name(), bold=True)
    class_name = f"{headline.class_name} ({result.region.scheme_name})"
    lines = [("Class", class_name), ("Codes", result.codes_text(regime_ids))]
    if result.verdict.state != "not-a-liquid":
        lines.insert(0, ("Flash point", headline.figure))
    statement = f"{escape(headline.statement)} {styled(headline.formal, theme.muted)}"
    return f'<p style="margin:0 0 3px 0">{state}. {statement}</p>{_labelled(lines, theme)}'


def tests(scenario: Scenario, theme: Theme) -> str:
    return _labelled(
        (
            (
                "This recipe" if is_recipe_of(scenario, test.recipe) else "An earlier recipe",
                str(test_record(test, scenario.unit)),
            )
            for test in scenario.tests
        ),
        theme,
    )


def shipping(findings: Iterable[Finding], theme: Theme) -> str:
    """Give the UN number, the shipping name and the packing group under each regime of transport."""
    lines = []
    for finding in findings:
        if (entry := finding.shipping) and not entry.is_forbidden:
            group = f"PG {entry.packing_group}" if entry.packing_group else ""
            parts = (entry.identifier, entry.shipping_name, entry.class_text, group)
            lines.append((finding.regime.name, ", ".join(filter(None, parts))))
    return _labelled(lines, theme)


def notices(shown: Iterable[Notice], theme: Theme) -> str:
    signs = {"warning": styled("⚠", theme.warning, bold=True), "info": "•"}
    return table((signs[notice.level], escape(with_advice(notice))) for notice in shown)


def figures(result: Assessment, theme: Theme) -> str:
    return _labelled(figures_in_words(result), theme)


def _labelled(lines: Iterable[tuple[str, str]], theme: Theme) -> str:
    return table((styled(label, theme.muted), escape(text)) for label, text in lines if text)


def checklist(result: Assessment, theme: Theme) -> str:
    if not result.checklist.conditions:
        return ""
    answer = styled(result.checklist.answer, bold=True)
    rows = (condition_row(condition, theme) for condition in result.checklist.conditions)
    return f'<p style="margin:0 0 2px 0">{answer}</p>{table(rows)}'


def condition_row(condition: Condition, theme: Theme) -> tuple[str, str]:
    sign, colour = {True: ("✓", ""), False: ("✗", theme.warning), None: ("?", theme.muted)}[condition.met]
    detail = styled(f": {condition.detail}", colour) if condition.detail else ""
    return styled(f"{sign} {condition.status}", colour, bold=condition.met is False), escape(
        condition.text
    ) + detail


def elided(name: str, length: int) -> str:
    """Without its middle, because the names of variants often differ only at their end.

    >>> elided("xylene + butyl acetate + acetone (2)", 21)
    'xylene + b…cetone (2)'
    """
    if len(name) <= length:
        return name
    half = (length - 1) // 2
    return f"{name[:half]}…{name[-half:]}"
