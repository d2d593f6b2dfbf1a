"""What is wrong with the values of a message. conftest.py asks this of every message that a test causes."""

import re

from flashpoint_gui.base.messages import Listed

# Whole degrees count only where they stand alone, as a name such as "petroleum ether 40-60 °C" has them too.
_TEMPERATURE = re.compile(r"(?:\d\.\d|^\W*\d+) ?(?:°[CF]|K\b)")
_JOINED = re.compile(r", | and | or |; ")
# These fields hold what a user or a data sheet wrote, or the text of an error, which may be anything.
_VERBATIM = {"text", "written", "title", "sheet", "reason", "caution"}
# These hold one name or one citation, which may have commas, as "hydrocarbons, C9-C11" has.
_ONE_NAME = {"name", "named", "numbered", "first", "second", "carrier", "similar", "source", "concern"}


def faults_in(phrase, values):
    for field in phrase.fields - values.keys():
        yield f"{phrase.key}: {field} is missing"
    for field, value in values.items():
        if field in _VERBATIM:
            continue
        items = value.items if isinstance(value, Listed) else [value]
        if any(isinstance(item, str) and _TEMPERATURE.search(item) for item in items):
            yield f"{phrase.key}: {field} holds a formatted temperature"
        elif isinstance(value, str) and _JOINED.search(value) and field not in _ONE_NAME:
            yield f"{phrase.key}: {field} holds a joined list"
