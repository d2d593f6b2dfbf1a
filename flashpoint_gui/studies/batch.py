"""Every mixture of a table. Exact recipes of the same compounds are solved together."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import compress

import numpy as np

from flashpoint_gui.assessment.assess import assess, check_holds_liquid
from flashpoint_gui.assessment.supplier_check import SUSPICIOUS_CHECKS
from flashpoint_gui.assessment.verdict.readings import NO_EVIDENCE, Evidence
from flashpoint_gui.base.errors import FlashpointError, InputError
from flashpoint_gui.base.messages import all_of
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.base.units import Basis
from flashpoint_gui.compounds.names import fold
from flashpoint_gui.liquid.pairs import Pair
from flashpoint_gui.notices import about_names, about_products, about_studies, terms
from flashpoint_gui.rules.regime import Regime
from flashpoint_gui.scenario.assumptions import is_open
from flashpoint_gui.scenario.edits import changed, with_kept_pairs
from flashpoint_gui.scenario.evidence import measured_at, stated_of_this_recipe
from flashpoint_gui.scenario.from_lines import product_scenario, typed_scenario
from flashpoint_gui.scenario.product import Line, Stated
from flashpoint_gui.scenario.rest import RestKind
from flashpoint_gui.scenario.scenario import Scenario, Studies
from flashpoint_gui.studies.outcomes import Outcome, failure, outcome_of, outcomes
from flashpoint_gui.studies.progress import Progress, unwatched
from flashpoint_gui.studies.resolver import Resolver
from flashpoint_gui.studies.rows import MixtureRow, MixtureTable, RowInputError

_CHUNK_CELLS = 32_000  # rows times components squared in one solve, which bounds the memory


@dataclass(frozen=True)
class Batch:
    table: MixtureTable
    outcomes: list[Outcome]
    settings: Scenario  # the model, the conditions, and the basis of rows that state none
    resolver: Resolver
    kept: tuple[Pair, ...]
    rest: RestKind | None = None  # of the products that do not say
    regimes: tuple[Regime, ...] = ()  # each outcome has its class under these

    @property
    def failures(self) -> int:
        return sum(outcome.status == "error" for outcome in self.outcomes)

    @property
    def holds_products(self) -> bool:
        return any(row.product for row in self.table.rows)

    def scenario_of(self, row: MixtureRow) -> Scenario:
        if row.error:
            raise InputError(row.error)
        if row.product:
            scenario = product_scenario(row.product, self.resolver.recognise, self.rest, self.settings)
        else:
            held = [
                written for written, amount in zip(row.components, row.amounts, strict=True) if amount > 0
            ]
            lines = [
                (Line(name=name, cas=cas, low=percent, high=percent), recognition)
                for (name, cas), (recognition, percent) in zip(
                    held, self.resolver.recognised_parts(row), strict=True
                )
            ]
            scenario = typed_scenario(lines, changed(self.settings, basis=row.basis or self.settings.basis))
            scenario = stated_of_this_recipe(changed(scenario, stated=row.stated or Stated()))
        keys = set(scenario.keys)
        scenario = changed(
            scenario,
            title=scenario.title or row.label,
            remarks=(*row.notices, *scenario.remarks),
            measurements=tuple(reading for reading in scenario.measurements if reading.keys <= keys),
        )
        return with_kept_pairs(scenario, self.kept)

    def suspicious_first(self) -> "Batch":
        """The rows in the order in which a safety engineer should look at them."""

        def rank(position: int) -> int:
            outcome = self.outcomes[position]
            if outcome.supplier_check in SUSPICIOUS_CHECKS:
                return SUSPICIOUS_CHECKS.index(outcome.supplier_check)
            return len(SUSPICIOUS_CHECKS) + (outcome.status != "error")

        order = sorted(range(len(self.outcomes)), key=rank)
        table = MixtureTable(self.table.header, [self.table.rows[i] for i in order], self.table.notes)
        return replace(self, table=table, outcomes=[self.outcomes[i] for i in order])


def batch_settings(scenario: Scenario, basis: Basis) -> Scenario:
    """The model, conditions and calibration of ``scenario``, without its mixture."""
    return changed(
        scenario,
        title="",
        components=(),
        total=100.0,
        basis=basis,
        measurements=scenario.measurements if scenario.calibrate else (),
        tests=(),
        studies=Studies(),
        stated=Stated(),
        remarks=(),
        saved_answer=None,
    )


def run_batch(
    table: MixtureTable,
    settings: Scenario,
    resolver: Resolver,
    kept: tuple[Pair, ...] = (),
    progress: Progress = unwatched,
    rest: RestKind | None = None,
    regimes: tuple[Regime, ...] = (),
) -> Batch:
    batch = Batch(table, [Outcome("error", ())] * len(table.rows), settings, resolver, kept, rest, regimes)
    done = 0
    for positions in _chunks(table.rows):
        rows = [table.rows[position] for position in positions]
        for position, outcome in zip(positions, _assessed(batch, rows), strict=True):
            batch.outcomes[position] = outcome
            if rows[0].product or done % 50 == 0:
                progress(done / len(table.rows))
            done += 1
    return batch


def _chunks(rows: list[MixtureRow]) -> Iterator[list[int]]:
    """The positions of rows that name the same compounds. A product, or a row with an error, stands alone."""
    alike: dict[object, list[int]] = defaultdict(list)
    for position, row in enumerate(rows):
        if row.product or row.error:
            yield [position]
        else:
            alike[tuple(compress(row.components, row.amounts)), row.basis].append(position)
    for positions in alike.values():
        compounds = sum(amount > 0 for amount in rows[positions[0]].amounts)
        size = max(1, _CHUNK_CELLS // max(1, compounds) ** 2)
        for start in range(0, len(positions), size):
            yield positions[start : start + size]


def _assessed(batch: Batch, rows: list[MixtureRow]) -> Iterator[Outcome]:
    try:
        scenario = batch.scenario_of(rows[0])
        remarks = _shared_remarks(batch, rows[0], scenario)
        exact = not (rows[0].product or is_open(scenario))
        solved = _solved_together(scenario, rows, remarks, batch.regimes) if exact else []
    except FlashpointError as error:
        reason = error.cause if isinstance(error, RowInputError) else str(error)
        yield from (failure(row.error or _of_row(row, reason)).with_notices(row.notices) for row in rows)
        return
    yield from solved
    for row in [] if exact else rows:
        try:
            yield outcome_of(
                assess(scenario if row is rows[0] else batch.scenario_of(row)), batch.regimes
            ).with_notices(remarks)
        except FlashpointError as error:
            yield failure(_of_row(row, str(error))).with_notices(row.notices)


def _solved_together(
    scenario: Scenario, rows: list[MixtureRow], remarks: list[Notice], regimes: tuple[Regime, ...]
) -> list[Outcome]:
    check_holds_liquid(scenario)
    of_names = [
        notice for line in scenario.components for source in line.sources for notice in source.notices
    ]
    amounts = np.array([list(filter(None, row.amounts)) for row in rows]).T
    evidence = [
        Evidence(tests, row.stated or Stated()) if tests or row.stated else NO_EVIDENCE
        for row, tests in zip(rows, measured_at(scenario, amounts), strict=True)
    ]
    found = outcomes(scenario, 100 * amounts, [*remarks, *of_names], regimes=regimes, evidence=evidence)
    return [
        outcome.with_notices(row.notices) if row.notices else outcome
        for row, outcome in zip(rows, found, strict=True)
    ]


def _shared_remarks(batch: Batch, row: MixtureRow, scenario: Scenario) -> list[Notice]:
    remarks = []
    renamed = [
        about_products.WRITTEN_AS(
            written=source.line.name or source.line.cas or source.line.ec, name=line.original.name
        )
        for line in scenario.components
        for source in line.sources
        if source.tier != "unknown"
        and fold(source.line.name) != fold(line.original.name)
        and not any(map(about_names.READ_AS.is_in, source.notices))
    ]
    if renamed:
        remarks.append(about_studies.NAMES_READ(names=all_of(renamed)))
    if row.basis is None and row.product is None:
        remarks.append(about_studies.BASIS_ASSUMED(basis=terms.BASES[batch.settings.basis]()))
    return remarks


def _of_row(row: MixtureRow, reason: str) -> str:
    return f"Row {row.number}: {reason}" if row.number else reason
