"""Fit one or all pair models to the measurements of a binary."""

from functools import partial

from PySide6.QtWidgets import QVBoxLayout, QWidget

from flashpoint_gui.liquid.pairs import PAIR_MODELS
from flashpoint_gui.notices import about_models
from flashpoint_gui.prediction.model_choice import MODEL_NAMES
from flashpoint_gui.scenario.kept_pairs import keep_pair
from flashpoint_gui.scenario.scenario import Scenario
from flashpoint_gui.studies.fit import Fit, fit_all, fit_inputs, measured_binaries, with_fit
from flashpoint_gui.ui.tabs.study_tab import NoticeBox
from flashpoint_gui.ui.widgets.fields import Choice, Listing, button, row
from flashpoint_gui.ui.widgets.job_bar import JobBar
from flashpoint_gui.ui.workspace import Workspace


class FitPanel(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.fits: list[Fit] = []
        self._inputs: object = None  # what the shown fits were made from
        self.pair = Choice(
            "Compounds to fit", on_choose=lambda _: self.show_scenario(workspace.scenario)
        ).keep_narrow(12)
        self.model = Choice(
            "Model to fit", {None: "All models", **{model: MODEL_NAMES[model] for model in PAIR_MODELS}}
        )
        self.loss = Choice(
            "What to minimise", {"absolute": "Least absolute error", "squares": "Least squares"}
        )
        self.start, self.bar = button("Fit", self._start), JobBar(workspace, "fit")
        self.table = Listing("Fitted models", ["Model", "Mean\nerror, K", "Left-out\nerror, K", "%AAD"])
        self.table.itemSelectionChanged.connect(self._show_chosen)
        self.table.itemActivated.connect(lambda _: self._use())
        self.about = NoticeBox(None)
        self.use = button("Use this fit", self._use, "Calculate with this fit, and show its curve.")
        self.keep = button(
            "Keep for other mixtures",
            self._keep,
            "Store the pair, so that it is used whenever you mix these two compounds.",
        )
        layout = QVBoxLayout(self)
        layout.addWidget(self.pair)
        layout.addLayout(row(self.model, self.loss, None, self.start))
        layout.addWidget(self.bar)
        layout.addWidget(self.table, 3)
        layout.addWidget(self.about, 2)
        layout.addLayout(row(self.use, self.keep, None))

    def show_scenario(self, scenario: Scenario) -> None:
        names = {compound.key: compound.name for compound in scenario.compounds}
        self.pair.set_options(
            {keys: " + ".join(names[key] for key in keys) for keys in measured_binaries(scenario)}
        )
        self.pair.setVisible(self.pair.count() > 0 and len(names) > 2)
        self.start.setEnabled(self.pair.count() > 0)
        if (
            self._inputs is None
            or not self.pair.value
            or self._inputs != fit_inputs(scenario, self.pair.value)
        ):
            self.bar.cancel()
            self._inputs = None
            self._show([])

    def _start(self) -> None:
        scenario, keys, loss = self._workspace.scenario, self.pair.value, self.loss.value
        models, self._inputs = (
            [self.model.value] if self.model.value else PAIR_MODELS,
            fit_inputs(scenario, keys),
        )
        self.bar.run(lambda progress: fit_all(scenario, keys, loss, progress, models), self._show)

    def _show(self, fits: list[Fit]) -> None:
        self.fits = fits
        self.table.show_rows(
            [
                (
                    _marked_name(fit),
                    *(
                        "" if value is None else f"{value:.2f}"
                        for value in (fit.score.aad, fit.left_out_aad, fit.score.percent_aad)
                    ),
                )
                for fit in fits
            ],
            numbers_from=1,
        )
        self.table.selectRow(0)
        self._show_chosen()

    def _chosen(self) -> Fit | None:
        return self.fits[self.table.currentRow()] if 0 <= self.table.currentRow() < len(self.fits) else None

    def _show_chosen(self) -> None:
        fit = self._chosen()
        if fit:
            notices = [
                *fit.notices,
                about_models.FIT_PARAMETERS(parameters=fit.pair.parameters, name=fit.names[0]),
            ]
        elif self.pair.count():
            notices = [about_models.FIT_RANKING()]
        else:
            notices = [about_models.FIT_NEEDS_DATA()]
        self.about.show_notices(notices)
        self.use.setEnabled(fit is not None)
        self.keep.setEnabled(fit is not None)

    def _use(self) -> None:
        if (fit := self._chosen()) and self._workspace.document.edit(partial(with_fit, result=fit)):
            self._workspace.tab_wanted.emit("curve")

    def _keep(self) -> None:
        if fit := self._chosen():
            kept = (
                f"Kept. {MODEL_NAMES[fit.pair.model]} will use this fit whenever you mix {fit.names[0]} "
                f"and {fit.names[1]}."
            )
            self._workspace.jobs.submit(
                "files",
                lambda _: keep_pair(fit.pair),
                lambda _: self._workspace.pairs_kept(kept),
                earlier="wait",
            )


def _marked_name(fit: Fit) -> str:
    name = MODEL_NAMES[fit.pair.model]
    return f"{name} ⚠" if any(notice.level == "warning" for notice in fit.notices) else name
