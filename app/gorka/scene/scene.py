"""The 3D picture of a recording, in a VTK renderer that somebody else owns and renders."""

from collections.abc import Callable
from typing import TYPE_CHECKING

import numpy as np
from vtkmodules.vtkCommonCore import vtkCommand
from vtkmodules.vtkRenderingCore import vtkRenderer

from gorka.recording.recording import Recording
from gorka.recording.state.playback import State
from gorka.scene.cameras.auto_follow import AutoFollow
from gorka.scene.cameras.camera import CameraRig
from gorka.scene.cargo.fronts import Fronts
from gorka.scene.cargo.passengers import Passengers
from gorka.scene.cargo.picking import front_under
from gorka.scene.cargo.work import CargoWork
from gorka.scene.drawing import palette, shaders
from gorka.scene.drawing.labels import Label, Labels
from gorka.scene.drawing.layers import Layer, Layers
from gorka.scene.drawing.light import Daylight, Light
from gorka.scene.drawing.view import View
from gorka.scene.look import QUALITIES, Look, check_quality, quality_for
from gorka.scene.overlays.annotations import Annotations
from gorka.scene.overlays.legend import Legend
from gorka.scene.overlays.names import TrackNames
from gorka.scene.picking import Pick, misses_px
from gorka.scene.prepared import PreparedScene
from gorka.scene.rv.look import RvLook
from gorka.scene.terrain.landscape import landscape
from gorka.scene.terrain.scenery import Scenery
from gorka.scene.track.hump_signals import HumpSignals
from gorka.scene.track.lineside import Lineside
from gorka.scene.track.permanent_way import PermanentWay
from gorka.scene.track.retarders import Retarders
from gorka.scene.track.routes import Routes, RouteSignals
from gorka.scene.track.skates import Skates
from gorka.scene.track.switches import Switches
from gorka.scene.vehicles.colouring import Bands, Colouring
from gorka.scene.vehicles.crews import Crews
from gorka.scene.vehicles.fleet import Fleet
from gorka.scene.vehicles.piece_loads import LoadLayer

if TYPE_CHECKING:
    from gorka.scene.rv.mode import RvMode
    from gorka.trackstress.results import StressResults

_NEAR_MISS = 3.0  # a vehicle that is missed counts as this many times further than a switch or retarder


