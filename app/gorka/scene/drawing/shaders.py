"""The GLSL programs. They are short because without a graphics card every pixel costs processor time."""

from gorka.scene.drawing.glsl import program

SLEEPERS_PIXEL_M, WEBS_PIXEL_M = 0.016, 0.05  # the largest at which each is solid, at a detail of 1

_FLAT = "gl_FragData[0] = vec4(shaded(), 1.0);"
_PLACED = "gl_Position = seen(MCDCMatrix * vertexMC, vertexMC.xyz);"

# Of all that stands still only leaves are painted, and those are grey in winter.
SOLID = program(
    "",
    _PLACED
    + """
    vec3 colour = mix(tint.rgb, HOARFROST * (0.55 + tint.g), 0.8 * snow * float(tint.a == 1.0));
    finish(snowed(colour, normalMC, 0.9 * step(tint.a, 1.5)), tint.a, normalMC, vertexMC.xyz, 0.0);
    """,
    _FLAT,
    casts=True,
)

# Solid rails, and sleepers, which are `PAINTED`. Before their tiles end, the first fade into the ballast
# and the second sink into it, so that none pops up.
TRACK = program(
    "",
    f"""
    float size = distance(vertexMC.xyz, eye) * pixel / detail;
    vec3 point = vertexMC.xyz - 0.07 * UP * tint.a * smoothstep(0.5, 1.0, size / {SLEEPERS_PIXEL_M});
    gl_Position = seen(MCDCMatrix * vec4(point, 1.0), point);
    float faded = 0.7 * smoothstep(0.6, 1.2, size / {WEBS_PIXEL_M});
    finish(mix(tint.rgb, snowed(BALLAST, UP, 0.5), faded), 0.0, normalMC, point, 0.0);
    """,
    _FLAT,
    casts=True,
)

# Bulk cargo on the ground. Its grains show until they are smaller than a pixel.
HEAP = program(
    "vec3 place",
    _PLACED
    + """
    finish(tint.rgb, 0.0, normalMC, vertexMC.xyz, 0.0);
    place = vec3(mat2(10.0, 6.5, -6.5, 10.0) * vertexMC.xy, gl_Position.w * pixel);
    """,
    """
    float grain = max(0.3 - 2.6 * place.z, 0.0) * speckle(floor(place.xy));
    gl_FragData[0] = vec4(shaded() * (1.0 + grain) + 0.06 * grain, 1.0);
    """,
    casts=True,
)

# VTK gives an instanced mesh no colours of its own, so they ride in the whole part of its normals.
COPY = """
    vec3 point = (GCMCMatrix * vertexMC).xyz, colour = mod(floor(normalMC), 256.0) / 255.0;
    vec3 normal = normalize(mat3(GCMCMatrix) * (fract(normalMC) - 0.5));
    float kind = floor(normalMC.x / 256.0);
"""
INSTANCED = program(
    "",
    COPY + "finish(colour * (kind > 0.5 ? glyphColor.rgb : vec3(1.0)), kind, normal, point, 0.0);",
    _FLAT,
    instanced=True,
    casts=True,
)

# While colour has a meaning, a wagon is `dyed` with it from the frame up, loads too, and it shows by night.
# Wagons are told from locomotives by an odd level of blue.
VEHICLES = program(
    "",
    COPY
    + """
    float body = step(1.1, vertexMC.z), painted = float(kind == 1.0);
    float dye = dyed * mod(round(255.0 * glyphColor.b), 2.0) * max(body, painted);
    vec3 own = mix(snowed(colour, normal, 0.85 * body), colour * glyphColor.rgb, painted);
    own = mix(own, glyphColor.rgb * (0.58 + 0.42 * colour.g), dye);
    finish(own, kind, normal, point, dye * (0.12 + 0.25 * lamps));
    """,
    _FLAT,
    instanced=True,
    casts=True,
)

