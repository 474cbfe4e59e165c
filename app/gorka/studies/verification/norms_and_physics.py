"""A shift by the norms against the same shift with the physics."""

from typing import Any

from gorka.analysis.shift.stages import wagon_dwell_min
from gorka.analysis.shift_index import shift_of
from gorka.model.messages import Message
from gorka.model.scenario import Category
from gorka.recording.recording import Recording
from gorka.studies.verification.statistics import FEWEST

_AGREES_PCT = 10.0
_LEAST_LEFT = 0.25  # of the wagons that were there


def dwells_compared(physics: Recording, norms: Recording, from_s: float, to_s: float) -> dict[str, Any]:
    """Return the dwell of a wagon in both and the verdict, or else why there is none.

    Wagons that stay to the end add the same time to both, so unless enough leave, agreement means nothing.
    """
    runs, to_s = (physics, norms), min(to_s, shift_of(physics).scenario.duration_s)
    reasons = [
        Message("No verdict: the run with the physics is stuck. {}", t) for t in physics.summary["stuck"][:1]
    ]
    reasons += [
        Message("No verdict: the run by the norms is stuck. {}", t) for t in norms.summary["stuck"][:1]
    ]
    trains, wagons, present = max(_left(run, from_s, to_s) for run in runs)
    if from_s >= to_s:
        reasons.append(Message("No verdict: the window holds no part of the shift."))
    elif trains < FEWEST:
        few = Message(
            "too few freight trains left within the shift or its window ({}, and it takes {})", trains, FEWEST
        )
        reasons.append(Message("No verdict: {}. Give a longer one.", few))
    elif wagons < _LEAST_LEFT * present:
        few = Message(
            "too few wagons left within the shift or its window ({} of {}, and it takes a quarter)",
            wagons,
            present,
        )
        reasons.append(Message("No verdict: {}. Give a longer one.", few))
    physics_min, norms_min = (wagon_dwell_min(run, from_s, to_s) for run in runs)
    dwell, agrees = dict.fromkeys(("physics", "norms", "difference_pct")), None
    if physics_min and norms_min and not reasons:
        off_pct = 100 * (norms_min / physics_min - 1)
        dwell = {
            key: round(value, 1) for key, value in zip(dwell, (physics_min, norms_min, off_pct), strict=True)
        }
        agrees = abs(off_pct) <= _AGREES_PCT
    elif not reasons:
        reasons.append(Message("No verdict: in one of the two runs no wagon comes or goes then."))
    return {"wagon_dwell_min": dwell, "agrees": agrees, "warnings": reasons}


def _left(run: Recording, from_s: float, to_s: float) -> tuple[int, int, int]:
    """Return the freight trains and wagons that left within a span, and the wagons that were there in it."""
    logs = [log for log in shift_of(run).trains if log.category is not Category.PASSENGER]
    gone = [(log.left_s, len(log.wagons_out)) for log in logs if log.left_s is not None]
    left = [wagons for time_s, wagons in gone if from_s <= time_s <= to_s]
    came = sum(len(log.wagons) for log in logs if log.entered_s is not None and log.entered_s <= to_s)
    before = sum(wagons for time_s, wagons in gone if time_s < from_s)
    return len(left), sum(left), run.summary["wagons_initial"] + came - before
