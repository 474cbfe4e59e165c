"""The inspector: the chosen vehicle, switch or retarder, live."""

from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from gorka.window._facts import describe
from gorka.window._replay import Replay
from gorka.window._text import tr
from gorka.window._widgets import FactTable, close_button, label, scrolled


class Inspector(QWidget):
    def __init__(self, replay: Replay) -> None:
        super().__init__()
        self._replay = replay
        self.heading = label(role="heading", wrap=True)
        self.table = FactTable()
        self._hint = label(tr("Click a wagon, a switch or a retarder in the scene."), "muted", wrap=True)
        self._clear = close_button(tr("Clear the selection (Esc)"), replay.selection.clear)
        top = QHBoxLayout()
        top.addWidget(self.heading, 1)
        top.addWidget(self._clear)
        content = QWidget()
        rows = QVBoxLayout(content)
        rows.setContentsMargins(10, 6, 6, 6)
        rows.setSpacing(3)
        rows.addLayout(top)
        rows.addWidget(self._hint)
        rows.addWidget(self.table)
        rows.addStretch()
        outer = QVBoxLayout(self)
        outer.setContentsMargins(0, 0, 0, 0)
        outer.addWidget(scrolled(content))

        replay.selection.changed.connect(self._refresh)
        replay.moved.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        pick = self._replay.selection.pick
        heading, facts = describe(self._replay, pick) if pick else (tr("Inspector"), [])
        self.heading.setText(heading)
        self.table.show_facts(facts)
        self._hint.setVisible(pick is None)
        self._clear.setVisible(pick is not None)
