"""Things that stand still, merged by tile. A tile's mesh is built when it first comes into sight."""

from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import ArrayLike

from gorka._arrays import Floats, Ints
from gorka.scene._mesh import Mesh, join
from gorka.scene._stage import Layer
from gorka.scene._view import View

Level = tuple[float, Callable[[Ints], Mesh]]
"""The largest pixel, in metres, at which a level of detail is used, and what builds it for some items."""

_KEPT_TILES = 400  # beyond this, those out of sight are forgotten


class Tiles:
    """Items grouped by the square in which their centre lies."""

    def __init__(self, centres: Floats, radii: ArrayLike, side_m: float) -> None:
        cell = np.floor(centres[:, :2] / side_m).astype(np.int64)
        key = (cell[:, 0] << 32) + cell[:, 1]
        order = np.argsort(key, kind="stable")
        starts = np.unique(key[order], return_index=True)[1]
        self.items = np.split(order, starts[1:])
        low, high = (reduce.reduceat(centres[order], starts) for reduce in (np.minimum, np.maximum))
        self.centres = (low + high) / 2
        tile = np.searchsorted(starts, np.arange(len(order)), "right") - 1
        reach = np.linalg.norm(centres[order] - self.centres[tile], axis=1)
        self.radii = np.maximum.reduceat(reach + np.broadcast_to(radii, len(order))[order], starts)


class Tiled:
    """A layer that holds just the tiles in sight, each at the level of detail that its distance needs."""

    def __init__(self, layer: Layer, tiles: Tiles, levels: Sequence[Level]) -> None:
        self._layer, self._tiles = layer, tiles
        self._limits = np.array([limit for limit, _ in levels])
        self._builders = [build for _, build in levels]
        self._meshes: dict[tuple[int, int], Mesh] = {}
        self._shown: list[tuple[int, int]] = []

    def look(self, view: View, detail: float = 1.0) -> None:
        tiles = self._tiles
        pixel_m = view.pixel_m(tiles.centres, tiles.radii, tiles.radii)
        level = np.searchsorted(self._limits * detail, pixel_m, "right")
        seen = np.flatnonzero(level < len(self._limits))
        wanted = list(zip(seen.tolist(), level[seen].tolist(), strict=True))
        if wanted == self._shown:
            return
        if len(self._meshes) > len(wanted) + _KEPT_TILES:
            self._meshes = {key: self._meshes[key] for key in self._shown}
        shown = [key for tile, chosen in wanted if (key := self._best_now(tile, chosen))]
        if shown != self._shown:
            self._layer.set(join(self._meshes[key] for key in shown))
            self._shown = shown

    def _best_now(self, tile: int, level: int) -> tuple[int, int] | None:
        """With no time to build, another level will do, or nothing. The ground must have no holes."""
        if (tile, level) not in self._meshes:
            others = ((tile, other) for other in range(len(self._builders)))
            instead = next((key for key in others if key in self._meshes), None)
            if (instead or not self._layer.is_ground) and not self._layer.pace.may_build():
                return instead
            self._meshes[tile, level] = self._builders[level](self._tiles.items[tile])
        return tile, level
