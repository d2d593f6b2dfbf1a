"""CLP, Annex I, 2.6.4: each condition, met and not met."""

import numpy as np
import pytest
from support import blend, find

from flashpoint_gui.base.units import to_kelvin
from flashpoint_gui.prediction.predictor import predictor_for
from flashpoint_gui.rules.checklist import (
    Doubts,
    clp_checklist,
    has_literature_value,
    literature_checklist,
    spans_classes,
    within_margin,
)
from flashpoint_gui.scenario.edits import changed

MARGIN, COMPOSITION, LIMITS, DATA, ONE_PHASE, FEW, KINDS = range(7)
SEVEN = ["hexane", "heptane", "octane", "decane", "toluene", "benzene", "cyclohexane"]


def checklist(compounds=("toluene", "ethanol"), doubts=(), **settings):
    scenario = blend(dict.fromkeys(compounds, 1), **{"gmehling_rasmussen": True} | settings)
    return clp_checklist(predictor_for(scenario), scenario.compounds, Doubts(**dict.fromkeys(doubts, True)))


def estimated(name, *fields):
    compound = find(name)
    return changed(
        compound, **{field: changed(getattr(compound, field), kind="estimated") for field in fields}
    )


def kelvin(celsius):
    return to_kelvin(np.array([float(celsius)]))


def test_a_plain_blend_leaves_only_its_composition_to_confirm():
    found = checklist()
    assert [condition.status for condition in found.conditions] == ["met", "to confirm", *["met"] * 5]
    assert (found.test_required, found.answer) == (
        False,
        "Yes under CLP, once the open points are confirmed.",
    )


@pytest.mark.parametrize(
    ("doubt", "place", "only_margin", "needs_flash_point"),
    [
        ("cannot_rule_out", MARGIN, False, True),
        ("near_limit", MARGIN, True, True),
        ("range_spans_classes", MARGIN, True, True),
        ("boils_near_limit", MARGIN, False, False),
        ("partly_unknown", COMPOSITION, False, True),
        ("layered", ONE_PHASE, False, True),
        ("reacts", KINDS, False, True),
    ],
)
def test_each_doubt_fails_its_own_condition(doubt, place, only_margin, needs_flash_point):
    found = checklist(doubts=[doubt])
    assert [i for i, condition in enumerate(found.conditions) if condition.status == "not met"] == [place]
    assert found.answer == "No: CLP requires a test."
    assert (found.fails_only_by_margin, found.needs_flash_point) == (only_margin, needs_flash_point)


@pytest.mark.parametrize(
    ("compounds", "settings", "place", "met"),
    [
        (["toluene", "white spirit"], {}, COMPOSITION, False),
        (["toluene", "ethanol"], {"gmehling_rasmussen": False}, LIMITS, None),
        (["toluene", estimated("ethanol", "lfl")], {}, LIMITS, None),
        (["toluene", estimated("ethanol", "lfl", "flash_point")], {}, LIMITS, False),
        (["ethanol", "water"], {}, LIMITS, True),
        (["toluene", estimated("ethanol", "flash_point")], {}, DATA, False),
        (["toluene", estimated("ethanol", "vapour_pressure")], {}, DATA, False),
        (["toluene", "ethanol"], {"model": "ideal"}, DATA, False),
        (["toluene"], {"model": "ideal"}, DATA, True),
        (["toluene", changed(find("ethanol"), groups_approximate=True)], {}, DATA, False),
        (SEVEN[:6], {}, FEW, True),
        (SEVEN, {}, FEW, False),
        (["toluene", "chlorobenzene"], {}, KINDS, False),
        (["toluene", "carbon disulfide"], {}, KINDS, False),
        (["toluene", "ethyl acrylate"], {}, KINDS, False),
        (["toluene", "acetone"], {}, KINDS, None),
        (["toluene", changed(find("ethanol"), families=())], {}, KINDS, None),
        (["ethylene glycol", "dibutyl ether", "butyl acetate", "water"], {}, KINDS, True),
    ],
)
def test_the_conditions_on_ingredients(compounds, settings, place, met):
    assert checklist(compounds, **settings).conditions[place].met is met


def test_a_doubtful_boiling_point_does_not_excuse_the_flash_point():
    assert checklist(doubts=["boils_near_limit", "layered"]).needs_flash_point


def test_one_substance_goes_by_its_literature_value():
    assert not literature_checklist(find("2-butanol"), Doubts(near_limit=True)).test_required
    assert literature_checklist(find("pentane"), Doubts(boils_near_limit=True)).test_required
    assert not has_literature_value(find("water"))
    (failure,) = literature_checklist(estimated("ethanol", "flash_point"), Doubts()).failures
    assert "only estimated" in failure.detail


@pytest.mark.parametrize(
    ("flash", "within"),
    [(22.94, False), (22.96, True), (27.94, True), (27.96, False), (59.94, False), (59.96, True),
     (64.94, True), (64.96, False), (94, False)],
)  # fmt: skip
def test_the_margin_of_5_kelvin_goes_by_the_printed_number(flash, within):
    assert within_margin(kelvin(flash))[0] == within


@pytest.mark.parametrize(
    ("low", "flash", "high", "spans"),
    [(22.9, 30, 35, True), (23, 30, 35, False), (59.9, 70, 80, True), (60, 70, 80, False),
     (15, 23, 60, False), (15, 20, 60.1, True), (23, 50, 70, False), (85, 95, 99, False)],
)  # fmt: skip
def test_a_range_that_reaches_another_class(low, flash, high, spans):
    assert spans_classes(kelvin(low), kelvin(flash), kelvin(high))[0] == spans
