"""Coloured triangle meshes in NumPy, and the few solids that all models are made of."""

from collections.abc import Iterable
from itertools import accumulate
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

Colour = tuple[float, float, float, float]
"""Red, green and blue from 0 to 1, and a finish. In a ribbon or a shadow the last is its opacity."""

# PAINTED is multiplied by the colour of the instance, LIT is never shaded, and a WINDOW shines at night.
MATT, PAINTED, LIT, WINDOW = 0.0, 1.0, 2.0, 3.0
Span = tuple[float, float]
LEFT = np.array([(0, 1.0, 0), (-1, 0, 0), (0, 0, 0)])
"""`way @ LEFT` is level, and points to the left of a way."""
_ONES = np.ones(3)
_NEXT, _LAST = np.array([(1, 2, 0), (2, 0, 1)])


class Mesh(NamedTuple):
    points: NDArray  # [vertex, 3]
    normals: NDArray  # [vertex, 3]
    colours: NDArray  # [vertex, 4]
    triangles: NDArray  # [triangle, 3], anticlockwise from outside


EMPTY = Mesh(np.zeros((0, 3)), np.zeros((0, 3)), np.zeros((0, 4)), np.zeros((0, 3), np.int64))


def join(meshes: Iterable[Mesh]) -> Mesh:
    parts = [mesh for mesh in meshes if len(mesh.triangles)]
    if len(parts) < 2:
        return parts[0] if parts else EMPTY
    points, normals, colours, triangles = zip(*parts, strict=True)
    corners = np.concatenate(triangles).ravel()
    starts = np.fromiter(accumulate(map(len, points), initial=0), corners.dtype, len(parts))
    corners += starts.repeat([own.size for own in triangles])
    return Mesh(
        np.concatenate(points), np.concatenate(normals), np.concatenate(colours), corners.reshape(-1, 3)
    )


def split(corners: NDArray) -> NDArray:
    """Return the two triangles of each row of four vertex indices."""
    return corners.reshape(-1, 4)[:, [0, 1, 2, 0, 2, 3]].reshape(-1, 3)


def unit(vectors: NDArray) -> NDArray:
    return vectors / np.maximum(np.linalg.norm(vectors, axis=-1, keepdims=True), 1e-12)


def lengths(vectors: NDArray) -> NDArray:
    """Return those of vectors [..., 3]. `np.linalg.norm` is too slow for every frame."""
    return np.sqrt(vectors * vectors @ _ONES)


def _cross(one: NDArray, other: NDArray) -> NDArray:
    """For the few corners of a solid, `np.cross` takes several times as long."""
    return one.take(_NEXT, -1) * other.take(_LAST, -1) - one.take(_LAST, -1) * other.take(_NEXT, -1)


def quads(corners: ArrayLike, colour: ArrayLike) -> Mesh:
    """Return flat faces from their corners [face, 4, 3], anticlockwise from outside."""
    faces = np.asarray(corners, dtype=float).reshape(-1, 4, 3)
    normals = unit(_cross(faces[:, 2] - faces[:, 0], faces[:, 3] - faces[:, 1]))
    count = 4 * len(faces)
    return Mesh(
        faces.reshape(-1, 3),
        np.repeat(normals, 4, axis=0),
        np.full((count, 4), colour),
        split(np.arange(count)),
    )


def loft(rings: ArrayLike, colour: Colour, smooth: bool = False, caps: bool = True) -> Mesh:
    """Return the skin over convex rings [ring, corner, 3], whichever way round they run."""
    grid = np.asarray(rings, dtype=float)
    middle = grid.mean(axis=1)
    turning = _cross(grid - middle[:, None], np.roll(grid, -1, axis=1) - middle[:, None]).sum(axis=(0, 1))
    if turning @ (middle[-1] - middle[0]) < 0:
        grid, turning = grid[:, ::-1], -turning
    index = np.arange(grid[..., 0].size).reshape(grid.shape[:2])
    onward = np.roll(index, -1, axis=1)
    faces = np.stack([index[:-1], onward[:-1], onward[1:], index[1:]], axis=-1).reshape(-1, 4)
    points = grid.reshape(-1, 3)
    skin = quads(points[faces], colour)
    if smooth:
        normals = np.zeros_like(points)
        np.add.at(normals, faces.ravel(), skin.normals)
        skin = Mesh(points, unit(normals), skin.colours[:1].repeat(len(points), axis=0), split(faces))
    ends = [_cap(grid[0, ::-1], -turning, colour), _cap(grid[-1], turning, colour)] if caps else []
    return join([skin, *ends])


def _cap(ring: NDArray, normal: NDArray, colour: Colour) -> Mesh:
    fan = np.arange(1, len(ring) - 1)
    count = len(ring)
    return Mesh(
        ring, np.full((count, 3), unit(normal)), np.full((count, 4), colour), np.c_[0 * fan, fan, fan + 1]
    )


