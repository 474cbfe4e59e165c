"""Small stations for tests, and checks of their geometry that share no code with the generator."""

import math

import numpy as np
import shapely

from gorka.model.track.geometry import Path
from gorka.model.track.spec import StationSpec


def node(name, x, y, kind="joint", passes="", **more):
    """`passes` is written as "a-b a-c"."""
    pairs = [pair.split("-") for pair in passes.split()]
    return {"id": name, "x_m": x, "y_m": y, "kind": kind, "passes": pairs, **more}


def edge(name, start, end, *via, **more):
    return {"id": name, "start": start, "end": end, "via_m": [list(corner) for corner in via], **more}


def station_spec(nodes, edges, **more):
    return StationSpec.model_validate({"name": "Test", "nodes": nodes, "edges": edges, **more})


def ladder_hump(count, first_m=40.0, frog=9, spacing_m=5.3, piece_m=None, backward=False):
    """A hump whose tracks leave one straight ladder, one after another.

    `piece_m` cuts the way to the first switch into short edges, and `backward` turns the bowl's edges round.
    """
    angle, step_m = math.atan(1 / frog), spacing_m * frog
    tangent_m = 200 * math.tan(angle / 2)
    joints = np.arange(0, first_m - 1, piece_m or first_m)
    nodes = [node("west", -900, 0, "boundary")]
    nodes += [node(f"J{i}", float(x), 0, z_m=4) for i, x in enumerate(joints)]
    ends = [f"J{i}" for i in range(1, len(joints))] + ["S0"]
    edges = [edge("approach", "west", "J0")] + [edge(f"d{i}", f"J{i}", end) for i, end in enumerate(ends)]
    trunk = edges[-1]["id"]
    corners = [(first_m + tangent_m + i * step_m, i * spacing_m, 200) for i in range(count)]
    for i, (x, y, _) in enumerate(corners[:-1]):
        heading, onward = angle * (i > 0), f"l{i}" if i < count - 2 else f"t{i + 1}"
        blades = x - tangent_m * math.cos(heading), y - tangent_m * math.sin(heading)
        nodes.append(node(f"S{i}", *blades, "turnout", f"{trunk}-t{i} {trunk}-{onward}"))
        if i < count - 2:
            edges.append(edge(onward, f"S{i}", f"S{i + 1}", corners[i]))
        trunk = onward
    for i, (_, y, _) in enumerate(corners):
        nodes.append(node(f"end{i}", first_m + count * step_m + 600, y, "buffer_stop"))
        start = min(i, count - 2)
        ends, via = [f"S{start}", f"end{i}"], corners[start : i + 1]
        edges.append(edge(f"t{i}", *ends[::-1], *via[::-1]) if backward else edge(f"t{i}", *ends, *via))
    hump = {
        "name": "1",
        "crests": ["J0"],
        "approach": ["approach"],
        "bowl_tracks": [{"name": str(i + 1), "edges": [f"t{i}"]} for i in range(count)],
        "profile": [{"length_m": 100, "gradient_permille": 0}],
    }
    return station_spec(nodes, edges, humps=[hump])


def worst_kink_deg(station):
    """Return the greatest jump of heading that a vehicle meets at a node."""
    jumps = [0.0]
    for arriving, leaving in (pair for node in station.graph.nodes for pair in node.passes):
        one, other = (Path(station.geometry, [dart]).locate(0.0)[1] for dart in (arriving, leaving))
        jumps.append(abs(math.remainder(one - other - math.pi, math.tau)))
    return math.degrees(max(jumps))


def least_radius_m(station):
    geometry = station.geometry
    turns = [
        np.abs(np.diff(geometry.heading_rad[geometry.rows(e)])).max() / geometry.offsets_m(e)[1]
        for e in range(len(geometry.length_m))
    ]
    return 1 / max(turns)


def worst_pinch_m(station, one, other, spacing_m):
    """Return how much two paths close in again between parting and meeting, within a spacing."""
    ways = [Path(station.geometry, darts) for darts in (one, other)]
    points, line = (way.locate(np.arange(0, way.end_m, 3.0))[0][:, :2] for way in ways)
    points, line = shapely.points(points), shapely.LineString(line).simplify(0.005)
    abreast = shapely.line_locate_point(line, points, normalized=True) < 1
    apart = shapely.distance(points[abreast], line)
    parted, meeting = np.maximum.accumulate(apart), np.maximum.accumulate(apart[::-1])[::-1]
    return float(np.max(np.minimum(np.minimum(parted, meeting), spacing_m) - apart))
