"""A tour set against a recording: each shot becomes a cue, with its time, its vehicle and its words."""

import math
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np

from gorka.analysis.shift.wagon_way import Milestone, WagonWay, typical_wagon, way_of
from gorka.formats.times.clock_times import Start
from gorka.formats.times.written_times import BadTime
from gorka.formats.tour_spec import FACT, FASTEST, FREE, Moment, ShotSpec, Tour, moment_of
from gorka.language import localize
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.model.track.spec import SpecError, Where
from gorka.recording.recording import Event, Recording
from gorka.recording.state.motion import Motion
from gorka.scene.cameras.camera import MOVING_CAMERAS, check_camera
from gorka.scene.cameras.pose import Aim

ROUNDING_S = 0.5  # messages and the window's clock give whole seconds
_PASSING = 0.6  # of a shot: when its vehicle passes the trackside camera
_ELSEWHERE = Message("Correct it, or play the tour on the recording that it was made for")


@dataclass(frozen=True)
class Cue:
    start_s: float  # in the recording
    speed: float
    length_s: float  # on the screen
    aim: Aim
    flight_s: float = 0.0
    sweep: float = 0.0  # radians round the target, in the course of the shot
    marked: int | None = None  # vehicle
    cut: int | None = None  # whose way is drawn
    colour: str | None = None
    light: str | None = None
    title: str = ""
    caption: str = ""

    @property
    def end_s(self) -> float:
        return self.start_s + self.speed * self.length_s


