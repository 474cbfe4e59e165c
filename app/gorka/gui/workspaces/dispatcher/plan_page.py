"""The plan-graph as a page of the lower panel, with its scroll bar and its legend."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QScrollBar, QWidget

from gorka.gui.model.player import Player
from gorka.gui.widgets.layout import NO_MARGINS, hbox
from gorka.gui.widgets.legend import Key
from gorka.gui.workspaces.dispatcher.bars import bar_names, brushes
from gorka.gui.workspaces.dispatcher.plan_graph import PlanGraph


def plan_key() -> Key:
    return [(name, brushes(kind)) for kind, name in bar_names().items()]


class PlanPage(QWidget):
    def __init__(self, player: Player) -> None:
        super().__init__()
        self.graph = PlanGraph(player)
        self._player, self._bar = player, QScrollBar(Qt.Orientation.Vertical)
        self._bar.setSingleStep(18)
        hbox(self.graph, self._bar, on=self, margins=NO_MARGINS, spacing=0)
        self._bar.actionTriggered.connect(lambda _: self.graph.scroll_to(self._bar.sliderPosition()))
        self.graph.redrawn.connect(self._show_scrolling)

    def _show_scrolling(self) -> None:
        if self.isVisible() and self._player.is_shift:
            self._bar.setMaximum(self.graph.sheet.most_scrolled)
            self._bar.setPageStep(self.graph.height())
            self._bar.setValue(self.graph.sheet.scrolled)
