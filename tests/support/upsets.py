"""Random weather, disturbances and orders for a shift. Every failure is repaired, so the work must finish."""

import random
from dataclasses import replace

import gorka
from gorka.model.scenario import Disturbance, Fault

WEATHERS = [(15, 0), (-25, 5), (30, -5), (-35, 10), (20, -10)]


def upset(recording, seed, disturbances=4, orders=8):
    """Return a recorded shift's scenario with these added. The orders fit that run, and may be refused."""
    draw, scenario = random.Random(seed), recording.shift.scenario
    temperature_c, wind_ms = draw.choice(WEATHERS)
    return replace(
        scenario,
        temperature_c=temperature_c,
        wind_ms=wind_ms,
        disturbances=tuple(_disturbance(recording, draw) for _ in range(disturbances)),
        orders=tuple(_order(recording, draw) for _ in range(orders)),
    )


def _disturbance(recording, draw):
    station, scenario = recording.station, recording.shift.scenario
    subjects = {
        Fault.LATE_TRAIN: [train.number for train in scenario.trains],
        Fault.CLOSED_TRACK: [track.name for track in station.tracks if "engine" not in track.roles],
        Fault.FAILED_SWITCH: [name for each in recording.shift.activities for name in each.switches],
        Fault.FAILED_RETARDER: [retarder.name for retarder in station.retarders],
        Fault.FAILED_ENGINE: [engine.name for engine in scenario.engines],
    }
    fault = draw.choice([fault for fault, names in subjects.items() if names])
    at_s, for_s = draw.uniform(0, scenario.duration_s), draw.uniform(300, 7200)
    return Disturbance(fault, draw.choice(subjects[fault]), at_s, for_s)


def _order(recording, draw):
    shift, tracks, vehicles = recording.shift, recording.station.tracks, recording.vehicles
    stay = draw.choice([s for s in shift.stays if not any(vehicles[v].traction for v in s.vehicles)])
    source, at_s = tracks[stay.track].name, draw.uniform(stay.start_s, stay.end_s)
    first = draw.randrange(len(stay.vehicles))
    wagons = [vehicles[wagon].number for wagon in stay.vehicles[first : first + draw.randint(1, 4)]]
    target = draw.choice(tracks).name
    fronts = [track.name for track in tracks if "front" in track.roles] or [target]
    train = draw.choice(shift.scenario.trains)
    before_s, after_s = max(train.due_s - draw.uniform(0, 1800), 0), train.due_s + draw.uniform(0, 3600)
    return draw.choice(
        [
            gorka.MoveTrain(wagons, source, target, draw.choice([None, draw.uniform(0, 300)]), at_s=at_s),
            gorka.PickOut(wagons[0], target, at_s=at_s),
            gorka.SetOut(wagons, draw.choice(fronts), at_s=at_s),
            gorka.Trim(source, at_s=at_s),
            gorka.MakeUp(source, at_s=at_s),
            gorka.RunRound(source, at_s=at_s),
            gorka.ReceiveOn(train.number, source, at_s=before_s),
            gorka.HumpNext(train.number, at_s=after_s),
            gorka.BreakUpBy(train.number, "kick", at_s=before_s),
            gorka.Hold(train.number, draw.uniform(60, 5400), at_s=after_s),
            gorka.CloseTrack(target, draw.uniform(300, 7200), at_s=at_s),
        ]
    )
