"""Where signals stand. They follow from the tracks and lines, so a station file does not list them."""

from dataclasses import dataclass
from enum import StrEnum

from gorka.model.track.fouling import Fouling
from gorka.model.track.geometry import Path
from gorka.model.track.spec import Role
from gorka.model.track.station import Station, Track

_FROM_SWITCH_M = 8.0  # beyond a switch's track circuit
_FROM_STOP_M = 2.0
_INSIDE_BOUNDARY_M = 10.0
_TRAIN_ROLES = {Role.RECEIVING, Role.DEPARTURE, Role.TRANSIT, Role.PASSENGER}


class SignalKind(StrEnum):
    ENTRY = "entry"
    EXIT = "exit"  # for trains and for shunting
    SHUNTING = "shunting"


@dataclass(frozen=True)
class Signal:
    name: str
    kind: SignalKind
    dart: int  # the direction that it governs
    along_m: float  # from the start of the dart


def useful_stretch_m(station: Station, track: Track, fouling: Fouling) -> tuple[float, float] | None:
    """Return between where on a track vehicles may be left, or None if nowhere."""
    graph, stretch = station.graph, fouling.clear_stretch_m(track.darts)
    if stretch is None:
        return None
    first_m, last_m = (
        _FROM_SWITCH_M if graph.onward[dart] else _FROM_STOP_M
        for dart in (track.darts[0] ^ 1, track.darts[-1])
    )
    low_m, high_m = max(stretch[0], first_m), min(stretch[1], graph.length_of(track.darts) - last_m)
    return (low_m, high_m) if low_m < high_m else None


def place_signals(
    station: Station, stretches: list[tuple[float, float] | None] | None = None
) -> list[Signal]:
    """Return a signal inside each entry, and one at the fouling point of each open end of a track."""
    graph, signals = station.graph, []
    if stretches is None:
        fouling = Fouling(station)
        stretches = [useful_stretch_m(station, track, fouling) for track in station.tracks]
    for line in station.lines:
        for number, node in enumerate(line.entries, 1):
            dart = graph.nodes[node].darts[0]
            name = line.name if len(line.entries) == 1 else line.name + f" {number}"
            along_m = min(_INSIDE_BOUNDARY_M, graph.length_of([dart]) / 2)
            signals.append(Signal(name, SignalKind.ENTRY, dart, along_m))
    for track, stretch in zip(station.tracks, stretches, strict=True):
        kind = SignalKind.EXIT if track.roles & _TRAIN_ROLES else SignalKind.SHUNTING
        for end, place_m in enumerate(stretch or ()):
            leads_on = graph.onward[track.darts[-1] if end else track.darts[0] ^ 1]
            if leads_on and (end or Role.BOWL not in track.roles):
                darts, offsets_m = Path(station.geometry, track.darts).on_edges(place_m)
                dart = int(darts) ^ (1 - end)
                along_m = graph.length_of([dart]) - float(offsets_m) if dart & 1 else float(offsets_m)
                signals.append(Signal(track.name + "AB"[end], kind, dart, along_m))
    return signals
