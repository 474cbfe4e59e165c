"""The meshes of the ground, out to the horizon, and of the sky."""

from functools import partial

import numpy as np

from gorka.arrays import Ints
from gorka.scene.drawing import shaders
from gorka.scene.drawing.layers import DrawOrder, Layer, Layers
from gorka.scene.drawing.mesh import Mesh, join, loft, quads, unit
from gorka.scene.drawing.tiles import Tiled, Tiles
from gorka.scene.terrain.terrain import BLOCK, FAR_M, Terrain

_HORIZON_M = 3e5
_HEIGHT_ERROR_M = 0.12
_VERGE_ERROR_M = 1.0
_VERGE_M = (3.5, 11.0)  # from the track; the ground shader turns from gravel to grass in the middle of this


def landscape(layers: Layers, terrain: Terrain) -> Tiled:
    """Add the sky and the plain, and return the ground that has relief."""
    Layer(layers, shaders.SKY, DrawOrder.SKY).set(sky(layers))
    Layer(layers, shaders.PLAIN, DrawOrder.GROUND).set(_plain(terrain))
    relief = Relief(terrain)
    side_m = BLOCK * terrain.cell_m
    middles = terrain.corner + (relief.corners + BLOCK / 2) * terrain.cell_m
    tiles = Tiles(np.c_[middles, terrain.height_m(middles)], side_m, 6 * side_m)
    levels = [(0.7, partial(relief.mesh, tolerance=1)), (np.inf, partial(relief.mesh, tolerance=3.5))]
    return Tiled(Layer(layers, shaders.GROUND, DrawOrder.GROUND), tiles, levels, whole=True)


class Relief:
    """Right triangles, halved where the ground is not plane. Neighbours share their errors, so none gape."""

    def __init__(self, terrain: Terrain) -> None:
        self._terrain = terrain
        self.corners = np.argwhere(terrain.blocks) * BLOCK
        i, j = np.mgrid[: BLOCK + 1, : BLOCK + 1].reshape(2, -1)
        self._grid = np.c_[i, j]
        self._nodes = terrain.node(self.corners[:, :1] + i, self.corners[:, 1:] + j)  # [block, point]
        # Rows of the two ends of the long side and the right angle, as points of a block.
        self._levels = [np.array([[0, len(i) - 1, BLOCK * (BLOCK + 1)], [len(i) - 1, 0, BLOCK]])]
        while len(self._levels[-1]) < 2 * BLOCK**2:
            a, b, c = self._levels[-1].T
            self._levels.append(np.c_[c, a, (a + b) // 2, b, c, (a + b) // 2].reshape(-1, 3))
        verge = np.clip(terrain.clearance_m, *_VERGE_M)
        fields = [terrain.rise_m[self._nodes] / _HEIGHT_ERROR_M, verge[self._nodes] / _VERGE_ERROR_M]
        self._error = np.zeros(len(verge), np.float32)
        for level in self._levels[-2::-1]:
            a, b, c = level.T
            own = np.maximum(*(np.abs((f[:, a] + f[:, b]) / 2 - f[:, (a + b) // 2]) for f in fields))
            if level is not self._levels[-2]:
                own = np.maximum(
                    own, np.maximum(*(self._error[self._nodes[:, (c + end) // 2]] for end in (a, b)))
                )
            np.maximum.at(self._error, self._nodes[:, (a + b) // 2].ravel(), own.ravel())

    def mesh(self, blocks: Ints, tolerance: float) -> Mesh:
        terrain, nodes = self._terrain, self._nodes[blocks]
        reached, found = np.ones((len(blocks), 2), bool), []
        for level in self._levels:
            rough = self._error[nodes[:, (level[:, 0] + level[:, 1]) // 2]] > tolerance
            halved = reached & rough & (level is not self._levels[-1])
            block, triangle = np.nonzero(reached & ~halved)
            found.append(block[:, None] * len(self._grid) + level[triangle])
            reached = np.repeat(halved, 2, axis=1)
        used, triangles = np.unique(np.concatenate(found)[:, ::-1], return_inverse=True)
        block, point = np.divmod(used, len(self._grid))
        at, node = self.corners[blocks[block]] + self._grid[point], nodes[block, point]
        falls = [
            terrain.rise_m[terrain.node(*(at - step).T)] - terrain.rise_m[terrain.node(*(at + step).T)]
            for step in np.eye(2, dtype=int)
        ]
        normals = unit(np.c_[*falls, np.full(len(at), 2 * terrain.cell_m)])
        points = np.c_[terrain.corner + at * terrain.cell_m, terrain.level_m + terrain.rise_m[node]]
        verge = np.clip(terrain.clearance_m[node], *_VERGE_M)
        return Mesh(points, normals, np.repeat(verge[:, None], 4, axis=1), triangles.reshape(-1, 3))


def _plain(terrain: Terrain) -> Mesh:
    """Return the level ground, as strips between the blocks that have relief."""
    side_m = BLOCK * terrain.cell_m
    change = np.diff(terrain.blocks == 0, axis=1, prepend=False, append=False)
    (i, _), (first, last) = (index.reshape(-1, 2).T for index in np.nonzero(change))
    strips = np.c_[i, first, i + 1, last] * side_m
    width, depth = np.multiply(terrain.blocks.shape, side_m)
    # Rings that grow by steps: a triangle that reached from the yard to the horizon would lose its depth.
    rings = [
        [(-out, -out, 0), (width + out, -out, 0), (width + out, depth + out, 0), (-out, depth + out, 0)]
        for out in (_HORIZON_M, 3e4, 3e3, 0)
    ]
    grid = np.array(rings, dtype=float)
    onward = np.roll(grid, -1, axis=1)
    around = np.stack([grid[:-1], onward[:-1], onward[1:], grid[1:]], axis=2)
    within = np.insert(strips[:, [[0, 1], [2, 1], [2, 3], [0, 3]]], 2, 0, axis=2)
    shift = [*terrain.corner, terrain.level_m]
    return join(quads(faces + shift, (FAR_M,) * 4) for faces in (within, around))


def sky(layers: Layers) -> Mesh:
    """Return a unit dome, seen from inside, which the shader centres on the eye."""
    height = np.radians([-6, 0, 1.5, 4, 8, 14, 24, 45, 90])[:, None]
    around = np.linspace(0, 2 * np.pi, 24, endpoint=False)
    rings = np.broadcast_arrays(
        np.cos(height) * np.cos(around), np.cos(height) * np.sin(around), np.sin(height)
    )
    dome = loft(np.stack(rings, axis=-1), (0, 0, 0, 0), smooth=True, caps=False)
    blue = 1 - np.exp(-4.5 * np.maximum(dome.points[:, 2:], 0))
    return Mesh(dome.points + layers.origin, dome.normals, blue.repeat(4, axis=1), dome.triangles[:, ::-1])
