"""The check of a hump with design runners."""

from pathlib import Path
from typing import TYPE_CHECKING

from gorka.api.arguments import File, check_range, check_weather
from gorka.api.yard import _hump_index
from gorka.formats.files.output import all_or_none, reserve, whole_file
from gorka.formats.files.output_kinds import HUMP_CHECK
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.progress import Progress, silent

if TYPE_CHECKING:
    from gorka.stations.hump.check_result import CheckConditions, HumpCheck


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
    if pdf is not None and Path(pdf).suffix.lower() != ".pdf":
        raise InputError(Message("the report is a PDF document"), Message("End its name with .pdf"), pdf)
    model = station_in(station)
    reserve((pdf, HUMP_CHECK), force=force)
    index = _hump_index(model, hump, station)

    from gorka.stations.hump.check import check_hump

    try:
        found = check_hump(model, index, conditions, progress)
    except InputError as error:
        raise InputError(error.problem, error.remedy, error.file or station, error.line) from error
    if pdf is not None:
        from gorka.reports.hump_check import write_check

        with whole_file(Path(pdf)) as draft:
            write_check(found, draft)
    return found


def _check_conditions(given: "CheckConditions") -> None:
    from gorka.stations.hump.check_result import FASTEST_MS, SLOWEST_MS

    if given.speed_ms is not None:
        check_range(Message("the humping speed"), given.speed_ms, SLOWEST_MS, FASTEST_MS, "m/s")
    check_weather(given.winter_c, given.head_wind_ms)
    check_weather(given.summer_c, given.tail_wind_ms)
    for mass_t in (given.bad_mass_t, given.good_mass_t):
        check_range(Message("the mass"), mass_t, 10, 150, "t")
    for resistance in (given.bad_resistance_n_per_kn, given.good_resistance_n_per_kn):
        check_range(Message("the resistance"), resistance, 0, 20, "N/kN")
