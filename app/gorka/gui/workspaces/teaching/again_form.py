"""What to change for another roll of the same train."""

from typing import Any

from PySide6.QtWidgets import QWidget

from gorka.gui.widgets.basic import label
from gorka.gui.widgets.form import Form, WeatherFields, choice, number
from gorka.language import tr
from gorka.recording.recording import Recording


class AgainForm(Form):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, tr("Roll again with changes"), tr("Roll again"))
        about = tr("The automatic control humps the same train again, and you can compare the two rolls.")
        self.form.addRow(label(about, "muted", wrap=True))
        self.weather = WeatherFields(self.form)
        self.speed = self.form.add(tr("Humping speed"), number(1.4, 0.3, 3.0, tr("m/s"), 2, 0.1))
        whose = {"": tr("as they are"), "cut": "", "all": tr("change in every wagon")}
        self.whose = self.form.add(tr("Loads"), choice(whose))
        self.load = self.form.add(tr("New load"), number(100, 0, 100, tr("% of capacity"), 0, 10))
        self.load.setEnabled(False)
        self.whose.currentIndexChanged.connect(lambda index: self.load.setEnabled(index > 0))

    def ask(self, recording: Recording, cut: int) -> None:
        self._recording, self._cut = recording, cut
        self.weather.temperature.setValue(recording.inputs["temperature_c"])
        self.weather.wind.setValue(recording.inputs["wind_ms"])
        self.speed.setValue(pushing_ms(recording))
        self.whose.setItemText(1, tr("change in cut {}", recording.cuts[cut].number))
        self.whose.setCurrentIndex(0)
        self.open()

    def options(self) -> dict[str, Any]:
        recording = self._recording
        cuts = {"": (), "cut": [recording.cuts[self._cut]], "all": recording.cuts}[self.whose.currentData()]
        wagons = [recording.vehicles[index] for cut in cuts for index in cut.vehicles]
        return {
            "recording": recording,
            "changes": self.weather.options() | {"pushing_ms": self.speed.value()},
            "cargo_kg": {wagon.number: wagon.capacity_kg * self.load.value() / 100 for wagon in wagons},
        }


def pushing_ms(recording: Recording) -> float:
    return recording.inputs.get("pushing_ms") or recording.station.humps[recording.hump or 0].speed_ms
