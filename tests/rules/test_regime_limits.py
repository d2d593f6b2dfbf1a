"""Both sides of every limit. The expected classes are read from the clauses that docs/rules.md cites."""

import numpy as np
import pytest
from made_up_liquids import liquid, remarks, verdict
from support import find

from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.units import to_kelvin
from flashpoint_gui.compounds.compound import Value
from flashpoint_gui.rules.regimes import REGIME_IDS, REGIMES, USUAL_REGIMES, regimes_named
from flashpoint_gui.scenario.edits import changed

ONE, TWO, THREE, FOUR = "Category 1, H224", "Category 2, H225", "Category 3, H226", "Category 4, H227"
PG_I, PG_II, PG_III = (
    f"Class 3, packing group {group}, by flammability alone" for group in ("I", "II", "III")
)
COMBUSTIBLE = "Combustible liquid, by flammability alone"
SPECIAL = "Class 4, special flammable"
NO_1, NO_2, NO_3, NO_4 = (f"Class 4, petroleum No. {number}" for number in (1, 2, 3, 4))

# The regime and its unit, the last flash point of a class and the class, and the class 0.1 degree higher.
FLASH_LIMITS = [
    ("clp", "°C", 22.9, TWO, THREE),
    ("clp", "°C", 60.0, THREE, None),
    ("osha", "°C", 22.9, TWO, THREE),
    ("osha", "°C", 60.0, THREE, FOUR),
    ("osha", "°C", 93.0, FOUR, None),
    ("un-transport", "°C", 22.9, PG_II, PG_III),
    ("un-transport", "°C", 60.0, PG_III, None),
    ("us-dot", "°C", 22.9, PG_II, PG_III),
    ("us-dot", "°C", 60.0, PG_III, COMBUSTIBLE),
    ("us-dot", "°C", 92.9, COMBUSTIBLE, None),
    ("nfpa-30", "°F", 72.9, "IB", "IC"),
    ("nfpa-30", "°F", 99.9, "IC", "II"),
    ("nfpa-30", "°F", 139.9, "II", "IIIA"),
    ("nfpa-30", "°F", 199.9, "IIIA", "IIIB"),
    ("nfpa-704", "°F", 99.9, "3", "2"),
    ("nfpa-704", "°F", 199.9, "2", "1"),
    ("rcra", "°C", 59.9, "D001", None),
    ("seveso", "°C", 60.0, "P5c", None),
    ("china", "°C", 27.9, "Class A", "Class B"),
    ("china", "°C", 59.9, "Class B", "Class C"),
    ("japan", "°C", 20.9, NO_1, NO_2),
    ("japan", "°C", 69.9, NO_2, NO_3),
    ("japan", "°C", 199.9, NO_3, NO_4),
    ("japan", "°C", 249.9, NO_4, None),
]
# The last flash point and boiling point of the severest class, that class, and the class beyond each.
CORNERS = [
    ("clp", "°C", 22.9, 35.0, ONE, THREE, TWO),
    ("osha", "°C", 22.9, 35.0, ONE, THREE, TWO),
    ("un-transport", "°C", 60.0, 35.0, PG_I, None, PG_III),
    ("us-dot", "°C", 60.0, 35.0, PG_I, COMBUSTIBLE, PG_III),
    ("nfpa-30", "°F", 72.9, 99.9, "IA", "IC", "IB"),
    ("nfpa-704", "°F", 72.9, 99.9, "4", "3", "3"),
    ("seveso", "°C", 22.9, 35.0, "P5a", "P5c", "P5c"),
    ("japan", "°C", -20.0, 40.0, SPECIAL, NO_1, NO_1),
]


@pytest.mark.parametrize(("regime", "unit", "flash", "within", "beyond"), FLASH_LIMITS)
def test_each_limit_of_the_flash_point(regime, unit, flash, within, beyond):
    assert verdict(regime, liquid(flash, 600, unit=unit)).hazard_class == within
    assert verdict(regime, liquid(flash + 0.1, 600, unit=unit)).hazard_class == beyond


@pytest.mark.parametrize(
    ("regime", "unit", "flash", "boils", "within", "flashes_higher", "boils_higher"), CORNERS
)
def test_each_limit_of_the_severest_class(regime, unit, flash, boils, within, flashes_higher, boils_higher):
    assert verdict(regime, liquid(flash, boils, unit=unit)).hazard_class == within
    assert verdict(regime, liquid(flash + 0.1, boils, unit=unit)).hazard_class == flashes_higher
    assert verdict(regime, liquid(flash, boils + 0.1, unit=unit)).hazard_class == boils_higher


