"""Each notice is raised where its condition holds, and is not raised just beside that."""

import numpy as np
import pytest
from scipy.optimize import brentq
from support import blend, celsius, find, is_raised, reading, typed

from flashpoint_gui.assessment.assess import assess
from flashpoint_gui.assessment.exact_blends import assess_blends
from flashpoint_gui.compounds.blends import blend_of
from flashpoint_gui.compounds.compound import Value
from flashpoint_gui.compounds.recognition import unknown_ingredient
from flashpoint_gui.compounds.structures.record import curve_through
from flashpoint_gui.notices.catalogue import declarations_in, subjects
from flashpoint_gui.scenario import edits

SUBJECTS = ("classes", "conditions", "ingredients", "law", "models", "prediction", "products")
DECLARED = {
    name: declaration
    for subject in subjects()
    if subject.__name__.endswith(SUBJECTS)
    for name, declaration in declarations_in(subject).items()
}

# A mixture as it is typed, and the notices that it must have. A minus marks one that it must not have.
CASES = {
    # The process temperature. Dodecane flashes at 79 °C, and with a tenth of tridecane at 80 °C.
    "dodecane=100 --temperature 80": "PROCESS_ABOVE -PROCESS_WITHIN_RANGE",
    "dodecane=100 --temperature 77": "PROCESS_WITHIN_RANGE -PROCESS_ABOVE -PROCESS_MARGIN_SMALL",
    "dodecane=100 --temperature 71": "PROCESS_MARGIN_MET -PROCESS_WITHIN_RANGE -PROCESS_MARGIN_SMALL",
    "dodecane=80 resin=20 --temperature 71": "PROCESS_MARGIN_MET NON_VOLATILE",
    "dodecane=99 formaldehyde=1 --temperature 71": "PROCESS_MARGIN_SMALL DISSOLVED_GAS",
    "dodecane=90 tridecane=10 --temperature 71": "PROCESS_MARGIN_SMALL -PROCESS_MARGIN_MET",
    "dodecane=90 tridecane=10 --temperature 60": "PROCESS_MARGIN_MET -PROCESS_MARGIN_SMALL",
    "xylene=80 resin=20 --temperature 12": "PROCESS_MARGIN_SMALL",
    "water=100 --temperature 80": "NOTHING_FLAMMABLE -NOTHING_KNOWN_FLAMMABLE -PROCESS_MARGIN_MET",
    # Settings
    "toluene=50 acetone=50": "-PRESSURE -VOLUME_BASIS -GMEHLING_RASMUSSEN -NOT_CALIBRATED -OWN_FLASH_POINT "
    "-NON_VOLATILE -ESTIMATED_VAPOUR_PRESSURE -APPROXIMATE_GROUPS -TEST_REQUIRED -RANGE_CROSSES_LIMIT "
    "-SOLVER_FAILED -SMOTHERING -LAYERS_IGNORED -TWO_LAYERS -LAYERS_DOUBTFUL -ABOVE_ALL_INGREDIENTS "
    "-BELOW_ALL_INGREDIENTS -VAPOUR_PRESSURE_EXTRAPOLATED -MAY_FLASH -BOILS_FIRST -HALOGENATED -MAY_FREEZE",
    "toluene=100 --pressure 90 --basis volume": "PRESSURE VOLUME_BASIS",
    "toluene=100 --gmehling-rasmussen": "GMEHLING_RASMUSSEN",
    "xylene=100 --flash-point xylene=27": "OWN_FLASH_POINT -TYPICAL_FIGURES_DECIDE -APPROXIMATE_GROUPS",
    # What is left out
    "ethanol=90 propane=10": "FLAMMABLE_PROPELLANT -PROPELLANT -DISSOLVED_GAS",
    "ethanol=90 nitrogen=10": "PROPELLANT -FLAMMABLE_PROPELLANT",
    "water=99 formaldehyde=1": "NOTHING_KNOWN_FLAMMABLE -NOTHING_FLAMMABLE TEST_REQUIRED",
    "water=99.85 formaldehyde=0.15": "TEST_REQUIRED",
    "water=99.95 formaldehyde=0.05": "NOTHING_FLAMMABLE -TEST_REQUIRED",
    "formalin=50 ethanol=50": "CAUTION DISSOLVED_GAS",
    # Chemistry. A halogen counts from 1 % of the liquid, or from a thousandth of the vapour.
    "acetone=98.5 tetrachloroethylene=1.5": "HALOGENATED",
    "acetone=99.5 tetrachloroethylene=0.5": "-HALOGENATED",
    "toluene=99.994 dichloromethane=0.006": "HALOGENATED",
    "toluene=99.997 dichloromethane=0.003": "-HALOGENATED",
    'acetone=98.6 "acetic anhydride=0.7" water=0.7': "REACTION",
    'acetone=98.6 "acetic anhydride=1.1" water=0.3': "-REACTION",
    'ethanol=20 water=76.5 "sodium chloride=3.5"': "SALTING_OUT",
    'ethanol=96 "sodium chloride=4"': "-SALTING_OUT",
    'water=80 "sodium chloride=20"': "-SALTING_OUT",
    # Weak data matter from 2 % of the flash.
    '"butyl acetate=97" xylene=3': "TYPICAL_FIGURES_DECIDE -TYPICAL_FIGURES ESTIMATED_VAPOUR_PRESSURE",
    '"butyl acetate=99" xylene=1': "TYPICAL_FIGURES -TYPICAL_FIGURES_DECIDE APPROXIMATE_GROUPS",
    "toluene=50 2-methyl-2-hexanol=50": "ESTIMATED_FLASH_POINT_DECIDES -ESTIMATED_FLASH_POINT "
    "VAPOUR_PRESSURE_EXTRAPOLATED",
    "acetone=99 2-methyl-2-hexanol=1": "ESTIMATED_FLASH_POINT -ESTIMATED_FLASH_POINT_DECIDES "
    "-VAPOUR_PRESSURE_EXTRAPOLATED",
    "1-butanol=100": "SOURCES_DISAGREE -SUSTAINED_COMBUSTION LISTED_FOR_TRANSPORT",
    "cyclohexane=100": "MAY_FREEZE -VAPOUR_PRESSURE_EXTRAPOLATED",
    "cyclohexane=40 pentane=60": "-MAY_FREEZE VAPOUR_PRESSURE_EXTRAPOLATED",
    # Steam, layers and models
    "water=98 ethanol=2": "SMOTHERING SEVERER_CLASS_WOULD_DO USE_PENSKY_MARTENS -USE_ABEL -USE_SMALL_SCALE",
    "water=50 MEG=50": "BOILS_FIRST MAY_FLASH -TEST_REQUIRED -SMOTHERING -USE_ABEL",
    "water=99 glycerol=1": "BOILS_FIRST -MAY_FLASH -TEST_REQUIRED",
    "dichloromethane=99.9 hexadecane=0.1": "BOILS_FIRST HALOGENATED",
    "toluene=50 water=50": "TWO_LAYERS -LAYERS_DOUBTFUL -LAYERS_IGNORED -THIRD_LAYER USE_SMALL_SCALE",
    "toluene=50 water=50 --one-phase": "LAYERS_IGNORED -TWO_LAYERS TEST_REQUIRED",
    "toluene=50 water=50 --model ideal": "LAYERS_IGNORED MODEL_OPTIMISTIC",
    "heptane=30 water=30 nitromethane=40": "THIRD_LAYER",
    "heptane=30 water=30 toluene=40": "TWO_LAYERS -THIRD_LAYER",
    "toluene=50 p-xylene=50 --model ideal": "-MODEL_OPTIMISTIC -LAYERS_IGNORED",
    "ethanol=30 octane=70": "BELOW_ALL_INGREDIENTS -ABOVE_ALL_INGREDIENTS MOST_ACCURATE",
    '"formic acid=45" pyridine=45 resin=10': "ABOVE_ALL_INGREDIENTS -BELOW_ALL_INGREDIENTS",
    # Classes and tests
    "water=90 ethanol=10": "SUSTAINED_COMBUSTION AQUEOUS_ALCOHOL RANGE_CROSSES_LIMIT -TEST_REQUIRED",
    "ethanol=24 water=76 --basis volume": "AQUEOUS_ALCOHOL",
    "ethanol=25 water=75 --basis volume": "-AQUEOUS_ALCOHOL",
    "ethanol=10 water=89.5 2-butanone=0.5": "-AQUEOUS_ALCOHOL",
    "ethanol=10 MEG=90": "SUSTAINED_COMBUSTION -AQUEOUS_ALCOHOL",
    "ethanol=45 water=55": "USE_ABEL -USE_SMALL_SCALE -USE_PENSKY_MARTENS SEVERER_CLASS_WOULD_DO",
    "ethanol=45 water=55 resin=20": "USE_SMALL_SCALE -USE_ABEL",
    "2-butoxyethanol=30 water=60 resin=10": "USE_SMALL_SCALE -USE_PENSKY_MARTENS",
    "decane=27 dodecane=73 resin=20": "USE_PENSKY_MARTENS -USE_SMALL_SCALE",
    "pentane=90 isopentane=10": "BOILS_NEAR_LIMIT TEST_REQUIRED -USE_ABEL -SEVERER_CLASS_WOULD_DO",
    "pentane=50 hexane=50": "-BOILS_NEAR_LIMIT",
    "petrol=100": "PETROL -BOILS_NEAR_LIMIT -TEST_REQUIRED",
    "naphthalene=100": "IGNITABLE_SOLID -SOLID -RANGE_CROSSES_LIMIT",
    "dicyclopentadiene=100": "HARMONISED",
    "diesel=100 --flash-point diesel=65": "HEAVY_DIESEL -PETROL",
    '"acetic acid=80" water=20': "-MAIN_INGREDIENT_LISTED",
    '"acetic acid=40" water=60': "-MAIN_INGREDIENT_LISTED",
    '"acetic acid=100"': "LISTED_FOR_TRANSPORT -MAIN_INGREDIENT_LISTED",
    "acrylonitrile=60 toluene=40": "MAIN_INGREDIENT_LISTED",
    "methanol=95 water=5": "-MAIN_INGREDIENT_LISTED",
    "pentane=88 hexane=12": "BOILS_NEAR_LIMIT -TEST_REQUIRED",  # near NFPA's 100 °F only
    "ethanol=10 water=85 glycerol=2 dimethylacetamide=3": "AQUEOUS_ALCOHOL",
    "toluene=100": "-ABOVE_ALL_INGREDIENTS -BELOW_ALL_INGREDIENTS -SOLID -IGNITABLE_SOLID",
    "hexadecane=100": "-RANGE_CROSSES_LIMIT",
    "naphthalene=99.5 xylene=0.5": "TEST_REQUIRED",
    "petrol=99.5 toluene=0.5": "TEST_REQUIRED",
    "dicyclopentadiene=99.5 xylene=0.5": "-TEST_REQUIRED",
    "dichloromethane=99.9 glycerol=0.1": "BOILS_FIRST -MAY_FLASH HALOGENATED",
    # Ranges
    "pentane=95 ethanol=5 --range ethanol=0-10": "WORST_CLASS_ELSEWHERE TEST_REQUIRED BOILS_NEAR_LIMIT",
    "ethanol=50 water=50 --range ethanol=50-65": "BALANCE_MOVED",
    "resin=50-100 talc=0-50": "NO_BLEND_FLASHES",
    "ethanol=40-60 water=10-20": "REST_UNKNOWN -REST_POSSIBLE TEST_REQUIRED -UNKNOWN -UNKNOWN_TRACE",
    "ethanol=40-60 water=10-38.5": "REST_UNKNOWN",
    "ethanol=40-60 water=10-39.5": "REST_POSSIBLE -REST_UNKNOWN",
    "ethanol=70-80 water=rest": "WORST_CASE -WORST_CASE_INSIDE -REST_UNKNOWN -REST_POSSIBLE -TEST_REQUIRED "
    "-AMOUNT_OUTSIDE_RANGE -BALANCE_MOVED -GRADE_OPEN -SOME_BLENDS_UNSOLVED "
    "-WORST_CLASS_ELSEWHERE -LINES_MERGED",
    "ethanol=70-80 formaldehyde=0-1 water=rest": "TEST_REQUIRED",
    "ethanol=10-90 octane=10-90": "WORST_CASE_INSIDE NO_REST",
    "ethanol=10-90 octane=rest": "-NO_REST",
    "ethanol=10-20 octane=10-20": "REST_UNKNOWN -NO_REST",
    "64742-48-9=50 toluene=50": "GRADE_OPEN -UNKNOWN_BOUNDED",
    "ethanol=50 water=50 --range ethanol=10-20": "AMOUNT_OUTSIDE_RANGE",
    "ethanol=5 water=95 --range ethanol=10-20": "AMOUNT_OUTSIDE_RANGE",
    "ethanol=50 water=50 --range ethanol=50-70": "BALANCE_MOVED -AMOUNT_OUTSIDE_RANGE",
    "ethanol=50 water=50 --range ethanol=40-50": "-AMOUNT_OUTSIDE_RANGE",
    "ethanol=50 water=50 --range ethanol=40-60": "-BALANCE_MOVED",
}  # fmt: skip


