"""What every front has, in its own frame: paving, a lane with a gatehouse at each end, and lamps."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from gorka.model.track.front import Front
from gorka.model.track.spec import FrontKind
from gorka.recording.handling import Bay
from gorka.scene.drawing.mesh import (
    WINDOW,
    Colour,
    Mesh,
    Span,
    about,
    along_x,
    along_y,
    box,
    join,
    loft,
    placed,
    quads,
    rectangle,
    row,
    turned,
)
from gorka.scene.drawing.palette import CONCRETE, IRON, PANE, PLASTER, ROOF, STEEL, WHITE, colour
from gorka.scene.terrain.front_plots import LAMP_M, LANE_HALF_M, lamps_m, road_m

FOOTING_M = -4.0
DARK = colour("17191c")  # the inside of a building or a wagon
LAMP = colour("eeece6", WINDOW)
ASPHALT, SLAB = colour("85868a"), colour("b4b1a9")
_LINE, _BARRIER = colour("dedbd0"), colour("b8574a")
_TRACK_M = 1.7  # the paving meets the top of the ballast here
_APRON_M = 2.5  # beyond each end
_DOCK_M = 1.35  # from the middle of the lane to the edge of a shed's floor


def beam(along_m: Span, across_m: Span, up_m: Span, own: Colour) -> Mesh:
    """Return a box that is cut into lengths, so that it can follow a curve."""
    return swept(rectangle(across_m, up_m), along_m, own)


def swept(section: Sequence[tuple[float, float]], along_m: Span, own: Colour) -> Mesh:
    return loft([[(x, y, z) for y, z in section] for x in cuts(along_m, 10.0)], own)


def cuts(span_m: Span, step_m: float) -> list[float]:
    return np.linspace(*span_m, max(round((span_m[1] - span_m[0]) / step_m), 1) + 1).tolist()


def paving(along_m: Span, across_m: Span, up_m: float, own: Colour, fine: bool) -> Mesh:
    """Return slabs, no two of quite one shade, with walls down into the terrain."""
    xs, ys = cuts(along_m, 4.0 if fine else 14.0), cuts(across_m, 4.0 if fine else 30.0)
    slabs = [rectangle(along, across) for along in pairwise(xs) for across in pairwise(ys)]
    top = quads(np.insert(slabs, 2, up_m, axis=2), own)
    if fine:
        top.colours[:, :3] *= (
            np.random.default_rng(1).uniform(0.975, 1.02, (len(top.points) // 4, 1)).repeat(4, 0)
        )
    rim = [*((x, ys[0]) for x in xs), *((x, ys[-1]) for x in xs[::-1]), (xs[0], ys[0])]
    walls = [[(*a, FOOTING_M), (*b, FOOTING_M), (*b, up_m), (*a, up_m)] for a, b in pairwise(rim)]
    return join([top, quads(walls, CONCRETE)])


def grounds(front: Front, bays: Sequence[Bay], gatehouses_m: Sequence[Span], fine: bool) -> Mesh:
    section, up_m, ends_m = front.section, road_m(front), (-_APRON_M, front.length_m + _APRON_M)
    (near_m, far_m), lane_m = section.reach_m, about(LANE_HALF_M, section.lane_m)
    if front.kind is FrontKind.SHED:
        lane_m = section.lane_m - _DOCK_M, far_m
        bands = [(_TRACK_M + 0.2, lane_m[0])]
    elif front.kind is FrontKind.RAISED_TRACK:
        bands = [(near_m, lane_m[0]), (lane_m[1], far_m)]
    else:
        bands = [(near_m, -_TRACK_M), (_TRACK_M, lane_m[0]), (lane_m[1], far_m)]
    road_ends_m = [m for span in (ends_m, *gatehouses_m) for m in span]
    parts = [paving(ends_m, band, 0.0, SLAB, fine) for band in bands if band[1] - band[0] > 0.05]
    parts.append(paving((min(road_ends_m), max(road_ends_m)), lane_m, up_m, ASPHALT, fine))
    for span in gatehouses_m:
        house = _gatehouse((span[1] - span[0]) / 2, fine)
        parts.append(placed(house, (sum(span) / 2, section.lane_m, up_m), np.pi * (span[0] < 0)))
    if front.kind is FrontKind.SHED:
        parts.append(placed(box(about(0.5), about(0.25), (0, 0.45), LAMP), lamps_m(front)))
    else:
        parts.append(placed(_lamp_post(), lamps_m(front) * [1, 1, 0]))
    if fine:
        dash = box(about(0.9), about(0.06), (0, 0.02), _LINE)
        edges_m = [m for m in about(1.7, section.lane_m) if m > lane_m[0]]
        parts.append(placed(dash, [(x, y, up_m) for x in cuts(ends_m, 4.0)[1:-1] for y in edges_m]))
        if front.kind in (FrontKind.GANTRY_CRANE, FrontKind.SHED):
            parts += _bay_lines(bays)
    return join(parts)


def _bay_lines(bays: Sequence[Bay]) -> list[Mesh]:
    if not bays:
        return []
    half_m, wide_m = bays[0].length_m / 2, bays[0].width_m / 2
    ends = row(box(about(0.04), about(wide_m), (0, 0.015), _LINE), about(half_m))
    sides = [box(about(half_m), about(0.04, y), (0, 0.015), _LINE) for y in about(wide_m)]
    return [placed(join([ends, *sides]), [(bay.along_m, bay.across_m, 0) for bay in bays])]


def _gatehouse(half_m: float, fine: bool) -> Mesh:
    """Return a covered weighbridge. The road outside is toward +x."""
    wide_m, eaves_m = LANE_HALF_M - 0.05, 4.7
    roof = [(-wide_m - 0.25, eaves_m), (wide_m + 0.25, eaves_m), (0, eaves_m + 0.7)]
    parts = [
        box(about(half_m), about(wide_m), (FOOTING_M, eaves_m), PLASTER),
        along_x(roof, about(half_m + 0.3), ROOF),
        box(about(half_m + 0.03), about(1.6), (0, 4.3), DARK if fine else ROOF),
        along_y(
            [(half_m, 0), (half_m + 5, -0.7), (half_m + 5, FOOTING_M), (half_m, FOOTING_M)],
            about(wide_m),
            ASPHALT,
        ),
    ]
    if fine:
        posts_m = cuts(about(half_m - 0.1), 3.0)
        parts += [
            row(box(about(0.14), about(wide_m + 0.06), (0, eaves_m), CONCRETE), posts_m),
            row(
                box(about(0.9), about(wide_m + 0.03), (3.1, 3.9), PANE),
                np.convolve(posts_m, (0.5, 0.5), "valid"),
            ),
            box(about(half_m + 0.25), about(0.3), (4.4, 4.55), LAMP),
            # The barrier, which stands open.
            box(about(0.18, -half_m - 0.4), about(0.15, 1.8), (0, 1.1), STEEL),
        ]
        for k in range(6):
            stripe = about(0.25, 1.35 + 0.5 * k)
            parts.append(box(about(0.05, -half_m - 0.4), about(0.05, 1.8), stripe, (_BARRIER, WHITE)[k % 2]))
    return join(parts)


def _lamp_post() -> Mesh:
    return join(
        [
            turned(2, (0, 0.2, 0), [(FOOTING_M, 0.16), (LAMP_M + 0.2, 0.08)], STEEL, 4, False),
            box(about(0.5), (-0.4, 0.3), (LAMP_M + 0.15, LAMP_M + 0.3), IRON),
            box(about(0.45), (-0.35, 0.1), about(0.15, LAMP_M), LAMP),
        ]
    )
