"""The whole search: what drives the flash point, what to replace, and the candidates in their order."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice

import numpy as np
from msgspec.structs import replace

from flashpoint_gui.assessment.assess import Assessment, assess
from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.messages import listed
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.base.units import ATMOSPHERE
from flashpoint_gui.compounds.compound import Compound
from flashpoint_gui.notices import about_studies
from flashpoint_gui.notices import about_substitution as about
from flashpoint_gui.prediction.predictor import predictor_for
from flashpoint_gui.rules.classification import GHS_THRESHOLDS
from flashpoint_gui.scenario.assumptions import is_unknown_rest
from flashpoint_gui.scenario.composition import column
from flashpoint_gui.scenario.edits import as_exact_blend
from flashpoint_gui.scenario.scenario import Scenario, Studies
from flashpoint_gui.studies.progress import Progress, unwatched
from flashpoint_gui.studies.studied_blend import blend_notices
from flashpoint_gui.studies.substitution.acceptance import (
    Demands,
    is_mostly_water,
    is_one_layer,
    shares_of_flash,
)
from flashpoint_gui.studies.substitution.candidates import (
    Candidate,
    candidate,
    hansen_notices,
    with_trade_offs_marked,
)
from flashpoint_gui.studies.substitution.likeness import evaporation_rate
from flashpoint_gui.studies.substitution.replacements import Replacement, ReplacementSearch
from flashpoint_gui.studies.substitution.smallest_change import smallest_change
from flashpoint_gui.studies.targets import is_class_limit, least_to_pass

MOST_CANDIDATES = 25
_FIRST_CANDIDATES = 8
MOST_SOLVENTS = 500


@dataclass(frozen=True)
class Substitution:
    original: Assessment
    target: float  # K
    driver: Compound  # the line that does most for the flash
    driver_share: float
    original_evaporation: float
    is_already_reached: bool
    candidates: tuple[Candidate, ...]  # the most alike first
    notices: tuple[Notice, ...]

    @property
    def status(self) -> str:
        return "ok" if self.candidates or self.is_already_reached else "unreachable"

    @property
    def summary(self) -> str:
        target = self.original.scenario.degrees(self.target)
        driver = f"The main cause of the flash is {self.driver.name} ({100 * self.driver_share:.0f} %)."
        if self.candidates:
            without = f", and need no {listed(self._left_out, 'or')}" if self._left_out else ""
            return f"{driver} These recipes pass {target} with the low end of their range{without}."
        if self.is_already_reached:
            return f"The mixture already passes {target} with the low end of its range."
        return f"{driver} No recipe was found that passes {target}. Allow more solvents or more change."

    @property
    def _left_out(self) -> list[str]:
        """The ingredients of the original that no candidate holds."""
        held = {key for each in self.candidates for key in each.result.scenario.keys}
        return [compound.name for compound in self.original.blend.compounds if compound.key not in held]


def substitution(
    scenario: Scenario, solvents: Sequence[Compound], progress: Progress = unwatched, *, quick: bool = False
) -> Substitution:
    """``scenario.studies.safer`` says what is wanted, and locked lines stay.

    With ``quick``, only single solvents are tried, which gives a first list at once.
    """
    if len(solvents) > MOST_SOLVENTS:
        raise InputError(f"The search takes at most {MOST_SOLVENTS} solvents, not {len(solvents)}.")
    wanted, notices = scenario.studies.safer, [about.FOR_THE_BENCH()]
    if scenario.pressure != ATMOSPHERE and (wanted.temperature is None or is_class_limit(wanted.temperature)):
        scenario = replace(scenario, pressure=ATMOSPHERE)
        notices.append(about_studies.CLASS_TARGET())
    original = assess(scenario)
    if original.interval is None:
        raise InputError("No flash point is calculated for this mixture, so there is none to raise.")
    assumed = _assumed_rest(original)
    blend = _as_recipe(original, assumed)
    target = wanted.temperature or _next_class_limit(original.interval[0])
    demands = Demands(least_to_pass(target), is_one_layer(blend))
    is_reached = original.interval[0] >= demands.flash_point

    if is_mostly_water(blend):
        notices.append(about.FREEZING())

    found = []
    if groups := _named_lines(scenario, wanted.replaced) or _lines_to_replace(blend, demands):
        usable = [solvent for solvent in solvents if solvent.density or blend.basis != "volume"]
        search = ReplacementSearch(blend, groups, usable, demands, with_pairs=not quick)
        replacements = islice(search.best_first(progress), _FIRST_CANDIDATES if quick else MOST_CANDIDATES)
        found = [_as_candidate(blend, each) for each in replacements]
    if not (wanted.replaced or is_reached) and (shifted := smallest_change(blend, demands, progress)):
        found = _with_inserted(found, candidate(blend, shifted, _shift_in_words(blend, shifted)))

    predictor = predictor_for(blend)
    liquids = [substance for substance in predictor.makeup.substances if substance.is_volatile]
    moles = predictor.mole_fractions(column(blend.amounts), blend.basis)
    shares = shares_of_flash(blend, np.array(blend.amounts))
    return Substitution(
        original=original,
        target=target,
        driver=blend.compounds[int(shares.argmax())],
        driver_share=float(shares.max()),
        original_evaporation=float(evaporation_rate(predictor.volatiles, moles)[0]),
        is_already_reached=is_reached,
        candidates=with_trade_offs_marked(found),
        notices=(*assumed, *notices, *blend_notices(original), *hansen_notices(liquids)),
    )


def _assumed_rest(original: Assessment) -> list[Notice]:
    """The kind of rest that is worst for the original need not be the worst for a new recipe."""
    return [
        about.REST_ASSUMED(name=taken.original.name)
        for entered, taken in zip(original.scenario.components, original.blend.components, strict=True)
        if is_unknown_rest(entered) and taken.amount > 0
    ]


def _as_recipe(original: Assessment, remarks: Sequence[Notice]) -> Scenario:
    """The exact blend of the answer, with the user's locks. Every candidate keeps the ``remarks``."""
    blend = replace(
        as_exact_blend(original.blend), studies=Studies(), remarks=(*original.blend.remarks, *remarks)
    )
    entered = original.scenario.components
    lines = (replace(line, locked=each.locked) for line, each in zip(blend.components, entered, strict=True))
    return replace(blend, components=tuple(lines))


