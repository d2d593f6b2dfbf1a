"""From the command line's words to a Scenario."""

from argparse import Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.numbers import parse_number, parse_temperature
from flashpoint_gui.cli.output import remark
from flashpoint_gui.compounds import user_compounds
from flashpoint_gui.compounds.search import Catalogue, load_catalogue
from flashpoint_gui.files import request
from flashpoint_gui.files.scenario_file import SUFFIX, is_report, read_scenario
from flashpoint_gui.liquid.pairs import Pair
from flashpoint_gui.scenario import kept_pairs
from flashpoint_gui.scenario.assumptions import is_open
from flashpoint_gui.scenario.edits import with_compound
from flashpoint_gui.scenario.limits import PRESSURE_LIMITS
from flashpoint_gui.scenario.line_edits import rest_of, with_rest
from flashpoint_gui.scenario.scenario import Scenario
from flashpoint_gui.studies.resolver import Resolver

if TYPE_CHECKING:
    from flashpoint_gui.files.lab_results import LabResult

_PRODUCT_SUFFIXES = (".pdf", ".txt", ".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")


def catalogue() -> Catalogue:
    found = load_catalogue()
    remark(*found.messages, *user_compounds.STORE.take_messages())
    return found


def kept() -> tuple[Pair, ...]:
    pairs = kept_pairs.STORE.load()
    remark(*kept_pairs.STORE.take_messages())
    return pairs


def options_from(arguments: Namespace) -> request.Options:
    """Not every command has every option."""
    given = vars(arguments)
    pressure = oxygen = temperature = None
    if given.get("pressure") is not None:
        pressure = 1000 * parse_number(arguments.pressure, "The pressure (in kPa)", PRESSURE_LIMITS[1] / 1000)
    if given.get("oxygen") is not None:
        oxygen = parse_number(arguments.oxygen.removesuffix("%"), "The oxygen content (in %)", 100) / 100
    if given.get("temperature") is not None:
        temperature = parse_temperature(arguments.temperature, "The temperature")
    return request.Options(
        basis=arguments.basis,
        model=given.get("model"),
        pressure=pressure,
        oxygen=oxygen,
        process_temperature=temperature,
        one_phase=given.get("one_phase", False),
        gmehling_rasmussen=given.get("gmehling_rasmussen", False),
        fire_method=given.get("fire_method"),
        flash_points=tuple(map(_flash_point, arguments.flash_point)),
        ranges=tuple(map(_range, given.get("range", ()))),
        measured=given.get("measured"),
        region=given.get("region") or "",
        form=given.get("state") or "",
        test=_lab_result(arguments) if "tested" in given else None,
        accepted=tuple(given.get("accept", ())),
    )


def _lab_result(arguments: Namespace) -> "LabResult | None":
    particulars = [
        name for name, value in vars(arguments).items() if name.startswith("test_") and value is not None
    ]
    if arguments.tested is None and arguments.sustained_combustion is None:
        if particulars:
            raise InputError(
                f"--{particulars[0].replace('_', '-')} describes a test. Give its result with --tested."
            )
        return None
    from flashpoint_gui.files.lab_results import LabResult, parse_date  # late: it loads the table reader

    pressure = arguments.test_pressure
    return LabResult(
        reading=arguments.tested or "",
        method=arguments.test_method or "",
        pressure=None
        if pressure is None
        else 1000 * parse_number(pressure, "The pressure of the test (in kPa)"),
        date=None if arguments.test_date is None else parse_date(arguments.test_date),
        laboratory=arguments.test_laboratory or "",
        report_number=arguments.test_report or "",
        sustains_combustion={"yes": True, "no": False}.get(arguments.sustained_combustion),
    )


def file_named(words: list[str]) -> Path | None:
    """The file that stands in place of a typed mixture, if one does."""
    word = words[0]
    named_so = word.lower().endswith((SUFFIX, ".json", *_PRODUCT_SUFFIXES))
    if len(words) == 1 and (named_so or ("=" not in word and Path(word).is_file())):
        return Path(word)
    return None


def scenario_from(
    arguments: Namespace, also: str = "", *, product: Path | None = None
) -> tuple[Scenario, Resolver]:
    """``also`` names a compound to hold at 0 %, so that the options can refer to it.

    ``product`` is a file that is read as a data sheet or a table, whatever its name ends in.
    """
    options, pairs = options_from(arguments), kept()
    path = product or file_named(arguments.mixture)
    if path is None:
        resolver = Resolver(catalogue())
        amounts = [_named_value(word, "ethanol=40") for word in arguments.mixture]
        scenario = request.typed_mixture(amounts, resolver, options.basis)
    elif _is_product(path, whatever_its_name=product is not None):
        from flashpoint_gui.files.product_files import product_in_file  # late: it loads the readers

        resolver = Resolver(catalogue())
        rest = vars(arguments).get("rest")
        scenario = request.product_mixture(product_in_file(path, resolver), resolver, options.basis, rest)
    else:
        scenario, resolver = request.stored_mixture(read_scenario(path), catalogue(), options.basis)
        pairs = ()
    if (rest := vars(arguments).get("rest")) and rest_of(scenario) == "unknown":
        scenario = with_rest(scenario, rest)
    if also and not is_open(scenario) and resolver.compound(also).key not in scenario.keys:
        scenario = with_compound(scenario, resolver.compound(also), 0.0)
    return request.with_options(scenario, options, resolver, pairs), resolver


def _is_product(path: Path, *, whatever_its_name: bool) -> bool:
    suffix = path.suffix.lower()
    if suffix == SUFFIX or is_report(path):
        return False
    return whatever_its_name or suffix in _PRODUCT_SUFFIXES


def _named_value(word: str, example: str) -> tuple[str, str]:
    name, _, value = word.replace("<=", "≤").replace(">=", "≥").rpartition("=")
    if not name.strip():
        raise InputError(f"'{word}' should look like {example}. Put a name with spaces in quotes.")
    return name.strip(), value


def _flash_point(word: str) -> tuple[str, float]:
    name, value = _named_value(word, "ethanol=13")
    return name, parse_temperature(value, f"The flash point of {name}")


def _range(word: str) -> tuple[str, tuple[float, float]]:
    name, value = _named_value(word, "xylene=25-50")
    ends = value.removesuffix("%").replace("–", "-").split("-")
    if len(ends) != 2:
        raise InputError(f"'{word}' should look like xylene=25-50.")
    low, high = (parse_number(end, f"The range of {name}", 100) for end in ends)
    return name, (low, high)
