"""The rules as a user meets them: from a recipe to the classes, the notices and the data sheet's text."""

import csv
import io
import json

import pytest
from made_up_liquids import with_ranges
from support import blend, codes

from flashpoint_gui.assessment.assess import assess
from flashpoint_gui.cli.main import main
from flashpoint_gui.files.data_sheet_text import data_sheet_text


def classes(result):
    return {verdict.regime.id: verdict.hazard_class for verdict in result.regimes}


def said(result, code):
    return " ".join(notice.text for notice in result.notices if notice.code == code)


def pure(name, flash=None):
    return assess(blend({name: 100}, None if flash is None else {name: flash}))


def test_petrol():
    result = pure("petrol")
    assert result.codes_text() == "Danger · H224 · UN 1203 · PG II · NFPA IB"
    assert classes(result)["un-transport"] == "UN 1203, class 3, packing group II"
    assert (classes(result)["nfpa-30"], classes(result)["nfpa-704"]) == ("IB", "3")
    assert "UN 1203" in said(result, "listed-substance")
    assert "class IB" in said(result, "listed-substance")


def test_acrylonitrile_and_acetic_acid():
    assert pure("acrylonitrile").classification.packing_group == "I"
    acid = pure("acetic acid")
    assert classes(acid)["un-transport"] == "UN 2789, class 8 (3), packing group II"
    assert acid.codes_text() == "Warning · H226 · UN 2789 · class 8 (3) · PG II · NFPA II"


def test_a_mixture_is_classed_by_flammability_alone():
    result = assess(blend({"toluene": 50, "ethanol": 50}))
    assert classes(result)["un-transport"] == "Class 3, packing group II, by flammability alone"
    assert "listed-substance" not in codes(result)


@pytest.mark.parametrize(
    ("recipe", "warned"),
    [
        ({"acetic acid": 51, "toluene": 49}, True),
        ({"acetic acid": 50, "toluene": 50}, False),
        ({"acetic acid": 51, "water": 49}, False),  # the list names the solution
        ({"acrylonitrile": 90, "toluene": 10}, True),
        ({"methanol": 90, "toluene": 10}, False),  # the group is that of the entry
        ({"toluene": 90, "decane": 10}, False),
    ],
)
def test_a_main_ingredient_that_is_listed_as_worse_is_a_warning(recipe, warned):
    assert ("may be too mild" in said(assess(blend(recipe)), "listed-substance")) is warned


def test_diesel_of_65_degrees():
    result = pure("diesel", 65)
    assert classes(result)["un-transport"] == "UN 1202, class 3, packing group III"
    assert classes(result)["clp"] == "Category 3, H226"
    assert result.classification.packing_group == "III"
    assert "55 to 75 °C" in said(result, "listed-substance")


def test_naphthalene_is_a_solid():
    result = pure("naphthalene")
    assert (result.classification.ghs, result.classification.nfpa30, result.test_required) == (
        None,
        None,
        False,
    )
    assert result.codes_text() == "UN 1334 · class 4.1 · PG III"
    assert result.verdict.calculation.form == "solid"
    assert classes(result)["nfpa-704"] == "2"
    assert "may be a flammable solid" in said(result, "listed-substance")
    assert assess(blend({"naphthalene": 10, "dodecane": 90})).classification.ghs == 4


def test_a_solid_that_flashes_high_is_no_warning():
    (notice,) = [notice for notice in pure("1-octadecanol").notices if notice.code == "listed-substance"]
    assert (notice.level, "is a solid" in notice.text) == ("info", True)


@pytest.mark.parametrize("name", ["dicyclopentadiene", "dimethyl disulfide"])
def test_harmonised_entries(name):
    result = pure(name)
    assert (result.classification.ghs, classes(result)["clp"]) == (2, "Category 2, H225")
    assert "Annex VI" in said(result, "listed-substance")


def test_a_published_value_needs_no_test_but_a_typical_one_does():
    assert pure("2-butanol").checklist.answer == "CLP needs no test."
    assert "only typical" in said(pure("white spirit"), "test-required")
    assert not pure("white spirit", 24).test_required
    assert not pure("xylene").test_required  # Annex VI gives its category


def test_glycerol_does_not_count_towards_the_24_percent():
    result = assess(blend({"isopropanol": 20, "glycerol": 20, "water": 60}, basis="volume"))
    assert "24 vol %" in said(result, "exemption-aqueous-alcohol")


def test_toluene_and_weak_ethanol_as_waste():
    toluene = classes(pure("toluene"))
    assert (toluene["rcra"], toluene["nfpa-704"]) == ("D001", "3")
    assert classes(assess(blend({"ethanol": 20, "water": 80}, basis="volume")))["rcra"] is None
    # 20 mass % is 24.05 vol %, and 20 mole % is 45 vol %.
    for basis in ("mass", "mole"):
        assert classes(assess(blend({"ethanol": 20, "water": 80}, basis=basis)))["rcra"] == "D001"


