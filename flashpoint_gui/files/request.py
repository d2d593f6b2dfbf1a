"""From what a command or a script asks for to a Scenario. The commands and the Python API share this."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from flashpoint_gui.assessment.verdict.readings import evidence_of
from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.numbers import parse_number
from flashpoint_gui.base.ranges import is_rest, parse_range
from flashpoint_gui.base.units import Basis
from flashpoint_gui.compounds.search import Catalogue
from flashpoint_gui.flammability.fire_point import FireMethod
from flashpoint_gui.liquid.pairs import Pair
from flashpoint_gui.scenario import answers
from flashpoint_gui.scenario.edits import (
    changed,
    in_basis,
    typed,
    with_component,
    with_kept_pairs,
    with_value,
)
from flashpoint_gui.scenario.evidence import as_same_product
from flashpoint_gui.scenario.from_lines import product_scenario, typed_scenario
from flashpoint_gui.scenario.product import Form, Line, Product
from flashpoint_gui.scenario.rest import RestKind
from flashpoint_gui.scenario.scenario import RegionId, Scenario, check_line_count
from flashpoint_gui.studies.measurements import readings_of
from flashpoint_gui.studies.resolver import Resolver

if TYPE_CHECKING:
    from flashpoint_gui.files.lab_results import LabResult

Amount = float | tuple[float, float] | str  # a number, a range, "rest", or one of these as text
Accepted = Literal["test", "supplier", "lines"]  # what the user gives their word for


@dataclass(frozen=True, kw_only=True)
class Options:
    """In SI units. Whatever is None or False leaves the scenario's own choice as it is."""

    basis: Basis | None = None
    model: str | None = None
    pressure: float | None = None
    oxygen: float | None = None
    process_temperature: float | None = None
    one_phase: bool = False
    gmehling_rasmussen: bool = False
    fire_method: FireMethod | None = None
    flash_points: tuple[tuple[str, float], ...] = ()  # name, K
    ranges: tuple[tuple[str, tuple[float, float]], ...] = ()  # name, %
    measured: Path | None = None  # a table to calibrate to
    region: RegionId = ""
    form: Form = ""
    test: "LabResult | None" = None
    accepted: tuple[Accepted, ...] = ()


def line_of(name: str, amount: Amount) -> Line:
    if isinstance(amount, tuple):
        low, high = amount
        if not 0 <= low <= high <= 100:
            raise InputError(f"The range of {name} must run from low to high within 0 to 100 %.")
        return Line(name=name, low=low, high=high)
    if not isinstance(amount, str):
        if not 0 <= amount < float("inf"):
            raise InputError(f"The amount of {name} cannot be negative, and must be a number.")
        return Line(name=name, low=amount, high=amount)
    if is_rest(amount):
        return Line(name=name, rest=True)
    try:
        return line_of(name, parse_number(amount.strip().removesuffix("%"), f"The amount of {name}"))
    except InputError:
        ends = None if amount.strip().startswith(("-", "−")) else parse_range(amount)
        if ends is None or ends[0] == ends[1]:
            raise
        return line_of(name, ends)


def typed_mixture(amounts: Sequence[tuple[str, Amount]], resolver: Resolver, basis: Basis | None) -> Scenario:
    if not amounts:
        raise InputError("The mixture is empty. Add a compound.")
    lines = [line_of(name, amount) for name, amount in amounts]
    check_line_count(sum(not line.rest for line in lines))
    recognised, refusals = [], []
    for line in lines:
        try:
            recognised.append((line, resolver.resolve(line.name)))
        except InputError as error:
            refusals.append(str(error))
    if refusals:  # all at once, so that a long recipe is not corrected one line at a time
        raise InputError(" ".join(refusals))
    return typed_scenario(recognised, Scenario(basis=basis or "mass"))


def product_mixture(
    product: Product, resolver: Resolver, basis: Basis | None, rest: RestKind | None
) -> Scenario:
    return product_scenario(changed(product, basis=basis or product.basis), resolver.recognise, rest)


def stored_mixture(
    scenario: Scenario, catalogue: Catalogue, basis: Basis | None
) -> tuple[Scenario, Resolver]:
    """A scenario file's own compounds go before the library, so it gives the same number everywhere."""
    resolver = Resolver(catalogue, [component.original for component in scenario.components])
    return changed(in_basis(scenario, basis or scenario.basis), unit="°C", region=""), resolver


def with_options(
    scenario: Scenario, options: Options, resolver: Resolver, kept: Sequence[Pair] = ()
) -> Scenario:
    before = scenario
    scenario = with_pure_values(with_kept_pairs(scenario, kept), options.flash_points, resolver)
    for name, ends in options.ranges:
        scenario = with_component(scenario, index_of(scenario, name, resolver, "A range"), range=ends)
    if options.ranges and before.stated.lists_hazards:  # they say more of the data sheet's own product
        scenario = as_same_product(before, scenario)
    return _with_answers(with_conditions(scenario, options, resolver), options)


def _with_answers(scenario: Scenario, options: Options) -> Scenario:
    """Enter the test, and the answers to the verdict's questions."""
    if options.form:
        scenario = answers.with_form(scenario, options.form)
    if options.test:
        scenario = answers.with_test(scenario, options.test.as_test_of(scenario))
    if "test" in options.accepted:
        tests = evidence_of(scenario).tests
        if not tests:
            raise InputError("This recipe has no test, so none can be accepted.")
        for test in tests:
            scenario = answers.with_test_accepted(scenario, test)
    if "supplier" in options.accepted:
        scenario = answers.with_supplier_accepted(scenario)
    return answers.with_lines_checked(scenario) if "lines" in options.accepted else scenario


def with_pure_values(
    scenario: Scenario, flash_points: Sequence[tuple[str, float]], resolver: Resolver
) -> Scenario:
    for name, kelvin in flash_points:
        index = index_of(scenario, name, resolver, "A flash point")
        scenario = with_value(scenario, index, "flash_point", typed(kelvin))
    return scenario


def with_conditions(scenario: Scenario, options: Options, resolver: Resolver) -> Scenario:
    changes: dict[str, Any] = {"region": options.region}
    for name in ("model", "pressure", "oxygen", "process_temperature", "fire_method"):
        if getattr(options, name) is not None:
            changes[name] = getattr(options, name)
    for name in ("one_phase", "gmehling_rasmussen"):
        if getattr(options, name):
            changes[name] = True
    if options.measured:
        from flashpoint_gui.files.lab_tables import read_lab_table  # late: most requests read no table

        table = read_lab_table(options.measured, resolver, scenario.compounds)
        readings = readings_of(table, resolver, scenario.basis)
        changes["measurements"] = scenario.measurements + readings.measurements
        changes["remarks"] = scenario.remarks + readings.notices
        changes["calibrate"] = scenario.calibrate or bool(readings.measurements)
    return changed(scenario, **changes)


def index_of(scenario: Scenario, name: str, resolver: Resolver, what: str) -> int:
    for index, component in enumerate(scenario.components):
        if any(source.line.name.casefold() == name.casefold() for source in component.sources):
            return index
    key = resolver.compound(name).key
    if key not in scenario.keys:
        raise InputError(f"{what} is given for {name}, which is not in the mixture.")
    return scenario.keys.index(key)
