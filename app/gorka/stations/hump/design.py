"""Give a hump whose plan is known a profile and retarders, and say what was assumed."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from gorka.model.messages import Message, joined
from gorka.model.track.compile.station import compile_station
from gorka.model.track.spec import (
    BowlTrackSpec,
    BrakingPosition,
    GradeSpec,
    HumpSpec,
    RetarderSpec,
    StationSpec,
)
from gorka.model.track.station import Hump, Station
from gorka.stations.hump import profile as rules
from gorka.stations.hump.braking import RATING_PER_M, UNIT_M, Braking, Position
from gorka.stations.hump.profile import ProfileTrial, Slopes, try_profile
from gorka.stations.hump.retarder_room import BEFORE_BLADES_M, RetarderRoom, find_retarder_room
from gorka.stations.hump.runners import RATED_MASS_T, VERY_BAD, VERY_GOOD

# The usual gradients first. A long switch zone needs more fall than fits above the first retarder.
_SLOPES = (
    Slopes(7, 1.5),
    Slopes(10, 2),
    Slopes(12, 2, 0.6),
    Slopes(12, 3, 0.7),
    Slopes(12, 4.5, 0.8),
    Slopes(12, 6, 0.9),
    Slopes(12, 8, 1.0),
    # A long ladder falls evenly, and its near tracks brake on the way, before a good runner grows too fast.
    Slopes(5, 5, 0.8, ahead_share=0.3),
    Slopes(5, 5, 1.0, ahead_share=0.55),
    # No hump serves all of these tracks. A cut that stops short does less harm than one that cannot be held.
    *(Slopes(10, 2, served=share) for share in (0.8, 0.6, 0.4, 0.2, 0.0)),
)
_REMEDIES = (
    *[Braking.open_roomy] * 2,
    *[Braking.lengthen] * 2,
    *[Braking.lengthen_bowl] * 2,
    *[Braking.open_cramped] * 2,
    *[Braking.brake_on_tracks] * 4,
)
_USUAL_SWITCHES_PERMILLE = 2.0
_NEAREST_BOWL_M = 85.0  # the steep part ends before this


def level_hump(name: str, crests: list[str], approach: list[str], bowl: list[BowlTrackSpec]) -> HumpSpec:
    """Describe a hump that `equip_hump` has yet to design."""
    level = [GradeSpec(length_m=100, gradient_permille=0)]
    return HumpSpec(name=name, crests=crests, approach=approach, bowl_tracks=bowl, profile=level)


def equip_hump(spec: StationSpec, hump: int, mapped: Sequence[tuple[str, float]] = ()) -> StationSpec:
    """Return the station with a designed profile and retarders for one hump, in place of any that it had.

    `mapped` holds retarders known from a map: an edge's id, and metres from its start.
    """
    station = compile_station(spec)
    model, described = station.humps[hump], spec.humps[hump]
    index = {edge.id: number for number, edge in enumerate(spec.edges)}
    points = [(index[edge], at_m) for edge, at_m in mapped if index.get(edge) in model.edges]
    room = find_retarder_room(station, model)
    braking, trial = _design(room, points, described.vertical_radius_m)

    # Where humps share a descent, the retarders that an earlier one put there stay.
    earlier = {edge for other in station.humps[:hump] for edge in other.edges}
    kept = [r for r in spec.retarders if index[r.edge] in earlier or index[r.edge] not in model.edges]
    placed = [*_retarders(station, model, braking), *_beside_routes(station, room, points)]
    added = _named_apart([r for r in placed if r.edge not in {other.edge for other in kept}], kept, hump)
    humps = [*spec.humps]
    humps[hump] = described.model_copy(update={"profile": trial.profile})
    notes = [Message("Hump {}: {}.", model.name, note) for note in _assumptions(braking, trial)]
    changes = {"humps": humps, "retarders": kept + added, "assumptions": spec.assumptions + notes}
    return spec.model_copy(update=changes)


def _design(
    room: RetarderRoom, mapped: Sequence[tuple[int, float]], radius_m: float
) -> tuple[Braking, ProfileTrial]:
    """Return the gentlest design that suits both runners, or else the one that comes nearest."""
    farthest_m = max(track[0].clear_m[0] for track in room.tracks)
    failed = []
    for slopes in _SLOPES:
        earliest_m = max(_NEAREST_BOWL_M, slopes.level_from * farthest_m)
        braking = Braking(room, mapped, earliest_m, slopes.ahead_share)
        braking.open_usual()
        trial = try_profile(braking, slopes, room.bends, radius_m)
        for remedy in _REMEDIES:
            if trial.braking_lack_m.max() > 0:
                before_m = braking.length_m
                remedy(braking, trial.braking_lack_m)
                if braking.length_m != before_m:
                    trial = try_profile(braking, slopes, room.bends, radius_m)
        if _miss_m(trial) <= 0:
            return braking, trial
        failed.append((braking, trial))
    return min(failed, key=lambda design: _miss_m(design[1]))


def _miss_m(trial: ProfileTrial) -> float:
    return max(trial.reach_lack_m, trial.overspeed_m, float(trial.braking_lack_m.max()))


def _kinds(braking: Braking) -> list[tuple[Position, BrakingPosition]]:
    """The first position of a route is the upper one, unless it is the only one before the bowl."""
    positions = braking.before_bowl
    found = []
    for position in positions:
        sharing = [other for other in positions if (other.stretch.routes & position.stretch.routes).any()]
        upper = sharing[0] is position and len(sharing) > 1
        found.append((position, BrakingPosition.UPPER if upper else BrakingPosition.GROUP))
    return sorted(
        found, key=lambda pair: (pair[1] is not BrakingPosition.UPPER, int(pair[0].stretch.routes.argmax()))
    )


def _retarders(station: Station, hump: Hump, braking: Braking) -> Iterator[RetarderSpec]:
    numbers: Counter[BrakingPosition] = Counter()
    named = []
    for position, kind in _kinds(braking):
        numbers[kind] += 1
        named.append((f"{kind[0].upper()}{numbers[kind]}", kind, position))
    for track, position in zip(hump.bowl_tracks, braking.bowl, strict=True):
        named.append((f"B{track.name}", BrakingPosition.BOWL, position))
    for name, kind, position in named:
        units = [unit for unit in position.units() if unit[1] >= 1]
        for number, (middle_m, length_m) in enumerate(units, 1):
            edge, at_m = station.graph.edges[position.stretch.dart >> 1], position.stretch.offset_m(middle_m)
            yield _retarder(f"{name}.{number}" if len(units) > 1 else name, kind, edge.id, at_m, length_m)


def _beside_routes(
    station: Station, room: RetarderRoom, mapped: Sequence[tuple[int, float]]
) -> Iterator[RetarderSpec]:
    """Yield the mapped retarders that only cuts from another crest track pass."""
    on_routes = {stretch.dart >> 1 for part in (room.descent, *room.tracks) for stretch in part}
    beside = {edge: at_m for edge, at_m in mapped if edge not in on_routes}
    margin_m = BEFORE_BLADES_M + UNIT_M / 2
    for number, (edge, at_m) in enumerate(beside.items(), 1):
        last_m = float(station.graph.length_m[edge]) - margin_m
        if last_m >= margin_m:
            at_m = min(max(at_m, margin_m), last_m)
            yield _retarder(f"X{number}", BrakingPosition.UPPER, station.graph.edges[edge].id, at_m, UNIT_M)


def _retarder(name: str, kind: BrakingPosition, edge: str, at_m: float, length_m: float) -> RetarderSpec:
    return RetarderSpec(
        name=name,
        position=kind,
        edge=edge,
        at_m=round(at_m, 2),
        length_m=round(length_m, 2),
        energy_height_m=round(length_m * RATING_PER_M, 2),
        entry_limit_ms=rules.BOWL_LIMIT_MS if kind is BrakingPosition.BOWL else rules.DESCENT_LIMIT_MS,
    )


def _named_apart(
    added: Sequence[RetarderSpec], kept: Sequence[RetarderSpec], hump: int
) -> list[RetarderSpec]:
    """Put the hump's number before names that another hump has too, and before the rest of their kind."""
    taken = {retarder.name for retarder in kept}
    named = list(added)
    while clashing := {retarder.position for retarder in named if retarder.name in taken}:
        named = [
            r.model_copy(update={"name": f"{hump + 1}-{r.name}"}) if r.position in clashing else r
            for r in named
        ]
    return named


