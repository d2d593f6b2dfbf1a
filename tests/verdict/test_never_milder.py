"""Adding a doubt, or a lower measurement, never makes the class milder. The mixtures are seeded."""

import numpy as np
import pytest
from msgspec.structs import replace

from flashpoint_gui.assessment.assess import assess
from flashpoint_gui.assessment.verdict.facts import severity
from flashpoint_gui.base.units import to_kelvin
from flashpoint_gui.compounds.search import load_catalogue
from flashpoint_gui.notices import about_sheets
from flashpoint_gui.scenario import answers
from flashpoint_gui.scenario.evidence import recipe_of
from flashpoint_gui.scenario.from_lines import product_scenario
from flashpoint_gui.scenario.lab_test import LabTest
from flashpoint_gui.scenario.product import Line, Product, Stated
from flashpoint_gui.scenario.scenario import Measurement, Scenario
from flashpoint_gui.studies.resolver import Resolver

# They flash on both sides of every limit.
NAMES = [
    "ethanol",
    "toluene",
    "xylene",
    "1-butanol",
    "decane",
    "undecane",
    "2-butoxyethanol",
    "dodecane",
    "1-octanol",
    "glycerol",
]


def random_product(random):
    names = random.choice(NAMES, random.integers(1, 4), replace=False).tolist()
    is_exact = random.random() < 0.6
    lines = []
    for name in names:
        low = float(random.integers(1, 25))
        lines.append(Line(name=name, low=low, high=low if is_exact else low + float(random.integers(1, 8))))
    stated = (
        Stated(flash_point=to_kelvin(float(random.integers(0, 100)))) if random.random() < 0.4 else Stated()
    )
    rest = str(random.choice(["water", "non-volatile"]))
    return (
        Product(lines=tuple(lines), stated=stated),
        rest,
        Scenario(region=str(random.choice(["eu", "us", "un"]))),
    )


def scenario_of(product, rest, settings):
    return product_scenario(product, Resolver(load_catalogue()).recognise, rest, settings)


def random_test(random, scenario, kelvin):
    return LabTest(
        recipe=recipe_of(scenario),
        flash_point=kelvin,
        cup=str(random.choice(["closed", "closed", "open", ""])),
        bound=str(random.choice(["", "", "", "<"])),
        accepted=bool(random.random() < 0.3),
    )


def assert_no_milder(before, scenario):
    after = assess(scenario).verdict
    assert severity(after.ghs) >= severity(before.ghs), (before.state, after.state)
    return after


@pytest.mark.parametrize("seed", range(25))
def test_a_doubt_never_makes_the_class_milder(seed):
    random = np.random.default_rng(seed)
    product, rest, settings = random_product(random)
    scenario = scenario_of(product, rest, settings)
    before, (first, *others) = assess(scenario).verdict, product.lines
    for doubted in (
        replace(product, lines=(replace(first, low=first.low / 2, high=first.high + 3), *others)),
        replace(product, lines=(*product.lines, Line(name="Brisolv K7", low=0, high=2))),
        replace(product, lines=(*product.lines, Line(name="Brisolv K7", low=0, high=2, hazard="H226"))),
        replace(product, notices=(about_sheets.CUT_SHORT(),)),
    ):
        assert_no_milder(before, scenario_of(doubted, rest, settings))
    assert_no_milder(before, scenario_of(product, None, settings))

    # A doubt about a test: its cup is not named, or is open, or its value is not confirmed.
    test = LabTest(
        recipe=recipe_of(scenario), flash_point=to_kelvin(random.uniform(0, 110)), cup="closed", accepted=True
    )
    before = assess(answers.with_test(scenario, test)).verdict
    for cup in ("closed", "", "open"):
        assert_no_milder(before, answers.with_test(scenario, replace(test, cup=cup, accepted=False)))


@pytest.mark.parametrize("seed", range(40))
def test_a_lower_measurement_never_makes_the_class_milder(seed):
    random = np.random.default_rng(1000 + seed)
    scenario = scenario_of(*random_product(random))
    if scenario.stated.gives_flash_point and random.random() < 0.5:
        scenario = answers.with_supplier_accepted(scenario)
    verdict = assess(scenario).verdict
    for _ in range(3):
        lower = (verdict.flash_point or to_kelvin(110)) - random.uniform(0.1, 25)
        if recipe_of(scenario).is_exact and random.random() < 0.4:
            measurement = Measurement(tuple(zip(scenario.keys, scenario.amounts, strict=True)), "mass", lower)
            calibrate = scenario.calibrate or bool(random.random() < 0.5)
            scenario = replace(
                scenario, measurements=(*scenario.measurements, measurement), calibrate=calibrate
            )
        else:
            scenario = answers.with_test(scenario, random_test(random, scenario, lower))
        verdict = assert_no_milder(verdict, scenario)
        if verdict.state != "listed":
            celsius = round(lower - 273.15, 1)
            assert severity(verdict.ghs) >= severity(2 if celsius < 23 else 3 if celsius <= 60 else None)
