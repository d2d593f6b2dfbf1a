"""The facts that notices and the verdict are both decided from."""

import numpy as np
import pytest
from support import blend, typed

from flashpoint_gui.assessment.assess import assess
from flashpoint_gui.assessment.exact_blends import assess_blends
from flashpoint_gui.assessment.ingredient_notices import reacts, salted
from flashpoint_gui.assessment.liquid_notices import layers_ignored, third_layer
from flashpoint_gui.flammability.solver import Liquid
from flashpoint_gui.notices import about_vapour
from flashpoint_gui.scenario.edits import changed
from flashpoint_gui.studies.curve import curve, path_notices


def solved(names, rows, **settings):
    scenario = changed(typed(" ".join(f"'{name}=1'" for name in names)), **settings)
    return assess_blends(scenario, np.array(rows, float).T)


@pytest.mark.parametrize(
    ("fact", "code", "names", "rows", "settings"),
    [
        (reacts, "reactive-mixture", ["acetic acid", "pyridine"], [[50, 50], [100, 0]], {}),
        (salted, "salting-out", ["ethanol", "sodium chloride", "water"], [[3, 20, 77], [23, 0, 77]], {}),
        (layers_ignored, "split-ignored", ["toluene", "water"], [[50, 50], [100, 0]], {"one_phase": True}),
        (third_layer, "three-phases", ["heptane", "water", "nitromethane"], [[30, 30, 40], [50, 50, 0]], {}),
    ],
)
def test_a_fact_is_found_once_and_agrees_with_its_notice(fact, code, names, rows, settings):
    results = solved(names, rows, **settings)
    assert fact(results.blends).tolist() == [True, False]
    assert fact(results.blends) is fact(results.blends)
    assert [any(each.code == code for each in notices) for notices in results.notices] == [True, False]


@pytest.mark.parametrize(
    "names",
    [("water", "ethanol", "1-butanol"), ("water", "dichloromethane", "toluene"), ("water", "MEG", "toluene")],
)
def test_many_blends_get_the_smothering_figures_of_each_alone(names):
    def of_smothering(notices):
        return [notice for notice in notices if notice.code in ("smothering", "boils-first")]

    rows = np.random.default_rng(0).dirichlet([8, 0.3, 0.1], 200) * 100 + 1e-3
    with_figures = 0
    for row, notices in list(zip(rows, solved(names, rows).notices, strict=True))[::8]:
        alone = assess(blend(dict(zip(names, row.tolist(), strict=True))))
        assert of_smothering(notices) == of_smothering(alone.notices)
        with_figures += any(len(notice.messages) == 3 for notice in of_smothering(notices))
    assert with_figures > 5


def test_blends_of_the_same_flammables_share_one_search(monkeypatch):
    sizes, solve = [], Liquid.solve

    def counting(liquid, x, criterion):
        sizes.append(x.shape[1])
        return solve(liquid, x, criterion)

    monkeypatch.setattr(Liquid, "solve", counting)
    solved(["water", "methanol", "ethanol"], [[100 - 3 * a, a, 2 * a] for a in np.linspace(0.01, 0.5, 500)])
    assert sum(sizes[1:]) < 50


def test_a_curve_is_not_told_the_figures_of_single_blends():
    notices = path_notices(curve(blend({"ethanol": 50, "water": 50})))
    assert any(notice.code == "smothering" for notice in notices)
    for declaration in (about_vapour.SMOTHERED_SHARE, about_vapour.NO_FLASH_SHARE):
        assert not any(map(declaration.is_in, notices))
