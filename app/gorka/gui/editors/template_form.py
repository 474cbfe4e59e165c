"""A new station from numbers and lengths of tracks."""

from typing import Any

from PySide6.QtWidgets import QLineEdit, QSpinBox, QWidget

from gorka.gui.widgets.form import Form, choice, number
from gorka.language import tr
from gorka.stations.generate.template import Sizes


class TemplateForm(Form):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, tr("New station from a template"), tr("Draw it"))
        layouts = {
            "district": tr("One yard for all trains, beside the hump"),
            "marshalling": tr("Receiving yard, hump and bowl in series"),
        }
        add = self.form.add
        self.name = add(tr("Name"), QLineEdit(tr("My station"), maxLength=100))
        self.template = add(tr("Layout"), choice(layouts))
        self.receiving = add(tr("Receiving tracks"), QSpinBox(minimum=3, maximum=16, value=5))
        self.departure = add(tr("Departure tracks"), QSpinBox(minimum=1, maximum=16, value=5))
        self.train_m = add(tr("Their useful length"), number(850, 400, 1500, tr("m"), 0, 50))
        self.groups = add(tr("Groups in the bowl"), QSpinBox(minimum=1, maximum=8, value=2))
        self.per_group = add(tr("Tracks in a group"), QSpinBox(minimum=2, maximum=8, value=6))
        self.bowl_m = add(tr("Their useful length"), number(850, 400, 1500, tr("m"), 0, 50))
        self.template.currentIndexChanged.connect(self._suit)
        self._suit()

    def options(self) -> dict[str, Any]:
        boxes = self.receiving, self.departure, self.train_m, self.groups, self.per_group, self.bowl_m
        sizes: list[Any] = [box.value() for box in boxes]
        return {
            "template": self.template.currentData(),
            "name": self.name.text().strip() or tr("My station"),
            "sizes": Sizes(*sizes),
        }

    def _suit(self) -> None:
        self.departure.setEnabled(in_series := self.template.currentData() == "marshalling")
        self.groups.setMinimum(1 + in_series)  # each lead needs one
