"""The box that finds a wagon, a locomotive or a train by a part of its number."""

from functools import partial

from PySide6.QtCore import Qt

from gorka.analysis.shift.history import search
from gorka.gui.model.replay import Replay
from gorka.gui.widgets.search_box import Matches, SearchBox
from gorka.language import tr
from gorka.scene.picking import Pick


class Search(SearchBox):
    def __init__(self, replay: Replay) -> None:
        super().__init__(tr("Find a wagon or a train by its number"))
        self._replay = replay
        self.setClearButtonEnabled(True)
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        replay.opened.connect(self.leave)

    def look_up(self, text: str) -> Matches:
        return [(hit.text, partial(self._go_to, hit.subject)) for hit in search(self._replay.recording, text)]

    def nothing_text(self, text: str) -> str:
        return tr("No wagon or train has '{}' in its number", text)

    def _go_to(self, subject: int | str) -> None:
        choice = self._replay.train_topic(subject) if isinstance(subject, str) else Pick("vehicle", subject)
        if choice:
            self._replay.point_out(choice)