@pytest.mark.parametrize("regime", REGIMES, ids=REGIME_IDS)
def test_one_liquid_and_many_are_ranked_alike(regime):
    flash, boils = (
        to_kelvin(grid.ravel()) for grid in np.meshgrid(np.arange(-25, 255, 0.5), [30.0, 35.0, 99.0])
    )
    assert regime.scheme.ranks(flash, boils).tolist() == list(map(regime.scheme.rank_of, flash, boils))


@pytest.mark.parametrize("regime", sorted(set(REGIME_IDS) - {"nfpa-704"}))
def test_no_class_is_told_from_no_knowledge(regime):
    assert verdict(regime, liquid(None)).class_text == "none"
    assert verdict(regime, liquid(None, may_yet_flash=True)).class_text == "not known"
    assert verdict(regime, liquid(None, partly_unknown=True)).class_text == "not known"
    assert verdict(regime, liquid(0, partly_unknown=True)).is_known


def test_only_water_is_surely_rated_0():
    assert verdict("nfpa-704", liquid(None, recipe={"water": 100})).hazard_class == "0"
    for recipe in ({"water": 50, "glycerol": 50}, {"dichloromethane": 100}):
        assert verdict("nfpa-704", liquid(None, recipe=recipe)).class_text == "not known"


@pytest.mark.parametrize(
    ("regime", "flash", "text", "severer"),
    [
        ("clp", 27, "4.0 K above 23.0 °C, 33.0 K below 60.0 °C", [True, False]),
        ("clp", 58.5, "1.5 K below 60.0 °C, 35.5 K above 23.0 °C", [False, True]),
        ("clp", 60, "at 60.0 °C, 37.0 K above 23.0 °C", [False, True]),
        ("clp", 23, "at 23.0 °C, 37.0 K below 60.0 °C", [True, False]),
        ("clp", 60.1, "0.1 K above 60.0 °C", [True]),
        ("osha", 100, "7.0 K above 93.0 °C", [True]),
        ("osha", 4, "19.0 K below 23.0 °C", [False]),
        ("nfpa-704", 10, "27.8 K below 37.8 °C", [False]),  # 73 °F matters only to what boils low
        ("clp", None, "", []),
    ],
)
def test_the_distance_to_the_next_limits(regime, flash, text, severer):
    found = verdict(regime, liquid(flash))
    assert found.margins_text("°C") == text
    assert [margin.is_severer for margin in found.margins] == severer


def test_the_distance_in_fahrenheit():
    assert verdict("rcra", liquid(50)).margins_text("°F") == "18.0 °F below 140.0 °F"


def test_each_regime_takes_its_own_worst_blend():
    flashes_low, boils_low = liquid(-30, 80), liquid(-10, 30)
    assert verdict("clp", flashes_low, boils_low).hazard_class == ONE
    assert verdict("china", flashes_low, boils_low).liquid is flashes_low


@pytest.mark.parametrize(
    ("flash", "process", "handled_as"),
    [(50, 33.3, "flashes below 37.8"), (50, 33.2, ""), (80, 63.3, "flashes at or above 37.8"),
     (37.8, 30, "flashes below 37.8"), (37.7, 30, ""), (50, None, ""), (None, 200, ""),
     (93, 90, "flashes at or above 37.8"), (93.1, 76.4, "category 4"), (93.1, 76.3, ""),
     (177, 175, "category 4")],
)  # fmt: skip
def test_osha_for_a_heated_liquid(flash, process, handled_as):
    found = remarks("osha", liquid(flash, process=process))
    assert ("is handled as" in found) is bool(handled_as)
    assert handled_as in found


def test_the_us_regimes_say_whether_they_accept_a_calculation():
    assert "accepts only a tested flash point" in remarks("us-dot", liquid(30))
    assert "ASTM D56" in remarks("us-dot", liquid(30))
    assert "requires no test" in remarks("osha", liquid(30))
    assert "tested" not in remarks("us-dot", liquid(30, is_measured=True))
    assert "tested" not in remarks("us-dot", liquid(4, 110, {"toluene": 100}))


@pytest.mark.parametrize(
    ("flash", "process", "heated"), [(70, 70, True), (70, 69.9, False), (60.1, 80, True), (60, 80, False)]
)
def test_a_liquid_carried_at_its_flash_point(flash, process, heated):
    assert ("UN 3256" in remarks("un-transport", liquid(flash, process=process))) is heated


