"""A cut's energy heights from its parting until it first stops or touches other wagons."""

from dataclasses import dataclass

import numpy as np

from gorka.analysis.humping.cut_forces import CutForces, ForceTerms
from gorka.arrays import Floats
from gorka.physics.tables_kernel import QUANTUM_S

LOSSES = tuple(name for name in ForceTerms._fields if name != "gravity")
_MOST_SAMPLES = 12_000


@dataclass(frozen=True, eq=False)
class Energy:
    """Heights are in metres, and levels from that of the crest."""

    time_s: Floats
    centre_m: Floats  # of its mass, from the crest
    level_m: Floats  # of the rails under its weight
    speed_height_m: Floats  # v² / 2g', where g' allows for its spinning wheels
    losses_m: dict[str, Floats]  # the work of each force since the parting, over its weight

    @property
    def line_m(self) -> Floats:
        return self.level_m + self.speed_height_m

    @property
    def unexplained_m(self) -> Floats:
        """The line comes from the recorded motion and the losses from the forces, so this is a true check."""
        return self.line_m[0] - self.line_m - sum(self.losses_m.values())


def energy_of(forces: CutForces) -> Energy | None:
    """Return None for a cut that never rolled."""
    roll = forces.roll
    if not roll.free_until_s > roll.parted_s:
        return None
    steps = min(round((roll.free_until_s - roll.parted_s) / QUANTUM_S), _MOST_SAMPLES)
    # The last instant belongs to the impact.
    time_s = np.linspace(roll.parted_s, roll.free_until_s - 1e-4, steps + 1)
    head_m, speed_ms = roll.at(time_s)
    acting = forces.at((time_s[1:] + time_s[:-1]) / 2)._asdict()
    return Energy(
        time_s,
        head_m - forces.centre_m,
        forces.height_m(head_m) - roll.path.locate(0.0)[0][2],
        forces.inertia_kg * speed_ms**2 / (2 * forces.weight_n),
        {name: np.r_[0, np.cumsum(-acting[name] * np.diff(head_m))] / forces.weight_n for name in LOSSES},
    )
