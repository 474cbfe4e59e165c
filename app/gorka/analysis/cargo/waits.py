"""What wagons and lorries wait for at a front, in the few words that a bar has room for."""

from bisect import bisect_right

from gorka.analysis.cargo.fronts import LORRY, FrontWork
from gorka.analysis.cargo.store import store_curve
from gorka.analysis.shift_index import index_of
from gorka.model.messages import Message
from gorka.recording.recording import Recording
from gorka.recording.shift import Activity, ActivityKind, Cause

_FULL = 0.95  # of its limit: a store may then lack room for one more piece


def lacks_bays(recording: Recording, work: FrontWork, wait: Activity) -> bool:
    """Tell whether a wait for room is for want of a bay, in a store that is short of its limit."""
    if not (work.front and wait.kind is ActivityKind.WAIT_FOR_ROOM):
        return False
    curve = store_curve(recording, work)
    _, tonnes = curve[bisect_right(curve, wait.start_s, key=lambda step: step[0]) - 1]
    return 1e3 * tonnes < _FULL * work.front.store_kg


def lack_text(recording: Recording, work: FrontWork, wait: Activity) -> str:
    match wait.cause:
        case Cause.STORE if wait.kind is ActivityKind.WAIT_FOR_ROOM:
            return Message("Bays full") if lacks_bays(recording, work, wait) else Message("Store full")
        case Cause.STORE:
            return Message("No cargo in store")
        case Cause.LORRY if index_of(recording).operation(wait.parent or 0).action == LORRY:
            return Message("Lane busy") if wait.holder else Message("No wagon")
        case Cause.LORRY:
            return Message("No lorry")
        case Cause.MACHINE:
            return Message("Machine busy") if wait.holder else Message("Bay busy")
        case Cause.HOURS:
            return Message("Front shut")
    return wait.name
