"""The trains to hump, in order, with the wagons and the warnings of the chosen one."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from PySide6.QtWidgets import QListWidget, QPlainTextEdit, QTreeWidgetItem, QWidget

import gorka
from gorka.gui.jobs.tasks import Opened
from gorka.gui.views.inspector.wagon_words import mark_text, shunting_text
from gorka.gui.widgets.basic import button, label
from gorka.gui.widgets.encoding_choice import EncodingChoice
from gorka.gui.widgets.layout import NO_MARGINS, hbox, vbox
from gorka.gui.widgets.prompts import complaining
from gorka.gui.widgets.tables import fit_columns, table
from gorka.gui.widgets.text import vehicle_name
from gorka.language import figure, localize, tr
from gorka.model.stock.vehicle import Kind


class Consists(QWidget):
    """This widget is the list. Its owner finds a place for `preview`."""

    def __init__(self, browse: Callable[[], object], add_sample: Callable[[], object]) -> None:
        super().__init__()
        self._trains: list[Opened] = []
        self._encodings: dict[str, str | None] = {}  # by the file
        self.list = QListWidget()
        self.add_button = button(tr("Add…"), browse)
        self.sample_button = button(tr("Sample"), add_sample)
        self.sample_button.setToolTip(tr("Add the train of the demonstration"))
        self.remove_button = button(tr("Remove"), self._remove)
        self.earlier_button = button(tr("Earlier"), self._move_earlier)
        buttons = hbox(self.add_button, self.sample_button, self.remove_button, self.earlier_button)
        vbox(self.list, buttons, on=self, margins=NO_MARGINS)

        self.preview = QWidget()
        self.total = label(role="heading", wrap=True)
        headings = [
            tr("Wagon"),
            tr("Type"),
            tr("Tare, t"),
            tr("Cargo, t"),
            tr("Length, m"),
            tr("Destination"),
            tr("Cover code"),
            tr("Special mark"),
        ]
        self.wagons = table(headings)
        self.encoding = EncodingChoice()
        self.warnings = QPlainTextEdit(readOnly=True)
        top = hbox((self.total, 1), label(tr("Encoding")), self.encoding)
        vbox(top, (self.wagons, 3), (self.warnings, 1), on=self.preview, margins=NO_MARGINS)
        self.list.currentRowChanged.connect(self._show)
        self.encoding.activated.connect(self._use_encoding)
        self._show(-1)

    @property
    def files(self) -> list[Path]:
        return [Path(train.source) for train in self._trains]

    @property
    def encodings(self) -> list[str | None]:
        return [self._encodings[train.source] for train in self._trains]

    def read_as_chosen(self, files: Sequence[str]) -> None:
        """Add files in the encoding that is chosen, or show listed ones anew in it."""
        encoding = self.encoding.currentData()
        with complaining(self):
            trains = [
                Opened("consist", file, consist=gorka.consist(file, encoding=encoding)) for file in files
            ]
            self.add(trains, encoding=encoding)

    def add(self, trains: Sequence[Opened], replace: bool = False, encoding: str | None = None) -> None:
        """Put trains at the end. A file that is listed already is read anew, and is not humped twice."""
        self._encodings |= {train.source: encoding for train in trains}
        kept = [] if replace else self._trains
        self._trains = list({train.source: train for train in (*kept, *trains)}.values())
        self._fill(len(self._trains) - 1)

    def _use_encoding(self) -> None:
        if (row := self.list.currentRow()) >= 0:
            self.read_as_chosen([self._trains[row].source])
            self._fill(row)

    def _remove(self) -> None:
        row = self.list.currentRow()
        del self._trains[row]
        self._fill(min(row, len(self._trains) - 1))

    def _move_earlier(self) -> None:
        row = self.list.currentRow()
        self._trains.insert(row - 1, self._trains.pop(row))
        self._fill(row - 1)

    def _fill(self, row: int) -> None:
        self.list.setCurrentRow(-1)
        self.list.clear()
        self.list.addItems([file.name for file in self.files])
        self.list.setCurrentRow(row)

    def _show(self, row: int) -> None:
        consist = (self._trains[row].consist if row >= 0 else None) or {"wagons": [], "warnings": []}
        self.encoding.show_encoding(self.encodings[row] if row >= 0 else None)
        self.remove_button.setEnabled(row >= 0)
        self.earlier_button.setEnabled(row > 0)
        self.total.setText(_total(consist["wagons"]))
        self.wagons.clear()
        self.wagons.addTopLevelItems([_row(wagon) for wagon in consist["wagons"]])
        fit_columns(self.wagons, range(self.wagons.columnCount()))
        self.warnings.setPlainText("\n".join(map(localize, consist["warnings"])))
        self.warnings.setVisible(bool(consist["warnings"]))


def _row(wagon: dict[str, Any]) -> QTreeWidgetItem:
    measures = (figure(wagon[key], ".1f") for key in ("tare_t", "cargo_t", "length_m"))
    rule = shunting_text(wagon["no_hump"], wagon["hump_with_care"])
    marks = str(wagon["cover_code"] or ""), mark_text(wagon["special_mark"]) or rule
    kind, destination = vehicle_name(Kind(wagon["type"])), localize(wagon["destination"])
    return QTreeWidgetItem([wagon["number"], kind, *measures, destination, *marks])


def _total(wagons: Sequence[dict[str, Any]]) -> str:
    if not wagons:
        return tr("Add a consist: a natural list, or a table of wagons")
    tonnes = sum(wagon["tare_t"] + wagon["cargo_t"] for wagon in wagons)
    length_m = sum(wagon["length_m"] for wagon in wagons)
    destinations = len({wagon["destination"] for wagon in wagons})
    return tr(
        "{:wagon|wagons}, {:.0f} t, {:.0f} m, {:destination|destinations}",
        len(wagons),
        tonnes,
        length_m,
        destinations,
    )
