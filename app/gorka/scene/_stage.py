"""The scene's only contact with VTK's 3D props: a few layers, each one actor whose contents are replaced."""

from collections.abc import Callable, Hashable
from enum import IntEnum, auto

import numpy as np
import vtkmodules.vtkRenderingOpenGL2  # noqa: F401  (registers the OpenGL classes)
from numpy.typing import ArrayLike, NDArray
from vtkmodules.util.numpy_support import numpy_to_vtk
from vtkmodules.vtkCommonCore import vtkDataArray, vtkPoints
from vtkmodules.vtkCommonDataModel import vtkCellArray, vtkDataObject, vtkPolyData
from vtkmodules.vtkRenderingCore import (
    vtkActor,
    vtkGlyph3DMapper,
    vtkMapper,
    vtkPolyDataMapper,
    vtkRenderer,
    vtkShaderProperty,
)

from gorka._arrays import Floats, Ints
from gorka.scene._mesh import Mesh
from gorka.scene._pace import Pace
from gorka.scene._shaders import INSTANCED, Program
from gorka.scene._view import View


class Order(IntEnum):
    """The order of drawing: what hides most comes first to save pixels, and blended layers bottom up."""

    THINGS = auto()
    BALLAST = auto()
    GROUND = auto()
    SKY = auto()
    SLEEPERS = auto()
    MARKS = auto()
    RAILS = auto()
    SHADOWS = auto()


class Stage:
    """Vertices are kept relative to `origin`, because the graphics card has only seven digits."""

    def __init__(self, renderer: vtkRenderer, origin: Floats, sun: Floats) -> None:
        self.origin, self.sun, self.pace = origin, sun, Pace()
        self._renderer = renderer
        self._actors: list[tuple[Order, vtkActor]] = []
        self._shaders: dict[Program, vtkShaderProperty] = {}
        # Layers cull for themselves and blend in a known order, so VTK need do neither.
        cullers, self._sorted = renderer.GetCullers(), renderer.GetUseOIT()
        cullers.InitTraversal()
        self._cullers = list(iter(cullers.GetNextItem, None))
        cullers.RemoveAllItems()
        renderer.SetUseOIT(False)

    def add(self, mapper: vtkMapper, program: Program, order: Order) -> vtkActor:
        actor = vtkActor()
        actor.SetMapper(mapper)
        actor.SetPosition(*self.origin)
        actor.SetShaderProperty(self._shader(program, actor))
        actor.SetForceTranslucent(program.blended)
        actor.SetForceOpaque(not program.blended)
        actor.GetProperty().SetBackfaceCulling(not program.blended)
        actor.VisibilityOff()
        self._actors.append((order, actor))
        return actor

    def open(self) -> None:
        """Hand the layers, once all are made, to the renderer."""
        for _, actor in sorted(self._actors, key=lambda entry: entry[0]):
            self._renderer.AddActor(actor)

    def look(self, view: View, visibility_m: float) -> None:
        eye, sun = (view.eye - self.origin).tolist(), self.sun.tolist()
        for shader in self._shaders.values():
            for uniforms in (shader.GetVertexCustomUniforms(), shader.GetFragmentCustomUniforms()):
                uniforms.SetUniform3f("eye", eye)
                uniforms.SetUniform3f("sun", sun)
                uniforms.SetUniformf("pixel", 1 / view.focal_px)
                uniforms.SetUniformf("visibility", visibility_m)

    def close(self) -> None:
        for _, actor in self._actors:
            self._renderer.RemoveActor(actor)
        for culler in self._cullers:
            self._renderer.AddCuller(culler)
        self._renderer.SetUseOIT(self._sorted)
        self._actors, self._cullers = [], []

    def _shader(self, program: Program, actor: vtkActor) -> vtkShaderProperty:
        if program not in self._shaders:
            shader = self._shaders[program] = actor.GetShaderProperty()
            if program.instanced:  # VTK keeps its own vertex shader for these, which places the vertex
                shader.AddVertexShaderReplacement("//VTK::Normal::Dec", True, program.declarations, False)
                shader.AddVertexShaderReplacement("//VTK::Normal::Impl", True, program.vertex, False)
            else:
                main = f"void main() {{{program.vertex}}}\n"
                shader.SetVertexShaderCode(f"//VTK::System::Dec\n{program.declarations}{main}")
            shader.SetFragmentShaderCode(program.fragment)
        return self._shaders[program]


