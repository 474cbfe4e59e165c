"""Puts cues on a scene. The window and the video both play tours through this."""

from vtkmodules.vtkRenderingCore import vtkRenderer

from gorka.recording.recording import Recording
from gorka.recording.state.playback import Playback
from gorka.scene.drawing.mesh import eased
from gorka.scene.film.cues import Cue
from gorka.scene.film.frames import CueList
from gorka.scene.look import Look
from gorka.scene.overlays.titles import Titles, clock_words
from gorka.scene.picking import Pick
from gorka.scene.scene import Scene


class CuePlayer:
    """It flies from where the camera is. Its owner shows the state of the time that `advance` returns."""

    def __init__(self, scene: Scene, cue: Cue, look: Look, flies: bool = True) -> None:
        self.cue, self._rig, self._start = cue, scene.camera, scene.camera.pose
        self.flight_s = cue.flight_s if flies else 0.0
        scene.camera.aim(cue.aim)
        scene.select(None if cue.marked is None else Pick("vehicle", cue.marked), cue.cut)
        scene.set_look(Look(cue.colour or look.colour, cue.light or look.light))

    def advance(self, played_s: float, flown_s: float | None = None) -> float:
        """Go to a time from the start of the shot. A camera that the user has taken is left alone."""
        cue, flown_s = self.cue, played_s if flown_s is None else flown_s
        played_s = min(played_s, cue.length_s)
        if self._rig.aimed is cue.aim:
            share = eased(flown_s / self.flight_s) if self.flight_s else 1.0
            self._rig.fly(self._start, share, cue.sweep and cue.sweep * played_s / cue.length_s)
        return cue.start_s + cue.speed * played_s


class CueListPlayer:
    """Shows any moment of a list of cues, the same whichever moments it has shown before."""

    def __init__(
        self,
        renderer: vtkRenderer,
        scene: Scene,
        recording: Recording,
        cue_list: CueList,
        look: Look,
        titled: bool,
    ) -> None:
        self._scene, self._cue_list, self._look = scene, cue_list, look
        self._playback = Playback(recording)
        self._titles = Titles(renderer) if titled else None
        self._shown: tuple[int, CuePlayer] | None = None
        self.state = self._playback.state_at(0.0)

    def show(self, time_s: float) -> None:
        index, played_s = self._cue_list.find(time_s)
        if self._shown is None or self._shown[0] != index:
            if index:  # its flight begins where the shot before ends
                before = self._cue_list.cues[index - 1]
                self._play(CuePlayer(self._scene, before, self._look, flies=False), before.length_s)
            self._shown = (
                index,
                CuePlayer(self._scene, self._cue_list.cues[index], self._look, flies=index > 0),
            )
        self._play(self._shown[1], played_s)

    def _play(self, player: CuePlayer, played_s: float) -> None:
        self.state = self._playback.state_at(player.advance(played_s))
        self._scene.show(self.state)
        if titles := self._titles:
            titles.title, titles.caption = player.cue.title, player.cue.caption
            titles.clock = clock_words(self._playback.recording, self.state.time_s, player.cue.speed)
