"""Reports for print, on A4 pages."""

import textwrap
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from io import BytesIO
from pathlib import Path

from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

_WIDE_MM, _HIGH_MM, _MARGIN_MM = 210.0, 297.0, 20.0
_ROW_MM = 5.6
_LETTERS = 780  # in a line, times their size in points; Cyrillic is the wider
_INK, MUTED, _LINE, GOOD, BAD = "#1f2933", "#66717e", "#d5dae0", "#007a59", "#c8372d"


@contextmanager
def pdf_file(path: Path, title: str) -> Iterator[PdfPages]:
    """It is made in memory, since Matplotlib hides a full disk behind an error of its own."""
    with PdfPages(data := BytesIO(), metadata={"Title": title, "CreationDate": None}) as pdf:
        yield pdf
    path.write_bytes(data.getvalue())


class Pages:
    """Text that flows down one page after another."""

    def __init__(self) -> None:
        self.figures: list[Figure] = []
        self._down_mm = _HIGH_MM

    def paragraph(self, text: str, size: float = 9.5, colour: str = _INK, bold: bool = False) -> None:
        for line in textwrap.wrap(text, int(_LETTERS / size / (1.15 if bold else 1))):
            self._feed(0.5 * size)
            self._put(0.0, line, size, colour, bold)
        self._down_mm += 1.5

    def heading(self, text: str, rows: int = 2) -> None:
        """Begin a new page, unless so many rows fit under it."""
        self._down_mm += 5
        if self._down_mm > _HIGH_MM - _MARGIN_MM - 8 - _ROW_MM * rows:
            self._down_mm = _HIGH_MM
        self.paragraph(text, 11.5, bold=True)

    def table(self, rows: Sequence[Sequence[str]], columns_mm: Sequence[float], size: float = 9.5) -> None:
        for index, row in enumerate(rows):
            if index and self._down_mm + _ROW_MM > _HIGH_MM - _MARGIN_MM:
                self.table(rows[:1], columns_mm, size)  # its headings, on the next page
            self._feed(_ROW_MM)
            for left_mm, cell in zip(columns_mm, row, strict=True):
                self._put(left_mm, cell, size, _INK if index else MUTED)
            ends, y = (_MARGIN_MM / _WIDE_MM, 1 - _MARGIN_MM / _WIDE_MM), 1 - (self._down_mm + 1.6) / _HIGH_MM
            self.figures[-1].add_artist(Line2D(ends, (y, y), color=_LINE, linewidth=0.5))

    def save(self, path: Path, title: str) -> None:
        with pdf_file(path, title) as pdf:
            for figure in self.figures:
                pdf.savefig(figure)

    def _feed(self, height_mm: float) -> None:
        self._down_mm += height_mm
        if self._down_mm > _HIGH_MM - _MARGIN_MM:
            self.figures.append(Figure((_WIDE_MM / 25.4, _HIGH_MM / 25.4)))
            self._down_mm = _MARGIN_MM + height_mm

    def _put(self, left_mm: float, text: str, size: float, colour: str, bold: bool = False) -> None:
        x, y = (_MARGIN_MM + left_mm) / _WIDE_MM, 1 - self._down_mm / _HIGH_MM
        weight = "bold" if bold else "normal"
        self.figures[-1].text(x, y, text, size=size, color=colour, weight=weight, parse_math=False)
