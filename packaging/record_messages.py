"""Records the keys and fields of the messages that stored files can hold, for the tests of later releases.

    python run.py python packaging/record_messages.py 1.2

It writes ``tests/samples/messages-1.2.json``. Run it for the coming release, and never for an earlier one.
"""

import json
import sys
from pathlib import Path

from flashpoint_gui.notices.catalogue import storable_phrases

SAMPLES = Path(__file__).resolve().parents[1] / "tests" / "samples"

if __name__ == "__main__":
    if len(sys.argv) != 2:
        raise SystemExit("Name the coming release, such as 1.2.")
    fields = {phrase.key: sorted(phrase.fields) for phrase in storable_phrases()}
    lines = ",\n".join(f"  {json.dumps(key)}: {json.dumps(fields[key])}" for key in sorted(fields))
    (SAMPLES / f"messages-{sys.argv[1]}.json").write_text(
        f"{{\n{lines}\n}}\n", encoding="utf-8", newline="\n"
    )
