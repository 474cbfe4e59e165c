"""Which orders suit what is chosen, and what their fields can hold at the present moment."""

from typing import Any

from gorka.analysis.cargo.fronts import front_name, front_tracks
from gorka.analysis.shift_index import is_inbound
from gorka.gui.model.player import Player
from gorka.gui.model.subjects import chosen_track, chosen_train, ended_s, exists, vehicles_on
from gorka.gui.views.inspector.order_words import OrderType, order_names
from gorka.model import orders
from gorka.model.scenario import Category
from gorka.model.track.spec import Role
from gorka.recording.shift import TrainLog

ON_ANY_TRACK = orders.CloseTrack, orders.LimitSpeed
_RECEIVING = {Role.RECEIVING, Role.TRANSIT, Role.DEPARTURE, Role.PASSENGER}
_KEPT_FREE = {Role.LEAD, Role.RUNNING, Role.ENGINE, Role.DEPOT}


def known(player: Player) -> dict[str, Any]:
    """Return what the selection says, by the names of orders' fields."""
    recording, pick, track = player.recording, player.selection.pick, chosen_track(player)
    name = "" if track is None else recording.station.tracks[track].name
    vehicles = [pick.index] if pick and pick.kind == "vehicle" else []
    if not vehicles and track is not None:
        vehicles = vehicles_on(player, track)
    wagons = [recording.vehicles[v].number for v in vehicles if not recording.vehicles[v].traction]
    wagons = wagons if all(player.state.present[vehicles]) else []
    vehicle = player.selection.vehicle
    return {
        "train": chosen_train(player),
        "track": name,
        "from_track": name,
        "wagons": wagons,
        "wagon": wagons[0] if wagons and vehicle is not None else "",
        "engine": "" if vehicle is None else player.index.engine_of.get(vehicle, ""),
    }


def options(player: Player, order: OrderType, field: str) -> list[str]:
    """Return the names that make sense in a field. The engine has the last word."""
    if field == "engine":
        return list(player.shift.engines)
    if field == "train":
        return [train.number for train in player.shift.trains if _open_to(order, train, player.clock.time_s)]
    if field == "wagon":
        vehicles = zip(player.recording.vehicles, player.state.present, strict=True)
        return sorted(vehicle.number for vehicle, present in vehicles if present and not vehicle.traction)
    station, roles = player.recording.station, set(Role) - _KEPT_FREE
    if order in ON_ANY_TRACK:
        return list(
            dict.fromkeys([*(t.name for t in station.tracks), *(e.track for e in station.graph.edges)])
        )
    if field == "front":
        return [front_name(station, track) for track in front_tracks(station)]
    if order is orders.ReceiveOn:
        roles = _RECEIVING
    elif order in (orders.Trim, orders.MakeUp):
        roles = {Role.BOWL}
    return [track.name for track in station.tracks if track.roles & roles]


def suited(player: Player) -> list[OrderType]:
    """Return the orders that are about what is chosen."""
    given = known(player)

    def suits(order: OrderType) -> bool:
        fields = order.__dataclass_fields__
        if "train" in fields:
            return given["train"] in options(player, order, "train")
        if given["engine"]:
            return "engine" in fields
        if order in ON_ANY_TRACK:
            return bool(given["track"])
        if "track" in fields and given["track"] not in options(player, order, "track"):
            return False
        return bool(given["wagon" if "wagon" in fields else "wagons"])

    return list(filter(suits, order_names()))


def _open_to(order: OrderType, train: TrainLog, now_s: float) -> bool:
    if order is orders.ReceiveOn:
        return (
            is_inbound(train)
            and train.due_s is not None
            and (train.entered_s is None or now_s < train.entered_s)
        )
    if order is orders.Hold:
        return now_s < ended_s(train) and (is_inbound(train) or exists(train, now_s))
    return train.category is Category.BREAK_UP and (train.break_up_s is None or now_s < train.break_up_s[0])
