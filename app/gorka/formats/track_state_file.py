"""The saved state of worn track. docs/stress.md describes the format."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any, Literal

from gorka.formats.files.output import whole_file
from gorka.formats.files.text import refuse_cut_off
from gorka.formats.tables.header import Column
from gorka.formats.tables.row import TableRow, rows_of
from gorka.formats.yaml.documents import dump, read_yaml
from gorka.formats.yaml.tables import block, tables_at
from gorka.model.messages import Message
from gorka.model.scenario import WornPoint
from gorka.model.track.spec import Spec
from gorka.model.track.station import Station
from gorka.trackstress.measures import READING_UNITS

_WHAT = Message("a track state")
_MOST_BYTES = 32 * 2**20  # a large station takes 2 MB
_FIRST_LINE = (
    "# The state of a station's track, by Gorka. Keep the last line: it shows that the file is whole."
)
_LAST_LINE = "# End of the track state."
_PLACE = {"x_m": 1.0, "y_m": 1.0, "z_m": 1.0}
_WEAR = {
    "tonnage_t": 1e3,
    "cycles": 1.0,
    "ballast_mm": 1e-3,
    "subgrade_mm": 1e-3,
    "shift_mm": 1e-3,
    "creep_mm": 1e-3,
}
_UNITS = _PLACE | _WEAR | READING_UNITS
_RANGES = {
    **dict.fromkeys(_PLACE, (-2e6, 2e6)),
    **dict.fromkeys(("tonnage_t", "cycles"), (0, 1e12)),
    **dict.fromkeys(("ballast_mm", "subgrade_mm"), (0, 5000)),
    **dict.fromkeys(("shift_mm", "creep_mm"), (-5000, 5000)),
    **dict.fromkeys(READING_UNITS, (0, 1e5)),
}
_COLUMNS = (
    Column("point", "point", required=True),
    *(Column(key, key, required=key in _PLACE) for key in _UNITS),
)
_NEAR_TRACK_M = 2.0


class TrackStateSpec(Spec):
    format: Literal["gorka-track-state"] = "gorka-track-state"
    version: Literal[1] = 1
    station: str = ""
    points: Any = None


def save_track_state(station: str, worn: Sequence[WornPoint], path: Path) -> None:
    points = block("points", ["point", *_UNITS], map(_cells, worn))
    head = dump({"format": "gorka-track-state", "version": 1, "station": station})
    with whole_file(path) as draft:
        draft.write_text(f"{_FIRST_LINE}\n{head}{points}{_LAST_LINE}\n", encoding="utf-8", newline="\n")


def load_track_state(path: Path, station: Station) -> tuple[tuple[WornPoint, ...], list[str]]:
    """Return the points, and a warning if some of them lie where the station has no track."""
    check = partial(refuse_cut_off, path=path, first_line=_FIRST_LINE, last_line=_LAST_LINE)
    file = read_yaml(path, _WHAT, _MOST_BYTES, check=check)
    spec = file.model(_WHAT, TrackStateSpec)
    rows = rows_of(*tables_at(file, "points", spec.points, _COLUMNS))
    worn = tuple(map(_point, rows))
    strays = [row for row, on_track in zip(rows, _on_track(worn, station), strict=True) if not on_track]
    if not strays:
        return worn, file.warnings()
    problem = Message(
        "{} of {} points, such as {}, lie off the track", len(strays), len(rows), strays[0].name("point")[:40]
    )
    if 2 * len(strays) > len(rows):
        remedy = Message("Give a state that was saved for this station, and not for '{}'", spec.station[:60])
        raise strays[0].error(Message("{} of '{}'", problem, station.name, sense="of a station"), remedy)
    return worn, [*file.warnings(), Message("{}: {}, and are left out.", path.name, problem)]


def _cells(point: WornPoint) -> list[str]:
    wear = point.mass_kg, point.cycles, point.ballast_m, point.subgrade_m, point.shift_m, point.creep_m
    digits = [9] * (len(_PLACE) + len(_WEAR)) + [5] * len(point.peak)
    figures = zip((*point.xyz_m, *wear, *point.peak), _UNITS.values(), digits, strict=True)
    return [point.name, *(f"{round(value / unit, 9) + 0.0:.{most}g}" for value, unit, most in figures)]


def _point(row: TableRow) -> WornPoint:
    figures = [unit * row.figure(key, *_RANGES[key]) for key, unit in _UNITS.items()]
    x_m, y_m, z_m, mass_kg, cycles, ballast_m, subgrade_m, shift_m, creep_m, *peak = figures
    lasting_m = ballast_m, subgrade_m, shift_m, creep_m
    return WornPoint(
        row.name("point", True), (x_m, y_m, z_m), mass_kg, round(cycles), *lasting_m, tuple(peak)
    )


def _on_track(worn: Sequence[WornPoint], station: Station) -> list[bool]:
    from scipy.spatial import KDTree

    if not worn:
        return []
    apart_m = KDTree(station.geometry.xyz_m[:, :2]).query([point.xyz_m[:2] for point in worn])[0]
    return list(apart_m <= _NEAR_TRACK_M)
