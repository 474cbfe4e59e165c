"""A tour as its file holds it. docs/presenting.md explains each key."""

import re
from typing import Annotated, Literal, NamedTuple, get_args

from pydantic import BeforeValidator, Field

from gorka.analysis.shift.wagon_way import Milestone
from gorka.formats.scenario.names import Known
from gorka.formats.times.clock_times import Start
from gorka.formats.times.written_times import BadTime
from gorka.model.messages import Message
from gorka.model.track.spec import Coordinate, Height, Spec, SpecError, Where
from gorka.recording.recording import EventKind

Camera = Literal["overview", "hump", "follow", "station", "tower", "cab", "trackside", "view"]
FREE = "view"
FRONT = "front:"  # and the name of a loading front
FASTEST, SHORTEST_S, LONGEST_S = 10_000.0, 0.5, 3600.0
LONGEST_TITLE, LONGEST_CAPTION = 120, 500
FACTS = ("wagon", "destination", "track", "train", "new_train")  # that a caption may name, in braces
FACT = re.compile(r"\{(\w+)\}")

_SECONDS = re.compile(r"\d{1,9}(\.\d+)?")
_HOW_TO_WRITE = Message(
    "Write seconds from the start, a time such as 08:30, 'wagon parts' or 'event arrived 2'"
)

_Words = Annotated[str, BeforeValidator(lambda text: "" if text is None else text)]  # may be left blank


class ShotSpec(Spec):
    at: str | None = None  # None goes on from the shot before
    offset_s: Annotated[float, Field(ge=-1e6, le=1e6)] = 0.0
    seconds: Annotated[float, Field(ge=SHORTEST_S, le=LONGEST_S)] = 8.0
    speed: Annotated[float, Field(ge=0, le=FASTEST)] = 1.0
    until: str | None = None  # in place of the speed
    camera: str = "overview"
    wagon: str | None = None
    engine: bool = False
    mark: bool = False
    target_m: tuple[Coordinate, Coordinate, Height] | None = None
    range_m: Annotated[float, Field(ge=1, le=100_000)] | None = None
    turn_deg: Annotated[float, Field(ge=-360, le=360)] | None = None
    dip_deg: Annotated[float, Field(ge=-89.5, le=89.5)] | None = None
    sweep_deg: Annotated[float, Field(ge=-720, le=720)] = 0.0
    flight_s: Annotated[float, Field(ge=0, le=60)] = 2.0
    colour: Literal["natural", "type", "destination", "load", "dwell"] | None = None
    light: Literal["clock", "day", "night"] | None = None
    title: Annotated[_Words, Field(max_length=LONGEST_TITLE)] = ""
    caption: Annotated[_Words, Field(max_length=LONGEST_CAPTION)] = ""


class Tour(Spec):
    format: Literal["gorka-tour"] = "gorka-tour"
    version: int = 1
    title: Annotated[_Words, Field(max_length=LONGEST_TITLE)] = ""
    description: _Words = ""
    recording: str | None = None
    wagon: str | None = None
    shots: tuple[ShotSpec, ...]


class Moment(NamedTuple):
    """A time as it is written. One of the first four fields is set."""

    seconds: float | None = None
    clock: str | None = None
    stage: Milestone | None = None
    event: EventKind | None = None
    nth: int = 1  # which event of its kind


def moment_of(text: str, where: Where) -> Moment:
    first, *rest = text.lower().split() or [""]
    if _SECONDS.fullmatch(first) and not rest:
        return Moment(seconds=float(first))
    if first == "wagon" and rest:
        Known(Message("moment of a wagon's way"), map(str, Milestone)).need(" ".join(rest), *where)
        return Moment(stage=Milestone(rest[0]))
    if first == "event" and rest:
        count = int(rest.pop()) if len(rest) > 1 and re.fullmatch(r"[1-9]\d{0,8}", rest[-1]) else 1
        Known(Message("kind of event"), map(str, EventKind)).need("_".join(rest), *where)
        return Moment(event=EventKind("_".join(rest)), nth=count)
    try:
        Start(0.0).seconds(text)
    except BadTime:
        raise SpecError(where, Message("'{}' is not a moment", text[:60]), _HOW_TO_WRITE) from None
    return Moment(clock=text.strip())


def check_tour(tour: Tour) -> None:
    """Raise `SpecError` for what is wrong with any recording."""
    if not tour.shots:
        raise SpecError(("shots",), Message("the tour has no shots"), Message("List at least one"))
    for index, shot in enumerate(tour.shots):
        _check_shot(shot, ("shots", index))


def _check_shot(shot: ShotSpec, where: Where) -> None:
    if not shot.camera.startswith(FRONT):
        Known(Message("camera"), (*get_args(Camera), f"{FRONT}NAME")).need(shot.camera, *where, "camera")
    for key in ("at", "until"):
        if (text := getattr(shot, key)) is not None:
            moment_of(text, (*where, key))
    if shot.until is not None and shot.speed != 1:
        problem = Message("the shot has both 'until' and the speed {:g}", shot.speed)
        raise SpecError((*where, "speed"), problem, Message("Keep one of them"))
    for key in ("target_m", "range_m", "turn_deg", "dip_deg"):
        given = getattr(shot, key) is not None
        if shot.camera == FREE and not given:
            remedy = Message("Add it, or make the shot in the window")
            raise SpecError((*where, "camera"), Message("the camera 'view' needs the key '{}'", key), remedy)
        if given and shot.camera != FREE and (shot.camera != "follow" or key == "target_m"):
            problem = Message("the camera '{}' takes no '{}'", shot.camera, key)
            raise SpecError((*where, key), problem, Message("Remove it, or use the camera 'view'"))
    for key in ("title", "caption"):
        for name in FACT.findall(getattr(shot, key)):
            Known(Message("fact for a caption"), FACTS).need(name, *where, key)
