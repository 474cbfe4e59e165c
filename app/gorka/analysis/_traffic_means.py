"""What a station works with: its formation plan, engines and crews, sized from the layout alone."""

import math
from collections import Counter
from collections.abc import Sequence

from gorka.analysis._traffic_wagons import MEAN_LENGTH_M
from gorka.operations._access import Access
from gorka.record._scenario import Duty, Engine, Formation, Traction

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
    bare = sorted(
        (name for name in fronts if name not in (*equipped, *unfit)), key=lambda n: -access.fronts[n]
    )
    fronts = [name for name in equipped if name in fronts] + bare
    fronts = fronts[: math.ceil(count / _TRACKS_PER_FRONT) if count >= 3 else 0]
    longest_m = {
        track: max(tracks.get(track, 0.0) for tracks in access.departing.values()) for track in access.bowl
    }
    chosen = sorted(access.bowl, key=lambda track: -min(longest_m[track], MOST_WAGONS * MEAN_LENGTH_M))
    chosen = chosen[: count - len(fronts)]
    plan, served = [], Counter[str]()
    for index, track in enumerate(track for track in access.bowl if track in chosen):
        lines = [
            n for n, tracks in access.departing.items() if tracks.get(track, 0) >= 0.8 * longest_m[track]
        ]
        line = min(lines, key=served.__getitem__)
        served[line] += 1
        lap, place = divmod(index, len(_PLACES))
        name = f"{_PLACES[place]} {lap + 1}" if lap else _PLACES[place]
        # A tenth is left for longer wagons than the mean, and for the cut that completes the train.
        norm = max(1, min(int(0.9 * access.departing[line][track] / MEAN_LENGTH_M), MOST_WAGONS - 5))
        plan.append(Formation(name, (name,), norm, MOST_MASS_KG, line, tracks=(track,)))
    for index, front in enumerate(fronts):
        name, norm = f"Front {front}", min(int(0.8 * access.fronts[front] / MEAN_LENGTH_M), _LOCAL_WAGONS)
        onward = plan[index % len(chosen)].name
        plan.append(Formation(name, (name,), norm, MOST_MASS_KG, front=front, onward=onward))
    return tuple(plan)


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
            Engine(f"Shunter {number}", track, Duty.ANY, Traction("ChME3", 2))
            for number, track in enumerate(duties, 1)
        )
    styles = {
        Duty.HUMP: ("Hump engine", Traction("ChME3", 2)),
        Duty.MAKE_UP: ("Make-up engine", Traction("TEM2", 1)),
    }
    return tuple(
        Engine(f"{name} {number}", track, duty, traction)
        for duty, (name, traction) in styles.items()
        for number, track in enumerate((track for track in duties if duties[track] is duty), 1)
    )


def crews(access: Access) -> dict[str, int]:
    """Return the crews of the standard technology."""
    size = max(math.ceil(len(access.bowl) / 12), 1)
    return {
        "Signaller": size,
        "Technical crew": 2 * size,
        "Commercial crew": size,
        "Office": (size + 2) // 2,
        "Coupler": (size + 2) // 2,
        "Cargo crew": size,
    }
