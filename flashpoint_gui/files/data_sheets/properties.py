"""What a sheet states of the whole product: its flash point, the method, and its boiling point."""

import re
from dataclasses import dataclass, field

from flashpoint_gui.base.messages import Degrees, all_of
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.base.units import TemperatureUnit, to_kelvin
from flashpoint_gui.files.data_sheets.rows import GAP, Cell, Row, fold
from flashpoint_gui.files.data_sheets.sections import Section
from flashpoint_gui.files.data_sheets.temperatures import Temperature, temperatures_in
from flashpoint_gui.files.data_sheets.words import pattern
from flashpoint_gui.notices import about_sheets
from flashpoint_gui.scenario.product import Cup, Stated

_STARTS_A_CELL = rf"(?:^|(?<=[{GAP};])|(?<=[\d).cf] ))[ •·*-]*(?:\(?[a-z]\) ?|[\d.]+ ?)?"
_ANY_PROPERTY = "(?:<flash_point>|<boiling_point>|<other_property>)"
_OWN_LABEL = "(?:<method>|<closed_cup>|<open_cup>|<value>|<calculated>)"
_UNKNOWN_LABEL = rf"{GAP}(?P<label>(?![^:{GAP}]*{_OWN_LABEL})[a-z][a-z ./-]{{3,40}}:)"
_STANDARD = re.compile(
    r"\b(?:ASTM|DIN|ISO|EN|NF|IP|BS|JIS|UNE)(?:[ /-]?(?:EN|ISO)\b)*[ -]?[A-Z]?[ -]?\d+(?: \d{3})?(?:[-/]\d+)?"
)
_APPARATUS = (
    r"(?:abel[ -])?pensky(?:[ -]mart[ei]ns?)?"
    r"|\b(?:abel|tag(?:liabue)?|seta ?flash|cleveland|pmcc|tcc|toc|coc)\b|<calculated>"
)
_NONE_UP_TO = r"(?:<no_flash_point>|<nothing>)[a-z ]{0,16}(?:<up_to>|<below>) ?$"
_SAME = 1.5  # K; °C and °F are each rounded
_CLASS_LIMITS = tuple(round(to_kelvin(limit, "°C"), 6) for limit in (23, 60, 93))  # of the GHS categories
_ROWS_OF_A_VALUE = 4
_LONGEST_QUOTE = 80


@dataclass
class Property:
    """A property's label, and the text that goes with it."""

    label: Cell
    text: str

    @property
    def folded(self) -> str:
        return fold(self.text)


@dataclass
class _Reading:
    temperature: Temperature
    kelvin: float
    cup: Cup
    entry: Property
    notices: list[Notice] = field(default_factory=list)


def stated_in(sections: list[Section]) -> tuple[Stated, list[Notice]]:
    entries = _entries(sections, "flash_point")
    usual_unit = _usual_unit(sections)
    boiling_point = _boiling_point(sections, usual_unit)
    readings = [reading for entry in entries for reading in _readings(entry, usual_unit)]
    if not readings:
        return _without_a_value(entries, boiling_point)
    # A closed cup is what the classes go by, and of those the lowest is the safe one.
    taken = min(readings, key=lambda each: (each.cup == "open", each.temperature.bound == ">", each.kelvin))
    agreeing = [each for each in readings if abs(each.kelvin - taken.kelvin) <= _SAME]
    notices = taken.notices
    if any(_contradicts(each, taken) for each in readings):
        values = [each.kelvin for each in readings]
        several = about_sheets.SEVERAL_FLASH_POINTS(
            values=all_of(map(Degrees, values)), taken=Degrees(taken.kelvin)
        )
        notices.append(_weighed(several, values))
    if pattern("<of_a_part>").search(taken.entry.folded):
        notices.append(about_sheets.FLASH_POINT_OF_PART(text=_quoted(taken.entry)))
    method_texts = [each.entry.text for each in agreeing]
    method_texts += [entry.text for entry in entries if pattern(r"\W*<method>").match(entry.folded)]
    about_method = " ".join(method_texts)
    stated = Stated(
        flash_point=taken.kelvin,
        bound=taken.temperature.bound,
        cup=taken.cup or _cup(about_method),
        method=_method(about_method),
        boiling_point=boiling_point,
        page=taken.entry.label.row.page,
    )
    return stated, notices


def _weighed(doubt: Notice, candidates: list[float]) -> Notice:
    """Make a note of a doubt about the flash point if all its candidate values (K) are in one class."""
    is_decisive = any(min(candidates) <= limit <= max(candidates) for limit in _CLASS_LIMITS)
    return doubt if is_decisive else doubt.as_note()


def _contradicts(other: _Reading, taken: _Reading) -> bool:
    if other.temperature.bound == ">" or (other.cup == "open" and taken.cup == "closed"):
        return other.kelvin > taken.kelvin + _SAME and other.cup != "open"
    return abs(other.kelvin - taken.kelvin) > _SAME


