"""Whether a scenario, still as it was opened, was saved with another answer than it now gives."""

from collections.abc import Iterator

from flashpoint_gui.base.messages import Message, Value, clauses
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.notices import about_classes as about
from flashpoint_gui.notices import verdict_phrases as say
from flashpoint_gui.scenario.scenario import SavedAnswer, Scenario

_SAME_ANSWER = 0.05  # K


def saved_answer_notices(scenario: Scenario, now: SavedAnswer) -> Iterator[Notice]:
    then = scenario.saved_answer
    if then is None or then.fingerprint != scenario.fingerprint:
        return
    if then.is_missing:
        yield about.CALCULATED_ANEW(program=then.program)
        return
    if then.flash_point is None or now.flash_point is None:
        same_number = then.flash_point == now.flash_point
    else:
        same_number = abs(then.flash_point - now.flash_point) < _SAME_ANSWER
    if not same_number or _classes(then) != _classes(now):
        yield about.ANSWER_CHANGED(
            program=then.program, then=_described(scenario, then), now=_described(scenario, now)
        )


def _classes(answer: SavedAnswer) -> tuple[object, ...]:
    return answer.ghs, answer.nfpa30, answer.packing_group, answer.test_required


def _described(scenario: Scenario, answer: SavedAnswer) -> Message:
    classes: list[Value] = [about.SAVED_GHS(category=answer.ghs) if answer.ghs else say.NO_CLASS()]
    if answer.nfpa30:
        classes.append(about.SAVED_NFPA(code=answer.nfpa30))
    if answer.packing_group:
        classes.append(about.SAVED_PACKING_GROUP(code=answer.packing_group))
    if answer.test_required:
        classes.append(about.SAVED_TEST_REQUIRED())
    number = say.NO_FLASH_POINT() if answer.flash_point is None else scenario.temperature(answer.flash_point)
    return about.SAVED_ANSWER(number=number, classes=clauses(classes))
