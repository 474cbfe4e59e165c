"""The bays and the machines that a front has, which the engine and the picture both go by."""

from gorka.model.messages import Message
from gorka.model.track.front import Front
from gorka.model.track.spec import FrontKind
from gorka.recording.handling import Bay, CargoMover, MoverKind

_MACHINES = {
    FrontKind.RAISED_TRACK: MoverKind.LOADER,
    FrontKind.GRAB_CRANE: MoverKind.GRAB,
    FrontKind.CONVEYOR: MoverKind.CHUTE,
    FrontKind.GANTRY_CRANE: MoverKind.HOOK,
    FrontKind.SHED: MoverKind.FORKLIFT,
}
_AISLES_APART_M = 1.5
_CROSS_AISLE_M = 3.0  # either side of a shed's middle, where forklifts pass to the lorry


def bays_of(front: Front, index: int) -> list[Bay]:
    (near_m, far_m), (length_m, width_m) = front.section.store_m, front.section.bay_m
    along, across = max(int(front.length_m / length_m), 1), max(int((far_m - near_m) / width_m), 1)
    length_m, width_m = front.length_m / along, (far_m - near_m) / across
    bays = [
        Bay(index, (i + 0.5) * length_m, near_m + (j + 0.5) * width_m, length_m, width_m)
        for i in range(along)
        for j in range(across)
    ]
    if front.kind is FrontKind.SHED:
        return [bay for bay in bays if abs(bay.along_m - front.length_m / 2) > _CROSS_AISLE_M]
    return bays


def machines_of(front: Front, index: int) -> list[CargoMover]:
    """Return the machines of a front, where they rest at the start."""
    kind, movers = _MACHINES[front.kind], []
    for lane in range(front.machine.count):
        on_wheels = kind in (MoverKind.FORKLIFT, MoverKind.LOADER)
        across_m, up_m = (aisle_m(front, lane), 0.2) if on_wheels else (0.0, front.section.clear_m)
        start_m = (front.length_m / 2 + 4.0 * lane, across_m, up_m)
        movers.append(
            CargoMover(_name(kind, lane + 1, front.name), kind, index, start_m, front.machine.capacity_kg)
        )
    return movers


def aisle_m(front: Front, lane: int) -> float:
    return front.section.aisle_m + lane * _AISLES_APART_M


def _name(kind: MoverKind, number: int, front: str) -> str:
    names = {
        MoverKind.LOADER: Message("Loader at {}", front),
        MoverKind.CHUTE: Message("Chute at {}", front),
        MoverKind.FORKLIFT: Message("Forklift {} at {}", number, front),
    }
    return names.get(kind, Message("Crane at {}", front))
