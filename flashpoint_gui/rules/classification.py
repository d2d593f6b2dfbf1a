"""The legal classes of a flammable liquid. These three schemes give the headline."""

from dataclasses import dataclass

from flashpoint_gui.rules.listed import Listing
from flashpoint_gui.rules.scheme import HazardClass, Scheme, below, up_to
from flashpoint_gui.scenario.product import Form

_STATEMENTS = {
    1: ("H224", "Extremely flammable liquid and vapour"),
    2: ("H225", "Highly flammable liquid and vapour"),
    3: ("H226", "Flammable liquid and vapour"),
    4: ("H227", "Combustible liquid"),
}
_NOT_LIQUIDS = {"solid": "A solid", "gas": "A gas", "aerosol": "An aerosol", "article": "An article"}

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
    """The first three are None for a liquid that has no flash point, and for what is no liquid."""

    ghs: int | None = None
    nfpa30: str | None = None
    packing_group: str | None = None  # where it is a flammable liquid for transport
    other_transport: Listing | None = None  # its entry, where that is not of class 3
    form: Form = "liquid"

    @property
    def is_solid(self) -> bool:
        return self.form == "solid"

    @property
    def other_transport_class(self) -> str:
        return self.other_transport.in_words if self.other_transport else ""

    @property
    def h_code(self) -> str:
        """Such as ``H225``, or ""."""
        return _STATEMENTS[self.ghs][0] if self.ghs else ""

    @property
    def statement_text(self) -> str:
        """The hazard statement's own words, without its code."""
        return _STATEMENTS[self.ghs][1] if self.ghs else ""

    @property
    def hazard_statement(self) -> str:
        return GHS.label(self.ghs) if self.ghs else ""

    @property
    def signal_word(self) -> str:
        return _SIGNAL_WORDS[self.ghs] if self.ghs else ""

    @property
    def has_pictogram(self) -> bool:
        """Whether the label carries the flame. Category 4 has no pictogram."""
        return self.ghs in (1, 2, 3)

    @property
    def codes_text(self) -> str:
        """Such as ``Warning · H226 · PG III · NFPA IC``."""
        codes = [self.signal_word, self.h_code] if self.ghs else []
        listing = self.other_transport
        if listing and listing.entry.is_forbidden:
            codes.append("carriage prohibited")
        elif listing:
            group = f", PG {listing.packing_group}" if listing.packing_group else ""
            codes.append(f"class {listing.entry.class_text}{group}")
        elif self.packing_group:
            codes.append(f"PG {self.packing_group}")
        if self.nfpa30:
            codes.append(f"NFPA {self.nfpa30}")
        return " · ".join(codes)

    @property
    def summary(self) -> str:
        if self.nfpa30 is None and self.ghs is None:
            unclassed = _NOT_LIQUIDS.get(self.form, "No class by calculation")
            return " · ".join(filter(None, [unclassed, self.codes_text]))
        ghs = f"GHS {self.ghs}" if self.ghs else "No GHS category"
        transport = f"PG {self.packing_group}" if self.packing_group else "no packing group"
        return f"{ghs} · NFPA {self.nfpa30 or 'none'} · {self.other_transport_class or transport}"

    def in_words(self, unclassed: str = "") -> list[tuple[str, str]]:
        """Each scheme's name, and the class that it gives. ``unclassed`` replaces the words for no class."""
        unclassed = unclassed or ("none" if self.nfpa30 or self.form != "liquid" else "none by calculation")
        transport = UN_TRANSPORT.label(self.packing_group) if self.packing_group else unclassed
        return [
            ("GHS / CLP", f"Category {self.ghs}: {self.hazard_statement}" if self.ghs else unclassed),
            (NFPA_30.name, NFPA_30.label(self.nfpa30) if self.nfpa30 else unclassed),
            (UN_TRANSPORT.name, self.other_transport_class or transport),
        ]


def severest(first: Classification, second: Classification) -> Classification:
    """In each scheme, the severer of two classes."""
    return Classification(
        ghs=GHS.severer(first.ghs, second.ghs),
        nfpa30=NFPA_30.severer(first.nfpa30, second.nfpa30),
        packing_group=UN_TRANSPORT.severer(first.packing_group, second.packing_group),
        other_transport=first.other_transport,
        form=first.form,
    )


def ghs_band(flash_point: float) -> int:
    """The place in ``GHS_BANDS`` of a flash point in K, whatever the boiling point."""
    return GHS.rank_of(flash_point) - 1
