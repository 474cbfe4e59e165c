"""The dispatcher's page of loading fronts. Its sheet is made when it is first looked at."""

from collections.abc import Callable
from functools import cached_property

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from gorka.analysis.cargo.fronts import front_tracks
from gorka.formats.tour_spec import FRONT
from gorka.gui.model.subjects import chosen_track
from gorka.gui.views.cargo.sheet import FrontSheet
from gorka.gui.widgets.layout import NO_MARGINS, vbox
from gorka.gui.workbench.workbench import Workbench
from gorka.recording.recording import Recording


class FrontsPage(QWidget):
    share = 0.46  # of the window's height

    def __init__(self, bench: Workbench, is_offered: Callable[[], bool]) -> None:
        super().__init__()
        self._bench, self._player, self._is_offered = bench, bench.model.player, is_offered
        self._listed: Recording | None = None
        self._chosen: int | None = None  # the front that is selected
        self._rows = vbox(on=self, margins=NO_MARGINS)
        self._player.opened.connect(self._forget)
        self._player.revised.connect(self._forget)
        self._player.moved.connect(self._refresh)
        self._player.selection.changed.connect(self._follow_choice)

    @cached_property
    def sheet(self) -> FrontSheet:
        sheet = FrontSheet(self._player, self._fly_there)
        self._rows.addWidget(sheet)
        sheet.show()
        return sheet

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh(follows=True)

    def has_fronts(self) -> bool:
        return self._player.is_open and bool(front_tracks(self._player.recording.station))

    def _forget(self) -> None:
        self._listed = None

    def _follow_choice(self) -> None:
        before, self._chosen = self._chosen, self._player.selection.index_of("front")
        if self._chosen not in (None, before) and self._is_offered() and self._bench.board.wanted:
            self._bench.board.turn_to(self)
        self._refresh(follows=True)

    def _refresh(self, follows: bool = False) -> None:
        if not (self.isVisible() and self.has_fronts()):
            return
        if self._listed is not self._player.recording:
            self._listed = self._player.recording
            self.sheet.renew()
        if follows:
            self.sheet.choose(chosen_track(self._player))
        self.sheet.refresh()

    def _fly_there(self) -> None:
        if front := self.sheet.work.front:
            self._player.selection.choose(self.sheet.choice)
            self._bench.viewport.view.fly_to_camera(FRONT + front.name)
        else:
            self._player.point_out(self.sheet.choice)
