"""What a sheet says of the product as a whole: who issued it, its state, and that it lists nothing."""

from pathlib import Path

import pytest
from made_sheets.typed import THINNER, printed

from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.paths import resource
from flashpoint_gui.files.data_sheets import read_data_sheet, read_sheet_text

HEADINGS = {
    "en": ("Identification", "Hazards identification", "Composition", "First aid", "Physical properties"),
    "de": (
        "Bezeichnung des Stoffs",
        "Mögliche Gefahren",
        "Zusammensetzung",
        "Erste Hilfe",
        "Physikalische Daten",
    ),
    "fr": (
        "Identification",
        "Identification des dangers",
        "Composition",
        "Premiers secours",
        "Propriétés physiques",
    ),
    "es": (
        "Identificación",
        "Identificación de los peligros",
        "Composición",
        "Primeros auxilios",
        "Propiedades físicas",
    ),
}


def sheet(
    first="Product name: Example", hazards="See the label.", composition=THINNER, state="", language="en"
):
    bodies = (first, hazards, composition, "Rinse.", state)
    parts = zip((1, 2, 3, 4, 9), HEADINGS[language], bodies, strict=True)
    return "".join(f"{number}. {heading}\n{body}\n" for number, heading, body in parts)


def stated(**parts):
    return read_sheet_text(sheet(**parts)).stated


@pytest.mark.parametrize(
    ("language", "state", "form"),
    [
        ("en", "Physical state: Liquid", "liquid"),
        ("en", "Appearance: clear liquid\nFlammability (solid, gas): not applicable", "liquid"),
        ("en", "Physical state: Solid\nFlash point: not applicable", "solid"),
        ("en", "Physical state (solid, liquid, gas): solid", "solid"),
        ("en", "Appearance: white crystalline powder", "solid"),
        ("en", "Physical state\nSolid\nColour\nWhite", "solid"),
        ("en", "Form: Liquefied gas", "gas"),
        ("en", "Physical state: Liquid\nForm: Aerosol", "aerosol"),
        ("en", "Physical state: Article", "article"),
        ("de", "Aggregatzustand: flüssig", "liquid"),
        ("de", "Aggregatzustand: fest", "solid"),
        ("de", "Form: gasförmig", "gas"),
        ("de", "Form: Aerosol", "aerosol"),
        ("fr", "État physique : liquide", "liquid"),
        ("fr", "Aspect : poudre blanche", "solid"),
        ("fr", "Forme : aérosol", "aerosol"),
        ("es", "Estado físico: Líquido", "liquid"),
        ("es", "Estado físico: Sólido", "solid"),
        ("es", "Estado físico: Gas licuado", "gas"),
    ],
)
def test_the_state_in_section_9(language, state, form):
    assert stated(state=state, language=language).form == form


@pytest.mark.parametrize(
    "state",
    [
        "Physical state: paste",
        "Physical state: Solid\nAppearance: clear gel",
        "Physical state: Semi-solid",
        "Physical state: liquid or solid",
        "Physical state: solid suspended in liquid",
        "Physical state: solid\n    suspended in a solvent",
        "Physical state: Solid\nAppearance: cloth soaked in alcohol",
        "Physical state: Solid\nFlash point: 21 °C",
        "Physical state: solid below 16 °C",
        "Physical state: not solid",
        "Physical state:   Gas   Liquid X   Solid",
        "Flammability (solid, gas): not applicable",
        "Flammability\n(solid, gas)\nNot applicable",
        "Appearance: solid colour",
        "Appearance: powder blue",
        "Appearance: high solids coating",
        "Appearance and odour: clear, baby powder",
        "Appearance: gas oil",
        "Form: pump spray",
        "Form: non-aerosol spray",
        "Form: aerosol (pump spray)",
        "Form: liquid for aerosols",
        "Form: aerosol concentrate",
        "Form: Aerosol: no",
        "Physical state: Liquid. May form aerosols when sprayed",
        "Physical state: Solid,\nSuspended in liquid",
        "Physical state: Solid\nAppearance\nClear gel",
        "Aggregatzustand: fest\nForm: pastös",
        "État physique : solide\nAspect : lingette imprégnée",
        "Estado físico: sólido en suspensión",
    ],
)
def test_a_state_that_may_hold_a_liquid_keeps_the_class(state):
    assert stated(state=state).form in ("", "liquid")


