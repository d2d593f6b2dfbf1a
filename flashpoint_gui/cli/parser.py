"""The commands and their options. These names are a contract: add to them, rename none."""

import argparse
import re
from collections.abc import Sequence
from pathlib import Path
from typing import NoReturn

from flashpoint_gui import __version__
from flashpoint_gui.base.errors import InputError
from flashpoint_gui.liquid.models import model_files

_MIX = (
    "NAME=AMOUNT ... (name, synonym or CAS number; the amount may be LOW-HIGH or rest), a scenario file, "
    "a data sheet, or a table of one product"
)
_MODELS = ", ".join(["auto", *model_files()])


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message[0].upper()}{message[1:]}. See '{self.prog} --help'.")


def parse(arguments: Sequence[str]) -> argparse.Namespace:
    top, commands = _build()
    # argparse takes -5,5 for an option, and cannot mix options among the words of a subcommand.
    arguments = [word.replace(",", ".") if re.fullmatch(r"-\d+,\d+", word) else word for word in arguments]
    if arguments and arguments[0] in commands:
        return commands[arguments[0]].parse_intermixed_args(arguments[1:])
    return top.parse_args(arguments)


def _build() -> tuple[argparse.ArgumentParser, dict[str, _Parser]]:
    top = _Parser(
        prog="flashpoint", description="Flash points of liquid mixtures. flashpoint-gui opens the window."
    )
    top.add_argument("--version", action="version", version=f"Flashpoint {__version__}")
    subparsers, commands = top.add_subparsers(dest="command", required=True, metavar="COMMAND"), {}

    def command(name: str, summary: str, *, json: bool = True) -> argparse.ArgumentParser:
        commands[name] = parser = subparsers.add_parser(
            name, help=summary, description=summary, allow_abbrev=False
        )
        parser.set_defaults(command=name)
        if json:
            parser.add_argument("--json", action="store_true", help="answer in JSON")
        return parser

    calc = _with_mixture(command("calc", "the verdict, flash point and class of one mixture"))
    _with_assessment(calc)

    sheet = command("sheet", "one product from its safety data sheet, or from a table")
    sheet.add_argument("file", type=Path, metavar="FILE", help="a PDF, a text file or a table")
    _with_assessment(_with_conditions(sheet))

    curve = command("curve", "flash point against composition, as CSV, PNG or SVG", json=False)
    curve.add_argument(
        "mixture", nargs="+", metavar="COMPOUND", help=f"two compounds, A B; or {_MIX}. The first is varied"
    )
    curve.add_argument("--points", type=int, default=101, metavar="N", help="number of points (default 101)")
    curve.add_argument("--fire-point", action="store_true", help="add the fire point")
    _with_output(_with_conditions(curve), ".csv, .xlsx, .png or .svg")

    compound = command("compound", "one library entry with its sources")
    compound.add_argument("query", nargs="+", metavar="QUERY", help="name, synonym or CAS number")

    batch = command("batch", "every mixture of a table, or every data sheet of a folder", json=False)
    batch.add_argument("table", type=Path, metavar="TABLE", help="a table, or a folder of data sheets")
    batch.add_argument(
        "--regimes",
        nargs="?",
        const="all",
        metavar="IDS",
        help="add a column of classes for each regime, such as clp,un-transport,rcra (alone: for all)",
    )
    _with_region(batch)
    _with_output(_with_conditions(batch), ".csv or .xlsx")

    fit = command("fit", "fit binary parameters to measured flash points")
    fit.add_argument("table", type=Path, metavar="TABLE")
    fit.add_argument(
        "--model", required=True, metavar="ID", help="a model with pair parameters, such as nrtl, or all"
    )
    fit.add_argument(
        "--loss",
        choices=["absolute", "squares"],
        default="absolute",
        help="what to minimise (default absolute)",
    )
    fit.add_argument(
        "--pair",
        nargs=2,
        metavar="NAME",
        help="the two compounds, where the table holds more or names only one",
    )
    fit.add_argument(
        "--scenario", type=Path, metavar="FILE", help="take the compounds' data from this scenario"
    )
    fit.add_argument("--keep", action="store_true", help="keep the (best) pair for later mixtures")
    _with_data(fit)

    dilute = _with_mixture(command("dilute", "the least addition that reaches a flash point"))
    dilute.add_argument("--with", dest="additive", required=True, metavar="NAME", help="the compound to add")
    dilute.add_argument("--target", required=True, metavar="°C", help="the flash point to pass")
    dilute.add_argument(
        "--tolerate",
        action="store_true",
        help="find the most that can be added before it falls below the target",
    )

    _with_search(_with_mixture(command("substitute", "search for a like recipe with a higher flash point")))

    limits = _with_mixture(command("limits", "flammability limits of the liquid's saturated vapour"))
    limits.add_argument(
        "--temperature", metavar="°C", help="of the liquid and its vapour (default: the scenario's, else 20)"
    )
    limits.add_argument("--method", choices=["conservative", "energy-balance", "burgess-wheeler"])

    report = _with_mixture(command("report", "the assessment as a PDF", json=False))
    report.add_argument("--out", type=Path, required=True, metavar="FILE.pdf")
    report.add_argument("--title", help="the product's name")
    report.add_argument(
        "--company", help="by default the one that the window remembers, as for author, logo and paper"
    )
    report.add_argument("--author")
    report.add_argument("--number", help="of this report (default: the next one)")
    report.add_argument("--logo", type=Path, metavar="PICTURE")
    report.add_argument("--paper", choices=("A4", "Letter"))
    report.add_argument(
        "--conclusion",
        default="",
        metavar="TEXT",
        help="your own, in at most 2000 characters (default: lines to write on)",
    )
    report.add_argument(
        "--regimes",
        nargs="?",
        const="all",
        metavar="IDS",
        help="those whose classes are shown, such as clp,un-transport (alone: all; default: the region's)",
    )
    _with_assessment(report)
    return top, commands