def unmet(expected, notices):
    return [
        name
        for name in expected.split()
        if is_raised(DECLARED[name.lstrip("-")], notices) == name.startswith("-")
    ]


@pytest.mark.parametrize("words", CASES)
def test_a_typed_mixture(words):
    assert unmet(CASES[words], assess(typed(words)).notices) == []


@pytest.mark.parametrize(
    ("total", "expected"),
    [
        (97, "AMOUNTS_SCALED -AMOUNTS_SCALED_DOWN"),
        (99, "-AMOUNTS_SCALED"),
        (101, "-AMOUNTS_SCALED_DOWN"),
        (103, "AMOUNTS_SCALED_DOWN -AMOUNTS_SCALED"),
    ],
)
def test_a_total_that_is_not_100(total, expected):
    assert unmet(expected, assess(blend({"ethanol": 1, "water": 1}, total=total)).notices) == []


@pytest.mark.parametrize(
    ("readings", "expected"),
    [
        ([], "NOT_CALIBRATED -CALIBRATION_SHIFT"),
        ([(55, None)], "CALIBRATED_TO_ONE CALIBRATION_SHIFT -NOT_CALIBRATED -MEASURED_FAR_ABOVE"),
        ([(55, 99_000), (56, None)], "CALIBRATED -CALIBRATED_TO_ONE -READING_PRESSURE"),
        ([(55, 70_000)], "READING_PRESSURE NOT_CALIBRATED"),
        ([(85, None)], "MEASURED_FAR_ABOVE -MEASURED_FAR_BELOW"),
    ],
)
def test_measurements(readings, expected):
    amounts = {"decane": 50, "dodecane": 50}
    taken = tuple(reading(amounts, value, pressure=pressure) for value, pressure in readings)
    assert unmet(expected, assess(blend(amounts, measurements=taken, calibrate=True)).notices) == []


