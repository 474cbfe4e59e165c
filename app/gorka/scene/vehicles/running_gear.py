"""What all vehicles have below the body: underframe, couplers, bogies and wheels. x is along the track."""

from functools import lru_cache
from itertools import pairwise

import numpy as np

from gorka.scene.drawing.mesh import Mesh, about, along_y, both, box, join, rod, row, turned
from gorka.scene.drawing.palette import BLACK, IRON, STEEL, colour, paint
from gorka.scene.vehicles.shapes import COUPLER_M, FRAME_M

WHEEL_RADIUS_M = 0.475
_BOGIE = colour("4a4845")


@lru_cache
def underframe(half: float, half_width: float, fine: bool) -> Mesh:
    frame = box(about(half), about(half_width), FRAME_M, paint(0.62))
    if not fine:
        return join([frame, box(about(half + COUPLER_M), about(0.15), (0.9, 1.2), IRON)])
    end = half + COUPLER_M
    coupler = [
        box((half, end - 0.2), about(0.1), (0.95, 1.17), IRON),
        box((end - 0.3, end + 0.06), (-0.03, 0.2), (0.85, 1.27), IRON),
        box((end - 0.3, end - 0.08), (-0.2, -0.03), (0.85, 1.27), IRON),
        rod((half, 0.45, 1.0), (end, 0.05, 0.5), 0.025, BLACK),  # the brake hose
        box((half - 0.7, half - 0.25), (half_width - 0.2, half_width), (0.55, 0.59), IRON),  # a step
        *(rod((x, half_width, 0.55), (x, half_width, 1), 0.015, IRON) for x in (half - 0.7, half - 0.25)),
    ]
    reservoir = turned(0, (0, 0.6, 0.75), [(-0.6, 0.22), (0.6, 0.22)], IRON, 8)
    return join([frame, both(*coupler), reservoir, box(about(half - 0.2), about(0.2), (0.75, 1.0), IRON)])


@lru_cache
def ladder(x: float, y: float, z: tuple[float, float]) -> Mesh:
    """Return a ladder whose rungs run along x."""
    rails = [rod((at, y, z[0]), (at, y, z[1]), 0.02, IRON) for at in about(0.2, x)]
    rungs = [rod((x - 0.2, y, at), (x + 0.2, y, at), 0.015, IRON) for at in np.arange(z[0] + 0.2, z[1], 0.38)]
    return join(rails + rungs)


def axle_places(axles: int, base_m: float) -> list[float]:
    """Return the places of a bogie's axles, from its pivot."""
    return np.linspace(-base_m / 2, base_m / 2, axles).tolist() if axles > 1 else [0.0]


def bogie(axles: int, base_m: float, gauge_m: float) -> Mesh:
    """Return the frame, without its wheels."""
    places = axle_places(axles, base_m)
    end, y = places[-1] + 0.25, (gauge_m / 2 + 0.17, gauge_m / 2 + 0.31)
    side = [
        along_y([(-end, 0.62), (end, 0.62), (end - 0.2, 0.8), (0.2 - end, 0.8)], y, _BOGIE),
        row(box(about(0.14), (y[0], y[1] + 0.06), (0.33, 0.64), IRON), places),
    ]
    spring = turned(2, (0, y[1], 0), [(0.28, 0.075), (0.6, 0.075)], STEEL, 6, False)
    for near, far in pairwise(places):
        middle = (near + far) / 2
        truss = [(middle - 0.36, 0.2), (middle + 0.36, 0.2), (far - 0.15, 0.62), (near + 0.15, 0.62)]
        side += [along_y(truss, y, _BOGIE), row(spring, middle + np.array([-0.19, 0, 0.19]))]
    return join([both(*side), box(about(0.22), about(y[1]), (0.6, 0.98), _BOGIE)])


def wheelset(gauge_m: float) -> Mesh:
    """Return two wheels on their axle, which is the origin. A pale mark shows that they turn."""
    inner, radius = gauge_m / 2 - 0.04, WHEEL_RADIUS_M
    tyre = [(inner, radius + 0.03), (inner + 0.04, radius), (inner + 0.13, radius)]
    disc = [(inner + 0.13, radius - 0.06), (inner + 0.135, radius - 0.06)]
    wheel = [
        turned(1, (0, 0, 0), tyre, colour("85827e"), 20),
        turned(1, (0, 0, 0), disc, colour("3f3733"), 20),
        box((0.2, radius - 0.06), (inner + 0.13, inner + 0.142), about(0.025), STEEL),
    ]
    return join([both(*wheel), turned(1, (0, 0, 0), [(-inner, 0.085), (inner, 0.085)], IRON, 6, False)])


def plain_bogie(axles: int, base_m: float, gauge_m: float) -> Mesh:
    """Return a bogie with its wheels, for the middle distance."""
    radius = WHEEL_RADIUS_M
    wheels = turned(
        1, (0, 0, radius * 0.87), [(-gauge_m / 2 - 0.1, radius), (gauge_m / 2 + 0.1, radius)], BLACK, 6
    )
    places = axle_places(axles, base_m)
    frame = box(about(places[-1] + 0.25), about(gauge_m / 2 + 0.3), (0.35, 0.98), _BOGIE)
    return join([frame, row(wheels, places)])
