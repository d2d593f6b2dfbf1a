"""The rules of the verdict, on made-up facts. The expected states are those of docs/verdict.md."""

import pytest

from flashpoint_gui.assessment.verdict.decision import STATES, decide
from flashpoint_gui.assessment.verdict.facts import Calculation, Reading, RestOption
from flashpoint_gui.rules.region import EU

ZERO = 273.15


def category(celsius):
    """By CLP's table 2.6.1, for a liquid that boils above 35 °C."""
    return None if celsius is None or celsius > 60 else 2 if celsius < 23 else 3


def calculated(celsius, chance=0.0, **facts):
    """The range reaches 4 K below the value and 6 K above it."""
    kelvin = None if celsius is None else celsius + ZERO
    span = None if kelvin is None else (kelvin - 4, kelvin + 6)
    return Calculation(EU, tuple, kelvin, category(celsius), span, chance, None)._replace(**facts)


def reading(source, celsius, **facts):
    past = {">": 0.1, "<": -0.1}.get(facts.get("bound"), 0)
    if celsius is None:
        return Reading(source, None, None, **facts)
    return Reading(source, celsius + ZERO, category(celsius + past), **facts)


def closed(celsius, **facts):
    return reading("test", celsius, cup="closed", **facts)


def unnamed(celsius, **facts):
    return reading("test", celsius, **facts)


def open_cup(celsius, **facts):
    return reading("test", celsius, cup="open", **facts)


def stated(celsius, **facts):
    return reading("supplier", celsius, **facts)


RESTS_DIFFER = (RestOption("non-volatile", 285.0, 2), RestOption("water", 310.0, 3))
RESTS_AGREE = (RestOption("non-volatile", 285.0, 2), RestOption("water", 290.0, 2))
LINES = {"gaps": ("lines",)}
# Measurements far above the calculation have lifted it from 55 to 80 °C.
LIFTED = calculated(80, uncalibrated=55 + ZERO)

