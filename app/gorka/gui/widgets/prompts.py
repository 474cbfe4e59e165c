"""Messages, questions and file dialogs. None runs an event loop of its own: each calls back."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

from gorka.formats.files.inputs import Input
from gorka.formats.tables.sheets import TABLE_SUFFIXES
from gorka.gui.model.in_use import check_save
from gorka.gui.widgets.column_names import in_words
from gorka.language import localize, tr
from gorka.model.errors import InputError
from gorka.model.messages import Message

_TABLES = " ".join(f"*{suffix}" for suffix in (*TABLE_SUFFIXES, ".txt"))
_TakesFiles = Callable[[list[str]], object]
_Button = QMessageBox.StandardButton
_Mode = QFileDialog.FileMode
_YAML = "*.yaml *.yml"
_FILE_KINDS = {
    "recording": (Message("Recordings"), "*.gorka"),
    "station": (Message("Stations"), _YAML),
    "scenario": (Message("Scenarios"), _YAML),
    "lesson": (Message("Lessons"), _YAML),
    "tour": (Message("Tours"), _YAML),
    "track state": (Message("Track states"), _YAML),
    "train": (Message("Long trains"), f"{_YAML} *.json"),
    "study": (Message("Studies"), _YAML),
    "running path": (Message("Running paths"), f"{_YAML} *.json"),
    "field": (Message("VTK structured grids"), "*.vts"),
    "pdf": (Message("PDF documents"), "*.pdf"),
    "svg": (Message("SVG drawings"), "*.svg"),
    "workbook": (Message("Workbooks"), "*.xlsx"),
    "folder": (Message("A new folder"), "*"),
    "map": (Message("Maps"), "*.osm *.xml *.pbf *.json *.geojson *.gz *.bz2"),
    "consist": (Message("Consists"), _TABLES),
    "profile": (Message("Profiles"), _TABLES),
    "table": (Message("Tables"), "*.csv"),
    "picture": (Message("Pictures"), "*.png"),
    "video": (Message("Videos"), "*.mp4"),
}


class Prompts:
    def __init__(self, open_files: Callable[[], list[Input]] = list) -> None:
        self._open_files = open_files
        # Kept apart, so that results do not land among source data, whose folder may be shared.
        self._input_folder = self._output_folder = Path.cwd()

    def choose(self, parent: QWidget, title: str, kinds: list[str], then: Callable[[str], object]) -> None:
        self.choose_many(parent, title, kinds, lambda chosen: then(chosen[0]), _Mode.ExistingFile)

    def choose_many(
        self,
        parent: QWidget,
        title: str,
        kinds: list[str],
        then: _TakesFiles,
        mode: _Mode = _Mode.ExistingFiles,
    ) -> None:
        def take(chosen: list[str]) -> None:
            self._input_folder = Path(chosen[0]).parent
            then(chosen)

        filters = [_filter(kind) for kind in kinds]
        if len(kinds) > 1:
            patterns = dict.fromkeys(_FILE_KINDS[kind][1] for kind in kinds)
            filters.insert(0, tr("All that fit ({})", " ".join(patterns)))
        dialog = _file_dialog(parent, title, self._input_folder, [*filters, tr("All files (*)")], take)
        dialog.setFileMode(mode)
        dialog.open()

    def choose_output(
        self, parent: QWidget, title: str, kind: str, name: str, then: Callable[[Path], object]
    ) -> None:
        """`then` gets a file that it may write: no input, and one that exists only if the user has agreed."""

        def take(chosen: list[str]) -> None:
            path = Path(chosen[0])
            path = path if path.suffix else Path(f"{path}{suffix}")  # some systems' dialogs add none
            self._output_folder = path.parent
            with complaining(parent):
                check_save(path, kind, self._open_files())
                if path.is_file() and path.stat().st_size:
                    question = tr("{} already exists. Replace it?", path.name)
                    _ask_to_replace(parent, question, partial(then, path), partial(ask, path.name))
                else:
                    then(path)

        def ask(offered: str) -> None:
            dialog = _file_dialog(parent, title, self._output_folder, [_filter(kind)], take)
            dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
            dialog.setOption(QFileDialog.Option.DontConfirmOverwrite)  # it may not know the final name
            dialog.setDefaultSuffix(suffix.removeprefix("."))
            dialog.selectFile(offered)
            dialog.open()

        suffix = _FILE_KINDS[kind][1].split()[0].removeprefix("*")
        ask("".join(sign if sign.isalnum() else "-" for sign in localize(name)) + suffix)


def save_again(
    parent: QWidget, path: Path, known: str, save: Callable[[], object], save_as: Callable[[], object]
) -> None:
    """Save a document to its own file, but ask first if that no longer holds the `known` text."""
    from gorka.formats.yaml.original import read_original  # the readers would slow every start

    if path.exists() and read_original(path).text != known:
        question = tr("{} has been changed by another program. Replace it?", path.name)
        _ask_to_replace(parent, question, save, save_as)
    else:
        save()


def _ask_to_replace(
    parent: QWidget, question: str, replace: Callable[[], object], rename: Callable[[], object]
) -> None:
    box = _box(parent, QMessageBox.Icon.Warning, question)
    box.setStandardButtons(_Button.Yes | _Button.No | _Button.Cancel)
    box.button(_Button.Yes).setText(tr("Replace", sense="a file"))
    box.button(_Button.No).setText(tr("Another name…"))
    box.setDefaultButton(_Button.No)
    answers = {_Button.Yes.value: replace, _Button.No.value: rename}
    box.finished.connect(lambda answer: answers[answer]() if answer in answers else None)
    box.open()


def _file_dialog(
    parent: QWidget, title: str, folder: Path, filters: list[str], then: _TakesFiles
) -> QFileDialog:
    dialog = QFileDialog(parent, title, str(folder))
    dialog.setNameFilters(filters)
    # Qt's own catalogue lacks these two.
    dialog.setLabelText(QFileDialog.DialogLabel.LookIn, tr("&Look in:"))
    dialog.setLabelText(QFileDialog.DialogLabel.FileType, tr("Files of &type:"))
    dialog.accepted.connect(lambda: then(dialog.selectedFiles()))
    dialog.finished.connect(dialog.deleteLater)
    return dialog


def _filter(kind: str) -> str:
    return tr("{} ({})", *_FILE_KINDS[kind])


def _box(parent: QWidget, sign: QMessageBox.Icon, text: str) -> QMessageBox:
    box = QMessageBox(sign, "Gorka", localize(text), parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    box.finished.connect(box.deleteLater)
    return box


def complain(parent: QWidget, message: str, details: str = "") -> QMessageBox:
    sign = QMessageBox.Icon.Critical if details else QMessageBox.Icon.Warning
    box = _box(parent, sign, in_words(message))
    box.setStandardButtons(_Button.Ok)
    box.setDetailedText(details)
    box.open()
    return box


@contextmanager
def complaining(parent: QWidget) -> Iterator[None]:
    """Bad input ends the block, and is shown to the user."""
    try:
        yield
    except InputError as error:
        complain(parent, str(error))


def dropped_files(event: QDropEvent) -> list[str]:
    event.setDropAction(Qt.DropAction.CopyAction)  # after a move, its source would delete the file
    return [url.toLocalFile() for url in event.mimeData().urls() if url.isLocalFile()]


def ask_to_recover(parent: QWidget, question: str) -> QMessageBox:
    box = _box(parent, QMessageBox.Icon.Question, question)
    box.setStandardButtons(_Button.Yes | _Button.Discard | _Button.Cancel)
    box.button(_Button.Cancel).setText(tr("Later"))
    box.setDefaultButton(_Button.Yes)
    box.open()
    return box


def ask_to_save(
    parent: QWidget, name: str, save: Callable[[], object], discard: Callable[[], object]
) -> None:
    box = _box(parent, QMessageBox.Icon.Question, tr("{} has not been saved. Save it first?", name))
    box.setStandardButtons(_Button.Save | _Button.Discard | _Button.Cancel)
    box.button(_Button.Discard).setText(tr("Do not save"))
    box.setDefaultButton(_Button.Save)
    answers = {_Button.Save.value: save, _Button.Discard.value: discard}
    box.finished.connect(lambda answer: answers[answer]() if answer in answers else None)
    box.open()
