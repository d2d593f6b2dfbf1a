"""What the commands print."""

import json
import sys
import textwrap
from collections.abc import Sequence
from pathlib import Path

from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.messages import listed
from flashpoint_gui.base.notices import Notice, with_advice
from flashpoint_gui.cli.streams import is_windows_pipe, legible, needs_byte_order_mark
from flashpoint_gui.files.write_table import csv_text, write_table
from flashpoint_gui.studies.rows import Cell

TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx")


def remark(*messages: str) -> None:
    """On standard error, so that a script's data stay clean."""
    for message in messages:
        print(legible(f"flashpoint: note: {message}", sys.stderr), file=sys.stderr)


def print_json(content: object) -> None:
    print(json.dumps(content, indent=2, allow_nan=False))


def print_lines(lines: Sequence[tuple[str, str]], notices: Sequence[Notice] = ()) -> None:
    width = max(len(label) for label, _ in lines) + 2
    for label, text in lines:
        line = legible(f"{label:{width}}{text}", sys.stdout)
        print(
            textwrap.fill(
                line, 120, subsequent_indent=" " * width, break_on_hyphens=False, break_long_words=False
            )
        )
    if notices:
        print()
    for notice in notices:
        print(
            textwrap.fill(
                legible(with_advice(notice), sys.stdout),
                100,
                initial_indent="! " if notice.level == "warning" else "- ",
                subsequent_indent="  ",
            )
        )


def check_output(path: Path | None, suffixes: Sequence[str], *sources: Path | None) -> None:
    """Before the work is done: a name that we can write, and not one of the inputs."""
    if path is None:
        return
    if path.suffix and path.suffix.lower() not in suffixes:
        raise InputError(f"Cannot write a {path.suffix} file. End the name in {listed(suffixes, 'or')}.")
    if path.exists() and any(source and source.exists() and path.samefile(source) for source in sources):
        raise InputError(f"{path} is an input, and would be overwritten. Choose another name for --out.")


def put_table(
    path: Path | None, header: Sequence[str], rows: Sequence[Sequence[Cell]], decimal_comma: bool
) -> None:
    if path:
        write_table(path, header, rows, decimal_comma=decimal_comma)
        return
    if is_windows_pipe(sys.stdout) and "notices" in header:
        column = header.index("notices")  # the user's own cells stay as they are
        rows = [[*row[:column], legible(str(row[column]), sys.stdout), *row[column + 1 :]] for row in rows]
    mark = "\ufeff" if needs_byte_order_mark(sys.stdout) else ""
    sys.stdout.write(mark + csv_text(header, rows, decimal_comma=decimal_comma))
