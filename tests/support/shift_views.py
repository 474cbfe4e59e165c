"""Short ways to ask a recorded shift."""

from gorka.recording.state.motion import Motion


def logs(recording):
    return {log.number: log for log in recording.shift.trains}


def waits(recording, cause, train=None):
    found = [each for each in recording.shift.activities if each.cause == cause]
    return [each for each in found if train in (None, each.train)]


def operations(recording, train):
    found = [each for each in recording.shift.activities if each.parent is None and each.train == train]
    return {each.name: each for each in found}


def below(recording, activity):
    activities = recording.shift.activities
    index = next(index for index, each in enumerate(activities) if each is activity)
    return [each for each in activities if each.parent == index]


def track_of(recording, log):
    return recording.station.tracks[log.track].name


def west_to_east(recording, track, time_s=None):
    """Return the numbers of the vehicles on a track, by the motion alone."""
    poses = Motion(recording).poses(recording.duration_s if time_s is None else time_s)
    edges = recording.station.graph.edges
    there = [i for i, edge in enumerate(poses.edge) if poses.present[i] and edges[edge].track == track]
    return [recording.vehicles[i].number for i in sorted(there, key=lambda i: poses.pivots_m[i, 0, 0])]
