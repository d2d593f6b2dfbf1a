"""``flashpoint compound``"""

from argparse import Namespace

from flashpoint_gui.assessment.ingredient_notices import source_of_flash_point
from flashpoint_gui.base.messages import all_of
from flashpoint_gui.cli.inputs import catalogue
from flashpoint_gui.cli.output import print_json, print_lines
from flashpoint_gui.files.compound_facts import facts
from flashpoint_gui.files.result_json import in_celsius, notices_json
from flashpoint_gui.notices import about_ingredients
from flashpoint_gui.studies.resolver import Resolver


def run(options: Namespace) -> int:
    found = Resolver(catalogue()).resolve(" ".join(options.query))
    compound, flash_point = found.compound, found.compound.flash_point
    notices = [*(about_ingredients.CAUTION(caution=each) for each in compound.cautions), *found.notices]
    if source_of_flash_point(compound) == "typical":
        notices.append(about_ingredients.TYPICAL_FIGURES_DECIDE(names=all_of([compound.name])))
    if options.json:
        print_json(
            {
                "name": compound.name,
                "cas": compound.cas or None,
                "formula": compound.formula or None,
                "role": compound.role,
                "origin": compound.origin,
                "recognised_by": found.tier,
                "grades": [grade.name for grade in found.grades],
                "flash_point_C": in_celsius(flash_point.value if flash_point else None),
                "flash_point_kind": flash_point.kind if flash_point else "none",
                "sources": [
                    {"property": f.key, "value": f.value, "kind": f.kind, "source": f.source}
                    for f in facts(compound)
                ],
                "notices": notices_json(notices),
            }
        )
        return 0
    lines = [
        ("Name", compound.name),
        ("CAS number", compound.cas or "none"),
        ("Formula", compound.formula or "not known"),
    ]
    if found.grades:
        lines.append(("Grades", ", ".join(grade.name for grade in found.grades)))
    if flash_point is None:
        lines.append(("Flash point", f"none ({compound.role})"))
    print_lines(
        lines + [(fact.label, f"{fact.value}  ({fact.origin})") for fact in facts(compound)],
        notices,
    )
    return 0
