"""The full screen, with only the scene, a caption and a clock, and the keys of a presenter's clicker."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QWidget

from gorka.gui.workbench.workbench import Workbench
from gorka.gui.workspaces.presenter.draft import TourDraft
from gorka.gui.workspaces.presenter.tour_player import TourPlayer

_Key = Qt.Key
_NEXT = (_Key.Key_PageDown, _Key.Key_Right, _Key.Key_Down, _Key.Key_Return, _Key.Key_Enter)
_PREVIOUS = (_Key.Key_PageUp, _Key.Key_Left, _Key.Key_Up, _Key.Key_Backspace)
_BLANK = (_Key.Key_B, _Key.Key_Period, ord("И"), ord("Ю"))  # the same two keys in the Russian layout
_COMMAND_KEYS = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.AltModifier


class Presentation(QObject):
    def __init__(self, bench: Workbench, draft: TourDraft, tour_player: TourPlayer) -> None:
        super().__init__(bench.window)
        self._model, self._view = bench.model, bench.viewport.view
        self._draft, self._tour_player = draft, tour_player
        self._covered = bench.window  # by the curtain
        self.on = False
        self.curtain = QWidget(self._covered, visible=False, styleSheet="background: black")
        self.curtain.setAttribute(Qt.WidgetAttribute.WA_StyledBackground)
        self.curtain.setCursor(Qt.CursorShape.BlankCursor)
        self._interrupted: Callable[[], object] | None = None  # takes up what the curtain stopped
        self._view.closing.connect(self._unhook)
        bench.model.player.opened.connect(self.leave)

    def enter(self, index: int, waits: bool) -> None:
        """Present from a shot on. With no tour, show the scene as it is."""
        if not self.on:
            self.on = True
            self._model.set_presenting(True)
            self._view.setFocus()
            for target in (self._view, self._covered):
                target.installEventFilter(self)
            self._tour_player.keep_clock(True)
        self._tour_player.goes_on = not waits
        self._tour_player.show(index, True, flies=False)

    def leave(self) -> None:
        if self.on:
            self._unhook()
            self.curtain.hide()
            self._tour_player.keep_clock(False)
            self._tour_player.pause()
            self._model.set_presenting(False)

    def eventFilter(self, target: QObject, event: QEvent) -> bool:
        """Take the clicker's keys before the menus do, where they step through time."""
        if event.type() == QEvent.Type.Resize:
            self.curtain.setGeometry(self._covered.rect())
        if not isinstance(event, QKeyEvent) or (do := self._meaning(event)) is None:
            return False
        if event.type() == QEvent.Type.KeyPress and not event.isAutoRepeat():
            do()
        event.accept()
        return True

    def _meaning(self, event: QKeyEvent) -> Callable[[], object] | None:
        key, tour_player = event.key(), self._tour_player
        if event.modifiers() & _COMMAND_KEYS:
            return None
        if key in (_Key.Key_Escape, _Key.Key_F5, _Key.Key_F11):  # a clicker's one button sends F5 to end too
            return self.leave
        if key in _BLANK or (self.curtain.isVisible() and key in (*_NEXT, *_PREVIOUS, _Key.Key_Space)):
            return self._blank
        if not self._draft.cues:
            return None
        if key in _NEXT or key in _PREVIOUS:
            return partial(tour_player.step, 1 if key in _NEXT else -1)
        if key in (_Key.Key_Home, _Key.Key_End):
            return partial(tour_player.show, 0 if key == _Key.Key_Home else len(self._draft.cues) - 1, True)
        return tour_player.toggle if key == _Key.Key_Space else None

    def _blank(self) -> None:
        tour_player, clock = self._tour_player, self._model.player.clock
        if self.curtain.isVisible():
            self.curtain.hide()
            if self._interrupted:
                self._interrupted()
            return
        self._interrupted = (
            tour_player.resume if tour_player.playing else clock.play if clock.playing else None
        )
        tour_player.pause()
        clock.pause()
        self.curtain.setGeometry(self._covered.rect())
        self.curtain.show()
        self.curtain.raise_()

    def _unhook(self) -> None:
        self.on = False
        for target in (self._view, self._covered):
            target.removeEventFilter(self)
