"""A product as its data sheet or a table describes it, before any line is recognised."""

from typing import Literal

from msgspec import Struct

from flashpoint_gui.base.notices import Notice
from flashpoint_gui.base.units import Basis
from flashpoint_gui.scenario.recipe import Recipe

Bound = Literal["", ">", "<"]  # ">" means that the true value lies above the one given
# A line's flammability statement. "none" means that the line has hazard statements and none of them is
# about flammability; "" means that the sheet does not say. H220 stands for every flammable gas.
Hazard = Literal["", "none", "H220", "H224", "H225", "H226", "H227", "H228"]
Cup = Literal["", "closed", "open"]
# The physical state of a product. "" means that nobody has said, or that it is a paste or a gel.
Form = Literal["", "liquid", "solid", "gas", "aerosol", "article"]

MAX_LINES = 60


class Line(Struct, frozen=True, kw_only=True, omit_defaults=True, forbid_unknown_fields=True):
    """One ingredient, as it is written. Amounts are per cent of the product."""

    name: str = ""
    cas: str = ""
    ec: str = ""
    low: float = 0.0
    high: float = 100.0  # equal to ``low`` for an exact amount; 0 to 100 where none is given
    rest: bool = False  # it makes up whatever the other lines leave
    hazard: Hazard = ""
    page: int | None = None  # of the data sheet, from 1
    doubts: tuple[Notice, ...] = ()  # what the reader was not sure of in this line

    @property
    def amount_text(self) -> str:
        if self.rest:
            return "rest"
        return f"{self.low:g} %" if self.low == self.high else f"{self.low:g} to {self.high:g} %"


class Stated(Struct, frozen=True, kw_only=True, omit_defaults=True, forbid_unknown_fields=True):
    """What the supplier says of the whole product. It counts in the verdict, and never in the calculation."""

    flash_point: float | None = None  # K
    bound: Bound = ""
    no_flash_point: bool = False  # the sheet says "none" or "does not flash", not merely "no data"
    cup: Cup = ""
    method: str = ""  # as written, such as "ASTM D 93"
    boiling_point: float | None = None  # K; the start of a range
    page: int | None = None
    supplier: str = ""  # the company that issued the data sheet
    product: str = ""  # the product's name on the data sheet
    date: str = ""  # of the data sheet's issue or last revision, as written
    form: Form = ""
    form_is_users: bool = False  # the user gave the form, and not the data sheet
    aqueous: bool = False  # the data sheet calls the product aqueous or water-based
    rest: str = ""  # the kind of rest that the source itself names, such as "water"
    lists_hazards: bool = False  # it is a data sheet, so what it leaves unlisted is not hazardous
    recipe: Recipe | None = None  # the lines that all this was said of
    accepted_for: Recipe | None = None  # the user relies on the stated flash point for this recipe

    @property
    def gives_flash_point(self) -> bool:
        """Whether it states a value, or that there is none."""
        return self.flash_point is not None or self.no_flash_point


class Product(Struct, frozen=True, kw_only=True):
    name: str = ""
    lines: tuple[Line, ...] = ()
    basis: Basis = "mass"
    is_recipe: bool = False  # it names every ingredient, as a typed mixture does and a data sheet does not
    stated: Stated = Stated()
    notices: tuple[Notice, ...] = ()  # what the reader dropped, guessed or doubts in the product as a whole
