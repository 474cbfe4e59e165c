"""What the inspector adds about a vehicle in RV-mode: its wheel loads, and its point binding."""

import numpy as np

from gorka.gui.widgets.basic import Facts
from gorka.gui.workspaces.trackstress.study import StressModel
from gorka.language import tr

_CENTRED_M = 0.005


def wheel_facts(study: StressModel, vehicle: int) -> Facts:
    """Wheels are listed from the vehicle's front, its pivot 1, and sides are seen looking that way."""
    player, loading = study.player, study.loading
    if loading is None or study.results is not study.results_of(study.runs.shown):
        return []
    time_s = player.clock.time_s
    rows = loading.axles(time_s, np.array([vehicle])).rows
    rows = rows[rows["vehicle"] == vehicle]
    if not len(rows):
        return []
    chains, _ = player.playback.motion.chains(time_s, np.array([vehicle]))
    move = player.recording.moves[chains[0, 0]]
    facing = int(move.facing[move.vehicles == vehicle][0])
    loads_kn = rows["vertical_n"][np.argsort(-facing * rows["offset_m"])][:, ::facing] / 1e3
    left, right = (tr("{} kN", "  ".join(f"{load:.0f}" for load in side)) for side in loads_kn.T)
    facts = [(tr("Left wheels"), left), (tr("Right wheels"), right)]
    if binding := loading.position(time_s, vehicle):
        place = tr("{}+{:.1f}", binding.track, binding.metres)
        if abs(left_m := binding.left_m) >= _CENTRED_M:
            place = tr(
                "{}, {:.2f} m to the left" if left_m > 0 else "{}, {:.2f} m to the right", place, abs(left_m)
            )
        facts.append((tr("Point binding"), tr("{}, {:.2f} m high", place, binding.height_m)))
    return facts
