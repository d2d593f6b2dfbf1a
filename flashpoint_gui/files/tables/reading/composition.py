"""From the amounts of a mixture, in whatever units, to per cent."""

from typing import NamedTuple

from msgspec.structs import replace

from flashpoint_gui.base.messages import all_of
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.base.units import Basis
from flashpoint_gui.files.tables.layout import Layout
from flashpoint_gui.files.tables.meaning.units import Scale
from flashpoint_gui.files.tables.names import Names
from flashpoint_gui.files.tables.reading.entries import Entry
from flashpoint_gui.notices import about_tables
from flashpoint_gui.notices.terms import BASES
from flashpoint_gui.scenario.product import Line

ROUNDING = 0.2  # %: a sum this close to 100 needs no remark
SCALABLE = 10.01  # %: further off than this, an ingredient is missing or a number is wrong


class CompositionError(Exception):
    """Why the amounts cannot be used. The caller adds the row and the columns."""


class Composition(NamedTuple):
    lines: tuple[Line, ...]  # in per cent, as typed; weights and volumes are scaled to 100
    basis: Basis | None
    is_product: bool  # it is to be assessed as a data sheet is, and so need not add up
    is_weighed: bool = False  # its amounts were parts, whose sum says nothing


class Composer:
    """Works out one mixture, and adds to ``notices`` whatever it assumes."""

    def __init__(self, layout: Layout, names: Names, row: int, notices: list[Notice]) -> None:
        self._layout, self._names, self._row, self._notices = layout, names, row, notices

    def compose(self, entries: list[Entry], as_product: bool) -> Composition:
        given = [entry for entry in entries if not (entry.is_empty or entry.is_rest)]
        if not given and not any(entry.is_stated_rest for entry in entries):
            raise CompositionError("no amounts are given")
        self._take_empty_cell_as_rest(entries)
        rests = sum(entry.is_rest for entry in entries)
        if rests > 1:
            raise CompositionError("only one ingredient can be the rest")
        held = [entry for entry in given if entry.high]
        if not held and not rests:
            raise CompositionError("all amounts are zero")
        has_limits = bool(self._layout.having("low", "high", "rest"))
        is_product = as_product or has_limits or any(entry.is_of_data_sheet for entry in held)
        is_open = bool(rests) or any(entry.low != entry.high for entry in held)
        scales = {entry.unit.scale or self._layout.scale for entry in held}
        if "parts" in scales:
            if len(scales) > 1 or is_open:
                raise CompositionError("weights or volumes are mixed with shares")
            basis = self._weigh(held)
            return Composition(
                _lines(entries, 100 / _total(held, 1.0), is_weighed=True), basis, is_product, True
            )
        basis = self._common_basis(held or given)
        if is_open:
            lines = self._with_open_amounts(entries, scales, is_product)
            return Composition(lines, basis, is_product or any(entry.is_stated_rest for entry in entries))
        return self._with_exact_amounts(entries, scales, basis, is_product)

    def _take_empty_cell_as_rest(self, entries: list[Entry]) -> None:
        """Of the two columns of a binary, one is often filled only here and there."""
        empty = [entry for entry in entries if entry.is_empty]
        if len(entries) != 2 or len(empty) != 1 or self._layout.scale not in ("fraction", "percent"):
            return
        (other,) = (entry for entry in entries if not entry.is_empty)
        whole = 100 if (other.unit.scale or self._layout.scale) == "percent" else 1
        if not other.is_rest and other.unit.scale != "parts" and other.low * other.unit.factor < whole:
            empty[0].is_rest = True
            self._notices.append(about_tables.EMPTY_IS_REST(row=self._row, name=empty[0].shown))

    def _common_basis(self, entries: list[Entry]) -> Basis | None:
        bases = {entry.unit.basis or self._layout.basis for entry in entries}
        # A bare "%" or "ppm" beside "wt%" or "mg/kg" is by mass too.
        if bases == {None, "mass"} and all(entry.unit.scale == "percent" for entry in entries):
            return "mass"
        if len(bases) > 1:
            raise CompositionError("the amounts are not all on the same basis")
        return bases.pop() if bases else self._layout.basis

    def _weigh(self, entries: list[Entry]) -> Basis | None:
        """Turn volumes and moles into masses, where they are mixed."""
        if any(entry.unit.is_american for entry in entries):
            self._notices.append(about_tables.AMERICAN_UNITS())
        quantities = [entry for entry in entries if entry.unit.is_quantity]
        if 0 < len(quantities) < len(entries) and not self._layout.having("product"):
            raise CompositionError("some amounts have a unit such as kg, and some have none")
        if len({entry.unit.basis for entry in quantities}) < 2:
            return self._common_basis(entries)
        converted = [entry for entry in entries if entry.unit.basis != "mass"]
        for entry in converted:
            grams = grams_per_unit(self._names, entry.name, entry.cas, entry.unit.basis)
            entry.unit = entry.unit._replace(basis="mass", factor=entry.unit.factor * grams)
        names = all_of(entry.shown for entry in converted)
        self._notices.append(about_tables.BASIS_CONVERTED(names=names, basis=BASES["mass"]()))
        return "mass"

    def _with_open_amounts(
        self, entries: list[Entry], scales: set[Scale | None], is_product: bool
    ) -> tuple[Line, ...]:
        """Beside a range or a rest, there is no sum to check the scale by."""
        if None in scales:
            raise CompositionError(
                "it is ambiguous whether these are fractions or per cent. "
                "Put the unit, such as wt%, in the header"
            )
        lines = _lines(entries, 1.0 if self._layout.scale == "percent" else 100.0)
        least = sum(line.low for line in lines if not line.rest)
        if least > 100 + ROUNDING and not is_product:
            raise CompositionError(f"the amounts add to {least:.4g} %, which leaves no rest")
        return lines

    def _with_exact_amounts(
        self, entries: list[Entry], scales: set[Scale | None], basis: Basis | None, is_product: bool
    ) -> Composition:
        layout = self._layout
        as_percent, as_fractions = _total(entries, 1.0), _total(entries, 100.0)
        if layout.scale == "percent":
            # What is headed as per cent is per cent, even where it adds up to 1.
            are_fractions = layout.scale_is_guess and abs(as_fractions - 100) <= ROUNDING < abs(
                as_percent - 100
            )
            if are_fractions:
                self._notices.append(about_tables.ROW_READ_AS_FRACTIONS(row=self._row))
        elif abs(as_fractions - 100) <= SCALABLE:
            are_fractions = True
        elif abs(as_percent - 100) <= SCALABLE:
            are_fractions = False
        elif scales != {None}:
            are_fractions = layout.scale == "fraction"
        elif is_product and as_percent < 100:
            are_fractions = False
            self._notices.append(about_tables.READ_AS_PERCENT())
        else:
            self._notices.append(about_tables.READ_AS_PARTS(row=self._row, total=as_percent))
            return Composition(_lines(entries, 100 / as_percent), basis, is_product, is_weighed=True)
        total = as_fractions if are_fractions else as_percent
        if abs(total - 100) > SCALABLE and not is_product:
            advice = ". If the rest is water, say so with the amount 'rest'" if total < 100 else ""
            raise CompositionError(f"the amounts add to {total:.4g} %, not 100 %{advice}")
        if abs(total - 100) > ROUNDING and not is_product:
            self._notices.append(about_tables.SCALED(row=self._row, total=total))
        return Composition(_lines(entries, 100.0 if are_fractions else 1.0), basis, is_product)


