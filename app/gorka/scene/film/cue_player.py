"""Puts one cue on a scene. The window and the video both play tours through this."""

from gorka.scene.drawing.mesh import eased
from gorka.scene.film.cues import Cue
from gorka.scene.look import Look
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
