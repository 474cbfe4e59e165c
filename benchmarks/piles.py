"""Pour heaps with `gorka pile`, and compare their angles with those that were asked for.

    python benchmarks/piles.py [--source chute] [--seeds 5] [--first-seed 100] [CARGO|DEGREES ...]

Each cell is the mean angle and, in brackets, the mean absolute error of a heap. Commands are timed from
launch to exit. The baseline, run after each row, is plain Pymunk: 1,000 discs in a box for 500 steps.
"""

import argparse
import json
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
import pymunk

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from support.heap_fits import fits

CASES = "crushed granite", "sand", "coal", "grain", "ore", "25", "30", "35", "42"


def poured(case, source, seed):
    what = ["sand", "--repose", case] if case[0].isdigit() else [case]
    options = ["--cargo", *what, "--source", source, "--seed", str(seed), "--json"]
    started = time.perf_counter()
    done = subprocess.run([sys.executable, "-m", "gorka", "pile", *options], check=True, capture_output=True)
    return json.loads(done.stdout), time.perf_counter() - started


def baseline_s():
    space = pymunk.Space()
    space.gravity = 0, -10
    for start, end in (((0, 40), (0, 0)), ((0, 0), (50.5, 0)), ((50.5, 0), (50.5, 40))):
        space.add(pymunk.Segment(space.static_body, start, end, 0))
    for index in range(1000):
        row, place = divmod(index, 50)
        body = pymunk.Body(1, 1)
        body.position = place + 0.5 + row % 2 / 2, 0.5 + 0.86 * row
        space.add(body, pymunk.Circle(body, 0.5))
    started = time.perf_counter()
    for _ in range(500):
        space.step(0.01)
    return time.perf_counter() - started


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("cases", nargs="*", default=CASES)
    parser.add_argument("--source", default="chute")
    parser.add_argument("--seeds", type=int, default=5)
    parser.add_argument("--first-seed", type=int, default=100)
    given = parser.parse_args()
    print("| Cargo | Wanted | `angle_deg` | Envelope | Extent | Moments | Worst heap | Longest | Baseline |")
    errors = []
    for row, case in enumerate(given.cases):
        first = given.first_seed + row * given.seeds  # two cargoes of one angle would else repeat each other
        heaps, times = zip(*(poured(case, given.source, first + n) for n in range(given.seeds)), strict=True)
        wanted = heaps[0]["repose_deg"]
        off = np.array([[heap["angle_deg"], *fits(heap["grains"], given.source)] for heap in heaps]) - wanted
        errors.extend(off)
        cells = " | ".join(f"{wanted + each.mean():.1f} ({abs(each).mean():.1f})" for each in off.T)
        rest = f"{abs(off[:, 0]).max():.1f} | {max(times):.1f} s | {baseline_s():.2f} s"
        print(f"| {case} | {wanted:g} | {cells} | {rest} |", flush=True)
    print("Mean error:", np.mean(errors, 0).round(2), "Mean absolute error:", np.abs(errors).mean(0).round(2))


if __name__ == "__main__":
    main()
