"""What goes by an entry of ADR's table A or CLP's Annex VI, and what is a solid."""

import pytest
from made_up_liquids import liquid, own, remarks, verdict
from support import find

from flashpoint_gui.base.units import to_kelvin
from flashpoint_gui.compounds.compound import Value
from flashpoint_gui.rules.by_entry import classification_of, form_of
from flashpoint_gui.rules.tables import rows_of
from flashpoint_gui.scenario.edits import changed

BY_CRITERIA = "Class 3, packing group {}, by flammability alone".format


@pytest.mark.parametrize(
    ("recipe", "flash", "boils", "expected", "packing_group"),
    [
        ({"methanol": 100}, 9, 65, "UN 1230, class 3 (6.1), packing group II", "II"),
        ({"aniline": 100}, 70, 184, "UN 1547, class 6.1, packing group II", None),
        ({"furfural": 100}, 61, 162, "UN 1199, class 6.1 (3), packing group II", "II"),
        ({"undecane": 100}, 69, 196, "UN 2330, class 3, packing group III", "III"),
        ({"ethyl butyrate": 100}, 19, 121, "UN 1180, class 3, packing group III", "III"),
        # An entry with several groups leaves the choice to the criteria.
        ({"tert-butanol": 100}, 10, 82, "UN 1120, class 3, packing group II", "II"),
        ({"1-butanol": 100}, 35, 117, "UN 1120, class 3, packing group III", "III"),
        ({"1-butanol": 100}, 0, 30, "UN 1120, class 3, packing group II", "II"),
        ({"1-butanol": 100}, 70, 117, "UN 1120, class 3, packing group III", "III"),
        # An impurity keeps the entry, unless it makes the liquid worse.
        ({"acrylonitrile": 99, "water": 1}, -5, 77, "UN 1093, class 3 (6.1), packing group I", "I"),
        ({"acrylonitrile": 98.9, "toluene": 1.1}, -5, 77, BY_CRITERIA("II"), "II"),
        ({"aniline": 99, "acetone": 1}, 30, 150, BY_CRITERIA("III"), "III"),
        ({"diesel": 99, "petrol": 1}, 20, 100, BY_CRITERIA("II"), "II"),
        ({"petrol": 99, "toluene": 1}, -46, 25, "UN 1203, class 3, packing group II", "II"),
        ({own("decane", 10): 100}, 10, 174, BY_CRITERIA("II"), "II"),
        ({own("petrol", -40): 100}, -40, 25, "UN 1203, class 3, packing group II", "II"),
        ({"diesel": 100}, 100, 200, "UN 1202, class 3, packing group III", "III"),
        ({"diesel": 100}, 100.1, 200, None, None),
        ({"kerosene": 100}, 60, 150, "UN 1223, class 3, packing group III", "III"),
        ({"kerosene": 100}, 60.1, 150, None, None),
    ],
)
def test_transport_entries(recipe, flash, boils, expected, packing_group):
    made = liquid(flash, boils, recipe)
    assert verdict("un-transport", made).hazard_class == expected
    assert classification_of(made).packing_group == packing_group


def test_heavy_diesel_is_class_3_under_adr_only():
    light, heavy = (liquid(flash, 200, {"diesel": 100}) for flash in (60, 60.1))
    assert verdict("us-dot", light).hazard_class.startswith("UN 1202")
    assert verdict("us-dot", heavy).hazard_class.startswith("Combustible liquid")
    assert "ADR only" in remarks("un-transport", heavy)
    assert "ADR only" not in remarks("un-transport", light)
    assert "ADR only" not in remarks("un-transport", liquid(70, 184, {"aniline": 100}))


@pytest.mark.parametrize(
    ("name", "flash", "category", "by_the_note"),
    [("diesel", 60, 3, False), ("diesel", 60.1, 3, True), ("diesel", 75, 3, True),
     ("diesel", 75.1, None, False), ("kerosene", 65, None, False), ("diesel", 20, 2, False)],
)  # fmt: skip
def test_diesel_under_clp(name, flash, category, by_the_note):
    made = liquid(flash, 200, {name: 100})
    assert verdict("clp", made).code == category
    assert ("55 to 75" in remarks("clp", made)) is by_the_note


def test_a_mixture_names_the_other_hazards_of_its_ingredients():
    found = remarks("un-transport", liquid(5, recipe={"methanol": 50, "toluene": 50}))
    assert "methanol as class 3 (6.1)" in found
    assert "toluene as" not in found


@pytest.mark.parametrize(
    ("name", "melts", "kind", "is_solid"),
    [
        ("dodecane", 40.0, "published", False),
        ("dodecane", 40.1, "published", True),
        ("dodecane", 90, "estimated", False),
        ("aniline", 90, "published", True),
        ("undecane", 90, "published", False),  # listed as class 3
        ("1,2,4-trimethylbenzene", 90, "published", False),  # harmonised as a liquid
    ],
)
def test_what_counts_as_a_solid(name, melts, kind, is_solid):
    made = liquid(55, 200, {changed(find(name), melting_point=Value(to_kelvin(melts), "test", kind)): 100})
    assert (form_of(made) == "solid") is is_solid
    for regime in ("clp", "osha", "nfpa-30", "rcra", "seveso", "china", "japan"):
        assert (verdict(regime, made).hazard_class is None) is is_solid
    assert (verdict("osha", made).margins == []) is is_solid
    assert ("is a solid" in remarks("clp", made)) is is_solid


@pytest.mark.parametrize("regime", ["rcra", "un-transport", "us-dot"])
@pytest.mark.parametrize(("flash", "text"), [(93, "not known"), (93.1, "none")])
def test_a_solid_that_flashes_low_may_be_a_flammable_solid(regime, flash, text):
    assert verdict(regime, liquid(flash, 300, {"1-octadecanol": 100})).class_text == text


@pytest.mark.parametrize("regime", ["clp", "un-transport", "us-dot"])
def test_no_limit_matters_to_what_goes_by_its_entry(regime):
    assert verdict(regime, liquid(36, 170, {"dicyclopentadiene": 100})).margins == []


def test_a_solid_with_a_solvent_or_with_ranges_keeps_its_class():
    for made in (
        liquid(40, 200, {"naphthalene": 99.5, "toluene": 0.5}),
        liquid(40, 200, {"naphthalene": 100}, is_one_of_many=True),
    ):
        assert classification_of(made).ghs == 3


@pytest.mark.parametrize("name", ["un_numbers.csv", "harmonised.csv", "seveso.csv", "forbidden.csv"])
def test_each_cas_number_stands_once_and_has_its_check_digit(name):
    keys = [row.get("cas") or row["substance"] for row in rows_of(name) if not row.get("percent_in_water")]
    assert len(keys) == len(set(keys))
    for key in keys:
        if key[0].isdigit():
            *digits, check = key.replace("-", "")
            assert sum(place * int(each) for place, each in enumerate(reversed(digits), 1)) % 10 == int(check)
        else:
            assert find(key).name.casefold() == key
