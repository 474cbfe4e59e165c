"""What is built at each kind of front, in its own frame: a trestle, crane rails, belts or a shed."""

from collections.abc import Sequence

import numpy as np

from gorka.model.track.front import Front
from gorka.model.track.spec import FrontKind
from gorka.recording.handling import Bay, Point
from gorka.scene.cargo.grounds import DARK, FOOTING_M, LAMP, SLAB, beam, cuts, swept
from gorka.scene.drawing.mesh import Mesh, about, along_x, along_y, box, join, loft, placed, rod, row, unit
from gorka.scene.drawing.palette import CONCRETE, IRON, PLASTER, STEEL, colour
from gorka.scene.terrain.front_plots import SHED_RIDGE_M

TRESTLE_HALF_M = 1.5
GALLERY_M = 3.3  # across, to the belt that runs beside a conveyor's track
FRAME = colour("6f8c86")
_BELT, _SHEETS, _WALL, _KERB = colour("34363a"), colour("94857a"), colour("b4b0a6"), colour("d8c06a")
_SHED_EAVES_M = 4.5


def crane_rails_m(front: Front) -> tuple[float, float]:
    return front.section.reach_m[0] + 0.8, front.section.reach_m[1] - 0.8


def gallery_up_m(front: Front) -> float:
    return front.section.clear_m + 1.0


def feeder_m(front: Front, bay: Bay) -> tuple[Point, Point]:
    """Return the ends of the belt from under a heap up to the gallery."""
    reach_m = min(7.0, 0.4 * bay.length_m)
    return (bay.along_m - reach_m, bay.across_m - 0.5, 0.3), (
        bay.along_m + reach_m,
        GALLERY_M + 0.2,
        gallery_up_m(front) + 0.7,
    )


def stacker_m(front: Front, bay: Bay) -> tuple[Point, Point]:
    """Return the ends of the belt from where lorries tip to above a heap."""
    head_m = bay.along_m + min(6.5, 0.3 * bay.length_m), bay.across_m, front.section.stack_m + 0.9
    return (bay.along_m, front.section.lane_m - 2.1, 0.4), head_m


def front_buildings(front: Front, bays: Sequence[Bay], fine: bool, roofed: bool) -> Mesh:
    if front.kind is FrontKind.RAISED_TRACK:
        return _trestle(front, fine)
    if front.kind is FrontKind.CONVEYOR:
        return _conveyor(front, bays, fine)
    if front.kind is FrontKind.SHED:
        return _shed(front, bays, fine, roofed)
    ends_m = -2.3, front.length_m + 2.3
    rails = [beam(ends_m, about(0.08, y), (0, 0.15), IRON) for y in crane_rails_m(front) if fine]
    stop = box(about(0.2), about(0.3), (0, 0.9), _KERB)
    return join([*rails, placed(stop, [(x, y, 0) for x in ends_m for y in crane_rails_m(front)])])


def _trestle(front: Front, fine: bool) -> Mesh:
    rail_m, ends_m, half_m = -front.section.floor_m, (-1.0, front.length_m + 1), TRESTLE_HALF_M
    parts = [beam(ends_m, about(half_m - 0.06), (FOOTING_M, rail_m - 0.23), _WALL)]
    parts += [
        beam(ends_m, about(0.08, y), (rail_m - 0.6, rail_m - 0.04), CONCRETE) for y in about(half_m - 0.05)
    ]
    if fine:
        pier = box(about(0.35), about(half_m + 0.12), (0, rail_m - 0.3), CONCRETE)
        parts.append(row(pier, cuts((0, front.length_m), 4.0)))
    return join(parts)


def _conveyor(front: Front, bays: Sequence[Bay], fine: bool) -> Mesh:
    up_m, ends_m = gallery_up_m(front), (-2.0, front.length_m + 2)
    legs = [rod((0, GALLERY_M + 1.5 * y, 0), (0, GALLERY_M + y, up_m - 0.3), 0.1, FRAME) for y in about(0.6)]
    if fine:
        legs += [
            rod((0, GALLERY_M + 1.4 * y, 1), (0, GALLERY_M - 1.1 * y, up_m - 1.5), 0.04, FRAME)
            for y in about(0.6)
        ]
    parts = [
        beam(ends_m, about(0.75, GALLERY_M), (up_m - 0.55, up_m - 0.05), FRAME),
        beam(ends_m, about(0.45, GALLERY_M), (up_m - 0.05, up_m), _BELT),
        row(join(legs), cuts((-1.5, front.length_m + 1.5), 10.0)),
    ]
    for bay in bays:
        (foot, _), (pit, _) = belts = feeder_m(front, bay), stacker_m(front, bay)
        parts += [_incline(*belt, fine) for belt in belts]
        if fine:
            parts.append(placed(_hopper(1.0, 1.0, 0.7), (*foot[:2], 0)))
            parts.append(placed(_hopper(3.6, 0.65, 0.6), (*pit[:2], 0)))
    return join(parts)


