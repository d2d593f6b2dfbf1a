"""Open a table file of any kind."""

import io
import zipfile
from collections.abc import Callable
from pathlib import Path

from msgspec.structs import replace

from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.messages import all_of
from flashpoint_gui.base.storage import read_limited
from flashpoint_gui.files.tables.grid import MAX_MB, Grid
from flashpoint_gui.files.tables.sources import ods, xls, xlsx
from flashpoint_gui.files.tables.sources.sheet import Workbook
from flashpoint_gui.files.tables.sources.text import grid_from_bytes
from flashpoint_gui.notices import about_tables
from flashpoint_gui.notices.terms import QUOTED

_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"  # an .xls workbook, or a newer one with a password
_ARCHIVE = (b"PK\x03\x04", b"PK\x05\x06")


def read_grids(path: Path) -> list[Grid]:
    """The cells of each visible sheet. The file's content decides what kind it is, not its name."""
    data = read_limited(path, MAX_MB)
    if data.startswith(b"%PDF"):
        raise InputError(f"{path.name} is a PDF, not a table. Open it as a safety data sheet.")
    if data.startswith(_COMPOUND_FILE):
        return _sheets(xls.read_workbook, data, path.name)
    if data.startswith(_ARCHIVE):
        return _sheets(_read_archive, data, path.name)
    return [grid_from_bytes(data, path.name)]


def _sheets(read_workbook: Callable[[bytes, str], Workbook], data: bytes, name: str) -> list[Grid]:
    try:
        workbook = read_workbook(data, name)
    except (InputError, ImportError):  # a reader that cannot be loaded is no fault of the file
        raise
    except Exception as error:  # damage surfaces as nearly any exception of zipfile, zlib, XML or a reader
        raise InputError(f"{name} is damaged or is not a workbook. Save it again as xlsx or CSV.") from error
    grids = [grid for grid in workbook.sheets if grid.rows]
    if not grids:
        raise InputError(f"{name} is empty.")
    if workbook.hidden:
        notice = about_tables.HIDDEN_SHEETS(sheets=all_of(QUOTED(text=sheet) for sheet in workbook.hidden))
        return [replace(grid, notices=(notice,)) for grid in grids]
    return grids


def _read_archive(data: bytes, name: str) -> Workbook:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_MB * 1_000_000:
            raise InputError(f"{name} is larger than the limit of {MAX_MB} MB when unpacked.")
        if "xl/workbook.bin" in archive.namelist():
            raise InputError(f"{name} is a binary workbook (.xlsb). Save it as xlsx or CSV.")
        if "content.xml" in archive.namelist():
            return ods.read_workbook(archive, name)
        return xlsx.read_workbook(archive, data, name)
