"""Time the plan and a study of `busy-day`, and set its norm-timed run beside the physical one.

    python benchmarks/analyst.py [--replications 100]

Commands are timed warm, from launch to exit. The baseline is the day with the physics.
"""

import argparse
import tempfile
from pathlib import Path
from statistics import median

from busy_day import timed


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--replications", type=int, default=100)
    count = parser.parse_args().replications
    with tempfile.TemporaryDirectory() as folder:
        run = Path(folder) / "run.gorka"
        timed("run", "day-shift", "-o", run)  # compiles every kernel
        print(f"With the physics: {timed('run', 'busy-day', '-o', run)[0]:.1f} s")
        print("Dwell of a wagon, min; limit 10 %:", timed("verify", run)[2]["wagon_dwell_min"])
    seconds, _, (plan, *_) = zip(*(timed("plan", "busy-day") for _ in range(3)), strict=True)
    excess = f"{plan['excess_min']:.0f} min against {plan['excess_min_first_come']:.0f}"
    print(f"The plan: {median(seconds):.1f} s; limit 10 s. Its excess is {excess}.")
    took_s, _, study = timed("study", "busy-day", "-n", count)
    assert not study["resumed"], "an interrupted study was finished, so run this again"
    print(f"{count} replications: {took_s:.1f} s; limit {0.6 * count:g} s on two cores.")
    took_s, _, found = timed("capacity", "busy-day", "--crews", 3)
    figures = (
        f"{found['formula_trains_per_day']} by the formula, {found['simulated_trains_per_day']} simulated"
    )
    print(f"Capacity with three crews: {took_s:.1f} s. Trains a day: {figures}. {found['bottlenecks'][:3]}")
    for each in timed("study", "exchanges")[2]["variants"]:
        print(f"{each['name']}: cost of a day", each["measures"]["cost_a_day"])


if __name__ == "__main__":
    main()
