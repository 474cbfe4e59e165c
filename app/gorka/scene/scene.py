"""The 3D picture of a recording, in a VTK renderer that somebody else owns and renders."""

from collections.abc import Callable
from typing import TYPE_CHECKING

import numpy as np
from vtkmodules.vtkCommonCore import vtkCommand
from vtkmodules.vtkRenderingCore import vtkRenderer

from gorka.recording.recording import Recording
from gorka.recording.state.playback import State
from gorka.scene.cameras.camera import CameraRig
from gorka.scene.cameras.interest import Director
from gorka.scene.cargo.fronts import Fronts
from gorka.scene.cargo.passengers import Passengers
from gorka.scene.cargo.picking import front_under
from gorka.scene.cargo.work import CargoWork
from gorka.scene.drawing import palette, shaders
from gorka.scene.drawing.layers import Layer, Layers
from gorka.scene.drawing.light import Daylight, Light
from gorka.scene.drawing.view import View
from gorka.scene.groundwork import Groundwork
from gorka.scene.look import Look
from gorka.scene.overlays.annotations import Annotations
from gorka.scene.overlays.captions import TrackNames
from gorka.scene.overlays.labels import Label, Labels
from gorka.scene.overlays.legend import Legend
from gorka.scene.picking import Pick, misses_px
from gorka.scene.quality import QUALITIES, check_quality, quality_for
from gorka.scene.rv.look import RvLook
from gorka.scene.terrain.landscape import Landscape
from gorka.scene.terrain.scenery import Scenery
from gorka.scene.track.lineside import Lineside
from gorka.scene.track.permanent_way import PermanentWay
from gorka.scene.track.retarders import Retarders
from gorka.scene.track.routes import Routes, RouteSignals
from gorka.scene.track.signals import Signals
from gorka.scene.track.skates import Skates
from gorka.scene.track.switches import Switches
from gorka.scene.vehicles.colouring import Colouring
from gorka.scene.vehicles.crews import Crews
from gorka.scene.vehicles.fleet import Fleet
from gorka.scene.vehicles.marks import Bands
from gorka.scene.vehicles.piece_loads import LoadLayer

if TYPE_CHECKING:
    from gorka.scene.rv.mode import RvMode
    from gorka.trackstress.results import StressResults

_REACH_SHARE = 1 / 60  # of the height of the picture: by so much a click may miss
_NEAR_MISS = 3.0  # a vehicle that is missed counts as this many times further than a switch or retarder


