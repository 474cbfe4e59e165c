"""The cutaway: the faces of a pit with the stress drawn on them, and the bulbs that it lays bare."""

import math
from functools import cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from vtkmodules.vtkRenderingCore import vtkRenderer

from gorka.arrays import Floats, Ints, frozen
from gorka.language import tr
from gorka.scene.drawing import palette
from gorka.scene.drawing.labels import Label
from gorka.scene.drawing.layers import DrawOrder, Layer, Layers
from gorka.scene.drawing.mesh import EMPTY, Mesh, split
from gorka.scene.drawing.view import View
from gorka.scene.rv import shaders
from gorka.scene.rv.bulbs import Bulbs
from gorka.scene.rv.field import Field
from gorka.scene.rv.panels import Panels
from gorka.scene.rv.pit import Pit, boxes_of
from gorka.scene.rv.pit_kernel import DEPTHS_M, ROWS, hang_face, tint_face
from gorka.scene.rv.scales import BANDS_KPA
from gorka.scene.rv.track import bed_halves_m
from gorka.scene.rv.track_kernel import bank
from gorka.scene.terrain.terrain import TOE_M, Terrain, toe_half_m
from gorka.scene.track.permanent_way import BALLAST_TOP_M
from gorka.trackstress.bed import TrackBed
from gorka.trackstress.ground import SLEEPER_UNDERSIDE_M

_STEP_M = 0.25  # along a face
_LIP_M = 0.04  # the ground's mesh is coarser than its heights, and no gap may open between it and a face
_FLOOR = palette.colour("6b5945")[:3]
_LID_STEP_M = 1.5
_LABELS_M = np.array(3 * [(3.8, 3.8, 3.8)] + 2 * [(6.4, 7.7, 9.0)])  # from the axis; names may move aside
_LEGIBLE_PX = 14  # to a metre
_BANDS = np.array([0.0, *BANDS_KPA, 2 * BANDS_KPA[-1]])


class _Plan(NamedTuple):
    """What stays the same as a pit moves. Its places are the faces' columns, and then the lid's corners."""

    along_m: Floats
    aside_m: Floats
    light: Floats  # [column]
    faces: Ints  # triangles
    raised_m: Floats  # [corner, 4] as the lid's shader takes it
    lid: Ints


@cache
def _plan(cut: str, rail_m: float, mirrored: bool) -> _Plan:
    boxes = boxes_of(cut, rail_m)
    (start, near, end, wide), (across, behind, *_) = boxes.tolist()
    step = [(across, near), (across, behind)] if cut == "both" else []
    corners = np.array([(start, near), *step, (end, behind), (end, wide), (start, wide)])  # anticlockwise
    # Faces that are far from the track, or turned away from the eye, need few columns.
    steps_m = [_STEP_M] * (len(corners) - 4) + [_STEP_M if cut == "along" else 4 * _STEP_M]
    steps_m += [4 * _STEP_M, 8 * _STEP_M, 1.5 * _STEP_M]
    sides = [
        _steps(one, other, step_m)
        for one, other, step_m in zip(corners, np.roll(corners, -1, axis=0), steps_m, strict=True)
    ]
    side = np.arange(len(sides)).repeat([len(own) for own in sides])
    light = np.where(corners[:, 0] == np.roll(corners[:, 0], -1), 0.84, 1.0)[side]
    first = (ROWS * np.flatnonzero(np.diff(side) == 0)[:, None] + np.arange(ROWS - 1)).reshape(-1, 1)
    faces = split(first + np.array([0, ROWS, ROWS + 1, 1])[:: -1 if mirrored else 1])

    grids = [
        np.concatenate([*(_steps(*pair, _LID_STEP_M)[:-1] for pair in pairwise(np.unique(own))), [own.max()]])
        for own in corners.T
    ]
    lid_m = np.stack(np.meshgrid(*grids, indexing="ij"), axis=-1).reshape(-1, 2)
    # High over a rough mesh of ground, but under the rails that are seen over the near edges.
    raised_m = np.interp(([end, wide] - lid_m).min(axis=1), [1.5, 3.0], [0.4, 2.0])[:, None].repeat(4, 1)
    size = len(grids[1])
    cells = np.arange(len(lid_m)).reshape(-1, size)[:-1, :-1].ravel()
    dug = cells[(lid_m[cells] >= [across, near]).any(axis=1)]
    lid = split(dug[:, None] + np.array([0, size, size + 1, 1]))
    lid = np.r_[lid, lid[:, ::-1]]  # a slope may be turned away from the eye
    return _Plan(*map(frozen, (*np.concatenate([*sides, lid_m]).T.copy(), light, faces, raised_m, lid)))


