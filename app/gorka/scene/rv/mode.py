"""RV-mode's part of a scene. It is built when the mode is first switched on, and then kept."""

import numpy as np
from vtkmodules.vtkRenderingCore import vtkRenderer

from gorka.arrays import Bools, Floats, Ints
from gorka.language import localize, tr
from gorka.model.track.geometry import Path
from gorka.model.track.structure import Build
from gorka.recording.recording import Recording
from gorka.recording.state.motion import Motion
from gorka.recording.state.playback import State
from gorka.scene.cameras.pose import Aim
from gorka.scene.drawing import palette
from gorka.scene.drawing.labels import Label, text_height_px
from gorka.scene.drawing.layers import Layers
from gorka.scene.drawing.shaders import TRACK
from gorka.scene.drawing.view import View
from gorka.scene.overlays.legend import Card
from gorka.scene.prepared import PreparedScene
from gorka.scene.rv import aims, legend
from gorka.scene.rv.cutaway import Cutaway
from gorka.scene.rv.field import Field, ground_round
from gorka.scene.rv.history import PointHistory, passing
from gorka.scene.rv.look import RvLook, TrackPoint
from gorka.scene.rv.map import PIN_SHARE, Pins, TrackMap
from gorka.scene.rv.panels import Panels
from gorka.scene.rv.pit import HALF_M, Pit
from gorka.scene.rv.stress_colours import StressColours
from gorka.scene.rv.track import BentTrack
from gorka.scene.rv.vehicles import StressedVehicles
from gorka.scene.vehicles.fleet import Fleet
from gorka.trackstress.ground import Ground, path_through
from gorka.trackstress.loading import Loading
from gorka.trackstress.mechanics.bed_kernel import DEFLECTION, SPANS
from gorka.trackstress.results import StressResults

_CLOSE_PIXEL_M = 0.035  # the largest at which sleepers are solid, at a detail of 1
_PIT_PIXEL_M = 0.25  # and at which the cutaway is open
_FELT_M = 45.0  # from the centre of a vehicle, no wheel of another is felt beyond this


