"""The scene's only contact with VTK's 3D props: a few layers, each one actor whose contents are replaced."""

from collections.abc import Callable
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
    vtkTexture,
)

from gorka.arrays import Floats, Ints
from gorka.scene.drawing.budget import BuildBudget
from gorka.scene.drawing.floodlight import Floodlight
from gorka.scene.drawing.glsl import Program
from gorka.scene.drawing.light import Light
from gorka.scene.drawing.mesh import Mesh
from gorka.scene.drawing.polydata import Cloud, Surface, VtkColumn, texture
from gorka.scene.drawing.programs import Programs
from gorka.scene.drawing.shaders import INSTANCED
from gorka.scene.drawing.shadow_map import ShadowMap, Square, squares
from gorka.scene.drawing.view import View
from gorka.scene.drawing.visibility import Visibility
from gorka.scene.look import Quality

# The columns of a table of copies.
X, Y, Z, ROLL, PITCH, HEADING, LENGTH, RED, MODEL = 0, 1, 2, 3, 4, 5, 6, 9, 12
PLACE, ANGLES, SCALE, PAINT = (slice(first, first + 3) for first in (X, ROLL, LENGTH, RED))
_PLAIN_COPY = np.array([[0] * 6 + [1] * 3 + [255] * 3 + [0]], np.float32)
_PARTS = [np.r_[part] for part in (PLACE, ANGLES, SCALE, PAINT, MODEL)]
_PATCH_SLANT = 0.6
_NOWHERE = [0.0] * 4


class DrawOrder(IntEnum):
    """The order of drawing: what hides most comes first to save pixels, and blended layers bottom up."""

    THINGS = auto()
    HOLLOWS = auto()
    BULBS = auto()
    LIDS = auto()  # unseen: they keep what is drawn later out of the hollows under them
    BALLAST = auto()
    PIT_LID = auto()
    GROUND = auto()
    SKY = auto()
    COVERS = auto()  # unseen as well: they hide the ordinary track where RV-mode draws its own
    COVERED = auto()
    SLEEPERS = auto()
    MARKS = auto()
    RAILS = auto()
    SHADOWS = auto()
    STRESS = auto()
    GHOSTS = auto()
    HALOS = auto()


class Layers:
    """Vertices are kept relative to `origin`, because the graphics card has only seven digits."""

    def __init__(self, renderer: vtkRenderer, origin: Floats, light: Light, floodlight: Floodlight) -> None:
        self.origin, self.light, self.budget, self.visibility = origin, light, BuildBudget(), Visibility()
        self.throw = np.zeros(2)  # of the soft patches that stand for shadows, as `shadows` takes it
        self._renderer = renderer
        self._actors: list[tuple[DrawOrder, Program, vtkActor]] = []
        self._casters: list[vtkActor] = []
        self._programs = Programs()
        self._floodlight = floodlight
        self._textures: dict[str, vtkTexture] = {}  # of all layers
        self._shadow_map: ShadowMap | None = None
        flooded = np.r_[origin[:2] - floodlight.corner, 1, 1] / np.tile(floodlight.size_m, 2)
        self._programs.set(flooded=flooded, dyed=0.0, detail=1.0)
        self._programs.set(casting=_NOWHERE, nearSquare=_NOWHERE, farSquare=_NOWHERE)
        self.shine(light)
        # Layers cull for themselves and blend in a known order, so VTK need do neither.
        cullers, self._sorted = renderer.GetCullers(), renderer.GetUseOIT()
        cullers.InitTraversal()
        self._cullers = list(iter(cullers.GetNextItem, None))
        cullers.RemoveAllItems()
        renderer.SetUseOIT(False)

    def add(self, mapper: vtkMapper, program: Program, order: DrawOrder) -> vtkActor:
        actor = vtkActor()
        actor.SetMapper(mapper)
        actor.SetPosition(*self.origin)
        self._programs.give(actor, program)
        actor.SetForceTranslucent(program.blended)
        actor.SetForceOpaque(not program.blended)
        actor.GetProperty().SetBackfaceCulling(not program.blended or order is DrawOrder.GHOSTS)
        for name, pixels in self._textures.items():
            actor.GetProperty().SetTexture(name, pixels)
        actor.VisibilityOff()
        self._actors.append((order, program, actor))
        self._casters += [actor] * program.casts
        return actor

    def open(self, covered: Program | None = None) -> None:
        """Hand the layers, once all are made, to the renderer. Those of one program may be put late."""
        for *_, actor in sorted(
            self._actors, key=lambda own: DrawOrder.COVERED if own[1] is covered else own[0]
        ):
            self._renderer.RemoveActor(actor)
            self._renderer.AddActor(actor)

    def use(self, quality: Quality) -> None:
        """Take the preset, once, when the window can be drawn in."""
        self._programs.set(detail=quality.detail)
        if quality.shadows:
            self._shadow_map = ShadowMap(self._renderer.GetRenderWindow())
            self._share("shadowMap", self._shadow_map.texture)
        self.shine(self.light)

    def shine(self, light: Light) -> None:
        self.light = light
        if light.lamps and "floodlight" not in self._textures:
            self._share("floodlight", texture(self._floodlight.levels))
        self._programs.set(**light._asdict())
        self._programs.define(SHADOWS=self._shadow_map is not None, LAMPS=light.lamps > 0)
        # A patch cannot bend over what it falls on, so it is short. With true shadows it lies beneath.
        slant = 0.0 if self._shadow_map else _PATCH_SLANT * min(3 * float(light.sunlight[0]), 1)
        self.throw = -slant * light.sun[:2] / max(light.sun[2], 0.6)

    def dye(self, dyed: bool) -> None:
        """Give vehicles their paint all over, or only where they are painted."""
        self._programs.set(dyed=float(dyed))

    def dig(self, **pit: list[float] | float) -> None:
        """Leave the ground out of a pit, given by the uniforms of `glsl`. With none, close it."""
        self._programs.set(**pit)
        self._programs.define(PIT=bool(pit))

    def update(self, view: View, visibility_m: float) -> None:
        self._programs.set(eye=view.eye - self.origin, pixel=1 / view.focal_px, visibility=visibility_m)

    def cast_shadows(self, view: View, ground_m: Callable[[Floats], float]) -> None:
        """Draw the map of true shadows, if the preset has them. The layers must be ready."""
        if self._shadow_map and self.light.sunlight.any():
            near, far = squares(view, view.eye[2] - ground_m(view.eye), self.origin.tolist())
            self._shadow_map.draw([near, far], self._cast)
            self._programs.set(casting=_NOWHERE, nearSquare=near, farSquare=far)

    def close(self) -> None:
        for *_, actor in self._actors:
            self._renderer.RemoveActor(actor)
        for culler in self._cullers:
            self._renderer.AddCuller(culler)
        self._renderer.SetUseOIT(self._sorted)
        if self._shadow_map:
            self._shadow_map.close()
        self._actors, self._casters, self._cullers, self._shadow_map = [], [], [], None

    def _share(self, name: str, pixels: vtkTexture) -> None:
        self._textures[name] = pixels
        for *_, actor in self._actors:
            actor.GetProperty().SetTexture(name, pixels)

    def _cast(self, square: Square) -> None:
        self._programs.set(casting=square)
        for actor in self._casters:
            if actor.GetVisibility():
                actor.RenderOpaqueGeometry(self._renderer)