def _steps(start: Floats, end: Floats, most_m: float) -> Floats:
    return np.linspace(start, end, math.ceil(np.linalg.norm(end - start) / most_m) + 1)


class Cutaway:
    def __init__(
        self, renderer: vtkRenderer, layers: Layers, bed: TrackBed, panels: Panels, terrain: Terrain
    ) -> None:
        self._layers, self._bed, self._panels, self._terrain = layers, bed, panels, terrain
        self._faces = Layer(layers, shaders.SECTION, DrawOrder.THINGS)
        self._renderer, self._background = renderer, renderer.GetBackground()
        self._lid = Layer(layers, shaders.PIT_LID, DrawOrder.PIT_LID)
        self._glass, self._bulbs = Layer(layers, shaders.BULB, DrawOrder.BULBS), Bulbs()
        self._builds = np.array(
            [(b.limits["ballast_kpa"].value, b.limits["subgrade_kpa"].value, b.depth_m) for b in bed.builds]
        )
        gauge_m = bed.station.gauge_m
        self._bank = np.array([(bed_halves_m(gauge_m)[1], BALLAST_TOP_M), (toe_half_m(gauge_m), TOE_M)])

    def show(self, pit: Pit, field: Field, view: View) -> list[Label]:
        origin, plan = self._layers.origin, _plan(pit.cut, self._bed.rails_m / 2, pit.mirrored)
        self._layers.dig(**pit.uniforms(origin))
        points, columns = pit.placed(plan.along_m, plan.aside_m), len(plan.light)
        ground_m = self._terrain.height_m(points)
        faces = self._section(pit, plan, field, points[:columns], ground_m[:columns] + _LIP_M)
        self._faces.set_packed(faces)
        self._renderer.SetBackground(_FLOOR)  # the lid leaves it bare, so the floor costs nothing
        points[:, 2] = ground_m
        lid = points[columns:] - origin
        self._lid.set_packed(Mesh(lid, lid, plan.raised_m, plan.lid))
        self._glass.set(self._bulbs.mesh(pit, field))
        legible = view.focal_px > _LEGIBLE_PX * math.dist(view.eye, pit.middle)
        return self._labels(pit, field) if legible else []

    def hide(self) -> None:
        self._layers.dig()
        self._renderer.SetBackground(self._background)
        for layer in (self._faces, self._lid, self._glass):
            layer.set(EMPTY)

    def _section(self, pit: Pit, plan: _Plan, field: Field, rim: Floats, top_m: Floats) -> Mesh:
        """Hang the faces from the ground or the ballast, at some points that are given at rail level."""
        count, origin = len(rim), self._layers.origin
        along_m, aside_m, stony = plan.along_m[:count], plan.aside_m[:count], np.empty(count)
        sunk_m, builds = field.sunk_m(along_m, aside_m), self._builds.take(field.builds(along_m), 0)
        bank(rim, self._panels.frames, self._panels.around(rim, 4.0), self._bank, top_m, stony)
        top_m -= sunk_m + origin[2]
        seats_m = rim - origin
        seats_m[:, 2] -= SLEEPER_UNDERSIDE_M
        floor_m = min(seats_m[:, 2].min() - DEPTHS_M[-1], top_m.min() - 0.3)
        points, places, tints = (np.empty((count, ROWS, width), np.float32) for width in (3, 3, 4))
        hang_face(seats_m, top_m, sunk_m, stony, builds, floor_m, points, places, tints)
        tint_face(field.kpa, field.along_m, field.aside_m, along_m, aside_m, builds, _BANDS, tints)
        places[..., 0] = (along_m + aside_m + pit.forward * pit.centre_m)[:, None]
        places[..., 2] = plan.light[:, None]
        return Mesh(points.reshape(-1, 3), places.reshape(-1, 3), tints.reshape(-1, 4), plan.faces)

    def _labels(self, pit: Pit, field: Field) -> list[Label]:
        """Name the layers and the depths, on the far end of the pit, where there is little stress."""
        start = pit.boxes[0, 0]
        ballast_m = float(self._builds[field.builds(np.array([start]))[0], 2])
        texts = [tr("{} m", depth) for depth in (1, 2, 3)]
        texts += [tr("Ballast {:g} m", ballast_m), tr("Subgrade")]
        places = pit.placed(np.full(_LABELS_M.size, start), _LABELS_M.ravel()).reshape(len(texts), -1, 3)
        places[..., 2] -= SLEEPER_UNDERSIDE_M + np.array([1, 2, 3, ballast_m / 2, 2])[:, None]
        return list(map(Label, texts, places.tolist()))
