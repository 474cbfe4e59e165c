"""Hump the real consist over many seeds in three weathers, and judge the control.

    python benchmarks/hump_control.py [--seeds 20] [--first 0] [STATION[:HUMP] ...]

The baseline is the same control when it is told every cut's true resistance. Needs ../shared.
Exits with 1 if a limit is missed.
"""

import argparse
import json
import subprocess
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from statistics import mean

import gorka

SHARED = Path(__file__).resolve().parents[2] / "shared"
CONSIST = SHARED / "data/consists/asoup904_train2632.txt"
HEADING = "station          weather   impacts  ≤5km/h audited hardest reached  gap m   told longest s  faulty"
WEATHERS = {"+15 calm": (15, 0), "-25 head": (-25, 5), "+30 tail": (30, -5)}


def audit(run, step_s):
    """Return what the outside check makes of a recording."""
    positions = run.with_suffix(".csv")
    gorka.export(run, positions=positions, step_s=step_s)
    command = [sys.executable, SHARED / "tools/audit_positions.py", positions, "--step", str(step_s)]
    return json.loads(subprocess.run(command, capture_output=True, check=False).stdout)


def trial(case):
    station, hump, (temperature_c, wind_ms), seed = case
    options = {
        "hump": hump,
        "standing": 0.6,
        "temperature_c": temperature_c,
        "wind_ms": wind_ms,
        "seed": seed,
    }
    with tempfile.TemporaryDirectory() as folder:
        run = Path(folder) / "run.gorka"
        told = gorka.hump(station, CONSIST, run, true_resistances=True, **options)
        result = gorka.hump(station, CONSIST, run, **options)
        return result | {"told_gap": told["gap_m_per_wagon"], "audit": audit(run, 1), "seed": seed}


def judge(name, weather, results):
    impacts = [speed for result in results for speed in result["impacts_kmh"]]
    gentle = mean(speed <= 5 for speed in impacts)
    audited = mean(speed <= 5 for result in results for speed in result["audit"]["impacts_kmh"])
    reached = sum(r["cuts_reached"] for r in results) / sum(r["cuts_to_occupied_tracks"] for r in results)
    gap, told = (mean(result[key] for result in results) for key in ("gap_m_per_wagon", "told_gap"))
    faulty = [r["seed"] for r in results if r["misrouted"] or r["stuck"] or r["audit"]["faults"]]
    longest_s = max(result["humping_s"] for result in results)
    passed = not faulty and gentle >= 0.95
    if weather.endswith("calm"):
        passed = passed and reached >= 0.5 and gap <= told + 5 and longest_s <= 900
    print(
        f"{name:16} {weather:9} {len(impacts):7} {gentle:7.1%} {audited:7.1%} {max(impacts):7.1f} "
        f"{reached:7.0%} {gap:6.1f} {told:6.1f} {longest_s:9.0f}  {faulty or 'none'}",
        "" if passed else "MISSED",
        flush=True,
    )
    return passed


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("stations", nargs="*")
    parser.add_argument("--seeds", type=int, default=20)
    parser.add_argument("--first", type=int, default=0)
    arguments = parser.parse_args()
    seeds, passed = range(arguments.first, arguments.first + arguments.seeds), []
    with tempfile.TemporaryDirectory() as folder, ProcessPoolExecutor() as pool:
        gremberg = Path(folder) / "gremberg.yaml"
        if not arguments.stations:
            gorka.import_map(SHARED / "data/maps/gremberg.osm", gremberg)
        print(HEADING)
        for name in arguments.stations or [str(gremberg), "hump-yard"]:
            station, _, hump = name.partition(":")
            for weather, air in WEATHERS.items():
                results = list(pool.map(trial, [(station, hump or None, air, seed) for seed in seeds]))
                passed.append(judge(Path(name).name, weather, results))
    return not all(passed)


if __name__ == "__main__":
    sys.exit(main())
