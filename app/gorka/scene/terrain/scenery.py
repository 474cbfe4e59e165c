"""Draws the buildings, masts and trees of a layout, with their shadows."""

from functools import partial

import numpy as np

from gorka.arrays import Floats, Ints
from gorka.scene.drawing import palette, shaders
from gorka.scene.drawing.layers import DrawOrder, Layer, Layers
from gorka.scene.drawing.lines import forward
from gorka.scene.drawing.mesh import EMPTY, Mesh, join, placed
from gorka.scene.drawing.shadows import halos, patches, shadows
from gorka.scene.drawing.tiles import Tiled, Tiles
from gorka.scene.terrain import buildings as models
from gorka.scene.terrain.placement import SceneryLayout
from gorka.scene.terrain.platforms import platform_mesh

_ON_GROUND = np.array([0, 0, 0.05])
_THROW_STEP = 0.02
_GLARE = palette.colour("fff3d0")


class Scenery:
    def __init__(self, layers: Layers, layout: SceneryLayout) -> None:
        self._layout = layout
        built = [placed(one.model(), one.xyz, one.heading) for one in layout.buildings]
        built += [*map(platform_mesh, layout.platforms), placed(models.mast(), layout.masts, layout.heading)]
        Layer(layers, shaders.SOLID).set(join(built))
        self._layers, self._shadows = layers, Layer(layers, shaders.SHADOW, DrawOrder.SHADOWS)
        self._halos = Layer(layers, shaders.HALO, DrawOrder.HALOS)
        high = layout.masts + np.array([0, 0, models.MAST_LAMPS_M])
        self._glows = join([halos(high, 5.0, _GLARE[:3]), halos(layout.lamps, 2.2, _GLARE[:3])])
        self._thrown: Floats | None = None
        trees, heights = layout.trees, layout.tree_heights_m
        fine, plain = (partial(self._trees, models.tree(is_fine)) for is_fine in (True, False))
        levels = [(0.3, fine), (np.inf, plain)]
        self.woods = Tiled(Layer(layers, shaders.SOLID), Tiles(trees, heights, 200), levels)

    def relight(self) -> None:
        self._halos.set(self._glows if self._layers.light.lamps else EMPTY)
        throw = np.round(self._layers.throw / _THROW_STEP) * _THROW_STEP
        if self._thrown is None or (throw != self._thrown).any():
            self._thrown = throw
            self._shadows.set(self._patches(throw))

    def _patches(self, throw: Floats) -> Mesh:
        built, trees, heights = self._layout.buildings, self._layout.trees, self._layout.tree_heights_m
        feet = np.reshape([each.xyz for each in built], (-1, 3)) + _ON_GROUND
        sizes = np.reshape([each.size_m for each in built], (-1, 3)) - [2, 2, 0]
        houses = shadows(throw, feet, forward([each.heading for each in built]), sizes, 2.5, 0.34)
        away, high_m = np.full(trees.shape, forward(np.arctan2(*throw[::-1]))), heights[:, None]
        crowns = shadows(throw, trees + _ON_GROUND, away, high_m * [0.35, 0.35, 0.7], 0.4 * high_m, 0.3)
        return join([patches(*houses), patches(*crowns)])

    def _trees(self, tree: Mesh, which: Ints) -> Mesh:
        slim = 0.8 + 0.1 * (which % 5)
        scale = self._layout.tree_heights_m[which, None] * np.c_[slim, slim, np.ones(len(which))]
        paint = np.array(palette.FOLIAGE)[which % len(palette.FOLIAGE)]
        return placed(tree, self._layout.trees[which], which, scale, paint)