# A lamp is seen from much further than its size allows.
LAMPS = program(
    "",
    COPY
    + """
    vec3 middle = GCMCMatrix[3].xyz;
    point = mix(middle, point, max(1.0, 10.4 * min(distance(middle, eye) * pixel, 0.5)));
    finish(glyphColor.rgb, kind, normal, point, 0.0);
    """,
    _FLAT,
    instanced=True,
)

SKY = program(
    "",
    """
    gl_Position = MCDCMatrix * vec4(eye + vertexMC.xyz * visibility, 1.0);
    gl_Position.z = 0.9999999 * gl_Position.w;
    shade = mix(horizon, zenith, tint.r);
    """,
    "gl_FragData[0] = vec4(shade, 1.0);",
    dug=False,
)

_LAND = """
    gl_Position = MCDCMatrix * vertexMC;
    light(vec3(1.0), normalMC, vertexMC.xyz, 0.0, 0.0, false);
    place = vec3(vertexMC.xy, tint.r);
"""
_FIELDS = """
    vec2 plot = mat2(0.0041, 0.0036, -0.0021, 0.0069) * place.xy;
    plot.x += 0.37 * floor(plot.y);
    vec3 green = mix(mix(GRASS, DRY_GRASS, 0.4), 0.95 * SNOW, 0.9 * snow), lit = shaded();
    vec3 colour = green + (DRY_GRASS - GRASS) * (0.75 - 0.67 * snow) * speckle(floor(plot));
    #ifdef SHADOWS
    float size = length(fwidth(place.xy));
    float rough = mottle(place.xy, 9.0, size) + mottle(place.yx, 1.5, size) + mottle(place.xy, 0.25, size);
    lit *= 1.0 + (0.085 - 0.06 * snow) * rough;
    #endif
"""
_HAZY = "gl_FragData[0] = vec4(mix(colour * lit, horizon, haze(1.0 / gl_FragCoord.w)), 1.0);"

# Far from the track, and so from all lamps and any cutaway.
PLAIN = program("vec3 place", _LAND, _FIELDS + _HAZY, dug=False)

# tint.r is the distance from the nearest track, whose contour stays crisp on large triangles. Those are
# too large to take lamplight at their corners.
GROUND = program(
    "vec3 place",
    _LAND,
    _FIELDS
    + """
    colour = mix(mix(FORMATION, 0.95 * SNOW, 0.62 * snow), colour, clamp(0.5 * place.z - 3.0, 0.0, 1.0));
    #ifndef SHADOWS
    lit += lamplight(place.xy);
    #endif
    """
    + _HAZY,
    dug=False,  # it has too many pixels to ask each; a cutaway has a lid instead
)

# Ballast takes the colour of the ground before it is too thin to draw, so it neither shimmers nor pops.
BALLAST = program(
    "vec3 place",
    """
    gl_Position = MCDCMatrix * vertexMC;
    float range = distance(vertexMC.xyz, eye), faded = smoothstep(0.12, 0.55, range * pixel);
    vec3 colour = snowed(mix(tint.rgb, FORMATION, faded), UP, 0.6);
    light(colour, normalize(mix(normalMC, UP, faded)), vertexMC.xyz, 0.0, haze(range), true);
    place = vec3(mat2(23.0, 15.0, -15.0, 23.0) * vertexMC.xy, gl_Position.w * pixel);
    """,
    """
    float grain = max(0.24 - 6.0 * place.z, 0.0) * (1.0 - 0.5 * snow) * speckle(floor(place.xy));
    gl_FragData[0] = vec4(shaded() * (1.0 + grain), 1.0);
    """,
)

