"""Reports as they are read back from their PDFs."""

import re
import tempfile
from contextlib import closing
from functools import cache
from pathlib import Path
from typing import NamedTuple

import pypdfium2
from support import typed

from flashpoint_gui.drawing.report.document import Report
from flashpoint_gui.drawing.report.of_comparison import comparison_report
from flashpoint_gui.drawing.report.of_scenario import scenario_report
from flashpoint_gui.drawing.report.rendering import Particulars, html_of
from flashpoint_gui.drawing.report.room import Room
from flashpoint_gui.files.letterhead import Letterhead
from flashpoint_gui.studies.report_data import report_data
from flashpoint_gui.studies.variants import compare_variants

_FOOTER = re.compile(r"(\S+ · )?\d{4}-\d\d-\d\d · Flashpoint \S+ · library \S+ Page \d+ of \d+$")
LETTERHEAD = Letterhead("Example Coatings", "Safety office", "FP-7")

data_of = cache(report_data)
scenario_of = cache(typed)


class Printed(NamedTuple):
    front: str
    appendix: str
    front_pictures: list[str]  # each is "flame" or "plot"
    appendix_pictures: list[str]


def plain(text):
    """The text without the traces of its line breaks."""
    return re.sub(r"(?<=\w)- (?=\w)", "-", " ".join(text.replace("\ufffe", "-").split()))


def between(text, start, end):
    return text[text.index(start) + len(start) :].partition(end)[0].strip()


def pages_of(path):
    with closing(pypdfium2.PdfDocument(path)) as document:
        return [plain(page.get_textpage().get_text_range()) for page in document]


def result_of(mixture):
    """``mixture`` is a scenario, or what follows ``flashpoint calc``."""
    return _data(mixture).result


@cache
def report_of(mixture, regimes=None, conclusion="", letterhead=LETTERHEAD):
    return _printed(scenario_report(_data(mixture), regimes), letterhead, conclusion)


@cache
def comparison_of(mixtures, regimes=None):
    return _printed(comparison_report(_variants(mixtures), regimes), LETTERHEAD, "")


def appendix_html(mixture):
    """For what a PDF's text does not show, such as emphasis."""
    return html_of("appendix", scenario_report(_data(mixture)), Particulars("", LETTERHEAD, "", 690), Room())


def _data(mixture):
    return data_of(scenario_of(mixture) if isinstance(mixture, str) else mixture)


@cache
def _variants(mixtures):
    named = [(f"No. {number}", scenario_of(words)) for number, words in enumerate(mixtures, 1)]
    return compare_variants(named, "°C")


def _printed(content, letterhead, conclusion):
    report = Report(content, letterhead, conclusion=conclusion)
    assert report.front_room >= 0
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "report.pdf"
        report.save(path)
        front, *appendix = (_FOOTER.sub("", page).strip() for page in pages_of(path))
        with closing(pypdfium2.PdfDocument(path)) as document:
            first, *others = map(_pictures, document)
    return Printed(front, plain(" ".join(appendix)), first, [each for page in others for each in page])


def _pictures(page):
    sizes = [image.get_px_size() for image in page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE])]
    return ["flame" if width == height else "plot" for width, height in sizes]
