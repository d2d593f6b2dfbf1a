"""Flashpoint for notebooks and scripts. It loads no Qt, and gives the same answers as the commands.

These names are a contract: every later release keeps them working.

>>> from flashpoint_gui import api
>>> result = api.calculate({"ethanol": 44.2, "water": 55.8}, basis="mass")
>>> 23 < result.flash_point_C < 28, result.ghs
(True, 3)
"""

import copy
import dataclasses
from collections.abc import Collection, Mapping, Sequence
from os import PathLike
from pathlib import Path
from typing import Any, Literal, NamedTuple, get_args

import numpy as np
from numpy.typing import ArrayLike, NDArray

from flashpoint_gui.assessment.assess import assess
from flashpoint_gui.base.errors import FlashpointError, InputError, SolverError
from flashpoint_gui.base.units import BASES, from_kelvin, to_kelvin
from flashpoint_gui.compounds.search import load_catalogue
from flashpoint_gui.files import request
from flashpoint_gui.files.result_json import product_json, result_json
from flashpoint_gui.prediction.predictor import Status, predictor_for
from flashpoint_gui.scenario import kept_pairs
from flashpoint_gui.scenario.assumptions import at_grade
from flashpoint_gui.scenario.scenario import Scenario
from flashpoint_gui.studies.resolver import Resolver

__all__ = [
    "FlashpointError",
    "InputError",
    "Result",
    "SolverError",
    "Verdict",
    "calculate",
    "flash_points",
    "read_sheet",
]

_CELLS_AT_ONCE = 500_000  # points times components squared in one solve, which bounds the memory


class Verdict(NamedTuple):
    """What the class is, and what it rests on. docs/verdict.md explains the seven states."""

    state: str
    ghs: int | None
    flash_point_C: float | None
    chance_of_other_class: float | None


class Result:
    """One assessment, in °C. ``verdict`` goes by all that is known, and the others by the calculation alone.

    Where the mixture has ranges, they describe the worst case.
    """

    def __init__(self, content: dict[str, Any]) -> None:
        self._content = content
        classes = content["classification"]
        self.verdict = Verdict(*(content["verdict"][name] for name in Verdict._fields))
        self.flash_point_C: float | None = content["flash_point_C"]
        self.interval_C: list[float] | None = content["interval_C"]
        self.likely_flash_point_C: float | None = content["likely_flash_point_C"]
        self.span_C: list[float] | None = content["span_C"]
        self.ghs: int | None = classes["ghs"]
        self.test_required: bool = classes["test_required"]
        self.notices: list[dict[str, Any]] = copy.deepcopy(content["notices"])

    def to_dict(self) -> dict[str, Any]:
        """All that ``flashpoint calc --json`` prints, or ``flashpoint sheet --json`` for a data sheet."""
        return copy.deepcopy(self._content)

    def __repr__(self) -> str:
        warnings = [notice["code"] for notice in self.notices if notice["level"] == "warning"]
        return (
            f"Result({self.verdict}, flash_point_C={self.flash_point_C}, ghs={self.ghs}, warnings={warnings})"
        )


def calculate(
    mixture: Mapping[str, float | tuple[float, float] | str],
    basis: Literal["mass", "mole", "volume"] = "mass",
    *,
    model: str = "auto",
    pressure_kPa: float | None = None,
    temperature_C: float | None = None,
    pure_flash_points_C: Mapping[str, float] | None = None,
    measured: str | PathLike[str] | None = None,
    region: Literal["eu", "us", "un"] | None = None,
    tested_C: float | str | None = None,
    test_method: str = "",
    sustains_combustion: bool | None = None,
    accept: Collection[Literal["test", "supplier", "lines"]] = (),
) -> Result:
    """The verdict, flash point, class and notices of one mixture.

    ``mixture`` maps names or CAS numbers to amounts. An amount is a number, a range ``(low, high)`` or
    ``"rest"``. Plain numbers alone are scaled to 100 %; beside a range or a rest they are per cent.
    ``temperature_C`` is that of the process, and ``measured`` is a table of measurements to calibrate to.

    ``tested_C`` is a test of this very recipe, as a number or as a bound such as ``"> 60"``, and
    ``test_method`` names its cup. ``accept`` gives your word for evidence of a milder class.

    >>> calculate({"decane": 50, "dodecane": 50}, tested_C=21, test_method="ISO 13736").verdict[:3]
    ('tested', 2, 21.0)
    >>> calculate({"ethanol": (10, 70), "water": "rest"}).ghs
    2
    >>> calculate({"ethanol": -5, "water": 105})
    Traceback (most recent call last):
    flashpoint_gui.base.errors.InputError: The amount of ethanol cannot be negative, and must be a number.
    """
    options = _options(basis, model, pressure_kPa, pure_flash_points_C, temperature_C, measured)
    options = _with_verdict_options(options, region, tested_C, test_method, sustains_combustion, accept)
    amounts = [(name, _amount(name, amount)) for name, amount in mixture.items()]
    return Result(result_json(assess(_scenario(amounts, options))))


def flash_points(
    names: Sequence[str],
    amounts: ArrayLike,
    basis: Literal["mass", "mole", "volume"] = "mass",
    *,
    model: str = "auto",
    pressure_kPa: float | None = None,
    pure_flash_points_C: Mapping[str, float] | None = None,
) -> NDArray[np.float64]:
    """The flash points in °C of many blends, from ``amounts[points, components]`` on any scale.

    A blend that has no flash point gives NaN. These are bare numbers: use ``calculate`` for the error
    range and the warnings before you decide anything by one.

    >>> values = flash_points(["ethanol", "water"], [[100, 0], [20, 80], [0, 100]])
    >>> bool(values[0] < 23 < values[1]), bool(np.isnan(values[2]))
    (True, True)
    """
    table = _table(amounts, len(names))
    options = _options(basis, model, pressure_kPa, pure_flash_points_C)
    scenario = _scenario([(name, 100.0) for name in names], options)
    # Beside a light solvent the heaviest grade can be the worst, as it dilutes least.
    grades = dict.fromkeys([at_grade(scenario, "lowest"), at_grade(scenario, "highest")])
    kelvin = np.fmin.reduce([_flash_points_in_kelvin(each, table) for each in grades])
    return from_kelvin(kelvin).astype(np.float64)