class Layer:
    """One mesh in station coordinates."""

    def __init__(self, layers: Layers, program: Program, order: DrawOrder = DrawOrder.THINGS) -> None:
        self._origin, self.budget, self.visibility = layers.origin, layers.budget, layers.visibility
        self._mapper, self._surface = vtkPolyDataMapper(), Surface(VtkColumn("tint", 4))
        self._mapper.SetInputData(self._surface.data)
        self._mapper.ScalarVisibilityOff()
        self._mapper.SetVBOShiftScaleMethod(0)  # the shaders need the coordinates as they are
        self._mapper.MapDataArrayToVertexAttribute("tint", "tint", vtkDataObject.FIELD_ASSOCIATION_POINTS, -1)
        self._actor = layers.add(self._mapper, program, order)

    def use_texture(self, name: str, pixels: vtkTexture) -> None:
        self._actor.GetProperty().SetTexture(name, pixels)

    def packed(self, mesh: Mesh) -> Mesh:
        """Return a mesh as the graphics card takes it, for one that is kept to be shown many times."""
        vertices = (mesh.points - self._origin, mesh.normals, mesh.colours)
        points, normals, colours = (column.astype(np.float32) for column in vertices)
        return Mesh(points, normals, colours, mesh.triangles.astype(np.int32))

    def set(self, mesh: Mesh) -> None:
        self.set_packed(mesh._replace(points=mesh.points - self._origin) if len(mesh.triangles) else mesh)

    def set_packed(self, mesh: Mesh) -> None:
        self._actor.SetVisibility(len(mesh.triangles) > 0)
        if len(mesh.triangles):
            self._surface.fill(mesh.triangles, mesh.points, mesh.normals, mesh.colours)


class Instances:
    """Copies of models that move. Add all models at the start: a new one makes VTK set up each again."""

    def __init__(
        self, layers: Layers, program: Program = INSTANCED, order: DrawOrder = DrawOrder.THINGS
    ) -> None:
        self._origin = layers.origin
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
            VtkColumn("angles", 3),
            VtkColumn("scale", 3),
            VtkColumn("paint", 3, np.uint8),
            VtkColumn("model", 1),
        )
        self._cloud.data.GetPointData().SetActiveScalars("paint")
        mapper.SetInputData(self._cloud.data)
        self._actor = layers.add(mapper, program, order)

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
        scale: ArrayLike | None = None,
        paint: ArrayLike | None = None,
    ) -> NDArray:
        """Return a table with a row for each copy. A positive pitch lowers the nose."""
        table = plain_copies(len(xyz))
        table[:, PLACE], table[:, MODEL] = xyz - self._origin, model
        table[:, PITCH], table[:, HEADING] = pitch, heading
        if scale is not None:
            table[:, SCALE] = scale
        if paint is not None:
            table[:, PAINT] = levels(paint)
        return table

    def show(self, *tables: NDArray) -> None:
        """Show these copies, and nothing else."""
        shown = any(map(len, tables))
        self._actor.SetVisibility(shown)
        if shown:
            table = np.concatenate(tables, dtype=np.float32)
            places, angles, *rest = (table.take(parts, 1) for parts in _PARTS)  # quicker than slices
            self._cloud.fill(places, angles * (180 / np.pi), *rest)


def plain_copies(count: int) -> NDArray:
    """Return a table of copies that are white, of their own size and at the origin."""
    return _PLAIN_COPY.repeat(count, 0)


def levels(paint: ArrayLike) -> Floats:
    """Return colours as the `PAINT` columns hold them."""
    return np.floor(np.minimum(paint, 1) * 255)
