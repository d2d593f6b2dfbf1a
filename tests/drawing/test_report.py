"""The report is read back from its PDF, as an auditor gets it."""

import json
import re
from contextlib import closing

import pypdfium2
import pytest
from PySide6.QtGui import QImage, QPageRanges, QPdfWriter
from report_pages import pages_of
from support import blend

from flashpoint_gui.assessment.assess import assess
from flashpoint_gui.base.paths import resource
from flashpoint_gui.cli.main import main
from flashpoint_gui.compounds import custom
from flashpoint_gui.compounds.library import load_library
from flashpoint_gui.drawing.report.conclusion import checked_conclusion
from flashpoint_gui.drawing.report.document import Report
from flashpoint_gui.drawing.report.logo import read_logo
from flashpoint_gui.drawing.report.of_comparison import comparison_report
from flashpoint_gui.drawing.report.of_scenario import scenario_report
from flashpoint_gui.files.letterhead import STORE, Letterhead
from flashpoint_gui.files.scenario_file import example_files, read_members, read_scenario
from flashpoint_gui.scenario.edits import changed
from flashpoint_gui.studies.report_data import report_data
from flashpoint_gui.studies.variants import compare_variants


def without_spaces(text):
    return "".join(text.split()).replace("\ufffe", "-")


@pytest.fixture
def printed(qapp, tmp_path):
    def printed(*words):
        assert main(["report", *map(str, words), "--out", str(tmp_path / "report.pdf")]) == 0
        return pages_of(tmp_path / "report.pdf")

    return printed


def test_every_notice_and_every_source_is_in_the_appendix(printed):
    thinner = next(path for path in example_files() if "Thinner with" in path.name)
    front, *appendix = printed(thinner, "--temperature", "20")
    content = report_data(changed(read_scenario(thinner), process_temperature=293.15))
    text = without_spaces("".join(page.rpartition("Flashpoint 1")[0][:-13] for page in appendix))
    assert [notice.code for notice in content.notices if without_spaces(notice.text) not in text] == []
    assert all(without_spaces(each.flash_point.source[1:]) in text for each in content.result.blend.compounds)
    assert front.count("⚠") == sum(notice.level == "warning" for notice in content.result.notices)
    assert "too lean" in "".join(appendix) and "being too rich" not in "".join(appendix)


@pytest.mark.parametrize("count", [1, 2, 8, 40, 60])
@pytest.mark.parametrize("paper", ["A4", "Letter"])
def test_the_first_page_never_overflows(qapp, count, paper):
    solvents = [entry.compound for entry in load_library().entries if entry.common][::3][:count]
    scenario = blend(dict.fromkeys(solvents, 1), title="A very long name of a product " * 6)
    letterhead = Letterhead("W" * 80, "W" * 80, "W" * 80, read_logo(resource("icon.png")), paper)
    report = Report(scenario_report(report_data(scenario)), letterhead, conclusion="Word " * 400)
    assert report.front_room >= 0
    assert all(solvent.name in report.text for solvent in solvents)


@pytest.mark.parametrize("mixture", [["ethanol=44.2", "water=55.8"], ["turpentine=50", "lavender oil=50"]])
def test_no_page_is_nearly_empty_and_none_shows_a_web_address(printed, mixture):
    pages = printed(*mixture)
    assert min(len(page.split()) for page in pages[:-1]) > 100
    assert "http" not in "".join(pages)