# The facts and the readings, and then the state, the category, the flash point and the questions.
CASES = {
    "far from a limit": (calculated(40), [], "settled", 3, 40, ""),
    "just under 5 %": (calculated(40, 0.049), [], "settled", 3, 40, ""),
    "5 %": (calculated(40, 0.05), [], "test", 3, 40, ""),
    "a doubt": (calculated(40, doubts=("salt",)), [], "test", 3, 40, ""),
    "no flash point": (calculated(None), [], "settled", None, None, ""),
    "a stand-in's number": (calculated(23, is_of_stand_in=True), [], "settled", 3, None, ""),
    "an aerosol comes first": (
        calculated(10, form="aerosol", listed_category=2),
        [closed(5)],
        "not-a-liquid",
        None,
        None,
        "",
    ),
    "Annex VI": (calculated(25, 0.4, listed_category=2, **LINES), [], "listed", 2, 25, ""),
    "Annex VI before a test": (
        calculated(25, listed_category=3),
        [closed(20)._replace(category=3), stated(5)._replace(category=3)],
        "listed",
        3,
        20,
        "",
    ),
    "an impure grade leaves its entry": (
        calculated(25, listed_category=3),
        [closed(20)],
        "tested",
        2,
        20,
        "",
    ),
    "Annex VI, and a test in °F": (calculated(10, listed_category=2), [closed(20)], "listed", 2, 10, ""),
    "Annex VI, and a confirmed test": (
        calculated(10, listed_category=2),
        [closed(20, accepted=True)],
        "listed",
        2,
        20,
        "",
    ),
    # Tests
    "a test in range": (calculated(57, 0.3), [closed(62)], "tested", None, 62, ""),
    "a test at the end of the range": (
        calculated(57, span=(320.0, 63 + ZERO)),
        [closed(63)],
        "tested",
        None,
        63,
        "",
    ),
    "a low test": (calculated(55), [closed(21)], "tested", 2, 21, ""),
    "the lowest of two": (calculated(57), [closed(62), closed(59), closed(58)], "tested", 3, 58, ""),
    "above the range": (calculated(55), [closed(130)], "unknown", 3, 55, "test-value"),
    "above the range, accepted": (calculated(55), [closed(130, accepted=True)], "tested", None, 130, ""),
    "above the range, same class": (calculated(27), [closed(50)], "tested", 3, 50, "test-value"),
    "above the range, category 2": (calculated(-10), [closed(15)], "tested", 2, 15, "test-value"),
    "some blends may not flash": (calculated(55, may_not_flash=True), [closed(99)], "tested", None, 99, ""),
    "none was calculated": (calculated(None), [closed(99)], "tested", None, 99, ""),
    "no cup, milder": (calculated(57, 0.3), [unnamed(62)], "test", 3, 57, "test-cup"),
    "no cup, milder, above the range": (calculated(40), [unnamed(104)], "settled", 3, 40, "test-value"),
    "no cup, same class": (calculated(40), [unnamed(42)], "tested", 3, 42, "test-cup"),
    "no cup, severer": (calculated(55), [unnamed(21)], "tested", 2, 21, ""),
    "no cup, beside an unknown line": (
        calculated(40, **LINES),
        [unnamed(42)],
        "unknown",
        3,
        40,
        "test-cup lines",
    ),
    "no cup, low, beside an unknown line": (calculated(40, **LINES), [unnamed(10)], "tested", 2, 10, ""),
    "no cup, milder than the supplier": (
        calculated(40),
        [unnamed(42), stated(10)],
        "supplier",
        2,
        10,
        "test-cup",
    ),
    "a closed cup before the supplier": (calculated(40), [closed(42), stated(10)], "tested", 3, 42, ""),
    "a test ends an unknown line": (calculated(None, **LINES), [closed(70)], "tested", None, 70, ""),
    "an open cup, milder": (calculated(57, 0.3), [open_cup(62, accepted=True)], "test", 3, 57, ""),
    "an open cup, same class": (calculated(40), [open_cup(42)], "settled", 3, 40, ""),
    "an open cup below the range": (calculated(48), [open_cup(30)], "unknown", 3, 30, ""),
    "an open cup at the range's end": (
        calculated(40, span=(36 + ZERO, 330.0)),
        [open_cup(36)],
        "settled",
        3,
        40,
        "",
    ),
    "an open cup below category 2's range": (calculated(10), [open_cup(0)], "settled", 2, 10, ""),
    "an open cup above the supplier": (calculated(48), [open_cup(30), stated(25)], "supplier", 3, 25, ""),
    "an open cup where none is calculated": (calculated(None), [open_cup(65)], "unknown", None, None, ""),
    "an open cup at a limit": (calculated(48), [open_cup(23)], "unknown", 3, 23, ""),
    "an open cup 20 K above a limit": (calculated(52), [open_cup(43)], "settled", 3, 52, ""),
    "an open cup far above every limit": (calculated(177), [open_cup(150)], "settled", None, 177, ""),
    "an upper limit below the range": (calculated(48), [closed(30, bound="<")], "unknown", 3, 30, ""),
    "a lower limit below the range": (
        calculated(48, **LINES),
        [unnamed(30, bound=">")],
        "unknown",
        3,
        48,
        "test-cup lines",
    ),
    "an open cup, severer": (calculated(70), [open_cup(55), open_cup(50)], "unknown", 3, 50, ""),
    "an open cup below a closed one": (calculated(62), [closed(63), open_cup(55)], "unknown", 3, 55, ""),
    "an open cup in a closed one's class": (calculated(40), [closed(42), open_cup(39)], "tested", 3, 42, ""),
    "above 60": (calculated(57, 0.3), [closed(60, bound=">")], "tested", None, 60, ""),
    "above 23, in the same class": (calculated(40), [closed(23, bound=">")], "tested", 3, 23, ""),
    "above 21 says nothing": (calculated(40), [closed(21, bound=">")], "settled", 3, 40, ""),
    "above 40 is all that is known": (
        calculated(None, **LINES),
        [closed(40, bound=">")],
        "tested",
        3,
        40,
        "",
    ),
    "below 23": (calculated(25, 0.3), [closed(23, bound="<")], "tested", 2, 23, ""),
    "below 60 may be far below": (calculated(70), [closed(60, bound="<")], "unknown", 3, 60, ""),
    "below 90 says nothing": (calculated(57, 0.3), [closed(90, bound="<")], "test", 3, 57, ""),
    "a lifted calculation": (LIFTED, [reading("uncalibrated", 55)], "unknown", 3, 55, ""),
    "the test that lifted it": (
        LIFTED,
        [closed(82), reading("uncalibrated", 55)],
        "unknown",
        3,
        55,
        "test-value",
    ),
    "a test at the value before": (LIFTED, [closed(55), reading("uncalibrated", 55)], "tested", 3, 55, ""),
    # What is not known
    "an unknown line": (calculated(40, **LINES), [], "unknown", 3, 40, "lines"),
    "nothing else flashes": (calculated(None, **LINES), [], "unknown", None, None, "lines"),
    "the known part flashes high": (calculated(177, **LINES), [], "unknown", None, None, "lines"),
    "it can be no severer": (calculated(5, **LINES), [], "settled", 2, 5, ""),
    "nor can category 1": (calculated(-40, category=1, **LINES), [], "settled", 1, -40, ""),
    "a propellant": (calculated(5, gaps=("aerosol",)), [], "unknown", 2, 5, "aerosol"),
    "the rest decides": (calculated(12, 0.05, rests=RESTS_DIFFER), [], "unknown", 2, 12, "which-rest"),
    "the rest hardly matters": (calculated(12, 0.04, rests=RESTS_DIFFER), [], "settled", 2, 12, ""),
    "the rest does not matter": (calculated(21, 0.3, rests=RESTS_AGREE), [], "test", 2, 21, ""),
    "a typed rest is asked once": (
        calculated(55, 0.5, gaps=("rest",), rests=RESTS_DIFFER),
        [],
        "unknown",
        3,
        55,
        "rest",
    ),
    # The supplier
    "the same class": (calculated(25, 0.3), [stated(27.5)], "supplier", 3, 27.5, ""),
    "a severer class": (calculated(40), [stated(10)], "supplier", 2, 10, ""),
    "a milder class": (calculated(57, 0.3), [stated(65)], "test", 3, 57, "accept-supplier"),
    "a milder class, accepted": (calculated(57, 0.3), [stated(65, accepted=True)], "supplier", None, 65, ""),
    "an open cup is never accepted": (
        calculated(57, 0.3),
        [stated(65, cup="open", accepted=True)],
        "test",
        3,
        57,
        "",
    ),
    "none, as calculated": (calculated(None), [stated(None)], "supplier", None, None, ""),
    "none, against the calculation": (calculated(40), [stated(None)], "settled", 3, 40, "accept-supplier"),
    "the old limit of 21": (calculated(40), [stated(21, bound=">")], "settled", 3, 40, ""),
    "as severe as any rest": (calculated(12, 0.4, rests=RESTS_DIFFER), [stated(15)], "supplier", 2, 15, ""),
    "milder than one rest": (
        calculated(12, 0.4, rests=RESTS_DIFFER),
        [stated(35)],
        "unknown",
        2,
        12,
        "which-rest accept-supplier",
    ),
    "beside an unknown line": (
        calculated(None, **LINES),
        [stated(27)],
        "unknown",
        3,
        27,
        "lines accept-supplier",
    ),
    "none, beside an unknown line": (
        calculated(None, **LINES),
        [stated(None)],
        "unknown",
        None,
        None,
        "lines accept-supplier",
    ),
    "low, beside an unknown line": (calculated(None, **LINES), [stated(5)], "supplier", 2, 5, ""),
    "accepted beside an unknown line": (
        calculated(None, **LINES),
        [stated(27, accepted=True)],
        "supplier",
        3,
        27,
        "",
    ),
    "accepted against an open cup": (
        calculated(57),
        [stated(65, accepted=True), open_cup(58)],
        "unknown",
        3,
        58,
        "",
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_the_first_state_that_applies_is_given(name):
    calculation, readings, state, ghs, celsius, questions = CASES[name]
    for order in (readings, readings[::-1]):
        verdict = decide(calculation, order)
        assert (verdict.state, verdict.ghs, list(verdict.questions)) == (state, ghs, questions.split())
        assert verdict.flash_point == (None if celsius is None else pytest.approx(celsius + ZERO))


def test_the_cases_reach_every_state():
    assert {case[2] for case in CASES.values()} == set(STATES)


@pytest.mark.parametrize(
    ("name", "chance"),
    [
        ("5 %", 0.05),
        ("just under 5 %", 0.049),
        ("the rest decides", 0.05),
        ("the same class", 0.3),
        ("a test in range", None),
        ("an unknown line", None),
        ("a severer class", None),
        ("a milder class, accepted", None),
        ("Annex VI", None),
    ],
)
def test_a_chance_is_given_only_where_the_calculation_can_tell(name, chance):
    assert decide(*CASES[name][:2]).chance == chance


@pytest.mark.parametrize(
    ("name", "is_trusted"),
    [
        ("a test in range", True),
        ("Annex VI before a test", True),
        ("a milder class, accepted", True),
        ("Annex VI", False),
        ("no cup, same class", False),
        ("above the range, same class", False),
        ("the same class", False),
        ("accepted against an open cup", False),
        ("an open cup below a closed one", False),
    ],
)
def test_only_a_sound_test_or_the_users_word_overrules_the_calculation(name, is_trusted):
    assert decide(*CASES[name][:2]).is_trusted == is_trusted


def test_a_test_without_a_cup_is_not_trusted_beside_an_entry_of_the_law():
    assert not decide(calculated(25, listed_category=3), [unnamed(27)]).is_trusted


def test_no_class_is_only_ever_claimed_on_knowledge():
    assert not decide(*CASES["nothing else flashes"][:2]).is_known
    assert decide(*CASES["an unknown line"][:2]).is_known
    assert decide(*CASES["no flash point"][:2]).is_known


def test_a_value_that_does_not_count_is_still_shown():
    assert decide(*CASES["a milder class"][:2]).waiting == (stated(65),)
    assert decide(*CASES["an open cup below a closed one"][:2]).waiting == (closed(63),)
    assert decide(*CASES["the same class"][:2]).waiting == ()


def test_the_lowest_reading_below_the_calculation_is_kept_for_the_process():
    assert decide(calculated(55), [closed(53), open_cup(50), stated(52)]).lower_reading == 50 + ZERO
    assert decide(calculated(55), [closed(55)]).lower_reading is None
