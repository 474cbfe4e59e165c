"""Lays a report out on A4 pages with ReportLab. Lengths are in points, as it has them."""

from collections.abc import Iterable, Iterator
from html import escape
from io import BytesIO
from typing import Any

import numpy as np
from reportlab.lib.enums import TA_LEFT, TA_RIGHT
from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle
from reportlab.lib.units import mm
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import CondPageBreak, Flowable, LongTable, Paragraph, SimpleDocTemplate

from gorka.reports.charts import BAD, GOOD, INK, LINE, MUTED, printed_height_mm
from gorka.reports.fonts import BOLD, PLAIN, width_mm
from gorka.reports.model import Chart, Report, ReportTable, Section

_MARGIN, _FRAME_PADDING = 14 * mm, 6
_WIDTH = A4[0] - 2 * (_MARGIN + _FRAME_PADDING)
_LEAST_GAP, _WIDEST_GAP = 8, 28  # between columns
_TABLE_PT, _LEAST_PT = 8.5, 6.0
_MOST_COLUMNS = 12  # a wider table is printed in parts, each with the first column


class Gap(Flowable):
    """The room for a chart. Once the pages are laid out, it knows its page and its corner."""

    def __init__(self, chart: Chart) -> None:
        super().__init__()
        self.width, self.height, self.spaceBefore = _WIDTH, printed_height_mm(chart) * mm, 12

    def draw(self) -> None:
        self.page, self.corner = self.canv.getPageNumber() - 1, self.canv.absolutePosition(0, 0)


def typeset(report: Report) -> tuple[bytes, list[Gap]]:
    """Return the PDF, and the gaps that are left in it for the charts."""
    story = list(_story(report))
    gaps = [each for each in story if isinstance(each, Gap)]
    look: Any = {f"{side}Margin": _MARGIN for side in ("left", "right", "top", "bottom")}
    look |= {"title": report.title, "author": "", "subject": "", "initialFontName": PLAIN}
    look["invariant"] = True  # no date, so that the same report gives the same bytes
    SimpleDocTemplate(data := BytesIO(), pagesize=A4, **look).build(story, _number_page, _number_page)
    return data.getvalue(), gaps


def _number_page(canvas: Canvas, _: object) -> None:
    canvas.setFont(PLAIN, 8)
    canvas.setFillColor(MUTED)
    canvas.drawCentredString(A4[0] / 2, _MARGIN / 2, str(canvas.getPageNumber()))


def _story(report: Report) -> Iterator[Flowable]:
    yield _paragraph(report.title, 16, fontName=BOLD, spaceAfter=6)
    yield from (_paragraph(text) for text in report.words)
    yield from (_paragraph(text, textColor=BAD) for text in report.warnings)
    for part in report.parts:
        if isinstance(part, Section):
            yield from _heading(part.title, part.passed)
            yield from (_paragraph(text) for text in part.paragraphs)
        elif not isinstance(part, ReportTable):
            yield Gap(part)
        elif part.use != "file":
            yield from _heading(part.title)
            yield from _tables(part)


def _heading(text: str, passed: bool | None = None) -> Iterator[Flowable]:
    mark, colour = {True: ("✔ ", GOOD), False: ("✘ ", BAD), None: ("", INK)}[passed]
    if text:
        yield CondPageBreak(30 * mm)  # so that a few lines follow it on its page
        yield _paragraph(mark + text, 11, fontName=BOLD, textColor=colour, spaceBefore=10)


def _paragraph(text: str, size_pt: float = 9.5, **look: Any) -> Paragraph:
    usual: Any = {"fontName": PLAIN, "textColor": INK, "spaceAfter": 3}
    style = ParagraphStyle("", fontSize=size_pt, leading=1.3 * size_pt, **usual | look)
    return Paragraph(escape(text, quote=False).replace("\n", "<br/>"), style)


def _tables(table: ReportTable) -> Iterator[LongTable]:
    columns = list(zip(table.columns, *table.texts(), strict=True))
    at_right = [
        any(isinstance(cell, int | float) for cell in cells) or (table.flush_right and index > 0)
        for index, cells in enumerate(zip(table.columns, *table.rows, strict=True))
    ]
    for first in range(1, max(len(columns), 2), _MOST_COLUMNS - 1):
        shown = [0, *range(len(columns))[first : first + _MOST_COLUMNS - 1]]
        yield _table([columns[at] for at in shown], [at_right[at] for at in shown], table)


def _table(columns: list[tuple[str, ...]], at_right: list[bool], table: ReportTable) -> LongTable:
    """Each column begins with its heading."""
    size_pt, widths = _fitted(columns)
    colours = [MUTED, *(BAD if index in table.failed else INK for index in range(len(table.rows)))]

    def cell(text: str, colour: str, width: float, right: bool) -> str | Paragraph:
        if width_mm(text, size_pt) * mm <= width:  # plain text is much quicker to lay out
            return text
        return _paragraph(text, size_pt, textColor=colour, alignment=TA_RIGHT if right else TA_LEFT)

    rows = [
        [cell(text, colour, widths[at], at_right[at]) for at, text in enumerate(row)]
        for row, colour in zip(zip(*columns, strict=True), colours, strict=True)
    ]
    whole, headings = ((0, 0), (-1, -1)), int(any(table.columns))
    gap = min((_WIDTH - sum(widths)) / len(widths), _WIDEST_GAP)
    style: list[Any] = [
        ("FONT", *whole, PLAIN, size_pt, 1.3 * size_pt),
        ("VALIGN", *whole, "TOP"),
        ("LINEBELOW", *whole, 0.5, LINE),
        ("LEFTPADDING", *whole, 0),
        ("RIGHTPADDING", *whole, gap),
        *((f"{side}PADDING", *whole, 2) for side in ("TOP", "BOTTOM")),
        *(("ALIGN", (at, 0), (at, -1), "RIGHT") for at, right in enumerate(at_right) if right),
        *(("TEXTCOLOR", (0, at), (-1, at), each) for at, each in enumerate(colours[1 - headings :])),
    ]
    padded = [width + gap for width in widths]
    return LongTable(
        rows[1 - headings :], padded, None, style, headings, splitInRow=1, hAlign="LEFT", spaceBefore=4
    )


def _fitted(columns: list[tuple[str, ...]]) -> tuple[float, list[float]]:
    """Return a table's font size and column widths. To fit, lines wrap, the font shrinks, and words break."""
    room = _WIDTH - _LEAST_GAP * len(columns)

    def widest(texts: Iterable[str]) -> float:
        return max(width_mm(text, 1) for text in texts) * mm + 0.1  # for each point of the font's size

    lines = np.array([widest(column) for column in columns])
    words = np.array([widest(word for text in column for word in text.split(" ")) for column in columns])
    words = words.clip(max=room / 3 / _TABLE_PT)  # one endless word must not squeeze the other columns
    size_pt = float(np.clip(room / words.sum(), _LEAST_PT, _TABLE_PT))
    widths = words * min(size_pt, room / words.sum())
    wanted = lines * size_pt - widths
    for left, at in zip(range(len(columns), 0, -1), wanted.argsort(), strict=True):  # the modest ones first
        widths[at] += min(wanted[at], (room - widths.sum()) / left)
    return size_pt, widths.tolist()
