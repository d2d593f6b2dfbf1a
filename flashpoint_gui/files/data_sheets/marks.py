"""What can be known in a row by its form alone: registry numbers, hazard statements and labels."""

import re
from dataclasses import dataclass, field

from flashpoint_gui.compounds.names import check_digit_holds
from flashpoint_gui.files.data_sheets.rows import GAP, Cell, Row
from flashpoint_gui.files.data_sheets.words import pattern
from flashpoint_gui.scenario.product import Hazard

TAKEN = "\0"  # stands in the place of each character that has been explained

CAS = re.compile(r"(?<![\d-])0*([1-9]\d{1,6})-(\d\d)-(\d)(?!\d|-\d)", re.ASCII)
EC = re.compile(r"(?<![\d-])[2-9]\d\d-\d{3}-\d(?!\d|-\d)", re.ASCII)
INDEX = re.compile(r"(?<![\d-])\d{3}-\d{3}-\d\d-[\dx](?!\d)", re.ASCII)
_SPACED_CAS = re.compile(r"(?<![\d.,-])0*([1-9]\d{1,6}) ?- ?(\d\d) ?- ?(\d)(?![\d-]|[.,]\d)", re.ASCII)
_UNDASHED_CAS = r"<cas_label>\W*(?:<number_word>\W*)?0*([1-9]\d{1,6}) ?(\d\d) ?(\d)(?![\d-])"
_REACH = re.compile(r"(?:\b[01]\d-)?(?<!\d)(?:21|00)\d{8}(?:-[\dx*]*)*|\b01-(?:\d{3,9}|(?!\S))|-?\bx{4}\b")
_LAW = re.compile(r"\(?\b\d{2,4}/\d{2,4}(?:/[a-z]{2,3})?\b\)?")
_STATEMENT = re.compile(r"(?<![a-z])(?:eu)?h ?[2-4]\d\d[a-z]{0,2}(?:[-,+ ]{1,2}[2-4]\d\d\b)*|\beuh ?\d{3}")
_OLD_STATEMENT = re.compile(
    r"(?<![a-z-])(?:r ?\d\d(?:[-/]r?\d\d)*|x[in]|ghs ?0\d|dgr|wng)(?![a-z\d])"
    r"|(?<![^\s,;])[ftcno]\+?(?=;|, ?(?:r\d|x[in]))"
)
_CLAUSE = re.compile(
    r"(?<![\d.])[2-5]\.\d{1,2}/[a-z]?\d[a-z]?(?:/[a-z]+)?"
)  # of CLP Annex I, as in "3.1/4/Oral"
_WRAPPED_CATEGORY = re.compile(rf"(?:^|(?<={GAP}))[1-5][abc]?[,;:] ?(?={TAKEN})")
_LEADER = re.compile(r"[._]{4,}|(?:\. ){4,}")
_ITEM_NUMBER = re.compile(rf"^\d{{1,2}}[.)] (?=\S*[a-z]{{3}})|(?:^|(?<={GAP}))\d\. ?(?={TAKEN})")
_SUBSECTION_NUMBER = r"^\W*[23]\.[1-3]\.?(?=\s+(?:<subheading>|<name_label>))"
CATEGORY = r"[\s.:,-]{0,3}(?:<category>[ .:]*)?([1-5])[abc]?(?![\d%]|[.,]\d| ?- ?<? ?\d| %)"
_NUMBER_LABEL = (
    r"\(?(?:<number_word>[ .]*(?:de )?)?(?:<cas_label>|<other_number_label>)"
    r"(?:[ .-]*<number_word>(?:\(s\))?)?[ .#)]*:?"
)
_FLAMMABLE_LIQUID: dict[str, Hazard] = {"1": "H224", "2": "H225", "3": "H226", "4": "H227"}
_FLAMMABLE: dict[str, Hazard] = {
    "220": "H220", "221": "H220", "224": "H224", "225": "H225", "226": "H226", "227": "H227", "228": "H228",
}  # fmt: skip
_FIRST_CAS = 50  # 50-00-0, formaldehyde


@dataclass(eq=False)
class Marked:
    """A row and what was found in it."""

    row: Row
    free: str  # the folded text, with TAKEN over all that was found
    cas: list[str] = field(default_factory=list)
    ec: list[str] = field(default_factory=list)
    numbers: list[Cell] = field(default_factory=list)  # where any registry number stands
    number_labels: list[Cell] = field(default_factory=list)
    hazards: list[Hazard] = field(default_factory=list)  # "" for a flammable class whose category is missing
    classes: list[Cell] = field(default_factory=list)  # where any hazard class or statement stands
    limit_labels: list[Cell] = field(default_factory=list)
    other_labels: list[Cell] = field(default_factory=list)
    is_secret: bool = False  # the number or the amount is withheld
    has_no_entry: bool = False  # a cell says "not available", or holds a dash

    def take(self, start: int, end: int) -> Cell:
        covered = re.sub(f"[^{GAP}]", TAKEN, self.free[start:end])
        self.free = self.free[:start] + covered + self.free[end:]
        return Cell(self.row, start, end)

    def take_all(self, form: re.Pattern[str]) -> list[Cell]:
        return [self.take(*match.span()) for match in form.finditer(self.free)]


