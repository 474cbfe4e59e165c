"""Run many random shifts, and check each from outside.

    python benchmarks/shifts.py [--seeds 50] [--first 0] [--audit] [--upset] [STATION:TRAINS[:HOURS] ...]

Without stations it runs `district`, `marshalling`, and a fifth as many seeds on the imported Gremberg.
`--audit` adds ../shared/tools/audit_positions.py: at a 1 s step for the first three seeds, else 3 s.
`--upset` runs each shift again with random weather, disturbances and orders, and checks that.
Exits with 1 if any shift has a fault.
"""

import argparse
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from hump_control import SHARED, audit

import gorka
from gorka.formats.recording_file import read_recording, write_recording
from gorka.sim.simulation import run_shift

sys.path.append(str(Path(__file__).resolve().parents[1] / "tests"))
from support.shift_checks import faults
from support.upsets import upset

HEADING = "station        seeds faulty  least departed  longest h  humped  misrouted  over 5 km/h  hardest"


def one(station, trains, hours, upsetting, seed, step_s):
    with tempfile.TemporaryDirectory() as folder:
        scenario, run = Path(folder) / "shift.yaml", Path(folder) / "shift.gorka"
        gorka.traffic(station, scenario, trains=trains, hours=hours, seed=seed)
        result = gorka.run(scenario, run)
        if upsetting:
            recording = read_recording(run)
            recording = run_shift(recording.station, upset(recording, seed))
            write_recording(recording, run)
            result = recording.summary
        found = faults(read_recording(run))
        if step_s:
            found += audit(run, step_s)["examples"]
    if result["trains_arrived"] != trains or 2 * result["wagons_departed"] < result["wagons_arrived"]:
        found.append(f"{result['wagons_departed']} of {result['wagons_arrived']} wagons departed")
    if result["hardest_impact_kmh"] > 7 and not upsetting:
        found.append(f"an impact at {result['hardest_impact_kmh']} km/h")
    return result, found


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("cases", nargs="*")
    parser.add_argument("--seeds", type=int, default=50)
    parser.add_argument("--first", type=int, default=0)
    parser.add_argument("--audit", action="store_true")
    parser.add_argument("--upset", action="store_true")
    given, faulty = parser.parse_args(), 0
    with tempfile.TemporaryDirectory() as folder, ProcessPoolExecutor() as pool:
        cases = [(*(case + ":12").split(":")[:3], given.seeds) for case in given.cases]
        if not cases:
            gremberg = Path(folder) / "gremberg.yaml"
            gorka.import_map(SHARED / "data/maps/gremberg.osm", gremberg)
            cases = [("district", 8, 12, given.seeds), ("marshalling", 15, 12, given.seeds)]
            cases.append((gremberg, 12, 12, max(given.seeds // 5, 1)))
        print(HEADING)
        for station, trains, hours, count in cases:
            seeds = range(given.first, given.first + count)
            steps_s = [given.audit and (1 if seed < 3 else 3) for seed in seeds]
            jobs = [
                pool.submit(one, station, int(trains), float(hours), given.upset, *each)
                for each in zip(seeds, steps_s, strict=True)
            ]
            results, found = zip(*(job.result() for job in jobs), strict=True)
            share = min(result["wagons_departed"] / max(result["wagons_arrived"], 1) for result in results)
            total = {
                key: sum(r[key] for r in results)
                for key in ("wagons_humped", "misrouted", "cuts", "impacts_over_5_kmh")
            }
            print(
                f"{Path(station).stem:14} {count:5} {sum(map(bool, found)):6} {share:15.0%} "
                f"{max(result['simulated_s'] for result in results) / 3600:10.1f} {total['wagons_humped']:7} "
                f"{total['misrouted']:10} {total['impacts_over_5_kmh'] / max(total['cuts'], 1):12.1%} "
                f"{max(result['hardest_impact_kmh'] for result in results):8.1f}",
                flush=True,
            )
            for seed, texts in zip(seeds, found, strict=True):
                faulty += bool(texts)
                for text in texts[:4]:
                    print(f"  seed {seed}: {text}", flush=True)
    return int(faulty > 0)


if __name__ == "__main__":
    sys.exit(main())