def _incline(foot: Point, head: Point, fine: bool) -> Mesh:
    ends = np.array([foot, head])
    left = unit(np.array([foot[1] - head[1], head[0] - foot[0], 0]))

    def strip(half_m: float, low_m: float, high_m: float, own: tuple[float, float, float, float]) -> Mesh:
        ring = [
            y * left + (0, 0, z)
            for y, z in ((-half_m, low_m), (half_m, low_m), (half_m, high_m), (-half_m, high_m))
        ]
        return loft(ends[:, None] + np.array(ring), own)

    parts = [strip(0.5, -0.4, -0.04, FRAME)]
    if fine:
        top = ends[0] + 0.72 * (ends[1] - ends[0]) - (0, 0, 0.3)
        parts.append(strip(0.36, -0.04, 0.0, _BELT))
        parts += [rod(top * (1, 1, 0) + 2 * y * left, top + y * left, 0.06, FRAME) for y in about(0.4)]
    return join(parts)


def _hopper(half_m: float, wide_m: float, high_m: float) -> Mesh:
    mouth = box(about(half_m - 0.12), about(wide_m - 0.12), (0, high_m + 0.01), DARK)
    return join([box(about(half_m), about(wide_m), (0, high_m), STEEL), mouth])


def _shed(front: Front, bays: Sequence[Bay], fine: bool, roofed: bool) -> Mesh:
    """Its posts stand between bays, and its roof reaches out over the ramp where the forklifts drive."""
    length_m, (near_m, far_m) = front.length_m, front.section.store_m
    near_m, far_m, middle_m = near_m + 0.1, far_m + 0.4, (near_m + far_m) / 2 - 1.5
    pitch_m = bays[0].length_m * max(round(13 / bays[0].length_m), 1) if bays else length_m
    frames_m = [m for m in np.arange(0, length_m - 3, pitch_m).tolist() if abs(m - length_m / 2) > 3] + [
        length_m
    ]
    eaves, ridge = [(2.2, _SHED_EAVES_M), (far_m + 1.2, _SHED_EAVES_M)], (middle_m, SHED_RIDGE_M)
    posts = [box(about(0.09), about(0.12, y), (0, _SHED_EAVES_M), FRAME) for y in (near_m, far_m)]
    slope = [(-2.5, 0), (-14, -1.9), (-14, FOOTING_M), (-2.5, FOOTING_M)]
    parts = [row(join(posts), frames_m), along_y(slope, (2.6, 6.6), SLAB)]
    for x in (-0.3, length_m + 0.3):
        parts.append(box(about(0.15, x), (near_m, far_m + 0.12), (0, _SHED_EAVES_M), PLASTER))
        parts.append(along_x([*eaves, ridge], about(0.15, x), PLASTER))
    parts += [
        beam(m, about(0.1, far_m), (0, 0.7), PLASTER)
        for m in ((0, length_m / 2 - 3), (length_m / 2 + 3, length_m))
    ]
    for span in [(-0.8, length_m + 0.8)] if roofed else [(-0.8, 2.0), (length_m - 2, length_m + 0.8)]:
        for y, z in eaves:
            sheet = [(y, z + 0.1), (y, z + 0.22), (ridge[0], ridge[1] + 0.22), (ridge[0], ridge[1] + 0.1)]
            parts.append(swept(sheet, span, _SHEETS))
    if fine:
        struts = [(eaves[0], eaves[1]), (eaves[0], ridge), (eaves[1], ridge)]
        struts.append(((middle_m, _SHED_EAVES_M), ridge))
        truss = [rod((0, *a), (0, *b), 0.07, FRAME) for a, b in struts]
        lamps = [
            box(about(0.3), about(0.15, y), about(0.07, _SHED_EAVES_M - 0.12), LAMP)
            for y in (4.5, middle_m + 1.5)
        ]
        parts.append(row(join(truss + lamps), frames_m))
        parts += [beam((0, length_m), about(0.06, y), about(0.07, z), FRAME) for y, z in (eaves[0], ridge)]
        parts.append(beam((-2.5, length_m + 2.5), (1.88, 2.1), (-0.2, 0.015), _KERB))
    return join(parts)
