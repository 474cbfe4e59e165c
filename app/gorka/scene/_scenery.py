"""Draws the buildings, masts and trees of a layout, with their shadows."""

import numpy as np

from gorka._arrays import Ints
from gorka.scene import _buildings as models
from gorka.scene import _palette as palette
from gorka.scene import _shaders as shaders
from gorka.scene._layout import Layout
from gorka.scene._lines import forward
from gorka.scene._mesh import Mesh, join, placed
from gorka.scene._platforms import platform_mesh
from gorka.scene._shadows import shadows
from gorka.scene._stage import Layer, Order, Stage
from gorka.scene._tiles import Tiled, Tiles
from gorka.scene._view import View


class Scenery:
    def __init__(self, stage: Stage, layout: Layout) -> None:
        self._layout = layout
        built = [placed(one.model(), one.xyz, one.heading) for one in layout.buildings]
        built += [*map(platform_mesh, layout.platforms), placed(models.mast(), layout.masts, layout.heading)]
        Layer(stage, shaders.SOLID).set(join(built))
        trees, heights = layout.trees, layout.tree_heights_m
        cast = [
            shadows(
                stage.sun,
                one.xyz[None] + [0, 0, 0.05],
                forward([one.heading]),
                np.array([one.size_m]) - [2, 2, 0],
                2.5,
                0.34,
            )
            for one in layout.buildings
        ]
        sizes = heights[:, None] * [0.35, 0.35, 0.7]
        away = np.full(trees.shape, forward(np.arctan2(stage.sun[1], stage.sun[0])))
        cast.append(shadows(stage.sun, trees + np.array([0, 0, 0.05]), away, sizes, 0.4 * heights, 0.3))
        Layer(stage, shaders.SHADOW, Order.SHADOWS).set(join(cast))
        levels = [
            (0.3, lambda which: self._trees(which, True)),
            (np.inf, lambda which: self._trees(which, False)),
        ]
        self._woods = Tiled(Layer(stage, shaders.SOLID), Tiles(trees, heights, 200), levels)
        self._models = {fine: models.tree(fine) for fine in (False, True)}

    def look(self, view: View, detail: float) -> None:
        self._woods.look(view, detail)

    def _trees(self, which: Ints, fine: bool) -> Mesh:
        slim = 0.8 + 0.1 * (which % 5)
        scale = self._layout.tree_heights_m[which, None] * np.c_[slim, slim, np.ones(len(which))]
        paint = np.array(palette.FOLIAGE)[which % len(palette.FOLIAGE)]
        return placed(self._models[fine], self._layout.trees[which], which, scale, paint)
