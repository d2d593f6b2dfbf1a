"""How well real data sheets are read.

    python tests/validation/data_sheets.py [--data FOLDER] [--pasted] [--faults] [P002 ...]
    python tests/validation/data_sheets.py --stated

The PDFs in the folder's sheets/ are compared with its products.csv. With --stated, those in wild/ are
read too, for what each says of its product. None may be redistributed.
"""

import argparse
import csv
import statistics
import sys
import time
from collections import Counter, defaultdict
from contextlib import closing, suppress
from dataclasses import dataclass
from pathlib import Path

import pypdfium2

ROOT = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(ROOT))

from flashpoint_gui.base.errors import InputError  # noqa: E402
from flashpoint_gui.base.units import from_kelvin  # noqa: E402
from flashpoint_gui.files.data_sheets import read_data_sheet, read_sheet_text  # noqa: E402
from flashpoint_gui.scenario.product import Product  # noqa: E402

DATA = ROOT.parent / "shared" / "data"
SAME_FLASH_POINT = 0.6  # K; a sheet rounds its °C and its °F apart
# Model-labelled from sections 2 and 9 of the sheets whose sections the reader finds. The others of those
# are liquids, pastes, gels, or solids that hold a liquid.
NOT_LIQUIDS = {
    "aerosol": "W012 W036 W064 W132",
    "article": "W190 W194 W195",
    "solid": "W017 W034 W035 W045 W046 W047 W058 W067 W072 W075 W076 W094 W107 W109 W118 W125 W127 W135 W140",
}


@dataclass
class Outcome:
    sheet: str
    product: Product
    listed: int
    missed: list[dict]
    extra: list
    invented: list[str]
    flash_point_is_right: bool
    seconds: float

    @property
    def is_right(self):
        return not self.missed and not self.extra and self.flash_point_is_right

    @property
    def doubts(self):
        notices = [*self.product.notices, *(doubt for line in self.product.lines for doubt in line.doubts)]
        return [notice for notice in notices if notice.level == "warning"]


def reference(data=DATA):
    """The rows of products.csv for each product whose PDF is there."""
    products = defaultdict(list)
    with (data / "products.csv").open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file):
            if (data / "sheets" / f"{row['product']}.pdf").exists():
                products[row["product"]].append(row)
    return products


def copied_text(path):
    """What copying everything from a PDF viewer gives."""
    with closing(pypdfium2.PdfDocument(path)) as document:
        return "\n".join(page.get_textpage().get_text_range() for page in document)


def matches(line, row):
    low, high = float(row["low_percent"] or 0), float(row["high_percent"] or 100)
    same_range = abs(line.low - low) <= 1e-4 * low and abs(line.high - high) <= 1e-4 * high
    return same_range and line.cas == row["cas"] and row["ec"] in ("", line.ec)


def outcome(path, rows, pasted=False):
    text = copied_text(path)
    start = time.process_time()
    try:
        product = read_sheet_text(text) if pasted else read_data_sheet(path)
    except InputError as error:
        product = Product(name=str(error))
    seconds = time.process_time() - start
    extra, missed = list(product.lines), []
    for row in rows:
        line = next((line for line in extra if matches(line, row)), None)
        if line is None:
            missed.append(row)
        else:
            extra.remove(line)
    printed = "".join(sign for sign in text if sign.isdigit())
    invented = [line.cas for line in product.lines if line.cas.replace("-", "") not in printed]
    stated = product.stated.flash_point
    is_right = (
        stated is not None and abs(from_kelvin(stated) - float(rows[0]["flash_point_C"])) <= SAME_FLASH_POINT
    )
    return Outcome(path.stem, product, len(rows), missed, extra, invented, is_right, seconds)


def print_faults(each):
    print(f"{each.sheet} {each.product.name}")
    for row in each.missed:
        print("  missed:", *(row[key] for key in ("ingredient", "cas", "ec", "low_percent", "high_percent")))
    for line in each.extra:
        print("  extra: ", line.name, line.cas, line.ec, line.low, line.high)
    if not each.flash_point_is_right:
        print("  flash point:", each.product.stated)
    for doubt in each.doubts:
        print("  doubt: ", doubt.text)


def print_figures(outcomes):
    def share(label, count, total):
        print(f"{label}: {count} of {total}" + (f" ({100 * count / total:.1f} %)" if total else ""))

    lines = sum(each.listed for each in outcomes)
    right = [each for each in outcomes if each.is_right]
    wrong = [each for each in outcomes if not each.is_right]
    share("Lines with the right number and range", lines - sum(len(each.missed) for each in outcomes), lines)
    print("Lines that the reference lacks:", sum(len(each.extra) for each in outcomes))
    print("CAS numbers invented:", sum(len(each.invented) for each in outcomes))
    share("Flash points right", sum(each.flash_point_is_right for each in outcomes), len(outcomes))
    share("Sheets with everything right", len(right), len(outcomes))
    share("Other sheets that show a doubt", sum(bool(each.doubts) for each in wrong), len(wrong))
    share("Right sheets that show a doubt", sum(bool(each.doubts) for each in right), len(right))
    seconds = [each.seconds for each in outcomes]
    print(f"CPU a sheet: median {statistics.median(seconds):.2f} s, longest {max(seconds):.2f} s")


def readable_products(data=DATA):
    """The product of each real sheet that is not refused, by the file's stem."""
    products = {}
    for path in sorted([*data.glob("sheets/*.pdf"), *data.glob("wild/*.pdf")]):
        with suppress(InputError):
            products[path.stem] = read_data_sheet(path)
    return products


def state_errors(products):
    """The sheets that are wrongly called no liquid, and those that are no liquid but are not called so."""
    labelled = {(sheet, form) for form, sheets in NOT_LIQUIDS.items() for sheet in sheets.split()}
    read = {
        (sheet, each.stated.form)
        for sheet, each in products.items()
        if each.stated.form not in ("", "liquid")
    }
    return sorted(read - labelled), sorted(labelled - read)


def print_stated(products):
    stated = [product.stated for product in products.values()]
    false, missed = state_errors(products)
    print("Sheets answered:", len(products))
    print("States:", dict(Counter(each.form or "not known" for each in stated)))
    print("Wrongly no liquid:", false)
    print("No liquid, but not found so:", missed)
    print("With nothing listed:", sum(not product.lines for product in products.values()))
    for field in ("aqueous", "supplier", "product", "date"):
        print(f"With {field}:", sum(bool(getattr(each, field)) for each in stated))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sheets", nargs="*", help="only these products")
    parser.add_argument("--data", type=Path, default=DATA, help="the folder of products.csv and sheets/")
    parser.add_argument("--pasted", action="store_true", help="read the text as if copied from a viewer")
    parser.add_argument("--faults", action="store_true", help="list each difference and each doubt")
    parser.add_argument("--stated", action="store_true", help="count the states, suppliers and dates read")
    options = parser.parse_args()
    if options.stated:
        print_stated(readable_products(options.data))
        return
    outcomes = [
        outcome(options.data / "sheets" / f"{product}.pdf", rows, options.pasted)
        for product, rows in reference(options.data).items()
        if product in options.sheets or not options.sheets
    ]
    for each in outcomes:
        if options.faults and (each.doubts or not each.is_right):
            print_faults(each)
    print_figures(outcomes)


if __name__ == "__main__":
    main()
