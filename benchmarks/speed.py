"""Time the import of Gremberg, the humping of the real train, and a look-up in its recording.

    python benchmarks/speed.py [--runs 5]

Commands are timed warm, from launch to exit. Each has a baseline from the same run. Needs ../shared.
"""

import argparse
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

import numpy as np
from hump_control import CONSIST, SHARED

from gorka.formats.recording_file import read_recording
from gorka.recording.state.playback import Playback

MAP = SHARED / "data/maps/gremberg.osm"


def seconds(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def launched(runs, *arguments):
    command = [sys.executable, *map(str, arguments)]
    times = [
        seconds(lambda: subprocess.run(command, check=True, capture_output=True)) for _ in range(runs + 1)
    ]
    return median(times[1:])


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--runs", type=int, default=5)
    runs = parser.parse_args().runs
    with tempfile.TemporaryDirectory() as folder:
        station, run = Path(folder) / "gremberg.yaml", Path(folder) / "run.gorka"
        took = launched(runs, "-m", "gorka", "import", MAP, "-o", station)
        bare = launched(
            runs, "-c", f"import xml.etree.ElementTree as E, scipy.spatial; E.parse({str(MAP)!r})"
        )
        print(f"import  {took:6.2f} s   limit 5    loading SciPy and parsing the XML: {bare:.2f} s")
        took = launched(runs, "-m", "gorka", "hump", station, CONSIST, "--standing", 0.5, "-o", run)
        bare = launched(runs, "-c", "import numba, scipy.spatial, pydantic; numba.njit(lambda: 0)()")
        print(f"hump    {took:6.2f} s   limit 2    loading the libraries and one empty kernel: {bare:.2f} s")
        playback = Playback(read_recording(run))
    moments = np.random.default_rng(0).uniform(0, playback.recording.duration_s, 200)
    took = max(seconds(lambda at=at: playback.state_at(at)) for at in moments)
    bare = median(seconds(lambda: playback.state_at(0)) for _ in moments)
    print(f"look-up {took * 1e3:6.2f} ms  the slowest of 200; the median at the start: {bare * 1e3:.2f} ms")


if __name__ == "__main__":
    main()
