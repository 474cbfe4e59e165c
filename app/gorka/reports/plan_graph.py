"""The plan-graph for print: A3 pages in a PDF, or one sheet in an SVG."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from gorka.analysis.plan_graph.bars import PlanRow
from gorka.analysis.plan_graph.rows import plan_rows
from gorka.analysis.shift_index import clock_text, shift_of
from gorka.formats.files.output import whole_file
from gorka.language import localize, tr
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.recording.recording import Recording
from gorka.units import HOUR_S

_A3_MM = (420.0, 297.0)
_PAGE_S = 12 * 3600.0  # half a millimetre to the minute
_OVERRUN = 1.25  # a page is squeezed by so much rather than followed by a nearly empty one
_SQUEEZE = 0.8  # and its rows by so much
_STRETCH = 1.7


def write_plan_graph(
    recording: Recording, path: str | Path, from_s: float | None = None, to_s: float | None = None
) -> int:
    """Write the plan-graph of a shift, or of a span of it, as PDF or SVG. Return the number of pages."""
    path, kind = Path(path), Path(path).suffix.lower()
    if kind not in (".pdf", ".svg"):
        problem = Message("a plan-graph cannot be written as '{}'", path.suffix or path.name)
        raise InputError(problem, Message("End the name with .pdf or .svg"), path)
    name = shift_of(recording).scenario.name
    from_s, to_s = _span(recording, from_s, to_s)
    from matplotlib import rc_context

    from gorka.reports.pages import pdf_file
    from gorka.reports.plan_sheet import FRAME_MM, STYLE, PlanGraphSheet, height_mm

    rows, room_mm = list(map(_retold, plan_rows(recording))), _A3_MM[1] - FRAME_MM
    heights_mm = [height_mm(row) for row in rows]

    def title(span_s: tuple[float, float]) -> str:
        start, end = (clock_text(recording, time_s) for time_s in span_s)
        station = "" if recording.station.name in name else f"{localize(recording.station.name)} · "
        return tr("Plan-graph · {} · {} to {}", station + localize(name), start, end)

    def scale(total_mm: float) -> float:
        return min(room_mm / max(total_mm, 1.0), _STRETCH)

    with whole_file(path) as draft, rc_context(STYLE):
        if kind == ".svg":
            tall = max(scale(sum(heights_mm)), 1.0)
            size_mm = _A3_MM[0] * max((to_s - from_s) / _PAGE_S, 1), FRAME_MM + tall * sum(heights_mm)
            sheet = PlanGraphSheet(recording, size_mm, (from_s, to_s))
            sheet.draw(rows, tall, title((from_s, to_s)), "").savefig(draft, metadata={"Date": None})
            return 1
        parts = list(_parts(rows, heights_mm, room_mm / _SQUEEZE))
        pages = [(span_s, part) for span_s in _page_spans(from_s, to_s) for part in parts]
        with pdf_file(draft, title((from_s, to_s))) as pdf:
            for number, (span_s, part) in enumerate(pages, 1):
                tall, folio = scale(sum(map(height_mm, part))), tr("Page {} of {}", number, len(pages))
                pdf.savefig(PlanGraphSheet(recording, _A3_MM, span_s).draw(part, tall, title(span_s), folio))
    return len(pages)


def _retold(row: PlanRow) -> PlanRow:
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
