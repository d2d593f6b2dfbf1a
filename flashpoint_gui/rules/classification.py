"""The legal classes of a flammable liquid. These three schemes give the headline."""

from dataclasses import dataclass

from flashpoint_gui.rules.scheme import HazardClass, Scheme, below, up_to

_STATEMENTS = {
    1: ("H224", "Extremely flammable liquid and vapour"),
    2: ("H225", "Highly flammable liquid and vapour"),
    3: ("H226", "Flammable liquid and vapour"),
    4: ("H227", "Combustible liquid"),
}

GHS = Scheme(
    name="GHS",
    unit="°C",
    classes=(
        HazardClass(1, " ".join(_STATEMENTS[1]), below(23.0), up_to(35.0)),
        HazardClass(2, " ".join(_STATEMENTS[2]), below(23.0)),
        HazardClass(3, " ".join(_STATEMENTS[3]), up_to(60.0)),
        HazardClass(4, " ".join([*_STATEMENTS[4], "(not a category in EU CLP)"]), up_to(93.0)),
    ),
    source="Regulation (EC) 1272/2008 (CLP), Annex I, table 2.6.1; category 4 is that of the UN's GHS",
)
NFPA_30 = Scheme(
    name="NFPA 30",
    unit="°F",
    classes=(
        HazardClass("IA", "Class IA", below(73.0), below(100.0)),
        HazardClass("IB", "Class IB", below(73.0)),
        HazardClass("IC", "Class IC", below(100.0)),
        HazardClass("II", "Class II", below(140.0)),
        HazardClass("IIIA", "Class IIIA", below(200.0)),
        HazardClass("IIIB", "Class IIIB", None),
    ),
    source="NFPA 30, Flammable and Combustible Liquids Code, from secondary sources",
)
UN_TRANSPORT = Scheme(
    name="UN transport",
    unit="°C",
    classes=(
        HazardClass("I", "Class 3, packing group I", up_to(60.0), up_to(35.0)),
        HazardClass("II", "Class 3, packing group II", below(23.0)),
        HazardClass("III", "Class 3, packing group III", up_to(60.0)),
    ),
    source="UN Model Regulations, class 3, from secondary sources",
)
_SIGNAL_WORDS = {1: "Danger", 2: "Danger", 3: "Warning", 4: "Warning"}  # CLP, Annex I, table 2.6.2, and GHS
SCHEMES = (GHS, NFPA_30, UN_TRANSPORT)

GHS_THRESHOLDS = GHS.flash_point_limits  # K
NFPA_THRESHOLDS = NFPA_30.flash_point_limits
CLP_THRESHOLDS = GHS_THRESHOLDS[:2]  # CLP has no category 4
GHS_BANDS = ("GHS 1 or 2", "GHS 3", "GHS 4", "no GHS category")  # below, between and above the thresholds


@dataclass(frozen=True)
class Classification:
    """Each is None for a liquid that has no flash point, and for what is no liquid."""

    ghs: int | None = None
    nfpa30: str | None = None
    packing_group: str | None = None  # where it is a flammable liquid for transport

    @property
    def h_code(self) -> str:
        """Such as ``H225``, or ""."""
        return _STATEMENTS[self.ghs][0] if self.ghs else ""

    @property
    def statement_text(self) -> str:
        """The hazard statement's own words, without its code."""
        return _STATEMENTS[self.ghs][1] if self.ghs else ""

    @property
    def signal_word(self) -> str:
        return _SIGNAL_WORDS[self.ghs] if self.ghs else ""

    @property
    def has_pictogram(self) -> bool:
        """Whether the label carries the flame. Category 4 has no pictogram."""
        return self.ghs in (1, 2, 3)


def severest(first: Classification, second: Classification) -> Classification:
    """In each scheme, the severer of two classes."""
    return Classification(
        ghs=GHS.severer(first.ghs, second.ghs),
        nfpa30=NFPA_30.severer(first.nfpa30, second.nfpa30),
        packing_group=UN_TRANSPORT.severer(first.packing_group, second.packing_group),
    )


def ghs_band(flash_point: float) -> int:
    """The place in ``GHS_BANDS`` of a flash point in K, whatever the boiling point."""
    return GHS.rank_of(flash_point) - 1
