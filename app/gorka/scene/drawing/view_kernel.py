"""What a camera makes of points and boxes."""

from math import inf
from typing import NamedTuple

from gorka.arrays import Bools, Floats
from gorka.quick.lanes import Lane, cos, maximum, minimum, sin, span, sqrt, where
from gorka.quick.loading import Kernel

Triple = tuple[float, float, float]


class Lens(NamedTuple):
    """A `View` in plain numbers."""

    eye: Triple
    right: Triple
    up: Triple
    forward: Triple
    size_px: Triple  # the width, the height and the focal length
    sides: tuple[float, float, float, float]  # the cosine and the sine of half the angle across, and upward


def local(lens: Lens, x: Lane, y: Lane, z: Lane) -> tuple[Lane, Lane, Lane]:
    """Return how far a point is to the right of the eye, above it and before it."""
    eye, right, up, forward = lens.eye, lens.right, lens.up, lens.forward
    east, north, rise = x - eye[0], y - eye[1], z - eye[2]
    return (
        east * right[0] + north * right[1] + rise * right[2],
        east * up[0] + north * up[1] + rise * up[2],
        east * forward[0] + north * forward[1] + rise * forward[2],
    )


def projected(lens: Lens, x: Lane, y: Lane, z: Lane) -> tuple[Lane, Lane, Lane]:
    """Return the pixel and the depth of a point, as `View.project` does."""
    right, up, depth = local(lens, x, y, z)
    width, height, focal = lens.size_px
    scale = focal / maximum(depth, 1e-6)
    return right * scale + width / 2, up * scale + height / 2, depth


def sighted(lens: Lens, x: Lane, y: Lane, z: Lane, radius_m: Lane, slack_rad: float) -> Lane:
    """Return the range of a sphere, or infinity if it is out of sight."""
    right, up, depth = local(lens, x, y, z)
    range_m, sides = sqrt(right * right + up * up + depth * depth), lens.sides
    beyond_m = maximum(abs(right) * sides[0] - depth * sides[1], abs(up) * sides[2] - depth * sides[3])
    return where(beyond_m < radius_m + slack_rad * range_m, range_m, inf)


def entry(eye: Lane, ray: Lane, feet: Floats, way: Floats, sizes_m: Floats, box: Lane) -> Lane:
    """Return how many of its own lengths a ray goes until it enters a box, or infinity."""
    east, north = way[box, 0], way[box, 1]
    x, y, z = eye[0] - feet[box, 0], eye[1] - feet[box, 1], eye[2] - feet[box, 2] - sizes_m[box, 2] / 2
    starts = x * east + y * north, y * east - x * north, z
    steps = ray[0] * east + ray[1] * north, ray[1] * east - ray[0] * north, ray[2]
    enters, leaves = -inf, inf
    for axis in range(3):
        step = where(steps[axis] == 0, 1e-12, steps[axis])
        middle, half = -starts[axis] / step, abs(sizes_m[box, axis] / 2 / step)
        enters, leaves = maximum(enters, middle - half), minimum(leaves, middle + half)
    return where((enters <= leaves) & (enters > 0), enters, inf)


@Kernel
def obstruct(
    nose: Triple, present: Bools, pivots_m: Floats, half_m: Floats, near_m: float, shares: Floats
) -> None:
    """Find how much each vehicle is in the way ahead of a nose (x, y, heading), from 0 to 1."""
    east, north = cos(nose[2]), sin(nose[2])
    for at in span(len(present)):
        x = (pivots_m[at, 0, 0] + pivots_m[at, 1, 0]) / 2 - nose[0]
        y = (pivots_m[at, 0, 1] + pivots_m[at, 1, 1]) / 2 - nose[1]
        ahead_m, aside_m = x * east + y * north, abs(y * east - x * north)
        near = minimum(maximum(1 - (ahead_m - half_m[at]) / near_m, 0.0), 1.0)
        shares[at] = near * minimum(maximum(3.6 - aside_m, 0.0), 1.0) * (present[at] & (ahead_m > 0))


@Kernel
def measure(
    lens: Lens, centres: Floats, radii_m: Floats, insets_m: Floats, slack_rad: float, pixel_m: Floats
) -> None:
    for at in span(len(centres)):
        range_m = sighted(lens, centres[at, 0], centres[at, 1], centres[at, 2], radii_m[at], slack_rad)
        pixel_m[at] = maximum(range_m - insets_m[at], 0.0) / lens.size_px[2]
