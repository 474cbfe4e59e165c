"""Time `busy-day`, with its memory and its recording, and ten days of such traffic against one.

    python benchmarks/busy_day.py [--runs 3] [--days 10]

Commands are timed warm, from launch to exit. The baseline is `worked-example`, which is nearly all start-up.
Memory is measured on Linux and macOS only.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

import gorka

TRAINS_PER_DAY = 44
RSS_BYTES = 1 if sys.platform == "darwin" else 1024


def timed(*arguments):
    """Return a command's seconds, its peak memory in MB, and its result."""
    command = [sys.executable, "-m", "gorka", *map(str, arguments), "--json"]
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
        summary = json.load(process.stdout)
        peak = os.wait4(process.pid, 0)[2].ru_maxrss * RSS_BYTES if hasattr(os, "wait4") else float("nan")
    assert not summary.get("stuck"), summary["stuck"]
    return time.perf_counter() - start, peak / 1e6, summary


def report(name, scenario, output, runs):
    seconds, peaks_mb, summaries = zip(
        *(timed("run", scenario, "-o", output) for _ in range(runs)), strict=True
    )
    took_s, summary = median(seconds), summaries[0]
    assert len({each["digest"] for each in summaries}) == 1, "the runs differ"
    print(
        f"{name:15} {took_s:6.1f} s {summary['simulated_s'] / took_s:6.0f} x real time "
        f"{max(peaks_mb):5.0f} MB of memory {output.stat().st_size / 1e6:6.1f} MB file "
        f"{summary['wagons_humped']:6} wagons humped",
        flush=True,
    )
    return took_s


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--days", type=int, default=10)
    given = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        scenario, output = Path(folder) / "days.yaml", Path(folder) / "run.gorka"
        timed("run", "day-shift", "-o", output)  # compiles every kernel
        for name in ("worked-example", "day-shift", "busy-day"):
            report(name, name, output, given.runs)
        print("busy-day may take 20 s, 1000 MB of memory and a 50 MB file.")
        took_s = []
        for days, runs in ((1, given.runs), (given.days, 1)):
            gorka.traffic("marshalling", scenario, trains=TRAINS_PER_DAY * days, hours=24 * days)
            took_s.append(report(f"{days} x 24 h", scenario, output, runs))
        print(f"{given.days} days cost {took_s[1] / took_s[0]:.1f} times one; limit {1.2 * given.days:g}.")


if __name__ == "__main__":
    main()