class RvMode:
    """It serves one bed of track. Each frame calls `begin`, updates the fleet, and calls `draw`."""

    def __init__(
        self,
        renderer: vtkRenderer,
        layers: Layers,
        prepared: PreparedScene,
        fleet: Fleet,
        stress: StressResults,
    ) -> None:
        self._layers, self._prepared, self._fleet = layers, prepared, fleet
        self.bed = bed = stress.assessment.bed
        self._panels = Panels(bed)
        self._track = BentTrack(layers, bed, self._panels)
        self._cutaway = Cutaway(renderer, layers, bed, self._panels, prepared.terrain)
        self._vehicles = StressedVehicles(layers, prepared.vehicles)
        self._map, self._pins = TrackMap(layers, bed), Pins(layers)
        self._renderer, self.card = renderer, Card(renderer)
        self._stress: StressResults | None = None
        self._look = RvLook()
        self._carded: tuple | None = None
        self._pit: Pit | None = None
        self._path: tuple[object, Path] | None = None

    def use(self, stress: StressResults, recording: Recording, look: RvLook) -> None:
        new, old = self._stress is None or stress.assessment is not self._stress.assessment, self._look
        if new:
            self._motion = Motion(recording)
            self._loading, self._passing = Loading(stress.assessment, self._motion), passing(stress)
        if new or look.measure != old.measure:
            self._stress_colours = StressColours(self._loading, look.measure)
        if stress is not self._stress or look.map != old.map:
            self._history = PointHistory(stress, look.map) if look.map else None
            self._map.hide()
        self._stress, self._look = stress, look
        if look.cutaway is None:
            self._cutaway.hide()
        if self._fleet.style is not self._vehicles:
            self._fleet.style = self._vehicles
            self._layers.open(covered=TRACK)

    def hide(self) -> None:
        for part in (self._track, self._cutaway, self._vehicles, self._map, self._pins, self.card):
            part.hide()
        self._fleet.style = self._carded = None
        self._layers.dye(self._fleet.colouring is not None)
        self._layers.open()

    def begin(self, view: View, state: State) -> None:
        look, self._pit = self._look, self._dig(view, state)
        stress_colours = None if look.map else self._stress_colours
        dyed = stress_colours is not None and self._fleet.colouring is None
        self._vehicles.prepare(self._loading, state.time_s, look, stress_colours, dyed, self._pit)

    def draw(self, view: View, detail: float, state: State) -> list[Label]:
        look, pit, time_s, fleet = self._look, self._pit, state.time_s, self._fleet
        self._layers.dye(self._vehicles.dyed or fleet.colouring is not None)
        if self._history:
            self._map.show(self._history, time_s, view)
        passed = self._passing[0][: self._passing[1].searchsorted(time_s, "right")]
        self._pins.show(self.bed.points.xyz_m, passed, look.point, view.size[1])
        labels = [] if look.point is None else [self._name(view, look.point)]
        ground = ground_round(self._loading, pit) if pit else None
        panels, close, kept = self._in_sight(view, detail, ground)
        sleepers = self._panels.sleepers(panels)
        # One reading of the wheels serves the track and the ground.
        wanted = np.concatenate([sleepers, ground.sleepers]) if ground else sleepers
        if len(wanted):
            felt = self._felt(self._panels.sleeper_frames.take(wanted, 0))
            readings = self._loading.sleepers(time_s, wanted, felt)
            self._bend(panels, close, kept, sleepers, readings[: len(sleepers)])
        else:
            self._track.hide()
        if pit and ground:
            field = Field(ground, pit, readings[len(sleepers) :], look.exaggeration)
            labels += self._cutaway.show(pit, field, view)
        elif look.cutaway is not None:
            self._cutaway.hide()
        self._show_legend(view, len(passed) > 0, ground.build if ground else None)
        return labels

    def point_under(self, view: View, pixel: Floats, reach_px: float) -> int | None:
        return aims.point_under(self.bed, view, pixel, reach_px)

    def aim_at_point(self, point: int, time_s: float) -> Aim:
        place = TrackPoint(int(self.bed.points.edge[point]), float(self.bed.points.offset_m[point]))
        return aims.aim_at(self._loading, place, time_s, self._prepared.extent.heading)

    def aim_at_cutaway(self, time_s: float) -> Aim | None:
        where = self._look.cutaway
        if where is None or (place := aims.cut_place(self._loading, self._motion, where, time_s)) is None:
            return None
        vehicle = None if isinstance(where, tuple) else where
        return aims.aim_at(self._loading, place, time_s, self._prepared.extent.heading, vehicle)

    def _dig(self, view: View, state: State) -> Pit | None:
        where, time_s = self._look.cutaway, state.time_s
        if where is None or (place := aims.cut_place(self._loading, self._motion, where, time_s)) is None:
            return None
        if isinstance(where, tuple):
            busy = np.flatnonzero(state.edge_occupied)
        else:
            busy = self._loading.edges_of(time_s, where)
        wanted = place.edge, busy.tobytes()
        if self._path is None or self._path[0] != wanted:
            self._path = wanted, path_through(self._loading, 2 * place.edge, busy, 3 * HALF_M)
        pit = Pit(self._path[1], place.offset_m, self._look.cut, self.bed.rails_m / 2, view.eye)
        # A pit slows every pixel of the ground, so none is dug that could not be made out.
        return pit if view.pixel_m(pit.middle[None], 2 * HALF_M)[0] <= _PIT_PIXEL_M else None

    def _felt(self, xyz_m: Floats) -> Ints:
        """Return the vehicles whose wheels may be felt at some places."""
        within = self._fleet.present.copy()
        for own, at in zip(self._fleet.feet.T[:2], xyz_m.T, strict=False):
            within &= (at.min() - _FELT_M < own) & (own < at.max() + _FELT_M)
        return within.nonzero()[0]

    def _in_sight(self, view: View, detail: float, ground: Ground | None) -> tuple[Ints, int, Bools]:
        """Return the panels that may be drawn, how many of the first are close, and which bridge the pit."""
        look, pit, fleet, own = self._look, self._pit, self._fleet, self._panels
        near = fleet.fine if look.exaggeration > 1 or not look.map else fleet.fine[:0]
        reach_m = fleet.sizes_m[near, 0] / 2 + self.bed.tables.laws["reach_m"][0]
        chosen, kept = own.under(fleet.feet[near], fleet.way[near], reach_m), np.zeros(len(own.frames), bool)
        if pit and ground:
            panels = chosen.nonzero()[0]
            chosen[panels] = ~pit.holds(*pit.local(own.xyz_m.take(panels, 0)))
            over_pit = ground.sleepers[np.abs(ground.sleepers_m - pit.centre_m) < HALF_M + 1]
            kept[own.of_sleeper[over_pit]] = True
        panels = (chosen | kept).nonzero()[0]
        pixel_m = view.pixel_m(own.xyz_m.take(panels, 0), 3.0)
        is_close = pixel_m < _CLOSE_PIXEL_M * detail
        close = panels[is_close]
        return np.concatenate([close, panels[~is_close & (pixel_m < np.inf)]]), len(close), kept

    def _bend(self, panels: Ints, close: int, kept: Bools, sleepers: Ints, readings: Floats) -> None:
        """Draw those of some panels that are either loaded or `kept`."""
        owners, wanted = self._panels.of_sleeper[sleepers], kept.copy()
        wanted[owners[readings[:, SPANS // 2, 0, DEFLECTION] != 0]] = True
        rows = wanted[owners].nonzero()[0]
        close = (
            int(rows.searchsorted((owners == panels[close]).argmax())) if close < len(panels) else len(rows)
        )
        sleepers, readings = sleepers[rows], readings.take(rows, 0)
        if self._history:
            cells = self.bed.station.geometry.cell(
                self.bed.sleeper_edge[sleepers], self.bed.tables.sleepers["offset_m"][sleepers]
            )[0]
            colours = self._map.colours[self.bed.tables.cells["point"][cells]].repeat(2 * SPANS, 0)
        else:
            colours = self._stress_colours.track_colours(
                readings, self.bed.tables.sleepers["build"][sleepers]
            )
        sunk_m = self._look.exaggeration * readings[..., DEFLECTION]
        self._track.show(
            panels[wanted[panels]], sleepers, close, sunk_m, colours.astype(np.float32, copy=False)
        )

    def _name(self, view: View, point: int) -> Label:
        xyz_m = self.bed.points.xyz_m[point]
        high_m = 1.6 * PIN_SHARE * view.size[1] * np.linalg.norm(xyz_m - view.eye) / view.focal_px
        return Label(
            localize(self.bed.points.names[point]), [(xyz_m + high_m * view.axes[1]).tolist()], palette.CHOSEN
        )

    def _show_legend(self, view: View, pinned: bool, build: Build | None) -> None:
        """`build` is that of the track over the cutaway."""
        look, scale = self._look, (self._history or self._stress_colours).scale
        text_px = text_height_px(view.size, self._renderer)
        limits_kpa = [build.limits[each].value for each in ("ballast_kpa", "subgrade_kpa")] if build else []
        wanted = scale, look.map, limits_kpa, pinned, look.exaggeration, text_px, view.size
        if self._carded == wanted:
            return
        self._carded = wanted
        bars = [legend.scale_bar(scale, bool(look.map)), *([legend.ground_bar(*limits_kpa)] if build else [])]
        pin = tr("a limit has been passed here") if pinned else ""
        note = tr("Deflection is drawn {:g} times as large", look.exaggeration)
        card = legend.card(tuple(bars), pin, note if look.exaggeration > 1 else "", text_px)
        self.card.show_aside(card, view.size, at_left=True)
