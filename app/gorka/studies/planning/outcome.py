"""A plan beside what came of it, train by train."""

from collections import Counter
from typing import Any

from gorka.analysis.shift.indicators import CAUSES
from gorka.analysis.shift.same_trains import same_trains
from gorka.analysis.shift.stages import TrainStages, stages_of
from gorka.analysis.shift_index import index_of, shift_of
from gorka.model.messages import Message
from gorka.model.scenario import Action, Category
from gorka.recording.recording import Recording
from gorka.recording.shift import Level, Nature


def outcome(planned: Recording, played: Recording) -> list[dict[str, Any]]:
    """A train ends with its departure or its break-up. The cause is what grew, or shrank, most on the way."""
    stages = [{each.log.number: each for each in stages_of(run) if each.log.key} for run in (planned, played)]
    shares = [_shares_s(run) for run in (planned, played)]
    rows = []
    for pair in same_trains(planned, played):
        one = stages[0].get(pair.first.number) if pair.first else None
        two = stages[1].get(pair.second.number) if pair.second else None
        if not (one or two):  # it was cancelled
            continue
        planned_s, actual_s = _end_s(one), _end_s(two)
        late_s = cause_s = None
        cause: str = Message("Not in the plan" if not one else "Did not run" if not two else "Not finished")
        if one and two and planned_s is not None and actual_s is not None:
            late_s, changes = actual_s - planned_s, Counter(shares[1].get(two.log.number, {}))
            changes.subtract(shares[0].get(one.log.number, {}))
            began = Message("Accumulation") if one.log.formation else Message("Arrival")
            changes[began] = round(two.operations[0].start_s - one.operations[0].start_s)
            cause, cause_s = (max if late_s > 0 else min)(changes.items(), key=lambda item: item[1])
        rows.append(
            {
                "train": one.log.number if one else None,
                "ran_as": two.log.number if two else None,
                "formation": pair.either.formation or None,
                "planned_s": planned_s,
                "actual_s": actual_s,
                "late_min": None if late_s is None else round(late_s / 60, 1),
                "cause": cause,
                "cause_min": None if cause_s is None else round(cause_s / 60, 1),
            }
        )
    return sorted(rows, key=lambda row: row["planned_s"] or row["actual_s"] or 1e12)


def _end_s(stages: TrainStages | None) -> float | None:
    if not stages:
        return None
    is_local = stages.log.category is Category.LOCAL
    time_s = stages.ends_s[5] if is_local else stages.ends_s[2] or stages.log.departed_s
    return None if time_s is None else round(time_s, 2)


def _shares_s(run: Recording) -> dict[str, Counter[str]]:
    """Return each train's waits by cause, and each of its operations without them."""
    found: dict[str, Counter[str]] = {log.number: Counter() for log in shift_of(run).trains}
    for number, each in enumerate(shift_of(run).activities):
        operation, seconds = index_of(run).operation(number), round(each.end_s - each.start_s)
        if each.train in found and operation.action not in (Action.HANDLE, Action.COLLECT):
            if each.level is Level.OPERATION:
                found[each.train][each.name] += seconds
            elif each.nature is Nature.WAIT and each.cause:
                found[each.train][CAUSES[each.cause]] += seconds
                found[each.train][operation.name] -= seconds
    return found