@pytest.mark.parametrize(
    ("t_min", "t_max", "is_far"),
    [(-5, 400, False), (20, 400, False), (30, 400, True), (-99, 10, False), (-99, 0, True)],
)
def test_a_vapour_pressure_more_than_25_kelvin_outside_its_range(t_min, t_max, is_far):
    """The pure liquid is given 30 °C here, and the blend flashes at 0 °C."""
    nonane = find("nonane")
    curve = edits.changed(curve_through(307.0, 424.0), t_min=273.15 + t_min, t_max=273.15 + t_max)
    scenario = blend({edits.changed(nonane, vapour_pressure=curve): 25, "heptane": 75}, {"nonane": 30})
    result = assess(scenario)
    assert result.flash_point == pytest.approx(273.15, abs=2)
    assert is_raised(DECLARED["VAPOUR_PRESSURE_EXTRAPOLATED"], result.notices) == is_far


@pytest.mark.parametrize(
    ("words", "text"),
    [
        ("toluene=100 --pressure 90", "for 90 kPa"),
        ("dodecane=100 --temperature 60 --flash-point dodecane=80", "20.0 K below"),
        ("ethanol=40-60 water=10-20", "At least 20 %"),
        ("ethanol=50 water=50 --range ethanol=50-70", "water is 30 % and not 50 %"),
        (
            "ethanol=70-80 acetone=0-5 resin=0-5 water=rest",
            "80 % ethanol, 5 % acetone, 5 % resin and 10 % water",
        ),
        ("ethanol=50 water=40 glycerol=10 --range ethanol=50-90", "water is 8 % and not 40 %"),
        ("decane=23 dodecane=77", "Labelling the liquid as category 3"),
        ("water=98 ethanol=2", "Labelling the liquid as category 3"),
        ("ethanol=45 water=55", "Labelling the liquid as category 2"),
    ],
)
def test_the_figures_in_a_notice(words, text):
    assert text in " ".join(notice.text for notice in assess(typed(words)).notices)


