"""Vehicles in RV-mode. Near ones are ghosts that sink with the rails; far ones take the stress's colour."""

import numpy as np
from numpy.typing import NDArray

from gorka.arrays import Bools, Floats, Ints
from gorka.scene.drawing.layers import (
    HEADING,
    MODEL,
    PAINT,
    PITCH,
    PLACE,
    RED,
    ROLL,
    DrawOrder,
    Instances,
    Layer,
    Layers,
    Z,
    levels,
)
from gorka.scene.drawing.mesh import EMPTY, Mesh, split
from gorka.scene.rv import shaders
from gorka.scene.rv.look import RvLook
from gorka.scene.rv.pit import Pit
from gorka.scene.rv.stress_colours import StressColours
from gorka.scene.rv.track_kernel import find_worst, lay_marks
from gorka.scene.vehicles.fleet import Parts
from gorka.scene.vehicles.load_periods import MODELS
from gorka.scene.vehicles.vehicle_models import VehicleModels
from gorka.trackstress.loading import Axles, Loading
from gorka.trackstress.mechanics.bed_kernel import DEFLECTION

_OWN_TRACK_M = 1.2
_LARGE_M2 = 0.1  # smaller triangles cost too few pixels to be worth the search
_LOOKS = np.array([(0.31, 0.33), (0.07, 0.11), (0.79, 0.11), (0.07, 0.83)])  # along two sides of a triangle
_OFF_M = 1e-3


