"""What a result assumes, estimates or extrapolates."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from msgspec import Struct, field
from msgspec.structs import replace

from flashpoint_gui.base.messages import Message, Phrase, Value, advice_of, sentences

Level = Literal["warning", "info"]


class Notice(Struct, frozen=True, cache_hash=True):
    """One remark about one result. Make it by calling a declaration of ``flashpoint_gui.notices``."""

    code: str  # scripts match on it, so a code is never renamed
    level: Level = "info"
    messages: tuple[Message, ...] = ()  # several, where notices of one code were merged
    stored_text: str = field(default="", name="text")  # the words that a file of release 1.1 holds

    @property
    def text(self) -> str:
        """The facts in words. It gives no orders, so a report can print it."""
        return str(self.as_value())

    @property
    def advice(self) -> str:
        """What the user can do about it, or ""."""
        return advice_of(self.messages)

    def as_value(self) -> Value:
        """Its sentences, to be quoted in another message."""
        return sentences([self.stored_text, *self.messages] if self.stored_text else self.messages)

    def as_note(self) -> "Notice":
        return replace(self, level="info")


@dataclass(frozen=True)
class Declaration:
    """A notice that can be raised. Where several share a code, each key is ``code/name``.

    >>> info("example/pressure", "The flash point is for {kpa:g} kPa.")(kpa=85.0).text
    'The flash point is for 85 kPa.'
    """

    phrase: Phrase
    level: Level

    @property
    def code(self) -> str:
        return self.phrase.key.partition("/")[0]

    def __call__(self, **values: Value) -> Notice:
        return Notice(self.code, self.level, (self.phrase(**values),))

    def is_in(self, notice: Notice) -> bool:
        """Whether the notice was raised by this declaration, whatever its level is now."""
        return any(message.key == self.phrase.key for message in notice.messages)


def warning(key: str, sentence: str, advice: str = "") -> Declaration:
    """Declare something that could change what the user does."""
    return Declaration(Phrase(key, sentence, advice), "warning")


def info(key: str, sentence: str, advice: str = "") -> Declaration:
    """Declare something that the user may want to know."""
    return Declaration(Phrase(key, sentence, advice), "info")


def in_reading_order(notices: Iterable[Notice]) -> tuple[Notice, ...]:
    """Drop repeats and put the warnings first."""
    return tuple(sorted(dict.fromkeys(notices), key=lambda notice: notice.level != "warning"))


def with_advice(notice: Notice) -> str:
    """The text and then the advice, for the window and the terminal."""
    return f"{notice.text} {notice.advice}".rstrip()


def marked(notice: Notice) -> str:
    """The text and advice behind a sign for the level, so that colour alone never marks a warning."""
    sign = "⚠" if notice.level == "warning" else "•"
    return f"{sign} {with_advice(notice)}"
