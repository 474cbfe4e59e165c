"""Which front is under the pointer: by its ground, its store, a machine or a lorry."""

import numpy as np

from gorka.arrays import Floats
from gorka.model.track.spec import FrontKind
from gorka.recording.handling import MoverKind
from gorka.scene.cargo.buildings import crane_rails_m
from gorka.scene.cargo.crane_models import GIRDER_M
from gorka.scene.cargo.frame import FrontPoint
from gorka.scene.cargo.work import CargoWork
from gorka.scene.drawing.view import View
from gorka.scene.picking import first_box

_TRACK_M = 2.0  # half the width that belongs to the track
_SHED_M = 6.0
_STRIP_M = 10.0
# Length, width and height of a box, and its foot above the control point.
_BOXES = {
    MoverKind.GRAB: (2.6, 2.2, 3.5, 0.0),
    MoverKind.HOOK: (6.5, 2.6, 3.6, -2.6),
    MoverKind.CHUTE: (2.5, 4.0, 3.0, 0.0),
    MoverKind.FORKLIFT: (4.0, 4.0, 2.5, -0.2),
    MoverKind.LOADER: (7.0, 7.0, 3.2, -0.2),
    MoverKind.LORRY: (15.0, 2.6, 3.8, -1.2),
}


def front_under(work: CargoWork, view: View, pixel: Floats, time_s: float) -> int | None:
    boxes: list[tuple[int, FrontPoint, tuple[float, ...]]] = []
    for index, (front, frame) in enumerate(zip(work.fronts, work.frames, strict=True)):
        section, count = front.section, int(front.length_m / _STRIP_M) + 1
        store_m = _SHED_M if front.kind is FrontKind.SHED else section.stack_m / 2
        for (near_m, far_m), high_m in (((_TRACK_M, section.reach_m[1]), 0.05), (section.store_m, store_m)):
            size = front.length_m / count, far_m - near_m, high_m
            boxes += [
                (index, frame.at((i + 0.5) * size[0], (near_m + far_m) / 2, 0), size) for i in range(count)
            ]
    for which in work.machinery.present(time_s):
        mover, (along_m, across_m, up_m) = work.handling.movers[which], work.machinery.point_m(which, time_s)
        frame, (*box_m, foot_m) = work.frames[mover.front], _BOXES[mover.kind]
        boxes.append((mover.front, frame.at(along_m, across_m, up_m + foot_m), tuple(box_m)))
        if mover.kind in (MoverKind.GRAB, MoverKind.HOOK):
            near_m, far_m = work.fronts[mover.front].section.reach_m
            boxes.append(
                (mover.front, frame.at(along_m, (near_m + far_m) / 2, GIRDER_M), (5, far_m - near_m, 3))
            )
            for rail_m in crane_rails_m(work.fronts[mover.front]):
                boxes.append((mover.front, frame.at(along_m, rail_m, 0), (8, 1.5, GIRDER_M)))
    if not boxes:
        return None
    fronts, spots, sizes = (np.array(column) for column in zip(*boxes, strict=True))
    hit = first_box(view, pixel, spots[:, :3], spots[:, 3], sizes)
    return None if hit is None else int(fronts[hit])
