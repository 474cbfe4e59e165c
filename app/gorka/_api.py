"""The jobs that the command line, the window and users' programs share. docs/api.md documents them.

Each imports what it needs when it is called, so that the command line starts at once.
"""

import hashlib
import math
from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING, Any

from gorka._errors import InputError
from gorka._progress import Progress, silent
from gorka._resources import ASSETS, SCENARIOS, STATION_MODELS
from gorka.formats._output import check_output, whole_file

if TYPE_CHECKING:
    from gorka.stock._vehicle import Consist
    from gorka.track._station import Station

File = str | Path
Result = dict[str, Any]

_DEMONSTRATION_STATION = "hump-yard"
_DEMONSTRATION_TRAIN = SCENARIOS / "hump-demo.csv"


def import_map(
    map_file: File,
    output: File,
    *,
    bbox: tuple[float, float, float, float] | None = None,
    crests: Sequence[tuple[float, float]] = (),
    progress: Progress = silent,
) -> Result:
    """Make a station file from a map. `bbox` is west, south, east, north; a crest is latitude, longitude."""
    from gorka.formats._maps._import import import_station
    from gorka.formats._station_file import save_station

    check_output(Path(output), map_file)
    spec, summary = import_station(Path(map_file), bbox, crests, progress)
    save_station(spec, Path(output))
    return summary


def consist(file: File) -> Result:
    """Read a natural list or a table of wagons."""
    from gorka.formats._consist_file import consist_summary, read_consists

    return consist_summary(read_consists(Path(file)))


def hump(
    station: File,
    consists: File | Sequence[File],
    output: File,
    *,
    hump: str | None = None,
    standing: float = 0.0,
    temperature_c: float = 15.0,
    wind_ms: float = 0.0,
    seed: int = 0,
    true_resistances: bool = False,
    progress: Progress = silent,
) -> Result:
    """Hump trains and write the recording, also if the work could not be finished: `stuck` then says why."""
    files = [consists] if isinstance(consists, str | Path) else list(consists)
    _check("the standing share", standing, 0, 1)
    _check_weather(temperature_c, wind_ms)
    _check("the seed", seed, 0, 2**63)
    check_output(Path(output), station, *files)
    model = _station(station)
    index = _hump_index(model, hump, station)
    trains = _trains(files)

    from gorka.formats._recording_file import write_recording
    from gorka.operations._hump_run import run_hump
    from gorka.operations._hump_setup import Conditions

    conditions = Conditions(standing, temperature_c, wind_ms, seed, true_resistances)
    try:
        recording = run_hump(model, index, trains, conditions, progress)
    except InputError as error:
        raise InputError(error.problem, error.remedy, error.file or station, error.line) from error
    write_recording(recording, Path(output))
    return recording.summary


def roll(
    profile: File,
    *,
    mass_t: float,
    resistance_n_per_kn: float,
    speed_ms: float,
    at_m: Sequence[float],
    drag_m2: float = 0.0,
    temperature_c: float = 15.0,
    wind_ms: float = 0.0,
) -> Result:
    """Roll one four-axle wagon down a profile, and report its speed and time at some distances."""
    from gorka.formats._profile_file import read_profile

    _check("the mass", mass_t, 1, 1000, "t")
    _check("the resistance", resistance_n_per_kn, 0, 200, "N/kN")
    _check("the speed", speed_ms, 0, 100, "m/s")
    _check("the drag area", drag_m2, 0, 200, "m²")
    _check_weather(temperature_c, wind_ms)
    for distance_m in at_m:
        _check("the distance", distance_m, 0, 1e6, "m")
    grades = read_profile(Path(profile))

    from gorka.analysis._roll import roll as roll_wagon
    from gorka.physics._resistance import Weather

    weather = Weather(temperature_c, (-wind_ms, 0.0))
    result = roll_wagon(grades, mass_t * 1000, resistance_n_per_kn / 1000, speed_ms, drag_m2, weather, at_m)
    return {
        "points": [{"s_m": at, "speed_ms": round(v, 5), "time_s": round(t, 4)} for at, v, t in result.points],
        "stop_m": None if result.stop_m is None else round(result.stop_m, 3),
    }


