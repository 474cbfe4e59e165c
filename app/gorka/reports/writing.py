"""A report as PDF, and its tables as XLSX or CSV."""

from itertools import accumulate
from pathlib import Path

from gorka.formats.files.output import whole_file
from gorka.reports.model import Report, ReportTable, text_of
from gorka.reports.table_output import OutputTable, write_folder, write_workbook

_ROOM_MM, _LETTER_MM, _SIZE = 170.0, 2.05, 9.5
_LONGEST = 46  # letters of a cell


def write_tables(report: Report, path: Path) -> None:
    tables = {
        "summary": OutputTable((report.title,), [(text,) for text in (*report.words, *report.warnings)])
    }
    tables |= {
        each.key: OutputTable(tuple(each.heads), list(map(tuple, each.rows)))
        for each in report.parts
        if isinstance(each, ReportTable)
    }
    (write_workbook if path.suffix.lower() == ".xlsx" else write_folder)(tables, path)


def write_pdf(report: Report, path: Path) -> None:
    from matplotlib import rc_context
    from matplotlib.figure import Figure

    from gorka.reports.charts import draw
    from gorka.reports.pages import BAD, Pages
    from gorka.reports.plan_sheet import STYLE

    with whole_file(path) as draft, rc_context(STYLE):
        pages, charts = Pages(), []
        pages.paragraph(report.title, 16, bold=True)
        for text in report.words:
            pages.paragraph(text)
        for text in report.warnings:
            pages.paragraph(text, colour=BAD)
        for part in report.parts:
            if not isinstance(part, ReportTable):
                charts.append(figure := Figure((297 / 25.4, 210 / 25.4), layout="constrained"))
                figure.get_layout_engine().set(rect=(0.04, 0.05, 0.92, 0.9))  # type: ignore[union-attr, call-arg]
                draw(figure, part)
            elif part.use != "file":
                rows = [list(part.heads), *([_cut(text_of(cell)) for cell in row] for row in part.rows)]
                widths_mm = [_LETTER_MM * (max(map(len, column)) + 1.5) for column in zip(*rows, strict=True)]
                scale = min(_ROOM_MM / sum(widths_mm), 1.0)
                pages.heading(part.title, 4)
                pages.table(
                    rows, [scale * mm for mm in accumulate(widths_mm[:-1], initial=0.0)], scale * _SIZE
                )
        pages.figures += charts
        pages.save(draft, report.title)


def _cut(text: str) -> str:
    return text if len(text) <= _LONGEST else f"{text[: _LONGEST - 1]}…"
