"""The automatic director: a tour of what is most worth seeing in any recording."""

from collections.abc import Iterator
from typing import Any

from gorka.analysis.shift.wagon_way import Milestone, WagonWay, typical_wagon, way_of
from gorka.formats.tour_spec import LONGEST_CAPTION, LONGEST_TITLE, ShotSpec, Tour
from gorka.language import localize, tr
from gorka.recording.recording import Event, EventKind, Recording, Severity
from gorka.recording.state.motion import Motion
from gorka.scene.cameras.auto_follow import half_runs, lively_moment_s

_MOST_TROUBLES, _MOST_MOVES = 2, 4
_FEW = 3  # with fewer highlights than this, shunting moves are shown too

Highlight = tuple[float, dict[str, Any]]
"""When it happens, and the keys of its shot."""


def direct(recording: Recording) -> Tour:
    """Open with the whole station, show each kind of work and of trouble once in its order, and sum up."""
    if not recording.duration_s:
        shots = list(_station(recording))
    else:
        wagon = typical_wagon(recording)
        way = WagonWay() if wagon is None else way_of(recording, Motion(recording), wagon)
        found = [*_trains(recording, way), *_humping(recording, wagon, way), *_troubles(recording)]
        if len(found) < _FEW:
            found += _moves(recording)
        camera = "station" if recording.shift else "overview"
        opening = {"at": "0", "camera": camera, "seconds": 7, "sweep_deg": 8}
        ordered = [shot for _, shot in sorted(found, key=lambda highlight: highlight[0])]
        shots = [opening | {"title": localize(recording.title)}, *ordered, _ending(recording)]
    for shot in shots:
        shot.update(title=shot["title"][:LONGEST_TITLE], caption=shot.get("caption", "")[:LONGEST_CAPTION])
    specs = tuple(ShotSpec(**shot) for shot in shots)
    return Tour(title=specs[0].title, description=tr("Made by the automatic director."), shots=specs)


def _station(recording: Recording) -> Iterator[dict[str, Any]]:
    yield {"camera": "station", "sweep_deg": 12, "title": localize(recording.title)}
    yield {"camera": "overview", "sweep_deg": -12, "title": tr("The yard")}
    if recording.hump is not None:
        hump = recording.station.humps[recording.hump]
        size = tr(
            "{:bowl track|bowl tracks}, {:retarder|retarders}", len(hump.bowl_tracks), len(hump.retarders)
        )
        yield {"camera": "hump", "title": tr("The hump"), "caption": size}
        yield {"camera": "tower", "title": tr("From the tower")}


def _at(recording: Recording, event: Event, title: str, offset_s: float, **keys: Any) -> Highlight:
    same = [each for each in recording.events if each.kind is event.kind]
    count = next(index for index, each in enumerate(same, 1) if each is event)
    shot = {"at": f"event {event.kind} {count}", "offset_s": offset_s, "camera": "follow"}
    return event.time_s, shot | {"title": title, "caption": localize(event.text)} | keys


def _trains(recording: Recording, way: WagonWay) -> Iterator[Highlight]:
    """Of each kind of event, take that of the wagon's own train, which makes a story, or of the longest."""
    own = [train.number for train in (way.inbound, way.outbound) if train]
    sizes = {train.number: len(train.wagons) for train in recording.shift.trains} if recording.shift else {}
    kinds: tuple[tuple[EventKind, str, float, dict[str, Any]], ...] = (
        (EventKind.ARRIVED, tr("A train arrives"), -75, {"camera": "trackside", "engine": True, "speed": 3}),
        (EventKind.KICKED, tr("Kicking"), -8, {"speed": 4, "range_m": 90}),
        (EventKind.MADE_UP, tr("A new train is made up"), 0, {"engine": True, "speed": 12, "range_m": 110}),
        (EventKind.DEPARTED, tr("A train departs"), 15, {"camera": "cab", "engine": True, "speed": 6}),
    )
    for kind, title, offset_s, keys in kinds:
        if events := [
            event for event in recording.events if event.kind is kind and event.vehicle is not None
        ]:
            event = max(events, key=lambda each: (each.train in own, sizes.get(each.train, 0)))
            yield _at(recording, event, title, offset_s, seconds=10, **keys)


