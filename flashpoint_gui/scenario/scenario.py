"""All that the user chose, as one frozen value. Its fields are the scenario file's keys."""

import math
from functools import lru_cache
from typing import Any, Literal

from msgspec import Struct
from msgspec.structs import replace

from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.messages import Degrees
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.base.units import ATMOSPHERE, Basis, TemperatureUnit, format_temperature
from flashpoint_gui.compounds.compound import WATER_CAS, Compound, Value
from flashpoint_gui.compounds.recognition import Tier
from flashpoint_gui.flammability.fire_point import FireMethod
from flashpoint_gui.flammability.limit_methods import LimitMethod
from flashpoint_gui.flammability.stoichiometry import OXYGEN_IN_AIR
from flashpoint_gui.liquid import registry
from flashpoint_gui.liquid.pairs import Pair
from flashpoint_gui.scenario.lab_test import LabTest
from flashpoint_gui.scenario.limits import (
    check_pressure,
    check_temperature,
    corrected_for_pressure,
    is_correctable,
)
from flashpoint_gui.scenario.product import MAX_LINES, Bound, Line, Stated

ModelId = str  # "auto", or the id of a model in liquid/models
MODEL_IDS = registry.MODEL_IDS
Property = Literal[
    "flash_point", "boiling_point", "molar_mass", "density", "lfl", "ufl", "autoignition",
    "heat_of_combustion", "heat_of_vaporisation", "gas_heat_capacity",
]  # fmt: skip

# "" is for a command or a script that names no region: it gets the EU's verdict, and every limit warns.
RegionId = Literal["", "eu", "us", "un"]

MAX_PINNED = 5


class _Stored(Struct, frozen=True, forbid_unknown_fields=True):
    pass


def check_line_count(count: int) -> None:
    if count > MAX_LINES:
        raise InputError(
            f"A mixture can hold at most {MAX_LINES} lines, and this one has {count}. Leave out the smallest "
            "non-volatile ones, or keep a part of it as a raw material."
        )


class Source(_Stored, frozen=True, omit_defaults=True):
    """The line of a data sheet or recipe that a component was made from."""

    position: int  # among the lines, from 0
    line: Line
    tier: Tier  # how it was recognised
    notices: tuple[Notice, ...] = ()  # what was assumed in recognising it


class Component(_Stored, frozen=True, omit_defaults=True):
    original: Compound  # as the library or the user's list gave it
    amount: float  # % in the scenario's basis
    locked: bool = False
    range: tuple[float, float] | None = None  # %, as on a data sheet
    replaced: tuple[tuple[Property, Value], ...] = ()
    formula: str = ""  # replaces the original's
    rest: bool = False  # it makes up whatever the other lines leave
    grades: tuple[Compound, ...] = ()  # all that the line may be; ``original`` is one of them
    grade_chosen: bool = False
    sources: tuple[Source, ...] = ()

    def __post_init__(self) -> None:
        name = self.compound.name  # also checks the replaced values
        if not 0 <= self.amount < math.inf:
            raise InputError(f"The amount of {name} cannot be negative.")
        if self.range and not 0 <= self.range[0] <= self.range[1] <= 100:
            raise InputError(f"The range of {name} must run from low to high within 0 to 100 %.")

    @property
    def compound(self) -> Compound:
        """The data in use: the original with the user's replacements."""
        if self.replaced or self.formula:
            return _with_replacements(self.original, self.replaced, self.formula)
        return self.original

    @property
    def written_name(self) -> str:
        """The name on the data sheet, or else the compound's."""
        return next((source.line.name for source in self.sources if source.line.name), self.original.name)

    @property
    def range_text(self) -> str:
        if self.rest:
            return "rest"
        return "{:g} to {:g}".format(*self.range) if self.range else ""

    @property
    def grade_is_open(self) -> bool:
        """Whether nobody has said which grade it is, or what its flash point is."""
        return len(self.grades) > 1 and not self.grade_chosen and "flash_point" not in dict(self.replaced)


