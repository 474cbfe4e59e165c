"""A trainee who reads only the desk's instruments, looks four times a second, and is a look late to act."""

import math

from gorka.analysis.humping.readings import Instruments
from gorka.recording.actions import POSITIONS, Control, DeskAction
from gorka.recording.brief import brief_of
from gorka.recording.state.playback import Playback
from gorka.sim.hump.attempt import Attempt

LOOK_S = 0.25


def stage_for(reading, need_ms, pressed):
    """Brake by the excess of speed, and more gently the lighter the cut is."""
    weight = (0.35, 0.5, 0.7, 0.85, 1)[reading.weight_class]
    excess_ms = reading.speed_ms - need_ms - (0.02 / weight**2 if pressed else 0.05)
    return 0 if excess_ms <= 0 else min(math.ceil(3.5 * weight * excess_ms), 4)


def work(reference, pushing_kmh=None, need=lambda reading, shown_ms: shown_ms):
    """Work what the lesson puts in hand, and return the attempt's recording."""
    brief = brief_of(reference)
    attempt = Attempt(reference, brief.first_actions)
    instruments, playback = Instruments(reference, attempt.routes), Playback(attempt.recording)
    time_s, meant = 0.0, [(Control.PUSHING, None, pushing_kmh / 3.6)] if pushing_kmh else []
    while not (attempt.ended and time_s >= attempt.recording.duration_s):
        if meant:
            attempt.act([DeskAction(time_s, *each) for each in meant])
        elif time_s >= attempt.recording.duration_s:
            attempt.reach(time_s + 15)
        if playback.recording is not attempt.recording:
            playback = Playback(attempt.recording)
        state, meant = playback.state_at(time_s + 1e-6), []
        readings = instruments.read(attempt.recording, state)
        if not any(reading.needs for reading in readings):
            break
        for control in set(brief.by_hand).intersection(POSITIONS):
            for reading, bank, need_ms in instruments.queue(readings, state, control)[:1]:
                now = state.retarder_stage[bank.units[0]]
                near = need_ms and reading.front_m > bank.entry_m - 15
                stage = stage_for(reading, need(reading, need_ms), now) if near else 0
                meant += [(control, unit, stage) for unit in bank.units if stage != now]
        if Control.SWITCHES in brief.by_hand:
            for node, way, _ in instruments.wrong_switches(readings, state):
                if not instruments.is_occupied(readings, node):
                    meant = [(Control.SWITCHES, node, way)]
                    break
        busy = meant or instruments.calls(readings, state, set(brief.by_hand) - {Control.PUSHING})
        time_s += LOOK_S if busy else 4 * LOOK_S
    attempt.reach(math.inf)
    return attempt.recording
