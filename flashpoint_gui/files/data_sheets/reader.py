"""From a file or a pasted text to a product."""

from pathlib import Path

from msgspec.structs import replace

from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.base.storage import read_limited
from flashpoint_gui.files.data_sheets.aqueous import is_aqueous
from flashpoint_gui.files.data_sheets.composition import MAX_ROWS, Composition, composition_of
from flashpoint_gui.files.data_sheets.empty import is_flammable, lists_nothing
from flashpoint_gui.files.data_sheets.encodings import decoded
from flashpoint_gui.files.data_sheets.form import form_of
from flashpoint_gui.files.data_sheets.marks import CAS
from flashpoint_gui.files.data_sheets.origin import date_of, supplier_of
from flashpoint_gui.files.data_sheets.pages import running_text
from flashpoint_gui.files.data_sheets.pdf import rows_of_pdf
from flashpoint_gui.files.data_sheets.properties import stated_in
from flashpoint_gui.files.data_sheets.rows import Row, rows_of_text
from flashpoint_gui.files.data_sheets.sections import Section, heading_of, sections_of
from flashpoint_gui.files.data_sheets.title import product_name
from flashpoint_gui.files.data_sheets.words import pattern
from flashpoint_gui.notices import about_sheets
from flashpoint_gui.scenario.product import Line, Product, Stated

MAX_MEGABYTES = 50
MAX_CHARACTERS = 1_000_000  # of a text; 200 pages hold about half as many
_GLANCE = 30_000  # characters that are enough to know a data sheet
_LEAST_TEXT = 25  # characters on an average page; a scan may bear a stamp or a page number
_HEADINGS_OF_A_SHEET = 3


def read_data_sheet(path: Path) -> Product:
    """Read a safety data sheet from a PDF or a text file. Any thread may call this."""
    content = read_limited(path, MAX_MEGABYTES)
    if not content.strip():
        raise InputError(f"{path.name} is empty.")
    if b"%PDF-" in content[:1024]:
        rows = rows_of_pdf(content, path.name)
        _check_is_a_sheet(rows, path.name)
        return _product(rows, path.name)
    if path.suffix.lower() == ".pdf":
        raise InputError(f"{path.name} is damaged, or is not a PDF in spite of its name.")
    return _product_in_text(decoded(content[: 4 * MAX_CHARACTERS + 8]), path.name)


def read_sheet_text(text: str) -> Product:
    """Read a whole data sheet, or only its composition, with or without the heading."""
    return _product_in_text(text, "The text")


def looks_like_data_sheet(text: str) -> bool:
    """Whether ``text`` is a data sheet or its section 3, as opposed to a recipe or a table."""
    return _has_the_headings(rows_of_text(text[:_GLANCE]))


def _has_the_headings(rows: list[Row]) -> bool:
    headings = {heading for row in rows if (heading := heading_of(row))}
    if any(heading.topic == "composition" and heading.number for heading in headings):
        return True
    if any(pattern("<composition_heading> ?/ ?<composition_heading>").match(row.folded) for row in rows):
        return True
    has_title = any(pattern("<sheet_title>").search(row.folded) for row in rows[:30])
    topics = {heading.topic for heading in headings}
    return len(topics) >= (2 if has_title else _HEADINGS_OF_A_SHEET + 1)


def _check_is_a_sheet(rows: list[Row], name: str) -> None:
    distinct_text = "".join({row.text for row in rows})
    if len(distinct_text) < _LEAST_TEXT * max((row.page or 1 for row in rows), default=1) and not CAS.search(
        distinct_text
    ):
        raise InputError(
            f"{name} holds no text: it seems to be a scan. Ask the supplier for the original PDF, or type "
            "the ingredients."
        )
    if _has_the_headings(rows) or _has_the_headings(running_text(rows)):
        return
    if sum(sign.isalpha() for sign in distinct_text) < 0.4 * len(distinct_text):
        raise InputError(
            f"The text of {name} cannot be read, as its fonts do not say which letters they show."
        )
    raise InputError(
        f"{name} does not seem to be a safety data sheet in English, German, French or Spanish: it has no "
        "section on the composition."
    )


def _product_in_text(text: str, source: str) -> Product:
    if len(text) > MAX_CHARACTERS:
        raise InputError(f"{source} is longer than the limit of {MAX_CHARACTERS:,} characters.")
    return _product(rows_of_text(text), source)