def _assumptions(braking: Braking, trial: ProfileTrial) -> Iterator[str]:
    yield Message(
        "the profile is designed, not surveyed. It falls {:.2f} m in the first {:.0f} m, so that a very bad"
        " runner ({:g} t, at {:g} °C against a wind of {:g} m/s) rolls {:g} m past the bowl retarders",
        trial.height_m,
        trial.design_point_m,
        VERY_BAD.mass_t,
        VERY_BAD.temperature_c,
        VERY_BAD.head_wind_ms,
        rules.DESIGN_POINT_M,
    )
    positions = [*_kinds(braking), *((position, BrakingPosition.BOWL) for position in braking.bowl)]
    if mapped := _counted(kind for position, kind in positions if position.mapped):
        yield Message("these braking positions lie at or near retarders of the map: {}", mapped)
    if added := _counted(kind for position, kind in positions if not position.mapped):
        yield Message("these braking positions were added: {}", added)
    yield Message(
        "every retarder's length, rating ({:g} m of energy height for each metre, from a {:g} t wagon),"
        " entry limit and timing is assumed",
        RATING_PER_M,
        RATED_MASS_T,
    )
    if (permille := trial.slopes.switches_permille) > _USUAL_SWITCHES_PERMILLE:
        yield Message("the way to the bowl is long, so the switch zone falls at {:g} ‰", permille)
    if count := len(braking.ahead):
        yield Message("the descent lacks room, so {} of the bowl tracks got a group position", count)
    if count := trial.unreached:
        yield Message("on {} of the bowl tracks the very bad runner stops short, as they lie too far", count)
    if trial.overspeed_m > 0:
        yield Message(
            "a very good runner enters a retarder faster than its limit; no gentler profile was found"
        )
    if count := int((trial.braking_lack_m > 0).sum()):
        yield Message(
            "on {} routes there is no room for enough retarders to hold a very good runner ({:g} t) with"
            " {:.0%} to spare",
            count,
            VERY_GOOD.mass_t,
            1 - rules.USED_SHARE,
        )


def _counted(kinds: Iterable[BrakingPosition]) -> str:
    counts = Counter(kinds)
    texts = {
        BrakingPosition.UPPER: Message("{:upper|upper}", counts[BrakingPosition.UPPER]),
        BrakingPosition.GROUP: Message("{:group|group}", counts[BrakingPosition.GROUP]),
        BrakingPosition.BOWL: Message("{:bowl|bowl}", counts[BrakingPosition.BOWL]),
    }
    return joined(", ", map(texts.get, counts))
