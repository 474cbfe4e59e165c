"""Writes a study of the open shift: as it is, and with some changes."""

from typing import Any

from PySide6.QtWidgets import QLineEdit, QSpinBox, QWidget

from gorka.gui.widgets.form import Form, choice, number, select
from gorka.gui.widgets.text import exchange_names
from gorka.language import localize, tr
from gorka.recording.recording import Recording
from gorka.units import HOUR_S, KMH_PER_MS


class StudyForm(Form):
    def __init__(self, parent: QWidget, recording: Recording) -> None:
        super().__init__(parent, tr("Write a study"), tr("Save…"))
        assert recording.shift is not None
        self._scenario = recording.shift.scenario
        hump = recording.station.humps[recording.hump] if recording.hump is not None else None
        shapes = {
            "gamma": tr("Gamma"),
            "exponential": tr("Exponential"),
            "lognormal": tr("Lognormal"),
            "normal": tr("Normal"),
            "uniform": tr("Uniform"),
            "constant": tr("Constant"),
        }
        add, scenario, hours = self.form.add, self._scenario, self._scenario.duration_s / HOUR_S
        arrivals = shapes | {"timetable": tr("Near the timetable")}
        self.arrivals = add(tr("Intervals between trains"), choice(arrivals))
        self.durations = add(tr("Durations of work"), choice(shapes))
        self.hours = add(tr("Each run"), number(hours, 1, 744, tr("h"), 0))
        self.warm_up = add(tr("Of that, warm-up"), number(hours / 8, 0, 744, tr("h")))
        self.name = add(tr("The variant to compare"), QLineEdit(tr("Changed")))
        self.traffic = add(tr("Traffic"), number(1, 0.05, 10, "×", 2, 0.1))
        self.crews = {
            name: add(name, QSpinBox(minimum=1, maximum=100, value=count))
            for name, count in scenario.crews.items()
        }
        engines = {"": tr("None")} | {each.name: each.name for each in scenario.engines}
        self.spared = add(tr("Engine to do without"), choice(engines))
        self.closed = add(tr("Closed tracks"), QLineEdit(placeholderText="4, 5"))
        speed_kmh = KMH_PER_MS * hump.speed_ms if hump else 5
        self.speed = add(tr("Humping speed"), number(speed_kmh, 1.1, 10.8, tr("km/h"), 2, 0.5))
        self.exchange = add(tr("Two-group trains"), choice(exchange_names()))
        select(self.exchange, scenario.exchange.value)
        self._usual_kmh = self.speed.value()
        self._tracks = {localize(track.name): track.name for track in recording.station.tracks}

    def options(self) -> dict[str, Any]:
        """Return the keys of its file, but for the scenario."""
        scenario, spared = self._scenario, self.spared.currentData()
        engines = [
            {
                "name": e.name,
                "track": e.track,
                "duty": e.duty.value,
                "model": e.traction.model,
                "units": e.traction.units,
            }
            for e in scenario.engines
            if spared and e.name != spared
        ]
        changes = {
            "traffic": self.traffic.value() != 1 and self.traffic.value(),
            "crews": {
                name: box.value() for name, box in self.crews.items() if box.value() != scenario.crews[name]
            },
            "engines": engines,
            "closed": [
                self._tracks.get(name, name) for name in map(str.strip, self.closed.text().split(",")) if name
            ],
            "hump_kmh": self.speed.value() != self._usual_kmh and self.speed.value(),
            "exchange": self.exchange.currentData() != scenario.exchange and self.exchange.currentData(),
        }
        changed = {key: value for key, value in changes.items() if value}
        return {
            "hours": self.hours.value(),
            "warm_up_h": self.warm_up.value(),
            "arrivals": {"distribution": self.arrivals.currentData()},
            "durations": {"distribution": self.durations.currentData()},
            "variants": [
                {"name": tr("As it is")},
                *[{"name": self.name.text() or tr("Changed")} | changed] * bool(changed),
            ],
        }
