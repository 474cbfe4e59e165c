"""A preview of the user's tables, with what each column is taken to hold."""

from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtGui import QColor
from PySide6.QtWidgets import QAbstractItemView, QComboBox, QSpinBox, QTableWidget, QTableWidgetItem, QWidget

from gorka.formats.drafts.sources import COLUMNS, SourceTable, read_sources
from gorka.formats.tables.left_out import left_out
from gorka.gui.widgets import theme
from gorka.gui.widgets.basic import label
from gorka.gui.widgets.column_names import column_name, in_words, rare_column_names
from gorka.gui.widgets.encoding_choice import EncodingChoice
from gorka.gui.widgets.form import Form, beside, choice
from gorka.gui.widgets.prompts import complain
from gorka.language import localize, tr
from gorka.model.errors import InputError

_SHOWN_ROWS = 100


class MatchingForm(Form):
    def __init__(self, parent: QWidget, sources: list[SourceTable], encoding: str | None = None) -> None:
        """`sources` is changed in place. `encoding` is the scenario's, which is better than a guess."""
        super().__init__(parent, tr("Match the columns"), tr("Take them"))
        self._sources = sources
        self.which, self.encoding = QComboBox(), EncodingChoice()
        self.holds = choice({"wagons": tr("Wagons"), "trains": tr("Trains"), "": tr("Nothing to take")})
        self.header, self.table, self.verdict = QSpinBox(minimum=1), QTableWidget(), label(wrap=True)
        self.table.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.table.horizontalHeader().hide()
        self.table.horizontalHeader().setDefaultSectionSize(120)
        self.table.verticalHeader().setDefaultSectionSize(24)
        self.table.setMinimumSize(400, 160)
        self.form.addRow(
            beside(
                self.which,
                label(tr("It lists")),
                self.holds,
                label(tr("Headings in row")),
                self.header,
                label(tr("Encoding")),
                self.encoding,
            )
        )
        self.form.addRow(self.table)
        self.form.addRow(self.verdict)
        for path in {each.path for each in sources if encoding and each.sheet.guess}:
            with suppress(InputError):
                self._read_anew(path, encoding)
        self._list_sources(0)
        self.which.currentIndexChanged.connect(self._show)
        self.encoding.activated.connect(self._use_encoding)
        self.holds.activated.connect(self._match)
        self.header.valueChanged.connect(self._match)
        self.resize(1000, 560)
        self._show()

    @property
    def source(self) -> SourceTable:
        return self._sources[self.which.currentIndex()]

    def options(self) -> dict[str, Any]:
        for index, source in enumerate(self._sources):
            try:
                source.holds and source.rows()
            except InputError:
                self.which.setCurrentIndex(index)
                raise
        return {"sources": self._sources}

    def _list_sources(self, chosen: int) -> None:
        self.which.blockSignals(True)
        self.which.clear()
        self.which.addItems([", ".join(filter(None, (each.path.name, each.title))) for each in self._sources])
        self.which.setCurrentIndex(min(chosen, len(self._sources) - 1))
        self.which.blockSignals(False)

    def _read_anew(self, path: Path, encoding: str | None) -> None:
        anew, first = read_sources(path, encoding), [each.path for each in self._sources].index(path)
        self._sources[first:] = [*anew, *(each for each in self._sources[first:] if each.path != path)]

    def _use_encoding(self) -> None:
        try:
            if self.encoding.currentData() != self.source.encoding:
                self._read_anew(self.source.path, self.encoding.currentData())
        except InputError as error:
            complain(self, str(error))
        self._list_sources(self.which.currentIndex())
        self._show()

    def _match(self) -> None:
        source, lines = self.source, self.source.lines
        at = next((n for n, line in enumerate(lines) if line.number >= self.header.value()), len(lines) - 1)
        if (at, self.holds.currentData()) != (source.header, source.holds):
            source.header, source.holds = at, self.holds.currentData()
            source.match()
            self._fill()

    def _show(self) -> None:
        source = self.source
        self.encoding.show_encoding(source.encoding)
        self.encoding.setEnabled(source.is_text)
        self.holds.setCurrentIndex(self.holds.findData(source.holds))
        self.header.blockSignals(True)
        self.header.setMaximum(source.lines[-1].number)
        self.header.setValue(source.lines[source.header].number)
        self.header.blockSignals(False)
        self._fill()

    def _fill(self) -> None:
        source = self.source
        lines = source.lines[: source.header + _SHOWN_ROWS]
        self.table.clear()
        self.table.setRowCount(len(lines) + 1)
        self.table.setColumnCount(max(len(line.cells) for line in lines))
        self.table.setVerticalHeaderLabels(["", *(str(line.number) for line in lines)])
        keys = sorted((each.name for each in COLUMNS[source.holds]), key=rare_column_names().__contains__)
        names = {"": tr("Leave out")} | {key: column_name(key) for key in keys}
        for at in range(self.table.columnCount()):
            self.table.setCellWidget(0, at, box := choice(names))
            box.activated.connect(partial(self._assign, at, list(names)))
        for row, line in enumerate(lines, 1):
            for at, cell in enumerate(line.cells):
                self.table.setItem(row, at, QTableWidgetItem(cell[:200]))
        self._judge()

    def _assign(self, at: int, names: list[str], index: int) -> None:
        self.source.assign(at, names[index])
        self._judge()

    def _of_this_file(self) -> list[SourceTable]:
        return [each for each in self._sources if each.path == self.source.path]

    def _judge(self) -> None:
        """Grey what is left out."""
        source, table = self.source, self.table
        name_at, read = {at: name for name, at in source.names.items()}, source.table()
        taken, headings = ({row.number for row in rows} for rows in (read.rows, source.heading().rows))
        for at in range(table.columnCount()):
            box: Any = table.cellWidget(0, at)
            box.setCurrentIndex(box.findData(name_at.get(at, "")))
            for row in range(1, table.rowCount()):
                if item := table.item(row, at):
                    number = source.lines[row - 1].number
                    is_read = number in headings or (at in name_at and number in taken)
                    item.setForeground(QColor(theme.INK if is_read else theme.DISABLED))
                    item.setBackground(QColor(theme.ACCENT_PALE if number in headings else theme.PAPER))
        try:
            text = tr(
                "Rows to take: {}. What is grey is left out.", len(source.rows()) if source.holds else 0
            )
            if source.holds == "trains" and "due" not in source.names:
                text += " " + tr("No column is chosen for the time at which a train is due.")
            for warning in left_out(each.table() for each in self._of_this_file() if each.holds):
                text += "\n" + localize(warning)
        except InputError as error:
            text = in_words(str(error))
        self.verdict.setText(text)
