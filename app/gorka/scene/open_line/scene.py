"""A long train on its line, coloured by the force in its couplers. A stretch of line is built at a time."""

import math
from dataclasses import dataclass, replace

import numpy as np
from vtkmodules.vtkCommonCore import vtkCommand
from vtkmodules.vtkRenderingCore import vtkRenderer

from gorka.arrays import Bools, Floats
from gorka.language import tr
from gorka.longtrain.driving.limits import limits_at_n
from gorka.longtrain.series import force_colours
from gorka.longtrain.trip import TrainCase, TripMoment, km_of
from gorka.model.track.compile.station import compile_station
from gorka.model.track.spec import EdgeSpec, NodeKind, NodeSpec, StationSpec
from gorka.recording.recording import Move, Recording
from gorka.recording.state.motion import Poses
from gorka.recording.state.playback import still
from gorka.scene.cameras.camera import set_camera
from gorka.scene.cargo.work import CargoWork
from gorka.scene.drawing import palette
from gorka.scene.drawing.floodlight import Floodlight
from gorka.scene.drawing.labels import Label, Labels
from gorka.scene.drawing.layers import Layers
from gorka.scene.drawing.light import Daylight
from gorka.scene.drawing.view import View
from gorka.scene.look import QUALITIES, quality_for
from gorka.scene.open_line.country import Country, LineInSpace
from gorka.scene.overlays.legend import Legend
from gorka.scene.vehicles.colouring import Bands, LegendItem, VehicleColours
from gorka.scene.vehicles.fleet import Fleet
from gorka.scene.vehicles.vehicle_models import VehicleModels

_STRETCH_M, _BEYOND_M = 12_000.0, 4500.0  # that the head runs on one; and what is built on either side
_OVER = palette.colour("d81bb0")
_LEAST_DIP, _MOST_DIP = 0.06, 1.5


@dataclass(frozen=True)
class Chase:
    """A camera that goes with the train."""

    behind_m: float  # what it looks at, from the head
    range_m: float
    turn: float = math.pi + 0.36  # from the way that the train runs
    dip: float = 0.13

    def moved(self, turn: float = 0.0, dip: float = 0.0, nearer: float = 1.0) -> "Chase":
        range_m = min(max(self.range_m / nearer, 12.0), 5000.0)
        dip = min(max(self.dip + dip, _LEAST_DIP), _MOST_DIP)
        return Chase(self.behind_m, range_m, self.turn + turn, dip)


class _Forces:
    """A vehicle takes the colour of the more loaded of its two couplers."""

    def __init__(self, scale_kn: float) -> None:
        self.title, self._scale_n = tr("Coupler force, kN"), 1e3 * scale_kn
        names = tr("{:.0f} tension", scale_kn), "0", tr("{:.0f} compression", scale_kn)
        colours = force_colours(np.array([1, 0, -1])) / 255
        self.entries = [
            LegendItem(name, (r, g, b, palette.MATT)) for name, (r, g, b) in zip(names, colours, strict=True)
        ]
        self.entries.append(LegendItem(tr("Over the limit"), self.entries[1].colour, _OVER))

    def show(self, force_n: Floats, over: Bools) -> None:
        ahead_n, behind_n = np.pad(force_n, (1, 0)), np.pad(force_n, (0, 1))
        larger_n = np.where(np.abs(ahead_n) > np.abs(behind_n), ahead_n, behind_n)
        paint = force_colours(larger_n / self._scale_n) / 255
        banded = np.r_[False, over] | np.r_[over, False]
        self._dyes = VehicleColours(paint, banded, np.tile(_OVER[:3], (len(paint), 1)))

    def at(self, time_s: float) -> VehicleColours:
        return self._dyes