def test_a_report_reopens_as_an_equal_scenario(printed, tmp_path, capsys):
    example = next(path for path in example_files() if "Ha 2010" in path.name)
    printed(example)
    reopened = read_scenario(tmp_path / "report.pdf")
    assert changed(reopened, saved_answer=None) == changed(read_scenario(example), saved_answer=None)
    assert reopened.saved_answer.flash_point == pytest.approx(assess(reopened).flash_point, abs=1e-3)
    capsys.readouterr()
    assert main(["calc", str(tmp_path / "report.pdf"), "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["model"] == "van-laar"


def test_a_comparison_is_reported_and_reopens_whole(printed, tmp_path):
    example = next(path for path in example_files() if "Three thinners" in path.name)
    front, *appendix = printed(example)
    scenarios = [member.scenario for member in read_members(example)]
    for scenario in scenarios:
        result = assess(scenario)
        assert f"{scenario.title} {result.headline.state_name} {result.headline.class_name}" in front
    assert "acetone 20 % – –" in front and "typical figures" in "".join(appendix)
    reopened = [
        changed(member.scenario, saved_answer=None) for member in read_members(tmp_path / "report.pdf")
    ]
    saved = [member.scenario.saved_answer.ghs for member in read_members(tmp_path / "report.pdf")]
    assert saved == [assess(scenario).classification.ghs for scenario in scenarios]
    assert reopened == [changed(scenario, saved_answer=None) for scenario in scenarios]


def test_a_comparison_of_many_fits_its_first_page(qapp):
    named = [
        (f"Blend {share}", blend({"ethanol": share, "water": 100 - share})) for share in range(5, 100, 3)
    ]
    report = Report(comparison_report(compare_variants(named, "°C")), Letterhead(paper="Letter"))
    assert report.front_room >= 0


def test_the_remembered_letterhead_is_used_and_a_flag_changes_it_once(printed, tmp_path):
    STORE.update(lambda _: Letterhead("R&D <b>Coatings</b>", "Safety office", "FP-7", paper="Letter"))
    front = printed("acetone=100", "--number", "X-8")[0]
    assert all(words in front for words in ("R&D <b>Coatings</b>", "Assessed by Safety office", "X-8"))
    with closing(pypdfium2.PdfDocument(tmp_path / "report.pdf")) as document:
        assert document[0].get_size() == pytest.approx((612, 792))
    assert STORE.load().number == "FP-7"


def test_a_logo_that_is_no_picture_is_refused_and_a_large_one_is_shrunk(qapp, tmp_path, capsys):
    (tmp_path / "logo.png").write_text("not a picture")
    assert (
        main(["report", "acetone=1", "--logo", str(tmp_path / "logo.png"), "--out", str(tmp_path / "r.pdf")])
        == 2
    )
    assert "logo.png is not a picture" in capsys.readouterr().err
    QImage(3000, 2000, QImage.Format.Format_Mono).save(str(tmp_path / "logo.png"))
    assert QImage.fromData(read_logo(tmp_path / "logo.png")).height() == 300


def test_an_estimate_has_no_more_digits_than_it_deserves(qapp):
    own = custom.from_data_sheet("Spirit", 313.15, 433.15, 463.15, "aliphatic")
    report = Report(scenario_report(report_data(blend({own: 1}))), Letterhead())
    estimates = re.findall(r"≈[\d.]+", report.text)
    assert estimates and all(len(word.lstrip("≈0.").replace(".", "")) <= 3 for word in estimates)


def test_only_the_chosen_pages_are_printed(qapp, tmp_path):
    writer = QPdfWriter(str(tmp_path / "one.pdf"))
    writer.setPageRanges(QPageRanges.fromString("1"))
    Report(scenario_report(report_data(blend({"acetone": 1}))), Letterhead()).paint(writer)
    (only,) = pages_of(tmp_path / "one.pdf")
    assert "Page 1 of" in only


def test_the_conclusion_stays_text_and_is_not_remembered(printed):
    conclusion = "<b>Stored</b> as class 3 & {{ 1 + 1 }}."
    assert f"conclusion {conclusion} Assessed by" in printed("acetone=100", "--conclusion", conclusion)[0]
    assert "conclusion Assessed by" in printed("acetone=100")[0]


def test_a_conclusion_has_a_limit(run):
    assert "at most 2000 characters" in run(
        ["report", "acetone=1", "--conclusion", "x" * 2001, "--out", "r.pdf"], status=2
    )
    assert checked_conclusion(" a\r\nb\x00\udcff\n") == "a\nb"


def test_the_regimes_can_be_chosen(printed, run):
    front = printed("toluene=100", "--regimes", "rcra,clp")[0]
    assert "by flammability EU CLP Category 2, H225 US RCRA D001 Warnings" in front
    assert "no regime 'eu'" in run("report toluene=1 --regimes eu --out r.pdf", status=2)


def test_a_comparison_obeys_the_region(printed):
    example = next(path for path in example_files() if "Three thinners" in path.name)
    text = " ".join(printed(example, "--region", "us"))
    assert "US OSHA" in text and "Seveso" not in text
