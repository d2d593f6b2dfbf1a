"""Both sides of each condition. An exemption is applied only where the recipe settles them all."""

import pytest
from made_up_liquids import by_volume, exemption, liquid, own, status, verdict
from support import find

from flashpoint_gui.rules.by_entry import classification_of
from flashpoint_gui.scenario.edits import changed

APPLIED, MAY, NOT = "applied", "may apply", "does not apply"
ALCOHOL = "Aqueous alcohol"


@pytest.mark.parametrize(
    ("volumes", "un", "us", "waste"),
    [
        ({"ethanol": 23.9, "water": 76.1}, APPLIED, APPLIED, APPLIED),
        ({"ethanol": 24, "water": 76}, APPLIED, APPLIED, NOT),
        ({"ethanol": 24.1, "water": 75.9}, NOT, NOT, NOT),
        ({"2-propanol": 20, "water": 80}, MAY, APPLIED, APPLIED),
        ({"methanol": 20, "water": 80}, MAY, MAY, APPLIED),
        ({"ethanol": 15, "2-propanol": 15, "water": 70}, NOT, NOT, NOT),
        ({"ethanol": 10, "acetone": 5, "water": 85}, MAY, NOT, MAY),
        ({"ethanol": 10, "dimethylacetamide": 5, "water": 85}, MAY, MAY, MAY),
        ({"ethanol": 10, "glycerol": 5, "water": 85}, MAY, MAY, APPLIED),
        ({"ethanol": 12, "glycerol": 12, "water": 76}, MAY, MAY, MAY),
        ({"2-propanol": 20, "glycerol": 20, "water": 60}, MAY, MAY, MAY),  # PHMSA's interpretation 21-0065
        ({"acetone": 10, "water": 90}, None, None, None),
        ({"ethanol": 10, "glycerol": 90}, None, None, None),
    ],
)
def test_aqueous_alcohol(volumes, un, us, waste):
    made = liquid(34, 90, by_volume(volumes))
    for regime, expected in (("un-transport", un), ("us-dot", us), ("rcra", waste)):
        assert status(regime, ALCOHOL, made) == expected
        assert (verdict(regime, made).class_text == "none (exempt)") is (expected == APPLIED)
    assert classification_of(made).packing_group == (None if un == APPLIED else "III")
    assert verdict("clp", made).hazard_class == "Category 3, H226"


@pytest.mark.parametrize(("water", "waste"), [(50, APPLIED), (49.9, NOT)])
def test_half_must_be_water(water, waste):
    made = liquid(40, 90, {"ethanol": 5, "water": water, "sulfolane": 95 - water})
    assert status("rcra", ALCOHOL, made) == waste
    assert status("us-dot", ALCOHOL, made) == (MAY if waste == APPLIED else NOT)


def test_the_us_rule_asks_for_half_by_volume_too():
    assert status("us-dot", ALCOHOL, liquid(40, 90, {"ethanol": 15, "water": 51, "hexadecane": 34})) == NOT


@pytest.mark.parametrize("regime", ["un-transport", "us-dot", "rcra"])
@pytest.mark.parametrize(
    ("doubt", "expected"), [("layered", NOT), ("partly_unknown", MAY), ("is_one_of_many", MAY)]
)
def test_a_doubt_holds_an_exemption_back(regime, doubt, expected):
    made = liquid(45, 90, {"ethanol": 8, "water": 92}, **{doubt: True})
    assert status(regime, ALCOHOL, made) == expected
    assert verdict(regime, made).hazard_class is not None


def test_an_alcohol_without_a_density_is_not_exempt():
    made = liquid(25, 80, {changed(find("ethanol"), density=None): 40, "water": 60})
    assert status("rcra", ALCOHOL, made) == MAY


@pytest.mark.parametrize(
    ("like", "flash", "us", "waste"),
    [("acetone", 60, NOT, MAY), ("acetone", 60.1, MAY, MAY), ("acetone", 93, MAY, MAY),
     ("acetone", 93.1, MAY, APPLIED), ("1-butanol", 60, APPLIED, APPLIED), ("1-butanol", 60.1, MAY, MAY)],
)  # fmt: skip
def test_a_second_ingredient_counts_by_its_own_flash_point(like, flash, us, waste):
    made = liquid(34, 90, {"ethanol": 10, own(like, flash): 3, "water": 87})
    assert (status("us-dot", ALCOHOL, made), status("rcra", ALCOHOL, made)) == (us, waste)


@pytest.mark.parametrize(("flash", "seconds"), [(60, 60), (60.1, 40)])
def test_only_class_3_solvents_lengthen_the_flow_time(flash, seconds):
    made = liquid(50, recipe={own("decane", flash): 70, "resin": 30})
    assert f"at least {seconds} s" in exemption("un-transport", "Viscous liquid", made).conditions[0].text


def test_a_propellant_may_make_the_waste_ignitable():
    assert status("rcra", ALCOHOL, liquid(45, 90, {"ethanol": 8, "water": 87, "propane": 5})) == MAY


@pytest.mark.parametrize(("flash", "expected"), [(60, APPLIED), (60.1, None)])
def test_what_has_no_class_needs_no_exemption(flash, expected):
    assert status("un-transport", ALCOHOL, liquid(flash, 95, {"ethanol": 5, "water": 95})) == expected


