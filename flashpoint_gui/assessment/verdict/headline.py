"""The texts that every output shows first."""

from dataclasses import dataclass

from flashpoint_gui.assessment.verdict import words
from flashpoint_gui.assessment.verdict.decision import Verdict
from flashpoint_gui.base.units import ATMOSPHERE
from flashpoint_gui.notices import verdict_phrases as say
from flashpoint_gui.scenario.scenario import Scenario


@dataclass(frozen=True)
class Headline:
    """A text is empty where it does not apply."""

    number: str  # "-7.8 °C", "> 60.0 °C", "Not known" or "Aerosol"
    origin: str  # "measured, closed cup"
    calculated: str  # the one range: "a test should read -11 to -2 °C"
    class_name: str  # "Flammable liquid, category 2"
    state_name: str  # "Settled"
    statement: str  # "A test is unlikely to change the class."
    formal: str  # the quiet line that a settled class is no legal waiver

    @property
    def figure(self) -> str:
        """The number with where it comes from and its range, in one line."""
        particulars = "; ".join(filter(None, [self.origin, self.calculated]))
        return f"{self.number} ({particulars})" if particulars else self.number

    @property
    def summary(self) -> str:
        """The class and the state, for a list of many results."""
        return f"{self.class_name} · {self.state_name}"


def headline_of(
    verdict: Verdict,
    scenario: Scenario,
    at_own_pressure: float | None,
    *,
    is_worst_case: bool,
    test_required: bool,
) -> Headline:
    """``at_own_pressure`` is the calculated flash point at the scenario's pressure.

    A user who has chosen a pressure sees that number, and beside it the one that the class goes by.
    """
    unit = scenario.unit
    number, calculated = words.number(verdict, unit), words.calculated(verdict, unit)
    is_calculated = verdict.basis is None and verdict.flash_point is not None
    if scenario.pressure != ATMOSPHERE and is_calculated:
        calculated = say.AT_PRESSURE(kpa=scenario.pressure / 1000, value=number)
        number = (
            say.NO_FLASH_POINT_TITLE() if at_own_pressure is None else scenario.temperature(at_own_pressure)
        )
    is_no_waiver = test_required and verdict.state == "settled" and verdict.calculation.region.follows_clp
    return Headline(
        number=str(number),
        origin=str(words.origin(verdict, is_worst_case=is_worst_case)),
        calculated=str(calculated),
        class_name=str(words.class_name(verdict)),
        state_name=str(words.state_name(verdict)),
        statement=str(words.statement(verdict, scenario)),
        formal=str(say.FORMAL_CONDITIONS()) if is_no_waiver else "",
    )
