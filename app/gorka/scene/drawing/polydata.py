"""VTK's data sets, filled from NumPy. They are refilled in place, because making one is slow."""

import numpy as np
from numpy.typing import NDArray
from vtkmodules.util.numpy_support import create_vtk_array, get_vtk_array_type, numpy_to_vtk
from vtkmodules.vtkCommonCore import vtkPoints
from vtkmodules.vtkCommonDataModel import vtkCellArray, vtkImageData, vtkPolyData
from vtkmodules.vtkRenderingCore import vtkTexture


class VtkColumn:
    def __init__(self, name: str, width: int, kind: type = np.float32) -> None:
        self.array = create_vtk_array(get_vtk_array_type(kind))
        self.array.SetName(name)
        self.array.SetNumberOfComponents(width)
        self.constant: NDArray | None = None  # what it holds, if that cannot change
        self._memory: NDArray = np.zeros(0, kind)  # VTK's own

    def fill(self, values: NDArray) -> None:
        if values is self.constant:
            return
        if values.size != self._memory.size:
            self.array.SetNumberOfValues(values.size)
            self._memory = np.frombuffer(self.array, self._memory.dtype)
        self._memory.reshape(values.shape)[...] = values
        self.constant = None if values.flags.writeable else values
        self.array.Modified()


class Cloud:
    """Points, with columns of values."""

    def __init__(self, *columns: VtkColumn) -> None:
        self._columns = VtkColumn("points", 3), *columns
        self.data, self._points = vtkPolyData(), vtkPoints()
        self._points.SetData(self._columns[0].array)
        self.data.SetPoints(self._points)
        for column in columns:
            self.data.GetPointData().AddArray(column.array)

    def fill(self, *values: NDArray) -> None:
        """Take the points, and then the values of each column. There must be at least one point."""
        for column, own in zip(self._columns, values, strict=True):
            column.fill(own)
        self.data.Modified()


class Surface:
    """Triangles, whose corners have normals and perhaps more columns."""

    def __init__(self, *columns: VtkColumn) -> None:
        self._cloud = Cloud(VtkColumn("normals", 3), *columns)
        self._corners, self._cells = VtkColumn("corners", 1, np.int32), vtkCellArray()
        self.data = self._cloud.data
        self.data.GetPointData().SetActiveNormals("normals")
        self.data.SetPolys(self._cells)

    def fill(self, triangles: NDArray, *values: NDArray) -> None:
        if triangles is not self._corners.constant:
            self._corners.fill(triangles)
            self._cells.SetData(3, self._corners.array)
            self._cells.Modified()
        self._cloud.fill(*values)


def texture(pixels: NDArray[np.uint8]) -> vtkTexture:
    """Return a smooth texture of grey or RGBA pixels [row, column], from the bottom left."""
    (height, width), image, made = pixels.shape[:2], vtkImageData(), vtkTexture()
    image.SetDimensions(width, height, 1)
    image.GetPointData().SetScalars(numpy_to_vtk(pixels.reshape(height * width, -1), deep=True))
    made.SetInputData(image)
    made.SetColorModeToDirectScalars()
    made.SetWrap(vtkTexture.ClampToEdge)
    made.InterpolateOn()
    return made
