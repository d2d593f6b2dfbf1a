"""Automatic in water: its anchor, its layers and its range."""

import numpy as np
import pytest
from support import SOLVENTS, blend, celsius, codes, find, without_groups
from thermo.interaction_parameters import IPDB

from flashpoint_gui.assessment.assess import assess
from flashpoint_gui.base.messages import all_of
from flashpoint_gui.liquid.water_anchor import AnchoredInWater
from flashpoint_gui.notices import about_models, about_prediction
from flashpoint_gui.prediction.model_choice import choose_model
from flashpoint_gui.prediction.predictor import predictor_for
from flashpoint_gui.scenario import edits

AWKWARD = ["pyridine", "dimethoxymethane", "triacetin", "ethylenediamine", "dipropylene glycol methyl ether"]


def in_water(name, percent, **settings):
    return blend({name: percent, "water": 100 - percent}, **settings)


def ln_gamma_in_water(compound, model="auto", kelvin=298.15):
    chosen = choose_model([compound, find("water")], model).model
    return chosen.ln_gamma(np.array([[0.0], [1.0]]), np.array([kelvin]))[0, 0]


def reach_down(scenario):
    result = assess(scenario)
    return result.flash_point - result.interval[0]


def unlisted(name):
    """The compound as if no constant were published for it."""
    return edits.changed(find(name), cas="", name=f"like {name}")


@pytest.mark.parametrize("seed", range(6))
def test_ln_gamma_is_the_derivative_of_the_excess_gibbs_energy(seed):
    """That is Gibbs-Duhem, for 2 to 12 components, with the pure limits."""
    random = np.random.default_rng(seed)
    names = ["water", *random.choice(SOLVENTS + AWKWARD, 1 + 2 * seed, replace=False)]
    model, size = AnchoredInWater([find(name) for name in names]), len(names)
    moles = random.dirichlet([2 * size] + [1] * (size - 1), 20).T
    t = random.uniform(240, 390, 20)

    def total_gibbs(n):
        return (n * model.ln_gamma(n / n.sum(axis=0), t)).sum(axis=0)

    steps = 1e-6 * np.eye(size)[:, :, None]
    slopes = [(total_gibbs(moles + step) - total_gibbs(moles - step)) / 2e-6 for step in steps]
    np.testing.assert_allclose(slopes, model.ln_gamma(moles, t), atol=1e-6)
    np.testing.assert_allclose(np.diag(model.ln_gamma(np.eye(size), t[:size])), 0, atol=1e-12)


def test_the_correction_fades_with_the_water():
    compounds = [find(name) for name in ("hexane", "pyridine", "triacetin", "water")]
    anchored, plain = (choose_model(compounds, model).model for model in ("auto", "unifac-dortmund-2"))
    water = np.array([0.0, 0.01, 0.1, 0.9])
    x, t = np.array([*[(1 - water) / 3] * 3, water]), np.full(4, 300.0)
    gap = abs(anchored.ln_gamma(x, t) - plain.ln_gamma(x, t)).max(axis=0)
    assert gap[0] < 1e-12
    assert gap[1] < 0.05
    assert gap[3] > 1


@pytest.mark.parametrize("name", ["ethanol", "1-butanol", "ethyl acetate", "toluene", "pentane", "limonene"])
@pytest.mark.parametrize("kelvin", [298.15, 313.15])
def test_a_sound_henry_constant_is_met(name, kelvin):
    compound, water = find(name), find("water")
    a, b = (IPDB.get_ip_specific("Sander T dep", [compound.cas, water.cas], key) for key in "AB")
    expected = a + b / kelvin - np.log(compound.vapour_pressure.pressure(kelvin))
    assert ln_gamma_in_water(compound, kelvin=kelvin) == pytest.approx(expected, abs=0.3)


@pytest.mark.parametrize("name", ["2-methoxyethanol", "pyridine"])
def test_a_wrong_henry_constant_is_screened_out(name):
    """Sander's tables give these miscible liquids a gamma of 36,000 and 180."""
    assert 0 < ln_gamma_in_water(find(name)) < 3.3


def test_a_compound_without_a_constant_is_corrected_by_its_groups():
    """Heptane's solubility of 2.2 mg/L means ln gamma = 14.7. UNIFAC alone gives 11."""
    assert ln_gamma_in_water(unlisted("heptane")) == pytest.approx(14.7, abs=1.5)
    assert ln_gamma_in_water(find("heptane"), "unifac-dortmund-2") < 11.5
    notices = assess(in_water(unlisted("heptane"), 1)).notices
    assert (
        about_models.ANCHORED_IN_PART(model="UNIFAC Dortmund 2.0", names=all_of(["like heptane"])) in notices
    )


@pytest.mark.parametrize(
    ("name", "percent", "derived"),
    [("dimethoxymethane", 1.69, 20), ("pyridine", 2.22, 60), ("propylamine", 5.19, 20)],
)
def test_dilute_solutions_that_unifac_puts_far_too_high(name, percent, derived):
    """The expected values are derived from measured activity coefficients (Brouwer et al. 2021)."""
    result = assess(in_water(name, percent))
    assert result.flash_point - 273.15 == pytest.approx(derived, abs=5)
    assert result.interval[0] - 273.15 < derived
    assert about_models.ANCHORED(model="UNIFAC Dortmund 2.0") in result.notices
    assert "model-optimistic" in codes(assess(in_water(name, percent, model="unifac-dortmund-2")))


