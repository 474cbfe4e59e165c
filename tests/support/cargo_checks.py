"""Checks the cargo work of a recorded shift from its flows, strokes and motion alone."""

from collections import defaultdict
from itertools import pairwise

import numpy as np

from gorka.recording.state.machinery import Machinery

_KG = 0.5


def cargo_faults(recording, motion):
    flows = defaultdict(list)
    for flow in recording.handling.flows:
        flows[flow.source].append((flow.start_s, flow.end_s, -flow.mass_kg))
        flows[flow.target].append((flow.start_s, flow.end_s, flow.mass_kg))
    flows = {holder: np.array(each) for holder, each in flows.items()}
    return [
        *_out_of_balance(recording, motion, flows),
        *_beyond_limits(recording, flows),
        *_moved_while_handled(recording, motion, flows),
        *_impossible_strokes(recording),
        *_out_of_reach(recording, motion),
        *_out_of_hours(recording),
    ]


def gained_kg(flows, times_s):
    start_s, end_s, kg = flows.T
    times_s = np.reshape(times_s, (-1, 1))
    shares = np.clip((times_s - start_s) / np.maximum(end_s - start_s, 1e-9), 0, 1)
    return np.where(times_s >= end_s, 1, shares) @ kg


def _out_of_balance(recording, motion, flows):
    """The summary weighs the physics and the engine's stores, and this adds up the recorded flows."""
    end_s, told = recording.duration_s, recording.summary
    first_kg = np.array([vehicle.cargo_kg for vehicle in recording.vehicles])
    last_kg, ground_kg = first_kg.copy(), np.zeros(2)
    for (keeper, which), each in flows.items():
        if keeper == "wagon":
            last_kg[which] += each[:, 2].sum()
        elif keeper != "outside":
            ground_kg += [gained_kg(each, 0)[0] * (keeper == "bay"), each[:, 2].sum()]
    came = [w for log in recording.shift.trains if log.entered_s is not None for w in log.wagons]
    went = [w for log in recording.shift.trains if log.left_s is not None for w in log.wagons_out]
    by_road_kg = flows.get(("outside", 0), np.zeros((0, 3)))[:, 2]
    found_kg = {
        "initial": first_kg[motion.poses(0).present].sum() + ground_kg[0],
        "arrived": first_kg[came].sum() - by_road_kg[by_road_kg < 0].sum() - ground_kg[0],
        "departed": last_kg[went].sum() + by_road_kg[by_road_kg > 0].sum(),
        "remaining": last_kg[motion.poses(end_s).present].sum() + ground_kg[1],
    }
    told_kg = {key: 1e3 * told[f"cargo_{key}_t"] for key in found_kg}
    if abs(told_kg["initial"] + told_kg["arrived"] - told_kg["departed"] - told_kg["remaining"]) > 3:
        yield f"cargo is not conserved: {told_kg}"
    if not recording.summary["stuck"] and any(abs(told_kg[key] - found_kg[key]) > 1 for key in found_kg):
        yield f"the summary's cargo {told_kg} differs from the flows' {found_kg}"


def _beyond_limits(recording, flows):
    handling, stores = recording.handling, defaultdict(list)
    for (keeper, which), each in flows.items():
        if keeper != "outside":
            held_kg = gained_kg(each, each[:, :2].ravel())
            held_kg += recording.vehicles[which].cargo_kg if keeper == "wagon" else 0
            most_kg = handling.movers[which].capacity_kg + 1 if keeper == "mover" else np.inf
            if held_kg.min() < -_KG or held_kg.max() > most_kg:
                yield f"{keeper} {which} holds from {held_kg.min():.0f} to {held_kg.max():.0f} kg"
        if keeper == "bay":
            stores[recording.station.fronts[handling.bays[which].front]].append(each)
    for front, bays in stores.items():
        each = np.concatenate(bays)
        each = each[np.argsort(each[:, 1], kind="stable")]
        if each[:, 2].cumsum().max() > front.store_kg + 1:
            yield f"the store of {front.name} is overfilled"


def _moved_while_handled(recording, motion, flows):
    for (keeper, wagon), each in flows.items():
        if keeper == "wagon":
            times_s = each[:, :2].ravel()
            poses = motion.poses(times_s, np.full(len(times_s), wagon))
            if not poses.present.all() or np.abs(poses.speed_ms).max() > 1e-3:
                yield f"wagon {recording.vehicles[wagon].number} moves while it is handled"


def _impossible_strokes(recording):
    handling, by_axis = recording.handling, defaultdict(list)
    for stroke in handling.strokes:
        by_axis[stroke.mover, stroke.axis].append(stroke)
    for (index, axis), strokes in by_axis.items():
        mover = handling.movers[index]
        start_s, end_s, ramp_s, to_m = np.array([stroke[2:] for stroke in strokes]).T
        speeds_ms = np.abs(np.diff(to_m, prepend=mover.start_m[axis])) / (end_s - start_s - ramp_s)
        most_ms = (
            np.inf if mover.kind == "lorry" else recording.station.fronts[mover.front].machine.speeds_ms[axis]
        )
        if (start_s[1:] < end_s[:-1] - 1e-6).any() or speeds_ms.max() > most_ms + 1e-6:
            yield f"{mover.name} makes two motions at once, or one too fast"
    lorries = sorted((each.front, *each.during_s) for each in handling.movers if each.kind == "lorry")
    if any(one[0] == other[0] and other[1] < one[2] for one, other in pairwise(lorries)):
        yield "two lorries share a lane"


def _out_of_reach(recording, motion):
    """Where a machine takes from a wagon or gives to it, it is over the wagon as the physics has it."""
    handling, machinery = recording.handling, Machinery(recording.handling)
    for flow in handling.flows[::5]:
        ends = dict((flow.source, flow.target))
        if ends.keys() == {"wagon", "mover"}:
            front = recording.station.fronts[handling.movers[ends["mover"]].front]
            point = front.locate(*machinery.point_m(ends["mover"], flow.start_s))[0]
            one, other = motion.poses(flow.start_s, np.array([ends["wagon"]])).pivots_m[0]
            along = (one - other) / np.linalg.norm(one - other)
            offset, wagon = point - (one + other) / 2, recording.vehicles[ends["wagon"]]
            aside_m = np.linalg.norm((offset - offset @ along * along)[:2])
            if abs(offset @ along) > wagon.length_m / 2 or aside_m > 1.5 or not 1 < offset[2] < 7:
                yield f"the machine of {front.name} misses wagon {wagon.number} at {flow.start_s:.0f} s"


def _out_of_hours(recording):
    for step in recording.shift.activities:
        front = recording.station.front_on(step.track)
        if front and front.hours_s and step.name.startswith(("Load wagon", "Unload wagon")):
            clock_s = (recording.shift.scenario.clock_s + step.start_s + 0.1) % 86_400
            if not any(start_s <= clock_s <= end_s + 0.2 for start_s, end_s in front.hours_s):
                yield f"{front.name} begins a wagon at {step.start_s:.0f} s, while it is shut"
