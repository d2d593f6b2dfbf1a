"""Messages as data: a key and named values, which become words only when they are shown."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, Union

from msgspec import Struct

from flashpoint_gui.base.units import TemperatureUnit, format_temperature

_SENTENCES: dict[str, "Phrase"] = {}  # every declared phrase, by its key


class Degrees(Struct, frozen=True, tag="temperature", forbid_unknown_fields=True):
    """A temperature in a message, with the unit to show it in."""

    kelvin: float
    unit: TemperatureUnit = "°C"

    def __str__(self) -> str:
        return format_temperature(self.kelvin, self.unit)


class Listed(Struct, frozen=True, tag="list", forbid_unknown_fields=True):
    """Several values in a message. Make it with ``all_of``, ``one_of``, ``clauses`` or ``sentences``."""

    items: tuple["Value", ...]
    joined_by: Literal["and", "or", "; ", " "] = "and"

    def __str__(self) -> str:
        texts = [str(item) for item in self.items]
        if self.joined_by in ("and", "or"):
            return listed(texts, self.joined_by) if texts else ""
        return self.joined_by.join(texts)


class Message(Struct, frozen=True, tag="message", forbid_unknown_fields=True):
    """A declared sentence, or a part of one, with its values. Make it by calling a ``Phrase``."""

    key: str
    values: tuple[tuple[str, "Value"], ...] = ()

    def __str__(self) -> str:
        phrase = _SENTENCES.get(self.key)
        try:
            if phrase:
                return phrase.sentence.format(**dict(self.values))
        except (KeyError, TypeError, ValueError):
            pass  # the message comes from a file that was edited, and its values are still worth showing
        return ", ".join([self.key, *(f"{name} {value}" for name, value in self.values)])

    @property
    def advice(self) -> str:
        phrase = _SENTENCES.get(self.key)
        return phrase.advice if phrase else ""


# A text is a name, or something that the user wrote. Words of our own are a Message.
Value = Union[str, int, float, Degrees, Listed, Message]  # noqa: UP007


@dataclass(frozen=True)
class Phrase:
    """The wording of a message. Stored files hold the key and the field names, so neither is ever renamed.

    >>> boils = Phrase("example/boils", "{name} boils at {temperature}")
    >>> str(boils(name="water", temperature=Degrees(373.15, "°F")))
    'water boils at 212.0 °F'
    """

    key: str
    sentence: str  # with named fields, as for ``str.format``; it states a fact
    advice: str = ""  # what the user can do about it; it has no fields

    def __post_init__(self) -> None:
        if _SENTENCES.setdefault(self.key, self) != self:
            raise ValueError(f"The message {self.key} is declared twice.")

    def __call__(self, **values: Value) -> Message:
        return Message(self.key, tuple(sorted((name, _plain(value)) for name, value in values.items())))


def _plain(value: Value) -> Value:
    """Turn one of NumPy's numbers into Python's own, which can be stored."""
    return value.item() if hasattr(value, "item") else value


def all_of(items: Iterable[Value]) -> Listed:
    """Shown as ``a, b and c``. An item that is repeated stands once."""
    return Listed(tuple(dict.fromkeys(items)))


def one_of(items: Iterable[Value]) -> Listed:
    """Shown as ``a, b or c``."""
    return Listed(tuple(dict.fromkeys(items)), "or")


def clauses(items: Iterable[Value]) -> Listed:
    """Shown as ``a; b; c``."""
    return Listed(tuple(items), "; ")


def sentences(items: Iterable[Value]) -> Listed:
    """Whole sentences, shown one after the other."""
    return Listed(tuple(items), " ")


def listed(names: Iterable[str], conjunction: str = "and") -> str:
    """Join names as ``a, b and c``, for a text that is shown at once. A repeated name stands once."""
    *first, last = dict.fromkeys(names)
    return f"{', '.join(first)} {conjunction} {last}" if first else last
