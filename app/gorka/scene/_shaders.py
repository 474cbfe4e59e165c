"""The GLSL programs. They are short because without a graphics card every pixel costs processor time."""

from typing import NamedTuple

from gorka.scene import _palette as palette
from gorka.scene._mesh import Colour

SLEEPER_PITCH_M = 0.6
SLEEPER_HALF_M = 0.13


class Program(NamedTuple):
    declarations: str  # of the vertex shader
    vertex: str  # the body of its `main`
    fragment: str
    blended: bool = False
    instanced: bool = False


def _constant(name: str, colour: Colour) -> str:
    return f"const vec3 {name} = vec3{colour[:3]};\n"


_COMMON = (
    "//VTK::CustomUniforms::Dec\n"
    + "".join(
        _constant(name, getattr(palette, name))
        for name in ("ZENITH", "HORIZON", "GRASS", "DRY_GRASS", "FORMATION")
    )
    + f"const float PITCH = {SLEEPER_PITCH_M}, SLEEPER = {SLEEPER_HALF_M};\n"
)
_VERTEX = """
in vec3 normalMC;
vec3 daylight(vec3 normal) {
    return vec3(0.60, 0.62, 0.67) + 0.10 * normal.z + vec3(0.42, 0.39, 0.31) * max(dot(normal, sun), 0.0);
}
"""
_MERGED = """
uniform mat4 MCDCMatrix;
in vec4 vertexMC;
in vec4 tint;
// What lies flat on something else is drawn a little nearer, or the two would flicker.
vec4 lifted(vec3 point) { return MCDCMatrix * vec4(mix(point, eye, 0.0012), 1.0); }
"""
_HAZE = """
float haze(float range) {
    float x = range / visibility;
    return min(1.1 * x * x / (x * x + 0.6 * x + 1.0), 1.0);
}
"""
_FRAGMENT = """
//VTK::Output::Dec
float speckle(vec2 cell) {
    vec2 p = fract(cell * vec2(0.1031, 0.0973));
    p += dot(p, p.yx + 33.33);
    return fract((p.x + p.y) * p.x) - 0.5;
}
// The share of a pixel, `size` wide at `at`, that lies within `reach` of zero.
float cover(float at, float reach, float size) {
    return max(min(at + 0.5 * size, reach) - max(at - 0.5 * size, -reach), 0.0) / size;
}
"""


def _program(
    passed: str, vertex: str, fragment: str, blended: bool = False, instanced: bool = False
) -> Program:
    """Assemble two `main` bodies and the variables that the one passes to the other."""
    outs, ins = ("".join(f"{way} {name};\n" for name in passed.split(", ")) for way in ("out", "in"))
    return Program(
        f"{_COMMON}{_VERTEX}{_HAZE}{'' if instanced else _MERGED}{outs}",
        vertex,
        f"//VTK::System::Dec\n{_COMMON}{_FRAGMENT}{_HAZE}{ins}void main() {{{fragment}}}\n",
        blended,
        instanced,
    )


_FLAT = "gl_FragData[0] = vec4(shade, 1.0);"

SOLID = _program(
    "vec3 shade",
    """
    gl_Position = MCDCMatrix * vertexMC;
    shade = tint.a > 1.5 ? tint.rgb : tint.rgb * daylight(normalMC);
    shade = mix(shade, HORIZON, haze(distance(vertexMC.xyz, eye)));
    """,
    _FLAT,
)

# VTK gives an instanced mesh no colours of its own, so they ride in the whole part of its normals.
INSTANCED = _program(
    "vec3 shade",
    """
    vec4 point = GCMCMatrix * vertexMC;
    float finish = floor(normalMC.x / 256.0);
    shade = mod(floor(normalMC), 256.0) / 255.0 * (finish > 0.5 ? glyphColor.rgb : vec3(1.0));
    if (finish < 1.5) shade *= daylight(normalize(mat3(GCMCMatrix) * (fract(normalMC) - 0.5)));
    shade = mix(shade, HORIZON, haze(distance(point.xyz, eye)));
    """,
    _FLAT,
    instanced=True,
)

SKY = _program(
    "vec3 shade",
    """
    gl_Position = MCDCMatrix * vec4(eye + vertexMC.xyz * visibility, 1.0);
    gl_Position.z = 0.9999999 * gl_Position.w;
    shade = mix(HORIZON, ZENITH, tint.r);
    """,
    _FLAT,
)

