"""Where labels may stand: over vehicles, not behind things, and clear of one another."""

from math import inf

from gorka.arrays import Bools, Floats, Ints
from gorka.quick.lanes import Lane, maximum, minimum, most, span, sqrt
from gorka.quick.loading import Kernel
from gorka.scene.drawing.view_kernel import Lens, entry, projected

UNSEEN, CROWDED, FITTED = 0, 1, 2
_OVER_ROOF_M = 0.8


def stack(lens: Lens, x: Lane, y: Lane, z: Lane, up_m: Lane, anchors: Floats, at: Lane) -> None:
    """Fill in two places for a label above a point, the second one line higher."""
    eye, up = lens.eye, lens.up
    east, north, rise = x - eye[0], y - eye[1], z - eye[2]
    line_m = sqrt(east * east + north * north + rise * rise) * (lens.size_px[1] / 30 / lens.size_px[2])
    for line in range(2):
        lift_m = line_m * (line + 0.1)
        anchors[at, line, 0], anchors[at, line, 1] = x + lift_m * up[0], y + lift_m * up[1]
        anchors[at, line, 2] = z + lift_m * up[2] + up_m


@Kernel
def hang(
    lens: Lens,
    vehicles: Ints,
    near: Ints,
    feet: Floats,
    way: Floats,
    sizes_m: Floats,
    anchors: Floats,
    hidden: Bools,
) -> None:
    """Find places over some vehicles, and mark those whose first place is behind one of the `near`."""
    eye = lens.eye
    for at in span(len(vehicles)):
        own = vehicles[at]
        stack(lens, feet[own, 0], feet[own, 1], feet[own, 2], sizes_m[own, 2] + _OVER_ROOF_M, anchors, at)
    for tag in range(len(vehicles) if len(near) else 0):
        ray = anchors[tag, 0, 0] - eye[0], anchors[tag, 0, 1] - eye[1], anchors[tag, 0, 2] - eye[2]
        for at in span(len(near)):
            hidden[tag] |= most(entry(eye, ray, feet, way, sizes_m, near[at]) < 1)


def spot(lens: Lens, points: Floats, spots: Floats, seen: Bools) -> None:
    """Fill in the pixel and the depth of points [3, point], and whether each is in the picture."""
    for at in span(len(points)):
        x, y, depth = projected(lens, points[at, 0], points[at, 1], points[at, 2])
        spots[0, at], spots[1, at], spots[2, at] = x, y, depth
        seen[at] = (depth > 0) & (x > 0) & (y > 0) & (x < lens.size_px[0]) & (y < lens.size_px[1])


@Kernel
def screen(
    lens: Lens,
    points: Floats,
    corners: Floats,
    things: Ints,
    margin_px: float,
    only_beyond: bool,
    spots: Floats,
    outlines: Floats,
    clear: Bools,
) -> None:
    """Tell which points are in the picture, and not in the upright outline of any of some things."""
    spot(lens, points, spots, clear)
    for at in span(len(things)):
        own, left, bottom, right, top, nearest = things[at], inf, inf, -inf, -inf, inf
        for corner in range(corners.shape[1]):
            x, y, depth = projected(
                lens, corners[own, corner, 0], corners[own, corner, 1], corners[own, corner, 2]
            )
            left, bottom, nearest = minimum(left, x), minimum(bottom, y), minimum(nearest, depth)
            right, top = maximum(right, x), maximum(top, y)
        outlines[0, at], outlines[1, at] = left - margin_px, bottom - margin_px
        outlines[2, at], outlines[3, at], outlines[4, at] = right + margin_px, top + margin_px, nearest
    for thing in range(len(things)):
        from_m = outlines[4, thing] if only_beyond else 0.0
        if from_m > 0 or not only_beyond:
            for at in span(len(points)):
                x, y = spots[0, at], spots[1, at]
                beside = (x <= outlines[0, thing]) | (x >= outlines[2, thing]) | (spots[2, at] <= from_m)
                clear[at] &= beside | (y <= outlines[1, thing]) | (y >= outlines[3, thing])


@Kernel
def fit(
    lens: Lens,
    anchors: Floats,
    labels: Floats,
    spots: Floats,
    seen: Bools,
    boxes: Floats,
    taken: int,
    fates: Ints,
) -> None:
    """Put each label (width, height, gap, count of anchors) at the first of its anchors that has room.

    The boxes of those that fit follow the `taken` ones. The first of them is in the top left corner,
    and a label gives way to it downwards.
    """
    spot(lens, anchors, spots, seen)
    end = 0
    for label in range(len(labels)):
        width, height, gap = labels[label, 0], labels[label, 1], labels[label, 2]
        first, end = end, end + int(labels[label, 3])
        for anchor in range(first, end):
            if not seen[anchor]:
                continue
            left, bottom = round(spots[0, anchor] - width / 2), round(spots[1, anchor])
            if left < boxes[0, 2]:
                bottom = min(bottom, int(boxes[0, 1] - height - gap))
            right, top = left + width, bottom + height
            crowded = (left < 0) | (right > lens.size_px[0]) | (top > lens.size_px[1])
            for box in span(taken):
                across = (left - gap < boxes[box, 2]) & (right + gap > boxes[box, 0])
                crowded |= most(across & (bottom - gap < boxes[box, 3]) & (top + gap > boxes[box, 1]))
            fates[label] = CROWDED if crowded else FITTED
            if not crowded:
                boxes[taken, 0], boxes[taken, 1], boxes[taken, 2], boxes[taken, 3] = left, bottom, right, top
                taken += 1
                break
