"""The work that RV-mode's jobs do in the child process."""

from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import numpy as np

from gorka.api.shifts import run_to_show
from gorka.formats.files.output import only_output
from gorka.formats.files.output_kinds import FIELD, POINTS, TRACK_STATE
from gorka.gui.jobs.tasks import Opened, read_to_show
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.model.scenario import WornPoint
from gorka.progress import Progress
from gorka.recording.recording import Recording
from gorka.recording.state.motion import Motion
from gorka.trackstress.bed import TrackBed
from gorka.trackstress.forecast import usual_runs_a_day
from gorka.trackstress.ground import Ground, ground_at, path_through
from gorka.trackstress.loading import Loading
from gorka.trackstress.results import USUAL_MONTHS, StressResults, assess_track

Worn = tuple[WornPoint, ...]
_UNDER_M = 15.0  # half the greatest distance between control points, and a little more


class Horizon(NamedTuple):
    """What the forecast assumes."""

    months: float = USUAL_MONTHS
    runs_a_day: float | None = None  # or as is usual for the run

    def holds(self, found: StressResults, recording: Recording) -> bool:
        return self._of(recording) == (found.forecast.months, found.forecast.runs_a_day)

    def applied(self, found: StressResults, recording: Recording) -> StressResults:
        return found if self.holds(found, recording) else found.projected(*self._of(recording))

    def _of(self, recording: Recording) -> tuple[float, float]:
        return self.months, self.runs_a_day or usual_runs_a_day(recording)


def assess_runs(
    recordings: Sequence[Recording], worn: Worn | None, horizon: Horizon, progress: Progress
) -> list[StressResults]:
    found = []
    for index, recording in enumerate(recordings):

        def part(stage: str, share: float, done: int = index) -> None:
            progress(stage, 0.95 * (done + share) / len(recordings))

        found.append(horizon.applied(assess_track(recording, worn, part), recording))
    progress(Message("preparing the picture"), 0.95)
    _compile(Loading(found[0].assessment, Motion(recordings[0])))
    return found


def _compile(loading: Loading) -> None:
    """The window asks these kernels in every frame. Compiled here, they do not stop it the first time."""
    from gorka.scene.rv import (
        pit_kernel,  # noqa: F401
        track_kernel,  # noqa: F401
    )

    loading.axles(0.0)
    ground = Ground(
        loading, path_through(loading, 0, np.zeros(0, np.int64)), 0.0, 1.0, np.zeros(1), np.ones(1)
    )
    ground.stress_pa(ground.readings(0.0))


def results_from_state(
    recordings: Sequence[Recording], file: Path, horizon: Horizon, progress: Progress
) -> tuple[Worn, list[str], list[StressResults]]:
    from gorka.formats.track_state_file import load_track_state

    worn, warnings = load_track_state(file, recordings[0].station)
    return worn, warnings, assess_runs(recordings, worn, horizon, progress)


def save_state(station: str, worn: Worn, output: Path, progress: Progress) -> None:
    from gorka.formats.track_state_file import save_track_state

    with only_output(output, TRACK_STATE):
        save_track_state(station, worn, output)


def shift_on(scenario: str, state: Path | tuple[str, Worn], output: Path, progress: Progress) -> Opened:
    """Run a shift from a file of worn track, or from a station's name with its worn points."""
    if isinstance(state, Path):
        run_to_show(scenario, output, progress, state)
    else:
        with TemporaryDirectory(dir=output.parent) as folder:
            save_state(*state, file := Path(folder) / "state.yaml", progress)
            try:
                run_to_show(scenario, output, progress, file)
            except InputError as error:
                if error.file != file:
                    raise
                problem = Message("this shift is not at the station of the open run, '{}'", state[0])
                raise InputError(problem, Message("Choose a shift of that station"), scenario) from error
    return read_to_show([str(output)], progress)[0]


def points(recording: Recording, found: StressResults, output: Path, progress: Progress) -> None:
    from gorka.reports.track_tables import write_points

    with only_output(output, POINTS):
        write_points(recording, found, output)


def field(
    recording: Recording,
    found: StressResults,
    point: int | None,
    time_s: float,
    output: Path,
    progress: Progress,
) -> tuple[int, float]:
    """Write the field, and return its point and time. Where no wheel is now, it takes the worst moment."""
    from gorka.formats.field_file import write_field

    assessment, bed = found.assessment, found.assessment.bed
    loading = Loading(assessment, Motion(recording))
    if point is None:
        point = loading.hardest_pressed(time_s)
    if point is None or not _is_loaded(loading, bed, point, time_s):
        point, time_s = assessment.hardest_pressed(point)
    if point is None:
        raise InputError(
            Message("no wheel passes this control point in the whole run"), Message("Choose another")
        )
    edge, offset_m = int(bed.points.edge[point]), float(bed.points.offset_m[point])
    with only_output(output, FIELD):
        write_field(ground_at(loading, edge, offset_m, time_s), time_s, output)
    return point, time_s


def _is_loaded(loading: Loading, bed: TrackBed, point: int, time_s: float) -> bool:
    axles = loading.axles(time_s).rows
    apart_m = np.abs(
        axles["on_edge_m"][axles["dart"] >> 1 == bed.points.edge[point]] - bed.points.offset_m[point]
    )
    return bool((apart_m <= _UNDER_M).any())
