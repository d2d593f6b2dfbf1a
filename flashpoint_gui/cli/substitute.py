"""``flashpoint substitute``"""

from argparse import Namespace

from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.numbers import parse_temperature
from flashpoint_gui.cli.inputs import catalogue, file_named, scenario_from
from flashpoint_gui.cli.output import TABLE_SUFFIXES, check_output, print_json, print_lines, put_table
from flashpoint_gui.compounds.compound import Compound
from flashpoint_gui.compounds.solvents import all_solvents
from flashpoint_gui.files.request import index_of
from flashpoint_gui.files.substitution_results import substitution_json, substitution_sheet
from flashpoint_gui.scenario.edits import with_component, with_studies
from flashpoint_gui.scenario.scenario import Safer
from flashpoint_gui.studies.resolver import Resolver
from flashpoint_gui.studies.substitution.candidates import Candidate
from flashpoint_gui.studies.substitution.search import substitution


def run(options: Namespace) -> int:
    check_output(options.out, TABLE_SUFFIXES, file_named(options.mixture), options.measured)
    scenario, resolver = scenario_from(options)
    kept = [index_of(scenario, name, resolver, "--keep") for name in options.keep]
    replaced = [index_of(scenario, name, resolver, "--replace") for name in options.replace]
    if both := set(kept) & set(replaced):
        raise InputError(f"{scenario.compounds[both.pop()].name} cannot both stay and be replaced.")
    for index in kept:
        scenario = with_component(scenario, index, locked=True)
    wanted = Safer(
        temperature=None if options.target is None else parse_temperature(options.target, "The target"),
        replaced=tuple(scenario.keys[index] for index in replaced),
    )
    study = substitution(with_studies(scenario, safer=wanted), _solvents(options, resolver))

    if options.out:
        sheet = substitution_sheet(study)
        put_table(options.out, sheet.header, sheet.rows, options.decimal_comma)
    if options.json:
        print_json(substitution_json(study))
    else:
        evaporation = f"evaporation {study.original_evaporation:.2g} (butyl acetate is 1)"
        now = f"{study.original.calculated_text}, {evaporation}"
        ranked = [(f"{place}.", _in_words(each)) for place, each in enumerate(study.candidates, start=1)]
        concerns = [
            notice for each in study.candidates for notice in each.own_notices if notice.level == "warning"
        ]
        notices = list(dict.fromkeys([*study.notices, *concerns]))
        print_lines([("Now", now), ("Answer", study.summary), *ranked], notices)
    return 0


def _solvents(options: Namespace, resolver: Resolver) -> list[Compound]:
    """A solvent that is named as stock has been asked for, whatever is known against it."""
    if options.stock:
        solvents = [resolver.compound(name) for name in options.stock]
        if solids := [solvent.name for solvent in solvents if not solvent.is_volatile]:
            raise InputError(f"{solids[0]} is not one liquid, so it cannot be offered as a solvent.")
    else:
        offered = all_solvents(catalogue().own_compounds)
        solvents = [each.compound for each in offered if options.hazardous or not each.concern]
    excluded = {resolver.compound(name).key for name in options.exclude}
    return list({solvent.key: solvent for solvent in solvents if solvent.key not in excluded}.values())


def _in_words(candidate: Candidate) -> str:
    distance = "not known" if candidate.hansen_distance is None else f"{candidate.hansen_distance:.1f}"
    return (
        f"{candidate.change}: {candidate.result.calculated_text} ({candidate.result.range_text}), "
        f"Hansen distance {distance}, evaporation {candidate.relative_evaporation:.2g}"
    )
