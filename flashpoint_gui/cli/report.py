"""``flashpoint report``"""

from argparse import Namespace

from flashpoint_gui.cli.inputs import file_named, scenario_from
from flashpoint_gui.cli.output import check_output, remark
from flashpoint_gui.drawing.headless import start_qt
from flashpoint_gui.files import letterhead
from flashpoint_gui.files.report_numbers import taken_number
from flashpoint_gui.files.scenario_file import SUFFIX, Member, is_report, read_members
from flashpoint_gui.rules.regimes import regimes_named
from flashpoint_gui.scenario.edits import changed
from flashpoint_gui.studies.report_data import report_data
from flashpoint_gui.studies.variants import compare_variants


def run(options: Namespace) -> int:
    check_output(options.out, (".pdf",), options.measured, file_named(options.mixture))
    start_qt()
    # Late, so that a Qt that cannot be loaded gives the message of start_qt.
    from flashpoint_gui.drawing.report.conclusion import checked_conclusion
    from flashpoint_gui.drawing.report.document import Report
    from flashpoint_gui.drawing.report.of_comparison import comparison_report
    from flashpoint_gui.drawing.report.of_scenario import scenario_report

    conclusion, members = checked_conclusion(options.conclusion), _stored_scenarios(options)
    regimes = (
        None if options.regimes is None else [each.id for each in regimes_named(options.regimes.split(","))]
    )
    if len(members) > 1:
        scenarios = [changed(member.scenario, region=options.region or "") for member in members]
        named = [(scenario.title or scenario.blend_name, scenario) for scenario in scenarios]
        content = comparison_report(compare_variants(named, scenarios[0].unit), regimes)
    else:
        scenario, _ = scenario_from(options)
        content = scenario_report(
            report_data(changed(scenario, title=options.title or scenario.title)), regimes
        )
    head = _letterhead(options)
    with taken_number(options.number, remark, starts_series=False) as number:
        Report(content, changed(head, number=number), options.title or "", conclusion).save(options.out)
    return 0


def _stored_scenarios(options: Namespace) -> list[Member]:
    path = file_named(options.mixture)
    return read_members(path) if path and (path.suffix.lower() == SUFFIX or is_report(path)) else []


def _letterhead(options: Namespace) -> letterhead.Letterhead:
    """The remembered one, with what the flags change for this report alone."""
    from flashpoint_gui.drawing.report.logo import read_logo

    remembered = letterhead.STORE.load()
    remark(*letterhead.STORE.take_messages())
    given = {name: getattr(options, name) for name in ("company", "author", "number", "paper")}
    given["logo"] = read_logo(options.logo) if options.logo else None
    return changed(remembered, **{name: value for name, value in given.items() if value is not None})
