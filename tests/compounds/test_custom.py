import math

import numpy as np
import pytest
from chemicals.vapor_pressure import Psat_data_WagnerMcGarry, Psat_data_WagnerPoling, Wagner, Wagner_original
from scipy.optimize import brentq

from flashpoint_gui.base.errors import InputError
from flashpoint_gui.compounds.custom import (
    FAMILIES,
    antoine,
    from_constants,
    from_data_sheet,
    non_volatile,
    wagner,
)
from flashpoint_gui.compounds.families import FAMILY_TABLE, series_of
from flashpoint_gui.compounds.search import load_catalogue

# Decane, from Ha, Choi and Lee 2010: log10 P/mmHg against °C. It flashes at 44 °C.
A, B, C = 7.44, 1843.12, 230.22
HANDBOOK = {"log": "log10", "pressure_unit": "mmHg", "temperature_unit": "°C"}
MMHG = 133.322368  # Pa


def library(name):
    return load_catalogue().resolve(name)


@pytest.mark.parametrize(("log", "scale"), [("log10", 1), ("ln", math.log(10))])
@pytest.mark.parametrize(("unit", "size"), [("Pa", 1), ("kPa", 1e3), ("bar", 1e5), ("mmHg", MMHG)])
@pytest.mark.parametrize(("degrees", "zero"), [("°C", 0), ("K", 273.15)])
def test_antoine_in_every_unit(log, scale, unit, size, degrees, zero):
    a = (A + math.log10(MMHG / size)) * scale
    curve = antoine(a, B * scale, C - zero, log=log, pressure_unit=unit, temperature_unit=degrees)
    for celsius in (-40, 44, 174, 300):
        assert curve.pressure(celsius + 273.15) == pytest.approx(MMHG * 10 ** (A - B / (celsius + C)))


@pytest.mark.parametrize(
    ("form", "table", "equation"),
    [
        ("wagner-3-6", Psat_data_WagnerMcGarry, Wagner_original),
        ("wagner-2.5-5", Psat_data_WagnerPoling, Wagner),
    ],
)
@pytest.mark.parametrize("cas", ["64-17-5", "71-36-3"])
def test_wagner_agrees_with_chemicals(form, table, equation, cas):
    constants = [float(table.loc[cas, column]) for column in ("Tc", "Pc", "A", "B", "C", "D")]
    curve = wagner(form, *constants)
    for kelvin in (260.0, 350.0, 500.0):
        assert curve.pressure(kelvin) == pytest.approx(equation(kelvin, *constants))


@pytest.mark.parametrize(
    ("build", "words"),
    [
        (lambda: antoine(A, -B, C, **HANDBOOK), "B must be above zero"),
        (lambda: antoine(2.0, B, C, **HANDBOOK), "never boils"),
        (lambda: antoine(A, B, C, **HANDBOOK | {"log": "ln"}), "boiling point at"),
        (lambda: antoine(math.nan, B, C, **HANDBOOK), "must be a number"),
        (lambda: antoine(A, B, C, **HANDBOOK, t_min=400, t_max=300), "low to high"),
        (lambda: antoine(A, B, C, **HANDBOOK, t_min=20, t_max=170), "divides by zero"),
        (lambda: wagner("wagner-3-6", 540, 27.4, -7.7, 1.4, -3.5, -3.2), "critical pressure"),
        (lambda: wagner("wagner-3-6", 540, 27.4e5, 7.7, 1.4, 3.5, 3.2), "rises"),
        (lambda: from_constants("X", antoine(A, B, C, **HANDBOOK), 460, "aliphatic"), "below the boiling"),
        (lambda: from_data_sheet(" - ", 300, 400, None, "ester"), "needs a name"),
        (lambda: from_data_sheet("X", 400, 400, 450, "ester"), "below the boiling"),
        (lambda: from_data_sheet("X", 300, 450, 400, "ester"), "low to high"),
        (lambda: from_data_sheet("X", math.nan, 400, None, "ester"), "flash point must be between"),
        (lambda: from_data_sheet("X", 300, math.inf, None, "ester"), "boiling point must be between"),
        (lambda: from_data_sheet("X", 300, 400, None, "soup"), "not a chemical family"),
        (lambda: from_data_sheet("X", 300, 400, None, "unknown"), "molar mass"),
        (lambda: from_data_sheet("X", 300, 400, None, "ester", molar_mass=116), "g/mol"),
        (lambda: from_data_sheet("X", 300, 400, None, "ester", density=0.88), "kg/m³"),
        (lambda: non_volatile("X", density=0), "kg/m³"),
    ],
)
def test_impossible_input_is_refused(build, words):
    with pytest.raises(InputError, match=words):
        build()


def test_from_constants_marks_what_was_entered():
    decane = from_constants("Decane", antoine(A, B, C, **HANDBOOK), 317.15, "aliphatic", density=730)
    assert decane.boiling_point.value == pytest.approx(B / (A - math.log10(760)) - C + 273.15, abs=0.01)
    assert decane.molar_mass.value == pytest.approx(0.14228, rel=0.01)
    assert decane.formula == "C10H22"
    assert decane.origin == decane.flash_point.kind == decane.density.kind == "user"
    assert decane.molar_mass.kind == decane.boiling_point.kind == decane.lfl.kind == "estimated"
    assert not decane.cautions


@pytest.mark.parametrize(("celsius", "verdict"), [(111, "too high"), (-44, "too low")])
def test_a_flash_point_in_fahrenheit_or_with_the_wrong_sign_draws_a_caution(celsius, verdict):
    curve = antoine(A, B, C, **HANDBOOK)
    assert verdict in str(from_constants("X", curve, celsius + 273.15, "aliphatic").cautions[0])
    assert verdict in str(from_data_sheet("X", celsius + 273.15, 447, None, "aliphatic").cautions[0])


