"""A solvent in a line's name must not be hidden by the number of what is dissolved in it."""

import pytest
from support import catalogue, find

from flashpoint_gui.assessment.assess import assess
from flashpoint_gui.base.errors import InputError
from flashpoint_gui.compounds.compound import lowest_flash_point
from flashpoint_gui.compounds.cuts import load_cuts
from flashpoint_gui.compounds.library import load_library
from flashpoint_gui.compounds.lines import recognise, resolve_line
from flashpoint_gui.compounds.solutions import with_its_solvent
from flashpoint_gui.scenario.from_lines import product_scenario
from flashpoint_gui.scenario.product import Line, Product


def line(name, cas="", ec=""):
    return recognise(catalogue(), name, cas, ec)


def assessed(name, cas):
    product = Product(name="Product", lines=(Line(name=name, cas=cas, low=100, high=100),))
    return assess(product_scenario(product, line))


@pytest.mark.parametrize(
    ("name", "cas", "solvent"),
    [
        ("Epoxy resin, 75% in xylene", "25036-25-3", "xylene"),
        ("Polyisocyanate in butyl acetate", "28182-81-2", "butyl acetate"),
        ("Nitrocellulose (wetted with 30% IPA)", "9004-70-0", "2-propanol"),
        ("Nitrocellulose, ethanol damped", "9004-70-0", "ethanol"),
        ("Potassium hydroxide, ethanolic solution", "1310-58-3", "ethanol"),
        ("Aluminium paste (65% in mineral spirits)", "7429-90-5", "white spirit"),
        ("Water/isopropanol", "7732-18-5", "2-propanol"),
        ("Alkyd resin solution in white spirit", "", "white spirit"),
        ("Acrylharz, gelöst in Butylacetat", "", "butyl acetate"),
        ("Resina en xileno", "", "xylene"),
        ("Styrene copolymer in toluene", "", "toluene"),
        ("Acrylic resin (xylene)", "9003-01-4", "xylene"),
        ("Quaternary ammonium compound (10% ethanol)", "", "ethanol"),
        ("Sodium laureth sulfate (with ethanol)", "", "ethanol"),
        ("Surfactant (contains isopropanol)", "", "2-propanol"),
    ],
)
def test_the_worst_case_of_a_solution_is_the_flash_point_of_its_solvent(name, cas, solvent):
    assert assessed(name, cas).flash_point == pytest.approx(find(solvent).flash_point.value, abs=0.1)


def test_a_strength_belongs_to_the_name_that_it_stands_beside():
    stated = line("Hardener Qx 17, 75% in butyl acetate", "28182-81-2")
    assert [part.mass_fraction for part in stated.compound.parts] == [0.75, 0.25]
    assert stated.compound.parts[1].compound == find("butyl acetate")
    bracketed = line("Benzalkonium chloride (10% ethanol)", "68424-85-1")
    assert [part.mass_fraction for part in bracketed.compound.parts] == [0.9, 0.1]
    assert find("butyl acetate") in line("Hardener Qx 17 in 75% butyl acetate", "28182-81-2").grades


@pytest.mark.parametrize(
    "name",
    ["Shellac in methylated spirit", "Shellac (methylated spirit)", "Shellac 30% in denatured alcohol"],
)
def test_a_solvent_that_is_itself_a_blend_counts_on_a_sheet_and_in_a_table(name):
    ethanol = find("ethanol").flash_point.value
    assert assessed(name, "9000-59-3").flash_point == pytest.approx(ethanol, abs=3)
    assert lowest_flash_point(resolve_line(catalogue(), name, "9000-59-3").compound) <= ethanol


def test_a_solution_keeps_the_open_grades_of_what_is_dissolved():
    assert set(line("", "64742-48-9").grades) < set(line("Qx 17, 90% in toluene", "64742-48-9").grades)


def test_an_open_share_of_solvent_is_a_warning_while_a_test_could_change_the_class():
    solution = Line(name="Polyisocyanate in butyl acetate", cas="28182-81-2", low=50, high=50)
    for other, state, level in (("acetone", "settled", "info"), ("dodecane", "test", "warning")):
        result = assess(product_scenario(Product(lines=(solution, Line(name=other, low=50, high=50))), line))
        levels = [notice.level for notice in result.notices if notice.code == "name-solvent-share"]
        assert (result.verdict.state, levels) == (state, [level])


@pytest.mark.parametrize(
    ("name", "cas"),
    [
        ("Epoxy resin solution", "25036-25-3"),
        ("Aluminium paste", "7429-90-5"),
        ("Collodion", "9004-70-0"),
        ("Epoxy resin in Qx 17", "25036-25-3"),
        ("Cobalt octoate 75% in Qx 17", "136-52-7"),
        ("Bitumen cutback", "8052-42-4"),
        ("Cutback asphalt", ""),
        ("Polymer (in solvent)", ""),
        ("Cellulose thinners", ""),
        ("Wax and grease remover", ""),
        ("PVC cement", ""),
        ("Unsaturated polyester resin", ""),
        ("Silicone fluid 0.65 cSt", "63148-62-9"),
        ("Dimethicone (1,5 mm²/s)", ""),
    ],
)
def test_a_form_that_may_be_flammable_is_unknown_or_refused(name, cas):
    assert line(name, cas).tier == "unknown"
    assert assessed(name, cas).test_required
    with pytest.raises(InputError):
        resolve_line(catalogue(), name, cas)


@pytest.mark.parametrize(
    ("name", "cas"),
    [
        ("Sodium hydroxide solution", "1310-73-2"),
        ("Polyacrylic acid, aqueous solution", "9003-01-4"),
        ("Silicone fluid 350 cSt", "63148-62-9"),
        ("Silicone fluid 1,000 cSt", "63148-62-9"),
        ("Acetone in xylene", "67-64-1"),
        ("Titanium dioxide in powder form", "13463-67-7"),
        ("Epoxy resin 50% in water", "25036-25-3"),
        ("Triethanolamine (TEA)", "102-71-6"),
        ("Solvent naphtha, light aromatic (contains < 0.1% benzene)", "64742-95-6"),
    ],
)
def test_other_forms_stay_what_their_number_says(name, cas):
    assert line(name, cas).compound == line("", cas).compound


def test_no_systematic_name_is_taken_for_a_solution():
    entries = [entry for entry in (*load_library().entries, *load_cuts()) if entry.compound.cas]
    assert len(entries) > 3000
    mistaken = [
        name
        for entry in entries
        for name in entry.synonyms
        if with_its_solvent(catalogue(), name, line("", entry.compound.cas))
    ]
    assert mistaken == []


def test_the_worst_case_does_not_count_on_an_open_share_of_solvent_to_dilute_a_lighter_one():
    lines = (
        Line(name="Polyisocyanate in butyl acetate", cas="28182-81-2", low=40, high=40),
        Line(name="Nitrocellulose in acetone", cas="9004-70-0", low=60, high=60),
    )
    result = assess(product_scenario(Product(name="Lacquer", lines=lines), line))
    assert result.flash_point == pytest.approx(find("acetone").flash_point.value, abs=0.1)
    assert not any("inf " in notice.text for notice in result.notices)