def _without_a_value(entries: list[Property], boiling_point: float | None) -> tuple[Stated, list[Notice]]:
    entries = [
        entry for entry in entries if not pattern(r"\W*<method>\W*[:\t]").match(entry.folded)
    ] or entries
    notices = []
    has_none = False
    if entries:
        first = entries[0]
        says_none = pattern("<no_flash_point>").search(first.folded)
        says_no_data = pattern("<no_data>").search(first.folded)
        has_none = bool(says_none) and not (
            says_none
            and says_no_data
            and says_no_data.start() == says_none.start()
            and says_no_data.end() > says_none.end()
        )
        if not says_none and not says_no_data and re.search(r"\w", first.text):
            notices.append(about_sheets.FLASH_POINT_UNREAD(text=_quoted(first)))
    page = entries[0].label.row.page if entries else None
    is_blank = entries and not re.search(r"\w", entries[0].text)
    if is_blank or (not entries and boiling_point is not None):
        notices.append(about_sheets.FLASH_POINT_MISSING())
    return Stated(no_flash_point=has_none, boiling_point=boiling_point, page=page), notices


def _entries(sections: list[Section], key: str) -> list[Property]:
    """Those of the sections on physical data and on fire, or else those of any section."""
    usual = [section for section in sections if section.heading.topic in ("physical", "fire")]
    usual.sort(key=lambda section: section.heading.topic != "physical")
    entries = [entry for section in usual for entry in properties_in(section.rows, key)]
    if entries:
        return entries
    others = [section for section in sections if section.heading.topic != "composition" or len(sections) <= 2]
    return [entry for section in others for entry in properties_in(section.rows, key)][:1]


def properties_in(rows: list[Row], key: str) -> list[Property]:
    """Find each label of the vocabulary's ``key`` in the rows, with its value."""
    labels = pattern(f"{_STARTS_A_CELL}(?P<before><before_a_property> )?(?P<label><{key}>)")
    entries = []
    for index, row in enumerate(rows):
        for match in labels.finditer(row.folded):
            label = Cell(row, *match.span("label"))
            if not _is_in_a_sentence(label):
                entries.append(Property(label, (match["before"] or "") + _value_of(label, rows, index)))
    return entries


def _is_in_a_sentence(label: Cell) -> bool:
    """As where a line happens to start with "flash point and below the boiling point."."""
    rest_of_cell = re.split(f"[{GAP}:\\d]", label.row.folded[label.end :])[0]
    has_colon = label.row.folded[label.end + len(rest_of_cell) :].startswith(":")
    words = re.sub(r"\(.*?\)|\[.*?\]", "", rest_of_cell).split()
    is_sentence = (
        len(words) > 7
        or rest_of_cell.rstrip() == "."
        or (label.text[0].islower() and not has_colon and len(words) > 1)
    )
    return is_sentence and not pattern("<no_flash_point>|<boiling_point>").search(rest_of_cell)


def _value_of(label: Cell, rows: list[Row], index: int) -> str:
    """The rest of the label's row up to the next property, and the rows below that go on with it."""
    row = label.row
    own_cell_end = re.search(rf"[{GAP}:\d]|$", row.text[label.end :])
    search_from = label.end + (own_cell_end.start() if own_cell_end else 0)
    following = pattern(f"{_STARTS_A_CELL}(?P<label>{_ANY_PROPERTY})").search(row.folded, search_from)
    following = following or pattern(_UNKNOWN_LABEL).search(row.folded, search_from + 2)
    end = following.start("label") if following else len(row.text)
    right = row.lefts[end] if following and len(row.cells) > 1 else float("inf")
    text = row.text[label.end : end]
    above = rows[index - 1] if index else None
    if above and 0 < row.lines_below(above) < 0.75:  # a value of two lines, set around its label
        text += GAP + _cells_between(above, label.right, right)
    previous = row
    for lower in rows[index + 1 : index + _ROWS_OF_A_VALUE]:
        more = _cells_between(lower, label.left - 2 * row.height, right)
        if lower.lines_below(previous) > 2.6 or not _goes_on(text, more, lower, label):
            break
        text += GAP + more
        previous = lower
    return text


def _cells_between(row: Row, left: float, right: float) -> str:
    return GAP.join(cell.text for cell in row.cells if cell.right > left and cell.left < right - row.height)


def _goes_on(text: str, more: str, row: Row, label: Cell) -> bool:
    folded = fold(more)
    has_value = bool(temperatures_in(fold(text))) or bool(
        pattern("<no_data>|<no_flash_point>").search(fold(text))
    )
    if pattern(rf"\W*(?:\(?[a-z]\) ?|[\d.]+\s)?{_ANY_PROPERTY}").match(folded):
        # "Initial boiling point and" goes on with "boiling range".
        return (
            not has_value
            and not pattern("<flash_point>").match(label.folded)
            and bool(pattern("<boiling_point>").match(folded))
        )
    if pattern(r"\W*(?:<method>|<closed_cup>|<open_cup>)").match(folded):
        return True
    is_indented = row.lefts[0] > label.right
    starts_with_value = re.match(r"[\s:(\[<>≤≥=~+-]*(?:ca\.? ?)?\d", folded) and not re.match(
        r"\d+\.\d+\.?\s+[a-z]{4}", folded
    )
    if has_value:
        return is_indented
    return bool(
        is_indented
        or starts_with_value
        or more[:1].islower()
        or pattern(r"\W*(?:<value>|<no_data>|<no_flash_point>)").match(folded)
    )


