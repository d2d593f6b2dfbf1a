"""The named entries of Directive 2012/18/EU, Annex I, part 2, with notes 2, 6 and 21."""

import re

import pytest
from made_up_liquids import assessed, liquid, remarks, verdict


def tiers(made):
    """The tonnes that are printed for the lower and the upper tier."""
    text = remarks("seveso", made)
    found = (re.findall(rf"{tier} tier (?:begins )?at ([\d,.]+) t", text) for tier in ("lower", "upper"))
    return tuple([float(each.replace(",", "")) for each in numbers] for numbers in found)


@pytest.mark.parametrize(
    ("recipe", "lower", "upper"),
    [
        ({"624-83-9": 100}, [], [0.15]),
        ({"107-30-2": 100}, [0.5], [2]),
        ({"dimethyl sulfate": 100}, [0.5], [2]),
        ({"584-84-9": 100}, [10], [100]),
        ({"75-21-8": 100}, [5], [50]),
        ({"methanol": 98, "water": 2}, [500], [5000]),
        ({"diesel": 93, "biodiesel": 7}, [2500], [25000]),
        ({"diesel": 95, "petrol": 5}, [2500], [25000]),
        # The carcinogens count from more than 5 %.
        ({"107-30-2": 5.1, "toluene": 94.9}, [0.5], [2]),
        ({"107-30-2": 5, "toluene": 95}, [5000], [50000]),
        # A lesser ingredient may give the mixture its hazards.
        ({"methanol": 30, "toluene": 70}, [500], [5000]),
        ({"624-83-9": 1, "methanol": 60, "toluene": 39}, [], [0.15]),
        ({"white spirit": 100}, [2500], [25000]),
        ({"methanol": 0.05, "toluene": 99.95}, [5000], [50000]),
        ({"xylene": 100}, [5000], [50000]),
        ({"orange oil": 100}, [5000], [50000]),
    ],
)
def test_only_the_lowest_quantities_are_printed(recipe, lower, upper):
    assert tiers(assessed(recipe).liquids[0]) == (lower, upper)


def test_a_mixture_has_the_lowest_quantities_of_its_category_and_its_entry():
    assert tiers(liquid(-40, 33, {"methanol": 60, "diethyl ether": 40})) == ([10], [50])
    assert tiers(liquid(9, 65, {"methanol": 100}, process=70)) == ([500], [5000])


def test_the_quantities_of_p5b_are_not_printed_where_an_entry_undercuts_them():
    assert "50 t" not in remarks("seveso", liquid(0, 60, {"107-30-2": 10, "toluene": 90}))
    assert "from 50 t and 200 t" in remarks("seveso", liquid(-3, 80, {"methyl acrylate": 100}))


def test_a_possible_entry_is_no_certain_one():
    assert verdict("seveso", liquid(0, 60, {"methanol": 30, "toluene": 70})).hazard_class == "P5c"
    assert verdict("seveso", liquid(None, 100, {"methanol": 1, "water": 99})).class_text == "not known"


def test_a_severer_measurement_counts_although_annex_vi_fixes_the_label():
    made = liquid(-41, 34, {"75-29-6": 100}, is_measured=True)
    assert (verdict("clp", made).code, verdict("seveso", made).hazard_class) == (2, "P5a")
