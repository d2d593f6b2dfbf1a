"""The numbers of reports. Each report that is saved or printed takes the next one of a series."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import NamedTuple

from msgspec.structs import replace

from flashpoint_gui.base.errors import InputError
from flashpoint_gui.files.letterhead import LONGEST_ENTRY, STORE, Letterhead

FIRST_NUMBER = "FP-001"
_DIGITS = re.compile("[0-9]+")
_YEAR = re.compile("(19|20)[0-9]{2}")


class _Parts(NamedTuple):
    before: str
    counter: str
    after: str


def number_after(last: str) -> str:
    """Return the number that follows ``last`` in its series.

    >>> [number_after(last) for last in ("", "FP-009", "17/2025", "Lab")]
    ['FP-001', 'FP-010', '18/2025', 'Lab-2']
    """
    if not last:
        return FIRST_NUMBER
    before, counter, after = _parts(last)
    return f"{before}{int(counter) + 1:0{len(counter)}}{after}"[-LONGEST_ENTRY:]


@contextmanager
def taken_number(given: str | None, tell: Callable[[str], object], *, starts_series: bool) -> Iterator[str]:
    """Take a number for one report, and give it back if the block fails.

    ``given`` is used as it stands, and None takes the next of the series. With ``starts_series``, later
    reports continue from a given number of another series. ``tell`` hears why a number cannot be remembered.
    """
    number, previous = given or "", ""

    def take(stored: Letterhead) -> Letterhead:
        nonlocal previous
        previous = stored.number
        return replace(stored, number=_last_after(previous, given, starts_series=starts_series))

    def give_back(stored: Letterhead) -> Letterhead:
        # If another window has taken a number meanwhile, a gap is better than one number on two reports.
        return replace(stored, number=previous) if stored.number == last else stored

    try:
        last = STORE.update(take).number
    except InputError as error:
        last = previous
        tell(f"{'The number will not be remembered' if given else 'The report has no number'}. {error}")
    else:
        number = last if given is None else given
    try:
        yield number
    except BaseException:
        if last != previous:
            with suppress(InputError):
                STORE.update(give_back)
        raise


def _last_after(last: str, given: str | None, *, starts_series: bool) -> str:
    """Return the series' last number once this report is issued. Within a series it never goes back."""
    if given is None:
        return number_after(last)
    new, upcoming = _parts(given), _parts(number_after(last))
    if (new.before, new.after) == (upcoming.before, upcoming.after):
        return given if int(new.counter) >= int(upcoming.counter) else last
    return given if starts_series else last


def _parts(number: str) -> _Parts:
    """Split at the counter: the last group of digits, where a year counts only if there is no other."""
    groups = list(_DIGITS.finditer(number))
    if not groups:
        return _Parts(f"{number}-", "1", "")
    counter = ([group for group in groups if not _YEAR.fullmatch(group[0])] or groups)[-1]
    return _Parts(number[: counter.start()], counter[0], number[counter.end() :])