def export(
    recording_file: File,
    *,
    positions: File | None = None,
    step_s: float = 1.0,
    events: File | None = None,
    from_s: float | None = None,
    to_s: float | None = None,
    progress: Progress = silent,
) -> Result:
    """Write a recording's positions, its events, or both, as CSV."""
    from gorka.formats._export import write_events
    from gorka.formats._positions import write_positions
    from gorka.formats._recording_file import read_recording

    if positions is None and events is None:
        raise InputError("there is nothing to export", "Name a file for the positions, the events, or both")
    if positions and events and Path(positions).resolve() == Path(events).resolve():
        raise InputError("positions and events cannot share a file", "Give them different names", events)
    _check("the step", step_s, 0.001, 86_400, "s")
    for output in filter(None, (positions, events)):
        check_output(Path(output), recording_file)
    recording = read_recording(recording_file)
    from_s, to_s = from_s or 0.0, math.inf if to_s is None else to_s
    _check("the start", from_s, 0, recording.duration_s, "s")
    _check("the end", to_s, from_s, math.inf, "s")
    written = {}
    with ExitStack() as drafts:
        if positions is not None:
            draft = drafts.enter_context(whole_file(Path(positions)))
            written["position_rows"] = write_positions(recording, draft, step_s, from_s, to_s, progress)
        if events is not None:
            draft = drafts.enter_context(whole_file(Path(events)))
            written["event_rows"] = write_events(recording, draft, from_s, to_s)
    return written


def demonstration(progress: Progress = silent) -> Path:
    """Return the recording of the bundled demonstration. It is run once for each state of code and data."""
    from platformdirs import user_cache_path

    digest = hashlib.sha256()
    sources = [*Path(__file__).parent.rglob("*.py"), *(ASSETS / "catalogues").iterdir()]
    for source in sorted([*sources, STATION_MODELS / f"{_DEMONSTRATION_STATION}.yaml", _DEMONSTRATION_TRAIN]):
        if source.parent.name not in ("scene", "window", "cli"):
            digest.update(source.read_bytes())
    path = user_cache_path("gorka") / digest.hexdigest()[:16] / "demonstration.gorka"
    if not path.is_file():
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise InputError(
                f"the cache cannot be written ({error.strerror})", "Make it writable", path
            ) from error
        hump(_DEMONSTRATION_STATION, _DEMONSTRATION_TRAIN, path, standing=0.6, seed=1, progress=progress)
    return path


def _check(what: str, value: float, least: float, most: float, unit: str = "") -> None:
    if not least <= value <= most:
        wanted = f"of at least {least:g}" if most >= 2**63 else f"from {least:g} to {most:g}"
        raise InputError(f"{what} is {value:g} {unit}".strip(), f"Give a value {wanted} {unit}".strip())


def _check_weather(temperature_c: float, wind_ms: float) -> None:
    _check("the temperature", temperature_c, -70, 60, "°C")
    _check("the wind", wind_ms, -40, 40, "m/s")


def _station(name: File) -> "Station":
    from gorka.formats._recording_file import is_sqlite, read_recording
    from gorka.formats._station_file import load_station

    return read_recording(name).station if is_sqlite(Path(name)) else load_station(name)


def _hump_index(station: "Station", name: str | None, file: File) -> int:
    names = [hump.name for hump in station.humps]
    if not names:
        raise InputError(
            "the station has no hump", "Import its map again and mark the crest (--crest LAT,LON)", file
        )
    if name is None:
        return max(range(len(names)), key=lambda index: len(station.humps[index].bowl_tracks))
    if name not in names:
        raise InputError(f"the station has no hump '{name}'", f"Choose from: {', '.join(names)}", file)
    return names.index(name)


def _trains(files: Sequence[File]) -> list["Consist"]:
    from gorka.formats._consist_file import read_consists

    if not files:
        raise InputError("there is no train to hump", "Give at least one consist")
    trains = []
    seen: dict[str, File] = {}
    for file in files:
        for train in read_consists(Path(file)):
            for wagon in train.wagons:
                if wagon.number in seen:
                    problem = f"wagon {wagon.number} is already in a train of {seen[wagon.number]}"
                    raise InputError(problem, "List each wagon once", file)
                seen[wagon.number] = file
            trains.append(train)
    return trains
