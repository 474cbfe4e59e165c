"""Undo and redo for a document whose state is never changed, only replaced."""

from typing import Generic, TypeVar

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

State = TypeVar("State")


class History(QUndoStack, Generic[State]):
    """It is clean while the document is as it was saved."""

    restored = Signal(object)  # the state to show, after a change, an undo or a redo

    def __init__(self, parent: QObject, limit: int = 0) -> None:
        super().__init__(parent, undoLimit=limit)

    def begin(self, is_saved: bool) -> None:
        self.clear()
        if not is_saved:
            self.resetClean()

    def change(self, old: State, new: State, field: object = None) -> None:
        """Successive changes to one `field`, such as the letters of a title, are undone together."""
        self.push(_Change(self, old, new, field))


class _Change(QUndoCommand):
    def __init__(self, history: History, old: object, new: object, field: object) -> None:
        super().__init__()
        self._restored, self.old, self.new, self.field = history.restored, old, new, field

    def redo(self) -> None:
        self._restored.emit(self.new)

    def undo(self) -> None:
        self._restored.emit(self.old)

    def id(self) -> int:
        return -1 if self.field is None else 0  # -1 never merges

    def mergeWith(self, other: QUndoCommand) -> bool:
        if not isinstance(other, _Change) or other.field != self.field:
            return False
        self.new = other.new
        self.setObsolete(self.new == self.old)
        return True
