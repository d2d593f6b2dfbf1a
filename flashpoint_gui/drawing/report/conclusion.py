"""The assessor's own conclusion, which belongs to one report."""

from flashpoint_gui.base.errors import InputError

LONGEST_CONCLUSION = 2000  # characters
_LINE_LENGTH = 80  # characters; a short line takes as much room as a full one


def checked_conclusion(text: str) -> str:
    """Return the text with plain line breaks and without control characters. Refuse one that is too long."""
    lines = ("".join(filter(_is_shown, line.expandtabs(4))).rstrip() for line in text.splitlines())
    conclusion = "\n".join(lines).strip()
    if len(conclusion) > LONGEST_CONCLUSION:
        raise InputError(
            f"The conclusion can have at most {LONGEST_CONCLUSION} characters, and this one has "
            f"{len(conclusion)}."
        )
    return conclusion


def opening(conclusion: str, length: int) -> str:
    """Return as much of the conclusion as takes the room of ``length`` characters."""
    return "\n".join(conclusion[:length].split("\n")[: length // _LINE_LENGTH])


def _is_shown(character: str) -> bool:
    """False for control characters, and for the surrogates that stand for undecodable bytes of a command."""
    return character >= " " and not "\ud800" <= character <= "\udfff"