# tint.r is the distance from the nearest track, whose contour stays crisp on large triangles.
GROUND = _program(
    "vec3 light, vec3 place",
    """
    gl_Position = MCDCMatrix * vertexMC;
    light = daylight(normalMC);
    place = vec3(vertexMC.xy, tint.r);
    """,
    """
    float range = 1.0 / gl_FragCoord.w;
    vec2 plot = mat2(0.0041, 0.0036, -0.0021, 0.0069) * place.xy;
    plot.x += 0.37 * floor(plot.y);
    vec3 field = mix(GRASS, DRY_GRASS, 0.4 + 0.75 * speckle(floor(plot)));
    vec3 shade = mix(FORMATION, field, clamp(0.5 * place.z - 3.0, 0.0, 1.0));
    gl_FragData[0] = vec4(mix(shade * light, HORIZON, haze(range)), 1.0);
    """,
)

# Ballast takes the colour of the ground before it is too thin to draw, so it neither shimmers nor pops.
BALLAST = _program(
    "vec3 shade, vec3 place",
    """
    gl_Position = MCDCMatrix * vertexMC;
    float range = distance(vertexMC.xyz, eye);
    shade = tint.rgb * daylight(normalMC);
    shade = mix(shade, FORMATION * daylight(vec3(0.0, 0.0, 1.0)), smoothstep(0.12, 0.55, range * pixel));
    shade = mix(shade, HORIZON, haze(range));
    place = vec3(mat2(17.0, 11.0, -11.0, 17.0) * vertexMC.xy, gl_Position.w * pixel);
    """,
    """
    float grain = max(0.26 - 5.0 * place.z, 0.0) * speckle(floor(place.xy));
    gl_FragData[0] = vec4(shade * (1.0 + grain), 1.0);
    """,
)

# A ribbon's "normal" is its heading, its signed half width and the distance along it. It is widened by a
# pixel, and each pixel takes the share that the true ribbon covers: smooth at any distance, with no MSAA.
_RIBBON = """
    vec3 side = vec3(-sin(normalMC.x), cos(normalMC.x), 0.0), away = vertexMC.xyz - eye;
    float range = length(away), slant = length(vec2(dot(away, side), away.z)) / max(abs(away.z), 0.01);
    float across = normalMC.y + sign(normalMC.y) * range * pixel * min(slant, 12.0);
    gl_Position = lifted(vertexMC.xyz + side * across);
    shade = vec4(mix(tint.rgb, HORIZON, haze(range)), tint.a);
    place = vec3(across, abs(normalMC.y), normalMC.z / PITCH);
"""
_ACROSS = "float share = cover(place.x, place.y, 1.2 * length(vec2(dFdx(place.x), dFdy(place.x))) + 1e-5);"
_BLENDED = "gl_FragData[0] = vec4(shade.rgb, shade.a * share);"

RIBBON = _program("vec4 shade, vec3 place", _RIBBON, _ACROSS + _BLENDED, blended=True)

RAILS = _program(
    "vec4 shade, vec3 place",
    _RIBBON + "shade.a *= 1.0 - smoothstep(0.55, 0.95, range * pixel);",
    _ACROSS + _BLENDED,
    blended=True,
)

SLEEPERS = _program(
    "vec4 shade, vec3 place",
    _RIBBON + "shade.a *= mix(1.0, 1.35, smoothstep(0.12, 0.55, range * pixel));",
    _ACROSS
    + """
    float size = fwidth(place.z) + 1e-5, reach = SLEEPER / PITCH;
    share *= mix(cover(fract(place.z) - 0.5, reach, size), 2.0 * reach, smoothstep(0.2, 0.55, size));
    """
    + _BLENDED,
    blended=True,
)

# A shadow's "normal" is the place within it, from -1 to 1 both ways, and tint.rg how sharp its edges are.
SHADOW = _program(
    "vec4 place, float strength",
    """
    gl_Position = lifted(vertexMC.xyz);
    place = vec4(normalMC.xy, tint.rg);
    strength = tint.a * (1.0 - haze(distance(vertexMC.xyz, eye)));
    """,
    f"""
    float within = 1.0 - length(max(1.0 - (1.0 - abs(place.xy)) * place.zw, 0.0));
    gl_FragData[0] = vec4(vec3{palette.SHADOW[:3]}, strength * smoothstep(0.0, 1.0, within));
    """,
    blended=True,
)
