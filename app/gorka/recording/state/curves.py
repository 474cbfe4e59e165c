"""The speed of a cut over the profile that it rolled down."""

from dataclasses import dataclass

import numpy as np

from gorka.arrays import Floats
from gorka.model.track.geometry import Path
from gorka.recording.state.playback import Playback
from gorka.recording.state.so_far import heading_for

_APPROACH_SHOWN_M = 60.0


@dataclass(frozen=True, eq=False)
class CutCurve:
    """Distances are from the crest, along the cut's own route."""

    time_s: Floats  # [sample]
    distance_m: Floats  # [sample] of the cut's leading end
    speed_ms: Floats  # [sample]
    profile_distance_m: Floats
    profile_height_m: Floats  # rail level
    retarders: tuple[tuple[float, float, int], ...]  # entry, exit and index


def cut_curve(playback: Playback, cut: int, until_s: float = np.inf) -> CutCurve:
    """With `until_s`, the curve tells nothing of what comes later."""
    recording = playback.recording
    station, described = recording.station, recording.cuts[cut]
    hump = station.humps[recording.hump or 0]
    route = (*hump.approach, *hump.bowl_tracks[heading_for(playback, described, until_s)].route)
    path = Path(station.geometry, route, -station.graph.length_of(hump.approach))
    from_s, to_s = described.during_s
    to_s = max(min(to_s, until_s, recording.duration_s), from_s)
    time_s, travelled_m, speed_ms = playback.motion.journey(described.vehicles[0], from_s, to_s)
    distance_m, speed_ms = described.start_m + travelled_m * described.sense, speed_ms * described.sense
    shown = time_s >= min(described.drawn_back_s, to_s)
    shown &= distance_m >= min(-_APPROACH_SHOWN_M, distance_m[shown].max())
    along = np.arange(max(-_APPROACH_SHOWN_M, path.bounds_m[0]), path.end_m)
    heights = path.locate(along)[0][:, 2]
    retarders = tuple(station.retarders_on(path))
    return CutCurve(time_s[shown], distance_m[shown], speed_ms[shown], along, heights, retarders)
