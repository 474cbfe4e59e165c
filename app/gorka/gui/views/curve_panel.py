"""The page under the scene that holds the chosen cut's curve."""

from typing import TYPE_CHECKING

from PySide6.QtCore import Signal
from PySide6.QtGui import QCloseEvent, QPalette
from PySide6.QtWidgets import QWidget

from gorka.gui.model.player import Player
from gorka.gui.views.inspector.facts import cut_progress, cut_way
from gorka.gui.widgets.basic import RefreshedOnShow, close_button, label
from gorka.gui.widgets.layout import hbox, vbox
from gorka.language import tr

if TYPE_CHECKING:
    from gorka.gui.views.curve_plot import CurvePlot


class CurvePanel(RefreshedOnShow, QWidget):
    cut_changed = Signal()

    def __init__(self, player: Player) -> None:
        super().__init__()
        self._player = player
        self.cut: int | None = None
        self._drawn: int | None = None
        self._wanted = True
        self.plot: CurvePlot | None = None
        self.heading = label(role="heading", wrap=True)
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setAutoFillBackground(True)
        self.setMinimumHeight(140)
        key = label(tr("Grey: retarders. Pale: the tail is still in one"), "muted")
        top = hbox(
            (self.heading, 1), key, close_button(tr("Clear the selection (Esc)"), player.selection.clear)
        )
        self._rows = vbox(top, on=self, margins=(10, 2, 6, 2), spacing=0)

        player.opened.connect(self._show_cut)
        player.revised.connect(self._outdate)
        player.known_changed.connect(self._outdate)
        player.selection.changed.connect(self._show_cut)
        player.moved.connect(self._refresh)

    def set_wanted(self, wanted: bool) -> None:
        self._wanted = wanted
        self._show_cut()

    def closeEvent(self, event: QCloseEvent) -> None:
        if self.plot:
            self.plot.close()
            self.plot = None

    def _show_cut(self) -> None:
        cut = self._player.selection.cut if self._wanted else None
        if cut != self.cut:
            self.cut, self._drawn = cut, None
            self._refresh()
            self.cut_changed.emit()

    def _outdate(self) -> None:
        """While playing, the move that follows draws it."""
        self._drawn = None
        if not self._player.clock.playing:
            self._refresh()

    def _refresh(self) -> None:
        if self.cut is not None and self.cut != self._drawn and self.isVisible():
            self._drawn = self.cut
            if self.plot is None:
                from gorka.gui.views.curve_plot import CurvePlot

                self.plot = CurvePlot(self._player)
                self._rows.addWidget(self.plot, 1)
            self.plot.show_cut(self.cut)
        self._show_time()

    def _show_time(self) -> None:
        if self.cut is not None and self.plot and self.isVisible():
            player = self._player
            cut = player.recording.cuts[self.cut]
            track = cut_way(player, self.cut)
            text = tr("Cut {} to track {}: {}", cut.number, track, cut_progress(player, self.cut))
            self.heading.setText(text)
            self.plot.show_time(player.clock.time_s)