def holds_data(row: Row) -> bool:
    """Whether the row holds a registry number, a hazard statement or a per cent."""
    text = row.folded
    return bool(CAS.search(text) or EC.search(text) or re.search(r"\d ?%|\bh[2-4]\d\d", text))


def ec_check_digit_holds(ec: str) -> bool:
    """The first six digits, weighted 1 to 6, leave the last one when divided by 11."""
    *digits, check = map(int, ec.replace("-", ""))
    return sum(place * digit for place, digit in enumerate(digits, 1)) % 11 == check


def marked(row: Row) -> Marked:
    found = Marked(row, row.folded)
    _take_numbers(found)
    for form in (_LEADER, _ITEM_NUMBER, pattern(_SUBSECTION_NUMBER)):
        found.take_all(form)
    _take_hazards(found)
    _take_labels(found)
    return found


def _take_numbers(found: Marked) -> None:
    found.numbers += found.take_all(INDEX) + found.take_all(_REACH)
    ec_cells = found.take_all(EC)
    found.ec = [cell.text for cell in ec_cells]
    found.numbers += ec_cells
    for form in (CAS, _SPACED_CAS, pattern(_UNDASHED_CAS)):
        for match in form.finditer(found.free):
            number = "-".join(match.groups())
            # In an unusual form any figures could pass for a number, so the check digit must vouch for it.
            if int(match[1]) >= _FIRST_CAS and (form is CAS or check_digit_holds(number)):
                found.cas.append(number)
                found.numbers.append(found.take(*match.span()))
    found.take_all(_LAW)


def take_undashed_cas(found: Marked, headings: list[Cell]) -> None:
    """Take "108883" as a CAS number where it stands under that heading and its check digit holds."""
    headings = [heading for heading in headings if pattern("<cas_label>").search(heading.folded)]
    for cell in found.row.cells:
        digits = re.fullmatch(r"0*([1-9]\d{1,6})(\d\d)(\d)", found.free[cell.start : cell.end], re.ASCII)
        if digits and any(map(cell.overlaps, headings)) and check_digit_holds("-".join(digits.groups())):
            found.cas.append("-".join(digits.groups()))
            found.numbers.append(found.take(cell.start, cell.end))


def _take_hazards(found: Marked) -> None:
    for cell in found.take_all(_STATEMENT):
        found.classes.append(cell)
        found.hazards += [_FLAMMABLE.get(code, "none") for code in re.findall(r"\d{3}", cell.text)]
    for match in pattern(f"<flammable_liquid>(?:{CATEGORY})?").finditer(found.free):
        found.classes.append(found.take(*match.span()))
        found.hazards.append(_FLAMMABLE_LIQUID.get(match[1], ""))
    classes: dict[str, Hazard] = {"flammable_gas": "H220", "flammable_solid": "H228", "health_class": "none"}
    for key, hazard in classes.items():
        for cell in found.take_all(pattern(rf"<{key}>(?:[a-z ./]{{0,22}}?{CATEGORY})?")):
            found.classes.append(cell)
            found.hazards.append(hazard)
    found.classes += found.take_all(pattern(rf"(?:^|(?<={GAP}))<end_of_a_class>{CATEGORY}"))
    found.classes += found.take_all(pattern("<not_classified>")) + found.take_all(_WRAPPED_CATEGORY)
    found.classes += found.take_all(_OLD_STATEMENT) + found.take_all(_CLAUSE)


def _take_labels(found: Marked) -> None:
    # The words of a label may be part of a name, so a label has to start its cell or follow a number.
    starts = rf"(?:^|(?<=[{GAP}{TAKEN};]))[ ,;(\[•·*-]*"
    found.limit_labels = found.take_all(pattern(rf"{starts}<limit_label>"))
    # "Molecular weight <= 700" is the end of a polymer's name.
    found.limit_labels += found.take_all(pattern(rf"{starts}<molar_mass>(?= ?[:(\d{GAP}])"))
    found.other_labels = found.take_all(pattern(rf"{starts}<other_label>"))
    found.number_labels = found.take_all(
        pattern(
            rf"{_NUMBER_LABEL}(?=[ ,/-]*(?:[^a-z ,/-]|$|"
            "<cas_label>|<other_number_label>|<no_entry>|<secret>))"
        )
    )
    alone = rf"(?:^|(?<=[{GAP}{TAKEN}]))[ :*(]*{{}}[ .*)]*(?=[{GAP}{TAKEN}]|$)"
    # "Proprietary" is an entry where it ends a cell, and part of a name where it starts one.
    secrets = pattern(alone.format("<secret>") + rf"|(?<= )<secret>(?=[ *]*(?:[{GAP}<>≤≥\d]|$))")
    found.is_secret = bool(found.take_all(secrets))
    found.has_no_entry = bool(
        found.take_all(pattern(alone.format("(?:<no_entry>|-+(?!\t[<\\d.,]+(?:\t|$)))")))
    )
