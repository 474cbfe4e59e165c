"""Where tracks end: at a buffer stop, or at the boundary of the station."""

from dataclasses import replace

import numpy as np
import shapely
from scipy.spatial import cKDTree

from gorka.model.messages import Message
from gorka.model.track.spec import NodeKind
from gorka.stations.maps.network import Network, TrackRun
from gorka.stations.maps.projection import Projection, as_xy
from gorka.stations.maps.railway_map import Mark, MarkKind, Notes

MARK_M = 2.0  # from a tagged point to its node
_TRUNK_M = 5.0
_WIDEST_V_RAD = np.radians(14)
_OUTERMOST_M = 40.0
_LONE_M = 15.0
_TERMINUS_M = 60.0
_LINE_M = 1500.0  # no siding runs this far without a switch


def add_trunks(network: Network, notes: Notes) -> None:
    """Where a map ends at a turnout, its two legs meet in a V. Give it a piece of the track that it lacks."""
    count = len(network.runs)
    for node, darts in network.leaving().items():
        bearings = np.array([network.bearing(dart) for dart in darts] if len(darts) in (2, 3) else [])
        if len(bearings) and np.abs(np.angle(bearings / bearings[0])).max() < _WIDEST_V_RAD:
            place = network.places[node]
            end = network.add_node(complex(place - _TRUNK_M * bearings.mean()))
            points = np.array([place, network.places[end]])
            traits = replace(network.runs[darts[0] >> 1].traits, name="")
            network.runs.append(TrackRun(node, end, points, traits))
            network.open_ends.add(end)
    if added := len(network.runs) - count:
        text = Message(
            "The map ends at {:turnout|turnouts}: {:g} m of track are added before each.", added, _TRUNK_M
        )
        notes.assumptions.append(text)


def find_ends(network: Network, marks: list[Mark], frame: Projection) -> dict[int, NodeKind]:
    """A track ends at a boundary where the map is cut, and where a line leads away from the station."""
    ends = {node: darts[0] for node, darts in network.leaving().items() if len(darts) == 1}
    xy = as_xy([network.places[node] for node in ends])
    stops = frame.places([mark.place for mark in marks if mark.kind is MarkKind.BUFFER_STOP])
    stopped = cKDTree(as_xy(stops)).query(xy)[0] < MARK_M
    shapes = network.shapes()
    outline = shapely.convex_hull(shapely.multilinestrings(shapes)).buffer(0.1).exterior
    outermost = shapely.distance(outline, shapely.points(xy)) < _OUTERMOST_M
    last = shapes[[dart >> 1 for dart in ends.values()]]
    middles = shapely.line_interpolate_point(last, 0.5, normalized=True)
    beside = shapely.STRtree(shapes).query(middles, "dwithin", _LONE_M)[0]
    lone = np.bincount(beside, minlength=len(ends)) <= 2  # a single or a double line, not a yard
    told = any(run.traits.main for run in network.runs)
    # The platform tracks of a terminus are running lines too, but end together inside the map.
    inner = xy[np.isin(list(ends), list(network.open_ends), invert=True)]
    terminus = network.bounded & (cKDTree(inner).query_ball_point(xy, _TERMINUS_M, return_length=True) > 2)
    found = {}
    for index, (node, dart) in enumerate(ends.items()):
        run = network.runs[dart >> 1]
        is_line = run.traits.main if told else outermost[index] and (lone[index] or run.length_m > _LINE_M)
        is_open = not stopped[index] and (node in network.open_ends or (is_line and not terminus[index]))
        found[node] = NodeKind.BOUNDARY if is_open else NodeKind.BUFFER_STOP
    return found