def test_diluents_and_non_volatiles():
    diluent = from_data_sheet("X", None, 394, None, "chlorinated", molar_mass=0.166)
    assert (diluent.role, diluent.lfl, diluent.cautions) == ("non-flammable", None, ())
    assert "family burn" in str(from_data_sheet("X", None, 480, None, "alcohol").cautions[0])
    assert non_volatile("Alkyd").role == "non-volatile"


def test_an_unknown_family_claims_no_structure():
    compound = from_data_sheet("X", 308, 391, None, "unknown", molar_mass=0.074)
    assert not (compound.formula or compound.unifac_groups or compound.dortmund_groups or compound.density)


@pytest.mark.parametrize("family", [name for name in FAMILIES if name != "unknown"])
def test_each_series_is_in_the_library_and_in_order(family):
    members = series_of(family).members
    assert {member.cas for member in members} == set(FAMILY_TABLE[family].members.split())
    assert (np.diff([member.molar_mass.value for member in members]) > -1e-6).all()


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize(("first", "last"), [(175, 175), (300, 970), (420, 480), (970, 970)])
def test_any_boiling_range_gives_a_sound_curve(family, first, last):
    mass = 0.1 if family == "unknown" else None
    curve = from_data_sheet("X", min(0.72 * first, 670), first, last, family, mass).vapour_pressure
    assert curve.rises()
    assert curve.pressure(first) == pytest.approx(101325)


def diluted(parts, fraction):
    """The flash point of (compound, mole fraction) parts, ideally diluted with something inert."""

    def excess(t):
        terms = (
            x * c.vapour_pressure.pressure(t) / c.vapour_pressure.pressure(c.flash_point.value)
            for c, x in parts
        )
        return fraction * sum(terms) - 1

    return brentq(excess, 150, 600)


def twin(real, family, **given):
    return from_data_sheet("Twin", real.flash_point.value, real.boiling_point.value, None, family, **given)


@pytest.mark.parametrize(
    ("name", "family"), [("decane", "aliphatic"), ("1-butanol", "alcohol"), ("butyl acetate", "ester")]
)
def test_the_twin_of_a_series_member_is_that_member(name, family):
    real = library(name)
    made = twin(real, family)
    assert (made.unifac_groups, made.dortmund_groups) == (real.unifac_groups, real.dortmund_groups)
    assert made.groups_approximate
    assert made.atoms == pytest.approx(real.atoms, abs=0.15)
    for field in ("molar_mass", "density", "heat_of_combustion", "heat_of_vaporisation", "gas_heat_capacity"):
        assert getattr(made, field).value == pytest.approx(getattr(real, field).value, rel=0.05)
    assert made.lfl.value == pytest.approx(real.lfl.value, rel=0.4)
    assert not made.cautions


STRANGERS = [  # none is a member of its family's series
    ("isooctane", "aliphatic"),
    ("methylcyclopentane", "cycloaliphatic"),
    ("ethylbenzene", "aromatic"),
    ("cumene", "aromatic"),
    ("2-propanol", "alcohol"),
    ("isobutanol", "alcohol"),
    ("2-ethylhexanol", "alcohol"),
    ("propylene glycol", "glycol"),
    ("1-methoxy-2-propanol", "glycol-ether"),
    ("MTBE", "ether"),
    ("isobutyl acetate", "ester"),
    ("MIBK", "ketone"),
    ("isobutyric acid", "acid"),
    ("diethylamine", "amine"),
    ("1,2-dichloropropane", "chlorinated"),
]


@pytest.mark.parametrize(("name", "family"), STRANGERS)
def test_the_twin_of_a_stranger_dilutes_like_it(name, family):
    real = library(name)
    made = twin(real, family)
    assert made.molar_mass.value == pytest.approx(real.molar_mass.value, rel=0.25)
    assert diluted([(made, 1)], 0.2) == pytest.approx(diluted([(real, 1)], 0.2), abs=3)


@pytest.mark.parametrize("name", [name for name, _ in STRANGERS])
def test_an_unknown_family_errs_low(name):
    real = library(name)
    made = twin(real, "unknown", molar_mass=real.molar_mass.value)
    assert -10 < diluted([(made, 1)], 0.2) - diluted([(real, 1)], 0.2) < 3


@pytest.mark.parametrize(
    "names",
    [
        "nonane decane undecane dodecane",
        "pentane hexane heptane octane nonane decane undecane",
        "nonane decane undecane dodecane tridecane tetradecane pentadecane hexadecane",
    ],
)
@pytest.mark.parametrize("fraction", [0.5, 0.1])
@pytest.mark.parametrize("peaked", [0, 1, 2])
def test_a_cut_behaves_like_the_blend_it_stands_for(names, fraction, peaked):
    alkanes = [library(name) for name in names.split()]
    places = np.arange(1, len(alkanes) + 1)
    masses = np.minimum(places, places[::-1]) ** peaked  # equal, or most in the middle of the range
    moles = masses / np.array([alkane.molar_mass.value for alkane in alkanes])
    blend = list(zip(alkanes, moles / moles.sum(), strict=True))
    first, last = alkanes[0].boiling_point.value, alkanes[-1].boiling_point.value
    cut = from_data_sheet("Cut", diluted(blend, 1), first, last, "aliphatic")
    assert cut.boiling_point.value == first
    assert cut.molar_mass.value == pytest.approx(masses.sum() / moles.sum(), rel=0.06)
    assert -9 < diluted([(cut, 1)], fraction) - diluted(blend, fraction) < 1
