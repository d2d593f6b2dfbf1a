"""``flashpoint calc``"""

from argparse import Namespace

from flashpoint_gui.assessment.assess import assess
from flashpoint_gui.cli.answer import calculation_lines, verdict_lines
from flashpoint_gui.cli.inputs import scenario_from
from flashpoint_gui.cli.output import print_json, print_lines
from flashpoint_gui.files.result_json import result_json


def run(options: Namespace) -> int:
    result = assess(scenario_from(options)[0])
    if options.json:
        print_json(result_json(result))
    else:
        blend = result.blend
        parts = ", ".join(f"{line.amount:.4g} % {line.original.name}" for line in blend.components)
        mixture = ("Worst blend" if result.is_worst_case else "Mixture", f"{parts} by {blend.basis}")
        print_lines([*verdict_lines(result), mixture, *calculation_lines(result)], result.notices)
    return 0
