"""The shipped index of structures: its lookups, the roles that it gives, and its estimates."""

import sqlite3
import zlib
from contextlib import closing

import numpy as np
import pytest
from msgspec.structs import replace

from flashpoint_gui.base.errors import FlashpointError
from flashpoint_gui.base.paths import resource
from flashpoint_gui.base.units import ATMOSPHERE, ZERO_CELSIUS
from flashpoint_gui.compounds.library import load_library
from flashpoint_gui.compounds.structures import by_cas, by_name, cas_of_ec, starting
from flashpoint_gui.compounds.structures.database import Database
from flashpoint_gui.compounds.structures.lookup import FILE_NAME
from flashpoint_gui.compounds.structures.record import Record, as_compound
from flashpoint_gui.flammability.stoichiometry import reference_limits
from flashpoint_gui.prediction.uncertainty import NORMAL_90, ErrorModel


def rows(query):
    with closing(sqlite3.connect(resource(FILE_NAME))) as database:
        return database.execute(query).fetchall()


@pytest.fixture(scope="module")
def library_pairs():
    """Each liquid of the library that flashes, with what the index makes of its structure."""
    liquids = [entry.compound for entry in load_library().entries if entry.compound.flash_point]
    return [(liquid, by_cas(liquid.cas)) for liquid in liquids]


def test_the_index_is_wide_and_small():
    assert rows("SELECT count(*) FROM substances")[0][0] >= 30_000
    assert len(zlib.compress(resource(FILE_NAME).read_bytes(), 1)) < 8e6


def test_a_sample_of_rows_gives_sound_compounds():
    for row in rows("SELECT * FROM substances WHERE cas % 37 = 0"):
        compound = as_compound(Record(*row))
        assert compound.origin == "structure"
        if compound.flash_point:
            assert compound.flash_point.kind == "estimated"
            assert compound.flash_point.value < compound.boiling_point.value
            assert compound.vapour_pressure.pressure(compound.boiling_point.value) == pytest.approx(
                ATMOSPHERE
            )
            assert compound.dortmund_groups and compound.density


def test_no_liquid_that_flashes_below_100_celsius_is_left_out_by_its_structure(library_pairs):
    light = [(own, found) for own, found in library_pairs if own.flash_point.value < 100 + ZERO_CELSIUS]
    assert np.mean([found is not None for _, found in light]) > 0.95
    harmless = ("non-volatile", "non-flammable", "propellant")
    assert [own.name for own, found in light if found and found.role in harmless] == []


def test_the_range_of_an_estimate_holds_most_published_flash_points(library_pairs):
    inside = [
        abs(found.flash_point.value - own.flash_point.value) <= NORMAL_90 * ErrorModel().of_pure(found)
        for own, found in library_pairs
        if own.flash_point.kind == "published" and found and found.flash_point
    ]
    assert len(inside) > 300
    assert np.mean(inside) > 0.85


def test_an_estimated_boiling_point_widens_the_range():
    measured = by_cas("123-86-4")
    guessed = replace(measured, boiling_point=replace(measured.boiling_point, kind="estimated"))
    assert measured.boiling_point.kind == "published"
    assert ErrorModel().of_pure(guessed) > 1.5 * ErrorModel().of_pure(measured)


def test_the_engine_estimates_the_lower_limit_on_the_safe_side():
    published = next(e.compound for e in load_library().entries if e.compound.cas == "142-82-5").lfl.value
    assert 0.7 * published < reference_limits(by_cas("142-82-5")).lfl.value <= published


