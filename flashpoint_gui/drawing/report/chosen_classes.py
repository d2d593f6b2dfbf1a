"""A result's classes under the regimes that a report shows."""

from collections.abc import Collection
from typing import NamedTuple

from flashpoint_gui.assessment.result import Assessment
from flashpoint_gui.rules.regime import Finding


class Classes(NamedTuple):
    codes: str  # such as "Danger · H225 · UN 1993 · PG II"
    findings: list[Finding]


def chosen_classes(result: Assessment, regimes: Collection[str] | None) -> Classes:
    """Return the classes under the regimes with these ids. None chooses those of the result's region."""
    ids = result.region.regimes if regimes is None else regimes
    return Classes(result.codes_text(ids), [each for each in result.regimes if each.regime.id in ids])
