"""An independent check of a designed hump: wagons stepped through time over the compiled rails."""

import numpy as np


def run_down(station, track, tonnes, resistance, celsius, head_wind, speed, braking=0.0):
    """Roll a gondola until it stops or is 60 m past the last retarder.

    Retarders use the share `braking` of their force, down to 2.5 m/s on the descent and 1 m/s in the bowl.
    Return where it ended, and each retarder with the speeds of entering and leaving it.
    """
    path = station.route_path(track)
    zones = [(start, end, station.retarders[index]) for start, end, index in station.retarders_on(path)]
    places = np.arange(0, zones[-1][1] + 62)
    xyz, heading = path.locate(places)
    fall, turn = -np.diff(xyz[:, 2]), np.degrees(np.abs(np.diff(np.unwrap(heading))))
    bends = 0.23e-3 * turn
    for place, node in zip(path.bounds_m, station.graph.source[path.darts], strict=False):
        if station.graph.nodes[node].kind.is_switch and place < len(bends):
            bends[int(place)] += 0.56e-3
    gravity, place, speeds = 9.81 / (1 + 1.68 / tonnes), 0.0, [[] for _ in zones]
    fall, bends = fall.tolist(), bends.tolist()
    while speed > 0 and place < zones[-1][1] + 60:
        air = speed + head_wind
        drag = 17.8 * 1.36 * 8.5 * air * abs(air) / ((273 + celsius) * tonnes)
        net = fall[int(place)] - (resistance + drag) / 1000 - bends[int(place)] * speed**2
        for (start, end, retarder), seen in zip(zones, speeds, strict=True):
            if start <= place < end:
                seen.append(speed)
                if speed > (1.0 if retarder.position == "bowl" else 2.5):
                    net -= braking * retarder.energy_height_m * 90 / tonnes / (end - start)
        step_s = 0.1 / max(speed, 1)
        speed += gravity * net * step_s
        place += speed * step_s
    passed = [(zone[2], seen[0], seen[-1]) for zone, seen in zip(zones, speeds, strict=True) if seen]
    return place - zones[-1][1], passed


def faults(station, hump=0):
    """Return what is wrong with a hump by the rules of its design."""
    found = []
    for track in station.humps[hump].bowl_tracks:
        past_m, _ = run_down(station, track, 22, 4.9, -25, 5, 1.2)
        if past_m < 50:
            found.append(f"track {track.name}: the bad runner stops {past_m:.0f} m past the bowl retarder")
        for tonnes in (85, 100):
            _, passed = run_down(station, track, tonnes, 0.5, 30, -5, 1.7, braking=0.7)
            found += [f"{r.name} is entered at {v:.2f} m/s" for r, v, _ in passed if v > r.entry_limit_ms]
            if passed[-1][0].position != "bowl" or passed[-1][2] > 1.39:
                found.append(f"track {track.name}: the good runner leaves at {passed[-1][2]:.2f} m/s")
    return found
