"""A report: words, tables and charts. The terminal, the window, PDF and XLSX all show the same one."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from gorka.reports.table_output import Cell


@dataclass(frozen=True)
class ReportTable:
    key: str  # the name of its sheet
    title: str
    heads: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    use: Literal["brief", "print", "file"] = "print"  # also in the terminal; or too long for print


@dataclass(frozen=True)
class Bars:
    title: str
    unit: str
    names: Sequence[str]
    series: Mapping[str, Sequence[float]]
    stacked: bool = False
    errors: Sequence[float] | None = None  # of the only series
    has_rest: bool = False  # the last series is only what is left of a whole


@dataclass(frozen=True)
class Curves:
    title: str
    axes: tuple[str, str]
    series: Mapping[str, tuple[Sequence[float], Sequence[float]]]
    style: Literal["steps", "dots"] = "steps"


@dataclass(frozen=True)
class Spans:
    title: str
    axis: str
    names: Sequence[str]
    series: dict[str, list[tuple[int, float, float]]]  # the row, the start and the end


Chart = Bars | Curves | Spans


@dataclass
class Report:
    title: str
    words: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    parts: list[ReportTable | Chart] = field(default_factory=list)

    def add(self, *parts: ReportTable | Chart) -> None:
        """Take those that have something to show."""
        self.parts += [
            part for part in parts if (part.rows if isinstance(part, ReportTable) else part.series)
        ]

    def lines(self) -> Iterator[str]:
        yield from (self.title, *self.words, *self.warnings)
        for grid in self.parts:
            if isinstance(grid, ReportTable) and grid.use == "brief":
                rows = [grid.heads, *([*map(text_of, row)] for row in grid.rows)]
                widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
                yield from ("", grid.title)
                yield from ("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)


def text_of(cell: Cell) -> str:
    if isinstance(cell, float):
        return (
            f"{cell:.0f}" if abs(cell) >= 1000 else f"{cell:.2g}" if abs(cell) < 1 else f"{round(cell, 1):g}"
        )
    return "–" if cell is None else str(cell)
