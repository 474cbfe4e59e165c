"""Time RV frames against V frames, at the moment of a recording with most vehicles. It needs no display.

    gorka run busy-day -o busy.gorka
    python benchmarks/rv_frames.py busy.gorka [--frames 30] [--cameras hump] [--pictures DIR]

Two scenes of quality `fast`, one in each mode, draw the same moments in turn, so that both meet the same load
on the machine. A frame is the look-up of the state, the update of the scene, and the drawing, with its pixels
read back. `ratio` may be 1.5 at most. `cpu_ratio` is that of processor time, which other work disturbs less.

The cutaway follows the vehicle nearest to what the camera looks at. The camera `cutaway` stands at it.
"""

import argparse
import json
import time
from pathlib import Path

import numpy as np
from frames import SIZE, STEP_S, busiest_s
from PIL import Image

from gorka.formats.recording_file import read_recording
from gorka.recording.state.playback import Playback
from gorka.scene.film.offscreen import offscreen, picture
from gorka.scene.rv.look import RvLook
from gorka.scene.scene import Scene
from gorka.trackstress.results import assess_track


def frame_ms(renderer, scene, playback, time_s):
    """Return the time on the clock, and that of the processor."""
    begun = np.array([time.perf_counter(), time.process_time()])
    scene.show(playback.state_at(time_s))
    picture(renderer)
    return 1000 * ([time.perf_counter(), time.process_time()] - begun)


def nearest_vehicle(state, xyz):
    apart_m = np.linalg.norm(state.pivots_m.mean(axis=1) - xyz, axis=1)
    return int(np.where(state.present, apart_m, np.inf).argmin())


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("recording")
    parser.add_argument("--frames", type=int, default=30)
    parser.add_argument("--cameras", default="overview,hump,follow,cutaway")
    parser.add_argument("--pictures", type=Path, help="a folder for the last RV frame of each")
    given = parser.parse_args()
    recording = read_recording(given.recording)
    surveyed = assess_track(recording)
    start_s = max(min(busiest_s(recording), recording.duration_s - given.frames * STEP_S), 0)
    times_s = (start_s + STEP_S * np.arange(given.frames + 1)).tolist()
    with offscreen(SIZE) as one, offscreen(SIZE) as other:
        both = [(own, Scene(own, recording, "fast"), Playback(recording)) for own in (one, other)]
        (_, plain, playback), (_, stressed, _) = both
        first = playback.state_at(start_s)
        for camera in given.cameras.split(","):
            for scene in (plain, stressed):
                scene.show(first)
                scene.camera.follow(None)
                scene.camera.use("follow" if camera == "cutaway" else camera)
            cases = {"plain": RvLook(), "map": RvLook(map="tonnage_t")} if camera != "cutaway" else {}
            cases["cutaway"] = RvLook(cutaway=nearest_vehicle(first, plain.camera.target))
            for case, look in cases.items():
                stressed.set_rv(surveyed, look)
                if camera == "cutaway":
                    stressed.look_at_cutaway()
                    plain.camera.aim(stressed.camera.aimed)
                # The first frame compiles shaders and kernels, which says nothing of the frame rate.
                for each in both:
                    frame_ms(*each, times_s[0])
                taken = [[frame_ms(*each, time_s) for each in both] for time_s in times_s[1:]]
                (v_ms, v_cpu_ms), (rv_ms, rv_cpu_ms) = np.median(taken, axis=0).tolist()
                figures = {
                    "v_ms": v_ms,
                    "rv_ms": rv_ms,
                    "ratio": rv_ms / v_ms,
                    "cpu_ratio": rv_cpu_ms / v_cpu_ms,
                }
                row = {"camera": camera, "case": case, "vehicles": int(first.present.sum())}
                print(json.dumps(row | {key: round(value, 2) for key, value in figures.items()}), flush=True)
                if given.pictures:
                    given.pictures.mkdir(parents=True, exist_ok=True)
                    Image.fromarray(picture(other)).save(given.pictures / f"{camera}-{case}.png")
        for scene in (plain, stressed):
            scene.close()


if __name__ == "__main__":
    main()
