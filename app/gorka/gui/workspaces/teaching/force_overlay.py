"""The forces on the chosen cut, in the scene."""

from collections.abc import Callable
from functools import partial

import numpy as np

from gorka.gui.jobs.background import Background
from gorka.gui.views.scene_view import SceneView
from gorka.gui.workspaces.teaching.force_names import COLOURS, force_names
from gorka.gui.workspaces.teaching.subject import CutAnalysis, Subject
from gorka.language import tr
from gorka.recording.recording import Recording
from gorka.scene.drawing import palette
from gorka.scene.drawing.labels import Label
from gorka.scene.drawing.mesh import Colour
from gorka.scene.drawing.view import View
from gorka.scene.overlays.arrows import Arrow, Arrows

_APPROACH_M = 100.0  # further from the crest a cut is only a part of its train
_AROUND_S = 0.1
_BUTTONS_PX = 48  # the camera's, along the top of the view
_LEAST = 0.005  # N/kN


class ForceOverlay:
    def __init__(self, subject: Subject, view: SceneView, wanted: Callable[[], bool]) -> None:
        self._subject, self._player, self._view, self._wanted = subject, subject.player, view, wanted
        self._arrows: Arrows | None = None
        self._preparing, self._is_prepared = Background(subject), False
        view.built.connect(self._join)

    def stop(self) -> None:
        self._preparing.stop()

    def refresh(self) -> None:
        if scene := self._view.scene:
            scene.show(self._player.state)
            self._view.update()

    def _join(self) -> None:
        if scene := self._view.scene:
            self._arrows, self._is_prepared = Arrows(scene.layers, self._view.renderer), False
            self._preparing.stop()
            scene.overlays.append(self._look)

    def _prepared(self, _: object) -> None:
        self._is_prepared = True
        self.refresh()

    def _look(self, view: View) -> list[Label]:
        assert self._arrows is not None
        player, cut = self._player, self._player.selection.cut
        if cut is None or not self._wanted():
            return self._arrows.clear()
        study, state = self._subject.study(cut), player.state
        roll, head_m = study.roll, study.roll.at(np.array([state.time_s]))[0]
        if head_m[0] < -_APPROACH_M or not roll.cut.during_s[0] <= state.time_s <= roll.over_s:
            return self._arrows.clear()
        if not self._is_prepared:  # loading the physics would hold this frame up for most of a second
            if not self._preparing.busy:
                self._preparing.run(partial(_prepare, player.recording), self._prepared, self._prepared)
            return self._arrows.clear()
        arrows = _arrows(study, state.time_s, in_full=True)
        if 2 * self._arrows.side_px(view, arrows) > view.size[0]:  # a text that does not fit is left out
            arrows = _arrows(study, state.time_s, in_full=False)
        wagons, chosen = roll.cut.vehicles, player.selection.vehicle
        pivots = state.pivots_m[chosen if chosen is not None and chosen in wagons else wagons[0]]
        heading = roll.path.locate(head_m)[1].item()
        forward = np.array([np.cos(heading), np.sin(heading), 0.0])
        foot = pivots.mean(axis=0) + np.array([0, 0, 3.0])
        return self._arrows.draw(view, foot, forward, arrows, _BUTTONS_PX * self._view.devicePixelRatioF())


def _prepare(recording: Recording) -> None:
    from gorka.analysis.humping.cut_forces import prepare

    prepare(recording)


def _arrows(study: CutAnalysis, time_s: float, in_full: bool) -> list[Arrow]:
    roll = study.roll
    before_ms, speed_ms = roll.at(np.array([time_s - _AROUND_S, time_s]))[1]
    forces, names = study.forces, force_names()
    acting = {name: force.item() for name, force in forces.at(np.array([time_s]))._asdict().items()}

    def arrow(name: str, force_n: float, colour: Colour) -> Arrow:
        share = 1000 * force_n / forces.weight_n
        text = tr("{} {:+.2f} kN, {:+.1f} N/kN" if in_full else "{} {:+.2f} kN", name, force_n / 1000, share)
        return Arrow(text.replace(" -", " −"), share, colour)

    arrows = [
        arrow(names[name], force_n, palette.colour(COLOURS[name][1:])) for name, force_n in acting.items()
    ]
    total_n = sum(acting.values())
    if speed_ms == 0:
        arrows.append(arrow(tr("held at rest"), -total_n, palette.STEEL))
        total_n = 0.0
    elif not roll.is_alone(time_s):  # what its neighbours do to it shows only in its motion
        moving_n = forces.inertia_kg * (speed_ms - before_ms) / _AROUND_S
        arrows.append(arrow(tr("couplers"), moving_n - total_n, palette.STEEL))
        total_n = moving_n
    total = arrow(tr("sum"), total_n, palette.WHITE)
    gain = tr("{:+.3f} m/s²", total_n / forces.inertia_kg).replace("-", "−")
    return [
        total._replace(text=f"{total.text}: {gain}"),
        *(each for each in arrows if abs(each.size) >= _LEAST),
    ]
