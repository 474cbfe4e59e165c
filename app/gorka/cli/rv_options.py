"""Turns the options of `gorka render --mode rv` into the look of the picture."""

from dataclasses import replace
from difflib import get_close_matches
from typing import TYPE_CHECKING, Any

from gorka.model.errors import InputError
from gorka.model.messages import Message

if TYPE_CHECKING:
    from gorka.recording.recording import Recording
    from gorka.scene.rv.look import RvLook
    from gorka.trackstress.results import StressResults


def rv_look(is_rv: bool, cutaway: str | None, **options: Any) -> "RvLook":
    """Check the options before any slow work. The cutaway's place must wait for the control points."""
    from gorka.scene.rv.look import RvLook

    given = {name: value for name, value in options.items() if value is not None}
    if not is_rv and (given or cutaway is not None):
        raise InputError(
            Message("--{} belongs to RV-mode", next(iter(given), "cutaway")), Message("Add --mode rv")
        )
    if "cut" in given and cutaway is None:
        raise InputError(
            Message("--cut has no place to cut at"),
            Message("Add --cutaway with a control point or a vehicle"),
        )
    return RvLook(**given)


def cut_at(look: "RvLook", name: str, recording: "Recording", results: "StressResults") -> "RvLook":
    from gorka.scene.rv.look import TrackPoint

    points, numbers = results.assessment.bed.points, [vehicle.number for vehicle in recording.vehicles]
    if name in points.names:
        point = points.names.index(name)
        return replace(
            look, cutaway=TrackPoint(int(points.edge[point]), float(points.offset_m[point])), point=point
        )
    if name in numbers:
        return replace(look, cutaway=numbers.index(name))
    like = get_close_matches(name[:60], [*points.names, *numbers], 3, 0.0)
    problem = Message("--cutaway is '{}', which is neither a control point nor a vehicle", name[:60])
    raise InputError(problem, Message("The nearest are: {}", ", ".join(like)))
