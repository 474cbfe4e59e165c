"""The shader programs that are in use, and the uniforms that all of them share."""

import numpy as np
from vtkmodules.vtkRenderingCore import vtkActor, vtkShaderProperty, vtkUniforms

from gorka.arrays import Floats
from gorka.scene.drawing.glsl import Program

Plain = float | list[float]


class Programs:
    def __init__(self) -> None:
        self._shaders: dict[Program, vtkShaderProperty] = {}
        self._uniforms: list[vtkUniforms] = []
        self._values: dict[str, Plain] = {}
        self._switches: dict[str, bool] = {}
        self._defines = ""

    def give(self, actor: vtkActor, program: Program) -> None:
        if program not in self._shaders:
            shader = self._shaders[program] = actor.GetShaderProperty()
            self._write(program, shader)
            self._uniforms.append(shader.GetVertexCustomUniforms())
            for name, plain in self._values.items():
                _set(self._uniforms[-1:], name, plain)
        actor.SetShaderProperty(self._shaders[program])

    def set(self, **values: Plain | Floats) -> None:
        for name, value in values.items():
            plain = value.tolist() if isinstance(value, np.ndarray) else value
            if plain != self._values.get(name):
                self._values[name] = plain
                _set(self._uniforms, name, plain)

    def define(self, **switches: bool) -> None:
        """Choose among the variants of all programs. VTK keeps each that it has compiled."""
        self._switches |= switches
        defines = "".join(f"#define {name}\n" for name, chosen in self._switches.items() if chosen)
        if defines != self._defines:
            self._defines = defines
            for program, shader in self._shaders.items():
                self._write(program, shader)

    def _write(self, program: Program, shader: vtkShaderProperty) -> None:
        declarations = self._defines + program.declarations
        if program.instanced:  # VTK keeps its own vertex shader for these, and the last lines go at its end
            shader.AddVertexShaderReplacement("//VTK::Normal::Dec", True, declarations, False)
            shader.AddVertexShaderReplacement("//VTK::Normal::Impl", True, program.vertex, False)
            placed = "gl_Position = seen(MCDCMatrix * vec4(point, 1.0), point);"
            shader.AddVertexShaderReplacement("//VTK::Picking::Impl", True, placed, False)
        else:
            shader.SetVertexShaderCode(
                f"//VTK::System::Dec\n{declarations}void main() {{{program.vertex}}}\n"
            )
        shader.SetFragmentShaderCode(f"//VTK::System::Dec\n{self._defines}{program.fragment}")


def _set(groups: list[vtkUniforms], name: str, plain: Plain) -> None:
    setter = f"SetUniform{len(plain)}f" if isinstance(plain, list) else "SetUniformf"
    for uniforms in groups:
        getattr(uniforms, setter)(name, plain)