def test_each_row_of_a_batch_has_the_notices_of_its_own_blend():
    """A compound that a row does not hold must leave no trace in that row."""
    names = [
        "water", "ethanol", "toluene", "dodecane", "xylene", "2-methyl-2-hexanol", "dichloromethane", "resin",
        "propane", "formalin", "sodium chloride", "acetic acid", "1-butanol", "cyclohexane", "pentane",
        "naphthalene", "diesel", "ethylene glycol", "pyridine", "nitromethane", "heptane", "hexadecane",
        "glycerol",
    ]  # fmt: skip
    rows = [
        {"toluene": 100}, {"water": 100}, {"naphthalene": 100}, {"dodecane": 100}, {"acetic acid": 100},
        {"ethanol": 10, "water": 90}, {"ethanol": 45, "water": 55}, {"ethanol": 2, "water": 98},
        {"ethanol": 45, "water": 55, "resin": 20}, {"xylene": 50, "toluene": 50},
        {"toluene": 50, "water": 50}, {"formalin": 50, "ethanol": 50},
        {"dichloromethane": 95, "toluene": 5}, {"ethanol": 90, "propane": 10},
        {"ethanol": 20, "water": 70, "sodium chloride": 10}, {"acetic acid": 80, "water": 20},
        {"2-methyl-2-hexanol": 50, "toluene": 50}, {"cyclohexane": 40, "pentane": 60}, {"diesel": 100},
        {"water": 50, "ethylene glycol": 50}, {"acetic acid": 50, "pyridine": 50}, {"1-butanol": 100},
        {"pentane": 90, "ethanol": 10}, {"dodecane": 80, "resin": 20},
        {"heptane": 30, "water": 30, "nitromethane": 40}, {"dichloromethane": 99.9, "hexadecane": 0.1},
        {"water": 99, "glycerol": 1},
    ]  # fmt: skip
    options = " --temperature 70 --model unifac-dortmund-2"

    def scenario_of(amounts):
        return typed(" ".join(f"'{name}={amount}'" for name, amount in amounts.items()) + options)

    amounts = np.array([[100 * row.get(name, 0) / sum(row.values()) for row in rows] for name in names])
    together = assess_blends(scenario_of(dict.fromkeys(names, 10)), amounts)
    of_the_set = {"approximate-groups"}  # a lone compound mixes with nothing
    for row, notices, checklist in zip(rows, together.notices, together.checklists, strict=True):
        alone = assess_blends(scenario := scenario_of(row), np.array(scenario.amounts)[:, None])
        assert [each for each in notices if each.code not in of_the_set] == [
            each for each in alone.notices[0] if each.code not in of_the_set
        ], row
        assert checklist.test_required == alone.checklists[0].test_required, row


