import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

from flashpoint_gui import api
from flashpoint_gui.base.paths import resource


def test_the_public_names_are_these():
    assert set(api.__all__) == {
        "FlashpointError", "InputError", "Result",
        "Verdict", "SolverError", "calculate", "flash_points", "read_sheet",
    }  # fmt: skip


def test_a_result_equals_the_commands(run):
    result = api.calculate(
        {"ethanol": (30, 50), "water": "rest"}, "volume", pressure_kPa=90, temperature_C=20
    )
    words = "calc ethanol=30-50 water=rest --basis volume --pressure 90 --temperature 20 --json"
    assert result.to_dict() == run(words)


def test_a_sheet_equals_the_commands(run):
    sheet = resource("examples") / "Example data sheet.pdf"
    printed = run(["sheet", str(sheet), "--rest", "non-volatile", "--json"])
    assert api.read_sheet(sheet, "non-volatile").to_dict() == printed


@pytest.mark.parametrize("basis", ["mass", "mole", "volume"])
def test_an_array_gives_the_numbers_of_single_blends(basis):
    names = ["ethanol", "water", "toluene", "white spirit"]
    amounts = np.random.default_rng(11).uniform(0.1, 10, (6, 4))
    singly = [api.calculate(dict(zip(names, row, strict=True)), basis).flash_point_C for row in amounts]
    assert api.flash_points(names, amounts, basis) == pytest.approx(singly, abs=0.051)


@pytest.mark.parametrize(
    ("amounts", "cause"),
    [
        ([[1, 2, 3]], "shape is"),
        ([[1, 1], [1, -1]], "point 1"),
        ([[0, 0]], "all zero"),
        ([[1, np.nan]], "missing"),
        ([["a", "b"]], "array of numbers"),
    ],
)
def test_a_bad_array_names_its_cause(amounts, cause):
    with pytest.raises(api.InputError, match=cause):
        api.flash_points(["ethanol", "water"], amounts)


def test_all_unknown_names_are_refused_at_once():
    with pytest.raises(api.InputError, match=r"qqq.*zzz"):
        api.calculate({"qqq": 1, "ethanol": 1, "zzz": 1})


def test_it_loads_no_qt():
    script = (
        "import sys; from flashpoint_gui import api; api.calculate({'ethanol': (1, 9), 'water': 'rest'}); "
        "sys.exit('PySide6' in sys.modules)"
    )
    assert subprocess.call([sys.executable, "-c", script], cwd=Path(__file__).parents[1]) == 0