class Scene:
    """`show` and the camera only note what is wanted. The layers catch up once, as each render begins."""

    def __init__(
        self,
        renderer: vtkRenderer,
        recording: Recording,
        quality: str | None = None,
        groundwork: Groundwork | None = None,
    ) -> None:
        check_quality(quality)
        self.quality = quality  # None until the first render, when the graphics are known
        self.look_now = Look()
        self._renderer = renderer
        station = recording.station
        groundwork = groundwork or Groundwork(recording)
        site, lines, terrain = groundwork.site, groundwork.lines, groundwork.terrain
        self._recording, self._heading, self._ground_m = recording, site.heading, terrain.height_under_m
        self._daylight = Daylight(recording, site.heading)
        self._state: State | None = None
        self._groundwork, self._cargo = groundwork, CargoWork(recording)
        self._rv: RvMode | None = None  # while it is on
        self._rv_built: RvMode | None = None

        self.overlays: list[Callable[[View], list[Label]]] = []  # each draws on `stage`, for every frame
        self.stage = stage = Layers(renderer, np.round(site.crest), self._light(), groundwork.floodlight)
        self.pace = stage.pace
        self._fleet = Fleet(stage, groundwork.vehicles, Bands(recording))
        self._skates, self._crews = Skates(stage, recording), Crews(stage, recording)
        self._loads = LoadLayer(stage, recording) if any(each.load for each in recording.vehicles) else None
        self._switches, self._retarders = Switches(stage, station, lines), Retarders(stage, station)
        self._way = PermanentWay(
            stage, lines, station.gauge_m, self._switches.replaced, groundwork.on_trestle
        )
        self._lineside = Lineside(stage, station, groundwork, self._switches.machines())
        self._signals = Signals(stage, station, groundwork.survey, site.hump)
        self._route_signals = RouteSignals(stage, station, groundwork)
        self._routes = Routes(stage, recording, lines)
        Layer(stage, shaders.SOLID).set(groundwork.structures)
        self._fronts = Fronts(stage, self._cargo, groundwork.survey) if station.fronts else None
        self._passengers = Passengers(stage, groundwork.stops) if groundwork.stops else None
        self._chosen_front: int | None = None
        self._scenery = Scenery(stage, groundwork.layout)
        self._landscape = Landscape(stage, terrain)
        names = TrackNames(station, recording.hump, groundwork.layout.buildings, stage.sights)
        self._annotations = Annotations(stage, recording, self._fleet, self._switches, self._retarders, names)
        self.labels = Labels(renderer, station.spec.attribution)
        self.camera = CameraRig(renderer, groundwork, Director(recording), self._cargo)
        self.legend = Legend(renderer)

        self._background = renderer.GetBackground()
        renderer.SetBackground(palette.GRASS[:3])  # seen only through pinholes between triangles of ground
        stage.open()
        self._use_quality()
        self._view: View | None = None
        self._rough: View | None = None
        self._changed = True
        self._observer: int | None = renderer.AddObserver(vtkCommand.StartEvent, self._catch_up)

    def revise(self, recording: Recording) -> None:
        """Go over to another course of the same humping, with the same vehicles. Call `show` afterwards."""
        self._fleet.bands, self.camera.director = Bands(recording), Director(recording)
        self._annotations.revise(recording)
        self._skates.revise(recording)
        if self._loads:
            self._loads.revise(recording)
        self._recording, self._daylight = recording, Daylight(recording, self._heading)
        self._colour()

    def show(self, state: State) -> None:
        for part in (
            self._fleet,
            self._switches,
            self._retarders,
            self._signals,
            self._route_signals,
            self._routes,
            self._annotations,
            self.camera,
        ):
            part.show(state)
        self._state, self._changed = state, True

    def set_look(self, look: Look) -> None:
        self.look_now, self._changed = look, True
        self._colour()

    def set_rv(self, survey: "StressResults | None", look: RvLook | None = None) -> None:
        """Show the stress in the track, from a survey of this recording. None returns to V-mode."""
        if survey:
            from gorka.scene.rv.mode import RvMode

            self._rv = self._rv_built = self._rv_built or RvMode(
                self._renderer, self.stage, self._groundwork, self._fleet, survey
            )
            self._rv.use(survey, self._recording, look or RvLook())
        elif self._rv:
            self._rv.hide()
            self._rv = None
        self._changed = True

    def pick_point(self, x: int, y: int) -> int | None:
        """Return the control point of the track at or near a display pixel. V-mode has none."""
        view = self.camera.view
        reach_px = max(view.size[1] * _REACH_SHARE, 10)
        return self._rv.point_under(view, np.array([x, y], dtype=float), reach_px) if self._rv else None

    def look_at_point(self, point: int) -> None:
        """Take the camera close to a control point, in RV-mode."""
        if self._rv:
            self.camera.aim(self._rv.aim_at_point(point, self._state.time_s if self._state else 0.0))

    def look_at_cutaway(self) -> None:
        """Take the camera to the cutaway, if there is one. It follows one that moves."""
        if self._rv and (aim := self._rv.aim_at_cutaway(self._state.time_s if self._state else 0.0)):
            self.camera.aim(aim)

    def pick(self, x: int, y: int) -> Pick | None:
        """Return what is at or near a display pixel, counted from the bottom left."""
        view, pixel = self.camera.view, np.array([x, y], dtype=float)
        if (vehicle := self._fleet.under(view, pixel)) is not None:
            return Pick("vehicle", vehicle)
        nodes, blades = self._switches.bars
        switches, retarders = (misses_px(view, pixel, bars, 1.4) for bars in (blades, self._retarders.bars))
        vehicles = self._fleet.misses_px(view, pixel) * _NEAR_MISS
        found: list[tuple[float, Pick | None]] = [(max(view.size[1] * _REACH_SHARE, 10), None)]
        if len(switches):
            found.append((switches.min(), Pick("switch", int(nodes[switches.argmin()]))))
        if len(retarders):
            found.append((retarders.min(), Pick("retarder", int(retarders.argmin()))))
        if len(vehicles):
            found.append((vehicles.min(), Pick("vehicle", int(vehicles.argmin()))))
        miss_px, pick = min(found, key=lambda entry: entry[0])
        front = front_under(self._cargo, view, pixel, self._state.time_s if self._state else 0.0)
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
            self.legend.close()
            if self._rv_built:
                self._rv_built.card.close()
            self.stage.close()

    def _colour(self) -> None:
        name = self.look_now.colour
        self._fleet.colouring = None if name == "natural" else Colouring(self._recording, name)

    def _light(self) -> Light:
        return self._daylight.at(self._state.time_s if self._state else 0.0, self.look_now.light)

    def _use_quality(self) -> None:
        if window := self._renderer.GetRenderWindow():
            window.SetMultiSamples(QUALITIES[self.quality or "fast"].samples)

    def _catch_up(self, *_: object) -> None:
        if self.quality is None:
            self.quality = quality_for(self._renderer.GetRenderWindow().ReportCapabilities())
            self._use_quality()
        if first := self._view is None:
            self.stage.use(QUALITIES[self.quality])
        if (light := self._light()) is not self.stage.light or first:
            self.stage.shine(light)
            self._scenery.relight()
        detail, view = QUALITIES[self.quality].detail, self.camera.apply()
        rough = self.stage.sights.rough(view)
        moved, unfinished = view is not self._view, self.pace.put_off
        self.pace.begin_frame(at_rest=not (moved or self._changed))
        if moved:
            self.stage.look(view, self.camera.visibility_m)
        if self._fronts and self._state and (moved or unfinished or self._changed):
            self._fronts.look(rough, detail, self._state)
        if moved or self._changed:
            rv, labels = self._rv, []
            if rv and self._state:
                rv.begin(view, self._state)
            self._fleet.look(view, detail)
            if rv and self._state:
                labels = rv.draw(view, detail, self._state)
            if self._state:
                self._skates.look(rough, detail, self._state, self._fleet.fine)
                self._crews.look(detail, self._state, self._fleet.pixel_m)
                if self._passengers:
                    self._passengers.look(rough, detail, self._state.time_s)
                if self._loads:
                    sift = self._fleet.guise.off_pit if self._fleet.guise else None
                    self._loads.look(detail, self._state, self._fleet.pixel_m, sift)
            self._switches.look(rough)
            self._retarders.look(rough, detail)
            self._signals.look(rough)
            self._routes.look()
            self.legend.show(self._fleet.colouring, view.size)
            labels += self._fronts.labels(self._chosen_front) if self._fronts else []
            labels += [each for look in (*self.overlays, self._annotations.look) for each in look(view)]
            self.labels.place(view, labels, [*self.legend.boxes, *(rv.card.boxes if rv else ())])
        # The tiles come last, and build with the time that is left.
        if rough is not self._rough or unfinished:
            self._way.look(view, detail)
            self._landscape.look(view)
            self._scenery.look(view, detail)
        if moved or unfinished or self._changed:
            self._lineside.look(rough, detail)
            self._route_signals.look(rough, detail)
            self.stage.cast_shadows(view, self._ground_m)
        self._view, self._rough, self._changed = view, rough, False