class Layer:
    """One mesh in station coordinates."""

    def __init__(self, stage: Stage, program: Program, order: Order = Order.THINGS) -> None:
        self._origin, self.pace, self.is_ground = stage.origin, stage.pace, order is not Order.THINGS
        self._mapper = vtkPolyDataMapper()
        self._mapper.ScalarVisibilityOff()
        self._mapper.SetVBOShiftScaleMethod(0)  # the shaders need the coordinates as they are
        self._mapper.MapDataArrayToVertexAttribute("tint", "tint", vtkDataObject.FIELD_ASSOCIATION_POINTS, -1)
        self._actor = stage.add(self._mapper, program, order)

    def set(self, mesh: Mesh) -> None:
        self._actor.SetVisibility(len(mesh.triangles) > 0)
        if len(mesh.triangles):
            data = _surface(mesh.points - self._origin, mesh.normals, mesh.triangles)
            data.GetPointData().AddArray(_array(mesh.colours, "tint"))
            self._mapper.SetInputData(data)


class Instances:
    """Copies of models that move. A model is built when it is first asked for."""

    def __init__(self, stage: Stage) -> None:
        self._origin = stage.origin
        self._models: dict[Hashable, int] = {}
        self._mapper = mapper = vtkGlyph3DMapper()
        mapper.SetSourceIndexing(True)
        mapper.SetSourceIndexArray("model")
        mapper.SetOrientationModeToRotation()
        mapper.SetOrientationArray("angles")
        mapper.SetScaleModeToScaleByVectorComponents()
        mapper.SetScaleArray("scale")
        mapper.SetColorModeToDirectScalars()
        self._actor = stage.add(mapper, INSTANCED, Order.THINGS)
        self._batches: list[Floats] = []

    def has_model(self, build: Callable[..., Mesh], *arguments: Hashable) -> bool:
        return (build, arguments) in self._models

    def model(self, build: Callable[..., Mesh], *arguments: Hashable) -> int:
        key = (build, arguments)
        if key not in self._models:
            mesh = build(*arguments)
            packed = np.round(np.clip(mesh.colours[:, :3], 0, 1) * 255) + 0.5 + 0.4 * mesh.normals
            packed[:, 0] += 256 * mesh.colours[:, 3]
            self._mapper.SetSourceData(len(self._models), _surface(mesh.points, packed, mesh.triangles))
            self._models[key] = len(self._models)
        return self._models[key]

    def put(
        self,
        model: int | Ints,
        xyz: Floats,
        heading: ArrayLike,
        pitch: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        paint: ArrayLike = 1.0,
    ) -> None:
        """Add copies to the next `commit`. A positive pitch lowers the nose."""
        batch = np.zeros((len(xyz), 13))
        batch[:, :3], batch[:, 4], batch[:, 5] = xyz - self._origin, np.degrees(pitch), np.degrees(heading)
        batch[:, 6:9], batch[:, 9:12], batch[:, 12] = scale, paint, model
        self._batches.append(batch)

    def commit(self) -> None:
        """Show what was put since the last commit, and nothing else."""
        table = np.concatenate([np.zeros((0, 13)), *self._batches])
        self._batches = []
        self._actor.SetVisibility(len(table) > 0)
        if len(table):
            data = _points(table[:, :3])
            for name, columns in (
                ("angles", table[:, 3:6]),
                ("scale", table[:, 6:9]),
                ("model", table[:, 12]),
            ):
                data.GetPointData().AddArray(_array(columns, name))
            data.GetPointData().SetScalars(_array(np.clip(table[:, 9:12], 0, 1) * 255, "paint", np.uint8))
            self._mapper.SetInputData(data)


def _array(values: NDArray, name: str, kind: type = np.float32) -> vtkDataArray:
    array = numpy_to_vtk(np.ascontiguousarray(values, dtype=kind), deep=True)
    array.SetName(name)
    return array


def _points(xyz: NDArray) -> vtkPolyData:
    points, data = vtkPoints(), vtkPolyData()
    points.SetData(_array(xyz, "points"))
    data.SetPoints(points)
    return data


def _surface(xyz: NDArray, normals: NDArray, triangles: NDArray) -> vtkPolyData:
    data, cells = _points(xyz), vtkCellArray()
    cells.SetData(3, _array(triangles.ravel(), "corners", np.int32))
    data.SetPolys(cells)
    data.GetPointData().SetNormals(_array(normals, "normals"))
    return data
