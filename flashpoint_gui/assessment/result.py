"""The result that every output displays. No output adds to it, and none decides anything."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from flashpoint_gui import __version__
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.base.units import from_kelvin
from flashpoint_gui.prediction.model_choice import ModelChoice
from flashpoint_gui.rules.checklist import Checklist
from flashpoint_gui.rules.classification import Classification
from flashpoint_gui.rules.liquid import Liquid
from flashpoint_gui.rules.regime import Finding, finding_of
from flashpoint_gui.rules.regimes import REGIMES
from flashpoint_gui.scenario.scenario import SavedAnswer, Scenario


class VapourShare(NamedTuple):
    key: str  # of a line of the blend
    of_vapour: float  # its fraction of the flammable vapour
    of_flash: float  # its term of Liaw's sum


@dataclass(frozen=True, kw_only=True)
class Assessment:
    """Temperatures are in K, and None where there is no such temperature."""

    scenario: Scenario  # as it was entered
    blend: Scenario  # the exact blend that the figures describe: the worst case, if anything is open
    is_worst_case: bool
    flash_point: float | None
    interval: tuple[float, float] | None  # the 90 % range of ``flash_point``
    likely: float | None  # the best single guess for the real product
    span: tuple[float, float] | None  # where the real product's flash point should lie
    entered_flash_point: float | None  # of the amounts and compounds as they stand, for a mark on a plot
    fire_point: float | None
    fire_interval: tuple[float, float] | None  # where the true fire point should lie
    boiling_point: float | None  # at 101.3 kPa
    liquid_phases: int
    model: ModelChoice
    classification: Classification
    liquids: tuple[Liquid, ...]  # the blends that may give the severest class, at 101.3 kPa
    checklist: Checklist
    partly_unknown: bool
    vapour_shares: tuple[VapourShare, ...]
    notices: tuple[Notice, ...]

    @cached_property
    def regimes(self) -> tuple[Finding, ...]:
        """What each body of rules makes of the worst case. Worked out when first asked for."""
        return tuple(finding_of(regime, self.liquids) for regime in REGIMES)

    @property
    def test_required(self) -> bool:
        return self.checklist.test_required

    @property
    def status(self) -> str:
        return "no-flash-point" if self.flash_point is None else "ok"

    @property
    def headline(self) -> str:
        if self.flash_point is not None:
            return self.scenario.degrees(self.flash_point)
        return "Not known" if self.partly_unknown else "No flash point"

    @property
    def range_text(self) -> str:
        if self.interval is None:
            return ""
        low, high = map(self.scenario.degrees, self.interval)
        return f"{low.split()[0]} to {high}"

    @property
    def fire_point_text(self) -> str:
        """Such as ``18.6 °C, error range 11 to 25 °C``, or empty where no fire point is given."""
        if self.fire_point is None or self.fire_interval is None:
            return ""
        unit = self.scenario.unit
        low, high = (round(from_kelvin(end, unit)) for end in self.fire_interval)
        return f"{self.scenario.degrees(self.fire_point)}, error range {low} to {high} {unit}"

    @property
    def likely_text(self) -> str:
        """Such as ``likely 26 °C, from 21 to 33 °C``. A guess deserves no decimals."""
        if self.span is None:
            return ""
        unit = self.scenario.unit
        low, high = (round(from_kelvin(end, unit)) for end in self.span)
        if self.likely is None:
            return f"likely none, but may be {low} to {high} {unit}"
        return f"likely {round(from_kelvin(self.likely, unit))} {unit}, from {low} to {high} {unit}"

    @property
    def category_text(self) -> str:
        """The GHS class in words. It never says "not flammable" where an unknown part could make it so."""
        category = self.classification.ghs
        if category == 4:
            return "Combustible liquid, category 4"
        if category:
            return f"Flammable liquid, category {category}"
        if self.classification.is_solid:
            return "A solid, with no class as a liquid"
        if self.partly_unknown:
            return "The class is not known"
        return "No GHS category" if self.flash_point else "No class by calculation"

    @property
    def class_summary(self) -> str:
        """The three headline classes. It never says "no category" where an unknown part could give one."""
        if self._category_in_doubt:
            return " · ".join(filter(None, ["GHS category not known", self.classification.codes_text]))
        return self.classification.summary

    @property
    def classes_in_words(self) -> list[tuple[str, str]]:
        """Each headline scheme's name, and its class."""
        return self.classification.in_words("not known" if self._category_in_doubt else "")

    @property
    def _category_in_doubt(self) -> bool:
        return self.partly_unknown and self.classification.ghs is None and not self.classification.is_solid

    @property
    def class_text(self) -> str:
        return f"{self.class_summary} · test required" if self.test_required else self.class_summary

    @property
    def saved_answer(self) -> SavedAnswer:
        """What a scenario file keeps of this result."""
        return SavedAnswer(
            program=__version__,
            flash_point=None if self.flash_point is None else round(self.flash_point, 4),
            ghs=self.classification.ghs,
            nfpa30=self.classification.nfpa30,
            packing_group=self.classification.packing_group,
            test_required=self.test_required,
        )