@pytest.mark.parametrize(
    ("language", "hazards", "state", "form"),
    [
        ("en", "Aerosol 1, H222", "Physical state: liquid", "aerosol"),
        ("en", "Aerosols    Category 3", "Physical state: liquid", "aerosol"),
        ("en", "H229", "", "aerosol"),
        ("en", "Pressurised container: May burst if heated.", "", "aerosol"),
        ("en", "Flam. Gas 1, H220\nPress. Gas, H280", "Physical state: liquid", "gas"),
        ("en", "Contains gas under pressure; may explode if heated.", "", "gas"),
        ("en", "Flam. Sol. 2", "Flash point: 40 °C", "solid"),
        ("en", "This product is an article.", "", "article"),
        ("de", "Extrem entzündbares Aerosol.", "Form: flüssig", "aerosol"),
        ("fr", "Aérosol extrêmement inflammable.", "État physique : liquide", "aerosol"),
        ("es", "Sólido inflamable.", "", "solid"),
        ("en", "Flam. Liq. 2, H225", "Physical state: solid", ""),
        ("en", "Flam. Liq. 2, H225\nAerosol 1, H222", "", ""),
        ("en", "Combustible liquid.", "Physical state: solid", ""),
        ("de", "Flüssigkeit und Dampf entzündbar.", "Form: Aerosol", ""),
        ("en", "Flammable liquids: Not classified", "Physical state: solid", "solid"),
        ("en", "Flammable aerosols: Not applicable\nFlammable solid    Not applicable", "", ""),
        ("en", "Do not breathe aerosol. May form a flammable aerosol.", "Form: liquid", "liquid"),
        ("en", "In contact with water emits flammable gases, category 1", "", ""),
        ("en", "Flam. Sol. 1, H228", "Form: paste", ""),
        ("en", "H222: not applicable", "Form: liquid", "liquid"),
        ("en", "Limit: aerosol 2 mg/m3", "Form: liquid", "liquid"),
        ("en", "Gases under pressure    Liquefied gas", "", "gas"),
        ("en", "Gases under pressure: not applicable", "", ""),
        ("en", "H280\nP261 Avoid breathing aerosol.", "", "gas"),
        ("en", "This product is not considered an article.", "", ""),
        ("en", "This product is an article.", "Form: liquid", "liquid"),
    ],
)
def test_the_state_by_the_classification(language, hazards, state, form):
    assert stated(hazards=hazards, state=state, language=language).form == form


@pytest.mark.parametrize("first", ["Product name: Alcohol wipes", "Product name: X\nUse: Cleaning wipes"])
def test_wipes_are_no_solid(first):
    assert stated(first=first, hazards="Flam. Sol. 1, H228", state="Physical state: solid").form == ""


def test_an_ingredient_does_not_give_its_state_to_the_product():
    table = "Aluminium    7429-90-5    10 - 20 %\nFlam. Sol. 1, H228\nPhysical state: solid"
    assert stated(composition=table).form == ""
    assert read_sheet_text(table).stated.form == ""


@pytest.mark.parametrize(
    ("part", "text", "is_aqueous"),
    [
        ("first", "Use: Water-based paint", True),
        ("first", "Verwendung: Lack auf Wasserbasis", True),
        ("first", "Utilisation : peinture à base d'eau", True),
        ("composition", "Description: Aqueous solution of surfactants\n" + THINNER, True),
        ("composition", "Polymer in aqueous dispersion\n" + THINNER, True),
        ("composition", "Solution of salts in water\n" + THINNER, True),
        ("composition", "Descripción: Mezcla acuosa\n" + THINNER, True),
        ("state", "Form: aqueous solution", True),
        ("first", "Use: Non-aqueous cleaner", False),
        ("first", "Verwendung: nichtwässriger Reiniger", False),
        ("first", "Use: Thinner for water-based paints", False),
        ("first", "Use: Defoamer in aqueous systems", False),
        ("first", "Uses advised against: water-based paints", False),
        ("first", "Use: Aqueous film-forming foam", False),
        ("state", "pH: 7 (1 % aqueous solution)\nSolubility in water: complete", False),
        ("composition", THINNER + "Ammonia, aqueous    1336-21-6      1 - 2", False),
        ("composition", "Ammonia, aqueous solution\nCAS No.: 1336-21-6\nConcentration: 1 - 2 %", False),
    ],
)
def test_whether_the_product_is_aqueous(part, text, is_aqueous):
    assert stated(**{part: text}).aqueous is is_aqueous


@pytest.mark.parametrize(
    ("text", "supplier"),
    [
        ("Supplier: Example Paints", "Example Paints"),
        ("Manufacturer    :    Example Paints, Inc. 12 Mill Road", "Example Paints, Inc."),
        (
            "1.3 Details of the supplier of the safety data sheet\nCompany:\nExample Paints\n1 Mill Road",
            "Example Paints",
        ),
        ("Hersteller/Lieferant:\nBeispiel GmbH & Co. KG Mühlweg 12", "Beispiel GmbH & Co. KG"),
        ("Fournisseur : Peintures Exemple", "Peintures Exemple"),
        ("Nombre de la empresa: Pinturas Ejemplo", "Pinturas Ejemplo"),
        ("Example Paints Ltd\n1 Mill Road", "Example Paints Ltd"),
        ("Supplier:\nMill Road 12", ""),
        ("Supplier:\nTelephone: 555 0100", ""),
    ],
)
def test_the_supplier(text, supplier):
    assert stated(first=text).supplier == supplier


