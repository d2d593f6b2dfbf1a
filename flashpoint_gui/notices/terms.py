"""Words and small phrases that the notices of several subjects take as values."""

from flashpoint_gui.base.messages import Phrase
from flashpoint_gui.base.units import Basis

BASES: dict[Basis, Phrase] = {
    "mass": Phrase("basis/mass", "mass"),
    "mole": Phrase("basis/mole", "mole"),
    "volume": Phrase("basis/volume", "volume"),
}
NUMBER = Phrase("term/number", "{number:g}")  # for an item of a list
QUOTED = Phrase("term/quoted", "'{text}'")
MORE = Phrase("term/more", "{count} more")
PAIR = Phrase("term/pair", "{first} + {second}")
