"""The regimes of labels and data sheets."""

from collections.abc import Iterator

from flashpoint_gui.base.units import rounded_degrees
from flashpoint_gui.rules.by_entry import binding_entry, by_criteria, form_of, harmonised_category
from flashpoint_gui.rules.classification import GHS, Classification
from flashpoint_gui.rules.exemptions import clp_exemptions
from flashpoint_gui.rules.fuels import DIESEL, fuel_of
from flashpoint_gui.rules.liquid import Liquid
from flashpoint_gui.rules.listed import harmonised_entry
from flashpoint_gui.rules.regime import Regime, Ruling
from flashpoint_gui.rules.scheme import Scheme

_HEATED_WITHIN = 16.7  # K of the flash point; 29 CFR 1910.106(a)(19)
_HANDLED_AS = {  # by its own category; paragraphs (iii) to (v)
    3: "a category 3 liquid that flashes below 37.8 °C (100 °F)",
    4: "a category 3 liquid that flashes at or above 37.8 °C (100 °F)",
    None: "a category 4 liquid",
}


def clp_category(liquid: Liquid) -> int | None:
    """Return the category before any exemption."""
    return harmonised_category(liquid) or (3 if is_heavy_diesel(liquid) else by_criteria(CLP.scheme, liquid))


def is_heavy_diesel(liquid: Liquid) -> bool:
    """Whether only the note to CLP's table 2.6.1 makes it category 3."""
    is_diesel = fuel_of(liquid.substance) == DIESEL and form_of(liquid) == "liquid"
    return is_diesel and 60.0 < liquid.celsius <= 75.0


def _clp(liquid: Liquid) -> Ruling:
    ruling, form = _in_category(clp_category(liquid)), form_of(liquid)
    entry = harmonised_entry(liquid.substance, form) if liquid.substance else None
    if entry and form != "liquid":
        remark = f"Entry {entry.index_number} of Annex VI makes it a flammable {form}."
        return ruling._replace(remarks=(remark,))
    if entry and binding_entry(liquid):
        remark = f"Entry {entry.index_number} of Annex VI fixes its category, whatever its flash point."
        return ruling._replace(remarks=(remark,), by_entry=True)
    if entry:
        remark = (
            f"Entry {entry.index_number} of Annex VI puts its main ingredient in category {entry.category}. "
            "The rest of it can make the category severer, but not milder."
        )
        return ruling._replace(remarks=(remark,))
    if is_heavy_diesel(liquid):
        return ruling._replace(
            remarks=("Diesel of 55 to 75 °C may be regarded as category 3, and is so here.",)
        )
    return ruling._replace(exemptions=clp_exemptions(liquid) if ruling.code else ())


def _osha(liquid: Liquid) -> Ruling:
    category = by_criteria(GHS, liquid)
    remarks = _osha_remarks(liquid, category) if form_of(liquid) == "liquid" else ()
    return _in_category(category)._replace(remarks=tuple(remarks))


def _osha_remarks(liquid: Liquid, category: int | None) -> Iterator[str]:
    process = liquid.process_temperature
    is_near = process is not None and round(liquid.celsius - rounded_degrees(process), 1) <= _HEATED_WITHIN
    if is_near and liquid.celsius >= 37.8:
        yield (
            "The process is within 16.7 °C (30 °F) of the flash point, or above it. A liquid that is heated "
            f"so for use is handled as {_HANDLED_AS[category]}."
        )
    if not liquid.is_measured:
        yield "The Hazard Communication Standard requires no test, so a calculation may give the category."


def _in_category(category: int | None) -> Ruling:
    if category is None:
        return Ruling(None)
    return Ruling(f"Category {category}, {Classification(ghs=category).h_code}", code=category)


CLP = Regime(
    id="clp",
    name="EU CLP",
    purpose="label",
    clause="Regulation (EC) 1272/2008, Annex I, table 2.6.1, and Annex VI",
    edition="Annex I of 2021, and Annex VI as it applies in December 2026",
    scheme=Scheme("CLP", "°C", GHS.classes[:3], GHS.source),
    ruling=_clp,
    other_rules={
        "gas": "Sections 2.2 and 2.5 of Annex I class flammable gases and gases under pressure.",
        "aerosol": "Section 2.3 of Annex I classes aerosols.",
        "solid": "Section 2.7 of Annex I classes flammable solids, by the burning test UN N.1.",
        "article": "A substance or mixture that the article holds is classed by itself.",
    },
)
OSHA = Regime(
    id="osha",
    name="US OSHA",
    purpose="label and workplace",
    clause="29 CFR 1910.106(a)(19), the categories of the Hazard Communication Standard",
    edition="text from before the revision of 2024",
    scheme=GHS,
    ruling=_osha,
    other_rules={
        "gas": "Appendix B of 29 CFR 1910.1200 classes flammable gases and gases under pressure.",
        "aerosol": "Appendix B of 29 CFR 1910.1200 classes flammable aerosols.",
        "solid": "Appendix B of 29 CFR 1910.1200 classes flammable solids.",
    },
)
