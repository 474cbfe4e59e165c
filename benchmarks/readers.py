"""Time each reader on a usual input and on ten times that, with its memory.

    python benchmarks/readers.py

The usual input is the baseline. Ten times the input should cost about ten times as much.
"""

import shutil
import tempfile
import time
import tracemalloc
from pathlib import Path

import openpyxl

import gorka
from gorka.formats.drafts.draft import Draft
from gorka.formats.drafts.merging import merged
from gorka.formats.drafts.sources import read_sources
from gorka.formats.maps.read import read_map
from gorka.formats.recording_file import read_recording
from gorka.formats.scenario.file import load_scenario
from gorka.formats.station_file import from_template, load_station, save_station
from gorka.stations.generate.template import Sizes

ROW = "{0:02} {1} 0201 069 01230 16100 1111 0 0 0 0 00/00 00000 000 000000 0235 0100 0700\n"


def wagons(times):
    yield "train", "due", "number", "destination", "cargo_t"
    yield from ((2001 + n // 50, "08:30", 60_000_000 + n, f"To {n % 20}", 50.5) for n in range(2000 * times))


def table(path, times):
    path.write_text("\n".join(";".join(map(str, row)) for row in wagons(times)))


def workbook(path, times):
    book = openpyxl.Workbook()
    for row in wagons(times):
        book.active.append(row)
    book.save(path)


def lists(path, times):
    with path.open("w") as file:
        for train in range(40 * times):
            rows = "".join(ROW.format(n + 1, 60_000_000 + 50 * train + n) for n in range(50))
            file.write(f"(:904 1000 {train} 1000 001 2000 1 01 02 10 30 000 00000 0 0000 0 0\n{rows}:)\n")


def station(path, times):
    """Copies of one station, side by side."""
    spec = from_template("marshalling", "Copies", Sizes(9, 8, 1000, 4, 8, 1000)).spec
    nodes, edges = [], []
    for copy in range(times):
        mark, north_m = "'" * copy, 1000 * copy
        for each in spec.nodes:
            passes = [(one + mark, other + mark) for one, other in each.passes]
            nodes.append(
                each.model_copy(update={"id": each.id + mark, "y_m": each.y_m + north_m, "passes": passes})
            )
        for each in spec.edges:
            names = {key: getattr(each, key) + mark for key in ("id", "start", "end")}
            edges.append(
                each.model_copy(update=names | {"via_m": [[x, y + north_m, *r] for x, y, *r in each.via_m]})
            )
    save_station(spec.model_copy(update={"nodes": nodes, "edges": edges}), path)


def railway_map(path, times):
    nodes = "".join(
        f'<node id="{n}" lat="{50 + n // 10 / 1e5}" lon="{7 + n % 10 / 1e3}"/>' for n in range(5000 * times)
    )
    ways = "".join(
        f'<way id="{way}">'
        + "".join(f'<nd ref="{10 * way + n}"/>' for n in range(10))
        + '<tag k="railway" v="rail"/></way>'
        for way in range(500 * times)
    )
    path.write_text(f"<osm>{nodes}{ways}</osm>")


def scenario(path, times):
    gorka.traffic("district", path, trains=4 * times, hours=6 * times)


def recording(path, times):
    scenario(source := path.with_suffix(".yaml"), times)
    gorka.run(source, path)


def as_shift(path):
    return merged(Draft({}), read_sources(path))


def cost(read, path):
    seconds = []
    for _ in range(3):
        start = time.perf_counter()
        read(path)
        seconds.append(time.perf_counter() - start)
    tracemalloc.start()
    read(path)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return min(seconds), peak / 1e6


def main():
    folder = Path(tempfile.mkdtemp())
    for name, write, read in (
        ("wagons.csv", table, as_shift),
        ("wagons.xlsx", workbook, as_shift),
        ("lists.txt", lists, gorka.consist),
        ("station.yaml", station, load_station),
        ("map.osm", railway_map, read_map),
        ("shift.yaml", scenario, load_scenario),
        ("run.gorka", recording, read_recording),
    ):
        found = []
        for times in (1, 10):
            write(folder / name, times)
            found.append(cost(read, folder / name))
        (one_s, one_mb), (ten_s, ten_mb) = found
        print(f"{name:13} {one_s:5.2f} s {one_mb:4.0f} MB; x 10: {ten_s / one_s:.1f}, {ten_mb / one_mb:.1f}")
    shutil.rmtree(folder)


if __name__ == "__main__":
    main()
