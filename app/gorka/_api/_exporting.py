"""Tables and charts from a recording."""

import math
from contextlib import ExitStack
from pathlib import Path

from gorka._api._arguments import File, Result, check_range
from gorka._api._shifts import shift_in
from gorka._errors import InputError
from gorka._progress import Progress, silent
from gorka.formats._output import check_output, whole_file


def export(
    recording_file: File,
    *,
    positions: File | None = None,
    step_s: float = 1.0,
    events: File | None = None,
    plan_graph: File | None = None,
    tables: File | None = None,
    from_s: float | None = None,
    to_s: float | None = None,
    progress: Progress = silent,
) -> Result:
    """Write a recording's positions and events as CSV, and a shift's plan-graph and tables."""
    from gorka.formats._export import write_events
    from gorka.formats._positions import write_positions
    from gorka.formats._recording_file import read_recording

    _check_outputs(recording_file, [positions, events, plan_graph], tables)
    if plan_graph is not None and Path(plan_graph).suffix.lower() not in (".pdf", ".svg"):
        raise InputError("a plan-graph is written as PDF or SVG", "End its name in .pdf or .svg", plan_graph)
    check_range("the step", step_s, 0.001, 86_400, "s")
    recording = read_recording(recording_file)
    if plan_graph is not None or tables is not None:
        shift_in(recording, recording_file)
    first_s, last_s = from_s or 0.0, math.inf if to_s is None else to_s
    check_range("the start", first_s, 0, recording.duration_s, "s")
    check_range("the end", last_s, first_s, math.inf, "s")
    written: Result = {}
    with ExitStack() as drafts:
        if positions is not None:
            draft = drafts.enter_context(whole_file(Path(positions)))
            written["position_rows"] = write_positions(recording, draft, step_s, first_s, last_s, progress)
        if events is not None:
            draft = drafts.enter_context(whole_file(Path(events)))
            written["event_rows"] = write_events(recording, draft, first_s, last_s)
        if plan_graph is not None:
            from gorka.formats._plan_graph import write_plan_graph

            progress("drawing the plan-graph", 0.5)
            draft = drafts.enter_context(whole_file(Path(plan_graph)))
            written["plan_graph_pages"] = write_plan_graph(recording, draft, from_s, to_s)
        if tables is not None:
            from gorka.formats._shift_tables import write_tables

            progress("writing the tables", 0.5)
            written["table_rows"] = write_tables(recording, Path(tables))
    return written


def _check_outputs(source: File, files: list[File | None], tables: File | None) -> None:
    outputs = [Path(each) for each in (*files, tables) if each is not None]
    if not outputs:
        remedy = "Name a file for the positions, the events, the plan-graph or the tables"
        raise InputError("there is nothing to export", remedy)
    for index, path in enumerate(outputs):
        if path.resolve() in [other.resolve() for other in outputs[:index]]:
            raise InputError("two exports cannot share a file", "Give them different names", path)
        if not (tables is not None and path == Path(tables) and path.is_dir()):
            check_output(path, source)
