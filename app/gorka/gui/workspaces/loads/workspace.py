"""Shows the piece loads of a run: their page, a close look at each, and a lesson that is only watched."""

import math
from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING, Self

from PySide6.QtCore import Qt

from gorka.gui.model.actions import Action
from gorka.gui.workbench.workbench import Workbench
from gorka.gui.workbench.workspace import Workspace
from gorka.gui.workspaces.loads.page import LoadsPage
from gorka.language import tr
from gorka.recording.brief import brief_of
from gorka.recording.state.piece_loads import loads_of
from gorka.scene.cameras.pose import Aim
from gorka.scene.picking import Pick

if TYPE_CHECKING:
    from gorka.gui.views.brief_card import BriefCard

_FIRST_LEAD_S, _LEAD_S, _LINGER_S = 8.0, 3.0, 3.0  # before an impact, and after it
_RANGE_M, _TURN_RAD, _DIP_RAD = 15.0, 1.3, 0.42  # from the side, and high enough to see the floor


class PieceLoads(Workspace):
    name = "loads"

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self.page = LoadsPage(self._player)
        self.brief: BriefCard | None = None
        self._impacts: list[tuple[float, int]] = []  # that a lesson's camera goes to: the time and the wagon
        self._watched: int | None = None
        bench.board.add_page(self.page, tr("Loads", sense="pieces of cargo"), self._has_loads)
        actions = self._model.actions
        actions.conditions["loads"] = self._has_loads
        show = partial(bench.board.turn_to, self.page)
        actions.add("teach/check", Action("loads", tr("Piece loads"), show, needs="loads"))

        self._model.watching_wanted.connect(self._begin_lesson)
        self.page.chosen.connect(self._show_hardest)
        self._player.opened.connect(self._end_lesson)
        self._player.moved.connect(self._keep_up)
        self._player.clock.changed.connect(self._hide_brief)

    def _begin_lesson(self, warnings: Sequence[str]) -> None:
        """Stand shortly before the first impact of the open recording, with its task over the scene."""
        from gorka.gui.views.brief_card import BriefCard

        self._end_lesson()
        recording, clock = self._player.recording, self._player.clock
        loads = loads_of(recording)
        self._impacts = sorted(
            (slip.time_s[0], wagon) for wagon in loads.until_s if (slip := loads.hardest(wagon))
        )
        clock.pause()
        if self._impacts:
            self._bench.board.turn_to(self.page)
            self._look_at(self._impacts[0][1], self._impacts[0][0], fly=False)
            clock.seek(max(self._impacts[0][0] - _FIRST_LEAD_S, 0.0))
        self.brief = BriefCard(brief_of(recording), recording.title, clock.play, warnings)
        self._bench.viewport.float_over(self.brief, Qt.AlignmentFlag.AlignCenter)
        self.brief.show()
        self._bench.viewport.view.setFocus()

    def take_over(self, old: Self) -> None:
        self._impacts, self._watched = old._impacts, old._watched

    def _has_loads(self) -> bool:
        return self._player.is_open and bool(loads_of(self._player.recording).until_s)

    def _end_lesson(self) -> None:
        self._impacts, self._watched = [], None
        if self.brief:
            self.brief.hide()
            self.brief.deleteLater()
            self.brief = None

    def _hide_brief(self) -> None:
        if self.brief and self._player.clock.playing:
            self.brief.hide()

    def _keep_up(self) -> None:
        """Go on to the load that is struck next, unless the user has chosen something else to look at."""
        if not self._impacts or self._bench.viewport.view.camera != "follow" or self._player.selection.pick:
            return
        now_s = self._player.clock.time_s
        time_s, wagon = next(
            (each for each in self._impacts if now_s < each[0] + _LINGER_S), self._impacts[-1]
        )
        if wagon != self._watched:
            self._look_at(wagon, time_s, fly=self._player.clock.playing)

    def _show_hardest(self, wagon: int) -> None:
        player = self._player
        slip = loads_of(player.recording).hardest(wagon, player.known_s)
        player.selection.choose(Pick("vehicle", wagon))
        self._look_at(wagon, slip.time_s[0] if slip else player.clock.time_s, fly=False)
        if slip:
            player.clock.seek(max(slip.time_s[0] - _LEAD_S, 0.0))
            player.clock.set_speed(min(player.clock.speed, 1.0))
            player.clock.play()

    def _look_at(self, wagon: int, time_s: float, fly: bool) -> None:
        self._watched, view = wagon, self._bench.viewport.view
        heading = float(self._player.playback.state_at(time_s).bogie_heading_rad[wagon, 0])
        turn = math.remainder(heading - self._player.prepared.extent.heading, math.pi) + _TURN_RAD
        range_m = _RANGE_M + loads_of(self._player.recording).load(wagon).size_m[0] / 2
        aim = Aim("follow", wagon, None, range_m, turn, _DIP_RAD)
        if fly:
            view.fly_to(aim)
        else:
            view.jump_to(aim)
