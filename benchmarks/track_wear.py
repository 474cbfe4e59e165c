"""Time what RV-mode works out for `busy-day`: the wear at every control point, its forecast and its findings.

    python benchmarks/track_wear.py [--runs 3]

Commands are timed warm, from launch to exit. The baseline is the run that makes the recording.
"""

import argparse
import tempfile
from pathlib import Path
from statistics import median

from busy_day import timed


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--runs", type=int, default=3)
    runs = parser.parse_args().runs
    with tempfile.TemporaryDirectory() as folder:
        recording = Path(folder) / "run.gorka"
        timed("run", "day-shift", "-o", recording, "--mode", "rv")  # compiles the kernels
        for command in (("run", "busy-day", "-o", recording), ("wear", recording)):
            seconds, peaks_mb, results = zip(*(timed(*command) for _ in range(runs)), strict=True)
            print(
                f"gorka {command[0]:5}{median(seconds):6.1f} s {max(peaks_mb):5.0f} MB of memory", flush=True
            )
        print(f"{results[0]['control_points']} control points. `wear` may take 20 s and 1000 MB.")


if __name__ == "__main__":
    main()
