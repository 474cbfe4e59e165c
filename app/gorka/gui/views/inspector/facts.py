"""What the inspector says of a vehicle, a switch or a retarder now. The rest is in `shift_facts`."""

from dataclasses import replace

import numpy as np

from gorka.analysis.shift.reasons import why_waiting
from gorka.analysis.shift.under_way import role_of
from gorka.gui.model.player import Player
from gorka.gui.model.selection import Choice
from gorka.gui.model.subjects import chosen_vehicles, exists, track_under
from gorka.gui.views.cargo.front_facts import front_facts
from gorka.gui.views.cargo.wagon_facts import cargo_facts
from gorka.gui.views.inspector import shift_facts
from gorka.gui.views.inspector.wagon_words import load_facts, mark_text, shunting_text
from gorka.gui.widgets.basic import Facts
from gorka.gui.widgets.text import position_name, speed_text, switch_name, vehicle_name
from gorka.language import figure, localize, tr
from gorka.model.messages import Message, joined
from gorka.model.scenario import Fault
from gorka.model.track.spec import NodeKind
from gorka.model.track.station import Station
from gorka.recording.recording import Cut, CutStatus, Recording
from gorka.recording.state.so_far import has_ended, heading_for

_TRACKS_NAMED = 6
_SIDE_SEEN_AT_M = 25.0  # the two legs of a switch start in one direction, and have parted by here


def describe(player: Player, pick: Choice) -> tuple[str, Facts]:
    """Return a heading and the facts that are known."""
    heading, facts = {
        "vehicle": _vehicle,
        "switch": _switch,
        "retarder": _retarder,
        "front": front_facts,
        "train": shift_facts.train_facts,
        "track": shift_facts.track_facts,
        "signal": shift_facts.signal_facts,
        "activity": shift_facts.activity_facts,
    }[pick.kind](player, pick.index)
    kind, index = pick.kind, pick.index
    if kind == "train" and exists(train := player.shift.trains[index], player.clock.time_s) and train.wagons:
        kind, index = "vehicle", train.wagons[-1]
    if player.has_run and kind not in ("train", "activity", "front"):
        part = role_of(player.recording, player.state, kind, index)
        facts.insert(1, (tr("Role"), tr("{}: {}", part.agency, part.reason)))
    return heading, [(name, localize(value)) for name, value in facts if value]


def why(player: Player, pick: Choice) -> str:
    """Say why the chosen vehicle or train of a shift stands, or nothing if it moves."""
    if not player.is_shift or pick.kind not in ("vehicle", "train"):
        return ""
    vehicles = chosen_vehicles(player)
    if vehicles and player.state.speed_ms[vehicles].all():
        return ""
    subject = player.shift.trains[pick.index].number if pick.kind == "train" else pick.index
    return localize(why_waiting(player.recording, player.state, subject))


def cut_track(recording: Recording, cut: Cut, status: CutStatus) -> str:
    """Name the track that a cut is sent to and, once it is on its way, the wrong one that it takes."""
    tracks = recording.station.humps[recording.hump or 0].bowl_tracks
    if cut.reached == cut.track or status is CutStatus.WAITING:
        return localize(tracks[cut.track].name)
    return tr("{}, not {}", tracks[cut.reached].name, tracks[cut.track].name)


def cut_way(player: Player, index: int) -> str:
    """Name a cut's track as far as it is known now."""
    cut = player.recording.cuts[index]
    known = replace(cut, reached=heading_for(player.playback, cut, player.known_s))
    return cut_track(player.recording, known, player.state.cut_status[index])


def cut_progress(player: Player, index: int) -> str:
    """Give a cut's status, with its speed while it rolls and its closing speed once it has struck."""
    cut, status = player.recording.cuts[index], player.state.cut_status[index]
    if status is CutStatus.ROLLING:
        return tr("{} {}", status, speed_text(player.state.speed_ms[cut.vehicles[0]]))
    if status in (CutStatus.COUPLED, CutStatus.HARD_IMPACT) and cut.impact_ms is not None:
        return tr("{} {}", status, speed_text(cut.impact_ms))
    return localize(status)


def _vehicle(player: Player, index: int) -> tuple[str, Facts]:
    vehicle, state = player.recording.vehicles[index], player.state
    place = _place(player.recording.station, int(state.edge[index]))
    now = tr("{} on {}", speed_text(state.speed_ms[index]), place)
    cut = player.selection.cut_of(index)
    name = player.index.engine_of.get(index, "") if player.is_shift else ""
    if not name and isinstance(vehicle.number, Message):  # the program has named it by what it is
        name = vehicle.number
    ordered = speed_text(state.pushing_ms) if vehicle.traction and not player.is_shift else ""
    return localize(name) or f"{vehicle_name(vehicle.kind)} {vehicle.number}", [
        (tr("Now"), now if state.present[index] else tr("not in the station")),
        *player.track_facts(index),
        *load_facts(player, index),
        (tr("Speed ordered"), ordered),
        *shift_facts.work_facts(player, index),
        (tr("Destination"), vehicle.destination),
        *(shift_facts.wagon_trains(player, index) if player.is_shift else []),
        (tr("Shunting"), shunting_text(vehicle.no_hump, vehicle.hump_with_care)),
        (tr("Cover code"), str(vehicle.cover_code or "")),
        (tr("Special mark"), mark_text(vehicle.special_mark)),
        *([] if cut is None else _cut(player, cut, index)),
        *cargo_facts(player, index),
        (tr("Model"), tr("{}, {:.2f} m, {:axle|axles}", vehicle.model, vehicle.length_m, vehicle.axles)),
        (tr("Inferred"), vehicle.note),
    ]


