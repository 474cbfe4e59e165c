"""V-mode shows the vehicles. RV-mode also shows the stress and wear of the track."""

import math

from PySide6.QtCore import QObject, Signal

from gorka.gui.model.player import Player


class Mode(QObject):
    changed = Signal()  # but not for a newly opened recording

    def __init__(self, player: Player) -> None:
        super().__init__(player)
        self._player = player
        self.wants_rv = False
        self._by_file = False  # the open recording asked for it, so the next one decides anew
        self._allowed_rv = False
        player.opened.connect(self._open)
        player.known_changed.connect(self._follow_attempt)

    @property
    def allows_rv(self) -> bool:
        """RV-mode waits for a run, and rests while a trainee's attempt is live."""
        return self._player.has_run and self._player.known_s == math.inf

    @property
    def is_rv(self) -> bool:
        return self.wants_rv and self.allows_rv

    def set_rv(self, wanted: bool) -> None:
        self.wants_rv, self._by_file = wanted, False
        self.changed.emit()

    def take_over(self, old: "Mode") -> None:
        self.wants_rv, self._by_file = old.wants_rv, old._by_file

    def _open(self) -> None:
        if not self._player.resumed and (self._by_file or not self.wants_rv):
            self.wants_rv = self._by_file = self._player.recording.inputs.get("mode") == "rv"
        self._allowed_rv = self.allows_rv

    def _follow_attempt(self) -> None:
        if self.allows_rv != self._allowed_rv:  # this is called in every frame of a live attempt
            self._allowed_rv = self.allows_rv
            self.changed.emit()
