"""What a choice comes to at the present moment: its vehicles, its train, its track and its place."""

import numpy as np

from gorka.analysis.shift.under_way import train_hauled_by
from gorka.arrays import Floats
from gorka.gui.model.player import Player
from gorka.model.scenario import Fault
from gorka.model.track.geometry import Path
from gorka.model.track.spec import Role
from gorka.model.track.station import Station
from gorka.recording.shift import TrainLog


def track_under(station: Station, edge: int) -> int | None:
    darts = {2 * edge, 2 * edge + 1}
    return next((i for i, track in enumerate(station.tracks) if not darts.isdisjoint(track.darts)), None)


def vehicles_on(player: Player, track: int) -> list[int]:
    """Return the vehicles whose centres are on a track, from its start."""
    station, state = player.recording.station, player.state
    darts = station.tracks[track].darts
    on = np.flatnonzero(state.present & np.isin(state.edge, np.array(darts) >> 1))
    start = station.node_xyz_m[station.graph.source[darts[0]]]
    return on[np.argsort(np.linalg.norm(state.pivots_m[on].mean(axis=1) - start, axis=1))].tolist()


def exists(train: TrainLog, time_s: float) -> bool:
    """Tell whether a train is a train in the station at a moment, and not yet or no longer."""
    begun_s = next((s for s in (train.entered_s, train.made_up_s) if s is not None), None)
    if begun_s is None and train.due_s is None and train.category == "break_up":
        begun_s = 0.0  # it stood there at the start
    return begun_s is not None and begun_s <= time_s < ended_s(train)


def ended_s(train: TrainLog) -> float:
    if train.break_up_s:
        return train.break_up_s[1]
    return float("inf") if train.left_s is None else train.left_s


def wagons_in(player: Player, train: TrainLog) -> list[int]:
    """Return a train's wagons in the station, without those that its break-up has taken from it."""
    state, now_s = player.state, player.state.time_s
    wagons = [wagon for wagon in train.wagons if state.present[wagon]]
    if not train.break_up_s or now_s < train.break_up_s[0]:
        return wagons
    for booking in player.shift.bookings:
        units = (
            player.shift.engines.get(booking.executor) if booking.start_s <= now_s < booking.end_s else None
        )
        if units and player.index.operation(booking.activity).train == train.number:
            held = set(player.playback.motion.coupled_to(units[0], now_s).tolist())
            if not held.isdisjoint(wagons):
                return [wagon for wagon in wagons if wagon in held]
    # The engine has left the rest standing, to trim the bowl or to set wagons down.
    tracks = player.recording.station.tracks
    bowl = {dart >> 1 for track in tracks if Role.BOWL in track.roles for dart in track.darts}
    return [wagon for wagon in wagons if state.speed_ms[wagon] == 0 and state.edge[wagon] not in bowl]


def failed_engines(player: Player) -> dict[str, list[int]]:
    """Return the vehicles of each shunter that is out of order."""
    failed = (subject for fault, subject, *_ in player.state.outages if fault == Fault.FAILED_ENGINE)
    return {name: list(player.shift.engines[name]) for name in failed if name in player.shift.engines}


def train_of_vehicle(player: Player, vehicle: int) -> str:
    """Return the train that a vehicle is in, or else is still to come in with."""
    if not player.is_shift:
        return ""
    now_s = player.clock.time_s
    if player.recording.vehicles[vehicle].traction:
        return "" if vehicle in player.index.engine_of else train_hauled_by(player.recording, now_s, vehicle)
    trains = player.index.trains_of[vehicle]
    coming = [t for t in trains[:1] if t.due_s is not None and now_s < ended_s(t)]
    return next((train.number for train in [*coming, *(t for t in trains[::-1] if exists(t, now_s))]), "")


def chosen_vehicles(player: Player) -> list[int]:
    """Return those of the chosen vehicles that are in the station."""
    pick, vehicles = player.selection.pick, list[int]()
    if pick and pick.kind == "vehicle":
        vehicles = [pick.index]
    elif pick and pick.kind == "train":
        vehicles = list(player.shift.trains[pick.index].wagons)
    elif pick and pick.kind == "activity":
        vehicles = list(player.shift.activities[pick.index].vehicles)
    return [vehicle for vehicle in vehicles if player.state.present[vehicle]]


def chosen_train(player: Player) -> str:
    pick = player.selection.pick
    if pick and pick.kind == "train":
        return player.shift.trains[pick.index].number
    if pick and pick.kind == "activity":
        return player.shift.activities[pick.index].train
    if pick and pick.kind == "track":
        wagons = [v for v in vehicles_on(player, pick.index) if not player.recording.vehicles[v].traction]
        return train_of_vehicle(player, wagons[0]) if wagons else ""
    return train_of_vehicle(player, pick.index) if pick and pick.kind == "vehicle" else ""


def chosen_track(player: Player) -> int | None:
    pick = player.selection.pick
    if pick and pick.kind == "track":
        return pick.index
    if pick and pick.kind == "front":
        return player.recording.station.fronts[pick.index].track
    if pick and pick.kind == "activity":
        return player.shift.activities[pick.index].track
    if vehicles := chosen_vehicles(player):
        return track_under(player.recording.station, int(player.state.edge[vehicles[len(vehicles) // 2]]))
    return None


def chosen_place(player: Player) -> Floats | None:
    """Return the point to look at, to see what is chosen."""
    station, pick = player.recording.station, player.selection.pick
    if vehicles := chosen_vehicles(player):
        return player.state.pivots_m[vehicles[0]].mean(axis=0)
    if pick and pick.kind == "signal":
        signal = player.shift.signals[pick.index]
        return Path(station.geometry, [signal.dart]).locate(signal.along_m)[0]
    if pick and pick.kind == "switch":
        return station.node_xyz_m[pick.index]
    if (track := chosen_track(player)) is not None:
        path = Path(station.geometry, station.tracks[track].darts)
        return path.locate(path.end_m / 2)[0]
    return None
