"""Write the example data sheet of resources/examples/. It needs reportlab, which the test extra installs."""

from pathlib import Path

from reportlab.lib import colors
from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle
from reportlab.platypus import Flowable, Paragraph, SimpleDocTemplate, Table

TARGET = Path(__file__).resolve().parents[1] / "resources" / "examples" / "Example data sheet.pdf"
PRODUCT = "Example white lacquer"
WARNING = (
    "EXAMPLE ONLY. This product does not exist, and its figures are not measurements. "
    "The sheet shows how Flashpoint reads a data sheet, and must not be used for a real product."
)
IDENTIFICATION = [
    ["Product name", PRODUCT],
    ["Use", "Solvent-borne lacquer for metal (fictitious)"],
    ["Supplier", "Example Coatings (fictitious)"],
    ["Revision date", "2025-01-15"],
]
HAZARDS = [["Classification", "Flam. Liq. 3, H226 (health hazards are left out of this example)"]]
COMPOSITION = [
    ["Chemical name", "CAS No.", "EC No.", "% by weight", "Classification"],
    ["Xylene", "1330-20-7", "215-535-7", "20 - < 25", "Flam. Liq. 3, H226"],
    ["n-Butyl acetate", "123-86-4", "204-658-1", "10 - < 20", "Flam. Liq. 3, H226"],
    ["1-Methoxy-2-propanol", "107-98-2", "203-539-1", "2.5 - < 5", "Flam. Liq. 3, H226"],
    ["Titanium dioxide", "13463-67-7", "236-675-5", "10 - < 25", "Not classified"],
]
PROPERTIES = [
    ["Appearance", "White, viscous liquid"],
    ["Initial boiling point", "124 °C"],
    ["Flash point", "25 °C (closed cup, ISO 3679)"],
    ["Solubility in water", "Not miscible"],
]

TITLE = ParagraphStyle("title", fontName="Helvetica-Bold", fontSize=18, leading=22, spaceAfter=14)
TEXT = ParagraphStyle("text", fontName="Helvetica", fontSize=10, leading=13, spaceBefore=6)
BANNER = ParagraphStyle("banner", TEXT, backColor=colors.lightyellow, borderPadding=6, spaceAfter=12)
HEADING = ParagraphStyle(
    "heading", TEXT, fontName="Helvetica-Bold", fontSize=11, spaceBefore=18, spaceAfter=6
)
GRID = [("GRID", (0, 0), (-1, -1), 0.5, colors.grey), ("BACKGROUND", (0, 0), (-1, 0), colors.whitesmoke)]


def facts(rows: list[list[str]]) -> Table:
    return Table(rows, colWidths=[120, 320], hAlign="LEFT")


def content() -> list[Flowable]:
    return [
        Paragraph("Safety data sheet (example)", TITLE),
        Paragraph(WARNING, BANNER),
        Paragraph("SECTION 1: Identification of the mixture and of the company", HEADING),
        facts(IDENTIFICATION),
        Paragraph("SECTION 2: Hazards identification", HEADING),
        facts(HAZARDS),
        Paragraph("SECTION 3: Composition/information on ingredients", HEADING),
        Table(COMPOSITION, style=GRID, hAlign="LEFT"),
        Paragraph("The rest of the product is a resin, which is not hazardous.", TEXT),
        Paragraph("SECTION 4: First aid measures", HEADING),
        Paragraph("Sections 4 to 8 are left out of this example.", TEXT),
        Paragraph("SECTION 9: Physical and chemical properties", HEADING),
        facts(PROPERTIES),
        Paragraph("SECTION 10: Stability and reactivity", HEADING),
        Paragraph("Sections 10 to 16 are left out of this example.", TEXT),
    ]


def main() -> None:
    # "invariant" leaves out the date, so that the same script gives the same bytes.
    document = SimpleDocTemplate(str(TARGET), pagesize=A4, title=PRODUCT, author="Flashpoint", invariant=True)
    document.build(content())


if __name__ == "__main__":
    main()
