"""Messages as data: a key and named values, which become words only when they are shown."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from string import Formatter
from typing import Literal, Union

from msgspec import Struct

from flashpoint_gui.base.units import TemperatureUnit, degree_size, format_temperature

PHRASES: dict[str, "Phrase"] = {}  # the wording of every key; a translation replaces entries


class Degrees(Struct, frozen=True, tag="temperature", forbid_unknown_fields=True):
    """A temperature in a message, with the unit to show it in."""

    kelvin: float
    unit: TemperatureUnit = "°C"

    def __str__(self) -> str:
        return format_temperature(self.kelvin, self.unit)


class DegreesApart(Struct, frozen=True, tag="temperature-difference", forbid_unknown_fields=True):
    """A difference of temperatures in a message. Beside temperatures in °C it is shown in K."""

    kelvin: float
    unit: TemperatureUnit = "°C"

    def __str__(self) -> str:
        return f"{self.kelvin * degree_size(self.unit):.1f} {'°F' if self.unit == '°F' else 'K'}"


class Listed(Struct, frozen=True, tag="list", forbid_unknown_fields=True):
    """Several values in a message. Make it with ``all_of`` or one of the functions after it."""

    items: tuple["Value", ...]
    joined_by: Literal["and", "or", ", ", "; ", " "] = "and"

    def __str__(self) -> str:
        texts = [str(item) for item in self.items]
        if self.joined_by in _CONJUNCTIONS:
            return listed(texts, self.joined_by) if texts else ""
        return self.joined_by.join(texts)


class Message(Struct, frozen=True, tag="message", forbid_unknown_fields=True):
    """A declared sentence, or a part of one, with its values. Make it by calling a ``Phrase``."""

    key: str
    values: tuple[tuple[str, "Value"], ...] = ()

    def __str__(self) -> str:
        phrase = PHRASES.get(self.key)
        try:
            if phrase:
                return phrase.sentence.format(**dict(self.values))
        except (KeyError, TypeError, ValueError):
            pass  # the message comes from a file that was edited, and its values are still worth showing
        return ", ".join([self.key, *(f"{name} {value}" for name, value in self.values)])

    @property
    def advice(self) -> str:
        """What the user can do about it, and about the messages among its values."""
        return advice_of([self])

    def __format__(self, spec: str) -> str:
        """``{where:capital}`` starts a sentence with a part that is declared in lower case."""
        text = str(self)
        return text[:1].upper() + text[1:] if spec == "capital" else format(text, spec)


# A text is a name, or something that the user wrote. Words of our own are a Message.
Value = Union[str, int, float, Degrees, DegreesApart, Listed, Message]  # noqa: UP007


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
        if PHRASES.setdefault(self.key, self) != self:
            raise ValueError(f"The message {self.key} is declared twice.")

    @cached_property
    def fields(self) -> frozenset[str]:
        return frozenset(name for _, name, _, _ in Formatter().parse(self.sentence) if name)

    def __call__(self, **values: Value) -> Message:
        return Message(self.key, tuple(sorted((name, _plain(value)) for name, value in values.items())))


_CONJUNCTIONS = {
    "and": Phrase("list/and", "{others} and {last}"),
    "or": Phrase("list/or", "{others} or {last}"),
}


def advice_of(values: Iterable[Value]) -> str:
    """Join the advice of all the messages in ``values``, however deep they lie. Each stands once."""
    phrases = filter(None, (PHRASES.get(message.key) for message in _messages_in(values)))
    return " ".join(dict.fromkeys(phrase.advice for phrase in phrases if phrase.advice))


def _messages_in(values: Iterable[Value]) -> Iterator[Message]:
    for value in values:
        if isinstance(value, Message):
            yield value
            yield from _messages_in(inner for _, inner in value.values)
        elif isinstance(value, Listed):
            yield from _messages_in(value.items)


def _plain(value: Value) -> Value:
    """Turn one of NumPy's numbers into Python's own, which can be stored."""
    return value.item() if hasattr(value, "item") else value


def all_of(items: Iterable[Value]) -> Listed:
    """Shown as ``a, b and c``. An item that is repeated stands once."""
    return Listed(tuple(dict.fromkeys(map(_plain, items))))


def one_of(items: Iterable[Value]) -> Listed:
    """Shown as ``a, b or c``."""
    return Listed(tuple(dict.fromkeys(map(_plain, items))), "or")


def series(items: Iterable[Value]) -> Listed:
    """Shown as ``a, b, c``."""
    return Listed(tuple(map(_plain, items)), ", ")


def clauses(items: Iterable[Value]) -> Listed:
    """Shown as ``a; b; c``."""
    return Listed(tuple(map(_plain, items)), "; ")


def sentences(items: Iterable[Value]) -> Listed:
    """Whole sentences, shown one after the other."""
    return Listed(tuple(map(_plain, items)), " ")


def listed(names: Iterable[str], conjunction: str = "and") -> str:
    """Join names as ``a, b and c``, for a text that is shown at once. A repeated name stands once."""
    *first, last = dict.fromkeys(names)
    sentence = PHRASES[_CONJUNCTIONS[conjunction].key].sentence
    return sentence.format(others=", ".join(first), last=last) if first else last
