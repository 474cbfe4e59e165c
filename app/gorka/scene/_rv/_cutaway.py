"""The cutaway: the faces of a pit with the stress drawn on them, and the bulbs that it lays bare."""

import math
from functools import cache

import numpy as np

from gorka._arrays import Floats, Ints, frozen
from gorka._language import tr
from gorka.analysis._stress._bed import TrackBed
from gorka.analysis._stress._ground import SLEEPER_UNDERSIDE_M
from gorka.scene import _palette as palette
from gorka.scene._labels import Label
from gorka.scene._mesh import EMPTY, Mesh, quads, split
from gorka.scene._permanent_way import BALLAST_TOP_M
from gorka.scene._rv import _shaders as shaders
from gorka.scene._rv._bulbs import Bulbs
from gorka.scene._rv._field import DEPTHS_M, Field, below_rail_m
from gorka.scene._rv._panels import Panels
from gorka.scene._rv._pit import Pit
from gorka.scene._rv._scales import BANDS_KPA
from gorka.scene._rv._track import bed_halves_m
from gorka.scene._stage import Layer, Order, Stage
from gorka.scene._terrain import TOE_M, Terrain, toe_half_m
from gorka.scene._view import View

_STEP_M = 0.25  # along a face
_LIP_M = 0.04  # the ground's mesh is coarser than its heights, and no gap may open between it and a face
_FLOOR = palette.colour("6b5945")
_LID_SIDE = 10
_LID_GRID = np.indices((_LID_SIDE, _LID_SIDE)).reshape(2, -1).T / (_LID_SIDE - 1)
_LABELS_M = 3.8  # from the axis
_LEGIBLE_PX = 14  # to a metre
_BANDS = np.array([0, *BANDS_KPA, 2 * BANDS_KPA[-1]])


@cache
def _lid_triangles() -> Ints:
    corners = np.arange(2 * _LID_SIDE**2).reshape(2, _LID_SIDE, _LID_SIDE)[:, :-1, :-1].reshape(-1, 1)
    triangles = split(corners + np.array([0, _LID_SIDE, _LID_SIDE + 1, 1]))
    return frozen(np.r_[triangles, triangles[:, ::-1]])  # a slope may be turned away from the eye


