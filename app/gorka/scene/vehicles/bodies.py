"""The body of any vehicle at three levels of detail, and the band that marks where it is going."""

import numpy as np

from gorka.model.stock.vehicle import Kind
from gorka.scene.drawing.mesh import Mesh, about, along_x, both, box, turned
from gorka.scene.drawing.palette import ROOF, TIMBER, paint
from gorka.scene.vehicles import closed_wagons as closed
from gorka.scene.vehicles import locomotives, open_wagons
from gorka.scene.vehicles.shapes import FRAME_M, HALF_WIDTH_M, Deck, Shape

_BUILDERS = {
    Kind.GONDOLA: open_wagons.gondola,
    Kind.FLAT: open_wagons.flat,
    Kind.BOX: closed.box_wagon,
    Kind.TANK: closed.tank,
    Kind.HOPPER: closed.hopper,
    Kind.REFRIGERATED: closed.refrigerated,
    Kind.COACH: closed.coach,
    Kind.SHUNTER: locomotives.shunter,
    Kind.MAINLINE: locomotives.mainline,
}
_BAND_M = 0.6  # half its width


def body(shape: Shape, fine: bool) -> Mesh:
    return _BUILDERS[shape.kind](shape, fine)


def distant_body(shape: Shape) -> Mesh:
    """Return a block with the colours of the vehicle. It reaches down to the rail, in place of bogies."""
    side, top = paint(), paint()
    if shape.kind is Kind.FLAT:
        side, top = shape.tint or side, shape.tint or TIMBER
    elif shape.kind is Kind.GONDOLA:
        top = shape.tint or paint(0.62)
    elif shape.kind in (Kind.BOX, Kind.COACH, Kind.MAINLINE):
        top = ROOF
    block = box(about(shape.half_m), about(HALF_WIDTH_M), (0.1, shape.top_m - 0.2), side)
    colours, points = block.colours.copy(), block.points.copy()
    colours[block.normals[:, 2] > 0.5] = top
    colours[points[:, 2] < 0.5, :3] *= 0.5
    if shape.kind in (Kind.TANK, Kind.SHUNTER):
        points[points[:, 2] > 0.5, 1] *= 0.75
    return block._replace(points=points, colours=colours)


def band(shape: Shape) -> Mesh:
    """Return a painted sleeve around the body, toward one end."""
    x, wide, top = about(_BAND_M, 0.42 * shape.half_m), HALF_WIDTH_M + 0.12, shape.top_m + 0.05
    if shape.kind is Kind.TANK:
        radius = closed.TANK_RADIUS_M + 0.04
        return turned(0, (0, 0, closed.TANK_AXIS_M), [(end, radius) for end in x], paint(), 18, False)
    if shape.kind is Kind.GONDOLA or (shape.kind is Kind.FLAT and shape.piece):
        wall = box(about(_BAND_M), (wide - 0.3, wide), (FRAME_M[0], top), paint())
        walls = both(wall)
        return walls._replace(points=walls.points + np.array([np.mean(x), 0, 0]))
    if shape.kind is Kind.FLAT:
        half_m = 1.32 if shape.variant == Deck.BARE and shape.load_m else wide - 0.1
        return box(x, about(half_m), (FRAME_M[0], top), paint())
    return along_x([(wide, FRAME_M[0]), *closed.arch(top, wide), (-wide, FRAME_M[0])], x, paint())
