"""Heaps of bulk cargo. Each stands at its angle of repose, and has the volume of its mass."""

import math
from functools import cache

import numpy as np

from gorka.arrays import Floats, frozen
from gorka.model.stock.cargo import Cargo
from gorka.model.stock.stowage import Room
from gorka.scene.drawing.mesh import Colour, Mesh, join, placed, quads, split, unit
from gorka.scene.drawing.palette import colour, paint

_ROUND, _RIDGE, _RINGS = 9, 14, 7  # cells round a quarter of a cone, along the ridge, and down the slope


def colour_of(cargo: Cargo) -> Colour:
    return colour(cargo.colour.removeprefix("#"))


def volume_m3(mesh: Mesh) -> float:
    """Return the volume between a surface and z = 0."""
    a, b, c = mesh.points[mesh.triangles.T]
    areas = ((b - a)[:, 0] * (c - a)[:, 1] - (b - a)[:, 1] * (c - a)[:, 0]) / 2
    return float(areas @ (a + b + c)[:, 2] / 3)


def ground_heap(room: Room, cargo: Cargo, mass_kg: float, parted_m: float = 0.0) -> Mesh:
    """Return a ridge along x with half a cone at each end. A wall of half width `parted_m` may split it."""
    heap, ridge, side, (per_ridge, per_reach) = _unit_heap(cargo.repose_deg)
    slope = _slope(cargo.repose_deg)
    reach_m = room.heap_height_m(cargo, mass_kg) / slope
    # Its lumps and facets would change the volume by about a hundredth, which the height makes up for.
    height_m = mass_kg / cargo.density_kg_m3 / (reach_m * (per_ridge * room.ridge_m + per_reach * reach_m))
    points = heap.points * (reach_m, reach_m, height_m) + ridge * room.ridge_m + side * parted_m
    return Mesh(points, heap.normals, heap.colours * colour_of(cargo), heap.triangles)


@cache
def _unit_heap(repose_deg: float) -> tuple[Mesh, Floats, Floats, tuple[float, float]]:
    """Return a cone, how its points move with the ridge and the parting, and what gives its volume."""
    quarter = np.linspace(0, np.pi / 2, _ROUND + 1)
    angle = np.r_[quarter[:-1], np.full(_RIDGE + 1, np.pi / 2), np.pi / 2 + quarter[1:]][:, None]
    along = np.r_[np.full(_ROUND, 0.5), np.linspace(0.5, -0.5, _RIDGE + 1), np.full(_ROUND, -0.5)][:, None]
    down, random = np.linspace(0, 1, _RINGS + 1), np.random.default_rng(0)
    halves = []
    for sign in (1, -1):
        gullies = 1 + 0.035 * np.sin(angle) * random.normal(size=angle.shape) * down
        swells = 0.035 * (1 - down) * np.sin(17 * sign * along + 1)
        lumps = swells + 0.02 * np.sin(np.pi * down) * np.sin(angle) * random.normal(size=gullies.shape)
        out = sign * down * gullies
        grid = np.stack(
            [out * np.cos(angle), out * np.sin(angle), 1 - np.hypot(down, 0.06 * (1 - down)) + lumps], -1
        )
        ridge = np.zeros_like(grid)
        ridge[..., 0] = sign * along
        typical = grid * (1, 1, _slope(repose_deg)) + 3 * ridge
        normals = unit(
            np.cross(np.gradient(typical, axis=1), np.gradient(typical, axis=0)) + np.array([0, 0, 1e-4])
        )
        index = np.arange(gullies.size).reshape(gullies.shape)
        corners = np.stack([index[:-1, :-1], index[:-1, 1:], index[1:, 1:], index[1:, :-1]], -1)
        shades = np.repeat(random.uniform(0.94, 1.05, (gullies.size, 1)), 4, axis=1)
        halves.append(
            (Mesh(grid.reshape(-1, 3), normals.reshape(-1, 3), shades, split(corners)), ridge.reshape(-1, 3))
        )
    heap, ridge = join(half for half, _ in halves), np.concatenate([own for _, own in halves])
    side = np.outer(np.repeat((1, -1), len(ridge) // 2), (0, 1.0, 0))
    cone_m3, longer_m3 = (volume_m3(heap._replace(points=heap.points + k * ridge)) for k in (0, 1))
    return heap._replace(triangles=frozen(heap.triangles)), ridge, side, (longer_m3 - cone_m3, cone_m3)


def far_heap() -> Mesh:
    """Return a hipped ridge within the unit cube, for heaps that are a few pixels large."""
    slope = quads(
        [
            [(0.5, 0.5, 0), (-0.5, 0.5, 0), (-0.25, 0, 1), (0.25, 0, 1)],
            [(0.5, -0.5, 0), (0.5, 0.5, 0), (0.25, 0, 1), (0.25, 0, 1)],
        ],
        paint(),
    )
    return placed(
        slope._replace(triangles=slope.triangles[:, ::-1], normals=np.abs(slope.normals)),
        np.zeros((2, 3)),
        (0, np.pi),
    )


def walled_heap(length_m: float, width_m: float, repose_deg: float, own: Colour, fine: bool) -> Mesh:
    """Return the top of a load between walls: mounds, whose foot meets the walls at z = 0."""
    shares = np.linspace(-0.5, 0.5, 27) if fine else np.array([-0.5, -0.39, -0.17, 0, 0.17, 0.39, 0.5])
    x, y = np.meshgrid(length_m * shares, width_m * np.linspace(-0.5, 0.5, 7 if fine else 3), indexing="ij")
    inset_m = np.minimum(length_m / 2 - np.abs(x), width_m / 2 - np.abs(y))
    random = np.random.default_rng(0)
    mounds_m = width_m / 2 * (0.78 + 0.17 * np.cos(6 * np.pi * x / length_m))
    rough = 1 + fine * random.uniform(-0.08, 0.08, x.shape)
    grid = np.stack([x, y, _slope(repose_deg) * np.minimum(inset_m, mounds_m) * rough], -1)
    mesh = quads(np.stack([grid[:-1, :-1], grid[1:, :-1], grid[1:, 1:], grid[:-1, 1:]], axis=2), own)
    mesh.points[:, 2] *= _top_m3(length_m, width_m, repose_deg) / volume_m3(mesh)
    mesh.colours[:, :3] *= random.uniform(0.92 if fine else 1, 1, (len(mesh.points), 1))
    return mesh


def walled_fill(length_m: float, width_m: float, cargo: Cargo, mass_kg: float) -> tuple[float, float]:
    """Return the level of a `walled_heap` above the floor, and its scale: a small one lies free."""
    held_m3, top_m3 = mass_kg / cargo.density_kg_m3, _top_m3(length_m, width_m, cargo.repose_deg)
    return max(held_m3 - top_m3, 0) / (length_m * width_m), min(held_m3 / top_m3, 1) ** (1 / 3)


def _top_m3(length_m: float, width_m: float, repose_deg: float) -> float:
    """Return nine tenths of a hipped ridge, which is about what the mounds leave of it."""
    return 0.9 * _slope(repose_deg) * width_m**2 * (3 * length_m - width_m) / 12


def _slope(repose_deg: float) -> float:
    return math.tan(math.radians(repose_deg))
