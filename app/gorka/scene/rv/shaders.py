"""The GLSL programs of RV-mode. Colours that have a meaning need no light."""

from gorka.scene.drawing import palette
from gorka.scene.drawing.glsl import program
from gorka.scene.drawing.shaders import ACROSS, COPY
from gorka.scene.rv.scales import BAND_COLOURS, PAST

# An array that is indexed by a variable is slow without a graphics card.
_BANDS = "".join(
    f"if (stress.x >= {index + 1}.0) band = vec3{tuple(colour[:3])};"
    for index, colour in enumerate(BAND_COLOURS.tolist())
)

# tint.a is the share of the colour that is the stress's, and a top has just the colour of the legend.
# A rail, which has 2 added to it, bridges the pit of a cutaway.
TRACK = program(
    "",
    """
    gl_Position = MCDCMatrix * vertexMC;
    float rail = step(1.5, tint.a), strength = tint.a - 2.0 * rail;
    vec3 colour = tint.rgb * mix(1.0, 0.72 + 0.28 * step(0.5, normalMC.z), strength);
    light(colour, normalMC, vertexMC.xyz, strength, 0.0, true);
    #ifdef PIT
    plan.x += 1000.0 * rail;
    #endif
    """,
    "gl_FragData[0] = vec4(shaded(), 1.0);",
)

# It leaves only its depth, and is lifted further than ribbons are.
UNSEEN = program(
    "",
    "gl_Position = MCDCMatrix * vec4(mix(vertexMC.xyz, eye, 0.0018), 1.0);",
    "gl_FragData[0] = vec4(0.0);",
    dug=False,
)

# It keeps the ground out of the pit. Raised by tint.r along the rays of the eye, it has the same outline.
PIT_LID = program(
    "",
    """
    float nearer = min(tint.r / max(eye.z - vertexMC.z, 0.1), 0.5);
    gl_Position = MCDCMatrix * vec4(mix(vertexMC.xyz, eye, nearer), 1.0);
    """,
    "gl_FragData[0] = vec4(0.0);",
    dug=False,
)

GHOST = program(
    "float strength",
    COPY
    + """
    colour *= kind > 0.5 ? glyphColor.rgb : vec3(1.0);
    light(colour, normal, point, 0.2, 0.0, false);
    strength = mix(0.14, 0.52, smoothstep(1.0, 3.2, vertexMC.z));
    """,
    "gl_FragData[0] = vec4(shaded(), strength);",
    blended=True,
    instanced=True,
)

# A ribbon as in V-mode, but never thinner than a few pixels. From afar it is drawn over the vehicles
# on it and before it, if the third part of its "normal" says so.
STRIP = program(
    "vec3 place",
    """
    vec3 side = vec3(-sin(normalMC.x), cos(normalMC.x), 0.0), away = vertexMC.xyz - eye;
    float range = length(away), size = range * pixel;
    float slant = min(length(vec2(dot(away, side), away.z)) / max(abs(away.z), 0.01), 6.0);
    float reach = max(abs(normalMC.y), min(1.3 * size * slant, max(2.6, 1.3 * size)));
    float across = sign(normalMC.y) * (reach + 0.5 * size * slant);
    vec3 point = vertexMC.xyz + side * across;
    float over = normalMC.z * smoothstep(0.2, 0.4, size) * min(4.6 / max(abs(away.z), 1.0), 0.2);
    locate(point);
    gl_Position = MCDCMatrix * vec4(mix(point, eye, 0.0012 + over), 1.0);
    shade = tint.rgb;
    place = vec3(across, reach, tint.a);
    """,
    ACROSS + "gl_FragData[0] = vec4(shade, place.z * share);",
    blended=True,
)

# A pointer that stands on its tip and keeps its size. Its "normal" is the corner, and its height in pixels.
PIN = program(
    "vec3 place",
    """
    vec3 away = vertexMC.xyz - eye, right = normalize(cross(away, UP)), up = normalize(cross(right, away));
    float range = length(away);
    vec3 point = vertexMC.xyz + normalMC.z * range * pixel * (0.42 * normalMC.x * right + normalMC.y * up);
    gl_Position = MCDCMatrix * vec4(mix(point, eye, 0.4), 1.0);
    shade = tint.rgb;
    place = normalMC;
    """,
    f"""
    float inside = place.z * min(0.39 * (place.y - abs(place.x)), 1.0 - place.y);
    vec3 colour = mix(vec3{palette.INK[:3]}, shade, clamp(inside - 1.5, 0.0, 1.0));
    gl_FragData[0] = vec4(colour, clamp(inside, 0.0, 1.0));
    """,
    blended=True,
    dug=False,
)

# A face of the pit. Its "normal" is the place along it, the depth under the sleepers and its light.
# The tint has the band of stress, its shares of the two layers' limits, and the ballast's depth.
SECTION = program(
    "vec4 stress, vec3 place",
    "gl_Position = MCDCMatrix * vertexMC; stress = tint; place = normalMC;",
    f"""
    float under = place.y - stress.w, soil = step(0.0, under), high = fwidth(place.y) + 1e-5;
    float grain = speckle(floor(place.xy * 16.0)) * mix(0.3, 0.07, soil);
    grain *= clamp(2.0 - 25.0 * high, 0.0, 1.0);
    vec3 colour = mix(1.12 * BALLAST, vec3(0.66, 0.53, 0.39) - 0.035 * place.y, soil) * place.z;
    vec3 band = colour;
    {_BANDS}
    band = mix(band, vec3{PAST[:3]}, step(1.0, mix(stress.y, stress.z, soil)));
    float stressed = step(1.0, stress.x) * step(0.0, place.y);
    colour = mix(colour * (1.0 + grain), band * (1.0 + 0.3 * grain), stressed);
    float metre = max(1.0 - abs(fract(place.y + 0.5) - 0.5) / high, 0.0) * step(0.5, place.y);
    colour = mix(colour, vec3(1.0), 0.4 * metre) * (1.0 - 0.75 * clamp(1.4 - abs(under) / high, 0.0, 1.0));
    gl_FragData[0] = vec4(colour, 1.0);
    """,
    dug=False,
)

# Like glass, a bulb is densest where the eye grazes it. It must come before the lid, among opaque things.
BULB = program(
    "float strength",
    """
    gl_Position = MCDCMatrix * vertexMC;
    vec3 normal = normalize(normalMC);
    float square = abs(dot(normal, normalize(eye - vertexMC.xyz)));
    shade = tint.rgb * (0.8 + 0.4 * square) + 0.25 * pow(square, 12.0);
    strength = mix(min(tint.a + 0.5, 1.0), tint.a, sqrt(square));
    """,
    "gl_FragData[0] = vec4(shade, strength);",
    dug=False,
)