@lru_cache(maxsize=256)
def _with_replacements(
    compound: Compound, replaced: tuple[tuple[Property, Value], ...], formula: str
) -> Compound:
    changes: dict[str, Any] = {name: value for name, value in replaced}  # noqa: C416
    if flash_point := changes.get("flash_point"):
        if compound.cas == WATER_CAS or compound.vapour_pressure is None:
            raise InputError(f"{compound.name} gives no flammable vapour, so it cannot have a flash point.")
        changes["role"] = "flammable"
        boiling = changes.get("boiling_point", compound.boiling_point)
        if boiling and flash_point.value >= boiling.value:
            raise InputError(
                f"The flash point of {compound.name} must be below its boiling point, "
                f"{format_temperature(boiling.value)}."
            )
    changed = replace(compound, formula=formula or compound.formula, **changes)
    changed.__post_init__()
    return changed


class Measurement(_Stored, frozen=True, omit_defaults=True):
    amounts: tuple[tuple[str, float], ...]  # (Compound.key, %)
    basis: Basis
    flash_point: float  # K, as read
    bound: Bound = ""
    pressure: float | None = None  # Pa; None if the reading is for 101.3 kPa or is already corrected

    def __post_init__(self) -> None:
        amounts = [amount for _, amount in self.amounts]
        if min(amounts, default=0) < 0 or not 0 < sum(amounts) < math.inf:
            raise InputError("A measurement's amounts cannot be negative or all zero.")
        check_temperature(self.flash_point, "A measured flash point")
        check_pressure(self.pressure)

    @property
    def keys(self) -> frozenset[str]:
        return frozenset(key for key, amount in self.amounts if amount > 0)

    @property
    def is_correctable(self) -> bool:
        """Whether the reading can be brought to 101.3 kPa. If not, it is kept but never used."""
        return is_correctable(self.pressure)

    @property
    def corrected(self) -> float:
        """At 101.3 kPa, by ISO 2719."""
        return corrected_for_pressure(self.flash_point, self.pressure)


class Target(_Stored, frozen=True):
    additive: Compound | None = None
    temperature: float = 333.15
    goal: Literal["least", "most"] = "least"  # the least that passes, or the most that is tolerated

    def __post_init__(self) -> None:
        check_temperature(self.temperature, "The target")


class Safer(_Stored, frozen=True, omit_defaults=True):
    """What the search for a safer recipe is asked."""

    temperature: float | None = None  # K; None is the next class limit
    replaced: tuple[str, ...] = ()  # keys; without any, what drives the flash point is replaced

    def __post_init__(self) -> None:
        check_temperature(self.temperature, "The target")


class Droplet(_Stored, frozen=True):
    diameter: float = 1e-3  # m
    kinetics: tuple[float, float] | None = None  # pre-exponential factor in m/s, activation energy in J/mol

    def __post_init__(self) -> None:
        if not 1e-5 <= self.diameter <= 1e-2:
            raise InputError("The droplet's diameter must be between 0.01 and 10 mm.")
        if self.kinetics and min(self.kinetics) <= 0:
            raise InputError("The pre-exponential factor and the activation energy must be above zero.")


class Studies(_Stored, frozen=True):
    """The choices made in the tabs. None of them changes the flash point."""

    axis: str = ""  # key of the compound that the curve varies
    overlays: tuple[ModelId, ...] = ()
    show_fire_point: bool = False
    pinned: tuple["Scenario", ...] = ()
    corners: tuple[str, ...] = ()
    target: Target = Target()
    evaporation_temperature: float = 293.15
    limit_method: LimitMethod = "conservative"
    droplet: Droplet = Droplet()
    safer: Safer = Safer()

    def __post_init__(self) -> None:
        check_temperature(self.evaporation_temperature, "The temperature of evaporation")
        for model in self.overlays:
            registry.check_model_id(model)
        if len(self.pinned) > MAX_PINNED:
            raise InputError(f"At most {MAX_PINNED} curves can be pinned.")


