"""A field that lists what fits while the user types."""

from collections.abc import Callable

from PySide6.QtCore import QModelIndex, QStringListModel, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QCompleter, QLineEdit

from gorka.language import localize

Matches = list[tuple[str, Callable[[], object]]]
"""The name of each, and what goes to it."""


class SearchBox(QLineEdit):
    left = Signal()  # it gives the keyboard back

    def __init__(self, hint: str) -> None:
        super().__init__(placeholderText=hint)
        self.setAccessibleName(hint)
        self._found: Matches = []
        self._model = QStringListModel(self)
        self.matches = QCompleter(self._model, self)
        self.matches.setCompletionMode(QCompleter.CompletionMode.UnfilteredPopupCompletion)
        self.matches.setWidget(self)
        self.textEdited.connect(self._look)
        self.matches.activated[QModelIndex].connect(lambda index: self._take(index.row()))  # type: ignore[index]

    def look_up(self, text: str) -> Matches:
        raise NotImplementedError

    def nothing_text(self, text: str) -> str:
        raise NotImplementedError

    def leave(self) -> None:
        self._found = []
        self.clear()
        if popup := self.matches.popup():
            popup.hide()
        if self.hasFocus():
            self.left.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            popup = self.matches.popup()
            self._take(max(popup.currentIndex().row(), 0) if popup else 0)
        else:
            super().keyPressEvent(event)

    def _look(self, text: str) -> None:
        self._found = self.look_up(text)
        nothing = [self.nothing_text(text)] if text.strip() else []
        self._model.setStringList([localize(name) for name, _ in self._found] or nothing)
        self.matches.complete()

    def _take(self, row: int) -> None:
        if row < len(self._found):
            go = self._found[row][1]
            self.leave()
            go()
