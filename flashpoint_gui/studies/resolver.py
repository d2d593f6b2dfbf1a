"""From the names of a table or a typed recipe to compounds."""

from collections.abc import Sequence

from flashpoint_gui.base.errors import InputError
from flashpoint_gui.compounds import lines
from flashpoint_gui.compounds.compound import Compound
from flashpoint_gui.compounds.recognition import Recognition
from flashpoint_gui.compounds.search import Catalogue
from flashpoint_gui.studies.rows import MixtureRow, RowInputError


class Resolver:
    """Finds each name once. The ``preferred`` compounds, a scenario's own, go before the catalogue."""

    def __init__(self, catalogue: Catalogue, preferred: Sequence[Compound] = ()) -> None:
        self.catalogue = catalogue
        self._preferred = {
            text.casefold(): compound for compound in preferred for text in (compound.key, compound.name)
        }
        self._found: dict[tuple[str, str], Recognition] = {}
        self._refused: dict[tuple[str, str], str] = {}

    def knows(self, text: str) -> bool:
        return text.casefold() in self._preferred or lines.knows(self.catalogue, text)

    def key(self, text: str) -> str:
        """Equal for two names of one compound."""
        try:
            return self.compound(text).key
        except InputError:
            return text.casefold()

    def compound(self, name: str, cas: str = "") -> Compound:
        return self.resolve(name, cas).compound

    def resolve(self, name: str, cas: str = "") -> Recognition:
        """Strictly: what may be a typo, or is ambiguous, is refused."""
        written = (name, cas)
        if written not in self._found and written not in self._refused:
            try:
                own = self._preferred.get((cas or name).casefold())
                self._found[written] = (
                    Recognition(own, "user")
                    if own
                    else self._with_own_data(lines.resolve_line(self.catalogue, name, cas))
                )
            except InputError as error:
                self._refused[written] = str(error)
        if written in self._refused:
            raise InputError(self._refused[written])
        return self._found[written]

    def recognise(self, name: str, cas: str = "", ec: str = "") -> Recognition:
        """For a line of a data sheet: what is not known stays in the mixture as unknown."""
        return self._with_own_data(lines.recognise(self.catalogue, name, cas, ec))

    def parts(self, row: MixtureRow) -> list[tuple[Compound, float]]:
        """The compounds that the row really holds, with their %."""
        return [(recognition.compound, percent) for recognition, percent in self.recognised_parts(row)]

    def recognised_parts(self, row: MixtureRow) -> list[tuple[Recognition, float]]:
        if row.error:
            raise InputError(row.error)
        try:
            parts = [
                (self.resolve(*written), 100 * amount)
                for written, amount in zip(row.components, row.amounts, strict=True)
                if amount > 0
            ]
        except InputError as error:
            raise RowInputError(row.number, str(error)) from error
        keys = [recognition.compound.key for recognition, _ in parts]
        if len(set(keys)) < len(keys):
            twice = next(found.compound for found, _ in parts if keys.count(found.compound.key) > 1)
            raise RowInputError(row.number, f"{twice.name} is in the mixture twice.")
        return parts

    def _with_own_data(self, found: Recognition) -> Recognition:
        if own := self._preferred.get(found.compound.key):
            return Recognition(own, found.tier, notices=found.notices)
        return found
