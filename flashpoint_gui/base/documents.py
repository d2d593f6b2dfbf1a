"""Versioned JSON documents: the envelope that every stored file shares."""

import json
import re
from collections.abc import Callable, Mapping
from typing import Any, TypeVar

import msgspec

from flashpoint_gui import __version__
from flashpoint_gui.base.errors import InputError

Content = TypeVar("Content")
# For an older format version, the step that turns its decoded JSON into that of the next version.
# A version that the next one only adds to needs no step.
Migrations = Mapping[int, Callable[[Any], Any]]


class NewerFormatError(InputError):
    """The file is sound, but a later release wrote it. It must be left alone."""


def encode_document(kind: str, version: int, content: object) -> bytes:
    envelope = {"format": f"flashpoint-{kind}", "version": version, "program": __version__, kind: content}
    return msgspec.json.format(msgspec.json.encode(envelope), indent=2) + b"\n"


def is_of_kind(data: bytes, kind: str) -> bool:
    """Whether the document names this kind of format, in any of the encodings that JSON may have."""
    text = data.decode(json.detect_encoding(data), errors="replace")
    return re.search(rf'"format"\s*:\s*"flashpoint-{kind}"', text) is not None


def program_of(data: bytes) -> str:
    """Return the release that wrote the document, or "" if it does not say."""
    found = re.search(
        r'"program"\s*:\s*"([\w.+-]{1,40})"', data.decode(json.detect_encoding(data), errors="replace")
    )
    return found[1] if found else ""


def decode_document(
    data: bytes,
    name: str,
    kind: str,
    version: int,
    shape: type[Content],
    migrations: Migrations | None = None,
) -> Content:
    """Read what ``encode_document`` wrote, in this format version or an older one.

    It also reads the file after an editor saved it with a byte-order mark or as UTF-16.
    """
    try:
        envelope: Any = json.loads(data, parse_constant=_refuse, parse_float=_finite)
    except (ValueError, RecursionError) as error:
        raise InputError(f"{name} is damaged or is not a Flashpoint {kind} file: {error}.") from error
    if not isinstance(envelope, dict) or envelope.get("format") != f"flashpoint-{kind}":
        raise InputError(f"{name} is not a Flashpoint {kind} file.")
    found = envelope.get("version")
    if type(found) is not int or found < 1:
        raise InputError(f"{name} is damaged: its format version is missing or not a whole number.")
    if found > version:
        raise NewerFormatError(
            f"{name} was saved by a newer Flashpoint (format {found}; this one reads up to {version}). "
            "Update Flashpoint to open it."
        )
    content = envelope.get(kind)
    try:
        for older in range(found, version):
            if migrations and older in migrations:
                content = migrations[older](content)
    except (AttributeError, LookupError, TypeError) as error:
        raise InputError(f"{name} is damaged: it does not have the shape of format {found}.") from error
    try:
        return msgspec.convert(content, shape)
    except (msgspec.ValidationError, InputError, UnicodeError) as error:
        raise InputError(f"{name} is damaged: {str(error).rstrip('.')}.") from error


def _refuse(constant: str) -> float:
    raise ValueError(f"{constant} is not a usable number")


def _finite(text: str) -> float:
    number = float(text)
    return number if abs(number) < 1e300 else _refuse(text)