class StressedVehicles:
    """A `VehicleStyle` for the fleet. Its owner calls `prepare` before each frame."""

    def __init__(self, layers: Layers, models: VehicleModels) -> None:
        self._layers = layers
        self._ghosts = Instances(layers, shaders.GHOST, DrawOrder.GHOSTS)
        loads = [period.parts[:, MODELS].astype(np.int64) for own in models.periods for period in own]
        self._ghost_of_mesh = np.zeros(len(models.meshes), np.int64)
        for model in np.unique(np.concatenate([models.plain, *loads])).tolist():
            self._ghost_of_mesh[model] = self._ghosts.add_model(_skin(models.meshes[model]))
        self._ghost_of = self._ghost_of_mesh[models.plain]
        self._marks = Layer(layers, shaders.STRIP, DrawOrder.STRESS)
        self._quads = split(4 * np.arange(2 * len(models.plain))[:, None] + [0, 2, 3, 1])  # one for a bogie
        self.dyed = self.bare = False

    def prepare(
        self,
        loading: Loading,
        time_s: float,
        look: RvLook,
        stress_colours: StressColours | None,
        dyed: bool,
        pit: Pit | None,
    ) -> None:
        """There are no `stress_colours` while a map has the colours."""
        self._loading = loading
        self._time_s = time_s
        self._look = look
        self._stress_colours = stress_colours
        self._pit = pit
        self.dyed, self.bare = dyed, look.bodies == "ghost" or look.exaggeration > 1 or pit is not None

    def restyle(self, parts: Parts) -> list[NDArray]:
        vehicles, fine, loads, bodies, wheelsets, bogies = parts
        sinks = fine > 0 and self._look.exaggeration > 1
        loaded = vehicles if self._stress_colours else vehicles[: fine * sinks]
        marks = EMPTY
        if len(loaded) and len((axles := self._loading.axles(self._time_s, loaded)).rows):
            rank = np.full(len(self._ghost_of), len(vehicles))
            rank[vehicles] = np.arange(len(vehicles))
            rank = rank[axles.rows["vehicle"]]
            if sinks:
                self._sink(parts, axles, np.flatnonzero(rank < fine))
            if self._stress_colours:
                marks = self._mark(self._stress_colours, parts, axles, rank)
        self._marks.set_packed(marks)
        sheer = fine * (self._look.bodies == "ghost")
        ghosts = np.concatenate([bodies[:sheer], loads.copies(vehicles[:sheer], bodies, 0)])
        ghosts[:sheer, MODEL] = self._ghost_of[vehicles[:sheer]]
        ghosts[sheer:, MODEL] = self._ghost_of_mesh[ghosts[sheer:, MODEL].astype(np.int64)]
        laden = loads.copies(vehicles[sheer : len(bogies) // 2], bodies[sheer:], fine - sheer)
        table = np.concatenate([ghosts, bodies[sheer:], wheelsets, bogies, laden])
        kept, count = self.off_pit(table), len(ghosts)
        self._ghosts.show(ghosts[kept[:count]][::-1])
        return [table[count:].compress(kept[count:], 0)]

    def hide(self) -> None:
        self._ghosts.show()
        self._marks.set(EMPTY)

    def _located(self, axles: Axles, rows: Ints) -> tuple[Floats, Floats]:
        """Return the places of some axles, and the headings that their sides are seen along."""
        darts, offsets_m = axles.rows["dart"][rows], axles.rows["on_edge_m"][rows]
        xyz_m, heading = self._loading.bed.station.geometry.locate(darts >> 1, offsets_m)
        return xyz_m, heading + np.pi * (darts & 1)

    def _sink(self, parts: Parts, axles: Axles, rows: Ints) -> None:
        """Put each wheel on its rail. Bogies and bodies follow their wheels."""
        if not len(rows):
            return
        xyz_m, heading = self._located(axles, rows)
        sunk_m = self._look.exaggeration * axles.readings[rows, :, DEFLECTION]
        wheelsets = parts.wheelsets
        bogies = parts.bogies[: 2 * parts.fine]
        bodies = parts.bodies[: parts.fine]
        apart_m = _apart_m(wheelsets, xyz_m - self._layers.origin)
        own, found = apart_m.argmin(axis=1), apart_m.min(axis=1) < 0.5  # one beyond the boundary has no load
        left_m, right_m = sunk_m[own].T * found
        lean = np.arctan2(right_m - left_m, self._loading.bed.rails_m)
        wheelsets[:, ROLL] = lean * np.sign(np.cos(wheelsets[:, HEADING] - heading[own]))
        wheelsets[:, Z] -= (middle_m := (left_m + right_m) / 2)
        bogie = _apart_m(wheelsets, bogies[:, PLACE]).argmin(axis=1)
        counts = np.maximum(np.bincount(bogie, minlength=len(bogies)), 1)
        bogies[:, Z] -= (down_m := np.bincount(bogie, middle_m, len(bogies)) / counts)
        bogies[:, ROLL] = np.bincount(bogie, wheelsets[:, ROLL], len(bogies)) / counts
        base_m = np.linalg.norm(bogies[::2, :2] - bogies[1::2, :2], axis=1)
        bodies[:, Z] -= (down_m[::2] + down_m[1::2]) / 2
        bodies[:, PITCH] += np.arctan2(down_m[::2] - down_m[1::2], base_m)

    def _mark(self, stress_colours: StressColours, parts: Parts, axles: Axles, rank: Ints) -> Mesh:
        """Dye each far vehicle by its worst wheel, and return marks for the ground under its bogies."""
        rows, count = axles.rows, len(parts.vehicles)
        values = np.maximum(*stress_colours.values(axles.readings).T)
        past, ends = stress_colours.past(values, rows["build"]), np.empty((2 * count, 2), np.int64)
        worst, passed = np.zeros(3 * count), np.zeros(3 * count, bool)
        marked = find_worst(rank, rows["bogie"], values, past, parts.fine, worst, passed, ends)
        colours = stress_colours.scale.colours(worst[: count + marked], passed[: count + marked])
        if self.dyed:
            parts.bodies[parts.fine :, PAINT] = levels(colours[parts.fine : count, :3])
            blue = parts.bodies[:, RED + 2]  # the shader dyes those whose blue is odd
            blue -= blue % 2
            blue[parts.fine :] += 1
        points, normals = np.empty((2, 4 * marked, 3), np.float32)
        lay_marks(*self._located(axles, ends[:marked]), self._layers.origin, points, normals)
        return Mesh(points, normals, colours[count:].repeat(4, 0), self._quads[: 2 * marked])

    def off_pit(self, table: NDArray) -> Bools:
        """Tell which copies do not stand on other tracks that the pit has taken away."""
        if self._pit is None:
            return np.ones(len(table), bool)
        along_m, aside_m = self._pit.local(table[:, PLACE] + self._layers.origin)
        return np.asarray((np.abs(aside_m) <= _OWN_TRACK_M) | ~self._pit.holds(along_m, aside_m))


def _apart_m(copies: NDArray, xyz_m: NDArray) -> NDArray:
    return np.hypot(copies[:, :1] - xyz_m[:, 0], copies[:, 1:2] - xyz_m[:, 1])


def _skin(mesh: Mesh) -> Mesh:
    """Return a mesh without the large triangles inside its solids, which a ghost would show."""
    corners = mesh.points[mesh.triangles]
    first, sides = corners[:, 0], corners[:, 1:] - corners[:, :1]
    outward = np.cross(sides[:, 0], sides[:, 1])
    twice_m2 = np.linalg.norm(outward, axis=1)
    large, kept = np.flatnonzero(twice_m2 > 2 * _LARGE_M2), np.ones(len(corners), bool)
    ways = (outward[large] / twice_m2[large, None])[:, None]
    starts = first[large, None] + _LOOKS @ sides[large] + _OFF_M * ways
    kept[large] = ~_inside(starts, ways, first[large], sides[large], outward[large]).all(axis=1)
    return mesh._replace(triangles=mesh.triangles[kept])


def _inside(starts: Floats, ways: Floats, first: Floats, sides: Floats, outward: Floats) -> Bools:
    """Tell which rays leave more solids than they enter, through some triangles."""
    slant = ways @ outward.T
    slant[np.abs(slant) < 1e-9] = np.nan
    reach_m = ((first * outward).sum(axis=1) - starts @ outward.T) / slant
    u, v = (
        starts @ dual.T + reach_m * (ways @ dual.T) - (first * dual).sum(axis=1)
        for dual in np.linalg.pinv(sides).transpose(2, 0, 1)
    )
    met = (reach_m > 0) & (u >= 0) & (v >= 0) & (u + v < 1)
    return np.asarray(np.where(met, np.sign(slant), 0).sum(axis=-1) > 0)
