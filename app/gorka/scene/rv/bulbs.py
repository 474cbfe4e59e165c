"""Bulbs of stress: the surfaces in the ground on which the vertical stress is the same."""

import numpy as np
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkCommonDataModel import vtkImageData
from vtkmodules.vtkFiltersCore import vtkFlyingEdges3D

from gorka.scene.drawing.mesh import EMPTY, Mesh
from gorka.scene.drawing.polydata import VtkColumn
from gorka.scene.rv.field import Field
from gorka.scene.rv.pit import Pit
from gorka.scene.rv.pit_kernel import DEPTHS_M, unstep
from gorka.scene.rv.scales import BAND_COLOURS, BANDS_KPA
from gorka.trackstress.ground import SLEEPER_UNDERSIDE_M

OPACITIES = {50: 0.55, 20: 0.26}  # by kPa, the innermost first, as they must be blended
_COLOURS = np.array([(*BAND_COLOURS[BANDS_KPA.index(kpa), :3], own) for kpa, own in OPACITIES.items()])


class Bulbs:
    def __init__(self) -> None:
        self._values, self._grid, self._contour = VtkColumn("kpa", 1), vtkImageData(), vtkFlyingEdges3D()
        self._grid.GetPointData().SetScalars(self._values.array)
        self._contour.SetInputData(self._grid)
        for index, kpa in enumerate(OPACITIES):
            self._contour.SetValue(index, kpa)

    def mesh(self, pit: Pit, field: Field) -> Mesh:
        """Return those that the pit lays bare. With both cuts, the face along the track is left clear."""
        start, near = pit.boxes[-1, :2]
        # One row for each sleeper, and the same ones as the pit moves, or the bulbs would flicker.
        rows = slice(max(int(field.along_m.searchsorted(start)) - 1, 0) // 2 * 2, None, 2)
        columns = slice(max(int(field.aside_m.searchsorted(near, "right")) - 1, 0) // 2 * 2, None, 2)
        # A layer of no stress at the sleepers' underside closes each bulb.
        kpa = field.kpa[rows, columns]
        values = np.zeros((*kpa.shape[:2], kpa.shape[2] + 1), np.float32)
        values[..., 1:] = kpa
        if min(values.shape) < 2 or values.max() <= min(OPACITIES):
            return EMPTY
        self._grid.SetDimensions(*values.shape[::-1])
        self._values.fill(values)
        self._grid.Modified()
        self._contour.Update()
        found = self._contour.GetOutput()
        steps = vtk_to_numpy(found.GetPoints().GetData())
        normals = vtk_to_numpy(found.GetPointData().GetNormals())
        triangles = vtk_to_numpy(found.GetPolys().GetConnectivityArray()).reshape(-1, 3)
        places, slopes = np.empty((2, 3, len(steps)))
        for axis, grid in enumerate((DEPTHS_M, field.aside_m[columns], field.along_m[rows])):
            unstep(grid, steps[:, axis], normals[:, axis], places[axis], slopes[axis])
        depth_m, aside_m, along_m = places
        points, outward = pit.placed(along_m, aside_m), np.empty((len(steps), 3))
        # The exaggerated deflection dies away toward the foot of the grid.
        sunk_m = field.sunk_m(along_m, aside_m) * (1 - depth_m / DEPTHS_M[-1])
        points[:, 2] -= SLEEPER_UNDERSIDE_M + depth_m + sunk_m
        colours = _COLOURS.take(vtk_to_numpy(found.GetPointData().GetScalars()) < max(OPACITIES), 0)
        outward[:, :2], outward[:, 2] = pit.turned(slopes[2], slopes[1]), -slopes[0]
        return Mesh(points, outward, colours, triangles[:, ::-1] if pit.mirrored else triangles)
