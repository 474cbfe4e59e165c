"""What the window asks of every workspace."""

from typing import ClassVar, Self

from PySide6.QtCore import QObject

from gorka.gui.workbench.workbench import Workbench


class Workspace(QObject):
    """Its `__init__` registers its actions, panels, pages and kinds of file, and loads nothing heavy."""

    name: ClassVar[str]

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench.window)
        self._bench, self._model, self._player = bench, bench.model, bench.model.player

    @property
    def is_current(self) -> bool:
        return self._model.workspace == self.name

    def take_over(self, old: Self) -> None:
        """Go on with the old window's work, after a change of language or theme. Its runs are open here."""

    def escape(self) -> bool:
        """Act on the Escape key, and return whether there was anything to do."""
        return False

    def discard(self) -> None:
        """The user has chosen to close the window without saving."""

    def close(self) -> None:
        """Stop all work. A copy of what is unsaved stays, for the next start to offer."""
