"""What all shader programs share: light, haze, and the way in which a program is put together.

Without `SHADOWS` a surface is lit at its corners only, since with no graphics card every pixel is dear.
`LAMPS` and `PIT` are no mere branches, because software OpenGL pays for both sides of one.
"""

from typing import NamedTuple

from gorka.scene.drawing import palette

SLEEPER_PITCH_M = 0.6
SLEEPER_HALF_M = 0.13
SHADOW_MAP_PX = 2048  # the side of each of two maps that lie side by side, the near and the far


class Program(NamedTuple):
    declarations: str  # of the vertex shader
    vertex: str  # the body of its `main`
    fragment: str
    blended: bool = False
    instanced: bool = False
    casts: bool = False  # shadows


_COLOURS = (
    "GRASS",
    "DRY_GRASS",
    "FORMATION",
    "BALLAST",
    "SNOW",
    "HOARFROST",
    "LAMPLIGHT",
    "WINDOW_LIGHT",
    "SHADOW",
)
_COMMON = (
    "".join(f"const vec3 {name} = vec3{getattr(palette, name)[:3]};\n" for name in _COLOURS)
    + f"const float PITCH = {SLEEPER_PITCH_M}, SLEEPER = {SLEEPER_HALF_M}, MAP = {SHADOW_MAP_PX}.0;\n"
    + """
const vec3 UP = vec3(0.0, 0.0, 1.0);
uniform sampler2D floodlight;
float haze(float range) {
    float x = range / visibility;
    return min(1.1 * x * x / (x * x + 0.6 * x + 1.0), 1.0);
}
vec3 lamplight(vec2 at) {
#ifdef LAMPS
    float level = textureLod(floodlight, at * flooded.zw + flooded.xy, 0.0).r;
    return LAMPLIGHT * lamps * (1.0 - 0.3 * snow) * level;
#else
    return vec3(0.0);
#endif
}
// A point as the sun sees it: where its shadow falls on a level square (middle, half side), and its depth.
vec3 sunward(vec3 at, vec4 square) {
    vec3 own = at - square.xyz;
    return vec3((own.xy - sun.xy / sun.z * own.z) / square.w, -own.z / 200.0);
}
"""
)
# VTK would send a uniform twice for every draw if it declared it in both shaders.
_UNIFORMS = """
uniform float visibility, lamps, snow;
uniform vec3 sun, sunlight, horizon;
uniform vec4 flooded, casting, nearSquare, farSquare;
"""
_PASSED = """
WAY vec3 shade;
#ifdef SHADOWS
WAY vec3 sunny, lampy, spot, outward;
#endif
#ifdef PIT
WAY vec4 plan;
#endif
"""
_VERTEX = """
in vec3 normalMC;
vec3 snowed(vec3 colour, vec3 normal, float share) {
    return mix(colour, SNOW, share * snow * smoothstep(0.35, 0.8, normal.z));
}
// The share of lamplight that a surface takes. It differs by side, or things would look flat at night.
float facing(vec3 normal) { return 0.74 + dot(normal, vec3(0.08, -0.14, 0.26)); }
// `glow` is the share of the colour that needs no light, and `mist` the share that haze takes.
void light(vec3 colour, vec3 normal, vec3 at, float glow, float mist, bool floodlit) {
    vec3 taken = colour * (1.0 - glow) * (1.0 - mist);
    float square = max(dot(normal, sun), 0.0);  // a low sun is let light the ground more than it would
    vec3 direct = taken * sunlight * square * (1.55 - 0.62 * square);
    shade = taken * skylight * (1.07 + 0.11 * normal.z) + colour * glow * (1.0 - mist) + horizon * mist;
    taken *= facing(normal);
#ifdef SHADOWS
    sunny = direct; lampy = taken; spot = at; outward = normal;
#else
    shade += direct;
    if (floodlit) shade += taken * lamplight(at.xy);
#endif
}
// Light a colour by its finish, as `mesh` names them.
void finish(vec3 colour, float kind, vec3 normal, vec3 at, float glow) {
    if (kind > 2.5) { glow = smoothstep(0.3, 0.4, lamps); colour = mix(colour, WINDOW_LIGHT, glow); }
    else if (kind > 1.5) glow = 1.0;
    light(colour, normal, at, glow, haze(distance(at, eye)), true);
}
vec4 seen(vec4 by_eye, vec3 at) {
#ifdef SHADOWS
    if (casting.w > 0.0) return vec4(sunward(at, casting), 1.0);
#endif
    return by_eye;
}
"""
_MERGED = """
uniform mat4 MCDCMatrix;
in vec4 vertexMC;
in vec4 tint;
void locate(vec3 point) {
#ifdef PIT
    vec2 own = point.xy - pitAxis.xy;
    float along = dot(own, pitAxis.zw);
    plan = vec4(along, dot(own, pitSide.xy) + pitSide.z, pitSide.w * along, pitStep);
#endif
}
// What lies flat on something else is drawn a little nearer, or the two would flicker.
vec4 lifted(vec3 point) {
    locate(point);
    return MCDCMatrix * vec4(mix(point, eye, 0.0012), 1.0);
}
"""
# The cutaway of RV-mode, as `rv.pit` lays it out. It reads no uniform, which would double its cost.
_DUG = """
#ifdef PIT
    float aside = plan.y - plan.z * plan.x;
    if (abs(plan.x) < 1.0 && aside < 1.0 && aside > (plan.x > 0.0 ? 0.0 : plan.w)) discard;
#endif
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
#ifdef SHADOWS
uniform sampler2D shadowMap;
#define TAP(right) texelFetch(shadowMap, at + ivec2(right, 0), 0).r
// Smooth noise of some wavelength, which dies away as pixels of a size grow too large for it.
float mottle(vec2 at, float wave, float size) {
    vec2 p = mat2(0.8, 0.6, -0.6, 0.8) * at / wave, cell = floor(p), part = smoothstep(0.0, 1.0, p - cell);
    vec2 low = vec2(speckle(cell), speckle(cell + UP.zy));
    vec2 high = vec2(speckle(cell + UP.yz), speckle(cell + 1.0));
    vec2 both = mix(low, high, part.y);
    return mix(both.x, both.y, part.x) * (1.0 - smoothstep(0.4, 1.2, size / wave));
}
float reach(vec4 square) {
    vec2 off = abs(sunward(spot, square).xy);
    return max(off.x, off.y);
}
vec3 row(ivec2 at) {
    return vec3(TAP(-1), TAP(0), TAP(1));
}
float sunshine() {
    bool far = reach(nearSquare) > 0.97;
    vec4 square = far ? farSquare : nearSquare;
    float texel = 2.0 * square.w / MAP;
    vec3 own = 0.5 + 0.5 * sunward(spot + outward * (0.02 + 2.2 * texel * (1.0 - 0.9 * outward.z)), square);
    vec2 at = (clamp(own.xy, 0.005, 0.995) + vec2(far, 0.0)) * MAP, part = fract(at);
    vec3 depth = vec3(own.z - texel / 400.0), clear = step(depth, row(ivec2(at)));
    clear += (1.0 - part.y) * step(depth, row(ivec2(at) - ivec2(0, 1)));
    clear += part.y * step(depth, row(ivec2(at) + ivec2(0, 1)));
    return max(dot(clear, vec3(1.0 - part.x, 1.0, part.x)) / 4.0, smoothstep(0.8, 0.98, reach(farSquare)));
}
vec3 shaded() {
    vec3 lit = shade + lampy * lamplight(spot.xy);
    if (casting.w <= 0.0 && sunlight.r > 0.0) lit += sunny * sunshine();
    return lit;
}
#else
vec3 shaded() { return shade; }
#endif
"""


def program(
    passed: str,
    vertex: str,
    fragment: str,
    blended: bool = False,
    instanced: bool = False,
    casts: bool = False,
    sampler: str = "",
    dug: bool = True,
) -> Program:
    """Assemble two `main` bodies and the variables that the one passes to the other.

    What is `dug` is left out in the pit of a cutaway. Instances never are.
    """
    if dug and not instanced:
        vertex, fragment = "locate(vertexMC.xyz);" + vertex, _DUG + fragment
    between = _PASSED + "".join(f"WAY {name};\n" for name in passed.split(", ") if name)
    passes, takes = between.replace("WAY", "out"), between.replace("WAY", "in")
    samplers = f"uniform sampler2D {sampler};\n" if sampler else ""
    return Program(
        f"//VTK::CustomUniforms::Dec\n{_COMMON}{passes}{_VERTEX}{'' if instanced else _MERGED}",
        vertex,
        f"{_UNIFORMS}{_COMMON}{takes}{samplers}{_FRAGMENT}void main() {{{fragment}}}\n",
        blended,
        instanced,
        casts,
    )
