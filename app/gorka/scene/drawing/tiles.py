"""Things that stand still, merged by tile. A tile's mesh is built when it first comes into sight."""

from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import ArrayLike

from gorka.arrays import Floats, Ints
from gorka.scene.drawing.layers import Layer
from gorka.scene.drawing.mesh import Mesh, join
from gorka.scene.drawing.view import View

Level = tuple[float, Callable[[Ints], Mesh]]
"""The largest pixel, in metres, at which a level of detail is used, and what builds it for some items."""

_KEPT_TILES = 400  # beyond this, those out of sight are forgotten
_SPARE_TILES = 4
_ENDLESS_M = 1e9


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

    def __init__(self, layer: Layer, tiles: Tiles, levels: Sequence[Level], whole: bool = False) -> None:
        """A layer that must be `whole` in every frame has its coarsest level built now, and kept."""
        self._layer, self._tiles = layer, tiles
        self._pixel_m = layer.visibility.add(tiles.centres, tiles.radii, tiles.radii)  # at the near side
        # After the levels comes one for tiles too small to be drawn, and then one for those out of sight.
        self._limits = np.minimum([*(limit for limit, _ in levels), np.inf], _ENDLESS_M)
        self._builders = [build for _, build in levels]
        coarsest = [(tile, len(levels) - 1) for tile in range(len(tiles.items))] if whole else []
        self._always = {key: self._build(*key) for key in coarsest}
        self._meshes = dict(self._always)
        self._shown: set[tuple[int, int]] = set()
        self._seen_from: View | None = None
        self._done: bytes | None = None  # the level of each tile, once all are shown so

    def update(self, view: View, detail: float = 1.0) -> None:
        if (snapped := self._layer.visibility.snapped(view)) is self._seen_from and self._done is not None:
            return
        self._seen_from, pixel_m = snapped, self._pixel_m(view)
        level = (self._limits * detail).searchsorted(pixel_m, "right")
        if level.tobytes() == self._done:
            return
        seen = (level < len(self._builders)).nonzero()[0]
        wanted = list(zip(seen.tolist(), level[seen].tolist(), strict=True))
        if len(self._meshes) > len(self._always) + len(wanted) + _KEPT_TILES:
            self._meshes = self._always | {key: self._meshes[key] for key in self._shown}
        shown = [found for key in wanted if (found := key if key in self._meshes else self._best_now(*key))]
        self._done = level.tobytes() if shown == wanted else None
        # A few tiles that have left the picture cost less to draw than the layer does to join again.
        spare = self._shown.difference(shown)
        stays = len(spare) <= _SPARE_TILES and all(pixel_m.item(tile) == np.inf for tile, _ in spare)
        if not (stays and self._shown.issuperset(shown)):
            self._layer.set_packed(join([self._meshes[key] for key in shown]))
            self._shown = set(shown)

    def _best_now(self, tile: int, level: int) -> tuple[int, int] | None:
        """With no time to build, another level will do, or nothing."""
        if not self._layer.budget.may_build():
            others = ((tile, other) for other in range(len(self._builders)))
            return next((key for key in others if key in self._meshes), None)
        self._meshes[tile, level] = self._build(tile, level)
        return tile, level

    def _build(self, tile: int, level: int) -> Mesh:
        return self._layer.packed(self._builders[level](self._tiles.items[tile]))
