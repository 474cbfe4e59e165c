"""What to ask before a plausible shift is written for a station."""

from functools import partial
from typing import Any

from PySide6.QtWidgets import QSpinBox, QWidget

from gorka.formats.bundled import bundled_in
from gorka.gui.widgets.basic import button, label
from gorka.gui.widgets.form import Form, beside, choice, choose_file, number, seed_box
from gorka.gui.widgets.prompts import Prompts
from gorka.language import tr
from gorka.resources import STATION_MODELS


class TrafficForm(Form):
    def __init__(self, parent: QWidget, prompts: Prompts) -> None:
        super().__init__(parent, tr("Write a shift"), tr("Write and run…"))
        self.station = choice({each.name: each.head["name"] for each in bundled_in(STATION_MODELS)})
        browse = partial(prompts.choose, self, tr("Choose a station"), ["station"], self.offer)
        self.change_station = button(tr("Choose…"), browse)
        self.form.addRow(tr("Station"), beside(self.station, self.change_station))
        self.trains = self.form.add(tr("Trains"), QSpinBox(minimum=1, maximum=2000, value=8))
        self.hours = self.form.add(tr("Duration"), number(12, 1, 240, tr("h"), 0))
        self.seed = self.form.add(tr("Seed"), seed_box(tr("The same seed gives the same shift")))
        self.form.addRow(
            label(tr("The scenario is written as a file that you can edit."), "muted", wrap=True)
        )

    def offer(self, station: str) -> None:
        """Choose a station, by its file or its bundled name."""
        choose_file(self.station, station)

    def options(self) -> dict[str, Any]:
        return {
            "station": self.station.currentData(),
            "trains": self.trains.value(),
            "hours": self.hours.value(),
            "seed": self.seed.value(),
        }
