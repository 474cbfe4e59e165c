"""The main lines beyond the boundary. They are only drawn, so that a line does not end in a field."""

import numpy as np

from gorka.model.track.geometry import Geometry
from gorka.model.track.station import Station
from gorka.scene.drawing.lines import along_darts, forward, leftward

_LENGTH_M = 1500  # well into the haze
_CLEAR_M = 3.0  # from the middle of another track
_SHORTEST_M = 30


def with_lines_beyond(station: Station) -> Geometry:
    """Return the station's edges, and after them one more, straight and level, for each end of a line."""
    geometry = station.geometry
    for node in sorted({node for line in station.lines for node in (*line.entries, *line.exits)}):
        darts = np.array(station.graph.nodes[node].darts[:1])
        start, inward = (part[0, 0] for part in along_darts(geometry, darts, np.zeros((1, 1))))
        way, offsets = -forward(inward), geometry.xyz_m - start
        along_m = offsets @ way
        in_the_way = (along_m > _CLEAR_M) & (np.abs(offsets @ leftward(inward)) < _CLEAR_M)
        length_m = int(along_m[in_the_way].min(initial=_LENGTH_M))
        if length_m >= _SHORTEST_M:
            geometry = Geometry(
                np.append(geometry.length_m, length_m),
                np.append(geometry.first, geometry.first[-1] + length_m + 1),
                np.r_[geometry.xyz_m, start + np.outer(np.arange(length_m + 1), way)],
                np.r_[geometry.heading_rad, np.full(length_m + 1, inward + np.pi)],
            )
    return geometry
