"""How much of a mixture is not known, and which of the verdict's gaps that opens."""

from typing import NamedTuple

import numpy as np

from flashpoint_gui.assessment.placed_notices import UNKNOWN_MATTERS
from flashpoint_gui.assessment.verdict.facts import Category, Gap
from flashpoint_gui.base.arrays import Array
from flashpoint_gui.prediction.predictor import predictor_for
from flashpoint_gui.scenario.assumptions import bounding_hazard, is_unknown_rest
from flashpoint_gui.scenario.product import Stated
from flashpoint_gui.scenario.ranges import Ranges
from flashpoint_gui.scenario.scenario import Component, Scenario

# %. From here on, even an ingredient that cannot burn may dilute the others enough to change the class.
_ENOUGH_TO_DILUTE = 10.0


class Unknowns(NamedTuple):
    """Each is a per cent of the mixture, and for a mixture with ranges the most that they allow."""

    lines: float  # ingredients that are not known, and that no hazard statement bounds
    uncleared: float  # those of them that the data sheet does not show to be free of a flammability hazard
    rest: float
    propellant: float
    flammable_gas: float  # dissolved, or a propellant

    @property
    def leave_enough_known(self) -> bool:
        return self.lines < _ENOUGH_TO_DILUTE and self.propellant < UNKNOWN_MATTERS


def unknown_shares(scenario: Scenario) -> Array:
    """Return [fields of ``Unknowns``, lines]: the share of each line that counts towards each field."""
    makeup, lines = predictor_for(scenario).makeup, scenario.components
    in_lines = makeup.substance_percent(np.eye(len(lines))) / 100

    def share(flags: list[bool]) -> Array:
        return np.array(flags, float) @ in_lines

    substances = makeup.substances
    is_rest = np.array([is_unknown_rest(line) for line in lines])
    is_unbounded = np.array([not bounding_hazard(line) for line in lines]) & ~is_rest
    unknown = share([each.role == "unknown" for each in substances]) * is_unbounded
    return np.array(
        [
            unknown,
            unknown * [not _is_cleared(line) for line in lines],
            is_rest,
            share([each.role == "propellant" for each in substances]),
            share([each.role == "dissolved-gas" or "flammable-gas" in each.families for each in substances]),
        ]
    )


def _is_cleared(line: Component) -> bool:
    """Whether the data sheet gives the line's hazards, and flammability is not among them."""
    return bool(line.sources) and all(source.line.hazard == "none" for source in line.sources)


def gaps_of(
    unknowns: Unknowns, category: Category, stated: Stated, *, may_lack_a_line: bool
) -> tuple[Gap, ...]:
    """``category`` is the calculated one."""
    gaps: list[Gap] = []
    if unknowns.propellant >= UNKNOWN_MATTERS and not stated.form:
        gaps.append("aerosol")
    if may_lack_a_line:
        gaps.append("lost-line")
    # A cleared line flashes above 60 °C, if at all, so a little of it leaves category 3 as it is.
    is_harmless = (
        category == 3 and unknowns.uncleared < UNKNOWN_MATTERS and unknowns.lines < _ENOUGH_TO_DILUTE
    )
    if unknowns.lines >= UNKNOWN_MATTERS and not is_harmless:
        gaps.append("lines")
    # A data sheet must list what is hazardous. Nothing is known of the rest of a typed recipe.
    if unknowns.rest >= UNKNOWN_MATTERS and not stated.lists_hazards:
        gaps.append("rest")
    return tuple(gaps)


def unknown_line_names(scenario: Scenario) -> list[str]:
    """Return the names of the ingredients that are not known, the largest first."""
    shares = Unknowns(*unknown_shares(scenario))
    lines = [
        line for line, share in zip(scenario.components, np.asarray(shares.lines), strict=True) if share > 0
    ]
    return [line.written_name for line in sorted(lines, key=lambda line: -line.amount)]


def unlisted_percent(scenario: Scenario) -> float:
    """Return the most that the ranges leave to the unknown rest."""
    is_rest = np.array([is_unknown_rest(line) for line in scenario.components], float)
    return Ranges.of_lines(scenario.components).most_of(is_rest)