def test_the_rival_that_sets_the_class_does_not_hide_the_reasons_for_a_test():
    result = assess(typed("pentane=90-100 ethanol=0-10 formaldehyde=0-1"))
    assert is_raised(DECLARED["WORST_CLASS_ELSEWHERE"], result.notices)
    assert result.test_required
    (notice,) = [notice for notice in result.notices if notice.code == "test-required"]
    assert notice.text.count("CLP requires") == 1


def test_a_rival_that_needs_a_test_passes_that_on():
    assert not assess(typed("pentane=100")).test_required
    assert assess(typed("pentane=95 ethanol=5 --range ethanol=0-10")).test_required


@pytest.mark.parametrize(
    ("lowest", "melting", "expected"),
    [(-3, 7, "-SOURCES_DISAGREE -MAY_FREEZE"), (-7, 12, "SOURCES_DISAGREE MAY_FREEZE")],
)
def test_other_sources_and_melting_count_from_5_kelvin(lowest, melting, expected):
    toluene = find("toluene")  # it flashes at 4 °C
    value = toluene.flash_point
    others = tuple(Value(value.value + shift, "a handbook", "published") for shift in (lowest, 1))
    changed = edits.changed(
        toluene, other_flash_points=others, melting_point=Value(273.15 + melting, "a handbook", "published")
    )
    assert unmet(expected, assess(blend({changed: 100})).notices) == []


def test_a_caution_of_a_premix_is_said_only_where_it_is_held():
    premix = edits.changed(blend_of("Premix", [(find("toluene"), 1.0)], "user"), cautions=("Mind this.",))
    rows = assess_blends(blend({premix: 1, "acetone": 1}), np.array([[50.0, 0.0], [50.0, 100.0]]))
    assert [any("Mind this." in notice.text for notice in row) for row in rows.notices] == [True, False]


