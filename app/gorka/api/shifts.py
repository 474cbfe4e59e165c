"""Jobs on a whole shift."""

import hashlib
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from gorka.api.arguments import File, Result, blaming, check_range, check_seed, check_whole, is_rv
from gorka.api.track import summary
from gorka.cache import cache_root
from gorka.formats.files.output import all_or_none, reserve
from gorka.formats.files.output_kinds import RECORDING, SCENARIO
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.model.orders import Instruction
from gorka.progress import Progress, silent
from gorka.resources import ASSETS, SCENARIOS, STATION_MODELS
from gorka.units import HOUR_S

if TYPE_CHECKING:
    from gorka.model.scenario import Scenario
    from gorka.model.track.station import Station
    from gorka.recording.recording import Recording
    from gorka.recording.shift import Shift

_MOST_TRAINS = 1500
_VIEWS = "scene", "gui", "cli"  # whose code changes no run


@all_or_none()
def traffic(
    station: File, output: File, *, trains: int, hours: float, seed: int = 0, force: bool = False
) -> Result:
    """Write a plausible random shift for a station, as one scenario file."""
    from gorka.formats.kinds import station_in
    from gorka.formats.scenario.spec import MOST_HOURS
    from gorka.formats.scenario.writer import reference, save_traffic
    from gorka.model.scenario import Category
    from gorka.studies.traffic.shifts import generate_traffic

    check_whole(Message("the number of trains"), trains, 1, _MOST_TRAINS)
    check_range(Message("the length of the shift"), hours, 0.1, MOST_HOURS, Message("h"))
    check_seed(seed)
    model = station_in(station)
    reserve((output, SCENARIO), force=force)
    with blaming(station):
        scenario = generate_traffic(model, trains, HOUR_S * hours, int(seed))
    save_traffic(scenario, reference(Path(station), Path(output)), Path(output))
    categories = [train.category for train in scenario.trains]
    return {
        "trains": len(scenario.trains),
        **{c.value: categories.count(c) for c in (Category.BREAK_UP, Category.TRANSIT, Category.PASSENGER)},
        "wagons": sum(len(train.wagons) for train in scenario.trains),
        "wagons_initial": sum(len(group.wagons) for group in scenario.standing),
        "formations": len(scenario.formation),
        "engines": len(scenario.engines),
    }


@all_or_none()
def run(
    scenario: File,
    output: File,
    *,
    mode: str = "v",
    seed: int | None = None,
    orders: Sequence[Instruction] | File = (),
    encoding: str | None = None,
    force: bool = False,
    progress: Progress = silent,
) -> Result:
    """Run a shift and write the recording, also if the work could not be finished: `stuck` then says why."""
    from gorka.formats.scenario.file import read_scenario

    rv = is_rv(mode)
    if seed is not None:
        check_seed(seed)
    progress(Message("reading the scenario"), 0.0)
    read = read_scenario(scenario, encoding=encoding)
    seeded = read.scenario if seed is None else replace(read.scenario, seed=int(seed))
    return _record(read.station, seeded, orders, Path(output), progress, read.warnings, rv, force=force)


@all_or_none()
def run_to_show(scenario: File, output: Path, progress: Progress, state: Path | None = None) -> None:
    """Run a shift in the mode that its file names. On the worn track of `state`, that is RV-mode."""
    from gorka.formats.scenario.file import read_scenario
    from gorka.formats.track_state_file import load_track_state

    progress(Message("reading the scenario"), 0.0)
    read = read_scenario(scenario)
    worn, warnings = load_track_state(state, read.station) if state else (read.scenario.worn, [])
    rv = read.mode == "rv" or state is not None
    on_worn = replace(read.scenario, worn=worn)
    _record(read.station, on_worn, (), output, progress, read.warnings + warnings, rv, assess=False)


