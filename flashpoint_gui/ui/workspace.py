"""What the parts of one window share."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QLocale, QObject, Signal
from PySide6.QtWidgets import QApplication

from flashpoint_gui.assessment.assess import Assessment, assess
from flashpoint_gui.base.errors import FlashpointError, InputError
from flashpoint_gui.liquid.pairs import Pair
from flashpoint_gui.rules.for_labels import CLP
from flashpoint_gui.rules.region import Region, region_named
from flashpoint_gui.scenario import kept_pairs
from flashpoint_gui.scenario.scenario import SavedAnswer, Scenario
from flashpoint_gui.ui import regions
from flashpoint_gui.ui.document import Document
from flashpoint_gui.ui.jobs import Jobs
from flashpoint_gui.ui.settings import Preferences
from flashpoint_gui.ui.widgets.fields import NumberField

if TYPE_CHECKING:
    from flashpoint_gui.compounds.search import Catalogue


class Workspace(QObject):
    answered = Signal()
    regimes_changed = Signal()  # or the region
    test_wanted = Signal(object)  # the user wants to correct this test, or with None to enter one
    told = Signal(str)  # something that the user must see
    noted = Signal(str)  # passing news, for the status bar
    tab_wanted = Signal(str)
    table_wanted = Signal(str)  # "open" or "paste"
    sheet_wanted = Signal()
    raw_material_wanted = Signal()
    folder_wanted = Signal()
    line_wanted = Signal(int)  # the user wants to say what this component is
    example_wanted = Signal(str)  # a part of the name of a file among the examples
    duplicate_wanted = Signal()
    report_wanted = Signal()
    data_export_wanted = Signal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.early_messages: list[str] = []
        self.result: Assessment | None = None
        self.problem = ""  # why there is no result
        self._catalogue: Catalogue | None = None
        self._asked: Scenario | None = None
        self._starting = True
        self.preferences = Preferences(self.tell)
        region, self.regimes = regions.at_start(self.preferences.now)
        self.document, self.jobs = Document(region.id, self), Jobs(self)
        self.document.changed.connect(self._ask)
        self.document.refused.connect(self.told)
        self.jobs.refused.connect(self.told)

    @property
    def scenario(self) -> Scenario:
        return self.document.scenario

    @property
    def region(self) -> Region:
        return region_named(self.document.region)

    @property
    def asks_clp(self) -> bool:
        """Whether CLP's conditions for omitting a test concern this user."""
        return self.region.follows_clp or CLP.id in self.regimes

    @property
    def decimal_comma(self) -> bool:
        chosen = self.preferences.now.decimal_comma
        return QLocale.system().decimalPoint() == "," if chosen is None else chosen

    def choose_region(self, region: Region) -> None:
        self._set_rules(region, regions.regimes_for(region, self.regimes))

    def choose_regimes(self, ids: tuple[str, ...]) -> None:
        region = regions.following(self.region, ids)
        if region is not self.region:
            self.noted.emit(f"The class now follows {region.scheme_name}. View > Region changes that.")
        self._set_rules(region, ids)

    def take_early_messages(self) -> list[str]:
        """What was told before the window could show it. From now on, messages go out as signals."""
        self._starting = False
        return self.early_messages

    def tell(self, message: str) -> None:
        if self._starting:
            self.early_messages.append(message)
        else:
            self.told.emit(message)

    def commit_typing(self) -> None:
        """A number that is typed but not yet entered belongs to what is saved or exported."""
        if isinstance(field := QApplication.focusWidget(), NumberField):
            field.commit()

    def answer_to_save(self, scenario: Scenario) -> SavedAnswer | None:
        """The scenario's answer, which may still be on its way. None if there is none."""
        if self.result and self.result.scenario == scenario:
            return self.result.saved_answer
        try:
            return self.jobs.wait_for("answer", lambda: assess(scenario)).saved_answer
        except FlashpointError:
            return None

    def pairs_kept(self, news: str) -> None:
        self.noted.emit(news)
        self.kept_pairs()  # says so if a damaged file was set aside

    def catalogue(self, *, fresh: bool = False) -> "Catalogue":
        """``fresh`` reads the user's compounds again, which another window may have changed."""
        if fresh or self._catalogue is None:
            self._take_catalogue(_load_catalogue())
        assert self._catalogue is not None
        return self._catalogue

    def preload_catalogue(self) -> None:
        self.jobs.submit("catalogue", lambda _: _prepared_catalogue(), self._take_catalogue)

    def kept_pairs(self) -> tuple[Pair, ...]:
        try:
            return kept_pairs.STORE.load()
        except InputError as error:
            self.tell(str(error))
            return ()
        finally:
            for message in kept_pairs.STORE.take_messages():
                self.tell(message)

    def _set_rules(self, region: Region, regimes: tuple[str, ...]) -> None:
        self.regimes = regimes
        self.preferences.set(region=region.id, regimes=regimes)
        self.document.set_region(region.id)
        self.regimes_changed.emit()

    def _take_catalogue(self, catalogue: "Catalogue") -> None:
        from flashpoint_gui.compounds import choices, user_compounds

        known = self._catalogue.messages if self._catalogue else ()
        self._catalogue = catalogue
        news = [message for message in catalogue.messages if message not in known]
        for message in (*news, *user_compounds.STORE.take_messages(), *choices.STORE.take_messages()):
            self.tell(message)

    def _ask(self) -> None:
        scenario = self.scenario
        if scenario is not self._asked:
            self._asked = scenario
            # A running answer may finish: cancelling it too would freeze the display during a fast drag.
            self.jobs.submit(
                "answer",
                lambda _: assess(scenario),
                self._answer,
                lambda why: self._answer(None, why),
                earlier="overtake",
            )

    def _answer(self, result: Assessment | None, problem: str = "") -> None:
        self.result, self.problem = result, problem
        self.answered.emit()


def _load_catalogue() -> "Catalogue":
    from flashpoint_gui.compounds.search import load_catalogue  # late: the first curve does not need it

    return load_catalogue()


def _prepared_catalogue() -> "Catalogue":
    from flashpoint_gui.compounds.offers import prepare

    return prepare(_load_catalogue())