class Scene:
    """`show` and the camera only note what is wanted. The layers are updated once, as each render begins."""

    def __init__(
        self,
        renderer: vtkRenderer,
        recording: Recording,
        quality: str | None = None,
        prepared: PreparedScene | None = None,
    ) -> None:
        check_quality(quality)
        self.quality = quality  # None until the first render, when the graphics are known
        self.look_now = Look()
        self._renderer = renderer
        station = recording.station
        prepared = prepared or PreparedScene(recording)
        extent, lines, terrain = prepared.extent, prepared.lines, prepared.terrain
        self._recording = recording
        self._daylight = Daylight(recording, extent.heading)
        self._state: State | None = None
        self._time_s = 0.0
        self._prepared, self._cargo = prepared, CargoWork(recording)
        self._rv: RvMode | None = None  # while it is on
        self._rv_built: RvMode | None = None

        self.overlays: list[Callable[[View], list[Label]]] = []  # each draws on `layers`, for every frame
        self.layers = layers = Layers(renderer, np.round(extent.crest), self._light(), prepared.floodlight)
        self.budget = layers.budget
        self._fleet = Fleet(layers, prepared.vehicles, Bands(recording))
        self._skates, self._crews = Skates(layers, recording), Crews(layers, recording)
        self._loads = LoadLayer(layers, recording) if any(each.load for each in recording.vehicles) else None
        self._switches, self._retarders = Switches(layers, station, lines), Retarders(layers, station)
        self._way = PermanentWay(layers, lines, station.gauge_m, self._switches.replaced, prepared.on_trestle)
        self._lineside = Lineside(
            layers, station, prepared.clearance, prepared.sites, self._switches.machines()
        )
        self._signals = HumpSignals(layers, station, prepared.clearance, extent.hump)
        self._route_signals = RouteSignals(layers, station, prepared.clearance, prepared.sites)
        self._routes = Routes(layers, recording, lines)
        Layer(layers, shaders.SOLID).set(prepared.structures)
        self._fronts = Fronts(layers, self._cargo, prepared.clearance) if station.fronts else None
        self._passengers = Passengers(layers, prepared.stops) if prepared.stops else None
        self._chosen_front: int | None = None
        self._scenery = Scenery(layers, prepared.layout)
        self._landscape = landscape(layers, terrain)
        names = TrackNames(station, recording.hump, prepared.layout.buildings, layers.visibility)
        self._annotations = Annotations(
            layers, recording, self._fleet, self._switches, self._retarders, names
        )
        self.labels = Labels(renderer, station.spec.attribution)
        self.camera = CameraRig(renderer, prepared, AutoFollow(recording), self._cargo)
        self.legend = Legend(renderer)

        self._background = renderer.GetBackground()
        renderer.SetBackground(palette.GRASS[:3])  # seen only through pinholes between triangles of ground
        layers.open()
        self._use_quality()
        self._view: View | None = None
        self._snapped: View | None = None
        self._changed = True
        self._observer: int | None = renderer.AddObserver(vtkCommand.StartEvent, self._update)

    def revise(self, recording: Recording) -> None:
        """Go over to another course of the same humping, with the same vehicles. Call `show` afterwards."""
        self._fleet.bands, self.camera.auto_follow = Bands(recording), AutoFollow(recording)
        self._annotations.revise(recording)
        self._skates.revise(recording)
        if self._loads:
            self._loads.revise(recording)
        self._recording, self._daylight = recording, Daylight(recording, self._prepared.extent.heading)
        self._colour()

    def show(self, state: State) -> None:
        self._fleet.show(state, state.time_s)
        for part in (self._switches, self._retarders, self._signals, self._route_signals, self._routes):
            part.show(state)
        self._annotations.show(state)
        self.camera.show(state)
        self._state, self._time_s, self._changed = state, state.time_s, True

    def set_look(self, look: Look) -> None:
        self.look_now, self._changed = look, True
        self._colour()

    def set_rv(self, stress: "StressResults | None", look: RvLook | None = None) -> None:
        """Show the stress in the track, from the results for this recording. None returns to V-mode."""
        if stress:
            from gorka.scene.rv.mode import RvMode

            self._rv = self._rv_built = self._rv_built or RvMode(
                self._renderer, self.layers, self._prepared, self._fleet, stress
            )
            self._rv.use(stress, self._recording, look or RvLook())
        elif self._rv:
            self._rv.hide()
            self._rv = None
        self._changed = True

    def pick_point(self, x: int, y: int) -> int | None:
        """Return the control point of the track at or near a display pixel. V-mode has none."""
        view, pixel = self.camera.view, np.array([x, y], dtype=float)
        return self._rv.point_under(view, pixel, _reach_px(view)) if self._rv else None

    def look_at_point(self, point: int) -> None:
        """Take the camera close to a control point, in RV-mode."""
        if self._rv:
            self.camera.aim(self._rv.aim_at_point(point, self._time_s))

    def look_at_cutaway(self) -> None:
        """Take the camera to the cutaway, if there is one. It follows one that moves."""
        if self._rv and (aim := self._rv.aim_at_cutaway(self._time_s)):
            self.camera.aim(aim)

    def pick(self, x: int, y: int) -> Pick | None:
        """Return what is at or near a display pixel, counted from the bottom left."""
        view, pixel = self.camera.view, np.array([x, y], dtype=float)
        if (vehicle := self._fleet.under(view, pixel)) is not None:
            return Pick("vehicle", vehicle)
        nodes, blades = self._switches.bars
        switches, retarders = (misses_px(view, pixel, bars, 1.4) for bars in (blades, self._retarders.bars))
        vehicles = self._fleet.misses_px(view, pixel) * _NEAR_MISS
        found: list[tuple[float, Pick | None]] = [(_reach_px(view), None)]
        if len(switches):
            found.append((switches.min(), Pick("switch", int(nodes[switches.argmin()]))))
        if len(retarders):
            found.append((retarders.min(), Pick("retarder", int(retarders.argmin()))))
        if len(vehicles):
            found.append((vehicles.min(), Pick("vehicle", int(vehicles.argmin()))))
        miss_px, pick = min(found, key=lambda entry: entry[0])
        front = front_under(self._cargo, view, pixel, self._time_s)
        return pick if front is None or miss_px < 1 else Pick("front", front)

    def select(self, pick: Pick | None, cut: int | None = None) -> None:
        """Highlight a thing, and a cut with its way down the hump."""
        self._annotations.select(pick, cut)
        self._chosen_front = pick.index if pick and pick.kind == "front" else None
        self._changed = True

    def close(self) -> None:
        """Take all that the scene added out of the renderer."""
        if self._observer is not None:
            self._renderer.RemoveObserver(self._observer)
            self._observer = None
            self._renderer.SetBackground(self._background)
            self.labels.close()
            self.legend.hide()
            if self._rv_built:
                self._rv_built.card.hide()
            self.layers.close()

    def _colour(self) -> None:
        name = self.look_now.colour
        self._fleet.colouring = None if name == "natural" else Colouring(self._recording, name)

    def _light(self) -> Light:
        return self._daylight.at(self._time_s, self.look_now.light)

    def _use_quality(self) -> None:
        if window := self._renderer.GetRenderWindow():
            window.SetMultiSamples(QUALITIES[self.quality or "fast"].samples)

    def _update(self, *_: object) -> None:
        if self.quality is None:
            self.quality = quality_for(self._renderer.GetRenderWindow().ReportCapabilities())
            self._use_quality()
        if first := self._view is None:
            self.layers.use(QUALITIES[self.quality])
        if (light := self._light()) is not self.layers.light or first:
            self.layers.shine(light)
            self._scenery.relight()
        detail, view = QUALITIES[self.quality].detail, self.camera.apply()
        snapped = self.layers.visibility.snapped(view)
        moved, unfinished = view is not self._view, self.budget.put_off
        self.budget.begin_frame(at_rest=not (moved or self._changed))
        if moved:
            self.layers.update(view, self.camera.visibility_m)
        if self._fronts and self._state and (moved or unfinished or self._changed):
            self._fronts.update(snapped, detail, self._state)
        if moved or self._changed:
            rv, labels = self._rv, []
            if rv and self._state:
                rv.begin(view, self._state)
            self._fleet.update(view, detail)
            if rv and self._state:
                labels = rv.draw(view, detail, self._state)
            if self._state:
                self._skates.update(snapped, detail, self._state, self._fleet.fine)
                self._crews.update(detail, self._state, self._fleet.pixel_m)
                if self._passengers:
                    self._passengers.update(snapped, detail, self._state.time_s)
                if self._loads:
                    sift = self._fleet.style.off_pit if self._fleet.style else None
                    self._loads.update(detail, self._state, self._fleet.pixel_m, sift)
            self._switches.update(snapped)
            self._retarders.update(snapped, detail)
            self._signals.update(snapped)
            self._routes.update()
            self.legend.update(self._fleet.colouring, view.size)
            labels += self._fronts.labels(self._chosen_front) if self._fronts else []
            labels += [each for draw in (*self.overlays, self._annotations.update) for each in draw(view)]
            self.labels.place(view, labels, [*self.legend.boxes, *(rv.card.boxes if rv else ())])
        # The tiles come last, and build with the time that is left.
        if snapped is not self._snapped or unfinished:
            self._way.update(view, detail)
            self._landscape.update(view)
            self._scenery.woods.update(view, detail)
        if moved or unfinished or self._changed:
            self._lineside.update(snapped, detail)
            self._route_signals.update(snapped, detail)
            self.layers.cast_shadows(view, self._prepared.terrain.height_under_m)
        self._view, self._snapped, self._changed = view, snapped, False


def _reach_px(view: View) -> float:
    """Return by how much a click may miss."""
    return max(view.size[1] / 60, 10)
