"""The lines of a composition, each with what is doubtful in it."""

import re
from typing import NamedTuple

from msgspec.structs import replace

from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.messages import Value, all_of
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.base.units import Basis
from flashpoint_gui.compounds.names import check_digit_holds
from flashpoint_gui.files.data_sheets.blocks import Block, divided
from flashpoint_gui.files.data_sheets.marks import CAS, EC, ec_check_digit_holds
from flashpoint_gui.files.data_sheets.reshape import reshaped, zipped
from flashpoint_gui.files.data_sheets.rows import Row, fold
from flashpoint_gui.files.data_sheets.table import Entry, Table, table_of
from flashpoint_gui.files.data_sheets.words import pattern
from flashpoint_gui.notices import about_sheets
from flashpoint_gui.scenario.product import MAX_LINES, Hazard, Line

MAX_ROWS = 1000
_MOST_FLAMMABLE_FIRST: tuple[Hazard, ...] = ("H220", "H224", "H225", "H226", "H227", "H228", "", "none")
_ROUNDING = 0.5  # per cent by which exact amounts may pass 100
_MOST_QUOTED = 5


class Composition(NamedTuple):
    lines: tuple[Line, ...]
    basis: Basis
    notices: tuple[Notice, ...]


def composition_of(rows: list[Row]) -> Composition:
    if len(rows) > MAX_ROWS:
        raise InputError(f"The composition is longer than the limit of {MAX_ROWS:,} lines of text.")
    rows, detergent_label = _without_detergent_label(rows)
    rows_by_ingredient = zipped(rows)
    table = table_of(rows_by_ingredient or reshaped(rows))
    if sum(1 for entry in table.entries if entry.amount) > 2 * MAX_LINES:
        raise _too_many()
    division = divided(table.entries)
    blocks = [block for block in _without_repeats(division.blocks) if not _is_the_unlisted_rest(block)]
    if len(blocks) > MAX_LINES:
        raise _too_many()
    lines = [_line(block) for block in blocks]
    for index, block in enumerate(blocks[:-1], start=1):
        if block.ends_with_flammability and lines[index].hazard == "none":
            lines[index] = replace(
                lines[index], hazard=""
            )  # never vouch for a line that may have lost its statement
    if len(blocks) == 1 and blocks[0].amount is None and _is_one_substance(rows):
        lines = [_as_pure(lines[0])]

    notices = []
    if rows_by_ingredient or not division.is_sure:
        notices.append(about_sheets.LAYOUT_UNSURE())
    if left_out := _left_out(table, blocks):
        notices.append(about_sheets.NOT_TAKEN(texts=all_of(left_out[:_MOST_QUOTED])))
    total = sum(line.low for line in lines)
    if total > 100 + _ROUNDING:
        notices.append(about_sheets.LOWER_BOUNDS_OVER_100(total=total))
    if any("%" in row.text for row in detergent_label):
        notices.append(about_sheets.DETERGENT_LABEL())
    if table.by_volume:
        notices.append(about_sheets.BY_VOLUME())
    return Composition(tuple(lines), "volume" if table.by_volume else "mass", tuple(notices))


def _without_detergent_label(rows: list[Row]) -> tuple[list[Row], list[Row]]:
    """The table, and the list of contents below it, which counts the same ingredients again by their kind."""
    numbered = [index for index, row in enumerate(rows) if CAS.search(row.text) or EC.search(row.text)]
    for index in range(numbered[-1] + 1 if numbered else len(rows), len(rows)):
        if pattern("<detergent_label>").search(rows[index].folded):
            return rows[:index], rows[index:]
    return rows, []


def _is_the_unlisted_rest(block: Block) -> bool:
    """As in "Other components below reportable levels". The user is asked what the rest is."""
    return not block.cas and bool(pattern("<unlisted>").search(fold(block.name)))


def _too_many() -> InputError:
    return InputError(f"The composition has more than the limit of {MAX_LINES} ingredients.")


def _without_repeats(blocks: list[Block]) -> list[Block]:
    """A further table lists some ingredients again, with their exposure or concentration limits."""
    kept: list[Block] = []
    for block in blocks:
        if not any(_repeats(block, earlier) for earlier in kept):
            kept.append(block)
    return kept


def _repeats(block: Block, earlier: Block) -> bool:
    same_number = block.cas[:1] == earlier.cas[:1] if block.cas else bool(block.ec) and block.ec == earlier.ec
    if block.amount is None:
        return same_number
    in_other_table = block.entries[0].part != earlier.entries[-1].part
    same_amount = earlier.amount is not None and block.amount.limits == earlier.amount.limits
    return same_number and in_other_table and same_amount and earlier.name.lower() in block.name.lower()