class LineScene:
    def __init__(
        self, renderer: vtkRenderer, case: TrainCase, scale_kn: float, quality: str | None = None
    ) -> None:
        self._renderer, self._case, self._quality, train = renderer, case, quality, case.train
        reach_m = _STRETCH_M + _BEYOND_M + 1000
        self._course = LineInSpace(case.line, case.start_m - train.length_m - reach_m, case.end_m + reach_m)
        self._yard = _alone(case)
        self._models, self._forces = VehicleModels(CargoWork(self._yard)), _Forces(scale_kn)
        halves_m = np.array([car.vehicle.pivots_m / 2 for car in train.cars])
        self._pivots_m = np.c_[halves_m, -halves_m] - train.centre_m[:, None]
        self.labels, self._legend = Labels(renderer, ""), Legend(renderer)
        self._built: tuple[int, Layers, Fleet, Country] | None = None
        self.chase = self.whole()
        self.moment = TripMoment(0.0, case.start_m, 0.0, np.zeros(len(train.slack_m)))
        self._observer = renderer.AddObserver(vtkCommand.StartEvent, self._update)

    def whole(self) -> Chase:
        """Return a view from ahead and aside, in which the train runs away into the distance."""
        length_m = self._case.train.length_m
        return Chase(
            min(0.42 * length_m, 25 + 0.04 * length_m), min(25 + 1.1 * length_m, 95 + 0.085 * length_m)
        )

    def beside(self, joint: int) -> Chase:
        return Chase(float(self._case.train.rear_m[joint]), 70.0, math.pi + 0.85, 0.17)

    def close(self) -> None:
        self._renderer.RemoveObserver(self._observer)
        self.labels.close()
        self._legend.hide()
        if self._built:
            self._built[1].close()

    def _stretch(self) -> tuple[Layers, Fleet, Country]:
        case = self._case
        index = math.floor((self.moment.head_m - case.start_m + 1000) / _STRETCH_M)
        if not self._built or self._built[0] != index:
            if self._built:
                self._built[1].close()
            from_m = case.start_m - 1000 + index * _STRETCH_M
            origin = self._course.locate(from_m + _STRETCH_M / 2)[0]
            light = Daylight(self._yard, float(self._course.locate(case.start_m)[1])).at(0, "day")
            layers = Layers(
                self._renderer, np.round(origin), light, Floodlight(np.zeros((0, 3)), origin[None])
            )
            fleet = Fleet(layers, self._models, Bands(self._yard))
            fleet.colouring = self._forces
            span_m = from_m - case.train.length_m - _BEYOND_M, from_m + _STRETCH_M + _BEYOND_M
            self._built = index, layers, fleet, Country(layers, self._course, *span_m, case.gauge_m)
            layers.open()
            self._quality = self._quality or quality_for(
                self._renderer.GetRenderWindow().ReportCapabilities()
            )
            layers.use(QUALITIES[self._quality])
        return self._built[1:]

    def _update(self, *_: object) -> None:
        (layers, fleet, country), moment, chase = self._stretch(), self.moment, self.chase
        middle_m, size = moment.head_m - chase.behind_m, self._renderer.GetSize()
        target, ahead, behind = self._course.locate(middle_m + np.array([0, 150, -150]))[0]
        east, north, _up = ahead - behind  # it turns with a chord, or it would swing at each change of radius
        heading = math.atan2(north, east) + chase.turn
        view = View.toward(target + np.array([0, 0, 2.5]), chase.range_m, heading, chase.dip, size)
        visibility_m = 2200 + 2.5 * chase.range_m
        camera = self._renderer.GetActiveCamera()
        set_camera(camera, view, chase.range_m, 0.04 * chase.range_m, visibility_m)

        tension_n, compression_n = limits_at_n(self._case, moment)
        shares = np.maximum(moment.force_n / tension_n, -moment.force_n / compression_n)
        self._forces.show(moment.force_n, shares > 1)
        count, detail = len(self._pivots_m), QUALITIES[self._quality or "fast"].detail
        pivots_m, headings = self._course.locate(moment.head_m + self._pivots_m)
        present, travelled_m = np.ones(count, bool), np.full(count, moment.head_m)
        poses = Poses(present, pivots_m, headings, np.zeros(count), travelled_m, np.zeros(count, np.int64))
        layers.budget.begin_frame(at_rest=False)
        layers.update(view, visibility_m)
        fleet.show(poses, moment.time_s)
        fleet.update(view, detail)
        country.update(view, detail)
        layers.cast_shadows(view, lambda eye: float(country.ground_m(eye)))
        self._legend.update(self._forces, size)
        self.labels.place(view, self._signs(shares), self._legend.boxes)

    def _signs(self, shares: Floats) -> list[Label]:
        moment, rear_m, signs = self.moment, self._case.train.rear_m, []
        chosen = np.flatnonzero(rear_m[:-1] == self.chase.behind_m).tolist()
        for joint in dict.fromkeys([*chosen, *np.argsort(shares)[-1:].tolist()]):
            if joint in chosen or shares[joint] > 0.05:
                force_kn = 5 * round(moment.force_n[joint] / 5e3)
                place_km = km_of(moment.head_m - rear_m[joint])
                text = tr("Joint {}: {:.0f} kN, at km {:.2f}", joint + 1, force_kn, place_km)
                place = self._course.locate(moment.head_m - rear_m[[joint]])[0] + [0, 0, 5.5]
                signs.append(Label(text, place.tolist()))
        for km in range(math.ceil((moment.head_m - rear_m[-1]) / 1e3), math.floor(moment.head_m / 1e3) + 2):
            signs.append(
                Label(tr("km {}", km), self._course.locate(np.array([1e3 * km]))[0].tolist(), quiet=True)
            )
        return signs


def _alone(case: TrainCase) -> Recording:
    """Return the train as the models of vehicles take it: coupled, in a recording with nothing else."""
    ends = [NodeSpec(id=name, kind=NodeKind.BOUNDARY, x_m=x_m, y_m=0) for name, x_m in (("a", 0), ("b", 100))]
    track = StationSpec(
        name="-", gauge_mm=1e3 * case.gauge_m, nodes=ends, edges=[EdgeSpec(id="-", start="a", end="b")]
    )
    vehicles = tuple(
        replace(car.vehicle, number=car.vehicle.number.split(" (")[0]) for car in case.train.cars
    )
    order, zero = np.arange(len(vehicles))[::-1], np.zeros(1)
    move = Move(
        order, -case.train.centre_m[order], np.ones_like(order), np.zeros(1, np.int64), 0.0, zero, zero, zero
    )
    return replace(still(compile_station(track)), vehicles=vehicles, moves=(move,))
