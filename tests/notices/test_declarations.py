"""The declared notices as a whole."""

import runpy
from pathlib import Path

import pytest

from flashpoint_gui.notices import priorities
from flashpoint_gui.notices.catalogue import declarations_in, subjects

ROOT = Path(__file__).resolve().parents[2]
DECLARED = {
    f"{subject.__name__.rpartition('.')[2]}.{name}": declaration
    for subject in subjects()
    for name, declaration in declarations_in(subject).items()
}


@pytest.mark.after_all
def test_every_notice_is_raised_by_some_test(raised_notices):
    assert [name for name, declaration in DECLARED.items() if declaration not in raised_notices] == []


def test_each_is_a_whole_sentence():
    assert len(DECLARED) > 100
    broken = [
        name
        for name, each in DECLARED.items()
        if each.phrase.sentence[0].islower() or not each.phrase.sentence.endswith((".", "}", ".)"))
    ]
    assert broken == []


def test_only_codes_that_exist_are_ranked():
    assert set(priorities.RANKED_CODES) - {each.code for each in DECLARED.values()} == set()


def test_the_list_in_the_manual_is_up_to_date():
    page = runpy.run_path(str(ROOT / "packaging" / "docs" / "notice_list.py"))["page"]
    assert (ROOT / "docs" / "notices.md").read_text(encoding="utf-8") == page()
