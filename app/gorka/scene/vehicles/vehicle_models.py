"""The meshes of all vehicles of a recording. Like vehicles share them, so they are few."""

from collections.abc import Callable, Hashable
from functools import cache
from itertools import groupby

import numpy as np

from gorka.arrays import Ints
from gorka.model.stock.vehicle import Kind
from gorka.recording.recording import Recording
from gorka.scene.cargo.work import CargoWork
from gorka.scene.drawing.mesh import Mesh
from gorka.scene.vehicles import running_gear as gear
from gorka.scene.vehicles.bodies import band, body, distant_body
from gorka.scene.vehicles.load_periods import LoadPeriods
from gorka.scene.vehicles.shapes import HALF_WIDTH_M, height_m, livery, shape_of


class VehicleModels:
    """Each part is an index into `meshes` for every vehicle."""

    def __init__(self, work: CargoWork) -> None:
        vehicles, gauge_m = work.recording.vehicles, work.recording.station.gauge_m
        self.meshes: list[Mesh] = []

        @cache
        def model(build: Callable[..., Mesh], *figures: Hashable) -> int:
            self.meshes.append(build(*figures))
            return len(self.meshes) - 1

        loads, cabs = LoadPeriods(work, model), _cab_ends(work.recording).tolist()
        self.periods = [loads.periods(i, shape_of(v)._replace(cab=cabs[i])) for i, v in enumerate(vehicles)]
        shapes = [own[0].shape._replace(load_m=0.0, tint=None) for own in self.periods]
        self.fine = np.array([model(body, shape, True) for shape in shapes], int)
        self.plain = np.array([model(body, shape, False) for shape in shapes], int)
        # In each period of a vehicle's load: its far model, and its band.
        self.far = [
            [(model(distant_body, s.shape), model(band, s.shape._replace(tint=None))) for s in own]
            for own in self.periods
        ]
        bogies = [(max(v.axles // 2, 1), round(v.bogie_base_m, 2)) for v in vehicles]
        self.bogie = np.array([model(gear.bogie, *kind, gauge_m) for kind in bogies], int)
        self.plain_bogie = np.array([model(gear.plain_bogie, *kind, gauge_m) for kind in bogies], int)
        self.wheelset = model(gear.wheelset, gauge_m)

        self.paint = np.array([livery(vehicle)[:3] for vehicle in vehicles]).reshape(-1, 3)
        heights_m = [
            max(height_m(v, s.shape) for s in own) for v, own in zip(vehicles, self.periods, strict=True)
        ]
        sizes = [
            (v.length_m, 2 * HALF_WIDTH_M, high_m) for v, high_m in zip(vehicles, heights_m, strict=True)
        ]
        self.sizes_m = np.array(sizes).reshape(-1, 3)
        self.wagons = np.array([not vehicle.traction for vehicle in vehicles], bool)
        self.numbers = [vehicle.number for vehicle in vehicles]
        self.plates_m = np.array([shape.plate_m for shape in shapes]).reshape(-1, 4)
        self.stretch = np.ones_like(self.sizes_m)
        self.stretch[:, 0] = self.sizes_m[:, 0] / [shape.length_m for shape in shapes]
        # [vehicle, axle] from the pivot of a bogie; NaN beyond its last axle
        self.axles_m = np.full((len(vehicles), max((axles for axles, _ in bogies), default=0)), np.nan)
        for kind in set(bogies):
            places = gear.axle_places(*kind)
            self.axles_m[[own == kind for own in bogies], : len(places)] = places


def _cab_ends(recording: Recording) -> Ints:
    """Return 1 for a unit whose only cab is at pivot 1, -1 at pivot 2, and 0 for any other vehicle.

    Main-line units that are first seen coupled are one locomotive, with its cabs outward.
    """
    ends = np.zeros(len(recording.vehicles), np.int64)
    unseen = np.array([vehicle.kind is Kind.MAINLINE for vehicle in recording.vehicles], bool)
    for move in recording.moves:
        if not unseen.any():
            break
        new = unseen[move.vehicles]
        for is_new, same in groupby(range(len(new)), new.__getitem__) if new.any() else ():
            places = np.array(list(same))
            if is_new and len(places) > 1:
                outward = np.where(places < places.mean(), -1, 1)
                ends[move.vehicles[places]] = outward * move.facing[places]
        unseen[move.vehicles] = False
    return ends
