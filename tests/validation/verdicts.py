"""The verdicts on commercial products, from their ingredients alone and with an unknown rest.

    python run.py python tests/validation/verdicts.py [--wrong] [--region eu|us|un] [FILE]

FILE is ../shared/data/more_products.csv by default. A product's stated flash point is only compared with.
"""

import argparse
import csv
import statistics
from collections import Counter
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path

from flashpoint_gui.assessment.assess import Assessment, assess
from flashpoint_gui.base.errors import FlashpointError
from flashpoint_gui.compounds.cuts import load_cuts
from flashpoint_gui.compounds.library import load_library
from flashpoint_gui.compounds.search import Catalogue
from flashpoint_gui.scenario.from_lines import product_scenario
from flashpoint_gui.scenario.product import Line, Product
from flashpoint_gui.scenario.scenario import Scenario
from flashpoint_gui.studies.resolver import Resolver

DATA = Path(__file__).resolve().parents[3] / "shared" / "data"
BANDS = {1: 0, 2: 0, 3: 1, 4: 2, None: 3}  # a flash point alone does not tell categories 1 and 2 apart


@dataclass
class Case:
    name: str
    stated: str
    bands: set[int]  # that the sheet's flash point allows
    result: Assessment

    @property
    def band(self):
        return BANDS[self.result.verdict.ghs]

    @property
    def warnings(self):
        return [notice.code for notice in self.result.notices if notice.level == "warning"]

    @property
    def shows_a_stand_in(self):
        """Whether a stand-in gives most of the flash point that is shown, or is in the boiling liquid."""
        blend = self.result.blend
        stand_ins = {
            line.original.key
            for line in blend.components
            if line.original.stands_in_for and line.amount and line.original.role != "non-volatile"
        }
        share = sum(each.of_flash for each in self.result.vapour_shares if each.key in stand_ins)
        has_number = self.result.verdict.flash_point is not None
        return (has_number and share > 0.5) or bool(stand_ins and self.result.boiling_point)


def stated_bands(row, region):
    """The class of a bound is that of the value next to it. "< 23" and "> 60" are the usual ones."""
    if row.get("bound") == "none":
        return {3}
    celsius = float(row["flash_point_C"]) + {">": 0.1, "<": -0.1}.get(row.get("bound"), 0.0)
    band = (celsius >= 23) + (celsius > 60) + (celsius > 93)
    return {3 if band == 2 and region in ("", "eu") else band}


def cases(path, region=""):
    resolver = Resolver(Catalogue(load_library().entries, load_cuts()))
    with path.open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    for name, group in groupby(rows, key=lambda row: row["product"]):
        own = list(group)
        lines = tuple(
            Line(
                name=row["ingredient"],
                cas=row["cas"],
                ec=row["ec"],
                low=float(row["low_percent"] or 0),
                high=float(row["high_percent"] or 100),
                hazard=row.get("hazard", ""),
            )
            for row in own
        )
        try:
            product = Product(name=name, lines=lines)
            result = assess(product_scenario(product, resolver.recognise, None, Scenario(region=region)))
        except FlashpointError as error:
            print(f"{name}: {error}")
            continue
        yield Case(
            name, f"{own[0].get('bound', '')} {own[0]['flash_point_C']}", stated_bands(own[0], region), result
        )


def figures(all_cases):
    settled = [case for case in all_cases if case.result.verdict.state == "settled"]

    def percent(truths):
        return 100 * statistics.mean(map(float, truths))

    return {
        "Settled, %": 100 * len(settled) / len(all_cases),
        "Of those, with the sheet's class, %": percent(case.band in case.bands for case in settled),
        "Of those, with a milder class, %": percent(case.band > max(case.bands) for case in settled),
        "Answers that are a stand-in's": sum(case.shows_a_stand_in for case in all_cases),
        "Warnings of the median answer": statistics.median(len(case.warnings) for case in all_cases),
        "Answers without a warning, %": percent(not case.warnings for case in all_cases),
    }


def print_chances(all_cases):
    """How often the sheet has another class, against the chance that was given."""
    judged = [case for case in all_cases if case.result.verdict.chance is not None]
    for low, high in ((0.0, 0.05), (0.05, 0.25), (0.25, 0.5), (0.5, 0.75), (0.75, 1.01)):
        if group := [case for case in judged if low <= case.result.verdict.chance < high]:
            given = statistics.mean(case.result.verdict.chance for case in group)
            found = statistics.mean(float(case.band not in case.bands) for case in group)
            print(f"Chance from {low:.2f}: {len(group)} products, given {given:.2f}, found {found:.2f}")


def main():
    parser = argparse.ArgumentParser()
    parser.add_argument("file", nargs="?", type=Path, default=DATA / "more_products.csv")
    parser.add_argument("--region", default="", choices=["eu", "us", "un"])
    parser.add_argument("--wrong", action="store_true", help="list the settled products of another class")
    options = parser.parse_args()
    all_cases = list(cases(options.file, options.region))
    print(
        len(all_cases),
        "products:",
        dict(Counter(case.result.verdict.state for case in all_cases).most_common()),
    )
    for label, value in figures(all_cases).items():
        print(f"| {label} | {value:.1f} |")
    print_chances(all_cases)
    print("Warnings:", dict(Counter(code for case in all_cases for code in case.warnings).most_common()))
    for case in all_cases if options.wrong else ():
        if case.result.verdict.state == "settled" and case.band not in case.bands:
            print(f"\n{case.name}: stated {case.stated} °C, {case.result.headline.figure}")
            for line in case.result.scenario.components:
                print(f"    {line.range_text or line.amount} {line.written_name}: {line.original.name}")


if __name__ == "__main__":
    main()