def grams_per_unit(names: Names, name: str, cas: str, basis: Basis | None) -> float:
    """The mass of 1 mL or of 1 mol of a compound."""
    if basis == "mass":
        return 1.0
    compound = names.find(name, cas)
    if compound and basis == "mole":
        return compound.molar_mass.value * 1000
    if compound and compound.density and basis == "volume":
        return compound.density.value / 1000
    lacking = "density" if basis == "volume" else "molar mass"
    raise CompositionError(
        f"the amounts are on different bases, and the {lacking} of {name or cas} is not known"
    )


def _total(entries: list[Entry], bare: float) -> float:
    """``bare`` is the factor for amounts that have no unit of their own."""
    return sum(entry.high * (entry.unit.factor if entry.unit.scale else bare) for entry in entries)


def _lines(entries: list[Entry], scale: float, is_weighed: bool = False) -> tuple[Line, ...]:
    """``scale`` turns bare numbers into per cent, and for a weighed mixture all amounts."""
    lines = []
    for entry in entries:
        line = Line(name=entry.name, cas=entry.cas, ec=entry.ec, hazard=entry.hazard, rest=entry.is_rest)
        if not entry.is_rest:
            own = entry.unit.factor * (scale if is_weighed else 1)
            factor = own if entry.unit.scale else scale
            line = replace(line, low=_rounded(entry.low * factor), high=_rounded(entry.high * factor))
        lines.append(line)
    return tuple(lines)


def _rounded(percent: float) -> float:
    """So that 0.07 times 100 is 7."""
    return float(f"{percent:.14g}")
