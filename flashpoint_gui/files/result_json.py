"""An assessment as JSON, for the commands and the Python API. The keys are a contract with users' scripts."""

from collections.abc import Iterable
from typing import Any

from flashpoint_gui.assessment.result import Assessment
from flashpoint_gui.base.messages import Degrees, DegreesApart, Listed, Message, Value
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.base.units import rounded_degrees
from flashpoint_gui.rules.for_transport import UN, US_DOT
from flashpoint_gui.rules.regime import Finding
from flashpoint_gui.rules.shipping import Shipping
from flashpoint_gui.scenario.from_lines import listed_lines


def in_celsius(kelvin: float | None) -> float | None:
    return None if kelvin is None else rounded_degrees(kelvin)


def notices_json(notices: Iterable[Notice]) -> list[dict[str, Any]]:
    """``messages`` holds the keys and values behind the text: temperatures in °C, differences in K."""
    return [
        {
            "code": notice.code,
            "text": notice.text,
            "level": notice.level,
            "advice": notice.advice,
            "messages": [_message_json(message) for message in notice.messages],
        }
        for notice in notices
    ]


def result_json(result: Assessment) -> dict[str, Any]:
    """``verdict`` and ``regimes`` go by all that is known, and the other keys by the calculation alone.

    Where the mixture has ranges, all but the likely value and the span describe its worst case.
    """
    classes = result.classification
    return {
        "verdict": _verdict_json(result),
        "status": result.status,
        "flash_point_C": in_celsius(result.flash_point),
        "interval_C": _ends(result.interval),
        "likely_flash_point_C": in_celsius(result.likely),
        "span_C": _ends(result.span),
        "fire_point_C": in_celsius(result.fire_point),
        "fire_point_interval_C": _ends(result.fire_interval),
        "boiling_point_C": in_celsius(result.boiling_point),
        "model": result.model.id,
        "liquid_phases": result.liquid_phases,
        "classification": {
            "ghs": classes.ghs,
            "nfpa30": classes.nfpa30,
            "packing_group": classes.packing_group,
            "test_required": result.test_required,
        },
        "regimes": [_finding_json(finding) for finding in result.regimes],
        "basis": result.blend.basis,
        "composition": [
            {"name": line.original.name, "cas": line.original.cas, "percent": round(line.amount, 6)}
            for line in result.blend.components
        ],
        "notices": notices_json(result.notices),
    }


def product_json(result: Assessment) -> dict[str, Any]:
    """The same, with what a data sheet says and what each of its lines became."""
    scenario = result.scenario
    return result_json(result) | {
        "product": scenario.title,
        "stated_flash_point_C": in_celsius(scenario.stated.flash_point),
        "supplier": scenario.stated.supplier or None,
        "sheet_date": scenario.stated.date or None,
        "physical_state": scenario.stated.form or None,
        "stated_bound": scenario.stated.bound or None,
        "ingredients": [
            {
                "as_written": source.line.name,
                "cas": source.line.cas or None,
                "ec": source.line.ec or None,
                "low_percent": source.line.low,
                "high_percent": source.line.high,
                "compound": None if component.original.role == "unknown" else component.original.name,
                "recognised_by": source.tier,
                "page": source.line.page,
            }
            for source, component in listed_lines(scenario)
        ],
    }


def _verdict_json(result: Assessment) -> dict[str, Any]:
    verdict, calculation = result.verdict, result.verdict.calculation
    return {
        "state": verdict.state,
        "ghs": verdict.ghs,
        "flash_point_C": in_celsius(verdict.flash_point),
        "chance_of_other_class": verdict.chance,
        "bound": (verdict.basis and verdict.basis.bound) or None,
        "region": result.region.id or "eu",
        "questions": list(verdict.questions),
        "doubts": list(calculation.doubts) if verdict.state == "test" else [],
        "text": result.headline.statement,
    }


def _shipping_json(shipping: Shipping | None) -> dict[str, Any]:
    return {
        "un_number": (shipping and shipping.un_number) or None,
        "shipping_name": shipping and shipping.shipping_name,
        "technical_names": list(shipping.technical_names) if shipping else [],
        "forbidden": bool(shipping and shipping.is_forbidden),
        "other_un_numbers": [entry.un_number for entry in shipping.offered] if shipping else [],
    }


def _message_json(message: Message) -> dict[str, Any]:
    return {"key": message.key, "values": {name: _value_json(value) for name, value in message.values}}


def _value_json(value: Value) -> Any:
    if isinstance(value, Degrees):
        return in_celsius(value.kelvin)
    if isinstance(value, DegreesApart):
        return round(value.kelvin, 1)
    if isinstance(value, Listed):
        return [_value_json(item) for item in value.items]
    if isinstance(value, Message):
        return _message_json(value)
    return round(value, 6) if isinstance(value, float) else value


def _finding_json(finding: Finding) -> dict[str, Any]:
    return {
        "id": finding.regime.id,
        "class": finding.hazard_class,
        "rule": finding.regime.rule,
        "name": finding.regime.name,
        "known": finding.is_known,
        **(_shipping_json(finding.shipping) if finding.regime in (UN, US_DOT) else {}),
        "next_limits": [
            {
                "limit_C": in_celsius(each.limit),
                "distance_K": round(each.distance, 1),
                "severer": each.is_severer,
            }
            for each in finding.margins
        ],
        "remarks": list(finding.remarks),
        "exemptions": [
            {
                "title": exemption.title,
                "clause": exemption.clause,
                "effect": exemption.effect,
                "applied": exemption.applied,
                "conditions": [
                    {"text": each.text, "met": each.met, "detail": each.detail}
                    for each in exemption.conditions
                ],
            }
            for exemption in finding.exemptions
        ],
    }


def _ends(ends: tuple[float, float] | None) -> list[float] | None:
    return None if ends is None else [rounded_degrees(end) for end in ends]
