"""One compound's values with their sources. Any can be replaced for this scenario."""

import re

from PySide6.QtWidgets import QGridLayout, QLineEdit, QWidget

from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.notices import marked
from flashpoint_gui.compounds.compound import Value
from flashpoint_gui.files.compound_facts import QUANTITIES, describe_origin, facts, kind_of
from flashpoint_gui.notices import about_ingredients
from flashpoint_gui.scenario import edits
from flashpoint_gui.scenario.scenario import Property
from flashpoint_gui.ui.dialogs.dialog import Dialog
from flashpoint_gui.ui.widgets.fields import Choice, Label, Line, NumberField, configured
from flashpoint_gui.ui.workspace import Workspace


class CompoundDataDialog(Dialog):
    def __init__(self, workspace: Workspace, index: int, parent: QWidget) -> None:
        component, self._unit = workspace.scenario.components[index], workspace.scenario.unit
        compound, original = component.compound, component.original
        super().__init__(f"Data of {compound.name}", parent)
        self._workspace, self._index, self._original = workspace, index, original
        self._values: dict[Property, Value | None] = {name: getattr(compound, name) for name in QUANTITIES}
        self.fields = {
            name: NumberField(f"The {quantity.label.lower()}", digits=8)
            for name, quantity in QUANTITIES.items()
        }
        self._sources = {name: Line(colour="muted") for name in QUANTITIES}
        offered = [value for value in (original.flash_point, *original.other_flash_points) if value]
        labels = {
            value: f"{workspace.scenario.degrees(value.value)}, "
            f"{describe_origin(kind_of(original, value), value.source)}"
            for value in offered
        }
        self.others = Choice(
            "Flash points of all sources", labels, lambda value: self._show("flash_point", value)
        ).keep_narrow(30)
        self.formula = configured(QLineEdit(compound.formula), accessibleName="Formula")
        self.formula.setFixedWidth(self.fields["lfl"].sizeHint().width() + 60)

        grid = QGridLayout()
        grid.setColumnStretch(3, 1)
        for name, quantity in QUANTITIES.items():
            line = grid.rowCount()
            for column, widget in enumerate(
                (
                    Label(quantity.label),
                    self.fields[name],
                    Label(quantity.unit(self._unit)),
                    self._sources[name],
                )
            ):
                grid.addWidget(widget, line, column)
            self._show(name, self._values[name])
            self.fields[name].entered.connect(
                lambda name=name: self.attempt(lambda: self._show(name, self._read(name)))
            )
            if name == "flash_point" and len(labels) > 1:
                grid.addWidget(Label("   all sources", "muted"), line + 1, 0)
                grid.addWidget(self.others, line + 1, 1, 1, 3)
        for fact in facts(compound, self._unit):
            if fact.key in ("vapour_pressure", "melting_point"):
                grid.addWidget(Label(fact.label), line := grid.rowCount(), 0)
                grid.addWidget(Label(f"{fact.value} ({fact.origin})", "muted", wrap=True), line, 1, 1, 3)
        grid.addWidget(Label("Formula"), line := grid.rowCount(), 0)
        grid.addWidget(self.formula, line, 1, 1, 2)
        self.body.addWidget(
            Label(
                "  ·  ".join(
                    filter(None, [compound.name, compound.cas and f"CAS {compound.cas}", compound.role])
                ),
                bold=True,
                wrap=True,
            )
        )
        self.body.addLayout(grid)
        for caution in compound.cautions:
            self.body.addWidget(
                Label(marked(about_ingredients.CAUTION(caution=caution)), "warning", wrap=True)
            )
        self.body.addWidget(
            Label(
                "Type over a value to replace it in this scenario. Clear it to go back to the original.",
                "muted",
                wrap=True,
            )
        )
        self.setMinimumWidth(720)

    def apply(self) -> None:
        formula = self.formula.text().strip()
        if (
            not re.fullmatch(r"((C|H|O|N|S|P|F|Cl|Br|I|Si|B)(\d+(\.\d+)?)?)*", formula)
            and formula != self._original.formula
        ):
            raise InputError(f"'{formula}' is not a formula such as C4H8O2.")
        replaced = tuple(
            (name, value)
            for name in QUANTITIES
            if (value := self._read(name)) and value != getattr(self._original, name)
        )
        result = edits.with_component(
            self._workspace.scenario,
            self._index,
            replaced=replaced,
            formula="" if formula == self._original.formula else formula,
        )
        self._workspace.document.edit(lambda _: result)

    def _read(self, name: Property) -> Value | None:
        number, held, quantity = self.fields[name].optional(), self._values[name], QUANTITIES[name]
        if number is None:
            return getattr(self._original, name)  # type: ignore[no-any-return]
        return (
            held
            if held and number == quantity.shown(held.value, self._unit)
            else edits.typed(quantity.to_si(number, self._unit))
        )

    def _show(self, name: Property, value: Value | None) -> None:
        self._values[name] = value
        self.fields[name].show_number(QUANTITIES[name].shown(value.value, self._unit) if value else None)
        self._sources[name].setText(
            describe_origin(kind_of(self._original, value), value.source) if value else "not known"
        )
        if name == "flash_point":
            self.others.select(value)
