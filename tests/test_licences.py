"""The licences that ship with the program, and the counts that they state."""

import json
import re
import runpy
import sqlite3
from collections import Counter
from contextlib import closing
from importlib.metadata import distribution
from pathlib import Path

import pytest

from flashpoint_gui.base.paths import resource

CRATES = runpy.run_path(str(Path(__file__).parents[1] / "packaging" / "installers" / "rust_crates.py"))
NOTICES = CRATES["NOTICES"].read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("crate", "expression", "used"),
    [
        ("any", "MIT OR Apache-2.0", ["Apache-2.0"]),
        ("calamine", "MIT", ["MIT"]),
        ("encoding_rs", "(Apache-2.0 OR MIT) AND BSD-3-Clause", ["Apache-2.0", "BSD-3-Clause"]),
    ],
)
def test_a_licence_is_chosen_for_each_term(crate, expression, used):
    assert CRATES["licences_used"](crate, expression, NOTICES) == used


@pytest.mark.parametrize("expression", ["MIT", "Apache-2.0 AND BSD-3-Clause", "GPL-3.0", ""])
def test_a_crate_without_its_notice_stops_the_build(expression):
    with pytest.raises(SystemExit, match="newcomer"):
        CRATES["licences_used"]("newcomer", expression, NOTICES)


def test_the_crates_of_python_calamine_are_listed_with_their_texts():
    package = distribution("python-calamine")
    pins = CRATES["NOTICES"].with_name("pins.txt").read_text()
    if not CRATES["APACHE"].exists() or f"python-calamine=={package.version}" not in pins:
        pytest.skip("the installers are built on Debian, with the pinned version")
    text = CRATES["crate_notices"](package)
    assert re.search(r"^calamine [\d.]+: MIT$", text, re.MULTILINE)
    assert "Copyright (c) 2016 Johann Tuffe" in text
    assert "TERMS AND CONDITIONS FOR USE, REPRODUCTION, AND DISTRIBUTION" in text


def library_sources():
    """Yield the source of each value in the library, without a remark such as ", extended"."""
    for entry in json.loads(resource("compounds.json").read_bytes())["entries"]:
        for field in entry["compound"].values():
            for value in field if isinstance(field, list) else [field]:
                if isinstance(value, dict):
                    yield value["source"].partition(",")[0]


def test_the_stated_counts_are_those_of_the_shipped_data():
    page = (resource("licences") / "DATA-SOURCES.md").read_text(encoding="utf-8")
    rows = re.findall(r"^\| ([^|]+) \| ([\d,]+) \| ([\d,]+) \|", page, re.MULTILINE)
    with closing(sqlite3.connect(f"{resource('structures.sqlite').as_uri()}?mode=ro", uri=True)) as index:
        indexed = Counter(
            each
            for row in index.execute("SELECT boiling_source, melting_source FROM substances")
            for each in row
        )
    library = Counter(library_sources())
    assert {"CRC Handbook", "IEC 60079-20-1"} <= {source for source, _, _ in rows}
    assert rows == [(source, f"{library[source]:,}", f"{indexed[source]:,}") for source, _, _ in rows]