class Cutaway:
    def __init__(self, stage: Stage, bed: TrackBed, panels: Panels, terrain: Terrain) -> None:
        self._stage, self._bed, self._panels, self._terrain = stage, bed, panels, terrain
        self._faces = Layer(stage, shaders.SECTION, Order.THINGS)
        self._floor = Layer(stage, shaders.FLOOR, Order.HOLLOWS)
        self._lid = Layer(stage, shaders.PIT_LID, Order.PIT_LID)
        self._glass, self._bulbs = Layer(stage, shaders.BULB, Order.BULBS), Bulbs()
        self._builds = np.array(
            [(b.limits["ballast_kpa"].value, b.limits["subgrade_kpa"].value, b.depth_m) for b in bed.builds]
        )

    def show(self, pit: Pit, field: Field, view: View) -> list[Label]:
        self._stage.dig(**pit.uniforms(self._stage.origin))
        faces = self._section(pit, field)
        self._faces.set(faces)
        (start, near), (end, wide) = pit.boxes[:, :2].min(axis=0) - 1, pit.boxes[:, 2:].max(axis=0) + 1
        floor = pit.placed(np.array([start, end, end, start]), np.array([near, near, wide, wide]))
        floor[:, 2] = faces.points[:, 2].min()
        self._floor.set(quads(floor[::-1] if pit.mirrored else floor, _FLOOR))
        self._lid.set(self._opening(pit))
        self._glass.set(self._bulbs.mesh(pit, field))
        legible = view.focal_px > _LEGIBLE_PX * np.linalg.norm(view.eye - pit.middle)
        return self._labels(pit, field) if legible else []

    def hide(self) -> None:
        self._stage.dig()
        for layer in (self._faces, self._floor, self._lid, self._glass):
            layer.set(EMPTY)

    def _opening(self, pit: Pit) -> Mesh:
        """Return the ground that the pit takes away."""
        low, high = pit.boxes[:, None, :2], pit.boxes[:, None, 2:]
        places_m = (low + (high - low) * _LID_GRID).reshape(-1, 2)
        points = pit.placed(*places_m.T)
        # High over a rough mesh of ground, but under the rails that are seen over the near edges.
        raised_m = np.interp((high[0] - places_m).min(axis=1), [1.5, 3.0], [0.4, 2.0])
        points[:, 2] = self._terrain.height_m(points[:, :2])
        return Mesh(points, points, raised_m[:, None].repeat(4, 1), _lid_triangles())

    def _section(self, pit: Pit, field: Field) -> Mesh:
        corners = pit.outline()
        # Faces that are far from the track, or turned away from the eye, need few columns.
        steps_m = [_STEP_M] * (len(corners) - 4) + [_STEP_M if pit.cut == "along" else 4 * _STEP_M]
        steps_m += [4 * _STEP_M, 8 * _STEP_M, 1.5 * _STEP_M]
        sides = [
            np.linspace(start, end, math.ceil(math.dist(start, end) / step_m) + 1)
            for start, end, step_m in zip(corners, np.roll(corners, -1, axis=0), steps_m, strict=True)
        ]
        side = np.arange(len(sides)).repeat([len(own) for own in sides])
        along_m, aside_m = np.concatenate(sides).T
        rim = pit.placed(along_m, aside_m)
        sunk_m, builds = field.sunk_m(along_m, aside_m), self._builds[field.builds(along_m)]
        top_m, stony = self._surface_m(rim)
        top_m -= sunk_m

        # Rows: the surface, the sleepers' underside, the depths of the field, and the floor.
        levels_m = rim[:, 2:] - below_rail_m(np.r_[0, DEPTHS_M], sunk_m[:, None])
        floor_m = min(levels_m.min(), top_m.min() - 0.3)
        levels_m = np.minimum(np.c_[top_m, levels_m, np.full(len(rim), floor_m)], top_m[:, None])
        squeeze = 1 - sunk_m[:, None] / DEPTHS_M[-1]
        depth_m = (rim[:, 2:] - levels_m - SLEEPER_UNDERSIDE_M - sunk_m[:, None]) / squeeze
        kpa = field.columns_kpa(along_m, aside_m).take(np.arange(-2, len(DEPTHS_M) + 1), 1, mode="clip")

        points, places, tint = (np.empty((*kpa.shape, width)) for width in (3, 3, 4))
        points[..., :2], points[..., 2] = rim[:, None, :2], levels_m
        is_across = corners[:, 0] == np.roll(corners[:, 0], -1)
        places[..., 0], places[..., 1] = (along_m + aside_m + pit.forward * pit.centre_m)[:, None], depth_m
        places[..., 2] = np.where(is_across[side], 0.84, 1.0)[:, None]
        tint[..., 0] = np.interp(kpa, _BANDS, np.arange(len(_BANDS)))
        tint[..., 1], tint[..., 2] = kpa / builds[:, :1], kpa / builds[:, 1:2]
        # Beyond the toe of a track the layer of ballast runs out.
        surface_m = depth_m[:, 0]
        tint[..., 3] = (surface_m - 0.05 + (builds[:, 2] - surface_m + 0.05) * stony)[:, None]
        rows = kpa.shape[1]
        first = (rows * np.flatnonzero(np.diff(side) == 0)[:, None] + np.arange(rows - 1)).reshape(-1, 1)
        triangles = split(first + np.array([0, rows, rows + 1, 1])[:: -1 if pit.mirrored else 1])
        return Mesh(points.reshape(-1, 3), places.reshape(-1, 3), tint.reshape(-1, 4), triangles)

    def _surface_m(self, xyz_m: Floats) -> tuple[Floats, Floats]:
        """Return the level of the ground or the ballast, and the share of the ballast's layer under it."""
        gauge_m = self._bed.station.gauge_m
        top_m, toe_m = bed_halves_m(gauge_m)[1], toe_half_m(gauge_m)
        aside_m, rails_m = self._panels.beside(xyz_m)
        slope = (TOE_M - BALLAST_TOP_M) / (toe_m - top_m)
        level_m = rails_m + BALLAST_TOP_M + slope * np.maximum(aside_m - top_m, 0)
        ballast_m = np.where(aside_m < toe_m, level_m, -np.inf).max(axis=1, initial=-np.inf)
        stony = np.interp(aside_m.min(axis=1, initial=np.inf), [toe_m, toe_m + 0.8], [1, 0])
        return np.maximum(self._terrain.height_m(xyz_m[:, :2]) + _LIP_M, ballast_m), stony

    def _labels(self, pit: Pit, field: Field) -> list[Label]:
        """Name the layers and the depths, on the far end of the pit, where there is little stress."""
        start = pit.outline()[0, 0]
        ballast_m = float(self._builds[field.builds(np.array([start]))[0], 2])

        texts = [f"{depth} {tr('m')}" for depth in (1, 2, 3)]
        texts += [f"{tr('Ballast')} {ballast_m:g} {tr('m')}", tr("Subgrade")]
        places = pit.placed(np.full(5, start), _LABELS_M + np.array([0, 0, 0, 2.6, 2.6]))
        places[:, 2] -= SLEEPER_UNDERSIDE_M + np.array([1, 2, 3, ballast_m / 2, 2])
        return [Label(text, place[None]) for text, place in zip(texts, places, strict=True)]
