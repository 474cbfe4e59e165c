"""Time what piece loads add to a whole day, and to a frame. Run: python benchmarks/loads.py"""

import sys
from contextlib import closing
from dataclasses import replace
from statistics import median
from time import process_time

from gorka.formats.scenario.file import load_scenario
from gorka.model.stock.loading import loaded
from gorka.model.stock.piece_load import LoadShape
from gorka.model.stock.vehicle import Kind
from gorka.recording.recording import Recording
from gorka.recording.state.playback import Playback
from gorka.scene.cameras.pose import Aim
from gorka.scene.film.offscreen import offscreen, picture
from gorka.scene.scene import Scene
from gorka.sim.cargo.load_shifts import with_load_shifts
from gorka.sim.simulation import run_shift

LOADS, FRAMES = 48, 40


def with_loads(recording: Recording) -> Recording:
    """Turn the cargo of some humped flats and gondolas into pieces. The masses, and so the motion, stay."""
    wagons = list(recording.vehicles)
    humped = dict.fromkeys(wagon for cut in recording.cuts for wagon in cut.vehicles)
    fit = [i for i in humped if wagons[i].kind in (Kind.FLAT, Kind.GONDOLA) and wagons[i].cargo_kg]
    fit = [i for i in fit if not wagons[i].containers]
    for place, index in enumerate(fit[:: len(fit) // LOADS][:LOADS]):
        wagons[index] = loaded(wagons[index], list(LoadShape)[place % 3], {})
    return replace(recording, vehicles=tuple(wagons))


def frames_ms(recordings: list[Recording], aim: Aim, from_s: float) -> list[float]:
    """Draw the recordings by turns, so that they meet the same disturbances."""
    times: list[list[float]] = [[] for _ in recordings]
    for _ in range(2):
        for recording, own in zip(recordings, times, strict=True):
            with offscreen((1280, 720)) as renderer, closing(Scene(renderer, recording, "fast")) as scene:
                playback = Playback(recording)
                scene.camera.aim(aim)
                for frame in range(FRAMES):
                    began = process_time()
                    scene.show(playback.state_at(from_s + frame / 25))
                    picture(renderer)
                    own.append(1e3 * (process_time() - began))
    return [median(own) for own in times]


def main() -> None:
    """Times are those of the processor, summed over its threads."""
    station, scenario = load_scenario("busy-day")
    began = process_time()
    plain = run_shift(station, scenario)
    print(f"busy-day: {process_time() - began:.1f} s; Pymunk imported: {'pymunk' in sys.modules}")
    for name, recording in (
        ("none", plain),
        (f"{LOADS}, first", with_loads(plain)),
        (LOADS, with_loads(plain)),
    ):
        began = process_time()
        done = with_load_shifts(recording)
        print(f"loads: {name}: {process_time() - began:.4f} s, {len(done.slips)} slips")
    print({key: value for key, value in done.summary.items() if key.startswith("loads_")})
    slip = max(done.slips, key=lambda slip: slip.impact_ms)
    for name, aim in (
        ("station", Aim("station")),
        ("beside a load", Aim("follow", slip.vehicle, None, 25.0)),
    ):
        without, added = frames_ms([plain, done], aim, slip.time_s[0] - 0.5)
        print(f"frame, {name}: {without:.1f} ms without loads, {added:.1f} ms with them")


if __name__ == "__main__":
    main()
