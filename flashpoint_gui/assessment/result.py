"""The result that every output displays. No output adds to it, and none decides anything."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from flashpoint_gui import __version__
from flashpoint_gui.assessment.supplier_check import SupplierCheck
from flashpoint_gui.assessment.verdict.decision import Verdict
from flashpoint_gui.assessment.verdict.headline import Headline, headline_of
from flashpoint_gui.assessment.verdict.words import whole_degrees
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.base.units import from_kelvin
from flashpoint_gui.notices import verdict_phrases
from flashpoint_gui.prediction.model_choice import ModelChoice
from flashpoint_gui.rules.checklist import Checklist
from flashpoint_gui.rules.classification import Classification
from flashpoint_gui.rules.for_sites import NFPA_STORAGE
from flashpoint_gui.rules.liquid import Liquid
from flashpoint_gui.rules.regime import Finding, finding_of
from flashpoint_gui.rules.regimes import REGIMES
from flashpoint_gui.rules.region import Region
from flashpoint_gui.rules.shipping import Shipping
from flashpoint_gui.scenario.evidence import own_statement
from flashpoint_gui.scenario.scenario import SavedAnswer, Scenario


class VapourShare(NamedTuple):
    key: str  # of a line of the blend
    of_vapour: float  # its fraction of the flammable vapour
    of_flash: float  # its term of Liaw's sum


def status_of(verdict: Verdict, *, flashes: bool) -> str:
    """Return "ok", "no-flash-point", or "unknown" where what is not known may be what flashes."""
    if flashes:
        return "ok"
    return "unknown" if {"lines", "rest"} & set(verdict.calculation.gaps) else "no-flash-point"


def _transport_codes(shipping: Shipping) -> list[str]:
    if shipping.is_forbidden:
        return [str(verdict_phrases.CARRIAGE_PROHIBITED())]
    other_class = (
        "" if shipping.class_text == "3" or shipping.prefix != "UN" else f"class {shipping.class_text}"
    )
    return [
        shipping.identifier,
        other_class,
        f"PG {shipping.packing_group}" if shipping.packing_group else "",
    ]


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
    verdict: Verdict
    classification: Classification  # of the calculation alone, whatever a test or a supplier says
    # The blends that may give the severest class, at 101.3 kPa and with the flash point of the verdict.
    liquids: tuple[Liquid, ...]
    checklist: Checklist
    supplier_check: SupplierCheck = ""
    vapour_shares: tuple[VapourShare, ...]
    notices: tuple[Notice, ...]

    @cached_property
    def regimes(self) -> tuple[Finding, ...]:
        """What each body of rules makes of the liquid that the verdict goes by."""
        return tuple(finding_of(regime, self.liquids) for regime in REGIMES)

    @property
    def region(self) -> Region:
        return self.verdict.calculation.region

    @property
    def test_required(self) -> bool:
        """Whether CLP's formal conditions for omitting a test are not met. The verdict says what to do."""
        return self.checklist.test_required

    @property
    def status(self) -> str:
        return status_of(self.verdict, flashes=self.flash_point is not None)

    @cached_property
    def headline(self) -> Headline:
        return headline_of(
            self.verdict,
            self.scenario,
            self.flash_point,
            is_worst_case=self.is_worst_case,
            test_required=self.test_required,
        )

    @property
    def label(self) -> Classification:
        """The verdict's category, for its pictogram, signal word and hazard statement."""
        return Classification(ghs=self.verdict.ghs)

    def codes_text(self, regime_ids: Collection[str] | None = None) -> str:
        """Such as ``Danger · H225 · UN 1993 · PG II``, under the region's regimes that are chosen."""
        shown = set(self.region.regimes) & set(self.region.regimes if regime_ids is None else regime_ids)
        findings = {finding.regime.id: finding for finding in self.regimes if finding.regime.id in shown}
        codes = [self.label.signal_word, self.label.h_code]
        if (transport := findings.get(self.region.transport)) and (shipping := transport.shipping):
            codes += _transport_codes(shipping)
        if (storage := findings.get(NFPA_STORAGE.id)) and storage.hazard_class:
            codes.append(f"NFPA {storage.hazard_class}")
        return " · ".join(filter(None, codes))

    @property
    def proposes_water(self) -> bool:
        """Whether the rest is in question, and the data sheet calls the product aqueous."""
        return "which-rest" in self.verdict.questions and own_statement(self.scenario).aqueous

    @property
    def calculated_text(self) -> str:
        """The calculated flash point, for a study of the calculation. The answer to show is ``headline``."""
        if self.flash_point is not None:
            return self.scenario.degrees(self.flash_point)
        return "Not known" if self.status == "unknown" else "No flash point"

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
        low, high = whole_degrees(self.span, unit)
        if self.likely is None:
            return f"likely none, but may be {low} to {high} {unit}"
        return f"likely {round(from_kelvin(self.likely, unit))} {unit}, from {low} to {high} {unit}"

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
