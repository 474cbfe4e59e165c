"""Where wagons go when their own bowl track has no room for them."""

from collections.abc import Sequence

from gorka.model.messages import Message, joined
from gorka.sim.movement.hump_routes import HumpRoutes


def spare_track(destinations: dict[int, list[str]], room_m: Sequence[float], needed_m: float) -> int | None:
    """Return the roomiest track that no destination has, or failing that the roomiest of all."""
    roomy = [track for track, room in enumerate(room_m) if room >= needed_m]
    return max(roomy, key=lambda track: (track not in destinations, room_m[track]), default=None)


def overflow(
    routes: HumpRoutes, full: int, spare: int, destination: str, destinations: dict[int, list[str]]
) -> Message:
    """Give a destination a spare track, and return that in words."""
    shared, others = "", [name for name in destinations.get(spare, ()) if name != destination]
    if others:
        shared = Message(", behind those for {}, and must be sorted again", joined(", ", others))
    destinations.setdefault(spare, []).append(destination)
    names = routes[full].name, destination, routes[spare].name
    return Message("Track {} has no room for more wagons for {}: they go to track {}{}.", *names, shared)
