"""What to hump, where, and in what weather."""

from collections.abc import Sequence
from functools import partial
from typing import Any

from PySide6.QtWidgets import QComboBox, QWidget

from gorka.gui.forms.consists import Consists
from gorka.gui.jobs import tasks
from gorka.gui.jobs.tasks import Opened
from gorka.gui.jobs.work import JobCard
from gorka.gui.widgets.basic import button, label
from gorka.gui.widgets.form import Form, WeatherFields, beside, number, seed_box
from gorka.gui.widgets.prompts import Prompts, complaining
from gorka.language import localize, tr
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.model.track.station import Station
from gorka.resources import SCENARIOS

_SAMPLE = SCENARIOS / "hump-demo.csv"


def check_hump(station: Station, source: str) -> None:
    if not station.humps:
        remedy = Message("Open another station, or import its map again and give the place of the crest")
        raise InputError(Message("the station '{}' has no hump", station.name), remedy, source)


class HumpForm(Form):
    def __init__(self, parent: QWidget, prompts: Prompts) -> None:
        super().__init__(parent, tr("Hump a train"), tr("Start humping"))
        self._source = ""
        self.station = label(tr("none chosen"), wrap=True)
        browse = partial(prompts.choose, self, tr("Choose a station"), ["station", "recording"])
        self.change_station = button(tr("Choose…"), partial(browse, self._read_station))
        self.form.addRow(tr("Station"), beside(self.station, self.change_station))
        self.hump = self.form.add(tr("Hump"), QComboBox())
        browse = partial(prompts.choose_many, self, tr("Add consists"), ["consist"], self.read_consists)
        self.consists = self.form.add(
            tr("Consists"), Consists(browse, partial(self.read_consists, [str(_SAMPLE)]))
        )
        self.standing = self.form.add(tr("Standing wagons"), number(50, 0, 100, "%", 0, 10))
        self.standing.setToolTip(tr("Each bowl track is filled to a random share of its length, up to this"))
        self.weather = WeatherFields(self.form)
        self.seed = self.form.add(tr("Seed"), seed_box(tr("The same seed gives the same run")))
        self.work = JobCard()
        self.form.addRow(self.work)
        self.columns.addWidget(self.consists.preview, 6)
        self.work.busy_changed.connect(self._enable)
        self.finished.connect(self.work.stop)
        self.resize(1180, 480)

    def set_station(self, station: Station, source: str) -> None:
        check_hump(station, source)
        before = self.hump.currentData() if localize(station.name) == self.station.text() else None
        self._source = source
        self.station.setText(localize(station.name))
        self.hump.clear()
        for hump in sorted(station.humps, key=lambda hump: -len(hump.bowl_tracks)):
            self.hump.addItem(
                tr("{} ({:bowl track|bowl tracks})", hump.name, len(hump.bowl_tracks)), hump.name
            )
        self.hump.setCurrentIndex(max(self.hump.findData(before), 0))

    def read_consists(self, files: Sequence[str]) -> None:
        # A file that a wrong guess makes unreadable is never listed, so its encoding is chosen first.
        if self.consists.encoding.currentData() and not self.consists.files:
            self.consists.read_as_chosen(files)
        else:
            self.work.run(partial(tasks.read_consists, files), tr("Reading"), self.consists.add)

    def options(self) -> dict[str, Any]:
        if not self._source:
            raise InputError(Message("There is no station to work on"), Message("Choose one that has a hump"))
        if not self.consists.files:
            raise InputError(
                Message("There is no train to hump"), Message("Add a natural list, or a table of wagons")
            )
        return self.weather.options() | {
            "station": self._source,
            "consists": self.consists.files,
            "encoding": self.consists.encodings,
            "hump": self.hump.currentData(),
            "standing": self.standing.value() / 100,
            "seed": self.seed.value(),
        }

    def _read_station(self, file: str) -> None:
        self.work.run(partial(tasks.read, [file]), tr("Reading"), self._take_station)

    def _take_station(self, opened: Sequence[Opened]) -> None:
        source, recording = opened[0].source, opened[0].recording
        with complaining(self):
            if recording is None:
                remedy = Message("Choose a station or a recording; a map must be imported first")
                raise InputError(Message("this is not a station"), remedy, source)
            self.set_station(recording.station, source)

    def _enable(self) -> None:
        for each in (self.go, self.change_station, self.consists.add_button, self.consists.sample_button):
            each.setEnabled(not self.work.busy)
