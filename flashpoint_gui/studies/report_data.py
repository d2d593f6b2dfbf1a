"""All that a report shows, calculated before anything is drawn."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeVar

from flashpoint_gui.assessment.assess import Assessment, assess
from flashpoint_gui.base.errors import FlashpointError, NothingBurnsError
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.notices import about_studies
from flashpoint_gui.notices.priorities import ranked
from flashpoint_gui.prediction.predictor import predictor_for
from flashpoint_gui.scenario.scenario import Scenario
from flashpoint_gui.studies.curve import Curve, curve
from flashpoint_gui.studies.dilution import Dilution, dilution
from flashpoint_gui.studies.progress import Progress, unwatched
from flashpoint_gui.studies.vapour import VapourStudy, vapour_study

Study = TypeVar("Study")


@dataclass(frozen=True)
class ReportData:
    result: Assessment
    curve: Curve | None  # through the blend that the result describes
    vapour: VapourStudy | None
    target: Dilution | None
    notices: tuple[Notice, ...]  # the result's, and those of the studies


def calculation_describes_product(result: Assessment) -> bool:
    """Whether the calculated figures are the product's: it is a liquid, and they are not a stand-in's."""
    verdict = result.verdict
    is_known = verdict.is_known and result.status != "unknown"
    return verdict.state != "not-a-liquid" and is_known and not verdict.calculation.is_of_stand_in


def report_data(scenario: Scenario, progress: Progress = unwatched) -> ReportData:
    result = assess(scenario)
    if not calculation_describes_product(result):
        return ReportData(result, None, None, None, ranked(result.notices))
    notices = list(result.notices)

    def attempt(name: str, study: Callable[[], Study]) -> Study | None:
        """A study that fails costs only its own part of the report, and a notice says so."""
        try:
            return study()
        except NothingBurnsError:
            return None
        except FlashpointError as error:
            notices.append(about_studies.NOT_CALCULATED(study=name, reason=str(error)))
            return None

    line = vapour = target = None
    if len(scenario.components) > 1:
        line = attempt("the curve", lambda: curve(result.blend, progress=progress))
    if any(each.is_volatile for each in predictor_for(result.blend).makeup.substances):
        vapour = attempt("the vapour's diagram", lambda: vapour_study(result.blend))
    if scenario.studies.target.additive:
        target = attempt("the target", lambda: dilution(scenario, progress))

    if line:
        notices += line.notices
    if vapour:
        # The vapour repeats some notices of its liquid, which the result gives already in its own words.
        of_result = {notice.code for notice in result.notices}
        notices += [notice for notice in vapour.notices if notice.code not in of_result]
    if target:
        notices += target.own_notices
    return ReportData(result, line, vapour, target, ranked(notices))