@pytest.mark.parametrize(
    "name",
    ["tert-butanol", "THF", "acetonitrile", "1-propanol", "1,4-dioxane", "pyridine", "NMP"],
)
def test_miscible_liquids_do_not_separate(name):
    percent = np.linspace(2, 98, 49)
    prediction = predictor_for(in_water(name, 50)).predict(np.array([percent, 100 - percent]), "mass")
    assert not prediction.state.phases.split.any()
    assert (np.diff(prediction.root) < 0.05).all()
    for one_phase in (False, True):
        found = codes(assess(in_water(name, 50, one_phase=one_phase)))
        assert not found & {"two-phases", "split-ignored"}


def test_a_shallow_split_of_miscible_liquids_is_a_plateau_of_activity():
    """Here both trial phases of the stability test start on the same side of the feed."""
    x = np.linspace(0.3, 0.46, 5)
    liquid = predictor_for(in_water("acetaldehyde", 50)).liquid
    phases = liquid.at(np.array([x, 1 - x]), np.full(5, 238.7)).phases
    assert np.ptp(phases.ln_activity, axis=1).max() < 1e-3
    assert not phases.split.any()


def test_miscible_liquids_do_not_separate_together_either():
    assert assess(blend({"THF": 20, "acetonitrile": 15, "tert-butanol": 15, "water": 50})).liquid_phases == 1


# g/L at 20 °C, from the SUSSOL solvent set. These figures are not among the data of the anchor.
@pytest.mark.parametrize(
    ("name", "solubility"),
    [
        ("2-butanone", 290),
        ("methyl acetate", 243.5),
        ("2-methyltetrahydrofuran", 150),
        ("ethyl acetate", 80),
        ("1-butanol", 66),
        ("MIBK", 14.1),
        ("benzene", 1.79),
        ("cyclohexane", 0.052),
        ("heptane", 0.0022),
    ],
)
def test_a_known_solubility_is_met_within_a_factor_of_two(name, solubility):
    compound, predictor = find(name), predictor_for(in_water(name, 50))
    x = predictor.mole_fractions(np.array([[50.0], [50.0]]), "mass")
    phases = predictor.liquid.at(x, np.array([293.15])).phases
    lean = min(phases.first[0, 0], phases.second[0, 0])
    grams = lean * compound.molar_mass.value
    assert 0.5 < 1000 * grams / (grams + (1 - lean) * 0.018) / solubility < 2


@pytest.mark.parametrize(
    ("amounts", "sure"),
    [
        ({"toluene": 10, "water": 90}, True),
        ({"1-butanol": 40, "water": 60}, True),
        ({"heptane": 5, "ethanol": 45, "water": 50}, True),
        ({"hexane": 50, "ethylene glycol": 50}, True),
        ({"ethanol": 30, "dodecane": 70}, False),
        ({"THF": 40, "toluene": 1.5, "water": 58.5}, False),
        ({"1-ethoxy-2-propanol": 50, "water": 50}, False),
    ],
)
def test_a_doubtful_split_is_worded_as_doubtful(amounts, sure):
    notices = assess(blend(amounts)).notices
    assert any(map(about_prediction.TWO_LAYERS.is_in, notices)) == sure
    assert any(map(about_models.LAYERS_DOUBTFUL.is_in, notices)) != sure


def test_the_range_follows_the_evidence():
    measured = reach_down(in_water("2-pentanone", 1))
    ketone = reach_down(in_water(unlisted("2-pentanone"), 1))
    assert 1.5 * measured < ketone
    for name in ("1,1-diethoxyethane", "diisopropylamine"):
        assert reach_down(in_water(unlisted(name), 0.3)) > 1.3 * ketone


def test_a_trace_in_a_heavy_liquid_has_a_wider_range():
    trace, plenty = (blend({"hexane": percent, "hexadecane": 100 - percent}) for percent in (0.5, 40))
    assert reach_down(trace) > 2 * reach_down(plenty)


def test_a_minor_compound_without_groups_leaves_the_rest_as_it_is():
    minor = edits.changed(without_groups("2-phenoxyethanol"), cas="")
    scenario = blend({"ethanol": 15, minor: 0.5, "water": 84.5})
    assert celsius(scenario) == pytest.approx(celsius(in_water("ethanol", 15)), abs=1)
    assert "model-fallback" in codes(assess(scenario))
    assert assess(scenario).test_required


@pytest.mark.parametrize("other", ["water", "decane", "1-butanol"])
@pytest.mark.parametrize("name", ["ethanol", "acetone", "ethyl acetate", "toluene", "triethylamine", "THF"])
def test_with_guessed_groups_the_range_reaches_down_to_the_sound_answer(name, other):
    guessed = edits.changed(without_groups(name), cas="")
    sound = assess(blend({name: 5, other: 95})).flash_point
    assert assess(blend({guessed: 5, other: 95})).interval[0] < sound


def test_a_compound_known_by_nothing_but_its_molar_mass_is_taken_as_oily():
    bare = edits.changed(without_groups("butyl acetate"), cas="", formula="", families=())
    assert celsius(in_water(bare, 1)) == pytest.approx(
        find("butyl acetate").flash_point.value - 273.15, abs=1
    )
