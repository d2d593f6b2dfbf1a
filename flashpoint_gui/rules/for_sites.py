"""The regimes of stores, plants and waste."""

from flashpoint_gui.base.units import rounded_degrees
from flashpoint_gui.compounds.compound import Compound
from flashpoint_gui.rules.by_entry import by_criteria, form_of, nfpa_class
from flashpoint_gui.rules.classification import NFPA_30
from flashpoint_gui.rules.exemptions import waste_aqueous_alcohol
from flashpoint_gui.rules.fuels import DIESEL, KEROSENE, PETROL, fuel_of, is_petrol
from flashpoint_gui.rules.liquid import Liquid, is_water
from flashpoint_gui.rules.regime import Regime, Ruling
from flashpoint_gui.rules.scheme import HazardClass, Scheme, below, up_to

_PETROL_IS_IB = "Petrol is class IB, although it starts to boil below 100 °F."

_NFPA_704 = Scheme(
    name="NFPA 704",
    unit="°F",
    classes=(
        HazardClass("4", "4", below(73.0), below(100.0)),
        HazardClass("3", "3", below(100.0)),
        HazardClass("2", "2", below(200.0)),
        HazardClass("1", "1", None),
    ),
    source="NFPA 704, from secondary sources",
)
_RCRA = Scheme("RCRA", "°C", (HazardClass("D001", "D001", below(60.0)),), "40 CFR 261.21(a)(1)")
_CHINA = Scheme(
    name="GB 50016",
    unit="°C",
    classes=(
        HazardClass("A", "Class A", below(28.0)),
        HazardClass("B", "Class B", below(60.0)),
        HazardClass("C", "Class C", None),
    ),
    source="GB 50016, table 3.1.1",
)
_JAPAN = Scheme(
    name="Fire Service Act",
    unit="°C",
    classes=(
        HazardClass("special", "Class 4, special flammable", up_to(-20.0), up_to(40.0)),
        HazardClass("1", "Class 4, petroleum No. 1", below(21.0)),
        HazardClass("2", "Class 4, petroleum No. 2", below(70.0)),
        HazardClass("3", "Class 4, petroleum No. 3", below(200.0)),
        HazardClass("4", "Class 4, petroleum No. 4", below(250.0)),
    ),
    source="Fire Service Act, appended table 1, remarks",
)
_JAPANESE_FUELS = {PETROL: "1", KEROSENE: "2", DIESEL: "2"}
_JAPANESE_ALCOHOLS = ("67-56-1", "64-17-5", "71-23-8", "67-63-0")  # saturated and monohydric, C1 to C3


def _nfpa_30(liquid: Liquid) -> Ruling:
    code = nfpa_class(liquid)
    return Ruling(code, (_PETROL_IS_IB,) if code != by_criteria(NFPA_30, liquid) else ())


def _nfpa_704(liquid: Liquid) -> Ruling:
    """A solid substance that has a flash point is rated by it."""
    form = form_of(liquid)
    if form != "liquid" and not (form == "solid" and liquid.is_pure):
        return Ruling(None, is_known=False)
    rating = _NFPA_704.code_of(liquid.flash_point, liquid.boiling_point)
    if rating == "4" and is_petrol(liquid):
        return Ruling("3", (_PETROL_IS_IB,))
    if rating:
        return Ruling(rating, ("This rating goes by its flash point.",) if form == "solid" else ())
    if liquid.is_pure and liquid.holding(is_water):
        return Ruling("0")
    return Ruling(
        None, ("Without a flash point, only a test can tell rating 0 from rating 1.",), is_known=False
    )


def _rcra(liquid: Liquid) -> Ruling:
    remark = "Only ignitability is judged. A spent solvent may be a listed or a toxic waste too."
    code = by_criteria(_RCRA, liquid)
    offered = tuple(waste_aqueous_alcohol(liquid)) if code else ()
    return Ruling(code, (remark,), offered)


def _china(liquid: Liquid) -> Ruling:
    code = by_criteria(_CHINA, liquid)
    return Ruling(_CHINA.label(code) if code else None)


def _japan(liquid: Liquid) -> Ruling:
    code, substance = by_criteria(_JAPAN, liquid), liquid.substance
    if code is None:
        return Ruling(None)
    if substance and substance.autoignition and rounded_degrees(substance.autoignition.value) <= 100.0:
        return Ruling(_JAPAN.label("special"), ("It ignites by itself at 100 °C or below.",))
    # A fuel goes by its name, unless it flashes lower than that fuel should.
    named = _JAPANESE_FUELS.get(fuel_of(substance)) if liquid.is_pure else None
    if named and not _JAPAN.is_severer(_JAPAN.code_of(liquid.flash_point), named):
        return Ruling(_JAPAN.label(named), ("The Act names this fuel.",))
    if not liquid.holding(lambda compound: not is_water(compound) and not _is_light_alcohol(compound)):
        if liquid.mass_percent(_is_light_alcohol) >= 60.0:
            return Ruling("Class 4, alcohols")
        remark = "Below 60 % in water it is not in the class of alcohols. It may not be in class 4 at all."
        return Ruling(_JAPAN.label(code), (remark,))
    return Ruling(_JAPAN.label(code), ("The exclusions for paints and other mixtures are not judged.",))


def _is_light_alcohol(compound: Compound) -> bool:
    return compound.cas in _JAPANESE_ALCOHOLS


_SECONDARY = "from secondary sources that name no edition"
NFPA_STORAGE = Regime(
    id="nfpa-30",
    name="NFPA 30",
    purpose="storage",
    clause="NFPA 30, classes of flammable and combustible liquids",
    edition=_SECONDARY,
    scheme=NFPA_30,
    ruling=_nfpa_30,
)
NFPA_DIAMOND = Regime(
    id="nfpa-704",
    name="NFPA 704",
    purpose="fire diamond",
    clause="NFPA 704, degrees of flammability hazard",
    edition=_SECONDARY,
    scheme=_NFPA_704,
    ruling=_nfpa_704,
)
RCRA = Regime(
    id="rcra",
    name="US RCRA",
    purpose="waste",
    clause="40 CFR 261.21(a)(1), ignitability",
    edition="the text that asks for 50 % of water",
    scheme=_RCRA,
    ruling=_rcra,
    other_rules=dict.fromkeys(("gas", "aerosol", "solid"), "Other paragraphs of 40 CFR 261.21 cover it."),
)
CHINA = Regime(
    id="china",
    name="China",
    purpose="buildings",
    clause="GB 50016, table 3.1.1, fire hazard classes",
    edition=_SECONDARY,
    scheme=_CHINA,
    ruling=_china,
)
JAPAN = Regime(
    id="japan",
    name="Japan",
    purpose="storage",
    clause="Fire Service Act, remarks to appended table 1, class 4",
    edition=_SECONDARY,
    scheme=_JAPAN,
    ruling=_japan,
)
