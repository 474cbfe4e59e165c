"""The scene's only contact with VTK's 3D props: a few layers, each one actor whose contents are replaced."""

from enum import IntEnum, auto

import numpy as np
import vtkmodules.vtkRenderingOpenGL2  # noqa: F401  (registers the OpenGL classes)
from numpy.typing import ArrayLike, NDArray
from vtkmodules.vtkCommonDataModel import vtkDataObject
from vtkmodules.vtkRenderingCore import (
    vtkActor,
    vtkGlyph3DMapper,
    vtkMapper,
    vtkPolyDataMapper,
    vtkRenderer,
    vtkShaderProperty,
    vtkUniforms,
)

from gorka._arrays import Floats, Ints
from gorka.scene._mesh import Mesh
from gorka.scene._pace import Pace
from gorka.scene._polydata import Cloud, Column, Surface
from gorka.scene._shaders import INSTANCED, Program
from gorka.scene._sights import Sights
from gorka.scene._view import View

# The columns of a table of copies.
PLACE, ANGLES, SCALE, PAINT, MODEL = slice(0, 3), slice(3, 6), slice(6, 9), slice(9, 12), 12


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
        self.origin, self.sun, self.pace, self.sights = origin, sun, Pace(), Sights()
        self._renderer = renderer
        self._actors: list[tuple[Order, vtkActor]] = []
        self._shaders: dict[Program, vtkShaderProperty] = {}
        self._uniforms: list[vtkUniforms] = []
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
        eye = (view.eye - self.origin).tolist()
        for uniforms in self._uniforms:
            uniforms.SetUniform3f("eye", eye)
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
            for uniforms in (shader.GetVertexCustomUniforms(), shader.GetFragmentCustomUniforms()):
                uniforms.SetUniform3f("sun", self.sun.tolist())
                self._uniforms.append(uniforms)
        return self._shaders[program]


class Layer:
    """One mesh in station coordinates."""

    def __init__(self, stage: Stage, program: Program, order: Order = Order.THINGS) -> None:
        self._origin, self.pace, self.sights = stage.origin, stage.pace, stage.sights
        self._mapper, self._surface = vtkPolyDataMapper(), Surface(Column("tint", 4))
        self._mapper.SetInputData(self._surface.data)
        self._mapper.ScalarVisibilityOff()
        self._mapper.SetVBOShiftScaleMethod(0)  # the shaders need the coordinates as they are
        self._mapper.MapDataArrayToVertexAttribute("tint", "tint", vtkDataObject.FIELD_ASSOCIATION_POINTS, -1)
        self._actor = stage.add(self._mapper, program, order)

    def packed(self, mesh: Mesh) -> Mesh:
        """Return a mesh as the graphics card takes it, for one that is kept to be shown many times."""
        vertices = (mesh.points - self._origin, mesh.normals, mesh.colours)
        points, normals, colours = (column.astype(np.float32) for column in vertices)
        return Mesh(points, normals, colours, mesh.triangles.astype(np.int32))

    def set(self, mesh: Mesh) -> None:
        self.set_packed(mesh._replace(points=mesh.points - self._origin))

    def set_packed(self, mesh: Mesh) -> None:
        self._actor.SetVisibility(len(mesh.triangles) > 0)
        if len(mesh.triangles):
            self._surface.fill(mesh.triangles, mesh.points, mesh.normals, mesh.colours)


class Instances:
    """Copies of models that move. Add all models at the start: a new one makes VTK set up each again."""

    def __init__(self, stage: Stage) -> None:
        self._origin = stage.origin
        self._count = 0
        self._mapper = mapper = vtkGlyph3DMapper()
        mapper.SetSourceIndexing(True)
        mapper.SetSourceIndexArray("model")
        mapper.SetOrientationModeToRotation()
        mapper.SetOrientationArray("angles")
        mapper.SetScaleModeToScaleByVectorComponents()
        mapper.SetScaleArray("scale")
        mapper.SetColorModeToDirectScalars()
        self._cloud = Cloud(
            Column("angles", 3), Column("scale", 3), Column("paint", 3, np.uint8), Column("model", 1)
        )
        self._cloud.data.GetPointData().SetActiveScalars("paint")
        mapper.SetInputData(self._cloud.data)
        self._actor = stage.add(mapper, INSTANCED, Order.THINGS)

    def add_model(self, mesh: Mesh) -> int:
        packed = np.round(np.clip(mesh.colours[:, :3], 0, 1) * 255) + 0.5 + 0.4 * mesh.normals
        packed[:, 0] += 256 * mesh.colours[:, 3]
        surface = Surface()
        surface.fill(mesh.triangles, mesh.points, packed)
        self._mapper.SetSourceData(self._count, surface.data)
        self._count += 1
        return self._count - 1

    def copies(
        self,
        model: int | Ints,
        xyz: Floats,
        heading: ArrayLike,
        pitch: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        paint: ArrayLike = 1.0,
    ) -> NDArray:
        """Return a table with a row for each copy. A positive pitch lowers the nose."""
        table = np.zeros((len(xyz), MODEL + 1), np.float32)
        table[:, PLACE], table[:, 4], table[:, 5] = xyz - self._origin, np.degrees(pitch), np.degrees(heading)
        table[:, SCALE], table[:, PAINT], table[:, MODEL] = scale, levels(paint), model
        return table

    def show(self, *tables: NDArray) -> None:
        """Show these copies, and nothing else."""
        shown = any(map(len, tables))
        self._actor.SetVisibility(shown)
        if shown:
            table = np.concatenate(tables)
            self._cloud.fill(*(table[:, columns] for columns in (PLACE, ANGLES, SCALE, PAINT, MODEL)))


def levels(paint: ArrayLike) -> Floats:
    """Return colours as the `PAINT` columns hold them."""
    return np.floor(np.minimum(paint, 1) * 255)