def test_ranges_go_by_the_worst_case_and_get_no_exemption():
    assert (
        classes(assess(with_ranges({"toluene": (0, 60), "dodecane": (40, 100)})))["clp"] == "Category 2, H225"
    )
    assert classes(assess(with_ranges({"ethanol": (5, 15), "water": (85, 95)})))["rcra"] == "D001"
    assert classes(assess(with_ranges({"naphthalene": (50, 100), "hexadecane": (0, 50)})))["osha"] is not None


def test_the_classes_are_for_sea_level():
    high, low = (assess(blend({"p-xylene": 1}, pressure=pascal)) for pascal in (101_325.0, 60_000.0))
    assert low.flash_point < 296
    assert classes(low) == classes(high)


@pytest.mark.parametrize(
    ("recipe", "cup"),
    [
        ({"ethanol": 40, "water": 60}, "ISO 13736"),
        ({"p-xylene": 60, "resin": 40}, "ISO 3679"),
        ({"2-butoxyethanol": 60, "resin": 40}, "ISO 2719"),
        ({"1,2-dichlorobenzene": 50, "decane": 10, "dodecane": 40}, "ISO 2719"),
        ({"decane": 30, "water": 40, "resin": 30}, "ISO 3679"),
        ({"toluene": 50, "ethanol": 50}, ""),
    ],
)
def test_which_cup_suits(recipe, cup):
    found = said(assess(blend(recipe)), "test-method")
    assert found.count("ISO") == bool(cup)
    assert cup in found


@pytest.mark.parametrize(
    ("recipe", "category"),
    [
        ({"p-xylene": 60, "resin": 40}, "category 2"),
        ({"2-butoxyethanol": 60, "resin": 40}, "category 3"),
        ({"p-xylene": 50, "chlorobenzene": 50}, ""),  # the method itself is in doubt
    ],
)
def test_when_the_severer_class_would_do(recipe, category):
    found = said(assess(blend(recipe)), "severer-class-instead")
    assert bool(found) is bool(category)
    assert category in found


@pytest.mark.parametrize(
    ("recipe", "lines"),
    [
        (
            {"toluene": 100},
            ["category 2", "GHS02", "Danger", "H225 Highly", "a published value", "UN 1294", "Toluene"],
        ),
        ({"toluene": 50, "ethanol": 50}, ["(closed cup, calculated)", "UN 1993", "Packing group: II\n"]),
        ({"ethanol": 40, "water": 60}, ["UN 1170", "Packing group: III"]),
        ({"ethanol": 10, "water": 90}, ["H226", "exempt (UN Model Regulations, special provision 144)"]),
        ({"dodecane": 100}, ["(EU CLP): not classified", "H227 Combustible liquid\n", "Pictogram: none"]),
        ({"water": 100}, ["Flash point: none (calculated)", "not class 3, by flammability alone"]),
    ],
)
def test_the_text_for_a_data_sheet(recipe, lines):
    text = data_sheet_text(assess(blend(recipe)))
    for expected in ("by Flashpoint", "SECTION 2", "SECTION 9", "SECTION 14", *lines):
        assert expected in text


def test_regimes_in_the_json(capsys):
    assert main(["calc", "ethanol=20", "water=80", "--basis", "volume", "--json"]) == 0
    regimes = {each["id"]: each for each in json.loads(capsys.readouterr().out)["regimes"]}
    assert {"clp", "osha", "un-transport", "us-dot", "nfpa-30", "nfpa-704", "rcra", "seveso"} <= set(regimes)
    assert all(each["rule"] and each["known"] and each["next_limits"] for each in regimes.values())
    assert (regimes["rcra"]["class"], regimes["rcra"]["exemptions"][0]["applied"]) == (None, True)
    assert "flammability alone" in regimes["un-transport"]["rule"]


def test_a_batch_adds_a_column_for_each_regime(tmp_path, capsys):
    table, results = tmp_path / "table.csv", tmp_path / "results.csv"
    table.write_text("name,ethanol (mass %),water (mass %)\nweak,10,90\nstrong,70,30\nneat,100,0\n")

    def run(path, *flags):
        assert main(["batch", str(path), *flags]) == 0
        text = capsys.readouterr().out
        return text, list(csv.DictReader(io.StringIO(text.lstrip("\ufeff"))))

    text, rows = run(table, "--regimes", "rcra,un-transport")
    assert [row["rcra"] for row in rows] == ["", "D001", "D001"]
    assert rows[2]["un-transport"].startswith("UN 1170")
    assert "clp" not in rows[0]
    assert "seveso" in run(table, "--regimes")[1][0]
    results.write_text(text, encoding="utf-8")
    assert run(results)[1][0].keys() == run(table)[1][0].keys()
    assert main(["batch", str(table), "--regimes", "lorry"]) == 2
