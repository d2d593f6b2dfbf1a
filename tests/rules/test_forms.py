"""Gases, solids, aerosols and articles have no class of liquids."""

import csv
import re

import pytest
from made_up_liquids import assessed, liquid, remarks, verdict

from flashpoint_gui.compounds import structures
from flashpoint_gui.rules.by_entry import classification_of, form_of
from flashpoint_gui.rules.listed import is_gas
from flashpoint_gui.rules.regimes import REGIME_IDS


@pytest.mark.parametrize(
    "recipe",
    [
        *({name: 100} for name in ("cyanogen", "ethylamine", "methylamine", "propane", "ketene", "593-60-2")),
        {"propane": 60, "butane": 40},
        {"methylamine": 95, "water": 5},
    ],
)
def test_a_flammable_gas_has_no_class_of_liquids(recipe):
    result = assessed(recipe)
    classes = result.classification
    assert (result.verdict.calculation.form, classes.ghs, classes.nfpa30, classes.packing_group) == (
        "gas",
        None,
        None,
        None,
    )
    assert not result.test_required
    assert result.boiling_point is None or result.boiling_point < 293.15
    assert any(each.level == "warning" and "is a flammable gas" in each.text for each in result.notices)
    for finding in result.regimes:
        assert "It is a gas" in finding.remarks[0]
        assert finding.code is None
        assert finding.hazard_class or not finding.is_known


def test_a_gas_that_cannot_burn_is_not_called_flammable():
    assert any("(nitrogen) is a gas" in notice.text for notice in assessed({"nitrogen": 100}).notices)


@pytest.mark.parametrize(
    "recipe",
    [
        {"acetaldehyde": 100},  # it boils at 21 °C
        {"3-methyl-1-butene": 100},
        {"hydrogen cyanide": 100},
        {"petrol": 100},
        {"ethylamine": 70, "water": 30},
        {"diesel": 98, "butane": 2},
    ],
)
def test_what_is_volatile_and_still_a_liquid(recipe):
    assert assessed(recipe).verdict.calculation.form == "liquid"


def test_no_flammable_gas_of_annex_vi_is_estimated_as_a_heavy_liquid(measured_data):
    text = (measured_data / "law" / "clp_annex_vi_flammable.csv").read_text(encoding="utf-8")
    rows = [row for row in csv.DictReader(text.splitlines()) if "Flam. Gas" in row["hazard_classes"]]
    gases = list(
        filter(None, map(structures.by_cas, re.findall(r"\d+-\d\d-\d\b", str([r["cas"] for r in rows]))))
    )
    assert len(gases) > 25
    for gas in gases:
        assert is_gas(gas)
        assert gas.boiling_point is None or gas.boiling_point.value < 293.15, gas.name


@pytest.mark.parametrize("form", ["solid", "gas", "aerosol", "article"])
def test_the_form_on_a_data_sheet_takes_every_class_of_liquids_away(form):
    made = liquid(4, 110, {"toluene": 100}, form=form)
    classes = classification_of(made)
    assert (form_of(made), classes.ghs, classes.nfpa30, classes.packing_group) == (form, None, None, None)
    for regime in set(REGIME_IDS) - ({"nfpa-704"} if form == "solid" else set()):
        found = verdict(regime, made)
        assert (found.class_text, found.shipping, found.margins) == ("not known", None, [])
        assert f" {form}, so the classes of liquids do not apply" in found.remarks[0]


def test_a_remark_says_which_rules_class_it():
    assert "Section 2.3 of Annex I" in remarks("clp", liquid(4, form="aerosol"))
    assert "UN 1950" in remarks("un-transport", liquid(4, form="aerosol"))


def test_a_can_of_propellant_is_an_aerosol_and_no_gas():
    assert form_of(liquid(None, recipe={"propane": 100}, form="aerosol")) == "aerosol"


def test_the_word_liquid_wins_over_a_melting_point_but_not_over_a_gas():
    assert classification_of(liquid(79, 218, {"naphthalene": 100}, form="liquid")).ghs == 4
    assert form_of(liquid(None, recipe={"propane": 100}, form="liquid")) == "gas"


def test_a_solid_with_nothing_that_burns_readily_has_no_class():
    assert verdict("clp", liquid(None, recipe={"titanium dioxide": 100}, form="solid")).class_text == "none"
    assert verdict("clp", liquid(None, recipe={"7429-90-5": 100}, form="solid")).class_text == "not known"
