"""Break one train up over the hump and by kicks, as two shifts that differ in nothing else."""

from dataclasses import dataclass, replace
from typing import Literal

from gorka.analysis.shift_index import index_of, shift_of
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.model.orders import BreakUpBy
from gorka.model.scenario import Action, Category, Formation, Operation, Scenario
from gorka.model.track.station import Station
from gorka.progress import Progress, silent
from gorka.recording.recording import EventKind, Recording
from gorka.recording.shift import Level
from gorka.sim.hump.run import conditions_of, consists_of
from gorka.sim.simulation import run_shift
from gorka.studies.traffic.shifts import generate_traffic

_SHIFT_S = 1800.0
_NORM = 200  # wagons, so that no train is made up meanwhile


@dataclass(frozen=True)
class BreakUpTrial:
    """The figures are those of the break-up alone, from the engine's setting out."""

    recording: Recording
    start_s: float
    duration_s: float
    half_runs: int
    distance_m: float
    energy_j: float


def two_ways(
    like: Recording, processes: dict[str, tuple[Operation, ...]], progress: Progress = silent
) -> tuple[BreakUpTrial, BreakUpTrial]:
    """Return the first train of a humping broken up over the hump, and by kicks."""
    assert like.hump is not None
    conditions, station, consist = conditions_of(like), like.station, consists_of(like)[0]
    shift = generate_traffic(station, 1, _SHIFT_S, conditions.seed)
    tracks = station.humps[like.hump].bowl_tracks
    track_of = {
        like.vehicles[v].destination: tracks[cut.track].name for cut in like.cuts for v in cut.vehicles
    }
    unplaced = dict.fromkeys(each.destination for each in consist.wagons if each.destination not in track_of)
    line = next(formation.line for formation in shift.formation if formation.line)
    train = next(train for train in shift.trains if train.category is Category.BREAK_UP)
    shift = replace(
        shift,
        processes=processes,
        formation=(
            *(Formation(to, (to,), _NORM, line=line, tracks=(on,)) for to, on in track_of.items()),
            *(Formation(to, (to,), _NORM, line=line) for to in unplaced),  # of wagons that were taken down
        ),
        trains=(replace(train, due_s=0.0, wagons=consist.wagons),),
        standing=(),
        hump=station.humps[like.hump].name,
        temperature_c=conditions.temperature_c,
        wind_ms=conditions.wind_ms,
    )
    humped = _broken_up(station, shift, Message("The train over the hump"), "hump", progress)
    return humped, _broken_up(station, shift, Message("The train by kicks"), "kick", progress)


def _broken_up(
    station: Station, shift: Scenario, name: str, method: Literal["hump", "kick"], progress: Progress
) -> BreakUpTrial:
    order = BreakUpBy(shift.trains[0].number, method)
    recording = run_shift(station, replace(shift, name=name, orders=(order,)), progress)
    activities = shift_of(recording).activities
    found = [index for index, each in enumerate(activities) if each.action in (Action.HUMP, Action.KICK)]
    kicked = any(event.kind is EventKind.KICKED for event in recording.events)
    if not found or recording.summary["stuck"] or kicked != (method == "kick"):
        problem = Message("this train cannot be broken up both over the hump and by kicks here")
        raise InputError(problem, Message("Choose a station with a lead at its bowl, such as 'district'"))
    operation_of = index_of(recording).operation_of
    parts = (each for each, operation in zip(activities, operation_of, strict=True) if operation == found[0])
    runs = [each for each in parts if each.level is Level.HALF_RUN and each.distance_m > 0]
    whole, start_s, distance_m = activities[found[0]], runs[0].start_s, sum(run.distance_m for run in runs)
    return BreakUpTrial(recording, start_s, whole.end_s - start_s, len(runs), distance_m, whole.energy_j)
