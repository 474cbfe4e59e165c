"""Tables and charts from a recording."""

import math
from pathlib import Path

from gorka.api.arguments import File, Result, check_range
from gorka.api.shifts import shift_in
from gorka.formats.files.output import all_or_none, reserve, whole_file
from gorka.formats.files.output_kinds import EVENTS, PLAN_GRAPH, POSITIONS, check_suffix
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.progress import Progress, silent
from gorka.units import DAY_S


@all_or_none()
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
    force: bool = False,
    progress: Progress = silent,
) -> Result:
    """Write a recording's positions and events as CSV, and a shift's plan-graph and tables."""
    from gorka.formats.recording_file import read_recording
    from gorka.reports.positions import write_positions
    from gorka.reports.shift_tables import SHIFT_TABLES, events_table, shift_tables
    from gorka.reports.spreadsheets import write_csv, write_tables

    if all(each is None for each in (positions, events, plan_graph, tables)):
        remedy = Message("Name a file for the positions, the events, the plan-graph or the tables")
        raise InputError(Message("there is nothing to export"), remedy)
    check_suffix(plan_graph, ".pdf", ".svg")
    check_range(Message("the step"), step_s, 0.001, DAY_S, Message("s"))
    recording = read_recording(recording_file)
    files = (positions, POSITIONS), (events, EVENTS), (plan_graph, PLAN_GRAPH)
    reserve(*files, tables=(tables, SHIFT_TABLES), force=force)
    if plan_graph is not None or tables is not None:
        shift_in(recording, recording_file)
    first_s, last_s = from_s or 0.0, math.inf if to_s is None else to_s
    check_range(Message("the start"), first_s, 0, recording.duration_s, Message("s"))
    check_range(Message("the end"), last_s, first_s, math.inf, Message("s"))
    written: Result = {}
    if positions is not None:
        with whole_file(Path(positions)) as draft:
            written["position_rows"] = write_positions(recording, draft, step_s, first_s, last_s, progress)
    if events is not None:
        with whole_file(Path(events)) as draft:
            write_csv(table := events_table(recording, first_s, last_s), draft, EVENTS.has_bom)
        written["event_rows"] = len(table.rows)
    if plan_graph is not None:
        from gorka.reports.plan_graph import write_plan_graph

        progress(Message("drawing the plan-graph"), 0.5)
        written["plan_graph_pages"] = write_plan_graph(recording, plan_graph, from_s, to_s)
    if tables is not None:
        progress(Message("writing the tables"), 0.5)
        write_tables(made := shift_tables(recording), Path(tables))
        written["table_rows"] = {table.key: len(table.rows) for table in made}
    return written