def _with_mixture(parser: argparse.ArgumentParser) -> argparse.ArgumentParser:
    parser.add_argument("mixture", nargs="+", metavar="MIX", help=_MIX)
    return _with_conditions(parser)


def _with_data(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--basis", choices=["mass", "mole", "volume"], help="of the amounts (default mass)")
    parser.add_argument(
        "--flash-point",
        action="append",
        default=[],
        metavar="NAME=°C",
        help="replace a pure value; repeatable",
    )


def _with_conditions(parser: argparse.ArgumentParser) -> argparse.ArgumentParser:
    _with_data(parser)
    parser.add_argument(
        "--rest",
        choices=["water", "non-volatile"],
        help="what a data sheet leaves unlisted (default: unknown)",
    )
    parser.add_argument("--model", metavar="ID", help=f"{_MODELS} (default auto)")
    parser.add_argument("--pressure", metavar="kPa", help="ambient pressure (default 101.325)")
    parser.add_argument("--one-phase", action="store_true", help="do not look for a second liquid layer")
    parser.add_argument(
        "--gmehling-rasmussen", action="store_true", help="the form of the equation that CLP names"
    )
    parser.add_argument(
        "--measured", type=Path, metavar="TABLE", help="calibrate to the measurements in this table"
    )
    parser.add_argument("--oxygen", metavar="PERCENT", help="in the air, for the fire point (default 21)")
    parser.add_argument(
        "--fire-method",
        choices=["anchored", "real", "paper", "trouton"],
        help="for the fire point (default anchored)",
    )
    return parser


def _with_assessment(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--temperature", metavar="°C", help="process temperature, to get the margin to it")
    parser.add_argument(
        "--range",
        action="append",
        default=[],
        metavar="NAME=LOW-HIGH",
        help="a range in %%: the worst case is then taken; repeatable",
    )
    _with_region(parser)
    parser.add_argument(
        "--state",
        choices=["liquid", "solid", "gas", "aerosol", "article"],
        help="the product's physical state",
    )
    parser.add_argument(
        "--accept",
        action="append",
        default=[],
        choices=["test", "supplier", "lines"],
        help="give your word for a test, for the supplier's value, or that no line is missing; repeatable",
    )
    test = parser.add_argument_group("a test of this very recipe")
    test.add_argument("--tested", metavar="°C", help="the flash point as read, such as 66 or '>60'")
    test.add_argument(
        "--test-method", metavar="NAME", help="such as 'ISO 2719'; it tells a closed cup from an open one"
    )
    test.add_argument(
        "--test-pressure", metavar="kPa", help="if the reading is not yet corrected to 101.3 kPa"
    )
    test.add_argument("--test-date", metavar="YYYY-MM-DD")
    test.add_argument("--test-laboratory", metavar="NAME")
    test.add_argument("--test-report", metavar="NUMBER", help="the number of the laboratory's report")
    test.add_argument("--sustained-combustion", choices=["yes", "no"], help="the result of the UN's test L.2")


def _with_region(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--region",
        choices=["eu", "us", "un"],
        type=str.lower,
        help="the scheme of the verdict, and the limits that warn (default: EU, with every limit)",
    )


def _with_search(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--target", metavar="°C", help="the flash point to pass (default: the next class limit)"
    )
    for flag, meaning in (
        ("--replace", "an ingredient to replace (default: what drives the flash point)"),
        ("--keep", "an ingredient that must stay as it is"),
        ("--exclude", "a solvent not to offer"),
        ("--stock", "offer only the solvents that are named so"),
    ):
        parser.add_argument(flag, action="append", default=[], metavar="NAME", help=f"{meaning}; repeatable")
    parser.add_argument(
        "--hazardous",
        action="store_true",
        help="also offer carcinogens, reproductive toxicants and halogenated solvents",
    )
    parser.add_argument("--out", type=Path, metavar="FILE", help="also save the list as .csv or .xlsx")
    parser.add_argument("--decimal-comma", action="store_true", help="CSV with decimal commas and semicolons")


def _with_output(parser: argparse.ArgumentParser, kinds: str) -> None:
    parser.add_argument("--out", type=Path, metavar="FILE", help=f"{kinds} (default: CSV on standard output)")
    parser.add_argument("--decimal-comma", action="store_true", help="CSV with decimal commas and semicolons")
