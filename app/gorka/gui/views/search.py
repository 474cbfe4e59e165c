"""The box that finds a wagon, a locomotive or a train by a part of its number."""

from PySide6.QtCore import QModelIndex, QStringListModel, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QCompleter, QLineEdit

from gorka.analysis.shift.history import SearchHit, search
from gorka.gui.model.replay import Replay
from gorka.language import localize, tr
from gorka.scene.picking import Pick


class Search(QLineEdit):
    left = Signal()  # it gives the keyboard back

    def __init__(self, replay: Replay) -> None:
        super().__init__(placeholderText=tr("Find a wagon or a train by its number"), clearButtonEnabled=True)
        self._replay = replay
        self._found: list[SearchHit] = []
        self._model = QStringListModel(self)
        self.matches = QCompleter(self._model, self)
        self.matches.setCompletionMode(QCompleter.CompletionMode.UnfilteredPopupCompletion)
        self.matches.setWidget(self)
        self.setAccessibleName(self.placeholderText())
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.textEdited.connect(self._look)
        self.matches.activated[QModelIndex].connect(lambda index: self._take(index.row()))  # type: ignore[index]
        replay.opened.connect(self.leave)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            popup = self.matches.popup()
            self._take(max(popup.currentIndex().row(), 0) if popup else 0)
        else:
            super().keyPressEvent(event)

    def _look(self, text: str) -> None:
        self._found = search(self._replay.recording, text)
        nothing = [tr("No wagon or train has '{}' in its number", text)] if text.strip() else []
        self._model.setStringList([localize(found.text) for found in self._found] or nothing)
        self.matches.complete()

    def _take(self, row: int) -> None:
        if row < len(self._found):
            subject = self._found[row].subject
            self.leave()
            if (
                choice := self._replay.train_topic(subject)
                if isinstance(subject, str)
                else Pick("vehicle", subject)
            ):
                self._replay.point_out(choice)

    def leave(self) -> None:
        self._found = []
        self.clear()
        if popup := self.matches.popup():
            popup.hide()
        if self.hasFocus():
            self.left.emit()
