"""Grains that fall and heap in a cross-section, on Pymunk. Nothing here knows what angle is wanted.

A grain is a disc that cannot turn, which stands for the corners of real ones. Grains that can turn roll away
from the toe, and more friction does little to make their heap steeper.
"""

import math
from itertools import count

import numpy as np
import pymunk
from pymunk import batch

from gorka.arrays import Floats
from gorka.model.errors import RunError
from gorka.model.messages import Message
from gorka.progress import Progress, silent
from gorka.sim.cargo.bulk.feeders import FEEDERS
from gorka.sim.cargo.bulk.heap import FRAME_S, GRAIN_M, Heap, PourFrame, PourSource
from gorka.units import GRAVITY_MS2

_SIZES = (0.75, 1.25)  # of the mean. Equal discs would pack into a crystal, and stand at its angles
_STEPS_A_FRAME = 3
_ITERATIONS, _SETTLING_ITERATIONS = 10, 24  # with few, the solver's error makes a heap creep for ever
_OVERLAP_M = 0.02 * GRAIN_M
_OVERLAP_LEFT = 0.8  # after a step
_GROUND_FRICTION, _MACHINE_FRICTION = 2.0, 0.2  # the ground is so rough that the heap shears before it slides
_GROUND_M, _DEPTH_M = 20.0, 0.5  # deep, or a fast grain could step through it
_SETTLED_MS = 0.2  # a slower grain is part of the heap, and not of the stream
REST_M, REST_S = 0.002, 0.48  # at rest, no grain moves that far in that time
_LONGEST_S = 120.0


class Grains:
    """The ground, and the grains above it."""

    def __init__(self, friction: float, random: np.random.Generator) -> None:
        self.space = space = pymunk.Space()
        space.gravity = 0, -GRAVITY_MS2
        space.iterations = _ITERATIONS
        space.collision_slop = _OVERLAP_M
        space.collision_bias = _OVERLAP_LEFT ** (_STEPS_A_FRAME / FRAME_S)
        space.use_spatial_hash(1.3 * GRAIN_M, 10_000)
        self.radii_m: list[float] = []
        self._random, self._ids, self._buffer = random, list[int](), batch.Buffer()
        self._roughness = math.sqrt(friction)  # Pymunk multiplies those of the two shapes
        corners = [(x, z) for x in (-_GROUND_M, _GROUND_M) for z in (0, -_DEPTH_M)]
        self.add_solid(pymunk.Poly(space.static_body, corners), _GROUND_FRICTION)

    def add_solid(self, shape: pymunk.Shape, friction: float = _MACHINE_FRICTION) -> None:
        shape.friction = friction / self._roughness
        self.space.add(shape)

    def add(self, x_m: float, z_m: float, vx_ms: float, vz_ms: float) -> None:
        size = self._random.uniform(*_SIZES)
        body = pymunk.Body(size**2, math.inf)  # only the ratios of the masses matter
        body.position, body.velocity = (x_m, z_m), (vx_ms, vz_ms)
        disc = pymunk.Circle(body, size * GRAIN_M / 2)
        disc.friction = self._roughness
        self.space.add(body, disc)
        self._ids.append(body.id)
        self.radii_m.append(disc.radius)

    def advance(self) -> None:
        for _ in range(_STEPS_A_FRAME):
            self.space.step(FRAME_S / _STEPS_A_FRAME)

    def states(self) -> Floats:
        """Return x, z and their rates for each grain, in the order in which they were added."""
        fields = batch.BodyFields
        self._buffer.clear()
        batch.get_space_bodies(self.space, fields.BODY_ID | fields.POSITION | fields.VELOCITY, self._buffer)
        ids = np.frombuffer(self._buffer.int_buf(), np.uintp)
        order = np.argsort(ids)
        rows = order[np.searchsorted(ids[order], np.array(self._ids, np.uintp))]
        return np.frombuffer(self._buffer.float_buf()).reshape(-1, 4)[rows]


def pour(
    friction: float,
    source: PourSource,
    seed: int,
    *,
    grains: int | None = None,
    film: bool = False,
    progress: Progress = silent,
) -> Heap:
    """Pour grains with this coefficient of friction between them, and wait until all are at rest."""
    sizes, scatter = np.random.default_rng(seed).spawn(2)
    grains = grains or FEEDERS[source].load
    poured = Grains(friction, sizes)
    feeder = FEEDERS[source](poured.space, poured.add_solid, grains, scatter)
    frames: list[PourFrame] = []
    top_m, earlier_m, rest_frames = 0.0, np.empty((0, 2)), round(REST_S / FRAME_S)
    for frame in count(1):
        for grain in feeder.feed(top_m):
            poured.add(*grain)
        poured.advance()
        if film:
            frames.append(PourFrame(poured.states()[:, :2].astype(np.float32), feeder.outline()))
        if frame % rest_frames:
            continue
        states = poured.states()
        places_m = states[:, :2]
        progress(Message("pouring" if feeder.busy else "letting the heap settle"), 0.8 * len(states) / grains)
        if feeder.busy:
            settled = (np.hypot(*states[:, 2:].T) < _SETTLED_MS) & (places_m[:, 1] < feeder.mouth_m)
            top_m = float(places_m[settled, 1].max(initial=0))
        elif len(earlier_m) and np.hypot(*(places_m - earlier_m).T).max() < REST_M:
            break
        elif frame * FRAME_S > _LONGEST_S:
            raise RunError(
                Message("The grains did not come to rest in {:.0f} s. Try another seed.", _LONGEST_S)
            )
        else:
            poured.space.iterations, earlier_m = _SETTLING_ITERATIONS, places_m
    return Heap(friction, places_m, np.array(poured.radii_m), frame * FRAME_S, tuple(frames))