def test_one_reaction_is_example_enough():
    notices = assess(typed('"acetic anhydride=40" water=30 ethanol=30')).notices
    assert " ".join(notice.text for notice in notices).count("These ingredients can react") == 1


def test_the_first_warning_has_advice_and_a_note_has_none():
    notices = assess(typed("ethanol=45 water=55 --temperature 40")).notices
    assert notices[0].advice == "Remove all sources of ignition, or cool the process."


@pytest.mark.parametrize(
    ("words", "headline", "category"),
    [
        ("water=100", "No flash point", "Not a flammable liquid"),
        ("water=99 formaldehyde=1", "Not known", "No category by calculation"),
        ("hexadecane=100", "135.0 °C", "Not a flammable liquid"),
    ],
)
def test_the_words_for_no_class(words, headline, category):
    result = assess(typed(words))
    assert (result.headline.number, result.headline.class_name) == (headline, category)
    assert bool(result.range_text) == bool(result.likely_text) == headline.endswith("°C")
    assert "none" not in result.likely_text
    assert (verdict_of(result, "clp") == "not known") == (headline == "Not known")


def test_a_flame_that_a_halogen_may_hide_leaves_the_class_unknown():
    assert verdict_of(assess(typed("dichloromethane=99.9 glycerol=0.1")), "clp") == "not known"
    assert verdict_of(assess(typed("water=99 glycerol=1")), "clp") == "none"


def verdict_of(result, regime):
    return next(verdict.class_text for verdict in result.regimes if verdict.regime.id == regime)


@pytest.mark.parametrize(
    ("words", "is_exempt"),
    [
        ("acetone=0.8 water=99.2", True),
        ("acetone=2 water=98", False),  # its range reaches below 35 °C
        ("decane=5 water=95", False),  # two layers
        ("decane=5 water=95 --model ideal --flash-point decane=40", False),
        ("acetone=0.7-0.8 water=rest", False),
    ],
)
def test_the_exemption_for_much_water_sees_the_range_and_the_layers(words, is_exempt):
    result = assess(typed(words))
    assert (verdict_of(result, "us-dot") == "none (exempt)") == is_exempt


@pytest.mark.parametrize(("above", "is_said"), [(0.1, False), (0.3, True)])
def test_a_maximum_counts_from_a_fifth_of_a_kelvin(above, is_said):
    def with_pyridine(percent):
        return blend({"formic acid": 100 - percent, "pyridine": percent})

    wanted = celsius(blend({"formic acid": 100})) + above
    percent = brentq(lambda percent: celsius(with_pyridine(percent)) - wanted, 1e-6, 20)
    assert is_raised(DECLARED["ABOVE_ALL_INGREDIENTS"], assess(with_pyridine(percent)).notices) == is_said


@pytest.mark.parametrize("name", ["naphthalene", "dicyclopentadiene"])
def test_no_test_is_asked_for_where_it_could_not_change_the_class(name):
    assert assess(blend({name: 100})).checklist.conditions == ()


def test_an_exact_blend_says_how_much_of_it_is_unknown():
    result = assess(blend({"toluene": 49.85, "heptane": 50, unknown_ingredient("Qx 17"): 0.15}))
    assert any("Up to 0.15 %" in notice.text for notice in result.notices)
    assert not result.is_worst_case
    assert [each.detail for each in result.checklist.failures] == [
        "a part of it is unknown or cannot be calculated"
    ]
    assert assess(typed("ethanol=70-80 water=rest")).is_worst_case


def test_an_uncorrectable_reading_is_named_by_its_pressure():
    taken = (reading({"decane": 100}, 40, pressure=70_000),)
    assert "70 kPa" in assess(blend({"decane": 100}, measurements=taken)).notices[0].text


@pytest.mark.parametrize("model", ["auto", "ideal"])
def test_the_rules_know_of_layers_whichever_model_is_chosen(model):
    assert assess(typed(f"toluene=50 water=50 --model {model}")).liquids[0].layered


def test_the_warning_of_smothering_names_only_the_inert_liquids_that_are_held():
    notices = assess(typed("ethanol=2 water=98 tetrachloroethylene=0")).notices
    assert any("mass % of water in the volatile part" in notice.text for notice in notices)