def _place(station: Station, index: int) -> str:
    """Name an edge by its track or by its part of a hump. Its id is only for the station file."""
    edge = station.graph.edges[index]
    if edge.track != edge.id:
        return tr("track {}", edge.track)
    if (track := track_under(station, index)) is not None:
        return tr("track {}", station.tracks[track].name)
    for hump in station.humps:
        if index in {dart >> 1 for dart in hump.approach}:
            return tr("the approach")
        if index in hump.edges:
            return tr("the descent")
    return tr("a connecting track")


def _cut(player: Player, index: int, vehicle: int) -> Facts:
    cut, status = player.recording.cuts[index], player.state.cut_status[index]
    place = tr("{}, wagon {} of {}", cut.number, cut.vehicles.index(vehicle) + 1, len(cut.vehicles))
    resistance = tr("{:.2f} N/kN", cut.resistance * 1000)
    if cut.estimate is not None and status is not CutStatus.WAITING and has_ended(cut, player.known_s):
        resistance = tr("{}, estimated {:.2f}", resistance, cut.estimate * 1000)
    return [
        (tr("Cut"), place),
        (tr("Bowl track"), cut_way(player, index)),
        (tr("Status"), cut_progress(player, index)),
        (tr("Resistance"), resistance),
    ]


def _switch(player: Player, index: int) -> tuple[str, Facts]:
    station, state = player.recording.station, player.state
    node, share = station.graph.nodes[index], state.switch_share[index]
    lie = node.passes[state.switch_pass[index]]
    edges = [station.graph.edges[dart >> 1] for dart in lie]
    return tr("{} {}", switch_name(node.kind), node.name), [
        (tr("Now"), tr("at rest") if share >= 1 else tr("being thrown, {:.0%}", share)),
        *shift_facts.outage_fact(player, Fault.FAILED_SWITCH, node.name),
        *shift_facts.locking_fact(player, lie),
        (tr("Set for"), _side(station, index, lie) if node.kind is NodeKind.TURNOUT else ""),
        (tr("To bowl tracks"), _tracks_beyond(station, lie)),
        (tr("Throw time"), tr("{:g} s", node.throw_s)),
        (tr("Joins edges"), " – ".join(edge.id for edge in edges)),
    ]


def _side(station: Station, node: int, lie: tuple[int, int]) -> str:
    """Say which leg a turnout is set for, as a driver sees it from the toe."""
    passes = station.graph.nodes[node].passes
    if len(passes) != 2 or len(set(passes[0]) ^ set(passes[1])) != 2:
        return ""
    legs = np.array(sorted(set(passes[0]) ^ set(passes[1]), key=lambda dart: dart not in lie))
    lengths = station.graph.length_m[legs >> 1]
    along = min(_SIDE_SEEN_AT_M, lengths.min())
    points = station.geometry.locate(legs >> 1, np.where(legs & 1, lengths - along, along))[0]
    taken, other = points - station.node_xyz_m[node]
    return tr("the left leg") if other[0] * taken[1] > other[1] * taken[0] else tr("the right leg")


def _tracks_beyond(station: Station, lie: tuple[int, int]) -> str:
    ways = ({lie[0] ^ 1, lie[1]}, {lie[1] ^ 1, lie[0]})
    tracks = [track for hump in station.humps for track in hump.bowl_tracks]
    names = [track.name for track in tracks if any(way.issubset(track.route) for way in ways)]
    if len(names) > _TRACKS_NAMED:
        return tr("{} … {} ({:track|tracks})", names[0], names[-1], len(names))
    return joined(", ", names)


def _retarder(player: Player, index: int) -> tuple[str, Facts]:
    retarder, state = player.recording.station.retarders[index], player.state
    stage = state.retarder_stage[index]
    return tr("Retarder {}", retarder.name), [
        (tr("Now"), tr("stage {} of {}", stage, retarder.stages) if stage else tr("released")),
        *shift_facts.outage_fact(player, Fault.FAILED_RETARDER, retarder.name),
        (tr("Pressure"), figure(state.retarder_pressure[index], ".0%")),
        (tr("Position"), position_name(retarder.position)),
        (tr("Length"), tr("{:.1f} m", retarder.end_m - retarder.start_m)),
        (tr("Energy height"), tr("{:.2f} m", retarder.energy_height_m)),
        (tr("Entry limit"), speed_text(retarder.entry_limit_ms)),
        (tr("Closes in"), tr("{:g} s", retarder.close_s)),
        (tr("Releases in"), tr("{:g} s", retarder.release_s)),
    ]
