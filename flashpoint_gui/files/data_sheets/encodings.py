"""From the bytes of a data sheet that was saved as text to its text."""

import codecs
import re

from flashpoint_gui.files.unicode_forms import evident_encoding

# Those of Windows, DOS and the old Mac for the languages that are read, then those in which "≥" and "°" of an
# English sheet are saved in China, Japan and Korea. Of equally good ones the first is taken.
_CODE_PAGES = ("cp1252", "cp850", "cp437", "mac_roman", "gbk", "cp932", "cp949")
_USUAL = re.compile(
    r"[°º] ?[CF]\b|[℃℉]|[≤≥≦≧–](?= ?[\d<])"
    r"|[äöüßéèêàâçîïôûáíóúñ](?=[a-z])|(?<=[a-z])[éàóß]|[ÄÖÜÉÍÓ](?=[A-Za-z])"
)
_SAMPLE = 100_000  # bytes


def decoded(content: bytes) -> str:
    """It never fails: the text may be the start of a file, and a stray byte should not cost the sheet."""
    return content.decode(_encoding(content[:_SAMPLE]), errors="replace")


def _encoding(sample: bytes) -> str:
    if encoding := evident_encoding(sample):
        return encoding
    if _is_utf8(sample):
        return "utf-8"
    # Statistics mislead on a few signs among ASCII, so the signs that are usual in a data sheet decide.
    return max(("utf-8", *_CODE_PAGES), key=lambda encoding: _fit(sample.decode(encoding, errors="replace")))


def _is_utf8(sample: bytes) -> bool:
    """Whether the bytes are valid UTF-8, which text in a code page hardly ever is. The end may be cut off."""
    try:
        codecs.getincrementaldecoder("utf-8")().decode(sample)
    except UnicodeDecodeError:
        return False
    return True


def _fit(text: str) -> int:
    usual = len(_USUAL.findall(text))
    unusual = sum(not sign.isascii() for sign in text) - usual
    return 2 * usual - unusual - text.count("\ufffd")
