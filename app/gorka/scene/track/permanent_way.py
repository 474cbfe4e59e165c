"""Ballast, sleepers and rails. Far track is a smooth ribbon; solids are added only near the camera."""

from collections.abc import Callable

import numpy as np

from gorka.arrays import Bools, Ints
from gorka.scene.drawing import palette, shaders
from gorka.scene.drawing.glsl import SLEEPER_HALF_M, SLEEPER_PITCH_M, Program
from gorka.scene.drawing.layers import DrawOrder, Layer, Layers
from gorka.scene.drawing.lines import Lines, Pieces, runs
from gorka.scene.drawing.mesh import PAINTED, Mesh, about, box, join, placed
from gorka.scene.drawing.tiles import Level, Tiled, Tiles
from gorka.scene.drawing.view import View
from gorka.scene.terrain.terrain import TOE_M, toe_half_m

SLEEPER_TOP_M = -0.17  # heights are from rail level
BALLAST_TOP_M = -0.23
RAIL_HALF_M = 0.04


class PermanentWay:
    def __init__(self, layers: Layers, lines: Lines, gauge_m: float, blades: Bools, bare: Bools) -> None:
        """`blades` [row, side] is set where a switch blade takes the place of the right or the left rail.

        `bare` [row] is set where there is no ballast.
        """
        self._lines, self._blades, self._gauge_m, self._bare = lines, blades, gauge_m, bare
        self._rail_m, self._sleeper_m = gauge_m / 2 + RAIL_HALF_M, gauge_m / 2 + 0.58
        coarse = lines.corners(0.25, 90) | lines.bounds(bare)
        heels = np.r_[False, np.diff(blades, axis=0).any(axis=1)]
        self._coarse = lines.pieces(coarse)
        self._fine = lines.pieces(coarse | heels | lines.corners(0.012, 24))
        wide = Tiles(lines.middles(self._coarse), lines.lengths_m(self._coarse) / 2 + 3, 160)
        close = Tiles(lines.middles(self._fine), lines.lengths_m(self._fine) / 2 + 2, 40)

        def ribbons(program: Program, order: DrawOrder, build: Callable[[Pieces], Mesh], far: Level) -> Tiled:
            levels = [(0.25, lambda i: build(self._finer(i))), far]
            return Tiled(Layer(layers, program, order), wide, levels, whole=True)

        far_bed: Level = np.inf, lambda i: self._bed(self._coarse.only(i))
        far_ballast: Level = 0.55, lambda i: self._ballast(self._coarse.only(i), -0.1)
        self._ribbons = [
            ribbons(shaders.SLEEPERS, DrawOrder.SLEEPERS, self._bed, far_bed),
            ribbons(shaders.BALLAST, DrawOrder.BALLAST, self._ballast, far_ballast),
            ribbons(shaders.RAILS, DrawOrder.RAILS, self._near_heads, (0.95, self._far_heads)),
        ]
        solids = [(shaders.SLEEPERS_PIXEL_M, self._close), (shaders.WEBS_PIXEL_M, self._webs)]
        self._solids = Tiled(Layer(layers, shaders.TRACK), close, solids)

    def update(self, view: View, detail: float) -> None:
        for layer in self._ribbons:
            layer.update(view)  # their shaders fade them at fixed sizes of pixel
        self._solids.update(view, detail)

    def _finer(self, coarse: Ints) -> Pieces:
        first, last = (np.searchsorted(self._fine.start, rows) for rows in self._coarse.only(coarse))
        return self._fine.only(runs(first, last))

    def _bed(self, pieces: Pieces) -> Mesh:
        return self._lines.ribbon(
            pieces, 0, BALLAST_TOP_M + 0.02, self._sleeper_m, palette.sheer(palette.SLEEPER, 1)
        )

    def _ballast(self, pieces: Pieces, up_m: float = 0.0) -> Mesh:
        top, toe, level = self._sleeper_m + 0.3, toe_half_m(self._gauge_m), BALLAST_TOP_M + up_m
        return self._lines.sweep(
            pieces.outside(self._bare),
            [(-toe, TOE_M), (-top, level), (top, level), (toe, TOE_M)],
            palette.BALLAST,
        )

    def _rails(self, pieces: Pieces) -> list[tuple[Pieces, float]]:
        """Return the pieces of the right and of the left rail, with their offsets."""
        return [
            (pieces.only(~self._blades[pieces.start, side]), (2 * side - 1) * self._rail_m) for side in (0, 1)
        ]

    def _heads(self, rails: list[tuple[Pieces, float]]) -> Mesh:
        bright = palette.sheer(palette.RAIL_HEAD, 1)
        return join(self._lines.ribbon(own, left, 0, RAIL_HALF_M, bright) for own, left in rails)

    def _near_heads(self, pieces: Pieces) -> Mesh:
        return self._heads(self._rails(pieces))

    def _far_heads(self, coarse: Ints) -> Mesh:
        return self._heads([(self._coarse.only(coarse), side * self._rail_m) for side in (-1, 1)])

    def _webs(self, fine: Ints) -> Mesh:
        section = np.array([(-0.07, BALLAST_TOP_M), (-0.02, -0.01), (0.02, -0.01), (0.07, BALLAST_TOP_M)])
        rails = self._rails(self._fine.only(fine))
        return join(
            self._lines.sweep(own, section + np.array([left, 0]), palette.RAIL_SIDE) for own, left in rails
        )

    def _close(self, fine: Ints) -> Mesh:
        """Return the rails, and real sleepers exactly over those that the ribbon shows."""
        lines, pieces = self._lines, self._fine.only(fine)
        first, last = (np.ceil(lines.offset_m[rows] / SLEEPER_PITCH_M - 0.5).astype(int) for rows in pieces)
        edges = np.repeat(lines.edge[pieces.start], last - first)
        xyz, heading = lines.geometry.locate(edges, (runs(first, last) + 0.5) * SLEEPER_PITCH_M)
        height = (BALLAST_TOP_M - 0.03, SLEEPER_TOP_M)
        sleeper = box(about(SLEEPER_HALF_M), about(self._sleeper_m), height, (*palette.SLEEPER[:3], PAINTED))
        return join([self._webs(fine), placed(sleeper, xyz, heading)])