def _flash_points_in_kelvin(scenario: Scenario, table: NDArray[np.float64]) -> NDArray[np.float64]:
    predictor = predictor_for(scenario)
    kelvin = np.empty(len(table))
    size = max(1, _CELLS_AT_ONCE // len(predictor.volatiles) ** 2)
    for start in range(0, len(table), size):
        prediction = predictor.predict(table[start : start + size].T, scenario.basis)
        if (prediction.status == Status.FAILED).any():
            raise SolverError(predictor.choice.name, "some of these blends")
        kelvin[start : start + size] = prediction.flash_point
    return kelvin


def read_sheet(
    path: str | PathLike[str],
    rest: Literal["water", "non-volatile"] | None = None,
    *,
    region: Literal["eu", "us", "un"] | None = None,
    tested_C: float | str | None = None,
    test_method: str = "",
    sustains_combustion: bool | None = None,
    accept: Collection[Literal["test", "supplier", "lines"]] = (),
) -> Result:
    """The assessment of one product from its safety data sheet, or from a table.

    ``rest`` says what makes up the part that the sheet does not list. The others are as for ``calculate``.
    """
    from flashpoint_gui.files.product_files import product_in_file  # late: it loads the readers

    if rest not in (None, "water", "non-volatile"):
        raise InputError(f"The rest must be 'water' or 'non-volatile', not '{rest}'.")
    resolver = Resolver(load_catalogue())
    scenario = request.product_mixture(product_in_file(Path(path), resolver), resolver, None, rest)
    options = _with_verdict_options(
        request.Options(), region, tested_C, test_method, sustains_combustion, accept
    )
    scenario = request.with_options(scenario, options, resolver, kept_pairs.STORE.load())
    return Result(product_json(assess(scenario)))


def _scenario(amounts: Sequence[tuple[str, request.Amount]], options: request.Options) -> Scenario:
    resolver = Resolver(load_catalogue())
    scenario = request.typed_mixture(amounts, resolver, options.basis)
    return request.with_options(scenario, options, resolver, kept_pairs.STORE.load())


def _options(
    basis: Literal["mass", "mole", "volume"],
    model: str,
    pressure_kPa: float | None,
    pure_flash_points_C: Mapping[str, float] | None,
    temperature_C: float | None = None,
    measured: str | PathLike[str] | None = None,
) -> request.Options:
    if basis not in BASES:
        raise InputError(f"The basis must be 'mass', 'mole' or 'volume', not '{basis}'.")
    return request.Options(
        basis=basis,
        model=model,
        pressure=None if pressure_kPa is None else 1000 * float(pressure_kPa),
        process_temperature=None if temperature_C is None else to_kelvin(float(temperature_C)),
        flash_points=tuple(
            (name, to_kelvin(float(value))) for name, value in (pure_flash_points_C or {}).items()
        ),
        measured=None if measured is None else Path(measured),
    )


def _with_verdict_options(
    options: request.Options,
    region: Literal["eu", "us", "un"] | None,
    tested_C: float | str | None,
    test_method: str,
    sustains_combustion: bool | None,
    accept: Collection[request.Accepted],
) -> request.Options:
    if region not in (None, "eu", "us", "un"):
        raise InputError(f"The region must be 'eu', 'us' or 'un', not '{region}'.")
    accepted: tuple[Any, ...] = (accept,) if isinstance(accept, str) else tuple(accept)
    if wrong := [each for each in accepted if each not in get_args(request.Accepted)]:
        raise InputError(f"What is accepted must be 'test', 'supplier' or 'lines', not '{wrong[0]}'.")
    test = None
    if tested_C is not None or sustains_combustion is not None:
        from flashpoint_gui.files.lab_results import LabResult  # late: it loads the table reader

        reading = "" if tested_C is None else str(tested_C)
        test = LabResult(reading=reading, method=test_method, sustains_combustion=sustains_combustion)
    elif test_method:
        raise InputError("test_method describes a test. Give its result as tested_C.")
    return dataclasses.replace(options, region=region or "", test=test, accepted=accepted)


def _amount(name: str, amount: Any) -> request.Amount:
    """Scripts also pass lists and NumPy's numbers."""
    if isinstance(amount, str):
        return amount
    try:
        if np.ndim(amount) == 0:
            return float(amount)
        low, high = amount
        return float(low), float(high)
    except (TypeError, ValueError) as error:
        raise InputError(f"The amount of {name} must be a number, a range (low, high) or 'rest'.") from error


def _table(amounts: ArrayLike, components: int) -> NDArray[np.float64]:
    try:
        table = np.atleast_2d(np.asarray(amounts, float))
    except (TypeError, ValueError) as error:
        raise InputError("The amounts must be an array of numbers, of [points, components].") from error
    if table.ndim != 2 or table.shape[1] != components:
        raise InputError(
            f"The amounts must be an array of [points, {components}], with a column for each name, "
            f"but their shape is {list(table.shape)}."
        )
    bad = ~np.isfinite(table).all(axis=1) | (table < 0).any(axis=1) | ~table.any(axis=1)
    if bad.any():
        raise InputError(f"The amounts of point {int(bad.argmax())} are negative, missing or all zero.")
    return table