def _readings(entry: Property, usual_unit: TemperatureUnit) -> list[_Reading]:
    """One for each value. A value in °C and the same in °F beside it are one."""
    text = entry.folded
    remaining = temperatures_in(text)
    before_value = pattern("<no_sustained_burning>").sub("", text[: remaining[0].start]) if remaining else ""
    if pattern(_NONE_UP_TO).search(before_value):
        remaining = [each._replace(bound=">") for each in remaining]
    elif _is_denied(before_value):
        return []
    groups = []
    while remaining:
        first = remaining.pop(0)
        is_pair = remaining and remaining[0].unit != first.unit
        groups.append([first, remaining.pop(0)] if is_pair else [first])
    cups = [_cup(match[0]) for match in pattern("<closed_cup>|<open_cup>").finditer(_without_units(text))]
    cups = list(dict.fromkeys(cups))
    readings = []
    for number, group in enumerate(groups):
        cup = cups[number] if len(cups) == len(groups) else _cup(text)
        readings.append(_reading(group, cup, entry, usual_unit))
    return readings


def _is_denied(before_value: str) -> bool:
    """As in "not determined; the solvent boils at 80 °C"."""
    denial = pattern("<no_data>|<no_flash_point>").search(before_value)
    return denial is not None and not re.search(r"[>≥]\W*$", before_value)


def _reading(group: list[Temperature], cup: Cup, entry: Property, usual_unit: TemperatureUnit) -> _Reading:
    notices = []
    if len(group) == 2 and group[0].has_loose_dash:
        positive = group[0]._replace(number=-group[0].number)
        if abs(positive.kelvin() - group[1].kelvin()) <= _SAME:
            group = [positive, group[1]]
    taken = next((each for each in group if each.unit == "°C"), group[0])
    if len(group) == 2 and abs(group[0].kelvin() - group[1].kelvin()) > _SAME:
        taken = min(group, key=Temperature.kelvin)
        first, second = (Degrees(each.kelvin(), each.unit or "°C") for each in group)
        disagreement = about_sheets.UNITS_DISAGREE(first=first, second=second)
        notices.append(_weighed(disagreement, [first.kelvin, second.kelvin]))
    taken = taken._replace(bound=taken.bound or group[0].bound)
    as_read = Degrees(taken.kelvin(usual_unit), taken.unit or usual_unit)
    if taken.unit is None:
        notices.append(
            _weighed(about_sheets.NO_UNIT(taken=as_read), [taken.kelvin("°C"), taken.kelvin("°F")])
        )
    if taken.has_loose_dash and len(group) == 1:
        unsigned = taken._replace(number=-taken.number).kelvin(usual_unit)
        notices.append(_weighed(about_sheets.SIGN_UNSURE(taken=as_read), [as_read.kelvin, unsigned]))
    return _Reading(taken, taken.kelvin(usual_unit), cup, entry, notices)


def _boiling_point(sections: list[Section], usual_unit: TemperatureUnit) -> float | None:
    """None where only a bound is stated: "> 35 °C" is no boiling point."""
    for entry in _entries(sections, "boiling_point"):
        for reading in _readings(entry, usual_unit):
            is_only_a_bound = re.search(r"[<>≤≥][\s=]*$", entry.text[: reading.temperature.start])
            if reading.temperature.unit and not is_only_a_bound:
                return reading.kelvin
    return None


def _usual_unit(sections: list[Section]) -> TemperatureUnit:
    text = "\n".join(row.folded for section in sections for row in section.rows)
    in_fahrenheit = len(re.findall(r"(?:°|deg\.?|\d) ?f\b", text))
    return "°F" if in_fahrenheit > len(re.findall(r"(?:°|deg\.?|\d) ?c\b", text)) else "°C"


def _without_units(text: str) -> str:
    """So that "23 oC" is not an open cup, nor "23 °C c.c." misread."""
    return re.sub(r"(\d)\s?[o°]?\s?c(?![a-z])", r"\1", text)


def _cup(text: str) -> Cup:
    words = _without_units(fold(text))
    if pattern(r"(?<!\d)<open_cup>(?!\d)").search(words):
        return "open"
    return "closed" if pattern(r"(?<!\d)<closed_cup>(?!\d)").search(words) else ""


def _method(text: str) -> str:
    found = _STANDARD.search(text) or pattern(_APPARATUS).search(fold(text))
    return text[found.start() : found.end()] if found else ""


def _quoted(entry: Property) -> str:
    return " ".join(entry.text.strip(f"{GAP} :").split())[:_LONGEST_QUOTE]