def _next_class_limit(lowest: float) -> float:
    return next((limit for limit in GHS_THRESHOLDS if lowest < least_to_pass(limit)), GHS_THRESHOLDS[-1])


def _named_lines(scenario: Scenario, keys: Sequence[str]) -> list[list[int]]:
    lines = [index for index, key in enumerate(scenario.keys) if key in keys]
    return [lines] if lines else []


def _lines_to_replace(blend: Scenario, demands: Demands) -> list[list[int]]:
    """The line that drives the flash; and, if what is left would still fail, all that must go with it."""
    amounts, taken = np.array(blend.amounts), []
    is_free = np.array([not line.locked for line in blend.components])
    predictor = predictor_for(blend)
    while amounts.any():
        prediction = predictor.predict(amounts[:, None], blend.basis)
        if not prediction.ok[0] or prediction.low[0] >= demands.flash_point:
            break
        shares = shares_of_flash(blend, amounts) * is_free
        if not shares.any():
            break
        taken.append(int(shares.argmax()))
        amounts[taken[-1]] = 0.0
    sizes = sorted({1, len(taken) - 1, len(taken)} - {0}) if taken else []
    return [taken[:size] for size in sizes]


def _with_inserted(ranked: list[Candidate], new: Candidate) -> list[Candidate]:
    place = next((i for i, each in enumerate(ranked) if each.unlikeness > new.unlikeness), len(ranked))
    return [*ranked[:place], new, *ranked[place:]]


def _as_candidate(blend: Scenario, replacement: Replacement) -> Candidate:
    solvents = " + ".join(f"{percent:.3g} % {solvent.name}" for solvent, percent in replacement.solvents)
    replaced = listed(compound.name for compound in replacement.replaced)
    return candidate(blend, replacement.blend, solvents, replaced, is_pair=len(replacement.solvents) > 1)


def _shift_in_words(before: Scenario, after: Scenario) -> str:
    now = dict(zip(after.keys, after.amounts, strict=True))
    return ", ".join(
        f"{line.original.name} {line.amount:.3g} → {now.get(key, 0):.3g} %"
        for key, line in zip(before.keys, before.components, strict=True)
        if abs(now.get(key, 0) - line.amount) > 1e-6
    )
