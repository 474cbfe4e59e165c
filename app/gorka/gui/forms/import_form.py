"""Importing a map: what to ask first, and what to report afterwards."""

from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtWidgets import QLineEdit, QPushButton, QWidget

from gorka.gui.forms.map_picker import MapPicker
from gorka.gui.jobs import tasks
from gorka.gui.jobs.job import Job
from gorka.gui.jobs.work import JobCard
from gorka.gui.views.summary import FactSheet, show_report
from gorka.gui.widgets.basic import label
from gorka.gui.widgets.form import Form, beside, figures, figures_text
from gorka.gui.widgets.text import hump_size_text
from gorka.language import localize, tr
from gorka.model.errors import InputError


class ImportForm(Form):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, tr("Import a map"), tr("Import…"))
        self.map_file = Path()
        self._name = label(wrap=True)
        self.crests = QLineEdit(placeholderText=tr("latitude, longitude; … (optional)"))
        self.box = QLineEdit(placeholderText=tr("west, south, east, north (optional)"))
        self.picker, self.work = MapPicker(), JobCard()
        self.crop = QPushButton(tr("Crop"), autoDefault=False)
        self.crop.setCheckable(True)
        self.work.setParent(self.picker)
        self.work.setGeometry(8, 8, 380, 80)
        self.form.addRow(tr("Map"), beside(self._name, self.crop))
        self.form.addRow(self.picker)
        hint = tr(
            "Click the top of each hump that has no green mark. Press Crop, and drag a box round the station."
        )
        self.form.addRow(label(hint, "muted", wrap=True))
        self.form.addRow(tr("Crests"), self.crests)
        self.form.addRow(tr("Box"), self.box)
        self.crop.toggled.connect(lambda on: setattr(self.picker, "cropping", on))
        self.picker.picked.connect(self._take_picks)
        self.finished.connect(lambda _: self.work.stop())
        for field in (self.crests, self.box):
            field.textChanged.connect(self._show_typed)
        self.resize(900, 640)

    def ask(self, map_file: Path) -> None:
        if map_file != self.map_file:  # places on one map mean nothing on another
            self.crests.clear()
            self.box.clear()
            self.picker.show_map([], [])
        self.map_file = map_file
        self._name.setText(map_file.name)
        self.open()

    def open(self) -> None:
        super().open()
        self.crests.setFocus()
        if not (self.picker.has_map or self.work.busy):  # a fault of the map is told when it is imported
            job = Job(partial(tasks.map_lines, self.map_file))
            self.work.watch(
                job,
                tr("Reading the map"),
                lambda found: self.picker.show_map(*found),
                lambda text, _: self._name.setText(localize(text)),
            )
            job.start()

    def _take_picks(self) -> None:
        crests, box = self.picker.crests, self.picker.box
        self.crests.setText("; ".join(figures_text((lat, lon)) for lon, lat in crests))
        self.box.setText(figures_text(box or ()))
        self.crop.setChecked(False)
        self._show_typed()

    def _show_typed(self) -> None:
        with suppress(InputError):
            typed = self.options()
            self.picker.crests, self.picker.box = [(lon, lat) for lat, lon in typed["crests"]], typed["bbox"]
        self.picker.update()

    def options(self) -> dict[str, Any]:
        typed = [part for part in self.crests.text().split(";") if part.strip()]
        crests = [figures(part, tr("a latitude and a longitude"), (50.9051, 7.0213), 2) for part in typed]
        box = self.box.text().strip()
        bbox = figures(box, tr("the four sides of a box"), (7.01, 50.89, 7.04, 50.92), 4) if box else None
        return {"map_file": self.map_file, "crests": crests, "bbox": bbox}


def show_imported(parent: QWidget, output: Path, result: dict[str, Any]) -> None:
    report = FactSheet()
    humps = [
        (tr("Hump {}", hump["name"]), hump_size_text(hump["bowl_tracks"], hump["retarders"]))
        for hump in result["humps"]
    ]
    facts = [
        (tr("Written to"), str(output)),
        (tr("Track"), tr("{:.1f} km", result["track_km"])),
        (tr("Switches"), str(result["switches"])),
        *(humps or [(tr("Humps"), tr("none; to have one, import the map again and give its crest"))]),
    ]
    report.add_facts(tr("The station"), facts)
    report.add_list(tr("Warnings"), result["warnings"])
    report.add_list(tr("Assumptions"), result["assumptions"])
    show_report(parent, tr("The map was imported"), report)
