"""A product of the table that is an ingredient of another is opened into its parts."""

from collections import defaultdict
from collections.abc import Sequence

from msgspec.structs import replace

from flashpoint_gui.base.messages import all_of
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.base.units import Basis
from flashpoint_gui.files.tables.meaning.words import name_key
from flashpoint_gui.files.tables.names import Names
from flashpoint_gui.files.tables.reading.composition import SCALABLE, CompositionError, grams_per_unit
from flashpoint_gui.files.tables.reading.mixtures import exact_recipe, makes_a_whole
from flashpoint_gui.notices import about_tables
from flashpoint_gui.notices.terms import BASES
from flashpoint_gui.scenario.product import Line, Product
from flashpoint_gui.studies.rows import MixtureRow

MAX_DEPTH = 20


def with_premixes_opened(rows: list[MixtureRow], names: Names) -> list[MixtureRow]:
    written = {name for components in {row.components for row in rows} for name, _ in components}
    written.update(line.name for row in rows if row.product for line in row.product.lines)
    used = {name_key(name) for name in written if name}
    makers: dict[str, list[int]] = defaultdict(list)
    for position, key in enumerate(map(name_key, [row.label for row in rows])):
        if key in used:
            makers[key].append(position)
    if not makers:
        return rows
    premixes = _Premixes(rows, makers, names)
    return [premixes.opened(position, ()) for position in range(len(rows))]


