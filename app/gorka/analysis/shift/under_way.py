"""What is being done to a vehicle or a train at a moment, how that is classed, and each object's role."""

from dataclasses import dataclass

from gorka.analysis.shift_index import index_of, is_half_run
from gorka.model.messages import Message, Term
from gorka.model.scenario import Action
from gorka.recording.recording import CutStatus, Recording
from gorka.recording.shift import Activity, Nature
from gorka.recording.state.playback import State


class Agency(Term):
    ACTIVE = "active"
    PASSIVE = "passive"
    BOTH = "active and passive"


@dataclass(frozen=True)
class ObjectRole:
    """Whether an object acts or is acted on, and why."""

    agency: Agency
    reason: str


def in_force(recording: Recording, time_s: float, subject: int | str) -> list[int]:
    """Return the activities under way for a vehicle (by index) or a train (by number).

    They are indices in `shift.activities`. Each operation is followed by its step, and that by its half-run.
    """
    if recording.shift is None:
        return []
    index = index_of(recording)
    going_on = index.during(time_s, recording.duration_s)
    if isinstance(subject, str):
        own = [number for number in going_on if index.activities[number].train == subject]
    else:
        engine = index.engine_of.get(subject)
        own = [number for number in going_on if subject in index.activities[number].vehicles]
        own += [
            booking.activity
            for booking in (recording.shift.bookings if engine else ())
            if booking.executor == engine and booking.start_s <= time_s < booking.end_s
        ]
    operations = {index.operation_of[number] for number in own}
    chosen = [number for number in going_on if index.operation_of[number] in operations]
    return sorted(chosen, key=lambda number: (index.operation_of[number], number))


def handling_of(recording: Recording, time_s: float, wagon: int) -> Activity | None:
    """Return the step in which a wagon's cargo or a coach's passengers are being handled, if there is one."""
    for number in in_force(recording, time_s, wagon):
        step, operation = index_of(recording).activities[number], index_of(recording).operation(number)
        works = step is not operation and step.nature is Nature.WORK and wagon in step.vehicles
        if works and operation.action in (Action.HANDLE, Action.BOARD):
            return step
    return None


def classes(activity: Activity) -> tuple[str, ...]:
    """Return an activity's classes in words, such as ("physical", "pure", "soft", "full")."""
    if activity.nature is not Nature.WORK:
        return (Message("wait" if activity.nature is Nature.WAIT else "prolonging delay"),)
    physical = Message("physical" if activity.physical else "non-physical")
    words = physical, Message("pure" if activity.pure else "mixed")
    if activity.rigid:
        return *words, Message("rigid")
    if activity.physical:
        return *words, Message("soft"), Message("full" if activity.full else "partial")
    return words


def role_of(recording: Recording, state: State, kind: str, index: int) -> ObjectRole:
    """Return the role of a "vehicle", "retarder", "switch" (a node), "signal" or "track" at a moment."""
    if kind == "vehicle":
        return _vehicle_role(recording, state, index)
    if kind == "retarder":
        if state.retarder_pressure[index] > 0:
            return ObjectRole(
                Agency.ACTIVE, Message("its beams are pressed, and brake the wheels between them")
            )
        return ObjectRole(Agency.PASSIVE, Message("it is released, and only bears what runs over it"))
    if kind == "switch" and state.switch_share[index] < 1:
        return ObjectRole(Agency.BOTH, Message("its machine moves the blades, and that changes the way"))
    if kind == "signal":
        return ObjectRole(Agency.ACTIVE, Message("it governs the moves that face it"))
    return ObjectRole(Agency.PASSIVE, Message("it bears and guides what runs over it"))


def train_hauled_by(recording: Recording, time_s: float, locomotive: int) -> str:
    """Return the train that a train locomotive is coupled to, or is bringing, if there is one."""
    index = index_of(recording)
    runs = index.half_runs_of(locomotive)
    begun = [run for run in runs if index.activities[run].start_s <= time_s]
    if not runs:
        return ""
    operation = index.operation(begun[-1] if begun else runs[0])
    with_train = (Action.RECEIVE, Action.COUPLE_LOCOMOTIVE, Action.DEPART) if begun else (Action.RECEIVE,)
    return operation.train if operation.action in with_train else ""


def _vehicle_role(recording: Recording, state: State, vehicle: int) -> ObjectRole:
    if not state.present[vehicle]:
        return ObjectRole(Agency.PASSIVE, Message("it is not in the station"))
    if state.speed_ms[vehicle] == 0:
        handled = handling_of(recording, state.time_s, vehicle)
        return ObjectRole(Agency.PASSIVE, Message("its load is being changed" if handled else "it stands"))
    if recording.vehicles[vehicle].traction:
        return ObjectRole(Agency.ACTIVE, Message("it moves under its own power and brakes"))
    statuses = zip(recording.cuts, state.cut_status, strict=True)
    if any(status is CutStatus.ROLLING and vehicle in cut.vehicles for cut, status in statuses):
        return ObjectRole(Agency.BOTH, Message("gravity and the retarders act on it, and it on the track"))
    activities = recording.shift.activities if recording.shift else ()
    moves = (activities[number] for number in in_force(recording, state.time_s, vehicle))
    run = next((move for move in moves if is_half_run(move) and vehicle in move.vehicles), None)
    if run is None:
        return ObjectRole(Agency.BOTH, Message("it is moved, and acts on its neighbours and the track"))
    if run.pushing:
        return ObjectRole(Agency.BOTH, Message("it is pushed, and acts on its neighbours and the track"))
    return ObjectRole(Agency.BOTH, Message("it is hauled, and acts on its neighbours and the track"))
