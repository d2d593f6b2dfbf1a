"""Writes docs/notices.md from the declarations: ``python run.py python packaging/docs/notice_list.py``."""

import re
from pathlib import Path

from flashpoint_gui.notices.catalogue import declarations_in, subjects

_INTRODUCTION = """\
# Notices

A notice says what a result assumes, estimates or leaves out. A **warning** could change your decision, and
a **note** is for your information. The window shows the three most important warnings, and the Details tab
shows all notices. Every export has them too. Scripts should match on the code, which never changes.
The sentence may change.

Words in *italics* are filled in for your mixture. This page is made by `packaging/docs/notice_list.py`.
"""
_FIELD = re.compile(r"\{(\w+)[^}]*\}")


def page() -> str:
    lines = [_INTRODUCTION]
    for subject in subjects():
        title = subject.__name__.rpartition(".")[2].replace("_", " ").capitalize()
        lines += [f"## {title}", "", "| Code | Level | Sentence |", "|---|---|---|"]
        for each in declarations_in(subject).values():
            sentence = _FIELD.sub(
                lambda field: f"*{field[1].replace('_', ' ')}*",
                f"{each.phrase.sentence} {each.phrase.advice}".strip(),
            )
            lines.append(
                f"| `{each.code}` | {'warning' if each.level == 'warning' else 'note'} | {sentence} |"
            )
        lines.append("")
    return "\n".join(lines)


if __name__ == "__main__":
    (Path(__file__).resolve().parents[2] / "docs" / "notices.md").write_text(
        page(), encoding="utf-8", newline="\n"
    )