class _Premixes:
    def __init__(self, rows: list[MixtureRow], makers: dict[str, list[int]], names: Names) -> None:
        self._rows, self._names = rows, names
        self._done: dict[int, MixtureRow] = {}
        # A series or a product is often named after its main ingredient.
        self._namesakes = {key: at for key, at in makers.items() if self._is_named_after_ingredient(key, at)}
        self._makers = {key: at for key, at in makers.items() if key not in self._namesakes}

    def opened(self, position: int, users: tuple[int, ...]) -> MixtureRow:
        """``users`` are the mixtures that are waiting for this one."""
        if position not in self._done:
            row = self._rows[position]
            try:
                self._done[position] = row if row.error else self._open(position, (*users, position))
            except CompositionError as error:
                cause = f"Row {row.number}: {error}."
                self._done[position] = MixtureRow(row.number, row.label, error=cause, cells=row.cells)
        return self._done[position]

    def _is_named_after_ingredient(self, key: str, positions: list[int]) -> bool:
        compound = self._names.find(self._rows[positions[0]].label, "")
        lines = [line for position in positions[:50] for line in _lines_of(self._rows[position])]
        if compound is None:
            return any(
                name_key(line.name) == key and (line.cas or self._names.knows(line.name)) for line in lines
            )
        return any(self._names.key(line.name, line.cas) == compound.key for line in lines)

    def _open(self, position: int, users: tuple[int, ...]) -> MixtureRow:
        row = self._rows[position]
        outer = _lines_of(row)
        lines: list[Line] = []
        notices = list(row.notices)
        parts: list[MixtureRow] = []
        for line in outer:
            key = "" if line.cas else name_key(line.name)
            if key in self._makers:
                parts.append(premix := self._premix(line, users))
                lines += self._parts(premix, _closed(line, outer), row.basis, notices)
            else:
                lines.append(line)
                notices += self._of_namesake(key, position)
        if not parts:
            return row if len(notices) == len(row.notices) else _with_notices(row, notices)
        row = replace(row, basis=row.basis or parts[0].basis)
        lines = self._merged(lines)
        is_product = row.product is not None or any(premix.product for premix in parts)
        components, amounts = exact_recipe(lines) if makes_a_whole(lines) else ((), ())
        product = replace(
            row.product or Product(name=row.label), lines=tuple(lines), basis=row.basis or "mass"
        )
        row = replace(row, components=components, amounts=amounts, product=product if is_product else None)
        return _with_notices(row if components else replace(row, measured=None), notices)

    def _premix(self, line: Line, users: tuple[int, ...]) -> MixtureRow:
        positions = self._makers[name_key(line.name)]
        if len(positions) > 1:
            raise CompositionError(f"several mixtures of the table are called '{line.name}'. Rename them")
        (position,) = positions
        if compound := self._names.find(line.name, ""):
            number = self._rows[position].number
            raise CompositionError(
                f"'{line.name}' can mean {compound.name} or the mixture in row {number}. "
                "Rename that mixture, or give the compound's CAS number"
            )
        if position in users:
            circle = [self._rows[user].label for user in (*users[users.index(position) :], position)]
            raise CompositionError(f"the premixes go round in a circle: {' holds '.join(circle)}")
        if len(users) > MAX_DEPTH:
            raise CompositionError(f"premixes are nested more than the limit of {MAX_DEPTH} deep")
        premix = self.opened(position, users)
        if premix.error:
            raise CompositionError(f"its premix '{line.name}' cannot be used. {premix.error.rstrip('.')}")
        if about_tables.ONLY_ROW(row=premix.number) in premix.notices:
            raise CompositionError(
                f"its premix '{line.name}' has only one row. Check the names of the others"
            )
        return premix

    def _parts(
        self, premix: MixtureRow, line: Line, basis: Basis | None, notices: list[Notice]
    ) -> list[Line]:
        inner = _lines_of(premix)
        inner = [_closed(part, inner) for part in inner]
        if (most := sum(part.high for part in inner)) < 100 - SCALABLE:
            raise CompositionError(f"its premix '{line.name}' lists only {most:.4g} %. Say what the rest is")
        notices += [about_tables.PREMIX_OPENED(name=line.name), *premix.notices]
        if basis and (premix.basis or "mass") != basis:
            inner = self._on_basis(inner, premix, basis)
            names = all_of(part.name or part.cas for part in inner)
            notices.append(about_tables.BASIS_CONVERTED(names=names, basis=BASES[basis]()))
        return [
            replace(part, low=part.low * line.low / 100, high=part.high * line.high / 100) for part in inner
        ]

    def _on_basis(self, lines: list[Line], premix: MixtureRow, basis: Basis) -> list[Line]:
        if premix.basis is None or not premix.components:
            raise CompositionError(f"its premix '{premix.label}' must be given by {basis} too")
        amounts = [
            line.high
            * grams_per_unit(self._names, line.name, line.cas, premix.basis)
            / grams_per_unit(self._names, line.name, line.cas, basis)
            for line in lines
        ]
        shares = [100 * amount / sum(amounts) for amount in amounts]
        return [replace(line, low=share, high=share) for line, share in zip(lines, shares, strict=True)]

    def _merged(self, lines: list[Line]) -> list[Line]:
        """One line for each compound. A rest stays apart, as it has no amount to add to."""
        merged: dict[tuple[str, bool], Line] = {}
        for line in lines:
            key = (self._names.key(line.name, line.cas) or line.ec, line.rest)
            if earlier := merged.get(key):
                line = replace(earlier, low=earlier.low + line.low, high=min(earlier.high + line.high, 100.0))
            merged[key] = line
        return list(merged.values())

    def _of_namesake(self, key: str, position: int) -> list[Notice]:
        positions = self._namesakes.get(key, ())
        if len(positions) != 1 or positions[0] == position:
            return []
        namesake = self._rows[positions[0]]
        if len(_lines_of(namesake)) == 1:
            return []
        return [about_tables.NAMESAKE_NOT_USED(name=namesake.label, row=namesake.number)]


def _lines_of(row: MixtureRow) -> Sequence[Line]:
    if row.product:
        return row.product.lines
    shares = zip(row.components, row.amounts, strict=True)
    return [
        Line(name=name, cas=cas, low=100 * share, high=100 * share) for (name, cas), share in shares if share
    ]


def _closed(line: Line, lines: Sequence[Line]) -> Line:
    """A rest with the amounts that the other lines leave for it."""
    if not line.rest:
        return line
    others = [other for other in lines if not other.rest]
    low, high = 100 - sum(other.high for other in others), 100 - sum(other.low for other in others)
    return replace(line, low=max(low, 0.0), high=max(high, 0.0), rest=False)


def _with_notices(row: MixtureRow, notices: list[Notice]) -> MixtureRow:
    distinct = tuple(dict.fromkeys(notices))
    return replace(row, notices=distinct, product=row.product and replace(row.product, notices=distinct))
