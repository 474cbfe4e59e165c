"""Resolve a station's loading fronts, with the catalogue's figures for what its file leaves out."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from gorka.arrays import Floats
from gorka.model.catalogues import catalogue
from gorka.model.messages import Message
from gorka.model.track.compile.graph import NameIndex
from gorka.model.track.front import CrossSection, Front, Machine
from gorka.model.track.geometry import Path
from gorka.model.track.spec import FrontKind, FrontSpec, Role, SpecError, Where
from gorka.model.track.station import Station
from gorka.units import DAY_S, HOUR_S

FROM_STOP_M = 4.0
_BESIDE_TRACK_M = 2.5  # from another track's centre line to anything built
_STEEPEST = 0.006  # under a front; skates would hardly hold the wagons on more
_HOURS = re.compile(r"(\d\d?):([0-5]\d) ?[-–] ?(\d\d?):([0-5]\d)")


def resolve_fronts(station: Station) -> tuple[Front, ...]:
    specs = station.spec.fronts
    NameIndex(Message("front"), [each.name for each in specs], ("fronts",), "name")
    fronts: list[Front] = []
    for index, given in enumerate(specs):
        fronts.append(resolve_front(station, given, fronts, ("fronts", index)))
    return tuple(fronts)


def resolve_front(station: Station, given: FrontSpec, others: Sequence[Front], where: Where) -> Front:
    track = _track(station, given, others, where)
    path = Path(station.geometry, station.tracks[track].darts)
    usual = catalogue("fronts")["kinds"][given.kind]
    figures = usual["front"] | given.model_dump(exclude_none=True)
    section: dict[str, Any] = {"floor_m": figures["floor_m"], "aisle_m": 0.0} | usual["section"]
    section |= {key: tuple(value) for key, value in section.items() if isinstance(value, list)}
    front = Front(
        given.name,
        given.kind,
        track,
        path,
        _from_m(station, given, path, where),
        given.length_m,
        1,
        figures["rate_t_h"] / (HOUR_S / 1e3),
        1e3 * figures["store_t"],
        1e3 * figures["floor_kpa"],
        _hours_s(given.hours, (*where, "hours")),
        _machine(given, usual["machine"], where),
        CrossSection(**section),
    )
    heights_m = front.locate(np.linspace(0, front.length_m, 9), 0, 0)[0][:, 2]
    if (slope := np.abs(np.diff(heights_m)).max() * 8 / front.length_m) > _STEEPEST:
        problem = Message("front '{}' lies on a gradient of {:.0f} ‰", given.name, 1000.0 * slope)
        raise SpecError(
            where, problem, Message("Move it to where the track has at most {:g} ‰", 1000.0 * _STEEPEST)
        )
    return _sided(station, front, given, others, where)


def _track(station: Station, given: FrontSpec, others: Sequence[Front], where: Where) -> int:
    taken = {other.track for other in others}
    free = {t.name: i for i, t in enumerate(station.tracks) if Role.FRONT in t.roles and i not in taken}
    if given.track not in free:
        problem = Message("'{}' is not a track with the role 'front' that has no front yet", given.track[:60])
        remedy = (
            Message("Choose from: {}", ", ".join(free)) if free else Message("Give another track that role")
        )
        raise SpecError((*where, "track"), problem, remedy)
    if any(track.name == given.name != given.track for track in station.tracks):
        problem = Message("front '{}' has the name of another track", given.name)
        raise SpecError((*where, "name"), problem, Message("Rename it"))
    return free[given.track]


def _from_m(station: Station, given: FrontSpec, path: Path, where: Where) -> float:
    spare_m = path.end_m - given.length_m
    if spare_m < max(given.from_m or 0, 2 * FROM_STOP_M):
        problem = Message(
            "front '{}' of {:g} m does not fit on a track of {:.0f} m", given.name, given.length_m, path.end_m
        )
        key = "from_m" if spare_m >= 2 * FROM_STOP_M else "length_m"
        raise SpecError((*where, key), problem, Message("Move or shorten it"))
    if given.from_m is not None:
        return given.from_m
    if not station.graph.onward[path.darts[0] ^ 1]:
        return FROM_STOP_M
    return spare_m / 2 if station.graph.onward[path.darts[-1]] else spare_m - FROM_STOP_M


def _machine(given: FrontSpec, usual: dict[str, Any], where: Where) -> Machine:
    figures = {"count": 1, "bucket_m3": 0.0} | usual | given.machine.model_dump(exclude_none=True)
    if figures["count"] > 1 and given.kind is not FrontKind.SHED:
        problem = Message(
            "front '{}' has {} machines, and only a shed can have several", given.name, figures["count"]
        )
        raise SpecError((*where, "machine", "count"), problem, Message("Leave 'count' out"))
    return Machine(
        int(figures["count"]),
        1e3 * figures["capacity_t"],
        figures["bucket_m3"],
        (figures["along_ms"], figures["across_ms"], figures["hoist_ms"]),
        *(figures[key] for key in ("start_s", "take_s", "release_s")),
    )


def _hours_s(text: str, where: Where) -> tuple[tuple[float, float], ...]:
    spans = []
    for part in filter(None, map(str.strip, text.split(","))):
        figures = [int(each) for each in found.groups()] if (found := _HOURS.fullmatch(part)) else [0] * 4
        start_s, end_s = (HOUR_S * hour + 60.0 * minute for hour, minute in (figures[:2], figures[2:]))
        if start_s == end_s or start_s >= DAY_S or end_s > DAY_S:
            remedy = Message("Write them as 08:00-12:00, 13:00-20:00, or leave them out for all day")
            raise SpecError(where, Message("'{}' are not working hours", part[:40]), remedy)
        spans += [(start_s, end_s)] if start_s < end_s else [(start_s, DAY_S), (0.0, end_s)]
    return tuple(sorted(span for span in spans if span[0] < span[1]))


def _sided(station: Station, front: Front, given: FrontSpec, others: Sequence[Front], where: Where) -> Front:
    """Put the store on the side that is given, or else on that with more room."""
    geometry = station.geometry
    foreign = np.ones(len(geometry.xyz_m), bool)
    for dart in front.path.darts:
        foreign[geometry.rows(dart >> 1)] = False
    foreign[1::2] = False  # samples are a metre apart
    sides = {"left": [1], "right": [-1], None: [1, -1]}[given.side]
    rooms_m = {
        sided: min(
            [
                sided.room_m(geometry.xyz_m[foreign]) - _BESIDE_TRACK_M,
                *(sided.room_m(_ground(other)) for other in others),
            ]
        )
        for sided in (replace(front, side=side) for side in sides)
    }
    best = max(rooms_m, key=rooms_m.__getitem__)
    if rooms_m[best] < 0:
        low_m, high_m = front.section.reach_m
        problem = Message("front '{}' has no room: another track or front is in its way", given.name)
        wide_m, narrow_m = high_m + _BESIDE_TRACK_M, _BESIDE_TRACK_M - low_m
        remedy = Message(
            "Keep {:g} m free on one side of its track, and {:g} m on the other", wide_m, narrow_m
        )
        raise SpecError((*where, "side") if given.side else where, problem, remedy)
    return best


def _ground(front: Front) -> Floats:
    along_m, across_m = np.meshgrid(
        np.linspace(0, front.length_m, 30), np.linspace(*front.section.reach_m, 6)
    )
    return front.locate(along_m.ravel(), across_m.ravel(), 0)[0]