def demonstration(progress: Progress = silent) -> Path:
    """Return the recording of the bundled demonstration. It is run once for each state of code and data."""
    digest = hashlib.sha256()
    data = [path for folder in (ASSETS, SCENARIOS, STATION_MODELS) for path in folder.rglob("*.yaml")]
    package = Path(__file__).parents[1]
    code = [path for path in package.rglob("*.py") if path.relative_to(package).parts[0] not in _VIEWS]
    for source in sorted([*code, *data]):
        digest.update(source.read_bytes())
    path = cache_root() / digest.hexdigest()[:16] / "demonstration.gorka"
    if not path.is_file():
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise InputError(
                Message("the cache cannot be written ({})", error.strerror), Message("Make it writable"), path
            ) from error
        run(SCENARIOS / "day-shift.yaml", path, progress=progress)
    return path


def branch(
    recording_file: File,
    orders: Sequence[Instruction] | File,
    output: File,
    *,
    force: bool = False,
    progress: Progress = silent,
) -> Result:
    """Run a recorded shift again with more orders. One that is refused raises, and leaves no file."""
    return branch_of(recording_file, orders, output, progress, assess=True, force=force)


@all_or_none()
def branch_of(
    recording_file: File,
    orders: Sequence[Instruction] | File,
    output: File,
    progress: Progress,
    assess: bool,
    force: bool = False,
) -> Result:
    from gorka.formats.recording_file import read_recording

    recording = read_recording(recording_file)
    scenario, rv = shift_in(recording, recording_file).scenario, recording.inputs.get("mode") == "rv"
    return _record(
        recording.station, scenario, orders, Path(output), progress, rv=rv, assess=assess, force=force
    )


def compare(recording_file: File, other_file: File) -> Result:
    """Set the indicators of two recorded shifts side by side."""
    from gorka.analysis.shift.indicators import compare as compare_shifts
    from gorka.formats.recording_file import read_recording

    first, second = read_recording(recording_file), read_recording(other_file)
    shift_in(first, recording_file)
    shift_in(second, other_file)
    return compare_shifts(first, second)


def shift_in(recording: "Recording", file: File) -> "Shift":
    if recording.shift is None:
        raise InputError(
            Message("this records a humping, not a shift"),
            Message("Give a file that `gorka run` wrote"),
            file,
        )
    return recording.shift


def _record(
    station: "Station",
    scenario: "Scenario",
    orders: Sequence[Instruction] | File,
    output: Path,
    progress: Progress,
    warnings: Sequence[str] = (),
    rv: bool = False,
    assess: bool = True,
    force: bool = False,
) -> Result:
    """`assess` puts an RV run's wear in its summary. The window assesses the track by itself."""
    from gorka.formats.recording_file import write_recording
    from gorka.formats.scenario.file import given_orders, read_orders
    from gorka.sim.simulation import run_shift

    if isinstance(orders, str | Path):
        file, added, assumed = read_orders(Path(orders), station, scenario)
        warnings = [*warnings, *assumed]
    else:
        file, added = None, given_orders(orders, station, scenario)
    reserve((output, RECORDING), force=force)
    first = len(scenario.orders)
    ordered = replace(scenario, orders=(*scenario.orders, *added)) if added else scenario
    # A strict run stops at a refused order. Orders from a file need a whole run, to name the refused line.
    recording = run_shift(station, ordered, progress, strict_from=None if file else first)
    for answer in shift_in(recording, output).answers:
        if file and answer.refusal and answer.order >= first:
            where = ("orders", answer.order - first)
            raise file.error(
                where, Message("the order is refused: {}", answer.refusal), Message("Change it, or its time")
            )
    told = recording.summary.get("warnings", ())  # an overload among them has its time and train
    recording.summary["warnings"] = [
        *(own for own in warnings if not any(own in each for each in told)),
        *told,
    ]
    if rv:
        recording.inputs["mode"] = "rv"
    if rv and assess:
        from gorka.trackstress.results import assess_track

        recording.summary["track"] = summary(recording, assess_track(recording, progress=progress))
    write_recording(recording, output)
    return recording.summary
