"""Files that are no readable data sheet, and text in any encoding."""

import io
import random

import pytest
from made_sheets.sheet import drawn
from made_sheets.typed import THINNER, printed, whole_sheet
from reportlab.lib.pdfencrypt import StandardEncryption
from reportlab.pdfgen.canvas import Canvas

from flashpoint_gui.base.errors import InputError
from flashpoint_gui.files.data_sheets import looks_like_data_sheet, read_data_sheet, read_sheet_text
from flashpoint_gui.files.product_files import is_data_sheet

SHEET = drawn("plain", "en", seed=0)
LETTER = (
    "Dear customer,\nthank you for your order of 20 drums of thinner.\nThey will leave our works on Monday."
)


def picture(stamp=""):
    file = io.BytesIO()
    canvas = Canvas(file)
    canvas.rect(50, 50, 400, 600, fill=True)
    canvas.drawString(50, 20, stamp)
    canvas.save()
    return file.getvalue()


BAD_FILES = {
    "a scan": (picture, "seems to be a scan"),
    "a stamped scan": (lambda: picture("Received 12 May"), "seems to be a scan"),
    "a password": (lambda: SHEET.pdf(encrypt="secret"), "protected by a password"),
    "half a file": (lambda: SHEET.pdf()[:1500], "is damaged"),
    "a web page": (lambda: b"<html>Not found</html>", "not a PDF"),
    "an empty file": (bytes, "is empty"),
    "a letter": (lambda: printed(LETTER), "does not seem to be a safety data sheet"),
    "fonts without letters": (lambda: printed("#$%& 1(*) +,-. /012 3456 789: ;<=>?"), "fonts"),
    "too many pages": (lambda: printed("\f" * 200), "201 pages, more than the limit of 200"),
    "too large": (lambda: b"%PDF-1.4" + bytes(50_000_000), "limit of 50 MB"),
    "no ingredients": (lambda: printed(whole_sheet("See the table.")), "lists no ingredient"),
}


@pytest.mark.parametrize("case", BAD_FILES)
def test_the_message_names_the_file_and_the_cause(case, tmp_path):
    content, cause = BAD_FILES[case]
    path = tmp_path / "sheet.pdf"
    path.write_bytes(content())
    with pytest.raises(InputError, match=rf"sheet\.pdf .*{cause}"):
        read_data_sheet(path)


def test_a_pdf_that_only_forbids_changes_is_read(tmp_path):
    path = tmp_path / "sheet.pdf"
    path.write_bytes(SHEET.pdf(encrypt=StandardEncryption("", ownerPassword="secret", canModify=0)))
    assert len(read_data_sheet(path).lines) == len(SHEET.contents)


def test_too_many_ingredients_are_refused():
    with pytest.raises(InputError, match="limit of 60 ingredients"):
        read_sheet_text(whole_sheet("Toluene     108-88-3     0.1 - 1 %\n" * 61))


FRENCH = """\
RUBRIQUE 1 : Identification
Nom du produit : Diluant léger
RUBRIQUE 3 : Composition/informations sur les composants
Acétate d'éthyle     141-78-6     2,5 - < 10 %
RUBRIQUE 9 : Propriétés physiques et chimiques
Point d'éclair : -4 °C
"""


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding",
    ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252", "cp850", "mac_roman"],
)
def test_a_text_file_in_any_encoding(encoding, line_end, tmp_path):
    path = tmp_path / "sheet.txt"
    path.write_bytes(FRENCH.replace("\n", line_end).encode(encoding))
    assert is_data_sheet(path)
    product = read_data_sheet(path)
    assert (product.name, product.stated.flash_point) == ("Diluant léger", 269.15)
    assert [(line.name, line.low, line.high) for line in product.lines] == [("Acétate d'éthyle", 2.5, 10)]


@pytest.mark.parametrize("encoding", ["cp437", "mac_roman", "gbk", "cp949"])
def test_a_bound_survives_an_old_code_page(encoding, tmp_path):
    path = tmp_path / "sheet.txt"
    path.write_bytes(whole_sheet("Toluene     108-88-3     ≥ 90 %").encode(encoding))
    assert [(line.low, line.high) for line in read_data_sheet(path).lines] == [(90, 100)]


def test_no_break_spaces_in_utf8_are_not_taken_for_a_code_page(tmp_path):
    path = tmp_path / "sheet.txt"
    composition = "Butyl acetate     123-86-4     30 - 60 %".replace(" ", "\u00a0")
    path.write_text(whole_sheet(composition, properties=""), encoding="utf-8")
    assert [(line.name, line.low, line.high) for line in read_data_sheet(path).lines] == [
        ("Butyl acetate", 30, 60)
    ]


def test_a_table_is_not_taken_for_a_data_sheet():
    assert looks_like_data_sheet(whole_sheet())
    assert not looks_like_data_sheet(THINNER)


@pytest.mark.parametrize("seed", range(5))
def test_a_mangled_sheet_is_read_or_refused_and_no_number_is_invented(seed):
    lot = random.Random(seed)
    pieces = [
        "",
        "",
        "\n",
        "\t",
        "   ",
        "-",
        "%",
        "<",
        ">=",
        ":",
        "(",
        ")",
        "0",
        "1,",
        "CAS",
        "H226",
        "\f",
        "°",
        "İ",
    ]
    for _ in range(60):
        text = whole_sheet()
        for _ in range(lot.randint(1, 25)):
            start = lot.randrange(len(text))
            text = text[:start] + lot.choice(pieces) + text[start + lot.randrange(6) :]
        try:
            product = read_sheet_text(text)
        except InputError:
            continue
        for line in product.lines:
            assert 0 <= line.low <= line.high <= 100
            assert line.cas.replace("-", "") in "".join(filter(str.isdigit, text))