# A ribbon's "normal" is its heading, its signed half width and the distance along it. It is widened by a
# pixel, and each pixel takes the share that the true ribbon covers: smooth at any distance, with no MSAA.
_RIBBON = """
    vec3 side = vec3(-sin(normalMC.x), cos(normalMC.x), 0.0), away = vertexMC.xyz - eye;
    float range = length(away), slant = length(vec2(dot(away, side), away.z)) / max(abs(away.z), 0.01);
    float across = normalMC.y + sign(normalMC.y) * range * pixel * min(slant, 12.0);
    vec3 point = vertexMC.xyz + side * across;
    gl_Position = lifted(point);
    place = vec4(across, abs(normalMC.y), normalMC.z / PITCH, tint.a);
"""
ACROSS = "float share = cover(place.x, place.y, 1.2 * length(vec2(dFdx(place.x), dFdy(place.x))) + 1e-5);"
_BLENDED = "gl_FragData[0] = vec4(shaded(), place.w * share);"

# Marks have a meaning, so they keep their colour in any light.
RIBBON = program(
    "vec4 place",
    _RIBBON + "shade = mix(tint.rgb, horizon, haze(range));",
    ACROSS + "gl_FragData[0] = vec4(shade, place.w * share);",
    blended=True,
)

# Rails gleam by night, and are dark against snow.
RAILS = program(
    "vec4 place",
    _RIBBON
    + """
    light(tint.rgb * (1.0 - 0.62 * snow), UP, point, 0.25, haze(range), true);
    place.w *= 1.0 - smoothstep(0.55, 0.95, range * pixel);
    """,
    ACROSS + _BLENDED,
    blended=True,
)

SLEEPERS = program(
    "vec4 place",
    _RIBBON
    + """
    light(tint.rgb, UP, point, 0.0, haze(range), true);
    place.w *= mix(1.0, 1.35, smoothstep(0.12, 0.55, range * pixel));
    """,
    ACROSS
    + """
    float size = fwidth(place.z) + 1e-5, reach = SLEEPER / PITCH;
    share *= mix(cover(fract(place.z) - 0.5, reach, size), 2.0 * reach, smoothstep(0.2, 0.55, size));
    """
    + _BLENDED,
    blended=True,
)

# A shadow's "normal" is the place within it, from -1 to 1 both ways, and tint.rg how sharp its edges are.
SHADOW = program(
    "vec4 place, float strength",
    """
    gl_Position = lifted(vertexMC.xyz);
    place = vec4(normalMC.xy, tint.rg);
    strength = tint.a * (1.0 - haze(distance(vertexMC.xyz, eye)));
    """,
    """
    float within = 1.0 - length(max(1.0 - (1.0 - abs(place.xy)) * place.zw, 0.0));
    gl_FragData[0] = vec4(SHADOW * (1.0 - 0.6 * lamps), strength * smoothstep(0.0, 1.0, within));
    """,
    blended=True,
)

# The glow round a lamp. Its "normal" is the corner of a square that faces the eye, and the radius.
HALO = program(
    "vec3 place",
    """
    vec3 away = vertexMC.xyz - eye, right = normalize(cross(away, UP)), up = normalize(cross(right, away));
    float range = length(away), radius = max(normalMC.z, min(7.0 * pixel * range, 4.0 * normalMC.z));
    vec3 point = vertexMC.xyz + radius * (normalMC.x * right + normalMC.y * up);
    gl_Position = MCDCMatrix * vec4(mix(point, eye, min(radius / range, 0.3)), 1.0);
    shade = tint.rgb;
    place = vec3(normalMC.xy, lamps * (1.0 - 0.7 * haze(range)));
    """,
    """
    float off = dot(place.xy, place.xy);
    gl_FragData[0] = vec4(shade, place.z * max(1.0 - off, 0.0) * min(0.07 / (off + 0.03), 1.0));
    """,
    blended=True,
)

# A number plate. Its "normal" is the way that it faces, and tint.rg the place among the letters.
PLATE = program(
    "vec2 place",
    """
    gl_Position = MCDCMatrix * vertexMC;
    light(vec3(1.0), normalMC, vertexMC.xyz, 0.55, 0.0, true);
    place = tint.rg;
    """,
    "gl_FragData[0] = vec4(shaded() * (0.14 + 0.84 * texture(letters, place, -0.6).r), 1.0);",
    sampler="letters",
    dug=False,
)
