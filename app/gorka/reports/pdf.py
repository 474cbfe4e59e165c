"""Writes a report as PDF: its pages by ReportLab, and its charts by Matplotlib."""

from io import BytesIO
from pathlib import Path

from matplotlib import rc_context
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.figure import Figure

from gorka.formats.files.output import whole_file
from gorka.reports.charts import STYLE, draw
from gorka.reports.model import Chart, Report

_PT_PER_INCH, _MM_PER_INCH = 72, 25.4


def write_pdf(report: Report, path: Path) -> None:
    """It is made in memory, since Matplotlib hides a full disk behind an error of its own."""
    with whole_file(path) as draft:
        if report.sheet_mm:
            size_in = report.sheet_mm[0] / _MM_PER_INCH, report.sheet_mm[1] / _MM_PER_INCH
            draft.write_bytes(_charts(report, [size_in] * len(report.parts)))
        else:
            draft.write_bytes(_pages(report))


def _pages(report: Report) -> bytes:
    from gorka.reports.pages import typeset  # sheets of drawings need not wait for it to load

    pages, gaps = typeset(report)
    if not gaps:
        return pages
    from pypdf import PdfReader, PdfWriter

    pdf = PdfWriter(clone_from=BytesIO(pages))
    charts = _charts(report, [(gap.width / _PT_PER_INCH, gap.height / _PT_PER_INCH) for gap in gaps])
    for gap, chart in zip(gaps, PdfReader(BytesIO(charts)).pages, strict=True):
        pdf.pages[gap.page].merge_translated_page(chart, *gap.corner)  # as vectors, with text to search
    for page in {gap.page for gap in gaps}:
        pdf.pages[page].compress_content_streams()
    pdf.write(data := BytesIO())
    return data.getvalue()


def _charts(report: Report, sizes_in: list[tuple[float, float]]) -> bytes:
    """Return a PDF with a page for each chart."""
    charts = [part for part in report.parts if isinstance(part, Chart)]
    metadata = {"Title": report.title, "CreationDate": None}
    with rc_context(STYLE), PdfPages(data := BytesIO(), metadata=metadata) as pages:
        for chart, size_in in zip(charts, sizes_in, strict=True):
            draw(figure := Figure(size_in), chart, for_print=True)
            pages.savefig(figure)
    return data.getvalue()
