"""The mixtures of a user's table, as the studies take them."""

from msgspec import Struct

from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.base.units import Basis
from flashpoint_gui.scenario.product import Bound, Product, Stated

Cell = str | int | float | None


class RowInputError(InputError):
    """A row cannot be used. The ``cause`` holds for every row that names the same compounds."""

    def __init__(self, number: int, cause: str) -> None:
        super().__init__(f"Row {number}: {cause}")
        self.cause = cause


class MixtureRow(Struct, frozen=True):
    """One mixture. With an ``error`` it has no components, amounts or measurement."""

    number: int  # the row as the spreadsheet shows it
    label: str = ""  # name of the mixture, series or product
    components: tuple[tuple[str, str], ...] = ()  # (name, CAS number); either may be ""
    amounts: tuple[float, ...] = ()  # fractions that add to 1; some may be zero
    basis: Basis | None = None  # None when the table does not say
    measured: float | None = None  # K
    bound: Bound = ""  # ">" means that the flash point lies above ``measured``
    pressure: float | None = None  # Pa, the barometric pressure of the reading
    error: str = ""  # why the row cannot be used
    cells: tuple[Cell, ...] = ()  # the input, one cell for each title of the table's header
    notices: tuple[Notice, ...] = ()  # whatever was dropped, guessed or renamed in reading this row
    # Set where the row has ranges, a rest, EC numbers or hazard statements. It is then assessed as a product.
    product: Product | None = None
    stated: Stated | None = None  # the flash point again, for the verdict: at 101.3 kPa, and from any cup


class MixtureTable(Struct, frozen=True):
    header: tuple[str, ...]
    rows: list[MixtureRow]
    notes: tuple[str, ...] = ()  # what was assumed or skipped in the table as a whole