@pytest.mark.parametrize(
    ("text", "date"),
    [
        ("Print date 21-Jun-2021    Revision date 20-Jun-2020", "20-Jun-2020"),
        ("Issue date: 2019-01-05    Revision date: March 4, 2021", "March 4, 2021"),
        ("Revision date: -    Issue date: 05/02/2015", "05/02/2015"),
        ("Previous revision: 1.1.2019\nDate of issue: 2.2.2020", "2.2.2020"),
        ("Version    Revision Date:    SDS Number:\n1.2        06/16/2015        31854", "06/16/2015"),
        ("Druckdatum: 27.02.2019    überarbeitet am: 19.02.2019", "19.02.2019"),
        ("Date de révision : 6 février 2024", "6 février 2024"),
        ("Fecha de revisión: 3 de mayo de 2022", "3 de mayo de 2022"),
        ("Print date: 01.02.2020", "01.02.2020"),
        ("Revision: 2.1", ""),
    ],
)
def test_the_date(text, date):
    assert stated(first=text).date == date


def test_every_sheet_lists_its_hazards_and_keeps_its_name():
    assert read_sheet_text(THINNER).stated.lists_hazards
    example = read_data_sheet(resource("examples") / "Example data sheet.pdf").stated
    assert (example.product, example.supplier, example.date, example.form, example.lists_hazards) == (
        "Example white lacquer",
        "Example Coatings (fictitious)",
        "2025-01-15",
        "liquid",
        True,
    )


def test_a_sheet_without_hazardous_components_is_answered():
    product = read_data_sheet(Path(__file__).parents[2] / "cases" / "no-hazardous.txt")
    assert (product.name, product.lines, product.stated.lists_hazards) == ("Example Rinse 12", (), True)


@pytest.mark.parametrize(
    "text",
    [
        "This product does not contain any hazardous ingredients above 1 %.",
        "There are no ingredients present which, as far as is\nknown, are classified as hazardous.",
        "Hazardous ingredients:\nNone",
        "The components are not hazardous.",
        "Enthält keine gefährlichen Inhaltsstoffe.",
        "Ne contient pas de substances dangereuses.",
        "No contiene sustancias peligrosas.",
    ],
)
def test_a_composition_that_says_nothing_is_hazardous(text):
    product = read_sheet_text(sheet(composition=text, state="Flash point: > 100 °C"))
    assert (product.lines, product.stated.flash_point) == ((), 373.15)


@pytest.mark.parametrize(
    "text",
    [
        "",
        "3.2 Mixtures",
        "3.1 Substances\nNot applicable",
        "Chemical name    CAS number    Weight %",
        "There are no additional ingredients present which are classified as hazardous.",
        "The remaining components are not hazardous.",
        "Hazardous ingredients: not available",
        "No data on hazardous components.",
        "Contains no hazardous substances of very high concern.",
        "Enthält keine weiteren gefährlichen Stoffe.",
        "A blend of alcohols and water.",
    ],
)
def test_a_composition_that_may_not_have_been_read_is_refused(text):
    with pytest.raises(InputError, match="lists no ingredient"):
        read_sheet_text(sheet(hazards="Not classified.", composition=text))


@pytest.mark.parametrize(
    "parts",
    [
        {"hazards": "Flam. Liq. 3"},
        {"hazards": "H227"},
        {"hazards": "Highly flammable."},
        {"hazards": "Combustible liquid."},
        {"hazards": "Aerosol 1, H222"},
        {"hazards": "LIQUIDES INFLAMMABLES - Catégorie 3", "language": "fr"},
        {"hazards": "Not classified.", "state": "Flash point: 45 °C"},
    ],
)
def test_a_flammable_product_is_never_answered_as_empty(parts):
    with pytest.raises(InputError, match="describes a flammable product"):
        read_sheet_text(sheet(composition="No hazardous ingredients.", **parts))


def test_a_blank_composition_needs_an_unclassified_product():
    assert read_sheet_text(sheet(hazards="Not classified.", composition="Not applicable")).lines == ()
    with pytest.raises(InputError, match="lists no ingredient"):
        read_sheet_text(sheet(hazards="Physical hazards: Not classified\nH319", composition="Not applicable"))


def test_a_blank_composition_with_room_for_a_picture_is_refused(tmp_path):
    path = tmp_path / "sheet.pdf"
    path.write_bytes(printed(sheet(hazards="Not classified.", composition="3.2 Mixtures")))
    assert read_data_sheet(path).lines == ()
    path.write_bytes(printed(sheet(hazards="Not classified.", composition="3.2 Mixtures" + "\n" * 6)))
    with pytest.raises(InputError, match="picture"):
        read_data_sheet(path)


def test_a_solid_needs_no_composition():
    product = read_sheet_text(sheet(composition="Glass fibre fabric.", state="Physical state: solid"))
    assert (product.lines, product.stated.form) == ((), "solid")
