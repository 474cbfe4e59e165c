"""What could be known of a humping by a given moment. A live attempt must not show its future."""

from itertools import takewhile
from math import inf

from gorka.recording.recording import Cut, CutStatus
from gorka.recording.state.playback import Playback


def has_ended(cut: Cut, by_s: float) -> bool:
    """Tell whether a cut has coupled or stopped. With no limit of time, all is over."""
    under_way = (CutStatus.WAITING, CutStatus.ROLLING)
    return by_s == inf or any(time_s <= by_s and status not in under_way for time_s, status in cut.history)


def has_struck(cut: Cut, by_s: float) -> bool:
    struck = (CutStatus.COUPLED, CutStatus.HARD_IMPACT)
    return any(time_s <= by_s and status in struck for time_s, status in cut.history)


def heading_for(playback: Playback, cut: Cut, by_s: float) -> int:
    """Return a cut's bowl track: the one that it was sent to, until its head has left the way there."""
    recording = playback.recording
    if cut.reached == cut.track or by_s >= recording.duration_s:
        return cut.reached
    tracks = recording.station.humps[recording.hump or 0].bowl_tracks
    ways = zip(tracks[cut.track].route, tracks[cut.reached].route, strict=False)
    shared = [dart for dart, _ in takewhile(lambda pair: pair[0] == pair[1], ways)]
    from_s = cut.during_s[0]
    time_s, travelled_m, _ = playback.motion.journey(cut.vehicles[0], from_s, max(by_s, from_s))
    head_m = cut.start_m + (travelled_m * cut.sense)[time_s >= cut.drawn_back_s].max(initial=0)
    return cut.reached if head_m > recording.station.graph.length_of(shared) else cut.track
