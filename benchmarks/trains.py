"""Time long trains, warm: the cost by vehicles and distance, and the kernel against SciPy's `solve_ivp`.

    python benchmarks/trains.py [--runs 3]

A trip is read, run and summed up. The baseline is 60 s of the same equations in NumPy, from a start with all
slack centred. Its tolerance is tightened until its peak forces are as near to a run with an eighth of the
step as the kernel's are, and the quickest method counts.
"""

import argparse
import sys
import tempfile
from dataclasses import replace
from functools import partial
from pathlib import Path
from statistics import median
from time import perf_counter
from timeit import repeat

import numpy as np

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))

import gorka
from gorka.formats.longtrain.case_file import read_case
from support.long_trains import LOCO, rows, write_case
from support.train_reference import solved, stepped

SHORT_S = 60


def written(folder, wagons, km):
    wagon = {"mass_t": 94, "axles": 4, "length_m": 14}
    rises = ((m, 4 * np.sin(m / 900).item()) for m in range(0, 1000 * km + 5000, 600))
    notches = ((s, (5, 4, 3, 2, 3, 4)[s // 120 % 6]) for s in range(0, 200 * km, 120))
    return write_case(
        folder,
        [(LOCO, wagons // 50), (wagon, wagons)],
        line={"gradients": rows("location_m gradient_permille", *rises)},
        controls={"notches": rows("t_s notch", *notches)},
        start_m=3000,
        end_m=3000 + 1000 * km,
    )


def error(found, right):
    """Return the mean error of the joints' peak tensions, as a share of the greatest."""
    return np.abs(found[1] - right[1]).mean() / right[1].max()


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--runs", type=int, default=3)
    runs = parser.parse_args().runs

    def seconds(task):
        return median(repeat(task, number=1, repeat=runs))

    with tempfile.TemporaryDirectory() as name:
        for wagons, km in ((100, 200), (50, 200), (200, 200), (100, 50), (100, 400)):
            found = gorka.train(path := written(Path(name), wagons, km))
            took_s = seconds(partial(gorka.train, path))
            each_ms = 1e3 * took_s / (wagons * km)
            print(
                f"{wagons:3} wagons, {km:3} km at {found['mean_kmh']:.0f} km/h, {found['ending']}: ", end=""
            )
            print(f"{took_s:.2f} s, or {each_ms:.3f} ms for a wagon and a kilometre", flush=True)
        print("100 wagons over 200 km may take 3 s.")
        case = replace(read_case(written(Path(name), 100, 5)), start_ms=15.0)
    right = stepped(case, 8, SHORT_S, 8)
    own_s, own_error = seconds(partial(stepped, case, 8, SHORT_S)), error(stepped(case, 8, SHORT_S), right)
    print(f"kernel: {1e3 * own_s:.1f} ms, error {100 * own_error:.2f} %")
    for method in ("RK23", "RK45"):
        for rtol in (1e-1, 1e-2, 1e-3, 1e-4):
            began_s = perf_counter()
            off = error(solved(case, 8, SHORT_S, method, rtol), right)
            took_s = perf_counter() - began_s
            print(
                f"{method} at {rtol:g}: {took_s:.2f} s, error {100 * off:.2f} %, {took_s / own_s:.0f} times",
                flush=True,
            )
            if off <= own_error:
                break
    print("The kernel must be 100 times as quick.")


if __name__ == "__main__":
    main()
