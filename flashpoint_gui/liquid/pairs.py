"""The parameters of two compounds, and the model that a mixture's pairs make."""

import dataclasses
from collections.abc import Sequence
from functools import cache
from typing import Literal

import msgspec
import numpy as np

from flashpoint_gui.base.arrays import Array
from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.messages import Listed, Message, series
from flashpoint_gui.base.paths import resource
from flashpoint_gui.base.units import CALORIE, GAS_CONSTANT
from flashpoint_gui.compounds.compound import Compound
from flashpoint_gui.liquid.activity import ActivityModel
from flashpoint_gui.liquid.registry import PAIR_THEORIES, pair_theory
from flashpoint_gui.liquid.theory import PairTheory, Parameters
from flashpoint_gui.notices import about_models as about

PAIR_MODELS = tuple(PAIR_THEORIES)
KELVIN_PER_UNIT = {"K": 1.0, "J/mol": 1 / GAS_CONSTANT, "cal/mol": CALORIE / GAS_CONSTANT}
DEFAULT_ALPHA = 0.3
_LARGEST_PARAMETER = {"": 100.0, "K": 20_000.0}  # by the unit
_SIZE_LIMITS = (0.1, 1000.0)  # of r and q; water's are about 1


class Pair(msgspec.Struct, frozen=True, kw_only=True, omit_defaults=True, forbid_unknown_fields=True):
    model: str  # the id of a PairTheory
    first: str  # Compound.key
    second: str
    a12: float  # in the unit and convention of the model's record
    a21: float
    origin: Literal["published", "user", "fitted", "unifac"]
    alpha: float = DEFAULT_ALPHA
    volume_ratio: float | None = None  # Wilson's V2/V1 that the parameters belong with
    sizes: tuple[float, float, float, float] | None = None  # likewise UNIQUAC's r1, q1, r2, q2
    # (key, K): the user's own pure flash points that a fit went with
    pure: tuple[tuple[str, float], ...] = ()
    note: str = ""
    cautions: tuple[str | Message, ...] = ()  # older files hold texts

    def __post_init__(self) -> None:
        theory = self.theory
        largest = _LARGEST_PARAMETER[theory.unit]
        if not (abs(self.a12) <= largest and abs(self.a21) <= largest):
            limit = f"{largest:g} {theory.unit}".strip()
            raise InputError(f"Pair parameters must be within ±{limit}.")
        if theory.check:
            theory.check(self.a12, self.a21)
        if not 0 < self.alpha <= 1:
            raise InputError("NRTL's alpha must be above 0 and at most 1.")
        if self.first == self.second or not dict(self.pure).keys() <= self.keys:
            raise InputError("A pair needs two different compounds.")
        if self.volume_ratio is not None and not 0 < self.volume_ratio < np.inf:
            raise InputError("The ratio of a pair's molar volumes must be above zero.")
        smallest, largest = _SIZE_LIMITS
        if self.sizes and not all(smallest <= size <= largest for size in self.sizes):
            raise InputError(f"UNIQUAC's r and q must be between {smallest:g} and {largest:g}.")

    @property
    def theory(self) -> PairTheory:
        return pair_theory(self.model)

    @property
    def keys(self) -> frozenset[str]:
        return frozenset((self.first, self.second))

    @property
    def stated_sizes(self) -> dict[str, tuple[float, float]]:
        """UNIQUAC's r and q by the compound's key; empty if the pair states none."""
        if not self.sizes:
            return {}
        return {self.first: self.sizes[:2], self.second: self.sizes[2:]}

    @property
    def parameters(self) -> Listed:
        """Each parameter with its symbol, as a value of a message."""
        phrase = about.PARAMETER_IN_KELVIN if self.theory.unit == "K" else about.PARAMETER
        others = {}
        if "alpha" in self.theory.constants:
            others["alpha"] = self.alpha
        if self.volume_ratio:
            others["V2/V1"] = self.volume_ratio
        if self.sizes:
            others.update(zip(("r1", "q1", "r2", "q2"), self.sizes, strict=True))
        fitted = phrase(symbol="A12", value=self.a12), phrase(symbol="A21", value=self.a21)
        return series([*fitted, *(about.PARAMETER(symbol=name, value=each) for name, each in others.items())])

    @property
    def summary(self) -> str:
        return str(self.parameters)

    def starting_with(self, key: str) -> "Pair":
        """The same pair with ``key`` as compound 1."""
        if key == self.first:
            return self
        return msgspec.structs.replace(
            self,
            first=self.second,
            second=self.first,
            a12=self.a21,
            a21=self.a12,
            volume_ratio=self.volume_ratio and 1 / self.volume_ratio,
            sizes=self.sizes and self.sizes[2:] + self.sizes[:2],
        )


def with_pair(pairs: Sequence[Pair], new: Pair) -> tuple[Pair, ...]:
    """``pairs`` with ``new`` last, in place of any for the same model and compounds."""
    return (*(pair for pair in pairs if (pair.model, pair.keys) != (new.model, new.keys)), new)


@cache
def published_pairs() -> dict[tuple[str, frozenset[str]], Pair]:
    pairs = msgspec.json.decode(resource("models/chemsep-pairs.json").read_bytes(), type=list[Pair])
    return {(pair.model, pair.keys): pair for pair in pairs}


def parameters_of(compounds: Sequence[Compound], pairs: Sequence[Pair]) -> Parameters:
    """The pairs as matrices. Where two pairs state r and q of one compound, the later pair counts."""
    count = len(compounds)
    index = {compound.key: i for i, compound in enumerate(compounds)}
    a: Array = np.where(np.eye(count), 0.0, np.nan)
    alpha = np.full((count, count), DEFAULT_ALPHA)
    volume_ratio = np.full((count, count), np.nan)
    sizes = np.full((count, 2), np.nan)
    for pair in pairs:
        i, j = index[pair.first], index[pair.second]
        a[i, j], a[j, i] = pair.a12, pair.a21
        alpha[i, j] = alpha[j, i] = pair.alpha
        if pair.volume_ratio:
            volume_ratio[i, j], volume_ratio[j, i] = pair.volume_ratio, 1 / pair.volume_ratio
        for key, size in pair.stated_sizes.items():
            sizes[index[key]] = size
    return Parameters(compounds, a, alpha, volume_ratio, sizes)


def model_from_pairs(model: str, compounds: Sequence[Compound], pairs: Sequence[Pair]) -> ActivityModel:
    """``pairs`` holds exactly one pair for every two of the compounds."""
    parameters = parameters_of(compounds, pairs)
    if np.isnan(parameters.a).any():
        raise ValueError("a pair is missing")
    return pair_theory(model).build(parameters)


def trial_model(template: Pair, compounds: Sequence[Compound], a: Array) -> ActivityModel:
    """The binary model of ``template``, but with other parameters ``a[2, 2, points]`` at each point."""
    return template.theory.build(dataclasses.replace(parameters_of(compounds, [template]), a=a))