class SavedAnswer(_Stored, frozen=True, kw_only=True, omit_defaults=True):
    """The answer that a scenario gave when it was saved."""

    program: str  # the release that calculated it
    flash_point: float | None  # K
    ghs: int | None
    nfpa30: str | None
    packing_group: str | None
    test_required: bool
    is_missing: bool = False  # the file held no answer, so only ``program`` counts; never written to a file
    fingerprint: int = 0  # of the scenario as it was opened; never written to a file


class Scenario(_Stored, frozen=True, kw_only=True):
    title: str = ""
    basis: Basis = "mass"
    unit: TemperatureUnit = "°C"
    region: RegionId = (
        ""  # like the unit, it is the reader's choice: the window and the commands set their own
    )
    model: ModelId = "auto"
    pressure: float = ATMOSPHERE
    one_phase: bool = False
    gmehling_rasmussen: bool = False
    process_temperature: float | None = None
    oxygen: float = OXYGEN_IN_AIR
    fire_method: FireMethod = "anchored"
    components: tuple[Component, ...] = ()
    total: float = 100.0  # what the amounts added up to as they were typed; they are held scaled to 100 %
    pairs: tuple[Pair, ...] = ()  # typed or fitted
    published_pairs: bool = True  # False derives every other pair from UNIFAC
    measurements: tuple[Measurement, ...] = ()
    calibrate: bool = False
    tests: tuple[LabTest, ...] = ()  # of this recipe, and of what it was before
    studies: Studies = Studies()
    stated: Stated = Stated()  # by the supplier, where the mixture comes from a data sheet
    remarks: tuple[Notice, ...] = ()  # what was dropped, guessed or renamed when the mixture was read
    saved_answer: SavedAnswer | None = None

    def __post_init__(self) -> None:
        rests = sum(component.rest for component in self.components)
        check_line_count(len(self.components) - rests)
        if rests > 1:
            raise InputError("Only one line of a mixture can be the rest.")
        keys = self.keys
        for i, component in enumerate(self.components):
            if keys[i] in keys[:i]:
                raise InputError(
                    f"{component.original.name} is in the mixture twice. Give each compound once."
                )
        if self.components and abs(sum(self.amounts) - 100) > 1e-6:
            raise InputError(f"The amounts add up to {sum(self.amounts):g} %, not 100 %.")
        if not 0 < self.total < math.inf:
            raise InputError("The total of the amounts must be above zero.")
        if not 0.001 <= self.oxygen <= 1:
            raise InputError("The oxygen content must be between 0.1 and 100 %.")
        registry.check_model_id(self.model)
        check_pressure(self.pressure)
        check_temperature(self.process_temperature, "The process temperature")

    @property
    def compounds(self) -> tuple[Compound, ...]:
        return tuple(component.compound for component in self.components)

    @property
    def blend_name(self) -> str:
        return " + ".join(compound.name for compound in self.compounds)

    @property
    def keys(self) -> tuple[str, ...]:
        return tuple(component.original.key for component in self.components)

    @property
    def amounts(self) -> tuple[float, ...]:
        return tuple(component.amount for component in self.components)

    @property
    def typed_amounts(self) -> tuple[float, ...]:
        return tuple(round(amount * self.total / 100, 9) for amount in self.amounts)

    @property
    def own_measurements(self) -> tuple[Measurement, ...]:
        """The usable measurements that hold no compound from outside this mixture."""
        keys = set(self.keys)
        return tuple(
            reading for reading in self.measurements if reading.keys <= keys and reading.is_correctable
        )

    @property
    def fingerprint(self) -> int:
        """Changes with every choice that can change the answer. It holds only while the program runs."""
        return hash(replace(self, title="", unit="°C", region="", studies=Studies(), saved_answer=None))

    def degrees(self, kelvin: float) -> str:
        return format_temperature(kelvin, self.unit)

    def temperature(self, kelvin: float) -> Degrees:
        """The temperature as a value of a message."""
        return Degrees(float(kelvin), self.unit)
