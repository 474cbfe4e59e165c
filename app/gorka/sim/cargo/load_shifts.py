"""What the recorded motion did to the piece loads. It is found after the run, which it cannot change."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from gorka.model.messages import Message
from gorka.model.stock.piece_load import DAMAGING, Mishap
from gorka.model.stock.vehicle import Vehicle
from gorka.physics.draft_gear import cushioned
from gorka.recording.recording import Event, EventKind, Recording, Severity, Slip
from gorka.recording.state.jolts import Jolts
from gorka.recording.state.piece_loads import SHIFTED_M, PieceLoads, carried
from gorka.units import KMH_PER_MS

_UPRIGHT_RAD = 1e-4


def with_load_shifts(recording: Recording) -> Recording:
    """Add the slips, their events and their summary to a finished recording."""
    if not (until_s := carried(recording)):
        return recording
    jolts, slips, events = Jolts(recording), list[Slip](), list(recording.events)
    for vehicle, unloaded_s in until_s.items():
        own = list(_slips(jolts, vehicle, recording.vehicles[vehicle], unloaded_s))
        slips += own
        events += (  # an accident ends the recording while the load still moves
            replace(event, time_s=min(event.time_s, recording.duration_s))
            for event in _events(recording.vehicles[vehicle], own)
        )
    recording = replace(
        recording,
        slips=tuple(sorted(slips, key=lambda slip: slip.time_s[0])),
        events=tuple(sorted(events, key=lambda event: event.time_s)),
    )
    return replace(recording, summary=recording.summary | _summary(recording))


def _slips(jolts: Jolts, vehicle: int, wagon: Vehicle, unloaded_s: float) -> Iterator[Slip]:
    from gorka.sim.cargo.shifting_load import ShiftingLoad  # only a run with such a load pays for Pymunk

    assert wagon.load is not None
    time_s, speed_ms = jolts.speeds(vehicle)
    if (loaded := time_s < unloaded_s).sum() < 2:
        return
    motion = cushioned(time_s[loaded], speed_ms[loaded], wagon.load.draft_gear_s)
    for spell in ShiftingLoad(wagon).ride(*motion):
        times_s, along_m, up_m, tilt_rad = map(tuple, np.round(spell.samples, 6).T.tolist())
        if max(map(abs, tilt_rad)) < _UPRIGHT_RAD:
            up_m = tilt_rad = ()
        impact_ms = jolts.closing_ms(vehicle, times_s[0], times_s[-1])
        yield Slip(vehicle, times_s, along_m, up_m, tilt_rad, tuple(spell.mishaps), impact_ms)


def _events(wagon: Vehicle, slips: Sequence[Slip]) -> Iterator[Event]:
    number, told_m, damaged = wagon.number, wagon.cargo_along_m, False
    for slip in slips:
        for time_s, mishap in slip.mishaps:
            if mishap is Mishap.TIPPED:
                text = Message("The load on wagon {} tipped over.", number)
                yield Event(time_s, EventKind.LOAD_TIPPED, Severity.ALARM, text, vehicle=slip.vehicle)
            if mishap not in DAMAGING:
                text = Message("Lashings on wagon {} broke.", number)
                yield Event(time_s, EventKind.LASHING_BROKE, Severity.ALARM, text, vehicle=slip.vehicle)
            elif not damaged:
                damaged, text = True, _damage_text(wagon, mishap)
                yield Event(time_s, EventKind.LOAD_DAMAGED, Severity.ALARM, text, vehicle=slip.vehicle)
        if abs(slip.along_m[-1] - told_m) >= SHIFTED_M:
            told_m = slip.along_m[-1]
            shift_m = abs(told_m - wagon.cargo_along_m)
            text = Message("The load on wagon {} shifted, and is {:.2f} m from its place.", number, shift_m)
            yield Event(
                slip.time_s[-1], EventKind.LOAD_SHIFTED, Severity.WARNING, text, None, slip.vehicle, shift_m
            )


def _damage_text(wagon: Vehicle, mishap: Mishap) -> Message:
    assert wagon.load is not None
    if mishap is Mishap.TOO_FAR:
        why = Message("it moved more than {:g} m", wagon.load.safe_shift_m)
    else:
        why = Message("it struck the end of the wagon" if mishap is Mishap.STRUCK_END else "it fell")
    return Message("The load on wagon {} is damaged: {}.", wagon.number, why)


def _summary(recording: Recording) -> dict[str, Any]:
    loads = PieceLoads(recording)
    rows = [
        {
            "wagon": recording.vehicles[vehicle].number,
            "load": loads.load(vehicle).shape.value,
            "impact_kmh": round(stand.impact_ms * KMH_PER_MS, 2),
            "shift_m": round(stand.shift_m, 3),
            "shifted": stand.shifted,
            "broke_loose": any(stand.broken),
            "tipped": Mishap.TIPPED in stand.mishaps,
            "damaged": stand.damage is not None,
        }
        for vehicle in loads.until_s
        for stand in [loads.last(vehicle)]
    ]
    counted = ("shifted", "broke_loose", "tipped", "damaged")
    return {"loads": rows} | {f"loads_{key}": sum(bool(row[key]) for row in rows) for key in counted}
