"""How much of a compound takes a blend past a flash point, or how much of one it tolerates."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from msgspec.structs import replace

from flashpoint_gui.assessment.assess import Assessment, assess, worst_blend
from flashpoint_gui.base.arrays import Array, Mask
from flashpoint_gui.base.errors import InputError, SolverError
from flashpoint_gui.base.messages import Value, sentences
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.base.units import ATMOSPHERE
from flashpoint_gui.notices import about_studies, about_target
from flashpoint_gui.notices.priorities import ranked
from flashpoint_gui.notices.terms import BASES
from flashpoint_gui.prediction.predictor import Prediction, Status, predictor_for
from flashpoint_gui.scenario.assumptions import is_open
from flashpoint_gui.scenario.edits import with_addition, with_amounts, with_compound, without_compound
from flashpoint_gui.scenario.scenario import Scenario, Studies
from flashpoint_gui.studies.progress import Progress, unwatched
from flashpoint_gui.studies.studied_blend import lower_reading_notices
from flashpoint_gui.studies.targets import is_class_limit, least_to_pass

MOST_ADDED = 99.9  # %; beyond a thousandfold it is no longer the user's blend
_RESOLUTION = 1e-5  # %
_NEAR_END = np.geomspace(1e-4, 2, 40)
_SCAN = np.unique(
    np.concatenate([np.linspace(0, 99.75, 400), _NEAR_END, MOST_ADDED - _NEAR_END, [MOST_ADDED]])
)
_MOST_WORST_CASES = 8


@dataclass(frozen=True)
class Dilution:
    entered: Scenario
    scenario: Scenario  # the exact blend that decides; it holds the additive, but none has been added yet
    index: int  # of the additive
    added: Array  # % of the final mixture
    amounts: Array
    prediction: Prediction
    answer: float | None  # None: never reached, or not even the blend itself passes
    safe_answer: float | None  # for the low end of the range
    result: Assessment | None  # of the mixture at ``answer``
    in_words: Value  # the answer
    own_notices: tuple[Notice, ...]  # about the target
    notices: tuple[Notice, ...]  # those, and the mixture's

    @property
    def summary(self) -> str:
        return str(self.in_words)

    def mixture_at(self, added: float) -> Scenario:
        return _mixture_at(self.entered, added)


def dilution(scenario: Scenario, progress: Progress = unwatched) -> Dilution:
    """For a mixture with ranges, the answer holds for every blend within them."""
    target = scenario.studies.target
    if target.additive is None:
        raise InputError("Choose the compound to add.")
    if not scenario.components:
        raise InputError("The mixture is empty. Add a compound.")
    original = assess(scenario)
    own_notices = lower_reading_notices(original)
    if is_class_limit(target.temperature) and scenario.pressure != ATMOSPHERE:
        scenario = replace(scenario, pressure=ATMOSPHERE)
        own_notices.append(about_studies.CLASS_TARGET())

    path = _deciding_path(scenario, progress)
    result = None if path.answer is None else assess(_mixture_at(scenario, path.answer))
    own_notices += path.notices()
    if is_open(scenario):
        own_notices.append(about_studies.OF_WORST_CASE())
    safe_answer = path.safe_answer()
    return Dilution(
        entered=scenario,
        scenario=path.scenario,
        index=path.index,
        added=_SCAN,
        amounts=_blends(path.scenario, path.index, _SCAN),
        prediction=path.scan,
        answer=path.answer,
        safe_answer=safe_answer,
        result=result,
        in_words=_in_words(scenario, path.answer, safe_answer, flashes=bool(path.scan.ok[0])),
        own_notices=tuple(own_notices),
        notices=ranked([*own_notices, *(result or original).notices]),
    )


def plainest_for_dilution(scenario: Scenario) -> Scenario:
    """The scenario without the choices that do not bear on this study."""
    return replace(scenario, studies=Studies(target=scenario.studies.target))


class _Path:
    """The flash points of one exact blend as more and more of the additive goes in."""

    def __init__(self, blend: Scenario, progress: Progress) -> None:
        target = blend.studies.target
        self.scenario, self.index = _holding_additive(blend)
        self._progress = progress
        self._seeks_least = target.goal == "least"
        self._limit = least_to_pass(target.temperature)
        self.scan = self._predict(_SCAN)
        self.answer = self._crossing(lambda prediction: prediction.root)

    @property
    def strictness(self) -> float:
        """Of two blends, the one with the higher value is the harder to keep on target."""
        if self.answer is None:
            return np.inf
        return self.answer if self._seeks_least else -self.answer

    def safe_answer(self) -> float | None:
        return self._crossing(lambda prediction: prediction.low)

    def notices(self) -> list[Notice]:
        if self.answer is None:
            boils = self.scan.status == Status.BOILS_FIRST
            return [about_studies.BOILS_BEFORE_TARGET(percent=_SCAN[boils][0])] if boils.any() else []
        lost_again = (self.answer < _SCAN) & (self.scan.flash_point < self._limit)
        if self._seeks_least and lost_again.any():
            return [about_studies.TARGET_LOST_AGAIN(percent=_SCAN[lost_again][0])]
        return []

    def _predict(self, added: Array) -> Prediction:
        self._progress(0.5)
        predictor = predictor_for(self.scenario)
        prediction = predictor.predict(_blends(self.scenario, self.index, added), self.scenario.basis)
        if (prediction.status == Status.FAILED).any():
            raise SolverError(predictor.choice.name, "some of these blends")
        return prediction

    def _crossing(self, temperature_of: Callable[[Prediction], Array]) -> float | None:
        """The first addition at which that temperature crosses the target, rounded to the safe side.

        A scan finds it, and batches of ever closer points narrow it down. A scalar root search would not
        do, as the curve has jumps, flat parts and several crossings.
        """

        def crossed(prediction: Prediction) -> Mask:
            # A blend that only stops flashing because it boils first has not reached anything.
            passes = temperature_of(prediction) >= self._limit
            return prediction.ok & (passes if self._seeks_least else ~passes)

        scan = self.scan
        hidden_by_boiling = scan.status[0] == Status.BOILS_FIRST and scan.root[0] < self._limit
        if self._seeks_least and not scan.ok[0] and not hidden_by_boiling:
            return 0.0
        hits = np.flatnonzero(crossed(scan))
        if not hits.size:
            return None if self._seeks_least else 100.0
        if hits[0] == 0:
            return 0.0 if self._seeks_least else None
        before, after = _SCAN[hits[0] - 1], _SCAN[hits[0]]
        while after - before > _RESOLUTION:
            zoom = np.linspace(before, after, 33)
            first = 1 + int(np.append(crossed(self._predict(zoom[1:-1])), True).argmax())
            before, after = zoom[first - 1], zoom[first]
        if self._seeks_least:
            return _rounded(after, np.ceil)
        return _rounded(before, np.floor)


def _deciding_path(scenario: Scenario, progress: Progress) -> _Path:
    """The blend that flashes lowest now need not be the hardest to dilute.

    So the worst case is sought again after each answer, until it asks for no more.
    """
    path = _Path(worst_blend(scenario), progress)
    for _ in range(_MOST_WORST_CASES if is_open(scenario) else 0):
        if path.answer is None:
            break
        diluted = worst_blend(_mixture_at(scenario, min(path.answer, MOST_ADDED)))
        rival = _Path(without_compound(diluted, len(scenario.components)), progress)
        if rival.strictness <= path.strictness:
            break
        path = rival
    return path


def _holding_additive(blend: Scenario) -> tuple[Scenario, int]:
    additive = blend.studies.target.additive
    assert additive is not None
    if additive.key not in blend.keys:
        blend = with_compound(blend, additive, 0.0)
    return blend, blend.keys.index(additive.key)


def _mixture_at(scenario: Scenario, added: float) -> Scenario:
    assert scenario.studies.target.additive is not None
    if is_open(scenario):
        return with_addition(scenario, scenario.studies.target.additive, added)
    holding, index = _holding_additive(scenario)
    return with_amounts(holding, _blends(holding, index, np.array([added]))[:, 0])


def _blends(scenario: Scenario, index: int, added: Array) -> Array:
    amounts = np.outer(scenario.amounts, 1 - added / 100)
    amounts[index] += added
    return amounts


def _rounded(percent: float, direction: Callable[[float], float]) -> float:
    scale = 100 if 1 <= percent <= 99 else 10_000
    return float(direction(percent * scale) / scale)


def _in_words(scenario: Scenario, answer: float | None, safe: float | None, *, flashes: bool) -> Value:
    target = scenario.studies.target
    assert target.additive is not None
    name, goal, basis = (
        target.additive.name,
        scenario.temperature(target.temperature),
        BASES[scenario.basis](),
    )
    if target.goal == "most":
        if answer is None:
            return about_target.BELOW_ALREADY(goal=goal, name=name)
        if answer == 100:
            start = about_target.ANY_AMOUNT(name=name, goal=goal)
        else:
            start = about_target.TOLERATES(percent=answer, basis=basis, name=name, goal=goal)
        if safe is None:
            return sentences([start, about_target.RANGE_BELOW()])
    else:
        if answer is None:
            return about_target.OUT_OF_REACH(name=name, goal=goal, percent=MOST_ADDED, basis=basis)
        if answer == 0 and not flashes:
            return about_target.NONE_NEEDED(name=name)
        if answer == 0:
            start = about_target.ABOVE_ALREADY(goal=goal)
        else:
            parts = 100 * answer / (100 - answer)
            start = about_target.NEEDS(goal=goal, name=name, percent=answer, basis=basis, parts=parts)
        if safe is None:
            return sentences([start, about_target.RANGE_NEVER()])
    return start if safe == answer else sentences([start, about_target.SAFE_SIDE(percent=safe)])
