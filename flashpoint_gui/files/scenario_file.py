"""Scenario files: readable JSON that carries the compound data with it. docs/files.md has the formats."""

from collections.abc import Sequence
from pathlib import Path

from msgspec import Struct
from msgspec.structs import replace

from flashpoint_gui import __version__
from flashpoint_gui.base.documents import decode_document, encode_document, is_of_kind, program_of
from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.paths import resource
from flashpoint_gui.base.storage import read_limited, write_atomically
from flashpoint_gui.files.report_attachment import attachment_of
from flashpoint_gui.scenario.evidence import stated_of_this_recipe
from flashpoint_gui.scenario.scenario import SavedAnswer, Scenario

SUFFIX = ".flashpoint"
# Each version only adds keys to the one before, so none needs a migration step.
FORMAT_VERSION = 3
# A set holds scenarios of the present format, so its version rises whenever theirs does.
SET_FORMAT_VERSION = 2
_LIMIT_MB = 100
_LARGEST_REPORT_MB = 50
_PDF = b"%PDF-"


class Member(Struct, frozen=True, omit_defaults=True, forbid_unknown_fields=True):
    """One scenario of a set. The window also keeps its open scenarios as a set, with their files."""

    scenario: Scenario
    path: str = ""
    unsaved: bool = False
    shown: bool = False


def read_scenario(path: Path) -> Scenario:
    members = read_members(path)
    if len(members) != 1:
        raise InputError(
            f"{path.name} holds {len(members)} scenarios. "
            "Open it in the window, and save the one that you need."
        )
    return members[0].scenario


def read_members(path: Path) -> list[Member]:
    """The scenarios of a set or a report, or the one of a scenario file."""
    data = read_limited(path, _LIMIT_MB)
    if data.startswith(_PDF):
        data = attachment_of(data) or b""
        if not data:
            raise InputError(f"{path.name} is not a report of Flashpoint, or has lost its scenario.")
    if is_of_kind(data, "scenarios"):
        members = decode_document(data, path.name, "scenarios", SET_FORMAT_VERSION, list[Member])
    else:
        members = [Member(decode_document(data, path.name, "scenario", FORMAT_VERSION, Scenario))]
    program = program_of(data)
    return [replace(member, scenario=_as_opened(member.scenario, path, program)) for member in members]


def write_scenario(path: Path, scenario: Scenario, answer: SavedAnswer | None = None) -> None:
    """``answer`` is the one that the scenario gives now. A later release says so if it gives another."""
    _write(path, scenario_bytes(scenario, answer))


def write_members(path: Path, members: Sequence[Member]) -> None:
    _write(path, members_bytes(members))


def scenario_bytes(scenario: Scenario, answer: SavedAnswer | None) -> bytes:
    stored = None if answer is None or answer.is_missing else replace(answer, fingerprint=0)
    return encode_document("scenario", FORMAT_VERSION, replace(scenario, saved_answer=stored))


def members_bytes(members: Sequence[Member]) -> bytes:
    stored = [replace(member, scenario=_with_valid_answer(member.scenario)) for member in members]
    return encode_document("scenarios", SET_FORMAT_VERSION, stored)


def is_report(path: Path) -> bool:
    """Whether the file is a PDF that holds scenarios."""
    if path.suffix.lower() != ".pdf":
        return False
    try:
        return attachment_of(read_limited(path, _LARGEST_REPORT_MB)) is not None
    except InputError:
        return False  # the reader of data sheets names the cause


def with_answer(scenario: Scenario, answer: SavedAnswer | None) -> Scenario:
    """The fingerprint tells the assessment whether the answer is still about this mixture."""
    return replace(scenario, saved_answer=answer and replace(answer, fingerprint=scenario.fingerprint))


def example_files() -> list[Path]:
    return sorted(resource("examples").glob(f"*{SUFFIX}"))


def _as_opened(scenario: Scenario, path: Path, program: str) -> Scenario:
    for compound in scenario.compounds:
        if compound.vapour_pressure and not compound.vapour_pressure.rises():
            raise InputError(
                f"{path.name} is damaged: "
                f"the vapour pressure of {compound.name} does not rise with temperature."
            )
    # Before version 3 nothing said that a product is from a data sheet, nor which lines the sheet is about.
    is_from_sheet = any(source.line.page for line in scenario.components for source in line.sources)
    if scenario.stated.recipe is None and (is_from_sheet or scenario.stated.gives_flash_point):
        scenario = stated_of_this_recipe(
            replace(scenario, stated=replace(scenario.stated, lists_hazards=True))
        )
    answer = scenario.saved_answer
    if answer is None and program != __version__:
        answer = SavedAnswer(
            program=program,
            flash_point=None,
            ghs=None,
            nfpa30=None,
            packing_group=None,
            test_required=False,
            is_missing=True,
        )
    return with_answer(scenario, answer)


def _with_valid_answer(scenario: Scenario) -> Scenario:
    """An answer from before the mixture was changed is not stored."""
    answer = scenario.saved_answer
    is_valid = answer and not answer.is_missing and answer.fingerprint == scenario.fingerprint
    return replace(scenario, saved_answer=replace(answer, fingerprint=0) if answer and is_valid else None)


def _write(path: Path, content: bytes) -> None:
    if len(content) > _LIMIT_MB * 1_000_000:
        raise InputError(f"The file would be over {_LIMIT_MB} MB. Remove some measurements or pinned curves.")
    write_atomically(path, content)
