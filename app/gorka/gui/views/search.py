"""The box that finds a wagon, a locomotive or a train by a part of its number."""

from functools import partial

from PySide6.QtCore import Qt

from gorka.analysis.shift.history import search
from gorka.gui.model.player import Player
from gorka.gui.widgets.search_box import Matches, SearchBox
from gorka.language import tr
from gorka.scene.picking import Pick


class Search(SearchBox):
    def __init__(self, player: Player) -> None:
        super().__init__(tr("Find a wagon or a train by its number"))
        self._player = player
        self.setClearButtonEnabled(True)
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        player.opened.connect(self.leave)

    def look_up(self, text: str) -> Matches:
        return [(hit.text, partial(self._go_to, hit.subject)) for hit in search(self._player.recording, text)]

    def nothing_text(self, text: str) -> str:
        return tr("No wagon or train has '{}' in its number", text)

    def _go_to(self, subject: int | str) -> None:
        choice = self._player.train_topic(subject) if isinstance(subject, str) else Pick("vehicle", subject)
        if choice:
            self._player.point_out(choice)
