"""All the declarations, for the list in the manual and for the tests."""

import importlib
import pkgutil
from collections.abc import Iterable, Iterator
from types import ModuleType

from flashpoint_gui import notices
from flashpoint_gui.base.messages import Phrase
from flashpoint_gui.base.notices import Declaration

# The modules whose messages get into files: with a scenario's lines and remarks, a compound or a pair.
_STORED = (
    notices.about_models,
    notices.about_names,
    notices.about_products,
    notices.about_sheets,
    notices.about_studies,
    notices.about_tables,
    notices.about_trade,
    notices.terms,
)


def subjects() -> list[ModuleType]:
    """The modules that declare notices."""
    names = [module.name for module in pkgutil.iter_modules(notices.__path__)]
    return [
        importlib.import_module(f"{notices.__name__}.{name}") for name in names if name.startswith("about_")
    ]


def declarations_in(subject: ModuleType) -> dict[str, Declaration]:
    return {name: value for name, value in vars(subject).items() if isinstance(value, Declaration)}


def storable_phrases() -> Iterator[Phrase]:
    """Yield the phrases that a file can hold. Their keys and fields never change after a release."""
    for module in _STORED:
        for value in vars(module).values():
            for each in _members(value):
                if isinstance(each, Declaration):
                    yield each.phrase
                elif isinstance(each, Phrase):
                    yield each


def _members(value: object) -> Iterable[object]:
    if isinstance(value, dict):
        return value.values()
    return value if isinstance(value, tuple) else [value]
