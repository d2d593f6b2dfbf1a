"""Nothing doubtful is taken silently."""

import pytest
from made_sheets.typed import THINNER, printed, whole_sheet

from flashpoint_gui.base.notices import Declaration
from flashpoint_gui.files.data_sheets import read_data_sheet, read_sheet_text
from flashpoint_gui.notices import about_sheets

NO_COMPOSITION_HEADING = whole_sheet().replace("SECTION 3: Composition/information on ingredients", "")

SHEETS = {
    "CHECK_DIGIT": whole_sheet(THINNER.replace("108-88-3", "108-88-4")),
    "NO_AMOUNT": whole_sheet(THINNER + "Methanol            67-56-1"),
    "ONLY_A_LIMIT": whole_sheet(THINNER + "Methanol            67-56-1        STOT SE 1; H370: C >= 10 %"),
    "SEVERAL_AMOUNTS": whole_sheet("Toluene     108-88-3     30-60 %     10-20 %"),
    "NO_NUMBER": whole_sheet(THINNER + "Additive                           1 - 5"),
    "NO_NAME": whole_sheet("108-88-3     30-60 %"),
    "SEVERAL_NUMBERS": whole_sheet("Naphtha     64742-48-9 / 64742-47-8     30-60 %"),
    "PURE_SUBSTANCE": whole_sheet("3.1 Substances\nName: Toluene\nCAS No.: 108-88-3"),
    "LOWER_BOUNDS_OVER_100": whole_sheet(THINNER + "Methanol            67-56-1        70 - 80"),
    "LAYOUT_UNSURE": whole_sheet("Toluene\nAcetone\n108-88-3\n67-64-1\n30 - 60\n10 - 30"),
    "NOT_TAKEN": whole_sheet(THINNER + "This product also contains up to 5 % methanol."),
    "CUT_SHORT": whole_sheet().partition("SECTION 4")[0],
    "NO_HEADING": NO_COMPOSITION_HEADING,
    "SEVERAL_PRODUCTS": whole_sheet() + whole_sheet("Methanol     67-56-1     90-100 %"),
    "DETERGENT_LABEL": whole_sheet(THINNER + "Regulation (EC) No 648/2004\nanionic surfactants    < 5 %"),
    "BY_VOLUME": whole_sheet(THINNER.replace("Weight %", "% by volume")),
    "UNITS_DISAGREE": whole_sheet(properties="Flash point: 40 °C (40 °F)"),
    "SEVERAL_FLASH_POINTS": whole_sheet(properties="Flash point: 40 °C\nFlash point: 12 °C"),
    "NO_UNIT": whole_sheet(properties="Flash point: 40"),
    "SIGN_UNSURE": whole_sheet(properties="Flash point - 24 °C"),
    "FLASH_POINT_UNREAD": whole_sheet(properties="Flash point: see the label"),
    "FLASH_POINT_MISSING": whole_sheet(properties="Boiling point: 56 °C"),
    "FLASH_POINT_OF_PART": whole_sheet(properties="Flash point: -17 °C (solvent)"),
}


def notices_of(product):
    return [*product.notices, *(doubt for line in product.lines for doubt in line.doubts)]


@pytest.mark.parametrize(
    "name", [name for name, value in vars(about_sheets).items() if isinstance(value, Declaration)]
)
def test_each_notice_is_raised_and_no_other(name):
    declaration = getattr(about_sheets, name)
    (notice,) = notices_of(read_sheet_text(SHEETS[name]))
    assert (notice.code, notice.level) == (declaration.code, declaration.level)
    assert notice.text.startswith(declaration.phrase.sentence.partition("{")[0])


def test_a_clear_sheet_has_no_notice():
    assert notices_of(read_sheet_text(whole_sheet())) == []


@pytest.mark.parametrize("name", ["NO_AMOUNT", "ONLY_A_LIMIT"])
def test_a_line_without_an_amount_may_be_anything(name):
    line = read_sheet_text(SHEETS[name]).lines[-1]
    assert (line.cas, line.low, line.high) == ("67-56-1", 0, 100)


def test_a_misprinted_number_is_kept_as_printed():
    assert read_sheet_text(SHEETS["CHECK_DIGIT"]).lines[0].cas == "108-88-4"


def test_of_two_flash_points_the_lower_is_taken():
    assert read_sheet_text(SHEETS["SEVERAL_FLASH_POINTS"]).stated.flash_point == pytest.approx(285.15)
    assert read_sheet_text(SHEETS["UNITS_DISAGREE"]).stated.flash_point == pytest.approx(277.59, abs=0.01)


@pytest.mark.parametrize(
    "properties",
    [
        "Flash point: 40 °C (110 °F)",
        "Flash point: 5 °C\nFlash point: 12 °C",
        "Flash point: 12",
        "Flash point - 17 °C",
    ],
)
def test_a_doubt_about_the_flash_point_within_one_class_is_a_note(properties):
    (notice,) = notices_of(read_sheet_text(whole_sheet(properties=properties)))
    assert notice.level == "info"


def test_amounts_by_volume_set_the_basis():
    assert read_sheet_text(SHEETS["BY_VOLUME"]).basis == "volume"


def test_a_page_that_is_a_picture_within_the_composition(tmp_path):
    path = tmp_path / "sheet.pdf"
    path.write_bytes(printed(whole_sheet().replace("SECTION 4", "\f\fSECTION 4")))
    assert [notice.code for notice in read_data_sheet(path).notices] == ["sheet-cut-short"]
