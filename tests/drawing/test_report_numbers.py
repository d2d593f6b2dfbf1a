"""Each report has its own number, from the command and from the window."""

import re
import shutil
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from report_pages import pages_of

from flashpoint_gui.base.errors import InputError
from flashpoint_gui.files.letterhead import LONGEST_ENTRY, STORE, Letterhead
from flashpoint_gui.files.report_numbers import number_after, taken_number


def take(given=None, *, starts_series=False):
    with taken_number(given, pytest.fail, starts_series=starts_series) as number:
        return number


@pytest.fixture
def numbered(qapp, run):
    def numbered(flags=""):
        run(f"report toluene=100 --out r.pdf {flags}")
        return re.search(r"Report (\S+)", pages_of("r.pdf")[0])[1]

    return numbered


def test_five_reports_in_turn_have_five_numbers(numbered):
    assert [numbered() for _ in range(5)] == ["FP-001", "FP-002", "FP-003", "FP-004", "FP-005"]


def test_the_series_continues_from_the_fixed_number_of_release_1_1(numbered, user_folder):
    user_folder.mkdir()
    shutil.copy(Path(__file__).parents[1] / "samples" / "letterhead-v1.json", STORE.path)
    assert [numbered(), numbered()] == ["FP-13", "FP-14"]
    assert STORE.load().company == "Example Coatings"


def test_a_given_number_is_used_as_it_stands_and_is_never_reached_again(numbered):
    flags = ["--number Q/7", "", "--number FP-002", "", "--number FP-001", ""]
    assert list(map(numbered, flags)) == ["Q/7", "FP-001", "FP-002", "FP-003", "FP-001", "FP-004"]


def test_a_failed_save_uses_up_no_number(numbered, monkeypatch, run):
    def refuse(path, content):
        raise InputError("The disk is full.")

    with monkeypatch.context() as patch:
        patch.setattr("flashpoint_gui.drawing.report.document.write_atomically", refuse)
        assert "disk is full" in run("report toluene=100 --out r.pdf", status=2)
    assert numbered() == "FP-001"


def test_a_number_is_not_given_back_once_a_later_one_is_taken():
    with pytest.raises(InputError), taken_number(None, pytest.fail, starts_series=False):
        assert take() == "FP-002"
        raise InputError("The disk is full.")
    assert take() == "FP-003"


def test_reports_made_at_once_have_different_numbers():
    with ThreadPoolExecutor(4) as pool:
        assert len(set(pool.map(lambda _: take(), range(12)))) == 12


def test_a_folder_that_cannot_be_written_costs_only_the_number(user_folder):
    user_folder.write_text("a file in the folder's place")
    told = []
    for given, expected in ((None, ""), ("Q-1", "Q-1")):
        with taken_number(given, told.append, starts_series=True) as number:
            assert number == expected
    assert told[0].startswith("The report has no number. Cannot write") and len(told) == 2


@pytest.mark.parametrize(
    ("last", "expected"),
    [
        ("FP-999", "FP-1000"),
        ("2025-007", "2025-008"),
        ("FP-07/2025", "FP-08/2025"),
        ("FP-1999", "FP-2000"),
        ("7b", "8b"),
    ],
)
def test_the_counter_goes_up_and_a_year_stays(last, expected):
    assert number_after(last) == expected


def test_the_longest_number_still_has_successors():
    STORE.update(lambda _: Letterhead(number="W" * LONGEST_ENTRY))
    assert len({take(), take(), take()}) == 3
