"""Hump seeded trains with cuts of 1 to 25 wagons, in winds up to 5 m/s, and judge the impacts.

    python benchmarks/impacts.py [--trains 2000] [--first 0]

The trains take turns on the bundled humps and, with ../shared, on both of Gremberg's.
Exits with 1 if an impact is over 7 km/h, more than 1 % are over 5 km/h, or a run has a fault.
"""

import argparse
import sys
import tempfile
from collections import defaultdict
from concurrent.futures import ProcessPoolExecutor
from functools import cache
from pathlib import Path
from statistics import mean

import gorka
from gorka.formats.kinds import station_in
from gorka.recording.recording import EventKind

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from support.lumpy_trains import hump_lumpy_train
from support.shared_data import SHARED

HEADING = "hump            trains impacts  ≤5km/h hardest skated reached  gap m humping s  faulty"
station = cache(station_in)


def trial(case):
    (name, hump, wagons), seed = case
    recording = hump_lumpy_train(station(name), seed, hump, wagons)
    skated = {event.cut for event in recording.events if event.kind is EventKind.SKATED}
    return recording.summary | {"seed": seed, "skated": len(skated), "station": Path(name).stem}


def judge(name, results):
    def share(key, of):
        return sum(result[key] for result in results) / sum(result[of] for result in results)

    impacts = [speed for result in results for speed in result["impacts_kmh"]]
    gentle, hardest = mean(speed <= 5 for speed in impacts), max(r["hardest_impact_kmh"] for r in results)
    faulty = [r["seed"] for r in results if r["misrouted"] or r["stuck"] or r["hardest_impact_kmh"] > 7]
    print(
        f"{name:15} {len(results):6} {len(impacts):7} {gentle:7.2%} {hardest:7.1f} "
        f"{share('skated', 'cuts'):6.1%} {share('cuts_reached', 'cuts_to_occupied_tracks'):7.0%} "
        f"{mean(r['gap_m_per_wagon'] for r in results):6.1f} {mean(r['humping_s'] for r in results):9.0f} ",
        faulty or "none",
    )
    return gentle >= 0.99 and not faulty


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--trains", type=int, default=2000)
    parser.add_argument("--first", type=int, default=0)
    arguments = parser.parse_args()
    humps = [("hump-yard", 0, 50), ("marshalling", 0, 50), ("district", 0, 40)]
    by_hump = defaultdict(list)
    with tempfile.TemporaryDirectory() as folder, ProcessPoolExecutor() as pool:
        if SHARED.is_dir():
            gorka.import_map(SHARED / "data/maps/gremberg.osm", gremberg := f"{folder}/gremberg.yaml")
            humps += [(gremberg, 0, 45), (gremberg, 1, 45)]
        seeds = range(arguments.first, arguments.first + arguments.trains)
        for result in pool.map(trial, [(humps[seed % len(humps)], seed) for seed in seeds], chunksize=10):
            by_hump[f"{result['station']} {result['hump']}"[:15]].append(result)
    print(HEADING)
    for name, results in by_hump.items():
        judge(name, results)
    return not judge("all", [result for results in by_hump.values() for result in results])


if __name__ == "__main__":
    sys.exit(main())