def _humping(recording: Recording, wagon: int | None, way: WagonWay) -> Iterator[Highlight]:
    if wagon is None or way.cut is None:
        return
    moments_s, own = way.moments_s, {"wagon": recording.vehicles[wagon].number, "mark": True}
    told = [event for event in recording.events if event.cut == way.cut]
    parted, rested = (
        next((localize(event.text) for event in told if abs(event.time_s - moments_s[stage]) < 0.01), "")
        for stage in (Milestone.PARTS, Milestone.RESTS)
    )
    crest = {"at": "wagon parts", "offset_s": -14, "camera": "hump", "speed": 2, "seconds": 10}
    yield moments_s[Milestone.PARTS], own | crest | {"title": tr("Over the crest"), "caption": parted}
    if Milestone.BRAKED in moments_s:
        braked = {"at": "wagon braked", "offset_s": -3, "camera": "trackside", "title": tr("In the retarder")}
        yield moments_s[Milestone.BRAKED], own | braked
    rests = {"at": "wagon rests", "offset_s": -18, "camera": "follow", "speed": 2, "seconds": 11}
    yield (
        moments_s[Milestone.RESTS],
        own | rests | {"dip_deg": 24, "title": tr("In the bowl"), "caption": rested},
    )
    lively_s = lively_moment_s(recording)
    busy = {"at": f"{max(lively_s - 20, 0):.0f}", "camera": "tower", "speed": 5, "seconds": 10}
    yield lively_s, busy | {"title": tr("From the tower"), "caption": tr("The hump at its busiest.")}


def _troubles(recording: Recording) -> Iterator[Highlight]:
    """Take the first of each kind: alarms before warnings, and those that have a vehicle to look at."""
    firsts = {
        event.kind: event for event in reversed(recording.events) if event.severity is not Severity.INFO
    }
    ranked = sorted(
        firsts.values(), key=lambda event: (event.severity is not Severity.ALARM, event.vehicle is None)
    )
    for event in ranked[:_MOST_TROUBLES]:
        title = tr("An alarm") if event.severity is Severity.ALARM else tr("A warning")
        placed = event.cut is not None or event.vehicle is not None
        keys = {"mark": True, "dip_deg": 24} if placed else {"camera": "overview"}
        yield _at(recording, event, title, -10, speed=2, **keys)


def _moves(recording: Recording) -> Iterator[Highlight]:
    longest = sorted(half_runs(recording), key=lambda run: -run.distance_m)[:_MOST_MOVES]
    for run, camera in zip(longest, ("follow", "cab", "trackside", "follow"), strict=False):
        step = recording.shift.activities[run.parent] if recording.shift and run.parent is not None else run
        speed = min(max(round((run.end_s - run.start_s) / 10), 1), 5 if camera == "trackside" else 20)
        start_s = max((run.start_s + run.end_s) / 2 - 5 * speed, 0)
        wagon = recording.vehicles[run.vehicles[0]].number
        shot = {"at": f"{start_s:.0f}", "seconds": 10, "speed": speed, "camera": camera, "wagon": wagon}
        yield run.start_s, shot | {"title": localize(step.name)}


def _ending(recording: Recording) -> dict[str, Any]:
    arrived, humped, departed = map(
        recording.summary.get, ("trains_arrived", "wagons_humped", "trains_departed")
    )
    counts = (
        arrived and tr("Trains arrived: {}.", arrived),
        humped and tr("Wagons humped: {}.", humped),
        departed and tr("Trains departed: {}.", departed),
    )
    caption = " ".join(filter(None, counts))
    shot = {"at": str(int(recording.duration_s)), "speed": 0, "camera": "overview", "sweep_deg": -8}
    return shot | {"title": tr("At the end"), "caption": caption}
