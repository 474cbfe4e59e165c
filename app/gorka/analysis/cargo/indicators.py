"""The indicators of cargo work. docs/indicators.md defines them."""

from collections.abc import Iterator
from statistics import fmean

from gorka.analysis.cargo.fronts import fronts_of
from gorka.analysis.cargo.lots import lots_of
from gorka.analysis.shift_index import shift_of
from gorka.model.messages import Message
from gorka.model.stock.cargo import PASSENGERS
from gorka.recording.recording import EventKind, Recording

Figure = tuple[str, float | None, str]
"""The name, the value and the unit of an indicator."""

MINUTES, TONNES = Message("min"), Message("t")
BALANCE = {
    "cargo_initial_t": Message("Cargo at the start"),
    "cargo_arrived_t": Message("Cargo arrived"),
    "cargo_departed_t": Message("Cargo departed"),
    "cargo_remaining_t": Message("Cargo remaining"),
}


def handled(recording: Recording, inward: bool) -> Iterator[Figure]:
    activities, fronts = shift_of(recording).activities, fronts_of(recording)
    masses_kg = dict.fromkeys(fronts, 0.0)
    for lot in lots_of(recording):
        track = activities[lot.operation].track
        if lot.is_of_wagon and lot.inward == inward and lot.cargo != PASSENGERS and track in fronts:
            masses_kg[track] += lot.mass_kg
    if fronts:
        yield Message("At all fronts"), sum(masses_kg.values()) / 1e3, TONNES
    for track, mass_kg in masses_kg.items():
        yield Message("Front {}", fronts[track].name), mass_kg / 1e3, TONNES


def lorries(recording: Recording) -> Iterator[Figure]:
    activities, fronts = shift_of(recording).activities, fronts_of(recording).values()
    visits = [number for work in fronts for number in work.visits]
    if not visits:
        return
    waited_s = dict.fromkeys(visits, 0.0)
    for wait in (activities[n] for work in fronts for n in (*work.gate_waits, *work.lane_waits)):
        assert wait.parent is not None
        waited_s[wait.parent] += wait.end_s - wait.start_s
    let_in = [recording.handling.movers[number] for work in fronts for number in work.lorries]
    lots = [lot for lot in lots_of(recording) if not lot.is_of_wagon]
    yield Message("Lorries arrived"), len(visits), ""
    served = sum(lorry.during_s[1] <= recording.duration_s for lorry in let_in)
    unserved = sum(e.kind is EventKind.NOT_HANDLED and e.vehicle is None for e in recording.events)
    yield Message("Served"), served, ""
    yield Message("Left unserved"), unserved, ""
    yield Message("Still there at the end"), len(visits) - served - unserved, ""
    yield Message("Cargo brought"), sum(lot.mass_kg for lot in lots if not lot.inward) / 1e3, TONNES
    yield Message("Cargo taken"), sum(lot.mass_kg for lot in lots if lot.inward) / 1e3, TONNES
    yield Message("Mean wait"), fmean(waited_s.values()) / 60, MINUTES
    yield Message("Longest wait"), max(waited_s.values()) / 60, MINUTES


def passengers(recording: Recording) -> Iterator[Figure]:
    if lots := [lot for lot in lots_of(recording) if lot.cargo == PASSENGERS]:
        yield Message("Alighted"), sum(lot.pieces for lot in lots if not lot.inward), ""
        yield Message("Boarded"), sum(lot.pieces for lot in lots if lot.inward), ""


def balance(recording: Recording) -> Iterator[Figure]:
    if BALANCE.keys() <= recording.summary.keys():
        initial_t, arrived_t, departed_t, remaining_t = masses_t = [recording.summary[k] for k in BALANCE]
        yield from ((name, mass_t, TONNES) for name, mass_t in zip(BALANCE.values(), masses_t, strict=True))
        yield Message("At the start and arrived"), initial_t + arrived_t, TONNES
        yield Message("Departed and remaining"), departed_t + remaining_t, TONNES
