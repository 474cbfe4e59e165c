"""Turn what the physics has logged into the moves of a recording."""

import hashlib
from collections.abc import Sequence

import numpy as np

from gorka.physics.tables_kernel import QUANTUM_S
from gorka.physics.world import World
from gorka.recording.recording import Move


def moves_of(world: World) -> tuple[Move, ...]:
    return tuple(
        Move(
            leg.vehicles,
            leg.offsets_m,
            leg.facing,
            np.array(leg.darts, np.int64),
            float(leg.origin_m),
            samples["quanta"] * QUANTUM_S,
            samples["place_m"].copy(),
            samples["speed_ms"].copy(),
        )
        for leg, samples in zip(world.bodies.legs, world.bodies.samples_by_leg(), strict=True)
    )


def digest(moves: Sequence[Move]) -> str:
    """Return a hash of all motion."""
    summed = hashlib.sha256()
    for move in moves:
        for values in (move.vehicles, move.offsets_m, move.darts, move.time_s, move.place_m, move.speed_ms):
            summed.update(values.tobytes())
    return summed.hexdigest()