def test_seveso_for_a_liquid_that_is_kept_boiling():
    boiling, cooler = liquid(10, 80, process=80.1), liquid(10, 80, process=80)
    assert verdict("seveso", boiling).hazard_class == "P5a"
    assert "10 t and the upper tier at 50 t" in remarks("seveso", boiling)
    assert verdict("seveso", cooler).hazard_class == "P5c"
    assert "5,000 t and the upper tier at 50,000 t" in remarks("seveso", cooler)
    assert "P5b" in remarks("seveso", cooler)
    assert verdict("seveso", liquid(61, 80, process=90)).hazard_class is None


@pytest.mark.parametrize(
    ("name", "flash", "boils", "lower", "upper"),
    [
        ("methanol", 9, 65, 500, 5000),
        ("propylene oxide", -37, 34, 5, 50),
        ("151-56-4", -11, 56, 10, 20),
        ("piperidine", 16, 106, 50, 200),
        ("propylamine", -37, 48, 500, 2000),
        ("methyl acrylate", -3, 80, 500, 2000),
        ("3-methylpyridine", 38, 144, 500, 2000),
        ("109-70-6", 57, 143, 500, 2000),
        ("petrol", -46, 25, 2500, 25000),
        ("kerosene", 38, 150, 2500, 25000),
        ("diesel", 90, 200, 2500, 25000),
    ],
)
def test_the_named_substances_of_seveso(name, flash, boils, lower, upper):
    made = liquid(flash, boils, {name: 100})
    assert "named substance" in verdict("seveso", made).hazard_class.lower()
    assert f"at {lower:,} t and the upper tier at {upper:,} t" in remarks("seveso", made)


def test_tert_butyl_acrylate_is_named_too():
    made = liquid(17, 120, {changed(find("butyl acrylate"), cas="1663-39-4"): 100})
    assert "at 200 t and the upper tier at 500 t" in remarks("seveso", made)


def test_only_petrol_is_excused_its_boiling_point():
    assert "Petrol is class IB" in remarks("nfpa-30", liquid(-46, 25, {"petrol": 100}))
    assert not remarks("nfpa-30", liquid(-46, 25))


def test_p5a_goes_before_a_name_under_note_21():
    assert verdict("seveso", liquid(-3, 80, {"methyl acrylate": 100}, process=90)).hazard_class == "P5a"


@pytest.mark.parametrize(
    ("recipe", "flash", "boils", "expected"),
    [
        ({"ethanol": 60, "water": 40}, 22, 80, "Class 4, alcohols"),
        ({"ethanol": 59.9, "water": 40.1}, 22, 80, NO_2),
        ({"methanol": 25, "1-propanol": 25, "2-propanol": 50}, 12, 80, "Class 4, alcohols"),
        ({"ethanol": 90, "acetone": 10}, 0, 70, NO_1),
        ({"1-butanol": 100}, 35, 117, NO_2),
        ({"carbon disulfide": 100}, -30, 46, SPECIAL),
        ({"petrol": 100}, -46, 25, NO_1),
        ({"petrol": 99, "toluene": 1}, -46, 25, SPECIAL),
        ({"diesel": 100}, 75, 180, NO_2),
        ({"kerosene": 100}, 75, 180, NO_2),
        ({"diesel": 100}, 15, 180, NO_1),
    ],
)
def test_the_names_and_alcohols_of_japan(recipe, flash, boils, expected):
    assert verdict("japan", liquid(flash, boils, recipe)).hazard_class == expected


@pytest.mark.parametrize(("ignites", "expected"), [(100.0, SPECIAL), (100.1, NO_1)])
def test_japans_limit_of_autoignition(ignites, expected):
    compound = changed(find("toluene"), autoignition=Value(to_kelvin(ignites), "test", "user"))
    assert verdict("japan", liquid(4, 110, {compound: 100})).hazard_class == expected


def test_regimes_are_found_by_id():
    assert [regime.id for regime in regimes_named(["RCRA", " clp", "clp"])] == ["clp", "rcra"]
    assert set(REGIME_IDS) - set(USUAL_REGIMES) == {"china", "japan"}
    assert regimes_named(["all"]) == REGIMES
    with pytest.raises(InputError, match="no regime 'adr'"):
        regimes_named(["clp", "adr"])


def test_a_named_substance_keeps_its_seveso_class_in_its_words():
    assert verdict("seveso", liquid(9, 65, {"methanol": 100})).hazard_class == "P5c, but a named substance"


def test_the_remarks_say_what_a_class_leaves_out():
    assert "Toxicity, corrosion" in remarks("un-transport", liquid(10))
    assert "goes by its flash point" in remarks("nfpa-704", liquid(79, 218, {"naphthalene": 100}))
