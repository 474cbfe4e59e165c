"""The meshes of all vehicles of a recording. Like vehicles share them, so they are few."""

from collections.abc import Callable, Hashable, Iterable

import numpy as np

from gorka._arrays import Ints
from gorka.record._recording import Recording
from gorka.scene import _running_gear as gear
from gorka.scene._bodies import band, body, distant_body
from gorka.scene._marks import cab_ends
from gorka.scene._mesh import Mesh
from gorka.scene._shapes import HALF_WIDTH_M, height_m, livery, shape_of


class VehicleModels:
    """Each part is an index into `meshes` for every vehicle."""

    def __init__(self, recording: Recording) -> None:
        vehicles, gauge_m = recording.vehicles, recording.station.gauge_m
        cabs = cab_ends(recording).tolist()
        shapes = [shape_of(vehicle)._replace(cab=cab) for vehicle, cab in zip(vehicles, cabs, strict=True)]
        bogies = [(max(v.axles // 2, 1), round(v.bogie_base_m, 2)) for v in vehicles]
        self.meshes: list[Mesh] = []
        self.fine = self._part(lambda shape: body(shape, True), shapes)
        self.plain = self._part(lambda shape: body(shape, False), shapes)
        self.distant, self.band = self._part(distant_body, shapes), self._part(band, shapes)
        self.bogie = self._part(lambda kind: gear.bogie(kind[0], kind[1], gauge_m), bogies)
        self.plain_bogie = self._part(lambda kind: gear.plain_bogie(kind[0], kind[1], gauge_m), bogies)
        self.wheelset = int(self._part(gear.wheelset, [gauge_m])[0])

        self.paint = np.array([livery(vehicle)[:3] for vehicle in vehicles]).reshape(-1, 3)
        sizes = [
            (v.length_m, 2 * HALF_WIDTH_M, height_m(v, s)) for v, s in zip(vehicles, shapes, strict=True)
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

    def _part(self, build: Callable[..., Mesh], kinds: Iterable[Hashable]) -> Ints:
        numbers: dict[Hashable, int] = {}
        part = [numbers.setdefault(kind, len(self.meshes) + len(numbers)) for kind in kinds]
        self.meshes += map(build, numbers)
        return np.array(part, np.int64)
