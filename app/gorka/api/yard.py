"""Jobs on a station and its hump."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from gorka.api.arguments import File, Result, blaming, check_range, check_weather
from gorka.formats.files.output import all_or_none, reserve
from gorka.formats.files.output_kinds import HUMP_CHECK, RECORDING, STATION, check_suffix
from gorka.language import localize
from gorka.model.errors import InputError
from gorka.model.messages import Message, joined
from gorka.progress import Progress, silent

if TYPE_CHECKING:
    from gorka.model.stock.vehicle import Consist
    from gorka.model.track.station import Station
    from gorka.stations.hump.check_result import CheckConditions, HumpCheck


@all_or_none()
def import_map(
    map_file: File,
    output: File,
    *,
    bbox: tuple[float, float, float, float] | None = None,
    crests: Sequence[tuple[float, float]] = (),
    force: bool = False,
    progress: Progress = silent,
) -> Result:
    """Make a station file from a map. `bbox` is west, south, east, north; a crest is latitude, longitude."""
    from gorka.formats.maps.importing import import_station
    from gorka.formats.station_file import save_station

    reserve((output, STATION), force=force, reads=[map_file])
    spec, summary = import_station(Path(map_file), bbox, crests, progress)
    spec.assumptions = [localize(text) for text in spec.assumptions]  # in the file they are the user's text
    save_station(spec, Path(output))
    return summary


def consist(file: File, *, encoding: str | None = None) -> Result:
    """Read a natural list or a table of wagons."""
    from gorka.formats.consists.file import consist_summary, read_consists

    return consist_summary(read_consists(Path(file), encoding))


@all_or_none()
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
    encoding: str | list[str | None] | None = None,
    force: bool = False,
    progress: Progress = silent,
) -> Result:
    """Hump trains and write the recording, also if the work could not be finished: `stuck` then says why.

    `encoding` is that of all the consists, or a list with one for each.
    """
    from gorka.formats.kinds import station_in

    files = [consists] if isinstance(consists, str | Path) else list(consists)
    check_range(Message("the standing share"), standing, 0, 1)
    check_weather(temperature_c, wind_ms)
    check_range(Message("the seed"), seed, 0, 2**63)
    model = station_in(station)
    index = _hump_index(model, hump, station)
    trains = _trains(files, encoding if isinstance(encoding, list) else [encoding] * len(files))
    reserve((output, RECORDING), force=force)

    from gorka.formats.consists.file import consist_warnings
    from gorka.formats.recording_file import write_recording
    from gorka.sim.hump.run import run_hump
    from gorka.sim.hump.setup import Conditions

    conditions = Conditions(standing, temperature_c, wind_ms, seed, true_resistances)
    with blaming(station):
        recording = run_hump(model, index, trains, conditions, progress)
    told = recording.summary["warnings"]  # which has the overloads too
    of_files = (*model.warnings, *consist_warnings(trains))
    recording.summary["warnings"] = [*(own for own in of_files if own not in told), *told]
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
    encoding: str | None = None,
) -> Result:
    """Roll one four-axle wagon down a profile, and report its speed and time at some distances."""
    from gorka.formats.profile_file import read_profile

    check_range(Message("the mass"), mass_t, 1, 1000, Message("t"))
    check_range(Message("the resistance"), resistance_n_per_kn, 0, 200, Message("N/kN"))
    check_range(Message("the speed"), speed_ms, 0, 100, Message("m/s"))
    check_range(Message("the drag area"), drag_m2, 0, 200, Message("m²"))
    check_weather(temperature_c, wind_ms)
    for distance_m in at_m:
        check_range(Message("the distance"), distance_m, 0, 1e6, Message("m"))
    grades, warnings = read_profile(Path(profile), encoding)

    from gorka.physics.resistance import Weather
    from gorka.stations.hump.roll import roll as roll_wagon

    weather = Weather(temperature_c, (-wind_ms, 0.0))
    result = roll_wagon(grades, mass_t * 1000, resistance_n_per_kn / 1000, speed_ms, drag_m2, weather, at_m)
    return {
        "points": [{"s_m": at, "speed_ms": round(v, 5), "time_s": round(t, 4)} for at, v, t in result.points],
        "stop_m": None if result.stop_m is None else round(result.stop_m, 3),
        "warnings": warnings,
    }


@all_or_none()
def check(
    station: File,
    conditions: "CheckConditions",
    *,
    hump: str | None = None,
    pdf: File | None = None,
    force: bool = False,
    progress: Progress = silent,
) -> "HumpCheck":
    """Check one hump of a station, by default that with the most tracks, and perhaps write the report."""
    from gorka.formats.kinds import station_in

    _check_conditions(conditions)
    check_suffix(pdf, ".pdf")
    model = station_in(station)
    reserve((pdf, HUMP_CHECK), force=force)
    index = _hump_index(model, hump, station)

    from gorka.stations.hump.check import check_hump

    with blaming(station):
        found = check_hump(model, index, conditions, progress)
    if pdf is not None:
        from gorka.reports.hump_check import check_report
        from gorka.reports.pdf import write_pdf

        write_pdf(check_report(found), Path(pdf))
    return found


def _check_conditions(given: "CheckConditions") -> None:
    from gorka.stations.hump.check_result import FASTEST_MS, SLOWEST_MS

    if given.speed_ms is not None:
        check_range(Message("the humping speed"), given.speed_ms, SLOWEST_MS, FASTEST_MS, Message("m/s"))
    check_weather(given.winter_c, given.head_wind_ms)
    check_weather(given.summer_c, given.tail_wind_ms)
    for mass_t in (given.bad_mass_t, given.good_mass_t):
        check_range(Message("the mass"), mass_t, 10, 150, Message("t"))
    for resistance in (given.bad_resistance_n_per_kn, given.good_resistance_n_per_kn):
        check_range(Message("the resistance"), resistance, 0, 20, Message("N/kN"))


def _hump_index(station: "Station", name: str | None, file: File) -> int:
    names = [hump.name for hump in station.humps]
    if (largest := station.hump_index()) is None:
        raise InputError(
            Message("the station has no hump"),
            Message("Import its map again and mark the crest (--crest LAT,LON)"),
            file,
        )
    if name is None:
        return largest
    if name not in names:
        raise InputError(
            Message("the station has no hump '{}'", name),
            Message("Choose from: {}", joined(", ", names)),
            file,
        )
    return names.index(name)


def _trains(files: Sequence[File], encodings: Sequence[str | None]) -> list["Consist"]:
    from gorka.formats.consists.file import read_consists

    if not files:
        raise InputError(Message("there is no train to hump"), Message("Give at least one consist"))
    if len(encodings) != len(files):
        raise InputError(
            Message("the encodings are not as many as the consists"), Message("Give one for each")
        )
    trains = []
    seen: dict[str, File] = {}
    for file, encoding in zip(files, encodings, strict=True):
        for train in read_consists(Path(file), encoding):
            for wagon in train.wagons:
                if wagon.number in seen:
                    problem = Message(
                        "wagon {} is already in a train of {}", wagon.number, seen[wagon.number]
                    )
                    raise InputError(problem, Message("List each wagon once"), file)
                seen[wagon.number] = file
            trains.append(train)
    return trains
