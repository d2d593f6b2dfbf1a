"""The shipping description. The expected entries are those of 49 CFR 172.101, chosen by ADR 2.1.3.3."""

import csv

import pytest
from made_up_liquids import assessed, by_volume, liquid, remarks, verdict
from support import find

from flashpoint_gui.rules.listed import entry_numbered, transport_entry
from flashpoint_gui.rules.tables import rows_of
from flashpoint_gui.scenario.edits import changed

NOS = "Flammable liquid, n.o.s. ({})".format


def shipping(recipe, regime="un-transport"):
    return verdict(regime, *assessed(recipe).liquids).shipping


def described(found):
    return found and (found.un_number, found.shipping_name, found.class_text, found.packing_group)


def warnings(recipe):
    return " ".join(notice.text for notice in assessed(recipe).notices if notice.level == "warning")


@pytest.mark.parametrize("regime", ["un-transport", "us-dot"])
@pytest.mark.parametrize(
    ("recipe", "expected"),
    [
        ({"toluene": 100}, ("1294", "Toluene", "3", "II")),
        ({"ethyl vinyl ether": 100}, ("1302", "Vinyl ethyl ether, stabilized", "3", "I")),
        ({"1-chlorobutane": 100}, ("1127", "Chlorobutanes", "3", "II")),
        ({"methanol": 98, "water": 2}, ("1230", "Methanol solution", "3 (6.1)", "II")),
        ({"2-propanol": 70, "water": 30}, ("1219", "Isopropanol solution", "3", "II")),
        ({"acetone": 30, "water": 70}, ("1090", "Acetone solution", "3", "II")),
        ({"acrylonitrile": 98, "water": 2}, ("1093", "Acrylonitrile solution, stabilized", "3 (6.1)", "I")),
        ({"aniline": 90, "glycerol": 10}, ("1547", "Aniline solution", "6.1", "II")),
        # The list names these solutions.
        ({"ethanol": 70, "water": 30}, ("1170", "Ethanol solution", "3", "II")),
        ({"ethanol": 30, "water": 70}, ("1170", "Ethanol solution", "3", "III")),
        ({"acetic acid": 81, "water": 19}, ("2789", "Acetic acid solution", "8 (3)", "II")),
        ({"acetic acid": 80, "water": 20}, ("2790", "Acetic acid solution", "8", "II")),
        ({"acetic acid": 49, "water": 51}, ("2790", "Acetic acid solution", "8", "III")),
        ({"methylamine": 40, "water": 60}, ("1235", "Methylamine, aqueous solution", "3 (8)", "II")),
        ({"ethylamine": 70, "water": 30}, ("2270", "Ethylamine, aqueous solution", "3 (8)", "II")),
        ({"formalin": 100}, ("1198", "Formaldehyde solution, flammable", "3 (8)", "III")),
        # Another packing group than the substance's, or a second dangerous ingredient, ends its entry.
        ({"methanol": 30, "water": 70}, ("1993", NOS("methanol"), "3", "III")),
        ({"acetone": 60, "heptane": 40}, ("1993", NOS("acetone, heptane"), "3", "II")),
        ({"xylene": 60, "acetone": 10, "toluene": 30}, ("1993", NOS("acetone, toluene"), "3", "II")),
        ({"dearomatised D40": 80, "acetone": 20}, ("1993", NOS("acetone, hydrocarbons"), "3", "II")),
        (
            {"methanol": 90, "toluene": 10},
            ("1992", "Flammable liquid, toxic, n.o.s. (methanol, toluene)", "3 (6.1)", "II"),
        ),
        (
            {"triethylamine": 60, "toluene": 40},
            ("2924", "Flammable liquid, corrosive, n.o.s. (triethylamine, toluene)", "3 (8)", "II"),
        ),
        # Special provision 177.
        ({"petrol": 90, "ethanol": 10}, ("1203", "Gasoline", "3", "II")),
        ({"petrol": 25, "ethanol": 75}, ("3475", "Ethanol and gasoline mixture", "3", "II")),
        ({"propane": 100}, ("1978", "Propane", "2.1", "")),
        ({"ethanol": 10, "water": 90}, None),
        ({"glycerol": 100}, None),
    ],
)
def test_the_description_of_a_recipe(recipe, expected, regime):
    assert described(shipping(recipe, regime)) == expected


@pytest.mark.parametrize(("ethanol", "number"), [(10, "1203"), (10.1, "3475"), (97, "3475"), (99.5, "1170")])
def test_the_ethanol_in_petrol_counts_by_volume(ethanol, number):
    made = liquid(
        -40, 30 if number != "1170" else 70, by_volume({"petrol": 100 - ethanol, "ethanol": ethanol})
    )
    assert verdict("un-transport", made).shipping.un_number == number


@pytest.mark.parametrize("ethanol", [10, 75])
def test_petrol_with_ethanol_is_petrol_in_every_regime(ethanol):
    result = assessed({"petrol": 100 - ethanol, "ethanol": ethanol})
    assert (result.classification.nfpa30, result.classification.packing_group) == ("IB", "II")
    assert verdict("nfpa-704", *result.liquids).hazard_class == "3"
    assert "2,500 t and the upper tier at 25,000 t" in remarks("seveso", result.liquids[0])


