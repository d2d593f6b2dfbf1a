"""What each regime makes of a result, as a table."""

from collections.abc import Collection

from flashpoint_gui.assessment.result import Assessment
from flashpoint_gui.files.result_tables import Sheet
from flashpoint_gui.rules.exemptions import Exemption

_HEADER = (
    "id",
    "regime",
    "class",
    "next_limits",
    "rule",
    "remarks",
    "exemptions",
    "test_required",
    "notices",
)


def regimes_sheet(result: Assessment, ids: Collection[str]) -> Sheet:
    """The result's notices stand once, in the first row."""
    notices = " | ".join(notice.text for notice in result.notices)
    findings = [finding for finding in result.regimes if finding.regime.id in ids]
    rows = [
        (
            finding.regime.id,
            finding.regime.name,
            finding.class_text,
            finding.margins_text(result.scenario.unit),
            finding.regime.rule,
            " ".join(finding.remarks),
            " | ".join(map(_in_words, finding.exemptions)),
            "yes" if result.test_required else "no",
            notices if finding is findings[0] else "",
        )
        for finding in findings
    ]
    return Sheet(_HEADER, rows)


def _in_words(exemption: Exemption) -> str:
    conditions = "; ".join(f"{condition.text}: {condition.status}" for condition in exemption.conditions)
    return f"{exemption.title}, {exemption.clause}: {exemption.status} ({conditions})"