class CueBuilder:
    """Raises `SpecError` for a shot that the recording has no moment or wagon for."""

    def __init__(self, recording: Recording, motion: Motion | None = None) -> None:
        self._recording, self._motion = recording, motion or Motion(recording)
        self._way = cache(lambda wagon: way_of(recording, self._motion, wagon))

    def cues(self, tour: Tour) -> list[Cue]:
        own = None if tour.wagon is None else self._numbered(tour.wagon, ("wagon",))
        cues: list[Cue] = []
        for index, shot in enumerate(tour.shots):
            cues.append(self._cue(shot, ("shots", index), own, cues[-1].end_s if cues else 0.0))
        return cues

    @cached_property
    def _typical(self) -> int | None:
        return typical_wagon(self._recording)

    def _cue(self, shot: ShotSpec, where: Where, own: int | None, before_s: float) -> Cue:
        if shot.camera != FREE:
            try:
                check_camera(shot.camera, self._recording.station)
            except InputError as error:
                raise SpecError((*where, "camera"), error.problem, error.remedy) from None
        named = None if shot.wagon is None else self._numbered(shot.wagon, (*where, "wagon"))
        wagon = next((each for each in (named, own, self._typical) if each is not None), None)
        start_s, anchor = (before_s, own) if shot.at is None else self._when(shot.at, (*where, "at"), wagon)
        moment_s, start_s = start_s, min(max(start_s + shot.offset_s, 0.0), self._recording.duration_s)
        speed = shot.speed
        if shot.until is not None:
            end_s = self._when(shot.until, (*where, "until"), wagon)[0]
            if end_s < min(moment_s, start_s):
                problem = Message(
                    "'{}' is at {:.0f} s, before the shot starts at {:.0f} s", shot.until, end_s, start_s
                )
                raise SpecError((*where, "until"), problem, Message("Give a later moment"))
            # Two moments may fall together in another run, and the offset then leads past the end.
            speed = min((end_s - start_s) / shot.seconds, FASTEST) if end_s > start_s else 1.0
        subject = anchor if named is None else named
        passing_s = min(start_s + _PASSING * speed * shot.seconds, self._recording.duration_s)
        told_of = wagon if subject is None else subject
        marked = told_of if shot.mark else None
        title, caption = (
            FACT.sub(lambda name: self._facts(told_of).get(name[1], "–"), text)
            for text in (shot.title, shot.caption)
        )
        aim = self._aim(shot, subject, passing_s)
        sweep, cut = math.radians(shot.sweep_deg), self._cut_of(marked, start_s, passing_s)
        flight_s = min(shot.flight_s, shot.seconds)
        look = shot.colour, shot.light
        return Cue(start_s, speed, shot.seconds, aim, flight_s, sweep, marked, cut, *look, title, caption)

    def _aim(self, shot: ShotSpec, vehicle: int | None, passing_s: float) -> Aim:
        if vehicle is not None and shot.engine:
            chain = self._motion.coupled_to(vehicle, passing_s).tolist()
            vehicle = next((each for each in chain if self._recording.vehicles[each].traction), vehicle)
        # The tower has a view of its own, and turns only to a wagon that is named or marked.
        if shot.camera not in MOVING_CAMERAS and not (shot.camera == "tower" and (shot.wagon or shot.mark)):
            vehicle = None
        stays = False
        if shot.camera == "trackside" and vehicle is not None:
            stays = self._motion.poses(passing_s, np.array([vehicle])).present[0]
        turn, dip = (
            None if angle is None else math.radians(angle) for angle in (shot.turn_deg, shot.dip_deg)
        )
        camera = None if shot.camera == FREE else shot.camera
        return Aim(camera, vehicle, shot.target_m, shot.range_m, turn, dip, passing_s if stays else None)

    def _numbered(self, number: str, where: Where) -> int:
        for index, vehicle in enumerate(self._recording.vehicles):
            if vehicle.number == number:
                return index
        raise SpecError(where, Message("the recording has no vehicle '{}'", number[:60]), _ELSEWHERE)

    def _when(self, text: str, where: Where, wagon: int | None) -> tuple[float, int | None]:
        """Return the time of a moment, and the vehicle that it is about."""
        moment, duration_s = moment_of(text, where), self._recording.duration_s
        if moment.stage:
            return self._stage_s(moment.stage, wagon, where), wagon
        if moment.event:
            event = self._event(moment, where)
            cut = None if event.cut is None else self._recording.cuts[event.cut]
            return event.time_s, cut.vehicles[0] if cut else event.vehicle
        time_s = self._clock_s(text, where) if moment.seconds is None else moment.seconds
        if time_s > duration_s + ROUNDING_S:
            problem = Message(
                "'{}' is after the end of the recording, which lasts {:.0f} s", text, duration_s
            )
            raise SpecError(where, problem, _ELSEWHERE)
        return time_s, None

    def _stage_s(self, stage: Milestone, wagon: int | None, where: Where) -> float:
        if wagon is None:
            problem = Message("'wagon {}' needs a wagon, and the recording has none", str(stage))
            raise SpecError(where, problem, _ELSEWHERE)
        if stage not in (moments_s := self._way(wagon).moments_s):
            number = self._recording.vehicles[wagon].number
            problem = Message("the way of wagon {} has no moment '{}'", number, str(stage))
            raise SpecError(where, problem, _ELSEWHERE)
        return moments_s[stage]

    def _event(self, moment: Moment, where: Where) -> Event:
        events = [event for event in self._recording.events if event.kind is moment.event]
        if len(events) < moment.nth:
            problem = Message(
                "there is no event '{}' number {}: the recording has {}",
                str(moment.event),
                moment.nth,
                len(events),
            )
            raise SpecError(where, problem, _ELSEWHERE)
        return events[moment.nth - 1]

    def _clock_s(self, text: str, where: Where) -> float:
        """Read a time as the window's clock shows it: of the day in a shift, and else from the start."""
        shift = self._recording.shift
        try:
            if shift:
                return Start(shift.scenario.clock_s).seconds(text)
            return Start(0.0).seconds(text) / (60 if text.count(":") == 1 else 1)
        except BadTime as error:
            raise SpecError(where, error.problem, error.remedy) from None

    def _cut_of(self, wagon: int | None, from_s: float, to_s: float) -> int | None:
        way = WagonWay() if wagon is None else self._way(wagon)
        if way.cut is None or to_s < way.moments_s[Milestone.PARTS]:
            return None
        return way.cut if from_s <= way.moments_s[Milestone.RESTS] else None

    def _facts(self, wagon: int | None) -> dict[str, str]:
        if wagon is None:
            return {}
        recording, way = self._recording, self._way(wagon)
        facts = {
            "wagon": recording.vehicles[wagon].number,
            "destination": localize(recording.vehicles[wagon].destination),
        }
        if way.cut is not None:
            cut = recording.cuts[way.cut]
            track = recording.station.humps[recording.hump or 0].bowl_tracks[cut.reached]
            facts |= {"train": cut.train, "track": localize(track.name)}
        trains = {"train": way.inbound, "new_train": way.outbound}
        return facts | {name: train.number for name, train in trains.items() if train}


def shot_of(aim: Aim, recording: Recording) -> dict[str, object]:
    """Return the keys of a shot that give a view again."""
    turn, dip = (None if angle is None else round(math.degrees(angle), 2) for angle in (aim.turn, aim.dip))
    return {
        "camera": aim.camera or FREE,
        "wagon": None if aim.vehicle is None else recording.vehicles[aim.vehicle].number,
        "engine": False,
        "target_m": aim.target and tuple(round(each, 2) for each in aim.target),
        "range_m": aim.range_m and round(aim.range_m, 2),
        "turn_deg": turn,
        "dip_deg": dip,
    }
