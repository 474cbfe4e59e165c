"""What a station works with: its formation plan, engines and crews, sized from the layout alone."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from statistics import median

from gorka.model.messages import Message
from gorka.model.scenario import Duty, Engine, Formation, TrainTraction
from gorka.sim.yard.access import Access
from gorka.studies.traffic.wagons import MEAN_LENGTH_M

MOST_MASS_KG = 4.0e6
MOST_WAGONS = 60
_PLANNED_SHARE = 2 / 3  # of the bowl; the other tracks take what comes while a full one is made up
_TRACKS_PER_FRONT = 12
_LOCAL_WAGONS = 6
_PLACES = (
    "Alder", "Birch", "Cedar", "Delta", "Elm", "Ferry", "Granite", "Harbour", "Ironworks", "Juniper",
    "Kiln", "Lakeside", "Meadow", "Northgate", "Oak", "Pine", "Quarry", "Riverside", "Summit", "Tundra",
    "Upland", "Valley", "Willow", "Yew", "Aspen", "Bridge", "Cliff", "Dune", "Estuary", "Forge", "Glen",
    "Heath", "Island", "Junction", "Knoll", "Larch", "Marsh", "Narrows", "Orchard", "Plateau",
)  # fmt: skip


def formation_plan(access: Access, equipped: Sequence[str], unfit: Sequence[str]) -> tuple[Formation, ...]:
    """Give the longest bowl tracks a formation each, and share them among the lines.

    Of the fronts, those in `equipped` come first.
    """
    count = max(1, round(_PLANNED_SHARE * len(access.bowl)))
    fronts = [name for name, most_m in access.fronts.items() if most_m >= 3 * MEAN_LENGTH_M]
    bare = [name for name in fronts if name not in (*equipped, *unfit)]
    fronts = [name for name in equipped if name in fronts] + sorted(bare, key=lambda n: -access.fronts[n])
    fronts = fronts[: math.ceil(count / _TRACKS_PER_FRONT) if count >= 3 else 0]
    longest_m = {t: max(tracks.get(t, 0.0) for tracks in access.departing.values()) for t in access.bowl}
    chosen = sorted(access.bowl, key=lambda track: -min(longest_m[track], MOST_WAGONS * MEAN_LENGTH_M))
    chosen = chosen[: count - len(fronts)]
    plan, served = [], Counter[str]()
    for index, track in enumerate(track for track in access.bowl if track in chosen):
        lines = [n for n, own in access.departing.items() if own.get(track, 0) >= 0.8 * longest_m[track]]
        line = min(lines, key=served.__getitem__)
        served[line] += 1
        lap, place = divmod(index, len(_PLACES))
        name = f"{_PLACES[place]} {lap + 1}" if lap else _PLACES[place]
        plan.append(Formation(name, (name,), _norm(access, line, track), MOST_MASS_KG, line, tracks=(track,)))
    for index, front in enumerate(fronts):
        name, norm = Message("Front {}", front), _local_norm(access, front)
        onward = plan[index % len(chosen)].name
        plan.append(Formation(name, (name,), norm, MOST_MASS_KG, front=front, onward=onward))
    return tuple(plan)


def plan_for(
    access: Access, given: Mapping[str, Sequence[str]], wagons: Counter[str], others: Sequence[str]
) -> list[Formation]:
    """Return a plan for some destinations. `given` has those of the station's tracks, which it keeps to.

    Of the rest, the largest get a formation each while the bowl has room beside `others`, and one takes
    all that are left.
    """
    groups: dict[tuple[str, ...], list[str]] = {}
    for track, names in given.items():
        planned = {name for group in groups for name in group}
        own = tuple(names) if tuple(names) in groups else tuple(n for n in names if n not in planned)
        if own and (track in access.bowl or track in access.fronts):
            groups.setdefault(own, []).append(track)
    rest = [name for name, _ in wagons.most_common() if not any(name in group for group in groups)]
    room = max(round(_PLANNED_SHARE * len(access.bowl)) - len(groups) - len(others), 1)
    groups |= {(name,): [] for name in rest[: room - 1]} | {tuple(rest[room - 1 :]): []}
    plan, local, served = list[Formation](), list[Formation](), Counter[str]()
    for group, tracks in groups.items():
        name = group[0] if len(group) == 1 or tracks or (group and "Others" in others) else "Others"
        if tracks and tracks[0] in access.fronts:
            norm = _local_norm(access, tracks[0])
            local.append(Formation(name, group, norm, MOST_MASS_KG, front=tracks[0]))
        elif group and access.departing:
            lines = [line for line, own in access.departing.items() if own.keys() >= {*tracks[:1]}]
            served[line := name if name in lines else min(lines, key=served.__getitem__)] += 1
            norm = _norm(access, line, tracks[0] if tracks else "")
            plan.append(Formation(name, group, norm, MOST_MASS_KG, line, tracks=tuple(tracks)))
    return plan + [replace(each, onward=plan[0].name if plan else "") for each in local]


def _norm(access: Access, line: str, track: str) -> int:
    """A tenth is left for longer wagons than the mean, and for the cut that completes the train."""
    length_m = access.departing[line].get(track) or median(access.departing[line].values())
    return max(1, min(int(0.9 * length_m / MEAN_LENGTH_M), MOST_WAGONS - 5))


def _local_norm(access: Access, front: str) -> int:
    return min(int(0.8 * access.fronts[front] / MEAN_LENGTH_M), _LOCAL_WAGONS)


def engines(access: Access) -> tuple[Engine, ...]:
    """Put an engine on each engine track that the size of the bowl calls for."""
    size = len(access.bowl)
    choices = {Duty.HUMP: access.hump_tracks, Duty.MAKE_UP: access.make_up_tracks}
    wanted = [Duty.MAKE_UP, Duty.HUMP]
    if len(access.hump_tracks) == 1:
        wanted.reverse()
    wanted += [Duty.MAKE_UP] * (size >= 12) + [Duty.HUMP] * (size >= 20) + [Duty.MAKE_UP] * (size >= 28)
    duties: dict[str, Duty] = {}
    for duty in wanted:
        if track := next((track for track in choices[duty] if track not in duties), None):
            duties[track] = duty
    if len(set(duties.values())) == 1:
        return tuple(
            Engine(Message("Shunter {}", number), track, Duty.ANY, TrainTraction("ChME3", 2))
            for number, track in enumerate(duties, 1)
        )
    styles = {
        Duty.HUMP: (Message("Hump engine"), TrainTraction("ChME3", 2)),
        Duty.MAKE_UP: (Message("Make-up engine"), TrainTraction("TEM2", 1)),
    }
    return tuple(
        Engine(Message("{} {}", name, number), track, duty, traction)
        for duty, (name, traction) in styles.items()
        for number, track in enumerate((track for track in duties if duties[track] is duty), 1)
    )


def crews(access: Access) -> dict[str, int]:
    """Return the crews of the standard technology."""
    size = max(math.ceil(len(access.bowl) / 12), 1)
    return {
        Message("Signaller"): size,
        Message("Technical crew"): 2 * size,
        Message("Commercial crew"): size,
        Message("Office"): (size + 2) // 2,
        Message("Coupler"): (size + 2) // 2,
        Message("Cargo crew"): size,
    }
