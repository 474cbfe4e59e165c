"""Plays the shots of the tour in the window's own scene. It moves the playhead; the clock stays paused."""

from dataclasses import replace
from time import monotonic

from PySide6.QtCore import QObject, Qt, QTimer, Signal

from gorka.gui.model.application import AppModel
from gorka.gui.views.scene_view import SceneView
from gorka.gui.workspaces.presenter.draft import TourDraft
from gorka.scene.film.cue_player import CuePlayer
from gorka.scene.film.cues import Cue
from gorka.scene.overlays.titles import Titles, clock_words
from gorka.scene.picking import Pick

_FRAME_MS = 16
_LONGEST_FRAME_S = 0.5  # a longer gap is a stall, and must not skip a caption


class TourPlayer(QObject):
    changed = Signal()

    def __init__(self, draft: TourDraft, model: AppModel, view: SceneView) -> None:
        super().__init__(view)
        player = model.player
        self._draft, self._model, self._player, self._view = draft, model, player, view
        self.titles = Titles(view.renderer)
        self.playing = False
        self.goes_on = True  # to the next shot by itself
        self.played_s = self._flown_s = self._ticked_s = 0.0
        self._cue_player: CuePlayer | None = None
        self._seeking = self._shows_clock = False
        # It runs only while something moves, so that a shot that waits for the clicker uses no processor.
        self._timer = QTimer(self, interval=_FRAME_MS, timerType=Qt.TimerType.PreciseTimer)
        self._timer.timeout.connect(self._tick)
        player.moved.connect(self._notice_seek)
        player.clock.changed.connect(self._notice_clock)
        draft.changed.connect(self._notice_edit)
        view.built.connect(self.stop)
        view.closing.connect(self._close)
        model.look_changed.connect(self.stop)

    @property
    def showing(self) -> bool:
        """Tell whether a shot is on the screen, moving or not."""
        return self._cue_player is not None

    @property
    def cue(self) -> Cue | None:
        return self._cue_player.cue if self._cue_player else None

    @property
    def moving(self) -> bool:
        return self._timer.isActive()

    @property
    def finished(self) -> bool:
        """Tell whether the last shot has run to its end."""
        return self._at_end and self._draft.index == len(self._draft.cues) - 1

    def show(self, index: int, playing: bool, flies: bool = True) -> None:
        """Fly to the start of a shot, and play it or stay there."""
        if not (self._view.scene and 0 <= index < len(self._draft.cues)):
            return
        self._player.clock.pause()
        cue = self._draft.cues[index]
        # The wagon of a shot that is being worked on stays chosen, for the next view of it.
        self._player.selection.choose(None if playing or cue.marked is None else Pick("vehicle", cue.marked))
        self._cue_player = CuePlayer(self._view.scene, cue, self._model.look, flies)
        self.playing, self.played_s, self._flown_s = playing, 0.0, 0.0
        self._draft.choose(index)
        self._run()
        self._view.camera_changed.emit()

    def step(self, by: int) -> None:
        """Play another shot, and wait at its end: whoever uses the clicker sets the pace."""
        self.goes_on = False
        index = self._draft.index + (by if self.showing else 0)
        self.show(max(index, 0), True)

    def toggle(self) -> None:
        """Pause, or play on through the rest of the tour."""
        if self.playing:
            self.pause()
            return
        self.goes_on = True
        if self.finished or not self.showing:
            self.show(0 if self.finished else self._draft.index, True)
        else:
            self.resume()

    def pause(self) -> None:
        self.playing = False
        self.changed.emit()

    def resume(self) -> None:
        self.playing = True
        self._run()

    def stop(self) -> None:
        """Give the scene back, with the camera where the shot has it."""
        cue_player, self._cue_player, self.playing = self._cue_player, None, False
        self._timer.stop()
        if cue_player and self._view.scene:
            cue_player.advance(self.played_s, cue_player.flight_s)
            self._view.scene.set_look(self._model.look)
            if self._player.selection.pick is None:
                self._view.scene.select(None)
            self._entitle()
            self.changed.emit()

    def keep_clock(self, shown: bool) -> None:
        """Show the clock in the scene, for when the timeline is hidden."""
        self._shows_clock = shown
        self._entitle()

    def advance(self, wall_s: float) -> None:
        if not (cue_player := self._cue_player):
            return
        self._flown_s += wall_s
        if self.playing:
            self.played_s += wall_s
        self._draw(cue_player)
        if self.playing and self._at_end:
            if self.goes_on and not self.finished:
                self.show(self._draft.index + 1, True)
                return
            self.pause()
        if not self.playing and self._flown_s >= cue_player.flight_s:
            self._timer.stop()

    @property
    def _at_end(self) -> bool:
        return self._cue_player is not None and self.played_s >= self._cue_player.cue.length_s

    def _run(self) -> None:
        self._timer.start()
        self.advance(0.0)
        self._ticked_s = monotonic()
        self.changed.emit()

    def _tick(self) -> None:
        before, self._ticked_s = self._ticked_s, monotonic()
        self.advance(min(self._ticked_s - before, _LONGEST_FRAME_S))

    def _draw(self, cue_player: CuePlayer) -> None:
        self._seeking = True
        self._player.clock.seek(cue_player.advance(self.played_s, self._flown_s))
        self._seeking = False
        self._entitle()

    def _entitle(self) -> None:
        titles, player, cue = self.titles, self._player, self.cue
        titles.title, titles.caption = (cue.title, cue.caption) if cue else ("", "")
        speed = cue.speed if cue else player.clock.speed * player.clock.playing
        titles.clock = clock_words(player.recording, player.clock.time_s, speed) if self._shows_clock else ""
        self._view.update()

    def _notice_seek(self) -> None:
        if not self._seeking and (self.showing or self._shows_clock):
            self.stop()
            self._entitle()

    def _notice_clock(self) -> None:
        """Once a tour is under way, the key and the button that play or pause are the tour's."""
        if self._player.clock.playing and (self.playing or (self.showing and self.played_s > 0)):
            self._player.clock.pause()
            self.toggle()
        elif self._player.clock.playing:
            self.stop()
        if self._shows_clock:
            self._entitle()

    def _notice_edit(self) -> None:
        if self._cue_player is None:
            return
        if self.playing:  # or the next letters would go to the next shot
            self.pause()
        if not self._draft.cues:
            self.stop()
        elif (cue := self._draft.cues[self._draft.index]) != (before := self._cue_player.cue):
            if _picture_of(cue) == _picture_of(before):
                # The user may have moved the camera since, and typing must not take it back.
                self._cue_player.cue = replace(cue, aim=before.aim)
                self._entitle()
            else:
                self.show(self._draft.index, False)

    def _close(self) -> None:
        self.stop()
        self.titles.close()


def _picture_of(cue: Cue) -> tuple:
    return cue.aim, cue.start_s, cue.marked, cue.cut, cue.colour, cue.light
