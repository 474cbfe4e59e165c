"""Check which roads a scheme's parts use, and set the roads far enough apart for what lies between them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from gorka.model.messages import Message
from gorka.model.track.compile.graph import NameIndex
from gorka.model.track.spec import Role, SpecError, Where
from gorka.stations.generate.scheme import GroupSpec, PartSpec, RoadSpec, SchemeSpec

PLATFORM_M = 7.0  # kept free beyond a passenger track
_BESIDE_BOWL_M = 12.0  # for a bank, since the bowl lies lower than the tracks beside it
_STUB_M = 60.0  # a road that just stops beyond a switch leaves room for an engine


@dataclass(eq=False)
class Road:
    spec: RoadSpec
    rank: int  # from the north
    first: int  # the parts that it runs between
    last: int
    y_m: float = 0.0

    @property
    def is_main(self) -> bool:
        return self.spec.trains is not None

    def passes(self, part: int) -> bool:
        return self.is_main or self.first < part < self.last

    def stops_at(self, part: int, east: bool) -> bool:
        """Tell whether the road has nothing beyond a part in one direction."""
        end, beyond_m = (self.last, self.spec.east_m) if east else (self.first, self.spec.west_m)
        return not self.is_main and part == end and beyond_m is None

    def dead_end_m(self, east: bool) -> float:
        return (self.spec.east_m if east else self.spec.west_m) or _STUB_M


def roads_of(part: PartSpec) -> list[tuple[str, Where]]:
    """Return the roads that a part names, and where it does."""
    if part.link:
        return [(name, ("link", index)) for index, name in enumerate(part.link)]
    if part.yard:
        return [(name, ("yard", end)) for end in ("west", "east") if (name := getattr(part.yard, end))]
    assert part.hump
    leads = [(name, ("hump", "leads", index)) for index, name in enumerate(part.hump.leads)]
    return [(part.hump.road, ("hump", "road")), *leads]


def lay_roads(scheme: SchemeSpec, bowl_y_m: tuple[float, float]) -> dict[str, Road]:
    """Return the roads by name. `bowl_y_m` is how far the bowl reaches south and north of the hump's road."""
    roads = _resolved(scheme)
    ordered = list(roads.values())
    apart_m = {(rank, rank + 1): scheme.track_spacing_m for rank in range(len(ordered) - 1)}
    for index, part in enumerate(scheme.parts):
        own = [roads[name] for name, _ in roads_of(part)]
        others = [road for road in ordered if road.passes(index) and road not in own]
        _check_part(part, index, own, others)
        for one, other, room_m in _room(part, own, others, scheme.track_spacing_m, bowl_y_m):
            pair = min(one.rank, other.rank), max(one.rank, other.rank)
            apart_m[pair] = max(apart_m.get(pair, 0), room_m)
    _check_joined(scheme, roads)
    # Roads keep as near as they can to the hump's, from which its leads and the receiving tracks go out.
    axis = next(roads[part.hump.road].rank for part in scheme.parts if part.hump)
    for road in ordered[:axis][::-1]:
        road.y_m = max(ordered[b].y_m + m for (a, b), m in apart_m.items() if a == road.rank and b <= axis)
    for road in ordered[axis + 1 :]:
        road.y_m = min(ordered[a].y_m - m for (a, b), m in apart_m.items() if b == road.rank)
    return roads


def check_kinds(scheme: SchemeSpec) -> None:
    for index, part in enumerate(scheme.parts):
        if (count := sum(kind is not None for kind in (part.link, part.yard, part.hump))) != 1:
            problem = Message("this part has {} of the keys 'link', 'yard' and 'hump'", count)
            raise SpecError(("parts", index), problem, Message("Give each part exactly one"))
    humps = [index for index, part in enumerate(scheme.parts) if part.hump]
    if len(humps) != 1:
        problem = Message("the scheme has {} humps", len(humps))
        raise SpecError(("parts", *humps[1:2]), problem, Message("Give it exactly one"))
    if scheme.lines[0] == scheme.lines[1]:
        problem = Message("both lines are called '{}'", scheme.lines[0])
        raise SpecError(("lines",), problem, Message("Rename one"))


