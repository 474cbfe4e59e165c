"""Messages, questions and file dialogs. None runs an event loop of its own: each calls back."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

from gorka.window._text import retell, tr

_SUFFIXES = {
    "recording": "*.gorka",
    "station": "*.yaml *.yml",
    "scenario": "*.yaml *.yml",
    "lesson": "*.yaml *.yml",
    "tour": "*.yaml *.yml",
    "track state": "*.yaml *.yml",
    "train": "*.yaml *.yml",
    "study": "*.yaml *.yml",
    "running path": "*.yaml *.yml",
    "field": "*.vts",
    "pdf": "*.pdf",
    "svg": "*.svg",
    "workbook": "*.xlsx",
    "folder": "*",
    "map": "*.osm *.xml *.pbf *.json *.geojson *.gz *.bz2",
    "consist": "*.txt *.csv *.tsv *.xlsx",
    "profile": "*.csv *.tsv *.txt *.xlsx",
    "table": "*.csv",
    "picture": "*.png",
    "video": "*.mp4",
}


class Prompts:
    def __init__(self) -> None:
        # Kept apart, so that results do not land among source data, whose folder may be shared.
        self._input_folder = self._output_folder = Path.cwd()

    def choose(
        self,
        parent: QWidget,
        title: str,
        kinds: list[str],
        then: Callable[[list[str]], object],
        many: bool = False,
    ) -> None:
        filters = [_filter(kind) for kind in kinds]
        if len(kinds) > 1:
            filters.insert(
                0, tr("All that fit ({})").format(" ".join(dict.fromkeys(_SUFFIXES[k] for k in kinds)))
            )

        def take(chosen: list[str]) -> None:
            self._input_folder = Path(chosen[0]).parent
            then(chosen)

        dialog = _file_dialog(parent, title, self._input_folder, [*filters, tr("All files (*)")], take)
        dialog.setFileMode(QFileDialog.FileMode.ExistingFiles if many else QFileDialog.FileMode.ExistingFile)
        dialog.open()

    def choose_output(
        self, parent: QWidget, title: str, kind: str, name: str, then: Callable[[Path], object]
    ) -> None:
        def take(chosen: list[str]) -> None:
            self._output_folder = Path(chosen[0]).parent
            then(Path(chosen[0]))

        suffix = _SUFFIXES[kind].split()[0].removeprefix("*")
        dialog = _file_dialog(parent, title, self._output_folder, [_filter(kind)], take)
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix(suffix.removeprefix("."))
        dialog.selectFile("".join(sign if sign.isalnum() else "-" for sign in name) + suffix)
        dialog.open()


def _file_dialog(
    parent: QWidget, title: str, folder: Path, filters: list[str], then: Callable[[list[str]], object]
) -> QFileDialog:
    dialog = QFileDialog(parent, title, str(folder))
    dialog.setNameFilters(filters)
    dialog.accepted.connect(lambda: then(dialog.selectedFiles()))
    dialog.finished.connect(dialog.deleteLater)
    return dialog


def _filter(kind: str) -> str:
    names = {
        "recording": tr("Recordings"),
        "station": tr("Stations"),
        "scenario": tr("Scenarios"),
        "lesson": tr("Lessons"),
        "tour": tr("Tours"),
        "track state": tr("Track states"),
        "train": tr("Long trains"),
        "study": tr("Studies"),
        "running path": tr("Running paths"),
        "field": tr("VTK structured grids"),
        "pdf": tr("PDF documents"),
        "svg": tr("SVG drawings"),
        "workbook": tr("Workbooks"),
        "folder": tr("A new folder"),
        "map": tr("Maps"),
        "consist": tr("Consists"),
        "profile": tr("Profiles"),
        "table": tr("Tables"),
        "picture": tr("Pictures"),
        "video": tr("Videos"),
    }
    return f"{names[kind]} ({_SUFFIXES[kind]})"


def _box(parent: QWidget, sign: QMessageBox.Icon, text: str) -> QMessageBox:
    box = QMessageBox(sign, "Gorka", text, parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    box.finished.connect(box.deleteLater)
    return box


def complain(parent: QWidget, message: str, details: str = "") -> QMessageBox:
    box = _box(parent, QMessageBox.Icon.Critical if details else QMessageBox.Icon.Warning, retell(message))
    box.setStandardButtons(QMessageBox.StandardButton.Ok)
    box.setDetailedText(details)
    box.open()
    return box


def dropped_files(event: QDropEvent) -> list[str]:
    event.setDropAction(Qt.DropAction.CopyAction)  # after a move, its source would delete the file
    return [url.toLocalFile() for url in event.mimeData().urls() if url.isLocalFile()]


def ask_to_recover(parent: QWidget, question: str) -> QMessageBox:
    choice = QMessageBox.StandardButton
    box = _box(parent, QMessageBox.Icon.Question, question)
    box.setStandardButtons(choice.Yes | choice.Discard | choice.Cancel)
    box.button(choice.Cancel).setText(tr("Later"))
    box.setDefaultButton(choice.Yes)
    box.open()
    return box


def ask_to_save(
    parent: QWidget, name: str, save: Callable[[], object], discard: Callable[[], object]
) -> None:
    choice = QMessageBox.StandardButton
    box = _box(parent, QMessageBox.Icon.Question, tr("{} has not been saved. Save it first?").format(name))
    box.setStandardButtons(choice.Save | choice.Discard | choice.Cancel)
    box.setDefaultButton(choice.Save)
    answers = {choice.Save.value: save, choice.Discard.value: discard}
    box.finished.connect(lambda answer: answers[answer]() if answer in answers else None)
    box.open()
