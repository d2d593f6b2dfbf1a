"""``flashpoint sheet``"""

from argparse import Namespace

from flashpoint_gui.assessment.assess import assess
from flashpoint_gui.assessment.verdict.words import stated_value
from flashpoint_gui.cli.answer import calculation_lines, verdict_lines
from flashpoint_gui.cli.inputs import scenario_from
from flashpoint_gui.cli.output import print_json, print_lines
from flashpoint_gui.files.result_json import product_json
from flashpoint_gui.scenario.from_lines import listed_lines
from flashpoint_gui.scenario.scenario import Scenario


def run(options: Namespace) -> int:
    scenario, _ = scenario_from(options, product=options.file)
    result = assess(scenario)
    if options.json:
        print_json(product_json(result))
        return 0
    stated = scenario.stated
    source = [
        ("Product", scenario.title or options.file.name),
        ("Data sheet", ", ".join(filter(None, [stated.supplier, stated.date]))),
        ("Sheet states", str(stated_value(stated, scenario.unit))),
    ]
    lines = [*verdict_lines(result), *(line for line in source if line[1]), *_ingredients(scenario)]
    print_lines([*lines, *calculation_lines(result)], result.notices)
    return 0


def _ingredients(scenario: Scenario) -> list[tuple[str, str]]:
    lines = []
    for source, component in listed_lines(scenario):
        became = "unknown" if source.tier == "unknown" else f"{component.original.name} ({source.tier})"
        lines.append((f"  {source.line.amount_text}", f"{source.line.name or source.line.cas}: {became}"))
    lines += [
        ("  rest", line.original.name) for line in scenario.components if line.rest and not line.sources
    ]
    return lines