@pytest.mark.parametrize(
    ("name", "role", "families"),
    [
        ("sodium chloride", "non-volatile", ("salt",)),
        ("sodium benzoate", "non-volatile", ("salt",)),
        ("sodium hydroxide", "non-volatile", ("strong-base",)),
        ("sulphuric acid", "non-volatile", ("mineral-acid",)),
        ("sodium hypochlorite", "non-volatile", ("salt", "oxidiser")),
        ("titanium dioxide", "non-volatile", ("pigment",)),
        ("sodium lauryl sulfate", "non-volatile", ("surfactant",)),
        ("sucrose", "non-volatile", ()),
        ("glycine", "non-volatile", ()),
        ("propane", "propellant", ("flammable-gas",)),
        ("carbon dioxide", "propellant", ()),
        ("methylamine", "dissolved-gas", ()),
        ("ammonium hydroxide", "dissolved-gas", ()),
        ("camphor", "flammable", ("ketone",)),  # a solid, but one that evaporates
    ],
)
def test_roles(name, role, families):
    found = by_name(name)
    assert (found.role, found.families) == (role, families)


@pytest.mark.parametrize("name", ["diisononyl phthalate", "isopropyl palmitate", "triolein"])
def test_heavy_liquids_are_real_diluents(name):
    found = by_name(name)
    assert found.role == "flammable"
    assert found.flash_point.value > 130 + ZERO_CELSIUS


@pytest.mark.parametrize(
    ("name", "word"),
    [
        ("sodium methoxide", "alcohol"),
        ("titanium tetraisopropoxide", "alcohol"),
        ("aluminum isopropoxide", "alcohol"),
        ("triethylaluminum", "metal"),
        ("butyllithium", "metal"),
        ("di-tert-butyl peroxide", "peroxide"),
        ("sodium borohydride", "gas"),
        ("calcium carbide", "gas"),
        ("triethylammonium acetate", "amine"),
    ],
)
def test_what_only_looks_like_a_salt_is_unknown_and_says_why(name, word):
    found = by_name(name)
    assert found.role == "unknown"
    assert word in str(found.cautions[0])


def test_the_salt_of_a_volatile_amine_has_a_caution():
    found = by_name("triethylamine hydrochloride")
    assert found.role == "non-volatile"
    assert "amine" in str(found.cautions[0])


@pytest.mark.parametrize("cas", ["9002-88-4", "64742-48-9", "8006-64-2", "64-17-6", "", "64175", "1-1-1"])
def test_polymers_mixtures_and_false_numbers_are_not_found(cas):
    assert by_cas(cas) is None


@pytest.mark.parametrize(
    "name",
    ["", "MEK", "THF", "dichlorobenzene", "cresol", "white spirit", "formalin", "drene", "\udcff", "%"],
)
def test_abbreviations_trade_names_and_names_of_several_isomers_are_not_found(name):
    assert by_name(name) is None


def test_no_name_in_the_library_gives_another_formula():
    wrong = [
        (name, found.name)
        for entry in load_library().entries
        for name in (entry.compound.name, *entry.synonyms)
        if (found := by_name(name)) and found.atoms != entry.compound.atoms
    ]
    assert wrong == []


def test_stereoisomers_keep_their_own_names():
    assert (by_name("Geraniol").cas, by_name("NEROL").cas) == ("106-24-1", "106-25-2")


@pytest.mark.parametrize(
    ("ec", "cas"),
    [
        ("200-578-6", "64-17-5"),
        ("231-791-2", "7732-18-5"),
        ("236-675-5", "13463-67-7"),
        ("265-150-3", "64742-48-9"),  # a petroleum cut, which has no structure
        ("200-578-7", None),  # a wrong check digit
        ("64-17-5", None),
    ],
)
def test_ec_numbers(ec, cas):
    assert cas_of_ec(ec) == cas


def test_names_are_offered_by_their_beginning():
    offered = starting("Sodium hypo", 5)
    assert "7681-52-9" in [compound.cas for compound in offered]
    assert len({compound.cas for compound in offered}) == len(offered) <= 5
    assert starting("", 5) == starting("sodium", 0) == []


def test_a_damaged_index_is_reported(tmp_path):
    damaged = tmp_path / FILE_NAME
    damaged.write_bytes(b"no database" * 100)
    with pytest.raises(FlashpointError, match="Install Flashpoint again"):
        Database(damaged).rows("SELECT * FROM substances")
