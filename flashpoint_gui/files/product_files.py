"""Products from whatever file holds them: a data sheet, a table, or a folder of these."""

from pathlib import Path

from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.messages import listed
from flashpoint_gui.files.data_sheets import looks_like_data_sheet, read_data_sheet, read_sheet_text
from flashpoint_gui.files.data_sheets.encodings import decoded
from flashpoint_gui.files.lab_tables import products_in_text, read_products
from flashpoint_gui.liquid.pairs import Pair
from flashpoint_gui.rules.regime import Regime
from flashpoint_gui.scenario.product import Product
from flashpoint_gui.scenario.rest import RestKind
from flashpoint_gui.scenario.scenario import Scenario
from flashpoint_gui.studies.batch import Batch, run_batch
from flashpoint_gui.studies.progress import Progress, part_of, unwatched
from flashpoint_gui.studies.resolver import Resolver
from flashpoint_gui.studies.rows import MixtureRow, MixtureTable

_FOLDER_SUFFIXES = (".pdf", ".txt")
_MOST_FILES = 20_000
_PEEK = 200_000  # bytes
_NAMES_SHOWN = 3


def is_data_sheet(path: Path) -> bool:
    """Whether the file is a data sheet rather than a table. For a text file, its words tell."""
    if path.suffix.lower() == ".pdf":
        return True
    try:
        with path.open("rb") as file:
            start = file.read(_PEEK)
    except OSError:
        return False  # the table reader names the cause
    if start.startswith(b"%PDF-"):
        return True
    if path.suffix.lower() not in ("", ".txt", ".text", ".md", ".sds", ".msds"):
        return False
    return looks_like_data_sheet(decoded(start))


def products_in_file(path: Path, resolver: Resolver) -> list[Product]:
    if path.is_dir():
        raise InputError(f"{path.name} is a folder. A batch reads a folder of data sheets.")
    return [read_data_sheet(path)] if is_data_sheet(path) else read_products(path, resolver)


def product_in_file(path: Path, resolver: Resolver) -> Product:
    return _only(products_in_file(path, resolver), path.name)


def pasted_product(text: str, resolver: Resolver) -> Product:
    """Section 3 of a data sheet, a whole sheet, a recipe, or cells from a spreadsheet."""
    if looks_like_data_sheet(text):
        return read_sheet_text(text)
    try:
        return _only(products_in_text(text, resolver), "The pasted text")
    except InputError as as_table:
        try:
            return read_sheet_text(text)  # its ingredients alone may have been copied, without a heading
        except InputError:
            raise as_table from None


def assess_folder(
    folder: Path,
    settings: Scenario,
    resolver: Resolver,
    kept: tuple[Pair, ...] = (),
    progress: Progress = unwatched,
    rest: RestKind | None = None,
    regimes: tuple[Regime, ...] = (),
) -> Batch:
    """A row for each data sheet in the folder and its subfolders, the suspicious ones first."""
    table = _read_folder(folder, resolver, part_of(progress, 0.0, 0.5))
    batch = run_batch(table, settings, resolver, kept, part_of(progress, 0.5, 1.0), rest, regimes)
    return batch.suspicious_first()


def _read_folder(folder: Path, resolver: Resolver, progress: Progress) -> MixtureTable:
    """A bad file costs only its own row."""
    paths = _sheets_in(folder)
    rows = []
    for done, path in enumerate(paths):
        progress(done / len(paths))
        name = path.relative_to(folder).as_posix()
        try:
            product = product_in_file(path, resolver)
            rows.append(MixtureRow(0, product.name or path.stem, cells=(name, product.name), product=product))
        except InputError as error:
            rows.append(MixtureRow(0, path.stem, cells=(name, ""), error=str(error)))
    return MixtureTable(("file", "product"), rows)


def _sheets_in(folder: Path) -> list[Path]:
    paths = []
    for path in folder.rglob("*"):
        hidden = any(part.startswith((".", "~$")) for part in path.relative_to(folder).parts)
        if path.suffix.lower() in _FOLDER_SUFFIXES and not hidden and path.is_file():
            paths.append(path)
        if len(paths) > _MOST_FILES:
            raise InputError(
                f"{folder} holds more than {_MOST_FILES:,} data sheets. Choose a smaller folder."
            )
    if not paths:
        raise InputError(f"{folder} holds no data sheet: no file in it ends in .pdf or .txt.")
    return sorted(paths, key=lambda path: path.as_posix().casefold())


def _only(products: list[Product], source: str) -> Product:
    if len(products) == 1:
        return products[0]
    if not products:
        raise InputError(f"{source} holds no mixture.")
    names = [product.name for product in products[:_NAMES_SHOWN] if product.name]
    such_as = f", such as {listed(names)}" if names else ""
    raise InputError(f"{source} holds {len(products)} products{such_as}. Run it as a batch to get them all.")
