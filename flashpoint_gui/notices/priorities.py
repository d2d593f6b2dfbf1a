"""The order in which notices are read."""

from collections.abc import Iterable

from flashpoint_gui.base.notices import Level, Notice

# Codes, from those that most surely could change the class to those that least could. Warnings of other
# codes come after these.
RANKED_CODES = (
    "process-above-flash-point",
    "solver-failed",
    "calculation-too-high",
    "test-conflict",
    "test-of-other-recipe",
    "stated-of-other-recipe",
    "stated-class-milder",
    "stated-below-span",
    "answer-changed",
    "calculated-anew",
    "name-against-number",
    "name-solvent-share",
    "amounts-scaled",
    "unknown-ingredients",
    "nothing-known-flammable",
    "rest-unknown",
    "rest-assumed",
    "grade-unknown",
    "propellant",
    "dissolved-gas",
    "calibration-conflict",
    "model-fallback",
    "model-optimistic",
    "split-ignored",
    "may-flash",
    "boils-first",
    "listed-substance",
    "worst-class",
    "boiling-point-near-limit",
    "straddles-threshold",
    "process-margin-small",
    "reactive-mixture",
    "salting-out",
    "halogenated",
    "estimated-flash-point",
    "compound-caution",
    "amounts-over-100",
    "amount-outside-range",
    "balance-moved",
    "three-phases",
    "two-phases",
    "smothering",
    "not-calibrated",
    "reading-pressure",
    "vapour-pressure-extrapolated",
)
_PLACES = {code: place for place, code in enumerate(RANKED_CODES)}


def ranked(notices: Iterable[Notice]) -> tuple[Notice, ...]:
    """Put the warnings first and in their rank. Notices of one code and level become one."""
    alike: dict[tuple[str, Level], list[Notice]] = {}
    for notice in notices:
        alike.setdefault((notice.code, notice.level), []).append(notice)
    merged = [_merged(group) for group in alike.values()]
    warnings = [notice for notice in merged if notice.level == "warning"]
    warnings.sort(key=lambda notice: _PLACES.get(notice.code, len(_PLACES)))
    return (*warnings, *(notice for notice in merged if notice.level != "warning"))


def _merged(group: list[Notice]) -> Notice:
    first = group[0]
    if len(group) == 1:
        return first
    messages = dict.fromkeys(message for notice in group for message in notice.messages)
    stored_texts = dict.fromkeys(notice.stored_text for notice in group if notice.stored_text)
    return Notice(first.code, first.level, tuple(messages), " ".join(stored_texts))
