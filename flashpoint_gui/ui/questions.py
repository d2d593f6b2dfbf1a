"""The verdict's questions, each with the answers that the window offers as buttons."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from PySide6.QtWidgets import QWidget

from flashpoint_gui.assessment.result import Assessment
from flashpoint_gui.assessment.verdict import words
from flashpoint_gui.assessment.verdict.decision import Question
from flashpoint_gui.notices import verdict_phrases
from flashpoint_gui.scenario import answers
from flashpoint_gui.scenario.assumptions import bounding_hazard, is_unknown_rest
from flashpoint_gui.scenario.evidence import is_recipe_of, own_statement
from flashpoint_gui.scenario.lab_test import LabTest
from flashpoint_gui.scenario.line_edits import with_rest
from flashpoint_gui.scenario.rest import RestKind
from flashpoint_gui.scenario.scenario import Scenario
from flashpoint_gui.ui.workspace import Workspace

_RESTS: dict[RestKind, str] = {"water": "Water", "non-volatile": "Solid"}


class Answer(NamedTuple):
    label: str
    act: Callable[[], object]
    outcome: str = ""  # what the answer would give
    is_proposed: bool = False

    @property
    def text(self) -> str:
        return f"{self.label}: {self.outcome}" if self.outcome else self.label


class Prompt(NamedTuple):
    text: str  # empty for an answer that can be taken back
    answers: tuple[Answer, ...]
    hint: str = ""


class Questions:
    """The prompts of one result. An answer is taken only while that result's scenario is the one shown."""

    def __init__(self, result: Assessment, workspace: Workspace, parent: QWidget) -> None:
        self._result, self._workspace, self._parent = result, workspace, parent

    def prompts(self) -> list[Prompt]:
        verdict, scenario = self._result.verdict, self._result.scenario
        prompts = [
            Prompt(
                str(words.question_text(question, verdict, scenario)),
                self._answers_to(question),
                str(verdict_phrases.PROPOSE_WATER())
                if question == "which-rest" and self._result.proposes_water
                else "",
            )
            for question in verdict.questions
        ]
        if verdict.state == "not-a-liquid":
            if own_statement(scenario).form == verdict.calculation.form:
                liquid = self._edit("It is a liquid", partial(answers.with_form, form="liquid"))
                prompts.append(Prompt("", (liquid,)))
        elif is_recipe_of(scenario, scenario.stated.accepted_for):
            take_back = partial(answers.with_supplier_accepted, accepted=False)
            prompts.append(Prompt("", (self._edit("Stop relying on the supplier's value", take_back),)))
        return prompts

    def _answers_to(self, question: Question) -> tuple[Answer, ...]:
        match question:
            case "rest" | "which-rest":
                return (*map(self._rest, _RESTS), self._answer("Other liquid…", self._name_the_rest))
            case "lines":
                return (self._answer("Name them…", self._go_to_unknown_line),)
            case "aerosol":
                return (
                    self._edit("Aerosol", partial(answers.with_form, form="aerosol")),
                    self._edit("Liquid", partial(answers.with_form, form="liquid")),
                )
            case "lost-line":
                return (
                    self._answer("Show the lines", partial(self._workspace.tab_wanted.emit, "lines")),
                    self._edit("Yes, I have checked", answers.with_lines_checked),
                )
            case "test-cup" | "test-value":
                test = words.unconfirmed_test(self._result.verdict).test
                assert test is not None
                return (
                    self._edit("Yes, confirm it", partial(answers.with_test_accepted, test=test)),
                    self._answer("Correct the test…", partial(self._correct, test)),
                )
            case "accept-supplier":
                return (self._edit("Yes, rely on it", answers.with_supplier_accepted),)

    def _rest(self, kind: RestKind) -> Answer:
        result = self._result
        option = next((each for each in result.verdict.calculation.rests if each.kind == kind), None)
        return self._edit(_RESTS[kind], partial(with_rest, kind=kind))._replace(
            outcome=str(words.rest_outcome(option, result.scenario.unit)) if option else "",
            is_proposed=kind == "water" and result.proposes_water,
        )

    def _edit(self, label: str, change: Callable[[Scenario], Scenario]) -> Answer:
        return self._answer(label, partial(self._workspace.document.edit, change))

    def _answer(self, label: str, act: Callable[[], object]) -> Answer:
        def act_if_current() -> None:
            self._workspace.commit_typing()
            if self._workspace.scenario == self._result.scenario:
                act()
            else:
                self._workspace.noted.emit("The mixture has changed. Answer when its new verdict is shown.")

        return Answer(label, act_if_current)

    def _name_the_rest(self) -> None:
        from flashpoint_gui.ui.dialogs.rest_liquid import RestLiquidDialog

        RestLiquidDialog(self._workspace, self._parent).open()

    def _go_to_unknown_line(self) -> None:
        for index, line in enumerate(self._result.scenario.components):
            if line.original.role == "unknown" and not is_unknown_rest(line) and not bounding_hazard(line):
                self._workspace.line_wanted.emit(index)
                return
        self._workspace.tab_wanted.emit("lines")  # what is unknown lies within a raw material

    def _correct(self, test: LabTest) -> None:
        if test in self._result.scenario.tests:
            self._workspace.test_wanted.emit(test)
        else:  # it stands for a row of the measurements
            self._workspace.tab_wanted.emit("measurements")
