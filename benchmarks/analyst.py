"""Time the plan, a study and the capacity of `busy-day`, and set norm-timed runs beside physical ones.

    python benchmarks/analyst.py [--replications 100] [--seeds 3] [--only-norms]

Commands are timed warm, from launch to exit. The baseline is the day with the physics.
`--only-norms` prints only the table of norms against physics, as docs/figures.md has it.
"""

import argparse
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from statistics import fmean, median

from busy_day import timed
from hump_control import SHARED

import gorka
from gorka.formats.recording_file import read_recording
from gorka.formats.station_file import from_template, save_station
from gorka.recording.shift import HUMP
from gorka.sim.simulation import run_by_norms
from gorka.sim.yard.eligibility import TrackEligibility
from gorka.stations.generate.template import Sizes

HOURS = 24
TEMPLATES = (  # with the trains of a day
    ("district", Sizes(4, 0, 650, 2, 4, 650), 12),
    ("district", Sizes(7, 0, 1050, 3, 6, 1050), 18),
    ("marshalling", Sizes(6, 5, 850, 3, 7, 850), 24),
)


def stations(folder):
    """Yield each one's name, whether the norms were fitted on it, its file and its trains."""
    yield "`district`", True, "district", 16
    yield "`marshalling`", True, "marshalling", 30
    for number, (template, sizes, trains) in enumerate(TEMPLATES):
        save_station(from_template(template, "Template", sizes).spec, path := folder / f"{number}.yaml")
        bowl = f"{sizes.groups * sizes.tracks_per_group} bowl tracks of {sizes.bowl_m:,} m"
        yield f"template `{template}`, {bowl}", False, path, trains
    gorka.import_map(SHARED / "data/maps/gremberg.osm", path := folder / "gremberg.yaml")
    yield "Gremberg, as imported", False, path, 24


def hump_min(run):
    return [(each.end_s - each.start_s) / 60 for each in run.shift.bookings if each.executor == HUMP]


def both_ways(station, trains, seed):
    """Return what `verify` finds, and the hump's minutes for each train with the physics and by the norms."""
    with tempfile.TemporaryDirectory() as folder:
        scenario, run = Path(folder) / "shift.yaml", Path(folder) / "shift.gorka"
        gorka.traffic(station, scenario, trains=trains, hours=HOURS, seed=seed)
        gorka.run(scenario, run)
        found, physics = gorka.verify(run), read_recording(run)
    return (
        found,
        hump_min(physics),
        hump_min(run_by_norms(TrackEligibility(physics.station, physics.shift.scenario))),
    )


def pooled(physics, norms):
    physics_min, norms_min = (fmean(value for own in side for value in own) for side in (physics, norms))
    return f"{physics_min:.1f}, {100 * (norms_min / physics_min - 1):+.0f} %"


def norms_against_physics(seeds):
    heads = "Station", "Fitted on it", "Trains", "Dwell of a wagon", "Hump, for a train"
    print("|", " | ".join((*heads, "Receiving yard", "Departure yard")), "|\n" + "|---" * 7 + "|")
    with tempfile.TemporaryDirectory() as folder, ProcessPoolExecutor() as pool:
        for name, is_fitted, station, trains in stations(Path(folder)):
            jobs = [pool.submit(both_ways, station, trains, seed) for seed in range(seeds)]
            found, *humps = zip(*(job.result() for job in jobs), strict=True)
            offs = [each["wagon_dwell_min"]["difference_pct"] for each in found if each["agrees"] is not None]
            dwell = [f"{min(offs):+.1f} to {max(offs):+.1f} %"] if offs else []
            dwell += [f"no verdict on {seeds - len(offs)}"] * (len(offs) < seeds)
            yards = (
                pooled(
                    *([e["columns"][key][side]["values"] for e in found] for side in ("observed", "modelled"))
                )
                for key in ("receiving_min", "departure_min")
            )
            cells = name, "yes" if is_fitted else "no", str(trains), "; ".join(dwell), pooled(*humps), *yards
            print("|", " | ".join(cells), "|", flush=True)


def timings(count):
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
    print(f"Capacity with three crews: {took_s:.1f} s.", found["limit"], found["bottlenecks"][:2])
    print({key: value for key, value in found.items() if key.endswith("_per_day")})
    for each in timed("study", "exchanges")[2]["variants"]:
        print(f"{each['name']}: cost of a day", each["measures"]["cost_a_day"])


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--replications", type=int, default=100)
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--only-norms", action="store_true")
    given = parser.parse_args()
    if not given.only_norms:
        timings(given.replications)
    norms_against_physics(given.seeds)


if __name__ == "__main__":
    main()
