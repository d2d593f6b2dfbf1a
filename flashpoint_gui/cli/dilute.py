"""``flashpoint dilute``"""

from argparse import Namespace

from flashpoint_gui.base.numbers import parse_temperature
from flashpoint_gui.cli.inputs import scenario_from
from flashpoint_gui.cli.output import print_json, print_lines
from flashpoint_gui.files.result_json import in_celsius, notices_json
from flashpoint_gui.scenario.edits import with_studies
from flashpoint_gui.scenario.scenario import Target
from flashpoint_gui.studies.dilution import dilution


def run(options: Namespace) -> int:
    scenario, resolver = scenario_from(options, also=options.additive)
    target = Target(
        resolver.compound(options.additive),
        parse_temperature(options.target, "The target"),
        "most" if options.tolerate else "least",
    )
    study = dilution(with_studies(scenario, target=target))
    if options.json:
        print_json(
            {
                "status": "unreachable" if study.answer is None else "ok",
                "added_percent": study.answer,
                "flash_point_C": in_celsius(study.result.flash_point if study.result else None),
                "safe_added_percent": study.safe_answer,
                "basis": scenario.basis,
                "summary": study.summary,
                "notices": notices_json(study.notices),
            }
        )
    else:
        then = [("Flash point then", study.result.calculated_text)] if study.result else []
        print_lines([("Answer", study.summary), *then], study.notices)
    return 0
