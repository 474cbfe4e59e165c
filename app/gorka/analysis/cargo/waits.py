"""What wagons and lorries wait for at a front, in the few words that a bar has room for."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import pairwise

from gorka.analysis.cargo.fronts import LORRY, FrontWork, store_curve
from gorka.analysis.shift_index import index_of
from gorka.model.messages import Message
from gorka.recording.recording import Recording
from gorka.recording.shift import Activity, Cause

_FULL = 0.95  # of its limit: a store may then lack room for one more piece


def lacks_bays(recording: Recording, work: FrontWork, wait: Activity) -> bool:
    """Tell whether a wait for room is for want of a bay, in a store that is short of its limit."""
    if not (work.front and _is_for_room(wait)):
        return False
    curve = store_curve(recording, work)
    _, tonnes = curve[bisect_right(curve, wait.start_s, key=lambda step: step[0]) - 1]
    return 1e3 * tonnes < _FULL * work.front.store_kg


def lack_text(recording: Recording, work: FrontWork, wait: Activity) -> str:
    match wait.cause:
        case Cause.STORE if _is_for_room(wait):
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


def _is_for_room(wait: Activity) -> bool:
    return wait.name.startswith("Waits for room")


def queue(activities: Sequence[Activity], waits: Sequence[int]) -> Iterator[tuple[float, float, int, int]]:
    """Yield the spans in which the same waits go on: start, end, the oldest of them, and their number."""
    times_s = sorted({time_s for n in waits for time_s in (activities[n].start_s, activities[n].end_s)})
    coming, waiting = sorted(waits, key=lambda n: -activities[n].start_s), list[int]()
    for start_s, end_s in pairwise(times_s):
        while coming and activities[coming[-1]].start_s <= start_s:
            waiting.append(coming.pop())
        if waiting := [number for number in waiting if activities[number].end_s > start_s]:
            yield start_s, end_s, min(waiting, key=lambda n: activities[n].parent or 0), len(waiting)
