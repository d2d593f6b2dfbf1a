"""Gather the facts that the composition gives: for many exact blends at once, or for one product."""

from collections.abc import Collection, Sequence
from functools import partial

import numpy as np

from flashpoint_gui.assessment.liquids import Liquids
from flashpoint_gui.assessment.placed_notices import UNKNOWN_MATTERS
from flashpoint_gui.assessment.verdict.chance import (
    NO_CATEGORY,
    categories_by_criteria,
    categories_by_law,
    chances,
)
from flashpoint_gui.assessment.verdict.doubts import doubts_of
from flashpoint_gui.assessment.verdict.facts import Calculation, Doubt, RestOption, is_highly_flammable
from flashpoint_gui.assessment.verdict.gaps import Unknowns, gaps_of, unknown_shares
from flashpoint_gui.base.arrays import Array
from flashpoint_gui.prediction import draws
from flashpoint_gui.prediction.spread import Spread, drawn_boiling_points
from flashpoint_gui.rules.by_entry import binding_entry, form_of
from flashpoint_gui.rules.liquid import TECHNICALLY_PURE, Liquid
from flashpoint_gui.rules.listed import harmonised_entry
from flashpoint_gui.rules.region import region_named
from flashpoint_gui.rules.worst_case import WorstBlends
from flashpoint_gui.scenario.answers import may_lack_a_line
from flashpoint_gui.scenario.assumptions import REST_STAND_INS, alternatives
from flashpoint_gui.scenario.product import Stated
from flashpoint_gui.scenario.ranges import Ranges
from flashpoint_gui.scenario.scenario import Scenario

_MOSTLY = 0.5


def calculations_of(liquids: Liquids, substances: Collection[int]) -> list[Calculation]:
    """Return the facts of each exact blend. ``substances`` are the places of those that a list may name."""
    blends, standard = liquids.blends, liquids.blends.standard
    scenario, stated = blends.scenario, liquids.evidence.stated
    region = region_named(scenario.region)
    categories = categories_by_criteria(region, standard.flash_point, liquids.boiling_range[0])
    drawn, drawn_boiling = draws.drawn_flash_points(standard), draws.drawn_boiling_points(standard)
    chance, other = chances(categories_by_criteria(region, drawn, drawn_boiling), categories)
    calibration = blends.predictor.calibration
    is_doubted = standard.ok & bool(calibration and calibration.lies_far_above)
    found = [
        Calculation(
            region,
            partial(_only, liquids, blend),
            flash_point=root if flashes else None,
            category=category or None,
            span=(low, high) if flashes else None,
            chance=chance[blend],
            other_category=other[blend],
            doubts=doubts,
            uncalibrated=float(standard.state.temperature[blend]) if is_doubted[blend] else None,
        )
        for blend, (flashes, root, low, high, category, doubts) in enumerate(
            zip(
                *(
                    each.tolist()
                    for each in (standard.ok, standard.root, standard.low, standard.high, categories)
                ),
                doubts_of(blends, region, categories),
                strict=True,
            )
        )
    ]

    # Only these few blends need the rules to look at them one by one.
    shares = unknown_shares(scenario) @ (100 * blends.amounts / blends.amounts.sum(axis=0))
    has_unknowns, lacks_a_line = shares.any(axis=0), may_lack_a_line(scenario)
    is_special = has_unknowns | (lacks_a_line or liquids.evidence.sustains_combustion is not None)
    for blend in {*substances, *np.flatnonzero(is_special).tolist()}:
        calculation = _under_the_law(found[blend], [liquids[blend]], drawn[[blend]], drawn_boiling[[blend]])
        found[blend] = _with_unknowns(calculation, Unknowns(*shares[:, blend].tolist()), stated, lacks_a_line)
    return found


