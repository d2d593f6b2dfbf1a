"""Writes docs/notices.md from the declarations: ``python run.py python packaging/docs/notice_list.py``."""

import re
from pathlib import Path

from flashpoint_gui.notices.catalogue import declarations_in, subjects

_INTRODUCTION = """\
# Notices

A notice says what a result assumes, estimates or leaves out. A **warning** could change your decision, and
a **note** is for your information. A warning becomes a note where it cannot change what you should do.

Each notice states a fact, and some add advice. The window and the commands show both. A report, a table and
JSON hold the facts alone. Scripts should match on the code, which never changes. The words may change.

Words in *italics* are filled in for your mixture. This page is made by `packaging/docs/notice_list.py`.
"""
_FIELD = re.compile(r"\{(\w+)[^}]*\}")


def page() -> str:
    lines = [_INTRODUCTION]
    for subject in filter(declarations_in, subjects()):
        title = subject.__name__.rpartition(".")[2].replace("_", " ").capitalize()
        lines += [f"## {title}", "", "| Code | Level | Fact | Advice |", "|---|---|---|---|"]
        for each in declarations_in(subject).values():
            fact = _FIELD.sub(lambda field: f"*{field[1].replace('_', ' ')}*", each.phrase.sentence)
            level = "warning" if each.level == "warning" else "note"
            lines.append(f"| `{each.code}` | {level} | {fact} | {each.phrase.advice} |")
        lines.append("")
    return "\n".join(lines)


if __name__ == "__main__":
    (Path(__file__).resolve().parents[2] / "docs" / "notices.md").write_text(
        page(), encoding="utf-8", newline="\n"
    )