def _product(rows: list[Row], source: str) -> Product:
    sections = sections_of(running_text(rows))
    found = _compositions(sections)
    if not found:
        return _product_without_lines(rows, sections, source)
    index, composition = found[0]
    notices: list[Notice] = list(composition.notices)
    if sections[index].heading.topic != "composition" and len(sections) > _HEADINGS_OF_A_SHEET:
        # The missing heading is the cause of the unsure layout, so only that is said.
        notices = [each for each in notices if each.code != about_sheets.LAYOUT_UNSURE.code]
        notices.append(about_sheets.NO_HEADING())
    elif _is_cut_short(sections, index):
        notices.append(about_sheets.CUT_SHORT())
    # A sheet in two languages has its composition twice, and is no kit.
    different = {frozenset((line.cas, line.low, line.high) for line in each.lines) for _, each in found}
    if len(different) > 1:
        notices.append(about_sheets.SEVERAL_PRODUCTS(count=len(different)))
    stated, doubts = _stated(rows, _first_product(sections, index), sections[index], composition.lines)
    return Product(
        name=stated.product,
        lines=composition.lines,
        basis=composition.basis,
        stated=stated,
        notices=(*notices, *doubts),
    )


def _product_without_lines(rows: list[Row], sections: list[Section], source: str) -> Product:
    """Answer a sheet that has nothing to list. Refuse one whose ingredients may merely not have been read."""
    headed = [index for index, section in enumerate(sections) if section.heading.topic == "composition"]
    stated, doubts = _stated(rows, sections, sections[headed[0]] if headed else None, ())
    is_empty = bool(headed) and all(lists_nothing(sections, index) for index in headed)
    if not is_empty and stated.form not in ("solid", "article"):
        raise InputError(_why_no_ingredients(sections, source))
    if is_flammable(sections, stated):
        raise InputError(
            f"{source} describes a flammable product, but lists no ingredient that could be read. Go by the "
            "supplier's class, or ask the supplier for the ingredients."
        )
    return Product(name=stated.product, stated=stated, notices=tuple(doubts))


def _stated(
    rows: list[Row], sections: list[Section], composition: Section | None, lines: tuple[Line, ...]
) -> tuple[Stated, list[Notice]]:
    """Read all that the sheet says of the product as a whole. ``composition`` holds the ``lines``."""
    stated, doubts = stated_in(sections)
    stated = replace(
        stated, supplier=supplier_of(rows), product=product_name(rows), date=date_of(rows), lists_hazards=True
    )
    # What is said in the composition is said of an ingredient.
    others = [section for section in sections if section is not composition]
    aqueous = is_aqueous(others, composition.rows if composition else [], lines)
    return replace(stated, form=form_of(others, stated), aqueous=aqueous), doubts


def _compositions(sections: list[Section]) -> list[tuple[int, Composition]]:
    """Each composition that lists something, with the index of its section."""
    headed = [index for index, section in enumerate(sections) if section.heading.topic == "composition"]
    found = [(index, composition_of(sections[index].rows)) for index in headed]
    if headed and (any(each.lines for _, each in found) or len(sections) > _HEADINGS_OF_A_SHEET):
        return [(index, each) for index, each in found if each.lines]
    for index, section in enumerate(sections):
        if len(section.rows) > MAX_ROWS and not any(CAS.search(row.text) for row in section.rows):
            continue
        composition = composition_of(section.rows)
        # Without a heading, only a registry number shows that figures are a composition.
        if any(line.cas or line.ec for line in composition.lines) and any(
            line.high < 100 or line.low for line in composition.lines
        ):
            return [(index, composition)]
    return []


def _why_no_ingredients(sections: list[Section], source: str) -> str:
    if any(section.heading.topic == "composition" for section in sections):
        return (
            f"{source} lists no ingredient with a number or an amount in its section on the composition. If "
            "that section is a picture, type the ingredients."
        )
    return f"{source} does not seem to be a safety data sheet: no composition was found in it."


def _is_cut_short(sections: list[Section], index: int) -> bool:
    section = sections[index]
    if index == len(sections) - 1:
        # Someone who pastes section 3 alone means it to end there.
        return section.rows[0].is_printed or any(each.heading.number for each in sections[:index])
    rows = [section.title, *section.rows, sections[index + 1].title]
    pages = {row.page for row in rows if row and row.page}
    number, following = section.heading.number, sections[index + 1].heading.number
    skips_a_section = number.isdigit() and following.isdigit() and int(following) > int(number) + 1
    # Copied text is often out of order, so a missing heading says nothing there.
    has_many = len(sections) > 2 * _HEADINGS_OF_A_SHEET and section.rows[0].is_printed
    return (bool(pages) and len(pages) <= max(pages) - min(pages)) or (skips_a_section and has_many)


def _first_product(sections: list[Section], index: int) -> list[Section]:
    """The sections up to the second composition, where the next part of a kit has begun."""
    for later in range(index + 1, len(sections)):
        if sections[later].heading == sections[index].heading and later > index + 2:
            return sections[:later]
    return sections
