"""Time played frames at the moment of a recording with most vehicles. It needs no display.

    gorka run busy-day -o busy.gorka
    python benchmarks/frames.py busy.gorka [--frames 60] [--cameras hump,cab] [--light night] [--pictures DIR]

`frame_ms` is a whole frame of quality `fast`, with its pixels read back. `own_ms` is the project's part of
it: the look-up of the state and the update of the scene.

Each camera plays the recording as it is (`recorded`), then with wagons added on free track until the station
holds 2,000 (`crowded`), and then as crowded at the moment when most cuts roll (`rolling`). The baseline is a
plain PyVista scene of 2,000 boxes, one actor each, over a ground plane. Its frames are drawn in turn with
ours, so that both meet the same load on the machine.
"""

import argparse
import json
import os
import time
from dataclasses import replace
from pathlib import Path

import numpy as np
import pyvista
from PIL import Image

from gorka.formats.recording_file import read_recording
from gorka.recording.recording import Move
from gorka.recording.state.playback import Playback
from gorka.scene.cameras.auto_follow import lively_moment_s
from gorka.scene.cameras.camera import CAMERAS
from gorka.scene.film.offscreen import offscreen, picture
from gorka.scene.look import LIGHTS, Look
from gorka.scene.scene import Scene

SIZE = 1280, 720
WAGONS = 2000
STEP_S = 20 / 25  # a shift's usual speed, at 25 frames a second
BASELINE_EVERY = 6  # of our frames
CLEAR_M = 40.0  # at each end of an edge that takes added wagons


def busiest_s(recording):
    motion, times_s = Playback(recording).motion, np.linspace(0, recording.duration_s, 1441)
    return float(max(times_s, key=lambda time_s: motion.poses(time_s).present.sum()))


def crowded(recording, times_s):
    """Return the recording with copies of its wagons standing on the longest edges that stay free."""
    playback, lengths_m = Playback(recording), recording.station.geometry.length_m
    states = [playback.state_at(time_s) for time_s in times_s]
    wagons = [vehicle for vehicle in recording.vehicles if not vehicle.traction]
    is_wagon = np.array([not vehicle.traction for vehicle in recording.vehicles])
    missing = WAGONS - min(int((state.present & is_wagon).sum()) for state in states)
    free = ~np.any([state.edge_occupied for state in states], axis=0)
    sidings = {dart >> 1 for track in recording.station.tracks for dart in track.darts if track.yard}
    vehicles, moves = list(recording.vehicles), []
    for edge in sorted(np.flatnonzero(free), key=lambda edge: (edge not in sidings, -lengths_m[edge])):
        first, reach_m, centres_m = len(vehicles), CLEAR_M, []
        while missing > 0:
            wagon = wagons[missing % len(wagons)]
            if reach_m + wagon.length_m > lengths_m[edge] - CLEAR_M:
                break
            vehicles.append(wagon)
            centres_m.append(reach_m + wagon.length_m / 2)
            reach_m, missing = reach_m + wagon.length_m, missing - 1
        if centres_m:
            chain, zero = np.arange(first, len(vehicles)), np.zeros(1)
            path = np.array([2 * edge]), 0.0
            moves.append(Move(chain, np.array(centres_m), np.ones_like(chain), *path, zero, zero, zero))
    if missing > 0:
        raise SystemExit(f"The station has no room for {WAGONS} wagons. Give a recording of a larger one.")
    return replace(recording, vehicles=tuple(vehicles), moves=(*moves, *recording.moves))


def boxes():
    plotter = pyvista.Plotter(off_screen=True, window_size=SIZE)
    plotter.disable_anti_aliasing()  # as in quality `fast`
    plotter.add_mesh(pyvista.Plane(center=(375, 100, 0), i_size=3000, j_size=3000), color="tan")
    for index in range(WAGONS):
        box = pyvista.Cube(
            center=(15 * (index % 50), 5 * (index // 50), 2), x_length=14, y_length=3, z_length=3.5
        )
        plotter.add_mesh(box, color="brown", reset_camera=False, render=False)
    plotter.camera_position = (-450, -300, 260), (330, 100, 0), (0, 0, 1)
    plotter.show(auto_close=False)
    return plotter


def timed_ms(work):
    begun = time.perf_counter()
    work()
    return (time.perf_counter() - begun) * 1000


def play(recording, times_s, baseline, given, name):
    """Yield the figures of each camera."""
    playback, marks, folder = Playback(recording), {}, given.pictures
    with offscreen(SIZE) as renderer:
        scene = Scene(renderer, recording, "fast")
        scene.set_look(Look(light=given.light))
        # The scene takes a new state as a render begins, so time that between two more observers.
        for mark, priority in (("before", 1.0), ("after", -1.0)):
            renderer.AddObserver(
                "StartEvent", lambda *_, mark=mark: marks.update({mark: time.perf_counter()}), priority
            )
        for camera in given.cameras.split(","):
            scene.camera.use(camera)
            scene.show(playback.state_at(times_s[0]))
            pixels = picture(renderer)  # this compiles shaders, which says nothing of the frame rate
            if folder:
                Image.fromarray(pixels).save(folder / f"{name}-{camera}.png")
            own, whole, bare = [], [], []
            for count, time_s in enumerate(times_s[1:]):
                shown_ms = timed_ms(lambda time_s=time_s: scene.show(playback.state_at(time_s)))
                whole.append(shown_ms + timed_ms(lambda: picture(renderer)))
                own.append(shown_ms + (marks["after"] - marks["before"]) * 1000)
                if count % BASELINE_EVERY == 0:
                    bare.append(timed_ms(lambda: picture(baseline.renderer)))
            figures = {
                "own_ms": np.median(own),
                "own_95th_ms": np.percentile(own, 95),
                "frame_ms": np.median(whole),
                "baseline_ms": np.median(bare),
                "share_of_baseline": np.median(whole) / np.median(bare),
            }
            vehicles = int(playback.state_at(times_s[0]).present.sum())
            yield {"case": name, "camera": camera, "vehicles": vehicles} | {
                k: round(v, 2) for k, v in figures.items()
            }
        scene.close()


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("recording")
    parser.add_argument("--frames", type=int, default=60)
    parser.add_argument("--cameras", default=",".join(CAMERAS))
    parser.add_argument("--light", choices=LIGHTS, default="clock")
    parser.add_argument("--pictures", type=Path, help="a folder for the first frame of each")
    given = parser.parse_args()
    recording, baseline = read_recording(given.recording), boxes()
    last_s, steps_s = recording.duration_s - given.frames * STEP_S, STEP_S * np.arange(given.frames + 1)
    busy_s, rolling_s = (
        (max(min(start_s, last_s), 0) + steps_s).tolist()
        for start_s in (busiest_s(recording), lively_moment_s(recording) - steps_s[-1] / 2)
    )
    if given.pictures:
        given.pictures.mkdir(parents=True, exist_ok=True)
        Image.fromarray(picture(baseline.renderer)).save(given.pictures / "baseline.png")
    print(
        json.dumps(
            {
                "from_s": round(busy_s[0]),
                "rolling_from_s": round(rolling_s[0]),
                "frames": given.frames,
                "cores": os.cpu_count(),
            }
        )
    )
    for name, times_s in (("recorded", busy_s), ("crowded", busy_s), ("rolling", rolling_s)):
        played = recording if name == "recorded" else crowded(recording, times_s)
        for figures in play(played, times_s, baseline, given, name):
            print(json.dumps(figures), flush=True)
    baseline.close()


if __name__ == "__main__":
    main()