_CUBE = loft([[(0, 0, z), (1, 0, z), (1, 1, z), (0, 1, z)] for z in (0, 1)], (1, 1, 1, MATT))
# Nothing is seen from below, so boxes have no floor.
_CUBE = quads(np.delete(_CUBE.points.reshape(6, 4, 3), 4, axis=0), (1, 1, 1, MATT))


def box(x: Span, y: Span, z: Span, colour: Colour) -> Mesh:
    low, high = np.sort([x, y, z]).T
    return _CUBE._replace(points=low + _CUBE.points * (high - low), colours=np.full((20, 4), colour))


def about(half: float, middle: float = 0.0) -> Span:
    return middle - half, middle + half


def rectangle(first: Span, second: Span) -> list[tuple[float, float]]:
    """Return its corners, anticlockwise."""
    return [(first[i], second[j]) for i, j in ((0, 0), (1, 0), (1, 1), (0, 1))]


def along_x(section: ArrayLike, x: Span, colour: Colour) -> Mesh:
    """Return a prism with a convex cross-section of (y, z) corners."""
    return loft([np.insert(np.asarray(section, dtype=float), 0, end, axis=1) for end in x], colour)


def along_y(outline: ArrayLike, y: Span, colour: Colour) -> Mesh:
    """Return a prism with a convex side view of (x, z) corners."""
    return loft([np.insert(np.asarray(outline, dtype=float), 1, end, axis=1) for end in y], colour)


def turned(
    axis: int, centre: ArrayLike, profile: ArrayLike, colour: Colour, sides: int = 10, caps: bool = True
) -> Mesh:
    """Return a solid of revolution from rows of (place along the axis, radius)."""
    place, radius = np.asarray(profile, dtype=float).T
    angle = (np.arange(sides) + 0.5) * 2 * np.pi / sides
    rings = np.zeros((len(place), sides, 3))
    rings[..., axis] = place[:, None]
    rings[..., (axis + 1) % 3] = radius[:, None] * np.cos(angle)
    rings[..., (axis + 2) % 3] = radius[:, None] * np.sin(angle)
    return loft(rings + np.asarray(centre), colour, smooth=True, caps=caps)


def rod(start: ArrayLike, end: ArrayLike, half: float, colour: Colour) -> Mesh:
    """Return a square bar between two points."""
    ends = np.array([start, end], dtype=float)
    way = unit(ends[1] - ends[0])
    one = unit(_cross(way, np.eye(3)[np.argmin(np.abs(way))]))
    other = _cross(way, one)
    ring = half * np.array([one + other, one - other, -one - other, other - one])
    return loft(ends[:, None] + ring, colour, caps=False)


def placed(
    mesh: Mesh,
    xyz: ArrayLike,
    heading: ArrayLike = 0.0,
    scale: ArrayLike = 1.0,
    paint: ArrayLike | None = None,
) -> Mesh:
    """Return one mesh of copies that are scaled, turned about z, moved and painted."""
    places = np.asarray(xyz, dtype=float).reshape(-1, 1, 3)
    count, size = len(places), len(mesh.points)
    angle = np.broadcast_to(heading, count)
    turn = np.zeros((count, 3, 3))
    turn[:, 0, 0] = turn[:, 1, 1] = np.cos(angle)
    turn[:, 0, 1], turn[:, 1, 0], turn[:, 2, 2] = np.sin(angle), -np.sin(angle), 1
    points = mesh.points @ (turn * np.broadcast_to(scale, (count, 3))[:, :, None]) + places
    colours = np.tile(mesh.colours, (count, 1, 1))
    if paint is not None:
        painted = mesh.colours[:, 3] == PAINTED
        colours[:, painted, :3] *= np.asarray(paint, dtype=float)[..., None, :3]
    triangles = mesh.triangles + size * np.arange(count)[:, None, None]
    normals = mesh.normals @ turn
    return Mesh(
        points.reshape(-1, 3), normals.reshape(-1, 3), colours.reshape(-1, 4), triangles.reshape(-1, 3)
    )


def row(mesh: Mesh, x: ArrayLike) -> Mesh:
    """Return copies at places along x."""
    return placed(mesh, np.asarray(x, dtype=float)[:, None] * [1, 0, 0])


def both(*meshes: Mesh) -> Mesh:
    """Return parts together with their copy turned end for end: both sides, or both ends."""
    return placed(join(meshes), np.zeros((2, 3)), [0, np.pi])


def eased(share: float) -> float:
    """Return a share that starts and ends smoothly, as GLSL's `smoothstep`."""
    share = min(max(share, 0.0), 1.0)
    return share * share * (3 - 2 * share)