def calculation_of_product(
    scenario: Scenario,
    stated: Stated,
    *,
    worst_blend: Calculation,
    worst: WorstBlends,
    liquids: Sequence[Liquid],
    spread: Spread,
    share_of_stand_ins: float,
) -> Calculation:
    """Return the facts of a mixture with ranges, open grades or an unknown rest, at 101.3 kPa.

    ``liquids`` are its worst blends, and ``share_of_stand_ins`` is their share in the lowest flash point.
    """
    region, ranges = worst_blend.region, Ranges.of_lines(scenario.components)
    drawn = spread.drawn
    may_boil_low = region.category_of(liquids) == 1 and spread.span is not None
    drawn_boiling = drawn_boiling_points(scenario) if may_boil_low else np.full_like(drawn, np.inf)
    calculation = _under_the_law(worst_blend, liquids, drawn.reshape(1, -1), drawn_boiling.reshape(1, -1))

    def rest_option(kind_and_value: tuple[int, float]) -> RestOption:
        place, kelvin = kind_and_value
        category = categories_by_law(region, liquids[0], np.array([kelvin]), np.array([np.inf]))[0]
        return RestOption(
            REST_STAND_INS[place], kelvin if np.isfinite(kelvin) else None, int(category) or None
        )

    calculation = calculation._replace(
        span=spread.span,
        listed_category=calculation.listed_category if _is_one_listed_substance(scenario, ranges) else None,
        doubts=(*calculation.doubts, "unsolved") if worst.some_unsolved else calculation.doubts,
        rests=tuple(map(rest_option, enumerate(worst.lowest_by_rest))),
        may_not_flash=spread.may_not_flash,
        is_of_stand_in=share_of_stand_ins > _MOSTLY,
    )
    unknowns = Unknowns(*map(ranges.most_of, unknown_shares(scenario)))
    return _with_unknowns(calculation, unknowns, stated, may_lack_a_line(scenario))


def _is_one_listed_substance(scenario: Scenario, ranges: Ranges) -> bool:
    """Whether every blend that the product may be is such a substance, and not only its worst blend."""
    least = ranges.amounts(ranges.least[:, None])[:, 0]
    main_line = scenario.components[int(least.argmax())]
    return bool(
        least.max() >= TECHNICALLY_PURE and all(map(harmonised_entry, alternatives(main_line).values()))
    )


def _only(liquids: Liquids, blend: int) -> tuple[Liquid]:
    return (liquids[blend],)


def _under_the_law(
    calculation: Calculation, liquids: Sequence[Liquid], drawn: Array, drawn_boiling: Array
) -> Calculation:
    """Put the region's rules in the place of the bare limits: they know entries, exemptions and gases."""
    region = calculation.region
    category = region.category_of(liquids)
    entries = [binding_entry(liquid) if region.follows_clp else None for liquid in liquids]
    drawn_categories = categories_by_law(region, liquids[0], drawn, drawn_boiling)
    (chance,), (other,) = chances(drawn_categories, np.array([category or NO_CATEGORY]))
    return calculation._replace(
        liquids=partial(tuple, liquids),
        category=category,
        chance=chance,
        other_category=other,
        form=form_of(liquids[0]),
        listed_category=category if all(entries) else None,
    )


def _with_unknowns(
    calculation: Calculation, unknowns: Unknowns, stated: Stated, lacks_a_line: bool
) -> Calculation:
    gas_matters = unknowns.flammable_gas >= UNKNOWN_MATTERS and not is_highly_flammable(calculation.category)
    doubts: tuple[Doubt, ...] = ("gas", *calculation.doubts) if gas_matters else calculation.doubts
    return calculation._replace(
        gaps=gaps_of(unknowns, calculation.category, stated, may_lack_a_line=lacks_a_line),
        doubts=tuple(dict.fromkeys(doubts)),
        holds_gas=max(unknowns.propellant, unknowns.flammable_gas) >= UNKNOWN_MATTERS,
        is_mostly_known=unknowns.leave_enough_known,
    )
