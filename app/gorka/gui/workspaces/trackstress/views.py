"""RV-mode at work: it joins the study to the scene, the board and the inspector."""

from collections.abc import Callable

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from gorka.gui.workbench.workbench import Workbench
from gorka.gui.workspaces.trackstress.controls import PictureControls
from gorka.gui.workspaces.trackstress.files import Files
from gorka.gui.workspaces.trackstress.page import TrackPage
from gorka.gui.workspaces.trackstress.study import FindingEvent, StressModel
from gorka.gui.workspaces.trackstress.wheel_facts import wheel_facts
from gorka.language import tr
from gorka.recording.recording import Event
from gorka.scene.rv.look import MEASURES
from gorka.trackstress.findings import Verdict


class StressViews(QObject):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench.window)
        self._bench, self._model, self._view = bench, bench.model, bench.viewport.view
        self.study = study = StressModel(bench)
        self.files, self.controls = Files(bench, study), PictureControls(study, self._view)
        self.page = TrackPage(bench, study, self.show_point)
        self._next: Callable[[], object] | None = None
        self._was_shown = self._opened_board = False
        bench.viewport.float_under_cameras(self.controls)
        bench.board.add_page(self.page, tr("Track", sense="the permanent way"), lambda: study.is_on)
        bench.model.player.track_facts = lambda vehicle: wheel_facts(study, vehicle)

        study.changed.connect(self._show)
        study.look_changed.connect(self._draw)
        self._view.built.connect(self._draw)
        self._view.point_clicked.connect(self._take_click)
        bench.viewport.bared.connect(self.controls.set_away)
        bench.model.player.reached.connect(self._reach)
        bench.model.player.opened.connect(self._open)
        self.controls.set_away(bench.viewport.bare)

    def once_assessed(self, do: Callable[[], object]) -> None:
        if self.study.results:
            do()
        else:
            self._next = do

    def turn_to(self, part: QWidget) -> None:
        self._bench.board.turn_to(self.page)
        self.page.turn_to(part)

    def find_point(self) -> None:
        self.turn_to(self.page.point)
        self.page.point.search.setFocus()

    def show_point(self, point: int) -> None:
        """Choose a control point, and take the camera there."""
        self.study.choose(point=point)
        if scene := self._view.scene:
            if self.study.look.cutaway is None:
                scene.look_at_point(point)
            else:
                scene.look_at_cutaway()
            self._view.show_camera_move()

    def close(self) -> None:
        self.study.close()
        self.page.point.shut()

    def _open(self) -> None:
        if not self._model.player.resumed:  # the board has gone back to its first page
            self._was_shown = self._opened_board = False

    def _show(self) -> None:
        study, board = self.study, self._bench.board
        self._draw()
        board.offer_pages()
        if study.results and not self._was_shown:
            self._was_shown = True
            if self._model.workspace == self._model.first_workspace or board.wanted:
                self._opened_board = not board.wanted
                board.turn_to(self.page)
        elif not study.is_on:
            if self._opened_board:
                board.set_wanted(False)
            self._was_shown, self._opened_board, self._next = False, False, None
        if study.results and (do := self._next):
            self._next = None
            do()

    def _draw(self) -> None:
        study = self.study
        self._model.actions.refresh()
        if scene := self._view.scene:
            # A new scene is built before the study hears of its run.
            is_current = study.results is study.results_of(study.runs.shown)
            scene.set_rv(study.results if is_current else None, study.look)
            self._view.update()

    def _take_click(self, point: int) -> None:
        self.study.choose(point=point)
        if not self._model.presenting:
            self.turn_to(self.page.point)

    def _reach(self, event: Event) -> None:
        if isinstance(event, FindingEvent):
            if event.finding.key in MEASURES and event.finding.verdict is not Verdict.SOON:
                self.study.choose(measure=event.finding.key)
            self.show_point(event.finding.point)
            self.page.limits.mark(event)
            if self._bench.board.wanted:
                self.turn_to(self.page.limits)