@pytest.mark.parametrize(
    ("water", "flash", "lowest", "expected"),
    [
        (90.1, 40, 35.1, APPLIED),
        (90, 40, 35.1, None),
        (95, 40, 35, MAY),
        (95, 35.1, 30, MAY),
        (95, 35, 30, None),
        (95, 60, 55, APPLIED),
        (95, 60.1, 55, None),
    ],
)
def test_more_than_90_percent_of_water(water, flash, lowest, expected):
    made = liquid(flash, 90, {"acetonitrile": 100 - water, "water": water}, lowest=lowest)
    assert status("us-dot", "More than 90 % water", made) == expected
    assert status("un-transport", "More than 90 % water", made) == (expected and MAY)


COMBUSTION = "No sustained combustion"


@pytest.mark.parametrize("regime", ["clp", "un-transport", "us-dot"])
@pytest.mark.parametrize(("sustains", "expected"), [(None, MAY), (False, APPLIED), (True, NOT)])
def test_the_test_of_sustained_combustion_decides_its_exemption(regime, sustains, expected):
    for flash in (35.1, 60):
        made = liquid(flash, sustains_combustion=sustains)
        assert status(regime, COMBUSTION, made) == expected
        assert exemption(regime, COMBUSTION, made).is_refused is (expected == NOT)
        assert (verdict(regime, made).hazard_class is None) is (expected == APPLIED)
    assert verdict(regime, liquid(35, sustains_combustion=sustains)).hazard_class is not None


def test_a_negative_test_counts_only_where_a_regime_says_so():
    made = liquid(45, sustains_combustion=False)
    classes = classification_of(made)
    assert (classes.ghs, classes.packing_group, classes.nfpa30) == (None, None, "II")
    assert (verdict("osha", made).code, verdict("rcra", made).hazard_class) == (3, "D001")
    assert verdict("un-transport", made).shipping is None


@pytest.mark.parametrize(("flash", "expected"), [(60.1, APPLIED), (92.9, APPLIED), (93, None)])
def test_only_the_us_exempts_a_combustible_liquid(flash, expected):
    made = liquid(flash, sustains_combustion=False)
    assert status("us-dot", COMBUSTION, made) == expected
    assert verdict("us-dot", made).hazard_class is None
    assert status("clp", COMBUSTION, made) is status("un-transport", COMBUSTION, made) is None


@pytest.mark.parametrize("doubt", [{"lowest": 35}, {"partly_unknown": True}])
def test_a_calculation_that_may_be_35_degrees_needs_a_measurement(doubt):
    assert status("clp", COMBUSTION, liquid(40, sustains_combustion=False, **doubt)) == MAY
    measured = liquid(40, sustains_combustion=False, is_measured=True, **doubt)
    assert status("clp", COMBUSTION, measured) == APPLIED


def test_a_negative_test_frees_a_solution_but_no_listed_substance():
    solution = liquid(36, 120, {"1-butanol": 20, "glycerol": 80}, sustains_combustion=False)
    substance = liquid(36, 117, {"1-butanol": 100}, sustains_combustion=False)
    for regime in ("clp", "un-transport", "us-dot", "seveso"):
        assert verdict(regime, solution).hazard_class is None
        assert verdict(regime, substance).hazard_class is not None


def test_seveso_ignores_a_negative_test_for_what_is_kept_boiling():
    assert verdict("seveso", liquid(45, 90, process=95, sustains_combustion=False)).hazard_class == "P5a"


@pytest.mark.parametrize(("flash", "expected"), [(37.9, None), (38, MAY), (60, MAY), (60.1, None)])
def test_reclassing_as_combustible(flash, expected):
    assert status("us-dot", "Reclassed as combustible", liquid(flash)) == expected


@pytest.mark.parametrize(("name", "expected"), [("kerosene", MAY), ("acetic acid", None)])
def test_what_is_listed_with_another_hazard_is_not_reclassed(name, expected):
    assert status("us-dot", "Reclassed as combustible", liquid(40, 150, {name: 100})) == expected


@pytest.mark.parametrize(
    ("flash", "clause"), [(22.9, "ADR 2.2.3.1.4"), (23, "ADR 2.2.3.1.5"), (60, "ADR 2.2.3.1.5"), (60.1, None)]
)
def test_viscous_liquids(flash, clause):
    found = exemption("un-transport", "Viscous liquid", liquid(flash, recipe={"toluene": 50, "resin": 50}))
    assert (found and (found.clause, found.status)) == (clause and (clause, MAY))
    assert exemption("un-transport", "Viscous liquid", liquid(flash)) is None


@pytest.mark.parametrize(
    ("solvent", "facts", "seconds"),
    [(60, {}, 40), (60.1, {}, 60), (30, {"is_one_of_many": True}, 60), (30, {"partly_unknown": True}, 60)],
)
def test_the_flow_time_follows_from_the_solvent(solvent, facts, seconds):
    made = liquid(30, recipe={"p-xylene": solvent, "resin": 100 - solvent}, **facts)
    assert f"at least {seconds} s" in exemption("un-transport", "Viscous liquid", made).conditions[0].text


def test_what_flashes_above_60_degrees_is_no_class_3_substance_and_needs_no_exemption():
    paint = liquid(30, 130, {"butyl acetate": 50, "dodecane": 30, "resin": 20})
    assert "at least 40 s" in exemption("un-transport", "Viscous liquid", paint).conditions[0].text
    assert status("us-dot", ALCOHOL, liquid(70, 98, {"ethanol": 2, "water": 98})) is None
