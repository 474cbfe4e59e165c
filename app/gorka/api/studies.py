"""Studies: many replications, and any one of them with the physics."""

import pickle
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from gorka.api.arguments import File, Result, check_seed, check_whole
from gorka.api.reporting import reported, reserve_report
from gorka.formats.files.output import all_or_none, reserve
from gorka.formats.files.output_kinds import RECORDING, STUDY
from gorka.model.errors import InputError
from gorka.model.messages import Message, joined
from gorka.progress import Progress, silent
from gorka.units import HOUR_S

if TYPE_CHECKING:
    from gorka.studies.replications.design import Study


@all_or_none()
def study(
    source: File,
    *,
    replications: int | None = None,
    seed: int | None = None,
    workers: int | None = None,
    scheduler: str | None = None,
    pdf: File | None = None,
    tables: File | None = None,
    encoding: str | None = None,
    force: bool = False,
    progress: Progress = silent,
) -> Result:
    """Run a study, or a scenario as one. After an interruption, the same call goes on from there."""
    from gorka.formats.studies.checkpoint import StudyCheckpoint
    from gorka.reports.studies.study import study_report
    from gorka.studies.replications.executor import open_executor
    from gorka.studies.replications.measures import replicate, statistics

    if workers is not None:
        check_whole(Message("the number of workers"), workers, 1, 1024)
    read = _read(source, replications, seed, encoding)
    reserve_report(STUDY, pdf, tables, force)
    checkpoint, variants = StudyCheckpoint(read), list(map(pickle.dumps, read.variants))
    numbers = range(1, read.replications + 1)
    wanted = [(index, number) for number in numbers for index in range(len(variants))]
    jobs = {
        key: (variants[key[0]], read.duration_s, read.warm_up_s, read.seed, key[1])
        for key in wanted
        if key not in checkpoint.done
    }
    resumed = len(wanted) - len(jobs)
    progress(Message("Replications done: {} of {}", resumed, len(wanted)), resumed / len(wanted))
    with open_executor(scheduler, workers) as executor:
        for done, (key, outcome) in enumerate(executor(replicate, jobs), resumed + 1):
            checkpoint.add(key, outcome)
            progress(Message("Replications done: {} of {}", done, len(wanted)), done / len(wanted))
    result = {
        "name": read.name,
        "hours": read.duration_s / HOUR_S,
        "warm_up_h": read.warm_up_s / HOUR_S,
        "replications": read.replications,
        "seed": read.seed,
        "resumed": resumed,
        "warnings": list(read.warnings),
        "variants": statistics(
            read, [[checkpoint.done[index, n] for n in numbers] for index in range(len(variants))]
        ),
    }
    reported(result, study_report, pdf, tables)
    checkpoint.discard()
    return result


@all_or_none()
def replay_replication(
    source: File,
    number: int,
    output: File,
    *,
    variant: str | None = None,
    seed: int | None = None,
    encoding: str | None = None,
    force: bool = False,
    progress: Progress = silent,
) -> Result:
    """Run one replication's inputs with the physics, and write the recording."""
    from gorka.formats.recording_file import write_recording
    from gorka.formats.studies.study_file import MOST_REPLICATIONS
    from gorka.model.track.compile.station import compile_station
    from gorka.sim.simulation import run_shift
    from gorka.studies.replications.design import replication, with_own_numbers

    check_whole(Message("the replication"), number, 1, MOST_REPLICATIONS)
    read = _read(source, None, seed, encoding)
    reserve((output, RECORDING), force=force)
    if not (chosen := next((each for each in read.variants if variant in (None, each.name)), None)):
        names = joined(", ", (each.name for each in read.variants))
        raise InputError(
            Message("there is no variant '{}'", variant), Message("Choose from: {}", names), source
        )
    scenario = with_own_numbers(replication(chosen, read.duration_s, read.seed, number))
    write_recording(recording := run_shift(compile_station(chosen.station), scenario, progress), Path(output))
    return recording.summary


def _read(source: File, replications: int | None, seed: int | None, encoding: str | None) -> "Study":
    from gorka.formats.studies.study_file import MOST_REPLICATIONS, read_study

    read, _ = read_study(source, encoding)
    if replications is not None:
        check_whole(Message("the number of replications"), replications, 1, MOST_REPLICATIONS)
        read = replace(read, replications=int(replications))
    if seed is not None:
        check_seed(seed)
        read = replace(read, seed=int(seed))
    return read
