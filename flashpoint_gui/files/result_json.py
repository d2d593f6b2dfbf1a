"""An assessment as JSON, for the commands and the Python API. The keys are a contract with users' scripts."""

from collections.abc import Iterable
from typing import Any

from flashpoint_gui.assessment.result import Assessment
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.base.units import rounded_degrees
from flashpoint_gui.rules.regime import Finding
from flashpoint_gui.scenario.from_lines import listed_lines


def in_celsius(kelvin: float | None) -> float | None:
    return None if kelvin is None else rounded_degrees(kelvin)


def notices_json(notices: Iterable[Notice]) -> list[dict[str, str]]:
    return [{"code": notice.code, "text": notice.text, "level": notice.level} for notice in notices]


def result_json(result: Assessment) -> dict[str, Any]:
    """Where the mixture has ranges, all but the likely value and the span describe its worst case."""
    classes = result.classification
    return {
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


def _finding_json(finding: Finding) -> dict[str, Any]:
    return {
        "id": finding.regime.id,
        "class": finding.hazard_class,
        "rule": finding.regime.rule,
        "name": finding.regime.name,
        "known": finding.is_known,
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
