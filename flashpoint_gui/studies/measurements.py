"""From the rows of a user's table to measurements."""

from collections.abc import Sequence
from dataclasses import dataclass

from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.messages import Value, sentences
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.base.units import Basis
from flashpoint_gui.compounds.compound import Compound
from flashpoint_gui.notices import about_studies, about_tables
from flashpoint_gui.notices.terms import BASES
from flashpoint_gui.scenario.edits import changed, mixture, with_compound
from flashpoint_gui.scenario.scenario import Measurement, Scenario
from flashpoint_gui.studies.resolver import Resolver
from flashpoint_gui.studies.rows import MixtureRow, MixtureTable, RowInputError

_PROBLEMS_NAMED = 3
_WARNINGS_OF_ONE_ROW = (
    about_tables.COMPOUND_MENTIONED,
    about_tables.ROW_READ_AS_FRACTIONS,
    about_tables.SCALED,
    about_tables.READ_AS_PARTS,
    about_tables.EMPTY_IS_REST,
    about_tables.ONLY_ROW,
    about_tables.READING_LEFT_OUT,
    about_tables.READINGS_DIFFER,
)


@dataclass(frozen=True)
class Readings:
    measurements: tuple[Measurement, ...]
    compounds: dict[str, Compound]  # by key
    notices: tuple[Notice, ...]


def readings_of(table: MixtureTable, resolver: Resolver, basis: Basis) -> Readings:
    """``basis`` holds for rows that state none.

    A row that cannot be used is left out, and a notice says why. A table of open-cup readings alone is no
    error: it gives no measurements, and the notice.
    """
    measurements = []
    problems: list[Value] = []
    remarks: dict[Notice, None] = {}
    compounds: dict[str, Compound] = {}
    for row in table.rows:
        if row.product and not row.components:
            problems.append(about_studies.ROW_NOT_EXACT(row=row.number))
            continue
        try:
            parts = resolver.parts(row)
            if row.measured is None:
                problems.append(_why_skipped(row) or about_studies.ROW_NOT_MEASURED(row=row.number))
                continue
            measurements.append(_measurement(row, parts, basis))
            compounds |= {compound.key: compound for compound, _ in parts}
            remarks |= dict.fromkeys(row.notices)
        except InputError as error:
            problems.append(str(error))
    open_cup = about_tables.OPEN_CUP()
    has_open_cup = any(open_cup in row.notices for row in table.rows)
    if not measurements and not has_open_cup:
        if not any(row.error or row.measured is not None or _why_skipped(row) for row in table.rows):
            raise InputError(
                "The table has no measured flash points. Head their column 'measured_C' or 'Flash "
                "point (°F)'."
            )
        raise InputError(f"No row of the table can be used. {_first_few(problems)}")
    # What is said of single rows is gathered into one notice, as a long table would give hundreds.
    doubts = [notice.as_value() for notice in remarks if _is_about_one_row(notice)]
    notices = [notice for notice in remarks if not _is_about_one_row(notice)]
    if has_open_cup:
        notices.append(open_cup)
    if problems:
        details = _first_few(problems)
        notices.append(
            about_studies.ROWS_LEFT_OUT(count=len(problems), total=len(table.rows), details=details)
        )
    if doubts:
        notices.append(about_studies.ROWS_ADJUSTED(details=_first_few(doubts)))
    if any(row.basis is None and not row.error for row in table.rows):
        notices.append(about_studies.BASIS_ASSUMED(basis=BASES[basis]()))
    return Readings(tuple(measurements), compounds, tuple(notices))


def with_readings(scenario: Scenario, readings: Readings) -> Scenario:
    """Add the measurements.

    If none of them is of this mixture, it becomes the mixture of the table's first blend.
    """
    old = set(scenario.measurements)
    scenario = changed(
        scenario,
        measurements=scenario.measurements + tuple(m for m in readings.measurements if m not in old),
        remarks=tuple(dict.fromkeys([*scenario.remarks, *readings.notices])),
    )
    blends = [m for m in readings.measurements if len(m.keys) > 1] or list(readings.measurements)
    if not blends or any(m.keys <= set(scenario.keys) for m in blends):
        return scenario
    wanted = [readings.compounds[key] for key, _ in blends[0].amounts]
    if set(scenario.keys) < blends[0].keys:
        for compound in wanted:
            scenario = scenario if compound.key in scenario.keys else with_compound(scenario, compound)
        return scenario
    fresh = mixture([(compound, 1.0) for compound in wanted])
    return changed(scenario, components=fresh.components, basis=blends[0].basis, title="")


def _measurement(row: MixtureRow, parts: Sequence[tuple[Compound, float]], basis: Basis) -> Measurement:
    assert row.measured is not None
    amounts = tuple((compound.key, round(amount, 10)) for compound, amount in parts)
    try:
        return Measurement(amounts, row.basis or basis, row.measured, row.bound, row.pressure)
    except InputError as error:
        raise RowInputError(row.number, str(error)) from error


def _why_skipped(row: MixtureRow) -> Value | None:
    """Why the reading that the row gives is not used; None if it gives none."""
    for notice in row.notices:
        if notice.code == about_tables.OPEN_CUP.code:
            return about_studies.ROW_OPEN_CUP(row=row.number)
        if notice.code == about_tables.READING_LEFT_OUT.code:
            return notice.as_value()
    return None


def _is_about_one_row(notice: Notice) -> bool:
    return any(declaration.is_in(notice) for declaration in _WARNINGS_OF_ONE_ROW)


def _first_few(problems: Sequence[Value]) -> Value:
    named, more = problems[:_PROBLEMS_NAMED], len(problems) - _PROBLEMS_NAMED
    return sentences([*named, about_studies.AND_MORE(count=more)] if more > 0 else named)