@pytest.mark.parametrize(
    ("recipe", "number", "group"),
    [
        ({"xylene": 40, "resin": 40, "titanium dioxide": 20}, "1263", "III"),
        ({"acetone": 70, "resin": 30}, "1866", "II"),
        ({"toluene": 50, "heptane": 50}, "3295", "II"),
        ({"ethanol": 50, "2-propanol": 50}, "1987", "II"),
        ({"diesel": 95, "petrol": 5}, "1268", "II"),
        ({"petrol": 95, "methyl tert-butyl ether": 5}, "1203", "II"),
        ({"methanol": 20, "toluene": 80}, "1992", "II"),
    ],
)
def test_an_entry_that_may_fit_is_offered(recipe, number, group):
    finding = verdict("un-transport", *assessed(recipe).liquids)
    assert finding.shipping.un_number == "1993"
    assert (number, group) in [(each.un_number, each.packing_group) for each in finding.shipping.offered]
    assert f"UN {number}" in " ".join(finding.remarks)


def test_a_thickener_makes_no_paint():
    assert shipping({"ethanol": 70, "water": 29, "resin": 1}).un_number == "1170"


def test_only_the_us_has_combustible_liquids():
    found = shipping({"dodecane": 100}, "us-dot")
    assert (found.identifier, found.shipping_name) == ("NA 1993", "Combustible liquid, n.o.s. (dodecane)")
    assert shipping({"dodecane": 100}) is None


@pytest.mark.parametrize(
    "nameless",
    [
        changed(find("pentane"), name="Solvo X", cas="", origin="kind", stands_in_for="line"),
        changed(find("pentane"), stands_in_for="line"),
        changed(find("resin"), name="Solvo X", role="unknown", families=()),
    ],
)
def test_a_stand_in_or_an_unknown_line_is_no_technical_name(nameless):
    made = liquid(-20, 60, {nameless: 60, "toluene": 40})
    assert described(verdict("un-transport", made).shipping) == ("1993", NOS("toluene"), "3", "II")
    assert "technical names leave out" in remarks("un-transport", made)


def test_a_severer_measurement_ends_an_entry():
    calculated, measured = (liquid(19, 121, {"ethyl butyrate": 100}, is_measured=so) for so in (False, True))
    assert described(verdict("un-transport", calculated).shipping)[::3] == ("1180", "III")
    assert described(verdict("un-transport", measured).shipping)[::3] == ("1993", "II")


def test_a_prohibited_substance_is_a_warning():
    assert shipping({"542-88-1": 100}).is_forbidden
    assert "carriage prohibited" in assessed({"542-88-1": 100}).codes_text()
    assert described(shipping({"542-88-1": 100}, "us-dot"))[::2] == ("2249", "6.1 (3)")
    for recipe in ({"542-88-1": 100}, {"542-88-1": 1, "toluene": 99}):
        assert "is prohibited under ADR" in warnings(recipe)
        assert "prohibited" in remarks("un-transport", assessed(recipe).liquids[0])
    assert shipping({"598-58-3": 100}, "us-dot").is_forbidden  # methyl nitrate


def test_a_typical_grade_keeps_its_entry_while_it_may_flash_at_60_degrees():
    assert shipping({"pine oil": 100}).un_number == "1272"
    assert (
        verdict("un-transport", liquid(65, 200, {"pine oil": 100}, lowest=55, is_measured=True)).code is None
    )


def law_table(measured_data, name):
    return list(csv.DictReader((measured_data / "law" / name).read_text(encoding="utf-8").splitlines()))


def test_each_entry_has_the_class_and_groups_of_the_us_table(measured_data):
    table = law_table(measured_data, "us_49cfr172_101_hmt_2026-06-01.csv")
    for number in (row["un_number"] for row in rows_of("transport.csv")):
        entry = entry_numbered(number, "49 CFR")
        rows = [row for row in table if row["id_number"] == f"UN{number}" and "D" not in row["symbols"]]
        assert {row["hazard_class"] for row in rows} == {entry.hazard_class}
        assert set(rows[0]["labels"].split()) == set(entry.labels)
        assert {row["packing_group"] for row in rows} - {""} == set(entry.packing_groups)


def test_the_substances_that_adr_names_have_its_entries(measured_data):
    # UN 1266 is for finished perfumes, and UN 1614 for hydrogen cyanide that is absorbed in a solid.
    for row in law_table(measured_data, "missing_transport_entries.csv"):
        if row["un_number"] not in ("1266", "1614"):
            entry = transport_entry(changed(find("toluene"), cas=row["cas"]))
            assert entry.un_number == row["un_number"]
            if not entry.is_forbidden:
                assert entry.labels == tuple(row["labels"].split())
                assert entry.packing_groups == tuple(row["packing_groups"].split())
