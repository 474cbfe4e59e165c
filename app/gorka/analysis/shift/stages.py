"""When each train of a run ended each stage of its work, and the four dwells that follow from that."""

from collections import defaultdict
from dataclasses import dataclass

from gorka.analysis.shift_index import shift_of
from gorka.model.scenario import Action, Category
from gorka.model.track.spec import Role
from gorka.recording.recording import Recording
from gorka.recording.shift import Activity, Level, TrainLog

DWELLS = ("receiving_min", "accumulation_min", "departure_min", "transit_min")


@dataclass(frozen=True)
class TrainStages:
    """None stands for a stage that the train does not have, or never ended."""

    log: TrainLog
    operations: tuple[Activity, ...]
    gathering_s: float | None  # when its first wagon came into the bowl
    ends_s: dict[int, float | None]  # T1 to T8

    def operation(self, *actions: Action) -> Activity | None:
        """Return its first operation with any of some actions."""
        return next((each for each in self.operations if each.action in actions), None)


def stages_of(recording: Recording) -> list[TrainStages]:
    shift, operations = shift_of(recording), defaultdict(list)
    for activity in shift.activities:
        if activity.level is Level.OPERATION:
            operations[activity.train].append(activity)
    in_bowl_s: dict[int, float] = {}
    for stay in reversed(shift.stays):
        if Role.BOWL in recording.station.tracks[stay.track].roles:
            in_bowl_s |= dict.fromkeys(stay.vehicles, stay.start_s)
    return [
        TrainStages(
            log,
            own := tuple(operations[log.number]),
            min((in_bowl_s.get(wagon, 0.0) for wagon in log.wagons), default=None) if log.formation else None,
            _ends_s(log, own, recording),
        )
        for log in shift.trains
    ]


def _ends_s(log: TrainLog, operations: tuple[Activity, ...], recording: Recording) -> dict[int, float | None]:
    """An operation begins when those before it have ended, so its start is the end of the stage before."""
    by_action = {each.action: each for each in operations}

    def start_s(*actions: Action) -> float | None:
        return next((by_action[action].start_s for action in actions if action in by_action), None)

    def end_s(*actions: Action) -> float | None:
        ends_s = (by_action[action].end_s for action in actions if action in by_action)
        return next((time_s for time_s in ends_s if time_s < recording.duration_s), None)

    return {
        1: start_s(Action.HUMP, Action.KICK),
        2: log.break_up_s[1] if log.break_up_s else None,
        3: start_s(Action.MAKE_UP),
        4: log.made_up_s if Action.MAKE_UP in by_action else None,
        5: end_s(Action.TRANSFER, Action.SET_OUT),
        6: start_s(Action.COUPLE_LOCOMOTIVE),
        7: end_s(Action.COUPLE_LOCOMOTIVE),
        8: start_s(Action.DEPART),
    }


def dwells_min(
    stages: list[TrainStages], from_s: float = 0.0, to_s: float = float("inf")
) -> dict[str, list[float]]:
    """Return each dwell of the trains that ended it within a span. Those there at the start have none."""
    found: dict[str, list[float]] = {name: [] for name in DWELLS}
    came_s = {f"{each.log.number}/2": each.log.arrived_s for each in stages}  # a core that went over the hump
    for each in stages:
        log, is_own = each.log, each.log.category is Category.OWN and each.log.number not in came_s
        spans = (
            (log.arrived_s, log.break_up_s[0] if log.break_up_s else None),
            (each.gathering_s if is_own else None, each.ends_s[3]),
            (each.ends_s[5] if is_own else None, log.departed_s),
            (log.arrived_s if log.category is Category.TRANSIT else came_s.get(log.number), log.departed_s),
        )
        for name, (start_s, end_s) in zip(DWELLS, spans, strict=True):
            if start_s and end_s is not None and from_s <= end_s < to_s:
                found[name].append((end_s - start_s) / 60)
    return found


def wagon_dwell_min(recording: Recording, from_s: float = 0.0, to_s: float = float("inf")) -> float | None:
    """Return the wagon-time in the station within a span, for each wagon that came or went, on average.

    By Little's law that is the mean dwell, and it also counts the wagons that have not left.
    """
    shift, to_s = shift_of(recording), min(to_s, recording.duration_s)
    came = [(log.entered_s, len(log.wagons)) for log in shift.trains if log.entered_s is not None]
    went = [(log.left_s, len(log.wagons_out)) for log in shift.trains if log.left_s is not None]
    stood_s = wagon_time_s(recording, came, from_s, to_s)
    moved = sum(count for time_s, count in came + went if from_s <= time_s <= to_s)
    return stood_s / 60 / (moved / 2) if moved else None


def wagon_time_s(recording: Recording, came: list[tuple[float, int]], from_s: float, to_s: float) -> float:
    """Return the wagon-seconds within a span. `came` has the time and the wagons of each train."""
    went = [(t.left_s, -len(t.wagons_out)) for t in shift_of(recording).trains if t.left_s is not None]
    changes = (0.0, recording.summary["wagons_initial"]), *came, *went
    return sum(count * (to_s - min(max(time_s, from_s), to_s)) for time_s, count in changes)
