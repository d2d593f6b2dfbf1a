"""An assessment as lines of text, for ``calc`` and ``sheet``."""

from flashpoint_gui.assessment.result import Assessment
from flashpoint_gui.assessment.verdict import words
from flashpoint_gui.assessment.verdict.decision import Question
from flashpoint_gui.notices import verdict_phrases

Lines = list[tuple[str, str]]

_HOW_TO_ANSWER: dict[Question, str] = {
    "aerosol": "Answer with --state aerosol or --state liquid.",
    "lost-line": "If so, add --accept lines.",
    "lines": "Name them in the window or in the file, or give --tested.",
    "rest": "Add it as a line, such as water=rest.",
    "which-rest": "Answer with --rest water or --rest non-volatile.",
    "test-cup": "If so, name it with --test-method, or add --accept test.",
    "test-value": "If so, add --accept test.",
    "accept-supplier": "If so, add --accept supplier.",
}


def verdict_lines(result: Assessment) -> Lines:
    headline = result.headline
    class_name = f"{headline.class_name} ({result.region.scheme_name})"
    lines = [
        ("Verdict", f"{headline.state_name}. {headline.statement}"),
        ("Class", " · ".join(filter(None, [class_name, result.codes_text()]))),
        ("Flash point", headline.figure),
        *_question_lines(result),
    ]
    if headline.formal:
        lines.append(("", headline.formal))
    return lines


def calculation_lines(result: Assessment) -> Lines:
    if result.verdict.state == "not-a-liquid":
        return []
    lines = []
    if result.is_worst_case and result.likely is not None and not result.verdict.calculation.is_of_stand_in:
        lines.append(("Most likely", result.scenario.degrees(result.likely)))
    if result.fire_point is not None:
        lines.append(("Fire point", result.fire_point_text))
    if result.boiling_point is not None:
        lines.append(("Boiling point", result.scenario.degrees(result.boiling_point)))
    return [*lines, ("Model", result.model.name)]


def _question_lines(result: Assessment) -> Lines:
    verdict, scenario, lines = result.verdict, result.scenario, []
    for question in verdict.questions:
        lines.append(
            ("Question", f"{words.question_text(question, verdict, scenario)} {_HOW_TO_ANSWER[question]}")
        )
        if question == "which-rest":
            lines += [
                ("", f"--rest {option.kind}: {words.rest_outcome(option, scenario.unit)}")
                for option in verdict.calculation.rests
                if option.kind != "heavy-liquid"
            ]
            if result.proposes_water:
                lines.append(("", str(verdict_phrases.PROPOSE_WATER())))
    return lines
