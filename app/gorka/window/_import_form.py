"""Importing a map: what to ask first, and what to report afterwards."""

from pathlib import Path
from typing import Any

from PySide6.QtWidgets import QLineEdit, QWidget

from gorka.window._form import Form, figures
from gorka.window._summary import Report, show_report
from gorka.window._text import hump_size_text, tr
from gorka.window._widgets import label


class ImportForm(Form):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, tr("Import a map"), tr("Import…"))
        self._map_file = Path()
        self._name = label(wrap=True)
        self.crests = QLineEdit(placeholderText=tr("latitude, longitude; … (optional)"))
        self.box = QLineEdit(placeholderText=tr("west, south, east, north (optional)"))
        self.form.addRow(tr("Map"), self._name)
        self.form.addRow(tr("Crests"), self.crests)
        self.form.addRow("", label(tr("The top of each hump, if the map does not mark it."), "muted"))
        self.form.addRow(tr("Box"), self.box)
        self.form.addRow("", label(tr("In degrees. Track outside it is left out."), "muted"))

    @property
    def map_file(self) -> Path:
        return self._map_file

    def ask(self, map_file: Path) -> None:
        if map_file != self._map_file:  # places on one map mean nothing on another
            self.crests.clear()
            self.box.clear()
        self._map_file = map_file
        self._name.setText(map_file.name)
        self.open()

    def options(self) -> dict[str, Any]:
        typed = [part for part in self.crests.text().split(";") if part.strip()]
        crests = [figures(part, tr("a latitude and a longitude"), "50.9051, 7.0213", 2) for part in typed]
        box = self.box.text().strip()
        bbox = figures(box, tr("the four sides of a box"), "7.00, 50.89, 7.04, 50.92", 4) if box else None
        return {"map_file": self._map_file, "crests": crests, "bbox": bbox}


def show_imported(parent: QWidget, output: Path, result: dict[str, Any]) -> None:
    report = Report()
    humps = [
        (tr("Hump {}").format(hump["name"]), hump_size_text(hump["bowl_tracks"], hump["retarders"]))
        for hump in result["humps"]
    ]
    facts = [
        (tr("Written to"), str(output)),
        (tr("Track"), tr("{:.1f} km").format(result["track_km"])),
        (tr("Switches"), str(result["switches"])),
        *(humps or [(tr("Humps"), tr("none; to have one, import the map again and give its crest"))]),
    ]
    report.add_facts(tr("The station"), facts)
    report.add_list(tr("Warnings"), result["warnings"])
    report.add_list(tr("Assumptions"), result["assumptions"])
    show_report(parent, tr("The map was imported"), report)
