"""CLP's harmonised entries (Articles 4(3) and 2(7)), and the other cases that need no test."""

import csv
import re

import pytest
from made_up_liquids import assessed, liquid, remarks, verdict
from support import find

from flashpoint_gui.rules.by_entry import binding_entry, classification_of
from flashpoint_gui.scenario.edits import changed

UNKNOWN = changed(find("resin"), name="Solvo X", role="unknown", families=())


@pytest.mark.parametrize(
    ("name", "eu", "osha"),
    [("110-46-3", 2, None), ("75-29-6", 2, 1), ("dicyclopentadiene", 2, 3), ("furan", 1, 1)],
)
def test_an_entry_binds_both_ways_and_only_in_the_eu(name, eu, osha):
    result = assessed({name: 100})
    (made,) = result.liquids
    assert (result.classification.ghs, verdict("clp", made).code, binding_entry(made).category) == (eu,) * 3
    assert verdict("osha", made).code == osha
    assert not result.test_required


def test_the_remark_names_the_entry():
    assert "601-044-00-9" in remarks("clp", liquid(36, 170, {"dicyclopentadiene": 100}))


@pytest.mark.parametrize(
    ("recipe", "flash", "boils", "facts", "binds", "category"),
    [
        ({"p-xylene": 100}, 20, 138, {"is_measured": True}, True, 3),
        ({"p-xylene": 99, "toluene": 1}, 24, 138, {}, True, 3),
        ({"p-xylene": 98.9, "toluene": 1.1}, 24, 138, {}, False, 3),
        ({"p-xylene": 99, "methanol": 1}, 14, 120, {}, False, 2),
        ({"p-xylene": 99.5, UNKNOWN: 0.5}, 25, 138, {"partly_unknown": True}, False, 3),
        ({"75-29-6": 99.9, "water": 0.1}, -32, 34, {}, True, 2),
        ({"75-29-6": 99, "isopentane": 1}, -32, 34, {}, False, 1),
        ({"75-29-6": 100}, -32, 34, {"is_one_of_many": True}, False, 1),
        ({"dicyclopentadiene": 100}, 36, 170, {"is_one_of_many": True}, True, 2),
        ({"toluene": 100}, 4, 110, {"form": "aerosol"}, False, None),
    ],
)
def test_when_a_blend_is_the_substance_of_an_entry(recipe, flash, boils, facts, binds, category):
    made = liquid(flash, boils, recipe, **facts)
    assert (binding_entry(made) is not None) is binds
    assert classification_of(made).ghs == verdict("clp", made).code == category


def test_every_flammable_liquid_of_the_annex_gets_its_category(measured_data):
    text = (measured_data / "law" / "clp_annex_vi_flammable.csv").read_text(encoding="utf-8")
    checked = 0
    for row in csv.DictReader(text.splitlines()):
        category = re.search(r"Flam\. Liq\. (\d)", row["hazard_classes"])
        if category and row["index_number"] != "612-001-01-6":  # the methylamines' solutions
            for cas in re.findall(r"\d+-\d\d-\d", row["cas"]):
                made = liquid(None, recipe={changed(UNKNOWN, cas=cas): 100}, partly_unknown=True)
                assert verdict("clp", made).code == int(category[1]), row["name"]
                checked += 1
    assert checked > 330


def test_a_solution_of_methylamine_goes_by_the_criteria():
    assert binding_entry(assessed({"methylamine": 40, "water": 60}).liquids[0]) is None


@pytest.mark.parametrize(
    ("recipe", "required"),
    [
        ({"ethylene glycol": 50, "mineral oil": 50}, False),
        ({"ethylene glycol": 50, "water": 50}, False),
        ({"vegetable oil": 70, "dearomatised D110": 30}, False),
        ({"mineral oil": 100}, False),
        ({"xylene": 99.9, "ethylbenzene": 0.1}, False),
        ({"ethanol": 5, "water": 95}, False),
        ({"acetone": 20, "xylene": 80}, True),
        ({"dichloromethane": 99.9, "hexadecane": 0.1}, True),  # it boils before it could flash
        ({"toluene": 1, "mineral oil": 99}, True),
        ({"dearomatised D60": 50, "2-butoxyethanol": 50}, True),  # together they can flash below 60 °C
        ({"mineral oil": 90, UNKNOWN: 10}, True),
    ],
)
def test_when_clp_requires_a_test(recipe, required):
    result = assessed(recipe)
    assert result.test_required is required
    assert [notice.level for notice in result.notices if notice.code == "test-required"] == [
        "info"
    ] * required