def _line(block: Block) -> Line:
    amount = block.amount
    low, high = amount.limits if amount and amount.limits else (0.0, 100.0)
    hazards = {hazard for entry in block.entries for hazard in entry.marks.hazards}
    line = Line(
        name=block.name or _any_text(block),
        cas=next(iter(block.cas), ""),
        ec=next(iter(block.ec), ""),
        low=low,
        high=high,
        rest=amount is not None and amount.limits is None,
        hazard=next((hazard for hazard in _MOST_FLAMMABLE_FIRST if hazard in hazards), ""),
        page=next(entry.row.page for entry in block.entries if entry.is_key),
    )
    return replace(line, doubts=tuple(_doubts(line, block)))


def _any_text(block: Block) -> str:
    return next((entry.texts[0].text for entry in block.entries if entry.is_key and entry.texts), "")


def _doubts(line: Line, block: Block) -> list[Notice]:
    amount = block.amount
    name = line.name or line.cas or line.ec or about_sheets.LINE_WITH(text=amount.cell.text if amount else "")
    doubts = []
    if not line.name:
        doubts.append(about_sheets.NO_NAME(name=name))
    if line.cas and not check_digit_holds(line.cas):
        doubts.append(about_sheets.CHECK_DIGIT(number=line.cas, name=name))
    if line.ec and not line.cas and not ec_check_digit_holds(line.ec):
        doubts.append(about_sheets.CHECK_DIGIT(number=line.ec, name=name))
    if len(block.cas) > 1:
        doubts.append(about_sheets.SEVERAL_NUMBERS(name=name, taken=line.cas, others=all_of(block.cas[1:])))
    says_it_has_none = any(entry.marks.is_secret or entry.marks.has_no_entry for entry in block.entries)
    if not (line.cas or line.ec or says_it_has_none):
        doubts.append(about_sheets.NO_NUMBER(name=name))
    if amount is None:
        limit = next((each for entry in block.entries for each in entry.figures if each.is_a_limit), None)
        if limit:
            doubts.append(about_sheets.ONLY_A_LIMIT(text=limit.cell.text, name=name))
        else:
            doubts.append(about_sheets.NO_AMOUNT(name=name))
    elif amount.rival:
        doubts.append(
            about_sheets.SEVERAL_AMOUNTS(name=name, taken=amount.cell.text, other=amount.rival.cell.text)
        )
    return doubts


def _is_one_substance(rows: list[Row]) -> bool:
    """Whether the sheet fills in "3.1 Substances", and speaks of no mixture."""
    text = "\n".join(row.folded for row in rows)
    text = pattern(r"<substance> ?/ ?<mixture>|<mixture>\W*<no_entry>").sub("", text)
    return bool(pattern("<substance>").search(text)) and not pattern("<mixture>").search(text)


def _as_pure(line: Line) -> Line:
    doubts = [
        doubt
        for doubt in line.doubts
        if doubt.code not in (about_sheets.NO_AMOUNT.code, about_sheets.NO_NAME.code)
    ]
    doubts.append(about_sheets.PURE_SUBSTANCE(name=line.name or line.cas or line.ec))
    return replace(line, low=100.0, doubts=tuple(doubts))


def _states_an_amount(note: Entry) -> bool:
    """As in "This product contains up to 5 % methanol". Less than 1 % is mostly a threshold of the law."""
    text = note.row.folded
    if not pattern("<contains>").search(text) or pattern("<nothing>").search(text):
        return False
    return bool(re.search(r"(?<![\d.,])[1-9]\d?(?:[.,]\d+)? ?%", text))


def _left_out(table: Table, blocks: list[Block]) -> list[Value]:
    """The numbers in notes, and the amounts beside a name, that no line accounts for."""
    taken = {number for block in blocks for number in block.cas}
    texts: list[Value] = [number for note in table.notes for number in note.marks.cas if number not in taken]
    texts += [about_sheets.QUOTED(text=note.row.text) for note in table.notes if _states_an_amount(note)]
    for entry in table.entries:
        if entry.name and not entry.amount:
            ranges = [each.cell.text for each in entry.figures if each.is_free and not each.is_a_limit]
            texts += [
                about_sheets.QUOTED(text=f"{entry.name.text} {text}")
                for text in ranges
                if re.search(r"%|\d\W*-\W*\d", text)
            ]
    return list(dict.fromkeys(texts))
