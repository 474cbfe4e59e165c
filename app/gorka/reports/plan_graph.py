"""The plan-graph for print: A3 pages in a PDF, or one sheet in an SVG."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from matplotlib import rc_context
from matplotlib.figure import Figure

from gorka.analysis.plan_graph.bars import PlanRow
from gorka.analysis.plan_graph.rows import plan_rows
from gorka.analysis.shift_index import clock_text, shift_of
from gorka.formats.files.output import whole_file
from gorka.formats.files.output_kinds import check_suffix
from gorka.language import localize, tr
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.recording.recording import Recording
from gorka.reports.charts import STYLE
from gorka.reports.model import Drawing, Report
from gorka.reports.pdf import write_pdf
from gorka.reports.plan_sheet import FRAME_MM, PlanGraphSheet, height_mm
from gorka.units import HOUR_S

_A3_MM = (420.0, 297.0)
_PAGE_S = 12 * HOUR_S  # half a millimetre to the minute
_OVERRUN = 1.25  # a page is squeezed by so much rather than followed by a nearly empty one
_SQUEEZE = 0.8  # and its rows by so much
_STRETCH = 1.7


def write_plan_graph(
    recording: Recording, path: str | Path, from_s: float | None = None, to_s: float | None = None
) -> int:
    """Write the plan-graph of a shift, or of a span of it, as PDF or SVG. Return the number of pages."""
    check_suffix(path, ".pdf", ".svg")
    path, name, whole_s = Path(path), shift_of(recording).scenario.name, _span(recording, from_s, to_s)
    rows, room_mm = list(map(_localized, plan_rows(recording))), _A3_MM[1] - FRAME_MM
    heights_mm = [height_mm(row) for row in rows]

    def title(span_s: tuple[float, float]) -> str:
        start, end = (clock_text(recording, time_s) for time_s in span_s)
        station = "" if recording.station.name in name else f"{localize(recording.station.name)} · "
        return tr("Plan-graph · {} · {} to {}", station + localize(name), start, end)

    def scale(total_mm: float) -> float:
        return min(room_mm / max(total_mm, 1.0), _STRETCH)

    if path.suffix.lower() == ".svg":
        tall = max(scale(sum(heights_mm)), 1.0)
        wide_mm = _A3_MM[0] * max((whole_s[1] - whole_s[0]) / _PAGE_S, 1)
        with whole_file(path) as draft, rc_context(STYLE):
            sheet = Figure((wide_mm / 25.4, (FRAME_MM + tall * sum(heights_mm)) / 25.4))
            PlanGraphSheet(sheet, recording, whole_s).draw(rows, tall, title(whole_s), "")
            sheet.savefig(draft, metadata={"Date": None})
        return 1
    parts = list(_parts(rows, heights_mm, room_mm / _SQUEEZE))
    pages = [(span_s, part) for span_s in _page_spans(*whole_s) for part in parts]

    def draw(index: int, sheet: Figure) -> None:
        span_s, part = pages[index]
        tall, folio = scale(sum(map(height_mm, part))), tr("Page {} of {}", index + 1, len(pages))
        PlanGraphSheet(sheet, recording, span_s).draw(part, tall, title(span_s), folio)

    sheets = (Drawing(title(span_s), partial(draw, index)) for index, (span_s, _) in enumerate(pages))
    write_pdf(Report(title(whole_s), parts=[*sheets], sheet_mm=_A3_MM), path)
    return len(pages)


def _localized(row: PlanRow) -> PlanRow:
    bars, behind = (
        tuple(replace(b, label=localize(b.label)) for b in each) for each in (row.bars, row.behind)
    )
    return replace(row, group=localize(row.group), name=localize(row.name), bars=bars, behind=behind)


def _span(recording: Recording, from_s: float | None, to_s: float | None) -> tuple[float, float]:
    last_s = max(recording.duration_s, 1.0)
    start_s, end_s = from_s or 0.0, last_s if to_s is None else min(to_s, last_s)
    if not 0 <= start_s < end_s:
        remedy = Message("Give a start and a later end, from 0 to {:.0f} s", last_s)
        raise InputError(Message("the plan-graph would run from {:g} s to {:g} s", start_s, end_s), remedy)
    return start_s, end_s


def _page_spans(from_s: float, to_s: float) -> list[tuple[float, float]]:
    count = max(math.ceil((to_s - from_s) / _PAGE_S - (_OVERRUN - 1)), 1)
    # Whole hours to a page, and the same scale on all.
    page_s = to_s - from_s if count == 1 else math.ceil((to_s - from_s) / count / HOUR_S) * HOUR_S
    return [
        (from_s + n * page_s, from_s + (n + 1) * page_s) for n in range(math.ceil((to_s - from_s) / page_s))
    ]


def _parts(rows: Sequence[PlanRow], heights_mm: list[float], room_mm: float) -> Iterator[Sequence[PlanRow]]:
    """Share the rows out evenly among as few pages as hold them, and keep groups together if they fit."""
    first = 0
    while sum(heights_mm[first:]) > room_mm:
        left_mm = sum(heights_mm[first:])
        even_mm = left_mm / math.ceil(left_mm / room_mm)
        ends = [end for end in range(first + 1, len(rows)) if sum(heights_mm[first:end]) <= room_mm]
        costs_mm = {
            end: abs(sum(heights_mm[first:end]) - even_mm)
            + room_mm / 3 * (rows[end].group == rows[end - 1].group)
            for end in ends
        }
        end = min(costs_mm, key=costs_mm.__getitem__, default=first + 1)
        yield rows[first:end]
        first = end
    if rows[first:] or not first:
        yield rows[first:]