def _resolved(scheme: SchemeSpec) -> dict[str, Road]:
    names = NameIndex(Message("road"), [road.name for road in scheme.roads], ("roads",), "name")
    used: list[list[int]] = [[] for _ in scheme.roads]
    for index, part in enumerate(scheme.parts):
        for name, keys in roads_of(part):
            used[names.find(name, ("parts", index, *keys))].append(index)
    for rank, road in enumerate(scheme.roads):
        where = "roads", rank
        if not used[rank]:
            problem = Message("no part uses road '{}'", road.name)
            raise SpecError(where, problem, Message("Link it, or remove it"))
        if road.trains and (road.west_m or road.east_m):
            problem = Message("road '{}' has trains and a dead end", road.name)
            raise SpecError(where, problem, Message("Remove one: a main track ends at the boundaries"))
    return {r.name: Road(r, rank, used[rank][0], used[rank][-1]) for rank, r in enumerate(scheme.roads)}


def _check_joined(scheme: SchemeSpec, roads: dict[str, Road]) -> None:
    joined = {name for name, road in roads.items() if road.is_main}
    if not joined:
        raise SpecError(("roads",), Message("no road is a main track"), Message("Give one the key 'trains'"))
    for _ in roads:
        for names in ({name for name, _ in roads_of(part)} for part in scheme.parts):
            joined |= names if names & joined else set()
    for name, road in roads.items():
        if name not in joined:
            problem = Message("road '{}' is not joined to a main track", name)
            raise SpecError(("roads", road.rank), problem, Message("Link it"))


def _check_part(part: PartSpec, index: int, own: Sequence[Road], others: Sequence[Road]) -> None:
    where = ("parts", index)
    if part.yard:
        _check_yard(part.yard, own, (*where, "yard"))
    elif twice := [road.spec.name for road in own if own.count(road) > 1]:
        problem = Message("this part names road '{}' twice", twice[0])
        raise SpecError(where, problem, Message("Name different roads"))
    if hump := part.hump:
        for road in own:
            is_lead = road is not own[0]
            if not road.stops_at(index, east=not is_lead):
                problem = Message("road '{}' goes on into the bowl", road.spec.name)
                remedy = Message("End the hump's road at the hump, and begin each lead there")
                raise SpecError(where, problem, remedy)
        if own[0].first == index:
            problem = Message("no part before the hump uses road '{}'", hump.road)
            remedy = Message("Link it to the receiving tracks first")
            raise SpecError((*where, "hump", "road"), problem, remedy)
        if len(hump.leads) > hump.groups:
            problem = Message("{} leads cannot share {} groups", len(hump.leads), hump.groups)
            raise SpecError((*where, "hump", "leads"), problem, Message("Give each lead at least one group"))
    for road in others:
        if min(r.rank for r in own) < road.rank < max(r.rank for r in own):
            problem = Message("this part would cross road '{}'", road.spec.name)
            remedy = Message("Join neighbouring roads only, or change the order of the roads")
            raise SpecError(where, problem, remedy)


def _check_yard(yard: GroupSpec, own: Sequence[Road], where: Where) -> None:
    if not own:
        remedy = Message("Name a road as its 'west', its 'east' or both")
        raise SpecError(where, Message("this yard has no ladder"), remedy)
    if Role.BOWL in yard.roles:
        problem = Message("a yard cannot have the role 'bowl'")
        raise SpecError((*where, "roles"), problem, Message("Describe it as a 'hump'"))
    if yard.in_line and (yard.west != yard.east or yard.tracks < 2):
        problem = Message("this yard cannot be 'in_line'")
        remedy = Message("Give it two or more tracks, and one road at both ends")
        raise SpecError((*where, "in_line"), problem, remedy)


def _room(
    part: PartSpec,
    own: Sequence[Road],
    others: Sequence[Road],
    spacing_m: float,
    bowl_y_m: tuple[float, float],
) -> Iterator[tuple[Road, Road, float]]:
    """Yield pairs of roads, and how far apart a part needs them."""
    road = own[0]
    if part.hump:
        for other in others:
            yield road, other, abs(bowl_y_m[other.rank < road.rank]) + _BESIDE_BOWL_M
    elif yard := part.yard:
        room_m = yard.offsets_m(spacing_m)[-1] + spacing_m + PLATFORM_M * (Role.PASSENGER in yard.roles)
        beside = [other for other in others if (other.rank < road.rank) == (yard.side == "north")]
        for other in beside if own[-1] is road else own[-1:]:
            yield road, other, room_m
