"""Gondolas and flats, with the loads that can be seen on them."""

import numpy as np

from gorka.scene._mesh import Colour, Mesh, about, both, box, join, loft, placed, quads, row, turned
from gorka.scene._palette import IRON, STEEL, TIMBER, colour, paint
from gorka.scene._running_gear import ladder, underframe
from gorka.scene._shapes import CONTAINER_TOP_M, FRAME_M, HALF_WIDTH_M, Shape

BULK = tuple(map(colour, ("37373a", "9d988e", "b39c74")))  # coal, stone and sand
PIECE_GOODS = tuple(map(colour, ("a8875c", "6f7880", "b7a582")))  # logs, pipes and crates
_CONTAINERS = tuple(map(colour, ("5b7f9e", "b0705a", "c9c6ba", "6d8f7c", "b99f62")))
_FLOOR_M = FRAME_M[1]
_LONGEST_CONTAINER_M = 12.19


def gondola(shape: Shape, fine: bool) -> Mesh:
    half, wide, top = shape.half_m, HALF_WIDTH_M, shape.top_m
    parts = [
        underframe(half, wide, fine),
        both(
            box(about(half), (wide - 0.1, wide), (_FLOOR_M, top), paint()),
            box((half - 0.1, half), about(wide - 0.1), (_FLOOR_M, top), paint()),
        ),
    ]
    if fine:
        posts = np.linspace(0.08 - half, half - 0.08, round(half / 0.8) + 1)
        belts = [
            box((half, half + 0.07), about(wide), about(0.06, z), paint(0.86)) for z in (2.0, 2.7, top - 0.06)
        ]
        parts.append(
            both(
                row(box(about(0.08), (wide, wide + 0.09), (FRAME_M[0], top - 0.1), paint(0.84)), posts),
                box(about(half), (wide, wide + 0.1), (top - 0.14, top), paint(0.95)),
                ladder(half - 0.5, wide + 0.1, (1.1, top)),
                *belts,
            )
        )
    return join([*parts, _heap(shape, fine)] if shape.load else parts)


def _heap(shape: Shape, fine: bool) -> Mesh:
    """Return bulk cargo, lying in the mounds that a loader leaves."""
    count = 19 if fine else 7
    x, y = np.meshgrid(np.linspace(-1, 1, count), np.linspace(-1, 1, 5 if fine else 3), indexing="ij")
    mounds = (1 - y**2) * np.sqrt(1 - x**4) * (0.6 + 0.16 * np.cos(3 * np.pi * x))
    rough = np.random.default_rng(shape.variant).uniform(-0.05, 0.05, x.shape)
    level = shape.top_m - (0.3 if shape.load == 2 else 0.95)
    grid = np.stack([x * (shape.half_m - 0.1), y * (HALF_WIDTH_M - 0.1), level + mounds + rough], axis=-1)
    return quads(
        np.stack([grid[:-1, :-1], grid[1:, :-1], grid[1:, 1:], grid[:-1, 1:]], axis=2), BULK[shape.variant]
    )


def flat(shape: Shape, fine: bool) -> Mesh:
    half, wide = shape.half_m, HALF_WIDTH_M - 0.08
    girder = [
        [(x, y, z) for x, y in ((-end, -0.5), (end, -0.5), (end, 0.5), (-end, 0.5))]
        for end, z in ((half * 0.25, 0.5), (half * 0.5, 1))
    ]
    parts = [underframe(half, wide, fine), loft(girder, paint(0.55), caps=False)]
    if shape.containers:
        return join(parts + [_container(*one, fine) for one in containers(shape)])
    parts.append(box(about(half - 0.06), about(wide - 0.06), (_FLOOR_M, _FLOOR_M + 0.06), TIMBER))
    boards = [
        box(about(half), (wide - 0.06, wide), (_FLOOR_M, 1.6), paint()),
        box((half - 0.06, half), about(wide - 0.06), (_FLOOR_M, 1.6), paint()),
    ]
    if fine:
        tall = shape.top_m + 0.15 if shape.load and shape.variant < 2 else 1.6
        stake = box(about(0.06), (wide, wide + 0.08), (1.05, tall), paint(0.75))
        boards.append(row(stake, np.linspace(0.9 - half, half - 0.9, 2 * round(half / 2.2))))
    return join([*parts, both(*boards), *(_piece_goods(shape, fine) if shape.load else [])])


def _piece_goods(shape: Shape, fine: bool) -> list[Mesh]:
    stacks = max(round(shape.half_m / (3.2, 6.5, 2.0)[shape.variant]), 1)
    each = (shape.half_m - 0.4) / stacks
    middles = (2 * np.arange(stacks) + 1 - stacks) * each
    goods, height = PIECE_GOODS[shape.variant], (_FLOOR_M + 0.06, shape.top_m)
    if shape.variant == 2 or not fine:
        block = box(about(each - 0.2), about(1.25), height, goods)
        straps = row(box(about(0.04), about(1.27), (height[0], height[1] + 0.02), IRON), about(each / 2))
        return [row(join([block, straps]) if fine else block, middles)]
    log = turned(0, (0, 0, 0), [(0.25 - each, 0.27), (each - 0.25, 0.27)], goods, 7)
    places = [
        (0.1 * np.sin(7 * y + layer), y, height[0] + 0.25 + 0.46 * layer)
        for layer in range(2 * shape.load)
        for y in (np.arange(5 - layer % 2) - 2 + layer % 2 / 2) * 0.52
    ]
    return [row(placed(log, places), middles)]


def containers(shape: Shape) -> list[tuple[float, float, Colour]]:
    """Return the middle, half the length and the colour of each container."""
    room = shape.half_m / shape.containers
    half = min(room - 0.06, _LONGEST_CONTAINER_M / 2)
    return [
        ((2 * index + 1 - shape.containers) * room, half, _CONTAINERS[(2 * index + shape.variant) % 5])
        for index in range(shape.containers)
    ]


def _container(middle: float, half: float, own: Colour, fine: bool) -> Mesh:
    parts = [box(about(half), about(1.2), (_FLOOR_M, CONTAINER_TOP_M), own)]
    if fine:
        darker = (own[0] * 0.86, own[1] * 0.86, own[2] * 0.86, own[3])
        height = (_FLOOR_M + 0.15, CONTAINER_TOP_M - 0.15)
        parts += [
            row(
                box(about(0.07), about(1.23), height, darker),
                np.linspace(0.3 - half, half - 0.3, round(half * 4)),
            ),
            *(box(about(half + 0.03), about(0.02, y), height, STEEL) for y in (-0.8, -0.3, 0.3, 0.8)),
        ]
    return placed(join(parts), (middle, 0, 0))
